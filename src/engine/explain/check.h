/* Finds the faults of a screen without being told where to tap. docs/check.md has the rules. */
#pragma once

#include "model/layout.h"

#include <gio/gio.h>

typedef enum {
    TT_CHECK_UNREACHABLE,
    TT_CHECK_PARTLY_REACHABLE,
    TT_CHECK_INVISIBLE_TARGET,
    TT_CHECK_SMALL_TARGET,
    TT_CHECK_TAP_CANCELS_SELECTION,
    TT_CHECK_SINGLE_BEFORE_DOUBLE,
    TT_CHECK_REQUIREMENT_CYCLE,
    TT_CHECK_DUPLICATE_RECOGNIZER,
    TT_N_CHECK_RULES,
} TtCheckRule;
extern const char *const tt_check_rule_names[];

/* Translated: a few words, and a sentence. */
const char *tt_check_rule_get_title(TtCheckRule rule);
const char *tt_check_rule_get_description(TtCheckRule rule);

typedef enum {
    TT_SEVERITY_WARNING,
    TT_SEVERITY_NOTE,
} TtSeverity;
extern const char *const tt_severity_names[];

typedef struct {
    TtCheckRule rule;
    TtSeverity severity;
    const char *view; /* the view that the rule is about; for a recognizer, the one it is on */
    const char *culprit;
    const char *message; /* translated plain text */
    const char *file;    /* where the view was imported from, or NULL */
    int line;            /* in that file, or else in the layout file; 0 if unknown */
    const char *target;  /* the view or recognizer that a touch at `point` shows the fault on */
    TtPoint point;
} TtFinding;

typedef struct {
    GArray *items; /* of TtFinding, in the order of the views */
    guint n_warnings;
    GStringChunk *strings;
} TtFindings;

#define TT_DEFAULT_MIN_TARGET 44.0

typedef struct {
    guint rules_off; /* a bit for each TtCheckRule */
    bool strict;     /* what unknown code could change is a warning too */
    double min_target;
} TtCheckOptions;

#define TT_CHECK_OPTIONS_INIT ((TtCheckOptions){.min_target = TT_DEFAULT_MIN_TARGET})

/*
 * It tries touches on the layout, and leaves it as it was. It reports progress (model/progress.h),
 * and is NULL if cancelled.
 */
TtFindings *tt_check(TtLayout *layout, const TtCheckOptions *options, GCancellable *cancellable);
void tt_findings_free(TtFindings *findings);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TtFindings, tt_findings_free)

/* The touch that shows it; NULL if its target has left the layout since. */
GArray *tt_finding_dup_steps(const TtFinding *finding, const TtLayout *layout);
