/*
 * The search for fixes: mend the first blockers in each way that suggests itself, replay, and mend
 * what shows next, until the target is reached. The cheapest that get there are then checked for
 * what they break.
 */
#include "explain/fill.h"
#include "explain/fix/code.h"
#include "explain/fix/harm.h"
#include "explain/fix/remedy.h"

#include <glib/gi18n-lib.h>

#define MAX_REMEDIES_A_FIX 12
#define MAX_REPLAYS 96
/* After the first choice between remedies, each later one is followed to this many fixes. */
#define FIXES_A_LATER_CHOICE 2
#define MAX_CANDIDATES 10
#define MAX_FIXES 5
/* A fix that has to change what the app does at run time comes after one that need not. */
#define COST_OF_A_STEP 100

typedef struct {
    GPtrArray *remedies;
    int cost;
} Candidate;

typedef struct {
    TtLayout *layout;
    const char *target;
    const TtScenario *scenario; /* NULL if the steps are not saved, and so cannot be changed */
    GCancellable *cancellable;
    GPtrArray *path; /* the remedies that are applied now */
    GPtrArray *candidates;
    int replays;
} Search;

/* Applying remedies */

/* Remedies as an edit, and the steps as they leave them. */
typedef struct {
    TtEdit *edit;
    GArray *steps;
    bool changes_steps;
} Plan;

static void plan_clear(Plan *plan) {
    g_clear_pointer(&plan->edit, tt_edit_free);
    g_clear_pointer(&plan->steps, g_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Plan, plan_clear)

/* A value that a `set` step gives has to be mended there, since the step would undo any other. */
static bool set_in_steps(GArray *steps, const TtTweak *tweak) {
    bool found = false;
    TT_FOREACH(TtStep, step, steps) {
        if (step->kind != TT_STEP_SET || !g_str_equal(step->id, tweak->id))
            continue;
        TT_FOREACH(TtAssignment, assignment, step->assignments) {
            if (assignment->prop != tweak->prop || !tt_value_equal(assignment->value, tweak->old))
                continue;
            tt_value_clear(&assignment->value);
            assignment->value = tt_value_copy(tweak->value);
            found = true;
        }
    }
    return found;
}

static void drop_steps(GArray *steps, const TtTweak *tweak) {
    for (guint i = steps->len; i-- > 0;) {
        const TtStep *step = &g_array_index(steps, TtStep, i);
        if (step->kind == tweak->step && g_strcmp0(step->id, tweak->id) == 0)
            g_array_remove_index(steps, i);
    }
}

static void plan_tweak(Plan *plan, const TtTweak *tweak) {
    if (tweak->kind == TT_TWEAK_MOVE) {
        tt_edit_group_add(plan->edit, tt_edit_move(tweak->id, tweak->parent, tweak->index));
    } else if (tweak->kind == TT_TWEAK_DROP_STEPS) {
        drop_steps(plan->steps, tweak);
        plan->changes_steps = true;
    } else if (set_in_steps(plan->steps, tweak)) {
        plan->changes_steps = true;
    } else {
        tt_edit_group_add(plan->edit, tt_edit_set(tweak->id, tweak->prop, tweak->value));
    }
}

static Plan plan_new(const Search *search, const GArray *steps, const GPtrArray *remedies) {
    Plan plan = {.edit = tt_edit_group(), .steps = tt_list_copy(TT_ITEM_STEP, steps)};
    for (guint i = 0; i < remedies->len; i++) {
        TT_FOREACH(const TtTweak, tweak, ((const TtRemedy *)remedies->pdata[i])->tweaks)
            plan_tweak(&plan, tweak);
    }
    if (plan.changes_steps && search->scenario)
        tt_edit_group_add(plan.edit, tt_edit_set(TT_ID(search->scenario), TT_PROP_STEPS,
                                                 TT_VALUE(STEPS, list, plan.steps)));
    return plan;
}

/* The inverse, or NULL if the plan cannot be carried out. */
static TtEdit *plan_apply(const Search *search, const Plan *plan) {
    if (plan->changes_steps && !search->scenario)
        return NULL;
    return tt_edit_apply(tt_edit_copy(plan->edit), search->layout, NULL);
}

/* Finding what works */

static GPtrArray *remedies_new(void) {
    return g_ptr_array_new_with_free_func((GDestroyNotify)tt_remedy_unref);
}

static void candidate_free(Candidate *candidate) {
    g_ptr_array_unref(candidate->remedies);
    g_free(candidate);
}

static void add_candidate(Search *search, bool changes_steps) {
    Candidate *candidate = g_new(Candidate, 1);
    *candidate = (Candidate){remedies_new(), changes_steps ? COST_OF_A_STEP : 0};
    for (guint i = 0; i < search->path->len; i++) {
        TtRemedy *remedy = g_rc_box_acquire(search->path->pdata[i]);
        g_ptr_array_add(candidate->remedies, remedy);
        candidate->cost += remedy->cost;
    }
    g_ptr_array_add(search->candidates, candidate);
}

static char *dup_key(const TtCause *cause) {
    return g_strdup_printf("%d %d %s", cause->code, cause->evidence.reason, cause->culprit);
}

static bool any_remains(const TtVerdict *verdict, GHashTable *mended) {
    TT_FOREACH(const TtCause, cause, verdict->causes) {
        g_autofree char *key = dup_key(cause);
        if (g_hash_table_contains(mended, key))
            return true;
    }
    return false;
}

/* How things stand with the remedies of the path applied. */
typedef struct {
    bool reached, changes_steps;
    GPtrArray *remedies; /* for the next blockers; NULL if this is a dead end */
    GHashTable *blockers;
} Standing;

static void propose_next(Standing *standing, const TtInquiry *inquiry) {
    g_autoptr(TtProposal) proposal = tt_proposal_new(inquiry);
    standing->remedies = g_ptr_array_ref(proposal->remedies);
    standing->blockers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < proposal->causes->len; i++)
        g_hash_table_add(standing->blockers, dup_key(proposal->causes->pdata[i]));
}

