/* Makes each panel and puts it in its place. */
#include "window-panels.h"

#include "canvas/bars.h"
#include "import/inlet.h"
#include "import/remarks.h"
#include "import/screens.h"
#include "inspector/inspector.h"
#include "layers/layers.h"
#include "outline/outline.h"
#include "preview/marks.h"
#include "preview/panel.h"
#include "preview/tools.h"
#include "problems/problems.h"
#include "reach/reach-overlay.h"
#include "scenarios/scenarios.h"

static TtCanvas *add_canvas(const TtWindowPlaces *places, TtSession *session) {
    TtCanvas *canvas = tt_canvas_new(session);
    gtk_widget_insert_action_group(GTK_WIDGET(places->window), "canvas",
                                   tt_canvas_get_actions(canvas));
    adw_bin_set_child(places->canvas, GTK_WIDGET(canvas));
    adw_bin_set_child(places->edit_tools, tt_canvas_new_tool_bar(canvas));
    adw_bin_set_child(places->zoom, tt_canvas_new_zoom_control(canvas));
    return canvas;
}

static void add_layers(const TtWindowPlaces *places, TtSession *session) {
    adw_bin_set_child(places->layers, GTK_WIDGET(tt_layers_new(session)));
    adw_bin_set_child(places->layers_toggle, tt_layers_new_toggle(places->stage));
}

/* The map lies on the canvas, which Layers takes the place of. */
static void follow_stage(GtkStack *stage, GParamSpec *property, GtkWidget *reach_toggle) {
    gtk_widget_set_sensitive(reach_toggle,
                             g_strcmp0(gtk_stack_get_visible_child_name(stage), "canvas") == 0);
}

static void add_reach_map(const TtWindowPlaces *places, TtSession *session, TtCanvas *canvas) {
    adw_bin_set_child(places->reach_toggle, tt_reach_overlay_new(session, canvas));
    g_signal_connect_object(places->stage, "notify::visible-child", G_CALLBACK(follow_stage),
                            places->reach_toggle, G_CONNECT_DEFAULT);
}

static void add_inspector(const TtWindowPlaces *places, TtSession *session) {
    adw_bin_set_child(places->inspector, tt_inspector_new(session));
}

static void add_preview(const TtWindowPlaces *places, TtSession *session, TtCanvas *canvas) {
    g_autoptr(TtPlayer) player = tt_player_new(session);
    tt_marks_attach(player, canvas);
    adw_bin_set_child(places->preview_tools,
                      tt_preview_tools_new(player, tt_pointer_attach(player, canvas)));
    adw_bin_set_child(places->preview, tt_preview_panel_new(player));
}

static void add_outline(const TtWindowPlaces *places, TtSession *session) {
    adw_bin_set_child(places->outline, GTK_WIDGET(tt_outline_new(session)));
}

static void add_problems(const TtWindowPlaces *places, TtSession *session) {
    adw_bin_set_child(places->problems, tt_problems_new(session, places->problems_page));
}

static void add_scenarios(const TtWindowPlaces *places, TtSession *session) {
    adw_bin_set_child(places->scenarios, tt_scenarios_new(session, places->scenarios_page));
}

static void add_import(const TtWindowPlaces *places, TtSession *session) {
    TtScreens *screens = tt_screens_new(session, places->files);
    adw_bin_set_child(places->screens, GTK_WIDGET(screens));
    gtk_box_append(places->header_extras, tt_screens_get_toggle(screens));
    gtk_box_append(places->header_extras, GTK_WIDGET(tt_remarks_button_new(session)));
    tt_inlet_attach(places->window, session, places->files);
}

void tt_window_add_panels(const TtWindowPlaces *places, TtSession *session) {
    TtCanvas *canvas = add_canvas(places, session);
    add_layers(places, session);
    add_reach_map(places, session, canvas);
    add_inspector(places, session);
    add_preview(places, session, canvas);
    add_outline(places, session);
    add_problems(places, session);
    add_scenarios(places, session);
    add_import(places, session);
}
