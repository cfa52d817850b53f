#include "welcome/welcome.h"

#include "application.h"
#include "canvas/paint.h"
#include "files/recent.h"
#include "io/load.h"
#include "keys.h"
#include "welcome/examples.h"

#include <glib/gi18n-lib.h>

#define THUMBNAIL_SIZE 124

/* recursiveDescription is private, so a Swift frame has to ask for it in Objective-C. */
#define DUMP_EXPRESSION "[[UIWindow keyWindow] recursiveDescription]"
#define SWIFT_COMMAND "expr -l objc++ -O -- " DUMP_EXPRESSION
#define OBJC_COMMAND "po " DUMP_EXPRESSION

struct _TtWelcome {
    AdwBin parent_instance;
    GSettings *settings;
    GtkFlowBox *examples;
    GtkWidget *recent_section, *recent;
    GtkLabel *dump_steps;
    GtkListBox *commands;
};

G_DEFINE_FINAL_TYPE(TtWelcome, tt_welcome, ADW_TYPE_BIN)

static GtkWidget *new_label(const char *text, const char *style) {
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE,
                                    "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL);
    gtk_widget_add_css_class(label, style);
    return label;
}

/* Twice the size, for screens of a high density. */
static GtkWidget *new_thumbnail(const TtExample *example) {
    g_autoptr(GBytes) bytes = tt_example_dup_bytes(example);
    g_autoptr(TtImport) import = tt_load_bytes(bytes, example->name, NULL, NULL);
    const TtScreen *screen = import->screens->pdata[0];
    g_autoptr(GdkTexture) texture =
        tt_paint_thumbnail(screen->layout, 2 * THUMBNAIL_SIZE, 2 * THUMBNAIL_SIZE);
    GtkWidget *picture = g_object_new(GTK_TYPE_PICTURE, "paintable", texture, "accessible-role",
                                      GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    /* An overlay does not ask for its child's natural size, which is twice too large. */
    GtkWidget *frame =
        g_object_new(GTK_TYPE_OVERLAY, "width-request", gdk_texture_get_width(texture) / 2,
                     "height-request", gdk_texture_get_height(texture) / 2, "overflow",
                     GTK_OVERFLOW_HIDDEN, "valign", GTK_ALIGN_CENTER, NULL);
    gtk_overlay_add_overlay(GTK_OVERLAY(frame), picture);
    gtk_widget_add_css_class(frame, "thumbnail");
    return frame;
}

static GtkWidget *new_card(const TtExample *example) {
    GtkWidget *content = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);
    GtkWidget *words = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
    GtkWidget *title = new_label(_(example->title), "heading");
    GtkWidget *hint = new_label(_(example->hint), "hint");
    GtkWidget *card = g_object_new(GTK_TYPE_BUTTON, "child", content, "name", example->name, NULL);
    g_object_set(title, "max-width-chars", 1, "hexpand", TRUE, NULL);
    g_object_set(hint, "max-width-chars", 1, "width-chars", 14, NULL);
    gtk_widget_set_valign(words, GTK_ALIGN_CENTER);
    gtk_box_append(GTK_BOX(words), title);
    gtk_box_append(GTK_BOX(words), hint);
    gtk_box_append(GTK_BOX(content), new_thumbnail(example));
    gtk_box_append(GTK_BOX(content), words);
    gtk_widget_add_css_class(card, "card");
    gtk_actionable_set_action_target(GTK_ACTIONABLE(card), "s", example->name);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(card), "file.open-example");
    gtk_accessible_update_property(GTK_ACCESSIBLE(card), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(example->title), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   _(example->hint), -1);
    return g_object_new(GTK_TYPE_FLOW_BOX_CHILD, "child", card, "focusable", FALSE, NULL);
}

/* A window that opens on a file never pays for the thumbnails. */
static void tt_welcome_map(GtkWidget *widget) {
    TtWelcome *self = TT_WELCOME(widget);
    guint count = 0;
    const TtExample *examples = tt_example_list(&count);
    if (!gtk_flow_box_get_child_at_index(self->examples, 0))
        for (guint i = 0; i < count; i++)
            gtk_flow_box_append(self->examples, new_card(&examples[i]));
    GTK_WIDGET_CLASS(tt_welcome_parent_class)->map(widget);
}

