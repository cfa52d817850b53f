/* A test for each rule of docs/rules.md, under the rule's name. */
#include "support/fixture.h"
#include "touch/hit-test.h"
#include "touch/sim.h"

#include <string.h>

typedef struct {
    const char *rule;
    const char *layout; /* the keys of the file but for its version and scenarios */
    const char *steps;
    /*
     * Calls, as a scenario writes them, separated by commas: in this order, or with ! never.
     * "@0.5" after one gives its time.
     */
    const char *log;
} Example;

#define SCREEN "'frame':[0,0,390,844]"
#define WINDOW_WITH(keys, views) "'windows':[{'id':'w'," SCREEN keys ",'subviews':[" views "]}]"
#define WINDOW(views) WINDOW_WITH("", views)
#define APP(keys) "'application':{" keys "},"
/* From 100,100 to 300,300; for a subview, 0,0 to 100,100 of that. */
#define BOX(id, keys) "{'id':'" id "','frame':[100,100,200,200]" keys "}"
#define INNER(id, keys) ",'subviews':[{'id':'" id "','frame':[0,0,100,100]" keys "}]"
#define CLASS(name) ",'class':'" name "'"
#define GESTURES(list) ",'gestureRecognizers':[" list "]"
#define GESTURE(id, type, keys) "{'id':'" id "','type':'" type "'" keys "}"
#define PAD(gestures) WINDOW(BOX("a", ",'handles':['touches']" GESTURES(gestures)))
#define UNDER(gesture, keys) WINDOW_WITH(GESTURES(gesture), BOX("a", keys))
#define SCROLL(keys, content)                                                                      \
    WINDOW(BOX("s", CLASS("UIScrollView") ",'contentSize':[200,900]" keys INNER("a", content)))
#define NAV(keys)                                                                                  \
    "'windows':[{'id':'w'," SCREEN ",'controller':{'id':'c','class':'UINavigationController'" keys \
    "},'subviews':[{'id':'s','class':'UIScrollView','contentSize':[900,0]," SCREEN "}]}]"
#define NESTED(outer_offset, inner_offset)                                                         \
    WINDOW(BOX(                                                                                    \
        "s", CLASS("UIScrollView") ",'contentSize':[200,900],'boundsOrigin':[0," outer_offset      \
                                   "]" INNER(                                                      \
                                       "a", CLASS("UIScrollView") ",'contentSize':[100,900],'"     \
                                                                  "boundsOrigin':[0," inner_offset \
                                                                  "]")))
#define ACTION(keys)                                                                               \
    CLASS("UIButton") ",'actions':[{'event':'touchUpInside','action':'go'" keys "}]"
#define ANIMATED(mode)                                                                             \
    WINDOW(BOX("a",                                                                                \
               ",'animation':{'drawnFrame':[100,500,200,200],'mode':'" mode "'}" INNER("b", "")))
#define TAP "{'tap':[150,150]}"
#define TAP_AT(point) "{'tap':[" point "]}"
#define HOLD(seconds) "{'tap':[150,150],'hold':" seconds "}"
#define DRAG_TO(point) "{'drag':[[150,150],[" point "]]}"
#define SLOW_DRAG "{'drag':[[150,150],[150,50]],'hold':0.3}"
#define TWO_FINGERS "{'tap':[150,150],'fingers':2}"
#define EDGE_DRAG "{'drag':[[5,400],[250,400]]}"
#define DOUBLE ",'numberOfTapsRequired':2"
#define PASSIVE ",'cancelsTouchesInView':false"

