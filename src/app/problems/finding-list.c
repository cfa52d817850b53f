#include "problems/finding-list.h"

#include "blank-list.h"

struct TtFindingList {
    TtFindings *findings;
    GPtrArray *order; /* of TtFinding */
    TtBlankList *model;
};

TtFindingList *tt_finding_list_new(void) {
    TtFindingList *self = g_new0(TtFindingList, 1);
    self->order = g_ptr_array_new();
    self->model = tt_blank_list_new();
    return self;
}

void tt_finding_list_free(TtFindingList *self) {
    g_object_unref(self->model);
    g_ptr_array_unref(self->order);
    tt_findings_free(self->findings);
    g_free(self);
}

GListModel *tt_finding_list_get_model(TtFindingList *self) {
    return G_LIST_MODEL(self->model);
}

static GPtrArray *put_in_order(const TtFindings *findings) {
    GPtrArray *order = g_ptr_array_new();
    for (TtSeverity severity = 0; findings && severity <= TT_SEVERITY_NOTE; severity++) {
        TT_FOREACH(TtFinding, finding, findings->items) {
            if (finding->severity == severity)
                g_ptr_array_add(order, finding);
        }
    }
    return order;
}

static bool look_alike(const TtFinding *a, const TtFinding *b) {
    return a->rule == b->rule && a->severity == b->severity && g_str_equal(a->message, b->message);
}

void tt_finding_list_set(TtFindingList *self, TtFindings *findings) {
    g_autoptr(TtFindings) old_findings = self->findings;
    g_autoptr(GPtrArray) old = self->order;
    GPtrArray *fresh = put_in_order(findings);
    self->findings = findings;
    self->order = fresh;

    guint most = MIN(old->len, fresh->len);
    guint head = 0;
    guint tail = 0;
    while (head < most && look_alike(old->pdata[head], fresh->pdata[head]))
        head++;
    while (head + tail < most &&
           look_alike(old->pdata[old->len - 1 - tail], fresh->pdata[fresh->len - 1 - tail]))
        tail++;
    /* Rows in between stay, to show other findings: making 200 new ones would be felt. */
    tt_blank_list_splice(self->model, most - tail, old->len - most, fresh->len - most);
}

const TtFinding *tt_finding_list_get(TtFindingList *self, guint position) {
    return position < self->order->len ? self->order->pdata[position] : NULL;
}

guint tt_finding_list_count(TtFindingList *self, TtSeverity severity) {
    guint n_warnings = self->findings ? self->findings->n_warnings : 0;
    return severity == TT_SEVERITY_WARNING ? n_warnings : self->order->len - n_warnings;
}
