/* cp-verify: checks everything in each document, and reports what it proves. */
#include "format/oracle.h"
#include "format/stream.h"
#include "verify/verify.h"

static bool quiet;

static const Option options[] = {
    {"--quiet", NULL, OPTION_FLAG, &quiet, "print nothing; only the exit status tells"},
    {0},
};

static void check(Document *document, void *context) {
    long *reported = context;
    const Findings findings = verify_document(document);
    if (quiet) {
        return;
    }
    if ((*reported)++ > 0) {
        output_end_line(&standard_output);
    }
    report_text(&standard_output, document, &findings);
}

int main(int argc, char **argv) {
    static const Program program = {"cp-verify",
                                    "Check every record and claim in exact arithmetic.",
                                    {options, oracle_options}};
    const Files files = program_start(&program, argc, argv);
    long reported = 0;
    const char *empty = stream_visit(files, EXIT_NO, check, &reported);
    if (empty != NULL) {
        fail_at(EXIT_INPUT, (Place){empty, 0}, "no document to check; did an earlier stage fail?");
    }
    return program_finish(EXIT_DONE); /* the only way to status 0: every failure has exited */
}
