/* Findings in the order in which Problems lists them, warnings first. */
#pragma once

#include "explain/check.h"

#include <gio/gio.h>

typedef struct TtFindingList TtFindingList;

TtFindingList *tt_finding_list_new(void);
void tt_finding_list_free(TtFindingList *self);
/* It has a blank item for each finding. */
GListModel *tt_finding_list_get_model(TtFindingList *self);
/* Takes them over; NULL empties the list. The model tells only of rows that come or go. */
void tt_finding_list_set(TtFindingList *self, TtFindings *findings);
/* NULL past the end. */
const TtFinding *tt_finding_list_get(TtFindingList *self, guint position);
guint tt_finding_list_count(TtFindingList *self, TtSeverity severity);
