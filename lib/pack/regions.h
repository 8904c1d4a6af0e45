/* Cuts a set system into regions that can be repacked independently of each other. */
#ifndef CYCLEPACK_PACK_REGIONS_H
#define CYCLEPACK_PACK_REGIONS_H

#include "pack/sets.h"

/* Grows regions of about `size` sets from random seeds. A set belongs to one if all its resources
 * do, and no chosen set that straddles regions is in its way. Linear. */
Lists regions_make(const Sets *sets, const Packing *packing, int size, Random *random);

/* A region as a system of its own, with the part of the packing that lies in it. */
typedef struct {
    Span members;
    Sets sets;
    Packing packing;
} Region;

/* For `scratch`, see sets_make(). */
Region region_open(const Sets *sets, const Packing *packing, Span members, int *scratch);

void region_free(Region *region);

#endif
