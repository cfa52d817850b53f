#include "outline/badges.h"

#include <glib/gi18n-lib.h>

typedef struct {
    bool holds;
    TtBadge badge;
} Candidate;

static bool is_set(const TtObject *object, TtProp prop) {
    return tt_object_has(object, prop) && !tt_object_is_default(object, prop);
}

/* Every label and image is like this, so there it is marked only where it could surprise. */
static bool is_notably_inert(const TtView *view) {
    return !view->user_interaction_enabled &&
           (is_set(TT_OBJECT(view), TT_PROP_USER_INTERACTION_ENABLED) ||
            tt_view_count_subviews(view) > 0 || tt_view_count_recognizers(view) > 0);
}

static bool has_overrides(const TtObject *object) {
    static const TtProp overrides[] = {
        TT_PROP_POINT_INSIDE,         TT_PROP_HIT_TEST,
        TT_PROP_TOUCHES_SHOULD_BEGIN, TT_PROP_TOUCHES_SHOULD_CANCEL,
        TT_PROP_CAN_PREVENT,          TT_PROP_CAN_BE_PREVENTED_BY,
        TT_PROP_NEXT_RESPONDER,       TT_PROP_GESTURE_RECOGNIZER_SHOULD_BEGIN,
    };
    for (guint i = 0; i < G_N_ELEMENTS(overrides); i++)
        if (is_set(object, overrides[i]))
            return true;
    return false;
}

guint tt_outline_list_badges(const TtObject *object, TtBadge badges[TT_MAX_BADGES]) {
    const TtView *view = tt_as_view(object);
    const TtRecognizer *recognizer = tt_as_recognizer(object);
    const Candidate candidates[TT_MAX_BADGES] = {
        {view && view->hidden, {"tt-badge-hidden-symbolic", N_("Hidden"), true}},
        {view && view->alpha <= TT_MINIMUM_ALPHA,
         {"tt-badge-clear-symbolic", N_("Too transparent to be touched"), true}},
        {view && is_notably_inert(view),
         {"tt-badge-inert-symbolic", N_("User interaction is off"), true}},
        {(view && tt_view_is(view, TT_TRAIT_CONTROL) && !view->enabled) ||
             (recognizer && !recognizer->enabled),
         {"tt-badge-disabled-symbolic", N_("Disabled"), true}},
        {view && view->animation.present, {"tt-badge-animating-symbolic", N_("Animating")}},
        {view && view->clips_to_bounds && is_set(object, TT_PROP_CLIPS_TO_BOUNDS),
         {"tt-badge-clips-symbolic", N_("Clips to bounds")}},
        {is_set(object, TT_PROP_EXTRA_HIT_RECTS) || is_set(object, TT_PROP_HIT_INSETS),
         {"tt-badge-hit-area-symbolic", N_("Has a hit area of its own")}},
        {has_overrides(object), {"tt-badge-rules-symbolic", N_("Overrides a method")}},
        {is_set(object, TT_PROP_DELEGATE), {"tt-badge-delegate-symbolic", N_("Has a delegate")}},
        {object->uncertain != 0, {"tt-badge-uncertain-symbolic", N_("Uncertain")}},
    };
    guint count = 0;
    for (guint i = 0; i < TT_MAX_BADGES; i++) {
        if (!candidates[i].holds)
            continue;
        badges[count] = candidates[i].badge;
        badges[count++].meaning = _(candidates[i].badge.meaning);
    }
    return count;
}

char *tt_outline_dup_doubts(const TtObject *object) {
    static const struct {
        TtUncertain mark;
        const char *text;
    } doubts[] = {
        {TT_UNCERTAIN_CUSTOM_CLASS, N_("Its custom class may override how touches are handled.")},
        {TT_UNCERTAIN_DELEGATE, N_("It has a delegate whose answers are unknown.")},
        {TT_UNCERTAIN_OUTLET, N_("Code may change it through an outlet.")},
        {TT_UNCERTAIN_FRAME_UNKNOWN, N_("Its frame is unknown.")},
        {TT_UNCERTAIN_FRAME_ESTIMATED, N_("Its frame is an estimate.")},
        {TT_UNCERTAIN_RECOGNIZERS_UNKNOWN, N_("It has recognizers that were not described.")},
        {TT_UNCERTAIN_SWIFTUI, N_("SwiftUI handles the touches inside it.")},
    };
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < G_N_ELEMENTS(doubts); i++)
        if (object->uncertain & (int)doubts[i].mark)
            g_string_append_printf(text, "%s%s", text->len > 0 ? "\n" : "", _(doubts[i].text));
    return text->len > 0 ? g_strdup(text->str) : NULL;
}

const char *tt_outline_get_icon(const TtObject *object) {
    static const struct {
        TtTraits traits;
        const char *icon;
    } icons[] = {
        {TT_TRAIT_WINDOW, "tt-row-window-symbolic"}, {TT_TRAIT_LABEL, "tt-row-label-symbolic"},
        {TT_TRAIT_IMAGE, "tt-row-image-symbolic"},   {TT_TRAIT_BUTTON, "tt-row-button-symbolic"},
        {TT_TRAIT_SCROLL, "tt-row-scroll-symbolic"}, {TT_TRAIT_CONTROL, "tt-row-control-symbolic"},
    };
    const TtView *view = tt_as_view(object);
    if (!view)
        return tt_as_controller(object) ? "tt-row-controller-symbolic" : "tt-row-gesture-symbolic";
    for (guint i = 0; i < G_N_ELEMENTS(icons); i++)
        if (tt_view_is(view, icons[i].traits))
            return icons[i].icon;
    return "tt-row-view-symbolic";
}
