/*
 * Opens any supported file, recognised by its content, and reports progress (model/progress.h).
 * Messages start with `name:line:`.
 */
#pragma once

#include "io/import.h"

#include <gio/gio.h>

TtImport *tt_load_bytes(GBytes *bytes, const char *name, GCancellable *cancellable, GError **error);
TtImport *tt_load_stream(GInputStream *stream, const char *name, GCancellable *cancellable,
                         GError **error);
/* `name` is what messages and views' `source` call the file. */
TtImport *tt_load_file(GFile *file, const char *name, GCancellable *cancellable, GError **error);

/* The contents alone, under the limit on a file's size. */
GBytes *tt_read_stream(GInputStream *stream, const char *name, GCancellable *cancellable,
                       GError **error);
GBytes *tt_read_file(GFile *file, const char *name, GCancellable *cancellable, GError **error);
bool tt_check_file_size(goffset size, const char *name, GError **error);
