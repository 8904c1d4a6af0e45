/* The search runs in epochs: new cycles from the oracle, annealing, and then windows that are
 * solved exactly. Annealing wins on dense graphs and the windows on sparse ones, so the windows
 * grow while they get solved, and shrink when they do not. */
#include "improve/candidates.h"
#include "improve/improve.h"
#include "improve/program.h"
#include "pack/regions.h"
#include "pack/repack.h"

#include <math.h>

enum {
    DRAWS = 3, /* calls of the oracle in an epoch */
    TRIALS_PER_CYCLE = 400,
    FIRST_WINDOW = 400, /* in cycles */
    LEAST_WINDOW = 100,
    MOST_WINDOW = 4000,
    WINDOW_NODES = 40,
    WINDOW_BUDGET = 60000, /* cycles in all windows of one epoch */
};

typedef struct {
    const Document *document;
    const ImproveOptions *options;
    Master pool;
    Random random;
    Rational step;
    int window;
    int *scratch;
    Sets sets; /* of this epoch */
    Packing packing;
} Search;

/* Returns whether it was solved to the end. */
static bool solve_window(Search *search, Span members) {
    IntegerProgram program = program_make(search->document, &search->pool.cycles.lists, members,
                                          search->step, search->scratch);
    Incumbent incumbent = {.nodes = WINDOW_NODES, .deadline = search->options->deadline};
    for (int i = 0; i < members.count; i++) {
        if (search->packing.chosen[members.at[i]]) {
            incumbent.worth = rational_add(incumbent.worth, program.worth.at[i]);
        }
    }
    const bool solved = program_solve(&program, &incumbent);
    for (int i = 0; i < incumbent.columns.count; i++) {
        packing_insert(&search->sets, &search->packing, members.at[incumbent.columns.at[i]]);
    }
    free(incumbent.columns.at);
    program_free(&program);
    return solved;
}

static void solve_windows(Search *search) {
    const int mark = pool_mark();
    Lists windows = regions_make(&search->sets, &search->packing, search->window, &search->random);
    long solved = 0;
    long tried = 0;
    for (int w = 0;
         w < windows.count && tried < WINDOW_BUDGET && !deadline_passed(search->options->deadline);
         w++) {
        const Span members = lists_get(&windows, w);
        if (members.count > 1) {
            solved += solve_window(search, members) ? members.count : 0;
            tried += members.count;
        }
    }
    search->window = 3 * solved > 2 * tried ? search->window * 3 / 2 : search->window * 2 / 3;
    search->window = int_max(LEAST_WINDOW, int_min(MOST_WINDOW, search->window));
    lists_free(&windows);
    pool_release(mark);
}

static void open_epoch(Search *search, const Lists *packing, int draws) {
    Ints packed = {0};
    candidates_renew(&search->pool, packing, draws, &search->random, &packed);
    const int count = search->pool.columns.count;
    int *all = ints_ascending(count);
    search->sets = sets_make(&search->pool.columns, (Span){all, count}, search->scratch);
    for (int c = 0; c < count; c++) {
        search->sets.worth[c] = search->pool.worth.at[c];
    }
    search->packing = packing_make(&search->sets);
    for (int i = 0; i < packed.count; i++) {
        packing_insert(&search->sets, &search->packing, packed.at[i]);
    }
    free(all);
    free(packed.at);
}

/* Floating point has chosen; exact arithmetic decides whether the result is kept. */
static void close_epoch(Search *search, Lists *packing) {
    Lists result = {0};
    for (int c = 0; c < search->sets.members.count; c++) {
        if (search->packing.chosen[c]) {
            lists_add(&result, lists_get(&search->pool.cycles.lists, c));
        }
    }
    if (!rational_less(document_total_worth(search->document, &result, NULL),
                       document_total_worth(search->document, packing, NULL))) {
        lists_clear(packing);
        lists_add_all(packing, &result);
    }
    lists_free(&result);
    packing_free(&search->packing);
    sets_free(&search->sets);
}

/* Even epochs anneal long on the lasting cycles; odd ones bring in new cycles, and solve windows.
 */
static void run_epoch(Search *search, int epoch, Lists *packing) {
    const bool explores = epoch % 2 == 1;
    open_epoch(search, packing, explores ? int_min(epoch + DRAWS - 1, 4 * DRAWS) : 0);
    const double growth = int_min(1 + epoch / 2, 16);
    const double most = fmin(TRIALS_PER_CYCLE, 2.0 * search->sets.members.count);
    const Schedule schedule = {(long)(most * (explores ? 0.25 : growth)), 0.18, 0.12,
                               search->options->deadline};
    repack(&search->sets, &search->packing, schedule, &search->random);
    if (explores) {
        solve_windows(search);
    }
    close_epoch(search, packing);
}

static int default_epochs(const Graph *graph) {
    if (graph->m < 64 || graph->m > 100000) {
        return 2;
    }
    return graph->m < 10000 ? 8 : 4;
}

void improve_search(const Document *document, Family *family, const ImproveOptions *options,
                    Rational enough, Lists *packing, Lists *candidates) {
    const Graph *graph = &document->graph;
    Search search = {.document = document,
                     .options = options,
                     .random = {options->seed},
                     .step = document_worth_step(document),
                     .window = FIRST_WINDOW,
                     .scratch = NEW(int, graph->m + graph->n)};
    search.pool = candidates_make(document, family, options->deadline, &enough);
    const bool until_deadline = options->deadline.at != 0 && !options->exact;
    for (int epoch = 0; epoch < default_epochs(graph) || until_deadline; epoch++) {
        run_epoch(&search, epoch, packing);
        const Rational worth = document_total_worth(document, packing, NULL);
        progress("epoch %d, worth %.10g", epoch + 1, rational_to_double(worth));
        if (rational_equal(worth, enough) || deadline_passed(options->deadline)) {
            break;
        }
    }
    if (options->exact) {
        lists_add_all(candidates, &search.pool.cycles.lists);
    }
    master_free(&search.pool);
    free(search.scratch);
}
