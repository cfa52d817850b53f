/* The widget that shows one item of the outline. */
#pragma once

#include "outline/rows.h"

#define TT_TYPE_OUTLINE_ROW (tt_outline_row_get_type())
G_DECLARE_FINAL_TYPE(TtOutlineRow, tt_outline_row, TT, OUTLINE_ROW, GtkBox)

/* Has the list show each of `rows` in one of these. */
void tt_outline_row_attach(GtkListView *list, TtOutlineRows *rows);

/* NULL while it shows nothing. */
const TtObject *tt_outline_row_get_object(TtOutlineRow *self);
/* These search the rows that `list` has made, and may give NULL. */
TtOutlineRow *tt_outline_row_find(GtkWidget *list, const TtObject *object);
TtOutlineRow *tt_outline_row_pick(GtkWidget *list, double x, double y);

/* How far in a row of this depth starts. */
int tt_outline_get_indent(guint depth);
