/* Annealing of a large set system: region by region, on all threads. */
#ifndef CYCLEPACK_PACK_REPACK_H
#define CYCLEPACK_PACK_REPACK_H

#include "pack/anneal.h"

/* `schedule.trials` is for each set. Keeps only what is no worse, so the packing never loses worth
 * (as floating point sees it). */
void repack(const Sets *sets, Packing *packing, Schedule schedule, Random *random);

#endif
