/* cp-improve: searches for a better packing, or proves that there is none. */
#include "format/oracle.h"
#include "format/problem.h"
#include "format/stream.h"
#include "format/write.h"
#include "improve/improve.h"

static bool exact;
static int seed;
static double time_limit = -1;

static const Option options[] = {
    {"--time-limit", "S", OPTION_SECONDS, &time_limit, "search for S seconds for each document"},
    {"--exact", NULL, OPTION_FLAG, &exact, "go on until the packing is proved optimal"},
    {"--seed", "N", OPTION_COUNT, &seed, "the seed of the search (default 0)"},
    {0},
};

static void solve(Document *document, void *context) {
    (void)context;
    interrupt_catch();
    const ImproveOptions settings = {exact, (uint64_t)seed, deadline_after(time_limit)};
    problem_settle(document);
    Family *family = family_open(document);
    const bool optimal = improve_document(document, family, &settings);
    family_close(family);
    document_write(&standard_output, document);
    if (exact && !optimal && !deadline_passed(settings.deadline)) {
        fail_at(EXIT_TROUBLE, document->place,
                "the proof is unfinished: it would have to list too many cycles; the packing is "
                "the best found");
    }
    if (exact && !optimal) {
        note_at(document->place, "the proof is unfinished; the packing is the best found");
    }
}

int main(int argc, char **argv) {
    static const Program program = {"cp-improve",
                                    "Replace the packing by one that is at least as good.",
                                    {problem_options, oracle_options, options}};
    const Files files = program_start(&program, argc, argv);
    problem_check_options();
    stream_visit(files, EXIT_INPUT, solve, NULL);
    return program_finish(EXIT_DONE);
}
