/* From floating point to exact bounds: values and prices as whole multiples of 2^-bits. */
#ifndef CYCLEPACK_LP_GRID_H
#define CYCLEPACK_LP_GRID_H

#include "lp/lp.h"
#include "lp/matrix.h"

/* A grid fine enough that rounding costs a small part of `gap`, given a bound of `upper`. */
int grid_bits(const Matrix *matrix, double upper, double gap);

/* A new array with a price for each of the master's rows: y rounded up, plus `extra`. */
Cost *grid_prices(const Master *master, const Matrix *matrix, const double *y, int bits,
                  Cost extra);

/* What divides the grid's prices to give true ones. */
Rational grid_scale(const Master *master, int bits);

/* Rounds x down, within the capacities. The oracle must have found `price` feasible. */
Interval grid_interval(const Master *master, const Matrix *matrix, const double *x,
                       const Cost *price, int bits);

#endif
