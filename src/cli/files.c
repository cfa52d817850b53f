#include "cli/files.h"

#include "cli/terminal.h"
#include "io/layout-json.h"
#include "io/load.h"
#include "io/save.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdio.h>

static bool is_stream(const char *path) {
    return g_str_equal(path, "-");
}

const char *tt_path_get_name(const char *path) {
    return is_stream(path) ? "<stdin>" : path;
}

static GBytes *read_standard_input(GError **error) {
    g_autoptr(GByteArray) contents = g_byte_array_new();
    guint8 chunk[BUFSIZ];
    while (contents->len <= TT_MAX_FILE_BYTES && !feof(stdin) && !ferror(stdin))
        g_byte_array_append(contents, chunk, fread(chunk, 1, sizeof chunk, stdin));
    if (ferror(stdin)) {
        tt_fail(error, TT_ERROR_INVALID, "%s: %s", tt_path_get_name("-"), g_strerror(errno));
        return NULL;
    }
    if (!tt_check_file_size(contents->len, tt_path_get_name("-"), error))
        return NULL;
    return g_byte_array_free_to_bytes(g_steal_pointer(&contents));
}

GBytes *tt_path_read(const char *path, GError **error) {
    if (is_stream(path))
        return read_standard_input(error);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    return tt_read_file(file, path, NULL, error);
}

TtImport *tt_path_load(const char *path, GError **error) {
    if (is_stream(path)) {
        g_autoptr(GBytes) bytes = read_standard_input(error);
        return bytes ? tt_load_bytes(bytes, tt_path_get_name(path), NULL, error) : NULL;
    }
    g_autoptr(GFile) file = g_file_new_for_path(path);
    return tt_load_file(file, path, NULL, error);
}

static void print_remarks(const TtInput *input, const GPtrArray *remarks) {
    /* Editors and Xcode look for these words, so they are not translated. */
    const char *severity = input->import->format == TT_FORMAT_LAYOUT ? "warning" : "note";
    for (guint i = 0; i < remarks->len; i++) {
        const TtRemark *remark = remarks->pdata[i];
        tt_print_warning("%s:%d: %s: %s%s%s", tt_path_get_name(input->path), MAX(remark->line, 1),
                         severity, remark->id ? remark->id : "", remark->id ? ": " : "",
                         remark->message);
    }
}

void tt_input_print_remarks(const TtInput *input) {
    if (input->import->format == TT_FORMAT_LAYOUT)
        return;
    print_remarks(input, input->import->remarks);
    print_remarks(input, input->screen->remarks);
}

void tt_input_prefix_error(const TtInput *input, GError **error) {
    g_prefix_error(error, "%s: ", tt_path_get_name(input->path));
}

TtInput *tt_input_open(const char *path, const char *screen, GError **error) {
    g_autoptr(TtInput) input = g_new0(TtInput, 1);
    input->path = g_strdup(path);
    input->import = tt_path_load(path, error);
    if (!input->import)
        return NULL;
    input->screen = tt_import_get_screen(input->import, screen, error);
    if (!input->screen) {
        tt_input_prefix_error(input, error);
        return NULL;
    }
    input->layout = input->screen->layout;
    if (input->import->format == TT_FORMAT_LAYOUT)
        print_remarks(input, input->screen->remarks);
    return g_steal_pointer(&input);
}

void tt_input_free(TtInput *input) {
    tt_import_free(input->import);
    g_free(input->path);
    g_free(input);
}

static bool is_same_file(const char *first, const char *second) {
    GStatBuf a, b;
    return g_stat(first, &a) == 0 && g_stat(second, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

/* `own_kind` is whether what is to be written is of the same format as the input. */
static bool check_output(const TtInput *input, const char *path, bool own_kind, GError **error) {
    bool from_xcode = g_str_has_suffix(path, ".storyboard") || g_str_has_suffix(path, ".xib");
    if ((from_xcode && g_file_test(path, G_FILE_TEST_EXISTS)) ||
        (!own_kind && is_same_file(input->path, path)))
        return tt_fail(error, TT_ERROR_INVALID,
                       _("%s: this would replace a file of another format; give -o a new name"),
                       path);
    return true;
}

static bool explain_failed_write(const char *path, GError **error) {
    g_prefix_error(error, _("%s: cannot be written: "), path);
    return false;
}

bool tt_input_write_layout(const TtInput *input, const char *path, GError **error) {
    if (is_stream(path)) {
        g_autofree char *text = tt_layout_to_json(input->layout);
        tt_print_raw(text);
        return true;
    }
    g_autoptr(GFile) file = g_file_new_for_path(path);
    return check_output(input, path, input->import->format == TT_FORMAT_LAYOUT, error) &&
           (tt_save_layout(file, input->layout, NULL, error) || explain_failed_write(path, error));
}

bool tt_input_write_bytes(const TtInput *input, const char *path, const void *data, gsize size,
                          GError **error) {
    if (is_stream(path)) {
        fwrite(data, 1, size, stdout);
        return true;
    }
    g_autoptr(GFile) file = g_file_new_for_path(path);
    return check_output(input, path, false, error) &&
           (tt_save_bytes(file, data, size, NULL, error) || explain_failed_write(path, error));
}
