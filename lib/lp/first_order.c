#include "lp/first_order.h"

#include "base/parallel.h"

#include "lp/contours.h"
#include "lp/grid.h"
#include "lp/pdhg.h"
#include "lp/scout.h"

#include <math.h>
#include <string.h>

enum {
    BATCH = 40,        /* iterations between two looks at the bounds */
    LOCAL_EFFORT = 20, /* vertices that a local search may settle */
};

/* Far pairs need many rounds, and each changes the restricted LP, so it is solved only roughly. */
enum {
    FAR_BATCH = 80,       /* in place of BATCH; a round's searches cost more than this many */
    FAR_ITERATIONS = 160, /* the most in an early round */
    FAR_GROWTH = 64       /* a round may add one iteration for this many that went before */
};
static const double far_balance = 0.3; /* each round starts with it; more makes prices jump */
static const double far_memory = 0.5;  /* of the mean prices; more is steadier, but lags */
static const double scouting_ends = 2; /* at this many times the goal, plain pricing takes over */

typedef struct {
    Master *master;
    int *vertex_rank;
    Contours contours; /* made on first use */
    Matrix matrix;
    Pdhg pdhg;
    double *x; /* the iterate, made feasible for the restricted LP */
    double *y;
    double lower;
    double upper;
    double *mean;     /* of the prices of the last rounds, for each of the master's rows */
    bool is_far;      /* the master has far pairs */
    double outer_gap; /* for those: to the bound that the last round's searches suggest */
    bool *rests;      /* likewise; see scout_paths() */
    long iterations;
    Ints transversal; /* empty if none is known */
    double transversal_cost;
} Run;

static double run_gap(const Run *run) {
    return run->upper > 0 ? 1 - run->lower / run->upper : 0;
}

static void measure_side(void *context, int side, int worker) {
    (void)worker;
    Run *run = context;
    if (side == 0) {
        run->lower = matrix_feasible_values(&run->matrix, run->pdhg.primal.result, run->x);
    } else {
        run->upper = matrix_feasible_prices(&run->matrix, run->pdhg.dual.result, run->y);
    }
}

static void measure(Run *run) {
    if (run->pdhg.tasks > 1) {
        parallel_run(measure_side, run, 2);
    } else {
        measure_side(run, 0, 0);
        measure_side(run, 1, 0);
    }
}

static void load_master(Run *run, double balance) {
    run->matrix = matrix_make(run->master, run->vertex_rank);
    run->pdhg = pdhg_make(&run->matrix, run->master->x.at, run->master->y, balance);
    run->x = NEW(double, run->matrix.columns.count);
    run->y = NEW(double, run->matrix.rows.count);
    measure(run);
}

static void unload_master(Run *run) {
    memset(run->master->y, 0, (size_t)run->master->rows * sizeof *run->master->y);
    pdhg_store(&run->pdhg, run->master->x.at, run->master->y);
    pdhg_free(&run->pdhg);
    matrix_free(&run->matrix);
    free(run->x);
    free(run->y);
}

static void start_run(Run *run, Master *master) {
    *run =
        (Run){.master = master, .vertex_rank = graph_breadth_first_ranks(&master->document->graph)};
    run->is_far = master->far_pairs.count > 0;
    run->outer_gap = 1;
    run->rests = NEW(bool, run->is_far ? master->document->graph.m : 0);
    run->mean = NEW(double, master->rows);
    family_quick_transversal(master->family, &run->transversal);
    for (int i = 0; i < run->transversal.count; i++) {
        run->transversal_cost += master->capacity[run->transversal.at[i]];
    }
    load_master(run, 1);
}

/* Leaves the master with the prices that are feasible for its columns. */
static void end_run(Run *run) {
    if (run->is_far) {
        measure(run);
    }
    memcpy(run->pdhg.dual.result, run->y, (size_t)run->matrix.rows.count * sizeof *run->y);
    unload_master(run);
    contours_free(&run->contours);
    free(run->vertex_rank);
    free(run->mean);
    free(run->rests);
    free(run->transversal.at);
}

static void add_columns(Run *run, const Lists *found) {
    const double balance = run->is_far ? far_balance : run->pdhg.balance;
    unload_master(run);
    if (run->is_far) {
        master_drop_idle(run->master);
    }
    master_add(run->master, found, NULL);
    load_master(run, balance);
}

