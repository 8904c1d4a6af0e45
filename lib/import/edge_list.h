/* Edge lists: CSV and its relatives. */
#ifndef CYCLEPACK_IMPORT_EDGE_LIST_H
#define CYCLEPACK_IMPORT_EDGE_LIST_H

#include "import/import.h"

/* The input must have been decoded. */
void import_edge_list(Input *input, const Importer *importer);

#endif
