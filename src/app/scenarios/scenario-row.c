#include "scenario-row.h"

#include "inspector/fields/picker.h"
#include "widgets.h"

#include <glib/gi18n-lib.h>

/* A scenario may fail in hundreds of ways; the report has them all. */
#define MAX_REASONS 5

struct _TtScenarioRow {
    GtkListBoxRow parent_instance;
    TtSession *session;
    TtScenarioRunner *runner;
    char *id;
    GtkWidget *title_line, *icon, *name, *summary, *reasons, *accept;
    GtkWidget *entry; /* while it is renamed */
};

G_DEFINE_FINAL_TYPE(TtScenarioRow, tt_scenario_row, GTK_TYPE_LIST_BOX_ROW)

typedef enum {
    WAITING,
    PASSED,
    FAILED,
    VACUOUS
} Status;

static const struct {
    const char *word, *icon_name, *css_class;
} statuses[] = {
    [WAITING] = {NC_("scenario", "Not run yet"), "content-loading-symbolic", "dim-label"},
    [PASSED] = {NC_("scenario", "Passed"), "object-select-symbolic", "success"},
    [FAILED] = {NC_("scenario", "Failed"), "window-close-symbolic", "error"},
    [VACUOUS] = {NC_("scenario", "Expects nothing"), "list-remove-symbolic", "dim-label"},
};

static const TtLayout *get_layout(TtScenarioRow *self) {
    return tt_document_get_layout(tt_session_get_document(self->session));
}

/* NULL between its removal and the list's next refresh. */
static const TtScenario *get_scenario(TtScenarioRow *self) {
    return tt_as_scenario(tt_layout_find(get_layout(self), self->id));
}

const char *tt_scenario_row_get_id(TtScenarioRow *self) {
    return self->id;
}

static Status get_status(const TtResult *result) {
    if (!result)
        return WAITING;
    return result->failures->len > 0 ? FAILED : result->vacuous ? VACUOUS : PASSED;
}

/* The expectations that fail, then what the verdict blames. */
static char *dup_reasons(const TtResult *result) {
    g_autoptr(GPtrArray) reasons = g_ptr_array_new();
    for (guint i = 0; i < result->failures->len; i++)
        if (g_strcmp0(result->failures->pdata[i], result->summary) != 0)
            g_ptr_array_add(reasons, result->failures->pdata[i]);
    g_ptr_array_extend(reasons, result->causes, NULL, NULL);

    GString *text = g_string_new("");
    for (guint i = 0; i < MIN(reasons->len, MAX_REASONS); i++)
        g_string_append_printf(text, "%s%s\n", reasons->len > 1 ? "• " : "",
                               (const char *)reasons->pdata[i]);
    guint n_more = reasons->len > MAX_REASONS ? reasons->len - MAX_REASONS : 0;
    if (n_more > 0)
        g_string_append_printf(
            text, g_dngettext(GETTEXT_PACKAGE, "%u more reason", "%u more reasons", n_more),
            n_more);
    return g_strchomp(g_string_free(text, FALSE));
}

static void show_status(TtScenarioRow *self, Status status, const char *name) {
    const char *word = g_dpgettext2(GETTEXT_PACKAGE, "scenario", statuses[status].word);
    gtk_image_set_from_icon_name(GTK_IMAGE(self->icon), statuses[status].icon_name);
    gtk_widget_set_css_classes(self->icon, (const char *[]){statuses[status].css_class, NULL});
    gtk_widget_set_tooltip_text(self->icon, word);
    /* Translators: a scenario's name and its result, for a screen reader. */
    g_autofree char *spoken = g_strdup_printf(C_("scenario", "%s: %s"), name, word);
    tt_widget_set_accessible_name(GTK_WIDGET(self), spoken);
}

static bool can_accept(TtScenarioRow *self) {
    const TtResult *result = tt_scenario_runner_find(self->runner, self->id);
    return result && result->accepted.present && !tt_scenario_runner_is_stale(self->runner);
}

