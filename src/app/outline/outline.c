#include "outline/outline-private.h"

#include <glib/gi18n-lib.h>

/* What a followed row keeps in sight: room on its left for its parent, and its own title. */
#define SIGHT_BEFORE 40
#define SIGHT_AFTER 200

G_DEFINE_FINAL_TYPE(TtOutline, tt_outline, GTK_TYPE_WIDGET)

const TtLayout *tt_outline_get_layout(TtOutline *self) {
    return tt_document_get_layout(tt_session_get_document(self->session));
}

const TtObject *tt_outline_get_current(TtOutline *self) {
    const GPtrArray *ids = tt_session_get_selection(self->session);
    return ids->len > 0 ? tt_layout_find(tt_outline_get_layout(self), ids->pdata[ids->len - 1])
                        : NULL;
}

static void scroll_sideways_to(TtOutline *self, guint position) {
    g_autoptr(TtOutlineItem) item = g_list_model_get_item(G_LIST_MODEL(self->rows), position);
    const int indent = tt_outline_get_indent(item->depth);
    gtk_adjustment_clamp_page(gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(self->list)),
                              indent - SIGHT_BEFORE, indent + SIGHT_AFTER);
}

static bool is_in_full_sight(TtOutline *self, const TtObject *object) {
    GtkWidget *row = GTK_WIDGET(tt_outline_row_find(self->list, object));
    graphene_rect_t box;
    return row && gtk_widget_get_mapped(row) && gtk_widget_compute_bounds(row, self->list, &box) &&
           box.size.height > 0 && box.origin.y >= 0 &&
           box.origin.y + box.size.height <= (float)gtk_widget_get_height(self->list);
}

static void show_current(TtOutline *self, guint position) {
    /* Until its next layout, a list that has just scrolled to a clicked row misjudges its place. */
    if (!is_in_full_sight(self, tt_outline_get_current(self)))
        gtk_widget_activate_action(self->list, "list.scroll-to-item", "u", position);
    scroll_sideways_to(self, position);
    TtOutlineRow *row = tt_outline_row_find(self->list, tt_outline_get_current(self));
    if (row && self->wants_focus)
        gtk_widget_grab_focus(gtk_widget_get_parent(GTK_WIDGET(row)));
}

/* To another panel or a popover, since the focus was asked for. */
static bool has_focus_moved_on(TtOutline *self) {
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self)));
    return focus != self->focus_before && focus && !gtk_widget_is_ancestor(focus, self->scroller);
}

/* It takes two frames: how far the list can scroll sideways depends on the rows in sight. */
static gboolean follow_on_tick(GtkWidget *widget, GdkFrameClock *clock, gpointer frames_left) {
    TtOutline *self = TT_OUTLINE(widget);
    const TtObject *current = tt_outline_get_current(self);
    if (current)
        tt_outline_rows_reveal(self->rows, current);
    guint position = tt_outline_rows_find(self->rows, current);
    self->wants_focus &= !has_focus_moved_on(self);
    if (position != GTK_INVALID_LIST_POSITION)
        show_current(self, position);
    else if (self->wants_focus)
        gtk_widget_grab_focus(self->list);
    if (--*(int *)frames_left > 0)
        return G_SOURCE_CONTINUE;
    self->follow_tick = 0;
    self->wants_focus = false;
    return G_SOURCE_REMOVE;
}

void tt_outline_follow(TtOutline *self, bool focus) {
    const int frames = 2;
    self->wants_focus |= focus;
    if (focus)
        self->focus_before = gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self)));
    if (self->follow_tick)
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->follow_tick);
    self->follow_tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), follow_on_tick,
                                                     g_memdup2(&frames, sizeof frames), g_free);
}

void tt_outline_point_at_current(TtOutline *self, GtkWidget *popover) {
    TtOutlineRow *row = tt_outline_row_find(self->list, tt_outline_get_current(self));
    const int width = gtk_widget_get_width(GTK_WIDGET(self));
    const int height = gtk_widget_get_height(GTK_WIDGET(self));
    graphene_rect_t box;
    if (!row || !gtk_widget_compute_bounds(GTK_WIDGET(row), GTK_WIDGET(self), &box))
        box = GRAPHENE_RECT_INIT(0, 0, 1, 1);
    const GdkRectangle target = {0, CLAMP((int)box.origin.y, 0, height - (int)box.size.height),
                                 width, (int)box.size.height};
    gtk_popover_set_pointing_to(GTK_POPOVER(popover), &target);
}

/* A click or a key in the list has brought its own row into sight, which may not be the last. */
static void on_selection_changed(TtOutline *self) {
    tt_outline_update_actions(self);
    const bool has_focus = gtk_widget_get_focus_child(GTK_WIDGET(self)) == self->scroller;
    if (tt_session_get_selection(self->session)->len == 1 || !has_focus)
        tt_outline_follow(self, has_focus);
}

