/* Small plain widgets that the panels are laid out with. No text here is ever markup. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

void tt_widget_set_accessible_name(GtkWidget *widget, const char *name);
void tt_widget_set_css_class(GtkWidget *widget, const char *css_class, bool set);

/* Takes the width that is left, and wraps in it. `css_class` may be NULL. */
GtkWidget *tt_label_new(const char *text, const char *css_class);
/* Sets the text, and hides the label if there is none. */
void tt_label_show_text(GtkWidget *label, const char *text);
/* A word or two between fields. */
GtkWidget *tt_word_new(const char *text);
GtkWidget *tt_icon_button_new(const char *icon_name, const char *label);
GtkWidget *tt_text_button_new(const char *label);

GtkWidget *tt_column_new(void);
/* A column of rows, with margins. */
GtkWidget *tt_rows_new(void);
/* Side by side. */
GtkWidget *tt_line_new(GtkWidget *first, ...) G_GNUC_NULL_TERMINATED;
/* Its children run on like words, and wrap. */
GtkWidget *tt_sentence_new(void);
void tt_sentence_add(GtkWidget *sentence, GtkWidget *child);
/* A label, and an editor of the width that all such editors have. */
GtkWidget *tt_labelled_new(const char *text, GtkWidget *editor);

/* Which of a box's controls had the keyboard focus. */
typedef struct {
    bool held;
    guint index;
} TtFocusMark;

TtFocusMark tt_box_clear(GtkBox *box);
/* Focuses the control that is now in the marked place, or else the nearest one. */
void tt_box_restore_focus(GtkBox *box, TtFocusMark mark);
