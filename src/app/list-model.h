/* Telling a list view of a change in its model. */
#pragma once

#include <gio/gio.h>

/*
 * In place of g_list_model_items_changed(). GTK 4.8 keeps the widgets of the wrong rows if a
 * removal starts among rows that have none and runs on into rows that do, so a removal of several
 * is told as a change from the top. That costs a look at the rows above those in sight.
 */
static inline void tt_list_model_announce(GListModel *model, guint position, guint removed,
                                          guint added) {
    const guint above = removed > 1 ? position : 0;
    g_list_model_items_changed(model, position - above, above + removed, above + added);
}
