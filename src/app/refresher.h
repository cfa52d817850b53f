/*
 * Keeps something that is worked out from the layout up to date, on a copy in a worker thread.
 * Requests are gathered, so an edit costs nothing but a timer.
 */
#pragma once

#include "model/progress.h"
#include "session.h"

typedef struct TtRefresher TtRefresher;

typedef struct {
    /* The layout to copy. */
    const TtLayout *(*get_layout)(TtSession *session);
    /* In the worker thread, reporting progress. NULL if cancelled. */
    gpointer (*work)(TtLayout *copy, GCancellable *cancellable);
    GDestroyNotify free_result;
    /* Takes the result over. */
    void (*show_result)(gpointer owner, gpointer result);
    /* Called now and then while the work is slow, and once when it ends or is cancelled. */
    void (*show_progress)(gpointer owner, bool slow, double fraction);
    /* Layouts of up to this many views are followed during a drag; others once edits pause. */
    guint max_views_live;
} TtRefresherClass;

/* The owner hears nothing once it has freed the refresher. */
TtRefresher *tt_refresher_new(const TtRefresherClass *klass, TtSession *session, gpointer owner);
void tt_refresher_free(TtRefresher *self);

void tt_refresher_request(TtRefresher *self);
void tt_refresher_cancel(TtRefresher *self);
/* Whether a request has yet to be answered. */
bool tt_refresher_is_busy(const TtRefresher *self);
