/*
 * Applying edits. Each step appends its inverse to a journal, which read backwards is the inverse
 * of the whole; so a group that fails halfway is taken back the way an undo would do it.
 */
#include "model/edit.h"
#include "model/index.h"
#include "model/rewrite.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>

typedef struct {
    TtLayout *layout;
    GPtrArray *journal;
    GError **error;
} Applying;

static void record(const Applying *applying, TtEdit *inverse, TtChange change) {
    const TtLayoutIndex *index = applying->layout->index;
    inverse->exact = true;
    g_ptr_array_add(applying->journal, inverse);
    applying->layout->revision++;
    if (index->watcher)
        index->watcher(&change, index->watcher_data);
}

static void store(const Applying *applying, TtObject *object, TtProp prop, TtValue value) {
    g_autoptr(TtEdit) inverse = tt_edit_set(object->id, prop, tt_object_get(object, prop));
    tt_object_set(object, prop, value);
    if (tt_value_equal(inverse->value, tt_object_get(object, prop)))
        return;
    tt_index_note_references(applying->layout, object, prop);
    record(applying, g_steal_pointer(&inverse), (TtChange){TT_CHANGE_SET, object, prop});
}

static void store_rewritten(TtObject *object, TtProp prop, TtValue value, gpointer applying) {
    store(applying, object, prop, value);
}

/* In the order of their ids, so that the same edit always has the same inverse. */
static void rewrite_references(const Applying *applying, GHashTable *owners, TtReferenceFunc func,
                               gpointer data) {
    guint n_owners = 0;
    g_autofree gpointer *ids = g_hash_table_get_keys_as_array(owners, &n_owners);
    qsort(ids, n_owners, sizeof *ids, tt_compare_strings);
    for (guint i = 0; i < n_owners; i++) {
        TtObject *object = tt_layout_find(applying->layout, ids[i]);
        if (object)
            tt_object_rewrite_references(object, func, data, store_rewritten, (gpointer)applying);
    }
}

static bool still_holds(char **id, TtRef ref, const char *owner, gpointer layout) {
    return tt_layout_reference_holds(layout, owner, ref, *id);
}

typedef struct {
    const TtLayout *layout;
    GHashTable *owners;
} Collecting;

static void collect_referrers(TtObject *object, gpointer data) {
    const Collecting *collecting = data;
    tt_index_collect_referrers(collecting->layout, object->id, collecting->owners);
}

static GHashTable *dup_referrers_of_tree(const TtLayout *layout, TtObject *root) {
    Collecting collecting = {layout, tt_id_table_new()};
    tt_object_walk(root, collect_referrers, &collecting);
    return collecting.owners;
}

/* They count as their own referrers: a dormant built-in may hold ids that have since gone. */
static void collect_namesakes(const TtLayout *layout, TtObject *object, GHashTable *owners) {
    g_autoptr(GPtrArray) namesakes = tt_object_dup_namesakes(object);
    for (guint i = 0; i < namesakes->len; i++) {
        tt_index_collect_referrers(layout, TT_ID(namesakes->pdata[i]), owners);
        g_hash_table_add(owners, g_strdup(TT_ID(namesakes->pdata[i])));
    }
}

/* A class brings built-in recognizers, and their ids, or takes them away. */
static bool set_class(const Applying *applying, const TtEdit *edit, TtObject *object) {
    TtLayout *layout = applying->layout;
    g_autoptr(TtEdit) inverse =
        tt_edit_set(object->id, edit->prop, tt_object_get(object, edit->prop));
    g_autoptr(GHashTable) owners = tt_id_table_new();
    collect_namesakes(layout, object, owners);
    tt_index_remove_object(layout, object);
    tt_object_set(object, edit->prop, edit->value);
    if (!tt_index_add_object(layout, object, applying->error)) {
        tt_object_set(object, edit->prop, inverse->value);
        tt_index_add_object(layout, object, NULL);
        return false;
    }
    if (tt_value_equal(inverse->value, tt_object_get(object, edit->prop)))
        return true;
    record(applying, g_steal_pointer(&inverse), (TtChange){TT_CHANGE_SET, object, edit->prop});
    collect_namesakes(layout, object, owners);
    if (!edit->exact)
        rewrite_references(applying, owners, still_holds, layout);
    return true;
}

