/*
 * What the parts of the layout reader share. Each function that returns bool gives false with the
 * reader's error set, and leaves what it has read so far in its output for the caller to free.
 */
#pragma once

#include "io/json/value.h"
#include "io/layout-json.h"

typedef struct {
    TtJsonScan *scan;
    TtLayout *layout;
    GPtrArray *remarks;
    const TtObject *owner; /* what is being read, for messages */
    GHashTable *ids;       /* each id that the file gives, to its place */
    GPtrArray *nameless;   /* the objects that it gives no id */
    GHashTable *mentioned; /* the words in links, which no generated id may be */
    GArray *links;         /* of TtLink */
    GCancellable *cancellable;
    GError *error;
} TtReader;

/* A property that may name other objects, and so is checked once they are all in. */
typedef struct {
    const TtObject *owner;
    TtProp prop;
    guint place;
} TtLink;

/* reader.c: messages, and the simplest values. */

bool tt_reader_fail(TtReader *reader, TtJson at, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* Gives a place to the error that the model left in `reader->error`. */
bool tt_reader_place_error(TtReader *reader, TtJson at);
bool tt_reader_fail_unknown_key(TtReader *reader, TtJson member, const char *const *known);
bool tt_reader_fail_missing(TtReader *reader, TtJson object, const char *key);

bool tt_read_list(TtReader *reader, TtJson json);
/* That it is an object; and unless `known` is NULL, that it has no other keys. */
bool tt_read_keys(TtReader *reader, TtJson json, const char *const *known);
/* An absent member leaves the output as it was. */
bool tt_read_bool(TtReader *reader, TtJson json, bool *value);
bool tt_read_number(TtReader *reader, TtJson json, double *value);
bool tt_read_integer(TtReader *reader, TtJson json, int *value);
bool tt_read_string(TtReader *reader, TtJson json, char **value);
bool tt_read_string_or_null(TtReader *reader, TtJson json, char **value);
bool tt_read_name(TtReader *reader, TtJson json, const char *const *names, int *index);
/* `shape` shows what is wanted, such as "[x, y]". */
bool tt_read_numbers(TtReader *reader, TtJson json, const char *shape, guint count, double *values);
bool tt_read_point(TtReader *reader, TtJson json, TtPoint *point);
bool tt_read_rect(TtReader *reader, TtJson json, TtRect *rect);

/* Fills in one zeroed element. */
typedef bool (*TtReadItem)(TtReader *reader, TtJson json, gpointer element);
bool tt_read_items(TtReader *reader, TtJson json, TtItem item, TtReadItem read, GArray **list);
bool tt_read_strings(TtReader *reader, TtJson json, GArray **list);
/* A new zeroed element at the end of the list, which is made if it is NULL. */
gpointer tt_reader_append(GArray **list, TtItem item);

static inline TtJson tt_reader_get(const TtReader *reader, TtJson object, const char *key) {
    return tt_json_get_member(reader->scan, object, key);
}

/* Declares `child`, and points it at each member or item. */
#define TT_JSON_FOREACH(child, reader, container)                                                  \
    TtJson child;                                                                                  \
    for (g_auto(TtJsonIter) child##_iter = tt_json_iterate((reader)->scan, container);             \
         tt_json_next(&child##_iter, &child);)

/* read-value.c */

bool tt_read_value(TtReader *reader, TtJson json, const TtProperty *property, TtValue *value);
/* The member's property. `others` are the further keys that the object may have. */
const TtProperty *tt_read_property_key(TtReader *reader, TtJson object, TtJson member, TtKind kind,
                                       const char *const *others);

/* read-rules.c */

bool tt_read_rules(TtReader *reader, TtJson json, TtType type, GArray **rules);
bool tt_read_delegate(TtReader *reader, TtJson json, TtDelegate *delegate);

/* read-steps.c and read-expect.c, which need the layout's views to be in. */

bool tt_read_steps(TtReader *reader, TtJson json, GArray **steps);
bool tt_read_expect(TtReader *reader, TtJson json, TtExpect *expect);

/* read-object.c */

/* Sets the object's properties from every member but `others`. */
bool tt_read_properties(TtReader *reader, TtJson json, TtObject *object, const char *const *others);
/* Appends it to `windows`, with its tree. */
bool tt_read_window(TtReader *reader, TtJson json, GPtrArray *windows);

/* read-ids.c */

/* Gives the object its `id`, or notes that it needs one. */
bool tt_read_id(TtReader *reader, TtJson json, TtObject *object);
void tt_reader_add_link(TtReader *reader, TtJson json, const TtObject *owner, TtProp prop);
/* Gives the nameless objects ids that neither `scenarios` nor any link mentions. */
void tt_reader_generate_ids(TtReader *reader, TtJson scenarios);
