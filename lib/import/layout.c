#include "import/layout.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

enum {
    HEADER_SEARCH_ROWS = 30
};

static const char *const end_names[][2] = {
    {"source", "target"},
    {"from", "to"},
    {"tail", "head"},
    {"u", "v"},
    {"src", "dst"},
    {"src", "dest"},
    {"src", "tgt"},
    {"source", "destination"},
    {"source", "sink"},
    {"source", "dest"},
    {"origin", "destination"},
    {"start", "end"},
    {"node1", "node2"},
    {"nodea", "nodeb"},
    {"vertex1", "vertex2"},
    {"v1", "v2"},
    {"id1", "id2"},
    {"fromnode", "tonode"},
    {"fromid", "toid"},
    {"fromnodeid", "tonodeid"},
    {"sourceid", "targetid"},
    {"sourcenode", "targetnode"},
    {"startnode", "endnode"},
    {"initnode", "termnode"},
    {"frombus", "tobus"},
};

static const char *const index_names[] = {"",    "id",   "index",  "no",  "nr",
                                          "row", "edge", "edgeid", "fid", "unnamed0"};

static bool is_ignored(char c) {
    return c != '\0' && (unsigned char)c < 0x80 && !isalnum((unsigned char)c);
}

/* Compares without regard to case, blanks and punctuation. */
static bool same_name(const char *a, const char *b) {
    for (;; a++, b++) {
        while (is_ignored(*a)) {
            a++;
        }
        while (is_ignored(*b)) {
            b++;
        }
        if (*a == '\0' || tolower((unsigned char)*a) != tolower((unsigned char)*b)) {
            return *a == *b;
        }
    }
}

static int find_column(const Table *table, int row, const char *name) {
    int found = -1;
    for (int column = 0; column < table_width(table, row) && name[0] != '\0'; column++) {
        if (same_name(table_cell(table, row, column), name)) {
            found = found < 0 ? column : found;
        }
    }
    return found;
}

static bool occurs_below(const Table *table, int row, const int *columns, const char *name) {
    for (int later = row + 1; later < table->rows.count; later++) {
        if (strcmp(table_cell(table, later, columns[0]), name) == 0 ||
            strcmp(table_cell(table, later, columns[1]), name) == 0) {
            return true;
        }
    }
    return false;
}

static bool ends_recur(const Table *table, int row, const int *columns) {
    return occurs_below(table, row, columns, table_cell(table, row, columns[0])) ||
           occurs_below(table, row, columns, table_cell(table, row, columns[1]));
}

static Layout layout_with_header(const Table *table, int row, int source, int target) {
    const int demand = find_column(table, row, "demand");
    return (Layout){row,
                    row + 1,
                    {source, target, demand >= 0 ? demand : find_column(table, row, "demands"),
                     find_column(table, row, "weight")},
                    false};
}

/* Names such as u and v, or start and end, may be vertices. They are if they come again. */
static bool has_usual_names(const Table *table, int row, Layout *layout) {
    for (int i = 0; i < COUNT_OF(end_names); i++) {
        const int ends[2] = {find_column(table, row, end_names[i][0]),
                             find_column(table, row, end_names[i][1])};
        const bool surely_header = i < 2 && row == layout_skip_title(table);
        if (ends[0] >= 0 && ends[1] >= 0 && (surely_header || !ends_recur(table, row, ends))) {
            *layout = layout_with_header(table, row, ends[0], ends[1]);
            return true;
        }
    }
    return false;
}

static Table parse_columns_option(const char *columns) {
    Table names = table_parse("--columns", columns, ',', 1);
    if (names.rows.count != 1 || table_width(&names, 0) < 2 ||
        table_width(&names, 0) > ROLE_COUNT) {
        fail(EXIT_INPUT,
             "--columns takes SOURCE,TARGET[,DEMAND[,WEIGHT]], as names or as numbers from 1");
    }
    return names;
}

static bool has_given_names(const Table *table, int row, const char *columns, Layout *layout) {
    Table names = parse_columns_option(columns);
    *layout = layout_with_header(table, row, -1, -1);
    bool all_found = true;
    for (int role = 0; role < table_width(&names, 0); role++) {
        const char *name = table_cell(&names, 0, role);
        int number = 0;
        layout->column[role] =
            string_to_count(name, 9999, &number) ? -1 : find_column(table, row, name);
        all_found =
            all_found && (layout->column[role] >= 0 || (name[0] == '\0' && role >= ROLE_DEMAND));
    }
    table_free(&names);
    return all_found;
}

/* Rows above a header are titles, unless they look like edges that go on below it. */
static bool edges_stand_above(const Table *table, const Layout *layout) {
    for (int row = 0; row < layout->header; row++) {
        if (table_cell(table, row, layout->column[ROLE_SOURCE])[0] != '\0' &&
            table_cell(table, row, layout->column[ROLE_TARGET])[0] != '\0' &&
            ends_recur(table, row, layout->column)) {
            return true;
        }
    }
    return false;
}

bool layout_from_header(const Table *table, const ImportOptions *options, Layout *layout) {
    for (int row = 0; row < int_min(table->rows.count, HEADER_SEARCH_ROWS) && !options->no_header;
         row++) {
        if (options->columns != NULL
                ? has_given_names(table, row, options->columns, layout)
                : has_usual_names(table, row, layout) && !edges_stand_above(table, layout)) {
            return true;
        }
    }
    return false;
}

int layout_skip_title(const Table *table) {
    int row = 0;
    while (row < table->rows.count && table_width(table, row) < 2) {
        row++;
    }
    return row;
}

