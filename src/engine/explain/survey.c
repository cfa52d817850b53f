#include "explain/survey.h"

#include <math.h>

#define MAX_PARTS 5
#define MAX_SCREEN_CELLS 2000000
/* Image formats and graphics cards refuse long sides, however few the pixels. */
#define MAX_CELLS_ACROSS 4096

typedef struct {
    TtHitIndex *index;
    const TtGrid *grid;
    TtPieceFunc func;
    gpointer data;
    GCancellable *cancellable;
    double done; /* cells */
} Survey;

typedef struct {
    TtCells parts[MAX_PARTS];
    guint n_parts;
} Split;

TtGrid tt_grid_over_screen(const TtLayout *layout) {
    TtRect screen = tt_layout_get_screen(layout);
    if (!isfinite(screen.width * screen.height))
        return (TtGrid){.cell = {1, 1}};
    double step = 1;
    while (ceil(screen.width / step) * ceil(screen.height / step) > MAX_SCREEN_CELLS ||
           MAX(screen.width, screen.height) / step > MAX_CELLS_ACROSS)
        step *= 2;
    return (TtGrid){{screen.x, screen.y},
                    {step, step},
                    (guint)ceil(screen.width / step),
                    (guint)ceil(screen.height / step)};
}

TtPoint tt_grid_get_point(const TtGrid *grid, guint column, guint row) {
    return (TtPoint){grid->origin.x + (column + 0.5) * grid->cell.width,
                     grid->origin.y + (row + 0.5) * grid->cell.height};
}

TtRect tt_grid_get_rect(const TtGrid *grid, TtCells cells) {
    return (TtRect){grid->origin.x + cells.left * grid->cell.width,
                    grid->origin.y + cells.top * grid->cell.height,
                    (cells.right - cells.left) * grid->cell.width,
                    (cells.bottom - cells.top) * grid->cell.height};
}

static guint first_cell_from(double offset, double cell, guint n_cells) {
    double first = offset / cell - 0.5;
    if (!(first > 0))
        return 0;
    if (first >= n_cells)
        return n_cells;
    guint whole = (guint)first;
    return whole + (whole < first);
}

TtCells tt_grid_get_cells(const TtGrid *grid, TtRect rect) {
    double x = rect.x - grid->origin.x;
    double y = rect.y - grid->origin.y;
    return (TtCells){first_cell_from(x, grid->cell.width, grid->columns),
                     first_cell_from(y, grid->cell.height, grid->rows),
                     first_cell_from(x + rect.width, grid->cell.width, grid->columns),
                     first_cell_from(y + rect.height, grid->cell.height, grid->rows)};
}

static double count_cells(TtCells cells) {
    return (double)(cells.right - cells.left) * (cells.bottom - cells.top);
}

static void add_part(Split *split, TtCells part) {
    if (part.left < part.right && part.top < part.bottom)
        split->parts[split->n_parts++] = part;
}

/* Cuts across the longer side first, which keeps the parts from becoming long strips. */
static Split split_around(TtCells whole, TtCells hole) {
    hole.left = CLAMP(hole.left, whole.left, whole.right);
    hole.right = CLAMP(hole.right, hole.left, whole.right);
    hole.top = CLAMP(hole.top, whole.top, whole.bottom);
    hole.bottom = CLAMP(hole.bottom, hole.top, whole.bottom);
    bool wide = whole.right - whole.left > whole.bottom - whole.top;
    TtCells band = wide ? (TtCells){hole.left, whole.top, hole.right, whole.bottom}
                        : (TtCells){whole.left, hole.top, whole.right, hole.bottom};
    Split split = {0};
    add_part(&split, hole);
    add_part(&split, (TtCells){whole.left, band.top, hole.left, band.bottom});
    add_part(&split, (TtCells){hole.right, band.top, whole.right, band.bottom});
    add_part(&split, (TtCells){band.left, whole.top, band.right, hole.top});
    add_part(&split, (TtCells){band.left, hole.bottom, band.right, whole.bottom});
    return split;
}

static Split split_in_half(TtCells whole) {
    Split split = {{whole, whole}, 2};
    if (whole.right - whole.left > whole.bottom - whole.top)
        split.parts[0].right = split.parts[1].left = (whole.left + whole.right) / 2;
    else
        split.parts[0].bottom = split.parts[1].top = (whole.top + whole.bottom) / 2;
    return split;
}

static guint survey_cells(Survey *survey, TtCells cells, guint budget, guint depth);

/* Each part gets a share of what is left by its area, and hands on what it does not use. */
static guint survey_parts(Survey *survey, const Split *split, double area, guint budget,
                          guint depth) {
    guint spent = 0;
    for (guint i = 0; i < split->n_parts; i++) {
        double part = count_cells(split->parts[i]);
        guint share = budget;
        if (budget != TT_SURVEY_UNLIMITED) {
            double weight = (part / area + 1.0 / (split->n_parts - i)) / 2;
            share = (guint)((budget - MIN(spent, budget)) * weight);
        }
        spent += survey_cells(survey, split->parts[i], share, depth + 1);
        area -= part;
    }
    return spent;
}

/* Returns how many boxes it tested. */
static guint survey_cells(Survey *survey, TtCells cells, guint budget, guint depth) {
    /* Stacked rows would otherwise be peeled off one at a time, as deep as there are rows. */
    const guint max_depth_by_edges = 48;
    TtBox box = {tt_grid_get_point(survey->grid, cells.left, cells.top),
                 tt_grid_get_point(survey->grid, cells.right - 1, cells.bottom - 1)};
    TtRect divider;
    guint32 hit = tt_hit_index_test_box(survey->index, box, &divider);
    if (hit != TT_HIT_MIXED || budget < 2) {
        survey->func(cells, hit, survey->data);
        survey->done += count_cells(cells);
        return 1;
    }
    if (survey->cancellable &&
        !tt_progress_report(survey->cancellable,
                            survey->done / survey->grid->columns / survey->grid->rows))
        return 1;
    Split split = split_around(cells, tt_grid_get_cells(survey->grid, divider));
    if (split.n_parts == 1 || depth > max_depth_by_edges)
        split = split_in_half(cells);
    guint left = budget == TT_SURVEY_UNLIMITED ? budget : budget - 1;
    return 1 + survey_parts(survey, &split, count_cells(cells), left, depth);
}

bool tt_survey(TtHitIndex *index, const TtGrid *grid, guint budget, TtPieceFunc func, gpointer data,
               GCancellable *cancellable) {
    Survey survey = {index, grid, func, data, cancellable};
    if (grid->columns > 0 && grid->rows > 0)
        survey_cells(&survey, (TtCells){0, 0, grid->columns, grid->rows}, budget, 0);
    return !g_cancellable_is_cancelled(cancellable) && tt_progress_report(cancellable, 1);
}
