/* Answers straight from the definitions. Nothing here calls a solver or the checker. */
#include "check.h"

#define BIT(i) ((uint64_t)1 << (i))

/* Extends a path that starts with its lowest edge, walked forwards. */
static void extend(const Graph *graph, Ints *path, uint64_t visited, Lists *cycles) {
    const int here = dart_head(graph, path->at[path->count - 1]);
    if (here == dart_tail(graph, path->at[0])) {
        lists_add(cycles, span_of(path));
        return;
    }
    const Span darts = graph_darts(graph, here);
    for (int i = 0; i < darts.count && (visited & BIT(here)) == 0; i++) {
        const int dart = darts.at[i];
        const bool allowed = !graph->directed || !dart_is_backward(dart);
        if (allowed && dart_edge(dart) > dart_edge(path->at[0]) &&
            dart != dart_reverse(path->at[path->count - 1])) {
            PUSH(*path, dart);
            extend(graph, path, visited | BIT(here), cycles);
            path->count--;
        }
    }
}

static bool by_definition(const Document *document, Span cycle, int girth) {
    int demands = 0;
    for (int i = 0; i < cycle.count; i++) {
        demands += document->graph.demand[dart_edge(cycle.at[i])];
    }
    const bool answers[] = {true,         cycle.count == girth, cycle.count % 2 == 1,
                            demands == 1, demands > 0,          demands % 2 == 1};
    return answers[document->problem.family];
}

Brute brute_make(const Document *document) {
    Lists all = {0};
    Ints path = {0};
    for (int e = 0; e < document->graph.m; e++) {
        path.count = 0;
        PUSH(path, edge_dart(e));
        extend(&document->graph, &path, 0, &all);
    }
    int girth = 1000;
    for (int c = 0; c < all.count; c++) {
        girth = int_min(girth, lists_get(&all, c).count);
    }
    Brute brute = {.document = document};
    for (int c = 0; c < all.count; c++) {
        lists_add(by_definition(document, lists_get(&all, c), girth) ? &brute.cycles
                                                                     : &brute.others,
                  lists_get(&all, c));
    }
    lists_free(&all);
    free(path.at);
    return brute;
}

void brute_free(Brute *brute) {
    lists_free(&brute->cycles);
    lists_free(&brute->others);
}

uint64_t brute_mask(const Graph *graph, Disjoint disjoint, Span cycle) {
    uint64_t mask = 0;
    for (int i = 0; i < cycle.count; i++) {
        mask |= BIT(dart_resource(graph, disjoint, cycle.at[i]));
    }
    return mask;
}

static uint64_t resources_of(const Brute *brute, Span cycle) {
    return brute_mask(&brute->document->graph, brute->document->problem.disjoint, cycle);
}

bool brute_is_member(const Brute *brute, Span cycle) {
    const Graph *graph = &brute->document->graph;
    for (int i = 0; i < cycle.count; i++) {
        if (dart_head(graph, cycle.at[i]) != dart_tail(graph, cycle.at[(i + 1) % cycle.count]) ||
            (graph->directed && dart_is_backward(cycle.at[i]))) {
            return false;
        }
    }
    const uint64_t edges = brute_mask(graph, DISJOINT_EDGE, cycle);
    for (int c = 0; c < brute->cycles.count; c++) {
        const Span known = lists_get(&brute->cycles, c);
        if (known.count == cycle.count && brute_mask(graph, DISJOINT_EDGE, known) == edges) {
            return true;
        }
    }
    return false;
}

bool brute_is_packing(const Brute *brute, const Lists *cycles, const Rational *values) {
    Rational load[64] = {0};
    bool fine = true;
    for (int c = 0; c < cycles->count && fine; c++) {
        const Rational value = values != NULL ? values[c] : rational_int(1);
        fine = brute_is_member(brute, lists_get(cycles, c)) && rational_sign(value) > 0;
        for (uint64_t rest = resources_of(brute, lists_get(cycles, c)); rest != 0;
             rest &= rest - 1) {
            Rational *own = &load[__builtin_ctzll(rest)];
            *own = rational_add(*own, value);
            fine = fine && !rational_less(rational_int(1), *own);
        }
    }
    return fine;
}

bool brute_is_maximal(const Brute *brute, const Lists *packing) {
    const uint64_t used = resources_of(brute, span_of(&packing->items));
    for (int c = 0; c < brute->cycles.count; c++) {
        const Span cycle = lists_get(&brute->cycles, c);
        if ((resources_of(brute, cycle) & used) == 0 &&
            rational_sign(document_worth(brute->document, cycle)) > 0) {
            return false;
        }
    }
    return true;
}

bool brute_prices_are_feasible(const Brute *brute, const Rational *price) {
    for (int c = 0; c < brute->cycles.count; c++) {
        Rational cost = {0};
        for (uint64_t rest = resources_of(brute, lists_get(&brute->cycles, c));
             rest != 0 && price != NULL; rest &= rest - 1) {
            cost = rational_add(cost, price[__builtin_ctzll(rest)]);
        }
        if (rational_less(cost, document_worth(brute->document, lists_get(&brute->cycles, c)))) {
            return false;
        }
    }
    return true;
}

