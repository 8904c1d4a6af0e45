#include "embed/planar.h"

#include "base/fail.h"
#include "embed/bundles.h"

#include <planarity/graph.h>

/* The library numbers vertices from 1. It gives the i-th edge the arcs 2i + 2 and 2i + 3. */
static int bundle_of_arc(int arc) {
    return arc / 2 - 1;
}

static graphP library_graph(const Graph *graph, const Lists *bundles) {
    graphP simple = gp_New();
    const bool dense = bundles->count > 3 * graph->n;
    if (simple == NULL || (dense && gp_EnsureArcCapacity(simple, 2 * bundles->count) != OK) ||
        gp_InitGraph(simple, graph->n) != OK) {
        fail_out_of_memory();
    }
    for (int b = 0; b < bundles->count; b++) {
        const int dart = lists_get(bundles, b).at[0];
        ENSURE(gp_AddEdge(simple, dart_tail(graph, dart) + 1, 0, dart_head(graph, dart) + 1, 0) ==
               OK);
    }
    return simple;
}

/* For each vertex, the bundles round it. */
static Lists read_back(graphP simple, int n) {
    Lists around = {0};
    for (int v = 1; v <= n; v++) {
        for (int arc = gp_GetFirstArc(simple, v); gp_IsArc(arc); arc = gp_GetNextArc(simple, arc)) {
            lists_push(&around, bundle_of_arc(arc));
        }
        lists_close(&around);
    }
    return around;
}

static void list_obstruction(const Graph *graph, const Lists *bundles, const Lists *around,
                             Ints *edges) {
    for (int v = 0; v < graph->n; v++) {
        const Span here = lists_get(around, v);
        for (int i = 0; i < here.count; i++) {
            const int dart = lists_get(bundles, here.at[i]).at[0];
            if (dart_tail(graph, dart) == v) {
                PUSH(*edges, dart_edge(dart));
            }
        }
    }
}

bool planar_embed(Graph *graph, Ints *obstruction) {
    if (graph->m == 0) {
        graph_set_rotation(graph, NULL);
        return true;
    }
    Lists bundles = bundles_find(graph);
    graphP simple = library_graph(graph, &bundles);
    const int outcome = gp_Embed(simple, EMBEDFLAGS_PLANAR);
    if (outcome == NOTOK || gp_SortVertices(simple) != OK) {
        fail(EXIT_TROUBLE, "libplanarity failed, probably for lack of memory");
    }
    Lists around = read_back(simple, graph->n);
    gp_Free(&simple);
    if (outcome == OK) {
        bundles_set_rotation(graph, &bundles, &around);
        ENSURE(graph->genus == 0);
    } else if (obstruction != NULL) {
        list_obstruction(graph, &bundles, &around, obstruction);
    }
    lists_free(&around);
    lists_free(&bundles);
    return outcome == OK;
}
