/* Two-colouring: a cycle of a parity family has an edge that contradicts any colouring. */
#include "family/internal.h"

/* Each vertex suits the neighbour from which a breadth-first search reaches it. */
static bool *colour_by_search(const Graph *graph, Rule rule) {
    int *order = graph_breadth_first(graph);
    bool *colour = NEW(bool, graph->n);
    bool *done = NEW(bool, graph->n);
    for (int i = 0; i < graph->n; i++) {
        const Span darts = graph_darts(graph, order[i]);
        done[order[i]] = true;
        for (int j = 0; j < darts.count; j++) {
            const int head = dart_head(graph, darts.at[j]);
            if (!done[head]) {
                done[head] = true;
                colour[head] = colour[order[i]] != rule_counts(graph, rule, dart_edge(darts.at[j]));
            }
        }
    }
    free(order);
    free(done);
    return colour;
}

void family_quick_transversal(const Family *family, Ints *resources) {
    const Graph *graph = family->graph;
    const Disjoint disjoint = family->document->problem.disjoint;
    if (family->is_user || !rule_is_parity(rule_of[family->name])) {
        return;
    }
    bool *colour = colour_by_search(graph, rule_of[family->name]);
    bool *hit = NEW(bool, resource_count(graph, disjoint));
    for (int e = 0; e < graph->m; e++) {
        const int dart = edge_dart(e);
        const bool differ = colour[dart_tail(graph, dart)] != colour[dart_head(graph, dart)];
        if (differ != rule_counts(graph, rule_of[family->name], e) &&
            !edge_meets(graph, disjoint, hit, e)) {
            PUSH(*resources, dart_resource(graph, disjoint, dart));
            hit[dart_resource(graph, disjoint, dart)] = true;
        }
    }
    free(colour);
    free(hit);
}
