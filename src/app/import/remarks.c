#include "import/remarks.h"

#include "lazy-rows.h"
#include "widgets.h"

#include <glib/gi18n-lib.h>

#define RESTING_HEIGHT 54
#define LIST_CHARS 40
#define LIST_WIDTH 380
#define MAX_LIST_HEIGHT 420

struct _TtRemarksButton {
    AdwBin parent_instance;
    TtSession *session;
    GPtrArray *remarks;      /* borrowed from the document's import, in the list's order */
    GtkStringList *messages; /* filled when the list is first opened */
    GtkMenuButton *button;
};

G_DEFINE_FINAL_TYPE(TtRemarksButton, tt_remarks_button, ADW_TYPE_BIN)

static char *dup_heading(const TtRemark *remark) {
    switch (remark->kind) {
    case TT_REMARK_SKIPPED:
        return g_strdup_printf(_("Skipped, line %d"), remark->line);
    case TT_REMARK_ESTIMATED:
        return g_strdup_printf(_("Estimated, line %d"), remark->line);
    default:
        return g_strdup_printf(_("Assumed, line %d"), remark->line);
    }
}

static GtkWidget *new_row(gpointer owner) {
    return gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
}

static void rest_row(GtkWidget *row) {
    tt_box_clear(GTK_BOX(row));
}

static void show_row(gpointer owner, GtkListItem *item) {
    TtRemarksButton *self = owner;
    const TtRemark *remark = self->remarks->pdata[gtk_list_item_get_position(item)];
    GtkBox *row = GTK_BOX(gtk_list_item_get_child(item));
    g_autofree char *text = dup_heading(remark);
    GtkWidget *heading = tt_label_new(text, "caption-heading");
    GtkWidget *message = tt_label_new(remark->message, NULL);
    /* The popover's height is that of the text at this width. */
    gtk_label_set_max_width_chars(GTK_LABEL(message), LIST_CHARS);
    gtk_widget_add_css_class(heading, "dim-label");
    gtk_box_append(row, heading);
    gtk_box_append(row, message);
    gtk_list_item_set_activatable(item, remark->id != NULL);
}

static const TtLazyRowFuncs row_funcs = {new_row, show_row, rest_row, RESTING_HEIGHT};

static void on_activate(TtRemarksButton *self, guint position) {
    const TtRemark *remark = self->remarks->pdata[position];
    const TtLayout *layout = tt_document_get_layout(tt_session_get_document(self->session));
    if (tt_layout_find(layout, remark->id))
        tt_session_select(self->session, remark->id);
    else if (remark->id)
        tt_session_say(self->session, _("“%s” has since been renamed or deleted."), remark->id);
    gtk_menu_button_popdown(self->button);
}

/* What was skipped comes first, as it is the likeliest to be missed. */
static int compare_remarks(gconstpointer a, gconstpointer b) {
    const TtRemark *first = *(TtRemark *const *)a, *second = *(TtRemark *const *)b;
    return first->kind != second->kind ? (int)second->kind - (int)first->kind
                                       : first->line - second->line;
}

static void fill_list(TtRemarksButton *self) {
    if (g_list_model_get_n_items(G_LIST_MODEL(self->messages)) > 0)
        return;
    g_autoptr(GPtrArray) messages =
        g_ptr_array_new_null_terminated(self->remarks->len + 1, NULL, true);
    g_ptr_array_sort(self->remarks, compare_remarks);
    for (guint i = 0; i < self->remarks->len; i++)
        g_ptr_array_add(messages, ((TtRemark *)self->remarks->pdata[i])->message);
    gtk_string_list_splice(self->messages, 0, 0, (const char *const *)messages->pdata);
}

static void on_replaced(TtRemarksButton *self, TtDocument *document) {
    const TtImport *import = tt_document_get_import(document);
    gtk_menu_button_popdown(self->button);
    gtk_string_list_splice(self->messages, 0,
                           g_list_model_get_n_items(G_LIST_MODEL(self->messages)), NULL);
    g_ptr_array_set_size(self->remarks, 0);
    if (import) {
        TtScreen *screen = import->screens->pdata[tt_document_get_screen_index(document)];
        g_ptr_array_extend(self->remarks, screen->remarks, NULL, NULL);
        g_ptr_array_extend(self->remarks, import->remarks, NULL, NULL);
    }
    guint count = self->remarks->len;
    g_autofree char *label = g_strdup_printf(ngettext("%u Note", "%u Notes", count), count);
    gtk_menu_button_set_label(self->button, label);
    gtk_widget_set_visible(GTK_WIDGET(self), count > 0);
}

static void tt_remarks_button_dispose(GObject *object) {
    TtRemarksButton *self = TT_REMARKS_BUTTON(object);
    if (self->session)
        g_signal_handlers_disconnect_by_data(tt_session_get_document(self->session), self);
    G_OBJECT_CLASS(tt_remarks_button_parent_class)->dispose(object);
    g_clear_pointer(&self->remarks, g_ptr_array_unref);
    g_clear_object(&self->session);
}

static void tt_remarks_button_class_init(TtRemarksButtonClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = tt_remarks_button_dispose;
}

static GtkWidget *new_list(TtRemarksButton *self) {
    GtkWidget *list = gtk_list_view_new(
        GTK_SELECTION_MODEL(gtk_no_selection_new(G_LIST_MODEL(self->messages))), NULL);
    tt_lazy_rows_attach(GTK_LIST_VIEW(list), &row_funcs, self);
    gtk_list_view_set_single_click_activate(GTK_LIST_VIEW(list), TRUE);
    gtk_accessible_update_property(GTK_ACCESSIBLE(list), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Import Notes"), -1);
    g_signal_connect_swapped(list, "activate", G_CALLBACK(on_activate), self);
    return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", list, "hscrollbar-policy",
                        GTK_POLICY_NEVER, "width-request", LIST_WIDTH, "propagate-natural-height",
                        TRUE, "max-content-height", MAX_LIST_HEIGHT, NULL);
}

static void on_opening(GtkMenuButton *button, gpointer self) {
    fill_list(self);
}

static void tt_remarks_button_init(TtRemarksButton *self) {
    self->remarks = g_ptr_array_new();
    self->messages = gtk_string_list_new(NULL);
    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "child", new_list(self), NULL);
    gtk_widget_add_css_class(popover, "remarks");
    self->button = g_object_new(GTK_TYPE_MENU_BUTTON, "name", "import_notes", "popover", popover,
                                "label", _("Import Notes"), "tooltip-text",
                                _("What the Import Assumed, Estimated or Skipped"), NULL);
    gtk_menu_button_set_create_popup_func(self->button, on_opening, self, NULL);
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->button));
}

TtRemarksButton *tt_remarks_button_new(TtSession *session) {
    TtRemarksButton *self = g_object_new(TT_TYPE_REMARKS_BUTTON, "visible", FALSE, NULL);
    self->session = g_object_ref(session);
    g_signal_connect_swapped(tt_session_get_document(session), "replaced", G_CALLBACK(on_replaced),
                             self);
    return self;
}
