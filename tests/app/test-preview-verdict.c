/* The verdict and its fixes, the hit test, the chain and the menu of events, in the real window. */
#include "canvas/canvas.h"
#include "driver-preview.h"
#include "preview/fix-card.h"
#include "preview/row-view.h"
#include "scratch.h"

#define TAB_BAR                                                                                    \
    "{'taptrace': 1, 'note': 'Tap the <top> of the plus & see.', 'windows': ["                     \
    " {'id': 'window', 'frame': [0, 0, 390, 844], 'subviews': ["                                   \
    "  {'id': 'content', 'frame': [0, 0, 390, 844], 'backgroundColor': '#ffffff',"                 \
    "   'controller': {'id': 'home', 'handles': ['motion']}, 'subviews': ["                        \
    "    {'id': 'banner', 'frame': [20, 100, 350, 100], 'backgroundColor': '#99c1f1'},"            \
    "    {'id': 'field', 'class': 'UITextField', 'frame': [20, 300, 350, 44]}]},"                  \
    "  {'id': 'bar', 'frame': [0, 761, 390, 83], 'backgroundColor': '#eeeeee', 'subviews': ["      \
    "    {'id': 'plus', 'class': 'UIButton', 'text': '+', 'frame': [163, -30, 64, 64],"            \
    "     'actions': [{'event': 'touchUpInside', 'action': 'add:', 'external': 'Owner'}]}]}]}]}"

static const TtVerdict *get_verdict(Driver *driver) {
    const TtOutcome *outcome = tt_session_get_outcome(driver->session);
    return outcome ? outcome->verdict : NULL;
}

static void wait_for_verdict(Driver *driver, const char *target, TtReached reached) {
    DRIVER_WAIT(get_verdict(driver) && get_verdict(driver)->reached == reached &&
                g_str_equal(get_verdict(driver)->target, target));
    driver_wait_for_text(driver_find(driver->root, "verdict"), get_verdict(driver)->title);
}

static void on_clipboard_read(GObject *clipboard, GAsyncResult *result, gpointer text) {
    *(char **)text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
}

static void assert_clipboard_has(Driver *driver, const char *part) {
    g_autofree char *text = NULL;
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(driver->root), NULL, on_clipboard_read,
                                  &text);
    DRIVER_WAIT(text);
    g_assert_nonnull(strstr(text, part));
}

static void test_missed_tap_is_fixed(Driver *driver) {
    g_autofree char *json = g_strdelimit(g_strdup(TAB_BAR), "'", '"');
    scratch_open(driver, scratch_file("tab-bar.json", json));
    driver_key("ctrl+r");
    GtkWidget *panel = preview_get_panel(driver);
    driver_wait_for_text(panel, "Tap the <top> of the plus & see.");
    driver_screenshot("preview-empty");
    preview_tap(driver, 195, 745);
    wait_for_verdict(driver, "plus", TT_REACHED_NO);
    const TtCause *cause = &g_array_index(get_verdict(driver)->causes, TtCause, 0);
    g_assert_cmpint(cause->code, ==, TT_CAUSE_OUTSIDE_ANCESTOR);
    driver_wait_for_text(panel, "Guessed: plus");
    preview_wait_for_row(driver, "bar", "the point is outside its hit area");
    preview_wait_for_row(driver, "content", "hit");
    preview_assert_replays(driver);
    driver_click_text(panel, cause->message);
    g_assert_true(tt_session_is_selected(driver->session, "bar"));

    GtkWidget *fix = driver_find_type(panel, TT_TYPE_FIX_CARD);
    driver_screenshot("preview-missed");
    driver_choose(driver_find_text(fix, "Copy the Code"), "Copy as Swift");
    assert_clipboard_has(driver, "override func");
    driver_choose(driver_find_text(fix, "Copy the Code"), "Copy as Objective-C");
    assert_clipboard_has(driver, "withEvent:");
    driver_click_text(fix, "Show the Code");
    driver_wait_for_text(fix, "override func");
    driver_screenshot("preview-code");
    driver_key("Escape");
    DRIVER_WAIT(!driver_shows(fix, "override func"));

    driver_click_text(fix, "Apply");
    wait_for_verdict(driver, "plus", TT_REACHED_YES);
    preview_wait_for_row(driver, "plus", "hit");
    g_assert_false(driver_shows(panel, "Apply"));
    driver_screenshot("preview-fixed");
    driver_key("ctrl+z");
    wait_for_verdict(driver, "plus", TT_REACHED_NO);
}

