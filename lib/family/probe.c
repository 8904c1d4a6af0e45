/* The edges come back one at a time. While the graph has no cycle of the family, all paths between
 * two vertices have the same parity, and a demand edge on a cycle-free path is a bridge. So any one
 * path between the ends of the new edge tells whether it makes such a cycle. Only `demand` is
 * different: there a supply edge that joins two components may bring the ends of some demand
 * together, and with directed pairs any supply arc may. */
#include "family/probe.h"

#include "family/internal.h"
#include "format/oracle.h"
#include "graph/cycle.h"

#include <limits.h>
#include <string.h>

enum {
    FIRST_EFFORT =
        48 /* of the first search; most cycles are near, and a later search goes further */
};

/* What a question to a user's oracle counts as, in the steps of a built-in search. */
static const long work_per_question = 10000;

static const long work_per_question_and_edge = 100;

typedef enum {
    ANSWER_NO,
    ANSWER_YES,
    ANSWER_UNKNOWN,
} Answer;

static Lists list_exits(const Graph *graph, const int *place) {
    int *vertex_at = NEW(int, graph->n);
    for (int v = 0; v < graph->n; v++) {
        vertex_at[place[v]] = v;
    }
    Lists exits = {0};
    for (int p = 0; p < graph->n; p++) {
        const Span darts = graph_darts(graph, vertex_at[p]);
        for (int i = 0; i < darts.count; i++) {
            lists_push(&exits, darts.at[i]);
            lists_push(&exits, place[dart_head(graph, darts.at[i])]);
        }
        lists_close(&exits);
    }
    free(vertex_at);
    return exits;
}

static int degree_at(const Probe *probe, int place) {
    return lists_get(&probe->exits, place).count / 2;
}

Probe probe_make(const Document *document, Family *family) {
    const Graph *graph = &document->graph;
    int *place = graph_breadth_first_ranks(graph);
    return (Probe){.family = family,
                   .place = place,
                   .exits = list_exits(graph, place),
                   .graph = graph,
                   .disjoint = document->problem.disjoint,
                   .resources = document_resources(document),
                   .reached = {NEW(int, graph->has_pairs ? graph->n : 0),
                               NEW(int, graph->has_pairs ? graph->n : 0)},
                   .hit = NEW(bool, resource_count(graph, document->problem.disjoint)),
                   .hit_at = NEW(bool, graph->n),
                   .deleted = NEW(bool, graph->m),
                   .mark = NEW(ProbeMark, graph->n)};
}

void probe_free(Probe *probe) {
    free(probe->hit);
    free(probe->hit_at);
    free(probe->deleted);
    free(probe->place);
    lists_free(&probe->exits);
    free(probe->mark);
    free(probe->reached[0]);
    free(probe->reached[1]);
    free(probe->cycle.at);
    free(probe->queue[0].at);
    free(probe->queue[1].at);
    free(probe->restored.at);
    free(probe->demands.at);
}

static void set_edge(Probe *probe, int edge, bool deleted) {
    if (probe->deleted[edge] && !deleted) {
        PUSH(probe->restored, edge);
    }
    probe->deleted[edge] = deleted;
    probe->work++;
}

/* Also lists in `restored` the edges that it brings back. */
void probe_set(Probe *probe, int resource, bool hit) {
    probe->hit[resource] = hit;
    probe->restored.count = 0;
    if (probe->disjoint == DISJOINT_EDGE) {
        set_edge(probe, resource, hit);
        return;
    }
    probe->hit_at[probe->place[resource]] = hit;
    const Span exits = lists_get(&probe->exits, probe->place[resource]);
    for (int i = 0; i < exits.count; i += 2) {
        set_edge(probe, dart_edge(exits.at[i]), hit || probe->hit_at[exits.at[i + 1]]);
    }
}

static void add_path_to_root(Probe *probe, int vertex) {
    for (int dart = probe->mark[probe->place[vertex]].entry; dart >= 0;
         dart = probe->mark[probe->place[dart_tail(probe->graph, dart)]].entry) {
        PUSH(probe->cycle, dart_reverse(dart));
    }
}

/* The dart by which a cycle passes the edge. */
static int passing_dart(const Graph *graph, int edge) {
    return edge_dart(edge) + dart_runs_back(graph, edge_dart(edge));
}

/* `meeting` leads from the side of the edge's head to that of its tail. */
static void close_cycle(Probe *probe, int edge, int meeting) {
    probe->cycle.count = 0;
    add_path_to_root(probe, dart_tail(probe->graph, meeting));
    PUSH(probe->cycle, dart_reverse(passing_dart(probe->graph, edge)));
    cycle_reverse(probe->cycle.at, probe->cycle.count);
    PUSH(probe->cycle, meeting);
    add_path_to_root(probe, dart_head(probe->graph, meeting));
}

