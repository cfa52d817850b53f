#include "model/view.h"

#include "model/derive.h"

TtRecognizer *tt_view_get_builtin(const TtView *view, TtBuiltin builtin) {
    if (builtin == TT_BUILTIN_POP) {
        const TtController *controller = view->controller;
        return controller && (controller->klass->traits & TT_TRAIT_NAVIGATION) ? controller->pop
                                                                               : NULL;
    }
    if (builtin == TT_BUILTIN_NONE || !tt_view_is(view, TT_TRAIT_SCROLL))
        return NULL;
    return builtin == TT_BUILTIN_PAN ? view->pan : view->delay;
}

GPtrArray *tt_view_dup_all_recognizers(const TtView *view) {
    GPtrArray *all = g_ptr_array_new();
    for (TtBuiltin builtin = TT_BUILTIN_DELAY; builtin <= TT_BUILTIN_POP; builtin++) {
        TtRecognizer *recognizer = tt_view_get_builtin(view, builtin);
        if (recognizer)
            g_ptr_array_add(all, recognizer);
    }
    if (view->recognizers)
        g_ptr_array_extend(all, view->recognizers, NULL, NULL);
    return all;
}

/* Outwards from the last change, or an edit of all its subviews would take quadratic time. */
guint tt_view_find_subview(const TtView *view, const TtView *subview) {
    const guint count = view->n_subviews, start = MIN(view->last_moved, count);
    for (guint step = 0; step < count; step++) {
        if (start + step < count && view->subview_list[start + step] == subview)
            return start + step;
        if (step < start && view->subview_list[start - step - 1] == subview)
            return start - step - 1;
    }
    g_return_val_if_reached(0);
}

static guint insert_child(GPtrArray **children, TtObject *child, int index) {
    if (!*children)
        *children = g_ptr_array_new_with_free_func((GDestroyNotify)tt_object_free);
    const guint place = index < 0 ? (*children)->len : MIN((guint)index, (*children)->len);
    g_ptr_array_insert(*children, (int)place, child);
    return place;
}

static void set_owner(TtObject *child, TtView *view) {
    if (child->kind == TT_KIND_VIEW)
        ((TtView *)child)->parent = view;
    else if (child->kind == TT_KIND_CONTROLLER)
        ((TtController *)child)->view = view;
    else
        ((TtRecognizer *)child)->view = view;
    tt_object_derive_class(child);
}

void tt_view_attach(TtView *view, TtObject *child, int index) {
    if (child->kind == TT_KIND_CONTROLLER) {
        g_return_if_fail(!view->controller);
        view->controller = (TtController *)child;
    } else if (child->kind == TT_KIND_VIEW) {
        view->last_moved = insert_child(&view->subviews, child, index);
        tt_view_derive_subview_list(view);
    } else {
        insert_child(&view->recognizers, child, index);
    }
    set_owner(child, view);
}

guint tt_view_detach(TtView *view, TtObject *child) {
    guint index = 0;
    if (child->kind == TT_KIND_CONTROLLER) {
        view->controller = NULL;
    } else if (child->kind == TT_KIND_VIEW) {
        index = view->last_moved = tt_view_find_subview(view, (TtView *)child);
        g_ptr_array_steal_index(view->subviews, index);
        tt_view_derive_subview_list(view);
    } else if (g_ptr_array_find(view->recognizers, child, &index)) {
        g_ptr_array_steal_index(view->recognizers, index);
    }
    set_owner(child, NULL);
    return index;
}

bool tt_view_is_inside(const TtView *view, const TtView *ancestor) {
    while (view && view != ancestor)
        view = view->parent;
    return view != NULL;
}

bool tt_view_is_kind_of(const TtView *view, const char *class_name) {
    const TtObject *object = TT_OBJECT(view);
    return g_strcmp0(object->class_name, class_name) == 0 ||
           g_strcmp0(object->base_class, class_name) == 0 ||
           tt_class_is_kind_of(view->klass, class_name);
}

TtView *tt_view_get_window(const TtView *view) {
    while (view->parent)
        view = view->parent;
    return (TtView *)view;
}

guint tt_view_get_depth(const TtView *view) {
    guint depth = 0;
    for (; view->parent; view = view->parent)
        depth++;
    return depth;
}

TtView *tt_view_find_enclosing(const TtView *view, TtTraits traits) {
    while (view && !tt_view_is(view, traits))
        view = view->parent;
    return (TtView *)view;
}

TtRect tt_view_get_frame_at(const TtView *view, TtPlace place) {
    const TtAnimation *animation = &view->animation;
    const bool drawn =
        place == TT_PLACE_DRAWN ||
        (place == TT_PLACE_HIT && animation->mode != TT_ANIMATION_ALLOW_USER_INTERACTION);
    return animation->present && drawn ? animation->drawn_frame : view->frame;
}

TtRect tt_view_get_bounds_at(const TtView *view, TtPlace place) {
    const TtRect frame = tt_view_get_frame_at(view, place);
    return (TtRect){view->bounds_origin.x, view->bounds_origin.y, frame.width, frame.height};
}

/* Measured from the frame's corner. */
static TtPoint get_anchor(const TtView *view, TtRect frame) {
    return (TtPoint){frame.width * view->anchor_point.x, frame.height * view->anchor_point.y};
}

TtTransform tt_view_get_to_parent(const TtView *view, TtPlace place) {
    const TtRect frame = tt_view_get_frame_at(view, place);
    const TtPoint origin = view->bounds_origin;
    if (view->plain || tt_transform_is_identity(view->transform))
        return tt_transform_translation(frame.x - origin.x, frame.y - origin.y);
    const TtPoint anchor = get_anchor(view, frame);
    TtTransform result = tt_transform_concat(
        tt_transform_translation(-origin.x - anchor.x, -origin.y - anchor.y), view->transform);
    result.tx += frame.x + anchor.x;
    result.ty += frame.y + anchor.y;
    return result;
}

TtTransform tt_view_get_to_ancestor(const TtView *view, const TtView *ancestor, TtPlace place) {
    TtTransform result = TT_TRANSFORM_IDENTITY;
    for (; view && view != ancestor; view = view->parent)
        result = tt_transform_concat(result, tt_view_get_to_parent(view, place));
    return result;
}

TtRect tt_view_get_screen_box(const TtView *view, TtPlace place) {
    return tt_transform_box(tt_view_get_to_ancestor(view, NULL, place),
                            tt_view_get_bounds_at(view, place));
}

bool tt_view_point_from_parent(const TtView *view, TtPoint point, TtPoint *local) {
    const TtRect frame = tt_view_get_frame_at(view, TT_PLACE_HIT);
    point = (TtPoint){point.x - frame.x, point.y - frame.y};
    if (!view->plain && !tt_transform_is_identity(view->transform)) {
        const TtPoint anchor = get_anchor(view, frame);
        TtTransform inverse;
        if (!tt_transform_invert(view->transform, &inverse))
            return false;
        point = tt_transform_point(inverse, (TtPoint){point.x - anchor.x, point.y - anchor.y});
        point = (TtPoint){point.x + anchor.x, point.y + anchor.y};
    }
    *local = (TtPoint){point.x + view->bounds_origin.x, point.y + view->bounds_origin.y};
    return true;
}

bool tt_view_point_from_ancestor(const TtView *view, const TtView *ancestor, TtPoint point,
                                 TtPoint *local) {
    if (!view || view == ancestor) {
        *local = point;
        return true;
    }
    return tt_view_point_from_ancestor(view->parent, ancestor, point, &point) &&
           tt_view_point_from_parent(view, point, local);
}
