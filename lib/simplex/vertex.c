#include "simplex/vertex.h"

#include "simplex/refine.h"

/* Variables are numbered columns first, then the slacks of the rows. */
typedef struct {
    const ExactLp *lp;
    Lists rows;
    bool *basic; /* for each column */
    bool *tight; /* for each row */
    Rational *right;
} Basis;

static void approximate_columns(void *simplex, const double *right, double *solution) {
    simplex_solve_for_columns(simplex, right, solution);
}

static void approximate_rows(void *simplex, const double *right, double *solution) {
    simplex_solve_for_rows(simplex, right, solution);
}

static void solve(const System *system, const Rational *right, Rational *solution) {
    if (!refine_solve(system, right, solution)) {
        fail(EXIT_TROUBLE, "GLPK failed numerically (ill-conditioned basis); cp-lp --gap 1/10000 "
                           "works without it");
    }
}

static void solve_for_columns(const Basis *basis, Rational *solution) {
    const ExactLp *lp = basis->lp;
    const System system = {&basis->rows, basis->tight, lp->columns->count, approximate_columns,
                           lp->simplex};
    solve(&system, basis->right, solution);
}

void vertex_prices(const ExactLp *lp) {
    bool *basic = NEW(bool, lp->columns->count);
    for (int column = 0; column < lp->columns->count; column++) {
        basic[column] = simplex_column_is_basic(lp->simplex, column);
    }
    const System system = {lp->columns, basic, lp->rows, approximate_rows, lp->simplex};
    solve(&system, lp->worth, lp->price);
    free(basic);
}

static void compute_solution(Basis *basis) {
    const ExactLp *lp = basis->lp;
    for (int column = 0; column < lp->columns->count; column++) {
        basis->basic[column] = simplex_column_is_basic(lp->simplex, column);
    }
    for (int row = 0; row < lp->rows; row++) {
        basis->tight[row] = simplex_row_is_tight(lp->simplex, row);
        basis->right[row] = rational_int(1);
    }
    solve_for_columns(basis, lp->value);
    vertex_prices(lp);
}

static Rational minus_terms(Rational sum, Span terms, const Rational *values) {
    for (int i = 0; i < terms.count; i++) {
        if (rational_sign(values[terms.at[i]]) != 0) {
            sum = rational_sub(sum, values[terms.at[i]]);
        }
    }
    return sum;
}

static bool is_basic(const Basis *basis, int variable) {
    const int row = variable - basis->lp->columns->count;
    return row < 0 ? basis->basic[variable] : !basis->tight[row];
}

/* A variable's entry in the solution with these column values and right-hand sides. */
static Rational entry_of(const Basis *basis, int variable, const Rational *values,
                         const Rational *right) {
    const int row = variable - basis->lp->columns->count;
    if (row < 0) {
        return values[variable];
    }
    return minus_terms(right != NULL ? right[row] : rational_int(1), lists_get(&basis->rows, row),
                       values);
}

static bool is_feasible(const Basis *basis) {
    const ExactLp *lp = basis->lp;
    bool feasible = true;
    for (int variable = 0; variable < lp->columns->count + lp->rows && feasible; variable++) {
        const int mark = pool_mark();
        feasible = !is_basic(basis, variable) ||
                   rational_sign(entry_of(basis, variable, lp->value, NULL)) >= 0;
        pool_release(mark);
    }
    return feasible;
}

/* The first variable whose increase pays, or -1. */
static int find_entering(const Basis *basis) {
    const ExactLp *lp = basis->lp;
    for (int column = 0; column < lp->columns->count; column++) {
        const int mark = pool_mark();
        const bool pays = !basis->basic[column] &&
                          rational_sign(minus_terms(lp->worth[column],
                                                    lists_get(lp->columns, column), lp->price)) > 0;
        pool_release(mark);
        if (pays) {
            return column;
        }
    }
    for (int row = 0; row < lp->rows; row++) {
        if (rational_sign(lp->price[row]) < 0) {
            return lp->columns->count + row;
        }
    }
    return -1;
}

/* The first basic variable to reach 0 as `entering` grows. */
static int find_leaving(Basis *basis, int entering) {
    const ExactLp *lp = basis->lp;
    const int own_row = entering - lp->columns->count;
    const Span rows = own_row < 0 ? lists_get(lp->columns, entering) : (Span){&own_row, 1};
    for (int row = 0; row < lp->rows; row++) {
        basis->right[row] = rational_int(0);
    }
    for (int i = 0; i < rows.count; i++) {
        basis->right[rows.at[i]] = rational_int(1);
    }
    Rational *decrease = NEW(Rational, lp->columns->count);
    solve_for_columns(basis, decrease);
    int leaving = -1;
    Rational least = {0};
    for (int variable = 0; variable < lp->columns->count + lp->rows; variable++) {
        const Rational rate = is_basic(basis, variable)
                                  ? entry_of(basis, variable, decrease, basis->right)
                                  : rational_int(0);
        if (rational_sign(rate) > 0) {
            const Rational step = rational_div(entry_of(basis, variable, lp->value, NULL), rate);
            if (leaving < 0 || rational_less(step, least)) {
                leaving = variable;
                least = step;
            }
        }
    }
    free(decrease);
    ENSURE(leaving >= 0);
    return leaving;
}

static void set_basic(const ExactLp *lp, int variable, bool basic) {
    if (variable < lp->columns->count) {
        simplex_set_column_basic(lp->simplex, variable, basic);
    } else {
        simplex_set_row_tight(lp->simplex, variable - lp->columns->count, !basic);
    }
}

static bool pivot_to_optimum(Basis *basis, Deadline deadline) {
    const int mark = pool_mark();
    compute_solution(basis);
    if (!is_feasible(basis)) {
        if (!simplex_solve(basis->lp->simplex, SIMPLEX_RATIONAL, deadline)) {
            return false;
        }
        compute_solution(basis);
        ENSURE(is_feasible(basis));
    }
    for (int entering = 0; (entering = find_entering(basis)) >= 0;) {
        if (deadline_passed(deadline)) {
            return false;
        }
        set_basic(basis->lp, find_leaving(basis, entering), false);
        set_basic(basis->lp, entering, true);
        pool_release(mark);
        compute_solution(basis);
    }
    return true;
}

bool vertex_optimize(const ExactLp *lp, Deadline deadline) {
    Basis basis = {lp, lists_transpose(lp->columns, lp->rows), NEW(bool, lp->columns->count),
                   NEW(bool, lp->rows), NEW(Rational, lp->rows)};
    const bool done = pivot_to_optimum(&basis, deadline);
    lists_free(&basis.rows);
    free(basis.basic);
    free(basis.tight);
    free(basis.right);
    return done;
}
