#include "driver-canvas.h"

#include "outline/outline.h"
#include "outline/row.h"

static const char SCREEN[] =
    "{'taptrace': 1, 'windows': [{'id': 'window', 'frame': [0, 0, 390, 844], 'subviews': ["
    " {'id': 'list', 'class': 'UITableView', 'frame': [0, 100, 390, 600],"
    "  'controller': {'id': 'nav', 'class': 'UINavigationController'}},"
    " {'id': 'photo', 'class': 'UIImageView', 'frame': [20, 20, 60, 60], 'hidden': true,"
    "  'gestureRecognizers': [{'id': 'tap', 'type': 'tap', 'delegate': {}}]},"
    " {'id': 'bar', 'frame': [0, 761, 390, 83], 'clipsToBounds': true, 'extraHitRects': ['plus'],"
    "  'uncertain': ['frame-estimated'], 'subviews': ["
    "  {'id': 'plus', 'class': 'UIButton', 'text': '<b>Größe</b> & co',"
    "   'frame': [163, -30, 64, 64]}]}]}]}";

static GtkWidget *get_list(void) {
    return driver_find(NULL, "outline-list");
}

static GtkWidget *get_row(const char *title) {
    return gtk_widget_get_ancestor(driver_find_text(get_list(), title), TT_TYPE_OUTLINE_ROW);
}

static bool lists(const char *title) {
    g_autofree char *line = g_strconcat(title, "\n", NULL);
    return driver_shows(get_list(), line);
}

static void expect_subviews(Driver *driver, const char *parent, const char *expected) {
    const TtView *view = driver_get_view(driver, parent);
    g_autoptr(GString) ids = g_string_new(NULL);
    for (guint i = 0; i < tt_view_count_subviews(view); i++)
        g_string_append_printf(ids, "%s%s", i > 0 ? " " : "", TT_ID(tt_view_get_subview(view, i)));
    g_assert_cmpstr(ids->str, ==, expected);
}

static void test_rows_and_badges(Driver *driver) {
    driver_load(driver, SCREEN);
    static const char *const titles[] = {"window", "nav", "list.pan", "list.pop", "tap", "plus"};
    for (guint i = 0; i < G_N_ELEMENTS(titles); i++)
        g_assert_true(lists(titles[i]));
    g_assert_true(driver_shows(get_row("plus"), "<b>Größe</b> & co"));
    driver_find_text(get_row("photo"), "Hidden");
    driver_find_text(get_row("photo"), "User interaction is off");
    driver_find_text(get_row("tap"), "Has a delegate");
    driver_find_text(get_row("bar"), "Clips to bounds");
    driver_find_text(get_row("bar"), "Its frame is an estimate.");
    tt_session_edit(driver->session,
                    tt_edit_set("plus", TT_PROP_ALPHA, TT_VALUE(NUMBER, number, 0.01)), "Fade");
    driver_find_text(get_row("plus"), "Too transparent to be touched");
    driver_screenshot("outline");
}

static void test_selection(Driver *driver) {
    driver_load(driver, SCREEN);
    driver_click(get_row("bar"));
    ASSERT_SELECTED(driver, "bar");
    driver_key_down("ctrl");
    driver_click(get_row("photo"));
    driver_key_up("ctrl");
    ASSERT_SELECTED(driver, "bar photo");

    driver_click(driver_find(get_row("bar"), "outline-arrow"));
    g_assert_false(lists("plus"));
    ASSERT_SELECTED(driver, "bar photo");
    tt_session_select(driver->session, "plus");
    GtkWidget *holder = gtk_widget_get_parent(get_row("plus"));
    g_assert_true(gtk_widget_get_state_flags(holder) & GTK_STATE_FLAG_SELECTED);
}

static void test_keys(Driver *driver) {
    driver_load(driver, SCREEN);
    driver_click(get_row("bar"));
    driver_key("Down");
    ASSERT_SELECTED(driver, "plus");
    driver_key("Left Left");
    ASSERT_SELECTED(driver, "bar");
    g_assert_false(lists("plus"));
    driver_key("Right Right alt+Left");
    expect_subviews(driver, "window", "list photo bar plus");
    g_assert_cmpfloat(driver_get_view(driver, "plus")->frame.y, ==, 731);
    driver_key("alt+Up alt+Right");
    expect_subviews(driver, "photo", "plus");
    driver_key("Delete");
    g_assert_null(driver_get_view(driver, "plus"));
    ASSERT_SELECTED(driver, "photo");
    driver_key("ctrl+d");
    g_assert_cmpuint(tt_view_count_subviews(driver_get_view(driver, "window")), ==, 4);
}

