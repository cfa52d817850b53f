#include "support/judging.h"

#include "explain/expect.h"
#include "io/layout-json.h"
#include "support/fixture.h"

TtLayout *tt_judging_layout(const char *views, const char *steps, const char *target) {
    return tt_fixture_layout(
        "{'taptrace':1,'windows':[{'id':'w','frame':[0,0,390,844],"
        "'subviews':[%s]}],'scenarios':[{'name':'s','steps':[%s],'target':'%s'}]}",
        views, steps, target);
}

TtOutcome *tt_judging_run(TtLayout *layout, guint scenario) {
    const TtScenario *saved = layout->scenarios->pdata[scenario];
    g_autoptr(GError) error = NULL;
    TtOutcome *outcome = tt_judge(layout, saved->steps, saved->target, TT_JUDGE_NONE, &error);
    g_assert_no_error(error);
    return outcome;
}

void tt_judging_assert_passes(TtLayout *layout, guint scenario) {
    const TtScenario *saved = layout->scenarios->pdata[scenario];
    g_autoptr(TtOutcome) outcome = tt_judging_run(layout, scenario);
    g_autoptr(GPtrArray) failures = tt_scenario_dup_failures(saved, outcome);
    if (failures->len > 0)
        g_error("%s: %s", saved->object.name, (const char *)failures->pdata[0]);
}

char *tt_judging_dup_summary(const TtVerdict *verdict) {
    static const char *const words[] = {
        [TT_REACHED_NO] = "missed", [TT_REACHED_YES] = "reached", [TT_REACHED_UNKNOWN] = "unknown"};
    g_autoptr(GPtrArray) causes = g_ptr_array_new_with_free_func(g_free);
    TT_FOREACH(const TtCause, cause, verdict->causes)
        g_ptr_array_add(causes, g_strjoin(" ", tt_cause_names[cause->code], cause->culprit, NULL));
    g_ptr_array_sort(causes, tt_compare_strings);
    g_ptr_array_add(causes, NULL);
    g_autofree char *list = g_strjoinv(", ", (char **)causes->pdata);
    return g_strdup_printf("%s: %s", words[verdict->reached], list);
}

/* On the file that the fix gives, read back. */
static void assert_fix_works(const TtLayout *layout, guint scenario, const TtFix *fix) {
    g_autoptr(GError) error = NULL;
    g_autoptr(TtLayout) copy = tt_layout_copy(layout);
    g_autoptr(TtEdit) inverse = tt_edit_apply(tt_edit_copy(fix->edit), copy, &error);
    g_assert_no_error(error);
    g_autofree char *json = tt_layout_to_json(copy);
    g_autoptr(TtLayout) mended = tt_layout_from_json(json, -1, "mended", NULL, &error);
    g_assert_no_error(error);
    g_autoptr(TtOutcome) outcome = tt_judging_run(mended, scenario);
    if (outcome->verdict->reached != TT_REACHED_YES)
        g_error("“%s” does not work: %s", fix->summary, json);
    g_assert_true(*fix->summary && *fix->swift && *fix->objc);
}

GPtrArray *tt_judging_dup_fixes(TtLayout *layout, guint scenario) {
    const TtScenario *saved = layout->scenarios->pdata[scenario];
    g_autofree char *before = tt_layout_to_json(layout);
    g_autoptr(TtOutcome) outcome = tt_judging_run(layout, scenario);
    GPtrArray *fixes = tt_find_fixes(layout, saved->steps, outcome->verdict, saved, NULL);
    g_autofree char *after = tt_layout_to_json(layout);
    g_assert_cmpstr(after, ==, before);
    for (guint i = 0; i < fixes->len; i++) {
        const TtFix *fix = fixes->pdata[i];
        assert_fix_works(layout, scenario, fix);
        if (i > 0 && fix->breaks->len == 0)
            g_assert_cmpuint(((const TtFix *)fixes->pdata[i - 1])->breaks->len, ==, 0);
    }
    return fixes;
}
