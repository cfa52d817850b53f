#include "model/rewrite.h"

GHashTable *tt_id_table_new(void) {
    return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
}

void tt_object_rewrite_references(TtObject *object, TtReferenceFunc func, gpointer data,
                                  TtStoreFunc store, gpointer store_data) {
    for (TtProp prop = 0; prop < TT_N_PROPS; prop++) {
        if (!tt_object_has(object, prop) || !tt_type_has_references(tt_property(prop)->type))
            continue;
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
