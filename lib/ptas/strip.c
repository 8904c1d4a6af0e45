/* Each set starts as a table. Variables are eliminated by joining all tables that have them, always
 * the variable that leaves the smallest scope. That order stands in for a tree decomposition. */
#include "ptas/strip.h"

#include "base/forest.h"
#include "base/heap.h"
#include "base/sort.h"
#include "ptas/table.h"

enum {
    SHORT_SET = 6, /* a longer set becomes a variable, so that its resources need not meet */
    BUSY = 8,      /* tables at a variable, beyond which its scope is not worked out */
    TABLES_IN_MEMORY = 16, /* all tables together may be this many times as large as one */
};

typedef struct {
    int first_set; /* the variable of set s is first_set + s */
    int variables;
    int most_states;
    VECTOR(Table) tables;
    Ints successor; /* union-find: the table that each has been joined into */
    Lists leaves;   /* for each variable, tables that have led to those with it; may repeat */
    int *leaf_count;
    int *holders; /* for each variable, the number of current tables with it */
    int *seen;
    Ints touched;
    Heap queue;
    StripReport report;
} Program;

static void add_leaf(Program *program, Span scope, int set) {
    Table table = {.parts = {-1, -1}, .set = set};
    ints_append(&table.scope, scope);
    sort_ints(table.scope.at, scope.count);
    PUSH(table.states, (State){0});
    PUSH(table.states, (State){.bits = ((uint64_t)1 << scope.count) - 1, .count = set >= 0});
    PUSH(program->successor, program->tables.count);
    PUSH(program->tables, table);
}

static void add_leaves(Program *program, const Sets *sets) {
    for (int set = 0; set < sets->members.count; set++) {
        const Span members = lists_get(&sets->members, set);
        if (members.count <= SHORT_SET) {
            add_leaf(program, members, set);
            continue;
        }
        for (int i = 0; i < members.count; i++) {
            add_leaf(program, (Span){(int[]){members.at[i], program->first_set + set}, 2},
                     i == 0 ? set : -1);
        }
    }
    Lists scopes = {0};
    for (int t = 0; t < program->tables.count; t++) {
        lists_add(&scopes, span_of(&program->tables.at[t].scope));
    }
    program->leaves = lists_transpose(&scopes, program->variables);
    lists_free(&scopes);
}

/* The current tables with the variable. The list is compressed on the way. */
static Span tables_with(Program *program, int variable) {
    int *tables = program->leaves.items.at + program->leaves.start.at[variable];
    int count = 0;
    for (int i = 0; i < program->leaf_count[variable]; i++) {
        tables[i] = forest_root(program->successor.at, tables[i]);
    }
    sort_ints(tables, program->leaf_count[variable]);
    for (int i = 0; i < program->leaf_count[variable]; i++) {
        if (count == 0 || tables[count - 1] != tables[i]) {
            tables[count++] = tables[i];
        }
    }
    program->leaf_count[variable] = count;
    return (Span){tables, count};
}

/* The size of the scope that eliminating the variable would leave. */
static int scope_after(Program *program, int variable) {
    if (program->holders[variable] > BUSY) {
        return MOST_SCOPE + program->holders[variable];
    }
    const Span tables = tables_with(program, variable);
    for (int i = 0; i < tables.count; i++) {
        const Ints *scope = &program->tables.at[tables.at[i]].scope;
        for (int j = 0; j < scope->count; j++) {
            if (program->seen[scope->at[j]]++ == 0) {
                PUSH(program->touched, scope->at[j]);
            }
        }
    }
    int size = 0;
    while (program->touched.count > 0) {
        const int other = POP(program->touched);
        size += program->seen[other] < program->holders[other];
        program->seen[other] = 0;
    }
    return size;
}

