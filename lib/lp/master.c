#include "lp/master.h"

#include "base/forest.h"
#include "base/sort.h"
#include "graph/cycle.h"

#include <math.h>

static Rational power_of_two_above(Rational value) {
    if (rational_sign(value) == 0) {
        return rational_int(1);
    }
    Rational power = rational_power_of_two(ilogb(rational_to_double(value)));
    while (rational_less(power, value)) {
        power = rational_add(power, power);
    }
    while (!rational_less(power, rational_add(value, value))) {
        power = rational_div(power, rational_int(2));
    }
    return power;
}

/* Every cycle through a vertex of degree 2 has both its edges, and both its neighbours. */
static bool *find_redundant_rows(const Graph *graph, Disjoint disjoint, Family *family) {
    bool *support = family_support_bound(family, NULL);
    bool *redundant = NEW(bool, resource_count(graph, disjoint));
    int *series = ints_ascending(graph->m);
    for (int v = 0; v < graph->n; v++) {
        const Span darts = graph_darts(graph, v);
        int edges[3] = {0};
        int degree = 0;
        for (int i = 0; i < darts.count && degree < 3; i++) {
            edges[degree] = dart_edge(darts.at[i]);
            degree += support[edges[degree]];
        }
        if (degree == 2 && disjoint == DISJOINT_VERTEX) {
            redundant[v] = true;
        } else if (degree == 2) {
            forest_join(series, edges[0], edges[1]);
        }
    }
    for (int e = 0; e < graph->m && disjoint == DISJOINT_EDGE; e++) {
        redundant[e] = series[e] != e;
    }
    free(support);
    free(series);
    return redundant;
}

Master master_make(const Document *document, Family *family) {
    Master master = {.document = document, .family = family};
    master.rows = resource_count(&document->graph, document->problem.disjoint);
    master.unit = power_of_two_above(family_top_worth(family));
    master.redundant = find_redundant_rows(&document->graph, document->problem.disjoint, family);
    master.y = NEW(double, master.rows);
    Lists faces = {0};
    family_faces(family, &faces);
    master_add(&master, &faces, NULL);
    lists_free(&faces);
    return master;
}

void master_free(Master *master) {
    list_set_free(&master->cycles);
    lists_free(&master->columns);
    free(master->worth.at);
    free(master->x.at);
    free(master->y);
    free(master->scratch.at);
    free(master->redundant);
}

static void add_column(Master *master, Span cycle, Rational worth) {
    const Document *document = master->document;
    const int before = master->columns.items.count;
    for (int i = 0; i < cycle.count; i++) {
        const int row = dart_resource(&document->graph, document->problem.disjoint, cycle.at[i]);
        const bool last_chance = i + 1 == cycle.count && master->columns.items.count == before;
        if (!master->redundant[row] || last_chance) { /* a cycle on its own keeps one row */
            lists_push(&master->columns, row);
        }
    }
    lists_close(&master->columns);
    const int mark = pool_mark();
    PUSH(master->worth, rational_to_double(rational_div(worth, master->unit)));
    pool_release(mark);
    PUSH(master->x, 0);
}

void master_add_cycle(Master *master, Span cycle, Ints *indices) {
    const Rational worth = document_worth(master->document, cycle);
    if (rational_sign(worth) == 0) {
        return;
    }
    const int column = cycle_set_add(&master->cycles, cycle, &master->scratch);
    if (column == master->columns.count) {
        add_column(master, span_of(&master->scratch), worth);
    }
    if (indices != NULL) {
        PUSH(*indices, column);
    }
}

void master_add(Master *master, const Lists *cycles, Ints *indices) {
    for (int c = 0; c < cycles->count; c++) {
        master_add_cycle(master, lists_get(cycles, c), indices);
    }
}

void master_keep(Master *master, const bool *kept) {
    ListSet cycles = {0};
    Lists columns = {0};
    for (int c = 0; c < master->columns.count; c++) {
        if (kept[c]) {
            master->worth.at[columns.count] = master->worth.at[c];
            master->x.at[columns.count] = master->x.at[c];
            list_set_add(&cycles, lists_get(&master->cycles.lists, c));
            lists_add(&columns, lists_get(&master->columns, c));
        }
    }
    list_set_free(&master->cycles);
    lists_free(&master->columns);
    master->cycles = cycles;
    master->columns = columns;
    master->worth.count = columns.count;
    master->x.count = columns.count;
}

