#include "explain/trace-words.h"

#include <string.h>

static void add_view(TtView *window, const char *id, const char *class_name, const char *text) {
    TtView *view = tt_view_new(id, class_name, NULL);
    view->text = g_strdup(text);
    tt_view_attach(window, TT_OBJECT(view), -1);
}

static TtLayout *new_layout(void) {
    TtLayout *layout = tt_layout_new();
    TtView *window = tt_view_new("window", "UIWindow", NULL);
    add_view(window, "save", "UIButton", "Save");
    add_view(window, "tap-to-pay", "UIButton", "Pay");
    add_view(window, "Zdz-1y-xnN", "UIButton", " Sign\n\tin {other} ");
    add_view(window, "in3-iK-CuK", "UITableView", NULL);
    add_view(window, "0x7f8a", "UILabel",
             "一二三四五六七八九十一二三四五六七八九十一二三四五六七八九十一二三四");
    add_view(window, "0x10", "UIButton", "Go");
    add_view(tt_view_get_subview(window, tt_view_count_subviews(window) - 1), "0x20", "UILabel",
             "Go");
    add_view(window, "view2", NULL, NULL);
    add_view(window, "label2", "UILabel", "Total");
    tt_view_attach(window, TT_OBJECT(tt_recognizer_new("zoom", TT_GESTURE_PINCH)), -1);
    g_assert_true(tt_layout_add(layout, TT_OBJECT(window), NULL));
    return layout;
}

static void assert_words(char *words, const char *expected) {
    g_assert_cmpstr(words, ==, expected);
    g_free(words);
}

static void test_names(void) {
    g_autoptr(TtLayout) layout = new_layout();
    assert_words(tt_words_name(layout, "save"), "save");
    assert_words(tt_words_name(layout, "tap-to-pay"), "tap-to-pay");
    assert_words(tt_words_name(layout, "Zdz-1y-xnN"), "“Sign in {other}” (Zdz-1y-xnN)");
    assert_words(tt_words_name(layout, "in3-iK-CuK"), "UITableView (in3-iK-CuK)");
    assert_words(tt_words_name(layout, "0x7f8a"),
                 "“一二三四五六七八九十一二三四五六七八九十一二三四五六七八九十一二…” (0x7f8a)");
    assert_words(tt_words_name(layout, "view2"), "view2");
    assert_words(tt_words_name(layout, "label2"), "“Total” (label2)");
    assert_words(tt_words_name(layout, "File's Owner"), "File's Owner");
    assert_words(tt_words_name(layout, NULL), "nil");
    assert_words(tt_words_short_name(layout, "label2"), "Total");
    assert_words(tt_words_short_name(layout, "0x10"), "Go");
    assert_words(tt_words_short_name(layout, "0x20"), "UILabel (Go)");
    assert_words(tt_words_short_name(layout, "save"), "save");
    assert_words(tt_words_short_name(layout, "in3-iK-CuK"), "UITableView (in3-iK-CuK)");
}

static void assert_new_and_filled(GHashTable *seen, char *words) {
    g_assert_nonnull(words);
    g_assert_cmpstr(words, !=, "");
    g_assert_null(strchr(words, '{'));
    g_assert_null(strstr(words, "  "));
    g_assert_true(g_hash_table_add(seen, words));
}

static void test_every_reason_has_its_own_words(void) {
    g_autoptr(TtLayout) layout = new_layout();
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    TtEntry entry = {.call = TT_CALL_STATE, .object = "window", .other = "save"};
    g_assert_null(tt_words_reason(layout, &entry));
    for (entry.reason = TT_REASON_NONE + 1; entry.reason < TT_N_REASONS; entry.reason++)
        assert_new_and_filled(seen, tt_words_reason(layout, &entry));
}

