#include "cli/check-output.h"
#include "cli/check-sources.h"
#include "cli/command.h"
#include "cli/files.h"
#include "cli/terminal.h"
#include "io/language.h"
#include "model/progress.h"

#include <glib/gi18n-lib.h>
#include <stdio.h>
#include <unistd.h>

typedef struct {
    bool wanted;
    int shown_width; /* of the line that is on the terminal now */
    int percent;
    guint file, n_files, screen, n_screens;
} Progress;

typedef struct {
    TtCheckOptions options;
    const char *screen; /* the only one to check, or NULL */
    TtCheckOutput *output;
    Progress progress;
    guint n_files, n_screens, n_unreadable, n_warnings, n_notes;
} Run;

static void hide_progress(Progress *progress) {
    if (progress->shown_width > 0)
        fprintf(stderr, "\r%*s\r", progress->shown_width, "");
    progress->shown_width = 0;
}

static void show_progress(double of_screen, gpointer data) {
    Progress *progress = data;
    double of_file = (progress->screen + of_screen) / MAX(progress->n_screens, 1);
    int percent = (int)(100 * (progress->file + of_file) / progress->n_files);
    if (!progress->wanted || (progress->shown_width > 0 && percent == progress->percent))
        return;
    g_autofree char *line = g_strdup_printf(_("Checking file %u of %u… %d%%"), progress->file + 1,
                                            progress->n_files, percent);
    fflush(stdout);
    fprintf(stderr, "\r%s", line);
    progress->shown_width = tt_print_measure(line);
    progress->percent = percent;
}

/* Whether the view is the screen's own, and not that of a controller which the screen embeds. */
static bool is_at_home(const TtScreen *screen, const TtFinding *finding) {
    const TtView *view = tt_layout_find_view(screen->layout, finding->view);
    while (view && !view->controller)
        view = view->parent;
    return !view || g_str_equal(TT_ID(view->controller), screen->id);
}

static char *dup_identity(const TtFinding *finding) {
    return g_strjoin(" ", tt_check_rule_names[finding->rule], finding->view, NULL);
}

/* A view that several screens embed is reported on one: its own, if the fault shows there. */
static GHashTable *choose_screens(const GPtrArray *screens, const GPtrArray *results) {
    GHashTable *chosen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < screens->len; i++) {
        TT_FOREACH(const TtFinding, finding, ((TtFindings *)results->pdata[i])->items) {
            g_autofree char *identity = dup_identity(finding);
            if (!g_hash_table_contains(chosen, identity) || is_at_home(screens->pdata[i], finding))
                g_hash_table_insert(chosen, g_steal_pointer(&identity), screens->pdata[i]);
        }
    }
    return chosen;
}

static void print_findings(Run *run, TtOrigin origin, const GPtrArray *screens,
                           const GPtrArray *results) {
    g_autoptr(GHashTable) chosen = screens->len > 1 ? choose_screens(screens, results) : NULL;
    for (guint i = 0; i < screens->len; i++) {
        const TtScreen *screen = screens->pdata[i];
        origin.screen = screen->id;
        TT_FOREACH(const TtFinding, finding, ((TtFindings *)results->pdata[i])->items) {
            g_autofree char *identity = chosen ? dup_identity(finding) : NULL;
            if (chosen && g_hash_table_lookup(chosen, identity) != screen)
                continue;
            hide_progress(&run->progress);
            tt_check_output_add(run->output, &origin, finding);
            run->n_warnings += finding->severity == TT_SEVERITY_WARNING;
            run->n_notes += finding->severity == TT_SEVERITY_NOTE;
        }
    }
}

static GPtrArray *dup_screens(const Run *run, const TtImport *import, const char *name,
                              GError **error) {
    if (!run->screen)
        return g_ptr_array_ref(import->screens);
    TtScreen *screen = tt_import_get_screen(import, run->screen, error);
    if (!screen) {
        g_prefix_error(error, "%s: ", name);
        return NULL;
    }
    GPtrArray *screens = g_ptr_array_new();
    g_ptr_array_add(screens, screen);
    return screens;
}

static void check_file(Run *run, const TtSourceFile *file, GError **error) {
    const char *name = tt_path_get_name(file->path);
    g_autoptr(TtImport) import = tt_source_file_load(file, error);
    g_autoptr(GPtrArray) screens = import ? dup_screens(run, import, name, error) : NULL;
    if (!screens)
        return;
    g_autoptr(GPtrArray) results = g_ptr_array_new_with_free_func((GDestroyNotify)tt_findings_free);
    run->progress.n_screens = screens->len;
    for (guint i = 0; i < screens->len; i++) {
        const TtScreen *screen = screens->pdata[i];
        run->progress.screen = i;
        g_autoptr(GCancellable) progress = tt_progress_new(show_progress, &run->progress);
        g_ptr_array_add(results, tt_check(screen->layout, &run->options, progress));
    }
    print_findings(run, (TtOrigin){name, NULL, import->screens->len > 1}, screens, results);
    run->n_files++;
    run->n_screens += screens->len;
}

