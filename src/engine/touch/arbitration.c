/* Who waits for whom (G8, S6), and who shuts out whom (G6, G7). */
#include "touch/waits.h"

bool tt_track_requires(const TtTrack *track, const TtTrack *other) {
    return tt_list_has_string(track->recognizer->requires_failure_of, TT_ID(other->recognizer)) ||
           (track->required->len && g_ptr_array_find(track->required, other->recognizer, NULL));
}

static bool waits_for_back_swipe(const TtRecognizer *pan, const TtRecognizer *pop) {
    return pan->builtin == TT_BUILTIN_PAN && pop->builtin == TT_BUILTIN_POP &&
           !pop->delegate.present && tt_view_is_inside(pan->view, pop->view);
}

static void ask_requirement(TtSim *sim, TtTrack *track, const TtTrack *other) {
    if (waits_for_back_swipe(track->recognizer, other->recognizer) ||
        tt_track_ask_delegate(sim, track, TT_DELEGATE_SHOULD_REQUIRE_FAILURE_OF, other, false) ||
        tt_track_ask_delegate(sim, other, TT_DELEGATE_SHOULD_BE_REQUIRED_TO_FAIL_BY, track, false))
        g_ptr_array_add(track->required, other->recognizer);
}

/* A scroll view's delay never succeeds, so making it wait would mean nothing. */
static bool can_wait(const TtTrack *track) {
    return tt_track_is_undecided(track) && track->recognizer->builtin != TT_BUILTIN_DELAY;
}

static bool is_newcomer(const TtTrack *track) {
    return track->newcomer;
}

static bool has_any(const TtSim *sim, TtTrackTest test) {
    for (guint i = 0; i < sim->tracks->len; i++) {
        if (test(sim->tracks->pdata[i]))
            return true;
    }
    return false;
}

static bool has_delegate(const TtTrack *track) {
    return track->recognizer->delegate.present || track->recognizer->builtin == TT_BUILTIN_POP;
}

void tt_sim_ask_requirements(TtSim *sim) {
    if (!has_any(sim, is_newcomer))
        return;
    g_autoptr(GPtrArray) with_delegates = g_ptr_array_new();
    for (guint i = 0; i < sim->tracks->len; i++) {
        if (has_delegate(sim->tracks->pdata[i]))
            g_ptr_array_add(with_delegates, sim->tracks->pdata[i]);
    }
    for (guint i = 0; i < sim->tracks->len && !sim->trace->overflowed; i++) {
        TtTrack *track = sim->tracks->pdata[i];
        const GPtrArray *others = has_delegate(track) ? sim->tracks : with_delegates;
        for (guint j = 0; j < others->len && can_wait(track); j++) {
            const TtTrack *other = others->pdata[j];
            if (other != track && (track->newcomer || other->newcomer) &&
                !tt_track_is_finished(other))
                ask_requirement(sim, track, other);
        }
    }
}

static bool has_succeeded(const TtTrack *track) {
    return track->has_won && track->state != TT_STATE_FAILED && track->state != TT_STATE_CANCELLED;
}

static bool are_related(const TtTrack *a, const TtTrack *b) {
    const TtTrack *deeper = a->depth > b->depth ? a : b, *other = deeper == a ? b : a;
    return tt_view_is_inside(deeper->recognizer->view, other->recognizer->view);
}

static bool ask_subclass(TtSim *sim, TtCall call, const TtTrack *track, const TtTrack *other,
                         bool otherwise) {
    const TtRecognizer *recognizer = track->recognizer;
    return tt_sim_ask(sim, (TtAsk){call, recognizer,
                                   call == TT_CALL_CAN_PREVENT ? recognizer->can_prevent
                                                               : recognizer->can_be_prevented_by,
                                   tt_track_get_first_touch(track), other->recognizer, track->drag,
                                   otherwise});
}

static bool prevents(TtSim *sim, const TtTrack *winner, const TtTrack *rival) {
    const TtRecognizer *first = winner->recognizer, *second = rival->recognizer;
    const bool needs_more_taps = first->type == TT_GESTURE_TAP && second->type == TT_GESTURE_TAP &&
                                 second->number_of_taps_required > first->number_of_taps_required;
    return are_related(winner, rival) && !tt_track_requires(winner, rival) &&
           ask_subclass(sim, TT_CALL_CAN_PREVENT, winner, rival, !needs_more_taps) &&
           ask_subclass(sim, TT_CALL_CAN_BE_PREVENTED_BY, rival, winner, true) &&
           !tt_track_ask_delegate(sim, winner, TT_DELEGATE_SHOULD_RECOGNIZE_SIMULTANEOUSLY, rival,
                                  false) &&
           !tt_track_ask_delegate(sim, rival, TT_DELEGATE_SHOULD_RECOGNIZE_SIMULTANEOUSLY, winner,
                                  false);
}

