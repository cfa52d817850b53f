#include "widgets.h"

#define SPACING 4
#define EDITOR_WIDTH 150
/* Without a least width, GTK finds one by breaking the text after every letter, which is slow. */
#define MIN_LABEL_CHARS 10

void tt_widget_set_accessible_name(GtkWidget *widget, const char *name) {
    gtk_accessible_reset_relation(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
    gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void tt_widget_set_css_class(GtkWidget *widget, const char *css_class, bool set) {
    if (set)
        gtk_widget_add_css_class(widget, css_class);
    else
        gtk_widget_remove_css_class(widget, css_class);
}

GtkWidget *tt_label_new(const char *text, const char *css_class) {
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "hexpand", TRUE,
                                    "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "width-chars",
                                    MIN_LABEL_CHARS, "max-width-chars", 24, NULL);
    if (css_class)
        gtk_widget_add_css_class(label, css_class);
    return label;
}

void tt_label_show_text(GtkWidget *label, const char *text) {
    if (g_strcmp0(gtk_label_get_text(GTK_LABEL(label)), text ? text : "") != 0)
        gtk_label_set_text(GTK_LABEL(label), text ? text : "");
    gtk_widget_set_visible(label, text && *text);
}

GtkWidget *tt_word_new(const char *text) {
    GtkWidget *label = gtk_label_new(text);
    gtk_widget_add_css_class(label, "dim-label");
    return label;
}

GtkWidget *tt_icon_button_new(const char *icon_name, const char *label) {
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", icon_name, "tooltip-text", label,
                                     "valign", GTK_ALIGN_START, NULL);
    gtk_widget_add_css_class(button, "flat");
    tt_widget_set_accessible_name(button, label);
    return button;
}

GtkWidget *tt_text_button_new(const char *label) {
    GtkWidget *text =
        g_object_new(GTK_TYPE_LABEL, "label", label, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "child", text, "valign", GTK_ALIGN_CENTER, NULL);
    tt_widget_set_accessible_name(button, label);
    return button;
}

GtkWidget *tt_column_new(void) {
    return gtk_box_new(GTK_ORIENTATION_VERTICAL, SPACING);
}

GtkWidget *tt_rows_new(void) {
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2 * SPACING);
    gtk_widget_add_css_class(box, "rows");
    return box;
}

GtkWidget *tt_line_new(GtkWidget *first, ...) {
    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, SPACING);
    va_list args;
    va_start(args, first);
    for (GtkWidget *child = first; child; child = va_arg(args, GtkWidget *))
        gtk_box_append(GTK_BOX(line), child);
    va_end(args);
    return line;
}

GtkWidget *tt_labelled_new(const char *text, GtkWidget *editor) {
    gtk_widget_set_hexpand(editor, FALSE);
    gtk_widget_set_valign(editor, GTK_ALIGN_CENTER);
    gtk_widget_set_size_request(editor, EDITOR_WIDTH, -1);
    return tt_line_new(tt_label_new(text, NULL), editor, NULL);
}

static bool takes_focus(GtkWidget *widget) {
    return gtk_widget_get_focusable(widget) && gtk_widget_is_sensitive(widget);
}

static void collect_controls(GtkWidget *widget, GPtrArray *controls) {
    if (!gtk_widget_get_visible(widget) || GTK_IS_POPOVER(widget))
        return;
    if (takes_focus(widget))
        g_ptr_array_add(controls, widget);
    GtkWidget *child = gtk_widget_get_first_child(widget);
    for (; child; child = gtk_widget_get_next_sibling(child))
        collect_controls(child, controls);
}

TtFocusMark tt_box_clear(GtkBox *box) {
    GtkWidget *widget = GTK_WIDGET(box);
    GtkRoot *root = gtk_widget_get_root(widget);
    GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;
    TtFocusMark mark = {.held = focus && gtk_widget_is_ancestor(focus, widget)};
    if (mark.held) {
        g_autoptr(GPtrArray) controls = g_ptr_array_new();
        collect_controls(widget, controls);
        g_ptr_array_find(controls, focus, &mark.index);
        gtk_root_set_focus(root, NULL);
    }
    for (GtkWidget *child; (child = gtk_widget_get_first_child(widget));)
        gtk_box_remove(box, child);
    return mark;
}

void tt_box_restore_focus(GtkBox *box, TtFocusMark mark) {
    if (!mark.held)
        return;
    g_autoptr(GPtrArray) controls = g_ptr_array_new();
    GtkWidget *around = GTK_WIDGET(box);
    for (; around && controls->len == 0; around = gtk_widget_get_parent(around))
        collect_controls(around, controls);
    if (controls->len > 0)
        gtk_widget_grab_focus(controls->pdata[MIN(mark.index, controls->len - 1)]);
}
