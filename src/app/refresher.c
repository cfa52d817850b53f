#include "refresher.h"

#define LIVE_DELAY_MS 15
#define PAUSE_MS 250
#define PROGRESS_INTERVAL_MS 200

/* One run. Its task owns it, and it may outlive the refresher. */
typedef struct {
    const TtRefresherClass *klass;
    TtRefresher *refresher; /* NULL once the result is not wanted; for the main thread only */
    TtLayout *copy;
} TtRefresh;

struct TtRefresher {
    const TtRefresherClass *klass;
    TtSession *session;
    gpointer owner;
    TtRefresh *running;
    GCancellable *cancellable;
    bool outdated; /* a request came while it ran */
    guint start_timer, progress_timer;
};

TtRefresher *tt_refresher_new(const TtRefresherClass *klass, TtSession *session, gpointer owner) {
    TtRefresher *self = g_new(TtRefresher, 1);
    *self = (TtRefresher){klass, g_object_ref(session), owner};
    return self;
}

static void let_go(TtRefresher *self) {
    g_clear_handle_id(&self->start_timer, g_source_remove);
    g_clear_handle_id(&self->progress_timer, g_source_remove);
    if (self->running)
        self->running->refresher = NULL;
    self->running = NULL;
    self->outdated = false;
    g_clear_object(&self->cancellable);
}

void tt_refresher_free(TtRefresher *self) {
    g_cancellable_cancel(self->cancellable);
    let_go(self);
    g_object_unref(self->session);
    g_free(self);
}

void tt_refresher_cancel(TtRefresher *self) {
    g_cancellable_cancel(self->cancellable);
    let_go(self);
    self->klass->show_progress(self->owner, false, 0);
}

bool tt_refresher_is_busy(const TtRefresher *self) {
    return self->running || self->start_timer;
}

static void work_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable) {
    TtRefresh *refresh = data;
    gpointer result = refresh->klass->work(refresh->copy, cancellable);
    g_clear_pointer(&refresh->copy, tt_layout_free);
    g_task_return_pointer(task, result, result ? refresh->klass->free_result : NULL);
}

static void on_finished(GObject *source, GAsyncResult *task, gpointer data) {
    TtRefresher *self = ((TtRefresh *)data)->refresher;
    if (!self)
        return;
    bool outdated = self->outdated;
    let_go(self);
    if (outdated)
        tt_refresher_request(self);
    self->klass->show_result(self->owner, g_task_propagate_pointer(G_TASK(task), NULL));
    self->klass->show_progress(self->owner, false, 1);
}

static gboolean report_progress(gpointer data) {
    TtRefresher *self = data;
    double fraction = tt_progress_get(self->cancellable);
    self->klass->show_progress(self->owner, true, fraction);
    return G_SOURCE_CONTINUE;
}

static bool is_live(const TtRefresher *self) {
    return self->klass->get_layout(self->session)->n_views <= self->klass->max_views_live;
}

static gboolean start(gpointer data) {
    TtRefresher *self = data;
    if (!is_live(self) && tt_document_is_dragging(tt_session_get_document(self->session)))
        return G_SOURCE_CONTINUE;
    self->start_timer = 0;
    self->running = g_new(TtRefresh, 1);
    *self->running =
        (TtRefresh){self->klass, self, tt_layout_copy(self->klass->get_layout(self->session))};
    self->cancellable = tt_progress_new(NULL, NULL);
    self->progress_timer = g_timeout_add(PROGRESS_INTERVAL_MS, report_progress, self);
    g_autoptr(GTask) task = g_task_new(NULL, self->cancellable, on_finished, self->running);
    g_task_set_task_data(task, self->running, g_free);
    g_task_run_in_thread(task, work_in_thread);
    return G_SOURCE_REMOVE;
}

/* A quick run is left to finish, or a steady stream of edits would never show anything. */
void tt_refresher_request(TtRefresher *self) {
    if (!is_live(self)) {
        tt_refresher_cancel(self);
        self->start_timer = g_timeout_add(PAUSE_MS, start, self);
    } else if (self->running) {
        self->outdated = true;
    } else if (!self->start_timer) {
        self->start_timer = g_timeout_add(LIVE_DELAY_MS, start, self);
    }
}