static GtkWidget *new_row(const char *title, const char *subtitle) {
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "title-lines", 1, NULL);
    g_object_set(row, "title", title, "subtitle", subtitle, NULL);
    return row;
}

static void show_recent(TtWelcome *self) {
    g_autoptr(GPtrArray) files = tt_recent_dup_files(self->settings);
    for (GtkWidget *old; (old = gtk_widget_get_first_child(self->recent));)
        gtk_list_box_remove(GTK_LIST_BOX(self->recent), old);
    for (guint i = 0; i < files->len; i++) {
        g_autofree char *name = tt_file_dup_display_name(files->pdata[i]);
        g_autofree char *folder = tt_file_dup_display_folder(files->pdata[i]);
        g_autofree char *uri = g_file_get_uri(files->pdata[i]);
        GtkWidget *row = new_row(name, folder);
        g_object_set(row, "activatable", TRUE, "subtitle-lines", 1, "action-target",
                     g_variant_new_string(uri), "action-name", "file.open-recent", NULL);
        gtk_list_box_append(GTK_LIST_BOX(self->recent), row);
    }
    gtk_widget_set_visible(self->recent_section, files->len > 0);
}

static void copy_command(GtkWidget *button, AdwActionRow *row) {
    gdk_clipboard_set_text(gtk_widget_get_clipboard(button), adw_action_row_get_subtitle(row));
    gtk_widget_activate_action(button, "win.say", "s", _("Copied the command"));
}

static void add_command(TtWelcome *self, const char *title, const char *command,
                        const char *copy_label) {
    GtkWidget *row = new_row(title, command);
    GtkWidget *copy =
        g_object_new(GTK_TYPE_BUTTON, "icon-name", "edit-copy-symbolic", "has-frame", FALSE,
                     "valign", GTK_ALIGN_CENTER, "tooltip-text", copy_label, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(copy), GTK_ACCESSIBLE_PROPERTY_LABEL, copy_label,
                                   -1);
    g_signal_connect(copy, "clicked", G_CALLBACK(copy_command), row);
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), copy);
    gtk_list_box_row_set_activatable(GTK_LIST_BOX_ROW(row), FALSE);
    gtk_list_box_append(self->commands, row);
}

static void tt_welcome_dispose(GObject *object) {
    g_clear_object(&TT_WELCOME(object)->settings);
    G_OBJECT_CLASS(tt_welcome_parent_class)->dispose(object);
}

static void tt_welcome_class_init(TtWelcomeClass *klass) {
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = tt_welcome_dispose;
    widget_class->map = tt_welcome_map;
    gtk_widget_class_set_css_name(widget_class, "welcome");
    gtk_widget_class_set_template_from_resource(widget_class,
                                                TT_RESOURCE_PATH "/welcome/welcome.ui");
    gtk_widget_class_bind_template_child(widget_class, TtWelcome, examples);
    gtk_widget_class_bind_template_child(widget_class, TtWelcome, recent_section);
    gtk_widget_class_bind_template_child(widget_class, TtWelcome, recent);
    gtk_widget_class_bind_template_child(widget_class, TtWelcome, dump_steps);
    gtk_widget_class_bind_template_child(widget_class, TtWelcome, commands);
}

static void tt_welcome_init(TtWelcome *self) {
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autofree char *paste_keys = gtk_accelerator_get_label(GDK_KEY_v, TT_PRIMARY_MASK);
    /* Translators: %s is the keys that paste. */
    g_autofree char *steps =
        g_strdup_printf(_("Pause your app in Xcode and run one of these commands in the debugger. "
                          "Copy what it prints, and press %s here."),
                        paste_keys);
    gtk_label_set_text(self->dump_steps, steps);
    add_command(self, _("Paused in Swift"), SWIFT_COMMAND, _("Copy the Command for Swift"));
    add_command(self, _("Paused in Objective-C"), OBJC_COMMAND,
                _("Copy the Command for Objective-C"));
}

TtWelcome *tt_welcome_new(GSettings *settings) {
    TtWelcome *self = g_object_new(TT_TYPE_WELCOME, NULL);
    g_set_object(&self->settings, settings);
    if (settings)
        g_signal_connect_object(settings, TT_RECENT_CHANGED, G_CALLBACK(show_recent), self,
                                G_CONNECT_SWAPPED);
    show_recent(self);
    return self;
}
