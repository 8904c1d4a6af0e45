/* Lists all cycles of a family that are nearly cheap. Exponential at worst. */
#ifndef CYCLEPACK_FAMILY_ENUMERATE_H
#define CYCLEPACK_FAMILY_ENUMERATE_H

#include "base/progress.h"
#include "family/family.h"

typedef struct {
    Span edges;         /* the cycles lie within these, which are ascending */
    const Cost *weight; /* below 2^40 each */
    Rational scale;
    Rational slack; /* a cycle is wanted if it weighs at most scale * worth + slack */
    int most_darts;
    Deadline deadline;
} Enumeration;

/* Adds the wanted cycles of positive worth. It may leave one out if it lists another of the same
 * worth on a subset of its resources. False if it stopped at one of the two limits. */
bool family_enumerate(Family *family, const Enumeration *wanted, Lists *found);

#endif
