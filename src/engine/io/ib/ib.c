/* The document: its platform, its index and its screens. */
#include "io/ib/ib.h"

#include "io/ib/reader.h"

#include <glib/gi18n-lib.h>

/* Embedding can repeat a scene exponentially often; real files stay far below this. */
#define COPIES_PER_ELEMENT 2
#define SPARE_COPIES 20000

static void check_platform(IbFile *file) {
    const char *runtime = tt_xml_get(file->root, "targetRuntime");
    const char *type = tt_xml_get(file->root, "type");
    int line = file->root->line;
    if (runtime && g_str_has_prefix(runtime, "iOS.CocoaTouch"))
        return;
    if (!runtime) {
        if (!type || !strstr(type, "CocoaTouch"))
            tt_intake_fail(&file->intake, TT_ERROR_NOT_LAYOUT, line,
                           _("This XML is not a storyboard or a xib."));
        return;
    }
    const char *platform = g_str_has_prefix(runtime, "MacOSX")    ? "macOS (AppKit)"
                           : g_str_has_prefix(runtime, "AppleTV") ? "tvOS"
                           : g_str_has_prefix(runtime, "watch")   ? "watchOS"
                                                                  : runtime;
    tt_intake_fail(&file->intake, TT_ERROR_UNSUPPORTED, line,
                   _("This Interface Builder file is for %s, with the target runtime %s. Taptrace "
                     "models touches on iOS, and reads only its storyboards and xibs."),
                   platform, runtime);
}

static void index_outlet(IbFile *file, const TtXml *outlet) {
    static const char *const plumbing[] = {"view", "delegate", "dataSource", "gestureRecognizers",
                                           NULL};
    const char *property = tt_xml_get_text(outlet, "property");
    const char *destination = tt_xml_get(outlet, "destination");
    if (property && destination && tt_names_find(plumbing, property) < 0 &&
        !g_hash_table_contains(file->outlets, destination))
        g_hash_table_insert(file->outlets, (gpointer)destination, (gpointer)property);
}

static void index_elements(IbFile *file, const GPtrArray *elements) {
    for (guint i = 0; i < elements->len; i++) {
        const TtXml *element = elements->pdata[i];
        const char *id = tt_xml_get(element, "id");
        if (tt_xml_is(element, "outlet") || tt_xml_is(element, "outletCollection"))
            index_outlet(file, element);
        else if (id && !g_hash_table_contains(file->by_id, id))
            g_hash_table_insert(file->by_id, (gpointer)id, (gpointer)element);
    }
    TT_XML_FOREACH(resource, tt_xml_child(file->root, "resources"))
        if (tt_xml_get(resource, "name") && tt_xml_child(resource, "color"))
            g_hash_table_insert(file->colors, (gpointer)tt_xml_get(resource, "name"),
                                (gpointer)tt_xml_child(resource, "color"));
}

static const char *choose_title(const TtXml *element, const char *fallback) {
    const char *choices[] = {
        tt_xml_get_text(element, "userLabel"),
        tt_xml_get_text(element, "title"),
        tt_xml_get_text(tt_xml_keyed(element, "navigationItem"), "title"),
        tt_xml_get_text(element, "customClass"),
        tt_xml_get_text(element, "storyboardIdentifier"),
    };
    for (gsize i = 0; i < G_N_ELEMENTS(choices); i++)
        if (choices[i])
            return choices[i];
    return fallback;
}

/* "tabBarController" as Xcode shows it: "Tab Bar Controller". */
static char *dup_words(const char *tag) {
    GString *words = g_string_new(NULL);
    for (const char *at = tag; *at; at++) {
        if (at > tag && g_ascii_isupper(*at))
            g_string_append_c(words, ' ');
        g_string_append_c(words, at == tag ? g_ascii_toupper(*at) : *at);
    }
    return g_string_free(words, false);
}

static void begin_screen(IbScope *scope, IbFile *file, const TtXml *element,
                         const char *owner_class) {
    g_autofree char *kind = dup_words(element->tag);
    const char *title = choose_title(element, owner_class ? owner_class : kind);
    TtDraft *draft = tt_draft_new(&file->intake, tt_xml_get(element, "id"), title);
    draft->reserved = file->by_id;
    ib_scope_begin(scope, file, draft, NULL, element);
}

static void end_screen(IbScope *scope) {
    ib_scope_end(scope);
    tt_draft_finish(scope->draft);
}

static void read_controller_screen(IbFile *file, const TtXml *element) {
    IbScope scope;
    if (element == ib_follow(file, file->root, "initialViewController"))
        file->intake.import->initial = file->intake.import->screens->len;
    begin_screen(&scope, file, element, NULL);
    ib_add_own_bars(&scope, tt_draft_add_root(scope.draft, ib_read_controller(&scope, 1)));
    end_screen(&scope);
}

/* The top-level view that a xib's owner has as its `view`, or NULL. */
static const TtXml *find_owned_view(const IbFile *file, const TtXml *owner) {
    TT_XML_FOREACH(outlet, tt_xml_child(owner, "connections"))
        if (tt_xml_says(outlet, "property", "view"))
            return ib_follow(file, outlet, "destination");
    return NULL;
}

/* A view that loads its content from a xib is often the owner too, with the same outlet. */
static bool is_controller_name(const char *class_name) {
    static const char *const views[] = {"View",  "Cell", "Control", "Button",
                                        "Field", "Bar",  "Header"};
    for (gsize i = 0; class_name && i < G_N_ELEMENTS(views); i++)
        if (g_str_has_suffix(class_name, views[i]))
            return false;
    return class_name != NULL;
}

