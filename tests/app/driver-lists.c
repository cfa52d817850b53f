/* Checking a list view whose rows are filled only once they are seen. */
#include "driver.h"

#define MOST_FILLED_ROWS 80

/* Mapped or not: GTK lays out the text of rows that are out of sight too. */
static bool has_text(GtkWidget *widget) {
    if (!gtk_widget_get_visible(widget))
        return false;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child)) {
        if (has_text(child))
            return true;
    }
    return GTK_IS_LABEL(widget) && *gtk_label_get_text(GTK_LABEL(widget));
}

static guint count_rows(GtkWidget *list, bool (*counts)(GtkWidget *row)) {
    guint count = 0;
    for (GtkWidget *row = gtk_widget_get_first_child(list); row;
         row = gtk_widget_get_next_sibling(row))
        count += counts(row);
    return count;
}

static bool is_gap_in_sight(GtkWidget *row) {
    return gtk_widget_get_mapped(row) && !has_text(row);
}

void driver_expect_lazy_rows(GtkWidget *list) {
    GtkAdjustment *scroll = gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(list));
    DRIVER_WAIT(count_rows(list, has_text) > 0 && count_rows(list, is_gap_in_sight) == 0);
    g_assert_cmpuint(count_rows(list, has_text), <=, MOST_FILLED_ROWS);
    for (int i = 3; i >= 0; i--) {
        gtk_adjustment_set_value(scroll, gtk_adjustment_get_upper(scroll) * i / 4);
        driver_settle();
        DRIVER_WAIT(count_rows(list, is_gap_in_sight) == 0);
        g_assert_cmpuint(count_rows(list, has_text), <=, MOST_FILLED_ROWS);
    }
}
