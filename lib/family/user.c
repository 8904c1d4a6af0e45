/* A user's family: what the built-in ones do in bulk, from single questions. */
#include "family/internal.h"
#include "format/oracle.h"

#include <string.h>

/* Each cycle found is shut out by its heaviest edge, so that the next question finds another. */
void user_price(const Family *family, const Pricing *pricing, Lists *found) {
    Cost *weight = COPY(pricing->weight, family->graph->m);
    Ints cycle = {0};
    while (oracle_find_cheap(weight, pricing->scale, !pricing->ignore_worth, &cycle)) {
        lists_add(found, span_of(&cycle));
        int heaviest = dart_edge(cycle.at[0]);
        for (int i = 1; i < cycle.count; i++) {
            heaviest = cost_less(weight[heaviest], weight[dart_edge(cycle.at[i])])
                           ? dart_edge(cycle.at[i])
                           : heaviest;
        }
        weight[heaviest] = COST_FORBIDDEN;
    }
    free(cycle.at);
    free(weight);
}

bool user_lightest(const Cost *weight, Lists *found) {
    Ints cycle = {0};
    const bool any = oracle_lightest(weight, &cycle);
    if (any) {
        lists_add(found, span_of(&cycle));
    }
    free(cycle.at);
    return any;
}

bool user_cycle_within(const Family *family, Span darts, Lists *found) {
    bool *deleted = NEW(bool, family->graph->m);
    memset(deleted, true, (size_t)family->graph->m);
    for (int i = 0; i < darts.count; i++) {
        deleted[dart_edge(darts.at[i])] = false;
    }
    Ints cycle = {0};
    const bool any = oracle_find_cycle(deleted, &cycle);
    if (any) {
        lists_add(found, span_of(&cycle));
    }
    free(cycle.at);
    free(deleted);
    return any;
}
