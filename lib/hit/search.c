/* A member of the transversal is needed for some cycle. Another resource of that cycle takes its
 * place, if it meets all such cycles. Those swaps keep the size, and now and then leave a member
 * that is not needed. Rarely, two resources replace one, to escape from a dead end. */
#include "hit/hit.h"

#include "base/sort.h"

enum {
    EFFORT = 3100, /* of one search for a cycle */
    TRIES = 3,     /* of replacements for one member */
    ODDS_OF_WORSENING = 1500,
    MOST_TO_WORSEN = 5000, /* members; a larger transversal is far from any dead end */
};

typedef struct {
    Probe *probe;
    const double *guide;
    Random *random;
    Ints members;
    Ints best;
    Ints choices;
    bool *on_cycle;
} Search;

static int resource_on_cycle(const Probe *probe, int i) {
    return dart_resource(probe->graph, probe->disjoint, probe->cycle.at[i]);
}

static void choose_among_cycle(Search *search, int member) {
    search->choices.count = 0;
    for (int i = 0; i < search->probe->cycle.count; i++) {
        if (resource_on_cycle(search->probe, i) != member) {
            PUSH(search->choices, resource_on_cycle(search->probe, i));
        }
    }
}

static void keep_choices_on_cycle(Search *search) {
    const Probe *probe = search->probe;
    for (int i = 0; i < probe->cycle.count; i++) {
        search->on_cycle[resource_on_cycle(probe, i)] = true;
    }
    int kept = 0;
    for (int i = 0; i < search->choices.count; i++) {
        search->choices.at[kept] = search->choices.at[i];
        kept += search->on_cycle[search->choices.at[i]];
    }
    search->choices.count = kept;
    for (int i = 0; i < probe->cycle.count; i++) {
        search->on_cycle[resource_on_cycle(probe, i)] = false;
    }
}

static double appeal(const Search *search, int resource) {
    const Probe *probe = search->probe;
    const Span darts =
        probe->disjoint == DISJOINT_VERTEX ? graph_darts(probe->graph, resource) : (Span){0};
    int degree = 0;
    for (int i = 0; i < int_min(darts.count, 16); i++) {
        degree += !probe->deleted[dart_edge(darts.at[i])];
    }
    return degree + (search->guide != NULL ? search->guide[resource] : 0);
}

/* The better of two random choices. */
static int pick_choice(const Search *search) {
    const int a = search->choices.at[random_below(search->random, search->choices.count)];
    const int b = search->choices.at[random_below(search->random, search->choices.count)];
    return appeal(search, b) > appeal(search, a) ? b : a;
}

/* After one replacement has failed, tries a second from the cycle that is left. */
static bool replace_by_two(Search *search, int member) {
    choose_among_cycle(search, member);
    if (search->choices.count == 0) {
        return false;
    }
    const int second = pick_choice(search);
    probe_set(search->probe, second, true);
    if (!probe_release(search->probe, member, EFFORT)) {
        probe_set(search->probe, second, false);
        return false;
    }
    PUSH(search->members, second);
    return true;
}

static void move(Search *search, int slot, bool may_worsen) {
    Probe *probe = search->probe;
    const int member = search->members.at[slot];
    if (probe_release(probe, member, EFFORT)) {
        search->members.at[slot] = search->members.at[search->members.count - 1];
        search->members.count--;
        return;
    }
    choose_among_cycle(search, member);
    for (int tries = 0; tries < TRIES && search->choices.count > 0; tries++) {
        const int other = pick_choice(search);
        probe_set(probe, other, true);
        if (probe_release(probe, member, EFFORT) ||
            (may_worsen && replace_by_two(search, member))) {
            search->members.at[slot] = other;
            return;
        }
        probe_set(probe, other, false);
        keep_choices_on_cycle(search);
    }
}

static void remember(Search *search) {
    search->best.count = 0;
    ints_append(&search->best, span_of(&search->members));
}

/* Members that are close in the graph follow each other, and their searches share the cache. */
static void order_by_place(Search *search) {
    const Probe *probe = search->probe;

    double *key = NEW(double, resource_count(probe->graph, probe->disjoint));
    for (int i = 0; i < search->members.count; i++) {
        const int r = search->members.at[i];
        key[r] =
            probe
                ->place[probe->disjoint == DISJOINT_VERTEX ? r
                                                           : dart_tail(probe->graph, edge_dart(r))];
    }
    sort_by_double(search->members.at, search->members.count, key);

    free(key);
}

void hit_search(Probe *probe, const double *guide, int enough, long work, Deadline deadline,
                Random *random) {
    Search search = {.probe = probe,
                     .guide = guide,
                     .random = random,
                     .on_cycle = NEW(bool, resource_count(probe->graph, probe->disjoint))};
    hit_list(probe, &search.members);
    order_by_place(&search);
    remember(&search);
    const long start = probe->work;

    for (long moves = 0; probe->size > enough && probe->work - start < work; moves++) {
        const bool may_worsen =
            probe->size < MOST_TO_WORSEN && random_below(random, ODDS_OF_WORSENING) == 0;
        if (may_worsen && probe->size <= search.best.count) {
            remember(&search);
        }
        move(&search, (int)(moves % search.members.count), may_worsen);
        if (moves % 64 == 0 && deadline_passed(deadline)) {
            break;
        }
    }
    if (probe->size > search.best.count) {
        hit_assign(probe, &search.best);
    }
    free(search.members.at);
    free(search.best.at);
    free(search.choices.at);
    free(search.on_cycle);
}
