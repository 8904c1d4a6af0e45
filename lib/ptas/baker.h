/* Baker's shifting (Lemma 17), on one connected system of faces. */
#ifndef CYCLEPACK_PTAS_BAKER_H
#define CYCLEPACK_PTAS_BAKER_H

#include "pack/sets.h"

typedef struct {
    int k;
    int most_states; /* in one table of the dynamic program */
    bool trace;
} BakerOptions;

/* Fills `best`, which must be empty, with a maximal packing of at least 1 - 1/k times the largest.
 * False if that needs the dynamic program and a strip is too wide for it. */
bool baker_pack(const Sets *sets, const BakerOptions *options, Packing *best);

#endif
