/* Finds the views among a debugger's noise, and builds their trees. */
#include "io/dump/dump.h"

#include "io/dump/reader.h"

#include <glib/gi18n-lib.h>

typedef struct {
    TtView *view;
    int bars; /* how many "|" its line has */
} Level;

typedef struct {
    TtIntake intake;
    const char *cursor, *end;
    int line;
    GArray *escaped_breaks; /* of gsize: line breaks that were a literal \n, in order */
    guint next_break;
    const char *start;
    GPtrArray *drafts;
    TtDraft *draft;
    bool only_windows; /* in the present draft */
    guint root_depth;  /* 0 if the open tree's root is a window, else 1 */
    GArray *levels;    /* of Level: the open tree's path to its latest view */
    bool root_in_log;  /* the root's bars may be part of a log's prefix */
    int loose_line;    /* the last line, if it stops before its description has a head */
    DumpRecognizers *recognizers;
} Reader;

static bool is_escaped_break(const char *at) {
    if (at[0] != '\\' || at[1] != 'n')
        return false;
    const char *next = at + 2 + strspn(at + 2, " \t");
    return *next == '|' || *next == '<' || *next == '}';
}

/* Swift's `po`, and an array's description, put a whole dump on one line with escapes. */
static char *dup_unescaped(const char *text, gsize *length, GArray *breaks) {
    const char *at = text;
    while ((at = strstr(at, "\\n")) && !is_escaped_break(at))
        at++;
    if (!at)
        return NULL;
    char *copy = g_malloc(*length + 1), *out = copy;
    for (at = text; *at; at++) {
        if (is_escaped_break(at)) {
            gsize offset = out - copy;
            g_array_append_val(breaks, offset);
            *out++ = '\n';
            at++;
        } else {
            at += at[0] == '\\' && (at[1] == '\'' || at[1] == '"');
            *out++ = *at;
        }
    }
    *out = '\0';
    *length = out - copy;
    return copy;
}

static void advance(Reader *reader, const char *to) {
    const GArray *breaks = reader->escaped_breaks;
    for (const char *at = reader->cursor; (at = memchr(at, '\n', to - at)); at++) {
        if (reader->next_break < breaks->len &&
            g_array_index(breaks, gsize, reader->next_break) == (gsize)(at - reader->start))
            reader->next_break++;
        else
            reader->line++;
    }
    reader->cursor = to;
}

static const char *find_line_end(const Reader *reader, const char *at) {
    const char *end = memchr(at, '\n', reader->end - at);
    return end ? end : reader->end;
}

/* The last run of bars: a log's prefix may have some of its own before it. */
static int count_bars(TtSpan prefix, bool *after_words) {
    int bars = 0;
    bool words = false, interrupted = false;
    *after_words = false;
    for (const char *at = prefix.start; at < prefix.end; at++) {
        if (*at == '|') {
            bars = interrupted ? 1 : bars + 1;
            interrupted = false;
            *after_words = words;
        } else if (g_ascii_isalnum(*at)) {
            words = interrupted = true;
        }
    }
    return bars;
}

static Level *get_level(const Reader *reader, guint index) {
    return &g_array_index(reader->levels, Level, index);
}

static void close_levels(Reader *reader, int bars) {
    guint count = reader->levels->len;
    while (count > 0 && get_level(reader, count - 1)->bars >= bars)
        count--;
    g_array_set_size(reader->levels, count);
}

/* The windows of one app share a screen; any other root, or a window seen before, starts one. */
static void choose_draft(Reader *reader, const TtDescription *root) {
    g_autofree char *address = tt_span_dup(root->address);
    g_autofree char *class_name = tt_span_dup(root->class_name);
    bool window = dump_is_window(root);
    reader->root_depth = !window;
    if (reader->draft && reader->only_windows && window && address &&
        !g_hash_table_contains(reader->draft->ids, address))
        return;
    const char *module_end = strrchr(class_name, '.');
    const char *stem = module_end ? module_end + 1 : class_name;
    reader->draft = tt_draft_new(&reader->intake, address ? address : stem, class_name);
    reader->only_windows = window;
    g_ptr_array_add(reader->drafts, reader->draft);
}

