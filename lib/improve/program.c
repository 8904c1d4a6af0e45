#include "improve/program.h"

/* Adds to degree[v] the ends at v of the edges that the cycles use. */
static void count_degrees(const Graph *graph, Span darts, int *edge_seen, int *degree) {
    for (int i = 0; i < darts.count; i++) {
        if (edge_seen[dart_edge(darts.at[i])]++ == 0) {
            degree[dart_tail(graph, darts.at[i])]++;
            degree[dart_head(graph, darts.at[i])]++;
        }
    }
    for (int i = 0; i < darts.count; i++) {
        edge_seen[dart_edge(darts.at[i])] = 0;
    }
}

/* Each cycle's resources, and m + v for each odd vertex v on it. `capacity` runs beside the
 * entries. */
static Lists list_rows(const Document *document, const Lists *cycles, int *scratch,
                       Ints *capacity) {
    const Graph *graph = &document->graph;
    int *degree = scratch + graph->m;
    if (document->problem.disjoint == DISJOINT_EDGE && !graph->directed) {
        count_degrees(graph, span_of(&cycles->items), scratch, degree);
    }
    Lists rows = {0};
    for (int c = 0; c < cycles->count; c++) {
        const Span cycle = lists_get(cycles, c);
        for (int i = 0; i < cycle.count; i++) {
            const int vertex = dart_tail(graph, cycle.at[i]);
            if (degree[vertex] % 2 == 1) {
                lists_push(&rows, graph->m + vertex);
                PUSH(*capacity, degree[vertex] / 2);
            }
            if (degree[vertex] != 3) { /* there, the vertex's row implies the edge's */
                lists_push(&rows, dart_resource(graph, document->problem.disjoint, cycle.at[i]));
                PUSH(*capacity, 1);
            }
        }
        lists_close(&rows);
    }
    for (int i = 0; i < cycles->items.count; i++) {
        degree[dart_tail(graph, cycles->items.at[i])] = 0;
    }
    return rows;
}

IntegerProgram program_make(const Document *document, const Lists *cycles, Span chosen,
                            Rational step, int *scratch) {
    Lists own = lists_select(cycles, chosen);
    Ints capacity = {0};
    Lists rows = list_rows(document, &own, scratch, &capacity);
    for (int i = 0; i < rows.items.count; i++) {
        scratch[rows.items.at[i]]--;
    }
    IntegerProgram program = {.step = step};
    for (int c = 0, i = 0; c < own.count; c++) {
        for (; i < rows.start.at[c + 1]; i++) {
            int *number =
                &scratch[rows.items.at[i]]; /* minus its users, then its new number plus 1 */
            if (-*number > capacity.at[i]) {
                PUSH(program.capacity, capacity.at[i]);
                *number = program.capacity.count;
            }
            if (*number > 0) {
                lists_push(&program.columns, *number - 1);
            }
        }
        lists_close(&program.columns);
        PUSH(program.worth, document_worth(document, lists_get(&own, c)));
    }
    for (int i = 0; i < rows.items.count; i++) {
        scratch[rows.items.at[i]] = 0;
    }
    lists_free(&own);
    lists_free(&rows);
    free(capacity.at);
    return program;
}

void program_free(IntegerProgram *program) {
    lists_free(&program->columns);
    free(program->capacity.at);
    free(program->worth.at);
}
