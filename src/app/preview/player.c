#include "preview/player-private.h"

#include "explain/target.h"
#include "preview/parts.h"

#include <glib/gi18n-lib.h>

G_DEFINE_FINAL_TYPE(TtPlayer, tt_player, G_TYPE_OBJECT)

enum {
    RUN_CHANGED,
    PROGRESSED,
    CURSOR_CHANGED,
    TARGET_CHANGED,
    N_SIGNALS,
};
static guint signals[N_SIGNALS];

static void set_string(char **field, const char *value) {
    char *copy = g_strdup(value);
    g_free(*field);
    *field = copy;
}

void tt_player_show_stage(TtPlayer *self) {
    tt_session_set_stage(self->session, self->stage ? tt_stage_get_layout(self->stage) : NULL);
}

/* Runs */

static void stop_recording(TtPlayer *self) {
    g_clear_handle_id(&self->tick_source, g_source_remove);
    g_clear_pointer(&self->recorder, tt_recorder_free);
}

void tt_player_forget_run(TtPlayer *self) {
    stop_recording(self);
    g_clear_pointer(&self->steps, g_array_unref);
    g_clear_pointer(&self->samples, g_array_unref);
    g_clear_pointer(&self->trace, tt_trace_unref);
    g_clear_pointer(&self->scenario, g_free);
    self->cursor = TT_CURSOR_END;
}

/* Takes `outcome` over. */
static void publish(TtPlayer *self, TtOutcome *outcome) {
    tt_player_show_stage(self);
    tt_session_set_outcome(self->session, outcome ? tt_list_copy(TT_ITEM_STEP, self->steps) : NULL,
                           outcome);
    g_signal_emit(self, signals[RUN_CHANGED], 0);
}

static void judge(TtPlayer *self) {
    const TtScenario *saved = tt_layout_find_scenario_playing(tt_stage_get_layout(self->stage),
                                                              self->steps, self->run_target);
    set_string(&self->scenario, saved ? TT_ID(saved) : NULL);
    g_autoptr(GError) error = NULL;
    const char *target = self->samples->len > 0 ? self->run_target : NULL;
    TtOutcome *outcome = tt_stage_judge(self->stage, self->steps, target, &error);
    if (!outcome) {
        tt_session_say(self->session, _("The touch could not be played: %s"), error->message);
        tt_player_forget_run(self);
    } else if (!self->trace) {
        self->trace = tt_trace_ref(outcome->trace);
    }
    self->cursor = TT_CURSOR_END;
    publish(self, outcome);
}

void tt_player_finish_recording(TtPlayer *self) {
    if (!self->recorder)
        return;
    tt_recorder_finish(self->recorder);
    stop_recording(self);
    judge(self);
}

/* Takes `steps` over. */
static void play(TtPlayer *self, GArray *steps) {
    tt_player_forget_run(self);
    self->steps = steps;
    self->samples = tt_steps_dup_all_samples(steps);
    judge(self);
}

/* An edit may have deleted a view that the steps scroll or focus. */
static bool step_still_applies(const TtLayout *layout, const TtStep *step) {
    const TtObject *object = tt_layout_find(layout, step->id);
    if (!object)
        return !step->id;
    TT_FOREACH(const TtAssignment, assignment, step->assignments) {
        if (!tt_layout_check_value(layout, object, assignment->prop, assignment->value, NULL))
            return false;
    }
    return true;
}

void tt_player_replay(TtPlayer *self) {
    if (self->recorder)
        tt_recorder_finish(self->recorder);
    stop_recording(self);
    if (!self->stage || !self->steps)
        return;
    tt_stage_reset(self->stage);
    const TtLayout *layout = tt_stage_get_layout(self->stage);
    /* An edit, such as a fix, may have changed the steps of the scenario that was played. */
    const TtScenario *scenario = tt_as_scenario(tt_layout_find(layout, self->scenario));
    const GArray *last_steps = scenario ? scenario->steps : self->steps;
    GArray *steps = tt_list_new(TT_ITEM_STEP);
    TT_FOREACH(const TtStep, step, last_steps) {
        if (step_still_applies(layout, step))
            tt_list_append_copy(steps, TT_ITEM_STEP, step);
    }
    play(self, steps);
}

/* The stage */

static void drop_missing_targets(TtPlayer *self, const TtLayout *layout) {
    if (!tt_layout_find(layout, self->run_target))
        set_string(&self->run_target, NULL);
    if (!tt_layout_find(layout, self->chosen_target))
        set_string(&self->chosen_target, NULL);
    g_signal_emit(self, signals[TARGET_CHANGED], 0);
}

