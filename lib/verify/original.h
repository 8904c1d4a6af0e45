/* --graph: is a certificate about the graph that the user has?
 * cp-embed reads that file, so that this program links none of the readers. */
#ifndef CYCLEPACK_VERIFY_ORIGINAL_H
#define CYCLEPACK_VERIFY_ORIGINAL_H

#include "base/child.h"
#include "format/document.h"

typedef struct {
    const char *embedder; /* the command for cp-embed */
    const char *path;
    const char *columns; /* these are passed on to it, if set */
    const char *demands;
    const char *terminals;
    bool simple;

    Child *child;
    bool directed; /* how the child reads a file that does not say */
    Text graph;    /* the latest of the file, as a document */
} Original;

/* Returns only if the document has the latest graph of the file, or a later one: the same vertex
 * names, edges, demands and weights, in any order. */
void original_check(Original *original, const Document *document);

/* Fails if the rest of the file is unreadable. */
void original_finish(Original *original);

#endif
