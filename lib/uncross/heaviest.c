/* The fast order. The `settled` cycles are uncrossed among themselves. The heaviest of the others
 * is uncrossed with them until it is used up or can settle too. Light cycles come last, when they
 * find heavy partners, and so pass through without being split. */
#include "base/heap.h"
#include "base/progress.h"
#include "base/sort.h"
#include "graph/faces.h"
#include "uncross/pair.h"
#include "uncross/uncross.h"

typedef struct {
    Mixture *mixture;
    PairUncrosser uncrosser;
    VECTOR(bool) settled;
    Heap waiting;
    Ints partners;
    long steps;
} State;

static Span cycle_of(const State *state, int id) {
    return lists_get(&state->mixture->cycles.lists, id);
}

static void enlist(State *state, int id) {
    if (id == state->settled.count) {
        PUSH(state->settled, cycle_is_face(&state->uncrosser.document->graph, cycle_of(state, id)));
    }
    if (!state->settled.at[id]) {
        const Cost key =
            COST_SMALL_LIMIT - 1 - heap_key(rational_to_double(state->mixture->values.at[id]));
        heap_push(&state->waiting, (HeapEntry){key, id, id});
    }
}

static bool is_heavier(const void *values, int a, int b) {
    return rational_less(((const Rational *)values)[b], ((const Rational *)values)[a]);
}

/* Moves `amount` from the partner, and from a cycle that the caller accounts for, to their results.
 */
static void step(State *state, int id, int partner, Rational amount) {
    Rational *value = &state->mixture->values.at[partner];
    *value = rational_sub(*value, amount);
    if (rational_sign(*value) == 0) {
        state->settled.at[partner] = false;
        crossing_index_remove(state->uncrosser.index, partner);
    }
    pair_uncross(&state->uncrosser, cycle_of(state, id), cycle_of(state, partner));
    for (int i = 0; i < 2; i++) {
        enlist(state, mixture_add(state->mixture, lists_get(&state->uncrosser.pair, i), amount));
    }
    state->steps++;
}

static void insert(State *state, int id) {
    Rationals *values = &state->mixture->values;
    Rational left = values->at[id];
    values->at[id] = rational_int(0);
    crossing_index_query(state->uncrosser.index, cycle_of(state, id), 2, &state->partners);
    sort_by(state->partners.at, state->partners.count, is_heavier, values->at);
    for (int i = 0; i < state->partners.count && rational_sign(left) > 0; i++) {
        const Rational amount = rational_min(left, values->at[state->partners.at[i]]);
        step(state, id, state->partners.at[i], amount);
        left = rational_sub(left, amount);
    }
    if (rational_sign(left) > 0) {
        values->at[id] = rational_add(values->at[id], left);
        state->settled.at[id] = true;
        crossing_index_add(state->uncrosser.index, id, cycle_of(state, id));
    }
}

bool uncross_heaviest_first(const Document *document, Family *family, Mixture *mixture,
                            long steps) {
    State state = {.mixture = mixture, .uncrosser = pair_uncrosser_make(document, family)};
    for (int id = 0; id < mixture->values.count; id++) {
        enlist(&state, id);
    }
    while (state.waiting.count > 0 && state.steps < steps) {
        const int id = heap_pop(&state.waiting).item;
        if (!state.settled.at[id] && rational_sign(mixture->values.at[id]) > 0) {
            insert(&state, id);
            progress("%ld steps, %d cycles waiting", state.steps, state.waiting.count);
        }
    }
    const bool done = state.waiting.count == 0;
    pair_uncrosser_free(&state.uncrosser);
    free(state.settled.at);
    free(state.waiting.at);
    free(state.partners.at);
    mixture_compact(mixture);
    return done;
}
