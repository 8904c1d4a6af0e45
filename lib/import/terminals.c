#include "import/terminals.h"

#include "base/limits.h"
#include "import/builder.h"
#include "import/dialect.h"
#include "import/encoding.h"

#include <limits.h>
#include <string.h>
#include <strings.h>

struct VertexFile {
    Input input;
    ImportOptions options;
};

/* The graph's vertices by name. Two may share one; such a name stands for vertex -1. */
typedef struct {
    NameIndex names;
    Ints vertex;
} Directory;

VertexFile *vertex_file_read(const char *path, const ImportOptions *options) {
    VertexFile *file = NEW(VertexFile, 1);
    file->input = input_open(path);
    file->options = (ImportOptions){.decimal = options->decimal};
    encoding_decode(&file->input, options->encoding);
    return file;
}

void vertex_file_free(VertexFile *file) {
    if (file != NULL) {
        input_close(&file->input);
        free(file);
    }
}

static Directory directory_make(const Document *document) {
    Directory directory = {0};
    for (int v = 0; v < document->graph.n; v++) {
        const int index = names_add(&directory.names, document_vertex_name(document, v));
        if (index == directory.vertex.count) {
            PUSH(directory.vertex, v);
        } else {
            directory.vertex.at[index] = -1;
        }
    }
    return directory;
}

static void directory_free(Directory *directory) {
    names_free(&directory->names);
    free(directory->vertex.at);
}

static bool is_vertex(const Directory *directory, const char *name) {
    return names_find(&directory->names, name) >= 0;
}

static int look_up(const Directory *directory, const char *name, Place place) {
    const int index = names_find(&directory->names, name);
    if (index < 0 || directory->vertex.at[index] < 0) {
        fail_at(EXIT_INPUT, place, "the graph has %s vertex '%.60s'; check the spelling",
                index < 0 ? "no" : "more than one", name);
    }
    return directory->vertex.at[index];
}

/* Here the graph tells a header from a pair, and a third column can only be the weight. */
static Layout pair_layout(const Table *table, const ImportOptions *options,
                          const Directory *directory) {
    Layout layout = layout_find(table, options);
    const int row = layout.header >= 0 ? layout.header : layout.first_row;
    if (is_vertex(directory, table_cell(table, row, layout.column[ROLE_SOURCE])) ||
        (layout.is_guessed &&
         is_vertex(directory, table_cell(table, row, layout.column[ROLE_TARGET])))) {
        const bool is_pair =
            layout.is_guessed ||
            is_vertex(directory, table_cell(table, row, layout.column[ROLE_TARGET]));
        layout = is_pair
                     ? (Layout){-1,
                                row,
                                {layout.column[ROLE_SOURCE], layout.column[ROLE_TARGET], -1, -1},
                                true}
                     : layout;
    }
    if (layout.is_guessed && layout.header >= 0) {
        note_at(table_place(table, row), "taking this row as a header, since it names no vertex");
    }
    if (layout.column[ROLE_DEMAND] < 0) {
        const bool unnamed = layout.is_guessed && layout.column[ROLE_WEIGHT] < 0;
        layout.column[ROLE_DEMAND] =
            unnamed ? layout.column[ROLE_TARGET] + 1 : layout.column[ROLE_WEIGHT];
    }
    layout.column[ROLE_WEIGHT] = -1;
    if (layout.column[ROLE_DEMAND] < 0 && table_width(table, row) > 2) {
        note_at(table_place(table, row),
                "no column is called 'weight' or 'demand', so every pair weighs 1");
    }
    return layout;
}

static void resize_numbers(Numbers *numbers, int old_count, int count, int absent) {
    const int known = numbers->value != NULL ? old_count : 0;
    numbers->value = memory_resize(numbers->value, (size_t)count, sizeof *numbers->value);
    for (int i = known; i < count; i++) {
        numbers->value[i] = rational_int(absent);
    }
}

