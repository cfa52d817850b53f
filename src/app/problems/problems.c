#include "problems/problems.h"

#include "application.h"
#include "lazy-rows.h"
#include "problems/finding-list.h"
#include "refresher.h"
#include "widgets.h"

#include <glib/gi18n-lib.h>

/* About that of a title and two lines. */
#define RESTING_HEIGHT 48

struct _TtProblems {
    AdwBin parent_instance;
    TtSession *session;
    AdwViewStackPage *page; /* weak */
    TtRefresher *refresher;
    TtFindingList *list;
    bool stopped; /* by the user, who does not want it back at the next edit */

    GtkWidget *progress_row;
    GtkProgressBar *progress;
    GtkStack *pages;
    GtkLabel *warnings, *notes;
    GtkListView *problem_rows;
    TtLazyRows *lazy_rows;
};

G_DEFINE_FINAL_TYPE(TtProblems, tt_problems, ADW_TYPE_BIN)

static const TtLayout *get_layout(TtSession *session) {
    return tt_document_get_layout(tt_session_get_document(session));
}

static gpointer find_problems(TtLayout *copy, GCancellable *cancellable) {
    return tt_check(copy, &TT_CHECK_OPTIONS_INIT, cancellable);
}

static void show_counts(TtProblems *self) {
    guint n_warnings = tt_finding_list_count(self->list, TT_SEVERITY_WARNING);
    guint n_notes = tt_finding_list_count(self->list, TT_SEVERITY_NOTE);
    g_autofree char *warnings = g_strdup_printf(
        g_dngettext(GETTEXT_PACKAGE, "%u warning", "%u warnings", n_warnings), n_warnings);
    g_autofree char *notes =
        g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%u note", "%u notes", n_notes), n_notes);
    gtk_label_set_text(self->warnings, warnings);
    gtk_label_set_text(self->notes, notes);
    gtk_widget_set_visible(GTK_WIDGET(self->notes), n_notes > 0);
    if (self->page) {
        adw_view_stack_page_set_badge_number(self->page, n_warnings + n_notes);
        adw_view_stack_page_set_needs_attention(self->page, n_warnings > 0);
    }
}

static void show_nothing(TtProblems *self, const char *page) {
    tt_finding_list_set(self->list, NULL);
    show_counts(self);
    gtk_stack_set_visible_child_name(self->pages, page);
}

static void show_findings(gpointer owner, gpointer findings) {
    TtProblems *self = owner;
    tt_finding_list_set(self->list, findings);
    tt_lazy_rows_show_again(self->lazy_rows);
    show_counts(self);
    gtk_stack_set_visible_child_name(self->pages,
                                     tt_finding_list_get(self->list, 0) ? "list" : "clean");
}

static void show_progress(gpointer owner, bool slow, double fraction) {
    TtProblems *self = owner;
    gtk_widget_set_visible(self->progress_row, slow);
    gtk_progress_bar_set_fraction(self->progress, fraction);
}

static const TtRefresherClass refresher_class = {
    get_layout, find_problems, (GDestroyNotify)tt_findings_free, show_findings, show_progress, 0,
};

static void on_edited(TtProblems *self) {
    if (self->refresher && !self->stopped)
        tt_refresher_request(self->refresher);
}

static void start_afresh(TtProblems *self) {
    if (!self->refresher)
        return;
    self->stopped = false;
    show_nothing(self, "waiting");
    tt_refresher_request(self->refresher);
}

static void on_check(GtkWidget *widget, const char *name, GVariant *parameter) {
    start_afresh(TT_PROBLEMS(widget));
}

static void on_stop(GtkWidget *widget, const char *name, GVariant *parameter) {
    TtProblems *self = TT_PROBLEMS(widget);
    self->stopped = true;
    tt_refresher_cancel(self->refresher);
    show_nothing(self, "stopped");
}

static void on_activate(TtProblems *self, guint position) {
    const TtFinding *finding = tt_finding_list_get(self->list, position);
    const TtLayout *layout = get_layout(self->session);
    g_autoptr(GArray) steps = finding ? tt_finding_dup_steps(finding, layout) : NULL;
    if (!steps || !tt_layout_find(layout, finding->view))
        return;
    tt_session_select(self->session, finding->view);
    tt_session_play(self->session, steps, finding->target);
}

static GtkWidget *new_row(gpointer owner) {
    return g_object_new(GTK_TYPE_GRID, "column-spacing", 8, "row-spacing", 2, NULL);
}

static void rest_row(GtkWidget *grid) {
    for (GtkWidget *part; (part = gtk_widget_get_first_child(grid));)
        gtk_grid_remove(GTK_GRID(grid), part);
}

