#include "lp/matrix.h"

#include <math.h>

static int *order_columns(const Master *master, const int *vertex_rank) {
    const Graph *graph = &master->document->graph;
    int *key = NEW(int, master->columns.count);
    for (int c = 0; c < master->columns.count; c++) {
        key[c] = vertex_rank[dart_tail(graph, lists_get(&master->cycles.lists, c).at[0])];
    }
    const Lists groups = lists_group(key, master->columns.count, graph->n);
    free(key);
    free(groups.start.at);
    return groups.items.at;
}

Matrix matrix_make(const Master *master, const int *vertex_rank) {
    const int count = master->columns.count;
    Matrix matrix = {.master_column = order_columns(master, vertex_rank),
                     .worth = NEW(double, count)};
    matrix.columns = lists_select(&master->columns, (Span){matrix.master_column, count});
    for (int c = 0; c < count; c++) {
        matrix.worth[c] = master->worth.at[matrix.master_column[c]];
    }
    int *own_row = ints_filled(master->rows, -1);
    for (int i = 0; i < matrix.columns.items.count; i++) {
        int *row = &matrix.columns.items.at[i];
        if (own_row[*row] < 0) {
            own_row[*row] = matrix.master_row.count;
            PUSH(matrix.master_row, *row);
        }
        *row = own_row[*row];
    }
    free(own_row);
    matrix.rows = lists_transpose(&matrix.columns, matrix.master_row.count);
    return matrix;
}

void matrix_free(Matrix *matrix) {
    lists_free(&matrix->columns);
    lists_free(&matrix->rows);
    free(matrix->master_column);
    free(matrix->master_row.at);
    free(matrix->worth);
}

static int largest_of(Span rows, const double *values) {
    int largest = rows.at[0];
    for (int i = 1; i < rows.count; i++) {
        largest = values[rows.at[i]] > values[largest] ? rows.at[i] : largest;
    }
    return largest;
}

static void compute_loads(const Matrix *matrix, const double *x, double *load) {
    for (int r = 0; r < matrix->rows.count; r++) {
        load[r] = span_sum(lists_get(&matrix->rows, r), x);
    }
}

double matrix_feasible_values(const Matrix *matrix, const double *x, double *feasible) {
    double *load = NEW(double, matrix->rows.count);
    compute_loads(matrix, x, load);
    for (int c = 0; c < matrix->columns.count; c++) {
        const double worst = x[c] > 0 ? load[largest_of(lists_get(&matrix->columns, c), load)] : 1;
        feasible[c] = worst > 1 ? x[c] / worst : x[c];
    }
    compute_loads(matrix, feasible, load);
    double total = 0;
    for (int c = 0; c < matrix->columns.count; c++) {
        const Span rows = lists_get(&matrix->columns, c);
        const double room = feasible[c] > 0 ? 1 - load[largest_of(rows, load)] : 0;
        for (int i = 0; i < rows.count && room > 0; i++) {
            load[rows.at[i]] += room;
        }
        feasible[c] += room > 0 ? room : 0;
        total += matrix->worth[c] * feasible[c];
    }
    free(load);
    return total;
}

/* Only the `cheap` columns can need a raise. It goes to the dearest row, so zeros stay zeros. */
static double scale_and_raise(const Matrix *matrix, const double *y, double factor,
                              const Ints *cheap, double *raised) {
    double total = 0;
    for (int r = 0; r < matrix->rows.count; r++) {
        raised[r] = factor * y[r];
        total += raised[r];
    }
    for (int i = 0; i < cheap->count; i++) {
        const Span rows = lists_get(&matrix->columns, cheap->at[i]);
        const double lack = matrix->worth[cheap->at[i]] - span_sum(rows, raised);
        if (lack > 0) {
            raised[largest_of(rows, raised)] += lack;
            total += lack;
        }
    }
    return total;
}

double matrix_feasible_prices(const Matrix *matrix, const double *y, double *feasible) {
    Ints cheap = {0};
    double mean_lack = 0;
    for (int c = 0; c < matrix->columns.count; c++) {
        const double price = span_sum(lists_get(&matrix->columns, c), y);
        if (price < matrix->worth[c]) {
            PUSH(cheap, c);
            mean_lack += 1 - price / matrix->worth[c];
        }
    }
    mean_lack /= int_max(cheap.count, 1);
    const double plain = scale_and_raise(matrix, y, 1, &cheap, feasible);
    double total = scale_and_raise(matrix, y, 1 + mean_lack, &cheap, feasible);
    if (plain < total) {
        total = scale_and_raise(matrix, y, 1, &cheap, feasible);
    }
    free(cheap.at);
    return total;
}
