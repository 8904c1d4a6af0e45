/* Which rows and columns of a table hold the edges. formats/edge-list.md gives the rules. */
#ifndef CYCLEPACK_IMPORT_LAYOUT_H
#define CYCLEPACK_IMPORT_LAYOUT_H

#include "import/import.h"
#include "table/table.h"

typedef enum {
    ROLE_SOURCE,
    ROLE_TARGET,
    ROLE_DEMAND,
    ROLE_WEIGHT,
    ROLE_COUNT,
} Role;

typedef struct {
    int header; /* its row, or -1 */
    int first_row;
    int column[ROLE_COUNT]; /* -1 where there is none */
    bool is_guessed;        /* no header names the two ends */
} Layout;

/* Finds a header that names both ends, by their usual names or by --columns. */
bool layout_from_header(const Table *table, const ImportOptions *options, Layout *layout);

/* As above, or else from the look of the first rows. */
Layout layout_find(const Table *table, const ImportOptions *options);

/* The first row with at least two cells; what stands before it is a title. */
int layout_skip_title(const Table *table);

/* False for a row that only repeats the header. Fails if an end is missing or cells are left over.
 */
bool layout_check_row(const Table *table, const Layout *layout, int row);

#endif
