#include "verify/membership.h"

#include "format/oracle.h"
#include "verify/lightest.h"

#include <stdio.h>

static int find_girth(const Graph *graph) {
    Cost *weight = NEW(Cost, graph->m);
    for (int e = 0; e < graph->m; e++) {
        weight[e] = 1;
    }
    Ints cycle = {0};
    const int girth =
        lightest_cycle(graph, FAMILY_ALL, weight, graph->n + 1, &cycle) ? cycle.count : 0;
    free(weight);
    free(cycle.at);
    return girth;
}

Judge judge_make(const Document *document) {
    if (family_name_is_user(document->problem.family)) {
        oracle_introduce(document);
    }
    return (Judge){document,
                   document->problem.family == FAMILY_SHORTEST ? find_girth(&document->graph) : 0};
}

const char *judge_membership(Judge *judge, Span cycle) {
    static char objection[64];
    int demands = 0;
    for (int i = 0; i < cycle.count; i++) {
        demands += judge->document->graph.demand[dart_edge(cycle.at[i])];
    }
    switch (judge->document->problem.family) {
    case FAMILY_ALL:
        return NULL;
    case FAMILY_SHORTEST:
        if (cycle.count == judge->girth) {
            return NULL;
        }
        snprintf(objection, sizeof objection, "its length is %d, but the girth is %d", cycle.count,
                 judge->girth);
        return objection;
    case FAMILY_ODD:
        return cycle.count % 2 == 1 ? NULL : "its length is even";
    case FAMILY_DEMAND:
        return demands == 1 ? NULL : "it does not have exactly one demand edge";
    case FAMILY_THROUGH:
        return demands >= 1 ? NULL : "it has no demand edge";
    case FAMILY_ODD_DEMAND:
        return demands % 2 == 1 ? NULL : "it has an even number of demand edges";
    default:
        return oracle_contains(cycle) ? NULL : "the oracle denies it";
    }
}

static bool find_cheap_demand_cycle(const Document *document, const Cost *weight, Rational scale,
                                    bool by_worth, Ints *cycle) {
    const Graph *graph = &document->graph;
    Cost *bound = NEW(Cost, graph->m);
    for (int e = 0; e < graph->m; e++) {
        if (graph->demand[e]) {
            bound[e] = cost_from_rational(
                by_worth ? rational_ceil(rational_mul(scale, document->demands.value[e])) : scale);
        }
    }
    const bool found = light_demand_cycle(graph, weight, bound, cycle);
    free(bound);
    return found;
}

/* For `shortest`, each edge pays the bound as a toll. A cycle then stays below girth + 1 times the
 * bound if and only if it has the length of the girth and stayed below the bound before. */
bool judge_find_cheap_cycle(Judge *judge, Cost *weight, Rational scale, bool by_worth,
                            Ints *cycle) {
    const Graph *graph = &judge->document->graph;
    const FamilyName family = judge->document->problem.family;
    if (family_name_is_user(family)) {
        return oracle_find_cheap(weight, scale, by_worth, cycle);
    }
    if (family == FAMILY_DEMAND) {
        return find_cheap_demand_cycle(judge->document, weight, scale, by_worth, cycle);
    }
    if (family != FAMILY_SHORTEST) {
        return lightest_cycle(graph, family, weight, cost_from_rational(scale), cycle);
    }
    const Cost toll = cost_from_rational(scale);
    for (int e = 0; e < graph->m; e++) {
        weight[e] = weight[e] == COST_FORBIDDEN ? COST_FORBIDDEN : cost_add(weight[e], toll);
    }
    const Cost bound = cost_from_rational(rational_mul(scale, rational_int(judge->girth + 1)));
    return lightest_cycle(graph, FAMILY_ALL, weight, bound, cycle);
}
