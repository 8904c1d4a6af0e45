/* The cycles of an uncrossed fractional packing, as the rounding methods see them.
 * Each method returns the numbers of pairwise disjoint cycles. */
#ifndef CYCLEPACK_ROUND_SUPPORT_H
#define CYCLEPACK_ROUND_SUPPORT_H

#include "format/document.h"
#include "graph/homology.h"

typedef struct {
    const Document *document;
    Lists cycles; /* those of positive worth */
    Lists resources;
    int resource_count;
    Rationals values;
    Rationals worth;
    bool trace;
} Support;

Support support_make(const Document *document, bool trace);
void support_free(Support *support);

Rational support_worth(const Support *support, Span members);

/* Appends to `packing` each of the `candidates`, in order, that still fits. */
void support_fill(const Support *support, Span candidates, Ints *packing);

/* Replaces `best` by `candidate` if that is worth more, and frees the other. */
void support_keep_better(const Support *support, Ints *best, Ints candidate);

/* The greedy of the Efficient Cycle Lemma (Lemmas 38 and 40) with fractional local ratio
 * (Theorem 44), on separating cycles. It keeps 1/`limit` of their worth, for limit = 6g + 5. */
Ints round_efficient(const Support *support, Span members, int limit);

/* Garg, Kumar and Sebo (section 5.1), for edge-disjoint cycles in the plane. Keeps 1/4. */
Ints round_chains(const Support *support, const Homology *homology);

/* For arc-disjoint directed cycles in the plane. Keeps everything. */
Ints round_potentials(const Support *support, const Homology *homology);

typedef struct {
    Ints packing;
    int factor; /* that the proof gives for this instance */
} Rounded;

/* For any genus. The packing is filled up with `all` the cycles, in that order. */
Rounded round_on_surface(const Support *support, const Homology *homology, Span all);

#endif
