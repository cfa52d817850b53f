#include "outline/row.h"

#include "lazy-rows.h"
#include "outline/badges.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

/* Past the first levels the steps narrow, so that a deep tree needs little scrolling sideways. */
#define WIDE_LEVELS 5
#define WIDE_STEP 14
#define NARROW_STEP 8
/* The list scrolls sideways rather than leave a title less room than this. */
#define LEAST_TITLE_CHARS 11
#define WHOLE_TITLE_CHARS 15
#define MOST_TITLE_CHARS 40
/* With less, the detail would be only an ellipsis. With none, GTK 4.8 leaks its text. */
#define LEAST_DETAIL_WIDTH 24

struct _TtOutlineRow {
    GtkBox parent_instance;
    TtOutlineRows *rows;
    TtOutlineItem *item; /* the one that it shows, or last showed */
    bool is_bound;
    GtkWidget *arrow, *icon, *title, *badges, *detail; /* NULL until it is first seen */
};

G_DEFINE_FINAL_TYPE(TtOutlineRow, tt_outline_row, GTK_TYPE_BOX)

const TtObject *tt_outline_row_get_object(TtOutlineRow *self) {
    return self && self->is_bound ? self->item->object : NULL;
}

TtOutlineRow *tt_outline_row_find(GtkWidget *list, const TtObject *object) {
    for (GtkWidget *holder = gtk_widget_get_first_child(list); holder && object;
         holder = gtk_widget_get_next_sibling(holder)) {
        GtkWidget *row = gtk_widget_get_first_child(holder);
        if (TT_IS_OUTLINE_ROW(row) && tt_outline_row_get_object(TT_OUTLINE_ROW(row)) == object)
            return TT_OUTLINE_ROW(row);
    }
    return NULL;
}

TtOutlineRow *tt_outline_row_pick(GtkWidget *list, double x, double y) {
    GtkWidget *holder = gtk_widget_pick(list, x, y, GTK_PICK_DEFAULT);
    while (holder && gtk_widget_get_parent(holder) != list)
        holder = gtk_widget_get_parent(holder);
    GtkWidget *row = holder ? gtk_widget_get_first_child(holder) : NULL;
    return TT_IS_OUTLINE_ROW(row) ? TT_OUTLINE_ROW(row) : NULL;
}

int tt_outline_get_indent(guint depth) {
    int wide = (int)MIN(depth, WIDE_LEVELS);
    return wide * WIDE_STEP + ((int)depth - wide) * NARROW_STEP;
}

