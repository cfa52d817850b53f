/*
 * Drives the real window, in the test's own process, with real pointer and key events.
 * Run a test through tests/app/with-display. Whatever waits fails the test after a minute.
 */
#pragma once

#include "window.h"

typedef struct {
    TtApp *app;
    TtWindow *window;
    GtkWidget *root; /* the window again */
    TtSession *session;
    TtDocument *document;
} Driver;

/* In place of g_test_init(); end main() with g_test_run(). */
void driver_init(int *argc, char ***argv);
/* The test gets a window of its own, 1280 by 800, in Edit, on a new layout. */
void driver_add(const char *path, void (*test)(Driver *driver));
/* The same, with the window as it is when the program starts. */
void driver_add_at_start(const char *path, void (*test)(Driver *driver));

/* Single quotes stand for double ones, unless the text has any of those. */
void driver_load(Driver *driver, const char *json);
/* The document's view with this id, or NULL. */
const TtView *driver_get_view(Driver *driver, const char *id);
void driver_resize(Driver *driver, int width, int height);

/* Waiting */

/* Runs the main loop until the condition holds. */
#define DRIVER_WAIT(condition)                                                                     \
    for (gint64 deadline_ = driver_get_deadline(); !(condition);)                                  \
    driver_wait_step(deadline_, G_STRLOC, #condition)

gint64 driver_get_deadline(void);
void driver_wait_step(gint64 deadline, const char *place, const char *what);
/* Handles the events sent so far and draws a frame. Everything that sends events ends with it. */
void driver_settle(void);
/* Waits until the window asks for no more frames: an idle one must not use the processor. */
void driver_wait_for_rest(Driver *driver);

/*
 * Finding. Only what is shown counts, though it may be scrolled out of sight. A NULL `root` is
 * every window, the topmost dialog first; popovers lie under the widgets that they belong to.
 */

typedef bool (*DriverMatch)(GtkWidget *widget, gconstpointer data);
/* These two do not wait, and may give NULL. */
GtkWidget *driver_search(GtkWidget *root, DriverMatch match, gconstpointer data);
GtkWidget *driver_search_name(GtkWidget *root, const char *name);
/* By gtk_widget_set_name(), or by its id in a template. */
GtkWidget *driver_find(GtkWidget *root, const char *name);
GtkWidget *driver_find_type(GtkWidget *root, GType type);
/* By a label's whole text, or else a tooltip or accessible label. An open popover comes first. */
GtkWidget *driver_find_text(GtkWidget *root, const char *text);
/* Whether a label or text field under `root` contains the text. */
bool driver_shows(GtkWidget *root, const char *text);
void driver_wait_for_text(GtkWidget *root, const char *text);
/* All the text under `root`, a line for each widget. */
char *driver_dup_text(GtkWidget *root);
/* The accessible label that was set on it, or NULL. */
char *driver_dup_accessible_label(GtkWidget *widget);
/* The topmost dialog, or else the newest window. */
GtkWidget *driver_get_top_window(void);

/* The pointer. Coordinates are the widget's own. */

void driver_scroll_into_view(GtkWidget *widget);
/* These scroll it into view, and aim at its middle. */
void driver_click(GtkWidget *widget);
void driver_click_text(GtkWidget *root, const char *text);
void driver_double_click(GtkWidget *widget);
void driver_right_click(GtkWidget *widget);
/* Two of these never make a double click for GTK. */
void driver_click_at(GtkWidget *widget, double x, double y);
void driver_double_click_at(GtkWidget *widget, double x, double y);
/* Two clicks whose time stamps are close together, however busy the machine is. */
void driver_double_tap_at(GtkWidget *widget, double x, double y);
void driver_move_to(GtkWidget *widget, double x, double y);
/* 1 is the primary button, 2 the middle and 3 the secondary one. */
void driver_press(int button);
void driver_release(int button);
/* Turns the wheel where the pointer is; down is positive. */
void driver_wheel(int notches);
void driver_drag(GtkWidget *widget, double from_x, double from_y, double to_x, double to_y);

/* Keys, by xdotool's names: "ctrl+shift+z", "Return", "Down Down". */

void driver_key(const char *keys);
/* Holds a key, such as "shift", "alt", "ctrl" or "space", through the events that follow. */
void driver_key_down(const char *key);
void driver_key_up(const char *key);
/* ASCII only. */
void driver_type(const char *text);
/* Clicks a text field, replaces its text and presses Return. */
void driver_enter(GtkWidget *field, const char *text);

/* Opens a drop-down or a menu button, and clicks the item with this text. */
void driver_choose(GtkWidget *widget, const char *text);

/* Scrolls a long list view to its top by stages. Its rows in sight have text, and few others. */
void driver_expect_lazy_rows(GtkWidget *list);

/* With TT_SCREENSHOTS=FOLDER, writes the screen to FOLDER/NAME.png. */
void driver_screenshot(const char *name);
