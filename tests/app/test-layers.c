#include "canvas/brush.h"
#include "driver-canvas.h"
#include "layers/layers.h"

#define TAP ((TtPoint){195, 420})

static void load(Driver *driver) {
    driver_load(driver, "{'taptrace': 1, 'windows': [{'id': 'window', 'frame': [0, 0, 390, 844],"
                        " 'subviews': ["
                        "  {'id': 'title', 'class': 'UILabel', 'text': 'Basket',"
                        "   'frame': [20, 60, 350, 40]},"
                        "  {'id': 'pay', 'class': 'UIButton', 'text': 'Pay',"
                        "   'frame': [95, 400, 200, 50], 'backgroundColor': '#007aff'},"
                        "  {'id': 'cover', 'name': '<cover>', 'frame': [0, 300, 390, 544]}]}]}");
}

static TtLayers *show_layers(Driver *driver) {
    g_assert_true(gtk_widget_is_sensitive(driver_find(NULL, "reach_toggle")));
    driver_click_text(driver_find(NULL, "layers_toggle"), "Layers");
    g_assert_false(gtk_widget_is_sensitive(driver_find(NULL, "reach_toggle")));
    return TT_LAYERS(driver_find_type(driver->root, TT_TYPE_LAYERS));
}

static TtPoint locate(TtLayers *layers, const char *id, TtPoint point) {
    TtPoint located;
    g_assert_true(tt_layers_locate(layers, id, point, &located));
    return located;
}

static double get_gap(TtLayers *layers) {
    return locate(layers, "cover", TAP).x - locate(layers, "pay", TAP).x;
}

static void test_a_clear_cover_shows(Driver *driver) {
    load(driver);
    driver_key("ctrl+r");
    canvas_click(driver, TAP.x, TAP.y);
    DRIVER_WAIT(tt_session_get_outcome(driver->session));
    TtLayers *layers = show_layers(driver);

    driver_wait_for_text(GTK_WIDGET(layers),
                         "“<cover>”, which is clear, took the tap. The target is “pay”.");
    g_assert_cmpfloat(get_gap(layers), >, 30);
    g_assert_cmphex(widget_get_pixel(GTK_WIDGET(layers), locate(layers, "cover", TAP)), ==,
                    TT_INK_GUIDE);
    driver_screenshot("layers-cover");
}

static void test_an_edit_takes_the_tap_away(Driver *driver) {
    load(driver);
    driver_key("ctrl+r");
    canvas_click(driver, TAP.x, TAP.y);
    DRIVER_WAIT(tt_session_get_outcome(driver->session));
    GtkWidget *layers = GTK_WIDGET(show_layers(driver));
    driver_key("ctrl+e");
    driver_wait_for_text(layers, "took the tap");

    tt_session_edit(driver->session,
                    tt_edit_set("cover", TT_PROP_HIDDEN, TT_VALUE(BOOL, boolean, true)), "Hide");
    DRIVER_WAIT(!driver_shows(layers, "took the tap"));
    driver_key("ctrl+r");
    driver_wait_for_text(layers, "“pay” took the tap");
}

static void test_neighbours_share_a_level(Driver *driver) {
    load(driver);
    TtLayers *layers = show_layers(driver);
    g_assert_cmpfloat(locate(layers, "title", TAP).x, ==, locate(layers, "pay", TAP).x);
    g_assert_cmpfloat(locate(layers, "window", TAP).x, <, locate(layers, "pay", TAP).x);
}

static void test_turning(Driver *driver) {
    load(driver);
    TtLayers *layers = show_layers(driver);
    double gap = get_gap(layers);

    driver_drag(GTK_WIDGET(layers), 400, 200, 100, 200);
    g_assert_cmpfloat(get_gap(layers), <, 0);
    ASSERT_SELECTED(driver, "");
    driver_key("Home");
    g_assert_cmpfloat(get_gap(layers), ==, gap);
    driver_key("Left Left");
    g_assert_cmpfloat(get_gap(layers), <, gap);
    g_assert_false(tt_document_is_modified(driver->document));
}

static void test_selecting(Driver *driver) {
    load(driver);
    TtLayers *layers = show_layers(driver);
    TtPoint button = locate(layers, "pay", (TtPoint){280, 425});
    TtPoint cover = locate(layers, "cover", (TtPoint){370, 800});

    driver_click_at(GTK_WIDGET(layers), button.x, button.y);
    ASSERT_SELECTED(driver, "pay");
    driver_click_at(GTK_WIDGET(layers), cover.x, cover.y);
    ASSERT_SELECTED(driver, "cover");
    driver_key("Page_Down");
    ASSERT_SELECTED(driver, "pay");

    tt_session_edit(driver->session, tt_edit_remove("cover"), "Delete");
    g_assert_false(tt_layers_locate(layers, "cover", TAP, &cover));
    driver_key("ctrl+l");
    g_assert_true(gtk_widget_is_focus(GTK_WIDGET(canvas_get(driver))));
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    driver_add("/layers/a-clear-cover-shows", test_a_clear_cover_shows);
    driver_add("/layers/an-edit-takes-the-tap-away", test_an_edit_takes_the_tap_away);
    driver_add("/layers/neighbours-share-a-level", test_neighbours_share_a_level);
    driver_add("/layers/turning", test_turning);
    driver_add("/layers/selecting", test_selecting);
    return g_test_run();
}
