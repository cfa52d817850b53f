/* The hit test's fast path: down through plain views, with no recursion. Private to hit-test.c. */
#pragma once

#include "model/view.h"

typedef struct {
    TtView *const *views; /* siblings, back to front */
    guint count;          /* how many of them are yet to be asked */
    TtPoint point;        /* in the bounds of their superview */
    const TtView *deepest;
} TtDescent;

/* An x and a y, which the processor takes in one step. */
typedef double TtPair __attribute__((vector_size(2 * sizeof(double))));

/*
 * Stops at a view that has to be asked in full, or else gives NULL: then `deepest` is the answer.
 * A receptive view always answers for a point in its bounds, so the way never leads back up.
 * The sums are those of tt_view_point_from_parent() and tt_rect_contains().
 */
static inline const TtView *tt_descent_continue(TtDescent *descent) {
    TtDescent at = *descent;
    TtPair point = {at.point.x, at.point.y};
    while (at.count > 0) {
        const TtView *view = at.views[--at.count];
        const TtPair origin = {view->bounds_origin.x, view->bounds_origin.y};
        const TtPair local = point - (TtPair){view->frame.x, view->frame.y} + origin;
        const TtPair end = origin + (TtPair){view->frame.width, view->frame.height};
        const __auto_type inside = (local >= origin) & (local < end);
        if (!(inside[0] & inside[1]) && view->plain)
            continue;
        if (!view->receptive) {
            *descent = (TtDescent){at.views, at.count, {point[0], point[1]}, at.deepest};
            return view;
        }
        at = (TtDescent){view->subview_list, view->n_subviews, .deepest = view};
        point = local;
    }
    descent->deepest = at.deepest;
    return NULL;
}
