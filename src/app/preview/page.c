#include "preview/page.h"

#include "blank-list.h"
#include "lazy-rows.h"
#include "preview/parts.h"
#include "preview/row-view.h"
#include "preview/strip.h"

#include <glib/gi18n-lib.h>

/* While a finger moves, rows are read again no more often than this. */
#define REFRESH_MS 60
/* About that of a title and one line of detail. */
#define RESTING_HEIGHT 32

struct _TtTracePage {
    GtkBox parent_instance;
    TtPlayer *player;
    const TtRowReader *reader;
    TtRows *rows;
    guint n_entries; /* of the trace, when it was read */

    TtBlankList *model;
    GtkSingleSelection *selection;
    TtLazyRows *lazy_rows;
    GtkWidget *list, *scroller, *nothing, *ruler;
    guint refresh_source;
    guint scroll_position, frames_until_scroll;
    bool syncing; /* the selection is following, and leads nobody */
};

G_DEFINE_FINAL_TYPE(TtTracePage, tt_trace_page, GTK_TYPE_BOX)

static const TtRow *get_row(TtTracePage *self, guint position) {
    const GArray *rows = self->rows->rows;
    return position < rows->len ? &g_array_index(rows, TtRow, position) : NULL;
}

/* Showing rows */

static GtkWidget *new_row(gpointer owner) {
    return tt_row_view_new(((TtTracePage *)owner)->player);
}

static void show_item(gpointer owner, GtkListItem *item) {
    TtTracePage *self = owner;
    TtRowView *view = TT_ROW_VIEW(gtk_list_item_get_child(item));
    const TtRow *row = get_row(self, gtk_list_item_get_position(item));
    g_auto(TtRowText) text = {0};
    gtk_list_item_set_activatable(item, FALSE);
    if (!row) {
        tt_row_view_rest(view);
        return;
    }
    self->reader->describe(self->rows, row, self->player, &text);
    tt_row_view_show(view, &text, row->heading, self->rows->max_depth);
    gtk_list_item_set_selectable(item, !row->heading);
}

static void rest_row(GtkWidget *row) {
    tt_row_view_rest(TT_ROW_VIEW(row));
}

static const TtLazyRowFuncs row_funcs = {new_row, show_item, rest_row, RESTING_HEIGHT};

static gboolean on_frame(GtkWidget *widget, GdkFrameClock *clock, gpointer data) {
    TtTracePage *self = TT_TRACE_PAGE(widget);
    if (--self->frames_until_scroll > 0)
        return G_SOURCE_CONTINUE;
    if (get_row(self, self->scroll_position))
        gtk_widget_activate_action(self->list, "list.scroll-to-item", "u", self->scroll_position);
    tt_lazy_rows_set_paused(self->lazy_rows, false);
    return G_SOURCE_REMOVE;
}

/* A list view scrolls by the sizes that it last had, so this waits for one layout. */
static void scroll_to(TtTracePage *self, guint position) {
    if (!get_row(self, position))
        return;
    if (self->frames_until_scroll == 0)
        gtk_widget_add_tick_callback(GTK_WIDGET(self), on_frame, NULL, NULL);
    tt_lazy_rows_set_paused(self->lazy_rows, true);
    self->frames_until_scroll = 2;
    self->scroll_position = position;
}

static void highlight(TtTracePage *self, guint position) {
    self->syncing = true;
    gtk_single_selection_set_selected(self->selection, position);
    self->syncing = false;
}

static void refresh(TtTracePage *self) {
    bool shown = gtk_widget_get_mapped(GTK_WIDGET(self));
    const TtTrace *trace = shown ? tt_player_get_trace(self->player) : NULL;
    TtRows *old_rows = self->rows;
    g_clear_handle_id(&self->refresh_source, g_source_remove);
    self->rows = tt_rows_read(self->reader, trace, tt_player_get_layout(self->player));
    self->n_entries = trace ? trace->entries->len : 0;
    guint length = self->rows->rows->len;

    highlight(self, GTK_INVALID_LIST_POSITION);
    tt_blank_list_resize(self->model, length);
    tt_lazy_rows_show_again(self->lazy_rows);
    gtk_widget_set_visible(self->scroller, length > 0);
    gtk_widget_set_visible(self->nothing, length == 0);
    if (self->ruler)
        gtk_widget_set_visible(self->ruler, length > 0);
    if (old_rows->trace != trace || old_rows->key_row != self->rows->key_row)
        scroll_to(self, (guint)MAX(self->rows->key_row, 0));
    tt_rows_free(old_rows);
}