// clang-format off
static const Example examples[] = {
    {"H1", WINDOW(BOX("a", "") "," BOX("b", "")), TAP, "w hitTest b, b pointInside true, !a hitTest"},
    {"H1", WINDOW(BOX("a", ",'hidden':true")), TAP, "a hitTest null, !a pointInside"},
    {"H1", WINDOW(BOX("a", ",'userInteractionEnabled':false" INNER("b", ""))), TAP, "w hitTest w, !b hitTest"},
    {"H1", WINDOW(BOX("a", ",'hitInsets':[60,0,0,0]")), TAP, "a pointInside false"},
    {"H1", WINDOW(BOX("a", ",'extraHitRects':[[-50,0,50,60]]")), TAP_AT("60,150"), "w hitTest a"},
    {"H2", WINDOW(BOX("a", ",'hidden':true,'hitTest':'self'")), TAP, "w hitTest a, !a pointInside"},
    {"H2", WINDOW(BOX("a", ",'hidden':true,'hitTest':[{'when':{'interactive':true},'return':'self'}]")), TAP, "w hitTest w"},
    {"H2", WINDOW(BOX("a", ",'hitTest':[{'when':{'in':[0,0,9,9],'view':'a'},'return':null},{'return':'self'}]")), TAP, "!a pointInside"},
    {"H2", WINDOW(BOX("a", ",'hidden':true,'hitTest':{'hitTest':'b'}" INNER("b", ""))), TAP, "w hitTest b, b pointInside true"},
    {"H2", WINDOW(BOX("a", ",'hitTest':[{'when':{'not':{'viewKind':'UIControl'}},'return':null}]" INNER("b", ""))), TAP, "w hitTest w"},
    {"H3", WINDOW(BOX("a", ",'alpha':0.01")), TAP, "w hitTest w"},
    {"H3", WINDOW(BOX("a", ",'alpha':0.02" INNER("b", ",'alpha':0.02"))), TAP, "w hitTest b"},
    {"H4", WINDOW(BOX("a", "")), TAP_AT("100,100") "," TAP_AT("300,150") "," TAP_AT("150,300"), "w hitTest a, w hitTest w, w hitTest w"},
    {"H5", WINDOW(BOX("a", ",'boundsOrigin':[-100,0]" INNER("b", ""))), TAP_AT("250,150"), "w hitTest b"},
    {"H5", WINDOW(BOX("a", ",'transform':[0.7,0.7,-0.7,0.7,0,0]")), TAP_AT("105,105") "," TAP_AT("200,70"), "w hitTest w, w hitTest a"},
    {"H5", WINDOW(BOX("a", ",'transform':[1,1,1,1,0,0]")), TAP_AT("200,200"), "w hitTest w"},
    {"H6", WINDOW(BOX("a", ",'boundsOrigin':[50,0]" INNER("b", ""))), TAP_AT("70,150"), "w hitTest w, !b hitTest"},
    {"H7", WINDOW(BOX("a", ",'zPosition':9") "," BOX("b", ",'cornerRadius':100,'backgroundColor':'#00000000'")), TAP_AT("101,101"), "w hitTest b"},
    {"H8", WINDOW(BOX("a", "") "," BOX("b", CLASS("UIButton") ",'enabled':false")), TAP, "w hitTest a"},
    {"H9", WINDOW(BOX("a", CLASS("UIStepper") INNER("b", ""))), TAP, "w hitTest a, a valueChanged"},
    {"H9", WINDOW(BOX("a", CLASS("UIButton") INNER("b", ""))), TAP, "w hitTest b, a touchesEnded handled, !a touchDown, !a touchUpInside"},
    {"H10", APP("'keyWindow':'x'") "'windows':[{'id':'w','windowLevel':1," SCREEN "},{'id':'x'," SCREEN "}]", TAP, "w hitTest w, !x hitTest"},
    {"H10", "'windows':[{'id':'w'," SCREEN "},{'id':'x'," SCREEN "},{'id':'y','hidden':true,'hitTest':'self'," SCREEN "}]", TAP, "x hitTest x, !w hitTest, !y hitTest"},
    {"H11", ANIMATED("default"), TAP_AT("150,550") "," TAP, "w hitTest a, w hitTest w, !a touchesBegan, !b hitTest"},
    {"H11", ANIMATED("allowUserInteraction"), TAP, "b touchesBegan"},
    {"H11", ANIMATED("propertyAnimator"), TAP_AT("150,550"), "b touchesBegan"},
    {"H12", PAD(""), DRAG_TO("150,500"), "a touchesBegan, a touchesEnded, !w touchesEnded"},
    {"H12", APP("'ignoresInteractionEvents':true") PAD(GESTURE("g", "tap", "")), TAP, "w hitTest a, !a touchesBegan, !g touchesBegan, !w sendEvent"},
    {"H13", PAD(""), "{'blockMainThread':2}," TAP ",{'set':'a','to':{'hidden':true}}", "w hitTest w @2, w touchesEnded @2"},
    {"H13", PAD(GESTURE("g", "longPress", "")), "{'blockMainThread':2}," HOLD("1"), "g state failed @2, !g action"},
    {"H13", PAD(""), "{'samples':[[0,0,'down',150,150]]},{'remove':'a'}", "a touchesBegan, a touchesCancelled @0.1"},
    {"H14", PAD(GESTURE("g", "pan", "")), "{'samples':[[0,0,'down',150,150],[1,1,'down',160,150],[2,1,'up',160,150]]}", "g touchesBegan @1, !a touchesBegan @1, !a touchesEnded"},
    {"H14", WINDOW(BOX("a", ",'multipleTouchEnabled':true")), "{'samples':[[0,0,'down',150,150],[1,1,'down',160,150]]}", "a touchesBegan @0, a touchesBegan @1"},
    {"H14", WINDOW(BOX("a", INNER("b", ",'exclusiveTouch':true"))), "{'samples':[[0,0,'down',250,250],[1,1,'down',150,150]]}", "w hitTest b, !b touchesBegan"},

    {"R1", APP("'usesScenes':true") WINDOW(BOX("a", ",'controller':{'id':'c'}") "," BOX("b", ",'controller':{'id':'d','presentedBy':'c'}")), TAP,
     "b touchesBegan, d touchesBegan, c touchesBegan, w touchesBegan, scene touchesBegan, application touchesBegan, appDelegate touchesBegan, !a touchesBegan"},
    {"R2", WINDOW(BOX("a", ",'handles':['touchesBegan']")), TAP, "a touchesBegan handled, a touchesEnded forwarded, application discard touchesEnded, !w touchesBegan"},
    {"R2", WINDOW(BOX("a", ",'handles':['touches'],'callsSuper':['touchesEnded']")), TAP, "w touchesEnded, !w touchesBegan"},
    {"R2", WINDOW(BOX("a", ",'nextResponder':'b'" INNER("b", ""))), TAP, "b touchesBegan, a touchesBegan, application discard touchesBegan, !w touchesBegan"},
    {"R3", WINDOW(BOX("a", CLASS("UIControl"))), TAP, "a touchesBegan handled, !w touchesBegan"},
    {"R3", SCROLL("", ""), TAP, "s touchesBegan handled, !w touchesBegan"},
    {"R4", APP("'firstResponder':'a'") WINDOW(BOX("a", CLASS("UITextField"))), "{'event':'motion'},{'event':'batteryLevel'}", "a motion forwarded, w motion, appDelegate batteryLevel, !a batteryLevel"},
    {"R4", WINDOW(BOX("a", "") "," BOX("b", ",'controller':{'id':'c'}")), "{'event':'presses'}", "c presses, w presses, !b presses"},
    {"R4", "'windows':[{'id':'w','windowLevel':1," SCREEN "},{'id':'x'," SCREEN "}]", "{'event':'remoteControl'}", "x remoteControl, !w remoteControl"},
    {"R5", APP("'firstResponder':'f'") WINDOW(BOX("f", ",'handles':['go']") "," BOX("a", ACTION("") ",'handles':['go']")), TAP, "application sendAction go, f perform go, !a perform"},
    {"R5", APP("'firstResponder':'f'") WINDOW(BOX("f", "") "," BOX("a", ACTION("") ",'handles':['go']")), TAP, "a perform go"},
    {"R5", APP("'firstResponder':'a','delegate':{'handles':['go']}") WINDOW(BOX("a", ",'handles':['go']")), "{'sendAction':'resignFirstResponder'},{'sendAction':'go'}", "a perform resignFirstResponder, appDelegate perform go"},
    {"R5", WINDOW(BOX("a", ACTION(",'external':'segue'"))), TAP, "segue perform go, !application discard"},

    {"C1", WINDOW(BOX("a", CLASS("UIControl"))), TAP ",{'drag':[[150,150],[150,500],[150,150]]}",
     "a touchDown, a touchUpInside, a touchDown, a touchDownRepeat, a touchDragInside, a touchDragExit, a touchDragOutside, a touchDragEnter, a touchUpInside, !a touchDownRepeat @0"},
    {"C1", WINDOW(BOX("a", CLASS("UIButton") ",'handles':['touchesBegan']")), TAP, "!a touchDown, !a touchUpInside"},
    {"C2", WINDOW(BOX("a", CLASS("UIControl"))), DRAG_TO("150,369") "," DRAG_TO("150,371"), "a touchUpInside, a touchUpOutside"},
    {"C2", WINDOW(BOX("a", CLASS("UIControl") ",'hitInsets':[0,0,-200,0]")), DRAG_TO("150,450"), "a touchUpInside"},
    {"C3", WINDOW(BOX("a", CLASS("UIButton"))), TAP, "a touchUpInside, a primaryActionTriggered, !a valueChanged"},
    {"C3", WINDOW(BOX("a", CLASS("UISlider"))), "{'samples':[[0,0,'down',150,150],[1,0,'move',150,700]]}", "a valueChanged @1"},
    {"C3", WINDOW(BOX("a", CLASS("UITextField"))), TAP, "a becomeFirstResponder @0.08, !a touchUpInside"},
    {"C3", WINDOW(BOX("a", CLASS("UITextView"))), TAP ",{'set':'a','to':{'editable':false}}," TAP, "a becomeFirstResponder @0.08, !a becomeFirstResponder @0.26"},
    {"C4", WINDOW(BOX("a", CLASS("UITableView") INNER("b", CLASS("UITableViewCell")))), TAP, "a touchesEnded, a didSelect b"},
    {"C4", WINDOW(BOX("a", CLASS("UITableView") INNER("b", CLASS("UITableViewCell") ",'handles':['touches']"))), TAP, "!a didSelect"},
    {"C4", WINDOW(BOX("a", CLASS("UITableView") ",'allowsSelection':false" INNER("b", CLASS("UITableViewCell")))), TAP, "!a didSelect"},

    {"G1", UNDER(GESTURE("g", "tap", ""), ""), TAP, "g touchesBegan, a touchesBegan, g action"},
    {"G1", PAD(GESTURE("g", "tap", ",'enabled':false") "," GESTURE("h", "tap", ",'delegate':{'shouldReceiveTouch':[{'when':{'view':'a'},'return':false}]}")), TAP, "h shouldReceiveTouch false, !g touchesBegan, !h touchesBegan"},
    {"G2", PAD(GESTURE("g", "pan", "")), DRAG_TO("250,150"), "g action began, g action changed, g action ended, g state possible"},
    {"G2", PAD(GESTURE("g", "pan", "") "," GESTURE("h", "tap", "")), "{'samples':[[0,0,'down',150,150],[0.1,0,'move',170,150],[0.2,0,'cancel',170,150]]}", "h state failed, g action cancelled, !h action"},
    {"G3", PAD(GESTURE("g", "tap", "")), DRAG_TO("195,150") "," DRAG_TO("196,150"), "g action, g state failed"},
    {"G3", PAD(GESTURE("g", "tap", "")), HOLD("1.5") "," HOLD("1.6") "," TWO_FINGERS, "g action @1.5, g state failed @3.1, g state failed @3.3"},
    {"G3", PAD(GESTURE("g", "tap", DOUBLE)), TAP ",{'wait':0.25}," TAP "," TAP "," TAP_AT("200,150"), "g action @0.51, g state failed @0.79"},
    {"G3", PAD(GESTURE("g", "longPress", "")), HOLD("0.5") ",{'drag':[[150,150],[161,150]],'duration':0.4}", "g action began @0.5, g action ended, g state failed"},
    {"G3", PAD(GESTURE("g", "longPress", ",'numberOfTapsRequired':1")), TAP "," HOLD("1"), "g action began @0.68"},
    {"G3", PAD(GESTURE("g", "pan", ",'minimumNumberOfTouches':2")), DRAG_TO("250,150") ",{'drag':[[150,150],[160,150]],'fingers':2}", "g state failed, g action began"},
    {"G3", PAD(GESTURE("g", "swipe", ",'direction':['left','up']")), DRAG_TO("150,100") "," DRAG_TO("150,101") "," DRAG_TO("250,150"), "g action ended @0.3, g state failed, g state failed"},
    {"G3", PAD(GESTURE("g", "swipe", "")), "{'drag':[[150,150],[150,210],[300,210]]},{'drag':[[150,150],[210,150]],'duration':1}", "!g action"},
    {"G3", PAD(GESTURE("g", "pinch", "")), "{'pinch':[200,200],'from':100,'to':108},{'pinch':[200,200],'from':100,'to':91}", "g state failed, g action began"},
    {"G3", PAD(GESTURE("g", "rotation", "")), "{'rotate':[200,200],'degrees':9},{'rotate':[200,200],'degrees':-10}", "g state failed, g action began"},
    {"G3", UNDER(GESTURE("g", "screenEdgePan", ",'edges':['right']"), ""), "{'drag':[[376,9],[300,9]]},{'drag':[[380,9],[366,9]]},{'drag':[[380,9],[365,9]]}", "g state failed @0, g state failed, g action began"},
    {"G3", PAD(GESTURE("g", "custom", "")), HOLD("3"), "g state failed @3"},
    {"G4", UNDER(GESTURE("g", "tap", ",'delegate':{'shouldBegin':true}"), ",'gestureRecognizerShouldBegin':false"), TAP, "a gestureRecognizerShouldBegin false, g state failed, !g shouldBegin"},
    {"G4", UNDER(GESTURE("g", "tap", PASSIVE), ",'gestureRecognizerShouldBegin':false"), TAP, "g action, !a gestureRecognizerShouldBegin"},
    {"G4", UNDER(GESTURE("g", "tap", ",'delegate':{'shouldBegin':false}"), ""), TAP, "a gestureRecognizerShouldBegin true, g shouldBegin false, g state failed"},
    {"G4", SCROLL(",'gestureRecognizerShouldBegin':false", ""), DRAG_TO("150,50"), "s gestureRecognizerShouldBegin false, !s.pan action"},
    {"G5", UNDER(GESTURE("g", "tap", ""), CLASS("UISegmentedControl")), TAP, "a gestureRecognizerShouldBegin false, a valueChanged"},
    {"G5", UNDER(GESTURE("g", "tap", ""), CLASS("UIControl")), TAP, "g action, a touchCancel"},
    {"G5", UNDER(GESTURE("g", "pan", ""), CLASS("UISlider")), DRAG_TO("250,150") "," DRAG_TO("150,250"), "g state failed, g action began"},
    {"G6", UNDER(GESTURE("g", "tap", ""), GESTURES(GESTURE("h", "tap", "") "," GESTURE("i", "tap", ""))), TAP, "i action, !g action, !h action"},
    {"G6", UNDER(GESTURE("g", "longPress", ",'minimumPressDuration':0.4"), GESTURES(GESTURE("h", "longPress", ""))), HOLD("1"), "g action, !h action"},
    {"G6", UNDER(GESTURE("g", "longPress", ""), GESTURES(GESTURE("h", "longPress", ""))), HOLD("1"), "h action, !g action"},
    {"G7", PAD(GESTURE("g", "tap", "") "," GESTURE("h", "pan", "")), DRAG_TO("170,150"), "g state failed, h action began, !g action"},
    {"G7", PAD(GESTURE("g", "tap", ",'delegate':{'shouldRecognizeSimultaneously':true}") "," GESTURE("h", "pan", "")), DRAG_TO("170,150"), "h action began, g action"},
    {"G7", PAD(GESTURE("g", "tap", "") "," GESTURE("h", "tap", ",'canPrevent':false")), TAP, "g action, !h action"},
    {"G7", PAD(GESTURE("g", "tap", DOUBLE) "," GESTURE("h", "tap", "")), TAP "," TAP, "h action @0.08, g action @0.26, !h action @0.26"},
    {"G7", WINDOW(BOX("a", GESTURES(GESTURE("g", "tap", ""))) ",{'id':'b','frame':[170,100,99,99]" GESTURES(GESTURE("h", "tap", "")) "}"), TWO_FINGERS, "g action, h action"},
    {"G7", PAD(GESTURE("g", "tap", "") "," GESTURE("h", "pan", "")), "{'samples':[[0,0,'down',150,150],[0.1,0,'move',190,150],[1,1,'down',150,150],[1.1,1,'up',150,150]]}", "g state failed @1, !g action"},
    {"G8", PAD(GESTURE("g", "tap", DOUBLE) "," GESTURE("h", "tap", ",'requiresFailureOf':['g']")), TAP ",{'wait':1}," TAP "," TAP, "h action @0.43, h state failed, g action"},
    {"G8", PAD(GESTURE("g", "custom", "") "," GESTURE("h", "pan", ",'delegate':{'shouldRequireFailureOf':true}")), "{'samples':[[0,0,'down',150,150],[1,0,'move',250,150],[2,0,'up',250,150]]}", "h action began @2, h action ended @2"},
    {"G8", PAD(GESTURE("g", "tap", ",'requiresFailureOf':['h']") "," GESTURE("h", "tap", ",'requiresFailureOf':['g']")), TAP, "a touchesEnded, !g action, !h action"},
    {"G8", WINDOW(BOX("b", GESTURES(GESTURE("g", "tap", DOUBLE))) "," BOX("a", GESTURES(GESTURE("h", "tap", ",'requiresFailureOf':['g']")))), TAP, "h action @0.08"},
    {"G9", PAD(GESTURE("g", "tap", "")), TAP, "g action, a touchesCancelled"},
    {"G10", PAD(GESTURE("g", "pan", "")), DRAG_TO("250,150"), "a touchesCancelled, !a touchesEnded, !a touchesMoved @0.3"},
    {"G10", PAD(GESTURE("g", "pan", PASSIVE)), DRAG_TO("250,150"), "a touchesEnded, !a touchesCancelled"},
    {"G10", PAD(GESTURE("g", "tap", PASSIVE ",'delaysTouchesBegan':true")), TAP, "g action, !a touchesBegan, !a touchesEnded"},
    {"G10", PAD(GESTURE("g", "tap", PASSIVE DOUBLE)), TAP "," TAP, "a touchesBegan @0, g action, a touchesEnded @0.26, !a touchesBegan @0.26, !a touchesCancelled"},
    {"G11", PAD(GESTURE("g", "tap", ",'delaysTouchesBegan':true")), "{'drag':[[150,150],[330,150]]}", "g state failed, a touchesBegan, a touchesMoved, !a touchesBegan @0"},
    {"G11", PAD(GESTURE("g", "pan", ",'delaysTouchesBegan':true")), DRAG_TO("155,150"), "g state failed, a touchesBegan, a touchesEnded, !a touchesMoved"},
    {"G12", PAD(GESTURE("g", "tap", ",'numberOfTapsRequired':3")), TAP "," TAP, "a touchesBegan @0, a touchesEnded @0.61, a touchesBegan @0.61, a touchesEnded @0.61"},
    {"G12", PAD(GESTURE("g", "tap", DOUBLE ",'delaysTouchesEnded':false")), TAP "," TAP, "a touchesEnded @0.08, a touchesBegan @0.18, g action, a touchesCancelled"},
    {"G13", PAD(GESTURE("g", "longPress", "") "," GESTURE("h", "tap", DOUBLE ",'requiresFailureOf':['g']")), TAP "," TAP, "g state failed @0.08, g state possible @0.26, !g touchesBegan @0.18"},
    {"G13", PAD(GESTURE("g", "swipe", PASSIVE)), DRAG_TO("350,150"), "g action, g state possible, !g touchesEnded"},
    {"G13", PAD(GESTURE("g", "longPress", "")), "{'samples':[[0,0,'down',150,150]]},{'wait':1},{'set':'g','to':{'enabled':false}}", "g action cancelled @1.1"},

    {"S1", SCROLL("", ""), HOLD("1") "," TAP, "a touchesBegan @0.15, a touchesBegan @1.18"},
    {"S1", SCROLL(",'delaysContentTouches':false", ""), TAP, "a touchesBegan @0"},
    {"S1", SCROLL(",'panGestureRecognizer':{'cancelsTouchesInView':false}", ""), DRAG_TO("150,50"), "s.pan action, !a touchesBegan"},
    {"S2", SCROLL("", ""), DRAG_TO("250,150") "," DRAG_TO("150,50") "," TAP, "s.pan state failed, s.pan action ended, w hitTest s"},
    {"S2", SCROLL(",'alwaysBounceHorizontal':true", ""), DRAG_TO("250,150"), "s.pan action"},
    {"S2", SCROLL(",'scrollEnabled':false", ""), DRAG_TO("150,50"), "!s.pan action"},
    {"S3", SCROLL(",'touchesShouldBegin':false", ""), TAP, "s touchesShouldBegin false, !a touchesBegan"},
    {"S3", SCROLL("", CLASS("UIButton")), SLOW_DRAG, "!s.pan action, !a touchCancel"},
    {"S3", SCROLL(",'touchesShouldCancel':true", CLASS("UIButton")), SLOW_DRAG, "s.pan action, a touchCancel"},
    {"S3", SCROLL(",'canCancelContentTouches':false", ""), SLOW_DRAG, "!s.pan action"},
    {"S4", SCROLL(",'decelerating':true", ""), TAP "," TAP, "s.pan action began @0, a touchesBegan @0.26, !a touchesBegan @0.08"},
    {"S5", NESTED("20", "0"), DRAG_TO("150,250"), "s.pan action, !a.pan action"},
    {"S5", NESTED("20", "20"), DRAG_TO("150,250"), "a.pan action, !s.pan action"},
    {"S5", NESTED("0", "0"), DRAG_TO("150,250"), "a.pan action, !s.pan action"},
    {"S6", NAV(""), EDGE_DRAG, "w.pop action, !s.pan action"},
    {"S6", NAV(",'stackDepth':1"), EDGE_DRAG, "s.pan action, !w.pop action"},
    {"S6", NAV(",'interactivePopGestureRecognizer':{'delegate':{}}"), EDGE_DRAG, "s.pan action, !w.pop action"},
    {"S6", NAV(",'stackDepth':1,'interactivePopGestureRecognizer':{'delegate':{'shouldBeRequiredToFailBy':true}}"), EDGE_DRAG, "w.pop action"},
};
// clang-format on

