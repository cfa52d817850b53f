#include "outline/rows.h"

#include "list-model.h"
#include "outline/search.h"

/* The list view makes a widget for each row that slides into sight, even if it goes again. */
#define MOST_SINGLE_CHANGES 8

/* What an edit has changed since the list view was last told. */
typedef struct {
    guint n_changes;  /* in this edit */
    bool is_pending;  /* then the rest counts */
    guint old_length; /* as the list view knows it */
    guint head, tail; /* how many rows at each end are as they were */
} Batch;

typedef struct {
    const TtObject *object;
    guint depth;
    bool is_view;
    TtOutlineItem *item; /* made when the list first asks for it */
} Row;

struct _TtOutlineRows {
    GObject parent_instance;
    TtSession *session;
    GSequence *rows;
    GHashTable *places; /* from an object to its row's GSequenceIter */
    /* These sets hold addresses that are compared and never followed. */
    GHashTable *collapsed, *collapsed_in_search, *left_out;
    bool searching;
    Batch batch;
};

static void list_model_init(GListModelInterface *iface);
static void selection_model_init(GtkSelectionModelInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE(TtOutlineRows, tt_outline_rows, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, list_model_init)
                                  G_IMPLEMENT_INTERFACE(GTK_TYPE_SELECTION_MODEL,
                                                        selection_model_init))

static const TtLayout *get_layout(TtOutlineRows *self) {
    return tt_document_get_layout(tt_session_get_document(self->session));
}

static Row *get_row(GSequenceIter *place) {
    return place && !g_sequence_iter_is_end(place) ? g_sequence_get(place) : NULL;
}

static Row *get_row_at(TtOutlineRows *self, guint position) {
    return get_row(g_sequence_get_iter_at_pos(self->rows, (int)position));
}

static GSequenceIter *get_place(TtOutlineRows *self, gconstpointer object) {
    return g_hash_table_lookup(self->places, object);
}

static void free_row(gpointer data) {
    Row *row = data;
    if (row->item)
        row->item->object = NULL;
    g_clear_object(&row->item);
    g_free(row);
}

guint tt_outline_rows_find(TtOutlineRows *self, const TtObject *object) {
    GSequenceIter *place = get_place(self, object);
    return place ? (guint)g_sequence_iter_get_position(place) : GTK_INVALID_LIST_POSITION;
}

static GHashTable *get_collapsed(TtOutlineRows *self) {
    return self->searching ? self->collapsed_in_search : self->collapsed;
}

bool tt_outline_rows_is_expanded(TtOutlineRows *self, const TtView *view) {
    return !g_hash_table_contains(get_collapsed(self), view);
}

/* The add_ functions insert before `next`, and return how many rows they made. */
static guint add_tree(TtOutlineRows *self, GSequenceIter *next, const TtObject *object,
                      guint depth);

static guint add_attachments(TtOutlineRows *self, GSequenceIter *next, const TtView *view,
                             guint depth) {
    g_autoptr(GPtrArray) recognizers = tt_view_dup_all_recognizers(view);
    guint count = view->controller ? add_tree(self, next, TT_OBJECT(view->controller), depth) : 0;
    for (guint i = 0; i < recognizers->len; i++)
        count += add_tree(self, next, recognizers->pdata[i], depth);
    return count;
}

static guint add_children(TtOutlineRows *self, GSequenceIter *next, const TtView *view,
                          guint depth) {
    guint count = add_attachments(self, next, view, depth);
    for (guint i = 0; i < tt_view_count_subviews(view); i++)
        count += add_tree(self, next, TT_OBJECT(tt_view_get_subview(view, i)), depth);
    return count;
}

static guint add_tree(TtOutlineRows *self, GSequenceIter *next, const TtObject *object,
                      guint depth) {
    if (g_hash_table_contains(self->left_out, object))
        return 0;
    const TtView *view = tt_as_view(object);
    const Row row = {object, depth, view != NULL};
    g_hash_table_insert(self->places, (gpointer)object,
                        g_sequence_insert_before(next, g_memdup2(&row, sizeof row)));
    bool open = view && tt_outline_has_children(view) && tt_outline_rows_is_expanded(self, view);
    return 1 + (open ? add_children(self, next, view, depth + 1) : 0);
}

