/* Lists with more rows than widgets show the right ones, wherever they are scrolled to. */
#include "driver-preview.h"

#include "outline/row.h"
#include "problems/problems.h"

#define GROUPS 4
#define GROUP_SIZE 150

/* Buttons b0 and up, in groups g0 and up, all under a veil. Nothing covers `front`. */
static void load_buried_buttons(Driver *driver) {
    g_autoptr(GString) json =
        g_string_new("{'taptrace':1,'windows':[{'id':'window','frame':[0,0,390,844],'subviews':[");
    for (int group = 0; group < GROUPS; group++) {
        g_string_append_printf(json, "{'id':'g%d','frame':[0,0,390,400],'subviews':[", group);
        for (int i = 0; i < GROUP_SIZE; i++)
            g_string_append_printf(json, "%s{'id':'b%d','class':'UIButton','frame':[0,0,50,50]}",
                                   i > 0 ? "," : "", group * GROUP_SIZE + i);
        g_string_append(json, "]},");
    }
    g_string_append(json, "{'id':'veil','frame':[0,0,99,99]},"
                          "{'id':'front','frame':[0,500,390,99]}]}]}");
    driver_load(driver, json->str);
}

static void scroll_to(GtkWidget *list, double share) {
    GtkAdjustment *scroll = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(list));
    gtk_adjustment_set_value(scroll, gtk_adjustment_get_upper(scroll) * share);
    driver_settle();
}

static void remove_buttons(Driver *driver, int first, int end) {
    TtEdit *group = tt_edit_group();
    for (int i = first; i < end; i++) {
        g_autofree char *id = g_strdup_printf("b%d", i);
        tt_edit_group_add(group, tt_edit_remove(id));
    }
    g_assert_true(tt_session_edit(driver->session, group, "Delete"));
}

static void expect_true_outline(GtkWidget *list) {
    TtOutlineRows *rows = TT_OUTLINE_ROWS(gtk_list_view_get_model(GTK_LIST_VIEW(list)));
    guint last = GTK_INVALID_LIST_POSITION, count = 0;
    driver_settle();
    for (GtkWidget *holder = gtk_widget_get_first_child(list); holder;
         holder = gtk_widget_get_next_sibling(holder)) {
        if (!gtk_widget_get_mapped(holder))
            continue;
        const TtObject *object =
            tt_outline_row_get_object(TT_OUTLINE_ROW(gtk_widget_get_first_child(holder)));
        g_assert_nonnull(object);
        g_assert_true(driver_shows(holder, object->id));
        const guint position = tt_outline_rows_find(rows, object);
        g_assert_true(count++ == 0 || position == last + 1);
        last = position;
    }
    g_assert_cmpuint(count, >, 10);
}

static void test_outline(Driver *driver) {
    load_buried_buttons(driver);
    GtkWidget *list = driver_find(NULL, "outline-list");
    for (int round = 0; round < 8; round++) {
        scroll_to(list, 0.3 + 0.2 * (round % 4));
        if (round < 4)
            remove_buttons(driver, 20, GROUPS * GROUP_SIZE - 30);
        else
            tt_session_edit(driver->session, tt_edit_remove(round % 2 ? "g1" : "g0"), "Delete");
        expect_true_outline(list);
        scroll_to(list, 0);
        expect_true_outline(list);
        tt_document_undo(driver->document);
        expect_true_outline(list);
    }
}

static void test_click_does_not_scroll(Driver *driver) {
    load_buried_buttons(driver);
    GtkWidget *list = driver_find(NULL, "outline-list");
    scroll_to(list, 0.5);
    for (int y = 450; y > 100; y -= 150) {
        const TtObject *object = tt_outline_row_get_object(tt_outline_row_pick(list, 100, y));
        driver_click_at(list, 100, y);
        driver_wait_for_rest(driver);
        g_assert_true(tt_session_is_selected(driver->session, object->id));
        g_assert_true(tt_outline_row_get_object(tt_outline_row_pick(list, 100, y)) == object);
    }
}

static GtkWidget *show_problems(Driver *driver) {
    driver_click_text(NULL, "Problems");
    GtkWidget *problems = driver_find_type(NULL, TT_TYPE_PROBLEMS);
    load_buried_buttons(driver);
    driver_wait_for_text(problems, "No touch reaches b1:");
    return problems;
}

static void test_problems_follow_edits(Driver *driver) {
    GtkWidget *problems = show_problems(driver);
    driver_expect_lazy_rows(driver_find_type(problems, GTK_TYPE_LIST_VIEW));
    driver_screenshot("problems-long");
    tt_session_edit(driver->session, tt_edit_rename("b1", "renamed"), "Rename");
    remove_buttons(driver, 200, 201);
    driver_wait_for_text(problems, "No touch reaches renamed:");
    g_assert_false(driver_shows(problems, "reaches b1:"));
}

static void test_problems_shrink(Driver *driver) {
    GtkWidget *problems = show_problems(driver);
    GtkWidget *list = driver_find_type(problems, GTK_TYPE_LIST_VIEW);
    scroll_to(list, 0.85);
    remove_buttons(driver, 20, GROUPS * GROUP_SIZE - 15);
    DRIVER_WAIT(!tt_problems_is_busy(TT_PROBLEMS(problems)));
    driver_expect_lazy_rows(list);
    driver_wait_for_text(list, "No touch reaches b2:");
}

static void test_trace_shrinks(Driver *driver) {
    load_buried_buttons(driver);
    for (int i = 0; i < 3 * GROUP_SIZE; i++) {
        g_autofree char *id = g_strdup_printf("b%d", i);
        tt_session_edit(driver->session, tt_edit_move(id, "g3", -1), "Move");
    }
    tt_session_set_mode(driver->session, TT_MODE_PREVIEW);
    driver_settle();
    preview_tap(driver, 200, 300);
    GtkWidget *list =
        driver_find_type(driver_find(preview_get_panel(driver), "hit-test"), GTK_TYPE_LIST_VIEW);
    scroll_to(list, 1);
    preview_tap(driver, 200, 550);
    preview_wait_for_row(driver, "front", "hit");
    preview_wait_for_row(driver, "window", "front");
}

static void expect_text_in_focus(GtkRoot *window, GParamSpec *property, guint *count) {
    GtkWidget *focus = gtk_root_get_focus(window);
    if (!focus || !GTK_IS_LIST_VIEW(gtk_widget_get_parent(focus)))
        return;
    g_assert_nonnull(gtk_widget_get_first_child(gtk_widget_get_first_child(focus)));
    ++*count;
}

static void test_focused_row_is_filled(Driver *driver) {
    GtkWidget *list = driver_find_type(show_problems(driver), GTK_TYPE_LIST_VIEW);
    guint count = 0;
    gtk_widget_grab_focus(gtk_widget_get_first_child(list));
    g_signal_connect_after(driver->root, "notify::focus-widget", G_CALLBACK(expect_text_in_focus),
                           &count);
    driver_key("Down Page_Down Page_Down End Page_Up Up Home");
    g_signal_handlers_disconnect_by_data(driver->root, &count);
    g_assert_cmpuint(count, >=, 5);
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    driver_add("/long-lists/outline", test_outline);
    driver_add("/long-lists/click-does-not-scroll", test_click_does_not_scroll);
    driver_add("/long-lists/problems-follow-edits", test_problems_follow_edits);
    driver_add("/long-lists/problems-shrink", test_problems_shrink);
    driver_add("/long-lists/trace-shrinks", test_trace_shrinks);
    driver_add("/long-lists/focused-row-is-filled", test_focused_row_is_filled);
    return g_test_run();
}
