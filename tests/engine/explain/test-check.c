/* Each rule of `check` on screens where it fires, and on near relatives that are clean. */
#include "explain/check.h"
#include "explain/verdict.h"
#include "io/layout-json.h"
#include "support/fixture.h"
#include "support/random-layout.h"
#include "touch/hit-test.h"

typedef struct {
    const char *name;
    const char *subviews; /* of a window of 400 by 800, with single quotes */
    const char *findings; /* "RULE VIEW CULPRIT", with "?" after a note, joined by "; " */
} Case;

#define BUTTON(more) "{'id':'b','class':'UIButton','frame':[100,100,100,50]" more "}"
#define BOX(id, frame, more) "{'id':'" id "','frame':[" frame "]" more "}"
#define FULL(id, more) BOX(id, "0,0,400,800", more)
#define WHITE ",'backgroundColor':'#ffffff'"
#define OFF ",'userInteractionEnabled':false"
#define HOLDING(subviews) ",'subviews':[" subviews "]"
#define WITH(recognizers) ",'gestureRecognizers':[" recognizers "]"
#define TAP(id, more) "{'id':'" id "','type':'tap'" more "}"
#define PAN(id, more) "{'id':'" id "','type':'pan'" more "}"
#define DOUBLE ",'numberOfTapsRequired':2"
#define AFTER(id) ",'requiresFailureOf':['" id "']"
#define SCROLLS ",'class':'UIScrollView','contentSize':[400,2000]"
#define CELL "{'id':'cell','class':'UITableViewCell','frame':[0,0,400,60]}"
#define TABLE(more) FULL("table", ",'class':'UITableView'" more)
#define CHIP BOX("chip", "0,0,100,50", ",'class':'Chip','baseClass':'UIControl'")

