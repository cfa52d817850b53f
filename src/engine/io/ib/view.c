/* A view and the several ways in which it holds others. */
#include "io/ib/reader.h"

#include <glib/gi18n-lib.h>

static bool sends_control_events(const TtXml *element) {
    TT_XML_FOREACH(connection, tt_xml_child(element, "connections"))
        if (tt_xml_is(connection, "action") && tt_xml_get(connection, "eventType"))
            return true;
    return false;
}

static const char *choose_base_class(const TtXml *element, const char *tag_class) {
    if (tag_class && strcmp(tag_class, "UIView") != 0)
        return tag_class;
    /* Xcode offers control events only if the custom class descends from UIControl. */
    return sends_control_events(element) ? "UIControl" : NULL;
}

static TtView *new_view(IbScope *scope, const TtXml *element, const TtView *parent) {
    const char *tag_class = ib_view_class(element->tag);
    const char *custom = tt_xml_get_text(element, "customClass");
    const char *base = choose_base_class(element, tag_class);
    const TtClass *known = custom ? tt_class_find(custom) : NULL;
    g_autofree char *stem =
        parent && element->key ? g_strconcat(TT_ID(parent), ".", element->key, NULL) : NULL;
    const char *id = ib_take_id(scope, element, stem && strlen(stem) < 80 ? stem : element->tag);
    if (known && (known->traits & TT_TRAIT_CONTROLLER))
        custom = NULL;
    TtView *view =
        custom ? tt_view_new(id, custom, known ? NULL : base) : tt_view_new(id, base, NULL);
    ib_adopt(scope, element, TT_OBJECT(view));
    if (!tag_class)
        tt_draft_doubt(scope->draft, TT_OBJECT(view), TT_UNCERTAIN_CUSTOM_CLASS, TT_REMARK_ASSUMED,
                       _("The element <%s> is unknown, and is taken to be a plain view."),
                       element->tag);
    return view;
}

TtView *ib_invent_view(IbScope *scope, const TtObject *owner, const char *suffix,
                       const char *class_name) {
    g_autofree char *stem = g_strconcat(owner->id, ".", suffix, NULL);
    TtView *view = tt_view_new(tt_draft_take_id(scope->draft, NULL, stem), class_name, NULL);
    tt_draft_set_source(scope->draft, TT_OBJECT(view), owner->source.line);
    return view;
}

static void read_subviews(IbScope *scope, const TtXml *element, TtView *view, guint depth) {
    const TtXml *subviews = tt_xml_child(element, "subviews");
    g_autoptr(GHashTable) excluded = subviews ? ib_dup_excluded(scope->file, element) : NULL;
    TT_XML_FOREACH(child, subviews) {
        const char *id = tt_xml_get(child, "id");
        if (scope->file->intake.error)
            return;
        if (excluded && id && g_hash_table_contains(excluded, id)) {
            g_autofree char *message = g_strdup_printf(
                _("“%s” is not installed in this size class, and is left out with its subviews."),
                ib_label(child));
            ib_skip(scope, child, message);
        } else if (!g_str_has_suffix(child->tag, "ayoutGuide")) {
            ib_read_view(scope, child, view, depth);
        }
    }
}

static void read_each(IbScope *scope, const TtXml *list, TtView *view, guint depth) {
    TT_XML_FOREACH(child, list)
        if (!scope->file->intake.error)
            ib_read_view(scope, child, view, depth);
}

/* Headers, footers and whatever else a view holds under a key of its own. */
static void read_keyed_views(IbScope *scope, const TtXml *element, TtView *view, guint depth) {
    TT_XML_FOREACH(child, element)
        if (child->key && strcmp(child->key, "contentView") != 0 && ib_view_class(child->tag))
            ib_read_view(scope, child, view, depth);
}