void tt_scenario_row_refresh(TtScenarioRow *self) {
    const TtScenario *scenario = get_scenario(self);
    const TtResult *result = tt_scenario_runner_find(self->runner, self->id);
    const char *name = scenario && scenario->object.name ? scenario->object.name : _("Unnamed");
    Status status = get_status(result);
    g_autofree char *reasons = status == FAILED ? dup_reasons(result) : NULL;
    gtk_label_set_text(GTK_LABEL(self->name), name);
    show_status(self, status, name);
    tt_label_show_text(self->summary, result ? result->summary : NULL);
    tt_label_show_text(self->reasons, reasons);
    bool offers = result && result->accepted.present && status != PASSED;
    if (!offers && gtk_widget_is_focus(self->accept))
        gtk_widget_grab_focus(GTK_WIDGET(self));
    gtk_widget_set_visible(self->accept, offers);
    gtk_widget_set_sensitive(self->accept, can_accept(self));
}

void tt_scenario_row_replay(TtScenarioRow *self) {
    const TtScenario *scenario = get_scenario(self);
    if (scenario)
        tt_session_play(self->session, scenario->steps, scenario->target);
}

static void accept_result(TtScenarioRow *self) {
    if (!can_accept(self))
        return;
    const TtResult *result = tt_scenario_runner_find(self->runner, self->id);
    gtk_widget_grab_focus(GTK_WIDGET(self));
    tt_session_edit(
        self->session,
        tt_edit_set(self->id, TT_PROP_EXPECT, TT_VALUE(EXPECT, expect, result->accepted)),
        _("Accept What Happens Now"));
}

static void edit(TtScenarioRow *self) {
    tt_session_set_mode(self->session, TT_MODE_EDIT);
    tt_session_select(self->session, self->id);
}

static void delete_scenario(TtScenarioRow *self) {
    tt_session_edit(self->session, tt_edit_remove(self->id), _("Delete Scenario"));
}

static void end_rename(TtScenarioRow *self, bool keep) {
    if (!gtk_widget_get_visible(self->entry))
        return;
    g_autofree char *name = g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->entry))));
    gtk_widget_set_visible(self->entry, FALSE);
    gtk_widget_set_visible(self->name, TRUE);
    if (keep && *name && get_scenario(self))
        tt_session_edit(self->session,
                        tt_edit_set(self->id, TT_PROP_NAME, TT_VALUE(STRING, string, name)),
                        _("Rename Scenario"));
}

/* The focus also leaves while a menu closes, or another window is looked at. */
static void on_entry_left(TtScenarioRow *self) {
    GtkRoot *root = gtk_widget_get_root(GTK_WIDGET(self));
    if (self->session && root && gtk_window_is_active(GTK_WINDOW(root)))
        end_rename(self, true);
}

static void on_entry_activated(TtScenarioRow *self) {
    end_rename(self, true);
    gtk_widget_grab_focus(GTK_WIDGET(self));
}

static void build_entry(TtScenarioRow *self) {
    self->entry = g_object_new(GTK_TYPE_ENTRY, "hexpand", TRUE, "width-chars", 4, NULL);
    tt_widget_set_accessible_name(self->entry, _("Scenario’s name"));
    g_signal_connect_swapped(self->entry, "activate", G_CALLBACK(on_entry_activated), self);
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_entry_left), self);
    gtk_widget_add_controller(self->entry, focus);
    gtk_box_insert_child_after(GTK_BOX(self->title_line), self->entry, self->name);
}

static void start_rename(TtScenarioRow *self) {
    if (!self->entry)
        build_entry(self);
    gtk_editable_set_text(GTK_EDITABLE(self->entry), gtk_label_get_text(GTK_LABEL(self->name)));
    gtk_widget_set_visible(self->name, FALSE);
    gtk_widget_set_visible(self->entry, TRUE);
    gtk_widget_grab_focus(self->entry);
}

static void move_by(TtScenarioRow *self, int places) {
    int index = gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(self)) + places;
    tt_session_edit(self->session, tt_edit_move(self->id, NULL, index), _("Reorder Scenarios"));
}

static void move_up(TtScenarioRow *self) {
    move_by(self, -1);
}

static void move_down(TtScenarioRow *self) {
    move_by(self, 1);
}

static bool is_not_first(TtScenarioRow *self) {
    return gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(self)) > 0;
}

