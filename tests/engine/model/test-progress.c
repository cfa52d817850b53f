/* Each kind of long work tells how far it is, and stops soon after it is cancelled. */
#include "explain/check.h"
#include "explain/reach-picture.h"
#include "io/load.h"
#include "model/progress.h"

#define N_VIEWS 2000

typedef struct {
    GCancellable *progress;
    double fraction, cancel_at;
    guint n_reports;
} Watch;

/* False if it was cancelled. */
typedef bool (*Work)(GCancellable *progress);

static GBytes *new_file(const char *head, const char *before_number, const char *before_x,
                        const char *before_y, const char *after, const char *tail) {
    GString *text = g_string_new(head);
    for (int i = 0; i < N_VIEWS; i++)
        g_string_append_printf(text, "%s%d%s%d%s%d%s\n", before_number, i + 100, before_x,
                               i % 40 * 9, before_y, i / 40 * 16, after);
    g_string_append(text, tail);
    g_strdelimit(text->str, "'", '"');
    return g_string_free_to_bytes(text);
}

static GBytes *new_layout_file(void) {
    return new_file("{'taptrace':1,'windows':[{'frame':[0,0,390,844],'subviews':[",
                    "{'class':'UIButton','id':'b", "','frame':[", ",", ",12,12]},",
                    "{'frame':[0,0,1,1]}]}]}");
}

static bool load(GBytes *file, GCancellable *progress) {
    g_autoptr(GBytes) bytes = file;
    g_autoptr(GError) error = NULL;
    g_autoptr(TtImport) import = tt_load_bytes(bytes, "f", progress, &error);
    if (import)
        g_assert_cmpuint(((TtScreen *)import->screens->pdata[0])->layout->n_views, >, N_VIEWS);
    else
        g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    return import != NULL;
}

static bool load_layout(GCancellable *progress) {
    return load(new_layout_file(), progress);
}

static bool load_dump(GCancellable *progress) {
    return load(new_file("<UIWindow: 0x1; frame = (0 0; 390 844)>\n", "   | <UIView: 0x",
                         "; frame = (", " ", "; 12 12)>", ""),
                progress);
}

static bool load_xib(GCancellable *progress) {
    return load(new_file("<document type='com.apple.InterfaceBuilder3.CocoaTouch.XIB' "
                         "targetRuntime='iOS.CocoaTouch'><objects><view id='root'>"
                         "<rect key='frame' x='0' y='0' width='390' height='844'/><subviews>\n",
                         "<view id='v", "'><rect key='frame' x='", "' y='",
                         "' width='12' height='12'/></view>",
                         "</subviews></view></objects></document>"),
                progress);
}

static TtImport *new_import(void) {
    g_autoptr(GBytes) bytes = new_layout_file();
    return tt_load_bytes(bytes, "f", NULL, NULL);
}

static bool check(GCancellable *progress) {
    g_autoptr(TtImport) import = new_import();
    g_autoptr(TtFindings) findings =
        tt_check(((TtScreen *)import->screens->pdata[0])->layout, &TT_CHECK_OPTIONS_INIT, progress);
    return findings != NULL;
}

static bool map(GCancellable *progress) {
    g_autoptr(TtImport) import = new_import();
    g_autoptr(TtReachPicture) picture =
        tt_reach_picture_new(((TtScreen *)import->screens->pdata[0])->layout, progress);
    return picture != NULL;
}

static void watch_progress(double fraction, gpointer data) {
    Watch *watch = data;
    g_assert_cmpfloat(fraction, >, watch->fraction);
    g_assert_cmpfloat(fraction, ==, tt_progress_get(watch->progress));
    watch->fraction = fraction;
    watch->n_reports++;
    if (fraction >= watch->cancel_at)
        g_cancellable_cancel(watch->progress);
}

static bool run_watched(Work work, Watch *watch) {
    g_autoptr(GCancellable) progress = watch->progress = tt_progress_new(watch_progress, watch);
    return work(progress);
}

static void test_work(gconstpointer data) {
    const Work work = *(const Work *)data;
    Watch whole = {.cancel_at = 2};
    g_assert_true(run_watched(work, &whole));
    g_assert_cmpfloat(whole.fraction, >, 0.99);
    g_assert_cmpuint(whole.n_reports, >, 20);
    for (int quarter = 1; quarter <= 3; quarter += 2) {
        Watch cut = {.cancel_at = quarter / 4.0};
        g_assert_false(run_watched(work, &cut));
        g_assert_cmpfloat(cut.fraction, <, cut.cancel_at + 0.15);
    }
}

static void test_check_ends_at_one(void) {
    Watch watch = {.cancel_at = 2};
    g_assert_true(run_watched(check, &watch));
    g_assert_cmpfloat_with_epsilon(watch.fraction, 1, 1e-9);
}

int main(int argc, char **argv) {
    static const struct {
        const char *path;
        Work work;
    } cases[] = {{"/progress/layout", load_layout},
                 {"/progress/dump", load_dump},
                 {"/progress/xib", load_xib},
                 {"/progress/check", check},
                 {"/progress/map", map}};
    g_test_init(&argc, &argv, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        g_test_add_data_func(cases[i].path, &cases[i].work, test_work);
    g_test_add_func("/progress/check-ends-at-one", test_check_ends_at_one);
    return g_test_run();
}
