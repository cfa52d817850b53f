#include "explain/trace-words.h"

#include "model/number.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_LABEL_CHARS 32

/* Names */

static bool is_interface_builder_id(const char *id, gsize length) {
    if (length != 10 || id[3] != '-' || id[6] != '-')
        return false;
    /* Words such as "tap-to-pay" have the same shape, but no capital or digit. */
    for (gsize i = 0; i < length; i++)
        if (g_ascii_isupper(id[i]) || g_ascii_isdigit(id[i]))
            return true;
    return false;
}

/* An Interface Builder id, a number or an address, perhaps with a suffix such as ".pan". */
static bool is_machine_id(const char *id) {
    gsize length = strcspn(id, ".");
    return is_interface_builder_id(id, length) || g_str_has_prefix(id, "0x") ||
           strspn(id, "-0123456789") == length;
}

static bool is_numbered(const char *id) {
    return g_ascii_isdigit(id[strlen(id) - 1]);
}

/* On one line, and cut short. */
static char *dup_label(const char *text) {
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *label = g_string_new(NULL);
    const char *next = g_strstrip(valid);
    for (guint count = 0; *next && count < MAX_LABEL_CHARS; next = g_utf8_next_char(next)) {
        gunichar c = g_utf8_get_char(next);
        bool blank = g_unichar_isspace(c) || g_unichar_iscntrl(c);
        if (blank && g_str_has_suffix(label->str, " "))
            continue;
        g_string_append_unichar(label, blank ? ' ' : c);
        count++;
    }
    if (*next)
        g_string_append(label, "…");
    return g_string_free(label, FALSE);
}

static const char *get_caption(const TtObject *object) {
    const TtView *view = tt_as_view(object);
    const char *text = object->name ? object->name : view ? view->text : NULL;
    return text ? text : "";
}

static char *dup_name(const TtLayout *layout, const char *id, bool brief) {
    if (!id)
        return g_strdup("nil");
    const TtObject *object = layout ? tt_layout_find(layout, id) : NULL;
    if (!object || !(is_machine_id(id) || is_numbered(id)))
        return g_strdup(id);

    /* The suffix says what a built-in recognizer is, in far fewer letters than its class. */
    if (tt_as_recognizer(object) && tt_as_recognizer(object)->builtin && !object->name)
        return g_strdup(id);

    const TtView *view = tt_as_view(object);
    g_autofree char *label = dup_label(get_caption(object));
    /* A button's title label would otherwise pass for the button. */
    if (*label && brief && view && view->parent &&
        g_str_equal(get_caption(object), get_caption(TT_OBJECT(view->parent))))
        return g_strdup_printf(_("%s (%s)"), tt_object_get_class_name(object), label);
    if (*label && brief)
        return g_steal_pointer(&label);
    if (*label && strcmp(label, id) != 0)
        /* Translators: a view's name or title, then its id. */
        return g_strdup_printf(_("“%s” (%s)"), label, id);
    if (!is_machine_id(id))
        return g_strdup(id);
    /* Translators: a view's class, then its id. */
    return g_strdup_printf(_("%s (%s)"), tt_object_get_class_name(object), id);
}

char *tt_words_name(const TtLayout *layout, const char *id) {
    return dup_name(layout, id, false);
}

char *tt_words_short_name(const TtLayout *layout, const char *id) {
    return dup_name(layout, id, true);
}

/* Templates */

static const char *direction_word(TtDirection direction) {
    static const char *const words[] = {
        [TT_DIRECTION_LEFT] = NC_("a drag ran", "left"),
        [TT_DIRECTION_RIGHT] = NC_("a drag ran", "right"),
        [TT_DIRECTION_UP] = NC_("a drag ran", "up"),
        [TT_DIRECTION_DOWN] = NC_("a drag ran", "down"),
        [TT_DIRECTION_HORIZONTAL] = NC_("a drag ran", "sideways"),
        [TT_DIRECTION_VERTICAL] = NC_("a drag ran", "vertically"),
    };
    return g_dpgettext2(GETTEXT_PACKAGE, "a drag ran", words[direction]);
}