static Graph append_demands(Document *document, const Ints *ends, const Rationals *weights) {
    Graph before = document->graph;
    const int m = before.m + weights->count;
    if (m > MAX_EDGES) {
        fail_at(EXIT_INPUT, document->place, "more edges than the limit of %d", MAX_EDGES);
    }
    Ints tail = {0};
    RESERVE(tail, 2L * m + 1);
    ints_append(&tail, (Span){before.tail, 2 * before.m});
    ints_append(&tail, span_of(ends));
    document->graph = graph_make(before.n, m, tail.at, before.directed);
    resize_numbers(&document->demands, before.m, m, 0);
    resize_numbers(&document->weights, before.m, m, 1);
    for (int e = 0; e < m; e++) {
        document->graph.demand[e] = e >= before.m || before.demand[e];
    }
    for (int i = 0; i < weights->count; i++) {
        document->demands.value[before.m + i] = weights->at[i];
    }
    return before;
}

static void forget_problem(Document *document) {
    document_drop_results(document);
    document->problem = (Problem){0};
}

Graph terminals_add_demands(VertexFile *file, Document *document) {
    Directory directory = directory_make(document);
    Table table = dialect_parse(&file->input, &file->options);
    const Layout layout = pair_layout(&table, &file->options, &directory);
    dialect_normalize_numbers(&table, &layout, &file->options);
    Ints ends = {0};
    Rationals weights = {0};
    for (int row = layout.first_row; row < table.rows.count; row++) {
        const Place place = table_place(&table, row);
        const char *weight = table_cell(&table, row, layout.column[ROLE_DEMAND]);
        if (layout_check_row(&table, &layout, row) && import_truth(weight) != 0) {
            PUSH(ends,
                 look_up(&directory, table_cell(&table, row, layout.column[ROLE_SOURCE]), place));
            PUSH(ends,
                 look_up(&directory, table_cell(&table, row, layout.column[ROLE_TARGET]), place));
            const bool is_plain = weight[0] == '\0' || import_truth(weight) == 1;
            PUSH(weights, is_plain ? rational_int(1) : import_number(weight, "weight", place));
        }
    }
    forget_problem(document);
    const Graph before = append_demands(document, &ends, &weights);
    free(ends.at);
    free(weights.at);
    table_free(&table);
    directory_free(&directory);
    return before;
}

static bool is_list_header(const char *word) {
    static const char *const words[] = {"vertex",   "vertices",  "node", "nodes",
                                        "terminal", "terminals", "name", "id"};
    for (int i = 0; i < COUNT_OF(words); i++) {
        if (strcasecmp(word, words[i]) == 0) {
            return true;
        }
    }
    return false;
}

/* A line is one name; or, if the graph has no such vertex, several, quoted and separated as in CSV.
 */
static void mark_line(const Directory *directory, char *line, Place place, bool first,
                      bool *listed) {
    line = string_trim(line);
    if (is_vertex(directory, line)) {
        listed[look_up(directory, line, place)] = true;
        return;
    }
    char delimiter = ' ';
    for (const char *candidate = ",;\t"; *candidate != '\0'; candidate++) {
        delimiter = (char)(strchr(line, *candidate) != NULL ? *candidate : delimiter);
    }
    Table row = table_parse(place.file, line, delimiter, 1);
    row.broken_line = row.broken_line > 0 ? place.line : 0;
    table_require_whole(&row);
    for (int i = 0; row.rows.count > 0 && i < table_width(&row, 0); i++) {
        const char *name = table_cell(&row, 0, i);
        if (name[0] != '\0' && (is_vertex(directory, name) || !first || !is_list_header(name))) {
            listed[look_up(directory, name, place)] = true;
        }
    }
    table_free(&row);
}

void terminals_mark(VertexFile *file, Document *document) {
    Graph *graph = &document->graph;
    Directory directory = directory_make(document);
    bool *listed = NEW(bool, graph->n);
    Input lines = input_from_memory(file->input.place.file, file->input.buffer.at,
                                    (size_t)file->input.buffer.count);
    for (char *line = NULL; (line = input_line(&lines)) != NULL;) {
        mark_line(&directory, line, lines.place, lines.place.line == 1, listed);
    }
    input_close(&lines);
    resize_numbers(&document->demands, graph->m, graph->m, 0);
    for (int e = 0; e < graph->m; e++) {
        if (!graph->demand[e] && edge_meets(graph, DISJOINT_VERTEX, listed, e)) {
            graph->demand[e] = true;
            document->demands.value[e] = rational_int(1);
        }
    }
    forget_problem(document);
    free(listed);
    directory_free(&directory);
}
