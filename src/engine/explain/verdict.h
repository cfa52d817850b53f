/* Whether a touch reached what it was meant for, and if not, everything that stood in its way. */
#pragma once

#include "model/layout.h"
#include "touch/trace.h"

typedef enum {
    TT_CAUSE_EVENTS_IGNORED,
    TT_CAUSE_REMOVED,
    TT_CAUSE_HIDDEN,
    TT_CAUSE_TRANSPARENT,
    TT_CAUSE_INTERACTION_DISABLED,
    TT_CAUSE_CONTROL_DISABLED,
    TT_CAUSE_ANIMATING,
    TT_CAUSE_OUTSIDE_TARGET,
    TT_CAUSE_OUTSIDE_ANCESTOR,
    TT_CAUSE_COVERED,
    TT_CAUSE_OVERRIDE,
    TT_CAUSE_TAKEN_BY_SUBVIEW,
    TT_CAUSE_RECOGNIZER_DISABLED,
    TT_CAUSE_GESTURE_MISMATCH,
    TT_CAUSE_REFUSED,
    TT_CAUSE_PREVENTED,
    TT_CAUSE_CANCELLED,
    TT_CAUSE_CONSUMED,
    TT_CAUSE_LIFTED_OUTSIDE,
    TT_CAUSE_NO_HANDLER,
    TT_CAUSE_SELECTION_OFF,
    TT_CAUSE_EXCLUSIVE_TOUCH,
    TT_CAUSE_DELAYED,
    TT_CAUSE_UNKNOWN,
} TtCauseCode;
extern const char *const tt_cause_names[];

static inline bool tt_cause_is_of_hit_test(TtCauseCode code) {
    return code >= TT_CAUSE_HIDDEN && code <= TT_CAUSE_TAKEN_BY_SUBVIEW;
}

/* Tells apart the causes of one code, where the trace has no reason for it. */
typedef enum {
    TT_DETAIL_NONE,
    TT_DETAIL_NEXT_IN_LINE,      /* it did not take the touch, and would once others are mended */
    TT_DETAIL_POINT_INSIDE_RULE, /* override */
    TT_DETAIL_HIT_TEST_RULE,     /* override; `other` is its answer */
    TT_DETAIL_SCROLLED_AWAY,     /* outside-ancestor */
    TT_DETAIL_NEVER_LIFTED,      /* gesture-mismatch */
    TT_DETAIL_CHAIN_SKIPS,       /* consumed; `other` is the next responder */
    TT_DETAIL_EVENT_NOT_SENT,    /* no-handler */
    /* The rest are for `unknown`. */
    TT_DETAIL_SWIFTUI,
    TT_DETAIL_FRAME_UNKNOWN,
    TT_DETAIL_NO_LIST,
    TT_DETAIL_NIL_TARGET,
    TT_DETAIL_NO_TOUCH,
    TT_DETAIL_UNEXPLAINED,
} TtDetail;

typedef struct {
    TtCauseCode code;
    char *culprit;
    char *message; /* one translated sentence of plain text, as are all below */
    TtDetail detail;
    /* The reason, the figures and the other party. Its strings belong to the outcome's trace. */
    TtEntry evidence;
} TtCause;

typedef struct {
    char *target;
    bool guessed;
    TtReached reached;
    guint touch;            /* the one that the causes explain */
    char *title;            /* whether the touch reached the target */
    char *headline;         /* the title, and that the target is a guess if it is */
    GArray *causes;         /* of TtCause */
    GPtrArray *assumptions; /* of sentences */
    char *advice;           /* what to check in code when the layout is not at fault, or NULL */
} TtVerdict;

/* A run, and the verdict on it. */
typedef struct {
    TtTrace *trace;
    TtVerdict *verdict; /* NULL if there is no target */
} TtOutcome;

typedef enum {
    TT_JUDGE_NONE = 0,
    TT_JUDGE_GUESS_TARGET = 1 << 0, /* with no target, guess it from what is drawn there */
} TtJudgeFlags;

/* Plays the steps and judges them; `target` may be NULL. Leaves the layout as it was. */
TtOutcome *tt_judge(TtLayout *layout, const GArray *steps, const char *target, TtJudgeFlags flags,
                    GError **error);
void tt_outcome_free(TtOutcome *outcome);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TtOutcome, tt_outcome_free)
