/* The checker's own knowledge of the families. */
#ifndef CYCLEPACK_VERIFY_MEMBERSHIP_H
#define CYCLEPACK_VERIFY_MEMBERSHIP_H

#include "base/cost.h"
#include "format/document.h"

typedef struct {
    const Document *document;
    int girth; /* for the family `shortest`; 0 if the graph has no cycle */
} Judge;

Judge judge_make(const Document *document);

/* Why the simple cycle is not in the family, or NULL if it is. */
const char *judge_membership(Judge *judge, Span cycle);

/* Looks for a cycle of the family that avoids the edges of weight COST_FORBIDDEN, and weighs less
 * than the whole number `scale`, times the cycle's worth if `by_worth`. It may change `weight`. */
bool judge_find_cheap_cycle(Judge *judge, Cost *weight, Rational scale, bool by_worth, Ints *cycle);

#endif
