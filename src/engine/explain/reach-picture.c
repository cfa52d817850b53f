#include "explain/reach-picture.h"

#include "explain/coverage.h"
#include "model/progress.h"

#include <math.h>

#define NO_REGION G_MAXUINT32
#define BORDER_COLOR 0x3d3846
/* In pixels; wide enough to be stripes when a whole phone is fitted into a small window. */
#define HATCH_PERIOD 20
#define HATCH_WIDTH 6
/* A map of up to this many cells gets two pixels a cell each way, for thinner lines. */
#define MAX_CELLS_DOUBLED 1500000
#define MAX_SIDE_DOUBLED 2048

static guint32 color_from_hue(double hue, double saturation, double value) {
    guint32 color = 0;
    for (int channel = 5; channel > 0; channel -= 2) {
        double sector = fmod(channel + hue / 60, 6);
        double level = value * (1 - saturation * CLAMP(MIN(sector, 4 - sector), 0, 1));
        color = color << 8 | (guint32)round(255 * level);
    }
    return color;
}

/* By the view's place in the tree, so that colours stay put while it is dragged. The golden ratio
 * keeps neighbours apart, and the reds are left to the hatching. */
static guint32 pick_color(guint32 row, bool is_target) {
    double turn = fmod(row * 0.6180339887, 1);
    if (!is_target)
        return color_from_hue(240, 0.03, 0.72 + 0.22 * turn);
    return color_from_hue(35 + 275 * turn, 0.62, 0.95);
}

/* For each row, the nearest target of it and its ancestors, or else the row itself. */
static guint32 *find_owners(const TtViewTable *table) {
    guint32 *owners = g_new0(guint32, table->n_rows);
    for (guint32 row = 1; row < table->n_rows; row++) {
        const TtView *view = table->rows[row].view;
        const TtView *above = table->rows[owners[table->rows[row].parent]].view;
        TtRole role_above = above ? tt_view_get_role(above) : TT_ROLE_NONE;
        /* A control does nothing about a touch on its subview. */
        bool inherits = tt_view_get_role(view) == TT_ROLE_NONE && role_above != TT_ROLE_NONE &&
                        role_above != TT_ROLE_CONTROL;
        owners[row] = inherits ? owners[table->rows[row].parent] : row;
    }
    return owners;
}

static void find_regions(TtReachPicture *picture, const TtLayout *layout) {
    const GPtrArray *ids = picture->map->ids;
    TtViewTable *table = tt_view_table_new(layout);
    g_autofree guint32 *owners = find_owners(table);
    g_autofree guint32 *region_after = g_new0(guint32, table->n_rows);
    picture->region_of_id[0] = NO_REGION;
    for (guint i = 1; i < ids->len; i++) {
        guint32 owner =
            owners[tt_view_table_find(table, tt_layout_find_view(layout, ids->pdata[i]))];
        if (region_after[owner] == 0) {
            const TtView *view = table->rows[owner].view;
            bool is_target = tt_view_get_role(view) != TT_ROLE_NONE;
            TtReachRegion region = {g_strdup(TT_ID(view)), is_target, pick_color(owner, is_target)};
            region_after[owner] = g_array_append_val(picture->regions, region)->len;
        }
        picture->region_of_id[i] = region_after[owner] - 1;
    }
    tt_view_table_free(table);
}

static guint32 region_at(const TtReachPicture *picture, gsize cell) {
    return picture->region_of_id[picture->map->cells[cell]];
}

/* Counts each region's cells, and finds its largest square by the usual table of square sizes. */
static void measure_regions(TtReachPicture *picture) {
    const TtReachMap *map = picture->map;
    g_autofree guint *sides = g_new0(guint, map->columns + 1);
    for (gsize row = 0, cell = 0; row < map->rows; row++) {
        guint diagonal = 0;
        for (gsize column = 0; column < map->columns; column++, cell++) {
            guint32 index = region_at(picture, cell);
            bool joined = row > 0 && column > 0 && region_at(picture, cell - 1) == index &&
                          region_at(picture, cell - map->columns) == index &&
                          region_at(picture, cell - map->columns - 1) == index;
            guint side = 1 + (joined ? MIN(diagonal, MIN(sides[column], sides[column + 1])) : 0);
            diagonal = sides[column + 1];
            sides[column + 1] = side;
            if (index == NO_REGION)
                continue;
            TtReachRegion *region = &g_array_index(picture->regions, TtReachRegion, index);
            double length = side * map->step;
            region->n_cells++;
            if (length > region->room.width)
                region->room =
                    (TtRect){map->area.x + (column + 1) * map->step - length,
                             map->area.y + (row + 1) * map->step - length, length, length};
        }
    }
}

