#include "preview/row-view.h"

#include "preview/parts.h"
#include "preview/strip.h"

#define INDENT 12.0
#define MAX_INDENT 84.0

struct _TtRowView {
    GtkBox parent_instance;
    TtPlayer *player; /* the page's, which outlives its rows */
    /* Each is made when it is first needed. */
    GtkWidget *icon, *column, *line, *title, *value, *detail, *strip;
    char *words;
};

G_DEFINE_FINAL_TYPE(TtRowView, tt_row_view, GTK_TYPE_BOX)

static void tt_row_view_finalize(GObject *object) {
    g_free(TT_ROW_VIEW(object)->words);
    G_OBJECT_CLASS(tt_row_view_parent_class)->finalize(object);
}

static gboolean query_tooltip(GtkWidget *widget, int x, int y, gboolean by_keyboard,
                              GtkTooltip *tooltip) {
    GtkLabel *title = GTK_LABEL(TT_ROW_VIEW(widget)->title);
    if (!title || !gtk_widget_get_mapped(GTK_WIDGET(title)))
        return FALSE;
    gtk_tooltip_set_text(tooltip, gtk_label_get_text(title));
    return pango_layout_is_ellipsized(gtk_label_get_layout(title));
}

static void tt_row_view_class_init(TtRowViewClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = tt_row_view_finalize;
    GTK_WIDGET_CLASS(klass)->query_tooltip = query_tooltip;
}

static GtkWidget *new_short_label(const char *style_class, double xalign) {
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "xalign", xalign, "ellipsize", PANGO_ELLIPSIZE_END,
                     "single-line-mode", TRUE, "valign", GTK_ALIGN_BASELINE, NULL);
    gtk_widget_add_css_class(label, style_class);
    return label;
}

static void tt_row_view_init(TtRowView *self) {
    gtk_box_set_spacing(GTK_BOX(self), 6);
}

static void add_parts(TtRowView *self) {
    self->icon = g_object_new(GTK_TYPE_IMAGE, "valign", GTK_ALIGN_START, "accessible-role",
                              GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    self->title = new_short_label("name", 0);
    self->value = new_short_label("value", 1);
    self->detail = tt_label_new(NULL, "detail");
    self->line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
    self->column = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    gtk_widget_set_hexpand(self->title, TRUE);
    gtk_label_set_max_width_chars(GTK_LABEL(self->value), 20);
    gtk_box_append(GTK_BOX(self->line), self->title);
    gtk_box_append(GTK_BOX(self->line), self->value);
    gtk_box_append(GTK_BOX(self->column), self->line);
    gtk_box_append(GTK_BOX(self->column), self->detail);
    gtk_box_append(GTK_BOX(self), self->icon);
    gtk_box_append(GTK_BOX(self), self->column);
}

GtkWidget *tt_row_view_new(TtPlayer *player) {
    TtRowView *self = g_object_new(TT_TYPE_ROW_VIEW, "has-tooltip", TRUE, NULL);
    self->player = player;
    return GTK_WIDGET(self);
}

static void show_lane(TtRowView *self, const TtLane *lane) {
    if (lane && !self->strip) {
        self->strip = tt_strip_new(self->player);
        gtk_box_insert_child_after(GTK_BOX(self->column), self->strip, self->line);
    }
    if (self->strip)
        tt_strip_set_lane(TT_STRIP(self->strip), lane);
}

static void show_icon(TtRowView *self, const char *icon) {
    if (g_strcmp0(gtk_image_get_icon_name(GTK_IMAGE(self->icon)), icon) != 0)
        gtk_image_set_from_icon_name(GTK_IMAGE(self->icon), icon);
    gtk_widget_set_visible(self->icon, icon != NULL);
}

static void show_words(TtRowView *self, const TtRowText *text) {
    GtkWidget *list_row = gtk_widget_get_parent(GTK_WIDGET(self));
    g_autofree char *words = g_strjoin(", ", text->title, text->value ? text->value : text->detail,
                                       text->value ? text->detail : NULL, NULL);
    if (g_strcmp0(words, self->words) == 0)
        return;
    tt_label_show_text(self->title, text->title);
    tt_label_show_text(self->value, text->value);
    tt_label_show_text(self->detail, text->detail);
    tt_widget_set_accessible_name(list_row ? list_row : GTK_WIDGET(self), words);
    g_free(self->words);
    self->words = g_steal_pointer(&words);
}

/* While a finger moves, every row is shown again and again; only what differs costs anything. */
void tt_row_view_show(TtRowView *self, const TtRowText *text, bool heading, int max_depth) {
    GtkWidget *widget = GTK_WIDGET(self);
    if (!self->column)
        add_parts(self);
    gtk_widget_set_visible(self->column, TRUE);
    gtk_widget_set_margin_start(widget, text->depth * MIN(INDENT, MAX_INDENT / MAX(max_depth, 1)));
    tt_widget_set_css_class(widget, "section", heading);
    tt_tone_apply(text->tone, self->icon);
    tt_tone_apply(text->tone, self->value);
    show_icon(self, text->icon);
    show_words(self, text);
    show_lane(self, text->lane);
}

void tt_row_view_rest(TtRowView *self) {
    show_lane(self, NULL);
    tt_widget_set_css_class(GTK_WIDGET(self), "section", false);
    if (!self->column)
        return;
    GtkWidget *list_row = gtk_widget_get_parent(GTK_WIDGET(self));
    if (list_row)
        gtk_accessible_reset_property(GTK_ACCESSIBLE(list_row), GTK_ACCESSIBLE_PROPERTY_LABEL);
    g_clear_pointer(&self->words, g_free);
    gtk_widget_set_visible(self->icon, FALSE);
    gtk_widget_set_visible(self->column, FALSE);
}
