/* Reading a file in a worker thread, and showing what it held. */
#include "files/files-private.h"

#include "dialog.h"
#include "files/recent.h"
#include "io/load.h"
#include "model/progress.h"
#include "welcome/examples.h"

#include <glib/gi18n-lib.h>

/* Reference-counted, as the worker may outlive the window. */
typedef struct {
    GFile *file; /* or else `bytes` */
    GBytes *bytes;
    char *title;
    char *screen;     /* the id of the one to show, if there still is one */
    TtBackup *backup; /* set if `file` is recovered work */
    const TtExample *example;
    guint64 revision; /* the document's, when the user agreed to leave it */

    TtImport *import;
    char *stamp;
} Job;

static void clear_job(gpointer data) {
    Job *job = data;
    g_clear_object(&job->file);
    g_clear_pointer(&job->bytes, g_bytes_unref);
    g_clear_pointer(&job->backup, tt_backup_unref);
    g_clear_pointer(&job->import, tt_import_free);
    g_free(job->title);
    g_free(job->screen);
    g_free(job->stamp);
}

static void release_job(gpointer job) {
    g_atomic_rc_box_release_full(job, clear_job);
}

static Job *new_job(GFile *file, const char *title) {
    Job *job = g_atomic_rc_box_new0(Job);
    g_set_object(&job->file, file);
    job->title = title ? g_strdup(title) : tt_file_dup_display_name(file);
    return job;
}

static void read_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable) {
    Job *job = data;
    GError *error = NULL;
    if (job->file) {
        job->stamp = tt_file_dup_stamp(job->file);
        job->import = tt_load_file(job->file, job->title, cancellable, &error);
    } else {
        job->import = tt_load_bytes(job->bytes, job->title, cancellable, &error);
    }
    if (job->import)
        g_task_return_boolean(task, TRUE);
    else
        g_task_return_error(task, error);
}

static void show_backup(TtFiles *self, Job *job) {
    const TtBackupOrigin *origin = tt_backup_get_origin(job->backup);
    TtScreen *screen = job->import->screens->pdata[0];
    tt_document_replace(self->document, g_steal_pointer(&screen->layout), origin->title);
    tt_document_mark_unsaved(self->document, origin->file, origin->source);
    tt_files_watch(self, origin->file, origin->stamp);
    tt_recovery_adopt(self->recovery, g_steal_pointer(&job->backup));
}

static void keep_screen(TtImport *import, const char *id) {
    for (guint i = 0; id && i < import->screens->len; i++)
        if (g_strcmp0(((TtScreen *)import->screens->pdata[i])->id, id) == 0)
            import->initial = i;
}

static void show_job(TtFiles *self, gpointer data) {
    Job *job = data;
    if (job->backup) {
        show_backup(self, job);
        return;
    }
    keep_screen(job->import, job->screen);
    tt_document_show_import(self->document, g_steal_pointer(&job->import), job->file, job->title);
    tt_files_watch(self, job->file, job->stamp);
    if (job->file)
        tt_recent_add(self->settings, job->file);
    /* These are opened to be tapped. */
    if (job->example || (tt_document_get_import(self->document) && !job->screen))
        tt_session_set_mode(self->session, TT_MODE_PREVIEW);
    if (job->example) {
        tt_notice_show(self->notice, _(job->example->hint), NULL, NULL);
        self->shows_hint = true;
    }
}

static void report_failure(TtFiles *self, const Job *job, const GError *error) {
    g_autofree char *heading = g_strdup_printf(_("Could Not Open “%s”"), job->title);
    if (job->file && g_error_matches(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
        tt_recent_remove(self->settings, job->file);
    tt_dialog_tell(self->window, heading, error->message);
}

/* Closing the window cancels the task, so `data` is alive if the task was not cancelled. */
static void on_read(GObject *source, GAsyncResult *result, gpointer data) {
    g_autoptr(GError) error = NULL;
    if (g_cancellable_is_cancelled(g_task_get_cancellable(G_TASK(result))))
        return;
    TtFiles *self = data;
    Job *job = g_task_get_task_data(G_TASK(result));
    g_clear_object(&self->opening);
    tt_notice_hide_progress(self->notice);
    if (!g_task_propagate_boolean(G_TASK(result), &error))
        report_failure(self, job, error);
    else if (tt_document_get_layout(self->document)->revision == job->revision)
        show_job(self, job);
    else
        tt_files_confirm(self, show_job, g_atomic_rc_box_acquire(job), release_job);
}

static void start_job(TtFiles *self, gpointer data) {
    Job *job = data;
    tt_files_cancel_opening(self);
    self->opening = tt_progress_new(NULL, NULL);
    job->revision = tt_document_get_layout(self->document)->revision;
    g_autofree char *text = g_strdup_printf(_("Opening “%s”…"), job->title);
    tt_notice_show_progress(self->notice, text, self->opening, "file.cancel");

    g_autoptr(GTask) task = g_task_new(NULL, self->opening, on_read, self);
    g_task_set_task_data(task, g_atomic_rc_box_acquire(job), release_job);
    g_task_run_in_thread(task, read_in_thread);
}

void tt_files_cancel_opening(TtFiles *self) {
    g_cancellable_cancel(self->opening);
    g_clear_object(&self->opening);
    tt_notice_hide_progress(self->notice);
}

bool tt_files_is_opening(TtFiles *self) {
    return self->opening != NULL;
}

void tt_files_open(TtFiles *self, GFile *file) {
    tt_files_confirm(self, start_job, new_job(file, NULL), release_job);
}

void tt_files_open_bytes(TtFiles *self, GBytes *bytes, const char *title) {
    Job *job = new_job(NULL, title);
    job->bytes = g_bytes_ref(bytes);
    tt_files_confirm(self, start_job, job, release_job);
}

void tt_files_open_example(TtFiles *self, const char *name) {
    const TtExample *example = tt_example_find(name);
    if (!example) {
        tt_session_say(self->session, _("There is no example named “%s”."), name);
        return;
    }
    Job *job = new_job(NULL, _(example->title));
    job->bytes = tt_example_dup_bytes(example);
    job->example = example;
    tt_files_confirm(self, start_job, job, release_job);
}

void tt_files_open_backup(TtFiles *self, TtBackup *backup) {
    Job *job = new_job(tt_backup_get_file(backup), tt_backup_get_origin(backup)->title);
    job->backup = backup;
    tt_files_confirm(self, start_job, job, release_job);
}

void tt_files_show_import(TtFiles *self, TtImport *import, const char *title) {
    Job *job = new_job(NULL, title);
    job->import = import;
    tt_files_confirm(self, show_job, job, release_job);
}

static void reload(TtFiles *self) {
    const TtImport *import = tt_document_get_import(self->document);
    Job *job = new_job(self->watched, NULL);
    if (import) {
        TtScreen *screen = import->screens->pdata[tt_document_get_screen_index(self->document)];
        job->screen = g_strdup(screen->id);
    }
    start_job(self, job);
    release_job(job);
}

static void on_reload_answer(GObject *self, TtReply answer) {
    if (answer == TT_REPLY_DISCARD && TT_FILES(self)->watched)
        reload(TT_FILES(self));
}

/* Saving first would overwrite what is about to be read, so it is not offered. */
void tt_files_reload(TtFiles *self) {
    const TtQuestion question = {_("Discard Your Changes?"),
                                 _("Reloading replaces them with what is on disk."), _("_Cancel"),
                                 _("_Discard and Reload")};
    if (tt_document_is_modified(self->document))
        tt_dialog_ask(self->window, &question, on_reload_answer, self);
    else if (self->watched)
        reload(self);
}