static void test_fix_warns_of_what_it_breaks(Driver *driver) {
    preview_open(driver,
                 "{'taptrace': 1, 'windows': [{'id': 'window', 'frame': [0, 0, 390, 844],"
                 " 'subviews': ["
                 "  {'id': 'buy', 'class': 'UIButton', 'text': 'Buy', 'frame': [20, 100, 200, 60]},"
                 "  {'id': 'drawer', 'frame': [0, 0, 390, 844], 'subviews': [{'id': '<b>&amp',"
                 "   'class': 'UIButton', 'text': 'Close', 'frame': [20, 700, 200, 60]}]}]}]}");
    preview_tap(driver, 100, 130);
    wait_for_verdict(driver, "buy", TT_REACHED_NO);
    GtkWidget *panel = preview_get_panel(driver);
    driver_wait_for_text(panel, "This breaks <b>&amp.");
    g_assert_false(driver_shows(driver_find_type(panel, TT_TYPE_FIX_CARD), "This breaks"));
}

static void test_i_meant_this_view(Driver *driver) {
    preview_open(driver, TAB_BAR);
    GtkWidget *panel = preview_get_panel(driver);
    preview_tap(driver, 195, 600);
    driver_wait_for_text(panel, "The touch went to content.");

    driver_click_text(panel, "I Meant This View…");
    driver_wait_for_text(panel, "Click it on the canvas or in the outline.");
    preview_tap(driver, 195, 780);
    wait_for_verdict(driver, "plus", TT_REACHED_NO);
    driver_wait_for_text(panel, "Target: plus");
    g_assert_cmpstr(tt_trace_get_first_touch(tt_session_get_outcome(driver->session)->trace)->view,
                    ==, "content");

    /* It stays the target, where the guess would be the field. */
    preview_tap(driver, 195, 320);
    wait_for_verdict(driver, "plus", TT_REACHED_NO);
    driver_click_text(panel, "Guess the Target Again");
    wait_for_verdict(driver, "field", TT_REACHED_YES);

    driver_click_text(panel, "I Meant This View…");
    driver_click_text(driver_find(driver->root, "outline"), "banner");
    wait_for_verdict(driver, "banner", TT_REACHED_NO);
}

static void assert_stepped_to(Driver *driver, const char *id) {
    const TtEntry *entry = tt_player_get_entry(preview_get_player(driver));
    g_assert_nonnull(entry);
    g_assert_cmpstr(entry->object, ==, id);
    g_assert_true(tt_session_is_selected(driver->session, id));
}

/* Whether the canvas is drawn with a reddish tint at this point of the screen. */
static bool is_tinted_red(Driver *driver, double x, double y) {
    GtkWidget *canvas = driver_find_type(driver->root, TT_TYPE_CANVAS);
    TtPoint point = tt_transform_point(tt_canvas_get_transform(TT_CANVAS(canvas)), (TtPoint){x, y});
    GtkSnapshot *snapshot = gtk_snapshot_new();
    GTK_WIDGET_GET_CLASS(canvas)->snapshot(canvas, snapshot);
    GskRenderNode *node = gtk_snapshot_free_to_node(snapshot);
    g_autoptr(GdkTexture) texture =
        gsk_renderer_render_texture(gtk_native_get_renderer(gtk_widget_get_native(canvas)), node,
                                    &GRAPHENE_RECT_INIT(round(point.x), round(point.y), 1, 1));
    guint32 argb = 0;
    gdk_texture_download(texture, (guchar *)&argb, sizeof argb);
    gsk_render_node_unref(node);
    return (argb >> 16 & 0xff) > (argb & 0xff) + 4;
}

static bool is_chosen_row(GtkWidget *widget, gconstpointer data) {
    return TT_IS_ROW_VIEW(widget) &&
           (gtk_widget_get_state_flags(gtk_widget_get_parent(widget)) & GTK_STATE_FLAG_SELECTED);
}

