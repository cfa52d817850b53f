#include "driver-inspector.h"
#include "scratch.h"

#include <glib/gstdio.h>
#include <sys/stat.h>

static void test_open_and_save(Driver *driver) {
    GFile *file = scratch_file("a_<b>&.taptrace.json", SCRATCH_LAYOUT("box"));
    scratch_open(driver, file);
    g_assert_nonnull(driver_get_view(driver, "box"));
    scratch_edit(driver, "kept");
    driver_wait_for_text(NULL, "• a_<b>&.taptrace.json");
    driver_key("ctrl+s");
    g_assert_false(tt_document_is_modified(driver->document));
    g_assert_nonnull(strstr(scratch_read(file), "kept"));

    driver_key("ctrl+n");
    g_assert_null(driver_get_view(driver, "box"));
    driver_choose(driver_find_type(driver_find(NULL, "open_button"), GTK_TYPE_MENU_BUTTON),
                  "a_<b>&.taptrace.json");
    DRIVER_WAIT(driver_get_view(driver, "box"));
    g_assert_false(driver_shows(NULL, "changed on disk"));
}

static void test_typing_is_saved(Driver *driver) {
    GFile *file = scratch_file("typed.json", SCRATCH_LAYOUT("box"));
    scratch_open(driver, file);
    driver_click(control(inspect(driver, "box"), "Id"));
    driver_key("ctrl+a");
    driver_type("crate");
    driver_key("ctrl+s");
    g_assert_nonnull(strstr(scratch_read(file), "crate"));
    driver_type("s");
    driver_key("ctrl+w");
    driver_wait_for_text(NULL, "Save Changes?");
}

static bool is_close_button(GtkWidget *widget, gconstpointer data) {
    return GTK_IS_BUTTON(widget) && gtk_widget_has_css_class(widget, "close");
}

static void test_close_button_takes_typing(Driver *driver) {
    static const char *const fields[] = {"Id", "Note"};
    for (guint i = 0; i < G_N_ELEMENTS(fields); i++) {
        scratch_open(driver, scratch_file(fields[i], SCRATCH_LAYOUT("box")));
        driver_click(control(inspect(driver, "box"), fields[i]));
        driver_type("crate");
        driver_click(driver_search(driver->root, is_close_button, NULL));
        driver_wait_for_text(NULL, "Save Changes?");
        driver_click_text(driver_get_top_window(), "Cancel");
        g_assert_true(document_holds(driver, "crate"));
        DRIVER_WAIT(driver_get_top_window() == driver->root);
        tt_document_undo(driver->document);
    }
}

static void test_recent_namesakes(Driver *driver) {
    scratch_open(driver, scratch_file("shop/Main.txt", SCRATCH_DUMP));
    g_assert_cmpint(tt_session_get_mode(driver->session), ==, TT_MODE_PREVIEW);
    scratch_open(driver, scratch_file("chat/Main.txt", SCRATCH_DUMP));
    driver_click(driver_find_type(driver_find(NULL, "open_button"), GTK_TYPE_MENU_BUTTON));
    GtkWidget *menu = driver_find_type(driver->root, GTK_TYPE_POPOVER);
    g_assert_true(driver_shows(menu, "/work/shop\n") && driver_shows(menu, "/work/chat\n"));
    driver_screenshot("files-open-menu");
}

static void test_bad_file(Driver *driver) {
    scratch_edit(driver, "work");
    tt_files_open(tt_window_get_files(driver->window),
                  scratch_file("bad.json", "{\"taptrace\": 1,\n \"windos\": []}"));
    driver_click_text(NULL, "Discard");
    driver_wait_for_text(NULL, "Could Not Open “bad.json”");
    g_assert_true(driver_shows(NULL, "bad.json:2:"));
    g_assert_true(driver_shows(NULL, "windos"));
    driver_click_text(driver_get_top_window(), "Close");
    g_assert_cmpstr(TT_OBJECT(driver_get_view(driver, "window"))->note, ==, "work");
    g_assert_true(tt_document_is_modified(driver->document));
}

