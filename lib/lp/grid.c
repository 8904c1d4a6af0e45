#include "lp/grid.h"

#include "base/sort.h"
#include "graph/cycle.h"

#include <math.h>

int grid_bits(const Matrix *matrix, double upper, double gap) {
    const double entries = 1.0 + matrix->columns.count + matrix->rows.count;
    const int needed = ilogb(32 * entries / (fmax(upper, 0.5) * gap)) + 1;
    return int_max(16, int_min(48, needed));
}

GridPrices grid_prices(const Master *master, const Matrix *matrix, const double *y, double factor,
                       int bits) {
    GridPrices prices = {bits, NEW(Cost, master->rows),
                         rational_div(rational_power_of_two(bits), master->unit), 0};
    const double one = ldexp(1, bits);
    for (int r = 0; r < matrix->rows.count; r++) {
        const double price = ceil(one * (factor * y[r] < 1 ? factor * y[r] : 1));
        prices.price[matrix->master_row.at[r]] = (Cost)price;
        prices.sum += price / one;
    }
    return prices;
}

GridPrices grid_unit_prices(const Master *master, const Ints *rows, int bits) {
    const GridPrices prices = {bits, NEW(Cost, master->rows),
                               rational_div(rational_power_of_two(bits), master->unit),
                               rows->count};
    for (int i = 0; i < rows->count; i++) {
        prices.price[rows->at[i]] = (Cost)1 << bits;
    }
    return prices;
}

/* The raise goes to the dearest resource. But a cycle that ends in a demand edge was found as the
 * cheapest through that edge, and a raise there mends all the others too. */
void grid_mend(GridPrices *prices, const Master *master, const Lists *cycles) {
    const Document *document = master->document;
    Lists rows = cycles_resources(&document->graph, document->problem.disjoint, cycles);
    const int mark = pool_mark();
    for (int c = 0; c < rows.count; c++) {
        const Span own = lists_get(&rows, c);
        Cost lack = cost_from_rational(rational_ceil(
            rational_mul(prices->scale, document_worth(document, lists_get(cycles, c)))));
        int best = own.at[0];
        for (int i = 0; i < own.count && lack > 0; i++) {
            lack -= prices->price[own.at[i]];
            best = prices->price[own.at[i]] > prices->price[best] ? own.at[i] : best;
        }
        if (document->graph.demand[dart_edge(lists_get(cycles, c).at[own.count - 1])]) {
            best = own.at[own.count - 1];
        }
        if (lack > 0) {
            prices->price[best] += lack;
            prices->sum += ldexp((double)lack, -prices->bits);
        }
        pool_release(mark);
    }

    lists_free(&rows);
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

/* The iterate smears a little value over many long cycles, and uncrossing those would take most of
 * the pipeline's time. Sets the longest and faintest to 0, for a loss of at most `spare`. */
static void drop_faint_columns(const Matrix *matrix, double spare, double *x) {
    double *key = NEW(double, matrix->columns.count);
    Ints faint = {0};
    for (int c = 0; c < matrix->columns.count; c++) {
        const double length = lists_get(&matrix->columns, c).count;
        key[c] = x[c] / (length * length * length);
        if (x[c] > 0 && length >= 6 && key[c] < 1e-4) {
            PUSH(faint, c);
        }
    }
    sort_by_double(faint.at, faint.count, key);
    for (int i = 0; i < faint.count; i++) {
        const double loss = x[faint.at[i]] * matrix->worth[faint.at[i]];
        if (loss < spare) {
            spare -= loss;
            x[faint.at[i]] = 0;
        }
    }
    free(key);
    free(faint.at);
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
                       const GridPrices *prices, double spare) {
    Interval interval = {.price = NEW(Rational, master->rows)};
    double *kept = COPY(x, matrix->columns.count);
    drop_faint_columns(matrix, spare, kept);
    round_values(master, matrix, kept, prices->bits, &interval);
    free(kept);
    for (int r = 0; r < master->rows; r++) {
        interval.price[r] =
            rational_mul(rational_make(prices->price[r], (int64_t)1 << prices->bits), master->unit);
    }
    interval.lower = document_total_worth(master->document, &interval.cycles, interval.values.at);
    interval.upper = rational_sum(interval.price, master->rows);
    return interval;
}