/* Returns a dart into the other side, or -1. */
static int expand(Probe *probe, int side, int place, int closing_edge) {
    const Graph *graph = probe->graph;
    const bool supply_only = probe->family->name == FAMILY_DEMAND;
    const Span exits = lists_get(&probe->exits, place);
    for (int i = 0; i < exits.count; i += 2) {
        const int dart = exits.at[i];
        const int edge = dart_edge(dart);
        if (probe->deleted[edge] || edge == closing_edge || (supply_only && graph->demand[edge]) ||
            (graph->directed && dart_is_backward(dart) != side)) {
            continue;
        }
        ProbeMark *mark = &probe->mark[exits.at[i + 1]];
        if (mark->stamp < probe->stamp) {
            *mark = (ProbeMark){probe->stamp + side, dart};
            PUSH(probe->queue[side], exits.at[i + 1]);
        } else if (mark->stamp != probe->stamp + side) {
            return dart;
        }
    }
    return -1;
}

static void start_sides(Probe *probe, int edge) {
    if (probe->stamp > INT_MAX - 4) {
        memset(probe->mark, 0, (size_t)probe->graph->n * sizeof *probe->mark);
        for (int side = 0; side < 2 && probe->graph->has_pairs; side++) {
            memset(probe->reached[side], 0, (size_t)probe->graph->n * sizeof(int));
        }
        probe->stamp = 0;
    }
    probe->stamp += 2;
    for (int side = 0; side < 2; side++) {
        const int root =
            probe->place[dart_head(probe->graph, passing_dart(probe->graph, edge) ^ side)];
        probe->mark[root] = (ProbeMark){probe->stamp + side, -1};
        probe->queue[side].count = 0;
        PUSH(probe->queue[side], root);
    }
}

/* Breadth first from both ends of the edge, a whole level at a time, so that the path is a shortest
 * one. */
static Answer find_path(Probe *probe, int edge, long effort) {
    start_sides(probe, edge);
    probe->cycle.count = 0;
    if (probe->queue[0].at[0] == probe->queue[1].at[0]) {
        PUSH(probe->cycle, passing_dart(probe->graph, edge));
        return ANSWER_YES;
    }
    int next[2] = {0, 0};
    long cost[2] = {degree_at(probe, probe->queue[0].at[0]),
                    degree_at(probe, probe->queue[1].at[0])};
    for (int length = 2; probe->longest == 0 || length <= probe->longest; length++) {
        const int side = cost[1] < cost[0];
        Ints *queue = &probe->queue[side];
        if (cost[side] > effort) {
            return ANSWER_UNKNOWN;
        }
        for (const int end = queue->count; next[side] < end; next[side]++) {
            probe->work += degree_at(probe, queue->at[next[side]]);
            const int meeting = expand(probe, side, queue->at[next[side]], edge);
            if (meeting >= 0) {
                close_cycle(probe, edge, meeting ^ side);
                return ANSWER_YES;
            }
        }
        if (next[side] == queue->count) {
            probe->exhausted = side;
            break;
        }
        for (int i = next[side]; i < queue->count; i++) {
            cost[side] += degree_at(probe, queue->at[i]);
        }
    }
    return ANSWER_NO;
}

/* After a supply edge has joined two components: tries the demands at the smaller one. */
static Answer find_joined_demand(Probe *probe, long effort) {
    const Ints *smaller = &probe->queue[probe->exhausted];
    probe->demands.count = 0;
    for (int i = 0; i < smaller->count; i++) {
        const Span exits = lists_get(&probe->exits, smaller->at[i]);
        for (int j = 0; j < exits.count; j += 2) {
            const int edge = dart_edge(exits.at[j]);
            if (probe->graph->demand[edge] && !probe->deleted[edge]) {
                PUSH(probe->demands, edge);
            }
        }
    }
    Answer answer = ANSWER_NO;
    for (int i = 0; i < probe->demands.count && answer != ANSWER_YES; i++) {
        const Answer own = find_path(probe, probe->demands.at[i], effort);
        answer = own != ANSWER_NO ? own : answer;
    }
    return answer;
}

/* Side 0 follows the supply arcs forwards and side 1 backwards. Returns a demand that ends here and
 * whose other end the other side has reached, or -1. Sets *has_end if any demand ends here. */
