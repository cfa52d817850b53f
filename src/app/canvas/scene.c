#include "canvas/scene.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* Up to this many views are drawn afresh in a frame. */
#define LIVE_VIEWS 500
/* A texture reaches this share of the widget beyond each edge, for panning into. */
#define MARGIN 0.35
#define WAITING_TEXT_SIZE 15

typedef struct {
    GdkTexture *texture;
    TtRect rect;
} Sheet;

/* What the worker is asked for, and then what it made. */
typedef struct {
    TtLayout **layout; /* a counted box around a copy, which nobody changes */
    TtPaintOptions options;
    double pixel_scale;
    GPtrArray *lifted;     /* ids of the views that `backdrop` lacks, or NULL */
    bool floats;           /* they are too many to draw live, and are in `floating` */
    TtTransform to_screen; /* the first one's, at the time */
    Sheet backdrop, floating;
} Picture;

struct _TtScene {
    GObject parent_instance;
    GtkWidget *widget;

    GskRenderNode *node;
    TtPaintOptions node_options;

    TtLayout **copy; /* NULL once the layout has changed */
    Picture *picture;
    GCancellable *job;
    GPtrArray *lifted;
    bool lift_floats, changed_while_lifted;
};

G_DEFINE_FINAL_TYPE(TtScene, tt_scene, G_TYPE_OBJECT)

static void clear_copy(gpointer box) {
    tt_layout_free(*(TtLayout **)box);
}

static void release_copy(TtLayout **copy) {
    g_atomic_rc_box_release_full(copy, clear_copy);
}

static void picture_free(Picture *picture) {
    g_clear_pointer(&picture->layout, release_copy);
    g_clear_pointer(&picture->lifted, g_ptr_array_unref);
    g_clear_object(&picture->backdrop.texture);
    g_clear_object(&picture->floating.texture);
    g_free(picture);
}

static Sheet finish_sheet(GtkSnapshot *snapshot, const Picture *picture) {
    g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
    graphene_rect_t bounds = GRAPHENE_RECT_INIT(0, 0, 0, 0);

    if (node)
        gsk_render_node_get_bounds(node, &bounds);
    graphene_rect_round_extents(&bounds, &bounds);
    TtRect rect = {bounds.origin.x, bounds.origin.y, bounds.size.width, bounds.size.height};
    rect = tt_rect_intersect(rect, picture->options.area);
    if (tt_rect_is_empty(rect))
        return (Sheet){0};
    return (Sheet){tt_paint_rasterize(node, rect, picture->pixel_scale), rect};
}

static void paint_trees(GtkSnapshot *snapshot, const TtLayout *layout, const GPtrArray *ids,
                        const TtPaintOptions *options) {
    for (guint i = 0; i < ids->len; i++) {
        const TtView *view = tt_layout_find_view(layout, ids->pdata[i]);
        if (view)
            tt_paint_tree(snapshot, layout, view, options);
    }
}

static bool find_first_lifted(const Picture *picture, const TtLayout *layout,
                              TtTransform *to_screen) {
    const TtView *view =
        picture->lifted ? tt_layout_find_view(layout, picture->lifted->pdata[0]) : NULL;
    if (view)
        *to_screen = tt_view_get_to_ancestor(view, NULL, TT_PLACE_DRAWN);
    return view != NULL;
}

static void paint_picture(GTask *task, gpointer source, gpointer data, GCancellable *cancellable) {
    Picture *picture = data;
    const TtLayout *layout = *picture->layout;
    g_autoptr(GHashTable) left_out = g_hash_table_new(NULL, NULL);
    TtPaintOptions options = picture->options;
    GtkSnapshot *snapshot = gtk_snapshot_new();

    for (guint i = 0; picture->lifted && i < picture->lifted->len; i++)
        g_hash_table_add(left_out, tt_layout_find_view(layout, picture->lifted->pdata[i]));
    options.left_out = left_out;
    tt_paint_layout(snapshot, layout, &options);
    picture->backdrop = finish_sheet(snapshot, picture);

    if (picture->floats && find_first_lifted(picture, layout, &picture->to_screen)) {
        snapshot = gtk_snapshot_new();
        paint_trees(snapshot, layout, picture->lifted, &picture->options);
        picture->floating = finish_sheet(snapshot, picture);
    }
    g_task_return_pointer(task, picture, (GDestroyNotify)picture_free);
}

