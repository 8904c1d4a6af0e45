#include "format/stream.h"

#include "base/output.h"

static void flush_results(const Input *input) {
    (void)input;
    output_flush(&standard_output);
}

Input stream_open(const char *path) {
    Input input = input_open(path);
    input.before_read = flush_results;
    return input;
}

long stream_visit(Files files, ExitStatus unsound, DocumentVisitor visit, void *context) {
    const int mark = pool_mark();
    long count = 0;
    for (int i = 0; i < files.count; i++) {
        Input input = stream_open(files.paths[i]);
        Document document = {0};
        for (; document_read(&input, &document, unsound); count++) {
            visit(&document, context);
            document_free(&document);
            pool_release(mark);
        }
        input_close(&input);
    }
    return count;
}
