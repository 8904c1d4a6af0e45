#include "improve/candidates.h"

#include "lp/first_order.h"

#include <math.h>

enum {
    LARGE_GRAPH_EDGES =
        50000, /* below it, an LP of our own is worth its time for the columns alone */
    LP_ROUNDS = 30,
    LP_PATIENCE = 1600,
    SEARCH_EFFORT = 150,
    PRICE_BITS = 20,
};

static void start_from_document(Master *pool) {
    const Document *document = pool->document;
    Ints columns = {0};
    for (int c = 0; c < document->fractions.count; c++) {
        if (family_contains(pool->family, lists_get(&document->fractions, c))) {
            columns.count = 0;
            master_add_cycle(pool, lists_get(&document->fractions, c), &columns);
            if (columns.count > 0) {
                pool->x.at[columns.at[0]] = fmin(1, rational_to_double(document->values.at[c]));
            }
        }
    }
    for (int r = 0;
         r < pool->rows && document->prices.value != NULL && document->graph.m >= LARGE_GRAPH_EDGES;
         r++) {
        pool->y[r] =
            fmin(1, rational_to_double(rational_div(document->prices.value[r], pool->unit)));
    }
    free(columns.at);
}

static void solve_roughly(Master *pool, Deadline deadline, Rational *enough) {
    Interval interval = {0};
    first_order_solve(pool, (FirstOrderGoal){1e-3, LP_PATIENCE, LP_ROUNDS, deadline}, &interval);
    if (interval.price != NULL) {
        const Rational step = document_worth_step(pool->document);
        const Rational bound =
            rational_mul(step, rational_floor(rational_div(interval.upper, step)));
        *enough = rational_sign(*enough) < 0 ? bound : rational_min(*enough, bound);
    }
    interval_free(&interval);
}

Master candidates_make(const Document *document, Family *family, Deadline deadline,
                       Rational *enough) {
    Master pool = master_make(document, family);
    if (family_has_weight_oracle(family) &&
        (!document->gap.made || document->graph.m < LARGE_GRAPH_EDGES)) {
        solve_roughly(&pool, deadline, enough);
    }
    start_from_document(&pool);
    for (int c = 0; c < pool.columns.count; c++) {
        pool.x.at[c] += master_reduced_cost(&pool, c, pool.y) < 0.5 * pool.worth.at[c];
    }
    return pool;
}

/* Frees a random share of the packed cycles. The rest are forbidden, and everything else costs its
 * price, a little shaken. A cycle may cost half as much again as it is worth. */
static void draw_cycles(Master *pool, const Lists *packing, Random *random, Lists *found) {
    const Graph *graph = &pool->document->graph;
    const Disjoint disjoint = pool->document->problem.disjoint;
    const double freed = 0.15 + 0.6 * random_unit(random);
    Cost *price = NEW(Cost, pool->rows);
    for (int r = 0; r < pool->rows; r++) {
        price[r] = (Cost)ldexp(pool->y[r] * (0.8 + 0.4 * random_unit(random)) +
                                   0.004 * random_unit(random),
                               PRICE_BITS);
    }
    for (int c = 0; c < packing->count; c++) {
        const Span cycle = lists_get(packing, c);
        for (int i = random_unit(random) < freed ? cycle.count : 0; i < cycle.count; i++) {
            price[dart_resource(graph, disjoint, cycle.at[i])] = COST_FORBIDDEN;
        }
    }
    master_price(pool, price, rational_div(rational_int(3 << (PRICE_BITS - 1)), pool->unit),
                 SEARCH_EFFORT, found);
    free(price);
}

void candidates_renew(Master *pool, const Lists *packing, int draws, Random *random, Ints *packed) {
    packed->count = 0;
    master_add(pool, packing, packed);
    for (int i = 0; i < packed->count; i++) {
        pool->x.at[packed->at[i]] = 1;
    }
    bool *kept = NEW(bool, pool->columns.count);
    for (int c = 0; c < pool->columns.count; c++) {
        kept[c] = pool->x.at[c] > 0;
    }
    master_keep(pool, kept);
    free(kept);
    Lists found = {0};
    for (int draw = 0; draw < draws && family_has_weight_oracle(pool->family); draw++) {
        draw_cycles(pool, packing, random, &found);
    }
    master_add(pool, &found, NULL);
    lists_free(&found);
    packed->count = 0;
    master_add(pool, packing, packed);
}
