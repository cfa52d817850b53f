/* One screen and the scenarios tried on it. Not thread-safe: give a worker a copy. */
#pragma once

#include "model/error.h"
#include "model/scenario.h"
#include "model/view.h"

typedef struct TtLayoutIndex TtLayoutIndex;

typedef struct {
    TtObject object;
    GPtrArray *windows;   /* of TtView, in the file's order */
    GPtrArray *scenarios; /* of TtScenario */
    TtApplication application;
    TtResponder app_delegate;
    TtResponder scene;
    TtTuning tuning;
    guint n_views;
    guint64 revision; /* grows with every edit, for caches */
    TtLayoutIndex *index;
} TtLayout;

/* With no windows. */
TtLayout *tt_layout_new(void);
TtLayout *tt_layout_copy(const TtLayout *layout);
void tt_layout_free(TtLayout *layout);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(TtLayout, tt_layout_free)

/*
 * For readers: appends a window with its tree, or a scenario, and takes it over even on failure.
 * Every view, controller and recognizer needs an id by now. Checks ids and limits; call
 * tt_layout_check_object() once all that can be referred to is in.
 */
bool tt_layout_add(TtLayout *layout, TtObject *object, GError **error);

/* Each gives NULL for a NULL or unknown id. Built-in recognizers are found too. */
TtObject *tt_layout_find(const TtLayout *layout, const char *id);
TtView *tt_layout_find_view(const TtLayout *layout, const char *id);
TtRecognizer *tt_layout_find_recognizer(const TtLayout *layout, const char *id);
TtScenario *tt_layout_find_scenario_named(const TtLayout *layout, const char *name);
/* The first with these very steps, and unless it is NULL, this target. */
TtScenario *tt_layout_find_scenario_playing(const TtLayout *layout, const GArray *steps,
                                            const char *target);
/* The id that `typed` is most likely a slip for, or NULL. */
const char *tt_layout_suggest_id(const TtLayout *layout, const char *typed);

/* Every window's tree, as tt_object_walk() does. */
void tt_layout_walk(const TtLayout *layout, TtObjectFunc func, gpointer data);
/* Its place among its siblings: subviews, windows, a view's recognizers, or scenarios. */
guint tt_layout_get_position(const TtLayout *layout, const TtObject *object);
/* By level, and among equals in the file's order. */
GPtrArray *tt_layout_dup_windows_back_to_front(const TtLayout *layout);
/* The box around all windows. */
TtRect tt_layout_get_screen(const TtLayout *layout);

/* Whether `id` is well-formed and not reserved, whatever the layout holds. */
bool tt_id_check(const char *id, GError **error);
/* `stem`, or `stem` with a number, whichever is free first. */
char *tt_layout_dup_free_id(const TtLayout *layout, const char *stem);

/* Checks range and form, and that each id names what it should. */
bool tt_layout_check_value(const TtLayout *layout, const TtObject *owner, TtProp prop,
                           TtValue value, GError **error);
/* The same for each of its properties; `culprit`, if not NULL, gets the one that failed. */
bool tt_layout_check_object(const TtLayout *layout, const TtObject *object, TtProp *culprit,
                            GError **error);

typedef enum {
    TT_CHANGE_SET,
    TT_CHANGE_INSERTED,
    TT_CHANGE_REMOVED,
    TT_CHANGE_MOVED,
    TT_CHANGE_RENAMED,
} TtChangeKind;

/* Reported just after each step of an edit. The pointers last only for the call. */
typedef struct {
    TtChangeKind kind;
    const TtObject *object;
    TtProp prop;              /* set */
    const TtView *parent;     /* inserted, moved; NULL for windows and scenarios */
    guint index;              /* inserted, moved */
    const TtView *old_parent; /* removed, moved */
    guint old_index;          /* removed, moved */
    const char *old_id;       /* renamed */
} TtChange;

typedef void (*TtChangeFunc)(const TtChange *change, gpointer data);
/* There is one watcher, which copies do not inherit. */
void tt_layout_watch(TtLayout *layout, TtChangeFunc func, gpointer data);