static void show_row(gpointer owner, GtkListItem *item) {
    TtProblems *self = owner;
    const TtFinding *finding = tt_finding_list_get(self->list, gtk_list_item_get_position(item));
    GtkGrid *grid = GTK_GRID(gtk_list_item_get_child(item));
    if (!gtk_grid_get_child_at(grid, 0, 0)) {
        gtk_grid_attach(grid, gtk_image_new(), 0, 0, 1, 1);
        gtk_grid_attach(grid, tt_label_new(NULL, "caption-heading"), 1, 0, 1, 1);
        gtk_grid_attach(grid, tt_label_new(NULL, "caption"), 1, 1, 1, 1);
    }
    GtkWidget *icon = gtk_grid_get_child_at(grid, 0, 0);
    bool warns = finding->severity == TT_SEVERITY_WARNING;
    gtk_image_set_from_icon_name(GTK_IMAGE(icon),
                                 warns ? "dialog-warning-symbolic" : "dialog-information-symbolic");
    gtk_widget_set_css_classes(icon, (const char *[]){warns ? "warning" : "dim-label", NULL});
    gtk_accessible_update_property(GTK_ACCESSIBLE(icon), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   warns ? _("Warning") : C_("severity", "Note"), -1);
    gtk_label_set_text(GTK_LABEL(gtk_grid_get_child_at(grid, 1, 0)),
                       tt_check_rule_get_title(finding->rule));
    gtk_label_set_text(GTK_LABEL(gtk_grid_get_child_at(grid, 1, 1)), finding->message);
}

static const TtLazyRowFuncs row_funcs = {new_row, show_row, rest_row, RESTING_HEIGHT};

static void tt_problems_dispose(GObject *object) {
    TtProblems *self = TT_PROBLEMS(object);
    g_clear_pointer(&self->refresher, tt_refresher_free);
    g_clear_weak_pointer(&self->page);
    G_OBJECT_CLASS(tt_problems_parent_class)->dispose(object);
}

static void tt_problems_finalize(GObject *object) {
    tt_finding_list_free(TT_PROBLEMS(object)->list);
    g_object_unref(TT_PROBLEMS(object)->session);
    G_OBJECT_CLASS(tt_problems_parent_class)->finalize(object);
}

static void tt_problems_class_init(TtProblemsClass *klass) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = tt_problems_dispose;
    G_OBJECT_CLASS(klass)->finalize = tt_problems_finalize;
    gtk_widget_class_set_template_from_resource(widget_class,
                                                TT_RESOURCE_PATH "/problems/problems.ui");
    gtk_widget_class_bind_template_child(widget_class, TtProblems, progress_row);
    gtk_widget_class_bind_template_child(widget_class, TtProblems, progress);
    gtk_widget_class_bind_template_child(widget_class, TtProblems, pages);
    gtk_widget_class_bind_template_child(widget_class, TtProblems, warnings);
    gtk_widget_class_bind_template_child(widget_class, TtProblems, notes);
    gtk_widget_class_bind_template_child(widget_class, TtProblems, problem_rows);
    gtk_widget_class_install_action(widget_class, "problems.check", NULL, on_check);
    gtk_widget_class_install_action(widget_class, "problems.stop", NULL, on_stop);
}

static void tt_problems_init(TtProblems *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    self->list = tt_finding_list_new();
    g_autoptr(GtkNoSelection) rows =
        gtk_no_selection_new(g_object_ref(tt_finding_list_get_model(self->list)));
    g_signal_connect_swapped(self->problem_rows, "activate", G_CALLBACK(on_activate), self);
    self->lazy_rows = tt_lazy_rows_attach(self->problem_rows, &row_funcs, self);
    gtk_list_view_set_model(self->problem_rows, GTK_SELECTION_MODEL(rows));
}

GtkWidget *tt_problems_new(TtSession *session, AdwViewStackPage *page) {
    TtProblems *self = g_object_new(TT_TYPE_PROBLEMS, NULL);
    TtDocument *document = tt_session_get_document(session);
    self->session = g_object_ref(session);
    self->refresher = tt_refresher_new(&refresher_class, session, self);
    g_set_weak_pointer(&self->page, page);
    g_signal_connect_object(document, "edited", G_CALLBACK(on_edited), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "replaced", G_CALLBACK(start_afresh), self,
                            G_CONNECT_SWAPPED);
    start_afresh(self);
    return GTK_WIDGET(self);
}

bool tt_problems_is_busy(TtProblems *self) {
    return tt_refresher_is_busy(self->refresher);
}
