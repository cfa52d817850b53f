#include "io/draft.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define MAX_NAME_CHARS 40

void tt_intake_init(TtIntake *intake, TtFormat format, const char *name,
                    GCancellable *cancellable) {
    *intake = (TtIntake){
        .name = name,
        .import = tt_import_new(format),
        .screen_ids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .cancellable = cancellable,
    };
}

void tt_intake_report(TtIntake *intake, double fraction) {
    if (!tt_progress_report(intake->cancellable, fraction) && !intake->error)
        g_cancellable_set_error_if_cancelled(intake->cancellable, &intake->error);
}

TtImport *tt_intake_finish(TtIntake *intake, GError **error) {
    g_hash_table_unref(intake->screen_ids);
    if (!intake->error)
        return intake->import;
    tt_import_free(intake->import);
    g_propagate_error(error, intake->error);
    return NULL;
}

void tt_intake_fail(TtIntake *intake, TtErrorCode code, int line, const char *format, ...) {
    if (intake->error)
        return;
    va_list args;
    va_start(args, format);
    g_autofree char *cause = g_strdup_vprintf(format, args);
    va_end(args);
    g_set_error(&intake->error, TT_ERROR, code, "%s:%d: %s", intake->name, line, cause);
}

void tt_intake_fail_too_deep(TtIntake *intake, int line) {
    tt_intake_fail(intake, TT_ERROR_LIMIT, line,
                   _("Views are nested deeper than the limit of %d levels."), TT_MAX_DEPTH);
}

bool tt_intake_admit_view(TtIntake *intake, guint depth, int line) {
    if (depth >= TT_MAX_DEPTH)
        tt_intake_fail_too_deep(intake, line);
    if (++intake->n_views > TT_MAX_VIEWS)
        tt_intake_fail(intake, TT_ERROR_LIMIT, line,
                       _("The file has more views than the limit of 1,000,000."));
    return !intake->error;
}

static bool is_free(GHashTable *taken, GHashTable *avoid, const char *id) {
    return !g_hash_table_contains(taken, id) && !(avoid && g_hash_table_contains(avoid, id));
}

/*
 * `taken` also keeps each stem's last number, under a key with a space that no id can have, so
 * that the thousandth view of a kind costs no more than the first.
 */
static const char *take_free(GHashTable *taken, GHashTable *avoid, const char *stem) {
    char *id = g_strdup(stem);
    if (!is_free(taken, avoid, id)) {
        char *counter = g_strconcat(stem, " ", NULL);
        guint number = MAX(GPOINTER_TO_UINT(g_hash_table_lookup(taken, counter)), 1);
        do {
            g_free(id);
            id = g_strdup_printf("%s-%u", stem, ++number);
        } while (!is_free(taken, avoid, id));
        g_hash_table_insert(taken, counter, GUINT_TO_POINTER(number));
    }
    g_hash_table_insert(taken, id, NULL);
    return id;
}

static bool is_usable_id(const char *id) {
    return id && tt_id_check(id, NULL) && !g_str_has_suffix(id, ".pan") &&
           !g_str_has_suffix(id, ".delay") && !g_str_has_suffix(id, ".pop");
}

const char *tt_draft_take_id(TtDraft *draft, const char *own, const char *stem) {
    if (is_usable_id(own)) {
        bool repeated = g_hash_table_contains(draft->ids, own);
        return take_free(draft->ids, repeated ? draft->reserved : NULL, own);
    }
    return take_free(draft->ids, draft->reserved, is_usable_id(stem) ? stem : "object");
}

TtDraft *tt_draft_new(TtIntake *intake, const char *id, const char *title) {
    TtDraft *draft = g_new0(TtDraft, 1);
    const char *screen_id = take_free(intake->screen_ids, NULL, is_usable_id(id) ? id : "screen");
    draft->intake = intake;
    draft->screen = tt_import_add_screen(intake->import, screen_id, title, tt_layout_new());
    draft->windows = g_ptr_array_new();
    draft->ids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    draft->classes = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    return draft;
}

void tt_draft_finish(TtDraft *draft) {
    for (guint i = 0; i < draft->windows->len; i++) {
        TtObject *window = draft->windows->pdata[i];
        int line = window->source.line;
        g_autoptr(GError) error = NULL;
        if (draft->intake->error)
            tt_object_free(window);
        else if (!tt_layout_add(draft->screen->layout, window, &error))
            tt_intake_fail(draft->intake, error->code, line, "%s", error->message);
    }
    g_ptr_array_unref(draft->windows);
    g_hash_table_unref(draft->ids);
    g_hash_table_unref(draft->classes);
    g_free(draft);
}

void tt_draft_add_window(TtDraft *draft, TtView *window) {
    g_ptr_array_add(draft->windows, window);
}