static void test_stepping(Driver *driver) {
    preview_open(driver, TAB_BAR);
    GtkWidget *panel = preview_get_panel(driver);
    preview_tap(driver, 195, 745);
    g_assert_true(is_tinted_red(driver, 60, 810));
    g_assert_false(is_tinted_red(driver, 60, 600));
    driver_click_text(panel, "Step Forward");
    assert_stepped_to(driver, "window");
    /* The culprit's mark gives way to the call's. */
    g_assert_false(is_tinted_red(driver, 60, 810));
    driver_click_text(panel, "Step Forward");
    assert_stepped_to(driver, "bar");
    g_assert_true(driver_shows(driver_search(panel, is_chosen_row, NULL), ": false"));
    driver_screenshot("preview-stepping");
    driver_key("ctrl+period");
    assert_stepped_to(driver, "content");
    driver_key("ctrl+comma");
    driver_click_text(panel, "Step Back");
    assert_stepped_to(driver, "window");
    driver_click_text(panel, "Step Back");
    g_assert_null(tt_player_get_entry(preview_get_player(driver)));

    driver_click_text(driver_find(panel, "hit-test"), "field");
    assert_stepped_to(driver, "field");
    driver_key("Down");
    assert_stepped_to(driver, "banner");
    tt_session_select(driver->session, "bar");
    driver_settle();
    g_assert_true(driver_shows(driver_search(panel, is_chosen_row, NULL), "bar"));
}

static void test_chain(Driver *driver) {
    preview_open(driver, TAB_BAR);
    preview_tap(driver, 195, 150);
    GtkWidget *page = preview_show_page(driver, "Chain");
    preview_wait_for_row(driver, "banner", "passed on");
    preview_wait_for_row(driver, "home", "passed on");
    preview_wait_for_row(driver, "appDelegate", "discarded");

    preview_press_at(driver, 195, 780);
    const TtLayout *stage = tt_session_get_shown_layout(driver->session);
    g_assert_true(tt_layout_find_view(stage, "plus")->live.highlighted);
    g_assert_false(driver_get_view(driver, "plus")->live.highlighted);
    driver_wait_for_text(preview_get_panel(driver), "Touching plus…");
    driver_wait_for_text(page, "touchDown");
    preview_lift(driver);
    preview_wait_for_row(driver, "plus", "handled, stops here");
    preview_wait_for_row(driver, "bar", "not reached");
    preview_wait_for_row(driver, "Owner", "performs add:");
    driver_screenshot("preview-chain");
}

static void send_event(Driver *driver, const char *item) {
    driver_choose(driver_find(driver->root, "events"), item);
}

static bool tap_while_blocked(Driver *driver) {
    send_event(driver, "Block the Main Thread for 2 s");
    preview_tap(driver, 195, 780);
    const TtTouchRecord *touch =
        tt_trace_get_first_touch(tt_session_get_outcome(driver->session)->trace);
    return touch->time == 2 && touch->landed_at < 2;
}

static void test_event_menu(Driver *driver) {
    preview_open(driver, TAB_BAR);
    GtkWidget *panel = preview_get_panel(driver);
    tt_session_select(driver->session, "field");
    send_event(driver, "Make the Selection First Responder");
    driver_wait_for_text(panel, "field is now the first responder.");
    g_assert_null(tt_document_get_layout(driver->document)->application.first_responder);

    send_event(driver, "Shake");
    driver_wait_for_text(panel, "home handled motion.");
    preview_wait_for_row(driver, "field", "passed on");
    preview_wait_for_row(driver, "home", "handled, stops here");
    preview_wait_for_row(driver, "window", "not reached");
    preview_assert_replays(driver);
    driver_screenshot("preview-shake");
    send_event(driver, "Remote Control");
    driver_wait_for_text(panel, "Nobody handled remoteControl.");
    send_event(driver, "Memory Warning");
    driver_wait_for_text(panel, "appDelegate handled memoryWarning.");
    send_event(driver, "Resign First Responder");
    driver_wait_for_text(panel, "field handled resignFirstResponder.");

    /* On a very busy machine, the block may be over before the tap. */
    DRIVER_WAIT(tap_while_blocked(driver));
    wait_for_verdict(driver, "plus", TT_REACHED_YES);
    driver_wait_for_text(preview_show_page(driver, "Gestures"), "s for the main thread");
    preview_assert_replays(driver);
}

