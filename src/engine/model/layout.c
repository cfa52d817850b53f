#include "model/layout.h"

#include "model/derive.h"
#include "model/index.h"

#include <glib/gi18n-lib.h>

static void add_fixed_object(TtLayout *layout, gpointer object, TtKind kind, const char *id) {
    tt_object_init(object, kind, id);
    tt_index_add_object(layout, object, NULL);
}

TtLayout *tt_layout_new(void) {
    TtLayout *layout = g_new0(TtLayout, 1);
    layout->windows = g_ptr_array_new_with_free_func((GDestroyNotify)tt_object_free);
    layout->scenarios = g_ptr_array_new_with_free_func((GDestroyNotify)tt_object_free);
    layout->index = tt_index_new();
    add_fixed_object(layout, layout, TT_KIND_LAYOUT, TT_ID_LAYOUT);
    add_fixed_object(layout, &layout->application, TT_KIND_APPLICATION, TT_ID_APPLICATION);
    add_fixed_object(layout, &layout->app_delegate, TT_KIND_APP_DELEGATE, TT_ID_APP_DELEGATE);
    add_fixed_object(layout, &layout->scene, TT_KIND_SCENE, TT_ID_SCENE);
    add_fixed_object(layout, &layout->tuning, TT_KIND_TUNING, TT_ID_TUNING);
    return layout;
}

static const char *const fixed_ids[] = {TT_ID_APPLICATION, TT_ID_APP_DELEGATE, TT_ID_SCENE,
                                        TT_ID_TUNING, TT_ID_LAYOUT};

static void copy_children(TtLayout *copy, const GPtrArray *children) {
    for (guint i = 0; i < children->len; i++) {
        TtObject *child = tt_object_copy(children->pdata[i]);
        tt_layout_attach(copy, NULL, child, -1);
        tt_index_add_tree(copy, child, NULL);
    }
}

TtLayout *tt_layout_copy(const TtLayout *layout) {
    TtLayout *copy = tt_layout_new();
    for (gsize i = 0; i < G_N_ELEMENTS(fixed_ids); i++) {
        tt_object_assign(tt_layout_find(copy, fixed_ids[i]), tt_layout_find(layout, fixed_ids[i]));
    }
    copy_children(copy, layout->windows);
    copy_children(copy, layout->scenarios);
    copy->index->n_scenarios_added = layout->index->n_scenarios_added;
    copy->revision = layout->revision;
    return copy;
}

void tt_layout_free(TtLayout *layout) {
    if (!layout)
        return;
    tt_index_free(layout->index);
    g_ptr_array_unref(layout->windows);
    g_ptr_array_unref(layout->scenarios);
    tt_object_clear(TT_OBJECT(&layout->application));
    tt_object_clear(TT_OBJECT(&layout->app_delegate));
    tt_object_clear(TT_OBJECT(&layout->scene));
    tt_object_clear(TT_OBJECT(&layout->tuning));
    tt_object_clear(TT_OBJECT(layout));
    g_free(layout);
}

TtView *tt_object_get_holder(const TtObject *object) {
    return object->kind == TT_KIND_VIEW ? ((const TtView *)object)->parent
                                        : tt_object_get_view(object);
}

/* Not for a subview, which its superview finds. */
static GPtrArray *get_siblings(const TtLayout *layout, const TtObject *object) {
    const TtView *holder = tt_object_get_holder(object);
    if (object->kind == TT_KIND_SCENARIO)
        return layout->scenarios;
    if (object->kind == TT_KIND_VIEW)
        return layout->windows;
    return object->kind == TT_KIND_RECOGNIZER && holder ? holder->recognizers : NULL;
}

guint tt_layout_get_position(const TtLayout *layout, const TtObject *object) {
    const TtView *view = tt_as_view(object);
    if (view && view->parent)
        return tt_view_find_subview(view->parent, view);
    GPtrArray *siblings = get_siblings(layout, object);
    guint index = 0;
    return siblings && g_ptr_array_find(siblings, object, &index) ? index : 0;
}

void tt_layout_attach(TtLayout *layout, TtView *parent, TtObject *object, int index) {
    if (parent) {
        tt_view_attach(parent, object, index);
        return;
    }
    GPtrArray *siblings = object->kind == TT_KIND_VIEW ? layout->windows : layout->scenarios;
    g_ptr_array_insert(siblings, index > (int)siblings->len ? -1 : index, object);
    tt_object_derive_class(object);
}

guint tt_layout_detach(TtLayout *layout, TtObject *object) {
    TtView *holder = tt_object_get_holder(object);
    if (holder)
        return tt_view_detach(holder, object);
    const guint index = tt_layout_get_position(layout, object);
    g_ptr_array_steal_index(get_siblings(layout, object), index);
    return index;
}

static bool fits_in_levels(const TtView *view, guint levels) {
    for (guint i = 0; levels > 0 && i < tt_view_count_subviews(view); i++) {
        if (!fits_in_levels(tt_view_get_subview(view, i), levels - 1))
            return false;
    }
    return levels > 0;
}