static void search(TtOutline *self) {
    const char *text = gtk_editable_get_text(GTK_EDITABLE(self->search));
    g_free(self->searched_for);
    self->searched_for = g_strdup(text);
    g_autoptr(GPtrArray) matches = tt_outline_rows_search(self->rows, text);
    g_free(self->first_match);
    self->first_match = matches->len > 0 ? g_strdup(TT_ID(matches->pdata[0])) : NULL;
    gtk_widget_set_visible(self->nothing_found, *text && matches->len == 0);
    tt_outline_follow(self, false);
}

/* The entry reports a change late, when Return may have searched and an edit followed. */
static void on_search_changed(TtOutline *self) {
    if (g_strcmp0(self->searched_for, gtk_editable_get_text(GTK_EDITABLE(self->search))) != 0)
        search(self);
}

static void on_search_activate(TtOutline *self) {
    search(self);
    if (!self->first_match)
        return;
    tt_session_select(self->session, self->first_match);
    tt_outline_follow(self, true);
}

static void clear_search(TtOutline *self) {
    gtk_editable_set_text(GTK_EDITABLE(self->search), "");
}

static void on_search_stopped(TtOutline *self) {
    clear_search(self);
    tt_outline_follow(self, true);
}

void tt_outline_start_search(TtOutline *self) {
    gtk_widget_grab_focus(self->search);
    gtk_editable_select_region(GTK_EDITABLE(self->search), 0, -1);
}

static void add_search(TtOutline *self) {
    self->search = g_object_new(GTK_TYPE_SEARCH_ENTRY, "name", "outline-search", "placeholder-text",
                                _("Search views"), NULL);
    self->nothing_found = g_object_new(GTK_TYPE_LABEL, "label", _("Nothing matches."), "visible",
                                       FALSE, "margin-top", 18, NULL);
    gtk_widget_add_css_class(self->nothing_found, "dim-label");
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->search), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Search views"), -1);
    g_signal_connect_swapped(self->search, "search-changed", G_CALLBACK(on_search_changed), self);
    g_signal_connect_swapped(self->search, "activate", G_CALLBACK(on_search_activate), self);
    g_signal_connect_swapped(self->search, "stop-search", G_CALLBACK(on_search_stopped), self);
    gtk_widget_set_parent(self->search, GTK_WIDGET(self));
    gtk_widget_set_parent(self->nothing_found, GTK_WIDGET(self));
}

static gboolean rename_on_tick(GtkWidget *self, GdkFrameClock *clock, gpointer data) {
    tt_outline_start_rename(TT_OUTLINE(self));
    return G_SOURCE_REMOVE;
}

/* A row takes the focus just after its double click, and would take it from the field. */
static void on_row_activated(GtkWidget *self) {
    gtk_widget_add_tick_callback(self, rename_on_tick, NULL, NULL);
}

static void add_list(TtOutline *self) {
    self->list = gtk_list_view_new(GTK_SELECTION_MODEL(g_object_ref(self->rows)), NULL);
    tt_outline_row_attach(GTK_LIST_VIEW(self->list), self->rows);
    gtk_widget_set_name(self->list, "outline-list");
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->list), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Outline"), -1);
    g_signal_connect_swapped(self->list, "activate", G_CALLBACK(on_row_activated), self);
    self->scroller =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->list, "vexpand", TRUE, NULL);
    gtk_widget_set_parent(self->scroller, GTK_WIDGET(self));
}

static void tt_outline_dispose(GObject *object) {
    TtOutline *self = TT_OUTLINE(object);
    for (GtkWidget *child; (child = gtk_widget_get_last_child(GTK_WIDGET(self)));)
        gtk_widget_unparent(child);
    g_clear_pointer(&self->first_match, g_free);
    g_clear_pointer(&self->searched_for, g_free);
    g_clear_object(&self->rows);
    g_clear_object(&self->session);
    G_OBJECT_CLASS(tt_outline_parent_class)->dispose(object);
}

static void tt_outline_class_init(TtOutlineClass *klass) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = tt_outline_dispose;
    gtk_widget_class_set_css_name(widget_class, "outline");
    gtk_widget_class_set_layout_manager_type(widget_class, GTK_TYPE_BOX_LAYOUT);
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    tt_outline_install_actions(widget_class);
}

static void tt_outline_init(TtOutline *self) {
    gtk_orientable_set_orientation(GTK_ORIENTABLE(gtk_widget_get_layout_manager(GTK_WIDGET(self))),
                                   GTK_ORIENTATION_VERTICAL);
}

TtOutline *tt_outline_new(TtSession *session) {
    TtOutline *self = g_object_new(TT_TYPE_OUTLINE, NULL);
    self->session = g_object_ref(session);
    self->rows = tt_outline_rows_new(session);
    add_search(self);
    add_list(self);
    tt_outline_add_keys_and_menu(self);
    tt_outline_add_drag(self);
    tt_outline_update_actions(self);
    g_signal_connect_object(session, "selection-changed", G_CALLBACK(on_selection_changed), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(tt_session_get_document(session), "replaced", G_CALLBACK(clear_search),
                            self, G_CONNECT_SWAPPED);
    return self;
}