/* `share` is how far down the target's row the drop is. */
static void drag_row(const char *title, const char *target, double share) {
    graphene_rect_t from, to;
    g_assert_true(gtk_widget_compute_bounds(get_row(title), get_list(), &from));
    g_assert_true(gtk_widget_compute_bounds(get_row(target), get_list(), &to));
    driver_drag(get_list(), 150, (double)from.origin.y + 10, 170,
                (double)to.origin.y + share * (double)to.size.height);
}

static void test_drag(Driver *driver) {
    driver_load(driver, SCREEN);
    drag_row("plus", "list", 0.5);
    expect_subviews(driver, "list", "plus");
    g_assert_cmpfloat(driver_get_view(driver, "plus")->frame.y, ==, 631);
    drag_row("bar", "list", 0.1);
    expect_subviews(driver, "window", "bar list photo");
    drag_row("list", "plus", 0.5);
    expect_subviews(driver, "window", "bar list photo");
    drag_row("tap", "bar", 0.5);
    g_assert_cmpuint(tt_view_count_recognizers(driver_get_view(driver, "bar")), ==, 1);

    tt_session_select(driver->session, "photo");
    tt_session_toggle_selected(driver->session, "plus");
    drag_row("photo", "bar", 0.5);
    expect_subviews(driver, "bar", "plus photo");
    driver_key("ctrl+z");
    expect_subviews(driver, "bar", "");
}

static void rename_to(const char *text) {
    driver_find(NULL, "outline-rename");
    driver_type(text);
    driver_screenshot("outline-rename");
    driver_key("Return");
}

static void test_rename(Driver *driver) {
    driver_load(driver, SCREEN);
    driver_double_click(get_row("list"));
    rename_to("feed");
    g_assert_true(lists("feed.pan"));
    ASSERT_SELECTED(driver, "feed");

    driver_key("F2");
    rename_to("bar");
    g_assert_true(driver_shows(driver_find_type(NULL, GTK_TYPE_POPOVER), "“bar”"));
    driver_key("Escape");

    driver_right_click(get_row("bar"));
    driver_screenshot("outline-menu");
    driver_click_text(NULL, "Rename…");
    rename_to("Tab bar");
    g_assert_cmpstr(TT_OBJECT(driver_get_view(driver, "bar"))->name, ==, "Tab bar");
    g_assert_true(lists("Tab bar"));
}

static void test_search(Driver *driver) {
    driver_load(driver, SCREEN);
    driver_enter(driver_find(NULL, "outline-search"), "button GR");
    ASSERT_SELECTED(driver, "plus");
    g_assert_true(lists("bar"));
    g_assert_false(lists("photo"));
    driver_key("Delete");
    g_assert_false(lists("plus"));
    driver_key("ctrl+z");
    g_assert_true(lists("plus"));
    driver_enter(driver_find(NULL, "outline-search"), "zebra");
    driver_wait_for_text(NULL, "Nothing matches.");
    driver_key("Escape");
    DRIVER_WAIT(lists("photo"));
}

static bool is_in_sight(const char *title) {
    graphene_rect_t box;
    const graphene_rect_t sight = GRAPHENE_RECT_INIT(0, 0, gtk_widget_get_width(get_list()),
                                                     gtk_widget_get_height(get_list()));
    return gtk_widget_compute_bounds(driver_find_text(get_list(), title), get_list(), &box) &&
           box.size.width > 0 && graphene_rect_contains_rect(&sight, &box);
}

static void test_thirty_levels(Driver *driver) {
    g_autofree char *parent = g_strdup("window");
    for (int level = 1; level <= 30; level++) {
        char *id = g_strdup_printf("level%d", level);
        tt_session_edit(driver->session,
                        tt_edit_insert(parent, -1, TT_OBJECT(tt_view_new(id, NULL, NULL))), "Add");
        g_free(parent);
        parent = id;
    }
    driver_resize(driver, 1024, 600);
    tt_session_select(driver->session, "level30");
    DRIVER_WAIT(is_in_sight("level30") && is_in_sight("level29"));
    driver_screenshot("outline-deep");
    tt_session_select(driver->session, "level1");
    DRIVER_WAIT(is_in_sight("level1"));
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    driver_add("/outline/rows-and-badges", test_rows_and_badges);
    driver_add("/outline/selection", test_selection);
    driver_add("/outline/keys", test_keys);
    driver_add("/outline/drag", test_drag);
    driver_add("/outline/rename", test_rename);
    driver_add("/outline/search", test_search);
    driver_add("/outline/thirty-levels", test_thirty_levels);
    return g_test_run();
}