static void doubt_overlap(IbScope *scope, TtView *a, TtView *b) {
    TtRect shared = tt_rect_intersect(a->frame, b->frame);
    if (a == b || shared.width < 1 || shared.height < 1 ||
        (TT_OBJECT(a)->uncertain & TT_OBJECT(b)->uncertain & TT_UNCERTAIN_FRAME_ESTIMATED))
        return;
    TT_OBJECT(a)->uncertain |= TT_UNCERTAIN_FRAME_ESTIMATED;
    tt_draft_doubt(scope->draft, TT_OBJECT(b), TT_UNCERTAIN_FRAME_ESTIMATED, TT_REMARK_ESTIMATED,
                   _("“%s” overlaps “%s” in the file; at run time their list sets them apart."),
                   tt_draft_label(b), tt_draft_label(a));
}

static void read_list(IbScope *scope, const TtXml *element, TtView *view, guint depth) {
    guint first = tt_view_count_subviews(view);
    TT_XML_FOREACH(section, tt_xml_child(element, "sections")) {
        read_each(scope, tt_xml_child(section, "cells"), view, depth);
        read_keyed_views(scope, section, view, depth);
    }
    guint n_static = tt_view_count_subviews(view);
    read_each(scope, tt_xml_child(element, "prototypes"), view, depth);
    read_each(scope, tt_xml_child(element, "cells"), view, depth);
    if (tt_view_count_subviews(view) > n_static)
        tt_draft_doubt(scope->draft, TT_OBJECT(view), 0, TT_REMARK_ASSUMED,
                       _("The cells of “%s” are templates; each is shown once."),
                       tt_draft_label(view));
    read_keyed_views(scope, element, view, depth);
    /* A template that Xcode never laid out sits at the top, or on its neighbour. */
    for (guint i = first + 1; i < tt_view_count_subviews(view); i++) {
        doubt_overlap(scope, tt_view_get_subview(view, first), tt_view_get_subview(view, i));
        doubt_overlap(scope, tt_view_get_subview(view, i - 1), tt_view_get_subview(view, i));
    }
}

static void derive_content_size(IbScope *scope, TtView *view) {
    TtSize size = {0};
    for (guint i = 0; i < tt_view_count_subviews(view); i++) {
        TtRect frame = tt_view_get_subview(view, i)->frame;
        size.width = CLAMP(frame.x + frame.width, size.width, TT_MAX_COORDINATE);
        size.height = CLAMP(frame.y + frame.height, size.height, TT_MAX_COORDINATE);
    }
    if (tt_view_is_kind_of(view, "UITableView"))
        size.width = view->frame.width;
    tt_object_set(TT_OBJECT(view), TT_PROP_CONTENT_SIZE, TT_VALUE(SIZE, size, size));
    tt_draft_doubt(scope->draft, TT_OBJECT(view), 0, TT_REMARK_ESTIMATED,
                   _("The content size of “%s” is derived from its subviews."),
                   tt_draft_label(view));
}

static void read_children(IbScope *scope, const TtXml *element, TtView *view, guint depth) {
    const TtXml *content = tt_xml_keyed(element, "contentView");
    read_subviews(scope, element, view, depth);
    if (content)
        ib_read_view(scope, content, view, depth);
    read_list(scope, element, view, depth);
    ib_read_bar_items(scope, element, view, depth);
    ib_embed(scope, element, view, depth);
    if (tt_view_is(view, TT_TRAIT_SCROLL) && tt_view_count_subviews(view) > 0)
        derive_content_size(scope, view);
}

TtView *ib_read_view(IbScope *scope, const TtXml *element, TtView *parent, guint depth) {
    TtView *view = new_view(scope, element, parent);
    if (parent)
        tt_view_attach(parent, TT_OBJECT(view), -1);
    tt_intake_report(&scope->file->intake, (double)element->line / scope->file->last_line);
    if (!tt_intake_admit_view(&scope->file->intake, depth, element->line))
        return view;
    ib_read_text(element, view);
    ib_read_view_attributes(scope, element, view);
    ib_read_frame(scope, element, view);
    read_children(scope, element, view, depth + 1);
    return view;
}
