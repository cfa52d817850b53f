/* Real events, which xdotool sends through the X server. */
#include "driver.h"

#include <gdk/x11/gdkx.h>
#include <math.h>

#define DRAG_STEPS 4
#define ENDLESS_MS 600000

static void note_exit(GObject *process, GAsyncResult *result, gpointer done) {
    g_autoptr(GError) error = NULL;
    g_subprocess_wait_check_finish(G_SUBPROCESS(process), result, &error);
    g_assert_no_error(error);
    *(bool *)done = true;
}

/* Inheriting the descriptors lets GLib spawn without a fork, which a sanitized process pays for. */
static GSubprocess *spawn(const char *const *argv) {
    g_autoptr(GError) error = NULL;
    GSubprocess *process = g_subprocess_newv(argv, G_SUBPROCESS_FLAGS_INHERIT_FDS, &error);
    g_assert_no_error(error);
    return process;
}

static void run(const char *const *argv) {
    bool done = false;
    gdk_display_sync(gdk_display_get_default());
    g_autoptr(GSubprocess) process = spawn(argv);
    g_subprocess_wait_check_async(process, NULL, note_exit, &done);
    DRIVER_WAIT(done);
    driver_settle();
}

G_GNUC_PRINTF(1, 2) static void xdotool(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *words = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *line = g_strconcat("xdotool ", words, NULL);
    g_auto(GStrv) argv = g_strsplit(line, " ", -1);
    run((const char *const *)argv);
}

static unsigned long get_xid(GtkWidget *widget) {
    return gdk_x11_surface_get_xid(gtk_native_get_surface(gtk_widget_get_native(widget)));
}

static void point_then(GtkWidget *widget, double x, double y, const char *commands) {
    GtkNative *native = gtk_widget_get_native(widget);
    graphene_point_t point;
    double left = 0, top = 0;
    g_assert_true(gtk_widget_compute_point(widget, GTK_WIDGET(native),
                                           &GRAPHENE_POINT_INIT((float)x, (float)y), &point));
    gtk_native_get_surface_transform(native, &left, &top);
    xdotool("mousemove --window %lu -- %ld %ld%s%s", get_xid(widget),
            lround((double)point.x + left), lround((double)point.y + top), *commands ? " " : "",
            commands);
}

void driver_resize(Driver *driver, int width, int height) {
    gtk_window_set_default_size(GTK_WINDOW(driver->window), width, height);
    xdotool("windowsize %lu %d %d", get_xid(driver->root), width, height);
    driver_settle();
}

static bool scroll_to(GtkAdjustment *adjustment, double start, double length) {
    double value = gtk_adjustment_get_value(adjustment);
    double page = gtk_adjustment_get_page_size(adjustment);
    if (start < 0 || start + length > page)
        gtk_adjustment_set_value(adjustment, value + start + (length - page) / 2);
    return fabs(gtk_adjustment_get_value(adjustment) - value) >= 1;
}

void driver_scroll_into_view(GtkWidget *widget) {
    for (GtkWidget *outer = widget; outer && !GTK_IS_NATIVE(outer);) {
        graphene_rect_t box;
        outer = gtk_widget_get_parent(outer);
        if (!GTK_IS_SCROLLED_WINDOW(outer) || !gtk_widget_compute_bounds(widget, outer, &box))
            continue;
        GtkScrolledWindow *scroller = GTK_SCROLLED_WINDOW(outer);
        bool across = scroll_to(gtk_scrolled_window_get_hadjustment(scroller), (double)box.origin.x,
                                (double)box.size.width);
        if (scroll_to(gtk_scrolled_window_get_vadjustment(scroller), (double)box.origin.y,
                      (double)box.size.height) ||
            across)
            driver_settle();
    }
}

static bool is_laid_out(GtkWidget *widget) {
    return gtk_widget_get_mapped(widget) && gtk_widget_get_allocated_width(widget) > 0 &&
           gdk_surface_get_mapped(gtk_native_get_surface(gtk_widget_get_native(widget)));
}

static TtPoint aim_at(GtkWidget *widget) {
    g_autoptr(GtkWidget) kept = g_object_ref(widget);
    driver_settle();
    DRIVER_WAIT(is_laid_out(kept));
    driver_scroll_into_view(widget);
    return (TtPoint){gtk_widget_get_width(widget) / 2.0, gtk_widget_get_height(widget) / 2.0};
}

void driver_move_to(GtkWidget *widget, double x, double y) {
    point_then(widget, x, y, "");
}

void driver_click_at(GtkWidget *widget, double x, double y) {
    point_then(widget, x, y, "mousedown 1 mouseup 1");
}

void driver_double_tap_at(GtkWidget *widget, double x, double y) {
    point_then(widget, x, y, "mousedown 1 mouseup 1 mousedown 1 mouseup 1");
}

