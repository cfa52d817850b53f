/* The widget for one row of a page. */
#pragma once

#include "preview/rows.h"

#define TT_TYPE_ROW_VIEW (tt_row_view_get_type())
G_DECLARE_FINAL_TYPE(TtRowView, tt_row_view, TT, ROW_VIEW, GtkBox)

GtkWidget *tt_row_view_new(TtPlayer *player);
/* `max_depth` is the page's: the deeper the tree, the narrower each level. */
void tt_row_view_show(TtRowView *self, const TtRowText *text, bool heading, int max_depth);
/* Shows nothing until it is shown again, and lets go of the lane that it borrowed. */
void tt_row_view_rest(TtRowView *self);
