#include "uncross/uncross.h"

#include "uncross/crossing.h"

long uncross_step_budget(const Document *document) {
    return 1000L * ((long)document->graph.m + document->fractions.items.count);
}

void uncross_document(Document *document, Family *family, long steps) {
    const Rational value =
        document_total_worth(document, &document->fractions, document->values.at);
    Mixture mixture = {0};
    for (int c = 0; c < document->fractions.count; c++) {
        mixture_add(&mixture, lists_get(&document->fractions, c), document->values.at[c]);
    }
    if (!uncross_heaviest_first(document, family, &mixture, steps)) {
        uncross_by_vertices(document, family, &mixture);
    }
    document_set_fractions(document, &mixture.cycles.lists, mixture.values.at);
    mixture_free(&mixture);

    int pair[2];
    ENSURE(!crossings_find_pair(&document->graph, &document->fractions, pair));
    ENSURE(rational_equal(
        value, document_total_worth(document, &document->fractions, document->values.at)));
    document->uncrossed = (Claim){.made = true};
}
