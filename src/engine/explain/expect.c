#include "explain/expect.h"

#include "model/number.h"

#include <glib/gi18n-lib.h>

/* Such as "[a, b]". */
static char *dup_list_text(GPtrArray *strings, bool any_order) {
    if (any_order)
        g_ptr_array_sort(strings, tt_compare_strings);
    GString *text = g_string_new("[");
    for (guint i = 0; i < strings->len; i++)
        g_string_append_printf(text, "%s%s", i > 0 ? ", " : "", (const char *)strings->pdata[i]);
    return g_string_free(g_string_append_c(text, ']'), FALSE);
}

static char *dup_strings_text(const GArray *list, bool any_order) {
    g_autoptr(GPtrArray) strings = g_ptr_array_new();
    TT_FOREACH(char *, string, list)
        g_ptr_array_add(strings, *string);
    return dup_list_text(strings, any_order);
}

static char *dup_ids_text(const GPtrArray *ids, bool any_order) {
    g_autoptr(GPtrArray) strings = g_ptr_array_new();
    for (guint i = 0; ids && i < ids->len; i++)
        g_ptr_array_add(strings, ids->pdata[i]);
    return dup_list_text(strings, any_order);
}

/* Takes both texts over. */
static void compare(GPtrArray *failures, const char *key, char *expected, char *got) {
    if (!g_str_equal(expected, got))
        /* Translators: a key of a scenario's `expect`, such as "hit", then two of its values. */
        g_ptr_array_add(failures,
                        g_strdup_printf(_("%s: expected %s, got %s"), key, expected, got));
    g_free(expected);
    g_free(got);
}

static void check_hit(GPtrArray *failures, const char *expected, const char *got) {
    /* Quoted, so that a view may be called null. */
    if (g_strcmp0(expected, got) != 0)
        compare(failures, "hit", expected ? g_strdup_printf("“%s”", expected) : g_strdup("null"),
                got ? g_strdup_printf("“%s”", got) : g_strdup("null"));
}

static void check_received(GPtrArray *failures, const TtExpectation *check, const TtTrace *trace) {
    g_autoptr(GPtrArray) calls = g_ptr_array_new();
    TT_FOREACH(const TtEntry, entry, trace->entries) {
        bool counts = entry->call == TT_CALL_TOUCHES_BEGAN ||
                      entry->call == TT_CALL_TOUCHES_ENDED ||
                      entry->call == TT_CALL_TOUCHES_CANCELLED;
        if (counts && g_str_equal(entry->object, check->id))
            g_ptr_array_add(calls, (gpointer)tt_entry_get_call_name(entry));
    }
    g_autofree char *key = g_strdup_printf("received (%s)", check->id);
    compare(failures, key, dup_strings_text(check->methods, false), dup_list_text(calls, false));
}

/* The index of the first call from `start` on that fits the pattern, or -1. */
static int find_call(const TtTrace *trace, const TtCallPattern *pattern, guint start) {
    const char *result = pattern->result_id ? pattern->result_id : pattern->result;
    for (guint i = start; i < trace->entries->len; i++) {
        const TtEntry *entry = &g_array_index(trace->entries, TtEntry, i);
        if (!tt_entry_is_note(entry) && g_str_equal(entry->object, pattern->object) &&
            g_str_equal(tt_entry_get_call_name(entry), pattern->call) &&
            (!result || g_str_equal(result, entry->result ? entry->result : "null")))
            return (int)i;
    }
    return -1;
}

static void check_order(GPtrArray *failures, const GArray *calls, const TtTrace *trace) {
    int at = -1;
    TT_FOREACH(const TtCallPattern, pattern, calls) {
        at = find_call(trace, pattern, at + 1);
        if (at >= 0)
            continue;
        g_autofree char *call = tt_call_pattern_to_string(pattern);
        g_ptr_array_add(failures, find_call(trace, pattern, 0) < 0
                                      ? g_strdup_printf(_("order: “%s” did not happen"), call)
                                      : g_strdup_printf(_("order: “%s” came too early"), call));
        return;
    }
}

static void check_never(GPtrArray *failures, const GArray *calls, const TtTrace *trace) {
    TT_FOREACH(const TtCallPattern, pattern, calls) {
        g_autofree char *call = tt_call_pattern_to_string(pattern);
        if (find_call(trace, pattern, 0) >= 0)
            g_ptr_array_add(failures, g_strdup_printf(_("never: “%s” happened"), call));
    }
}

static void check_time(GPtrArray *failures, const TtCallPattern *pattern, const TtTrace *trace) {
    /* Times are sums of steps, so one that is meant to be on a bound may miss it by a hair. */
    const double slack = 1e-9;
    g_autofree char *call = tt_call_pattern_to_string(pattern);
    int at = find_call(trace, pattern, 0);
    if (at < 0) {
        g_ptr_array_add(failures, g_strdup_printf(_("times: “%s” did not happen"), call));
        return;
    }
    double time = g_array_index(trace->entries, TtEntry, at).time;
    if (time < pattern->earliest - slack || time > pattern->latest + slack)
        g_ptr_array_add(failures,
                        g_strdup_printf(_("times: “%s” came at %s s, not from %s to %s s"), call,
                                        TT_NUMBER(time), TT_NUMBER(pattern->earliest),
                                        TT_NUMBER(pattern->latest)));
}