static bool is_not_last(TtScenarioRow *self) {
    guint index = (guint)gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(self));
    return index + 1 < get_layout(self)->scenarios->len;
}

static const struct {
    const char *label;
    void (*run)(TtScenarioRow *self);
    bool (*is_possible)(TtScenarioRow *self);
} commands[] = {
    {N_("Edit Steps and Expectations"), edit},
    {N_("Accept What Happens Now"), accept_result, can_accept},
    {N_("Rename"), start_rename},
    {N_("Move Up"), move_up, is_not_first},
    {N_("Move Down"), move_down, is_not_last},
    {N_("Delete"), delete_scenario},
};

static void offer_commands(TtOptions *options, gpointer self) {
    for (int i = 0; i < (int)G_N_ELEMENTS(commands); i++)
        if (!commands[i].is_possible || commands[i].is_possible(self))
            tt_options_add_number(options, i, _(commands[i].label), NULL);
}

static void on_picked(TtScenarioRow *self, const char *key) {
    commands[tt_option_key_to_number(key)].run(self);
}

static gboolean on_key(TtScenarioRow *self, guint key) {
    if (self->entry && gtk_widget_get_visible(self->entry)) {
        if (key != GDK_KEY_Escape)
            return FALSE;
        end_rename(self, false);
        return gtk_widget_grab_focus(GTK_WIDGET(self));
    }
    bool deletes = key == GDK_KEY_Delete || key == GDK_KEY_BackSpace;
    if (!deletes && key != GDK_KEY_F2)
        return FALSE;
    (deletes ? delete_scenario : start_rename)(self);
    return TRUE;
}

static void tt_scenario_row_dispose(GObject *object) {
    TtScenarioRow *self = TT_SCENARIO_ROW(object);
    g_clear_object(&self->session);
    g_clear_object(&self->runner);
    g_clear_pointer(&self->id, g_free);
    G_OBJECT_CLASS(tt_scenario_row_parent_class)->dispose(object);
}

static void tt_scenario_row_class_init(TtScenarioRowClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = tt_scenario_row_dispose;
}

static GtkWidget *title_line_new(TtScenarioRow *self) {
    self->icon = gtk_image_new();
    self->name = tt_label_new("", NULL);
    g_object_set(self->name, "lines", 2, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    GtkWidget *replay = tt_icon_button_new("media-playback-start-symbolic", _("Replay"));
    g_signal_connect_swapped(replay, "clicked", G_CALLBACK(tt_scenario_row_replay), self);
    TtPicker *menu = tt_picker_new(_("Scenario’s Menu"), "view-more-symbolic");
    tt_picker_set_source(menu, offer_commands, self);
    g_signal_connect_swapped(menu, "picked", G_CALLBACK(on_picked), self);
    gtk_widget_set_valign(replay, GTK_ALIGN_CENTER);
    gtk_widget_set_valign(GTK_WIDGET(menu), GTK_ALIGN_CENTER);
    return tt_line_new(self->icon, self->name, replay, GTK_WIDGET(menu), NULL);
}

static void tt_scenario_row_init(TtScenarioRow *self) {
    self->title_line = title_line_new(self);
    self->summary = tt_label_new("", "summary");
    self->reasons = tt_label_new("", "reasons");
    self->accept = tt_text_button_new(_("Accept What Happens Now"));
    gtk_widget_add_css_class(self->accept, "accept");
    gtk_widget_set_halign(self->accept, GTK_ALIGN_START);
    g_signal_connect_swapped(self->accept, "clicked", G_CALLBACK(accept_result), self);

    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    gtk_box_append(GTK_BOX(box), self->title_line);
    gtk_box_append(GTK_BOX(box), self->summary);
    gtk_box_append(GTK_BOX(box), self->reasons);
    gtk_box_append(GTK_BOX(box), self->accept);
    gtk_list_box_row_set_child(GTK_LIST_BOX_ROW(self), box);

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}

TtScenarioRow *tt_scenario_row_new(TtSession *session, TtScenarioRunner *runner, const char *id) {
    TtScenarioRow *self = g_object_new(TT_TYPE_SCENARIO_ROW, NULL);
    self->session = g_object_ref(session);
    self->runner = g_object_ref(runner);
    self->id = g_strdup(id);
    return self;
}
