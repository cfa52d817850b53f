#include "blank-list.h"

#include "list-model.h"

struct _TtBlankList {
    GObject parent_instance;
    GPtrArray *items; /* NULL where nobody has asked yet */
};

static GType get_item_type(GListModel *model) {
    return G_TYPE_OBJECT;
}

static guint get_n_items(GListModel *model) {
    return TT_BLANK_LIST(model)->items->len;
}

static gpointer get_item(GListModel *model, guint position) {
    GPtrArray *items = TT_BLANK_LIST(model)->items;
    if (position >= items->len)
        return NULL;
    if (!items->pdata[position])
        items->pdata[position] = g_object_new(G_TYPE_OBJECT, NULL);
    return g_object_ref(items->pdata[position]);
}

static void list_model_init(GListModelInterface *interface) {
    interface->get_item_type = get_item_type;
    interface->get_n_items = get_n_items;
    interface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE(TtBlankList, tt_blank_list, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, list_model_init))

static void tt_blank_list_finalize(GObject *object) {
    g_ptr_array_unref(TT_BLANK_LIST(object)->items);
    G_OBJECT_CLASS(tt_blank_list_parent_class)->finalize(object);
}

static void tt_blank_list_class_init(TtBlankListClass *klass) {
    G_OBJECT_CLASS(klass)->finalize = tt_blank_list_finalize;
}

static void free_item(gpointer item) {
    if (item)
        g_object_unref(item);
}

static void tt_blank_list_init(TtBlankList *self) {
    self->items = g_ptr_array_new_with_free_func(free_item);
}

TtBlankList *tt_blank_list_new(void) {
    return g_object_new(TT_TYPE_BLANK_LIST, NULL);
}

void tt_blank_list_splice(TtBlankList *self, guint position, guint removed, guint added) {
    if (removed == 0 && added == 0)
        return;
    GPtrArray *items = self->items;
    g_ptr_array_remove_range(items, position, removed);
    guint after = items->len - position;
    g_ptr_array_set_size(items, (int)(items->len + added));
    for (guint i = after; added > 0 && i > 0; i--)
        items->pdata[position + added + i - 1] = g_steal_pointer(&items->pdata[position + i - 1]);
    tt_list_model_announce(G_LIST_MODEL(self), position, removed, added);
}

void tt_blank_list_resize(TtBlankList *self, guint length) {
    guint kept = MIN(length, self->items->len);
    tt_blank_list_splice(self, kept, self->items->len - kept, length - kept);
}
