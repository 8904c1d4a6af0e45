/* Limits on input. cyclepack(7) states them to users. */
#ifndef CYCLEPACK_BASE_LIMITS_H
#define CYCLEPACK_BASE_LIMITS_H

enum {
    MAX_VERTICES = 50000000,
    MAX_EDGES = 50000000,
    MAX_LINE_BYTES = 1 << 30, /* holds a rotation with every dart of the largest graph */
    MAX_DIGITS = 100000,
    MAX_EXPONENT = 1000,
};

#endif