static void rebuild_stage(TtPlayer *self) {
    const TtLayout *layout = tt_document_get_layout(tt_session_get_document(self->session));
    g_clear_handle_id(&self->restage_source, g_source_remove);
    if (self->recorder)
        tt_recorder_finish(self->recorder);
    stop_recording(self);
    g_autoptr(TtStage) old_stage = g_steal_pointer(&self->stage);
    if (tt_session_get_mode(self->session) == TT_MODE_PREVIEW)
        self->stage = tt_stage_new(layout);
    tt_player_show_stage(self);
    drop_missing_targets(self, layout);
}

static void restage(TtPlayer *self) {
    rebuild_stage(self);
    if (self->stage && self->steps)
        tt_player_replay(self);
    else
        g_signal_emit(self, signals[RUN_CHANGED], 0);
}

static gboolean on_restage_due(gpointer data) {
    TtPlayer *self = data;
    self->restage_source = 0;
    restage(self);
    return G_SOURCE_REMOVE;
}

static void on_edited(TtPlayer *self) {
    /* In Edit the run is not played again, and its outcome may no longer be true. */
    if (!self->stage && tt_session_get_outcome(self->session))
        tt_session_set_outcome(self->session, NULL, NULL);
    if (self->stage && !self->restage_source)
        self->restage_source = g_idle_add_full(G_PRIORITY_HIGH_IDLE, on_restage_due, self, NULL);
}

static void on_changed(TtPlayer *self, const TtChange *change) {
    if (change->kind != TT_CHANGE_RENAMED)
        return;
    if (g_strcmp0(self->chosen_target, change->old_id) == 0)
        set_string(&self->chosen_target, change->object->id);
    if (g_strcmp0(self->run_target, change->old_id) == 0)
        set_string(&self->run_target, change->object->id);
    TT_FOREACH(TtStep, step, self->steps) {
        if (g_strcmp0(step->id, change->old_id) == 0)
            set_string(&step->id, change->object->id);
    }
}

static void on_mode_changed(TtPlayer *self) {
    tt_player_finish_recording(self);
    self->picking = false;
    restage(self);
}

static void on_play_requested(TtPlayer *self, const GArray *steps, const char *target) {
    set_string(&self->run_target, target);
    set_string(&self->chosen_target, NULL);
    tt_player_set_picking(self, false);
    stop_recording(self);
    if (self->restage_source)
        rebuild_stage(self);
    if (!self->stage)
        return;
    tt_stage_reset(self->stage);
    play(self, tt_list_copy(TT_ITEM_STEP, steps));
}

GArray *tt_player_carry_over(TtPlayer *self) {
    tt_player_finish_recording(self);
    if (self->restage_source)
        restage(self);
    tt_player_set_cursor(self, TT_CURSOR_END);
    return tt_stage_carry_over(self->stage, self->steps);
}

void tt_player_touch_selection(TtPlayer *self) {
    g_autofree char *id = g_strdup(tt_player_get_selected_target(self));
    if (!self->stage || !id)
        return;
    GArray *steps = tt_player_carry_over(self);
    const TtLayout *layout = tt_stage_get_layout(self->stage);
    const TtObject *target = tt_layout_find(layout, id);
    if (target) {
        g_autoptr(GArray) touch =
            tt_target_dup_steps(layout, target, tt_target_get_point(layout, target));
        TT_FOREACH(const TtStep, step, touch)
            tt_list_append_copy(steps, TT_ITEM_STEP, step);
    }
    set_string(&self->run_target, target ? id : NULL);
    set_string(&self->chosen_target, NULL);
    tt_player_set_picking(self, false);
    play(self, steps);
}

void tt_player_reset(TtPlayer *self) {
    tt_player_forget_run(self);
    set_string(&self->chosen_target, NULL);
    self->picking = false;
    rebuild_stage(self);
    publish(self, NULL);
}

void tt_player_apply_fix(TtPlayer *self, const TtFix *fix) {
    const TtVerdict *verdict = tt_player_get_verdict(self);
    /* The fix may change what is drawn at the point, and with it the guess. */
    if (verdict)
        set_string(&self->run_target, verdict->target);
    tt_session_edit(self->session, tt_edit_copy(fix->edit), _("Apply Fix"));
}

/* The target */

void tt_player_choose_target(TtPlayer *self, const char *id) {
    set_string(&self->chosen_target, id);
    set_string(&self->run_target, self->chosen_target);
    self->picking = false;
    g_signal_emit(self, signals[TARGET_CHANGED], 0);
    if (self->recorder)
        tt_player_finish_recording(self);
    else if (self->stage && self->steps)
        judge(self);
}

const char *tt_player_get_chosen_target(TtPlayer *self) {
    return self->chosen_target;
}