static GtkWidget *new_image(void) {
    return g_object_new(GTK_TYPE_IMAGE, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
}

/* Also adds their meanings to what a screen reader says of the row. */
static void show_badges(TtOutlineRow *self, const TtObject *object, GString *spoken) {
    TtBadge badges[TT_MAX_BADGES];
    const guint count = tt_outline_list_badges(object, badges);
    g_autofree char *doubts = tt_outline_dup_doubts(object);
    for (GtkWidget *old; (old = gtk_widget_get_first_child(self->badges));)
        gtk_box_remove(GTK_BOX(self->badges), old);
    for (guint i = 0; i < count; i++) {
        GtkWidget *image = new_image();
        const char *meaning = doubts && i == count - 1 ? doubts : badges[i].meaning;
        gtk_image_set_from_icon_name(GTK_IMAGE(image), badges[i].icon);
        gtk_widget_set_tooltip_text(image, meaning);
        gtk_widget_add_css_class(image, badges[i].blocks ? "warning" : "dim-label");
        gtk_box_append(GTK_BOX(self->badges), image);
        g_string_append_printf(spoken, ", %s", meaning);
    }
    gtk_widget_set_visible(self->badges, count > 0);
}

static char *dup_detail(const TtObject *object) {
    const TtView *view = tt_as_view(object);
    const TtRecognizer *recognizer = tt_as_recognizer(object);
    if (recognizer)
        return g_strdup(recognizer->builtin ? _("built in") : tt_gesture_names[recognizer->type]);
    if (view && view->text && g_strcmp0(view->text, object->name) != 0)
        return g_strdup_printf(_("“%s”"), view->text);
    return g_strdup(tt_object_get_class_name(object));
}

static void show_arrow(TtOutlineRow *self, const TtView *view, GtkAccessible *holder) {
    const bool opens = view && tt_outline_has_children(view);
    const gboolean open = opens && tt_outline_rows_is_expanded(self->rows, view);
    const char *icon = open ? "pan-down-symbolic" : "pan-end-symbolic";
    gtk_image_set_from_icon_name(GTK_IMAGE(self->arrow), opens ? icon : NULL);
    if (opens)
        gtk_accessible_update_state(holder, GTK_ACCESSIBLE_STATE_EXPANDED, open, -1);
    else
        gtk_accessible_reset_state(holder, GTK_ACCESSIBLE_STATE_EXPANDED);
}

static void show_title(GtkLabel *label, const char *title) {
    const bool is_long = g_utf8_strlen(title, -1) > WHOLE_TITLE_CHARS;
    gtk_label_set_text(label, title);
    gtk_label_set_width_chars(label, is_long ? LEAST_TITLE_CHARS : -1);
    gtk_label_set_ellipsize(label, is_long ? PANGO_ELLIPSIZE_MIDDLE : PANGO_ELLIPSIZE_NONE);
}

static void show_item(TtOutlineRow *self) {
    const TtObject *object = self->item->object;
    if (!self->title || !object)
        return;
    GtkAccessible *holder = GTK_ACCESSIBLE(gtk_widget_get_parent(GTK_WIDGET(self)));
    const char *title = tt_outline_get_title(object);
    g_autofree char *detail = dup_detail(object);
    g_autoptr(GString) spoken = g_string_new(NULL);
    g_string_printf(spoken, "%s, %s", title, detail);

    gtk_widget_set_margin_start(GTK_WIDGET(self), tt_outline_get_indent(self->item->depth));
    gtk_image_set_from_icon_name(GTK_IMAGE(self->icon), tt_outline_get_icon(object));
    show_title(GTK_LABEL(self->title), title);
    gtk_inscription_set_text(GTK_INSCRIPTION(self->detail), detail);
    show_arrow(self, tt_as_view(object), holder);
    show_badges(self, object, spoken);
    gtk_accessible_update_property(holder, GTK_ACCESSIBLE_PROPERTY_LABEL, spoken->str,
                                   GTK_ACCESSIBLE_PROPERTY_LEVEL, (int)self->item->depth + 1, -1);
}

static gboolean on_query_tooltip(GtkWidget *widget, int x, int y, gboolean keyboard,
                                 GtkTooltip *tooltip) {
    const TtObject *object = tt_outline_row_get_object(TT_OUTLINE_ROW(widget));
    if (!object)
        return FALSE;
    g_autofree char *text =
        g_strjoin("\n", object->id, tt_object_get_class_name(object), object->name, NULL);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

static void on_arrow_pressed(TtOutlineRow *self, int count, double x, double y, GtkGesture *click) {
    const TtView *view = tt_as_view(tt_outline_row_get_object(self));
    if (!view || !tt_outline_has_children(view))
        return;
    gtk_gesture_set_state(click, GTK_EVENT_SEQUENCE_CLAIMED);
    tt_outline_rows_set_expanded(self->rows, view, !tt_outline_rows_is_expanded(self->rows, view));
}

static void measure_spare_room(GtkWidget *room, GtkOrientation orientation, int for_size,
                               int *minimum, int *natural, int *baseline, int *natural_baseline) {
    gtk_widget_measure(gtk_widget_get_first_child(room), orientation, -1, minimum, natural, NULL,
                       NULL);
}

static void allocate_spare_room(GtkWidget *room, int width, int height, int baseline) {
    GtkWidget *detail = gtk_widget_get_first_child(room);
    gtk_widget_set_child_visible(detail, width >= LEAST_DETAIL_WIDTH);
    if (width >= LEAST_DETAIL_WIDTH)
        gtk_widget_allocate(detail, width, height, -1, NULL);
}

/* It asks for no width, so the class gives way before the title does. */
static GtkWidget *new_spare_room(GtkWidget *detail) {
    GtkWidget *room = g_object_new(ADW_TYPE_BIN, "child", detail, "hexpand", TRUE, NULL);
    gtk_widget_set_layout_manager(
        room, gtk_custom_layout_new(NULL, measure_spare_room, allocate_spare_room));
    return room;
}

static void let_go_of_item(TtOutlineRow *self) {
    if (self->item)
        g_signal_handlers_disconnect_by_data(self->item, self);
    g_clear_object(&self->item);
}

static void tt_outline_row_dispose(GObject *object) {
    let_go_of_item(TT_OUTLINE_ROW(object));
    G_OBJECT_CLASS(tt_outline_row_parent_class)->dispose(object);
}

static void tt_outline_row_class_init(TtOutlineRowClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = tt_outline_row_dispose;
    GTK_WIDGET_CLASS(klass)->query_tooltip = on_query_tooltip;
}

static void tt_outline_row_init(TtOutlineRow *self) {
}

static void add_parts(TtOutlineRow *self) {
    GtkGesture *click = gtk_gesture_click_new();
    self->arrow = new_image();
    self->icon = new_image();
    self->title = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "single-line-mode", TRUE,
                               "max-width-chars", MOST_TITLE_CHARS, NULL);
    self->badges = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 2);
    self->detail = g_object_new(GTK_TYPE_INSCRIPTION, "min-chars", 0, "valign", GTK_ALIGN_CENTER,
                                "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL);
    gtk_widget_set_name(self->arrow, "outline-arrow");
    gtk_widget_add_css_class(self->icon, "kind");
    gtk_widget_add_css_class(self->detail, "detail");
    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_arrow_pressed), self);
    gtk_widget_add_controller(self->arrow, GTK_EVENT_CONTROLLER(click));
    GtkWidget *parts[] = {self->arrow, self->icon, self->title, self->badges,
                          new_spare_room(self->detail)};
    for (guint i = 0; i < G_N_ELEMENTS(parts); i++)
        gtk_box_append(GTK_BOX(self), parts[i]);
}

