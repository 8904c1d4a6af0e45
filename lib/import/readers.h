/* One reader for each format; formats/graph-files.md describes them. */
#ifndef CYCLEPACK_IMPORT_READERS_H
#define CYCLEPACK_IMPORT_READERS_H

#include "import/import.h"

/* These need an input that has been decoded. */
void import_edge_list(Input *input, const Importer *importer);
void import_off(Input *input, const Importer *importer);
void import_obj(Input *input, const Importer *importer);

#endif