static void shut_out(TtSim *sim, const TtTrack *winner, bool only_newcomers) {
    for (guint i = 0; i < sim->tracks->len && !sim->trace->overflowed; i++) {
        TtTrack *rival = sim->tracks->pdata[i];
        if (rival == winner || !tt_track_is_undecided(rival) ||
            (only_newcomers && !rival->newcomer))
            continue;
        const char *by = TT_ID(winner->recognizer);
        if (tt_track_requires(rival, winner))
            tt_track_fail(sim, rival,
                          (TtEntry){.reason = TT_REASON_REQUIRED_SUCCEEDED, .other = by});
        else if (prevents(sim, winner, rival))
            tt_track_fail(sim, rival, (TtEntry){.reason = TT_REASON_PREVENTED, .other = by});
    }
}

static void win(TtSim *sim, TtTrack *track) {
    if (track->waits_for)
        tt_sim_log(sim, track->recognizer, tt_track_get_first_touch(track),
                   (TtEntry){.call = TT_NOTE_FREED,
                             .other = TT_ID(track->waits_for),
                             .measured = tt_time_round(sim->now - track->waiting_since)});
    track->has_won = true;
    shut_out(sim, track, false);
}

static bool is_contender(const TtTrack *track) {
    return track->claims && !track->has_won;
}

/* Settles the first contender that waits for nobody; false if there is none. */
static bool settle_one(TtSim *sim, const TtWaits *waits) {
    for (guint i = 0; i < sim->tracks->len; i++) {
        TtTrack *track = sim->tracks->pdata[i];
        if (!is_contender(track))
            continue;
        const TtTrack *succeeded = tt_waits_find(waits, i, has_succeeded);
        if (succeeded)
            tt_track_fail(sim, track,
                          (TtEntry){.reason = TT_REASON_REQUIRED_SUCCEEDED,
                                    .other = TT_ID(succeeded->recognizer)});
        else if (!tt_waits_find(waits, i, tt_track_is_undecided))
            win(sim, track);
        else
            continue;
        return true;
    }
    return false;
}

/* Nobody knows what UIKit does. Failing the whole cycle at once favours none, and ends the run. */
static bool break_cycles(TtSim *sim, const TtWaits *waits) {
    g_autofree const TtTrack **nexts = tt_waits_dup_cycles(waits, is_contender);
    bool found = false;
    for (guint i = 0; i < sim->tracks->len; i++) {
        if (!nexts[i])
            continue;
        tt_track_fail(sim, sim->tracks->pdata[i],
                      (TtEntry){.reason = TT_REASON_CYCLE, .other = TT_ID(nexts[i]->recognizer)});
        found = true;
    }
    return found;
}

static void note_wait(TtSim *sim, TtTrack *track, const TtTrack *awaited) {
    if (!awaited || awaited->recognizer == track->waits_for)
        return;
    if (!track->waits_for)
        track->waiting_since = sim->now;
    track->waits_for = awaited->recognizer;
    tt_sim_log(sim, track->recognizer, tt_track_get_first_touch(track),
               (TtEntry){.call = TT_NOTE_WAITS, .other = TT_ID(awaited->recognizer)});
}

void tt_sim_arbitrate(TtSim *sim) {
    /* One that is under way recognized first, so it also beats those that join later. */
    for (guint i = 0; i < sim->tracks->len; i++) {
        if (tt_track_is_under_way(sim->tracks->pdata[i]))
            shut_out(sim, sim->tracks->pdata[i], true);
    }
    if (!has_any(sim, is_contender))
        return;
    g_autoptr(TtWaits) waits = tt_waits_new(sim->tracks);
    while (settle_one(sim, waits) || break_cycles(sim, waits)) {
    }
    for (guint i = 0; i < sim->tracks->len; i++) {
        if (is_contender(sim->tracks->pdata[i]))
            note_wait(sim, sim->tracks->pdata[i], tt_waits_find(waits, i, tt_track_is_undecided));
    }
}
