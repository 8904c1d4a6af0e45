#include "round/support.h"

#include "graph/cycle.h"

/* Breadth-first order, so that cycles that are close in the graph are close in memory. */
static Lists group_by_place(const Document *document) {
    const Graph *graph = &document->graph;
    int *rank = graph_breadth_first_ranks(graph);
    int *key = NEW(int, document->fractions.count);
    for (int c = 0; c < document->fractions.count; c++) {
        const Span cycle = lists_get(&document->fractions, c);
        key[c] = rational_sign(document_worth(document, cycle)) > 0
                     ? rank[dart_tail(graph, cycle.at[0])]
                     : -1;
    }
    const Lists groups = lists_group(key, document->fractions.count, graph->n);
    free(rank);
    free(key);
    return groups;
}

Support support_make(const Document *document, bool trace) {
    Support support = {.document = document, .trace = trace};
    Lists groups = group_by_place(document);
    support.cycles = lists_select(&document->fractions, span_of(&groups.items));
    for (int c = 0; c < support.cycles.count; c++) {
        PUSH(support.values, document->values.at[groups.items.at[c]]);
        PUSH(support.worth, document_worth(document, lists_get(&support.cycles, c)));
    }
    lists_free(&groups);
    support.resources =
        cycles_resources(&document->graph, document->problem.disjoint, &support.cycles);
    support.resource_count = resource_count(&document->graph, document->problem.disjoint);
    return support;
}

void support_free(Support *support) {
    lists_free(&support->cycles);
    lists_free(&support->resources);
    free(support->values.at);
    free(support->worth.at);
}

Rational support_worth(const Support *support, Span members) {
    Rational total = {0};
    for (int i = 0; i < members.count; i++) {
        total = rational_add(total, support->worth.at[members.at[i]]);
    }
    return total;
}

void support_fill(const Support *support, Span candidates, Ints *packing) {
    const Graph *graph = &support->document->graph;
    const Disjoint disjoint = support->document->problem.disjoint;
    bool *used = NEW(bool, support->resource_count);
    for (int i = 0; i < packing->count; i++) {
        ENSURE(cycle_claim(graph, disjoint, lists_get(&support->cycles, packing->at[i]), used));
    }
    for (int i = 0; i < candidates.count; i++) {
        if (cycle_claim(graph, disjoint, lists_get(&support->cycles, candidates.at[i]), used)) {
            PUSH(*packing, candidates.at[i]);
        }
    }
    free(used);
}

void support_keep_better(const Support *support, Ints *best, Ints candidate) {
    if (rational_less(support_worth(support, span_of(best)),
                      support_worth(support, span_of(&candidate)))) {
        free(best->at);
        *best = candidate;
    } else {
        free(candidate.at);
    }
}
