/*
 * The objects of a layout. Read their fields freely. Before an object is in a layout, change it
 * with tt_object_set(); afterwards only with an edit (edit.h).
 */
#pragma once

#include "model/property.h"

#define TT_ID_APPLICATION "application"
#define TT_ID_APP_DELEGATE "appDelegate"
#define TT_ID_SCENE "scene"
/* Objects that have no id in a file get one with a space, which no user's id can hold. */
#define TT_ID_LAYOUT "the layout"
#define TT_ID_TUNING "the tuning"

typedef struct TtView TtView;
typedef struct TtRecognizer TtRecognizer;

typedef struct {
    TtKind kind;
    int uncertain; /* TtUncertain */
    char *id;
    char *name;
    char *class_name; /* NULL for the default: see tt_object_get_class_name() */
    char *base_class;
    char *note;
    TtSource source;
    int file_line; /* where a layout file has it, or 0; never saved */
} TtObject;

typedef struct {
    TtObject object;
    GArray *handles;     /* of char * */
    GArray *calls_super; /* of char * */
    TtNextResponder next_responder;
} TtResponder;

typedef struct {
    TtResponder responder;
    char *first_responder;
    char *key_window;
    bool ignores_interaction_events;
    bool uses_scenes;
} TtApplication;

typedef struct {
    TtResponder responder;
    TtView *view;
    const TtClass *klass;
    char *presented_by;
    int stack_depth;
    TtRecognizer *pop; /* see tt_view_get_builtin() */
} TtController;

typedef enum {
    TT_BUILTIN_NONE,
    TT_BUILTIN_DELAY,
    TT_BUILTIN_PAN,
    TT_BUILTIN_POP,
} TtBuiltin;

struct TtRecognizer {
    TtObject object;
    TtView *view;
    TtBuiltin builtin;
    TtGesture type;
    char *action;
    bool enabled, cancels_touches_in_view, delays_touches_began, delays_touches_ended;
    int number_of_taps_required, number_of_touches_required;
    int minimum_number_of_touches, maximum_number_of_touches;
    double minimum_press_duration, allowable_movement;
    int direction;               /* TtSwipe */
    int edges;                   /* TtEdge */
    GArray *requires_failure_of; /* of char * */
    GArray *can_prevent, *can_be_prevented_by;
    TtDelegate delegate;
};

/* How a touch has left a control or cell, for drawing. Never saved. */
typedef struct {
    bool highlighted;
    bool selected; /* a cell that is selected, a switch that is flipped */
    bool moved;    /* a slider's `value` counts */
    float value;   /* 0 to 1 */
} TtLiveState;

struct TtView {
    TtResponder responder;

    /* All that a hit test reads of a plain view fills exactly one cache line. */
    _Alignas(64) TtRect frame;
    TtPoint bounds_origin;
    bool plain;       /* derived: no transform, animation, insets, extra hit rects or hit rules */
    bool receptive;   /* derived: plain, and whatever lies in its bounds goes to it or a subview */
    guint n_subviews; /* derived, as is the next: it saves a pointer at each level */
    TtView *const *subview_list; /* what `subviews` holds */

    bool hidden, user_interaction_enabled, enabled;
    TtTraits traits;     /* derived: klass->traits, and TT_TRAIT_WINDOW if it has no parent */
    GPtrArray *subviews; /* may be NULL */
    guint last_moved;    /* the place among them where one last came or went */
    double alpha;
    TtView *parent;
    const TtClass *klass; /* derived: the known class that it behaves as */

    TtTransform transform;
    TtPoint anchor_point;
    TtInsets hit_insets;
    GArray *extra_hit_rects;
    GArray *point_inside, *hit_test, *gesture_recognizer_should_begin;
    TtAnimation animation;
    double window_level;
    bool clips_to_bounds, multiple_touch_enabled, exclusive_touch;

    TtColor background_color;
    char *text;
    double corner_radius, z_position;
    TtLiveState live;

    GArray *actions;

    TtSize content_size;
    bool scroll_enabled, delays_content_touches, can_cancel_content_touches;
    bool always_bounce_horizontal, always_bounce_vertical, decelerating;
    bool allows_selection, editable;
    GArray *touches_should_begin, *touches_should_cancel;
    TtRecognizer *delay, *pan; /* see tt_view_get_builtin() */

    TtController *controller;
    GPtrArray *recognizers; /* its own; may be NULL: see tt_view_count_recognizers() */
};

typedef struct {
    TtObject object;
    double tap_movement, multi_tap_interval, maximum_tap_duration;
    double pan_movement, pinch_movement, rotation_degrees;
    double swipe_distance, swipe_drift, swipe_duration;
    double edge_width, edge_movement, scroll_delay, control_margin;
} TtTuning;

/* Its name is `object.name`; a layout gives it an id when it joins. */
typedef struct {
    TtObject object;
    GArray *steps; /* of TtStep */
    char *target;
    TtExpect expect;
} TtScenario;

#define TT_OBJECT(pointer) ((TtObject *)(pointer))
#define TT_ID(pointer) ((const char *)((const TtObject *)(pointer))->id)

/* Each gives NULL for NULL and for an object of another kind. */
TtView *tt_as_view(const TtObject *object);
TtController *tt_as_controller(const TtObject *object);
TtRecognizer *tt_as_recognizer(const TtObject *object);
TtResponder *tt_as_responder(const TtObject *object);
TtScenario *tt_as_scenario(const TtObject *object);

/* Each starts with the defaults of its class or type. The strings may be NULL. */
TtView *tt_view_new(const char *id, const char *class_name, const char *base_class);
TtController *tt_controller_new(const char *id, const char *class_name, const char *base_class);
TtRecognizer *tt_recognizer_new(const char *id, TtGesture type);
TtScenario *tt_scenario_new(const char *name);

/* With everything under it. The copy has no parent. */
TtObject *tt_object_copy(const TtObject *object);
void tt_object_free(TtObject *object);
void tt_view_free(TtView *view);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TtObject, tt_object_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TtView, tt_view_free)

/* Whether the object has the field at all. */
bool tt_object_has(const TtObject *object, TtProp prop);
/* Whether the field matters to its class or type. One that does not is still kept and saved. */
bool tt_object_uses(const TtObject *object, TtProp prop);
/* Borrowed, until the property next changes. */
TtValue tt_object_get(const TtObject *object, TtProp prop);
TtValue tt_object_get_default(const TtObject *object, TtProp prop);
bool tt_object_is_default(const TtObject *object, TtProp prop);
/* Copies the value, unchecked. Rectangles are normalised, and an empty string is NULL. */
void tt_object_set(TtObject *object, TtProp prop, TtValue value);
/* Also renames the built-in recognizers that take their ids from it. */
void tt_object_set_id(TtObject *object, const char *id);

/* Its `class`, or else the UIKit class that it is by default. */
const char *tt_object_get_class_name(const TtObject *object);
/* The view itself, or the one that a controller or recognizer is on; else NULL. */
TtView *tt_object_get_view(const TtObject *object);

typedef void (*TtObjectFunc)(TtObject *object, gpointer data);
/* The object and all under it, parents first, with the built-in recognizers that are in use. */
void tt_object_walk(TtObject *object, TtObjectFunc func, gpointer data);

/* For the objects that are part of a layout's own struct. */
void tt_object_init(TtObject *object, TtKind kind, const char *id);
void tt_object_clear(TtObject *object);
/* Copies every property between two objects of one kind. */
void tt_object_assign(TtObject *object, const TtObject *from);
