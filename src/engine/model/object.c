/* Making, copying, freeing and walking objects. */
#include "model/object.h"

#include "model/derive.h"
#include "model/fields.h"
#include "model/shape.h"
#include "model/view.h"

#include <string.h>

static gpointer cast(const TtObject *object, TtKind kinds) {
    return object && (object->kind & kinds) ? (gpointer)object : NULL;
}

TtView *tt_as_view(const TtObject *object) {
    return cast(object, TT_KIND_VIEW);
}

TtController *tt_as_controller(const TtObject *object) {
    return cast(object, TT_KIND_CONTROLLER);
}

TtRecognizer *tt_as_recognizer(const TtObject *object) {
    return cast(object, TT_KIND_RECOGNIZER);
}

TtResponder *tt_as_responder(const TtObject *object) {
    return cast(object, TT_KINDS_RESPONDER | TT_KIND_SCENE);
}

TtScenario *tt_as_scenario(const TtObject *object) {
    return cast(object, TT_KIND_SCENARIO);
}

static gpointer get_field(const TtObject *object, const TtProperty *property) {
    return G_STRUCT_MEMBER_P(object, property->offset);
}

/* Whatever owns memory is empty by default, so a zeroed object needs only the rest. */
static void store_defaults(TtObject *object) {
    for (TtProp prop = 0; prop < TT_N_PROPS; prop++) {
        const TtProperty *property = tt_property(prop);
        if (!(property->kinds & object->kind) || (property->flags & TT_PROPERTY_REQUIRED) ||
            tt_type_owns_memory(property->type))
            continue;
        const TtValue value = tt_object_get_default(object, prop);
        memcpy(get_field(object, property), value.numbers, tt_type_get_size(value.type));
    }
}

void tt_object_init(TtObject *object, TtKind kind, const char *id) {
    object->kind = kind;
    object->id = g_strdup(id);
    tt_object_derive_class(object);
    store_defaults(object);
}

static void set_classes(TtObject *object, const char *class_name, const char *base_class) {
    object->class_name = class_name && *class_name ? g_strdup(class_name) : NULL;
    object->base_class = base_class && *base_class ? g_strdup(base_class) : NULL;
}

static TtView *duplicate_view(const TtView *view) {
    TtView *copy = g_aligned_alloc(1, sizeof *view, _Alignof(TtView));
    *copy = *view;
    return copy;
}

/* Copying this is several times quicker than going through the table for each view. */
static const TtView *get_default_view(void) {
    static TtView view;
    static gsize ready;
    if (g_once_init_enter(&ready)) {
        tt_object_init(TT_OBJECT(&view), TT_KIND_VIEW, NULL);
        tt_view_derive_plain(&view);
        g_once_init_leave(&ready, 1);
    }
    return &view;
}

TtView *tt_view_new(const char *id, const char *class_name, const char *base_class) {
    TtView *view = duplicate_view(get_default_view());
    TtObject *object = TT_OBJECT(view);
    set_classes(object, class_name, base_class);
    tt_object_set_id(object, id);
    view->user_interaction_enabled =
        tt_object_get_default(object, TT_PROP_USER_INTERACTION_ENABLED).boolean;
    view->clips_to_bounds = tt_object_get_default(object, TT_PROP_CLIPS_TO_BOUNDS).boolean;
    tt_view_derive_plain(view);
    return view;
}

TtController *tt_controller_new(const char *id, const char *class_name, const char *base_class) {
    TtController *controller = g_new0(TtController, 1);
    set_classes(TT_OBJECT(controller), class_name, base_class);
    tt_object_init(TT_OBJECT(controller), TT_KIND_CONTROLLER, id);
    return controller;
}

static TtRecognizer *new_recognizer(const char *id, TtGesture type, TtBuiltin builtin) {
    TtRecognizer *recognizer = g_new0(TtRecognizer, 1);
    recognizer->type = type;
    recognizer->builtin = builtin;
    tt_object_init(TT_OBJECT(recognizer), TT_KIND_RECOGNIZER, id);
    return recognizer;
}

TtRecognizer *tt_recognizer_new(const char *id, TtGesture type) {
    return new_recognizer(id, type, TT_BUILTIN_NONE);
}

TtRecognizer *tt_recognizer_new_builtin(TtBuiltin builtin) {
    static const TtGesture types[] = {[TT_BUILTIN_DELAY] = TT_GESTURE_CUSTOM,
                                      [TT_BUILTIN_PAN] = TT_GESTURE_PAN,
                                      [TT_BUILTIN_POP] = TT_GESTURE_SCREEN_EDGE_PAN};
    return new_recognizer(NULL, types[builtin], builtin);
}

TtScenario *tt_scenario_new(const char *name) {
    TtScenario *scenario = g_new0(TtScenario, 1);
    tt_object_init(TT_OBJECT(scenario), TT_KIND_SCENARIO, NULL);
    scenario->object.name = g_strdup(name);
    return scenario;
}

