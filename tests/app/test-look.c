/*
 * In every state the window fits the smallest screen, and comes to rest. With TT_SCREENSHOTS it is
 * there to look at.
 */
#include "scratch.h"

#define LEAST_WIDTH 1024
#define LEAST_HEIGHT 600

static void expect_fit(Driver *driver, const char *state) {
    GtkRequisition least;
    driver_settle();
    driver_wait_for_rest(driver);
    gtk_widget_get_preferred_size(driver->root, &least, NULL);
    g_assert_cmpint(least.width, <=, LEAST_WIDTH);
    g_assert_cmpint(least.height, <=, LEAST_HEIGHT);
    const bool dark = adw_style_manager_get_dark(adw_style_manager_get_default());
    g_autofree char *name = g_strdup_printf("look-%s-%s", dark ? "dark" : "light", state);
    driver_screenshot(name);
}

static void walk_through(Driver *driver, const char *style) {
    TtFiles *files = tt_window_get_files(driver->window);
    g_action_group_activate_action(G_ACTION_GROUP(driver->app), "style",
                                   g_variant_new_string(style));
    driver_resize(driver, LEAST_WIDTH, LEAST_HEIGHT);
    expect_fit(driver, "welcome");

    tt_files_open_example(files, "raised-tab-button");
    DRIVER_WAIT(!tt_files_is_opening(files));
    const TtScenario *scenario = tt_document_get_layout(driver->document)->scenarios->pdata[0];
    tt_session_play(driver->session, scenario->steps, scenario->target);
    DRIVER_WAIT(tt_session_get_outcome(driver->session));
    expect_fit(driver, "preview");
    driver_key("ctrl+e");
    tt_session_select(driver->session, scenario->target);
    expect_fit(driver, "edit");

    driver_resize(driver, 1440, 900);
    expect_fit(driver, "edit-large");
    tt_session_play(driver->session, scenario->steps, scenario->target);
    driver_click_text(NULL, "Problems");
    expect_fit(driver, "preview-large");

    driver_resize(driver, LEAST_WIDTH, LEAST_HEIGHT);
    g_autofree char *stem = g_strnfill(200, 'w');
    scratch_open(driver, scratch_file(stem, SCRATCH_DUMP));
    expect_fit(driver, "import");
}

static void test_light(Driver *driver) {
    walk_through(driver, "light");
}

static void test_dark(Driver *driver) {
    walk_through(driver, "dark");
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    driver_add_at_start("/look/light", test_light);
    driver_add_at_start("/look/dark", test_dark);
    return g_test_run();
}