static const Case cases[] = {
    {"clean", BUTTON(""), ""},

    {"unreachable/cover", BUTTON("") "," FULL("c", WHITE), "unreachable b c"},
    {"unreachable/cover-behind", FULL("c", WHITE) "," BUTTON(""), ""},
    {"unreachable/cover-is-off", BUTTON("") "," FULL("c", WHITE OFF), ""},
    {"unreachable/cover-passes-through",
     BUTTON("") "," FULL("c", ",'hitTest':[{'when':{'view':'c'},'return':null}]"), ""},
    {"unreachable/ancestor-off", FULL("p", OFF HOLDING(BUTTON(""))), "unreachable b p"},
    {"unreachable/collapsed-parent", BOX("p", "0,0,400,0", HOLDING(BUTTON(""))), "unreachable b p"},
    {"unreachable/edge-before-cover", BOX("p", "0,0,400,0", HOLDING(BUTTON(""))) "," FULL("c", ""),
     "unreachable b p"},
    {"unreachable/extra-hit-rect",
     BOX("p", "0,0,400,0", ",'extraHitRects':['b']" HOLDING(BUTTON(""))), ""},
    {"unreachable/override", FULL("p", ",'hitTest':null" HOLDING(BUTTON(""))), "unreachable b p"},
    {"unreachable/point-inside", FULL("p", ",'pointInside':false" HOLDING(BUTTON(""))),
     "unreachable b p"},
    {"unreachable/own-subview", BUTTON(HOLDING(BOX("s", "0,0,100,50", ""))), "unreachable b s"},
    {"unreachable/image-view", BOX("i", "0,0,90,90", ",'class':'UIImageView'" WITH(TAP("t", ""))),
     "unreachable i i"},
    {"unreachable/recognizer-hears-subviews",
     BOX("v", "0,0,90,90", WITH(TAP("t", "")) HOLDING(BOX("s", "0,0,90,90", ""))), ""},
    {"unreachable/inner-tap-wins",
     BOX("v", "0,0,90,90", WITH(TAP("t", "")) HOLDING(BOX("s", "0,0,90,90", WITH(TAP("u", ""))))),
     "unreachable v u"},
    {"unreachable/inner-tap-leaves-a-part",
     BOX("v", "0,0,90,90", WITH(TAP("t", "")) HOLDING(BOX("s", "0,0,90,50", WITH(TAP("u", ""))))),
     ""},
    {"unreachable/delegate-refuses", FULL("v", WITH(TAP("t", ",'delegate':{'shouldBegin':false}"))),
     "unreachable v t"},
    {"unreachable/delegate-refuses-a-part",
     FULL("v", WITH(TAP("t", ",'delegate':{'shouldBegin':"
                             "[{'when':{'in':[0,100,400,600]},'return':false}]}"))),
     ""},
    {"unreachable/tinier-than-a-cell", BOX("b", "10.6,10.6,0.3,0.3", ",'class':'UISwitch'"), ""},

    {"on-purpose/hidden", BUTTON(",'hidden':true") "," FULL("c", ""), ""},
    {"on-purpose/faint-ancestor", FULL("p", ",'alpha':0" HOLDING(BUTTON(""))), ""},
    {"on-purpose/disabled", BUTTON(",'enabled':false"), ""},
    {"on-purpose/interaction-off", BUTTON(OFF), ""},
    {"on-purpose/recognizer-disabled", FULL("v", OFF WITH(TAP("t", ",'enabled':false"))), ""},
    {"on-purpose/clipped-away", BOX("p", "0,0,400,0", ",'clipsToBounds':true" HOLDING(BUTTON(""))),
     ""},
    {"on-purpose/off-screen", BOX("p", "-300,0,300,800", HOLDING(BUTTON(""))), ""},
    {"on-purpose/scrolled-away", FULL("s", SCROLLS ",'boundsOrigin':[0,140]" HOLDING(BUTTON(""))),
     ""},
    {"on-purpose/scrolled-under-a-bar",
     FULL("s", SCROLLS HOLDING(BUTTON(""))) "," BOX("bar", "0,0,400,160", WHITE), ""},
    {"on-purpose/floating-header",
     TABLE(HOLDING(CELL "," BOX("h", "0,0,400,40", ",'class':'UICollectionReusableView'"))), ""},
    {"on-purpose/ornament-of-a-cell",
     FULL("c", ",'class':'UITableViewCell'" OFF HOLDING(BUTTON(""))), ""},
    {"unreachable/cell-is-off",
     FULL("c", ",'class':'UITableViewCell'" OFF HOLDING(
                   BUTTON(",'actions':[{'event':'touchUpInside','action':'go'}]"))),
     "unreachable b c"},
    {"on-purpose/presented",
     FULL("p", ",'controller':{'id':'main'}" HOLDING(BUTTON(""))) "," FULL(
         "sheet", WHITE ",'controller':{'id':'modal','presentedBy':'main'}"),
     ""},
    {"on-purpose/presented-in-a-dump-without-colours",
     BUTTON("") "," FULL("sheet",
                         ",'class':'UITransitionView'" HOLDING(
                             BOX("title", "0,700,99,20", ",'class':'UILabel','text':'Share'"))),
     ""},
    {"unreachable/transition-view-left-behind",
     BUTTON("") "," FULL("c", ",'class':'UITransitionView'"),
     "unreachable b c; invisible-target c c"},
    {"on-purpose/card-on-a-backdrop",
     FULL("dim", WITH(TAP("t", ""))) "," BOX("card", "0,300,400,500", WHITE), ""},

    {"partly/sticks-out", BOX("p", "0,0,400,130", HOLDING(BUTTON(""))), "partly-reachable b p"},
    {"partly/exactly-a-fifth", BUTTON("") "," BOX("c", "0,0,120,800", WHITE),
     "partly-reachable b c"},
    {"partly/under-a-fifth", BUTTON("") "," BOX("c", "0,0,119.5,800", WHITE), ""},
    {"partly/two-covers-add-up",
     BUTTON("") "," BOX("c", "0,0,115,800", WHITE) "," BOX("d", "190,0,50,800", WHITE),
     "partly-reachable b c"},
    {"partly/clipped-part-is-not-drawn",
     BOX("p", "0,0,170,400", ",'clipsToBounds':true" HOLDING(BUTTON(""))), ""},
    {"partly/turned-button", BUTTON(",'transform':[0.6,0.8,-0.8,0.6,0,0]"), ""},
    {"partly/turned-cover",
     BUTTON("") "," BOX("c", "120,95,60,60", WHITE ",'transform':[0.6,0.8,-0.8,0.6,0,0]"),
     "partly-reachable b c"},

    {"invisible/clear-cover", BUTTON("") "," FULL("c", ""),
     "unreachable b c; invisible-target c c"},
    {"invisible/over-a-cell", TABLE(HOLDING(CELL)) "," FULL("c", ""), "invisible-target c c"},
    {"invisible/over-nothing", BUTTON("") "," BOX("c", "0,300,400,100", ""), ""},
    {"invisible/has-a-subview", BUTTON("") "," FULL("c", HOLDING(BOX("s", "0,500,50,50", WHITE))),
     "unreachable b c"},
    {"invisible/content-view-of-a-card", BUTTON("") "," FULL("card", WHITE HOLDING(FULL("c", ""))),
     "unreachable b c"},
    {"invisible/hidden-with-an-override",
     BUTTON("") "," FULL("c", WHITE ",'hidden':true,'hitTest':"
                                    "[{'when':{'in':[0,0,110,800]},'return':'self'}]"),
     "invisible-target c c"},

    {"small/fires", BOX("b", "50,50,43,60", ",'class':'UIButton'"), "small-target b b?"},
    {"small/just-enough", BOX("b", "50.3,50.3,44,44", ",'class':'UIButton'"), ""},
    {"small/insets", BOX("b", "50,50,24,24", ",'class':'UIButton','hitInsets':[-10,-10,-10,-10]"),
     ""},
    {"small/insets-cut-off",
     BOX("p", "0,50,400,24",
         HOLDING(BOX("b", "50,0,24,24", ",'class':'UIButton','hitInsets':[-10,-10,-10,-10]"))),
     "small-target b b?"},
    {"small/redirect",
     BOX("p", "0,0,60,60",
         ",'hitTest':{'view':'b'}" HOLDING(BOX("b", "20,20,20,20", ",'class':'UIButton'"))),
     ""},

    {"selection/list", FULL("v", WITH(TAP("t", "")) HOLDING(TABLE(HOLDING(CELL)))),
     "tap-cancels-selection table t"},
    {"selection/list-without-cells", FULL("v", WITH(TAP("t", "")) HOLDING(TABLE(""))),
     "tap-cancels-selection table t"},
    {"selection/does-not-cancel",
     FULL("v", WITH(TAP("t", ",'cancelsTouchesInView':false")) HOLDING(TABLE(HOLDING(CELL)))), ""},
    {"selection/delegate-declines",
     FULL("v", WITH(TAP("t", ",'delegate':{'shouldReceiveTouch':"
                             "[{'when':{'viewInside':'cell'},'return':false}]}"))
                   HOLDING(TABLE(HOLDING(CELL)))),
     ""},
    {"selection/delegate-declines-all-that-is-there",
     FULL("v", WITH(TAP("t", ",'delegate':{'shouldReceiveTouch':"
                             "[{'when':{'viewKind':'UITableView'},'return':false}]}"))
                   HOLDING(FULL("list", ",'class':'UITableView'"))),
     ""},
    {"selection/off",
     FULL("v", WITH(TAP("t", "")) HOLDING(TABLE(",'allowsSelection':false" HOLDING(CELL)))), ""},
    {"selection/custom-control", FULL("v", WITH(TAP("t", "")) HOLDING(CHIP)),
     "tap-cancels-selection chip t"},
    {"selection/button-vetoes", FULL("v", WITH(TAP("t", "")) HOLDING(BUTTON(""))), ""},

    {"double/fires", FULL("v", WITH(TAP("one", "") "," TAP("two", DOUBLE))),
     "single-before-double v one"},
    {"double/across-views",
     FULL("v", WITH(TAP("two", DOUBLE)) HOLDING(BOX("s", "0,0,90,90", WITH(TAP("one", ""))))),
     "single-before-double s one"},
    {"double/requirement-reversed",
     FULL("v", WITH(TAP("one", "") "," TAP("two", DOUBLE AFTER("one")))),
     "single-before-double v one; unreachable v one"},
    {"double/waits", FULL("v", WITH(TAP("one", AFTER("two")) "," TAP("two", DOUBLE))), ""},
    {"double/side-by-side",
     BOX("v", "0,0,90,90", WITH(TAP("one", ""))) "," BOX("w", "90,0,90,90",
                                                         WITH(TAP("two", DOUBLE))),
     ""},

    {"cycle/fires", FULL("v", WITH(TAP("t", AFTER("p")) "," PAN("p", AFTER("t")))),
     "requirement-cycle v p"},
    {"cycle/by-a-delegate",
     FULL("v", WITH(TAP("t", AFTER("p")) "," PAN("p", ",'delegate':"
                                                      "{'shouldRequireFailureOf':true}"))),
     "requirement-cycle v p"},
    {"cycle/one-way", FULL("v", WITH(TAP("t", AFTER("p")) "," PAN("p", ""))), ""},
    {"cycle/disabled",
     FULL("v", WITH(TAP("t", AFTER("p")) "," PAN("p", AFTER("t") ",'enabled':false"))), ""},

    {"duplicate/fires", FULL("v", WITH(TAP("t", "") "," TAP("u", ""))), "duplicate-recognizer v u"},
    {"duplicate/other-fingers",
     FULL("v", WITH(TAP("t", "") "," TAP("u", ",'numberOfTouchesRequired':2"))), ""},
    {"duplicate/simultaneous",
     FULL("v", WITH(TAP("t", "") "," TAP("u", ",'delegate':"
                                              "{'shouldRecognizeSimultaneously':true}"))),
     ""},

    {"doubt/outlet", BUTTON("") "," FULL("c", WHITE ",'uncertain':['outlet']"), "unreachable b c?"},
    {"doubt/container-of-the-cover",
     BUTTON("") "," FULL("p", ",'uncertain':['outlet']" HOLDING(FULL("c", WHITE))),
     "unreachable b c?"},
    {"doubt/misplaced-target",
     BOX("p", "0,0,400,0", HOLDING(BUTTON(",'uncertain':['frame-estimated']"))),
     "unreachable b p?"},
    {"doubt/frames-do-not-turn-a-view-on",
     FULL("p", OFF ",'uncertain':['frame-estimated']" HOLDING(BUTTON(""))), "unreachable b p"},
    {"doubt/delegate",
     FULL("v", WITH(TAP("t", ",'uncertain':['delegate']")) HOLDING(TABLE(HOLDING(CELL)))),
     "tap-cancels-selection table t?"},
};

