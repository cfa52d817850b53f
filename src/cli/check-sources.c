#include "cli/check-sources.h"

#include "cli/files.h"
#include "io/text.h"

#include <glib/gstdio.h>
#include <stdint.h>
#include <string.h>

#define PEEK_BYTES 4096

typedef struct {
    GPtrArray *files;
    GHashTable *seen; /* by device and inode, which ends a loop of links */
} Finder;

static void source_file_free(gpointer data) {
    TtSourceFile *file = data;
    g_clear_error(&file->error);
    g_free(file->path);
    g_free(file);
}

static void add_file(Finder *finder, const char *path, bool named, GError *error) {
    TtSourceFile *file = g_new(TtSourceFile, 1);
    *file = (TtSourceFile){g_strdup(path), named, error};
    g_ptr_array_add(finder->files, file);
}

static bool is_new(Finder *finder, const GStatBuf *status) {
    return g_hash_table_add(finder->seen, g_strdup_printf("%ju %ju", (uintmax_t)status->st_dev,
                                                          (uintmax_t)status->st_ino));
}

static void add_path(Finder *finder, const char *path, bool named);

static void add_folder(Finder *finder, const char *folder) {
    GError *error = NULL;
    GDir *dir = g_dir_open(folder, 0, &error);
    if (!dir) {
        add_file(finder, folder, true, error);
        return;
    }
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    for (const char *name; (name = g_dir_read_name(dir));) {
        /* Version control, build caches, and the resource forks that macOS leaves in archives. */
        if (name[0] != '.')
            g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
    }
    g_dir_close(dir);
    g_ptr_array_sort(paths, tt_compare_strings);
    for (guint i = 0; i < paths->len; i++)
        add_path(finder, paths->pdata[i], false);
}

static void add_path(Finder *finder, const char *path, bool named) {
    GStatBuf status;
    bool exists = !g_str_equal(path, "-") && g_stat(path, &status) == 0;
    bool folder = exists && S_ISDIR(status.st_mode);
    bool regular = exists && S_ISREG(status.st_mode);
    if ((folder || regular) && !is_new(finder, &status))
        return;
    if (folder)
        add_folder(finder, path);
    else if (regular || named)
        add_file(finder, path, named, NULL);
}

GPtrArray *tt_source_files_find(char **operands) {
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Finder finder = {g_ptr_array_new_with_free_func(source_file_free), seen};
    for (char **operand = operands; *operand; operand++)
        add_path(&finder, *operand, true);
    return finder.files;
}

static bool has_suffix(const char *path, const char *const *suffixes) {
    g_autofree char *lower = g_ascii_strdown(path, -1);
    for (; *suffixes; suffixes++) {
        if (g_str_has_suffix(lower, *suffixes))
            return true;
    }
    return false;
}

/* Without reading all of a picture or a film. UTF-16 text has zeros too, in every other byte. */
static bool starts_like_text(const char *path) {
    guchar head[PEEK_BYTES];
    FILE *stream = g_fopen(path, "rb");
    gsize size = stream ? fread(head, 1, sizeof head, stream) : 0;
    if (stream)
        fclose(stream);
    for (gsize i = 0; i + 1 < size; i += 2) {
        if (head[i] == 0 && head[i + 1] == 0)
            return false;
    }
    return size > 0;
}

static bool holds_any(const char *path, const char *const *marks) {
    g_autoptr(GBytes) bytes = tt_path_read(path, NULL);
    gsize length;
    g_autofree char *text = bytes ? tt_text_decode(bytes, path, &length, NULL) : NULL;
    for (; text && *marks; marks++) {
        if (strstr(text, *marks))
            return true;
    }
    return false;
}

/* A dump that is quoted in source code or prose is no screen of the project. */
static bool may_be_layout(const char *path) {
    static const char *const quoting[] = {".swift", ".m",  ".mm", ".h",  ".c",  ".cpp",  ".js",
                                          ".ts",    ".py", ".rb", ".sh", ".md", ".html", NULL};
    static const char *const marks[] = {"\"taptrace\"", "\"iOS.CocoaTouch", "frame = (",
                                        "frame\u00a0=", NULL};
    return !has_suffix(path, quoting) && starts_like_text(path) && holds_any(path, marks);
}

TtImport *tt_source_file_load(const TtSourceFile *file, GError **error) {
    static const char *const from_xcode[] = {".storyboard", ".xib", NULL};
    if (file->error) {
        g_propagate_error(error, g_error_copy(file->error));
        return NULL;
    }
    if (file->named || g_str_has_suffix(file->path, ".taptrace.json"))
        return tt_path_load(file->path, error);
    if (!has_suffix(file->path, from_xcode) && !may_be_layout(file->path))
        return NULL;
    g_autoptr(GError) cause = NULL;
    TtImport *import = tt_path_load(file->path, &cause);
    if (cause && !g_error_matches(cause, TT_ERROR, TT_ERROR_NOT_LAYOUT) &&
        !g_error_matches(cause, TT_ERROR, TT_ERROR_UNSUPPORTED))
        g_propagate_error(error, g_steal_pointer(&cause));
    return import;
}
