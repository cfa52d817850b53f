/* From an empty window to a saved file, with nothing but real pointer and key events. */
#include "driver-inspector.h"
#include "driver-preview.h"
#include "scratch.h"

#include "canvas/canvas.h"
#include "io/layout-json.h"

/* A pointer moves in whole pixels, which at this zoom are more than a point. */
#define SLACK 3

static void drag_on_screen(TtPoint from, TtPoint to) {
    GtkWidget *canvas = driver_find_type(NULL, TT_TYPE_CANVAS);
    const TtTransform transform = tt_canvas_get_transform(TT_CANVAS(canvas));
    from = tt_transform_point(transform, from);
    to = tt_transform_point(transform, to);
    driver_drag(canvas, from.x, from.y, to.x, to.y);
}

static GtkWidget *get_control(const char *name) {
    driver_find_text(driver_find(NULL, "inspector"), name);
    return control(driver_find(NULL, "inspector"), name);
}

static void choose(const char *name, const char *item) {
    driver_choose(gtk_widget_get_parent(get_control(name)), item);
}

static void select_row(const char *id) {
    driver_click_text(driver_find(NULL, "outline-list"), id);
}

static void draw(const char *id, TtPoint from, TtPoint to) {
    driver_click_text(driver_find(NULL, "edit_tools"), "Draw a View");
    drag_on_screen(from, to);
    driver_enter(get_control("Id"), id);
}

static void expect_box(Driver *driver, const char *id, TtRect expected) {
    const TtRect box = tt_view_get_screen_box(driver_get_view(driver, id), TT_PLACE_MODEL);
    g_assert_cmpfloat_with_epsilon(box.x, expected.x, SLACK);
    g_assert_cmpfloat_with_epsilon(box.y, expected.y, SLACK);
    g_assert_cmpfloat_with_epsilon(box.width, expected.width, SLACK);
    g_assert_cmpfloat_with_epsilon(box.height, expected.height, SLACK);
}

static void draw_the_screen(Driver *driver) {
    driver_click_text(NULL, "New Layout");
    draw("card", (TtPoint){40, 100}, (TtPoint){320, 360});
    draw("knob", (TtPoint){70, 130}, (TtPoint){150, 210});
    g_assert_cmpstr(TT_ID(driver_get_view(driver, "knob")->parent), ==, "card");
    drag_on_screen((TtPoint){110, 170}, (TtPoint){130, 190});
    expect_box(driver, "knob", (TtRect){90, 150, 80, 80});
    drag_on_screen((TtPoint){170, 230}, (TtPoint){260, 290});
    expect_box(driver, "knob", (TtRect){90, 150, 170, 140});
    draw("ghost", (TtPoint){40, 520}, (TtPoint){150, 600});
    draw("veil", (TtPoint){230, 640}, (TtPoint){350, 740});
}

static void set_the_flags(Driver *driver) {
    driver_enter(get_control("Alpha"), "0");
    select_row("ghost");
    driver_click(get_control("Hidden"));
    draw("decor", (TtPoint){40, 660}, (TtPoint){150, 780});
    driver_click(get_control("User interaction enabled"));
    select_row("card");
    driver_click(get_control("Clips to bounds"));
    choose("Add Hit Rect", "A rectangle");
    driver_enter(get_control("Hit rect, Y"), "-50");
    g_assert_true(driver_get_view(driver, "card")->clips_to_bounds);
    choose("Attach", "Tap");
    driver_screenshot("journey-edit");
}

static void switch_to_preview(Driver *driver) {
    driver_click(driver_find(NULL, "preview_button"));
    g_assert_cmpint(tt_session_get_mode(driver->session), ==, TT_MODE_PREVIEW);
}

static void tap_and_read(Driver *driver) {
    switch_to_preview(driver);
    preview_tap(driver, 180, 70);
    preview_wait_for_row(driver, "card", "the point is in an extra hit rect");
    preview_tap(driver, 180, 220);
    preview_wait_for_row(driver, "veil", "its alpha is 0");
    preview_wait_for_row(driver, "ghost", "it is hidden");
    preview_wait_for_row(driver, "decor", "userInteractionEnabled is off");
    preview_wait_for_row(driver, "knob", "no subview answered");
    driver_screenshot("journey-hit-test");

    GtkWidget *chain = preview_show_page(driver, "Chain");
    driver_wait_for_text(chain, "appDelegate");
    g_autofree char *text = driver_dup_text(chain);
    g_assert_true(g_regex_match_simple("^knob$.*^card$.*^window$.*^application$", text,
                                       G_REGEX_DOTALL | G_REGEX_MULTILINE, 0));
    preview_show_page(driver, "Gestures");
    preview_wait_for_row(driver, "tap", "ended");
}

static void decline_the_tap(Driver *driver) {
    driver_click(driver_find(NULL, "edit_button"));
    select_row("tap");
    choose("Add Rule to shouldReceiveTouch", "Ignore Subviews");
    switch_to_preview(driver);
    preview_tap(driver, 180, 220);
    preview_show_page(driver, "Gestures");
    preview_wait_for_row(driver, "tap", "shouldReceiveTouch for knob: false");
    preview_wait_for_row(driver, "knob", "touchesEnded");
    driver_screenshot("journey-declined");
}

static void save_and_reopen(Driver *driver) {
    GFile *file = scratch_file("journey.taptrace.json", NULL);
    g_autofree char *before = tt_layout_to_json(tt_document_get_layout(driver->document));
    driver_key("ctrl+s");
    scratch_choose(file);
    g_assert_cmpstr(scratch_read(file), ==, before);
    driver_key("ctrl+n");
    g_assert_null(driver_get_view(driver, "card"));
    driver_key("ctrl+o");
    scratch_choose(file);
    DRIVER_WAIT(driver_get_view(driver, "card"));
    g_autofree char *after = tt_layout_to_json(tt_document_get_layout(driver->document));
    g_assert_cmpstr(after, ==, before);
}

static void test_journey(Driver *driver) {
    draw_the_screen(driver);
    set_the_flags(driver);
    tap_and_read(driver);
    decline_the_tap(driver);
    save_and_reopen(driver);
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    driver_add_at_start("/journey/draw-tap-save-reopen", test_journey);
    return g_test_run();
}