static int compare_regions(gconstpointer a, gconstpointer b, gpointer regions) {
    const TtReachRegion *first = (const TtReachRegion *)regions + *(const guint32 *)a;
    const TtReachRegion *second = (const TtReachRegion *)regions + *(const guint32 *)b;
    if (first->is_target != second->is_target)
        return second->is_target - first->is_target;
    return (first->n_cells < second->n_cells) - (first->n_cells > second->n_cells);
}

static GArray *sort_regions(const TtReachPicture *picture) {
    GArray *regions = picture->regions;
    g_autoptr(GArray) order = g_array_sized_new(FALSE, FALSE, sizeof(guint32), regions->len);
    for (guint32 i = 0; i < regions->len; i++)
        g_array_append_val(order, i);
    g_array_sort_with_data(order, compare_regions, regions->data);

    GArray *sorted = g_array_sized_new(FALSE, FALSE, sizeof(TtReachRegion), regions->len);
    g_autofree guint32 *new_place = g_new(guint32, regions->len);
    TT_FOREACH(const guint32, old_place, order) {
        new_place[*old_place] = sorted->len;
        g_array_append_val(sorted, g_array_index(regions, TtReachRegion, *old_place));
    }
    for (guint i = 1; i < picture->map->ids->len; i++)
        picture->region_of_id[i] = new_place[picture->region_of_id[i]];
    return sorted;
}

TtReachPicture *tt_reach_picture_new(const TtLayout *layout, GCancellable *cancellable) {
    g_autoptr(TtReachPicture) picture = g_new0(TtReachPicture, 1);
    picture->regions = g_array_new(FALSE, FALSE, sizeof(TtReachRegion));
    tt_progress_set_stage(cancellable, 0, 0.5);
    picture->map = tt_reach_map_new(layout, cancellable);
    tt_progress_set_stage(cancellable, 0.5, 1);
    picture->dead = picture->map ? tt_dead_parts_new(layout, picture->map, cancellable) : NULL;
    if (!picture->dead)
        return NULL;
    picture->region_of_id = g_new(guint32, picture->map->ids->len);
    find_regions(picture, layout);
    measure_regions(picture);
    g_autoptr(GArray) unsorted = picture->regions;
    picture->regions = sort_regions(picture);
    return g_steal_pointer(&picture);
}

void tt_reach_picture_free(TtReachPicture *picture) {
    if (!picture)
        return;
    TT_FOREACH(TtReachRegion, region, picture->regions)
        g_free(region->id);
    g_array_unref(picture->regions);
    g_free(picture->region_of_id);
    tt_dead_parts_free(picture->dead);
    tt_reach_map_free(picture->map);
    g_free(picture);
}

static guint32 premultiply(guint32 color, double opacity) {
    guint32 pixel = (guint32)round(255 * opacity);
    for (int shift = 16; shift >= 0; shift -= 8)
        pixel = pixel << 8 | (guint32)round((color >> shift & 0xff) * opacity);
    return pixel;
}

typedef struct {
    const TtReachPicture *picture;
    guint scale;
    guint32 *fills; /* by region */
    guint32 border;
} Brush;

static guint32 paint_pixel(const Brush *brush, guint x, guint y) {
    const TtReachPicture *picture = brush->picture;
    gsize columns = picture->map->columns;
    gsize cell = y / brush->scale * columns + x / brush->scale;
    if (picture->dead->cells[cell] && (x + y) % HATCH_PERIOD < HATCH_WIDTH)
        return 0xff000000 | TT_REACH_HATCH_COLOR;
    guint32 region = region_at(picture, cell);
    if ((x > 0 && x % brush->scale == 0 && region_at(picture, cell - 1) != region) ||
        (y > 0 && y % brush->scale == 0 && region_at(picture, cell - columns) != region))
        return brush->border;
    return region == NO_REGION ? 0 : brush->fills[region];
}

TtPixels tt_reach_picture_paint(const TtReachPicture *picture, double opacity) {
    const TtReachMap *map = picture->map;
    bool small = (gsize)map->columns * map->rows <= MAX_CELLS_DOUBLED &&
                 MAX(map->columns, map->rows) <= MAX_SIDE_DOUBLED;
    g_autofree guint32 *fills = g_new(guint32, picture->regions->len);
    for (guint i = 0; i < picture->regions->len; i++)
        fills[i] = premultiply(g_array_index(picture->regions, TtReachRegion, i).color, opacity);
    Brush brush = {picture, small ? 2 : 1, fills, premultiply(BORDER_COLOR, sqrt(opacity))};

    TtPixels image = {map->columns * brush.scale, map->rows * brush.scale};
    image.pixels = g_new(guint32, (gsize)image.width * image.height);
    for (guint y = 0; y < image.height; y++) {
        for (guint x = 0; x < image.width; x++)
            image.pixels[(gsize)y * image.width + x] = paint_pixel(&brush, x, y);
    }
    return image;
}
