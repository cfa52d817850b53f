/* The top level of a layout file. */
#include "io/layout/reader.h"
#include "model/edit.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const char *const top_keys[] = {"taptrace", "windows",   "application",
                                       "tuning",   "scenarios", NULL};
static const char *const no_others[] = {NULL};

/* The number of the member with this key, or 0. */
static guint find_member(const TtJsonScan *scan, guint object, const char *key) {
    guint end = tt_json_scan_skip(scan, object);
    for (guint place = object + 1; place < end; place = tt_json_scan_skip(scan, place))
        if (tt_json_scan_key_is(scan, place, key))
            return place;
    return 0;
}

/* One that only forgot its version still counts, and is told so later. */
static bool is_layout(const TtJsonScan *scan) {
    guint windows = find_member(scan, 0, "windows");
    return find_member(scan, 0, "taptrace") ||
           (windows && windows + 1 < tt_json_scan_skip(scan, windows) &&
            find_member(scan, windows + 1, "frame"));
}

static guint count_views(const TtJsonScan *scan) {
    guint count = 0;
    for (guint list = 1; list < scan->places->len; list++) {
        if (!tt_json_scan_key_is(scan, list, "subviews") &&
            !tt_json_scan_key_is(scan, list, "windows"))
            continue;
        guint end = tt_json_scan_skip(scan, list);
        for (guint view = list + 1; view < end; view = tt_json_scan_skip(scan, view))
            count++;
    }
    return count;
}

static void mark_as_other_file(const char *text, gsize length, GError *error) {
    if (!g_strstr_len(text, (gssize)length, "taptrace") &&
        !g_strstr_len(text, (gssize)length, "\"subviews\""))
        error->code = TT_ERROR_NOT_LAYOUT;
}

/* All that can be refused before the cost of a tree is paid. */
static TtJsonScan *scan_layout(const char *text, gssize length, const char *name, GError **error) {
    gsize size = length < 0 ? strlen(text) : (gsize)length;
    GError *cause = NULL;
    g_autoptr(TtJsonScan) scan = tt_json_scan_new(text, size, name, &cause);
    if (!scan) {
        mark_as_other_file(text, size, cause);
        g_propagate_error(error, cause);
        return NULL;
    }
    if (!is_layout(scan))
        g_set_error_literal(error, TT_ERROR, TT_ERROR_NOT_LAYOUT,
                            _("this JSON is not a Taptrace layout: it has no “taptrace” key"));
    else if (scan->places->len > TT_MAX_VIEWS && count_views(scan) > TT_MAX_VIEWS)
        g_set_error_literal(error, TT_ERROR, TT_ERROR_LIMIT,
                            _("the layout is over the limit of 1,000,000 views"));
    else
        return g_steal_pointer(&scan);
    tt_json_scan_prefix_error(scan, 0, error);
    return NULL;
}

static bool read_version(TtReader *reader, TtJson root) {
    TtJson member = tt_reader_get(reader, root, "taptrace");
    int version = 0;
    if (!member.node)
        return tt_reader_fail(reader, root, _("the version is missing; add \"taptrace\": %d"),
                              TT_LAYOUT_VERSION);
    if (!tt_read_integer(reader, member, &version))
        return false;
    if (version == TT_LAYOUT_VERSION)
        return true;
    g_set_error(&reader->error, TT_ERROR, TT_ERROR_UNSUPPORTED,
                _("the file has version %d of the format, and this Taptrace reads version %d"),
                version, TT_LAYOUT_VERSION);
    return tt_reader_place_error(reader, member);
}

static bool read_application(TtReader *reader, TtJson root) {
    static const char *const others[] = {"delegate", NULL};
    TtJson json = tt_reader_get(reader, root, "application");
    reader->owner = NULL;
    return tt_read_properties(reader, json, TT_OBJECT(&reader->layout->application), others) &&
           tt_read_properties(reader, tt_reader_get(reader, json, "delegate"),
                              TT_OBJECT(&reader->layout->app_delegate), no_others);
}

static bool read_tuning(TtReader *reader, TtJson root) {
    reader->owner = NULL;
    return tt_read_properties(reader, tt_reader_get(reader, root, "tuning"),
                              TT_OBJECT(&reader->layout->tuning), no_others);
}

static bool add_to_layout(TtReader *reader, TtJson json, TtObject *object) {
    reader->owner = NULL;
    return tt_layout_add(reader->layout, object, &reader->error) ||
           tt_reader_place_error(reader, json);
}

/* Ids can be generated only when all that are given, and all references, are known. */
static bool read_windows(TtReader *reader, TtJson root) {
    TtJson json = tt_reader_get(reader, root, "windows");
    reader->owner = NULL;
    if (!json.node)
        return tt_reader_fail_missing(reader, root, "windows");
    if (!tt_read_list(reader, json))
        return false;
    g_autoptr(GPtrArray) windows = g_ptr_array_new_with_free_func((GDestroyNotify)tt_view_free);
    TT_JSON_FOREACH(item, reader, json) {
        if (!tt_read_window(reader, item, windows))
            return false;
    }
    tt_reader_generate_ids(reader, tt_reader_get(reader, root, "scenarios"));
    guint index = 0;
    TT_JSON_FOREACH(window, reader, json) {
        if (!add_to_layout(reader, window, g_steal_pointer(&windows->pdata[index++])))
            return false;
    }
    return true;
}