bool tt_layout_check_place(const TtView *parent, const TtObject *object, GError **error) {
    const TtKind allowed =
        TT_KIND_VIEW | (parent ? TT_KIND_CONTROLLER | TT_KIND_RECOGNIZER : TT_KIND_SCENARIO);
    const TtView *view = tt_as_view(object);
    if (!(object->kind & allowed))
        return tt_fail(error, TT_ERROR_INVALID, _("it cannot be put there"));
    if (parent && object->kind == TT_KIND_CONTROLLER && parent->controller &&
        TT_OBJECT(parent->controller) != object)
        return tt_fail(error, TT_ERROR_INVALID, _("“%s” already has a controller"), TT_ID(parent));
    if (view && tt_view_is_inside(parent, view))
        return tt_fail(error, TT_ERROR_INVALID, _("“%s” cannot be put inside itself"), TT_ID(view));
    if (view && !fits_in_levels(view, TT_MAX_DEPTH - (parent ? tt_view_get_depth(parent) + 1 : 0)))
        return tt_fail(error, TT_ERROR_LIMIT,
                       _("views are nested deeper than the limit of %d levels"), TT_MAX_DEPTH);
    return true;
}

static void name_scenario(TtLayout *layout, TtObject *scenario) {
    while (!scenario->id || tt_layout_find(layout, scenario->id)) {
        g_autofree char *id = g_strdup_printf("scenario %u", ++layout->index->n_scenarios_added);
        tt_object_set_id(scenario, id);
    }
}

bool tt_layout_insert(TtLayout *layout, TtView *parent, TtObject *object, int index,
                      GError **error) {
    if (!tt_layout_check_place(parent, object, error))
        return false;
    if (object->kind == TT_KIND_SCENARIO)
        name_scenario(layout, object);
    tt_layout_attach(layout, parent, object, index);
    if (tt_index_add_tree(layout, object, error))
        return true;
    tt_layout_detach(layout, object);
    return false;
}

bool tt_layout_add(TtLayout *layout, TtObject *object, GError **error) {
    layout->revision++;
    if (tt_layout_insert(layout, NULL, object, -1, error))
        return true;
    tt_object_free(object);
    return false;
}

TtObject *tt_layout_find(const TtLayout *layout, const char *id) {
    return id ? g_hash_table_lookup(layout->index->objects, id) : NULL;
}

TtView *tt_layout_find_view(const TtLayout *layout, const char *id) {
    return tt_as_view(tt_layout_find(layout, id));
}

TtRecognizer *tt_layout_find_recognizer(const TtLayout *layout, const char *id) {
    return tt_as_recognizer(tt_layout_find(layout, id));
}

TtScenario *tt_layout_find_scenario_named(const TtLayout *layout, const char *name) {
    for (guint i = 0; i < layout->scenarios->len; i++) {
        TtScenario *scenario = layout->scenarios->pdata[i];
        if (g_strcmp0(scenario->object.name, name) == 0)
            return scenario;
    }
    return NULL;
}

TtScenario *tt_layout_find_scenario_playing(const TtLayout *layout, const GArray *steps,
                                            const char *target) {
    for (guint i = 0; i < layout->scenarios->len; i++) {
        TtScenario *scenario = layout->scenarios->pdata[i];
        if ((!target || g_strcmp0(scenario->target, target) == 0) &&
            tt_value_equal(TT_VALUE(STEPS, list, scenario->steps),
                           TT_VALUE(STEPS, list, (GArray *)steps)))
            return scenario;
    }
    return NULL;
}

static void collect_id(TtObject *object, gpointer ids) {
    g_ptr_array_add(ids, object->id);
}

const char *tt_layout_suggest_id(const TtLayout *layout, const char *typed) {
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    tt_layout_walk(layout, collect_id, ids);
    collect_id(TT_OBJECT(&layout->application), ids);
    collect_id(TT_OBJECT(&layout->app_delegate), ids);
    g_ptr_array_add(ids, NULL);
    return tt_names_nearest((const char *const *)ids->pdata, typed);
}

void tt_layout_walk(const TtLayout *layout, TtObjectFunc func, gpointer data) {
    for (guint i = 0; i < layout->windows->len; i++)
        tt_object_walk(layout->windows->pdata[i], func, data);
}

static int compare_levels(gconstpointer a, gconstpointer b) {
    const double first = (*(TtView *const *)a)->window_level;
    const double second = (*(TtView *const *)b)->window_level;
    return (first > second) - (first < second);
}

GPtrArray *tt_layout_dup_windows_back_to_front(const TtLayout *layout) {
    GPtrArray *windows = g_ptr_array_sized_new(layout->windows->len);
    g_ptr_array_extend(windows, layout->windows, NULL, NULL);
    g_ptr_array_sort(windows, compare_levels); /* which is stable */
    return windows;
}

TtRect tt_layout_get_screen(const TtLayout *layout) {
    TtRect screen = {0};
    for (guint i = 0; i < layout->windows->len; i++)
        screen = tt_rect_union(screen,
                               tt_view_get_screen_box(layout->windows->pdata[i], TT_PLACE_MODEL));
    return screen;
}

void tt_layout_watch(TtLayout *layout, TtChangeFunc func, gpointer data) {
    layout->index->watcher = func;
    layout->index->watcher_data = data;
}