static bool apply_set(const Applying *applying, const TtEdit *edit, TtObject *object) {
    if (!edit->exact &&
        !tt_layout_check_value(applying->layout, object, edit->prop, edit->value, applying->error))
        return false;
    if (edit->prop == TT_PROP_CLASS || edit->prop == TT_PROP_BASE_CLASS)
        return set_class(applying, edit, object);
    store(applying, object, edit->prop, edit->value);
    return true;
}

static bool find_parent(const Applying *applying, const TtEdit *edit, TtView **parent) {
    *parent = tt_layout_find_view(applying->layout, edit->parent);
    return *parent || !edit->parent ||
           tt_fail(applying->error, TT_ERROR_NOT_FOUND, _("“%s” is not a view"), edit->parent);
}

typedef struct {
    const Applying *applying;
    bool failed;
} Checking;

static void check_inserted(TtObject *object, gpointer data) {
    Checking *checking = data;
    checking->failed =
        checking->failed || !tt_layout_check_object(checking->applying->layout, object, NULL,
                                                    checking->applying->error);
}

static bool apply_insert(const Applying *applying, TtEdit *edit) {
    TtLayout *layout = applying->layout;
    TtView *parent = NULL;
    if (!find_parent(applying, edit, &parent) ||
        !tt_layout_insert(layout, parent, edit->object, edit->index, applying->error))
        return false;
    TtObject *object = g_steal_pointer(&edit->object);
    record(applying, tt_edit_remove(object->id),
           (TtChange){TT_CHANGE_INSERTED, object, .parent = parent,
                      .index = tt_layout_get_position(layout, object)});
    Checking checking = {applying};
    if (!edit->exact)
        tt_object_walk(object, check_inserted, &checking);
    return !checking.failed;
}

static bool check_is_loose(const TtObject *object, TtKind kinds, GError **error) {
    const TtRecognizer *recognizer = tt_as_recognizer(object);
    return ((object->kind & kinds) && !(recognizer && recognizer->builtin)) ||
           tt_fail(error, TT_ERROR_INVALID, _("“%s” is built in, and stays as it is"), object->id);
}

static bool apply_remove(const Applying *applying, const TtEdit *edit, TtObject *object) {
    TtLayout *layout = applying->layout;
    g_autoptr(GHashTable) owners = edit->exact ? NULL : dup_referrers_of_tree(layout, object);
    const TtView *parent = tt_object_get_holder(object);
    tt_index_remove_tree(layout, object);
    const guint index = tt_layout_detach(layout, object);
    record(applying, tt_edit_insert(parent ? TT_ID(parent) : NULL, (int)index, object),
           (TtChange){TT_CHANGE_REMOVED, object, .old_parent = parent, .old_index = index});
    if (owners)
        rewrite_references(applying, owners, still_holds, layout);
    return true;
}

/* A controller's back swipe is named after its view, so only its move changes an id. */
static bool relocate(TtLayout *layout, TtObject *object, TtView *parent, int index,
                     GError **error) {
    const bool renames = object->kind == TT_KIND_CONTROLLER;
    if (renames)
        tt_index_remove_object(layout, object);
    tt_layout_detach(layout, object);
    tt_layout_attach(layout, parent, object, index);
    return !renames || tt_index_add_object(layout, object, error);
}