/* Returns the place after it. */
static GSequenceIter *remove_row(TtOutlineRows *self, GSequenceIter *place) {
    GSequenceIter *next = g_sequence_iter_next(place);
    g_hash_table_remove(self->places, get_row(place)->object);
    g_sequence_remove(place);
    return next;
}

/* Removes the rows from `*place` on that are deeper than `depth`, and counts them. */
static guint remove_deeper(TtOutlineRows *self, GSequenceIter **place, guint depth) {
    guint count = 0;
    for (; get_row(*place) && get_row(*place)->depth > depth; count++)
        *place = remove_row(self, *place);
    return count;
}

/* After a row that has a widget, the list view takes a change as it is, which is quicker. */
static void tell_list(TtOutlineRows *self, guint position, guint removed, guint added) {
    const Row *before = position > 0 ? get_row_at(self, position - 1) : NULL;
    if (before && before->item && before->item->is_bound)
        g_list_model_items_changed(G_LIST_MODEL(self), position, removed, added);
    else
        tt_list_model_announce(G_LIST_MODEL(self), position, removed, added);
}

static void end_batch(TtOutlineRows *self) {
    const Batch batch = self->batch;
    const guint kept = batch.head + batch.tail;
    self->batch = (Batch){0};
    if (batch.is_pending)
        tell_list(self, batch.head, batch.old_length - kept,
                  g_hash_table_size(self->places) - kept);
}

/* The change lies just before `next`. Past an edit's first few, they are told as one at its end. */
static void announce(TtOutlineRows *self, GSequenceIter *next, guint removed, guint added) {
    if (removed == 0 && added == 0)
        return;
    Batch *batch = &self->batch;
    const guint end = g_sequence_iter_get_position(next), length = g_hash_table_size(self->places);
    if (batch->n_changes <= MOST_SINGLE_CHANGES) {
        tell_list(self, end - added, removed, added);
        return;
    }
    if (!batch->is_pending)
        *batch = (Batch){batch->n_changes, true, length + removed - added, G_MAXUINT, G_MAXUINT};
    batch->head = MIN(batch->head, end - added);
    batch->tail = MIN(batch->tail, length - end);
}

static void refresh(TtOutlineRows *self, gconstpointer object) {
    const Row *row = get_row(get_place(self, object));
    if (row && row->item)
        g_signal_emit_by_name(row->item, "changed");
}

static void rebuild(TtOutlineRows *self) {
    const GPtrArray *windows = get_layout(self)->windows;
    GSequenceIter *end = g_sequence_get_end_iter(self->rows);
    guint removed = g_sequence_get_length(self->rows), added = 0;
    g_hash_table_remove_all(self->places);
    g_sequence_remove_range(g_sequence_get_begin_iter(self->rows), end);
    announce(self, end, removed, 0);
    for (guint i = 0; i < windows->len; i++)
        added += add_tree(self, end, windows->pdata[i], 0);
    announce(self, end, 0, added);
}

static bool shows_children(TtOutlineRows *self, const TtView *view) {
    return get_place(self, view) && tt_outline_rows_is_expanded(self, view);
}

static GSequenceIter *skip_attachments(GSequenceIter *view_place) {
    GSequenceIter *place = g_sequence_iter_next(view_place);
    while (get_row(place) && !get_row(place)->is_view)
        place = g_sequence_iter_next(place);
    return place;
}

/* The last of the first `count` views that has a row, or NULL. */
static const TtView *find_last_shown(TtOutlineRows *self, const GPtrArray *views, guint count) {
    while (count-- > 0)
        if (get_place(self, views->pdata[count]))
            return views->pdata[count];
    return NULL;
}

/* The row before which the subview, or with no parent the window, at `index` belongs. */
static GSequenceIter *find_gap(TtOutlineRows *self, const TtView *parent, guint index) {
    const TtView *last = parent;
    const TtView *inner =
        find_last_shown(self, parent ? parent->subviews : get_layout(self)->windows, index);
    while (inner) {
        last = inner;
        inner = shows_children(self, last)
                    ? find_last_shown(self, last->subviews, tt_view_count_subviews(last))
                    : NULL;
    }
    return last ? skip_attachments(get_place(self, last)) : g_sequence_get_begin_iter(self->rows);
}

