/*
 * What can be felt: for each thing that a user does, the longest time in which the window's thread
 * does not look for input.
 */
#include "bench/layouts.h"
#include "bench/quiet.h"
#include "driver-canvas.h"
#include "driver-preview.h"
#include "scratch.h"

#include <glib/gstdio.h>

#define MOST_GROWTH 15

typedef struct {
    Driver *driver;
    GFile *file;
} Scene;

static double longest_stall, last_poll;

static int poll_and_time(GPollFD *descriptors, guint count, int timeout) {
    longest_stall = MAX(longest_stall, bench_thread_now() - last_poll);
    const int ready = g_poll(descriptors, count, timeout);
    last_poll = bench_thread_now();
    return ready;
}

static void open_file(const Scene *scene) {
    scratch_open(scene->driver, scene->file);
}

static void click_view(const Scene *scene) {
    canvas_click(scene->driver, 200, 420);
}

static void drag_view(const Scene *scene) {
    tt_session_select(scene->driver->session, "v4");
    const TtPoint from = tt_rect_center(driver_get_view(scene->driver, "v4")->frame);
    canvas_drag(scene->driver, from.x, from.y, from.x - 40, from.y - 40);
}

static void drag_marquee(const Scene *scene) {
    canvas_drag(scene->driver, -30, -10, 400, 850);
}

static void select_one(const Scene *scene) {
    tt_session_select(scene->driver->session, "v4");
}

static void search(const Scene *scene) {
    driver_key("ctrl+f v 1");
}

static void end_search(const Scene *scene) {
    driver_key("Escape");
}

static void focus_canvas(const Scene *scene) {
    gtk_widget_grab_focus(GTK_WIDGET(canvas_get(scene->driver)));
}

static void tap(const Scene *scene) {
    preview_tap(scene->driver, 200, 420);
}

static void tap_corner(const Scene *scene) {
    preview_tap(scene->driver, 2, 2);
}

static void swipe(const Scene *scene) {
    preview_press_at(scene->driver, 100, 300);
    for (int step = 1; step <= 4; step++)
        preview_move_to(scene->driver, 100 + 30 * step, 300);
    preview_lift(scene->driver);
}

static void choose_target(const Scene *scene) {
    tt_player_choose_target(preview_get_player(scene->driver), "v1");
}

/* One of the last three says what is done. */
static const struct {
    const char *name;
    void (*run)(const Scene *scene);
    const char *keys, *click;
} actions[] = {
    {"open", open_file},
    {"click a view", click_view},
    {"nudge", .keys = "Right"},
    {"drag a view", drag_view},
    {"marquee", drag_marquee},
    {"select one", select_one},
    {"select all", .keys = "ctrl+a"},
    {"nudge all", .keys = "Right"},
    {"copy all", .keys = "ctrl+c"},
    {"delete all", .keys = "Delete"},
    {"undo the deletion", .keys = "ctrl+z"},
    {"paste all", .keys = "ctrl+v"},
    {"undo the paste", .keys = "ctrl+z"},
    {"select one again", select_one},
    {"zoom", .keys = "ctrl+plus ctrl+9"},
    {"save", .keys = "ctrl+s"},
    {"search", search},
    {"end the search", end_search},
    {"focus the canvas", focus_canvas},
    {"show Problems", .click = "Problems"},
    {"show the reach map", .click = "Reach Map"},
    {"hide the reach map", .click = "Reach Map"},
    {"show Layers", .keys = "ctrl+l"},
    {"turn Layers", .keys = "Left Left"},
    {"hide Layers", .keys = "ctrl+l"},
    {"switch to Preview", .keys = "ctrl+r"},
    {"tap", tap},
    {"tap elsewhere", tap_corner},
    {"swipe", swipe},
    {"choose a target", choose_target},
    {"step back", .keys = "ctrl+comma"},
    {"show the chain", .click = "Chain"},
    {"show the gestures", .click = "Gestures"},
    {"show the hit test", .click = "Hit Test"},
    {"switch to Edit", .keys = "ctrl+e"},
    {"show the outline", .click = "Outline"},
};

#define N_ACTIONS G_N_ELEMENTS(actions)

static void measure(Driver *driver, BenchShape shape, guint n_views, double *stalls) {
    g_autofree char *path = bench_layout_save(shape, n_views);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    for (guint i = 0; i < N_ACTIONS; i++) {
        longest_stall = 0;
        last_poll = bench_thread_now();
        if (actions[i].run)
            actions[i].run(&(Scene){driver, file});
        else if (actions[i].keys)
            driver_key(actions[i].keys);
        else
            driver_click_text(NULL, actions[i].click);
        DRIVER_WAIT(bench_is_quiet());
        stalls[i] = longest_stall;
    }
    g_unlink(path);
}

static double add_up(const double *stalls) {
    double sum = 0;
    for (guint i = 0; i < N_ACTIONS; i++)
        sum += stalls[i];
    return sum;
}

static double find_longest(const double *stalls) {
    double longest = 0;
    for (guint i = 0; i < N_ACTIONS; i++)
        longest = MAX(longest, stalls[i]);
    return longest;
}

static void report(BenchShape shape, const double *small, const double *real,
                   const double *tenfold) {
    for (guint i = 0; i < N_ACTIONS; i++) {
        g_autofree char *what =
            g_strdup_printf("%s, 5,000 / 50 %s", actions[i].name, bench_shape_names[shape]);
        bench_note(what, BENCH_SECONDS, real[i], small[i]);
    }
    g_autofree char *what =
        g_strdup_printf("mean stall, 50,000 / 5,000 %s", bench_shape_names[shape]);
    g_autofree char *worst =
        g_strdup_printf("longest stall, 50,000 / 5,000 %s", bench_shape_names[shape]);
    bench_note(worst, BENCH_SECONDS, find_longest(tenfold), find_longest(real));
    bench_at_most_times(what, BENCH_SECONDS, add_up(tenfold) / N_ACTIONS, add_up(real) / N_ACTIONS,
                        MOST_GROWTH);
}

/* The small ones first: freeing a large layout would count against the next. */
static void compare_all(Driver *driver) {
    static const guint sizes[] = {50, 5000, 50000};
    double stalls[G_N_ELEMENTS(sizes)][BENCH_N_SHAPES][N_ACTIONS];
    g_main_context_set_poll_func(NULL, poll_and_time);
    for (guint size = 0; size < G_N_ELEMENTS(sizes); size++) {
        for (BenchShape shape = 0; shape < BENCH_N_SHAPES; shape++)
            measure(driver, shape, sizes[size], stalls[size][shape]);
    }
    for (BenchShape shape = 0; shape < BENCH_N_SHAPES; shape++)
        report(shape, stalls[0][shape], stalls[1][shape], stalls[2][shape]);
}

int main(int argc, char **argv) {
    driver_init(&argc, &argv);
    driver_add("/bench/stalls", compare_all);
    return g_test_run() || bench_finish();
}
