#include "model/names.h"

#include <string.h>

/* Longer strings are nobody's slip of the finger. */
#define MAX_COMPARED 64

const char *const tt_gesture_names[] = {"tap",      "longPress",     "pan",    "swipe", "pinch",
                                        "rotation", "screenEdgePan", "custom", NULL};
const char *const tt_gesture_class_names[] = {"UITapGestureRecognizer",
                                              "UILongPressGestureRecognizer",
                                              "UIPanGestureRecognizer",
                                              "UISwipeGestureRecognizer",
                                              "UIPinchGestureRecognizer",
                                              "UIRotationGestureRecognizer",
                                              "UIScreenEdgePanGestureRecognizer",
                                              "UIGestureRecognizer",
                                              NULL};
const char *const tt_direction_names[] = {"left",       "right",    "up", "down",
                                          "horizontal", "vertical", NULL};
const char *const tt_swipe_names[] = {"left", "right", "up", "down", NULL};
const char *const tt_edge_names[] = {"left", "right", "top", "bottom", NULL};
const char *const tt_uncertain_names[] = {
    "custom-class",        "delegate", "outlet", "frame-unknown", "frame-estimated",
    "recognizers-unknown", "swiftui",  NULL};
const char *const tt_animation_mode_names[] = {"default", "allowUserInteraction",
                                               "propertyAnimator", NULL};
const char *const tt_control_event_names[] = {"touchDown",
                                              "touchDownRepeat",
                                              "touchDragInside",
                                              "touchDragOutside",
                                              "touchDragEnter",
                                              "touchDragExit",
                                              "touchUpInside",
                                              "touchUpOutside",
                                              "touchCancel",
                                              "valueChanged",
                                              "primaryActionTriggered",
                                              "menuActionTriggered",
                                              "editingDidBegin",
                                              "editingChanged",
                                              "editingDidEnd",
                                              "editingDidEndOnExit",
                                              "allTouchEvents",
                                              "allEditingEvents",
                                              "allEvents",
                                              NULL};
const char *const tt_delegate_method_names[] = {"shouldReceiveTouch",
                                                "shouldBegin",
                                                "shouldRecognizeSimultaneously",
                                                "shouldRequireFailureOf",
                                                "shouldBeRequiredToFailBy",
                                                NULL};
const char *const tt_phase_names[] = {"down", "move", "up", "cancel", NULL};
const char *const tt_event_names[] = {"motion",        "remoteControl", "presses",
                                      "memoryWarning", "batteryLevel",  NULL};

int tt_names_find(const char *const *names, const char *name) {
    for (int i = 0; name && names[i]; i++) {
        if (strcmp(names[i], name) == 0)
            return i;
    }
    return -1;
}

/* Insertions, deletions, changes and swaps of neighbours, ignoring case. */
static int edit_distance(const char *a, int a_length, const char *b, int b_length) {
    int cost[MAX_COMPARED + 1][MAX_COMPARED + 1];
    for (int i = 0; i <= a_length; i++) {
        for (int j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            const bool differs = g_ascii_tolower(a[i - 1]) != g_ascii_tolower(b[j - 1]);
            int best = MIN(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = MIN(best, cost[i - 1][j - 1] + differs);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                best = MIN(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return a_length >= 0 && b_length >= 0 ? cost[a_length][b_length] : G_MAXINT;
}

/* How far apart the two are, or G_MAXINT if they are unrelated. */
static int score(const char *typed, int typed_length, const char *name) {
    const int length = (int)strnlen(name, MAX_COMPARED + 1);
    if (length > MAX_COMPARED)
        return G_MAXINT;
    const int allowed = MAX(1, (MAX(length, typed_length) + 1) / 3);
    const int gap = ABS(length - typed_length);
    const int distance = gap <= allowed ? edit_distance(typed, typed_length, name, length) : gap;
    if (distance <= allowed)
        return distance;
    const int shared = MIN(length, typed_length);
    const bool abbreviates = shared >= 4 && g_ascii_strncasecmp(typed, name, shared) == 0;
    return abbreviates ? MAX_COMPARED + gap : G_MAXINT;
}

const char *tt_names_nearest(const char *const *names, const char *typed) {
    const int typed_length = (int)strnlen(typed, MAX_COMPARED + 1);
    const char *nearest = NULL;
    int best = G_MAXINT;
    for (gsize i = 0; typed_length <= MAX_COMPARED && names[i]; i++) {
        const int distance = score(typed, typed_length, names[i]);
        if (distance < best) {
            best = distance;
            nearest = names[i];
        }
    }
    return nearest;
}

int tt_compare_strings(gconstpointer a, gconstpointer b) {
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}
