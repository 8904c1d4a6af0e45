#include "import/import.h"

#include "base/options.h"
#include "format/read.h"
#include "import/encoding.h"
#include "import/readers.h"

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

typedef enum {
    FORMAT_DOCUMENT,
    FORMAT_EDGE_LIST,
    FORMAT_OFF,
    FORMAT_OBJ,
} Format;

void import_graphs(Input *input, const Importer *importer) {
    static const char *const names[] = {"cyclepack", "csv", "off", "obj"};
    static void (*const readers[])(Input *, const Importer *) = {import_documents, import_edge_list,
                                                                 import_off, import_obj};
    int available = 0;
    const char *start = input_peek(input, 10, &available);
    int format = FORMAT_DOCUMENT;
    if (available > 0 && (available < 10 || strncmp(start, "cyclepack ", 10) != 0)) {
        encoding_decode(input, importer->options->encoding);
        const char *text = text_string(&input->buffer);
        format =
            strncmp(text + strspn(text, "STCN"), "OFF", 3) == 0 ? FORMAT_OFF : FORMAT_EDGE_LIST;
        format = strstr(text, "\nv ") != NULL && strstr(text, "\nf ") != NULL ? FORMAT_OBJ : format;
    }
    if (importer->options->format != NULL) {
        format = option_choice("--format", importer->options->format, names, COUNT_OF(names));
    }
    readers[format](input, importer);
}
