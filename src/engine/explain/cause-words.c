#include "explain/cause-words.h"

#include "explain/fill.h"
#include "explain/trace-words.h"
#include "model/number.h"

#include <glib/gi18n-lib.h>

/*
 * Translators: in these sentences {target} is what the user meant to touch, {view} its view,
 * {culprit} what is at fault, {subject} the recognizer that lost and {other} a second party.
 * {measured}, {limit}, {width} and {height} are numbers. Keep the names in braces as they are.
 */

static const char *word_disabled(const TtWording *wording) {
    const TtRecognizer *recognizer = wording->recognizer;
    if (recognizer && recognizer->builtin == TT_BUILTIN_PAN && !recognizer->view->scroll_enabled)
        return _("{culprit} gets no touches: its scroll view’s isScrollEnabled is false.");
    if (recognizer && recognizer->builtin == TT_BUILTIN_DELAY && recognizer->enabled)
        return _("{culprit} gets no touches: its scroll view’s delaysContentTouches is false.");
    return _("{culprit} gets no touches: its isEnabled is false.");
}

static const char *word_veto(const TtWording *wording) {
    if (wording->view && tt_list_length(wording->view->gesture_recognizer_should_begin) > 0)
        return _("{culprit} stops {subject}: its gestureRecognizerShouldBegin answers false.");
    const TtRecognizer *subject =
        tt_layout_find_recognizer(wording->inquiry->layout, wording->cause->evidence.object);
    if (subject && subject->type == TT_GESTURE_TAP)
        return _("The touch is on {culprit}, which keeps single taps for itself and so stops "
                 "{subject}.");
    return _("The touch is on {culprit}, which keeps sideways drags for itself and so stops "
             "{subject}.");
}

static const char *word_refusal(const TtWording *wording) {
    const TtRecognizer *pan =
        tt_layout_find_recognizer(wording->inquiry->layout, wording->cause->evidence.object);
    switch (wording->cause->evidence.reason) {
    case TT_REASON_DECLINED:
        return _("The delegate of {culprit} declines the touch on {other}: its shouldReceive "
                 "answers false.");
    case TT_REASON_SHOULD_BEGIN:
        return _("The delegate of {culprit} stops it: its gestureRecognizerShouldBegin answers "
                 "false.");
    case TT_REASON_ROOT_SCREEN:
        return _("{culprit} does not begin: the navigation stack holds one screen, so there is "
                 "nothing to go back to.");
    case TT_REASON_TOUCHES_SHOULD_BEGIN:
        return _("{culprit} keeps the touch from its content: its touchesShouldBegin answers "
                 "false.");
    case TT_REASON_CANNOT_CANCEL:
        if (pan && !pan->view->can_cancel_content_touches)
            return _("{culprit} already has the touch, and {subject} may not take it back: "
                     "canCancelContentTouches is false.");
        return _("{culprit} already has the touch, and {subject} may not take it back: "
                 "touchesShouldCancel(in:) answers false, as by default it does for a control.");
    default:
        return word_veto(wording);
    }
}

static const char *word_prevention(const TtWording *wording) {
    if (wording->cause->detail == TT_DETAIL_NEVER_LIFTED)
        return _("{subject} waits for {culprit} to fail, and that is still undecided at the end.");
    if (wording->cause->evidence.reason == TT_REASON_REQUIRED_SUCCEEDED)
        return _("{subject} may fire only if {culprit} fails, and {culprit} recognizes the touch.");
    if (wording->cause->evidence.reason == TT_REASON_AT_SCROLL_EDGE)
        return _("{subject} is at the end of its content, and leaves the drag to {culprit}.");
    return _("{culprit} recognizes first and shuts {subject} out: no delegate lets the two "
             "recognize together.");
}

