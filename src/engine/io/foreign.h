/* The files that other tools write, recognised by their content. */
#pragma once

#include "io/import.h"
#include "model/progress.h"

/*
 * Reads decoded text that is not JSON; it ends with a NUL at `length`. Fails with
 * TT_ERROR_UNSUPPORTED for a known format that cannot be used, and with TT_ERROR_NOT_LAYOUT for an
 * unrelated file.
 */
TtImport *tt_import_foreign(const char *text, gsize length, const char *name,
                            GCancellable *cancellable, GError **error);

/* True, with an error that names the format, if the bytes are of a known binary format. */
bool tt_refuse_binary(GBytes *bytes, const char *name, GError **error);
/* The same for a folder that macOS shows as a file, which only its name tells. */
bool tt_refuse_bundle(const char *name, GError **error);
