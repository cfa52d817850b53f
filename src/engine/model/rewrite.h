/* Changing or dropping the ids that an object refers to. Private to the model. */
#pragma once

#include "model/object.h"
#include "model/shape.h"

/* It owns its keys, which are ids, and borrows any values. */
GHashTable *tt_id_table_new(void);

typedef void (*TtStoreFunc)(TtObject *object, TtProp prop, TtValue value, gpointer data);
/* Has `store` set each property that can hold ids to what `func` leaves of it. */
void tt_object_rewrite_references(TtObject *object, TtReferenceFunc func, gpointer data,
                                  TtStoreFunc store, gpointer store_data);

/* A TtReferenceFunc. `renamed` is a table from old ids to the objects that had them. */
bool tt_reference_follow_rename(char **id, TtRef ref, const char *owner, gpointer renamed);
