/* The layout file. */
#pragma once

#include "io/import.h"
#include "model/progress.h"

#define TT_LAYOUT_VERSION 1

/* `text` is decoded. `remarks` may be NULL. Messages start with `name:line:column:`. */
TtLayout *tt_layout_from_json(const char *text, gssize length, const char *name, GPtrArray *remarks,
                              GError **error);
/* The same, reporting progress. */
TtLayout *tt_layout_read_json(const char *text, gssize length, const char *name, GPtrArray *remarks,
                              GCancellable *cancellable, GError **error);
/*
 * A copy of `screen` with the scenarios and tuning of a layout file in place of its own. The
 * file's views are not read, so its ids need only be those of `screen`.
 */
TtLayout *tt_layout_with_scenarios_from_json(const TtLayout *screen, const char *text,
                                             gssize length, const char *name, GError **error);
char *tt_layout_to_json(const TtLayout *layout);
