/* The text that UIView's recursiveDescription gives. */
#pragma once

#include "io/import.h"
#include "model/progress.h"

/* Fails with TT_ERROR_NOT_LAYOUT if the text is no dump of any kind. */
TtImport *tt_dump_import(const char *text, gsize length, const char *name,
                         GCancellable *cancellable, GError **error);
/* A sentence on how to get a dump, for the end of a refusal. */
const char *tt_dump_get_hint(void);
/* Whether the text describes recognizers and no view, and so can only add to a dump. */
bool tt_dump_is_only_recognizers(const char *text);
