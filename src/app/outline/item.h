/* One row of the outline. Its signal `changed` tells that the row reads differently. */
#pragma once

#include "model/view.h"

#include <gtk/gtk.h>

#define TT_TYPE_OUTLINE_ITEM (tt_outline_item_get_type())
G_DECLARE_FINAL_TYPE(TtOutlineItem, tt_outline_item, TT, OUTLINE_ITEM, GObject)

struct _TtOutlineItem {
    GObject parent_instance;
    const TtObject *object; /* NULL once the row has gone */
    guint depth;
    bool is_bound; /* the list view has a widget for it */
};

TtOutlineItem *tt_outline_item_new(const TtObject *object, guint depth);

/* The view whose row an object's row is under, or NULL. */
const TtView *tt_outline_get_parent(const TtObject *object);
bool tt_outline_has_children(const TtView *view);
/* What a row calls it. */
const char *tt_outline_get_title(const TtObject *object);
