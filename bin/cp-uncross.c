/* cp-uncross: replaces the fractional packing by an uncrossed one. */
#include "format/oracle.h"
#include "format/stream.h"
#include "format/write.h"
#include "uncross/uncross.h"

static void solve(Document *document, void *context) {
    (void)context;
    Family *family = family_open_with_fractions(document);
    uncross_document(document, family, uncross_step_budget(document));
    family_close(family);
    document_write(&standard_output, document);
}

int main(int argc, char **argv) {
    static const Program program = {
        "cp-uncross", "Replace the fractional packing by an uncrossed one.", {oracle_options}};
    const Files files = program_start(&program, argc, argv);
    stream_visit(files, EXIT_INPUT, solve, NULL);
    return program_finish(EXIT_DONE);
}