static void insert_view(TtOutlineRows *self, const TtChange *change) {
    if (change->parent && !shows_children(self, change->parent))
        return;
    GSequenceIter *next = find_gap(self, change->parent, change->index);
    guint depth = change->parent ? get_row(get_place(self, change->parent))->depth + 1 : 0;
    announce(self, next, 0, add_tree(self, next, change->object, depth));
}

static void remove_view(TtOutlineRows *self, const TtObject *view) {
    GSequenceIter *place = get_place(self, view);
    if (!place)
        return;
    guint depth = get_row(place)->depth;
    place = remove_row(self, place);
    guint removed = 1 + remove_deeper(self, &place, depth);
    announce(self, place, removed, 0);
}

static void renew_attachments(TtOutlineRows *self, const TtView *view) {
    if (!view || !shows_children(self, view))
        return;
    GSequenceIter *place = get_place(self, view), *next = g_sequence_iter_next(place);
    guint removed = 0;
    for (; get_row(next) && !get_row(next)->is_view; removed++)
        next = remove_row(self, next);
    announce(self, next, removed, add_attachments(self, next, view, get_row(place)->depth + 1));
}

static void follow_structure(TtOutlineRows *self, const TtChange *change) {
    g_hash_table_remove(self->left_out, change->object);
    if (change->object->kind == TT_KIND_VIEW) {
        remove_view(self, change->object);
        if (change->kind != TT_CHANGE_REMOVED)
            insert_view(self, change);
    } else {
        renew_attachments(self, change->old_parent);
        if (change->parent != change->old_parent)
            renew_attachments(self, change->parent);
    }
    /* A parent's row shows whether it has subviews, and not how many. */
    const TtView *parents[] = {change->old_parent, change->parent};
    for (guint i = 0; i < G_N_ELEMENTS(parents); i++) {
        if (parents[i] && (!tt_as_view(change->object) || tt_view_count_subviews(parents[i]) <= 1))
            refresh(self, parents[i]);
    }
}

/* A view's class brings built-in recognizers, and its id names them. */
static void follow_change(TtOutlineRows *self, const TtChange *change) {
    const TtKind listed = TT_KIND_VIEW | TT_KIND_CONTROLLER | TT_KIND_RECOGNIZER;
    const bool is_set = change->kind == TT_CHANGE_SET;
    if (!(change->object->kind & listed) || (is_set && change->prop == TT_PROP_FRAME))
        return;
    self->batch.n_changes++;
    if (!is_set && change->kind != TT_CHANGE_RENAMED) {
        follow_structure(self, change);
        return;
    }
    bool is_identity =
        !is_set || change->prop == TT_PROP_CLASS || change->prop == TT_PROP_BASE_CLASS;
    if (is_identity && change->object->kind != TT_KIND_RECOGNIZER)
        renew_attachments(self, tt_object_get_view(change->object));
    refresh(self, change->object);
}

void tt_outline_rows_set_expanded(TtOutlineRows *self, const TtView *view, bool expanded) {
    if (expanded == tt_outline_rows_is_expanded(self, view))
        return;
    if (expanded)
        g_hash_table_remove(get_collapsed(self), view);
    else
        g_hash_table_add(get_collapsed(self), (gpointer)view);
    GSequenceIter *place = get_place(self, view);
    if (!place)
        return;
    GSequenceIter *next = g_sequence_iter_next(place);
    guint depth = get_row(place)->depth;
    guint removed = remove_deeper(self, &next, depth);
    announce(self, next, removed, expanded ? add_children(self, next, view, depth + 1) : 0);
    refresh(self, view);
}

void tt_outline_rows_reveal(TtOutlineRows *self, const TtObject *object) {
    if (get_place(self, object) || g_hash_table_contains(self->left_out, object))
        return;
    for (const TtView *view = tt_outline_get_parent(object); view; view = view->parent)
        tt_outline_rows_set_expanded(self, view, true);
}

static void end_search(TtOutlineRows *self) {
    g_hash_table_remove_all(self->left_out);
    g_hash_table_remove_all(self->collapsed_in_search);
    self->searching = false;
}

GPtrArray *tt_outline_rows_search(TtOutlineRows *self, const char *text) {
    if (!*text && !self->searching)
        return g_ptr_array_new();
    end_search(self);
    self->searching = *text != '\0';
    GPtrArray *matches = self->searching ? tt_outline_search(get_layout(self), text, self->left_out)
                                         : g_ptr_array_new();
    rebuild(self);
    return matches;
}

