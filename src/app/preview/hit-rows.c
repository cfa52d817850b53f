/* The Hit Test page: a row for each hitTest call, which also tells of its pointInside. */
#include "explain/trace-words.h"
#include "preview/parts.h"
#include "preview/rows.h"

#include <glib/gi18n-lib.h>

enum {
    ROW_TOUCH,
    ROW_CALL,
};

/* Whether this hitTest call named its own view, or another that it did not ask. */
static bool decides(const TtEntry *entry) {
    return entry->call == TT_CALL_HIT_TEST && !entry->literal && entry->reason != TT_REASON_SUBVIEW;
}

/* The pointInside that the hitTest at `index` called, or NULL. */
static const TtEntry *find_point_inside(const TtRows *rows, int index) {
    if (index < 0 || (guint)index + 1 >= rows->trace->entries->len)
        return NULL;
    const TtEntry *entry = tt_rows_get_entry(rows, index);
    const TtEntry *next = entry + 1;
    bool called = entry->call == TT_CALL_HIT_TEST && next->call == TT_CALL_POINT_INSIDE &&
                  g_str_equal(entry->object, next->object);
    return called ? next : NULL;
}

static void add_touches_up_to(TtRows *rows, int *n_touches, int touch) {
    for (; *n_touches <= touch; ++*n_touches)
        tt_rows_add(rows,
                    (TtRow){.kind = ROW_TOUCH, .heading = true, .entry = -1, .detail = *n_touches});
}

static void read_hit_tests(TtRows *rows, const TtLayout *layout) {
    int n_touches = 0;
    for (int i = 0; i < (int)rows->trace->entries->len; i++) {
        const TtEntry *entry = tt_rows_get_entry(rows, i);
        if (entry->call != TT_CALL_HIT_TEST &&
            (entry->call != TT_CALL_POINT_INSIDE || find_point_inside(rows, i - 1)))
            continue;
        add_touches_up_to(rows, &n_touches, MIN(entry->touch, (int)rows->trace->touches->len - 1));
        if (entry->touch == 0 && decides(entry))
            rows->key_row = (int)rows->rows->len;
        rows->max_depth = MAX(rows->max_depth, entry->depth);
        tt_rows_add(rows, (TtRow){.kind = ROW_CALL, .id = entry->object, .entry = i});
    }
    add_touches_up_to(rows, &n_touches, (int)rows->trace->touches->len - 1);
}

static void describe_touch(const TtRows *rows, int index, TtRowText *text) {
    const TtTouchRecord *touch = &g_array_index(rows->trace->touches, TtTouchRecord, index);
    g_autofree char *point = tt_point_to_text(touch->point);
    if (rows->trace->touches->len == 1) {
        text->title = g_strdup_printf(_("Touch at %s"), point);
    } else {
        text->title = g_strdup_printf(_("Touch %d at %s"), index + 1, point);
        text->value = tt_seconds_to_text(touch->time);
    }
    if (!touch->view)
        text->detail = g_strdup(_("No window answered, so the touch is dropped."));
    text->tone = TT_TONE_DIM;
}

static void describe_answer(const TtEntry *entry, const TtLayout *layout, TtRowText *text) {
    if (entry->call == TT_CALL_POINT_INSIDE) {
        text->tone = TT_TONE_DIM;
    } else if (entry->literal) {
        text->icon = "window-close-symbolic";
        text->tone = TT_TONE_DIM;
        text->value = g_strdup(entry->reason == TT_REASON_OUTSIDE ? _("outside: nil") : "nil");
    } else if (g_strcmp0(entry->result, entry->object) == 0) {
        text->icon = "object-select-symbolic";
        text->tone = TT_TONE_GOOD;
        text->value = g_strdup(C_("hitTest's answer", "hit"));
    } else {
        g_autofree char *name = tt_words_short_name(layout, entry->result);
        text->icon = "pan-down-symbolic";
        text->tone = decides(entry) ? TT_TONE_ACTIVE : TT_TONE_DIM;
        text->value = g_strconcat("→ ", name, NULL);
    }
}

static char *dup_point_line(const TtEntry *entry, const TtEntry *inside) {
    g_autofree char *point = tt_point_to_text(entry->point);
    if (inside)
        return g_strdup_printf("pointInside %s: %s", point, inside->result);
    return entry->has_point ? g_strdup_printf("hitTest %s", point) : NULL;
}

static void describe_call(const TtRows *rows, int index, const TtLayout *layout, bool in_full,
                          TtRowText *text) {
    const TtEntry *entry = tt_rows_get_entry(rows, index);
    const TtEntry *inside =
        entry->call == TT_CALL_POINT_INSIDE ? entry : find_point_inside(rows, index);
    text->title = tt_words_short_name(layout, entry->object);
    text->depth = entry->depth;
    describe_answer(entry, layout, text);
    tt_row_text_add_line(text, dup_point_line(entry, inside));

    bool inside_is_news = inside && inside != entry && inside->reason != TT_REASON_INSIDE &&
                          inside->reason != TT_REASON_OUTSIDE;
    if (inside_is_news)
        tt_row_text_add_line(text, tt_words_reason(layout, inside));
    /* The rows below show a subview's answer, and the value says "outside". */
    bool said = entry->reason == TT_REASON_SUBVIEW ||
                (entry->reason == TT_REASON_OUTSIDE && (inside_is_news || !in_full));
    if (!said)
        tt_row_text_add_line(text, tt_words_reason(layout, entry));
}

static bool is_culprit(const TtVerdict *verdict, const char *id) {
    TT_FOREACH(const TtCause, cause, verdict ? verdict->causes : NULL) {
        if (tt_cause_is_of_hit_test(cause->code) && g_strcmp0(cause->culprit, id) == 0)
            return true;
    }
    return false;
}

static void describe(const TtRows *rows, const TtRow *row, TtPlayer *player, TtRowText *text) {
    if (row->kind == ROW_TOUCH) {
        describe_touch(rows, row->detail, text);
        return;
    }
    bool blamed = tt_rows_get_entry(rows, row->entry)->touch == 0 &&
                  is_culprit(tt_player_get_verdict(player), row->id);
    describe_call(rows, row->entry, tt_player_get_layout(player), blamed, text);
    if (blamed) {
        text->icon = "dialog-warning-symbolic";
        text->tone = TT_TONE_BAD;
    }
}

const TtRowReader tt_hit_reader = {
    .name = "hit-test",
    .title = N_("Hit Test"),
    .nothing = N_("Only a touch is hit-tested, once the main thread is free."),
    .read = read_hit_tests,
    .describe = describe,
};
