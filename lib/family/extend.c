/* Makes a packing maximal, with the oracles alone. */
#include "base/sort.h"
#include "family/internal.h"
#include "graph/cycle.h"

/* Weight 0 for the edges that an unused cycle could have. False if there is none. */
static bool weigh_free_edges(Family *family, const bool *used, Cost *weight) {
    const Graph *graph = family->graph;
    bool *deleted = NEW(bool, graph->m);
    for (int e = 0; e < graph->m; e++) {
        deleted[e] = edge_meets(graph, family->document->problem.disjoint, used, e);
    }
    bool *possible = family_support_bound(family, deleted);
    bool any = false;
    for (int e = 0; e < graph->m; e++) {
        weight[e] = possible[e] ? 0 : COST_FORBIDDEN;
        any = any || possible[e];
    }
    free(deleted);
    free(possible);
    return any;
}

static void add_greedily(const Family *family, const Lists *found, bool *used, Lists *packing) {
    double *length_per_worth = NEW(double, found->count);
    for (int c = 0; c < found->count; c++) {
        const Span cycle = lists_get(found, c);
        length_per_worth[c] =
            cycle.count / rational_to_double(document_worth(family->document, cycle));
    }
    int *order = ints_ascending(found->count);
    sort_by_double(order, found->count, length_per_worth);
    for (int i = 0; i < found->count; i++) {
        if (cycle_claim(family->graph, family->document->problem.disjoint,
                        lists_get(found, order[i]), used)) {
            lists_add(packing, lists_get(found, order[i]));
        }
    }
    free(length_per_worth);
    free(order);
}

bool family_find_short(Family *family, const bool *used, bool ignore_worth, int attempt,
                       Lists *found) {
    static const int efforts[] = {32, 32, 256}; /* after these, the searches are complete */
    Cost *weight = NEW(Cost, family->graph->m);
    const Pricing pricing = {weight, rational_int(1), ignore_worth,
                             attempt < COUNT_OF(efforts) ? efforts[attempt] : 0};
    const int before = found->count;
    const bool more = weigh_free_edges(family, used, weight) &&
                      (!family_price(family, &pricing, found) || found->count > before);
    free(weight);
    return more;
}

void family_extend_packing(Family *family, Lists *packing) {
    const Graph *graph = family->graph;
    const Disjoint disjoint = family->document->problem.disjoint;
    bool *used = NEW(bool, resource_count(graph, disjoint));
    for (int c = 0; c < packing->count; c++) {
        ENSURE(cycle_claim(graph, disjoint, lists_get(packing, c), used));
    }
    Lists found = {0};
    for (int attempt = 0; family_find_short(family, used, false, attempt, &found); attempt++) {
        add_greedily(family, &found, used, packing);
        lists_clear(&found);
    }
    lists_free(&found);
    free(used);
}
