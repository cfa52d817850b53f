#include "preview/parts.h"

#include "model/number.h"

#include <glib/gi18n-lib.h>

GtkWidget *tt_action_button_new(const char *icon, const char *name, const char *action) {
    GtkWidget *button = tt_icon_button_new(icon, name);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), action);
    return button;
}

void tt_follow(gpointer source, const char *signal, GCallback callback, gpointer owner) {
    g_signal_connect_object(source, signal, callback, owner, G_CONNECT_SWAPPED);
}

char *tt_point_to_text(TtPoint point) {
    g_autofree char *x = tt_number_to_text(point.x);
    g_autofree char *y = tt_number_to_text(point.y);
    return g_strdup_printf("(%s,\u00a0%s)", x, y);
}

char *tt_seconds_to_text(double seconds) {
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    /* Translators: a time in seconds. */
    return g_strdup_printf(_("%s s"), g_ascii_formatd(number, sizeof number, "%.3f", seconds));
}

GtkWidget *tt_side_note_new(const char *icon, const char *text, const char *style_class) {
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_IMAGE, "icon-name", icon, "valign", GTK_ALIGN_START,
                                "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
    gtk_box_append(GTK_BOX(box), tt_label_new(text, NULL));
    gtk_widget_add_css_class(box, "side-note");
    if (style_class)
        gtk_widget_add_css_class(box, style_class);
    return box;
}

void tt_widget_add_window_shortcut(GtkWidget *widget, const char *keys, const char *action) {
    GtkShortcutController *controller = GTK_SHORTCUT_CONTROLLER(gtk_shortcut_controller_new());
    gtk_shortcut_controller_set_scope(controller, GTK_SHORTCUT_SCOPE_GLOBAL);
    gtk_shortcut_controller_add_shortcut(
        controller,
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(keys), gtk_named_action_new(action)));
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(controller));
}
