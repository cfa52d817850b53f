#include "model/progress.h"

#define UNITS 1000

typedef struct {
    TtProgressFunc func;
    gpointer data;
    double from, to;
    int done; /* in UNITS; atomic */
} Progress;

static G_DEFINE_QUARK(tt_progress, progress)

static Progress *find(GCancellable *cancellable) {
    return cancellable ? g_object_get_qdata(G_OBJECT(cancellable), progress_quark()) : NULL;
}

GCancellable *tt_progress_new(TtProgressFunc func, gpointer data) {
    GCancellable *cancellable = g_cancellable_new();
    const Progress state = {func, data, 0, 1};
    g_object_set_qdata_full(G_OBJECT(cancellable), progress_quark(),
                            g_memdup2(&state, sizeof state), g_free);
    return cancellable;
}

double tt_progress_get(GCancellable *progress) {
    Progress *state = find(progress);
    return state ? g_atomic_int_get(&state->done) / (double)UNITS : 0;
}

void tt_progress_set_stage(GCancellable *progress, double from, double to) {
    Progress *state = find(progress);
    if (!state)
        return;
    state->from = from;
    state->to = to;
}

bool tt_progress_report(GCancellable *progress, double fraction) {
    Progress *state = find(progress);
    const double part = fraction > 0 ? MIN(fraction, 1) : 0;
    const int done = state ? (int)(UNITS * (state->from * (1 - part) + state->to * part)) : 0;
    if (state && done > g_atomic_int_get(&state->done)) {
        g_atomic_int_set(&state->done, done);
        if (state->func)
            state->func(done / (double)UNITS, state->data);
    }
    return !g_cancellable_is_cancelled(progress);
}