TtView *tt_draft_add_root(TtDraft *draft, TtView *root) {
    TtView *window = tt_view_new(tt_draft_take_id(draft, NULL, "window"), "UIWindow", NULL);
    TtRect frame = root->frame;
    TtRect box = {0, 0, frame.width, frame.height};
    tt_draft_set_source(draft, TT_OBJECT(window), TT_OBJECT(root)->source.line);
    tt_view_attach(window, TT_OBJECT(root), -1);
    tt_draft_set_frame(draft, root, box);
    if (!tt_transform_is_identity(root->transform)) {
        TtTransform to_window = tt_view_get_to_parent(root, TT_PLACE_MODEL);
        box = tt_transform_box(to_window, tt_view_get_bounds(root));
        tt_draft_set_frame(draft, root, (TtRect){0 - box.x, 0 - box.y, frame.width, frame.height});
    }
    tt_draft_set_frame(draft, window, (TtRect){0, 0, box.width, box.height});
    tt_draft_add_window(draft, window);
    return window;
}

void tt_draft_set_source(TtDraft *draft, TtObject *object, int line) {
    TtSource source = {(char *)draft->intake->name, line};
    tt_object_set(object, TT_PROP_SOURCE, TT_VALUE(SOURCE, source, source));
}

const char *tt_draft_label(gconstpointer object) {
    const TtObject *self = object;
    return self->name ? self->name : self->id;
}

void tt_draft_set(TtDraft *draft, TtObject *object, TtProp prop, TtValue value) {
    if (tt_property_check(prop, value, NULL))
        tt_object_set(object, prop, value);
    else
        tt_draft_doubt(draft, object, 0, TT_REMARK_SKIPPED,
                       _("“%s” has a value for %s that cannot be used, and keeps the default."),
                       tt_draft_label(object), tt_property(prop)->key);
}

void tt_draft_set_number(TtDraft *draft, TtObject *object, TtProp prop, double number) {
    if (prop == TT_PROP_ALPHA)
        number = CLAMP(number, 0, 1);
    if (tt_property(prop)->type == TT_TYPE_NUMBER) {
        tt_draft_set(draft, object, prop, TT_VALUE(NUMBER, number, number + 0.0));
        return;
    }
    int integer = isnan(number) ? -1 : (int)CLAMP(number, -1, G_MAXINT);
    tt_draft_set(draft, object, prop, TT_VALUE(INTEGER, integer, integer));
}

void tt_draft_set_frame(TtDraft *draft, TtView *view, TtRect frame) {
    TtValue value = TT_VALUE(RECT, rect, tt_rect_normalize(frame));
    for (guint i = 0; i < 4; i++) {
        /* Adding zero turns -0 into 0. */
        value.numbers[i] += 0.0;
        if (!(fabs(value.numbers[i]) <= TT_MAX_COORDINATE)) {
            tt_intake_fail(draft->intake, TT_ERROR_LIMIT, TT_OBJECT(view)->source.line,
                           _("The frame of “%s” has a coordinate past the limit of 10,000,000."),
                           TT_ID(view));
            return;
        }
    }
    tt_object_set(TT_OBJECT(view), TT_PROP_FRAME, value);
}

void tt_draft_offer_name(TtObject *object, const char *text) {
    if (object->name || !text)
        return;
    text += strspn(text, " \t\r\n");
    const char *end = text;
    for (int i = 0; i < MAX_NAME_CHARS && *end && *end != '\n' && *end != '\r'; i++)
        end = g_utf8_next_char(end);
    g_autofree char *start = g_strchomp(g_strndup(text, end - text));
    g_autofree char *name = g_strconcat(start, end[strspn(end, " \t\r\n")] ? "…" : "", NULL);
    tt_object_set(object, TT_PROP_NAME, TT_VALUE(STRING, string, name));
}

void tt_draft_doubt(TtDraft *draft, TtObject *object, TtUncertain doubt, TtRemarkKind kind,
                    const char *format, ...) {
    va_list args;
    va_start(args, format);
    g_autofree char *message = g_strdup_vprintf(format, args);
    va_end(args);
    object->uncertain |= (int)doubt;
    tt_remarks_add(draft->screen->remarks, kind, object->source.line, object->id, "%s", message);
}

static const char *get_base_name(const TtObject *object) {
    if (object->kind == TT_KIND_RECOGNIZER)
        return tt_gesture_class_names[tt_as_recognizer(object)->type];
    if (object->base_class)
        return object->base_class;
    return object->kind == TT_KIND_VIEW ? "UIView" : "UIViewController";
}

void tt_draft_mark_custom_class(TtDraft *draft, TtObject *object) {
    object->uncertain |= TT_UNCERTAIN_CUSTOM_CLASS;
    if (!g_hash_table_add(draft->classes, g_strdup(object->class_name)))
        return;
    tt_draft_doubt(draft, object, 0, TT_REMARK_ASSUMED,
                   _("The code of %s is not in the file; it is taken to treat touches as %s does."),
                   object->class_name, get_base_name(object));
}