static bool matches(const TtEntry *entry, const char *call) {
    g_auto(GStrv) parts = g_strsplit(call, " @", 2);
    g_autofree char *bare = g_strjoin(" ", entry->object, tt_entry_get_call_name(entry), NULL);
    g_autofree char *full = g_strjoin(" ", bare, entry->result, NULL);
    return !tt_entry_is_note(entry) &&
           (strcmp(parts[0], bare) == 0 || strcmp(parts[0], full) == 0) &&
           (!parts[1] || entry->time == g_ascii_strtod(parts[1], NULL));
}

/* The index after the first match from `start` on, or 0. */
static guint find_call(const TtTrace *trace, const char *call, guint start) {
    for (guint i = start; i < trace->entries->len; i++) {
        if (matches(&g_array_index(trace->entries, TtEntry, i), call))
            return i + 1;
    }
    return 0;
}

static void test_example(gconstpointer data) {
    const Example *example = data;
    g_autoptr(TtLayout) layout =
        tt_fixture_layout("{'taptrace':1,%s,'scenarios':[{'name':'s','steps':[%s]}]}",
                          example->layout, example->steps);
    const TtScenario *scenario = layout->scenarios->pdata[0];
    g_autoptr(TtTrace) trace = tt_simulate(layout, scenario->steps, NULL);
    g_auto(GStrv) calls = g_strsplit(example->log, ", ", -1);
    guint position = 0;
    for (char **call = calls; *call; call++) {
        const bool wanted = **call != '!';
        const guint found =
            wanted ? find_call(trace, *call, position) : find_call(trace, *call + 1, 0);
        if (wanted != (found > 0))
            g_test_fail_printf("not so: %s", *call);
        position = wanted ? MAX(found, position) : position;
    }
}