static const char *word_cancel(const TtWording *wording) {
    switch (wording->cause->evidence.reason) {
    case TT_REASON_SYSTEM_CANCEL:
        return _("The system cancels the touch before it ends.");
    case TT_REASON_DECELERATING:
        return _("The scroll view is still decelerating, so {culprit} takes the touch to stop it, "
                 "and {view} hears nothing.");
    default:
        break;
    }
    if (wording->recognizer && wording->recognizer->builtin == TT_BUILTIN_PAN)
        return _("{culprit} begins to scroll, and takes the touch from {view}.");
    if (wording->recognizer && !wording->recognizer->cancels_touches_in_view)
        return _("{culprit} holds the touch back until it recognizes, and then drops it, so {view} "
                 "never gets it.");
    return _("{culprit} recognizes the touch and takes it from {view}: its cancelsTouchesInView is "
             "true.");
}

static const char *word_consumer(const TtWording *wording) {
    if (wording->cause->detail == TT_DETAIL_CHAIN_SKIPS)
        return _("The next responder of {culprit} is {other}, so the touch never comes to "
                 "{target}.");
    switch (wording->cause->evidence.reason) {
    case TT_REASON_INNER_VIEW:
        return _("{view} is inside the control {culprit}, which takes every touch on its inner "
                 "views for itself.");
    case TT_REASON_KEEPS_TOUCHES:
        if (wording->cause->evidence.other)
            return _("{culprit} gets the touch before {target} and keeps it, as controls and "
                     "scroll views do; {other} would keep it next.");
        return _("{culprit} gets the touch before {target} and keeps it: controls and scroll views "
                 "pass no touches on.");
    case TT_REASON_NONE:
        return _("{target} is inside the cell {culprit}, which is selected in its place.");
    default:
        if (wording->cause->evidence.reason == TT_REASON_IMPLEMENTS &&
            wording->cause->evidence.other)
            return _("{culprit} overrides the touches methods without calling super, so the touch "
                     "ends there; {other} would keep it next.");
        return _("{culprit} overrides the touches methods without calling super, so the touch ends "
                 "there.");
    }
}

static const char *word_delay(const TtWording *wording) {
    if (wording->cause->evidence.call == TT_NOTE_FREED)
        return _("{target} fires {measured} s late: it waits for {culprit} to fail.");
    if (wording->recognizer && wording->recognizer->delays_touches_began)
        return _("{target} gets the touch {measured} s late: {culprit} holds it back, since its "
                 "delaysTouchesBegan is true.");
    return _("{target} hears of the lift {measured} s late: {culprit} holds it back, since its "
             "delaysTouchesEnded is true.");
}

static const char *word_unknown(const TtWording *wording) {
    switch (wording->cause->detail) {
    case TT_DETAIL_SWIFTUI:
        return _("{culprit} hosts SwiftUI, which does its own hit testing; the model cannot see "
                 "into it.");
    case TT_DETAIL_FRAME_UNKNOWN:
        return _("The file gives no frame for {culprit}, so where it takes touches is unknown.");
    case TT_DETAIL_NO_LIST:
        return _("The touch gets to {culprit}, but the table or collection that would select it is "
                 "not in this layout.");
    case TT_DETAIL_NIL_TARGET:
        return _("{culprit} sends {result} up the responder chain, and the file does not say "
                 "whether any responder implements it.");
    case TT_DETAIL_NO_TOUCH:
        return _("The steps hold no touch that could reach {culprit}.");
    case TT_DETAIL_UNEXPLAINED:
        return _("{culprit} does not act on this touch, and the model cannot name a reason.");
    default:
        break;
    }
    if (wording->cause->evidence.reason == TT_REASON_CYCLE)
        return _("{culprit} and {other} wait for each other to fail; what UIKit does then is "
                 "unknown.");
    return _("{culprit} is a custom recognizer: it gets the touch, and the model does not know "
             "what it makes of it.");
}

