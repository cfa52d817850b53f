#include "explain/check/checker.h"

#define ROWS_BETWEEN_REPORTS 64
/* Of the whole work, for progress. */
#define FACTS_SHARE 0.4

const TtObject *tt_subject_get_target(const TtSubject *subject) {
    const TtView *view = subject->view;
    for (guint i = 0; subject->role == TT_ROLE_GESTURE && i < tt_view_count_recognizers(view);
         i++) {
        if (tt_view_get_recognizer(view, i)->enabled)
            return TT_OBJECT(tt_view_get_recognizer(view, i));
    }
    return TT_OBJECT(view);
}

TtRect tt_subject_get_hit_box(const TtSubject *subject) {
    const TtView *view = subject->view;
    TtRect area = tt_rect_inset(tt_view_get_bounds(view), view->hit_insets);
    TT_FOREACH(const TtHitRect, extra, view->extra_hit_rects) {
        if (!extra->descendant)
            area = tt_rect_union(area, extra->rect);
    }
    return tt_transform_box(subject->drawn->to_screen, area);
}

static TtRect grow(TtRect rect, double by) {
    return tt_rect_inset(rect, (TtInsets){-by, -by, -by, -by});
}

/* What is drawn, and wherever else insets or rules let the view be hit. */
static TtRect find_region(const TtChecker *checker, const TtSubject *subject) {
    TtRect region = subject->drawn->shape.box;
    TtRect live = checker->facts[subject->row].live_box;
    double step = checker->screen.cell.width;
    if (!subject->view->plain)
        region = tt_rect_union(region, tt_subject_get_hit_box(subject));
    if (!tt_rect_is_empty(live) && !tt_rect_encloses(grow(region, step), live))
        region = tt_rect_union(region, grow(live, step));
    return region;
}

static void measure(TtChecker *checker, const TtSubject *subject) {
    TtCoverage *coverage = &checker->coverage;
    const TtPolygon *shape = &subject->drawn->shape;
    TtRect region = find_region(checker, subject);
    if (tt_rect_is_empty(checker->facts[subject->row].live_box)) {
        tt_coverage_measure(coverage, checker->index, subject->row, shape, region,
                            TT_EFFORT_GLANCE);
        if (coverage->exact || !coverage->best)
            return;
    }
    tt_coverage_measure(coverage, checker->index, subject->row, shape, region, TT_EFFORT_FULL);
}

static void examine(TtChecker *checker, guint32 row, const TtDrawn *drawn) {
    const TtFacts *facts = &checker->facts[row];
    TtSubject subject = {row, drawn->view, tt_view_get_role(drawn->view), drawn};
    tt_check_duplicates(checker, row);
    if (!facts->in_sight || facts->animating ||
        (subject.role == TT_ROLE_NONE && !tt_view_is(subject.view, TT_TRAIT_LIST)))
        return;
    measure(checker, &subject);
    if (subject.role != TT_ROLE_NONE) {
        tt_check_reach(checker, &subject);
        tt_check_size(checker, &subject);
    }
    tt_check_gestures(checker, &subject);
}

static bool report_progress(const TtChecker *checker, guint32 row) {
    return tt_progress_report(checker->cancellable, (double)row / checker->table->n_rows);
}

static bool examine_subviews(TtChecker *checker, guint32 parent, const TtDrawn *parent_drawn) {
    const TtViewRow *rows = checker->table->rows;
    for (guint32 row = parent + 1; row < rows[parent].end; row = rows[row].end) {
        if (row % ROWS_BETWEEN_REPORTS == 0 && !report_progress(checker, row))
            return false;
        if (!checker->facts[row].visible)
            continue;
        TtDrawn drawn;
        tt_drawn_init_child(&drawn, parent_drawn, rows[row].view);
        examine(checker, row, &drawn);
        if (!examine_subviews(checker, row, &drawn))
            return false;
    }
    return true;
}

static bool run(TtChecker *checker) {
    TtDrawn screen;
    tt_drawn_init_screen(&screen, checker->layout);
    tt_progress_set_stage(checker->cancellable, 0, FACTS_SHARE);
    if (!tt_checker_gather_facts(checker))
        return false;
    tt_progress_set_stage(checker->cancellable, FACTS_SHARE, 1);
    if (!examine_subviews(checker, TT_NO_VIEW, &screen))
        return false;
    tt_check_cycles(checker);
    return report_progress(checker, checker->table->n_rows);
}

TtFindings *tt_check(TtLayout *layout, const TtCheckOptions *options, GCancellable *cancellable) {
    g_autoptr(TtFindings) findings = g_new0(TtFindings, 1);
    findings->items = g_array_new(FALSE, FALSE, sizeof(TtFinding));
    findings->strings = g_string_chunk_new(4096);

    g_autoptr(TtHitIndex) index = tt_hit_index_new(layout);
    TtViewTable *table = tt_hit_index_get_table(index);
    g_autofree TtFacts *facts = g_new0(TtFacts, table->n_rows);
    g_autoptr(GHashTable) reported = g_hash_table_new(NULL, NULL);
    TtChecker checker = {layout, options,  cancellable, index, table, tt_grid_over_screen(layout),
                         facts,  findings, reported};
    bool finished = run(&checker);
    tt_coverage_clear(&checker.coverage);
    return finished ? g_steal_pointer(&findings) : NULL;
}
