/* The writer of documents. */
#ifndef CYCLEPACK_FORMAT_WRITE_H
#define CYCLEPACK_FORMAT_WRITE_H

#include "base/output.h"
#include "format/document.h"

/* Linear. `end` comes last, so output that stops early never passes for whole. */
void document_write(Output *output, const Document *document);

/* A record of a keyword and darts. */
void write_darts_record(Output *output, const char *keyword, Span darts);

#endif
