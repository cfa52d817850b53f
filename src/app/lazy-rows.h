/*
 * Rows of a list view that are filled only once they are seen. A list view keeps 200 rows, and
 * making them all takes a tenth of a second, or with wrapped text half a second.
 */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

typedef struct {
    GtkWidget *(*new_row)(gpointer owner);
    /* Makes the item's child show what is at its position. */
    void (*show)(gpointer owner, GtkListItem *item);
    /* Makes the row cheap to lay out, and has it let go of anything borrowed. */
    void (*rest)(GtkWidget *row);
    /* That of a usual row, or a little less. */
    int resting_height;
    /* In place of `rest`, for rows that follow their items. `bind` is true if it filled the row. */
    bool (*bind)(GtkListItem *item);
    void (*unbind)(GtkListItem *item);
} TtLazyRowFuncs;

#define TT_TYPE_LAZY_ROWS (tt_lazy_rows_get_type())
G_DECLARE_FINAL_TYPE(TtLazyRows, tt_lazy_rows, TT, LAZY_ROWS, GObject)

/* Gives the list its factory. The list owns the result, and `owner` must outlive the list. */
TtLazyRows *tt_lazy_rows_attach(GtkListView *list, const TtLazyRowFuncs *funcs, gpointer owner);
/* For when what is at the positions has changed, and the model has not said so. */
void tt_lazy_rows_show_again(TtLazyRows *self);
/* Rows that are about to be scrolled away need not wake. */
void tt_lazy_rows_set_paused(TtLazyRows *self, bool paused);