static GtkWidget *new_row(gpointer rows) {
    TtOutlineRow *self = g_object_new(TT_TYPE_OUTLINE_ROW, "spacing", 4, "has-tooltip", TRUE, NULL);
    self->rows = rows;
    return GTK_WIDGET(self);
}

static void fill_row(gpointer rows, GtkListItem *list_item) {
    TtOutlineRow *self = TT_OUTLINE_ROW(gtk_list_item_get_child(list_item));
    if (!self->title)
        add_parts(self);
    show_item(self);
}

static void on_item_changed(TtOutlineRow *self) {
    if (self->is_bound)
        show_item(self);
    else
        let_go_of_item(self);
}

/* GTK 4.8 binds all its 200 rows again, each to the same item, when one comes or is selected. */
static bool bind_item(GtkListItem *list_item) {
    TtOutlineRow *self = TT_OUTLINE_ROW(gtk_list_item_get_child(list_item));
    TtOutlineItem *item = gtk_list_item_get_item(list_item);
    self->is_bound = item->is_bound = true;
    if (self->item != item) {
        let_go_of_item(self);
        self->item = g_object_ref(item);
        g_signal_connect_swapped(item, "changed", G_CALLBACK(on_item_changed), self);
        show_item(self);
    }
    return self->title != NULL;
}

static void unbind_item(GtkListItem *list_item) {
    TtOutlineRow *self = TT_OUTLINE_ROW(gtk_list_item_get_child(list_item));
    self->is_bound = self->item->is_bound = false;
}

void tt_outline_row_attach(GtkListView *list, TtOutlineRows *rows) {
    /* The style gives an empty row its height. */
    static const TtLazyRowFuncs funcs = {new_row, fill_row, NULL, -1, bind_item, unbind_item};
    tt_lazy_rows_attach(list, &funcs, rows);
}