static TtLayout *load(const char *subviews) {
    return tt_fixture_layout(
        "{'taptrace':1,'windows':[{'id':'window','frame':[0,0,400,800],'subviews':[%s]}]}",
        subviews);
}

static char *summarize(const TtFindings *findings) {
    GString *text = g_string_new(NULL);
    TT_FOREACH(const TtFinding, finding, findings->items)
        g_string_append_printf(text, "%s%s %s %s%s", text->len ? "; " : "",
                               tt_check_rule_names[finding->rule], finding->view, finding->culprit,
                               finding->severity == TT_SEVERITY_NOTE ? "?" : "");
    return g_string_free(text, FALSE);
}

static void assert_findings(const char *subviews, TtCheckOptions options, const char *expected) {
    g_autoptr(TtLayout) layout = load(subviews);
    g_autoptr(TtFindings) findings = tt_check(layout, &options, NULL);
    g_autofree char *summary = summarize(findings);
    g_assert_cmpstr(summary, ==, expected);
}

/* The verdict, which shares no code with the rules, must agree on the finding's own touch. */
static void assert_touch_shows_it(TtLayout *layout, const TtFinding *finding) {
    g_autoptr(GArray) steps = tt_finding_dup_steps(finding, layout);
    g_autoptr(TtOutcome) outcome = tt_judge(layout, steps, finding->target, TT_JUDGE_NONE, NULL);
    if (finding->rule == TT_CHECK_SINGLE_BEFORE_DOUBLE)
        g_assert_cmpstr(outcome->trace->fired->pdata[0], ==, finding->culprit);
    else if (finding->rule == TT_CHECK_SMALL_TARGET)
        g_assert_cmpint(outcome->verdict->reached, ==, TT_REACHED_YES);
    else if (finding->rule != TT_CHECK_REQUIREMENT_CYCLE)
        g_assert_cmpint(outcome->verdict->reached, !=, TT_REACHED_YES);
}

