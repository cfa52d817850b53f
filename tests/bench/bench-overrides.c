/* A traced tap through overrides that are nested as deep as views can be, beside one with none. */
#include "bench/bench.h"
#include "support/fixture.h"
#include "touch/sim.h"

typedef struct {
    TtLayout *layout;
    bool passes_limit;
} Case;

static void tap(gpointer data) {
    const Case *tapped = data;
    g_autoptr(GArray) steps = tt_steps_new_tap((TtPoint){1, 1});
    g_autoptr(GError) error = NULL;
    g_autoptr(TtTrace) trace = tt_simulate(tapped->layout, steps, &error);
    g_assert_true(tapped->passes_limit ? g_error_matches(error, TT_ERROR, TT_ERROR_LIMIT)
                                       : !!trace);
}

static double time_tap(const char *hit_test, bool passes_limit) {
    g_autoptr(TtLayout) layout = tt_fixture_deepest(hit_test);
    return bench_time(tap, &(Case){layout, passes_limit});
}

int main(void) {
    const double plain = time_tap("", false);
    bench_note("400 deep, each asking its subviews / no overrides", BENCH_SECONDS,
               time_tap("'hitTest':'subviews',", false), plain);
    bench_note("each asking twice, up to the limit / no overrides", BENCH_SECONDS,
               time_tap(TT_FIXTURE_ASK_TWICE, true), plain);
    return bench_finish();
}
