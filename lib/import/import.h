/* Users' graph files. */
#ifndef CYCLEPACK_IMPORT_IMPORT_H
#define CYCLEPACK_IMPORT_IMPORT_H

#include "base/input.h"
#include "format/document.h"

typedef struct {
    const char *format; /* NULL to recognise it */
    bool directed;
    bool simple; /* drop loops and repeated edges */
    bool multi;  /* keep them, without a word */

    /* For edge lists; NULL or false to find out from the file. */
    const char *columns;
    const char *delimiter;
    const char *encoding;
    const char *decimal;
    bool no_header;
} ImportOptions;

/* Where the graphs of a file go. The importer frees each document after the call. */
typedef struct {
    const ImportOptions *options;
    void (*accept)(Document *document, void *context);
    void *context;
} Importer;

/* Refuses bad options. Call it before any input is read. */
void import_check_options(const ImportOptions *options);

/* Reads all graphs of the input. */
void import_graphs(Input *input, const Importer *importer);

#endif
