#include "model/derive.h"

#include "model/view.h"

/* A known class stands unless `baseClass` contradicts it. */
static const TtClass *resolve_class(const TtObject *object, const char *root,
                                    const char *fallback) {
    const TtClass *own = tt_class_find(object->class_name);
    const TtClass *base = tt_class_find(object->base_class);
    if (base && !tt_class_is_kind_of(base, root))
        base = NULL;
    if (own && tt_class_is_kind_of(own, base ? base->name : root))
        return own;
    return base ? base : tt_class_find(fallback);
}

/* A built-in outlives a change of class, so that undoing that brings its settings back. */
static void place_builtin(TtRecognizer **slot, TtBuiltin builtin, bool wanted, TtView *view) {
    static const char *const suffixes[] = {
        [TT_BUILTIN_DELAY] = ".delay", [TT_BUILTIN_PAN] = ".pan", [TT_BUILTIN_POP] = ".pop"};
    if (!*slot && wanted)
        *slot = tt_recognizer_new_builtin(builtin);
    if (!*slot)
        return;
    g_autofree char *id =
        view && TT_ID(view) ? g_strconcat(TT_ID(view), suffixes[builtin], NULL) : NULL;
    (*slot)->view = view;
    /* A layout's index points at the old string for as long as the id stays the same. */
    if (g_strcmp0(id, TT_ID(*slot)) != 0)
        tt_object_set_id(TT_OBJECT(*slot), id);
}

static void derive_controller(TtController *controller) {
    controller->klass =
        resolve_class(TT_OBJECT(controller), "UIViewController", "UIViewController");
    place_builtin(&controller->pop, TT_BUILTIN_POP, controller->klass->traits & TT_TRAIT_NAVIGATION,
                  controller->view);
}

static void derive_view(TtView *view) {
    view->klass = resolve_class(TT_OBJECT(view), "UIView", view->parent ? "UIView" : "UIWindow");
    view->traits = view->klass->traits | (view->parent ? 0 : TT_TRAIT_WINDOW);
    place_builtin(&view->delay, TT_BUILTIN_DELAY, tt_view_is(view, TT_TRAIT_SCROLL), view);
    place_builtin(&view->pan, TT_BUILTIN_PAN, tt_view_is(view, TT_TRAIT_SCROLL), view);
    tt_view_derive_plain(view);
    if (view->controller)
        derive_controller(view->controller);
}

void tt_object_derive_class(TtObject *object) {
    if (object->kind == TT_KIND_VIEW)
        derive_view((TtView *)object);
    else if (object->kind == TT_KIND_CONTROLLER)
        derive_controller((TtController *)object);
}

void tt_view_derive_plain(TtView *view) {
    const TtInsets insets = view->hit_insets;
    view->plain = tt_transform_is_identity(view->transform) && !view->animation.present &&
                  insets.top == 0 && insets.left == 0 && insets.bottom == 0 && insets.right == 0 &&
                  !view->extra_hit_rects && !view->point_inside && !view->hit_test;
    view->receptive = view->plain && !view->hidden && view->user_interaction_enabled &&
                      view->alpha > TT_MINIMUM_ALPHA && view->enabled &&
                      !tt_view_is(view, TT_TRAIT_ABSORBS_SUBVIEWS);
}

void tt_view_derive_subview_list(TtView *view) {
    view->n_subviews = view->subviews ? view->subviews->len : 0;
    view->subview_list = view->subviews ? (TtView *const *)view->subviews->pdata : NULL;
}
