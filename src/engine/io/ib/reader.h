/* What the parts of the Interface Builder reader share. */
#pragma once

#include "io/ib/xml.h"

typedef struct {
    TtIntake intake;
    const TtXml *root;
    int last_line;       /* on which an element starts */
    GHashTable *by_id;   /* id to element */
    GHashTable *outlets; /* id to the name of an outlet that points at it */
    GHashTable *colors;  /* name to <color>, from <resources> */
    GHashTable *shown;   /* the elements that some screen has, or that have a remark */
    GHashTable
        *omitted; /* the views that are left out, which one remark covers with their subviews */
    const char *width_class, *height_class;
    TtSize default_size; /* of a screen that stores none */
    bool names_device;
    gssize copy_budget; /* how many more elements may be read again inside other screens */
} IbFile;

/* One showing of a scene. Its connections stay inside it, though a screen may show it twice. */
typedef struct IbScope IbScope;
struct IbScope {
    IbFile *file;
    TtDraft *draft;
    IbScope *outer;
    const TtXml *element; /* the controller or top-level view */
    GHashTable *objects;  /* element to TtObject */
    GPtrArray *wired;     /* the elements that have <connections> */
};

/* scope.c */
void ib_scope_begin(IbScope *scope, IbFile *file, TtDraft *draft, IbScope *outer,
                    const TtXml *element);
/* Makes the connections, now that all that they can name is there. */
void ib_scope_end(IbScope *scope);
/* Gives an object its element's source, name and marks. */
void ib_adopt(IbScope *scope, const TtXml *element, TtObject *object);
/* The element's id, or one made from `stem`. */
const char *ib_take_id(IbScope *scope, const TtXml *element, const char *stem);
/* The element that an attribute names, or NULL. */
const TtXml *ib_follow(const IbFile *file, const TtXml *element, const char *attribute);
/* Reports an element as left out. */
void ib_skip(IbScope *scope, const TtXml *element, const char *message);
const char *ib_label(const TtXml *element);

/* tags.c */
/* The class that a tag stands for, or NULL. */
const char *ib_view_class(const char *tag);
const char *ib_controller_class(const char *tag);
/* -1 if the tag is no recognizer's. */
int ib_gesture(const char *tag);

/* view.c */
/* Reads a view and all under it. `parent`, if not NULL, gets it as its front subview. */
TtView *ib_read_view(IbScope *scope, const TtXml *element, TtView *parent, guint depth);
/* A view that the file implies and does not describe. Its id is `owner`'s with a suffix. */
TtView *ib_invent_view(IbScope *scope, const TtObject *owner, const char *suffix,
                       const char *class_name);

/* attributes.c */
void ib_read_view_attributes(IbScope *scope, const TtXml *element, TtView *view);
TtRecognizer *ib_read_recognizer(IbScope *scope, const TtXml *element);

/* looks.c */
TtColor ib_read_color(const IbFile *file, const TtXml *color);
void ib_read_text(const TtXml *element, TtView *view);

/* frame.c */
/* Sets the size classes and the default size. */
void ib_read_device(IbFile *file);
/* The variations that hold, from the most general one on. */
GPtrArray *ib_dup_variations(const IbFile *file, const TtXml *element);
/* The ids of the subviews that are not installed; NULL if all are. */
GHashTable *ib_dup_excluded(const IbFile *file, const TtXml *element);
void ib_read_frame(IbScope *scope, const TtXml *element, TtView *view);

/* bars.c */
/* Lays out the <items> of a navigation bar, toolbar or tab bar. */
void ib_read_bar_items(IbScope *scope, const TtXml *element, TtView *bar, guint depth);
void ib_add_navigation_item(IbScope *scope, const TtXml *item, TtView *bar, guint depth);
void ib_add_toolbar_items(IbScope *scope, const TtXml *items, TtView *bar, guint depth);
void ib_add_tab_items(IbScope *scope, const GPtrArray *items, TtView *bar, guint depth);

/* controller.c */
/* Reads the scope's controller, and gives its root view. */
TtView *ib_read_controller(IbScope *scope, guint depth);
/* Gives `view` the controller of `element`. */
TtController *ib_attach_controller(IbScope *scope, const TtXml *element, TtView *view);
/* Begins the scope of a controller inside another's; false, with a remark, if it cannot be. */
bool ib_enter(IbScope *inner, IbScope *outer, const TtXml *controller, guint depth);
/* Shows the controller that a container view embeds. */
void ib_embed(IbScope *scope, const TtXml *element, TtView *container, guint depth);

/* container.c */
/* The root view of a navigation, tab or split controller; NULL for any other. */
TtView *ib_read_container(IbScope *scope, guint depth);
/* Shows the custom views of a controller's bar items, in bars outside its window. */
void ib_add_own_bars(IbScope *scope, const TtView *window);