static void attach(Reader *reader, TtView *view, int bars) {
    const Level *parent = get_level(reader, reader->levels->len - 1);
    tt_view_attach(parent->view, TT_OBJECT(view), -1);
    if (bars > parent->bars + 1)
        tt_draft_doubt(reader->draft, TT_OBJECT(view), TT_UNCERTAIN_FRAME_ESTIMATED,
                       TT_REMARK_ASSUMED,
                       _("The superview of “%s” is not in the dump; it is put into “%s”."),
                       TT_ID(view), TT_ID(parent->view));
    if (tt_view_is(parent->view, TT_TRAIT_CONTROL) && tt_view_is(view, TT_TRAIT_LABEL))
        tt_draft_offer_name(TT_OBJECT(parent->view), view->text);
}

static void add_view(Reader *reader, const TtDescription *description, TtSpan prefix) {
    bool after_words;
    int bars = count_bars(prefix, &after_words);
    if (reader->levels->len == 1 && reader->root_in_log && !after_words)
        get_level(reader, 0)->bars = 0;
    close_levels(reader, bars);
    bool root = reader->levels->len == 0;
    reader->root_in_log = root && after_words;
    if (root)
        choose_draft(reader, description);
    if (!tt_intake_admit_view(&reader->intake, reader->levels->len + reader->root_depth,
                              reader->line))
        return;
    TtView *view = dump_read_view(reader->draft, description, prefix, reader->line);
    if (!root)
        attach(reader, view, bars);
    else if (reader->root_depth == 0)
        tt_draft_add_window(reader->draft, view);
    else
        tt_draft_add_root(reader->draft, view);
    Level level = {view, bars};
    g_array_append_val(reader->levels, level);
    dump_recognizers_offer_view(reader->recognizers, description->address, reader->draft, view);
}

static bool is_view(const Reader *reader, const TtDescription *description, TtSpan prefix) {
    TtSpan name = description->class_name;
    TtSpan rest = {description->end, MIN(description->end + 10, reader->end)};
    if (tt_span_ends_with(name, "Layer") || tt_span_find(rest, "(layer)") ||
        tt_span_is(name, "UILayoutGuide") || tt_span_is(name, "NSView"))
        return false;
    if (tt_description_get(description, "frame").start)
        return true;
    /* A view whose class writes its own description still has its place in the tree. */
    return reader->levels->len > 0 && tt_span_find(prefix, "|") && !tt_span_find(rest, ", state") &&
           !tt_span_ends_with(name, "Controller");
}

/* A console's warning, printed in the middle of a dump or after it, may describe a view too. */
static bool is_mentioned_in_passing(const Reader *reader, const TtDescription *description,
                                    TtSpan prefix) {
    const char *after = description->end + strspn(description->end, " \t.,");
    return reader->draft && !tt_span_find(prefix, "|") && tt_span_find(prefix, " ") &&
           g_ascii_isalpha(after[0]) && !memchr(after, '=', strcspn(after, " \n"));
}

static void fail_cut_off(Reader *reader, int line) {
    tt_intake_fail(&reader->intake, TT_ERROR_SYNTAX, line,
                   _("The dump is truncated: the description on this line does not end. Copy all "
                     "of it from the debugger; a log cuts long messages short."));
}

/* Every flag comes before the layer, so past that only the end of the text is in doubt. */
static bool is_cut_off(const Reader *reader, const TtDescription *description) {
    return !description->closed &&
           (description->end == reader->end || !tt_description_get(description, "layer").start);
}

static void read_line_without_view(Reader *reader, TtSpan line) {
    const char *at = line.start + strspn(line.start, " \t/*");
    bool after_words;
    if (*at != '|' || reader->levels->len == 0) {
        if (at < line.end && g_ascii_isalnum(*at))
            reader->loose_line = 0;
        return;
    }
    TtSpan prefix = {at, at + strspn(at, " \t|")};
    TtSpan rest = {prefix.end, line.end};
    if (tt_span_find(rest, "(layer)"))
        return;
    bool elided = tt_span_find(rest, "...") || tt_span_find(rest, "…");
    bool begun = rest.start == rest.end || (*rest.start == '<' && !tt_span_find(rest, ">"));
    reader->loose_line = begun && !elided ? reader->line : 0;
    if (rest.start == rest.end)
        return;
    if (!elided)
        close_levels(reader, MAX(count_bars(prefix, &after_words), get_level(reader, 0)->bars + 1));
    tt_remarks_add(reader->draft->screen->remarks, TT_REMARK_SKIPPED, reader->line, NULL, "%s",
                   elided ? _("Part of the dump was left out here.")
                          : _("This line describes no view that can be read."));
}