static void set_busy(TtScene *self, bool busy) {
    if (self->widget)
        gtk_accessible_update_state(GTK_ACCESSIBLE(self->widget), GTK_ACCESSIBLE_STATE_BUSY, busy,
                                    -1);
}

static void on_picture_painted(GObject *source, GAsyncResult *result, gpointer data) {
    TtScene *self = TT_SCENE(source);
    Picture *picture = g_task_propagate_pointer(G_TASK(result), NULL);
    if (!picture)
        return;

    g_clear_object(&self->job);
    g_clear_pointer(&self->picture, picture_free);
    self->picture = picture;
    set_busy(self, false);
    if (self->widget)
        gtk_widget_queue_draw(self->widget);
}

static void order_picture(TtScene *self, const TtLayout *layout, const TtPaintOptions *options) {
    Picture *picture = g_new0(Picture, 1);
    double across = round(options->area.width * MARGIN),
           down = round(options->area.height * MARGIN);

    if (!self->copy) {
        self->copy = g_atomic_rc_box_new(TtLayout *);
        *self->copy = tt_layout_copy(layout);
    }
    picture->layout = g_atomic_rc_box_acquire(self->copy);
    picture->options = *options;
    picture->options.area =
        tt_rect_inset(options->area, (TtInsets){-down, -across, -down, -across});
    picture->pixel_scale = self->widget ? gtk_widget_get_scale_factor(self->widget) : 1;
    picture->lifted = self->lifted ? g_ptr_array_ref(self->lifted) : NULL;
    picture->floats = self->lifted && self->lift_floats;

    self->job = g_cancellable_new();
    g_autoptr(GTask) task = g_task_new(self, self->job, on_picture_painted, NULL);
    g_task_set_task_data(task, picture, NULL);
    g_task_run_in_thread(task, paint_picture);
    set_busy(self, true);
}

/* From the coordinates that the picture was painted in to those of now. */
static TtTransform shift_since(const Picture *picture, TtTransform on_screen,
                               const TtPaintOptions *options) {
    TtTransform to_screen = TT_TRANSFORM_IDENTITY;
    tt_transform_invert(picture->options.to_target, &to_screen);
    return tt_transform_concat(tt_transform_concat(to_screen, on_screen), options->to_target);
}

static bool is_current(TtScene *self, const TtPaintOptions *options) {
    const Picture *picture = self->picture;
    if (!picture || picture->layout != self->copy || picture->lifted != self->lifted ||
        picture->options.editing != options->editing ||
        picture->options.to_target.a != options->to_target.a)
        return false;

    TtTransform shift = shift_since(picture, TT_TRANSFORM_IDENTITY, options);
    return tt_rect_encloses(tt_transform_box(shift, picture->options.area), options->area);
}

static void show_sheet(GtkSnapshot *snapshot, Sheet sheet, TtTransform shift) {
    graphene_rect_t rect = tt_rect_to_graphene(sheet.rect);
    if (!sheet.texture)
        return;

    /* At whole pixels it is copied, which is sharper and much quicker than resampling it. */
    if (fabs(shift.a - 1) + fabs(shift.b) + fabs(shift.c) + fabs(shift.d - 1) < 1e-9)
        shift = tt_transform_translation(round(shift.tx), round(shift.ty));
    gtk_snapshot_save(snapshot);
    tt_brush_transform(snapshot, shift);
    gtk_snapshot_append_texture(snapshot, sheet.texture, &rect);
    gtk_snapshot_restore(snapshot);
}

static void show_picture(const Picture *picture, GtkSnapshot *snapshot, const TtLayout *layout,
                         const TtPaintOptions *options) {
    TtTransform then, now;

    show_sheet(snapshot, picture->backdrop, shift_since(picture, TT_TRANSFORM_IDENTITY, options));
    if (picture->lifted && !picture->floats)
        paint_trees(snapshot, layout, picture->lifted, options);
    else if (picture->floats && tt_transform_invert(picture->to_screen, &then) &&
             find_first_lifted(picture, layout, &now))
        show_sheet(snapshot, picture->floating,
                   shift_since(picture, tt_transform_concat(then, now), options));
}