static char *dup_field(const TtLayout *layout, const TtEntry *entry, const char *field) {
    if (g_str_equal(field, "other"))
        return tt_words_name(layout, entry->other);
    if (g_str_equal(field, "view"))
        return tt_words_name(layout, entry->literal ? NULL : entry->result);
    if (g_str_equal(field, "result"))
        return g_strdup(entry->result);
    if (g_str_equal(field, "call"))
        return g_strdup(tt_entry_get_call_name(entry));
    if (g_str_equal(field, "state"))
        return g_strdup(tt_state_names[entry->state]);
    if (g_str_equal(field, "measured"))
        return tt_number_to_text(entry->measured);
    if (g_str_equal(field, "limit"))
        return tt_number_to_text(entry->limit);
    if (g_str_equal(field, "rule"))
        return g_strdup_printf("%d", entry->rule_index);
    if (g_str_equal(field, "direction"))
        return g_strdup(direction_word(entry->direction));
    return NULL;
}

/* Fills in each {field} in one pass, so that braces in a user's names stay as they are. */
static char *fill(const TtLayout *layout, const TtEntry *entry, const char *text) {
    if (!text)
        return NULL;
    GString *out = g_string_new(NULL);
    const char *open, *close;
    while ((open = strchr(text, '{')) && (close = strchr(open, '}'))) {
        g_autofree char *field = g_strndup(open + 1, close - open - 1);
        g_autofree char *value = dup_field(layout, entry, field);
        g_string_append_len(out, text, open - text);
        g_string_append(out, value ? value : "");
        text = close + 1;
    }
    g_string_append(out, text);
    return g_string_free(out, FALSE);
}

/* Reasons */