/* `owner` is NULL unless this is its view. */
static void read_view_screen(IbFile *file, const TtXml *element, const TtXml *owner) {
    const char *owner_class = tt_xml_get_text(owner, "customClass");
    bool window = tt_xml_is(element, "window");
    IbScope scope;
    if (owner)
        file->intake.import->initial = file->intake.import->screens->len;
    begin_screen(&scope, file, element, owner_class);
    TtView *view = ib_read_view(&scope, element, NULL, window ? 0 : 1);
    if (is_controller_name(owner_class))
        ib_attach_controller(&scope, owner, view);
    if (window)
        tt_draft_add_window(scope.draft, view);
    else
        tt_draft_add_root(scope.draft, view);
    end_screen(&scope);
}

/* A xib nests controllers in their containers, and each is a screen too. */
static void read_controller_screens(IbFile *file, const TtXml *element) {
    read_controller_screen(file, element);
    TT_XML_FOREACH(child, element) {
        if (ib_controller_class(child->tag) && !file->intake.error)
            read_controller_screens(file, child);
        if (tt_xml_is(child, "viewControllers"))
            TT_XML_FOREACH(nested, child)
                if (ib_controller_class(nested->tag) && !file->intake.error)
                    read_controller_screens(file, nested);
    }
}

static void read_objects(IbFile *file, const TtXml *objects) {
    const TtXml *owner = g_hash_table_lookup(file->by_id, "-1");
    const TtXml *owned = find_owned_view(file, owner);
    /* A scene's controller comes before the loose views beside it, wherever it is written. */
    const TtXml *first = NULL;
    TT_XML_FOREACH(element, objects)
        if (!first && tt_xml_is(objects->parent, "scene") && ib_controller_class(element->tag))
            first = element;
    if (first && !file->intake.error)
        read_controller_screens(file, first);
    TT_XML_FOREACH(element, objects) {
        if (element == first || file->intake.error)
            continue;
        if (ib_controller_class(element->tag))
            read_controller_screens(file, element);
        else if (ib_view_class(element->tag) || tt_xml_keyed(element, "frame"))
            read_view_screen(file, element, element == owned ? owner : NULL);
    }
}

static bool lies_in_reported(const IbFile *file, const TtXml *element) {
    const TtXml *holder = element->parent;
    while (holder && !ib_view_class(holder->tag))
        holder = holder->parent;
    return holder && g_hash_table_contains(file->omitted, holder);
}

/* Whatever no screen came to show gets a remark, so that nothing is dropped in silence. */
static void report_leftovers(IbFile *file, const GPtrArray *elements) {
    GPtrArray *remarks = file->intake.import->remarks;
    for (guint i = 0; i < elements->len; i++) {
        const TtXml *element = elements->pdata[i];
        if (!tt_xml_get(element, "id") || g_hash_table_contains(file->shown, element))
            continue;
        if (ib_gesture(element->tag) >= 0) {
            tt_remarks_add(remarks, TT_REMARK_SKIPPED, element->line, NULL,
                           _("The recognizer “%s” is on no view that is shown."),
                           ib_label(element));
        } else if (tt_xml_is(element, "viewControllerPlaceholder")) {
            const char *storyboard = tt_xml_get_text(element, "storyboardName");
            tt_remarks_add(remarks, TT_REMARK_SKIPPED, element->line, NULL,
                           _("The reference to the storyboard “%s” is not followed."),
                           storyboard ? storyboard : ib_label(element));
        } else if (ib_view_class(element->tag)) {
            if (!lies_in_reported(file, element))
                tt_remarks_add(remarks, TT_REMARK_SKIPPED, element->line, NULL,
                               _("The %s “%s” is on no screen."), ib_view_class(element->tag),
                               ib_label(element));
            g_hash_table_add(file->omitted, (gpointer)element);
        }
    }
}

static void read_document(IbFile *file, const GPtrArray *elements) {
    const TtXml *scenes = tt_xml_child(file->root, "scenes");
    file->intake.import->format = scenes ? TT_FORMAT_STORYBOARD : TT_FORMAT_XIB;
    file->copy_budget = (gssize)elements->len * COPIES_PER_ELEMENT + SPARE_COPIES;
    index_elements(file, elements);
    ib_read_device(file);
    TT_XML_FOREACH(scene, scenes)
        read_objects(file, tt_xml_child(scene, "objects"));
    read_objects(file, tt_xml_child(file->root, "objects"));
    if (file->intake.import->screens->len == 0)
        tt_intake_fail(&file->intake, TT_ERROR_UNSUPPORTED, file->root->line,
                       _("This Interface Builder file has no view and no view controller."));
    if (!file->intake.error)
        report_leftovers(file, elements);
}

TtImport *tt_ib_import(const char *text, gsize length, const char *name, GCancellable *cancellable,
                       GError **error) {
    g_autoptr(GHashTable) by_id = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) outlets = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) colors = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) shown = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) omitted = g_hash_table_new(NULL, NULL);
    IbFile file = {
        .by_id = by_id, .outlets = outlets, .colors = colors, .shown = shown, .omitted = omitted};
    tt_intake_init(&file.intake, TT_FORMAT_XIB, name, cancellable);
    tt_progress_set_stage(cancellable, 0, 0.5);
    g_autoptr(GPtrArray) elements = tt_xml_parse(text, length, &file.intake);
    tt_progress_set_stage(cancellable, 0.5, 1);
    if (!file.intake.error) {
        file.last_line = ((const TtXml *)elements->pdata[elements->len - 1])->line;
        file.root = elements->pdata[0];
        check_platform(&file);
    }
    if (!file.intake.error)
        read_document(&file, elements);
    return tt_intake_finish(&file.intake, error);
}