static int spread(Probe *probe, int side, int place, bool *has_end) {
    const Span exits = lists_get(&probe->exits, place);
    for (int i = 0; i < exits.count; i += 2) {
        const int edge = dart_edge(exits.at[i]);
        const int other = exits.at[i + 1];
        if (probe->deleted[edge] || dart_runs_back(probe->graph, exits.at[i]) != side) {
            continue;
        }
        if (probe->graph->demand[edge]) {
            *has_end = true;
            if (probe->reached[1 - side][other] == probe->stamp) {
                return edge;
            }
        } else if (probe->reached[side][other] != probe->stamp) {
            probe->reached[side][other] = probe->stamp;
            PUSH(probe->queue[side], other);
        }
    }
    return -1;
}

/* Looks for a directed pair whose source reaches the supply arc, and whose target the arc reaches.
 */
static Answer find_served_pair(Probe *probe, int edge, long effort) {
    start_sides(probe, edge);
    int next[2] = {0, 0};
    long spent[2] = {0, 0};
    bool has_end[2] = {false, false};
    for (int side = 0; side < 2; side++) {
        probe->reached[side][probe->queue[side].at[0]] = probe->stamp;
    }
    for (;;) {
        const bool done[2] = {next[0] == probe->queue[0].count, next[1] == probe->queue[1].count};
        if ((done[0] && done[1]) || (done[0] && !has_end[0]) || (done[1] && !has_end[1])) {
            return ANSWER_NO;
        }
        const int side = done[0] || (!done[1] && spent[1] < spent[0]);
        const int place = probe->queue[side].at[next[side]++];
        spent[side] += degree_at(probe, place);
        if (spent[side] > effort) {
            return ANSWER_UNKNOWN;
        }
        probe->work += degree_at(probe, place);
        const int demand = spread(probe, side, place, &has_end[side]);
        if (demand >= 0) {
            return find_path(probe, demand, LONG_MAX);
        }
    }
}

static Answer makes_cycle(Probe *probe, int edge, long effort) {
    if (probe->graph->has_pairs && !probe->graph->demand[edge]) {
        return find_served_pair(probe, edge, effort);
    }
    const Answer path = find_path(probe, edge, effort);
    if (path == ANSWER_NO && probe->family->name == FAMILY_DEMAND && !probe->graph->demand[edge]) {
        return find_joined_demand(probe, effort);
    }
    return path == ANSWER_YES && !family_contains(probe->family, span_of(&probe->cycle)) ? ANSWER_NO
                                                                                         : path;
}

static Answer restore_edges(Probe *probe, long effort) {
    for (int i = 0; i < probe->restored.count; i++) {
        probe->deleted[probe->restored.at[i]] = true;
    }
    Answer answer = ANSWER_NO;
    for (int i = 0; i < probe->restored.count && answer != ANSWER_YES; i++) {
        probe->deleted[probe->restored.at[i]] = false;
        const Answer own = makes_cycle(probe, probe->restored.at[i], effort);
        answer = own != ANSWER_NO ? own : answer;
    }
    return answer;
}

/* A short cycle by one edge spares the long search by another, so the effort grows by stages. */
bool probe_release(Probe *probe, int resource, int effort) {
    probe_set(probe, resource, false);
    Answer answer = ANSWER_UNKNOWN;
    if (probe->family->is_user) {
        answer = oracle_find_cycle(probe->deleted, &probe->cycle) ? ANSWER_YES : ANSWER_NO;
        probe->work += work_per_question + work_per_question_and_edge * probe->graph->m;
    }
    probe->longest = fixed_length(probe->family);
    for (long stage = FIRST_EFFORT; answer == ANSWER_UNKNOWN && (effort == 0 || stage <= effort);
         stage *= 8) {
        answer = restore_edges(probe, stage);
    }
    probe->cycle.count = answer == ANSWER_YES ? probe->cycle.count : 0;
    if (answer != ANSWER_NO) {
        probe_set(probe, resource, true);
    }
    return answer == ANSWER_NO;
}

Remainder probe_remainder(const Probe *probe) {
    if (family_is_everything(probe->family)) {
        return probe->graph->directed ? REMAINDER_ORDERED : REMAINDER_FOREST;
    }
    if (probe->family->name == FAMILY_DEMAND && !probe->graph->directed) {
        return REMAINDER_DIVIDED;
    }
    return rule_is_parity(rule_of[probe->family->name]) ? REMAINDER_COLOURED : REMAINDER_UNKNOWN;
}

bool probe_edge_is_odd(const Probe *probe, int edge) {
    return rule_counts(probe->graph, rule_of[probe->family->name], edge);
}