static bool apply_move(const Applying *applying, const TtEdit *edit, TtObject *object) {
    TtLayout *layout = applying->layout;
    TtView *parent = NULL, *old_parent = tt_object_get_holder(object);
    if (!find_parent(applying, edit, &parent))
        return false;
    const bool reparents = parent != old_parent && !edit->exact;
    if (reparents && !tt_layout_check_place(parent, object, applying->error))
        return false;
    g_autoptr(GHashTable) owners = reparents ? dup_referrers_of_tree(layout, object) : NULL;
    const guint old_index = tt_layout_get_position(layout, object);
    if (!relocate(layout, object, parent, edit->index, applying->error)) {
        relocate(layout, object, old_parent, (int)old_index, NULL);
        return false;
    }
    const guint index = tt_layout_get_position(layout, object);
    if (parent != old_parent || index != old_index)
        record(applying,
               tt_edit_move(object->id, old_parent ? TT_ID(old_parent) : NULL, (int)old_index),
               (TtChange){TT_CHANGE_MOVED, object, .parent = parent, .index = index,
                          .old_parent = old_parent, .old_index = old_index});
    if (owners)
        rewrite_references(applying, owners, still_holds, layout);
    return true;
}

static bool apply_rename(const Applying *applying, const TtEdit *edit, TtObject *object) {
    TtLayout *layout = applying->layout;
    if (g_strcmp0(edit->id, edit->new_id) == 0)
        return true;
    g_autoptr(GPtrArray) namesakes = tt_object_dup_namesakes(object);
    g_autoptr(GHashTable) renamed = tt_id_table_new();
    for (guint i = 0; i < namesakes->len; i++)
        g_hash_table_insert(renamed, g_strdup(TT_ID(namesakes->pdata[i])), namesakes->pdata[i]);
    g_autoptr(GHashTable) owners = tt_id_table_new();
    collect_namesakes(layout, object, owners);

    tt_index_remove_object(layout, object);
    tt_object_set_id(object, edit->new_id);
    if (!tt_index_add_object(layout, object, applying->error)) {
        tt_object_set_id(object, edit->id);
        tt_index_add_object(layout, object, NULL);
        return false;
    }
    record(applying, tt_edit_rename(edit->new_id, edit->id),
           (TtChange){TT_CHANGE_RENAMED, object, .old_id = edit->id});
    collect_namesakes(layout, object, owners);
    if (!edit->exact)
        rewrite_references(applying, owners, tt_reference_follow_rename, renamed);
    return true;
}

static bool apply(const Applying *applying, TtEdit *edit) {
    const TtKind parts = TT_KIND_VIEW | TT_KIND_CONTROLLER | TT_KIND_RECOGNIZER;
    if (edit->kind == TT_EDIT_GROUP) {
        for (guint i = 0; i < edit->edits->len; i++) {
            if (!apply(applying, edit->edits->pdata[i]))
                return false;
        }
        return true;
    }
    if (edit->kind == TT_EDIT_INSERT)
        return apply_insert(applying, edit);
    TtObject *object = tt_layout_find(applying->layout, edit->id);
    if (!object)
        return tt_fail(applying->error, TT_ERROR_NOT_FOUND, _("nothing has the id “%s”"), edit->id);
    if (edit->kind == TT_EDIT_SET)
        return apply_set(applying, edit, object);
    if (edit->kind == TT_EDIT_RENAME)
        return check_is_loose(object, parts, applying->error) &&
               apply_rename(applying, edit, object);
    if (!check_is_loose(object, parts | TT_KIND_SCENARIO, applying->error))
        return false;
    return edit->kind == TT_EDIT_MOVE ? apply_move(applying, edit, object)
                                      : apply_remove(applying, edit, object);
}

TtEdit *tt_edit_apply(TtEdit *edit, TtLayout *layout, GError **error) {
    g_autoptr(TtEdit) consumed = edit;
    g_autoptr(GPtrArray) journal = g_ptr_array_new();
    const bool applied = apply(&(Applying){layout, journal, error}, consumed);
    if (applied && journal->len == 1)
        return journal->pdata[0];
    TtEdit *inverse = tt_edit_group();
    for (guint i = journal->len; i-- > 0;)
        tt_edit_group_add(inverse, journal->pdata[i]);
    if (applied)
        return inverse;
    tt_edit_revert(inverse, layout);
    return NULL;
}

void tt_edit_revert(TtEdit *inverse, TtLayout *layout) {
    g_autoptr(TtEdit) redo = tt_edit_apply(inverse, layout, NULL);
    g_warn_if_fail(redo != NULL);
}
