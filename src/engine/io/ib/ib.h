/* Interface Builder's storyboards and xibs. */
#pragma once

#include "io/import.h"
#include "model/progress.h"

/* `text` is decoded XML whose root is <document>. */
TtImport *tt_ib_import(const char *text, gsize length, const char *name, GCancellable *cancellable,
                       GError **error);