static const char *const reasons[TT_N_REASONS] = {
    /* Translators: here and below, keep the words in {braces} as they are. */
    [TT_REASON_HIDDEN] = N_("it is hidden"),
    [TT_REASON_INTERACTION_DISABLED] = N_("userInteractionEnabled is off"),
    [TT_REASON_TRANSPARENT] = N_("its alpha is {measured}; it must be over 0.01"),
    [TT_REASON_CONTROL_DISABLED] = N_("the control is disabled"),
    [TT_REASON_SINGULAR] = N_("its transform leaves it no area"),
    [TT_REASON_OUTSIDE] = N_("the point is outside its hit area"),
    [TT_REASON_ANIMATING] = N_("it is animating without allowUserInteraction"),
    [TT_REASON_INSIDE] = N_("the point is in its bounds"),
    [TT_REASON_HIT_INSETS] = N_("the point is in the area that its hit insets add"),
    [TT_REASON_EXTRA_HIT_RECT] = N_("the point is in an extra hit rect"),
    [TT_REASON_SUBVIEW] = N_("a subview answered"),
    [TT_REASON_INNER_VIEW] = N_("it counts as hit in place of its inner view {other}"),
    [TT_REASON_RULE] = N_("rule {rule} of its override answered"),

    [TT_REASON_EVENTS_IGNORED] = N_("the application is ignoring interaction events"),
    [TT_REASON_SECOND_FINGER] = N_("it already has a finger, and multipleTouchEnabled is off"),
    [TT_REASON_EXCLUSIVE_TOUCH] = N_("{other} holds another finger, and exclusiveTouch is on"),
    [TT_REASON_REMOVED] = N_("{other} left the screen"),
    [TT_REASON_SYSTEM_CANCEL] = N_("the system cancelled the touch"),
    [TT_REASON_CANCELS_TOUCHES] = N_("{other} recognized, and it cancels touches in the view"),
    [TT_REASON_HELD_AND_DROPPED] = N_("{other} recognized while it held the touch"),
    [TT_REASON_DECELERATING] = N_("the scroll view was decelerating, so {other} began at once"),
    [TT_REASON_TOUCHES_SHOULD_BEGIN] = N_("touchesShouldBegin of {other} said no"),

    [TT_REASON_DELAYS_BEGAN] = N_("delaysTouchesBegan is on"),
    [TT_REASON_DELAYS_ENDED] = N_("delaysTouchesEnded is on"),
    [TT_REASON_SCROLL_DELAY] = N_("the scroll view has delaysContentTouches on"),

    [TT_REASON_DISABLED] = N_("it is disabled"),
    [TT_REASON_FINISHED] = N_("it has not reset since an earlier touch"),
    [TT_REASON_DECLINED] = N_("shouldReceiveTouch declined the touch on {other}"),

    [TT_REASON_MOVED_TOO_FAR] = N_("the finger moved {measured} pt; it allows {limit}"),
    [TT_REASON_MOVED_TOO_LITTLE] = N_("the finger moved {measured} pt; it needs {limit}"),
    [TT_REASON_HELD_TOO_LONG] = N_("the finger was held for {measured} s; it allows {limit}"),
    [TT_REASON_LIFTED_TOO_SOON] = N_("the finger lifted after {measured} s; it needs {limit}"),
    [TT_REASON_TOO_SLOW] =
        N_("the finger covered {measured} pt in the time allowed; it needs {limit}"),
    [TT_REASON_WRONG_DIRECTION] = N_("the drag ran {direction}, which is not its direction"),
    [TT_REASON_DRIFTED] = N_("the finger drifted {measured} pt across; it allows {limit}"),
    [TT_REASON_TURNED_TOO_LITTLE] = N_("the fingers turned {measured}°; it needs {limit}°"),
    [TT_REASON_NOT_AT_EDGE] =
        N_("the finger landed {measured} pt from the edge; it allows {limit}"),
    [TT_REASON_CANNOT_SCROLL] = N_("the drag ran {direction}, and it cannot scroll that way"),
    [TT_REASON_DELAY_OVER] = N_("the scroll view’s delay is over"),
    [TT_REASON_CUSTOM] = N_("it is a custom recognizer, whose behaviour the model does not know"),

    [TT_REASON_VETOED] = N_("gestureRecognizerShouldBegin of {other} said no"),
    [TT_REASON_SHOULD_BEGIN] = N_("its delegate’s shouldBegin said no"),
    [TT_REASON_ROOT_SCREEN] = N_("there is no screen to go back to"),
    [TT_REASON_CANNOT_CANCEL] = N_("the scroll view may not cancel the touch on {other}"),
    [TT_REASON_AT_SCROLL_EDGE] = N_("it is at its edge, and leaves the drag to {other}"),
    [TT_REASON_PREVENTED] = N_("{other} won, and prevented it"),
    [TT_REASON_REQUIRED_SUCCEEDED] = N_("it needed {other} to fail, which recognized instead"),
    [TT_REASON_CYCLE] = N_("it and {other} wait for each other; what UIKit does then is unknown"),

    [TT_REASON_IMPLEMENTS] = N_("it implements the method"),
    [TT_REASON_CALLS_SUPER] = N_("it implements the method and calls super"),
    [TT_REASON_KEEPS_TOUCHES] = N_("controls and scroll views do not pass touches on"),
    [TT_REASON_LIFTED_OUTSIDE] =
        N_("the finger lifted {measured} pt from its bounds; it allows {limit}"),
    [TT_REASON_NOT_TOUCHED] = N_("a subview was hit, and a control tracks only its own touches"),
    [TT_REASON_OVERRIDDEN] = N_("its own touches method does not call super"),
    [TT_REASON_SELECTION_OFF] = N_("allowsSelection is off"),
    [TT_REASON_FROM_SENDER] = N_("it was found along the sender’s responder chain"),
    [TT_REASON_CHAIN_LOOPS] = N_("the responder chain loops back to {other}"),
};

static bool is_question(const TtEntry *entry) {
    return entry->call >= TT_CALL_SHOULD_RECEIVE_TOUCH &&
           entry->call <= TT_CALL_TOUCHES_SHOULD_CANCEL;
}

/* Who answered a delegate method or an override that is no hit test. */
static const char *answer_template(const TtEntry *entry) {
    bool by_delegate = entry->call <= TT_CALL_SHOULD_BE_REQUIRED_TO_FAIL_BY;
    if (entry->rule_index > 0)
        return by_delegate ? _("rule {rule} of its delegate answered") : _(reasons[TT_REASON_RULE]);
    if (entry->call == TT_CALL_VIEW_SHOULD_BEGIN)
        return tt_entry_is_true(entry) ? NULL : _("this kind of control refuses that gesture");
    return _("no rule matched, so UIKit’s own answer stands");
}