static void test_nested_overrides_end(void) {
    g_autoptr(TtLayout) layout = tt_fixture_deepest(TT_FIXTURE_ASK_TWICE);
    g_assert_cmpstr(TT_ID(tt_hit_test(layout, (TtPoint){1, 1})), ==, "v399");
    g_autoptr(GArray) steps = tt_steps_new_tap((TtPoint){1, 1});
    g_autoptr(GError) error = NULL;
    g_assert_null(tt_simulate(layout, steps, &error));
    g_assert_error(error, TT_ERROR, TT_ERROR_LIMIT);
}

/* `lead` waits for the ring and is no part of it, so it fires once the ring has failed. */
static void test_long_cycle(void) {
    const int length = 3000;
    g_autoptr(GString) ring = g_string_new(NULL);
    for (int i = 0; i < length; i++)
        g_string_append_printf(ring, "{'id':'g%d','type':'tap','requiresFailureOf':['g%d']},", i,
                               (i + 1) % length);
    g_autoptr(TtLayout) layout = tt_fixture_layout(
        "{'taptrace':1," WINDOW_WITH(
            GESTURES("%s" GESTURE("lead", "tap", ",'requiresFailureOf':['g7']")), "") "}",
        ring->str);
    g_autoptr(GArray) steps = tt_steps_new_tap((TtPoint){1, 1});
    g_autoptr(TtTrace) trace = tt_simulate(layout, steps, NULL);
    int n_in_cycle = 0;
    TT_FOREACH(const TtEntry, entry, trace->entries) {
        if (entry->reason != TT_REASON_CYCLE)
            continue;
        g_assert_cmpint(g_ascii_strtoll(entry->other + 1, NULL, 10), ==,
                        (g_ascii_strtoll(entry->object + 1, NULL, 10) + 1) % length);
        n_in_cycle++;
    }
    g_assert_cmpint(n_in_cycle, ==, length);
    g_assert_cmpuint(trace->fired->len, ==, 1);
    g_assert_true(tt_trace_has_fired(trace, "lead"));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    guint number = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(examples); i++) {
        number = i > 0 && strcmp(examples[i].rule, examples[i - 1].rule) == 0 ? number + 1 : 1;
        g_autofree char *path = g_strdup_printf("/rules/%s/%u", examples[i].rule, number);
        g_test_add_data_func(path, &examples[i], test_example);
    }
    g_test_add_func("/rules/nested-overrides-end", test_nested_overrides_end);
    g_test_add_func("/rules/long-cycle", test_long_cycle);
    return g_test_run();
}
