/* The exact dynamic program of Lemma 16: a largest packing of sets of small treewidth. */
#ifndef CYCLEPACK_PTAS_STRIP_H
#define CYCLEPACK_PTAS_STRIP_H

#include "pack/sets.h"

typedef struct {
    bool solved; /* false if the strip is too wide */
    int width;   /* the largest scope of a table */
    long states; /* in all tables */
} StripReport;

/* Appends the chosen sets; worths are ignored. No table may exceed `most_states` states.
 * The time is linear in the number of sets, and exponential in the width. */
StripReport strip_solve(const Sets *sets, int most_states, Ints *chosen);

#endif
