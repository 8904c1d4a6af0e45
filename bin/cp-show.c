/* cp-show: prints the results with the user's own names, or draws them. */
#include "format/stream.h"
#include "show/show.h"

static const char *format = "text";

static const Option options[] = {
    {"--format", "NAME", OPTION_TEXT, &format, "text (default), csv, json, dot or svg"},
    {0},
};

typedef struct {
    Shower show;
    long shown;
} Job;

static void show(Document *document, void *context) {
    Job *job = context;
    job->show(&standard_output, document, ++job->shown);
}

int main(int argc, char **argv) {
    static const Program program = {
        "cp-show", "Print the results with their names, or draw them.", {options}};
    static const char *const names[] = {"text", "csv", "json", "dot", "svg"};
    static const Shower showers[] = {show_text, show_csv, show_json, show_dot, show_svg};
    const Files files = program_start(&program, argc, argv);
    Job job = {showers[option_choice("--format", format, names, COUNT_OF(names))], 0};
    stream_visit(files, EXIT_INPUT, show, &job);
    if (job.shown == 0) {
        fail(EXIT_INPUT, "no document to show; did an earlier stage fail?");
    }
    return program_finish(EXIT_DONE);
}