/* `mended` holds the blockers that the last remedy was for, which must be gone. */
static Standing replay(Search *search, const GArray *steps, GHashTable *mended) {
    g_auto(Plan) plan = plan_new(search, steps, search->path);
    Standing standing = {.changes_steps = plan.changes_steps};
    TtEdit *inverse = plan_apply(search, &plan);
    if (!inverse)
        return standing;
    search->replays++;
    TtInquiry *inquiry =
        tt_inquiry_new(search->layout, plan.steps, search->target, TT_JUDGE_NONE, NULL);
    if (inquiry) {
        const TtVerdict *verdict = inquiry->verdict;
        standing.reached = verdict->reached == TT_REACHED_YES;
        if (verdict->reached == TT_REACHED_NO && search->path->len < MAX_REMEDIES_A_FIX &&
            !(mended && any_remains(verdict, mended)))
            propose_next(&standing, inquiry);
        tt_inquiry_free(inquiry);
    }
    tt_edit_revert(inverse, search->layout);
    return standing;
}

static void explore(Search *search, const GArray *steps, GHashTable *mended, bool chosen_before) {
    Standing standing = replay(search, steps, mended);
    if (standing.reached && search->path->len > 0)
        add_candidate(search, standing.changes_steps);
    if (!standing.remedies)
        return;
    guint enough = chosen_before ? search->candidates->len + FIXES_A_LATER_CHOICE : G_MAXUINT;
    for (guint i = 0; i < standing.remedies->len && search->candidates->len < enough; i++) {
        if (search->replays >= MAX_REPLAYS || g_cancellable_is_cancelled(search->cancellable))
            break;
        g_ptr_array_add(search->path, standing.remedies->pdata[i]);
        explore(search, steps, standing.blockers, chosen_before || standing.remedies->len > 1);
        g_ptr_array_set_size(search->path, (int)search->path->len - 1);
    }
    g_ptr_array_unref(standing.remedies);
    g_hash_table_unref(standing.blockers);
}

/* Finding what they break */

static TtHarm get_possible_harms(const Candidate *candidate) {
    TtHarm harms = 0;
    for (guint i = 0; i < candidate->remedies->len; i++) {
        TT_FOREACH(const TtTweak, tweak,
                   ((const TtRemedy *)candidate->remedies->pdata[i])->tweaks) {
            bool in_hit_test = tweak->kind == TT_TWEAK_MOVE || tweak->prop <= TT_PROP_HIT_TEST ||
                               tweak->prop == TT_PROP_CONTROL_ENABLED;
            if (tweak->kind != TT_TWEAK_DROP_STEPS)
                harms |= in_hit_test ? TT_HARM_AREA : TT_HARM_GESTURE;
        }
    }
    return harms;
}

static char *dup_summary(const Candidate *candidate, bool mends_a_set_step) {
    GString *summary = g_string_new(NULL);
    for (guint i = 0; i < candidate->remedies->len; i++)
        tt_append_sentence(summary,
                           ((const TtRemedy *)candidate->remedies->pdata[i])->summary->str);
    if (mends_a_set_step)
        tt_append_sentence(summary,
                           _("The app sets the value at fault at run time, so change it there; "
                             "the scenario’s step is changed to match."));
    return g_string_free(summary, FALSE);
}

typedef struct {
    TtFix fix;
    bool harms_targets;
} RankedFix;

static void fix_free(TtFix *fix) {
    g_free(fix->summary);
    g_free(fix->swift);
    g_free(fix->objc);
    g_free(fix->interface_builder);
    g_ptr_array_unref(fix->breaks);
    tt_edit_free(fix->edit);
    g_free(fix);
}

