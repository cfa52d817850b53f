#include "reach/reach-overlay.h"

#include "explain/reach-picture.h"
#include "explain/trace-words.h"
#include "refresher.h"
#include "widgets.h"

#include <glib/gi18n-lib.h>

#define OPACITY 0.45
#define MAX_VIEWS_LIVE 2000

/* What the worker makes. */
typedef struct {
    TtReachPicture *picture;
    GdkTexture *texture; /* NULL for a screen with no area */
} Sheet;

struct _TtReachOverlay {
    AdwBin parent_instance;
    TtSession *session;
    TtCanvas *canvas; /* weak */
    TtRefresher *refresher;
    Sheet *sheet;
    bool has_pointer;
    TtPoint pointer; /* on the iOS screen */
    char *caption;

    GtkToggleButton *toggle;
    GtkWidget *progress_row, *progress;
};

G_DEFINE_FINAL_TYPE(TtReachOverlay, tt_reach_overlay, ADW_TYPE_BIN)

static void sheet_free(gpointer data) {
    Sheet *sheet = data;
    tt_reach_picture_free(sheet->picture);
    g_clear_object(&sheet->texture);
    g_free(sheet);
}

static gpointer make_sheet(TtLayout *copy, GCancellable *cancellable) {
    TtReachPicture *picture = tt_reach_picture_new(copy, cancellable);
    if (!picture)
        return NULL;
    TtPixels image = tt_reach_picture_paint(picture, OPACITY);
    gsize stride = image.width * sizeof *image.pixels;
    g_autoptr(GBytes) bytes = g_bytes_new_take(image.pixels, stride * image.height);
    Sheet *sheet = g_new0(Sheet, 1);
    sheet->picture = picture;
    if (image.pixels)
        sheet->texture =
            gdk_memory_texture_new(image.width, image.height, GDK_MEMORY_DEFAULT, bytes, stride);
    return sheet;
}

static char *describe_cell(const TtLayout *layout, const TtReachPicture *picture, gsize cell) {
    const char *id = picture->map->ids->pdata[picture->map->cells[cell]];
    guint32 mark = picture->dead->cells[cell];
    g_autofree char *taker = tt_words_name(layout, id);
    if (mark == 0)
        return id ? g_strdup_printf(_("%s gets this point"), taker)
                  : g_strdup(_("No view gets this point"));
    const TtDeadTarget *dead = &g_array_index(picture->dead->targets, TtDeadTarget, mark - 1);
    g_autofree char *target = tt_words_name(layout, dead->id);
    return id ? g_strdup_printf(_("%s is dead here: %s gets this point"), target, taker)
              : g_strdup_printf(_("%s is dead here: no view gets this point"), target);
}

static char *describe_map(const TtReachPicture *picture) {
    guint n_dead = picture->dead->targets->len;
    if (n_dead == 0)
        return g_strdup(_("No dead parts"));
    return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "Hatched: dead part of %u target",
                                       "Hatched: dead parts of %u targets", n_dead),
                           n_dead);
}

/* The caption is the legend: it names what lies under the pointer, so colour is not needed. */
static void show_caption(TtReachOverlay *self) {
    const TtReachPicture *picture = self->sheet ? self->sheet->picture : NULL;
    g_autofree char *text = NULL;
    gsize cell;
    if (picture && self->has_pointer && tt_reach_map_find_cell(picture->map, self->pointer, &cell))
        text = describe_cell(tt_session_get_shown_layout(self->session), picture, cell);
    else if (picture)
        text = describe_map(picture);
    if (g_strcmp0(text, self->caption) == 0)
        return;
    g_free(self->caption);
    self->caption = g_steal_pointer(&text);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->toggle),
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   self->caption ? self->caption : "", -1);
    if (self->canvas)
        gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static void show_sheet(gpointer owner, gpointer sheet) {
    TtReachOverlay *self = owner;
    g_clear_pointer(&self->sheet, sheet_free);
    self->sheet = sheet;
    show_caption(self);
    if (self->canvas)
        gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static void show_progress(gpointer owner, bool slow, double fraction) {
    TtReachOverlay *self = owner;
    gtk_widget_set_visible(self->progress_row, slow);
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(self->progress), fraction);
}

static const TtRefresherClass refresher_class = {
    tt_session_get_shown_layout, make_sheet, sheet_free, show_sheet, show_progress, MAX_VIEWS_LIVE,
};

static void draw_caption(GtkWidget *canvas, GtkSnapshot *snapshot, const char *text) {
    const int margin = 8;
    const int padding = 5;
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(canvas, text);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_width(layout, MAX(gtk_widget_get_width(canvas) - 4 * margin, 1) * PANGO_SCALE);
    int width, height;
    pango_layout_get_pixel_size(layout, &width, &height);
    GskRoundedRect plate;
    gsk_rounded_rect_init_from_rect(
        &plate, &GRAPHENE_RECT_INIT(-margin, -padding, width + 2 * margin, height + 2 * padding),
        6);

    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot,
                           &GRAPHENE_POINT_INIT(2 * margin, gtk_widget_get_height(canvas) - margin -
                                                                padding - height));
    gtk_snapshot_push_rounded_clip(snapshot, &plate);
    gtk_snapshot_append_color(snapshot, &(GdkRGBA){0, 0, 0, 0.8f}, &plate.bounds);
    gtk_snapshot_pop(snapshot);
    gtk_snapshot_append_layout(snapshot, layout, &(GdkRGBA){1, 1, 1, 1});
    gtk_snapshot_restore(snapshot);
}