static void test_keyboard(Driver *driver) {
    preview_open(driver, TAB_BAR);
    tt_session_select(driver->session, "plus");
    driver_key("ctrl+Return");
    wait_for_verdict(driver, "plus", TT_REACHED_YES);
    g_autoptr(TtTrace) first = tt_trace_ref(tt_session_get_outcome(driver->session)->trace);
    driver_key("F5");
    g_assert_true(tt_session_get_outcome(driver->session)->trace != first);
    g_assert_true(tt_trace_equal(tt_session_get_outcome(driver->session)->trace, first));
    tt_session_select(driver->session, "field");
    driver_key("ctrl+t");
    wait_for_verdict(driver, "field", TT_REACHED_NO);
    driver_key("shift+F5");
    driver_wait_for_text(preview_get_panel(driver), "Tap the Screen");
    g_assert_null(tt_session_get_outcome(driver->session));
}

static void note_highlight(TtSession *session, bool *seen) {
    *seen |= tt_layout_find_view(tt_session_get_shown_layout(session), "plus")->live.highlighted;
}

static void test_replay_is_seen(Driver *driver) {
    bool highlighted = false;
    gboolean animations = FALSE;
    preview_open(driver, TAB_BAR);
    preview_tap(driver, 195, 780);
    g_object_get(gtk_settings_get_default(), "gtk-enable-animations", &animations, NULL);
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", TRUE, NULL);
    g_signal_connect(driver->session, "stage-changed", G_CALLBACK(note_highlight), &highlighted);
    driver_click_text(driver->root, "Replay");
    DRIVER_WAIT(highlighted && isinf(tt_player_get_cursor(preview_get_player(driver)).time));
    g_signal_handlers_disconnect_by_data(driver->session, &highlighted);
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", animations, NULL);
}

static void test_search_can_be_stopped(Driver *driver) {
    g_autoptr(GArray) steps = tt_steps_new_tap((TtPoint){195, 745});
    preview_open(driver, TAB_BAR);
    GtkWidget *panel = preview_get_panel(driver);
    tt_session_play(driver->session, steps, "plus");
    /* No click could come before so small a search ends; its answer needs the main loop. */
    g_assert_true(driver_shows(panel, "Trying fixes…"));
    g_signal_emit_by_name(gtk_widget_get_parent(driver_find_text(panel, "Stop")), "clicked");
    driver_settle();
    g_assert_false(driver_shows(panel, "Apply"));
    driver_click_text(panel, "Find Fixes");
    driver_wait_for_text(panel, "Apply");

    /* The window then closes with a search just cancelled and a finger down. */
    tt_session_play(driver->session, steps, "plus");
    tt_player_touch(preview_get_player(driver), 1, TT_PHASE_DOWN, &(TtPoint){10, 10}, 1);
}

static void test_guess_is_said_once(Driver *driver) {
    preview_open(driver, TAB_BAR);
    preview_tap(driver, 195, 745);
    driver_find_text(preview_get_panel(driver), "The touch missed plus.");
    driver_find_text(preview_get_panel(driver), "Guessed: plus");
}

static void test_assumptions_are_named(Driver *driver) {
    preview_open(
        driver,
        "{'taptrace': 1, 'windows': [{'id': 'window', 'frame': [0, 0, 390, 844], 'subviews': ["
        "{'id': 'faint', 'class': 'UIButton', 'alpha': 0.01, 'frame': [0, 0, 390, 100]}]}]}");
    g_autoptr(GArray) steps = tt_steps_new_tap((TtPoint){195, 50});
    tt_session_play(driver->session, steps, "faint");
    driver_wait_for_text(preview_get_panel(driver), "An alpha of exactly");
    driver_find_text(preview_get_panel(driver), "Assumptions");
}

