/* The file of --hits. */
#include "vertices/answer.h"

#include "layout/dialect.h"
#include "vertices/links.h"
#include "vertices/pairs.h"
#include "vertices/vertex_list.h"

enum {
    SAMPLE_ROWS = 30
};

/* A single row of two vertices may be just those two; unless a header stands above it. */
static bool has_pair_rows(const Table *table, const Directory *directory) {
    int pairs = 0;
    for (int row = 0; row < table->rows.count; row++) {
        int known = 0;
        for (int column = 0; column < table_width(table, row); column++) {
            known += directory_has(directory, table_cell(table, row, column));
        }
        const bool heads_index =
            row == 0 && table_cell(table, 0, 0)[0] == '\0' && table_width(table, 0) == 2;
        if (known == 1 || heads_index) {
            return false;
        }
        pairs += known >= 2;
    }
    return pairs > 0 && table->rows.count > 1;
}

static bool lists_edges(VertexFile *file, const Directory *directory) {
    bool any = false;
    for (const char *delimiter = "\t;, "; *delimiter != '\0' && !any; delimiter++) {
        Table table = table_parse(file->input.place.file, text_string(&file->input.buffer),
                                  *delimiter, SAMPLE_ROWS);
        any = has_pair_rows(&table, directory);
        table_free(&table);
    }
    return any;
}

void answer_choose_problem(VertexFile *hits, Document *document) {
    Directory directory = directory_make(document);
    if (lists_edges(hits, &directory)) {
        document_set_problem(document,
                             (Problem){true, document_problem(document).family, DISJOINT_EDGE});
    }
    directory_free(&directory);
}

static void mark_vertices(VertexFile *file, const Directory *directory, bool *is_hit) {
    const Ints vertices = vertex_list_read(&file->input, directory);
    for (int i = 0; i < vertices.count; i++) {
        is_hit[vertices.at[i]] = true;
    }
    free(vertices.at);
}

typedef struct {
    const Document *document;
    Links links;
    bool *is_hit;
    Ints ends; /* of each row */
} EdgeHits;

/* A row takes one edge: a supply edge while there is one, and then a demand edge. */
static void mark_edge(EdgeHits *hits, int tail, int head, Place place) {
    const Document *document = hits->document;
    int dart = links_take(&hits->links, tail, head, false, -1);
    if (dart < 0 || hits->is_hit[dart_edge(dart)]) {
        dart = int_max(dart, links_take(&hits->links, tail, head, true, -1));
    }
    if (dart < 0) {
        fail_at(EXIT_INPUT, place, "the graph has no %s '%.60s' %s '%.60s'",
                document->graph.directed ? "arc from" : "edge between",
                document_vertex_name(document, tail), document->graph.directed ? "to" : "and",
                document_vertex_name(document, head));
    }
    hits->is_hit[dart_edge(dart)] = true;
    PUSH(hits->ends, tail);
    PUSH(hits->ends, head);
}

static void note_parallel_edges(EdgeHits *hits, const char *file) {
    for (int i = 0; i < hits->ends.count; i += 2) {
        const int *ends = hits->ends.at + i;
        const int dart = links_take(&hits->links, ends[0], ends[1], false, -1);
        if (dart >= 0 && !hits->is_hit[dart_edge(dart)]) {
            note_at((Place){file, 0},
                    "a row takes one edge, and more than that join '%.60s' to '%.60s'; repeat the "
                    "row for each",
                    document_vertex_name(hits->document, ends[0]),
                    document_vertex_name(hits->document, ends[1]));
            return;
        }
    }
}

static void mark_edges(VertexFile *file, const Document *document, const Directory *directory,
                       bool *is_hit) {
    Table table = dialect_parse(&file->input, &file->options, dialect_heads_edges);
    const Layout layout = table.rows.count > 0
                              ? pairs_find_layout(&table, &file->options, directory)
                              : layout_start(0, 0, 1);
    EdgeHits hits = {document, links_for_hits(document), NULL, {0}};
    hits.is_hit = is_hit;
    for (int row = layout.first_row; row < table.rows.count; row++) {
        if (layout_check_row(&table, &layout, row)) {
            const Place place = table_place(&table, row);
            const int tail =
                directory_look_up(directory, layout_cell(&table, &layout, row, ROLE_SOURCE), place);
            const int head =
                directory_look_up(directory, layout_cell(&table, &layout, row, ROLE_TARGET), place);
            mark_edge(&hits, tail, head, place);
        }
    }
    note_parallel_edges(&hits, table.file);
    links_free(&hits.links);
    free(hits.ends.at);
    table_free(&table);
}

void answer_take_hits(VertexFile *file, Document *document) {
    const Place place = {file->input.place.file, 0};
    const Disjoint disjoint = document->problem.disjoint;
    const int count = resource_count(&document->graph, disjoint);
    Directory directory = directory_make(document);
    bool *is_hit = NEW(bool, count);
    if (disjoint == DISJOINT_EDGE) {
        mark_edges(file, document, &directory, is_hit);
    } else if (lists_edges(file, &directory)) {
        fail_at(EXIT_INPUT, place,
                "the rows name edges, but the problem is vertex-disjoint; give --disjoint edge");
    } else {
        mark_vertices(file, &directory, is_hit);
    }
    document_drop_hits(document);
    for (int item = 0; item < count; item++) {
        if (is_hit[item]) {
            PUSH(document->hits, item);
        }
    }
    if (document->hits.count == 0) {
        fail_at(EXIT_INPUT, place,
                "the file has no hit, so there is nothing to check; cp-oracle says whether the "
                "graph has a cycle");
    }
    free(is_hit);
    directory_free(&directory);
}