static void set_double_click_time(int milliseconds) {
    g_object_set(gtk_settings_get_default(), "gtk-double-click-time", milliseconds, NULL);
}

/* GTK times a double click from the press that it last saw, with the setting of that moment. */
void driver_double_click_at(GtkWidget *widget, double x, double y) {
    set_double_click_time(ENDLESS_MS);
    driver_click_at(widget, x, y);
    set_double_click_time(1);
    xdotool("mousedown 1 mouseup 1");
}

static void forget_clicks(GtkWidget *widget) {
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GtkEventController) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_GESTURE_CLICK(controller))
            gtk_event_controller_reset(controller);
    }
}

/* A list box drops a press that outlasts the double-click time, which here is 1 ms. */
static void click_in_list_box(GtkWidget *list, GtkWidget *widget, TtPoint point) {
    g_autoptr(GtkWidget) kept = g_object_ref(list);
    set_double_click_time(ENDLESS_MS);
    driver_click_at(widget, point.x, point.y);
    set_double_click_time(1);
    forget_clicks(kept);
}

void driver_click(GtkWidget *widget) {
    TtPoint middle = aim_at(widget);
    GtkWidget *list = gtk_widget_get_ancestor(widget, GTK_TYPE_LIST_BOX);
    if (list)
        click_in_list_box(list, widget, middle);
    else
        driver_click_at(widget, middle.x, middle.y);
}

void driver_click_text(GtkWidget *root, const char *text) {
    driver_find_text(root, text);
    driver_settle();
    driver_click(driver_find_text(root, text));
}

void driver_double_click(GtkWidget *widget) {
    TtPoint middle = aim_at(widget);
    driver_double_click_at(widget, middle.x, middle.y);
}

void driver_right_click(GtkWidget *widget) {
    TtPoint middle = aim_at(widget);
    point_then(widget, middle.x, middle.y, "mousedown 3 mouseup 3");
}

void driver_press(int button) {
    xdotool("mousedown %d", button);
}

void driver_release(int button) {
    xdotool("mouseup %d", button);
}

void driver_wheel(int notches) {
    xdotool("click --repeat %d --delay 1 %d", ABS(notches), notches > 0 ? 5 : 4);
}

void driver_drag(GtkWidget *widget, double from_x, double from_y, double to_x, double to_y) {
    point_then(widget, from_x, from_y, "mousedown 1");
    for (int step = 1; step <= DRAG_STEPS; step++)
        driver_move_to(widget, from_x + (to_x - from_x) * step / DRAG_STEPS,
                       from_y + (to_y - from_y) * step / DRAG_STEPS);
    driver_release(1);
}

/* There is no window manager to hand the focus to a dialog and back. */
static void focus_top_window(void) {
    GtkWidget *window = driver_get_top_window();
    Display *display = gdk_x11_display_get_xdisplay(gdk_display_get_default());
    XAutoRepeatOff(display);
    Window focused = 0;
    int revert = 0;
    XGetInputFocus(display, &focused, &revert);
    if (focused == get_xid(window))
        return;
    DRIVER_WAIT(is_laid_out(window));
    XSetInputFocus(display, get_xid(window), RevertToPointerRoot, CurrentTime);
    driver_settle();
}

void driver_key(const char *keys) {
    g_auto(GStrv) each = g_strsplit(keys, " ", -1);
    for (char **key = each; *key; key++) {
        focus_top_window();
        xdotool("key --delay 0 %s", *key);
    }
}

void driver_key_down(const char *key) {
    focus_top_window();
    xdotool("keydown %s", key);
}

void driver_key_up(const char *key) {
    xdotool("keyup %s", key);
}

void driver_type(const char *text) {
    focus_top_window();
    run((const char *const[]){"xdotool", "type", "--delay", "1", "--", text, NULL});
}

void driver_enter(GtkWidget *field, const char *text) {
    driver_click(GTK_IS_EDITABLE(field) ? driver_find_type(field, GTK_TYPE_TEXT) : field);
    driver_key("ctrl+a");
    if (*text)
        driver_type(text);
    else
        driver_key("BackSpace");
    driver_key("Return");
}

void driver_choose(GtkWidget *widget, const char *text) {
    driver_click(widget);
    driver_click_text(driver_find_type(widget, GTK_TYPE_POPOVER), text);
}

void driver_screenshot(const char *name) {
    const char *folder = g_getenv("TT_SCREENSHOTS");
    if (!folder)
        return;
    g_mkdir_with_parents(folder, 0755);
    g_autofree char *path = g_strdup_printf("%s/%s.png", folder, name);
    run((const char *const[]){"import", "-silent", "-window", "root", path, NULL});
}