/* Iterates until the restricted LP is solved within `tolerance`, or `most` iterations are done. */
static void converge(Run *run, double tolerance, long most, Deadline deadline) {
    double gap_at_restart = run_gap(run);
    long done = 0;
    do {
        const int batch = (run->is_far ? FAR_BATCH : BATCH) + (int)(done / 16);
        pdhg_iterate(&run->pdhg, batch);
        done += batch;
        measure(run);
        progress("%d cycles, gap %.1e, iteration %ld", run->matrix.columns.count, run_gap(run),
                 run->iterations + done);
        if (run_gap(run) < 0.2 * gap_at_restart || 3L * run->pdhg.since_restart >= done) {
            pdhg_restart(&run->pdhg);
            gap_at_restart = run_gap(run);
        }
    } while (run_gap(run) > tolerance && done < most && !deadline_passed(deadline));
    run->iterations += done;
}

/* Where the LP is degenerate, the prices drift, and undercut other cycles in every round. Their
 * running mean undercuts far fewer. It replaces them if it costs little more. */
static void smooth_prices(Run *run, double goal) {
    const Matrix *matrix = &run->matrix;
    const double memory = 0.85;
    double *mean = NEW(double, matrix->rows.count);
    double *feasible = NEW(double, matrix->rows.count);
    for (int r = 0; r < matrix->rows.count; r++) {
        mean[r] = memory * run->mean[matrix->master_row.at[r]] + (1 - memory) * run->y[r];
    }
    const double upper = matrix_feasible_prices(matrix, mean, feasible);
    if (1 - run->lower / upper <= fmax(0.8 * goal, 3 * run_gap(run))) {
        memcpy(run->y, feasible, (size_t)matrix->rows.count * sizeof *feasible);
        run->upper = upper;
    }
    for (int r = 0; r < matrix->rows.count; r++) {
        run->mean[matrix->master_row.at[r]] = run->y[r];
    }
    free(mean);
    free(feasible);
}

/* The prices of far pairs need not be feasible for the columns: one search for each pair finds all
 * that they lack. So the mean of the iterates serves as it is. */
static void average_prices(Run *run) {
    const Matrix *matrix = &run->matrix;
    double sum = 0;
    for (int r = 0; r < matrix->rows.count; r++) {
        double *mean = &run->mean[matrix->master_row.at[r]];
        *mean = far_memory * *mean + (1 - far_memory) * run->pdhg.dual.result[r];
        run->y[r] = *mean;
        sum += matrix->capacity[r] * *mean;
    }
    run->upper = fmax(run->upper, sum);
}

static void keep_better(Interval *best, Interval candidate) {
    if (best->price != NULL && rational_less(interval_gap(best), interval_gap(&candidate))) {
        interval_free(&candidate);
    } else {
        interval_free(best);
        *best = candidate;
    }
}

/* Short local searches find the most columns; a complete one finds what is left, or proves that
 * nothing is. */
static void find_cheap(Run *run, const GridPrices *prices, bool locally_too, Lists *found) {
    const Master *master = run->master;
    if (!locally_too || !master_price(master, prices->price, prices->scale, LOCAL_EFFORT, found)) {
        master_price(master, prices->price, prices->scale, 0, found);
    }

    if (found->count > 0 && master->document->graph.embedded && !run->is_far) {
        if (run->contours.master == NULL) {
            run->contours = contours_make(master);
        }
        contours_extend(&run->contours, prices->price, prices->scale, found);
    }
}

/* A transversal that meets the goal is better than the iterate: prices that are spread thinly along
 * long cycles make every search of the oracle cross the whole graph. */
static bool transversal_suffices(const Run *run, double goal) {
    return run->transversal.count > 0 && run->lower >= (1 - goal) * run->transversal_cost;
}

static void note_bound(Run *run, double bound) {
    run->outer_gap = bound > 0 ? 1 - run->lower / bound : 0;
}

static bool is_worth_scouting(const Run *run, double goal) {
    return run->is_far && run->matrix.columns.count > 0 && run->outer_gap > scouting_ends * goal;
}

static void scout(Run *run, double goal) {
    const int bits = grid_bits(&run->matrix, run->x, run->y, run->upper, goal);
    const GridPrices prices = grid_prices(run->master, &run->matrix, run->y, 1, bits);
    Lists found = {0};
    note_bound(run,
               scout_paths(run->master, &run->matrix, &prices, run->outer_gap, run->rests, &found));
    add_columns(run, &found);
    lists_free(&found);
    free(prices.price);
}

