/* Finding unused ids, and readying a tree from elsewhere for a layout. */
#include "model/edit.h"
#include "model/index.h"
#include "model/rewrite.h"

#include <string.h>

typedef struct {
    const TtLayout *layout;
    GHashTable *own;     /* the tree's ids, to its objects */
    GHashTable *numbers; /* for each stem, the last number tried */
} Naming;

static bool is_free(const Naming *naming, const char *id) {
    return !tt_layout_find(naming->layout, id) &&
           !(naming->own && g_hash_table_contains(naming->own, id));
}

/* "button2" is followed by "button3", and not by "button22". */
static char *dup_stem(const char *id) {
    gsize length = strlen(id);
    while (length > 1 && g_ascii_isdigit(id[length - 1]))
        length--;
    return g_strndup(id, length);
}

static char *dup_numbered(const Naming *naming, const char *id) {
    g_autofree char *stem = dup_stem(id);
    guint number =
        naming->numbers ? GPOINTER_TO_UINT(g_hash_table_lookup(naming->numbers, stem)) : 0;
    char *numbered = NULL;
    do {
        g_free(numbered);
        number = MAX(number + 1, 2);
        numbered = g_strdup_printf("%s%u", stem, number);
    } while (!is_free(naming, numbered));
    if (naming->numbers)
        g_hash_table_insert(naming->numbers, g_steal_pointer(&stem), GUINT_TO_POINTER(number));
    return numbered;
}

char *tt_layout_dup_free_id(const TtLayout *layout, const char *stem) {
    const Naming naming = {layout};
    return is_free(&naming, stem) ? g_strdup(stem) : dup_numbered(&naming, stem);
}

static void enter(TtObject *object, gpointer table) {
    if (object->id)
        g_hash_table_insert(table, g_strdup(object->id), object);
}

static void free_id(TtObject *object, gpointer data) {
    const Naming *naming = data;
    const TtRecognizer *recognizer = tt_as_recognizer(object);
    if ((recognizer && recognizer->builtin) ||
        (object->id && !tt_layout_find(naming->layout, object->id)))
        return;
    const char *stem = recognizer                     ? tt_gesture_names[recognizer->type]
                       : object->kind == TT_KIND_VIEW ? "view"
                                                      : "controller";
    g_autofree char *id = !object->id && is_free(naming, stem)
                              ? g_strdup(stem)
                              : dup_numbered(naming, object->id ? object->id : stem);
    tt_object_set_id(object, id);
    enter(object, naming->own);
}

static void set_rewritten(TtObject *object, TtProp prop, TtValue value, gpointer data) {
    tt_object_set(object, prop, value);
}

static void follow_renames(TtObject *object, gpointer renamed) {
    tt_object_rewrite_references(object, tt_reference_follow_rename, renamed, set_rewritten, NULL);
}

void tt_object_make_ids_free(TtObject *object, const TtLayout *layout) {
    g_autoptr(GHashTable) own = tt_id_table_new();
    g_autoptr(GHashTable) numbers = tt_id_table_new();
    g_autoptr(GHashTable) renamed = tt_id_table_new();
    Naming naming = {layout, own, numbers};
    tt_object_walk(object, enter, own);
    tt_object_walk(object, enter, renamed);
    tt_object_walk(object, free_id, &naming);
    tt_object_walk(object, follow_renames, renamed);
}

static bool is_at_hand(char **id, TtRef ref, const char *owner, gpointer data) {
    const Naming *naming = data;
    if (g_hash_table_contains(naming->own, *id) || !tt_id_check(*id, NULL))
        return true; /* a reserved id is in every layout */
    return naming->layout && tt_layout_reference_holds(naming->layout, owner, ref, *id);
}

static void drop_foreign(TtObject *object, gpointer naming) {
    tt_object_rewrite_references(object, is_at_hand, naming, set_rewritten, NULL);
}

void tt_object_drop_foreign_references(TtObject *object, const TtLayout *layout) {
    g_autoptr(GHashTable) own = tt_id_table_new();
    tt_object_walk(object, enter, own);
    tt_object_walk(object, drop_foreign, &(Naming){layout, own});
}
