/* Which view gets a point: rules H1 to H11. */
#pragma once

#include "model/layout.h"
#include "touch/trace.h"

/* For a point on the screen; NULL if no window answers. */
TtView *tt_hit_test(const TtLayout *layout, TtPoint point);
/* The same, logging each call with this time and touch. */
TtView *tt_hit_test_traced(const TtLayout *layout, TtPoint point, TtTrace *trace, double time,
                           int touch);

/* One view's hitTest, rules included, for a point in its own bounds. */
TtView *tt_view_hit_test(const TtLayout *layout, const TtView *view, TtPoint local);
/* The same without its own hitTest rules: what `super` gives. */
TtView *tt_view_hit_test_super(const TtLayout *layout, const TtView *view, TtPoint local);
/* Its pointInside, rules included. */
bool tt_view_point_inside(const TtLayout *layout, const TtView *view, TtPoint local);
/* The same without its own rules: bounds, insets and extra hit rects. */
bool tt_view_hit_area_contains(const TtLayout *layout, const TtView *view, TtPoint local);

/* The first of the hidden, interaction, alpha and enabled checks that it fails, or none. */
TtReason tt_view_get_refusal(const TtView *view);
/* Whether it is in an animation that swallows the touches on it (H11). */
bool tt_view_swallows_touches(const TtView *view);