static void take_column_numbers(const Table *table, const char *columns, Layout *layout) {
    Table numbers = parse_columns_option(columns);
    for (int role = 0; role < table_width(&numbers, 0); role++) {
        const char *word = table_cell(&numbers, 0, role);
        int number = 0;
        if ((word[0] != '\0' || role < ROLE_DEMAND) &&
            (!string_to_count(word, 9999, &number) || number == 0)) {
            fail_at(
                EXIT_INPUT, table_place(table, layout->first_row),
                "--columns: no header has all of the columns %s; check the names, or give numbers",
                columns);
        }
        layout->column[role] = number - 1;
    }
    table_free(&numbers);
}

typedef enum {
    SHAPE_NUMBER,
    SHAPE_LETTER,
    SHAPE_CODE, /* letters and digits */
    SHAPE_WORDS,
} Shape;

static Shape shape_of(const char *cell) {
    if (strpbrk(cell, "0123456789") != NULL) {
        return cell[strspn(cell, "0123456789+-.,/")] == '\0' ? SHAPE_NUMBER : SHAPE_CODE;
    }
    return strlen(cell) == 1 ? SHAPE_LETTER : SHAPE_WORDS;
}

/* "N M" before M edges on the vertices 1 to N. M must exceed N, or the row could be an edge. */
static bool looks_like_counts(const Table *table, int row) {
    int counts[2];
    if (table_width(table, row) != 2 ||
        !string_to_count(table_cell(table, row, 0), INT_MAX, &counts[0]) ||
        !string_to_count(table_cell(table, row, 1), INT_MAX, &counts[1]) ||
        counts[1] != table->rows.count - row - 1 || counts[1] <= counts[0]) {
        return false;
    }
    for (int cell = 2 * (row + 1); cell < 2 * table->rows.count; cell++) {
        if (!string_to_count(table_cell(table, cell / 2, cell % 2), counts[0], &counts[1])) {
            return false;
        }
    }
    return true;
}

/* A row whose two ends never come again is a header of the user's own, or an edge on no cycle. */
static bool looks_like_header(const Table *table, const Layout *layout) {
    const int row = layout->first_row;
    const char *source = table_cell(table, row, layout->column[ROLE_SOURCE]);
    const char *target = table_cell(table, row, layout->column[ROLE_TARGET]);
    if (row + 1 == table->rows.count || strcmp(source, target) == 0 ||
        shape_of(source) == SHAPE_NUMBER || shape_of(target) == SHAPE_NUMBER ||
        ends_recur(table, row, layout->column)) {
        return false;
    }
    return shape_of(source) == SHAPE_WORDS ||
           shape_of(source) != shape_of(table_cell(table, row + 1, layout->column[ROLE_SOURCE]));
}

static bool starts_with_index(const Table *table, int row) {
    for (int i = 0; i < COUNT_OF(index_names) && table_width(table, row) > 2; i++) {
        if (same_name(table_cell(table, row, 0), index_names[i])) {
            return true;
        }
    }
    return false;
}

Layout layout_find(const Table *table, const ImportOptions *options) {
    Layout layout = {0};
    if (layout_from_header(table, options, &layout)) {
        return layout;
    }
    const int row = layout_skip_title(table);
    if (row == table->rows.count) {
        fail_at(EXIT_INPUT, (Place){table->file, row > 0 ? table->lines.at[0] : 0},
                "no row has two columns; an edge list has a source and a target in each row (see "
                "--delimiter and --format)");
    }
    const int shift = starts_with_index(table, row);
    layout = (Layout){-1, row, {shift, shift + 1, -1, -1}, options->columns == NULL};
    if (options->columns != NULL) {
        take_column_numbers(table, options->columns, &layout);
    }
    if (!options->no_header &&
        (looks_like_header(table, &layout) || looks_like_counts(table, row))) {
        const Layout named =
            layout_with_header(table, row, layout.column[ROLE_SOURCE], layout.column[ROLE_TARGET]);
        layout.header = layout.first_row++;
        for (int role = ROLE_DEMAND; role < ROLE_COUNT; role++) {
            layout.column[role] =
                layout.column[role] >= 0 ? layout.column[role] : named.column[role];
        }
    }
    return layout;
}

static bool repeats_header(const Table *table, const Layout *layout, int row) {
    for (int role = ROLE_SOURCE; role <= ROLE_TARGET; role++) {
        if (strcmp(table_cell(table, row, layout->column[role]),
                   table_cell(table, layout->header, layout->column[role])) != 0) {
            return false;
        }
    }
    return true;
}

bool layout_check_row(const Table *table, const Layout *layout, int row) {
    const Place place = table_place(table, row);
    for (int role = ROLE_SOURCE; role <= ROLE_TARGET; role++) {
        if (table_cell(table, row, layout->column[role])[0] == '\0') {
            fail_at(EXIT_INPUT, place, "the row has no %s in column %d; complete it or remove it",
                    role == ROLE_SOURCE ? "source" : "target", layout->column[role] + 1);
        }
    }
    if (layout->header < 0) {
        return true;
    }
    if (table_width(table, row) > table_width(table, layout->header)) {
        fail_at(EXIT_INPUT, place,
                "the row has %d cells, but the header only %d; put quotes round a cell that "
                "contains the delimiter",
                table_width(table, row), table_width(table, layout->header));
    }
    if (repeats_header(table, layout, row)) {
        note_at(place, "skipping a repeat of the header");
        return false;
    }
    return true;
}
