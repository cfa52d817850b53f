/* Which recognizers of a run require which to fail, as a graph over their places in its list. */
#pragma once

#include "touch/sim-private.h"

typedef struct TtWaits TtWaits;

/* It lasts while `tracks` and their requirements stay as they are; their states may change. */
TtWaits *tt_waits_new(const GPtrArray *tracks);
void tt_waits_free(TtWaits *waits);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TtWaits, tt_waits_free)

typedef bool (*TtTrackTest)(const TtTrack *track);

/* The first in the list that the one at `place` requires to fail, and that passes; or NULL. */
const TtTrack *tt_waits_find(const TtWaits *waits, guint place, TtTrackTest test);
/*
 * For each place, the first that it requires on a way that leads back to itself, or NULL. Only
 * tracks that pass count. Free the array with g_free().
 */
const TtTrack **tt_waits_dup_cycles(const TtWaits *waits, TtTrackTest test);
