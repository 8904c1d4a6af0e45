#include "verify/verify.h"

#include "graph/cycle.h"
#include "verify/crossings.h"
#include "verify/membership.h"

#define REJECT(place, ...) fail_at(EXIT_NO, place, "rejected: " __VA_ARGS__)

/* `values` NULL: the integral packing, where each cycle counts 1. */
static void check_packing(Judge *judge, const Lists *cycles, const Rational *values,
                          const Lines *lines) {
    const Document *document = judge->document;
    const Disjoint disjoint = document->problem.disjoint;
    const char *keyword = values != NULL ? "fraction" : "cycle";
    const int mark = pool_mark();
    Rational *load = NEW(Rational, resource_count(&document->graph, disjoint));
    for (int c = 0; c < cycles->count; c++) {
        const Span cycle = lists_get(cycles, c);
        const Place place = document_place_of(document, lines, c);
        const char *objection = judge_membership(judge, cycle);
        if (objection != NULL) {
            REJECT(place, "%s %s is not in the family '%s': %s", keyword, darts_show(cycle),
                   family_names[document->problem.family], objection);
        }
        for (int i = 0; i < cycle.count; i++) {
            const int r = dart_resource(&document->graph, disjoint, cycle.at[i]);
            load[r] = rational_add(load[r], values != NULL ? values[c] : rational_int(1));
            if (rational_less(rational_int(1), load[r])) {
                REJECT(place, "%s %s brings the load of %s %d to %s, more than 1", keyword,
                       darts_show(cycle), resource_word(disjoint), r + 1, number_show(load[r]));
            }
        }
    }
    free(load);
    pool_release(mark);
}

static noreturn void reject_prices(const Document *document, const Rational *price, Span cycle) {
    Rational cost = {0};
    long line = document->gap.line;
    for (int i = 0; i < cycle.count; i++) {
        const int r = dart_resource(&document->graph, document->problem.disjoint, cycle.at[i]);
        cost = rational_add(cost, price[r]);
        line = line == 0 && document->prices.line != NULL ? document->prices.line[r] : line;
    }
    REJECT(document_place(document, line),
           "%sthe prices are not dual feasible: the cycle %s is worth %s but costs only %s",
           document->gap.made ? "claim gap: " : "", darts_show(cycle),
           number_show(document_worth(document, cycle)), number_show(cost));
}

/* Returns their sum. Each edge weighs the prices at its two ends, which doubles a cycle's cost. */
static Rational check_prices(Judge *judge) {
    const Document *document = judge->document;
    const Graph *graph = &document->graph;
    const Disjoint disjoint = document->problem.disjoint;
    const int count = resource_count(graph, disjoint);
    Rational *price =
        document->prices.value != NULL ? COPY(document->prices.value, count) : NEW(Rational, count);
    Rational scale = {0};
    Cost *scaled = costs_from_rationals(price, count, &scale);
    Cost *weight = NEW(Cost, graph->m);
    for (int e = 0; e < graph->m; e++) {
        weight[e] = cost_add(scaled[dart_resource(graph, disjoint, 2 * e)],
                             scaled[dart_resource(graph, disjoint, 2 * e + 1)]);
    }
    Ints cycle = {0};
    if (judge_find_cheap_cycle(judge, weight, rational_add(scale, scale), true, &cycle)) {
        reject_prices(document, price, span_of(&cycle));
    }
    const Rational sum = rational_sum(price, count);
    free(price);
    free(scaled);
    free(weight);
    return sum;
}

static void check_transversal(Judge *judge) {
    const Document *document = judge->document;
    const Graph *graph = &document->graph;
    bool *hit = NEW(bool, resource_count(graph, document->problem.disjoint));
    for (int i = 0; i < document->hits.count; i++) {
        hit[document->hits.at[i]] = true;
    }
    Cost *weight = NEW(Cost, graph->m);
    for (int e = 0; e < graph->m; e++) {
        weight[e] = edge_meets(graph, document->problem.disjoint, hit, e) ? COST_FORBIDDEN : 0;
    }
    Ints cycle = {0};
    if (judge_find_cheap_cycle(judge, weight, rational_int(1), false, &cycle)) {
        REJECT(document_place(document, document->transversal.line),
               "%sno hit record meets the cycle %s",
               document->transversal.made ? "claim transversal: " : "",
               darts_show(span_of(&cycle)));
    }
    free(hit);
    free(weight);
}

