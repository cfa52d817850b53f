/* A view's place in the tree and on the screen. */
#pragma once

#include "model/object.h"

/* At this alpha or less, a view takes no touches. */
#define TT_MINIMUM_ALPHA 0.01

static inline guint tt_view_count_subviews(const TtView *view) {
    return view->n_subviews;
}

static inline TtView *tt_view_get_subview(const TtView *view, guint index) {
    return view->subview_list[index];
}

static inline guint tt_view_count_recognizers(const TtView *view) {
    return view->recognizers ? view->recognizers->len : 0;
}

static inline TtRecognizer *tt_view_get_recognizer(const TtView *view, guint index) {
    return view->recognizers->pdata[index];
}

/* Whether it has any of these traits. */
static inline bool tt_view_is(const TtView *view, TtTraits traits) {
    return (view->traits & traits) != 0;
}

static inline TtRect tt_view_get_bounds(const TtView *view) {
    return (TtRect){view->bounds_origin.x, view->bounds_origin.y, view->frame.width,
                    view->frame.height};
}

/* NULL unless its class, or its controller's, comes with that recognizer. */
TtRecognizer *tt_view_get_builtin(const TtView *view, TtBuiltin builtin);
/* The built-in ones, then its own: the order of addition. */
GPtrArray *tt_view_dup_all_recognizers(const TtView *view);

/* The index of one of its subviews. Quick near the one that last came or went. */
guint tt_view_find_subview(const TtView *view, const TtView *subview);

/* Takes over a subview, controller or recognizer; -1 appends. For trees not yet in a layout. */
void tt_view_attach(TtView *view, TtObject *child, int index);
/* Hands it back, and returns the index that it had. */
guint tt_view_detach(TtView *view, TtObject *child);

/* Whether it is `ancestor` or lies under it. */
bool tt_view_is_inside(const TtView *view, const TtView *ancestor);
bool tt_view_is_kind_of(const TtView *view, const char *class_name);
TtView *tt_view_get_window(const TtView *view);
/* 0 for a window. */
guint tt_view_get_depth(const TtView *view);
/* The view or its nearest ancestor with one of these traits, or NULL. */
TtView *tt_view_find_enclosing(const TtView *view, TtTraits traits);

/* An animating view is in two or three places at once. */
typedef enum {
    TT_PLACE_MODEL, /* at its `frame` */
    TT_PLACE_DRAWN, /* where it is seen */
    TT_PLACE_HIT,   /* where the hit test looks for it (H11) */
} TtPlace;

TtRect tt_view_get_frame_at(const TtView *view, TtPlace place);
TtRect tt_view_get_bounds_at(const TtView *view, TtPlace place);
/* From its bounds to its superview's, or for a window to the screen. */
TtTransform tt_view_get_to_parent(const TtView *view, TtPlace place);
/* From its bounds to those of `ancestor`, or with NULL to the screen. */
TtTransform tt_view_get_to_ancestor(const TtView *view, const TtView *ancestor, TtPlace place);
/* The upright box around its bounds, on the screen. */
TtRect tt_view_get_screen_box(const TtView *view, TtPlace place);

/*
 * Convert a point down the tree, one view at a time and with the hit test's own arithmetic, so
 * that a point on an edge falls on the same side everywhere. False under a singular transform.
 */
bool tt_view_point_from_parent(const TtView *view, TtPoint point, TtPoint *local);
/* `ancestor` is NULL for a point on the screen. */
bool tt_view_point_from_ancestor(const TtView *view, const TtView *ancestor, TtPoint point,
                                 TtPoint *local);
