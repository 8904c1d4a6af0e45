/* Column generation with the simplex method, to an exact optimum. */
#ifndef CYCLEPACK_LP_EXACT_H
#define CYCLEPACK_LP_EXACT_H

#include "base/progress.h"
#include "lp/interval.h"
#include "lp/master.h"

/* Starts from the columns that the master's iterate favours. Replaces the interval by an optimal
 * one, unless the deadline comes first. The packing is a vertex of its polyhedron; so are the
 * prices, if `basic_prices` is set. */
void exact_solve(Master *master, bool basic_prices, Deadline deadline, Interval *interval);

#endif
