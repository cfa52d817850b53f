#include "driver.h"
#include "problems/problems.h"

static const char covered[] =
    "{'taptrace':1,'windows':[{'id':'window','frame':[0,0,390,844],'subviews':["
    "{'id':'close','class':'UIButton','text':'x','frame':[340,60,24,24]},"
    "{'id':'<b>pay&go','class':'UIButton','text':'Pay','frame':[20,700,350,50]},"
    "{'id':'veil','frame':[0,600,390,244]}]}]}";

static GtkWidget *open_problems(void) {
    driver_click_text(NULL, "Problems");
    return driver_find_type(NULL, TT_TYPE_PROBLEMS);
}

static guint get_badge(GtkWidget *problems) {
    GtkWidget *place = gtk_widget_get_parent(problems);
    AdwViewStack *sidebar = ADW_VIEW_STACK(gtk_widget_get_parent(place));
    return adw_view_stack_page_get_badge_number(adw_view_stack_get_page(sidebar, place));
}

static void test_follows_edits(Driver *driver) {
    GtkWidget *problems = open_problems();
    driver_wait_for_text(problems, "No Problems Found");
    driver_screenshot("problems-none");
    driver_load(driver, covered);
    driver_wait_for_text(problems, "No touch reaches <b>pay&go: veil is in front and takes them.");
    g_assert_true(driver_shows(problems, "2 warnings"));
    g_assert_true(driver_shows(problems, "1 note"));
    g_assert_cmpuint(get_badge(problems), ==, 3);
    driver_screenshot("problems");

    tt_session_edit(driver->session,
                    tt_edit_set("veil", TT_PROP_HIDDEN, TT_VALUE(BOOL, boolean, true)), "Hide");
    driver_wait_for_text(problems, "0 warnings");
    g_assert_false(driver_shows(problems, "No touch reaches"));
    g_assert_cmpuint(get_badge(problems), ==, 1);
    driver_key("ctrl+z");
    driver_wait_for_text(problems, "2 warnings");
}

static void test_click_plays_the_touch(Driver *driver) {
    driver_load(driver, covered);
    GtkWidget *problems = open_problems();
    driver_wait_for_text(problems, "2 warnings");
    driver_click_text(problems, "Invisible cover");
    g_assert_true(tt_session_is_selected(driver->session, "veil"));
    g_assert_cmpint(tt_session_get_mode(driver->session), ==, TT_MODE_PREVIEW);
    const TtOutcome *outcome;
    DRIVER_WAIT((outcome = tt_session_get_outcome(driver->session)) && outcome->verdict);
    g_assert_cmpstr(outcome->verdict->target, ==, "<b>pay&go");
    g_assert_cmpstr(tt_trace_get_first_touch(outcome->trace)->view, ==, "veil");
    driver_screenshot("problems-played");
}

/* The button shows only while a check is slow, which no test can count on; this is its action. */
static void test_stop(Driver *driver) {
    GtkWidget *problems = open_problems();
    driver_load(driver, covered);
    gtk_widget_activate_action(problems, "problems.stop", NULL);
    driver_wait_for_text(problems, "Checking Stopped");
    tt_session_edit(driver->session, tt_edit_remove("close"), "Delete");
    g_assert_false(tt_problems_is_busy(TT_PROBLEMS(problems)));
    driver_click_text(problems, "Check Again");
    driver_wait_for_text(problems, "2 warnings");
    g_assert_cmpuint(get_badge(problems), ==, 2);
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    driver_add("/problems/follows-edits", test_follows_edits);
    driver_add("/problems/click-plays-the-touch", test_click_plays_the_touch);
    driver_add("/problems/stop", test_stop);
    return g_test_run();
}
