#include "support/fixture.h"

#include "io/layout-json.h"

static TtLayout *parse(const char *json, const char *name) {
    g_autoptr(GError) error = NULL;
    TtLayout *layout = tt_layout_from_json(json, -1, name, NULL, &error);
    g_assert_no_error(error);
    return layout;
}

TtLayout *tt_fixture_layout(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *json = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return parse(g_strdelimit(json, "'", '"'), "fixture");
}

TtLayout *tt_fixture_load(const char *path) {
    g_autofree char *full_path = g_build_filename(TT_TESTS_DIR, path, NULL);
    g_autofree char *json = NULL;
    g_assert_true(g_file_get_contents(full_path, &json, NULL, NULL));
    return parse(json, path);
}

static void list_folder(const char *path, GPtrArray *files) {
    g_autofree char *full_path = g_build_filename(TT_TESTS_DIR, path, NULL);
    g_autoptr(GDir) folder = g_dir_open(full_path, 0, NULL);
    for (const char *name; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *child = g_build_filename(path, name, NULL);
        if (g_str_has_suffix(name, ".json"))
            g_ptr_array_add(files, g_steal_pointer(&child));
        else
            list_folder(child, files);
    }
}

GPtrArray *tt_fixture_list_cases(void) {
    GPtrArray *files = g_ptr_array_new_with_free_func(g_free);
    list_folder("cases", files);
    g_ptr_array_sort(files, tt_compare_strings);
    return files;
}

TtLayout *tt_fixture_deepest(const char *keys) {
    g_autoptr(GString) views = g_string_new(NULL);
    for (int i = 0; i < TT_MAX_DEPTH; i++)
        g_string_append_printf(views, "{'id':'v%d','frame':[0,0,390,844],%s'subviews':[", i, keys);
    for (int i = 0; i < TT_MAX_DEPTH; i++)
        g_string_append(views, "]}");
    return tt_fixture_layout("{'taptrace':1,'windows':[%s]}", views->str);
}
