#include "shortcuts.h"

#include "keys.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

/* One with no keys starts a group. A space parts alternatives. */
typedef struct {
    const char *title;
    const char *keys;
} Shortcut;

static const Shortcut shortcuts[] = {
    {N_("General")},
    {N_("Switch to Edit"), TT_PRIMARY "e"},
    {N_("Switch to Preview"), TT_PRIMARY "r"},
    {N_("Undo"), TT_PRIMARY "z"},
    {N_("Redo"), TT_PRIMARY "<Shift>z"},
    {N_("Main menu"), "F10"},
    {N_("Keyboard shortcuts"), TT_PRIMARY "question"},

    {N_("Files")},
    {N_("New layout"), TT_PRIMARY "n"},
    {N_("New window"), TT_PRIMARY "<Shift>n"},
    {N_("Open"), TT_PRIMARY "o"},
    {N_("Paste a dump"), TT_PRIMARY "v"},
    {N_("Save"), TT_PRIMARY "s"},
    {N_("Save as"), TT_PRIMARY "<Shift>s"},
    {N_("Export the layout as JSON"), TT_PRIMARY "<Shift>e"},
    {N_("Close the window"), TT_PRIMARY "w"},
    {N_("Quit"), TT_PRIMARY "q"},

    {N_("Canvas")},
    {N_("Select tool"), "v"},
    {N_("Draw a view"), "r"},
    {N_("Hit area tool"), "h"},
    {N_("Choose the next hit rect"), "<Shift>h"},
    {N_("Make reachable"), "m"},
    {N_("Edit the text"), "t"},
    {N_("Select a subview or the superview"), "Return <Shift>Return"},
    {N_("Select the next or previous sibling"), "Tab <Shift>Tab"},
    {N_("Select all siblings"), TT_PRIMARY "a"},
    {N_("Move by 1 or 10 points"), "Right <Shift>Right"},
    {N_("Resize by 1 or 10 points"), "<Alt>Right <Alt><Shift>Right"},
    {N_("Rotate by 15°"), "comma period"},
    {N_("Cut, copy or paste"), TT_PRIMARY "x " TT_PRIMARY "c " TT_PRIMARY "v"},
    {N_("Duplicate"), TT_PRIMARY "d"},
    {N_("Delete"), "Delete"},
    {N_("Embed or unembed"), TT_PRIMARY "g " TT_PRIMARY "<Shift>g"},
    {N_("Bring forward or send backward"), TT_PRIMARY "Up " TT_PRIMARY "Down"},
    {N_("Measure, while held"), "Alt_L"},
    {N_("Abandon a drag, or select nothing"), "Escape"},
    {N_("Pan by dragging, while held"), "space"},
    {N_("Zoom in or out"), TT_PRIMARY "plus " TT_PRIMARY "minus"},
    {N_("Zoom to actual size or to fit"), TT_PRIMARY "0 " TT_PRIMARY "9"},
    {N_("Zoom to the selection"), "f"},

    {N_("Layers")},
    {N_("Show or hide Layers"), TT_PRIMARY "l"},
    {N_("Turn"), "Left Right Up Down"},
    {N_("Narrow or widen the gaps"), "comma period"},
    {N_("Select a nearer or farther view"), "Page_Up Page_Down"},
    {N_("Reset the angle and zoom"), "Home"},

    {N_("Preview")},
    {N_("Touch the selection"), TT_PRIMARY "Return"},
    {N_("Make the selection the target"), TT_PRIMARY "t"},
    {N_("Replay the last touch"), "F5"},
    {N_("Reset the screen"), "<Shift>F5"},
    {N_("Step back or forward"), TT_PRIMARY "comma " TT_PRIMARY "period"},
    {N_("Move along the timeline"), "Left Right"},
    {N_("Cancel the touch"), "Escape"},
    {N_("Pinch and rotate, while held"), "Alt_L"},
    {N_("Two fingers together, while held"), "Shift_L"},

    {N_("Outline")},
    {N_("Search"), TT_PRIMARY "f"},
    {N_("Collapse or expand"), "Left Right"},
    {N_("Rename"), "F2"},
    {N_("Move up or down"), "<Alt>Up <Alt>Down"},
    {N_("Move out of its parent"), "<Alt>Left"},
    {N_("Move into the view above"), "<Alt>Right"},
    {N_("Context menu"), "<Shift>F10"},
};

static GtkWidget *new_row(const Shortcut *shortcut) {
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, NULL);
    GtkWidget *keys = gtk_shortcut_label_new(shortcut->keys);
    adw_preferences_row_set_title(ADW_PREFERENCES_ROW(row), _(shortcut->title));
    gtk_widget_set_valign(keys, GTK_ALIGN_CENTER);
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), keys);
    return row;
}

void tt_shortcuts_show(GtkWindow *parent) {
    AdwPreferencesWindow *window =
        g_object_new(ADW_TYPE_PREFERENCES_WINDOW, "title", _("Keyboard Shortcuts"), "transient-for",
                     parent, "destroy-with-parent", TRUE, "default-height", 560, NULL);
    AdwPreferencesPage *page = ADW_PREFERENCES_PAGE(adw_preferences_page_new());
    AdwPreferencesGroup *group = NULL;
    for (guint i = 0; i < G_N_ELEMENTS(shortcuts); i++) {
        if (shortcuts[i].keys) {
            adw_preferences_group_add(group, new_row(&shortcuts[i]));
            continue;
        }
        group = g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", _(shortcuts[i].title), NULL);
        adw_preferences_page_add(page, group);
    }
    adw_preferences_window_add(window, page);
    gtk_window_present(GTK_WINDOW(window));
}
