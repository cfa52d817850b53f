/* The fields that are typed into. A refresh leaves one alone while it holds unentered text. */
#include "field.h"
#include "keys.h"
#include "widgets.h"

#include <glib/gi18n-lib.h>

#define MAX_TEXT_AREA_HEIGHT 140

static GtkTextView *get_text_view(const TtField *field) {
    return GTK_TEXT_VIEW(gtk_scrolled_window_get_child(GTK_SCROLLED_WINDOW(field->widget)));
}

static char *dup_text(const TtField *field) {
    if (GTK_IS_EDITABLE(field->widget))
        return g_strdup(gtk_editable_get_text(GTK_EDITABLE(field->widget)));
    char *text = NULL;
    g_object_get(gtk_text_view_get_buffer(get_text_view(field)), "text", &text, NULL);
    return text;
}

static void show_entry(TtField *field, const char *text) {
    GtkEntry *entry = GTK_ENTRY(field->widget);
    const char *placeholder = text ? field->placeholder : _("Mixed");
    if (g_strcmp0(gtk_entry_get_placeholder_text(entry), placeholder) != 0)
        gtk_entry_set_placeholder_text(entry, placeholder);
    if (field->typed)
        return;
    gtk_widget_remove_css_class(field->widget, "error");
    if (!g_str_equal(gtk_editable_get_text(GTK_EDITABLE(entry)), text ? text : ""))
        gtk_editable_set_text(GTK_EDITABLE(entry), text ? text : "");
}

static void show_text_area(TtField *field, const char *text) {
    if (field->typed)
        return;
    gtk_widget_remove_css_class(field->widget, "error");
    /* A text view has no placeholder, so the word is its text while the focus is elsewhere. */
    bool says_mixed = !text && !gtk_widget_has_focus(GTK_WIDGET(get_text_view(field)));
    tt_widget_set_css_class(field->widget, "mixed", says_mixed);
    g_autofree char *present = dup_text(field);
    const char *wanted = says_mixed ? _("Mixed") : text ? text : "";
    if (!g_str_equal(present, wanted))
        gtk_text_buffer_set_text(gtk_text_view_get_buffer(get_text_view(field)), wanted, -1);
}

static void take_back_typing(TtField *field) {
    field->typed = false;
    tt_field_refresh(field);
}

/* Refused text stays, so that it can be put right. */
static void commit_typing(TtField *field) {
    if (!field->typed)
        return;
    g_autofree char *text = dup_text(field);
    if (tt_field_write(field, field->kind->write, text))
        take_back_typing(field);
    else
        gtk_widget_add_css_class(field->widget, "error");
}

static void on_changed(TtField *field) {
    if (!field->slot.subjects->refreshing)
        field->typed = true;
}

/* With nothing typed, Undo is the document's and not the entry's. */
static bool handle_shortcut(TtField *field, guint key, GdkModifierType state) {
    if (key != GDK_KEY_z || field->typed)
        return false;
    const char *action = state & GDK_SHIFT_MASK ? "win.redo" : "win.undo";
    gtk_widget_activate_action(field->widget, action, NULL);
    return true;
}

static bool nudge(TtField *field, guint key, GdkModifierType state) {
    bool up = key == GDK_KEY_Up || key == GDK_KEY_KP_Up;
    if (!field->kind->nudge || !(up || key == GDK_KEY_Down || key == GDK_KEY_KP_Down))
        return false;
    commit_typing(field);
    const char *amount = state & GDK_SHIFT_MASK ? "-10" : "-1";
    if (!field->typed && tt_field_write(field, field->kind->nudge, up ? amount + 1 : amount)) {
        tt_field_refresh(field);
        gtk_editable_select_region(GTK_EDITABLE(field->widget), 0, -1);
    }
    return true;
}

static gboolean on_key(TtField *field, guint key, guint code, GdkModifierType state) {
    if (state & TT_PRIMARY_MASK)
        return handle_shortcut(field, gdk_keyval_to_lower(key), state);
    if (key == GDK_KEY_Escape && field->typed) {
        tt_subjects_clear_complaint(field->slot.subjects);
        take_back_typing(field);
        return TRUE;
    }
    return nudge(field, key, state);
}

