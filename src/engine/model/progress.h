/*
 * How far long work has come. It travels with the work's GCancellable, so each function here also
 * takes a plain one, or NULL, and then only minds whether it is cancelled.
 */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

/* Called on the working thread, with a fraction from 0 to 1 that has grown. */
typedef void (*TtProgressFunc)(double fraction, gpointer data);

/* `func` may be NULL. It serves one piece of work, as it never goes back. */
GCancellable *tt_progress_new(TtProgressFunc func, gpointer data);
/* For any thread. */
double tt_progress_get(GCancellable *progress);

/* Later reports fill this part of the whole. At first it is all of it. */
void tt_progress_set_stage(GCancellable *progress, double from, double to);
/* False once it is cancelled. */
bool tt_progress_report(GCancellable *progress, double fraction);
