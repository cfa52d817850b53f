/* The enumerations of the layout file, with the names that it gives them. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Each `…_names` array is in its enum's order (for flags: bit by bit) and ends with NULL. */

typedef enum {
    TT_GESTURE_TAP,
    TT_GESTURE_LONG_PRESS,
    TT_GESTURE_PAN,
    TT_GESTURE_SWIPE,
    TT_GESTURE_PINCH,
    TT_GESTURE_ROTATION,
    TT_GESTURE_SCREEN_EDGE_PAN,
    TT_GESTURE_CUSTOM,
    TT_N_GESTURES,
} TtGesture;
extern const char *const tt_gesture_names[];
/* UIKit's class for each gesture. */
extern const char *const tt_gesture_class_names[];

typedef enum {
    TT_DIRECTION_LEFT,
    TT_DIRECTION_RIGHT,
    TT_DIRECTION_UP,
    TT_DIRECTION_DOWN,
    TT_DIRECTION_HORIZONTAL,
    TT_DIRECTION_VERTICAL,
} TtDirection;
extern const char *const tt_direction_names[];

typedef enum {
    TT_SWIPE_LEFT = 1 << TT_DIRECTION_LEFT,
    TT_SWIPE_RIGHT = 1 << TT_DIRECTION_RIGHT,
    TT_SWIPE_UP = 1 << TT_DIRECTION_UP,
    TT_SWIPE_DOWN = 1 << TT_DIRECTION_DOWN,
} TtSwipe;
extern const char *const tt_swipe_names[];

typedef enum {
    TT_EDGE_LEFT = 1 << 0,
    TT_EDGE_RIGHT = 1 << 1,
    TT_EDGE_TOP = 1 << 2,
    TT_EDGE_BOTTOM = 1 << 3,
} TtEdge;
extern const char *const tt_edge_names[];

/* What an import could not know about an object. */
typedef enum {
    TT_UNCERTAIN_CUSTOM_CLASS = 1 << 0,
    TT_UNCERTAIN_DELEGATE = 1 << 1,
    TT_UNCERTAIN_OUTLET = 1 << 2,
    TT_UNCERTAIN_FRAME_UNKNOWN = 1 << 3,
    TT_UNCERTAIN_FRAME_ESTIMATED = 1 << 4,
    TT_UNCERTAIN_RECOGNIZERS_UNKNOWN = 1 << 5,
    TT_UNCERTAIN_SWIFTUI = 1 << 6,
} TtUncertain;
extern const char *const tt_uncertain_names[];

typedef enum {
    TT_ANIMATION_DEFAULT,
    TT_ANIMATION_ALLOW_USER_INTERACTION,
    TT_ANIMATION_PROPERTY_ANIMATOR,
} TtAnimationMode;
extern const char *const tt_animation_mode_names[];

typedef enum {
    TT_CONTROL_TOUCH_DOWN,
    TT_CONTROL_TOUCH_DOWN_REPEAT,
    TT_CONTROL_TOUCH_DRAG_INSIDE,
    TT_CONTROL_TOUCH_DRAG_OUTSIDE,
    TT_CONTROL_TOUCH_DRAG_ENTER,
    TT_CONTROL_TOUCH_DRAG_EXIT,
    TT_CONTROL_TOUCH_UP_INSIDE,
    TT_CONTROL_TOUCH_UP_OUTSIDE,
    TT_CONTROL_TOUCH_CANCEL,
    TT_CONTROL_VALUE_CHANGED,
    TT_CONTROL_PRIMARY_ACTION_TRIGGERED,
    TT_CONTROL_MENU_ACTION_TRIGGERED,
    TT_CONTROL_EDITING_DID_BEGIN,
    TT_CONTROL_EDITING_CHANGED,
    TT_CONTROL_EDITING_DID_END,
    TT_CONTROL_EDITING_DID_END_ON_EXIT,
    TT_CONTROL_ALL_TOUCH_EVENTS,
    TT_CONTROL_ALL_EDITING_EVENTS,
    TT_CONTROL_ALL_EVENTS,
} TtControlEvent;
extern const char *const tt_control_event_names[];

typedef enum {
    TT_DELEGATE_SHOULD_RECEIVE_TOUCH,
    TT_DELEGATE_SHOULD_BEGIN,
    TT_DELEGATE_SHOULD_RECOGNIZE_SIMULTANEOUSLY,
    TT_DELEGATE_SHOULD_REQUIRE_FAILURE_OF,
    TT_DELEGATE_SHOULD_BE_REQUIRED_TO_FAIL_BY,
    TT_N_DELEGATE_METHODS,
} TtDelegateMethod;
extern const char *const tt_delegate_method_names[];

typedef enum {
    TT_PHASE_DOWN,
    TT_PHASE_MOVE,
    TT_PHASE_UP,
    TT_PHASE_CANCEL,
} TtPhase;
extern const char *const tt_phase_names[];

/* Events that are no touch. */
typedef enum {
    TT_EVENT_MOTION,
    TT_EVENT_REMOTE_CONTROL,
    TT_EVENT_PRESSES,
    TT_EVENT_MEMORY_WARNING,
    TT_EVENT_BATTERY_LEVEL,
} TtEventKind;
extern const char *const tt_event_names[];

/* The index of `name`, or -1. */
int tt_names_find(const char *const *names, const char *name);

/* The candidate that `typed` is most likely a slip for, or NULL if none is close. */
const char *tt_names_nearest(const char *const *names, const char *typed);

/* For sorting an array of strings by their bytes: each argument points at one. */
int tt_compare_strings(gconstpointer a, gconstpointer b);
