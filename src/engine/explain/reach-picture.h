/* The reach map in colours, for the app's overlay and for the command line's image alike. */
#pragma once

#include "explain/dead-parts.h"

/* A view that gets points, with all its subviews that are no targets themselves. */
typedef struct {
    char *id;
    bool is_target; /* else nothing is known to react there, and it is grey */
    guint32 color;  /* 0xrrggbb */
    gsize n_cells;
    TtRect room; /* a large rectangle that it has to itself, for a label */
} TtReachRegion;

typedef struct {
    TtReachMap *map;
    TtDeadParts *dead;
    GArray *regions;       /* of TtReachRegion: targets first, and larger ones first */
    guint32 *region_of_id; /* for each of the map's ids but the first */
} TtReachPicture;

/* It reports progress (model/progress.h), and is NULL if cancelled. */
TtReachPicture *tt_reach_picture_new(const TtLayout *layout, GCancellable *cancellable);
void tt_reach_picture_free(TtReachPicture *picture);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TtReachPicture, tt_reach_picture_free)

#define TT_REACH_HATCH_COLOR 0xc01c28

/* Premultiplied 0xaarrggbb in the machine's byte order, as cairo and GDK take them. */
typedef struct {
    guint width, height;
    guint32 *pixels;
} TtPixels;

/* Regions in their colours at this opacity, with their borders, and dead parts hatched. */
TtPixels tt_reach_picture_paint(const TtReachPicture *picture, double opacity);