static void snapshot_large(TtScene *self, GtkSnapshot *snapshot, const TtLayout *layout,
                           const TtPaintOptions *options) {
    TtRect paper = tt_transform_box(options->to_target, tt_layout_get_screen(layout));

    if (!self->job && !is_current(self, options))
        order_picture(self, layout, options);
    tt_brush_fill(snapshot, tt_rect_intersect(paper, options->area), 0, TT_INK_WHITE);
    if (self->picture)
        show_picture(self->picture, snapshot, layout, options);
    else
        tt_brush_text(
            snapshot, _("Drawing…"), tt_rect_intersect(paper, options->area),
            (TtTextStyle){.size = WAITING_TEXT_SIZE, .ink = TT_INK_BLACK, .centered = true});
    if (self->lifted && !self->lift_floats &&
        (!self->picture || self->picture->lifted != self->lifted))
        paint_trees(snapshot, layout, self->lifted, options);
}

static bool options_equal(const TtPaintOptions *a, const TtPaintOptions *b) {
    return a->editing == b->editing &&
           tt_value_equal(TT_VALUE(RECT, rect, a->area), TT_VALUE(RECT, rect, b->area)) &&
           tt_value_equal(TT_VALUE(TRANSFORM, transform, a->to_target),
                          TT_VALUE(TRANSFORM, transform, b->to_target));
}

static void forget_picture(TtScene *self) {
    if (self->job) {
        g_cancellable_cancel(self->job);
        set_busy(self, false);
    }
    g_clear_object(&self->job);
    g_clear_pointer(&self->picture, picture_free);
    g_clear_pointer(&self->copy, release_copy);
}

void tt_scene_snapshot(TtScene *self, GtkSnapshot *snapshot, const TtLayout *layout,
                       const TtPaintOptions *options) {
    if (layout->n_views > LIVE_VIEWS) {
        snapshot_large(self, snapshot, layout, options);
        return;
    }
    forget_picture(self);
    if (!self->node || !options_equal(options, &self->node_options)) {
        GtkSnapshot *fresh = gtk_snapshot_new();
        tt_paint_layout(fresh, layout, options);
        g_clear_pointer(&self->node, gsk_render_node_unref);
        self->node = gtk_snapshot_free_to_node(fresh);
        self->node_options = *options;
    }
    if (self->node)
        gtk_snapshot_append_node(snapshot, self->node);
}

bool tt_scene_is_busy(TtScene *self) {
    return self->job != NULL;
}

void tt_scene_invalidate(TtScene *self) {
    g_clear_pointer(&self->node, gsk_render_node_unref);
    if (self->lifted)
        self->changed_while_lifted = true;
    else
        g_clear_pointer(&self->copy, release_copy);
}

void tt_scene_reset(TtScene *self) {
    tt_scene_drop(self);
    tt_scene_invalidate(self);
    forget_picture(self);
}

/* Counts no further than it takes to pass `limit`. */
static guint count_views(const GPtrArray *views, guint limit) {
    guint count = 0;
    for (guint i = 0; views && i < views->len && count <= limit; i++)
        count += 1 + count_views(((const TtView *)views->pdata[i])->subviews, limit - count);
    return count;
}

void tt_scene_lift(TtScene *self, const GPtrArray *views) {
    tt_scene_drop(self);
    self->lifted = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < views->len; i++)
        g_ptr_array_add(self->lifted, g_strdup(TT_ID(views->pdata[i])));
    self->lift_floats = count_views(views, LIVE_VIEWS) > LIVE_VIEWS;
}

void tt_scene_drop(TtScene *self) {
    g_clear_pointer(&self->lifted, g_ptr_array_unref);
    if (self->changed_while_lifted)
        tt_scene_invalidate(self);
    self->changed_while_lifted = false;
}

static void tt_scene_dispose(GObject *object) {
    TtScene *self = TT_SCENE(object);

    g_clear_weak_pointer(&self->widget);
    tt_scene_reset(self);
    G_OBJECT_CLASS(tt_scene_parent_class)->dispose(object);
}

static void tt_scene_class_init(TtSceneClass *klass) {
    G_OBJECT_CLASS(klass)->dispose = tt_scene_dispose;
}

static void tt_scene_init(TtScene *self) {
}

TtScene *tt_scene_new(GtkWidget *widget) {
    TtScene *self = g_object_new(TT_TYPE_SCENE, NULL);
    g_set_weak_pointer(&self->widget, widget);
    return self;
}