/* Prices the iterate. While the `goal` leaves room, it mends the prices along the cycles that turn
 * up, and asks again. Returns whether the prices ended feasible; they then make an interval.
 * Otherwise the cycles become columns. A part of the room goes to raising all prices alike, which
 * saves finding the cycles that are only just too cheap. */
static bool price_iterate(Run *run, double goal, Deadline deadline, Interval *best) {
    const int bits = grid_bits(&run->matrix, run->x, run->y, run->upper, goal);
    const bool suffices = transversal_suffices(run, goal);
    const double room = suffices ? 0 : goal - run_gap(run);
    const double inflation = 1 + (room > 0 ? 0.3 * room : 0.2 * fmin(goal, -room));
    GridPrices prices =
        suffices ? grid_unit_prices(run->master, &run->transversal, bits)
                 : grid_prices(run->master, &run->matrix, run->y, fmin(inflation, 1.01), bits);
    Lists all_found = {0};
    Lists found = {0};
    int pass = 0;
    do {
        lists_clear(&found);
        find_cheap(run, &prices, pass++ == 0 && room < 0, &found);
        grid_mend(&prices, run->master, &found);
        lists_add_all(&all_found, &found);
    } while (found.count > 0 && run->lower >= (1 - goal) * prices.sum &&
             !deadline_passed(deadline));
    note_bound(run, prices.sum);
    const bool feasible = found.count == 0;
    if (feasible && (room >= 0 || deadline.at != 0)) {
        contours_free(&run->contours); /* seldom needed again, and memory peaks here */
        run->contours = (Contours){0};
        const double spare = run->lower - (1 - goal) * prices.sum;
        keep_better(best, grid_interval(run->master, &run->matrix, run->x, &prices, spare));
    } else if (!feasible) {
        add_columns(run, &all_found);
    }
    lists_free(&all_found);
    lists_free(&found);
    free(prices.price);
    return feasible;
}

void first_order_solve(Master *master, FirstOrderGoal limits, Interval *interval) {
    Run run;
    start_run(&run, master);
    const double goal = 0.9 * limits.gap; /* the rest is for rounding onto the grid */
    double finest = 0.7 * goal;
    double tolerance = fmax(finest, 0.01);
    double record = 1;
    for (long record_iteration = 0;
         run.iterations - record_iteration < limits.patience && limits.rounds-- > 0;) {
        const long most =
            run.is_far ? FAR_ITERATIONS + run.iterations / FAR_GROWTH : limits.patience / 8;
        converge(&run, tolerance, most, limits.deadline);
        if (deadline_passed(limits.deadline)) {
            break;
        }
        if (run.is_far) {
            average_prices(&run);
        } else {
            smooth_prices(&run, goal);
        }
        const bool close = run_gap(&run) <= goal || transversal_suffices(&run, goal);
        bool feasible = false;
        if (is_worth_scouting(&run, goal)) {
            scout(&run, goal);
        } else {
            feasible = price_iterate(&run, goal, limits.deadline, interval);
        }
        if (feasible && close) {
            break;
        }
        finest = close ? fmax(0.8 * finest, 0.1 * goal) : finest;
        tolerance = fmax(finest, fmin(2 * tolerance, run_gap(&run) * (feasible ? 0.02 : 0.2)));
        if (run_gap(&run) < record / 2 && run.matrix.columns.count > 0) {
            record = run_gap(&run);
            record_iteration = run.iterations;
        }
    }
    end_run(&run);
}

void first_order_salvage(Master *master, Interval *interval) {
    enum {
        BITS = 30,
        PLAIN_PASSES = 4
    };
    Run run;
    start_run(&run, master);
    GridPrices prices = grid_prices(master, &run.matrix, run.y, 1, BITS);
    Lists found = {0};
    /* After a few passes every price gets a growing extra. At a whole unit, no cycle is too cheap.
     */
    for (int pass = 0; pass == 0 || found.count > 0; pass++) {
        for (int r = 0; r < master->rows && pass >= PLAIN_PASSES; r++) {
            const Cost extra = (Cost)1 << (BITS - 12 + 2 * (pass - PLAIN_PASSES));
            prices.price[r] += master->redundant[r] ? 0 : extra;
        }
        lists_clear(&found);
        find_cheap(&run, &prices, pass == 0, &found);
        grid_mend(&prices, master, &found);
    }
    keep_better(interval, grid_interval(master, &run.matrix, run.x, &prices, 0));
    lists_free(&found);
    free(prices.price);
    end_run(&run);
}