static void test_case(gconstpointer data) {
    const Case *fixture = data;
    g_autoptr(TtLayout) layout = load(fixture->subviews);
    g_autofree char *before = tt_layout_to_json(layout);
    g_autoptr(TtFindings) findings = tt_check(layout, &TT_CHECK_OPTIONS_INIT, NULL);
    g_autofree char *after = tt_layout_to_json(layout);
    g_autofree char *summary = summarize(findings);
    g_assert_cmpstr(summary, ==, fixture->findings);
    g_assert_cmpstr(before, ==, after);
    TT_FOREACH(const TtFinding, finding, findings->items) {
        assert_touch_shows_it(layout, finding);
        TtCheckOptions options = TT_CHECK_OPTIONS_INIT;
        options.rules_off = ~(1u << finding->rule);
        g_autoptr(TtFindings) alone = tt_check(layout, &options, NULL);
        g_assert_cmpuint(alone->items->len, ==, 1);
        g_assert_cmpstr(g_array_index(alone->items, TtFinding, 0).message, ==, finding->message);
    }
    g_autoptr(TtFindings) none = tt_check(layout, &(TtCheckOptions){.rules_off = ~0u}, NULL);
    g_assert_cmpuint(none->items->len, ==, 0);
}

static void test_options(void) {
    const char *small = BOX("b", "0,0,30,30", ",'class':'UIButton'");
    const char *doubtful = BUTTON("") "," FULL("c", WHITE ",'uncertain':['custom-class']");
    assert_findings(small, (TtCheckOptions){.min_target = 30}, "");
    assert_findings(small, (TtCheckOptions){.min_target = 31, .strict = true}, "small-target b b?");
    assert_findings(doubtful, (TtCheckOptions){.strict = true}, "unreachable b c");
}

