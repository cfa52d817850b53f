#include "touch/hit-test.h"

#include "touch/descent.h"
#include "touch/rules.h"

typedef struct {
    const TtLayout *layout;
    TtTrace *trace;
    double time;
    int touch;
    int depth;
    /*
     * Overrides and extra hit rects can ask one view many times, which doubles the work at each
     * level. A view sees the same point whoever asks, so what is not logged is remembered.
     */
    GHashTable *hits, *areas;
} Walk;

static void walk_clear(Walk *walk) {
    g_clear_pointer(&walk->hits, g_hash_table_unref);
    g_clear_pointer(&walk->areas, g_hash_table_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Walk, walk_clear)

typedef struct {
    const TtView *view; /* for pointInside: the view itself if the point is inside */
    TtReason reason;
    const TtView *other;
    int rule_index;
} Answer;

static bool recall(GHashTable *memory, const TtView *view, const TtView **answer) {
    return memory && g_hash_table_lookup_extended(memory, view, NULL, (gpointer *)answer);
}

static void remember(GHashTable **memory, const TtView *view, const TtView *answer) {
    if (!*memory)
        *memory = g_hash_table_new(NULL, NULL);
    g_hash_table_insert(*memory, (gpointer)view, (gpointer)answer);
}

static bool is_logging(const Walk *walk) {
    return walk->trace && !walk->trace->overflowed;
}

static int log_call(const Walk *walk, TtCall call, const TtView *view, const TtPoint *local) {
    if (!is_logging(walk))
        return -1;
    return tt_trace_add(walk->trace, (TtEntry){.time = walk->time,
                                               .call = call,
                                               .object = TT_ID(view),
                                               .touch = walk->touch,
                                               .depth = walk->depth,
                                               .has_point = local != NULL,
                                               .point = local ? *local : (TtPoint){0}});
}

static void log_answer(const Walk *walk, int index, const TtView *view, Answer answer) {
    if (index < 0 || !walk->trace)
        return;
    TtEntry *entry = &g_array_index(walk->trace->entries, TtEntry, index);
    entry->reason = answer.reason;
    entry->rule_index = answer.rule_index;
    entry->other = answer.other ? tt_trace_intern(walk->trace, TT_ID(answer.other)) : NULL;
    entry->literal = entry->call == TT_CALL_POINT_INSIDE || !answer.view;
    if (entry->call == TT_CALL_POINT_INSIDE)
        entry->result = answer.view ? "true" : "false";
    else
        entry->result = answer.view ? tt_trace_intern(walk->trace, TT_ID(answer.view)) : "null";
    if (answer.reason == TT_REASON_TRANSPARENT) {
        entry->measured = view->alpha;
        entry->limit = TT_MINIMUM_ALPHA;
    }
}

TtReason tt_view_get_refusal(const TtView *view) {
    if (view->hidden)
        return TT_REASON_HIDDEN;
    if (!view->user_interaction_enabled)
        return TT_REASON_INTERACTION_DISABLED;
    if (view->alpha <= TT_MINIMUM_ALPHA)
        return TT_REASON_TRANSPARENT;
    return !view->enabled && tt_view_is(view, TT_TRAIT_CONTROL) ? TT_REASON_CONTROL_DISABLED
                                                                : TT_REASON_NONE;
}

bool tt_view_swallows_touches(const TtView *view) {
    return view->animation.present && view->animation.mode == TT_ANIMATION_DEFAULT;
}

/* NULL unless it is still on the screen and under `view`, and the point can be converted. */
static const TtView *find_descendant(const Walk *walk, const TtView *view, const char *id,
                                     TtPoint *point) {
    const TtView *descendant = tt_layout_find_view(walk->layout, id);
    const bool usable = descendant && tt_view_is_inside(descendant->parent, view) &&
                        tt_view_point_from_ancestor(descendant, view, *point, point);
    return usable ? descendant : NULL;
}

static Answer point_inside(Walk *walk, const TtView *view, TtPoint local);

/* The descendant, if the point is in its area. */
static const TtView *ask_descendant_area(Walk *walk, const TtView *view, const char *id,
                                         TtPoint point) {
    const TtView *descendant = tt_layout_find_view(walk->layout, id), *answer = NULL;
    if (!descendant || descendant->hidden || recall(walk->areas, descendant, &answer))
        return answer;
    if (find_descendant(walk, view, id, &point))
        answer = point_inside(walk, descendant, point).view;
    if (descendant->extra_hit_rects)
        remember(&walk->areas, descendant, answer);
    return answer;
}

static Answer hit_area_contains(Walk *walk, const TtView *view, TtPoint local) {
    const TtRect bounds = tt_view_get_bounds_at(view, TT_PLACE_HIT);
    const bool in_bounds = tt_rect_contains(bounds, local);
    if (view->plain ? in_bounds : tt_rect_contains(tt_rect_inset(bounds, view->hit_insets), local))
        return (Answer){view, in_bounds ? TT_REASON_INSIDE : TT_REASON_HIT_INSETS};
    TT_FOREACH(const TtHitRect, extra, view->extra_hit_rects) {
        const TtView *descendant =
            extra->descendant ? ask_descendant_area(walk, view, extra->descendant, local) : NULL;
        if (descendant || (!extra->descendant && tt_rect_contains(extra->rect, local)))
            return (Answer){view, TT_REASON_EXTRA_HIT_RECT, descendant};
    }
    return (Answer){NULL, in_bounds ? TT_REASON_HIT_INSETS : TT_REASON_OUTSIDE};
}

static Answer point_inside(Walk *walk, const TtView *view, TtPoint local) {
    int number = 0;
    const TtRule *rule =
        view->point_inside ? tt_rules_match(view->point_inside,
                                            &(TtQuestion){walk->layout, view, true, local}, &number)
                           : NULL;
    if (rule)
        return (Answer){rule->answer == TT_ANSWER_TRUE ? view : NULL, TT_REASON_RULE, NULL, number};
    return hit_area_contains(walk, view, local);
}

static const TtView *hit_test(Walk *walk, const TtView *view, TtPoint local);

static const TtView *ask_from_parent(Walk *walk, const TtView *view, TtPoint point) {
    TtPoint local;
    if (tt_view_point_from_parent(view, point, &local))
        return hit_test(walk, view, local);
    log_answer(walk, log_call(walk, TT_CALL_HIT_TEST, view, NULL), view,
               (Answer){NULL, TT_REASON_SINGULAR});
    return NULL;
}

static inline const TtView *ask_unlogged(Walk *walk, TtDescent descent) {
    for (const TtView *view; (view = tt_descent_continue(&descent));) {
        const TtView *hit = ask_from_parent(walk, view, descent.point);
        if (hit)
            return hit;
    }
    return descent.deepest;
}

static const TtView *ask_subviews(Walk *walk, const TtView *view, TtPoint local) {
    if (!is_logging(walk))
        return ask_unlogged(walk, (TtDescent){view->subview_list, view->n_subviews, local});
    const TtView *hit = NULL;
    for (guint i = tt_view_count_subviews(view); !hit && i-- > 0;)
        hit = ask_from_parent(walk, tt_view_get_subview(view, i), local);
    return hit;
}

static Answer hit_test_super(Walk *walk, const TtView *view, TtPoint local) {
    const TtReason refusal = tt_view_get_refusal(view);
    if (refusal != TT_REASON_NONE)
        return (Answer){NULL, refusal};
    const Answer inside = point_inside(walk, view, local);
    log_answer(walk, log_call(walk, TT_CALL_POINT_INSIDE, view, &local), view, inside);
    if (!inside.view)
        return (Answer){NULL, TT_REASON_OUTSIDE};
    if (!view->plain && tt_view_swallows_touches(view))
        return (Answer){view, TT_REASON_ANIMATING};
    const TtView *hit = ask_subviews(walk, view, local);
    if (hit && tt_view_is(view, TT_TRAIT_ABSORBS_SUBVIEWS) && tt_view_is_inside(hit->parent, view))
        return (Answer){view, TT_REASON_INNER_VIEW, hit};
    return hit ? (Answer){hit, TT_REASON_SUBVIEW} : (Answer){view, TT_REASON_INSIDE};
}

typedef struct {
    TtQuestion question;
    Walk *walk;
    bool has_called_super;
    Answer super;
} Override;

static const TtView *call_super(TtQuestion *question) {
    Override *override = (Override *)question;
    if (!override->has_called_super)
        override->super = hit_test_super(override->walk, question->view, question->point);
    override->has_called_super = true;
    return override->super.view;
}

static const TtView *follow_rule(Override *override, const TtRule *rule) {
    const TtView *view = override->question.view, *found = NULL;
    TtPoint point = override->question.point;
    switch (rule->answer) {
    case TT_ANSWER_SELF:
        return view;
    case TT_ANSWER_SUPER:
        return call_super(&override->question);
    case TT_ANSWER_VIEW:
        return tt_layout_find_view(override->walk->layout, rule->view);
    case TT_ANSWER_HIT_TEST:
        found = find_descendant(override->walk, view, rule->descendant, &point);
        return found ? hit_test(override->walk, found, point) : NULL;
    case TT_ANSWER_SUBVIEWS:
        found = ask_subviews(override->walk, view, point);
        return found ? found : call_super(&override->question);
    default:
        return NULL;
    }
}

static Answer run_override(Walk *walk, const TtView *view, TtPoint local) {
    Answer answer = {NULL, TT_REASON_RULE};
    if (!is_logging(walk) && recall(walk->hits, view, &answer.view))
        return answer;
    Override override = {{walk->layout, view, true, local, .find_subject = call_super}, walk};
    const TtRule *rule = tt_rules_match(view->hit_test, &override.question, &answer.rule_index);
    if (rule) {
        answer.view = follow_rule(&override, rule);
    } else {
        call_super(&override.question);
        answer = override.super;
    }
    if (!is_logging(walk) && tt_view_count_subviews(view))
        remember(&walk->hits, view, answer.view);
    return answer;
}

static const TtView *hit_test(Walk *walk, const TtView *view, TtPoint local) {
    const int entry = log_call(walk, TT_CALL_HIT_TEST, view, &local);
    walk->depth++;
    const Answer answer = !view->plain && view->hit_test ? run_override(walk, view, local)
                                                         : hit_test_super(walk, view, local);
    walk->depth--;
    log_answer(walk, entry, view, answer);
    return answer.view;
}

TtView *tt_hit_test_traced(const TtLayout *layout, TtPoint point, TtTrace *trace, double time,
                           int touch) {
    g_auto(Walk) walk = {layout, trace, time, touch};
    g_autoptr(GPtrArray) sorted =
        layout->windows->len > 1 ? tt_layout_dup_windows_back_to_front(layout) : NULL;
    const GPtrArray *windows = sorted ? sorted : layout->windows;
    const TtView *hit = NULL;
    for (guint i = windows->len; !hit && i-- > 0;) {
        const TtView *window = windows->pdata[i];
        if (!window->hidden)
            hit = ask_from_parent(&walk, window, point);
    }
    return (TtView *)hit;
}

TtView *tt_hit_test(const TtLayout *layout, TtPoint point) {
    const GPtrArray *windows = layout->windows;
    if (windows->len != 1 || ((const TtView *)windows->pdata[0])->hidden)
        return tt_hit_test_traced(layout, point, NULL, 0, -1);
    g_auto(Walk) walk = {layout};
    return (TtView *)ask_unlogged(&walk, (TtDescent){(TtView *const *)windows->pdata, 1, point});
}

TtView *tt_view_hit_test(const TtLayout *layout, const TtView *view, TtPoint local) {
    g_auto(Walk) walk = {layout};
    return (TtView *)hit_test(&walk, view, local);
}

TtView *tt_view_hit_test_super(const TtLayout *layout, const TtView *view, TtPoint local) {
    g_auto(Walk) walk = {layout};
    return (TtView *)hit_test_super(&walk, view, local).view;
}

bool tt_view_point_inside(const TtLayout *layout, const TtView *view, TtPoint local) {
    g_auto(Walk) walk = {layout};
    return point_inside(&walk, view, local).view != NULL;
}

bool tt_view_hit_area_contains(const TtLayout *layout, const TtView *view, TtPoint local) {
    g_auto(Walk) walk = {layout};
    return hit_area_contains(&walk, view, local).view != NULL;
}