static gboolean on_enter_key(TtField *field, guint key, guint code, GdkModifierType state,
                             GtkEventController *controller) {
    if ((key != GDK_KEY_Return && key != GDK_KEY_KP_Enter) || (state & GDK_SHIFT_MASK))
        return FALSE;
    /* An input method may want the key, to finish a word. */
    GdkEvent *event = gtk_event_controller_get_current_event(controller);
    if (!gtk_text_view_im_context_filter_keypress(get_text_view(field), event))
        commit_typing(field);
    return TRUE;
}

static void watch_keys(TtField *field, GCallback callback) {
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", callback, field);
    gtk_widget_add_controller(field->widget, keys);
}

static void watch_typing(TtField *field) {
    field->commit = commit_typing;
    watch_keys(field, G_CALLBACK(on_key));
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(commit_typing), field);
    gtk_widget_add_controller(field->widget, focus);
}

GtkWidget *tt_field_entry_new(const TtField *spec) {
    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "width-chars", 3, "max-width-chars", 6, "hexpand", TRUE, NULL);
    tt_widget_set_accessible_name(entry, spec->label);
    if (spec->kind->nudge)
        gtk_widget_add_css_class(entry, "numeric");
    TtField *field = tt_field_attach(entry, spec);
    field->show = show_entry;
    watch_typing(field);
    g_signal_connect_swapped(entry, "changed", G_CALLBACK(on_changed), field);
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(commit_typing), field);
    return entry;
}

/* Every allocation reports the height anew, so resizing for the same one would never end. */
static gboolean resize(GtkWidget *view, GdkFrameClock *clock, gpointer data) {
    GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(view));
    const int height = adjustment ? (int)gtk_adjustment_get_upper(adjustment) : 0;
    if (height != GPOINTER_TO_INT(g_object_get_data(G_OBJECT(view), "resized-for")))
        gtk_widget_queue_resize(view);
    g_object_set_data(G_OBJECT(view), "resized-for", GINT_TO_POINTER(height));
    return G_SOURCE_REMOVE;
}

/* A text view learns its height while it is being allocated, too late to ask for it. */
static void resize_next_frame(GtkWidget *view) {
    gtk_widget_add_tick_callback(view, resize, NULL, NULL);
}

GtkWidget *tt_field_text_area_new(const TtField *spec, bool enter_commits) {
    GtkWidget *view = g_object_new(GTK_TYPE_TEXT_VIEW, "wrap-mode", GTK_WRAP_WORD_CHAR,
                                   "accepts-tab", FALSE, "left-margin", 6, "right-margin", 6,
                                   "top-margin", 4, "bottom-margin", 4, NULL);
    tt_widget_set_accessible_name(view, spec->label);
    GtkWidget *frame =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", view, "hscrollbar-policy", GTK_POLICY_NEVER,
                     "vscrollbar-policy", enter_commits ? GTK_POLICY_NEVER : GTK_POLICY_AUTOMATIC,
                     "propagate-natural-height", TRUE, "max-content-height", MAX_TEXT_AREA_HEIGHT,
                     "hexpand", TRUE, "focusable", FALSE, NULL);
    gtk_widget_add_css_class(frame, "text-area");
    g_signal_connect_object(gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(frame)),
                            "notify::upper", G_CALLBACK(resize_next_frame), view,
                            G_CONNECT_SWAPPED);
    TtField *field = tt_field_attach(frame, spec);
    field->show = show_text_area;
    watch_typing(field);
    g_signal_connect_swapped(view, "notify::has-focus", G_CALLBACK(tt_field_refresh), field);
    if (enter_commits)
        watch_keys(field, G_CALLBACK(on_enter_key));
    g_signal_connect_swapped(gtk_text_view_get_buffer(GTK_TEXT_VIEW(view)), "changed",
                             G_CALLBACK(on_changed), field);
    return frame;
}
