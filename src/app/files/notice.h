/* Bars across the top of the window: one for work in progress, and one for a lasting message. */
#pragma once

#include <gtk/gtk.h>

#define TT_TYPE_NOTICE (tt_notice_get_type())
G_DECLARE_FINAL_TYPE(TtNotice, tt_notice, TT, NOTICE, GtkBox)

TtNotice *tt_notice_new(void);

/* `text` is plain, and `button` has a mnemonic or is NULL. */
void tt_notice_show(TtNotice *self, const char *text, const char *button, const char *action);
void tt_notice_hide(TtNotice *self);

/* It appears only if the work lasts long enough to be felt. */
void tt_notice_show_progress(TtNotice *self, const char *text, GCancellable *progress,
                             const char *cancel_action);
void tt_notice_hide_progress(TtNotice *self);
