#include "touch/waits.h"

#include <stdlib.h>

struct TtWaits {
    const GPtrArray *tracks;
    GArray *edges; /* the places that each track requires, in order */
    guint *starts; /* of each track's run in `edges`, and then the end */
};

static int compare_places(const void *a, const void *b) {
    return (*(const guint *)a > *(const guint *)b) - (*(const guint *)a < *(const guint *)b);
}

static GHashTable *dup_places_by_id(const GPtrArray *tracks) {
    GHashTable *places = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < tracks->len; i++) {
        const TtTrack *track = tracks->pdata[i];
        g_hash_table_insert(places, track->recognizer->object.id, GUINT_TO_POINTER(i));
    }
    return places;
}

static void add_edge(GArray *edges, GHashTable *places, const char *id) {
    gpointer found;
    if (!g_hash_table_lookup_extended(places, id, NULL, &found))
        return;
    const guint place = GPOINTER_TO_UINT(found);
    g_array_append_val(edges, place);
}

TtWaits *tt_waits_new(const GPtrArray *tracks) {
    TtWaits *waits = g_new(TtWaits, 1);
    GArray *edges = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GHashTable) places = NULL;
    *waits = (TtWaits){tracks, edges, g_new0(guint, tracks->len + 1)};
    for (guint i = 0; i < tracks->len; i++) {
        const TtTrack *track = tracks->pdata[i];
        const guint start = edges->len;
        if (!places && (track->recognizer->requires_failure_of || track->required->len > 0))
            places = dup_places_by_id(tracks);
        TT_FOREACH(char *, id, track->recognizer->requires_failure_of)
            add_edge(edges, places, *id);
        for (guint k = 0; k < track->required->len; k++)
            add_edge(edges, places, TT_ID(track->required->pdata[k]));
        if (edges->len > start)
            qsort(&g_array_index(edges, guint, start), edges->len - start, sizeof(guint),
                  compare_places);
        waits->starts[i + 1] = edges->len;
    }
    return waits;
}

void tt_waits_free(TtWaits *waits) {
    g_array_unref(waits->edges);
    g_free(waits->starts);
    g_free(waits);
}

static guint get_target(const TtWaits *waits, guint edge) {
    return g_array_index(waits->edges, guint, edge);
}

const TtTrack *tt_waits_find(const TtWaits *waits, guint place, TtTrackTest test) {
    for (guint edge = waits->starts[place]; edge < waits->starts[place + 1]; edge++) {
        const TtTrack *other = waits->tracks->pdata[get_target(waits, edge)];
        if (test(other))
            return other;
    }
    return NULL;
}

/*
 * Tarjan's strongly connected components. The way back is kept in the nodes and not on the call
 * stack, as it can be as long as the list.
 */
typedef struct {
    guint number;        /* in the order of visits, from 1 */
    guint lowest;        /* the least number that it is known to lead to among the open nodes */
    guint component;     /* the number of its first node; 0 while it is open */
    guint edge;          /* the next to follow */
    guint caller, below; /* on the path, and on the stack of open nodes */
} Node;

#define NONE G_MAXUINT

typedef struct {
    const TtWaits *waits;
    Node *nodes;
    guint n_visited, top;
} Search;

static guint visit(Search *search, guint place, guint caller) {
    const guint number = ++search->n_visited;
    search->nodes[place] =
        (Node){number, number, 0, search->waits->starts[place], caller, search->top};
    return search->top = place;
}

/* Returns its caller. */
static guint leave(Search *search, guint place) {
    Node *nodes = search->nodes, *node = &nodes[place];
    while (node->lowest == node->number && !node->component) {
        nodes[search->top].component = node->number;
        search->top = nodes[search->top].below;
    }
    if (node->caller != NONE)
        nodes[node->caller].lowest = MIN(nodes[node->caller].lowest, node->lowest);
    return node->caller;
}

static void search_from(Search *search, guint first, TtTrackTest test) {
    const TtWaits *waits = search->waits;
    for (guint place = visit(search, first, NONE); place != NONE;) {
        Node *node = &search->nodes[place];
        if (node->edge == waits->starts[place + 1]) {
            place = leave(search, place);
            continue;
        }
        const guint target = get_target(waits, node->edge++);
        const Node *next = &search->nodes[target];
        if (!next->number && test(waits->tracks->pdata[target]))
            place = visit(search, target, place);
        else if (next->number && !next->component)
            node->lowest = MIN(node->lowest, next->number);
    }
}

const TtTrack **tt_waits_dup_cycles(const TtWaits *waits, TtTrackTest test) {
    const GPtrArray *tracks = waits->tracks;
    const TtTrack **nexts = g_new0(const TtTrack *, tracks->len);
    g_autofree Node *nodes = g_new0(Node, tracks->len);
    Search search = {waits, nodes, 0, NONE};
    for (guint i = 0; i < tracks->len; i++) {
        if (!test(tracks->pdata[i]))
            continue;
        if (!nodes[i].number)
            search_from(&search, i, test);
        for (guint edge = waits->starts[i]; !nexts[i] && edge < waits->starts[i + 1]; edge++) {
            if (nodes[get_target(waits, edge)].component == nodes[i].component)
                nexts[i] = tracks->pdata[get_target(waits, edge)];
        }
    }
    return nexts;
}
