#include "explain/dead-parts.h"

#include "explain/coverage.h"

#define WORD_BITS 64

typedef struct {
    guint32 row;
    TtRole role;
    TtPolygon shape;
} Target;

/* The cells that targets farther back still have to look at, so that overlap costs nothing. */
typedef struct {
    guint64 *settled; /* a bit for each cell */
    guint *n_settled; /* in each row */
    guint words_across;
} Mask;

typedef struct {
    const TtReachMap *map;
    TtDeadParts *parts;
    TtGrid grid;
    TtHitIndex *index;
    TtViewTable *table;
    guint32 *row_of_id;
    bool *gets_cells; /* by row: it, or a view under it */
    GArray *targets;
    Mask for_controls, for_backgrounds;
    TtCoverage coverage;
} Finder;

static Mask mask_new(const TtGrid *grid) {
    guint words_across = grid->columns / WORD_BITS + 1;
    return (Mask){g_new0(guint64, (gsize)words_across * grid->rows), g_new0(guint, grid->rows),
                  words_across};
}

static void mask_clear(Mask *mask) {
    g_free(mask->settled);
    g_free(mask->n_settled);
}

/* The first cell from `column` on that is not settled; perhaps past `end`. */
static guint mask_skip(const Mask *mask, guint row, guint column, guint end) {
    const guint64 *words = mask->settled + (gsize)row * mask->words_across;
    while (column < end) {
        guint64 open = ~words[column / WORD_BITS] >> column % WORD_BITS;
        if (open & 1)
            break;
        column += open ? 1 : WORD_BITS - column % WORD_BITS;
    }
    return column;
}

static void mask_settle(Mask *mask, guint row, guint column) {
    mask->settled[(gsize)row * mask->words_across + column / WORD_BITS] |= G_GUINT64_CONSTANT(1)
                                                                           << column % WORD_BITS;
    mask->n_settled[row]++;
}

static bool collect_target(const TtDrawn *drawn, gpointer data) {
    Finder *finder = data;
    TtRole role = tt_view_get_role(drawn->view);
    if (role != TT_ROLE_NONE && tt_drawn_is_in_sight(drawn)) {
        Target target = {tt_view_table_find(finder->table, drawn->view), role, drawn->shape};
        g_array_append_val(finder->targets, target);
    }
    return drawn->opacity > 0;
}

static bool is_loss(const Finder *finder, const Target *target, guint32 hit) {
    return target->role == TT_ROLE_CONTROL ||
           !tt_view_table_is_in_front(finder->table, hit, target->row) ||
           !tt_cover_is_painted(finder->table, hit, target->row);
}

static void mark_row(Finder *finder, const Target *target, Mask *mask, guint row, TtCells span,
                     guint32 mark) {
    gsize first = (gsize)row * finder->grid.columns;
    for (guint column = mask_skip(mask, row, span.left, span.right); column < span.right;
         column = mask_skip(mask, row, column + 1, span.right)) {
        guint32 hit = finder->row_of_id[finder->map->cells[first + column]];
        if (tt_hit_reaches(finder->table, hit, target->row, target->role))
            continue;
        mask_settle(mask, row, column);
        if (finder->parts->cells[first + column] == 0 && is_loss(finder, target, hit))
            finder->parts->cells[first + column] = mark;
    }
}

static void mark_cells(Finder *finder, const Target *target, guint32 mark) {
    Mask *mask = target->role == TT_ROLE_CONTROL ? &finder->for_controls : &finder->for_backgrounds;
    TtCells box = tt_grid_get_cells(&finder->grid, target->shape.box);
    for (guint row = box.top; row < box.bottom; row++) {
        if (mask->n_settled[row] == finder->grid.columns)
            continue;
        TtCells span = box;
        if (!target->shape.upright) {
            double y = tt_grid_get_point(&finder->grid, 0, row).y;
            span = tt_grid_get_cells(&finder->grid, tt_polygon_get_span(&target->shape, y));
        }
        mark_row(finder, target, mask, row, span, mark);
    }
}

static void clear_taker(gpointer taker) {
    g_free(((TtTaker *)taker)->id);
}

