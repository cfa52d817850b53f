#include "explain/fix/probe.h"

#include "explain/inquiry.h"
#include "explain/target.h"

/* Each probe costs a hit test, so the larger the layout, the fewer targets get one. The
 * recognizers that share touches with the fix's target always do. */
#define VIEWS_TO_VISIT 1000000
#define FEWEST_PROBES 16
#define MOST_PROBES 500
/* A recognizer is tried on this many views outside the claim, and on as many within it. */
#define PROBES_A_RECOGNIZER 3
/* The recognizers that share a point have only a few kinds of gesture among them. */
#define KEPT_REPLAYS 12

typedef struct {
    const TtObject *target;
    TtPoint point;
    bool claimed;
} Probe;

typedef struct {
    GArray *steps;
    TtTrace *trace;
} Replay;

/* The latest runs on a layout that has not changed since. */
typedef struct {
    Replay kept[KEPT_REPLAYS];
    guint count;
} Replays;

struct TtProbes {
    TtLayout *layout;
    const TtView *focus;
    TtRect claim;
    GArray *list;         /* of the probes that fired */
    GHashTable *tries[2]; /* a recognizer's count, outside the claim and within */
    guint budget;
    Replays replays; /* while it is being made */
};

bool tt_recognizer_is_target(const TtRecognizer *recognizer) {
    return recognizer->enabled && recognizer->builtin != TT_BUILTIN_DELAY &&
           (recognizer->builtin != TT_BUILTIN_PAN || recognizer->view->scroll_enabled);
}

/* Turns a drag by a right angle about its start. */
static void turn(GArray *steps) {
    TtPoint *path = (TtPoint *)(void *)g_array_index(steps, TtStep, 0).path->data;
    path[1] = (TtPoint){path[0].x - (path[1].y - path[0].y), path[0].y + (path[1].x - path[0].x)};
}

static void replay_clear(Replay *replay) {
    g_clear_pointer(&replay->steps, g_array_unref);
    g_clear_pointer(&replay->trace, tt_trace_unref);
}