/* A pipe that nobody writes to is a file that takes as long as the test likes. */
static void test_cancel(Driver *driver) {
    GFile *slow = scratch_file("slow.json", NULL);
    g_assert_cmpint(mkfifo(g_file_peek_path(slow), 0600), ==, 0);
    TtFiles *files = tt_window_get_files(driver->window);
    tt_files_open(files, slow);
    driver_wait_for_text(NULL, "Opening “slow.json”…");
    driver_screenshot("files-progress");
    driver_click_text(NULL, "Cancel");
    g_assert_false(tt_files_is_opening(files));
    g_assert_false(driver_shows(NULL, "Opening"));
    driver_wait_for_rest(driver);
    FILE *writer = g_fopen(g_file_peek_path(slow), "w");
    g_assert_cmpint(fclose(writer), ==, 0);
    scratch_open(driver, scratch_file("next.json", SCRATCH_LAYOUT("next")));
    g_assert_nonnull(driver_get_view(driver, "next"));
    g_assert_true(driver_get_top_window() == driver->root);
}

static void test_asks_before_new_and_close(Driver *driver) {
    GFile *file = scratch_file("ask.json", SCRATCH_LAYOUT("box"));
    scratch_open(driver, file);
    scratch_edit(driver, "first");
    driver_key("ctrl+n");
    driver_wait_for_text(NULL, "Save Changes?");
    driver_click_text(NULL, "Cancel");
    g_assert_nonnull(driver_get_view(driver, "box"));
    driver_key("ctrl+w");
    driver_click_text(NULL, "Save");
    DRIVER_WAIT(!driver_get_top_window());
    g_assert_nonnull(strstr(scratch_read(file), "first"));
}

static void test_asks_before_quit(Driver *driver) {
    GFile *file = scratch_file("quit.json", SCRATCH_LAYOUT("box"));
    scratch_open(driver, file);
    scratch_edit(driver, "dropped");
    driver_key("ctrl+q");
    driver_click_text(NULL, "Discard");
    DRIVER_WAIT(!driver_get_top_window());
    g_assert_cmpstr(scratch_read(file), ==, SCRATCH_LAYOUT("box"));
}

static void test_failed_save(Driver *driver) {
    GFile *file = scratch_file("gone/a.json", SCRATCH_LAYOUT("box"));
    g_autoptr(GFile) folder = g_file_get_parent(file);
    scratch_open(driver, file);
    g_assert_true(g_file_delete(file, NULL, NULL) && g_file_delete(folder, NULL, NULL));
    driver_wait_for_text(NULL, "“a.json” has been moved or deleted.");
    driver_key("ctrl+w");
    driver_wait_for_text(NULL, "Save Changes?");
    driver_click_text(driver_get_top_window(), "Save");
    driver_wait_for_text(NULL, "Could Not Save “a.json”");
    g_assert_true(driver_shows(NULL, "No such file or directory"));
    driver_click_text(driver_get_top_window(), "Close");
    g_assert_true(driver_get_top_window() == driver->root);
    g_assert_true(tt_document_is_modified(driver->document));
}

static void test_change_on_disk(Driver *driver) {
    GFile *file = scratch_file("shared.json", SCRATCH_LAYOUT("box"));
    scratch_open(driver, file);
    scratch_file("shared.json", SCRATCH_LAYOUT("theirs"));
    driver_wait_for_text(NULL, "“shared.json” has changed on disk.");
    driver_screenshot("files-changed");
    driver_click_text(NULL, "Reload");
    DRIVER_WAIT(driver_get_view(driver, "theirs"));
    g_assert_false(driver_shows(NULL, "changed on disk"));

    scratch_edit(driver, "mine");
    scratch_file("shared.json", SCRATCH_LAYOUT("again"));
    driver_key("ctrl+s");
    driver_wait_for_text(NULL, "Overwrite the File?");
    g_assert_cmpstr(scratch_read(file), ==, SCRATCH_LAYOUT("again"));
    driver_click_text(NULL, "Overwrite");
    g_assert_nonnull(strstr(scratch_read(file), "mine"));
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    driver_add_at_start("/files/open-and-save", test_open_and_save);
    driver_add("/files/close-button-takes-typing", test_close_button_takes_typing);
    driver_add("/files/typing-is-saved", test_typing_is_saved);
    driver_add("/files/recent-namesakes", test_recent_namesakes);
    driver_add("/files/bad-file", test_bad_file);
    driver_add("/files/cancel", test_cancel);
    driver_add("/files/asks-before-new-and-close", test_asks_before_new_and_close);
    driver_add("/files/asks-before-quit", test_asks_before_quit);
    driver_add("/files/failed-save", test_failed_save);
    driver_add("/files/change-on-disk", test_change_on_disk);
    return g_test_run();
}