static void check_files(Run *run, char **operands) {
    g_autoptr(GPtrArray) files = tt_source_files_find(operands);
    run->progress.wanted = isatty(STDERR_FILENO);
    run->progress.n_files = files->len;
    for (guint i = 0; i < files->len; i++) {
        g_autoptr(GError) error = NULL;
        run->progress.file = i;
        run->progress.screen = 0;
        show_progress(0, &run->progress);
        check_file(run, files->pdata[i], &error);
        if (!error)
            continue;
        hide_progress(&run->progress);
        tt_check_output_add_error(run->output, error);
        run->n_unreadable++;
    }
    hide_progress(&run->progress);
}

static void print_summary(const Run *run) {
    if (run->n_files > 0)
        tt_print_warning(_("Files: %u, screens: %u, warnings: %u, notes: %u"), run->n_files,
                         run->n_screens, run->n_warnings, run->n_notes);
    if (run->n_unreadable > 0 && run->n_files + run->n_unreadable > 1)
        tt_print_warning(g_dngettext(GETTEXT_PACKAGE, "%u file could not be checked.",
                                     "%u files could not be checked.", run->n_unreadable),
                         run->n_unreadable);
}

static bool parse_name(const char *option, const char *const *names, const char *text, int *index,
                       GError **error) {
    *index = tt_names_find(names, text);
    if (*index >= 0)
        return true;
    const char *nearest = tt_names_nearest(names, text);
    g_autofree char *all = g_strjoinv(", ", (char **)names);
    if (nearest)
        return tt_usage_error(error, _("%s does not take “%s”; did you mean “%s”?"), option, text,
                              nearest);
    return tt_usage_error(error, _("%s does not take “%s”; it takes %s"), option, text, all);
}

static bool parse_rules_off(char **lists, guint *rules_off, GError **error) {
    g_autofree char *joined = lists ? g_strjoinv(",", lists) : g_strdup("");
    g_auto(GStrv) names = g_strsplit(joined, ",", -1);
    for (char **name = names; *name; name++) {
        int rule;
        if (!parse_name("--disable", tt_check_rule_names, g_strstrip(*name), &rule, error))
            return false;
        *rules_off |= 1u << rule;
    }
    return true;
}

static TtExit run_check(Run *run, TtOutputFormat format, char **operands) {
    if (format != TT_OUTPUT_TEXT)
        tt_language_stop_translating();
    run->output = tt_check_output_new(format);
    check_files(run, operands);
    tt_check_output_finish(run->output);
    if (run->n_files + run->n_unreadable == 0)
        tt_print_warning("%s", _("No iOS layout was found."));
    else if (format == TT_OUTPUT_TEXT)
        print_summary(run);
    if (run->n_unreadable > 0)
        return TT_EXIT_BAD_INPUT;
    return run->n_warnings > 0 ? TT_EXIT_FAULT : TT_EXIT_OK;
}

static TtExit parse_and_run(const TtCommand *command, char **args, GError **error) {
    g_autofree char *format_name = NULL;
    g_autofree char *min_target = NULL;
    g_autofree char *screen = NULL;
    g_auto(GStrv) disabled = NULL;
    gboolean json = FALSE, strict = FALSE;
    const GOptionEntry options[] = {
        TT_OPTION("format", 0, &format_name, "FORMAT", N_("text (the default), json or sarif")),
        TT_OPTION_JSON(&json),
        TT_OPTION_REPEATED("disable", 0, &disabled, "RULE,…", N_("Turn these rules off")),
        TT_OPTION_FLAG("strict", 0, &strict, N_("Warn also of what unknown code could change")),
        TT_OPTION("min-target", 0, &min_target, "POINTS",
                  N_("The least width and height of a target; 44 by default")),
        TT_OPTION("screen", 0, &screen, "ID", N_("Check only this screen")),
        {0},
    };
    g_auto(GStrv) operands = tt_command_parse(command, args, options, error);
    Run run = {TT_CHECK_OPTIONS_INIT, screen};
    run.options.strict = strict;
    int format = json ? TT_OUTPUT_JSON : TT_OUTPUT_TEXT;
    if (!operands || !parse_rules_off(disabled, &run.options.rules_off, error) ||
        !tt_parse_number("--min-target", min_target, 0, TT_MAX_COORDINATE, &run.options.min_target,
                         error) ||
        (format_name &&
         !parse_name("--format", tt_output_format_names, format_name, &format, error)))
        return TT_EXIT_BAD_INPUT;
    return run_check(&run, format, operands);
}

const TtCommand tt_command_check = {
    .name = "check",
    .operands = "FILE-OR-FOLDER…",
    .summary = N_("Find the dead taps on every screen"),
    .details = N_("Folders are searched for iOS layouts, and other files in them are passed over.\n"
                  "A finding that unknown code could change is a note, and notes leave the exit\n"
                  "status at 0. The rules are unreachable, partly-reachable, invisible-target,\n"
                  "small-target, tap-cancels-selection, single-before-double, requirement-cycle\n"
                  "and duplicate-recognizer."),
    .example = "Sources --disable small-target",
    .min_operands = 1,
    .max_operands = G_MAXUINT,
    .run = parse_and_run,
};
