/* The integer program of packing some listed cycles, and branch and bound on it.
 * GLPK supplies the prices; each bound is then computed from them in integers, so it is exact. */
#ifndef CYCLEPACK_IMPROVE_PROGRAM_H
#define CYCLEPACK_IMPROVE_PROGRAM_H

#include "base/progress.h"
#include "format/document.h"

/* There is a row for each shared resource. For edge-disjoint cycles there is also one for each
 * vertex of odd degree d, which at most (d - 1) / 2 of them can pass. */
typedef struct {
    Lists columns;
    Ints capacity;
    Rationals worth;
    Rational step; /* every worth is a multiple of it */
} IntegerProgram;

/* `scratch` has m + n zeros, before and after. */
IntegerProgram program_make(const Document *document, const Lists *cycles, Span chosen,
                            Rational step, int *scratch);
void program_free(IntegerProgram *program);

typedef struct {
    Rational worth; /* to be exceeded; raised by each better packing */
    Ints columns;   /* of the last such packing */
    long nodes;     /* how many may still be visited */
    Deadline deadline;
} Incumbent;

/* True if it has searched everything, so that no packing is worth more than the incumbent. */
bool program_solve(const IntegerProgram *program, Incumbent *incumbent);

#endif
