/* cp-embed: reads a user's graph, and writes it as a document with an embedding. */
#include "embed/kuratowski.h"
#include "embed/planar.h"
#include "format/problem.h"
#include "format/stream.h"
#include "format/write.h"
#include "import/terminals.h"

static ImportOptions reading;
static const char *demands_path;
static const char *terminals_path;

static const Option options[] = {
    {"--directed", NULL, OPTION_FLAG, &reading.directed, "read the edges as arcs"},
    {"--simple", NULL, OPTION_FLAG, &reading.simple, "drop loops and repeated edges"},
    {"--multi", NULL, OPTION_FLAG, &reading.multi, "keep repeated edges as parallel ones"},
    {"--columns", "A,B[,D[,W]]", OPTION_TEXT, &reading.columns,
     "the columns of source, target, demand, weight"},
    {"--no-header", NULL, OPTION_FLAG, &reading.no_header, "the first row is an edge"},
    {"--delimiter", "NAME", OPTION_TEXT, &reading.delimiter,
     "comma, semicolon, tab, bar, blank, or a character"},
    {"--decimal", "MARK", OPTION_TEXT, &reading.decimal, "point or comma"},
    {"--encoding", "NAME", OPTION_TEXT, &reading.encoding,
     "the text's encoding, as iconv names it"},
    {"--demands", "FILE", OPTION_TEXT, &demands_path,
     "add a demand edge for each pair of terminals"},
    {"--terminals", "FILE", OPTION_TEXT, &terminals_path,
     "make the edges at these vertices demand edges"},
    {0},
};

typedef struct {
    VertexFile *demands;
    VertexFile *terminals;
} Job;

static void embed(Document *document) {
    Ints obstruction = {0};
    if (!planar_embed(&document->graph, &obstruction)) {
        Text reason = {0};
        kuratowski_describe(&reason, document, &obstruction);
        fail_at(EXIT_NO, document->place, "the graph is not planar; %s", text_string(&reason));
    }
    document->uncrossed = (Claim){0};
}

static void accept(Document *document, void *context) {
    const Job *job = context;
    if (job->demands != NULL) {
        terminals_add_demands(job->demands, document);
    }
    if (job->terminals != NULL) {
        terminals_mark(job->terminals, document);
        document->problem = (Problem){true, FAMILY_THROUGH, DISJOINT_VERTEX};
    }
    if (document->problem.stated || problem_was_chosen()) {
        problem_settle(document);
    }
    if (!document->graph.embedded) {
        embed(document);
    }
    document_write(&standard_output, document);
}

int main(int argc, char **argv) {
    static const Program program = {
        "cp-embed", "Read a graph, and write it with an embedding.", {options, problem_options}};
    const Files files = program_start(&program, argc, argv);
    problem_check_options();
    if (reading.simple && reading.multi) {
        fail(EXIT_INPUT, "--simple and --multi contradict each other; give one");
    }
    Job job = {demands_path != NULL ? vertex_file_read(demands_path, &reading) : NULL,
               terminals_path != NULL ? vertex_file_read(terminals_path, &reading) : NULL};
    const Importer importer = {&reading, accept, &job};
    for (int i = 0; i < files.count; i++) {
        Input input = stream_open(files.paths[i]);
        import_graphs(&input, &importer);
        input_close(&input);
    }
    vertex_file_free(job.demands);
    vertex_file_free(job.terminals);
    return program_finish(EXIT_DONE);
}
