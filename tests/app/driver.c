/* A window for each test, and waiting. */
#include "driver.h"

#include "io/layout-json.h"
#include "settings.h"

#include <locale.h>

#define PATIENCE_SECONDS 60

typedef struct {
    void (*test)(Driver *driver);
    bool at_start;
} Case;

static TtApp *app;

void driver_init(int *argc, char ***argv) {
    g_test_init(argc, argv, NULL);
    if (g_strcmp0(g_getenv("GTK_A11Y"), "test") != 0)
        g_error("Run this test through tests/app/with-display.");
    setlocale(LC_ALL, "");
    g_autoptr(GSettings) settings = tt_settings_new(TT_APP_PROGRAM);
    g_assert_nonnull(settings);
    app = tt_app_new(settings, G_APPLICATION_NON_UNIQUE);
    g_assert_true(g_application_register(G_APPLICATION(app), NULL, NULL));
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
                 FALSE, "gtk-double-click-time", 1, "gtk-long-press-time", 600000, NULL);
}

gint64 driver_get_deadline(void) {
    return g_get_monotonic_time() + PATIENCE_SECONDS * G_USEC_PER_SEC;
}

static gboolean wake(gpointer data) {
    return G_SOURCE_CONTINUE;
}

void driver_wait_step(gint64 deadline, const char *place, const char *what) {
    if (g_get_monotonic_time() > deadline) {
        g_autofree char *text = driver_dup_text(NULL);
        g_printerr("The windows show:\n%s\n", text);
        driver_screenshot("timeout");
        g_error("%s: waited in vain for: %s", place, what);
    }
    guint alarm = g_timeout_add(20, wake, NULL);
    g_main_context_iteration(NULL, TRUE);
    g_source_remove(alarm);
}

/* Bounded, as work that is cut into idle slices may go on for long. */
static void drain(void) {
    gdk_display_sync(gdk_display_get_default());
    for (int i = 0; i < 2000 && g_main_context_iteration(NULL, FALSE); i++)
        continue;
}

static void wait_for_frame(void) {
    GtkWidget *top = driver_get_top_window();
    if (!top)
        return;
    g_autoptr(GtkWidget) window = g_object_ref(top);
    g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(window));
    gint64 frame = gdk_frame_clock_get_frame_counter(clock);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    DRIVER_WAIT(gdk_frame_clock_get_frame_counter(clock) > frame || !gtk_widget_get_mapped(window));
}

void driver_settle(void) {
    drain();
    wait_for_frame();
    drain();
}

static bool is_at_rest(GdkFrameClock *clock) {
    const gint64 frame = gdk_frame_clock_get_frame_counter(clock);
    g_usleep(G_USEC_PER_SEC / 5);
    drain();
    return gdk_frame_clock_get_frame_counter(clock) == frame;
}

void driver_wait_for_rest(Driver *driver) {
    DRIVER_WAIT(is_at_rest(gtk_widget_get_frame_clock(driver->root)));
}

void driver_load(Driver *driver, const char *json) {
    g_autofree char *text = g_strdup(json);
    g_autoptr(GError) error = NULL;
    if (!strchr(text, '"'))
        g_strdelimit(text, "'", '"');
    TtLayout *layout = tt_layout_from_json(text, -1, "test", NULL, &error);
    g_assert_no_error(error);
    tt_document_replace(driver->document, layout, NULL);
    driver_settle();
}

const TtView *driver_get_view(Driver *driver, const char *id) {
    return tt_layout_find_view(tt_document_get_layout(driver->document), id);
}

static void close_all_windows(void) {
    for (GtkWidget *window; (window = driver_get_top_window());)
        gtk_window_destroy(GTK_WINDOW(window));
    drain();
}

static void run_case(gconstpointer data) {
    const Case *test_case = data;
    Driver driver = {.app = app, .window = tt_window_new(app)};
    driver.root = GTK_WIDGET(driver.window);
    driver.session = tt_window_get_session(driver.window);
    driver.document = tt_session_get_document(driver.session);
    if (!test_case->at_start)
        tt_document_replace(driver.document, NULL, NULL);
    gtk_window_set_default_size(GTK_WINDOW(driver.window), 1280, 800);
    gtk_window_present(GTK_WINDOW(driver.window));
    driver_settle();
    test_case->test(&driver);
    close_all_windows();
}

static void add_case(const char *path, Case test_case) {
    /* GLib never frees the data of a test that -p passes over. */
    static GSList *cases;
    cases = g_slist_prepend(cases, g_memdup2(&test_case, sizeof test_case));
    g_test_add_data_func(path, cases->data, run_case);
}

void driver_add(const char *path, void (*test)(Driver *driver)) {
    add_case(path, (Case){test, false});
}

void driver_add_at_start(const char *path, void (*test)(Driver *driver)) {
    add_case(path, (Case){test, true});
}
