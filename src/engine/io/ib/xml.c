#include "io/ib/xml.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* A level of views takes at most four of elements: table, sections, section, cells. */
#define MAX_ELEMENT_DEPTH (4 * TT_MAX_DEPTH + 32)

typedef struct {
    TtIntake *intake;
    GPtrArray *elements;
    TtXml *open;
    guint depth;
    guint ignored_depth; /* levels inside an element that is left out */
    const char *start, *cursor, *end;
    int line;
} Parser;

static void free_element(gpointer data) {
    TtXml *element = data;
    if (element->text)
        g_string_free(element->text, true);
    g_free(element);
}

static void advance(Parser *parser, const char *to) {
    for (const char *at = parser->cursor; (at = memchr(at, '\n', to - at)); at++)
        parser->line++;
    parser->cursor = to;
}

static const char *find_end(const char *at, const char *end, const char mark[static 3]) {
    while (at + 3 <= end && memcmp(at, mark, 3) != 0)
        at++;
    return at;
}

/* GMarkup tells only where a start tag ends, and editors need the line where it begins. */
static int find_line(Parser *parser, const char *tag) {
    const char *at = parser->cursor;
    gsize length = strlen(tag);
    while ((at = memchr(at, '<', parser->end - at)) && strncmp(++at, tag, length) != 0) {
        if (strncmp(at, "!--", 3) == 0)
            at = find_end(at, parser->end, "-->");
        else if (strncmp(at, "![", 2) == 0)
            at = find_end(at, parser->end, "]]>");
    }
    if (at)
        advance(parser, at);
    return parser->line;
}

static const char *copy_string(char **space, const char *string) {
    const char *copy = *space;
    *space = g_stpcpy(*space, string) + 1;
    return copy;
}

/* One allocation holds the element with all its strings. */
static TtXml *new_element(const char *tag, const char **names, const char **values) {
    gsize count = 0, bytes = strlen(tag) + 1;
    for (; names[count]; count++)
        bytes += strlen(names[count]) + strlen(values[count]) + 2;
    gsize head = sizeof(TtXml) + (2 * count + 1) * sizeof(char *);
    TtXml *element = g_malloc0(head + bytes);
    char *space = (char *)element + head;
    element->tag = copy_string(&space, tag);
    for (gsize i = 0; i < count; i++) {
        element->attributes[2 * i] = copy_string(&space, names[i]);
        element->attributes[2 * i + 1] = copy_string(&space, values[i]);
    }
    element->key = tt_xml_get(element, "key");
    if (strcmp(tag, "string") == 0 || strcmp(tag, "mutableString") == 0)
        element->text = g_string_new(NULL);
    return element;
}

/* These make up half of a file, and say nothing about touches. */
static bool is_ignored(const char *tag) {
    return strcmp(tag, "constraints") == 0 || strcmp(tag, "autoresizingMask") == 0 ||
           strcmp(tag, "fontDescription") == 0;
}

static void on_start(GMarkupParseContext *context, const char *tag, const char **names,
                     const char **values, gpointer data, GError **error) {
    Parser *parser = data;
    int line = find_line(parser, tag);
    if (++parser->depth > MAX_ELEMENT_DEPTH) {
        tt_intake_fail_too_deep(parser->intake, line);
    } else if (parser->depth == 1 && parser->elements->len > 0) {
        tt_intake_fail(parser->intake, TT_ERROR_SYNTAX, line,
                       _("More XML follows the end of the document."));
    } else if (parser->ignored_depth > 0 || is_ignored(tag)) {
        parser->ignored_depth++;
    } else {
        TtXml *element = new_element(tag, names, values), *parent = parser->open;
        element->line = line;
        element->parent = parent;
        if (parent) {
            *(parent->last_child ? &parent->last_child->next : &parent->children) = element;
            parent->last_child = element;
        }
        g_ptr_array_add(parser->elements, element);
        parser->open = element;
    }
    tt_intake_report(parser->intake, (double)(parser->cursor - parser->start) /
                                         (double)(parser->end - parser->start));
    if (parser->intake->error)
        g_propagate_error(error, g_error_copy(parser->intake->error));
}

static void on_end(GMarkupParseContext *context, const char *tag, gpointer data, GError **error) {
    Parser *parser = data;
    parser->depth--;
    if (parser->ignored_depth > 0)
        parser->ignored_depth--;
    else
        parser->open = parser->open->parent;
}

