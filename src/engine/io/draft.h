/* What the importers share: a screen under construction, with its ids, limits and remarks. */
#pragma once

#include "io/import.h"
#include "model/progress.h"

/* One file being imported. The first failure sticks, and readers stop once there is one. */
typedef struct {
    const char *name;
    TtImport *import;
    GError *error;
    guint n_views;
    GHashTable *screen_ids;
    GCancellable *cancellable;
} TtIntake;

void tt_intake_init(TtIntake *intake, TtFormat format, const char *name, GCancellable *cancellable);
/* Reports progress; if that is cancelled, the import fails. */
void tt_intake_report(TtIntake *intake, double fraction);
/* Gives the import, or NULL with the failure. */
TtImport *tt_intake_finish(TtIntake *intake, GError **error);
void tt_intake_fail(TtIntake *intake, TtErrorCode code, int line, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
void tt_intake_fail_too_deep(TtIntake *intake, int line);
/* Whether a view may be added this many levels under its window; if not, the import fails. */
bool tt_intake_admit_view(TtIntake *intake, guint depth, int line);

typedef struct {
    TtIntake *intake;
    TtScreen *screen;
    GPtrArray *windows;
    GHashTable *ids;      /* those in use */
    GHashTable *reserved; /* borrowed, or NULL: the file's own ids, which made-up ones avoid */
    GHashTable *classes;  /* the custom classes that have their remark */
} TtDraft;

/* Adds an empty screen to the import. */
TtDraft *tt_draft_new(TtIntake *intake, const char *id, const char *title);
/* Puts the windows into the screen's layout, and frees the draft. */
void tt_draft_finish(TtDraft *draft);

/* The file's own id if it is usable and free, else one made from it or from `stem`. */
const char *tt_draft_take_id(TtDraft *draft, const char *own, const char *stem);
/* Takes over a window. */
void tt_draft_add_window(TtDraft *draft, TtView *window);
/* Takes over a view, and puts it at the origin of a new window of its size. */
TtView *tt_draft_add_root(TtDraft *draft, TtView *root);

void tt_draft_set_source(TtDraft *draft, TtObject *object, int line);
/* A value that the property cannot take is left out, with a remark. */
void tt_draft_set(TtDraft *draft, TtObject *object, TtProp prop, TtValue value);
/* For a property that is a number or an integer. */
void tt_draft_set_number(TtDraft *draft, TtObject *object, TtProp prop, double number);
/* Past the limit for coordinates the import fails. */
void tt_draft_set_frame(TtDraft *draft, TtView *view, TtRect frame);
/* The first line of `text`, shortened, unless the object has a name already. */
void tt_draft_offer_name(TtObject *object, const char *text);

/* Marks the object, and adds a remark about it at its line. */
void tt_draft_doubt(TtDraft *draft, TtObject *object, TtUncertain doubt, TtRemarkKind kind,
                    const char *format, ...) G_GNUC_PRINTF(5, 6);
void tt_draft_mark_custom_class(TtDraft *draft, TtObject *object);
/* Its name, or else its id. */
const char *tt_draft_label(gconstpointer object);

/* The light appearance of one of UIColor's named colours; not `present` if it is unknown. */
TtColor tt_color_from_system_name(const char *name);
/* Components run from 0 to 1. */
TtColor tt_color_from_components(double red, double green, double blue, double alpha);
/* Stands for a colour that the file names and does not define. */
#define TT_COLOR_UNKNOWN ((TtColor){true, 0xd8, 0xd8, 0xdc, 0xff})