/* The union of two scopes, without the variables that no third table has. */
static void merge_scopes(Program *program, const Ints *a, const Ints *b, Ints *scope) {
    for (int i = 0, j = 0; i < a->count || j < b->count;) {
        const bool in_a = j == b->count || (i < a->count && a->at[i] <= b->at[j]);
        const bool in_b = i == a->count || (j < b->count && b->at[j] <= a->at[i]);
        const int variable = in_a ? a->at[i] : b->at[j];
        program->holders[variable] -= in_a && in_b;
        if (program->holders[variable] > 1) {
            PUSH(*scope, variable);
        }
        i += in_a;
        j += in_b;
    }
}

/* Returns the number of the new table. */
static int join(Program *program, int left, int right) {
    Table table = {.parts = {left, right}, .set = -1};
    const Table *tables = program->tables.at;
    StripReport *report = &program->report;
    merge_scopes(program, &tables[left].scope, &tables[right].scope, &table.scope);
    report->solved =
        table_join(&tables[left], &tables[right], program->first_set, program->most_states, &table);
    report->width = int_max(report->width, table.scope.count);
    report->states += table.states.count;
    report->solved &=
        report->states <= (long)TABLES_IN_MEMORY * program->most_states + 64L * program->variables;
    const int number = program->tables.count;
    program->successor.at[left] = number;
    program->successor.at[right] = number;
    PUSH(program->successor, number);
    PUSH(program->tables, table);
    return number;
}

static void eliminate(Program *program, int variable) {
    const Span tables = tables_with(program, variable);
    int joined = tables.at[0];
    for (int i = 1; i < tables.count && program->report.solved; i++) {
        joined = join(program, joined, tables.at[i]);
    }
    const Ints *scope = &program->tables.at[joined].scope;
    for (int i = 0; i < scope->count; i++) {
        heap_push(&program->queue,
                  (HeapEntry){scope_after(program, scope->at[i]), scope->at[i], scope->at[i]});
    }
}

static void eliminate_all(Program *program) {
    for (int variable = 0; variable < program->variables; variable++) {
        program->holders[variable] = lists_get(&program->leaves, variable).count;
        program->leaf_count[variable] = program->holders[variable];
        if (program->holders[variable] > 1) {
            heap_push(&program->queue, (HeapEntry){0, variable, variable});
        }
    }
    while (program->queue.count > 0 && program->report.solved) {
        const HeapEntry next = heap_pop(&program->queue);
        const int size = program->holders[next.item] > 1 ? scope_after(program, next.item) : -1;
        if (size > next.key) {
            heap_push(&program->queue, (HeapEntry){size, next.item, next.item});
        } else if (size >= 0) {
            eliminate(program, next.item);
        }
    }
}

/* From the last table to the first. One that was never joined has no scope, and its best state
 * last. */
static void read_off(const Program *program, Ints *chosen) {
    int *state_of = ints_filled(program->tables.count, -1);
    for (int t = program->tables.count - 1; t >= 0; t--) {
        const Table *table = &program->tables.at[t];
        const State *state =
            &table->states.at[state_of[t] >= 0 ? state_of[t] : table->states.count - 1];
        if (table->parts[0] >= 0) {
            state_of[table->parts[0]] = state->from[0];
            state_of[table->parts[1]] = state->from[1];
        } else if (state->count > 0) {
            PUSH(*chosen, table->set);
        }
    }
    free(state_of);
}

StripReport strip_solve(const Sets *sets, int most_states, Ints *chosen) {
    const int variables = sets->users.count + sets->members.count;
    Program program = {.first_set = sets->users.count,
                       .variables = variables,
                       .most_states = most_states,
                       .leaf_count = NEW(int, variables),
                       .holders = NEW(int, variables),
                       .seen = NEW(int, variables),
                       .report = {.solved = true}};
    add_leaves(&program, sets);
    eliminate_all(&program);
    if (program.report.solved) {
        read_off(&program, chosen);
    }
    for (int t = 0; t < program.tables.count; t++) {
        free(program.tables.at[t].scope.at);
        free(program.tables.at[t].states.at);
    }
    free(program.tables.at);
    free(program.successor.at);
    lists_free(&program.leaves);
    free(program.leaf_count);
    free(program.holders);
    free(program.seen);
    free(program.touched.at);
    free(program.queue.at);
    return program.report;
}
