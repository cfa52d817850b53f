/* Waiting until the window has nothing left to do, in any thread. */
#pragma once

#include "bench/bench.h"
#include "driver.h"

/* Longer than any panel waits for edits to pause. */
#define QUIET_STEPS 20
#define QUIET_STEP_MICROSECONDS 20000
#define QUIET_CPU_SECONDS 0.01

static inline bool bench_is_quiet(void) {
    const double start = bench_now();
    for (int i = 0; i < QUIET_STEPS; i++) {
        g_usleep(QUIET_STEP_MICROSECONDS);
        while (g_main_context_iteration(NULL, FALSE))
            continue;
    }
    return bench_now() - start < QUIET_CPU_SECONDS;
}
