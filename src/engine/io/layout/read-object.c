/* Views, controllers and recognizers, and the tree that they make. */
#include "io/layout/reader.h"

#include <glib/gi18n-lib.h>

static bool read_view(TtReader *reader, TtJson json, TtView *view, guint depth);

static bool may_name_objects(TtType type) {
    switch (type) {
    case TT_TYPE_ID:
    case TT_TYPE_IDS:
    case TT_TYPE_NEXT_RESPONDER:
    case TT_TYPE_HIT_RECTS:
    case TT_TYPE_ACTIONS:
    case TT_TYPE_RULES:
    case TT_TYPE_HIT_RULES:
    case TT_TYPE_DELEGATE:
    case TT_TYPE_STEPS:
    case TT_TYPE_EXPECT:
        return true;
    default:
        return false;
    }
}

static void remark_unused(TtReader *reader, TtJson member, const TtObject *object) {
    int line = tt_json_scan_get_line(reader->scan, member.place);
    const char *class_name = tt_object_get_class_name(object);
    const TtView *view = tt_as_view(object);
    if (view && !object->base_class && !tt_class_find(class_name))
        tt_remarks_add(reader->remarks, TT_REMARK_SKIPPED, line, object->id,
                       _("“%s” has no effect: %s is taken for a plain UIView. Give it a "
                         "“baseClass”."),
                       member.key, class_name);
    else
        tt_remarks_add(reader->remarks, TT_REMARK_SKIPPED, line, object->id,
                       _("“%s” has no effect on this %s."), member.key, class_name);
}

static bool read_property(TtReader *reader, TtJson member, const TtProperty *property,
                          TtObject *object) {
    const TtRecognizer *recognizer = tt_as_recognizer(object);
    if (recognizer && recognizer->builtin && property->flags & TT_PROPERTY_FIXED)
        return tt_reader_fail(reader, member, _("a built-in recognizer cannot be given “%s”"),
                              member.key);
    g_auto(TtValue) value = {0};
    if (!tt_read_value(reader, member, property, &value))
        return false;
    if (!tt_property_check(property->prop, value, &reader->error))
        return tt_reader_place_error(reader, member);
    if (!tt_value_equal(value, tt_object_get(object, property->prop)))
        tt_object_set(object, property->prop, value);
    if (may_name_objects(property->type))
        tt_reader_add_link(reader, member, object, property->prop);
    if (!tt_object_uses(object, property->prop) && !tt_object_is_default(object, property->prop))
        remark_unused(reader, member, object);
    return true;
}

bool tt_read_properties(TtReader *reader, TtJson json, TtObject *object,
                        const char *const *others) {
    if (!json.node)
        return true;
    if (!tt_read_keys(reader, json, NULL))
        return false;
    reader->owner = object;
    TT_JSON_FOREACH(member, reader, json) {
        if (g_strv_contains(others, member.key))
            continue;
        const TtProperty *property =
            tt_read_property_key(reader, json, member, object->kind, others);
        if (!property || !read_property(reader, member, property, object))
            return false;
    }
    return true;
}

/* The class decides the defaults, so it is needed before the rest; it is checked with them. */
static const char *peek_class(const TtReader *reader, TtJson json, const char *key) {
    const char *name = tt_json_get_string(tt_reader_get(reader, json, key));
    return name && *name ? name : NULL;
}

static bool read_builtin(TtReader *reader, TtJson json, TtView *view, TtBuiltin builtin) {
    static const char *const no_others[] = {NULL};
    if (!json.node)
        return true;
    TtRecognizer *recognizer = tt_view_get_builtin(view, builtin);
    if (recognizer)
        return tt_read_properties(reader, json, TT_OBJECT(recognizer), no_others);
    return tt_reader_fail(reader, json, _("only a %s has “%s”; set “class” or “baseClass”"),
                          builtin == TT_BUILTIN_PAN ? "UIScrollView" : "UINavigationController",
                          json.key);
}