static void add_share(TtDeadTarget *dead, const TtView *view, double share) {
    const char *id = view ? TT_ID(view) : NULL;
    dead->dead_share += share;
    if (!dead->takers) {
        dead->takers = g_array_new(FALSE, FALSE, sizeof(TtTaker));
        g_array_set_clear_func(dead->takers, clear_taker);
    }
    TT_FOREACH(TtTaker, taker, dead->takers) {
        if (g_strcmp0(taker->id, id) == 0) {
            taker->share += share;
            return;
        }
    }
    TtTaker taker = {g_strdup(id), share};
    g_array_append_val(dead->takers, taker);
}

static int compare_takers(gconstpointer a, gconstpointer b) {
    double first = ((const TtTaker *)a)->share;
    double second = ((const TtTaker *)b)->share;
    return (first < second) - (first > second);
}

static void examine(Finder *finder, const Target *target) {
    TtCoverage *coverage = &finder->coverage;
    TtDeadTarget dead = {0};
    tt_coverage_measure(coverage, finder->index, target->row, &target->shape, target->shape.box,
                        finder->gets_cells[target->row] ? TT_EFFORT_FULL : TT_EFFORT_GLANCE);
    TT_FOREACH(const TtPiece, piece, coverage->pieces) {
        if (!piece->live && piece->drawn > 0 && is_loss(finder, target, piece->hit))
            add_share(&dead, finder->table->rows[piece->hit].view,
                      piece->drawn / coverage->drawn_area);
    }
    if (!dead.takers)
        return;
    dead.id = g_strdup(TT_ID(finder->table->rows[target->row].view));
    dead.dead_share = MIN(dead.dead_share, 1);
    g_array_sort(dead.takers, compare_takers);
    g_array_append_val(finder->parts->targets, dead);
    mark_cells(finder, target, finder->parts->targets->len);
}

static void clear_target(gpointer data) {
    TtDeadTarget *target = data;
    g_free(target->id);
    g_array_unref(target->takers);
}

static bool *find_who_gets_cells(const TtViewTable *table, const guint32 *rows, guint n_rows) {
    bool *gets = g_new0(bool, table->n_rows);
    for (guint i = 0; i < n_rows; i++) {
        for (guint32 row = rows[i]; !gets[row]; row = table->rows[row].parent)
            gets[row] = true;
    }
    return gets;
}

TtDeadParts *tt_dead_parts_new(const TtLayout *layout, const TtReachMap *map,
                               GCancellable *cancellable) {
    g_autoptr(TtDeadParts) parts = g_new0(TtDeadParts, 1);
    parts->targets = g_array_new(FALSE, FALSE, sizeof(TtDeadTarget));
    g_array_set_clear_func(parts->targets, clear_target);
    parts->cells = g_new0(guint32, (gsize)map->columns * map->rows);

    g_autoptr(TtHitIndex) index = tt_hit_index_new(layout);
    g_autofree guint32 *row_of_id = g_new0(guint32, map->ids->len);
    g_autoptr(GArray) targets = g_array_new(FALSE, FALSE, sizeof(Target));
    TtViewTable *table = tt_hit_index_get_table(index);
    for (guint i = 1; i < map->ids->len; i++)
        row_of_id[i] = tt_view_table_find(table, tt_layout_find_view(layout, map->ids->pdata[i]));
    g_autofree bool *gets_cells = find_who_gets_cells(table, row_of_id, map->ids->len);
    TtGrid grid = tt_grid_over_screen(layout);
    Finder finder = {map,       parts,      grid,    index,           table,
                     row_of_id, gets_cells, targets, mask_new(&grid), mask_new(&grid)};

    tt_layout_walk_drawn(layout, collect_target, &finder);
    for (guint i = targets->len;
         i-- > 0 && tt_progress_report(cancellable, 1 - (i + 1.0) / targets->len);)
        examine(&finder, &g_array_index(targets, Target, i));

    mask_clear(&finder.for_controls);
    mask_clear(&finder.for_backgrounds);
    tt_coverage_clear(&finder.coverage);
    return g_cancellable_is_cancelled(cancellable) ? NULL : g_steal_pointer(&parts);
}

void tt_dead_parts_free(TtDeadParts *parts) {
    if (!parts)
        return;
    g_array_unref(parts->targets);
    g_free(parts->cells);
    g_free(parts);
}