static void draw(TtCanvas *canvas, GtkSnapshot *snapshot, GObject *owner) {
    const Sheet *sheet = TT_REACH_OVERLAY(owner)->sheet;
    if (!sheet || !sheet->texture)
        return;
    const TtReachMap *map = sheet->picture->map;
    TtRect area = {map->area.x, map->area.y, map->columns * map->step, map->rows * map->step};
    TtRect box = tt_transform_box(tt_canvas_get_transform(canvas), area);
    gtk_snapshot_append_texture(snapshot, sheet->texture,
                                &GRAPHENE_RECT_INIT(box.x, box.y, box.width, box.height));
    draw_caption(GTK_WIDGET(canvas), snapshot, TT_REACH_OVERLAY(owner)->caption);
}

static void follow_layout(TtReachOverlay *self) {
    if (!self->refresher || !gtk_toggle_button_get_active(self->toggle))
        return;
    /* A large layout's map comes only after a pause, and the old one would mislead until then. */
    if (tt_session_get_shown_layout(self->session)->n_views > MAX_VIEWS_LIVE)
        show_sheet(self, NULL);
    tt_refresher_request(self->refresher);
}

static void start_afresh(TtReachOverlay *self) {
    if (!self->refresher)
        return;
    tt_refresher_cancel(self->refresher);
    show_sheet(self, NULL);
    follow_layout(self);
}

static void on_motion(TtReachOverlay *self, double x, double y) {
    self->has_pointer = true;
    self->pointer = tt_canvas_to_screen(self->canvas, x, y);
    if (self->sheet)
        show_caption(self);
}

static void on_leave(TtReachOverlay *self) {
    self->has_pointer = false;
    if (self->sheet)
        show_caption(self);
}

static void tt_reach_overlay_dispose(GObject *object) {
    TtReachOverlay *self = TT_REACH_OVERLAY(object);
    g_clear_pointer(&self->refresher, tt_refresher_free);
    g_clear_pointer(&self->sheet, sheet_free);
    g_clear_pointer(&self->caption, g_free);
    g_clear_weak_pointer(&self->canvas);
    g_clear_object(&self->session);
    G_OBJECT_CLASS(tt_reach_overlay_parent_class)->dispose(object);
}

static void tt_reach_overlay_class_init(TtReachOverlayClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = tt_reach_overlay_dispose;
}

static void stop(TtReachOverlay *self) {
    gtk_toggle_button_set_active(self->toggle, FALSE);
}

static GtkWidget *new_progress_row(TtReachOverlay *self) {
    GtkWidget *button = tt_icon_button_new("process-stop-symbolic", _("Stop"));
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(stop), self);
    self->progress = g_object_new(GTK_TYPE_PROGRESS_BAR, "valign", GTK_ALIGN_CENTER, NULL);
    gtk_widget_add_css_class(self->progress, "short");
    tt_widget_set_accessible_name(self->progress, _("Working out the reach map"));
    self->progress_row = tt_line_new(self->progress, button, NULL);
    gtk_widget_set_visible(self->progress_row, FALSE);
    return self->progress_row;
}

static void tt_reach_overlay_init(TtReachOverlay *self) {
    self->toggle = GTK_TOGGLE_BUTTON(gtk_toggle_button_new_with_mnemonic(_("Reach _Map")));
    gtk_widget_add_css_class(GTK_WIDGET(self->toggle), "flat");
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->toggle),
                                _("Show which view gets each point, and hatch what is dead"));
    g_signal_connect_swapped(self->toggle, "toggled", G_CALLBACK(start_afresh), self);

    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6));
    gtk_box_append(box, GTK_WIDGET(self->toggle));
    gtk_box_append(box, new_progress_row(self));
    adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(box));
}

GtkWidget *tt_reach_overlay_new(TtSession *session, TtCanvas *canvas) {
    TtReachOverlay *self = g_object_new(TT_TYPE_REACH_OVERLAY, NULL);
    TtDocument *document = tt_session_get_document(session);
    const GConnectFlags swapped = G_CONNECT_SWAPPED;
    self->session = g_object_ref(session);
    self->refresher = tt_refresher_new(&refresher_class, session, self);
    g_set_weak_pointer(&self->canvas, canvas);
    g_signal_connect_object(document, "edited", G_CALLBACK(follow_layout), self, swapped);
    g_signal_connect_object(document, "replaced", G_CALLBACK(start_afresh), self, swapped);
    g_signal_connect_object(session, "stage-changed", G_CALLBACK(follow_layout), self, swapped);

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_object(motion, "motion", G_CALLBACK(on_motion), self, swapped);
    g_signal_connect_object(motion, "leave", G_CALLBACK(on_leave), self, swapped);
    gtk_widget_add_controller(GTK_WIDGET(canvas), motion);
    tt_canvas_add_overlay(canvas, draw, G_OBJECT(self));
    return GTK_WIDGET(self);
}

const char *tt_reach_overlay_get_caption(TtReachOverlay *self) {
    return self->caption;
}