static void check_gap(const Document *document, const Findings *findings) {
    const Rational excess = rational_sub(findings->price_sum, findings->fractional);
    if (rational_less(rational_mul(document->gap.value, findings->price_sum), excess)) {
        REJECT(document_place(document, document->gap.line),
               "claim gap %s: the prices add up to %s, but the fractional value is only %s",
               number_show(document->gap.value), number_show(findings->price_sum),
               number_show(findings->fractional));
    }
}

static void check_uncrossed(const Document *document) {
    const Place place = document_place(document, document->uncrossed.line);
    if (!document->graph.embedded) {
        REJECT(place, "claim uncrossed: there are no rotation records, so crossing has no meaning");
    }
    int pair[2];
    const int crossings = find_double_crossing(&document->graph, &document->fractions, pair);
    if (crossings > 1) {
        REJECT(place, "claim uncrossed: the fractions in lines %ld and %ld cross %d times",
               document_place_of(document, &document->fraction_lines, pair[0]).line,
               document_place_of(document, &document->fraction_lines, pair[1]).line, crossings);
    }
}

static void check_rounded(const Document *document, const Findings *findings) {
    if (rational_less(rational_mul(document->rounded.value, findings->packing),
                      findings->fractional)) {
        REJECT(document_place(document, document->rounded.line),
               "claim rounded %s: the packing is worth %s, but the fractional value is %s",
               number_show(document->rounded.value), number_show(findings->packing),
               number_show(findings->fractional));
    }
}

/* The worth of a packing is a multiple of the gcd of the worths; and it has at most one cycle for
 * each member of a transversal. */
static void derive_bounds(const Document *document, Findings *findings) {
    const bool weighted = family_name_is_weighted(document->problem.family);
    const Rational step = document_worth_step(document);
    Rational top = rational_int(!weighted);
    for (int e = 0; e < document->graph.m && weighted; e++) {
        if (document->graph.demand[e]) {

            top = rational_max(top, document->demands.value[e]);
        }
    }
    findings->has_bound = findings->has_prices || findings->has_transversal;
    findings->bound = rational_mul(top, rational_int(document->hits.count));
    if (findings->has_prices && rational_sign(step) > 0) {
        const Rational floor =
            rational_mul(step, rational_floor(rational_div(findings->price_sum, step)));
        findings->bound = findings->has_transversal ? rational_min(floor, findings->bound) : floor;
    }
    const Rational mass = rational_ceil(rational_sum(document->values.at, document->values.count));
    findings->hit_bound = rational_max(mass, rational_int(document->cycles.count));
}

Findings verify_document(const Document *document) {
    Findings findings = {0};
    if (!document->problem.stated) {
        return findings; /* the reader allows no results without a problem */
    }
    Judge judge = judge_make(document);
    check_packing(&judge, &document->fractions, document->values.at, &document->fraction_lines);
    check_packing(&judge, &document->cycles, NULL, &document->cycle_lines);
    findings.fractional = document_total_worth(document, &document->fractions, document->values.at);
    findings.packing = document_total_worth(document, &document->cycles, NULL);
    findings.has_prices = document->gap.made || document->prices.value != NULL;
    findings.has_transversal = document->transversal.made || document->hits.count > 0;
    if (findings.has_prices) {
        findings.price_sum = check_prices(&judge);
    }
    if (findings.has_transversal) {
        check_transversal(&judge);
    }
    if (document->gap.made) {
        check_gap(document, &findings);
    }
    if (document->uncrossed.made) {
        check_uncrossed(document);
    }
    if (document->rounded.made) {
        check_rounded(document, &findings);
    }
    derive_bounds(document, &findings);
    return findings;
}
