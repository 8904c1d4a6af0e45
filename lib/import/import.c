#include "import/import.h"

#include "format/read.h"
#include "import/edge_list.h"
#include "import/encoding.h"

#include <string.h>

static void import_documents(Input *input, const Importer *importer) {
    const int mark = pool_mark();
    Document document = {0};
    while (document_read(input, &document, EXIT_INPUT)) {
        importer->accept(&document, importer->context);
        document_free(&document);
        pool_release(mark);
    }
}

void import_graphs(Input *input, const Importer *importer) {
    int available = 0;
    const char *start = input_peek(input, 10, &available);
    if (available >= 10 && strncmp(start, "cyclepack ", 10) == 0) {
        import_documents(input, importer);
    } else if (available > 0) {
        encoding_decode(input, importer->options->encoding);
        import_edge_list(input, importer);
    }
}
