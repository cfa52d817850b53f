#include "explain/fix/harm.h"

#include "explain/drawn.h"
#include "explain/expect.h"
#include "explain/fix/probe.h"
#include "explain/inquiry.h"
#include "explain/reach.h"
#include "touch/hit-test.h"

/* What a saved scenario comes to. */
typedef struct {
    const TtScenario *scenario;
    bool passes;
    char *outcome;
    bool reached;
} Replay;

struct TtBaseline {
    TtLayout *layout;
    GCancellable *cancellable;
    const TtObject *target;
    TtRect claim; /* the target's hit area on the screen: taking that is what the fix is for */
    GArray *replays;
    TtReachMap *map;
    GPtrArray *views; /* for each id of the map, its view; NULL if that is hidden */
    TtProbes *probes;
};

/* Saved scenarios */

static char *dup_outcome_key(const TtScenario *scenario, const TtOutcome *outcome) {
    GString *key = g_string_new(NULL);
    g_autoptr(GPtrArray) fired = g_ptr_array_new();
    g_ptr_array_extend(fired, outcome->trace->fired, NULL, NULL);
    g_ptr_array_sort(fired, tt_compare_strings);
    for (guint i = 0; i < fired->len; i++)
        g_string_append_printf(key, "%s ", (const char *)fired->pdata[i]);
    /* What it expects says which details count; without that, the touch's view does. */
    const TtTouchRecord *touch = tt_trace_get_first_touch(outcome->trace);
    g_string_append_printf(key, "\n%d %s", outcome->verdict ? (int)outcome->verdict->reached : -1,
                           touch && touch->view && !scenario->expect.present ? touch->view : "");
    return g_string_free(key, FALSE);
}

static Replay replay(TtLayout *layout, const TtScenario *scenario) {
    g_autoptr(TtOutcome) outcome =
        tt_judge(layout, scenario->steps, scenario->target, TT_JUDGE_NONE, NULL);
    if (!outcome)
        return (Replay){scenario, false, g_strdup("")};
    g_autoptr(GPtrArray) failures = tt_scenario_dup_failures(scenario, outcome);
    return (Replay){scenario, failures->len == 0, dup_outcome_key(scenario, outcome),
                    outcome->verdict && outcome->verdict->reached == TT_REACHED_YES};
}

static void clear_replay(gpointer data) {
    g_free(((Replay *)data)->outcome);
}

guint tt_baseline_add_changed_scenarios(const TtBaseline *baseline, GPtrArray *names) {
    guint outdated = 0;
    TT_FOREACH(const Replay, before, baseline->replays) {
        const TtScenario *scenario = before->scenario;
        Replay after = replay(baseline->layout, scenario);
        bool mended = after.passes && !before->passes;
        if (!mended &&
            (after.passes != before->passes || strcmp(after.outcome, before->outcome) != 0)) {
            g_ptr_array_add(names, g_strdup(scenario->object.name));
            outdated += after.reached && !before->reached;
        }
        clear_replay(&after);
    }
    return outdated;
}

/* Area */

typedef struct {
    const TtBaseline *baseline;
    GHashTable *found; /* of objects */
    GPtrArray *ids;
} Losers;

static void add_loser(gconstpointer object, gpointer data) {
    Losers *losers = data;
    if (object != losers->baseline->target && g_hash_table_add(losers->found, (gpointer)object))
        g_ptr_array_add(losers->ids, g_strdup(TT_ID(object)));
}

/* A view no longer gets touches on itself or its subviews. */
static void add_losers_on(Losers *losers, const TtView *view) {
    if (tt_view_is(view, TT_TRAIT_CELL))
        add_loser(view, losers);
    if (TT_OBJECT(view) == losers->baseline->target)
        return;
    g_autoptr(GPtrArray) recognizers = tt_view_dup_all_recognizers(view);
    for (guint i = 0; i < recognizers->len; i++) {
        if (tt_recognizer_is_target(recognizers->pdata[i]))
            add_loser(recognizers->pdata[i], losers);
    }
}

static void add_losers_of_point(Losers *losers, const TtView *before, const TtView *after) {
    if (tt_view_can_fire(before))
        add_loser(before, losers);
    for (const TtView *view = before; view && !(after && tt_view_is_inside(after, view));
         view = view->parent)
        add_losers_on(losers, view);
}

static GPtrArray *dup_views(const TtLayout *layout, const TtReachMap *map, bool visible_only) {
    GPtrArray *views = g_ptr_array_sized_new(map->ids->len);
    for (guint i = 0; i < map->ids->len; i++) {
        TtView *view = tt_layout_find_view(layout, map->ids->pdata[i]);
        g_ptr_array_add(views, view && (!visible_only || tt_view_is_visible(view)) ? view : NULL);
    }
    return views;
}

/* A point that a view had only by a faulty override is no loss to it. */
static bool owns_point(const TtLayout *layout, const TtView *view, TtPoint point) {
    TtPoint local;
    return tt_view_point_from_ancestor(view, NULL, point, &local) &&
           tt_view_hit_area_contains(layout, view, local);
}

