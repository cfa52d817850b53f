/* Files as people save them, and saves that fail. */
#include "io/layout-json.h"
#include "io/load.h"
#include "io/save.h"
#include "io/text.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#define CLEAN "{\n\"名\": \"😀\"\n}\n"

static void assert_decodes(const char *text, const char *encoding) {
    gsize size = 0, length = 0;
    char *data = g_convert(text, -1, encoding, "UTF-8", NULL, &size, NULL);
    g_autoptr(GBytes) bytes = g_bytes_new_take(data, size);
    g_autofree char *decoded = tt_text_decode(bytes, "f", &length, NULL);
    g_assert_cmpstr(decoded, ==, CLEAN);
    g_assert_cmpuint(length, ==, strlen(CLEAN));
}

static void test_encodings(void) {
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE"};
    for (guint i = 0; i < G_N_ELEMENTS(encodings); i++) {
        assert_decodes(CLEAN, encodings[i]);
        assert_decodes("\xef\xbb\xbf" CLEAN, encodings[i]);
        assert_decodes("{\r\n\"名\": \"😀\"\r}\r\n", encodings[i]);
    }
}

static void assert_refused(const char *data, gsize size, TtErrorCode code, const char *message) {
    g_autoptr(GBytes) bytes = g_bytes_new(data, size);
    g_autoptr(GError) error = NULL;
    g_assert_null(tt_load_bytes(bytes, "f", NULL, &error));
    g_assert_error(error, TT_ERROR, (int)code);
    g_assert_true(g_pattern_match_simple(message, error->message));
}

static void test_other_bytes(void) {
    assert_refused("{\r\n\"caf\xe9\"", 9, TT_ERROR_SYNTAX, "f:2: *UTF-8*");
    assert_refused("\xff\xfe{\0\n\0x", 7, TT_ERROR_SYNTAX, "f:2: *UTF-16*");
    assert_refused("\1\2\0\0\xfe\3\4\5", 8, TT_ERROR_NOT_LAYOUT, "f:1: *binary*");
    assert_refused("<!", 2, TT_ERROR_NOT_LAYOUT, "f:1: *");
    assert_refused("// a\n{\"taptrace\": 1}", 20, TT_ERROR_SYNTAX, "f:1:1: *no comments*");
    assert_refused("```\n{\"taptrace\": 1}", 19, TT_ERROR_SYNTAX, "f:1:1: *Markdown*");
    assert_refused("", 0, TT_ERROR_NOT_LAYOUT, "*empty");
    assert_refused("{\"images\": []}", 14, TT_ERROR_NOT_LAYOUT, "*not a Taptrace layout*");
}

static char *scratch;

/* GLib's own isolation of a test's folders leaks, which LeakSanitizer would report. */
static void run_in_scratch(gconstpointer data) {
    const GTestFunc *test = data;
    scratch = g_dir_make_tmp("taptrace-XXXXXX", NULL);
    (*test)();
    g_autoptr(GDir) folder = g_dir_open(scratch, 0, NULL);
    for (const char *name; (name = g_dir_read_name(folder));) {
        g_autofree char *path = g_build_filename(scratch, name, NULL);
        g_unlink(path);
    }
    g_rmdir(scratch);
    g_clear_pointer(&scratch, g_free);
}

static GFile *new_scratch_file(const char *name, const char *contents) {
    GFile *file = g_file_new_build_filename(scratch, name, NULL);
    if (contents)
        g_assert_true(g_file_set_contents(g_file_peek_path(file), contents, -1, NULL));
    return file;
}

static void assert_holds(GFile *file, const char *expected) {
    g_autofree char *contents = NULL;
    g_assert_true(g_file_load_contents(file, NULL, &contents, NULL, NULL, NULL));
    g_assert_cmpstr(contents, ==, expected);
}

static void test_too_large(void) {
    g_autoptr(GFile) file = new_scratch_file("large", "{");
    g_assert_no_errno(truncate(g_file_peek_path(file), TT_MAX_FILE_BYTES + 1));
    g_autoptr(GError) error = NULL;
    g_assert_null(tt_load_file(file, "large", NULL, &error));
    g_assert_error(error, TT_ERROR, TT_ERROR_LIMIT);
    g_clear_error(&error);

    g_autoptr(GFileInputStream) stream = g_file_read(file, NULL, NULL);
    g_assert_null(tt_load_stream(G_INPUT_STREAM(stream), "-", NULL, &error));
    g_assert_error(error, TT_ERROR, TT_ERROR_LIMIT);
}

static void test_save_through_link(void) {
    g_autoptr(GFile) file = new_scratch_file("real", "old");
    g_autoptr(GFile) link = new_scratch_file("link", NULL);
    g_assert_no_errno(g_chmod(g_file_peek_path(file), 0640));
    g_assert_true(g_file_make_symbolic_link(link, "real", NULL, NULL));
    g_assert_true(tt_save_bytes(link, "new", 3, NULL, NULL));
    assert_holds(file, "new");
    GStatBuf status;
    g_assert_no_errno(g_stat(g_file_peek_path(file), &status));
    g_assert_cmpuint(status.st_mode & 0777, ==, 0640);
}

static void test_failed_save(void) {
    g_autoptr(GFile) file = new_scratch_file("kept", "old");
    g_autoptr(GFile) fresh = new_scratch_file("fresh", NULL);
    g_autoptr(TtLayout) layout = tt_layout_new();
    g_autoptr(GError) error = NULL;

    /* As on a disk that fills up part of the way through. */
    struct rlimit before;
    getrlimit(RLIMIT_FSIZE, &before);
    (void)signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){8, before.rlim_max});
    bool saved = tt_save_layout(file, layout, NULL, &error);
    bool created = tt_save_layout(fresh, layout, NULL, NULL);
    setrlimit(RLIMIT_FSIZE, &before);

    g_assert_false(saved || created);
    g_assert_nonnull(error);
    assert_holds(file, "old");
    g_autoptr(GDir) folder = g_dir_open(scratch, 0, NULL);
    g_assert_cmpstr(g_dir_read_name(folder), ==, "kept");
    g_assert_null(g_dir_read_name(folder));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/files/encodings", test_encodings);
    g_test_add_func("/files/other-bytes", test_other_bytes);
    g_test_add_data_func("/files/too-large", &(GTestFunc){test_too_large}, run_in_scratch);
    g_test_add_data_func("/files/save-through-link", &(GTestFunc){test_save_through_link},
                         run_in_scratch);
    g_test_add_data_func("/files/failed-save", &(GTestFunc){test_failed_save}, run_in_scratch);
    return g_test_run();
}