static void test_every_call_has_its_own_words(void) {
    g_autoptr(TtLayout) layout = new_layout();
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    TtEntry entry = {.object = "window", .other = "save", .result = "result"};
    for (entry.call = 0; entry.call < TT_N_CALLS; entry.call++)
        assert_new_and_filled(seen, tt_words_entry(layout, &entry));
}

static void test_reasons(void) {
    static const struct {
        TtEntry entry;
        const char *words;
    } rows[] = {
        {{.reason = TT_REASON_MOVED_TOO_FAR, .measured = 52.5, .limit = 45},
         "the finger moved 52.5 pt; it allows 45"},
        {{.reason = TT_REASON_TOO_FEW_TAPS, .measured = 1, .limit = 2}, "it got 1 tap; it needs 2"},
        {{.reason = TT_REASON_TOO_FEW_TAPS, .measured = 2, .limit = 3},
         "it got 2 taps; it needs 3"},
        {{.reason = TT_REASON_MOVED_TOO_LITTLE, .object = "zoom", .measured = 3, .limit = 8},
         "the fingers’ distance changed by 3 pt; it needs over 8"},
        {{.reason = TT_REASON_CANNOT_SCROLL, .direction = TT_DIRECTION_UP},
         "the drag ran up, and it cannot scroll that way"},
        {{.reason = TT_REASON_REMOVED, .other = "Zdz-1y-xnN"},
         "“Sign in {other}” (Zdz-1y-xnN) left the screen"},
        {{.call = TT_CALL_POINT_INSIDE, .reason = TT_REASON_HIT_INSETS, .result = "false"},
         "the point is in its bounds, but its hit insets leave it out"},
        {{.call = TT_CALL_SHOULD_BEGIN, .rule_index = 2}, "rule 2 of its delegate answered"},
        {{.call = TT_CALL_CAN_PREVENT, .rule_index = 1}, "rule 1 of its override answered"},
        {{.call = TT_CALL_SHOULD_BEGIN}, "no rule matched, so UIKit’s own answer stands"},
        {{.call = TT_CALL_VIEW_SHOULD_BEGIN, .result = "true", .literal = true}, NULL},
    };
    g_autoptr(TtLayout) layout = new_layout();
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++)
        assert_words(tt_words_reason(layout, &rows[i].entry), rows[i].words);
}

static void test_entries(void) {
    static const struct {
        TtEntry entry;
        const char *words;
    } rows[] = {
        {{.call = TT_CALL_HIT_TEST, .result = "null", .literal = true}, "hitTest: nil"},
        {{.call = TT_CALL_HIT_TEST, .result = "label2"}, "hitTest: “Total” (label2)"},
        {{.call = TT_CALL_POINT_INSIDE, .result = "false", .literal = true}, "pointInside: false"},
        {{.call = TT_CALL_TOUCHES_BEGAN, .result = "forwarded"}, "touchesBegan: passed on"},
        {{.call = TT_CALL_TOUCHES_ENDED, .by_recognizer = true}, "touchesEnded"},
        {{.call = TT_CALL_CONTROL_EVENT, .control_event = TT_CONTROL_TOUCH_DOWN}, "touchDown"},
        {{.call = TT_CALL_SHOULD_RECEIVE_TOUCH, .other = "save", .result = "false"},
         "shouldReceiveTouch for save: false"},
        {{.call = TT_NOTE_RELEASED, .other = "zoom", .measured = 0.35},
         "is released by zoom after 0.35 s"},
    };
    g_autoptr(TtLayout) layout = new_layout();
    for (guint i = 0; i < G_N_ELEMENTS(rows); i++)
        assert_words(tt_words_entry(layout, &rows[i].entry), rows[i].words);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/words/names", test_names);
    g_test_add_func("/words/every-reason", test_every_reason_has_its_own_words);
    g_test_add_func("/words/every-call", test_every_call_has_its_own_words);
    g_test_add_func("/words/reasons", test_reasons);
    g_test_add_func("/words/entries", test_entries);
    return g_test_run();
}
