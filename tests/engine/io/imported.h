/* What the tests of the importers share. */
#pragma once

#include "io/layout-json.h"
#include "io/load.h"

static inline TtImport *try_import(const char *text, GError **error) {
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return tt_load_bytes(bytes, "f", NULL, error);
}

static inline TtImport *import_text(const char *text) {
    g_autoptr(GError) error = NULL;
    TtImport *import = try_import(text, &error);
    g_assert_no_error(error);
    return import;
}

static inline char *dup_fixture(const char *name) {
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, "engine/io/files", name, NULL);
    char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

static inline TtImport *import_fixture(const char *name) {
    g_autofree char *text = dup_fixture(name);
    return import_text(text);
}

static inline TtScreen *get_screen(const TtImport *import, const char *id) {
    TtScreen *screen = tt_import_get_screen(import, id, NULL);
    g_assert_nonnull(screen);
    return screen;
}

static inline TtView *get_view(const TtScreen *screen, const char *id) {
    TtView *view = tt_layout_find_view(screen->layout, id);
    if (!view)
        g_error("no view %s", id);
    return view;
}

/* The message must match the pattern. */
static inline void assert_refused(const char *text, TtErrorCode code, const char *pattern) {
    g_autoptr(GError) error = NULL;
    g_assert_null(try_import(text, &error));
    g_assert_error(error, TT_ERROR, (int)code);
    if (!g_pattern_match_simple(pattern, error->message))
        g_error("“%s” does not match “%s”", error->message, pattern);
}

static inline bool has_remark(const GPtrArray *remarks, TtRemarkKind kind, int line,
                              const char *pattern) {
    for (guint i = 0; i < remarks->len; i++) {
        const TtRemark *remark = remarks->pdata[i];
        if (remark->kind == kind && remark->line == line &&
            g_pattern_match_simple(pattern, remark->message))
            return true;
    }
    return false;
}

static inline char *dup_replaced(const char *text, const char *old, const char *new) {
    GString *result = g_string_new(text);
    g_assert_cmpuint(g_string_replace(result, old, new, 0), >, 0);
    return g_string_free(result, false);
}

static inline void assert_same_layout(const char *text, const char *variant) {
    g_autoptr(TtImport) a = import_text(text);
    g_autoptr(TtImport) b = import_text(variant);
    g_autofree char *json_a = tt_layout_to_json(get_screen(a, NULL)->layout);
    g_autofree char *json_b = tt_layout_to_json(get_screen(b, NULL)->layout);
    g_assert_cmpstr(json_a, ==, json_b);
}

static inline void assert_same_when_replaced(const char *text, const char *old, const char *new) {
    g_autofree char *variant = dup_replaced(text, old, new);
    assert_same_layout(text, variant);
}

#define assert_frame(view, ...)                                                                    \
    g_assert_cmpmem(&(view)->frame, sizeof(TtRect), (&(TtRect){__VA_ARGS__}), sizeof(TtRect))
#define assert_doubts(object, doubts) g_assert_cmphex(TT_OBJECT(object)->uncertain, ==, (doubts))
