/* Prices for the exact search: those of the packing LP with, for edge-disjoint cycles, a row for
 * each vertex of odd degree d, which at most (d - 1) / 2 cycles can pass. */
#ifndef CYCLEPACK_IMPROVE_RELAXATION_H
#define CYCLEPACK_IMPROVE_RELAXATION_H

#include "base/progress.h"
#include "family/family.h"

/* In units of 1 / scale. The oracle has found that every cycle weighs at least its worth, and the
 * cycles of a packing together weigh at most the sum of the shares in their part of the graph. */
typedef struct {
    Rational scale;
    Cost *weight;    /* for each edge; COST_FORBIDDEN outside the parts */
    Rational *bound; /* for each part */
} Relaxation;

/* `part` is as graph_independent_parts() gives it. False if the deadline came first. */
bool relaxation_solve(const Document *document, Family *family, const Lists *candidates,
                      const int *part, Deadline deadline, Relaxation *result);

#endif