/* A line may have many descriptions: an array, or a dump that a web page has run together. */
static void read_line(Reader *reader) {
    TtSpan line = {reader->cursor, find_line_end(reader, reader->cursor)};
    TtDescription description;
    bool found = false, has_view = false;
    for (TtSpan rest = line; !reader->intake.error && tt_description_find(&description, rest);) {
        TtSpan prefix = {rest.start, description.start};
        tt_description_read_fields(&description, reader->end);
        bool recognizer = dump_is_recognizer(&description);
        bool view = !recognizer && is_view(reader, &description, prefix);
        bool begun = description.address.start && description.end == reader->end;
        if ((view || recognizer || begun) && is_cut_off(reader, &description))
            fail_cut_off(reader, reader->line);
        else if (recognizer)
            dump_recognizers_add(reader->recognizers, &description, reader->line);
        else if (view && is_mentioned_in_passing(reader, &description, prefix))
            view = false;
        else if (view && (!has_view || tt_span_find(prefix, "|") || dump_is_window(&description)))
            add_view(reader, &description, prefix);
        found = true;
        has_view |= view;
        reader->loose_line = 0;
        advance(reader, description.end);
        if (description.end > line.end)
            line.end = find_line_end(reader, description.end);
        rest = (TtSpan){description.end, line.end};
    }
    if (!found)
        read_line_without_view(reader, line);
    advance(reader, line.end + (line.end < reader->end));
}

static void add_general_remark(TtDraft *draft) {
    const TtObject *window = draft->windows->len > 0 ? draft->windows->pdata[0] : NULL;
    tt_remarks_add(draft->screen->remarks, TT_REMARK_ASSUMED, window ? window->source.line : 0,
                   NULL,
                   _("A dump does not tell whether a control is enabled, what its actions are, or "
                     "which recognizers a view has. Controls are taken to be enabled; paste the "
                     "output of “po view.gestureRecognizers” after the dump to add recognizers."));
}

/* A session often prints a view or two before the dump that matters. */
static guint find_largest_screen(const TtImport *import) {
    guint largest = 0;
    for (guint i = 1; i < import->screens->len; i++) {
        const TtScreen *screen = import->screens->pdata[i], *best = import->screens->pdata[largest];
        if (screen->layout->n_views > best->layout->n_views)
            largest = i;
    }
    return largest;
}

static void finish(Reader *reader) {
    if (reader->loose_line > 0)
        fail_cut_off(reader, reader->loose_line);
    if (reader->drafts->len == 0)
        dump_refuse(&reader->intake, (TtSpan){reader->start, reader->end});
    if (!reader->intake.error)
        dump_recognizers_merge(reader->recognizers, &reader->intake);
    for (guint i = 0; i < reader->drafts->len; i++) {
        add_general_remark(reader->drafts->pdata[i]);
        tt_draft_finish(reader->drafts->pdata[i]);
    }
    reader->intake.import->initial = find_largest_screen(reader->intake.import);
}

TtImport *tt_dump_import(const char *text, gsize length, const char *name,
                         GCancellable *cancellable, GError **error) {
    g_autoptr(GArray) breaks = g_array_new(false, false, sizeof(gsize));
    g_autoptr(GArray) levels = g_array_new(false, false, sizeof(Level));
    g_autoptr(GPtrArray) drafts = g_ptr_array_new();
    g_autofree char *unescaped = dup_unescaped(text, &length, breaks);
    text = unescaped ? unescaped : text;
    Reader reader = {.start = text,
                     .cursor = text,
                     .end = text + length,
                     .line = 1,
                     .escaped_breaks = breaks,
                     .drafts = drafts,
                     .levels = levels,
                     .recognizers = dump_recognizers_new()};
    tt_intake_init(&reader.intake, TT_FORMAT_DUMP, name, cancellable);
    while (reader.cursor < reader.end && !reader.intake.error) {
        read_line(&reader);
        tt_intake_report(&reader.intake, (double)(reader.cursor - text) / (double)length);
    }
    finish(&reader);
    dump_recognizers_free(reader.recognizers);
    return tt_intake_finish(&reader.intake, error);
}