static bool is_pinch(const TtLayout *layout, const char *id) {
    const TtRecognizer *recognizer = layout ? tt_layout_find_recognizer(layout, id) : NULL;
    return recognizer && recognizer->type == TT_GESTURE_PINCH;
}

static const char *reason_template(const TtLayout *layout, const TtEntry *entry) {
    gulong count = entry->measured > 0 ? (gulong)entry->measured : 0;
    TtReason reason = entry->reason;
    if (is_question(entry) && (reason == TT_REASON_NONE || reason == TT_REASON_RULE))
        return answer_template(entry);
    if (reason == TT_REASON_TOO_FEW_TAPS)
        return g_dngettext(GETTEXT_PACKAGE, "it got {measured} tap; it needs {limit}",
                           "it got {measured} taps; it needs {limit}", count);
    if (reason == TT_REASON_WRONG_FINGERS)
        return g_dngettext(GETTEXT_PACKAGE, "it got {measured} finger; it takes {limit}",
                           "it got {measured} fingers; it takes {limit}", count);
    if (reason == TT_REASON_MOVED_TOO_LITTLE && is_pinch(layout, entry->object))
        return _("the fingers’ distance changed by {measured} pt; it needs over {limit}");
    if (reason == TT_REASON_INSIDE && entry->call == TT_CALL_HIT_TEST)
        return _("inside, and no subview answered");
    if (reason == TT_REASON_HIT_INSETS && g_strcmp0(entry->result, "false") == 0)
        return _("the point is in its bounds, but its hit insets leave it out");
    if (reason == TT_REASON_EXTRA_HIT_RECT && entry->other)
        return _("the point is in the extra hit rect that follows {other}");
    if (reason == TT_REASON_REMOVED && !entry->other)
        return _("its view left the screen");
    return reasons[reason] ? _(reasons[reason]) : NULL;
}

char *tt_words_reason(const TtLayout *layout, const TtEntry *entry) {
    return fill(layout, entry, reason_template(layout, entry));
}

/* Entries */

static const char *const calls[TT_N_CALLS] = {
    [TT_CALL_SEND_ACTION] = N_("sendAction: {result} from {other}"),
    [TT_CALL_PERFORM] = N_("performs {result}"),
    [TT_CALL_DISCARD] = N_("discards {result}: nobody handled it"),
    [TT_CALL_BECOME_FIRST_RESPONDER] = N_("becomes first responder"),
    [TT_CALL_DID_SELECT] = N_("selects {view}"),
    [TT_CALL_ACTION] = N_("sends its action ({result})"),
    [TT_NOTE_QUEUED] = N_("the event waited {measured} s for the main thread"),
    [TT_NOTE_REMOVED] = N_("leaves the screen"),
    [TT_NOTE_SKIPPED] = N_("is not offered the touch"),
    [TT_NOTE_WAITS] = N_("waits for {other} to fail"),
    [TT_NOTE_FREED] = N_("goes ahead after waiting {measured} s for {other}"),
    [TT_NOTE_HELD] = N_("{result} is held by {other}"),
    [TT_NOTE_RELEASED] = N_("is released by {other} after {measured} s"),
    [TT_NOTE_WITHHELD] = N_("is cut off from the touch"),
    [TT_NOTE_FIRED] = N_("fires"),
    [TT_NOTE_INERT] = N_("gets the touch, and does not act on it"),
};

static const char *entry_template(const TtEntry *entry) {
    if (calls[entry->call])
        return _(calls[entry->call]);
    if (entry->call == TT_CALL_HIT_TEST)
        return _("hitTest: {view}");
    if (entry->call == TT_CALL_STATE)
        return _("state: {state}");
    if (is_question(entry) && entry->other)
        return _("{call} for {other}: {result}");
    if (g_strcmp0(entry->result, "forwarded") == 0)
        return _("{call}: passed on");
    if (g_strcmp0(entry->result, "handled") == 0)
        return _("{call}: handled");
    return entry->result ? _("{call}: {result}") : "{call}";
}

char *tt_words_entry(const TtLayout *layout, const TtEntry *entry) {
    return fill(layout, entry, entry_template(entry));
}