static void start_afresh(TtOutlineRows *self) {
    end_search(self);
    g_hash_table_remove_all(self->collapsed);
    rebuild(self);
}

static GType get_item_type(GListModel *model) {
    return TT_TYPE_OUTLINE_ITEM;
}

static guint get_n_items(GListModel *model) {
    return g_hash_table_size(TT_OUTLINE_ROWS(model)->places);
}

static gpointer get_item(GListModel *model, guint position) {
    Row *row = get_row_at(TT_OUTLINE_ROWS(model), position);
    if (row && !row->item)
        row->item = tt_outline_item_new(row->object, row->depth);
    return row ? g_object_ref(row->item) : NULL;
}

static void list_model_init(GListModelInterface *iface) {
    iface->get_item_type = get_item_type;
    iface->get_n_items = get_n_items;
    iface->get_item = get_item;
}

static gboolean is_selected(GtkSelectionModel *model, guint position) {
    TtOutlineRows *self = TT_OUTLINE_ROWS(model);
    const Row *row = get_row_at(self, position);
    return row && tt_session_is_selected(self->session, row->object->id);
}

/* A mask over every row also covers what is selected and has none. */
static gboolean set_selection(GtkSelectionModel *model, GtkBitset *selected, GtkBitset *mask) {
    TtOutlineRows *self = TT_OUTLINE_ROWS(model);
    const GPtrArray *old = tt_session_get_selection(self->session);
    const bool masks_all = gtk_bitset_get_size(mask) >= get_n_items(G_LIST_MODEL(self));
    g_autoptr(GPtrArray) ids = g_ptr_array_new();
    for (guint i = 0; !masks_all && i < old->len; i++) {
        const TtObject *object = tt_layout_find(get_layout(self), old->pdata[i]);
        if (!gtk_bitset_contains(mask, tt_outline_rows_find(self, object)))
            g_ptr_array_add(ids, old->pdata[i]);
    }
    GtkBitsetIter each;
    guint position = 0;
    for (bool more = gtk_bitset_iter_init_first(&each, selected, &position);
         more && get_row_at(self, position); more = gtk_bitset_iter_next(&each, &position))
        if (gtk_bitset_contains(mask, position))
            g_ptr_array_add(ids, get_row_at(self, position)->object->id);
    tt_session_select_many(self->session, ids);
    return TRUE;
}

static void selection_model_init(GtkSelectionModelInterface *iface) {
    iface->is_selected = is_selected;
    iface->set_selection = set_selection;
}

static void announce_selection(TtOutlineRows *self) {
    end_batch(self);
    guint count = get_n_items(G_LIST_MODEL(self));
    if (count > 0)
        gtk_selection_model_selection_changed(GTK_SELECTION_MODEL(self), 0, count);
}

static void tt_outline_rows_finalize(GObject *object) {
    TtOutlineRows *self = TT_OUTLINE_ROWS(object);
    g_sequence_free(self->rows);
    g_hash_table_unref(self->places);
    g_hash_table_unref(self->collapsed);
    g_hash_table_unref(self->collapsed_in_search);
    g_hash_table_unref(self->left_out);
    g_object_unref(self->session);
    G_OBJECT_CLASS(tt_outline_rows_parent_class)->finalize(object);
}

static void tt_outline_rows_class_init(TtOutlineRowsClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = tt_outline_rows_finalize;
}

static void tt_outline_rows_init(TtOutlineRows *self) {
    self->rows = g_sequence_new(free_row);
    self->places = g_hash_table_new(NULL, NULL);
    self->collapsed = g_hash_table_new(NULL, NULL);
    self->collapsed_in_search = g_hash_table_new(NULL, NULL);
    self->left_out = g_hash_table_new(NULL, NULL);
}

TtOutlineRows *tt_outline_rows_new(TtSession *session) {
    TtOutlineRows *self = g_object_new(TT_TYPE_OUTLINE_ROWS, NULL);
    TtDocument *document = tt_session_get_document(session);
    self->session = g_object_ref(session);
    rebuild(self);
    g_signal_connect_object(document, "changed", G_CALLBACK(follow_change), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "edited", G_CALLBACK(end_batch), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "replaced", G_CALLBACK(start_afresh), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(session, "selection-changed", G_CALLBACK(announce_selection), self,
                            G_CONNECT_SWAPPED);
    return self;
}