static void for_each_owned_field(TtObject *object, void (*func)(const TtShape *, gpointer)) {
    for (const TtFieldEntry *field = tt_kind_list_fields(object->kind, TT_FIELDS_OWNING);
         field->property; field++) {
        if (!tt_field_is_untouched(object, field))
            func(tt_type_get_shape(field->property->type), get_field(object, field->property));
    }
}

/* Gives a bytewise copy values of its own. It still points at the original's children. */
static gpointer deepen(gpointer copy) {
    TtObject *object = copy;
    object->id = g_strdup(object->id);
    for_each_owned_field(object, tt_shape_deepen);
    return copy;
}

static gpointer copy_fields(gconstpointer object, gsize size) {
    return object ? deepen(g_memdup2(object, size)) : NULL;
}

static TtRecognizer *copy_recognizer(const TtRecognizer *recognizer, TtView *view) {
    TtRecognizer *copy = copy_fields(recognizer, sizeof *recognizer);
    if (copy)
        copy->view = view;
    return copy;
}

static TtController *copy_controller(const TtController *controller, TtView *view) {
    TtController *copy = copy_fields(controller, sizeof *controller);
    if (copy) {
        copy->view = view;
        copy->pop = copy_recognizer(copy->pop, view);
    }
    return copy;
}

static TtView *copy_view(const TtView *view, TtView *parent) {
    TtView *copy = deepen(duplicate_view(view));
    copy->parent = parent;
    copy->controller = copy_controller(view->controller, copy);
    copy->delay = copy_recognizer(view->delay, copy);
    copy->pan = copy_recognizer(view->pan, copy);
    if (view->recognizers)
        copy->recognizers = g_ptr_array_copy(view->recognizers, (GCopyFunc)copy_recognizer, copy);
    if (view->subviews)
        copy->subviews = g_ptr_array_copy(view->subviews, (GCopyFunc)copy_view, copy);
    tt_view_derive_subview_list(copy);
    return copy;
}

TtObject *tt_object_copy(const TtObject *object) {
    switch (object->kind) {
    case TT_KIND_VIEW:
        return TT_OBJECT(copy_view(tt_as_view(object), NULL));
    case TT_KIND_CONTROLLER:
        return TT_OBJECT(copy_controller(tt_as_controller(object), NULL));
    case TT_KIND_RECOGNIZER:
        return TT_OBJECT(copy_recognizer(tt_as_recognizer(object), NULL));
    case TT_KIND_SCENARIO:
        return copy_fields(object, sizeof(TtScenario));
    default:
        g_return_val_if_reached(NULL);
    }
}

void tt_object_clear(TtObject *object) {
    for_each_owned_field(object, tt_shape_clear);
    g_clear_pointer(&object->id, g_free);
}

void tt_object_free(TtObject *object) {
    if (!object)
        return;
    if (object->kind == TT_KIND_VIEW) {
        TtView *view = (TtView *)object;
        g_clear_pointer(&view->subviews, g_ptr_array_unref);
        g_clear_pointer(&view->recognizers, g_ptr_array_unref);
        tt_object_free(TT_OBJECT(view->controller));
        tt_object_free(TT_OBJECT(view->delay));
        tt_object_free(TT_OBJECT(view->pan));
    } else if (object->kind == TT_KIND_CONTROLLER) {
        tt_object_free(TT_OBJECT(((TtController *)object)->pop));
    }
    const bool is_view = object->kind == TT_KIND_VIEW;
    tt_object_clear(object);
    if (is_view)
        g_aligned_free(object);
    else
        g_free(object);
}

void tt_view_free(TtView *view) {
    tt_object_free(TT_OBJECT(view));
}

void tt_object_set_id(TtObject *object, const char *id) {
    g_autofree char *old = object->id;
    object->id = g_strdup(id);
    tt_object_derive_class(object);
}

TtView *tt_object_get_view(const TtObject *object) {
    if (tt_as_controller(object))
        return ((const TtController *)object)->view;
    if (tt_as_recognizer(object))
        return ((const TtRecognizer *)object)->view;
    return tt_as_view(object);
}

static void walk_view(TtView *view, TtObjectFunc func, gpointer data) {
    if (view->controller)
        tt_object_walk(TT_OBJECT(view->controller), func, data);
    if (tt_view_is(view, TT_TRAIT_SCROLL)) {
        func(TT_OBJECT(view->delay), data);
        func(TT_OBJECT(view->pan), data);
    }
    for (guint i = 0; i < tt_view_count_recognizers(view); i++)
        func(TT_OBJECT(tt_view_get_recognizer(view, i)), data);
    for (guint i = 0; i < tt_view_count_subviews(view); i++)
        tt_object_walk(TT_OBJECT(tt_view_get_subview(view, i)), func, data);
}

void tt_object_walk(TtObject *object, TtObjectFunc func, gpointer data) {
    func(object, data);
    const TtController *controller = tt_as_controller(object);
    if (object->kind == TT_KIND_VIEW)
        walk_view((TtView *)object, func, data);
    else if (controller && controller->view && (controller->klass->traits & TT_TRAIT_NAVIGATION))
        func(TT_OBJECT(controller->pop), data);
}