static bool read_controller(TtReader *reader, TtJson json, TtView *view) {
    static const char *const others[] = {"id", "interactivePopGestureRecognizer", NULL};
    if (!json.node)
        return true;
    if (!tt_read_keys(reader, json, NULL))
        return false;
    TtObject *controller = TT_OBJECT(tt_controller_new(NULL, peek_class(reader, json, "class"),
                                                       peek_class(reader, json, "baseClass")));
    tt_view_attach(view, controller, -1);
    return tt_read_id(reader, json, controller) &&
           tt_read_properties(reader, json, controller, others) &&
           read_builtin(reader, tt_reader_get(reader, json, others[1]), view, TT_BUILTIN_POP);
}

static bool read_recognizer(TtReader *reader, TtJson json, TtView *view) {
    static const char *const others[] = {"id", NULL};
    reader->owner = TT_OBJECT(view);
    TtJson type_member = tt_reader_get(reader, json, "type");
    int type = TT_GESTURE_CUSTOM;
    if (!tt_read_keys(reader, json, NULL) ||
        !tt_read_name(reader, type_member, tt_gesture_names, &type))
        return false;
    TtObject *recognizer = TT_OBJECT(tt_recognizer_new(NULL, type));
    tt_view_attach(view, recognizer, -1);
    return tt_read_id(reader, json, recognizer) &&
           tt_read_properties(reader, json, recognizer, others) &&
           (type_member.node || tt_reader_fail_missing(reader, json, "type"));
}

static bool read_recognizers(TtReader *reader, TtJson json, TtView *view) {
    reader->owner = TT_OBJECT(view);
    if (!tt_read_list(reader, json))
        return false;
    TT_JSON_FOREACH(item, reader, json) {
        if (!read_recognizer(reader, item, view))
            return false;
    }
    return true;
}

static TtView *new_view(const TtReader *reader, TtJson json) {
    return tt_view_new(NULL, peek_class(reader, json, "class"),
                       peek_class(reader, json, "baseClass"));
}

static bool fail_too_deep(TtReader *reader, TtJson at) {
    g_set_error(&reader->error, TT_ERROR, TT_ERROR_LIMIT,
                _("this is nested too deeply; the limit is %d levels of views"), TT_MAX_DEPTH);
    return tt_reader_place_error(reader, at);
}

static bool read_subviews(TtReader *reader, TtJson json, TtView *view, guint depth) {
    reader->owner = TT_OBJECT(view);
    if (!tt_read_list(reader, json))
        return false;
    TT_JSON_FOREACH(item, reader, json) {
        reader->owner = TT_OBJECT(view);
        if (depth >= TT_MAX_DEPTH)
            return fail_too_deep(reader, item);
        if (!tt_read_keys(reader, item, NULL))
            return false;
        TtView *subview = new_view(reader, item);
        tt_view_attach(view, TT_OBJECT(subview), -1);
        if (!read_view(reader, item, subview, depth + 1))
            return false;
    }
    return true;
}

/* `depth` is 1 for a window. */
static bool read_view(TtReader *reader, TtJson json, TtView *view, guint depth) {
    static const char *const others[] = {
        "id", "subviews", "controller", "gestureRecognizers", "panGestureRecognizer", NULL};
    if (!tt_progress_report(reader->cancellable, (double)json.place / reader->scan->places->len))
        return !g_cancellable_set_error_if_cancelled(reader->cancellable, &reader->error);
    if (!tt_read_id(reader, json, TT_OBJECT(view)) ||
        !tt_read_properties(reader, json, TT_OBJECT(view), others))
        return false;
    if (!tt_reader_get(reader, json, "frame").node)
        return tt_reader_fail_missing(reader, json, "frame");
    return read_builtin(reader, tt_reader_get(reader, json, "panGestureRecognizer"), view,
                        TT_BUILTIN_PAN) &&
           read_controller(reader, tt_reader_get(reader, json, "controller"), view) &&
           read_recognizers(reader, tt_reader_get(reader, json, "gestureRecognizers"), view) &&
           read_subviews(reader, tt_reader_get(reader, json, "subviews"), view, depth);
}

bool tt_read_window(TtReader *reader, TtJson json, GPtrArray *windows) {
    reader->owner = NULL;
    if (!tt_read_keys(reader, json, NULL))
        return false;
    TtView *window = new_view(reader, json);
    g_ptr_array_add(windows, window);
    return read_view(reader, json, window, 1);
}
