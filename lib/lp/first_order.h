/* Column generation on the prices of the first-order method, which lie deep inside the optimal
 * face and so need few rounds. */
#ifndef CYCLEPACK_LP_FIRST_ORDER_H
#define CYCLEPACK_LP_FIRST_ORDER_H

#include "lp/lp.h"
#include "lp/master.h"

/* Iterates until it has certified an interval within about `gap`, or the deadline comes, or it
 * stalls; it gives up sooner unless `persistent`. The interval stays zeroed if none was certified.
 */
void first_order_solve(Master *master, double gap, bool persistent, Deadline deadline,
                       Interval *interval);

/* Certifies an interval near the master's iterate, however poor, in a few calls of the oracle. */
void first_order_salvage(Master *master, Interval *interval);

#endif
