#include "files/notice.h"

#include "model/progress.h"

#include <glib/gi18n-lib.h>

#define FOLLOW_MILLISECONDS 150

typedef struct {
    GtkWidget *box, *label, *button;
} Bar;

struct _TtNotice {
    GtkBox parent_instance;
    Bar message, work;
    GtkWidget *progress;
    GCancellable *followed;
    guint timer;
};

G_DEFINE_FINAL_TYPE(TtNotice, tt_notice, GTK_TYPE_BOX)

static void fill_bar(const Bar *bar, const char *text, const char *button, const char *action) {
    gtk_label_set_text(GTK_LABEL(bar->label), text);
    gtk_widget_set_visible(bar->button, button != NULL);
    gtk_button_set_label(GTK_BUTTON(bar->button), button ? button : "");
    gtk_actionable_set_action_name(GTK_ACTIONABLE(bar->button), action);
}

void tt_notice_show(TtNotice *self, const char *text, const char *button, const char *action) {
    fill_bar(&self->message, text, button, action);
    gtk_widget_set_visible(self->message.box, TRUE);
}

void tt_notice_hide(TtNotice *self) {
    gtk_widget_set_visible(self->message.box, FALSE);
}

/* A pipe or a slow disk gives no fraction until it has been read. */
static gboolean follow_work(gpointer data) {
    TtNotice *self = data;
    const double fraction = tt_progress_get(self->followed);
    gtk_widget_set_visible(self->work.box, TRUE);
    if (fraction > 0)
        gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(self->progress), fraction);
    else
        gtk_progress_bar_pulse(GTK_PROGRESS_BAR(self->progress));
    return G_SOURCE_CONTINUE;
}

void tt_notice_show_progress(TtNotice *self, const char *text, GCancellable *progress,
                             const char *cancel_action) {
    fill_bar(&self->work, text, _("_Cancel"), cancel_action);
    g_set_object(&self->followed, progress);
    if (!self->timer)
        self->timer = g_timeout_add(FOLLOW_MILLISECONDS, follow_work, self);
}

static void stop_following(TtNotice *self) {
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_object(&self->followed);
}

void tt_notice_hide_progress(TtNotice *self) {
    stop_following(self);
    gtk_widget_set_visible(self->work.box, FALSE);
    /* A bar that has pulsed asks for frames for ever, even while hidden. */
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(self->progress), 0);
}

static Bar add_bar(TtNotice *self) {
    Bar bar = {
        .box = g_object_new(GTK_TYPE_BOX, "spacing", 12, "visible", FALSE, NULL),
        .label = g_object_new(GTK_TYPE_LABEL, "hexpand", TRUE, "xalign", 0.0, "ellipsize",
                              PANGO_ELLIPSIZE_MIDDLE, NULL),
        .button = g_object_new(GTK_TYPE_BUTTON, "use-underline", TRUE, NULL),
    };
    gtk_widget_add_css_class(bar.box, "notice");
    gtk_box_append(GTK_BOX(bar.box), bar.label);
    gtk_box_append(GTK_BOX(bar.box), bar.button);
    gtk_box_append(GTK_BOX(self), bar.box);
    return bar;
}

static void tt_notice_dispose(GObject *object) {
    stop_following(TT_NOTICE(object));
    G_OBJECT_CLASS(tt_notice_parent_class)->dispose(object);
}

static void tt_notice_class_init(TtNoticeClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = tt_notice_dispose;
}

static void tt_notice_init(TtNotice *self) {
    self->work = add_bar(self);
    self->progress =
        g_object_new(GTK_TYPE_PROGRESS_BAR, "valign", GTK_ALIGN_CENTER, "width-request", 200, NULL);
    gtk_accessible_update_relation(GTK_ACCESSIBLE(self->progress),
                                   GTK_ACCESSIBLE_RELATION_LABELLED_BY, self->work.label, NULL, -1);
    gtk_box_insert_child_after(GTK_BOX(self->work.box), self->progress, self->work.label);

    self->message = add_bar(self);
    GtkWidget *dismiss = g_object_new(GTK_TYPE_BUTTON, "icon-name", "window-close-symbolic",
                                      "has-frame", FALSE, "tooltip-text", _("Dismiss"), NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(dismiss), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Dismiss"), -1);
    g_signal_connect_swapped(dismiss, "clicked", G_CALLBACK(tt_notice_hide), self);
    gtk_box_append(GTK_BOX(self->message.box), dismiss);
}

TtNotice *tt_notice_new(void) {
    return g_object_new(TT_TYPE_NOTICE, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
}
