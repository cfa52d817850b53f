#include "fuzz/exercise.h"

#include "io/ib/ib.h"
#include "io/layout-json.h"
#include "io/load.h"
#include "io/text.h"
#include "touch/sim.h"

#define NAME "input"
#define TAPS_PER_LAYOUT 3

static void check_object(TtObject *object, gpointer layout) {
    g_autoptr(GError) error = NULL;
    tt_layout_check_object(layout, object, NULL, &error);
    g_assert_no_error(error);
}

static void save_and_reload(const TtLayout *layout) {
    g_autoptr(GError) error = NULL;
    g_autofree char *saved = tt_layout_to_json(layout);
    g_autoptr(TtLayout) reloaded = tt_layout_from_json(saved, -1, "saved", NULL, &error);
    g_assert_no_error(error);
    g_autofree char *saved_again = tt_layout_to_json(reloaded);
    g_assert_cmpstr(saved, ==, saved_again);
}

static void tap(TtLayout *layout) {
    TtRect screen = tt_layout_get_screen(layout);
    for (int i = 1; i <= TAPS_PER_LAYOUT; i++) {
        double share = i / (TAPS_PER_LAYOUT + 1.0);
        g_autoptr(GArray) steps = tt_steps_new_tap(
            (TtPoint){screen.x + screen.width / 2, screen.y + screen.height * share});
        g_autoptr(GError) error = NULL;
        g_autoptr(TtTrace) trace = tt_simulate(layout, steps, &error);
        g_assert_true(trace || error->code == TT_ERROR_LIMIT);
    }
}

static void exercise(TtLayout *layout) {
    tt_layout_walk(layout, check_object, layout);
    save_and_reload(layout);
    tap(layout);
}

static bool check_refusal(const GError *error) {
    g_assert_nonnull(error);
    g_assert_true(g_str_has_prefix(error->message, NAME ":"));
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
    return false;
}

static void check_remarks(const GPtrArray *remarks, const TtLayout *layout) {
    for (guint i = 0; i < remarks->len; i++) {
        const TtRemark *remark = remarks->pdata[i];
        g_assert_true(g_utf8_validate(remark->message, -1, NULL));
        g_assert_true(!remark->id || !layout || tt_layout_find(layout, remark->id));
    }
}

static bool exercise_import(const TtImport *import, const GError *error) {
    if (!import)
        return check_refusal(error);
    g_assert_cmpuint(import->initial, <, import->screens->len);
    check_remarks(import->remarks, NULL);
    for (guint i = 0; i < import->screens->len; i++) {
        const TtScreen *screen = import->screens->pdata[i];
        g_assert_true(g_utf8_validate(screen->title, -1, NULL));
        check_remarks(screen->remarks, screen->layout);
        exercise(screen->layout);
    }
    return true;
}

static GBytes *begin(const uint8_t *data, size_t size) {
    g_log_set_always_fatal(G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
    return g_bytes_new_static(data, size);
}

bool exercise_layout(const uint8_t *data, size_t size) {
    g_autoptr(GBytes) bytes = begin(data, size);
    g_autoptr(GError) error = NULL;
    gsize length = 0;
    g_autofree char *text = tt_text_decode(bytes, NAME, &length, &error);
    g_autoptr(TtLayout) layout =
        text ? tt_layout_from_json(text, (gssize)length, NAME, NULL, &error) : NULL;
    if (!layout)
        return check_refusal(error);
    exercise(layout);
    return true;
}

bool exercise_ib(const uint8_t *data, size_t size) {
    g_autoptr(GBytes) bytes = begin(data, size);
    g_autoptr(GError) error = NULL;
    gsize length = 0;
    g_autofree char *text = tt_text_decode(bytes, NAME, &length, &error);
    g_autoptr(TtImport) import = text ? tt_ib_import(text, length, NAME, NULL, &error) : NULL;
    return exercise_import(import, error);
}

bool exercise_dump(const uint8_t *data, size_t size) {
    g_autoptr(GBytes) bytes = begin(data, size);
    g_autoptr(GError) error = NULL;
    g_autoptr(TtImport) import = tt_load_bytes(bytes, NAME, NULL, &error);
    return exercise_import(import, error);
}