static void on_text(GMarkupParseContext *context, const char *text, gsize length, gpointer data,
                    GError **error) {
    Parser *parser = data;
    if (parser->open && parser->open->text)
        g_string_append_len(parser->open->text, text, length);
}

static void explain_failure(Parser *parser, GMarkupParseContext *context, const GError *error) {
    int line;
    g_markup_parse_context_get_position(context, &line, NULL);
    g_autofree char *cause = g_utf8_make_valid(error->message, -1);
    const char *conflict = strstr(parser->cursor, "\n<<<<<<< ");
    if (conflict) {
        advance(parser, conflict + 1);
        tt_intake_fail(parser->intake, TT_ERROR_SYNTAX, parser->line,
                       _("The file has an unresolved merge conflict."));
    } else {
        tt_intake_fail(parser->intake, TT_ERROR_SYNTAX, line, _("The XML is not well-formed. %s"),
                       cause);
    }
}

GPtrArray *tt_xml_parse(const char *text, gsize length, TtIntake *intake) {
    static const GMarkupParser callbacks = {on_start, on_end, on_text};
    Parser parser = {.intake = intake,
                     .elements = g_ptr_array_new_with_free_func(free_element),
                     .start = text,
                     .cursor = text,
                     .end = text + length,
                     .line = 1};
    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(&callbacks, G_MARKUP_TREAT_CDATA_AS_TEXT, &parser, NULL);
    g_autoptr(GError) error = NULL;
    if (!g_markup_parse_context_parse(context, text, length, &error)) {
        explain_failure(&parser, context, error);
    } else if (!g_markup_parse_context_end_parse(context, NULL) || parser.elements->len == 0) {
        advance(&parser, parser.end - (length > 0 && parser.cursor < parser.end));
        tt_intake_fail(intake, TT_ERROR_SYNTAX, parser.line,
                       _("The file is truncated: it ends before <%s> is closed."),
                       parser.open ? parser.open->tag : "document");
    }
    return parser.elements;
}

bool tt_xml_is(const TtXml *element, const char *tag) {
    return element && element->tag[0] == tag[0] && strcmp(element->tag, tag) == 0;
}

const char *tt_xml_get(const TtXml *element, const char *attribute) {
    if (!element)
        return NULL;
    for (const char *const *pair = element->attributes; *pair; pair += 2)
        if (pair[0][0] == attribute[0] && strcmp(pair[0], attribute) == 0)
            return pair[1];
    return NULL;
}

bool tt_xml_says(const TtXml *element, const char *attribute, const char *value) {
    return g_strcmp0(tt_xml_get(element, attribute), value) == 0;
}

bool tt_xml_get_bool(const TtXml *element, const char *attribute, bool fallback) {
    const char *value = tt_xml_get(element, attribute);
    if (!value || !*value)
        return fallback;
    /* As NSString reads it, for files that a script or a person wrote. */
    return strchr("YyTt123456789", *value) != NULL;
}

double tt_xml_get_number(const TtXml *element, const char *attribute, double fallback) {
    const char *value = tt_xml_get(element, attribute);
    if (!value)
        return fallback;
    g_autofree char *dotted = strchr(value, ',') ? g_strdelimit(g_strdup(value), ",", '.') : NULL;
    const char *start = dotted ? dotted : value;
    char *end;
    double number = g_ascii_strtod(start, &end);
    return end > start && !end[strspn(end, " %")] ? number : (double)NAN;
}

const TtXml *tt_xml_child(const TtXml *element, const char *tag) {
    TT_XML_FOREACH(child, element)
        if (tt_xml_is(child, tag))
            return child;
    return NULL;
}

const TtXml *tt_xml_keyed(const TtXml *element, const char *key) {
    TT_XML_FOREACH(child, element)
        if (child->key && strcmp(child->key, key) == 0 && !tt_xml_is(child, "nil"))
            return child;
    return NULL;
}

const char *tt_xml_get_text(const TtXml *element, const char *attribute) {
    const char *text = tt_xml_get(element, attribute);
    const TtXml *child = text ? NULL : tt_xml_keyed(element, attribute);
    /* Text with control characters is stored in Base64, and is of no use as a label. */
    if (child && child->text && !tt_xml_get(child, "base64-UTF8"))
        text = child->text->str;
    return text && *text ? text : NULL;
}