/* Those that lose a point outside the target's own area. */
static void add_partial_losers(Losers *losers, const TtReachMap *map, const GPtrArray *views) {
    const TtBaseline *baseline = losers->baseline;
    const TtReachMap *old = baseline->map;
    g_autofree const TtView **lost_to = g_new0(const TtView *, old->ids->len);
    for (gsize cell = 0; cell < (gsize)old->rows * old->columns; cell++) {
        const TtView *before = baseline->views->pdata[old->cells[cell]];
        const TtView *after = views->pdata[map->cells[cell]];
        if (!before || before == after || lost_to[old->cells[cell]] == (after ? after : before))
            continue;
        TtPoint point = tt_reach_map_get_point(old, cell % old->columns, cell / old->columns);
        if (tt_rect_contains(baseline->claim, point) ||
            !owns_point(baseline->layout, before, point))
            continue;
        lost_to[old->cells[cell]] = after ? after : before;
        add_losers_of_point(losers, before, after);
    }
}

/* Those that are left with no point at all. */
static void add_total_losers(Losers *losers, const GPtrArray *views) {
    g_autoptr(GHashTable) hit = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < views->len; i++) {
        g_hash_table_add(hit, views->pdata[i]);
        for (TtView *view = views->pdata[i]; view && g_hash_table_add(seen, view);)
            view = view->parent;
    }
    const GPtrArray *old = losers->baseline->views;
    for (guint i = 0; i < old->len; i++) {
        TtView *view = old->pdata[i];
        if (view && tt_view_is(view, TT_TRAIT_CONTROL) && !g_hash_table_contains(hit, view))
            add_loser(view, losers);
        for (; view && g_hash_table_add(seen, view); view = view->parent)
            add_losers_on(losers, view);
    }
}

static void add_area_losers(Losers *losers) {
    const TtBaseline *baseline = losers->baseline;
    g_autoptr(TtReachMap) map = tt_reach_map_new(baseline->layout, baseline->cancellable);
    if (!map)
        return;
    g_autoptr(GPtrArray) views = dup_views(baseline->layout, map, false);
    if (map->rows == baseline->map->rows && map->columns == baseline->map->columns)
        add_partial_losers(losers, map, views);
    add_total_losers(losers, views);
}

/* The screen as the steps leave it for their first touch, until the simulation is freed. */
static TtSim *set_the_stage(TtLayout *layout, const GArray *steps) {
    TtSim *sim = tt_sim_new(layout);
    TT_FOREACH(const TtStep, step, steps) {
        if (tt_step_is_touch(step))
            break;
        if (step->kind == TT_STEP_SET || step->kind == TT_STEP_REMOVE)
            tt_sim_step(sim, step, NULL);
    }
    return sim;
}

void tt_baseline_add_losers(const TtBaseline *baseline, const GArray *steps, TtHarm harms,
                            GPtrArray *ids) {
    if (!baseline->map)
        return;
    g_autoptr(TtSim) stage = set_the_stage(baseline->layout, steps);
    g_autoptr(GHashTable) found = g_hash_table_new(NULL, NULL);
    Losers losers = {baseline, found, ids};
    if (harms & TT_HARM_AREA)
        add_area_losers(&losers);
    if (harms & TT_HARM_GESTURE)
        tt_probes_find_losers(baseline->probes, add_loser, &losers);
}

static void measure_reach(TtBaseline *baseline, const GArray *steps, TtHarm harms) {
    TtLayout *layout = baseline->layout;
    g_autoptr(TtSim) stage = set_the_stage(layout, steps);
    const TtView *view = tt_object_get_view(baseline->target);
    baseline->map = tt_reach_map_new(layout, baseline->cancellable);
    if (!baseline->map)
        return;
    if (view) {
        TtRect area = tt_rect_inset(tt_view_get_bounds_at(view, TT_PLACE_DRAWN), view->hit_insets);
        baseline->claim =
            tt_transform_box(tt_view_get_to_ancestor(view, NULL, TT_PLACE_DRAWN), area);
    }
    baseline->views = dup_views(layout, baseline->map, true);
    if (harms & TT_HARM_GESTURE)
        baseline->probes =
            tt_probes_new(layout, baseline->map, baseline->views, view, baseline->claim);
}

TtBaseline *tt_baseline_new(TtLayout *layout, const GArray *steps, const char *target,
                            const TtScenario *own, TtHarm harms, GCancellable *cancellable) {
    TtBaseline *baseline = g_new0(TtBaseline, 1);
    baseline->layout = layout;
    baseline->cancellable = cancellable;
    baseline->target = tt_layout_find(layout, target);
    baseline->replays = g_array_new(FALSE, FALSE, sizeof(Replay));
    g_array_set_clear_func(baseline->replays, clear_replay);
    for (guint i = 0; i < layout->scenarios->len; i++) {
        if (layout->scenarios->pdata[i] == own)
            continue;
        Replay before = replay(layout, layout->scenarios->pdata[i]);
        g_array_append_val(baseline->replays, before);
    }
    if (harms)
        measure_reach(baseline, steps, harms);
    return baseline;
}

void tt_baseline_free(TtBaseline *baseline) {
    g_array_unref(baseline->replays);
    g_clear_pointer(&baseline->map, tt_reach_map_free);
    g_clear_pointer(&baseline->views, g_ptr_array_unref);
    g_clear_pointer(&baseline->probes, tt_probes_free);
    g_free(baseline);
}
