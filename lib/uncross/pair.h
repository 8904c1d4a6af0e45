/* The uncrossing of two cycles (Theorem 22, as used in the proof of Theorem 29). */
#ifndef CYCLEPACK_UNCROSS_PAIR_H
#define CYCLEPACK_UNCROSS_PAIR_H

#include "family/family.h"
#include "uncross/crossing.h"

typedef struct {
    const Document *document;
    Family *family;
    CrossingIndex *index;
    Lists pair;
    Lists next;
    Ints walk;
} PairUncrosser;

PairUncrosser pair_uncrosser_make(const Document *document, Family *family);
void pair_uncrosser_free(PairUncrosser *uncrosser);

/* Leaves in uncrosser->pair two cycles of the family that cross at most once, have the worth of
 * `a` and `b` together, and use no vertex or edge more often. Fails, showing two cycles, if the
 * family turns out not to be uncrossable. */
void pair_uncross(PairUncrosser *uncrosser, Span a, Span b);

#endif