bool brute_is_transversal(const Brute *brute, uint64_t hits) {
    for (int c = 0; c < brute->cycles.count; c++) {
        if ((resources_of(brute, lists_get(&brute->cycles, c)) & hits) == 0) {
            return false;
        }
    }
    return true;
}

typedef struct {
    uint64_t mask;
    Rational worth;
} Item;

static Item *list_items(const Brute *brute) {
    Item *items = NEW(Item, brute->cycles.count);
    for (int c = 0; c < brute->cycles.count; c++) {
        const Span cycle = lists_get(&brute->cycles, c);
        items[c] = (Item){resources_of(brute, cycle), document_worth(brute->document, cycle)};
    }
    return items;
}

/* A new array of the items that avoid `mask`. */
static Item *avoiding(const Item *items, int count, uint64_t mask, int *left) {
    Item *rest = NEW(Item, count);
    *left = 0;
    for (int i = 0; i < count; i++) {
        if ((items[i].mask & mask) == 0) {
            rest[(*left)++] = items[i];
        }
    }
    return rest;
}

static Rational best_packing(const Item *items, int count) {
    Rational best = {0};
    for (int i = 0; i < count; i++) {
        int left = 0;
        Item *rest = avoiding(items + i, count - i, items[i].mask, &left);
        best = rational_max(best, rational_add(items[i].worth, best_packing(rest, left)));
        free(rest);
    }
    return best;
}

Rational brute_best_packing(const Brute *brute) {
    Item *items = list_items(brute);
    const Rational best = best_packing(items, brute->cycles.count);
    free(items);
    return best;
}

/* Branches on a cycle with the fewest resources that are still `open`. */
static int least_transversal(const Item *items, int count, uint64_t open, int limit) {
    if (count == 0) {
        return 0;
    }
    uint64_t choices = items[0].mask & open;
    for (int i = 1; i < count; i++) {
        choices = __builtin_popcountll(items[i].mask & open) < __builtin_popcountll(choices)
                      ? items[i].mask & open
                      : choices;
    }
    for (; choices != 0 && limit > 1; choices &= choices - 1) {
        int left = 0;
        Item *rest = avoiding(items, count, BIT(__builtin_ctzll(choices)), &left);
        open &= ~BIT(__builtin_ctzll(choices));
        limit = int_min(limit, 1 + least_transversal(rest, left, open, limit - 1));
        free(rest);
    }
    return limit;
}

int brute_least_transversal(const Brute *brute) {
    Item *items = list_items(brute);
    const int least = least_transversal(items, brute->cycles.count, ~(uint64_t)0, 65);
    free(items);
    return least;
}

/* Where a strand leaves its vertex. `above` says which strand comes first at the edge's tail. */
static int strand_place(const Graph *graph, int dart, bool is_first_cycle, bool above) {
    return 2 * graph->place[dart] + ((above == is_first_cycle) == dart_is_backward(dart));
}

static int chords_cross(const Graph *graph, const int a[2], const int b[2], const bool a_above[2]) {
    int ends[2];
    int inside = 0;
    for (int i = 0; i < 2; i++) {
        ends[i] = strand_place(graph, a[i], true, a_above[i]);
    }
    for (int i = 0; i < 2; i++) {
        const int end = strand_place(graph, b[i], false, b[i] == a[0] ? a_above[0] : a_above[1]);
        inside += (ends[0] < end) != (ends[1] < end);
    }
    return inside == 1;
}

/* Dynamic programming along `a`, over the side that it takes on each of its edges. */
int brute_crossings(const Graph *graph, Span a, Span b) {
    int least = 1000;
    for (int start = 0; start < 2; start++) {
        int cost[2] = {start == 0 ? 0 : 1000, start == 1 ? 0 : 1000};
        for (int i = 0; i < a.count; i++) {
            const int own[2] = {dart_reverse(a.at[(i + a.count - 1) % a.count]), a.at[i]};
            int j = 0;
            while (j < b.count && dart_tail(graph, b.at[j]) != dart_tail(graph, a.at[i])) {
                j++;
            }
            int next[2] = {1000, 1000};
            for (int choice = 0; choice < 4; choice++) {
                const bool above[2] = {choice / 2, choice % 2};
                const int other[2] = {dart_reverse(b.at[(j + b.count - 1) % b.count]),
                                      b.at[j % b.count]};
                const int here = j < b.count ? chords_cross(graph, own, other, above) : 0;
                next[above[1]] = int_min(next[above[1]], cost[above[0]] + here);
            }
            cost[0] = next[0];
            cost[1] = next[1];
        }
        least = int_min(least, cost[start]);
    }
    return least;
}
