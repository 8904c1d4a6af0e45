#include "lp/first_order.h"

#include "lp/grid.h"
#include "lp/pdhg.h"

#include <math.h>
#include <string.h>

enum {
    BATCH = 40,        /* iterations between two looks at the bounds */
    LOCAL_EFFORT = 20, /* vertices that a local search may settle */
};

typedef struct {
    Master *master;
    int *vertex_rank;
    Matrix matrix;
    Pdhg pdhg;
    double *x; /* the iterate, made feasible for the restricted LP */
    double *y;
    double lower;
    double upper;
    long iterations;
} Run;

static double run_gap(const Run *run) {
    return run->upper > 0 ? 1 - run->lower / run->upper : 0;
}

static void measure(Run *run) {
    run->lower = matrix_feasible_values(&run->matrix, run->pdhg.primal.result, run->x);
    run->upper = matrix_feasible_prices(&run->matrix, run->pdhg.dual.result, run->y);
}

static void load_master(Run *run, double balance) {
    run->matrix = matrix_make(run->master, run->vertex_rank);
    run->pdhg = pdhg_make(&run->matrix, run->master, balance);
    run->x = NEW(double, run->matrix.columns.count);
    run->y = NEW(double, run->matrix.rows.count);
    measure(run);
}

static void unload_master(Run *run) {
    pdhg_store(&run->pdhg, run->master);
    pdhg_free(&run->pdhg);
    matrix_free(&run->matrix);
    free(run->x);
    free(run->y);
}

static void start_run(Run *run, Master *master) {
    *run =
        (Run){.master = master, .vertex_rank = graph_breadth_first_ranks(&master->document->graph)};
    load_master(run, 1);
}

/* Leaves the master with the prices that are feasible for its columns. */
static void end_run(Run *run) {
    memcpy(run->pdhg.dual.result, run->y, (size_t)run->matrix.rows.count * sizeof *run->y);
    unload_master(run);
    free(run->vertex_rank);
}

static void add_columns(Run *run, const Lists *found) {
    const double balance = run->pdhg.balance;
    unload_master(run);
    master_add(run->master, found, NULL);
    load_master(run, balance);
}

/* Iterates until the restricted LP is solved within `tolerance`, or `most` iterations are done. */
static void converge(Run *run, double tolerance, long most, Deadline deadline) {
    double gap_at_restart = run_gap(run);
    long done = 0;
    do {
        const int batch = BATCH + (int)(done / 16);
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

/* Spends what the gap can spare on raising all prices alike, which saves the rounds that would
 * find cycles that are only just too cheap. */
static void inflate_prices(Run *run, double goal) {
    const double factor =
        1 + 0.8 * fmax(goal - run_gap(run), 0.25 * fmin(goal, run_gap(run) - goal));
    for (int r = 0; r < run->matrix.rows.count; r++) {
        run->y[r] *= factor;
    }
}

static void keep_better(Interval *best, Interval candidate) {
    if (best->price != NULL && rational_less(interval_gap(best), interval_gap(&candidate))) {
        interval_free(&candidate);
    } else {
        interval_free(best);
        *best = candidate;
    }
}

/* One call of the oracle on the rounded prices. If they are feasible, and `wanted`, they make an
 * interval; if not, the cycles that show it become columns. Returns whether they were feasible. */
static bool price_iterate(Run *run, int bits, Cost extra, bool wanted, Interval *best) {
    Cost *price = grid_prices(run->master, &run->matrix, run->y, bits, extra);
    const Rational scale = grid_scale(run->master, bits);
    Lists found = {0};
    if (!master_price(run->master, price, scale, LOCAL_EFFORT, &found)) {
        master_price(run->master, price, scale, 0, &found);
    }
    const bool feasible = found.count == 0;
    if (!feasible) {
        add_columns(run, &found);
    } else if (wanted) {
        keep_better(best, grid_interval(run->master, &run->matrix, run->x, price, bits));
    }
    lists_free(&found);
    free(price);
    return feasible;
}

void first_order_solve(Master *master, FirstOrderGoal limits, Interval *interval) {
    Run run;
    start_run(&run, master);
    const Deadline deadline = limits.deadline;
    const double goal = 0.9 * limits.gap; /* the rest is for rounding onto the grid */
    double tolerance = fmax(0.7 * goal, 0.01);
    double record = 1;
    long record_iteration = 0;
    for (int repairs = 0;
         run.iterations - record_iteration < limits.patience && limits.rounds-- > 0;) {
        if (run_gap(&run) > goal || repairs > 3) {
            converge(&run, tolerance, limits.patience / 8, deadline);
            repairs = 0;
        }
        if (deadline_passed(deadline)) {
            break;
        }
        const bool close = run_gap(&run) <= goal;
        inflate_prices(&run, fmin(goal, 0.1));
        const bool feasible = price_iterate(&run, grid_bits(&run.matrix, run.upper, limits.gap), 0,
                                            close || deadline.at != 0, interval);
        if (feasible && close) {
            break;
        }
        repairs++;
        tolerance = fmax(0.7 * goal, fmin(2 * tolerance, run_gap(&run) * (feasible ? 0.05 : 0.2)));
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
        PLAIN_PASSES = 3
    };
    Run run;
    start_run(&run, master);
    Cost extra = 0; /* on every price; once it reaches the whole unit, no cycle can be too cheap */
    for (int pass = 1; !price_iterate(&run, BITS, extra, true, interval); pass++) {
        if (pass >= PLAIN_PASSES) {
            extra = extra == 0 ? (Cost)1 << (BITS - 12) : 4 * extra;
        }
    }
    end_run(&run);
}