Rational master_worth(const Master *master, int column) {
    return document_worth(master->document, lists_get(&master->cycles.lists, column));
}

double master_reduced_cost(const Master *master, int column, const double *y) {
    const Span rows = lists_get(&master->columns, column);
    double cost = -master->worth.at[column];
    for (int i = 0; i < rows.count; i++) {
        cost += y[rows.at[i]];
    }
    return cost;
}

/* An edge weighs the prices at both its ends, so a cycle weighs twice its price. */
bool master_price(const Master *master, const Cost *price, Rational scale, int effort,
                  Lists *found) {
    const Graph *graph = &master->document->graph;
    const Disjoint disjoint = master->document->problem.disjoint;
    const int mark = pool_mark();
    Cost *weight = NEW(Cost, graph->m);
    for (int e = 0; e < graph->m; e++) {
        const Cost tail = price[dart_resource(graph, disjoint, edge_dart(e))];
        const Cost head = price[dart_resource(graph, disjoint, dart_reverse(edge_dart(e)))];
        weight[e] = tail == COST_FORBIDDEN || head == COST_FORBIDDEN ? COST_FORBIDDEN
                                                                     : cost_add(tail, head);
    }
    const Pricing pricing = {
        .weight = weight, .scale = rational_add(scale, scale), .effort = effort};
    const bool complete = family_price(master->family, &pricing, found);
    free(weight);
    pool_release(mark);
    return complete;
}

bool prices_are_feasible(const Document *document, Family *family, const Rational *price) {
    const int mark = pool_mark();
    Rational scale = {0};
    Cost *scaled = costs_from_rationals(
        price, resource_count(&document->graph, document->problem.disjoint), &scale);
    Lists found = {0};
    master_price(&(Master){.document = document, .family = family}, scaled, scale, 0, &found);
    const bool feasible = found.count == 0;
    lists_free(&found);
    free(scaled);
    pool_release(mark);
    return feasible;
}

static void add_cheap(Master *master, const Cost *price, Rational scale, Ints *cheap) {
    Lists found = {0};
    master_price(master, price, scale, 0, &found);
    master_add(master, &found, cheap);
    lists_free(&found);
}

/* Long columns slow the simplex method down, so a round takes only the best for their length. */
static void keep_most_promising(const Master *master, const double *y, Ints *cheap) {
    double *promise = NEW(double, master->columns.count);
    for (int i = 0; i < cheap->count; i++) {
        promise[cheap->at[i]] = master_reduced_cost(master, cheap->at[i], y) /
                                lists_get(&master->columns, cheap->at[i]).count;
    }
    sort_by_double(cheap->at, cheap->count, promise);
    int kept = 0;
    for (long entries = 0; kept < cheap->count && entries < 1000 + master->rows; kept++) {
        entries += kept > 0 && cheap->at[kept] == cheap->at[kept - 1]
                       ? 0
                       : lists_get(&master->columns, cheap->at[kept]).count;
    }
    cheap->count = kept;
    free(promise);
}

void master_find_cheap(Master *master, const double *y, Ints *cheap) {
    const int bits = 44;
    const double tolerance = 1e-7;
    for (int c = 0; c < master->columns.count; c++) {
        if (master_reduced_cost(master, c, y) < -tolerance) {
            PUSH(*cheap, c);
        }
    }
    Cost *price = NEW(Cost, master->rows);
    for (int r = 0; r < master->rows; r++) {
        price[r] = y[r] > 1e-11 ? (Cost)ldexp(fmin(y[r] * (1 + tolerance), 2), bits) + 1 : 0;
    }
    add_cheap(master, price, rational_div(rational_power_of_two(bits), master->unit), cheap);
    keep_most_promising(master, y, cheap);
    free(price);
}

void master_find_cheap_exactly(Master *master, const Rational *price, Ints *cheap) {
    const int mark = pool_mark();
    Rational scale = {0};
    Cost *scaled = costs_from_rationals(price, master->rows, &scale);
    add_cheap(master, scaled, scale, cheap);
    free(scaled);
    pool_release(mark);
}
