/* Cuts a grid of points into rectangular pieces, in each of which one view gets every point. */
#pragma once

#include "explain/hit-index.h"
#include "model/progress.h"

/* Its points are the centres of its cells. */
typedef struct {
    TtPoint origin;
    TtSize cell;
    guint columns, rows;
} TtGrid;

/* `right` and `bottom` are one past the last. */
typedef struct {
    guint left, top, right, bottom;
} TtCells;

/* Square cells of 1 pt, or of a power of two for a huge screen. */
TtGrid tt_grid_over_screen(const TtLayout *layout);
TtPoint tt_grid_get_point(const TtGrid *grid, guint column, guint row);
TtRect tt_grid_get_rect(const TtGrid *grid, TtCells cells);
/* The cells whose centres are in `rect`, give or take rounding. */
TtCells tt_grid_get_cells(const TtGrid *grid, TtRect rect);

#define TT_SURVEY_UNLIMITED G_MAXUINT

/* `hit` is a row of the index's table, or TT_HIT_MIXED where the budget ran out. */
typedef void (*TtPieceFunc)(TtCells cells, guint32 hit, gpointer data);

/* `budget` is roughly how many boxes it may test. It reports progress; false if cancelled. */
bool tt_survey(TtHitIndex *index, const TtGrid *grid, guint budget, TtPieceFunc func, gpointer data,
               GCancellable *cancellable);