static char *dup_reached_text(TtReached reached) {
    return g_strdup(reached == TT_REACHED_YES  ? "true"
                    : reached == TT_REACHED_NO ? "false"
                                               : "null");
}

static void check_causes(GPtrArray *failures, const GArray *causes, const TtVerdict *verdict) {
    g_autoptr(GPtrArray) expected = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) got = g_ptr_array_new_with_free_func(g_free);
    TT_FOREACH(const TtExpectedCause, cause, causes)
        g_ptr_array_add(expected, g_strjoin(" ", cause->code, cause->culprit, NULL));
    const GArray *found = verdict ? verdict->causes : NULL;
    TT_FOREACH(const TtCause, cause, found)
        g_ptr_array_add(got, g_strjoin(" ", tt_cause_names[cause->code], cause->culprit, NULL));
    compare(failures, "causes", dup_list_text(expected, true), dup_list_text(got, true));
}

static void run_check(GPtrArray *failures, const TtExpectation *check, const TtOutcome *outcome) {
    const TtTrace *trace = outcome->trace;
    const TtTouchRecord *touch = tt_trace_get_first_touch(trace);
    const TtVerdict *verdict = outcome->verdict;
    switch (check->kind) {
    case TT_EXPECT_HIT:
        check_hit(failures, check->id, touch ? touch->view : NULL);
        break;
    case TT_EXPECT_CHAIN:
        compare(failures, "chain", dup_strings_text(check->ids, false),
                dup_ids_text(touch ? touch->chain : NULL, false));
        break;
    case TT_EXPECT_FIRED:
        compare(failures, "fired", dup_strings_text(check->ids, true),
                dup_ids_text(trace->fired, true));
        break;
    case TT_EXPECT_RECEIVED:
        check_received(failures, check, trace);
        break;
    case TT_EXPECT_ORDER:
        check_order(failures, check->calls, trace);
        break;
    case TT_EXPECT_NEVER:
        check_never(failures, check->calls, trace);
        break;
    case TT_EXPECT_TIMES:
        TT_FOREACH(const TtCallPattern, pattern, check->calls)
            check_time(failures, pattern, trace);
        break;
    case TT_EXPECT_REACHED:
        compare(failures, "reached", dup_reached_text(check->reached),
                dup_reached_text(verdict ? verdict->reached : TT_REACHED_UNKNOWN));
        break;
    case TT_EXPECT_CAUSES:
        check_causes(failures, check->causes, verdict);
        break;
    }
}

GPtrArray *tt_scenario_dup_failures(const TtScenario *scenario, const TtOutcome *outcome) {
    GPtrArray *failures = g_ptr_array_new_with_free_func(g_free);
    TT_FOREACH(const TtExpectation, check, scenario->expect.checks)
        run_check(failures, check, outcome);
    const TtVerdict *verdict = outcome->verdict;
    if (!scenario->expect.present && verdict && !verdict->guessed &&
        verdict->reached == TT_REACHED_NO)
        g_ptr_array_add(failures, g_strdup(verdict->headline));
    return failures;
}

static void expect_verdict(GArray *checks, const TtVerdict *verdict) {
    TtExpectation reached = {.kind = TT_EXPECT_REACHED, .reached = verdict->reached};
    TtExpectation causes = {.kind = TT_EXPECT_CAUSES};
    causes.causes = tt_list_new(TT_ITEM_EXPECTED_CAUSE);
    TT_FOREACH(const TtCause, cause, verdict->causes) {
        TtExpectedCause expected = {g_strdup(tt_cause_names[cause->code]),
                                    g_strdup(cause->culprit)};
        g_array_append_val(causes.causes, expected);
    }
    g_array_append_val(checks, reached);
    g_array_append_val(checks, causes);
}

TtScenario *tt_scenario_new_from_outcome(const char *name, const GArray *steps,
                                         const TtOutcome *outcome) {
    g_autoptr(GArray) checks = tt_list_new(TT_ITEM_EXPECTATION);
    const TtTouchRecord *touch = tt_trace_get_first_touch(outcome->trace);
    if (touch) {
        TtExpectation hit = {.kind = TT_EXPECT_HIT, .id = g_strdup(touch->view)};
        g_array_append_val(checks, hit);
    }
    TtExpectation fired = {.kind = TT_EXPECT_FIRED, .ids = tt_list_new(TT_ITEM_STRING)};
    for (guint i = 0; i < outcome->trace->fired->len; i++)
        tt_list_append_string(fired.ids, outcome->trace->fired->pdata[i]);
    g_array_append_val(checks, fired);

    TtScenario *scenario = tt_scenario_new(name);
    TtObject *object = TT_OBJECT(scenario);
    if (outcome->verdict && !outcome->verdict->guessed) {
        expect_verdict(checks, outcome->verdict);
        tt_object_set(object, TT_PROP_TARGET, TT_VALUE(ID, string, outcome->verdict->target));
    }
    tt_object_set(object, TT_PROP_STEPS, TT_VALUE(STEPS, list, (GArray *)steps));
    tt_object_set(object, TT_PROP_EXPECT, TT_VALUE(EXPECT, expect, {true, checks}));
    return scenario;
}