static void test_divider(Driver *driver) {
    preview_open(driver, TAB_BAR);
    preview_tap(driver, 195, 745);
    GtkWidget *panel = preview_get_panel(driver);
    driver_find_type(panel, TT_TYPE_FIX_CARD);
    driver_settle();
    int height = gtk_widget_get_height(driver_find(panel, "hit-test"));
    driver_move_to(driver_find(panel, "divider"), 100, 0);
    driver_press(1);
    driver_move_to(driver_find(panel, "divider"), 100, -100);
    driver_release(1);
    g_assert_cmpfloat_with_epsilon(gtk_widget_get_height(driver_find(panel, "hit-test")),
                                   height + 100, 3);

    gtk_widget_grab_focus(driver_find_type(driver_find(panel, "target"), GTK_TYPE_TOGGLE_BUTTON));
    driver_key("Tab Down");
    DRIVER_WAIT(ABS(gtk_widget_get_height(driver_find(panel, "hit-test")) - height - 60) <= 3);
}

static void test_edits_replay(Driver *driver) {
    driver_load(driver, TAB_BAR);
    g_autoptr(GArray) steps = tt_steps_new_tap((TtPoint){195, 780});
    tt_session_play(driver->session, steps, "plus");
    wait_for_verdict(driver, "plus", TT_REACHED_YES);

    tt_session_set_mode(driver->session, TT_MODE_EDIT);
    tt_session_edit(driver->session, tt_edit_rename("plus", "add"), "Rename");
    tt_session_edit(driver->session,
                    tt_edit_set("bar", TT_PROP_HIDDEN, TT_VALUE(BOOL, boolean, true)), "Hide");
    tt_session_set_mode(driver->session, TT_MODE_PREVIEW);
    wait_for_verdict(driver, "add", TT_REACHED_NO);
    preview_wait_for_row(driver, "bar", "it is hidden");

    tt_session_edit(driver->session, tt_edit_remove("bar"), "Delete");
    driver_wait_for_text(preview_get_panel(driver), "The touch went to content.");
    driver_load(driver, TAB_BAR);
    tt_session_set_mode(driver->session, TT_MODE_PREVIEW);
    driver_wait_for_text(preview_get_panel(driver), "Tap the Screen");
}

static void test_thousands_of_calls(Driver *driver) {
    g_autoptr(GString) json = g_string_new(
        "{'taptrace': 1, 'windows': [{'id': 'window', 'frame': [0, 0, 390, 844], 'subviews': ["
        "{'id': 'last', 'class': 'UIButton', 'text': 'Last', 'frame': [0, 700, 390, 100]}");
    for (int i = 0; i < 5000; i++)
        g_string_append_printf(json, ",{'id': 'v%d', 'frame': [%d, %d, 4, 4]}", i, i % 70 * 5,
                               i / 70 * 5);
    g_string_append(json, "]}]}");
    preview_open(driver, json->str);
    preview_tap(driver, 195, 750);
    preview_wait_for_row(driver, "last", "hit");
    driver_expect_lazy_rows(
        driver_find_type(driver_find(preview_get_panel(driver), "hit-test"), GTK_TYPE_LIST_VIEW));
    preview_wait_for_row(driver, "v4999", "outside");
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    driver_add("/preview/missed-tap-is-fixed", test_missed_tap_is_fixed);
    driver_add("/preview/fix-warns", test_fix_warns_of_what_it_breaks);
    driver_add("/preview/i-meant-this-view", test_i_meant_this_view);
    driver_add("/preview/stepping", test_stepping);
    driver_add("/preview/chain", test_chain);
    driver_add("/preview/event-menu", test_event_menu);
    driver_add("/preview/keyboard", test_keyboard);
    driver_add("/preview/replay-is-seen", test_replay_is_seen);
    driver_add("/preview/search-can-be-stopped", test_search_can_be_stopped);
    driver_add("/preview/guess-is-said-once", test_guess_is_said_once);
    driver_add("/preview/assumptions-are-named", test_assumptions_are_named);
    driver_add("/preview/divider", test_divider);
    driver_add("/preview/edits-replay", test_edits_replay);
    driver_add("/preview/thousands-of-calls", test_thousands_of_calls);
    return g_test_run();
}
