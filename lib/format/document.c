#include "format/document.h"

#include "graph/cycle.h"

#include <stdio.h>

const char *const family_names[FAMILY_NAME_COUNT] = {
    "all", "shortest", "odd", "demand", "through", "odd-demand", "user", "user-demand",
};

const char *const disjoint_names[2] = {"vertex", "edge"};

static void numbers_free(Numbers *numbers) {
    free(numbers->value);
    free(numbers->line);
    *numbers = (Numbers){0};
}

static void labels_free(Labels *labels) {
    free(labels->strings.at);
    free(labels->offset);
}

void document_free(Document *document) {
    free(document->title);
    graph_free(&document->graph);
    labels_free(&document->names);
    labels_free(&document->points);
    numbers_free(&document->demands);
    numbers_free(&document->weights);
    document_drop_results(document);
    free(document->values.at);
    free(document->hits.at);
    free(document->fraction_lines.at);
    free(document->cycle_lines.at);
    *document = (Document){0};
}

static void clear_fractions(Document *document) {
    lists_free(&document->fractions);
    document->values.count = 0;
    document->fraction_lines.count = 0;
}

static void clear_cycles(Document *document) {
    lists_free(&document->cycles);
    document->cycle_lines.count = 0;
}

void document_drop_fractions(Document *document) {
    clear_fractions(document);
    document->gap = (Claim){0};
    document->uncrossed = (Claim){0};
    document->rounded = (Claim){0};
}

void document_drop_prices(Document *document) {
    numbers_free(&document->prices);
    document->gap = (Claim){0};
}

void document_drop_cycles(Document *document) {
    clear_cycles(document);
    document->rounded = (Claim){0};
}

void document_drop_hits(Document *document) {
    document->hits.count = 0;
    document->transversal = (Claim){0};
}

void document_drop_results(Document *document) {
    document_drop_fractions(document);
    document_drop_prices(document);
    document_drop_cycles(document);
    document_drop_hits(document);
}

/* The cycles in normal spelling and order. *order gets their old indices, in a new array. */
static Lists normalized(const Graph *graph, const Lists *cycles, int **order) {
    Lists copy = {0};
    lists_add_all(&copy, cycles);
    for (int c = 0; c < copy.count; c++) {
        cycle_normalize(copy.items.at + copy.start.at[c], lists_get(&copy, c).count);
    }
    *order = cycles_order(graph, &copy);
    const Lists sorted = lists_select(&copy, (Span){*order, copy.count});
    lists_free(&copy);
    return sorted;
}

void document_set_fractions(Document *document, const Lists *cycles, const Rational *values) {
    int *order = NULL;
    const Lists sorted = normalized(&document->graph, cycles, &order);
    clear_fractions(document);
    document->fractions = sorted;
    for (int c = 0; c < sorted.count; c++) {
        PUSH(document->values, values[order[c]]);
    }
    free(order);
}

void document_set_cycles(Document *document, const Lists *cycles) {
    int *order = NULL;
    const Lists sorted = normalized(&document->graph, cycles, &order);
    clear_cycles(document);
    document->cycles = sorted;
    free(order);
}

Problem document_problem(const Document *document) {
    if (document->problem.stated) {
        return document->problem;
    }
    const FamilyName family = graph_has_demands(&document->graph) ? FAMILY_DEMAND : FAMILY_ALL;
    return (Problem){true, family, DISJOINT_VERTEX};
}

bool family_name_is_weighted(FamilyName family) {
    return family == FAMILY_DEMAND || family == FAMILY_USER_DEMAND;
}

bool family_name_is_user(FamilyName family) {
    return family == FAMILY_USER || family == FAMILY_USER_DEMAND;
}

bool family_name_allows_digraphs(FamilyName family) {
    return family == FAMILY_ALL || family == FAMILY_SHORTEST || family == FAMILY_USER;
}

Rational document_worth(const Document *document, Span cycle) {
    if (!family_name_is_weighted(document->problem.family)) {
        return rational_int(1);
    }
    for (int i = 0; i < cycle.count; i++) {
        if (document->graph.demand[dart_edge(cycle.at[i])]) {
            return document->demands.value[dart_edge(cycle.at[i])];
        }
    }
    return rational_int(0);
}

Rational document_worth_step(const Document *document) {
    const bool weighted = family_name_is_weighted(document->problem.family);
    const int mark = pool_mark();
    Rational step = rational_int(!weighted);
    for (int e = 0; e < document->graph.m && weighted; e++) {
        if (document->graph.demand[e]) {
            step = rational_keep(rational_gcd(step, document->demands.value[e]), mark);
        }
    }
    return step;
}

Rational document_total_worth(const Document *document, const Lists *cycles,
                              const Rational *values) {
    const int mark = pool_mark();
    Rational total = {0};
    for (int c = 0; c < cycles->count; c++) {
        const Rational worth = document_worth(document, lists_get(cycles, c));
        const Rational term = values != NULL ? rational_mul(values[c], worth) : worth;
        total = rational_keep(rational_add(total, term), mark);
    }
    return total;
}

Place document_place(const Document *document, long line) {
    return line > 0 ? (Place){document->place.file, line} : document->place;
}

Place document_place_of(const Document *document, const Lines *lines, int index) {
    return document_place(document, index < lines->count ? lines->at[index] : 0);
}

const char *labels_get(const Labels *labels, int vertex) {
    if (labels->offset == NULL || labels->offset[vertex] < 0) {
        return NULL;
    }
    return labels->strings.at + labels->offset[vertex];
}

const char *document_vertex_name(const Document *document, int vertex) {
    static char numbers[4][12];
    static int next;
    const char *name = labels_get(&document->names, vertex);
    if (name != NULL) {
        return name;
    }
    next = (next + 1) % COUNT_OF(numbers);
    snprintf(numbers[next], sizeof numbers[next], "%d", vertex + 1);
    return numbers[next];
}