static void replays_clear(Replays *replays) {
    for (guint i = 0; i < KEPT_REPLAYS; i++)
        replay_clear(&replays->kept[i]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Replays, replays_clear)

/* NULL if the steps cannot be played. */
static const TtTrace *play(Replays *replays, TtLayout *layout, GArray *steps) {
    for (guint i = 0; i < KEPT_REPLAYS && replays->kept[i].steps; i++) {
        if (tt_value_equal(TT_VALUE(STEPS, list, steps),
                           TT_VALUE(STEPS, list, replays->kept[i].steps)))
            return replays->kept[i].trace;
    }
    Replay *oldest = &replays->kept[replays->count++ % KEPT_REPLAYS];
    replay_clear(oldest);
    *oldest = (Replay){tt_list_copy(TT_ITEM_STEP, steps), tt_simulate(layout, steps, NULL)};
    return oldest->trace;
}

/* A pan fires if it does in any direction. */
static bool fires(Replays *replays, TtLayout *layout, const Probe *probe) {
    const TtRecognizer *recognizer = tt_as_recognizer(probe->target);
    g_autoptr(GArray) steps = tt_target_dup_steps(layout, probe->target, probe->point);
    for (int left = recognizer && recognizer->type == TT_GESTURE_PAN ? 4 : 1; left-- > 0;) {
        const TtTrace *trace = play(replays, layout, steps);
        if (trace && tt_trace_has_fired(trace, probe->target->id))
            return true;
        if (left > 0)
            turn(steps);
    }
    return false;
}

static void add_probe(TtProbes *probes, gconstpointer target, TtPoint point, bool always) {
    if (!always && probes->budget == 0)
        return;
    probes->budget -= !always;
    g_autoptr(GArray) steps = tt_target_dup_steps(probes->layout, target, point);
    Probe probe = {.target = target};
    tt_steps_get_first_point(steps, &probe.point);
    probe.claimed = tt_rect_contains(probes->claim, probe.point);
    if (fires(&probes->replays, probes->layout, &probe))
        g_array_append_val(probes->list, probe);
}

static bool has_recognizers(const TtView *view) {
    return tt_view_count_recognizers(view) > 0 || view->controller ||
           tt_view_is(view, TT_TRAIT_SCROLL);
}

static void probe_recognizers(TtProbes *probes, const TtView *view, TtPoint point) {
    GHashTable *tries = probes->tries[tt_rect_contains(probes->claim, point)];
    guint count = GPOINTER_TO_UINT(g_hash_table_lookup(tries, view));
    if (count >= PROBES_A_RECOGNIZER)
        return;
    g_hash_table_insert(tries, (gpointer)view, GUINT_TO_POINTER(count + 1));
    bool near = probes->focus && tt_view_is_inside(probes->focus, view);
    g_autoptr(GPtrArray) recognizers = tt_view_dup_all_recognizers(view);
    for (guint i = 0; i < recognizers->len; i++) {
        if (tt_recognizer_is_target(recognizers->pdata[i]))
            add_probe(probes, recognizers->pdata[i], point, near);
    }
}

static void probe_view(TtProbes *probes, const TtView *hit, TtPoint point) {
    const TtView *actor = tt_view_can_fire(hit) ? hit : tt_view_find_enclosing(hit, TT_TRAIT_CELL);
    if (actor)
        add_probe(probes, actor, point, false);
    for (const TtView *view = hit; view; view = view->parent) {
        if (has_recognizers(view))
            probe_recognizers(probes, view, point);
    }
}

/* For each id of the map a cell that it gets: outside the claim if it can be, and near its middle.
 */
static gsize *dup_sample_cells(const TtProbes *probes, const TtReachMap *map,
                               const GPtrArray *views) {
    gsize *cells = g_new0(gsize, map->ids->len);
    g_autofree bool *settled = g_new0(bool, map->ids->len);
    for (gsize cell = 0; cell < (gsize)map->rows * map->columns; cell++) {
        guint32 index = map->cells[cell];
        if (settled[index])
            continue;
        cells[index] = cell;
        settled[index] = !tt_rect_contains(
            probes->claim, tt_reach_map_get_point(map, cell % map->columns, cell / map->columns));
    }
    for (guint i = 0; i < views->len; i++) {
        if (!views->pdata[i])
            continue;
        TtPoint middle = tt_rect_center(tt_view_get_screen_box(views->pdata[i], TT_PLACE_HIT));
        gsize cell;
        if (tt_reach_map_find_cell(map, middle, &cell) && map->cells[cell] == i &&
            (!settled[i] || !tt_rect_contains(probes->claim, middle)))
            cells[i] = cell;
    }
    return cells;
}

TtProbes *tt_probes_new(TtLayout *layout, const TtReachMap *map, const GPtrArray *views,
                        const TtView *focus, TtRect claim) {
    TtProbes *probes = g_new(TtProbes, 1);
    *probes = (TtProbes){
        .layout = layout,
        .focus = focus,
        .claim = claim,
        .list = g_array_new(FALSE, FALSE, sizeof(Probe)),
        .tries = {g_hash_table_new(NULL, NULL), g_hash_table_new(NULL, NULL)},
        .budget = CLAMP(VIEWS_TO_VISIT / (layout->n_views + 1), FEWEST_PROBES, MOST_PROBES),
    };
    g_autofree gsize *cells = dup_sample_cells(probes, map, views);
    for (guint i = 0; i < views->len; i++) {
        if (views->pdata[i])
            probe_view(
                probes, views->pdata[i],
                tt_reach_map_get_point(map, cells[i] % map->columns, cells[i] / map->columns));
    }
    replays_clear(&probes->replays);
    return probes;
}

void tt_probes_free(TtProbes *probes) {
    g_array_unref(probes->list);
    g_hash_table_unref(probes->tries[0]);
    g_hash_table_unref(probes->tries[1]);
    g_free(probes);
}

void tt_probes_find_losers(const TtProbes *probes, void (*found)(gconstpointer, gpointer),
                           gpointer data) {
    g_auto(Replays) replays = {0};
    g_autoptr(GHashTable) alive = g_hash_table_new(NULL, NULL);
    TT_FOREACH(const Probe, probe, probes->list) {
        if (fires(&replays, probes->layout, probe))
            g_hash_table_add(alive, (gpointer)probe->target);
        else if (!probe->claimed)
            found(probe->target, data);
    }
    TT_FOREACH(const Probe, probe, probes->list) {
        if (!g_hash_table_contains(alive, probe->target))
            found(probe->target, data);
    }
}
