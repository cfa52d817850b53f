#include "lazy-rows.h"

/* A list of up to this many rows is filled at once, so that its height is known. */
#define SHORT_LIST 40
/* Rows this near to those in sight wake too: they move into it if the others are short. */
#define ROWS_AHEAD 4

struct _TtLazyRows {
    GObject parent_instance;
    const TtLazyRowFuncs *funcs;
    gpointer owner;
    GtkWidget *list;
    GHashTable *awake, *resting; /* the GtkListItems that are bound */
    gulong layout_handler, focus_handler;
    gint64 waking_frame; /* the last in which rows woke */
    bool paused;
};

G_DEFINE_FINAL_TYPE(TtLazyRows, tt_lazy_rows, G_TYPE_OBJECT)

static void wake(TtLazyRows *self, GtkListItem *item) {
    g_hash_table_remove(self->resting, item);
    g_hash_table_add(self->awake, item);
    gtk_widget_set_size_request(gtk_list_item_get_child(item), -1, -1);
    self->funcs->show(self->owner, item);
}

static void rest(TtLazyRows *self, GtkListItem *item) {
    GtkWidget *row = gtk_list_item_get_child(item);
    g_hash_table_remove(self->awake, item);
    g_hash_table_add(self->resting, item);
    gtk_widget_set_size_request(row, -1, self->funcs->resting_height);
    if (self->funcs->rest)
        self->funcs->rest(row);
}

/* Positions, from `first` up to `end`. */
typedef struct {
    guint first, end;
} Range;

/* When it is laid out, a list view unmaps the rows that are out of sight. */
static void widen_to_mapped(gpointer item, gpointer value, gpointer data) {
    Range *range = data;
    const guint position = gtk_list_item_get_position(item);
    if (!gtk_widget_get_mapped(gtk_list_item_get_child(item)))
        return;
    range->first = MIN(range->first, position - MIN(position, ROWS_AHEAD));
    range->end = MAX(range->end, position + 1 + ROWS_AHEAD);
}

static Range find_near_sight(const TtLazyRows *self) {
    Range range = {G_MAXUINT, 0};
    g_hash_table_foreach(self->awake, widen_to_mapped, &range);
    g_hash_table_foreach(self->resting, widen_to_mapped, &range);
    return range;
}

static bool is_within(GtkListItem *item, Range range) {
    const guint position = gtk_list_item_get_position(item);
    return position >= range.first && position < range.end;
}

static bool has_focus(GtkListItem *item) {
    GtkWidget *holder = gtk_widget_get_parent(gtk_list_item_get_child(item));
    return holder && gtk_widget_is_focus(holder);
}

/* A screen reader speaks a row as soon as it has the focus, which may be before it is in sight. */
static void wake_the_focused(TtLazyRows *self) {
    g_autoptr(GList) items = g_hash_table_get_keys(self->resting);
    for (const GList *item = items; item; item = item->next) {
        if (has_focus(item->data))
            wake(self, item->data);
    }
}

static gboolean lay_out_again(GtkWidget *list, GdkFrameClock *clock, gpointer data) {
    gtk_widget_queue_allocate(list);
    return G_SOURCE_REMOVE;
}

/* The rows are laid out again before the frame is drawn, but GTK allows only a few such rounds. */
static void wake_those_in_sight(TtLazyRows *self, GdkFrameClock *clock) {
    const gint64 frame = gdk_frame_clock_get_frame_counter(clock);
    const bool woke_already = self->waking_frame == frame;
    const Range near = find_near_sight(self);
    g_autoptr(GList) items = self->paused ? NULL : g_hash_table_get_keys(self->resting);
    for (const GList *item = items; item; item = item->next) {
        if (!is_within(item->data, near))
            continue;
        if (woke_already) {
            gtk_widget_add_tick_callback(self->list, lay_out_again, NULL, NULL);
            return;
        }
        self->waking_frame = frame;
        wake(self, item->data);
    }
}

