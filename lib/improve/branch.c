/* Depth first. For any prices y >= 0, a packing is worth at most the capacities times y, plus each
 * of its columns' worth less its price. Worths are rounded up and prices are whole, on a fine grid.
 */
#include "improve/program.h"
#include "simplex/simplex.h"

#include <math.h>

enum {
    GRID_BITS = 30
};

typedef enum {
    FREE,
    OUT,
    IN,
} Status;

typedef struct {
    int column;
    bool is_decision; /* it was put in, and leaving it out is still to be tried */
} Fixing;

typedef struct {
    const IntegerProgram *program;
    Incumbent *incumbent;
    Simplex *simplex;
    Rational unit; /* of the grid */
    int64_t *worth;
    int64_t target; /* a better packing is worth at least this */
    Status *status;
    int *room; /* in each row, beside the columns that are in */
    int64_t *price;
    int64_t *gain; /* of each column: its worth less its price */
    VECTOR(Fixing) trail;
} Tree;

static void set_status(Tree *tree, int column, Status status) {
    const Span rows = lists_get(&tree->program->columns, column);
    const int change = (tree->status[column] == IN) - (status == IN);
    for (int i = 0; i < rows.count && change != 0; i++) {
        tree->room[rows.at[i]] += change;
    }
    tree->status[column] = status;
    simplex_set_bounds(tree->simplex, column, status == IN, status != OUT);
}

static void fix(Tree *tree, int column, Status status) {
    set_status(tree, column, status);
    PUSH(tree->trail, (Fixing){column, status == IN});
}

static bool fits(const Tree *tree, const int *room, int column) {
    const Span rows = lists_get(&tree->program->columns, column);
    for (int i = 0; i < rows.count; i++) {
        if (room[rows.at[i]] == 0) {
            return false;
        }
    }
    return true;
}

static void set_target(Tree *tree) {
    const Rational target = rational_floor(
        rational_div(rational_add(tree->incumbent->worth, tree->program->step), tree->unit));
    tree->target = rational_min(target, rational_int(INT64_MAX)).top;
}

/* Offers the columns that are in, with those free ones that the LP favours and that fit. */
static void offer_rounding(Tree *tree) {
    const IntegerProgram *program = tree->program;
    int *room = COPY(tree->room, program->capacity.count);
    Ints columns = {0};
    Rational worth = {0};
    for (int c = 0; c < program->columns.count; c++) {
        const bool taken = tree->status[c] == FREE && simplex_value(tree->simplex, c) > 0.501 &&
                           fits(tree, room, c);
        const Span rows = lists_get(&program->columns, c);
        for (int i = 0; i < rows.count && taken; i++) {
            room[rows.at[i]]--;
        }
        if (taken || tree->status[c] == IN) {
            PUSH(columns, c);
            worth = rational_add(worth, program->worth.at[c]);
        }
    }
    if (rational_less(tree->incumbent->worth, worth)) {
        tree->incumbent->worth = worth;
        tree->incumbent->columns.count = 0;
        ints_append(&tree->incumbent->columns, span_of(&columns));
        set_target(tree);
    }
    free(columns.at);
    free(room);
}

static int64_t exact_bound(Tree *tree) {
    const IntegerProgram *program = tree->program;
    int64_t bound = 0;
    for (int r = 0; r < program->capacity.count; r++) {
        tree->price[r] =
            (int64_t)ldexp(fmin(fmax(simplex_price(tree->simplex, r), 0), 2), GRID_BITS);
        bound += program->capacity.at[r] * tree->price[r];
    }
    for (int c = 0; c < program->columns.count; c++) {
        const Span rows = lists_get(&program->columns, c);
        tree->gain[c] = tree->worth[c];
        for (int i = 0; i < rows.count && tree->status[c] != OUT; i++) {
            tree->gain[c] -= tree->price[rows.at[i]];
        }
        bound += tree->status[c] == IN || (tree->status[c] == FREE && tree->gain[c] > 0)
                     ? tree->gain[c]
                     : 0;
    }
    return bound;
}

/* Leaves out what cannot be part of a better packing, and returns the column to branch on, or -1.
 */
static int examine_node(Tree *tree) {
    offer_rounding(tree);
    const int64_t slack = exact_bound(tree) - tree->target;
    int best = -1;
    double best_score = -1;
    for (int c = 0; c < tree->program->columns.count && slack >= 0; c++) {
        if (tree->status[c] != FREE) {
            continue;
        }
        if (slack + tree->gain[c] < 0 || !fits(tree, tree->room, c)) {
            fix(tree, c, OUT);
            continue;
        }
        const double value = simplex_value(tree->simplex, c);
        const double score =
            value * (1 - value) * (1 + value) * (double)tree->worth[c] + 1e-3 * value;
        best = score > best_score || best < 0 ? c : best;
        best_score = best == c ? score : best_score;
    }
    return best;
}

/* Goes to the next unvisited node. False if there is none. */
static bool backtrack(Tree *tree) {
    while (tree->trail.count > 0) {
        const Fixing last = POP(tree->trail);
        set_status(tree, last.column, FREE);
        if (last.is_decision) {
            fix(tree, last.column, OUT);
            return true;
        }
    }
    return false;
}

static void load(Tree *tree) {
    const IntegerProgram *program = tree->program;
    Rational top = program->step;
    for (int c = 0; c < program->columns.count; c++) {
        top = rational_max(top, program->worth.at[c]);
    }
    tree->unit = rational_mul(top, rational_power_of_two(-GRID_BITS));
    for (int r = 0; r < program->capacity.count; r++) {
        simplex_set_capacity(tree->simplex, r, program->capacity.at[r]);
    }
    for (int c = 0; c < program->columns.count; c++) {
        tree->worth[c] = rational_ceil(rational_div(program->worth.at[c], tree->unit)).top;
        simplex_add_column(tree->simplex, lists_get(&program->columns, c),
                           ldexp((double)tree->worth[c], -GRID_BITS));
        simplex_set_bounds(tree->simplex, c, 0, 1);
    }
    set_target(tree);
}

bool program_solve(const IntegerProgram *program, Incumbent *incumbent) {
    const int rows = program->capacity.count;
    const int columns = program->columns.count;
    Tree tree = {.program = program,
                 .incumbent = incumbent,
                 .simplex = simplex_new(rows),
                 .worth = NEW(int64_t, columns),
                 .status = NEW(Status, columns),
                 .room = COPY(program->capacity.at, rows),
                 .price = NEW(int64_t, rows),
                 .gain = NEW(int64_t, columns)};
    load(&tree);
    bool finished = false;
    for (SimplexMethod method = SIMPLEX_PRIMAL;
         !finished && incumbent->nodes-- > 0 &&
         simplex_solve(tree.simplex, method, incumbent->deadline);
         method = SIMPLEX_DUAL) {
        const int column = examine_node(&tree);
        if (column >= 0) {
            fix(&tree, column, IN);
        } else {
            finished = !backtrack(&tree);
        }
    }
    simplex_free(tree.simplex);
    free(tree.worth);
    free(tree.status);
    free(tree.room);
    free(tree.price);
    free(tree.gain);
    free(tree.trail.at);
    return finished;
}