static gboolean on_refresh_due(gpointer data) {
    TtTracePage *self = data;
    self->refresh_source = 0;
    refresh(self);
    return G_SOURCE_REMOVE;
}

static void refresh_soon(TtTracePage *self) {
    const TtTrace *trace = tt_player_get_trace(self->player);
    if (self->refresh_source || !gtk_widget_get_mapped(GTK_WIDGET(self)) ||
        trace->entries->len == self->n_entries)
        return;
    self->refresh_source = g_timeout_add_full(
        G_PRIORITY_HIGH_IDLE, self->n_entries > 0 ? REFRESH_MS : 0, on_refresh_due, self, NULL);
}

static void on_run_changed(TtTracePage *self) {
    const TtTrace *trace = tt_player_get_trace(self->player);
    /* A finger has just landed: its rows can take over the widgets of the last run's. */
    if (tt_player_is_live(self->player) && trace->entries->len == 0 && self->n_entries > 0) {
        self->n_entries = 0;
        g_clear_handle_id(&self->refresh_source, g_source_remove);
        self->refresh_source = g_idle_add_full(G_PRIORITY_HIGH_IDLE, on_refresh_due, self, NULL);
    } else {
        refresh(self);
    }
}

/* The selection and the cursor */

static void on_row_selected(TtTracePage *self) {
    const TtRow *row = get_row(self, gtk_single_selection_get_selected(self->selection));
    if (self->syncing || !row || self->rows->trace != tt_player_get_trace(self->player))
        return;
    /* Selecting may pick a target, which judges the run again and frees the row. */
    g_autofree char *id = g_strdup(row->id);
    if (row->entry >= 0)
        tt_player_set_cursor(
            self->player, (TtCursor){tt_rows_get_entry(self->rows, row->entry)->time, row->entry});
    else if (!self->reader->has_timeline)
        tt_player_set_cursor(self->player, TT_CURSOR_END);
    tt_session_select(tt_player_get_session(self->player), id);
}

static void follow_selection(TtTracePage *self) {
    TtSession *session = tt_player_get_session(self->player);
    const TtRow *current = get_row(self, gtk_single_selection_get_selected(self->selection));
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    if (current && (tt_session_get_selection(session)->len == 0 ||
                    (current->id && tt_session_is_selected(session, current->id))))
        return;
    guint position = 0;
    const TtRow *row;
    while ((row = get_row(self, position)) &&
           !(row->id && tt_session_is_selected(session, row->id)))
        position++;
    highlight(self, row ? position : GTK_INVALID_LIST_POSITION);
    scroll_to(self, position);
}

static void on_selection_changed(TtTracePage *self) {
    guint before = gtk_single_selection_get_selected(self->selection);
    follow_selection(self);
    /* The canvas must not go on marking a call whose row is no longer the chosen one. */
    if (gtk_single_selection_get_selected(self->selection) != before &&
        tt_player_get_entry(self->player))
        tt_player_set_cursor(self->player, TT_CURSOR_END);
}

static void on_cursor_changed(TtTracePage *self) {
    guint position = gtk_single_selection_get_selected(self->selection);
    const TtRow *row = get_row(self, position);
    bool follows_selection =
        row && row->id && tt_session_is_selected(tt_player_get_session(self->player), row->id);
    if (row && row->entry >= 0 && row->entry != tt_player_get_cursor(self->player).entry &&
        (self->reader->has_timeline || !follows_selection))
        highlight(self, GTK_INVALID_LIST_POSITION);
    if (self->reader->has_timeline)
        tt_lazy_rows_show_again(self->lazy_rows);
}

static bool is_step(TtTracePage *self, const TtRow *row) {
    return !row->heading && (row->entry >= 0 || !self->reader->has_timeline);
}

/* From a scrubbed time, steps go on from that time. */
static bool is_beyond(TtTracePage *self, const TtRow *row, bool forward) {
    TtCursor cursor = tt_player_get_cursor(self->player);
    if (!self->reader->has_timeline || cursor.entry >= 0 || isinf(cursor.time))
        return true;
    return (tt_rows_get_entry(self->rows, row->entry)->time > cursor.time) == forward;
}

