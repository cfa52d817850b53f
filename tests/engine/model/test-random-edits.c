/* Any edits leave a layout that saves and opens, and undoing them gives the first bytes back. */
#include "io/layout-json.h"
#include "model/history.h"
#include "support/random-layout.h"
#include "touch/hit-test.h"

#define PARTS (TT_KIND_VIEW | TT_KIND_CONTROLLER | TT_KIND_RECOGNIZER)

static TtEdit *make_set(GRand *rand, const TtLayout *layout) {
    const TtObject *object = tt_random_object(rand, layout, (TtKind)~0U);
    const TtRecognizer *recognizer = tt_as_recognizer(object);
    if (recognizer && recognizer->builtin == TT_BUILTIN_DELAY)
        return tt_edit_group();
    TtProp prop =
        tt_as_view(object) && tt_random_chance(rand, 0.2) ? TT_PROP_CLASS : TT_PROP_TARGET;
    while (!tt_object_has(object, prop) || (prop == TT_PROP_TARGET && g_rand_boolean(rand)))
        prop = g_rand_int_range(rand, 0, TT_N_PROPS);
    g_auto(TtValue) value = tt_random_value(rand, layout, object, prop);
    return tt_edit_set(object->id, prop, value);
}

static TtEdit *make_scenario(GRand *rand, const TtLayout *layout) {
    TtScenario *scenario = tt_scenario_new("try");
    scenario->steps = tt_random_steps(rand, layout);
    return tt_edit_insert(NULL, -1, TT_OBJECT(scenario));
}

static TtEdit *make_duplicate(const TtLayout *layout, const TtObject *object, const char *parent,
                              int index) {
    const TtRecognizer *recognizer = tt_as_recognizer(object);
    if (recognizer && recognizer->builtin)
        return tt_edit_group();
    TtObject *copy = tt_object_copy(object);
    tt_object_make_ids_free(copy, layout);
    return tt_edit_insert(parent, index, copy);
}

/* Some of these are refused, such as a move into itself or a second controller. */
static TtEdit *make_edit(GRand *rand, const TtLayout *layout) {
    const TtObject *object = tt_random_object(rand, layout, PARTS);
    const char *view = tt_random_object(rand, layout, TT_KIND_VIEW)->id;
    const int index = g_rand_int_range(rand, -1, 3);
    g_autofree char *new_id =
        g_strdup_printf(g_rand_boolean(rand) ? "v%d" : "v%d.pan", g_rand_int_range(rand, 0, 30));
    switch (g_rand_int_range(rand, 0, 10)) {
    case 0:
        return object == layout->windows->pdata[0] ? tt_edit_group() : tt_edit_remove(object->id);
    case 1:
        return object == layout->windows->pdata[0] ? tt_edit_group()
                                                   : tt_edit_move(object->id, view, index);
    case 2:
        return tt_edit_rename(object->id, new_id);
    case 3:
        return make_duplicate(layout, object, view, index);
    case 4:
        return make_scenario(rand, layout);
    default:
        return make_set(rand, layout);
    }
}

static void assert_reopens(const char *json) {
    g_autoptr(GError) error = NULL;
    g_autoptr(TtLayout) reopened = tt_layout_from_json(json, -1, "saved", NULL, &error);
    g_assert_no_error(error);
    g_autofree char *again = tt_layout_to_json(reopened);
    g_assert_cmpstr(again, ==, json);
}

static void assert_saves_as(const TtLayout *layout, const char *expected) {
    g_autofree char *json = tt_layout_to_json(layout);
    g_assert_cmpstr(json, ==, expected);
}

static void edit_and_undo(guint seed, guint *n_refused) {
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    g_autoptr(TtLayout) layout = tt_random_layout(rand, 10);
    g_autoptr(TtHistory) history = tt_history_new(layout);
    g_autofree char *first = tt_layout_to_json(layout);
    g_autofree char *last = g_strdup(first);
    for (int i = 0; i < 30; i++) {
        TtEdit *group = tt_edit_group();
        for (int n = g_rand_int_range(rand, 1, 3); n > 0; n--)
            tt_edit_group_add(group, make_edit(rand, layout));
        if (!tt_history_apply(history, group, "Edit", NULL)) {
            assert_saves_as(layout, last);
            ++*n_refused;
        }
        g_free(last);
        last = tt_layout_to_json(layout);
        assert_reopens(last);
    }
    while (tt_history_undo(history)) {
    }
    assert_saves_as(layout, first);
    g_assert_false(tt_history_is_modified(history));
    while (tt_history_redo(history)) {
    }
    assert_saves_as(layout, last);
}

static void test_edit_and_undo(void) {
    guint n_refused = 0;
    for (guint seed = 0; seed < (g_test_thorough() ? 5000U : 80U); seed++)
        edit_and_undo(seed, &n_refused);
    g_assert_cmpuint(n_refused, >, 0);
}

/* The traced walk is the reference: it reads the flags themselves, and asks every view. */
static void assert_hits_agree(GRand *rand, const TtLayout *layout) {
    for (int i = 0; i < 10; i++) {
        g_autoptr(TtTrace) trace = tt_trace_new();
        const TtPoint point = tt_random_point(rand, layout);
        g_assert_true(tt_hit_test(layout, point) == tt_hit_test_traced(layout, point, trace, 0, 0));
    }
}

static void check_subview_list(TtObject *object, gpointer data) {
    const TtView *view = tt_as_view(object);
    if (!view)
        return;
    g_assert_cmpuint(tt_view_count_subviews(view), ==, view->subviews ? view->subviews->len : 0);
    for (guint i = 0; view->subviews && i < view->subviews->len; i++)
        g_assert_true(tt_view_get_subview(view, i) == view->subviews->pdata[i]);
}

static void test_fast_hit_test_follows(void) {
    for (guint seed = 0; seed < (g_test_thorough() ? 5000U : 150U); seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(TtLayout) layout = tt_random_layout(rand, 20);
        g_autoptr(TtHistory) history = tt_history_new(layout);
        for (int i = 0; i < 40; i++) {
            if (tt_random_chance(rand, 0.2))
                tt_history_undo(history);
            else
                tt_history_apply(history, make_edit(rand, layout), "Edit", NULL);
            tt_layout_walk(layout, check_subview_list, NULL);
            assert_hits_agree(rand, layout);
        }
        g_autoptr(TtLayout) copy = tt_layout_copy(layout);
        tt_layout_walk(copy, check_subview_list, NULL);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/random-edits/save-undo-redo", test_edit_and_undo);
    g_test_add_func("/random-edits/fast-hit-test-follows", test_fast_hit_test_follows);
    return g_test_run();
}