void tt_player_set_picking(TtPlayer *self, bool picking) {
    /* Or the view that is selected already could not be picked in the outline. */
    if (picking && !self->picking)
        tt_session_select(self->session, NULL);
    self->picking = picking;
    g_signal_emit(self, signals[TARGET_CHANGED], 0);
}

bool tt_player_is_picking(TtPlayer *self) {
    return self->picking;
}

const char *tt_player_get_selected_target(TtPlayer *self) {
    const GPtrArray *selection = tt_session_get_selection(self->session);
    if (selection->len == 0)
        return NULL;
    const TtObject *object = tt_layout_find(tt_player_get_layout(self), selection->pdata[0]);
    const TtView *view = object ? tt_object_get_view(object) : NULL;
    if (!view)
        return NULL;
    return tt_as_recognizer(object) ? object->id : TT_ID(view);
}

static void on_selection_changed(TtPlayer *self) {
    if (self->picking && tt_player_get_selected_target(self))
        tt_player_choose_target(self, tt_player_get_selected_target(self));
}

/* The cursor */

TtCursor tt_player_get_cursor(TtPlayer *self) {
    return self->cursor;
}

void tt_player_set_cursor(TtPlayer *self, TtCursor cursor) {
    bool moved = cursor.time != self->cursor.time;
    if (!self->stage || !self->trace || self->recorder ||
        (!moved && cursor.entry == self->cursor.entry))
        return;
    self->cursor = cursor;
    if (moved) {
        tt_stage_seek(self->stage, self->steps, cursor.time);
        tt_player_show_stage(self);
    }
    g_signal_emit(self, signals[CURSOR_CHANGED], 0);
}

const TtEntry *tt_player_get_entry(TtPlayer *self) {
    if (!tt_player_get_trace(self) || self->cursor.entry < 0)
        return NULL;
    return &g_array_index(self->trace->entries, TtEntry, self->cursor.entry);
}

/* What there is to show */

TtSession *tt_player_get_session(TtPlayer *self) {
    return self->session;
}

const TtLayout *tt_player_get_layout(TtPlayer *self) {
    return tt_session_get_shown_layout(self->session);
}

bool tt_player_is_live(TtPlayer *self) {
    return self->recorder != NULL;
}

const TtTrace *tt_player_get_trace(TtPlayer *self) {
    return self->stage ? self->trace : NULL;
}

const GArray *tt_player_get_steps(TtPlayer *self) {
    return self->stage ? self->steps : NULL;
}

const GArray *tt_player_get_samples(TtPlayer *self) {
    return self->stage ? self->samples : NULL;
}

const char *tt_player_get_scenario(TtPlayer *self) {
    return self->scenario;
}

const TtVerdict *tt_player_get_verdict(TtPlayer *self) {
    const TtOutcome *outcome = tt_session_get_outcome(self->session);
    return outcome && tt_player_get_trace(self) && !self->recorder ? outcome->verdict : NULL;
}

/* The object */

static void tt_player_dispose(GObject *object) {
    TtPlayer *self = TT_PLAYER(object);
    g_clear_handle_id(&self->restage_source, g_source_remove);
    tt_player_forget_run(self);
    if (self->stage)
        tt_session_set_stage(self->session, NULL);
    g_clear_pointer(&self->stage, tt_stage_free);
    g_clear_pointer(&self->chosen_target, g_free);
    g_clear_pointer(&self->run_target, g_free);
    g_clear_object(&self->session);
    G_OBJECT_CLASS(tt_player_parent_class)->dispose(object);
}

static void tt_player_class_init(TtPlayerClass *klass) {
    static const char *const names[] = {"run-changed", "progressed", "cursor-changed",
                                        "target-changed"};
    G_OBJECT_CLASS(klass)->dispose = tt_player_dispose;
    for (guint i = 0; i < N_SIGNALS; i++)
        signals[i] = g_signal_new(names[i], TT_TYPE_PLAYER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 0);
}

static void tt_player_init(TtPlayer *self) {
    self->cursor = TT_CURSOR_END;
}

TtPlayer *tt_player_new(TtSession *session) {
    TtPlayer *self = g_object_new(TT_TYPE_PLAYER, NULL);
    TtDocument *document = tt_session_get_document(session);
    self->session = g_object_ref(session);
    tt_follow(session, "mode-changed", G_CALLBACK(on_mode_changed), self);
    tt_follow(session, "selection-changed", G_CALLBACK(on_selection_changed), self);
    tt_follow(session, "play-requested", G_CALLBACK(on_play_requested), self);
    tt_follow(document, "changed", G_CALLBACK(on_changed), self);
    tt_follow(document, "edited", G_CALLBACK(on_edited), self);
    tt_follow(document, "replaced", G_CALLBACK(tt_player_reset), self);
    rebuild_stage(self);
    return self;
}