static TtFix *fix_new(const Search *search, const GArray *steps, const Candidate *candidate,
                      const TtBaseline *baseline) {
    g_auto(Plan) plan = plan_new(search, steps, candidate->remedies);
    TtEdit *inverse = plan_apply(search, &plan);
    RankedFix *ranked = g_new0(RankedFix, 1);
    TtFix *fix = &ranked->fix;
    for (guint i = 0; i < candidate->remedies->len; i++)
        fix->kinds |= ((const TtRemedy *)candidate->remedies->pdata[i])->kind;
    fix->summary = dup_summary(candidate, plan.changes_steps && !(fix->kinds & TT_FIX_TIMING));
    fix->breaks = g_ptr_array_new_with_free_func(g_free);
    fix->n_outdated = tt_baseline_add_changed_scenarios(baseline, fix->breaks);
    guint n_scenarios = fix->breaks->len;
    tt_baseline_add_losers(baseline, plan.steps, get_possible_harms(candidate), fix->breaks);
    ranked->harms_targets = fix->breaks->len > n_scenarios;

    TtInquiry *inquiry =
        tt_inquiry_new(search->layout, plan.steps, search->target, TT_JUDGE_NONE, NULL);
    tt_fix_write_code(fix, search->layout, candidate->remedies);
    tt_inquiry_free(inquiry);
    tt_edit_revert(inverse, search->layout);
    fix->edit = g_steal_pointer(&plan.edit);
    return fix;
}

static int compare_candidates(gconstpointer a, gconstpointer b) {
    return (*(const Candidate *const *)a)->cost - (*(const Candidate *const *)b)->cost;
}

static int get_rank(const RankedFix *ranked) {
    guint breaks = ranked->fix.breaks->len;
    return (breaks > 0) + (breaks > ranked->fix.n_outdated) + ranked->harms_targets;
}

/* The sort is stable, so equals stay in the order of their costs. */
static int compare_fixes(gconstpointer a, gconstpointer b) {
    return get_rank(*(const RankedFix *const *)a) - get_rank(*(const RankedFix *const *)b);
}

static void assess(const Search *search, const GArray *steps, GPtrArray *fixes) {
    g_ptr_array_sort(search->candidates, compare_candidates);
    guint count = MIN(search->candidates->len, MAX_CANDIDATES);
    TtHarm harms = 0;
    for (guint i = 0; i < count; i++)
        harms |= get_possible_harms(search->candidates->pdata[i]);
    g_autoptr(TtBaseline) baseline = tt_baseline_new(search->layout, steps, search->target,
                                                     search->scenario, harms, search->cancellable);
    for (guint i = 0, harmless = 0; i < count && harmless < MAX_FIXES; i++) {
        TtFix *fix = fix_new(search, steps, search->candidates->pdata[i], baseline);
        harmless += fix->breaks->len == 0;
        g_ptr_array_add(fixes, fix);
    }
    g_ptr_array_sort(fixes, compare_fixes);
    bool cancelled = g_cancellable_is_cancelled(search->cancellable);
    g_ptr_array_set_size(fixes, cancelled ? 0 : (int)MIN(fixes->len, MAX_FIXES));
}

/* The layout's own copy of the scenario, or else a saved one that is this very touch. */
static const TtScenario *find_own_scenario(const TtLayout *layout, const GArray *steps,
                                           const char *target, const TtScenario *given) {
    return given ? tt_as_scenario(tt_layout_find(layout, TT_ID(given)))
                 : tt_layout_find_scenario_playing(layout, steps, target);
}

GPtrArray *tt_find_fixes(TtLayout *layout, const GArray *steps, const TtVerdict *verdict,
                         const TtScenario *scenario, GCancellable *cancellable) {
    GPtrArray *fixes = g_ptr_array_new_with_free_func((GDestroyNotify)fix_free);
    if (!verdict || verdict->reached != TT_REACHED_NO)
        return fixes;
    /* They may be the scenario's own, which the trials replace. */
    g_autoptr(GArray) own_steps = tt_list_copy(TT_ITEM_STEP, steps);
    g_autoptr(GPtrArray) path = g_ptr_array_new();
    g_autoptr(GPtrArray) candidates =
        g_ptr_array_new_with_free_func((GDestroyNotify)candidate_free);
    Search search = {
        .layout = layout,
        .target = verdict->target,
        .scenario = find_own_scenario(layout, steps, verdict->target, scenario),
        .cancellable = cancellable,
        .path = path,
        .candidates = candidates,
    };
    explore(&search, own_steps, NULL, false);
    if (candidates->len > 0)
        assess(&search, own_steps, fixes);
    return fixes;
}