static void test_message(void) {
    g_autoptr(TtLayout) layout =
        load("\n" BOX("p", "0,0,400,130", ",'uncertain':['outlet']" HOLDING("\n" BUTTON(""))));
    g_autoptr(TtFindings) findings = tt_check(layout, &TT_CHECK_OPTIONS_INIT, NULL);
    const TtFinding *finding = &g_array_index(findings->items, TtFinding, 0);
    g_assert_cmpstr(finding->message, ==,
                    "40% of b gets no touches: it sticks out of its ancestor p. "
                    "Code could change this: p has an outlet.");
    g_assert_cmpint(finding->line, ==, 3);
    g_assert_cmpuint(findings->n_warnings, ==, 0);
}

/* Whether the hit test alone leaves the finding's target without its touch. */
static bool is_missed(const TtLayout *layout, const TtFinding *finding, TtPoint point) {
    const TtObject *target = tt_layout_find(layout, finding->target);
    const TtView *hit = tt_hit_test(layout, point);
    if (!hit || tt_view_swallows_touches(hit) ||
        !tt_rect_contains(tt_layout_get_screen(layout), point))
        return true;
    return tt_as_view(target) && tt_view_is(tt_as_view(target), TT_TRAIT_CONTROL)
               ? hit != tt_as_view(target)
               : !tt_view_is_inside(hit, tt_object_get_view(target));
}

static void test_random_layouts(void) {
    guint n_checked = 0;
    for (guint seed = 0; seed < 300; seed++) {
        g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
        g_autoptr(TtLayout) layout = tt_random_layout(rand, 30);
        g_autoptr(TtFindings) findings = tt_check(layout, &TT_CHECK_OPTIONS_INIT, NULL);
        TT_FOREACH(const TtFinding, finding, findings->items) {
            if (finding->rule > TT_CHECK_INVISIBLE_TARGET ||
                strstr(finding->message, "never fires"))
                continue;
            g_assert_true(is_missed(layout, finding, finding->point));
            for (int i = 0; finding->rule == TT_CHECK_UNREACHABLE && i < 100; i++)
                g_assert_true(is_missed(layout, finding, tt_random_point(rand, layout)));
            n_checked++;
        }
    }
    g_assert_cmpuint(n_checked, >, 100);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_set_nonfatal_assertions();
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = g_strconcat("/check/", cases[i].name, NULL);
        g_test_add_data_func(path, &cases[i], test_case);
    }
    g_test_add_func("/check/options", test_options);
    g_test_add_func("/check/random-layouts", test_random_layouts);
    g_test_add_func("/check/message", test_message);
    return g_test_run();
}
