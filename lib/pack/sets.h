/* Set packing: what is left of cycle packing once the candidates are listed. */
#ifndef CYCLEPACK_PACK_SETS_H
#define CYCLEPACK_PACK_SETS_H

#include "base/lists.h"
#include "base/random.h"

typedef struct {
    Lists members; /* the resources of each set, numbered from 0 */
    Lists users;   /* the sets at each resource */
    double *worth; /* 1 unless the caller changes it */
} Sets;

/* The chosen lists, with their resources renumbered. A resource that only one of them has is left
 * out. `scratch` has a zero for each old resource, before and after. Linear in the choice. */
Sets sets_make(const Lists *lists, Span chosen, int *scratch);
void sets_free(Sets *sets);

/* The connected parts, each in breadth-first order. If `level` is set, it gets each set's distance
 * from the first of its part. Linear. */
Lists sets_components(const Sets *sets, int *level);

/* A packing, as the set that owns each resource or -1. */
typedef struct {
    bool *chosen;
    int *owner;
} Packing;

Packing packing_make(const Sets *sets);
void packing_free(Packing *packing);
void packing_copy(const Sets *sets, Packing *to, const Packing *from);

/* Evicts whatever is in the way. */
void packing_insert(const Sets *sets, Packing *packing, int set);

/* Adds each set, in order, that fits. */
void packing_fill(const Sets *sets, Packing *packing);

/* In each connected part of their difference, takes over `other` unless it is worth less there. */
void packing_merge(const Sets *sets, Packing *best, const Packing *other);

#endif