static bool is_short(const TtLazyRows *self) {
    GtkSelectionModel *model = gtk_list_view_get_model(GTK_LIST_VIEW(self->list));
    return g_list_model_get_n_items(G_LIST_MODEL(model)) <= SHORT_LIST;
}

void tt_lazy_rows_show_again(TtLazyRows *self) {
    const Range near = find_near_sight(self);
    g_autoptr(GList) items = g_hash_table_get_keys(self->awake);
    for (const GList *item = items; item; item = item->next) {
        if (is_short(self) || is_within(item->data, near) || has_focus(item->data))
            self->funcs->show(self->owner, item->data);
        else
            rest(self, item->data);
    }
}

void tt_lazy_rows_set_paused(TtLazyRows *self, bool paused) {
    self->paused = paused;
    gtk_widget_queue_allocate(self->list);
}

static void on_setup(TtLazyRows *self, GtkListItem *item) {
    gtk_list_item_set_child(item, self->funcs->new_row(self->owner));
}

static void on_bind(TtLazyRows *self, GtkListItem *item) {
    if (self->funcs->bind && self->funcs->bind(item))
        g_hash_table_add(self->awake, item);
    else if (is_short(self) || has_focus(item))
        wake(self, item);
    else
        rest(self, item);
}

static void on_unbind(TtLazyRows *self, GtkListItem *item) {
    const bool was_awake = g_hash_table_remove(self->awake, item);
    if (self->funcs->unbind)
        self->funcs->unbind(item);
    else if (was_awake)
        self->funcs->rest(gtk_list_item_get_child(item));
    g_hash_table_remove(self->resting, item);
}

static void on_map(TtLazyRows *self) {
    self->layout_handler = g_signal_connect_object(gtk_widget_get_frame_clock(self->list), "layout",
                                                   G_CALLBACK(wake_those_in_sight), self,
                                                   G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    self->focus_handler =
        g_signal_connect_object(gtk_widget_get_root(self->list), "notify::focus-widget",
                                G_CALLBACK(wake_the_focused), self, G_CONNECT_SWAPPED);
}

static void on_unmap(TtLazyRows *self) {
    g_clear_signal_handler(&self->layout_handler, gtk_widget_get_frame_clock(self->list));
    g_clear_signal_handler(&self->focus_handler, gtk_widget_get_root(self->list));
}

static void tt_lazy_rows_finalize(GObject *object) {
    g_hash_table_unref(TT_LAZY_ROWS(object)->awake);
    g_hash_table_unref(TT_LAZY_ROWS(object)->resting);
    G_OBJECT_CLASS(tt_lazy_rows_parent_class)->finalize(object);
}

static void tt_lazy_rows_class_init(TtLazyRowsClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = tt_lazy_rows_finalize;
}

static void tt_lazy_rows_init(TtLazyRows *self) {
    self->awake = g_hash_table_new(NULL, NULL);
    self->resting = g_hash_table_new(NULL, NULL);
}

TtLazyRows *tt_lazy_rows_attach(GtkListView *list, const TtLazyRowFuncs *funcs, gpointer owner) {
    TtLazyRows *self = g_object_new(TT_TYPE_LAZY_ROWS, NULL);
    g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();
    self->funcs = funcs;
    self->owner = owner;
    self->list = GTK_WIDGET(list);
    g_object_set_data_full(G_OBJECT(list), "lazy-rows", self, g_object_unref);
    g_signal_connect_swapped(factory, "setup", G_CALLBACK(on_setup), self);
    g_signal_connect_swapped(factory, "bind", G_CALLBACK(on_bind), self);
    g_signal_connect_swapped(factory, "unbind", G_CALLBACK(on_unbind), self);
    g_signal_connect_swapped(list, "map", G_CALLBACK(on_map), self);
    g_signal_connect_swapped(list, "unmap", G_CALLBACK(on_unmap), self);
    gtk_list_view_set_factory(list, factory);
    return self;
}