static bool check_links(TtReader *reader) {
    TT_FOREACH(TtLink, link, reader->links) {
        reader->owner = link->owner;
        if (!tt_layout_check_value(reader->layout, link->owner, link->prop,
                                   tt_object_get(link->owner, link->prop), &reader->error))
            return tt_reader_place_error(reader, (TtJson){.place = link->place});
    }
    g_array_set_size(reader->links, 0);
    return true;
}

static bool read_scenario(TtReader *reader, TtJson json) {
    /* The name comes first, for the messages. */
    const char *name = tt_json_get_string(tt_reader_get(reader, json, "name"));
    g_autoptr(TtObject) scenario = TT_OBJECT(tt_scenario_new(name));
    scenario->file_line = tt_json_scan_get_line(reader->scan, json.place);
    if (!tt_read_properties(reader, json, scenario, no_others))
        return false;
    if (!name || !*name)
        return tt_reader_fail_missing(reader, json, "name");
    if (!tt_reader_get(reader, json, "steps").node)
        return tt_reader_fail_missing(reader, json, "steps");
    return check_links(reader) && add_to_layout(reader, json, g_steal_pointer(&scenario));
}

static bool read_scenarios(TtReader *reader, TtJson root) {
    TtJson json = tt_reader_get(reader, root, "scenarios");
    reader->owner = NULL;
    if (!tt_read_list(reader, json))
        return false;
    TT_JSON_FOREACH(item, reader, json) {
        if (!read_scenario(reader, item))
            return false;
    }
    return true;
}

static bool is_untouched(const TtObject *object) {
    for (TtProp prop = 0; prop < TT_N_PROPS; prop++)
        if (tt_object_has(object, prop) && !tt_object_is_default(object, prop))
            return false;
    return true;
}

static bool read_root(TtReader *reader, TtJson root, bool with_windows) {
    TtLayout *layout = reader->layout;
    /* A screen that came from elsewhere keeps the application's settings if it has any. */
    bool with_application = is_untouched(TT_OBJECT(&layout->application)) &&
                            is_untouched(TT_OBJECT(&layout->app_delegate));
    return read_version(reader, root) &&
           tt_read_properties(reader, root, TT_OBJECT(layout), top_keys) &&
           read_tuning(reader, root) && (!with_application || read_application(reader, root)) &&
           (!with_windows || read_windows(reader, root)) && check_links(reader) &&
           read_scenarios(reader, root);
}

static bool read_into(TtLayout *layout, TtJsonScan *scan, bool with_windows, GPtrArray *remarks,
                      GCancellable *cancellable, GError **error) {
    g_autoptr(JsonParser) parser = tt_json_parse(scan);
    g_autoptr(GHashTable) mentioned = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) ids = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) nameless = g_ptr_array_new();
    g_autoptr(GArray) links = g_array_new(FALSE, FALSE, sizeof(TtLink));
    TtReader reader = {scan, layout, remarks, NULL, ids, nameless, mentioned, links, cancellable};
    if (parser && read_root(&reader, (TtJson){json_parser_get_root(parser), "", 0}, with_windows) &&
        !scan->refusal)
        return true;
    /* Whatever else went wrong followed from a list that was cut short. */
    g_autoptr(GError) cause = reader.error;
    g_propagate_error(error, g_error_copy(scan->refusal ? scan->refusal : cause));
    return false;
}

TtLayout *tt_layout_from_json(const char *text, gssize length, const char *name, GPtrArray *remarks,
                              GError **error) {
    return tt_layout_read_json(text, length, name, remarks, NULL, error);
}

TtLayout *tt_layout_read_json(const char *text, gssize length, const char *name, GPtrArray *remarks,
                              GCancellable *cancellable, GError **error) {
    g_autoptr(TtJsonScan) scan = scan_layout(text, length, name, error);
    if (!scan)
        return NULL;
    g_autoptr(TtLayout) layout = tt_layout_new();
    return read_into(layout, scan, true, remarks, cancellable, error) ? g_steal_pointer(&layout)
                                                                      : NULL;
}

TtLayout *tt_layout_with_scenarios_from_json(const TtLayout *screen, const char *text,
                                             gssize length, const char *name, GError **error) {
    g_autoptr(TtJsonScan) scan = scan_layout(text, length, name, error);
    if (!scan)
        return NULL;
    g_autoptr(TtLayout) layout = tt_layout_copy(screen);
    for (guint i = layout->scenarios->len; i-- > 0;)
        tt_edit_revert(tt_edit_detach(TT_ID(layout->scenarios->pdata[i])), layout);
    return read_into(layout, scan, false, NULL, NULL, error) ? g_steal_pointer(&layout) : NULL;
}
