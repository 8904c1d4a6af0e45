#include "lp/grid.h"

#include <math.h>

int grid_bits(const Matrix *matrix, double upper, double gap) {
    const double entries = 1.0 + matrix->columns.count + matrix->rows.count;
    const int needed = ilogb(32 * entries / (fmax(upper, 0.5) * gap)) + 1;
    return int_max(16, int_min(48, needed));
}

Cost *grid_prices(const Master *master, const Matrix *matrix, const double *y, int bits,
                  Cost extra) {
    Cost *price = NEW(Cost, master->rows);
    const double one = ldexp(1, bits);
    for (int r = 0; r < matrix->rows.count; r++) {
        price[matrix->master_row.at[r]] = (Cost)ceil(one * (y[r] < 1 ? y[r] : 1));
    }
    for (int r = 0; r < master->rows && extra > 0; r++) {
        price[r] += extra;
    }
    return price;
}

Rational grid_scale(const Master *master, int bits) {
    return rational_div(rational_power_of_two(bits), master->unit);
}

/* Takes up to `wanted` from the room in all the rows, and returns how much that was. */
static int64_t take_room(Span rows, int64_t wanted, int64_t *room) {
    for (int i = 0; i < rows.count; i++) {
        wanted = room[rows.at[i]] < wanted ? room[rows.at[i]] : wanted;
    }
    for (int i = 0; i < rows.count; i++) {
        room[rows.at[i]] -= wanted;
    }
    return wanted;
}

static void round_values(const Master *master, const Matrix *matrix, const double *x, int bits,
                         Interval *interval) {
    const int64_t one = (int64_t)1 << bits;
    int64_t *room = NEW(int64_t, matrix->rows.count);
    for (int r = 0; r < matrix->rows.count; r++) {
        room[r] = one;
    }
    int64_t *value = NEW(int64_t, matrix->columns.count);
    for (int c = 0; c < matrix->columns.count; c++) {
        value[c] =
            take_room(lists_get(&matrix->columns, c), (int64_t)((double)one * fmin(x[c], 1)), room);
    }
    for (int c = 0; c < matrix->columns.count; c++) {
        if (value[c] > 0) {
            value[c] += take_room(lists_get(&matrix->columns, c), one, room);
            lists_add(&interval->cycles,
                      lists_get(&master->cycles.lists, matrix->master_column[c]));
            PUSH(interval->values, rational_make(value[c], one));
        }
    }
    free(room);
    free(value);
}

Interval grid_interval(const Master *master, const Matrix *matrix, const double *x,
                       const Cost *price, int bits) {
    Interval interval = {.price = NEW(Rational, master->rows)};
    round_values(master, matrix, x, bits, &interval);
    for (int r = 0; r < master->rows; r++) {
        interval.price[r] = rational_mul(rational_make(price[r], (int64_t)1 << bits), master->unit);
    }
    interval.lower = document_total_worth(master->document, &interval.cycles, interval.values.at);
    interval.upper = rational_sum(interval.price, master->rows);
    return interval;
}
