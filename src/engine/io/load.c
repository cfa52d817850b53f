#include "io/load.h"

#include "io/foreign.h"
#include "io/layout-json.h"
#include "io/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define CHUNK_BYTES (64 * 1024)
#define MAX_PREAMBLE_BYTES 1024

bool tt_check_file_size(goffset size, const char *name, GError **error) {
    if (size <= TT_MAX_FILE_BYTES)
        return true;
    g_set_error(error, TT_ERROR, TT_ERROR_LIMIT, _("%s: the file is over the limit of %d MB"), name,
                TT_MAX_FILE_BYTES / (1024 * 1024));
    return false;
}

GBytes *tt_read_stream(GInputStream *stream, const char *name, GCancellable *cancellable,
                       GError **error) {
    g_autoptr(GByteArray) contents = g_byte_array_new();
    for (gssize got = 1; got > 0;) {
        guint size = contents->len;
        if (!tt_check_file_size(size, name, error))
            return NULL;
        g_byte_array_set_size(contents, size + CHUNK_BYTES);
        got = g_input_stream_read(stream, contents->data + size, CHUNK_BYTES, cancellable, error);
        if (got < 0) {
            g_prefix_error(error, "%s: ", name);
            return NULL;
        }
        g_byte_array_set_size(contents, size + got);
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&contents));
}

/* GIO's own messages repeat the path in full. */
static void explain_failed_open(const GError *cause, const char *name, GError **error) {
    const char *reason = cause->message;
    if (g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY) &&
        tt_refuse_bundle(name, error))
        return;
    if (g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
        reason = _("there is no such file");
    else if (g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY))
        reason = _("this is a folder, not a file");
    else if (g_error_matches(cause, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED))
        reason = _("you have no permission to read this file");
    g_set_error(error, cause->domain, cause->code, "%s: %s", name, reason);
}

GBytes *tt_read_file(GFile *file, const char *name, GCancellable *cancellable, GError **error) {
    g_autoptr(GError) cause = NULL;
    g_autoptr(GFileInputStream) stream = g_file_read(file, cancellable, &cause);
    if (!stream) {
        explain_failed_open(cause, name, error);
        return NULL;
    }
    g_autoptr(GFileInfo) info =
        g_file_input_stream_query_info(stream, G_FILE_ATTRIBUTE_STANDARD_SIZE, cancellable, NULL);
    if (info && g_file_info_has_attribute(info, G_FILE_ATTRIBUTE_STANDARD_SIZE) &&
        !tt_check_file_size(g_file_info_get_size(info), name, error))
        return NULL;
    return tt_read_stream(G_INPUT_STREAM(stream), name, cancellable, error);
}

static const char *skip_blanks(const char *text) {
    while (*text && g_unichar_isspace(g_utf8_get_char(text)))
        text = g_utf8_next_char(text);
    return text;
}

/* Rich text also starts with a brace, and a line of a console log with a bracket. */
static bool looks_like_json(const char *text) {
    text = skip_blanks(text);
    if (*text == '{')
        return text[1] != '\\';
    /* A layout under a comment or a Markdown fence is told what is wrong with it. */
    if (*text == '/' || *text == '`')
        return g_strstr_len(text, MAX_PREAMBLE_BYTES, "\"taptrace\":") != NULL;
    return *text == '[' && strchr("{[]\"", *skip_blanks(text + 1));
}

/* A saved import keeps the id that its screen had: see tt_draft_add_root(). */
static const TtObject *find_imported_owner(const TtView *window) {
    if (!g_str_has_prefix(TT_ID(window), "window") || tt_view_count_subviews(window) == 0)
        return TT_OBJECT(window);
    const TtView *root = tt_view_get_subview(window, 0);
    bool is_files_owner = root->controller && g_str_equal(TT_ID(root->controller), "-1");
    return root->controller && !is_files_owner ? TT_OBJECT(root->controller) : TT_OBJECT(root);
}

/* As for other formats, a screen goes by its controller if it has one. */
static const TtObject *find_screen_owner(const TtLayout *layout) {
    if (layout->windows->len == 0)
        return NULL;
    const TtView *window = layout->windows->pdata[0];
    if (TT_OBJECT(window)->source.file)
        return find_imported_owner(window);
    for (guint i = 0; i < tt_view_count_subviews(window); i++)
        if (tt_view_get_subview(window, i)->controller)
            return TT_OBJECT(tt_view_get_subview(window, i)->controller);
    return TT_OBJECT(window);
}

static TtImport *import_layout(const char *text, gsize length, const char *name,
                               GCancellable *cancellable, GError **error) {
    g_autoptr(GPtrArray) remarks = tt_remarks_new();
    TtLayout *layout = tt_layout_read_json(text, (gssize)length, name, remarks, cancellable, error);
    if (!layout)
        return NULL;
    const TtObject *owner = find_screen_owner(layout);
    g_autofree char *file_name = g_filename_display_basename(name);
    TtImport *import = tt_import_new(TT_FORMAT_LAYOUT);
    TtScreen *screen = tt_import_add_screen(import, owner ? owner->id : "screen",
                                            owner && owner->name ? owner->name : file_name, layout);
    g_ptr_array_extend_and_steal(screen->remarks, g_steal_pointer(&remarks));
    return import;
}

/* Consumes `bytes`, so that a large file is not held twice while it is parsed. */
static TtImport *load_and_release(GBytes *bytes, const char *name, GCancellable *cancellable,
                                  GError **error) {
    g_autoptr(GBytes) owned = bytes;
    if (!owned || !tt_check_file_size((goffset)g_bytes_get_size(owned), name, error))
        return NULL;
    if (tt_refuse_binary(owned, name, error))
        return NULL;
    gsize length = 0;
    g_autofree char *text = tt_text_decode(owned, name, &length, error);
    g_clear_pointer(&owned, g_bytes_unref);
    if (!text)
        return NULL;
    if (*skip_blanks(text) == '\0') {
        g_set_error(error, TT_ERROR, TT_ERROR_NOT_LAYOUT, "%s:1: %s", name, _("the file is empty"));
        return NULL;
    }
    if (looks_like_json(text))
        return import_layout(text, length, name, cancellable, error);
    return tt_import_foreign(text, length, name, cancellable, error);
}

TtImport *tt_load_bytes(GBytes *bytes, const char *name, GCancellable *cancellable,
                        GError **error) {
    return load_and_release(g_bytes_ref(bytes), name, cancellable, error);
}

TtImport *tt_load_stream(GInputStream *stream, const char *name, GCancellable *cancellable,
                         GError **error) {
    return load_and_release(tt_read_stream(stream, name, cancellable, error), name, cancellable,
                            error);
}

TtImport *tt_load_file(GFile *file, const char *name, GCancellable *cancellable, GError **error) {
    return load_and_release(tt_read_file(file, name, cancellable, error), name, cancellable, error);
}
