/* The check that a solver makes on a packing before it builds on it. */
#include "family/internal.h"
#include "format/oracle.h"
#include "graph/cycle.h"

void family_require_packing(Family *family, const Lists *cycles, const Rational *values,
                            const Lines *lines) {
    const Document *document = family->document;
    const Disjoint disjoint = document->problem.disjoint;
    const int mark = pool_mark();
    Rational *load = NEW(Rational, resource_count(family->graph, disjoint));
    for (int c = 0; c < cycles->count; c++) {
        const Span cycle = lists_get(cycles, c);
        const Place place = document_place_of(document, lines, c);
        if (!family_contains(family, cycle)) {
            fail_at(EXIT_INPUT, place, "%s is not a cycle of the family '%s'", darts_show(cycle),
                    family_names[family->name]);
        }
        for (int i = 0; i < cycle.count; i++) {
            const int resource = dart_resource(family->graph, disjoint, cycle.at[i]);
            load[resource] =
                rational_add(load[resource], values != NULL ? values[c] : rational_int(1));
            if (rational_less(rational_int(1), load[resource])) {
                fail_at(
                    EXIT_INPUT, place,
                    "the packing is not feasible: with this cycle, %s %d carries %s, more than 1",
                    resource_word(disjoint), resource + 1, number_show(load[resource]));
            }
        }
    }
    free(load);
    pool_release(mark);
}

Family *family_open_with_fractions(Document *document) {
    if (!document->graph.embedded) {
        fail_at(EXIT_INPUT, document->place,
                "the graph has no embedding; put cp-embed before this filter");
    }
    if (!document->problem.stated ||
        (document->fractions.count == 0 && !document->gap.made && document->graph.m > 0)) {
        fail_at(EXIT_INPUT, document->place,
                "the document has no fractional packing; put cp-lp before this filter");
    }
    if (oracle_was_named() && !family_name_is_user(document->problem.family)) {
        /* The fractions are checked below; the other results were about another family. */
        document_drop_prices(document);
        document_drop_cycles(document);
        document_drop_hits(document);
        document->problem.family = oracle_introduce(document);
    }
    Family *family = family_open(document);
    family_require_packing(family, &document->fractions, document->values.at,
                           &document->fraction_lines);
    return family;
}
