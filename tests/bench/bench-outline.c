/* One edit and its undo in the real window, with the edited view selected in the outline. */
#include "bench/layouts.h"
#include "bench/quiet.h"

#define FEW 1000
#define MANY 50000
#define MOST_TIMES 3
#define ROUNDS 20

typedef enum {
    EDIT_SET,
    EDIT_INSERT,
    EDIT_REMOVE,
    EDIT_MOVE,
    EDIT_RENAME,
    N_EDITS,
} EditKind;

static const char *const edit_names[] = {"set", "insert", "remove", "move", "rename"};

typedef struct {
    TtDocument *document;
    TtEdit *edit;
} Work;

static void edit_and_undo(gpointer data) {
    const Work *work = data;
    g_assert_true(tt_document_apply(work->document, tt_edit_copy(work->edit), "Edit", NULL));
    tt_document_undo(work->document);
}

static TtEdit *new_edit(EditKind kind, const TtLayout *layout, const TtView *view) {
    const int index = (int)tt_layout_get_position(layout, TT_OBJECT(view));
    switch (kind) {
    case EDIT_SET:
        return tt_edit_set(TT_ID(view), TT_PROP_HIDDEN, TT_VALUE(BOOL, boolean, true));
    case EDIT_INSERT:
        return tt_edit_insert(TT_ID(view->parent), index,
                              TT_OBJECT(tt_view_new("new", NULL, NULL)));
    case EDIT_REMOVE:
        return tt_edit_remove(TT_ID(view));
    case EDIT_MOVE:
        return tt_edit_move(TT_ID(view), TT_ID(view->parent), index > 0 ? index - 1 : 1);
    default:
        return tt_edit_rename(TT_ID(view), "renamed");
    }
}

static const TtView *get_middle_leaf(const TtLayout *layout) {
    const TtView *view = layout->windows->pdata[0];
    while (tt_view_count_subviews(view) > 0)
        view = tt_view_get_subview(view, tt_view_count_subviews(view) / 2);
    return view;
}

static void measure(Driver *driver, BenchShape shape, guint n_views, double seconds[N_EDITS]) {
    tt_document_replace(driver->document, bench_layout_new(shape, n_views), NULL);
    const TtLayout *layout = tt_document_get_layout(driver->document);
    const TtView *view = get_middle_leaf(layout);
    for (EditKind kind = 0; kind < N_EDITS; kind++) {
        g_autoptr(TtEdit) edit = new_edit(kind, layout, view);
        tt_session_select(driver->session, TT_ID(view));
        driver_find_text(driver_find(NULL, "outline-list"), TT_ID(view));
        /* The panels check a new layout in other threads, which would slow the edit down. */
        DRIVER_WAIT(bench_is_quiet());
        seconds[kind] = G_MAXDOUBLE;
        /* With a frame between edits, as there is for a user: without one, GTK's work piles up. */
        for (int round = 0; round < ROUNDS; round++) {
            const double start = bench_thread_now();
            edit_and_undo(&(Work){driver->document, edit});
            const double took = bench_thread_now() - start;
            seconds[kind] = MIN(seconds[kind], took);
            driver_settle();
        }
    }
}

static void compare(Driver *driver) {
    for (BenchShape shape = 0; shape < BENCH_N_SHAPES; shape++) {
        double few[N_EDITS], many[N_EDITS];
        measure(driver, shape, FEW, few);
        measure(driver, shape, MANY, many);
        for (EditKind kind = 0; kind < N_EDITS; kind++) {
            g_autofree char *what = g_strdup_printf("%s and undo, %s, 50,000 views beside 1,000",
                                                    edit_names[kind], bench_shape_names[shape]);
            bench_at_most_times(what, BENCH_SECONDS, many[kind], few[kind], MOST_TIMES);
        }
    }
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    driver_add("/outline", compare);
    return g_test_run() != 0 ? EXIT_FAILURE : bench_finish();
}
