/* Small pieces that the preview's widgets share. */
#pragma once

#include "model/geometry.h"
#include "widgets.h"

/* Plain text that wraps, after an icon. `style_class` may be NULL. */
GtkWidget *tt_side_note_new(const char *icon, const char *text, const char *style_class);
GtkWidget *tt_action_button_new(const char *icon, const char *name, const char *action);
/* The keys run an action of the widget from anywhere in its window, while the widget is shown. */
void tt_widget_add_window_shortcut(GtkWidget *widget, const char *keys, const char *action);
/* Calls `callback` with `owner` first, for as long as `owner` lives. */
void tt_follow(gpointer source, const char *signal, GCallback callback, gpointer owner);

char *tt_point_to_text(TtPoint point);
/* To the millisecond, with its unit. */
char *tt_seconds_to_text(double seconds);