static const char *word_miss_in_delivery(const TtWording *wording) {
    switch (wording->cause->code) {
    case TT_CAUSE_CONSUMED:
        return word_consumer(wording);
    case TT_CAUSE_LIFTED_OUTSIDE:
        return _("The finger lifts {measured} pt from {culprit}; past {limit} pt that is "
                 "touchUpOutside.");
    case TT_CAUSE_NO_HANDLER:
        return wording->cause->detail == TT_DETAIL_EVENT_NOT_SENT
                   ? _("{culprit} sends touchUpInside, but none of its actions is for an event "
                       "that this touch sends.")
                   : _("{culprit} sends {result}, but no receiver implements it.");
    case TT_CAUSE_SELECTION_OFF:
        return _("{culprit} selects no cells: its allowsSelection is false.");
    case TT_CAUSE_EXCLUSIVE_TOUCH:
        return _("{culprit} holds another finger, and isExclusiveTouch lets only one of it and "
                 "{view} be touched at a time.");
    case TT_CAUSE_DELAYED:
        return word_delay(wording);
    default:
        return word_unknown(wording);
    }
}

static const char *choose_template(TtWording *wording) {
    const TtCause *cause = wording->cause;
    if (tt_cause_is_of_hit_test(cause->code))
        return tt_word_hit_test_cause(wording);
    switch (cause->code) {
    case TT_CAUSE_EVENTS_IGNORED:
        return _("The application is ignoring interaction events, so no touch is delivered.");
    case TT_CAUSE_REMOVED:
        return cause->evidence.measured > 0
                   ? _("The touch waits {measured} s for the busy main thread, and by then "
                       "{culprit} has left the screen.")
                   : _("{culprit} leaves the screen before the touch is delivered in full.");
    case TT_CAUSE_RECOGNIZER_DISABLED:
        return word_disabled(wording);
    case TT_CAUSE_GESTURE_MISMATCH:
        return cause->detail == TT_DETAIL_NEVER_LIFTED
                   ? _("{culprit} has the touch, but the finger never lifts.")
                   : _("This is not the gesture of {culprit}: {reason}.");
    case TT_CAUSE_REFUSED:
        return word_refusal(wording);
    case TT_CAUSE_PREVENTED:
        return word_prevention(wording);
    case TT_CAUSE_CANCELLED:
        return word_cancel(wording);
    default:
        return word_miss_in_delivery(wording);
    }
}

static char *word_cause(const TtInquiry *inquiry, const TtCause *cause) {
    const TtLayout *layout = inquiry->layout;
    const TtEntry *evidence = &cause->evidence;
    TtWording wording = {inquiry, cause, tt_layout_find_view(layout, cause->culprit),
                         tt_layout_find_recognizer(layout, cause->culprit), evidence->measured};
    const char *template = choose_template(&wording);

    const char *id = inquiry->verdict->target;
    TtRect frame = wording.view ? wording.view->frame : (TtRect){0};
    g_autofree char *culprit = tt_words_name(layout, cause->culprit);
    g_autofree char *target = tt_words_name(layout, id);
    g_autofree char *view = tt_words_name(layout, inquiry->view ? TT_ID(inquiry->view) : id);
    g_autofree char *subject = tt_words_name(layout, evidence->object ? evidence->object : id);
    g_autofree char *other = tt_words_name(layout, evidence->other);
    g_autofree char *reason = evidence->object ? tt_words_reason(layout, evidence) : NULL;
    return tt_fill(template, "culprit", culprit, "target", target, "view", view, "subject", subject,
                   "other", other, "reason", reason, "result", evidence->result, "measured",
                   TT_NUMBER(wording.measured), "limit", TT_NUMBER(evidence->limit), "width",
                   TT_NUMBER(frame.width), "height", TT_NUMBER(frame.height), NULL);
}

void tt_inquiry_word_causes(TtInquiry *inquiry) {
    TT_FOREACH(TtCause, cause, inquiry->verdict->causes)
        cause->message = word_cause(inquiry, cause);
}
