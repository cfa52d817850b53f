#include "model/rewrite.h"

#include "model/fields.h"

GHashTable *tt_id_table_new(void) {
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

void tt_object_rewrite_references(TtObject *object, TtReferenceFunc func, gpointer data,
                                  TtStoreFunc store, gpointer store_data) {
    for (const TtFieldEntry *field = tt_kind_list_fields(object->kind, TT_FIELDS_REFERRING);
         field->property; field++) {
        const TtProp prop = field->property->prop;
        g_auto(TtValue) value = tt_value_copy(tt_object_get(object, prop));
        const bool kept = tt_value_visit_references(&value, prop, object->id, func, data);
        store(object, prop, kept ? value : tt_object_get_default(object, prop), store_data);
    }
}

bool tt_reference_follow_rename(char **id, TtRef ref, const char *owner, gpointer renamed) {
    const TtObject *object = g_hash_table_lookup(renamed, *id);
    if (object) {
        g_free(*id);
        *id = g_strdup(object->id);
    }
    return true;
}