void tt_trace_page_step(TtTracePage *self, bool forward) {
    guint position = gtk_single_selection_get_selected(self->selection);
    const TtRow *row = get_row(self, position);
    if (row && is_step(self, row))
        position += forward ? 1 : -1;
    else
        position = forward ? 0 : self->rows->rows->len - 1;
    while ((row = get_row(self, position)) &&
           !(is_step(self, row) && is_beyond(self, row, forward)))
        position += forward ? 1 : -1;

    if (!row) {
        highlight(self, GTK_INVALID_LIST_POSITION);
        tt_player_set_cursor(self->player, TT_CURSOR_END);
        return;
    }
    gtk_single_selection_set_selected(self->selection, position);
    /* On the timeline the lanes tell the story, and stay in sight. */
    if (!self->reader->has_timeline)
        scroll_to(self, position);
}

/* The object */

static void tt_trace_page_map(GtkWidget *widget) {
    TtTracePage *self = TT_TRACE_PAGE(widget);
    GTK_WIDGET_CLASS(tt_trace_page_parent_class)->map(widget);
    refresh(self);
    follow_selection(self);
}

static void tt_trace_page_dispose(GObject *object) {
    TtTracePage *self = TT_TRACE_PAGE(object);
    g_clear_handle_id(&self->refresh_source, g_source_remove);
    self->syncing = true;
    G_OBJECT_CLASS(tt_trace_page_parent_class)->dispose(object);
}

static void tt_trace_page_finalize(GObject *object) {
    TtTracePage *self = TT_TRACE_PAGE(object);
    tt_rows_free(self->rows);
    g_object_unref(self->player);
    G_OBJECT_CLASS(tt_trace_page_parent_class)->finalize(object);
}

static void tt_trace_page_class_init(TtTracePageClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = tt_trace_page_dispose;
    G_OBJECT_CLASS(klass)->finalize = tt_trace_page_finalize;
    GTK_WIDGET_CLASS(klass)->map = tt_trace_page_map;
}

static void tt_trace_page_init(TtTracePage *self) {
    self->rows = tt_rows_read(NULL, NULL, NULL);
    self->model = tt_blank_list_new();
    self->selection = gtk_single_selection_new(G_LIST_MODEL(self->model));
    gtk_single_selection_set_autoselect(self->selection, FALSE);
    gtk_single_selection_set_can_unselect(self->selection, TRUE);
    tt_follow(self->selection, "notify::selected", G_CALLBACK(on_row_selected), self);

    self->list = gtk_list_view_new(GTK_SELECTION_MODEL(self->selection), NULL);
    self->lazy_rows = tt_lazy_rows_attach(GTK_LIST_VIEW(self->list), &row_funcs, self);
    gtk_widget_add_css_class(self->list, "trace");
    self->scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                                  "vexpand", TRUE, "child", self->list, NULL);
    self->nothing = tt_label_new(NULL, "nothing");
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
    gtk_box_append(GTK_BOX(self), self->scroller);
    gtk_box_append(GTK_BOX(self), self->nothing);
}

GtkWidget *tt_trace_page_new(TtPlayer *player, const TtRowReader *reader) {
    TtTracePage *self = g_object_new(TT_TYPE_TRACE_PAGE, "name", reader->name, NULL);
    self->player = g_object_ref(player);
    self->reader = reader;
    gtk_label_set_text(GTK_LABEL(self->nothing), _(reader->nothing));
    tt_widget_set_accessible_name(self->list, _(reader->title));
    if (reader->has_timeline) {
        self->ruler = tt_strip_new_ruler(player);
        gtk_box_prepend(GTK_BOX(self), self->ruler);
    }
    tt_follow(player, "run-changed", G_CALLBACK(on_run_changed), self);
    tt_follow(player, "progressed", G_CALLBACK(refresh_soon), self);
    tt_follow(player, "cursor-changed", G_CALLBACK(on_cursor_changed), self);
    tt_follow(tt_player_get_session(player), "selection-changed", G_CALLBACK(on_selection_changed),
              self);
    return GTK_WIDGET(self);
}
