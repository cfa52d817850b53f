/* The rows that follow edits one by one are always those that a fresh walk would give. */
#include "driver.h"

#include "outline/row.h"

static void collect(TtObject *object, gpointer all) {
    g_ptr_array_add(all, object);
}

static GPtrArray *dup_objects(Driver *driver) {
    GPtrArray *all = g_ptr_array_new();
    tt_layout_walk(tt_document_get_layout(driver->document), collect, all);
    return all;
}

static const TtObject *pick(const GPtrArray *objects, GRand *dice) {
    return objects->pdata[g_rand_int_range(dice, 0, (int)objects->len)];
}

static TtEdit *new_random_edit(const GPtrArray *objects, GRand *dice, int serial) {
    static const char *const classes[] = {"UIView", "UIScrollView", "UINavigationController"};
    const char *id = pick(objects, dice)->id;
    const char *parent = TT_ID(tt_object_get_view(pick(objects, dice)));
    const char *class_name = classes[g_rand_int_range(dice, 0, 3)];
    const int index = g_rand_int_range(dice, -1, 3);
    g_autofree char *fresh = g_strdup_printf("n%d", serial);
    switch (g_rand_int_range(dice, 0, 11)) {
    case 0:
        return g_str_equal(id, "window") ? tt_edit_group() : tt_edit_remove(id);
    case 1:
    case 2:
        return g_str_equal(id, "window") ? tt_edit_group() : tt_edit_move(id, parent, index);
    case 3:
        return g_str_equal(id, "window") ? tt_edit_group() : tt_edit_rename(id, fresh);
    case 4:
        return tt_edit_set(id, TT_PROP_CLASS, TT_VALUE(STRING, string, (char *)class_name));
    case 5:
        return tt_edit_insert(parent, index, TT_OBJECT(tt_recognizer_new(fresh, TT_GESTURE_TAP)));
    case 6:
        return tt_edit_insert(parent, -1, TT_OBJECT(tt_controller_new(fresh, NULL, NULL)));
    default:
        return tt_edit_insert(serial % 20 ? parent : NULL, index,
                              TT_OBJECT(tt_view_new(fresh, NULL, NULL)));
    }
}

static void expect_tree(TtOutlineRows *rows, const TtObject *object, guint depth, guint *position) {
    g_autoptr(TtOutlineItem) item = g_list_model_get_item(G_LIST_MODEL(rows), (*position)++);
    const TtView *view = tt_as_view(object);
    g_assert_cmpstr(item->object->id, ==, object->id);
    g_assert_cmpuint(item->depth, ==, depth);
    if (!view || !tt_outline_rows_is_expanded(rows, view))
        return;
    g_autoptr(GPtrArray) recognizers = tt_view_dup_all_recognizers(view);
    if (view->controller)
        expect_tree(rows, TT_OBJECT(view->controller), depth + 1, position);
    for (guint i = 0; i < recognizers->len; i++)
        expect_tree(rows, recognizers->pdata[i], depth + 1, position);
    for (guint i = 0; i < tt_view_count_subviews(view); i++)
        expect_tree(rows, TT_OBJECT(tt_view_get_subview(view, i)), depth + 1, position);
}

/* A copy that knows only what the signal tells it. */
static void mirror_change(GListModel *rows, guint position, guint removed, guint added,
                          GListStore *mirror) {
    g_list_store_splice(mirror, position, removed, NULL, 0);
    for (guint i = position; i < position + added; i++) {
        g_autoptr(GObject) item = g_list_model_get_item(rows, i);
        g_list_store_insert(mirror, i, item);
    }
}

static void expect_rows(Driver *driver, TtOutlineRows *rows, GListModel *mirror) {
    const GPtrArray *windows = tt_document_get_layout(driver->document)->windows;
    guint count = 0;
    for (guint i = 0; i < windows->len; i++)
        expect_tree(rows, windows->pdata[i], 0, &count);
    g_assert_cmpuint(g_list_model_get_n_items(G_LIST_MODEL(rows)), ==, count);
    g_assert_cmpuint(g_list_model_get_n_items(mirror), ==, count);
    for (guint i = 0; i < count; i++) {
        g_autoptr(TtOutlineItem) item = g_list_model_get_item(mirror, i);
        g_assert_cmpuint(tt_outline_rows_find(rows, item->object), ==, i);
    }
}

static void test_random_edits(Driver *driver) {
    g_autoptr(GRand) dice = g_rand_new_with_seed(4);
    g_autoptr(GListStore) mirror = g_list_store_new(TT_TYPE_OUTLINE_ITEM);
    g_autoptr(TtOutlineRows) rows = tt_outline_rows_new(driver->session);
    mirror_change(G_LIST_MODEL(rows), 0, 0, 1, mirror);
    g_signal_connect(rows, "items-changed", G_CALLBACK(mirror_change), mirror);
    guint applied = 0;
    for (int serial = 0; serial < 500; serial++) {
        g_autoptr(GPtrArray) objects = dup_objects(driver);
        if (serial % 5 == 0)
            tt_outline_rows_set_expanded(rows, tt_object_get_view(pick(objects, dice)),
                                         g_rand_int_range(dice, 0, 4) > 0);
        tt_outline_rows_reveal(rows, pick(objects, dice));
        applied +=
            tt_document_apply(driver->document, new_random_edit(objects, dice, serial), "", NULL);
        expect_rows(driver, rows, G_LIST_MODEL(mirror));
    }
    g_assert_cmpuint(applied, >, 300);
    while (tt_document_get_undo_label(driver->document)) {
        tt_document_undo(driver->document);
        expect_rows(driver, rows, G_LIST_MODEL(mirror));
    }
    g_assert_cmpuint(g_list_model_get_n_items(G_LIST_MODEL(rows)), ==, 1);
}

static void count_notice(guint *count) {
    ++*count;
}

static void test_large_edits(Driver *driver) {
    g_autoptr(GRand) dice = g_rand_new_with_seed(5);
    g_autoptr(GListStore) mirror = g_list_store_new(TT_TYPE_OUTLINE_ITEM);
    g_autoptr(TtOutlineRows) rows = tt_outline_rows_new(driver->session);
    guint n_notices = 0;
    mirror_change(G_LIST_MODEL(rows), 0, 0, 1, mirror);
    g_signal_connect(rows, "items-changed", G_CALLBACK(mirror_change), mirror);
    g_signal_connect_swapped(rows, "items-changed", G_CALLBACK(count_notice), &n_notices);
    for (int round = 0; round < 8; round++) {
        tt_document_begin(driver->document, "Many");
        for (int i = 0; i < 60; i++) {
            g_autoptr(GPtrArray) objects = dup_objects(driver);
            tt_document_apply(driver->document, new_random_edit(objects, dice, 60 * round + i), "",
                              NULL);
        }
        tt_document_commit(driver->document);
    }
    /* Each of these takes back, or makes again, dozens of changes at once. */
    for (int step = 0; step < 16; step++) {
        n_notices = 0;
        (step < 8 ? tt_document_undo : tt_document_redo)(driver->document);
        expect_rows(driver, rows, G_LIST_MODEL(mirror));
        g_assert_cmpuint(n_notices, <=, 17);
        driver_settle();
    }
    g_signal_handlers_disconnect_by_data(rows, &n_notices);
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    driver_add("/outline-rows/random-edits", test_random_edits);
    driver_add("/outline-rows/large-edits", test_large_edits);
    return g_test_run();
}
