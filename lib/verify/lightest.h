/* The checker's searches for light cycles. Edges of weight COST_FORBIDDEN do not exist. */
#ifndef CYCLEPACK_VERIFY_LIGHTEST_H
#define CYCLEPACK_VERIFY_LIGHTEST_H

#include "base/cost.h"
#include "format/document.h"

/* Finds a lightest cycle of the family, if it weighs less than `bound`.
 * The family is `all`, `odd`, `through` or `odd-demand`. */
bool lightest_cycle(const Graph *graph, FamilyName family, const Cost *weight, Cost bound,
                    Ints *cycle);

/* The same for the directed cycles of a digraph. */
bool lightest_circuit(const Graph *graph, const Cost *weight, Cost bound, Ints *cycle);

/* Finds a cycle with exactly one demand edge e that weighs less than bound[e]. */
bool light_demand_cycle(const Graph *graph, const Cost *weight, const Cost *bound, Ints *cycle);

/* Replaces a closed walk by the last simple cycle into which it falls. */
void walk_keep_last_cycle(const Graph *graph, Ints *walk);

#endif
