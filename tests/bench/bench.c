/* For wait4(), the one way to learn what a single child used. */
#define _DEFAULT_SOURCE

#include "bench/bench.h"

#include <math.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>

#define ROUNDS 5
#define PAIR_ROUNDS 5
#define ROUND_SECONDS 0.05
/* Slow work gets fewer rounds: noise is a smaller part of it. */
#define ENOUGH_SECONDS 4.0

#ifdef __APPLE__
#define MAXRSS_UNIT 1.0
#else
#define MAXRSS_UNIT 1024.0
#endif

static guint n_missed;

static double read_clock(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

double bench_now(void) {
    return read_clock(CLOCK_PROCESS_CPUTIME_ID);
}

double bench_thread_now(void) {
    return read_clock(CLOCK_THREAD_CPUTIME_ID);
}

double bench_time(BenchFunc func, gpointer data) {
    double best = INFINITY;
    double first = bench_now();
    guint calls = 1;
    for (guint round = 0; round < ROUNDS && bench_now() - first < ENOUGH_SECONDS;) {
        double start = bench_now();
        for (guint i = 0; i < calls; i++)
            func(data);
        double took = bench_now() - start;
        if (took < ROUND_SECONDS) {
            calls *= 2;
            continue;
        }
        best = MIN(best, took / calls);
        round++;
    }
    return best;
}

void bench_time_pair(BenchFunc work, BenchFunc beside, gpointer data, double seconds[2]) {
    seconds[0] = seconds[1] = INFINITY;
    for (guint turn = 0; turn < 2 * PAIR_ROUNDS; turn++)
        seconds[turn % 2] = fmin(seconds[turn % 2], bench_time(turn % 2 ? beside : work, data));
}

static double to_seconds(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

static BenchUsage run_once(const char *const *argv, int worst_status) {
    const GSpawnFlags flags = G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD |
                              G_SPAWN_STDOUT_TO_DEV_NULL | G_SPAWN_STDERR_TO_DEV_NULL;
    g_autoptr(GError) error = NULL;
    GPid child;
    if (!g_spawn_async(NULL, (char **)argv, NULL, flags, NULL, NULL, &child, &error))
        g_error("%s", error->message);
    int status = 0;
    struct rusage usage = {0};
    if (wait4(child, &status, 0, &usage) < 0 || !WIFEXITED(status) ||
        WEXITSTATUS(status) > worst_status)
        g_error("this failed: %s", g_strjoinv(" ", (char **)argv));
    return (BenchUsage){to_seconds(usage.ru_utime) + to_seconds(usage.ru_stime),
                        (double)usage.ru_maxrss * MAXRSS_UNIT};
}

void bench_run_pair(const char *const *work, const char *const *beside, int worst_status,
                    BenchUsage usage[2]) {
    usage[0] = usage[1] = (BenchUsage){INFINITY, INFINITY};
    for (guint turn = 0; turn < 2 * PAIR_ROUNDS; turn++) {
        BenchUsage *best = &usage[turn % 2];
        const BenchUsage once = run_once(turn % 2 ? beside : work, worst_status);
        *best =
            (BenchUsage){MIN(best->seconds, once.seconds), MIN(best->peak_bytes, once.peak_bytes)};
    }
}

static void print_figure(BenchUnit unit, double figure) {
    if (unit == BENCH_BYTES)
        printf(" %8.1f MB", figure / 1e6);
    else if (figure < 1e-6)
        printf(" %8.0f ns", figure * 1e9);
    else if (figure < 1e-3)
        printf(" %8.2f us", figure * 1e6);
    else
        printf(" %8.1f ms", figure * 1e3);
}

static void print_pair(const char *what, BenchUnit unit, double work, double beside) {
    printf("%-52s", what);
    print_figure(unit, work);
    printf("  beside");
    print_figure(unit, beside);
}

static void judge(bool met) {
    printf("%s\n", met ? "" : "  MISSED");
    fflush(stdout);
    n_missed += !met;
}

void bench_at_most_times(const char *what, BenchUnit unit, double work, double beside,
                         double most) {
    print_pair(what, unit, work, beside);
    printf("  %7.2f times (at most %g)", work / beside, most);
    judge(work <= most * beside);
}

void bench_at_least_faster(const char *what, double work, double beside, double least) {
    print_pair(what, BENCH_SECONDS, work, beside);
    printf("  %7.1f times faster (at least %g)", beside / work, least);
    judge(beside >= least * work);
}

void bench_under(const char *what, BenchUnit unit, double figure, double limit) {
    printf("%-52s", what);
    print_figure(unit, figure);
    printf("   under");
    print_figure(unit, limit);
    judge(figure < limit);
}

void bench_note(const char *what, BenchUnit unit, double work, double beside) {
    print_pair(what, unit, work, beside);
    printf("  %7.2f times %s", MAX(work, beside) / MIN(work, beside),
           work < beside ? "less" : "more");
    judge(true);
}

int bench_finish(void) {
#ifndef __OPTIMIZE__
    printf("This build is not optimised, so these figures say little.\n");
#endif
    return n_missed > 0;
}
