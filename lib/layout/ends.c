#include "layout/ends.h"

#include "builder/names.h"

#include <strings.h>

/* A header that starts with one of these heads the names of the edges themselves. */
static const char *const edge_words[] = {"link", "edge", "arc",  "branch",   "segment",
                                         "line", "pipe", "pair", "objectid", "gid"};

/* Two headers that differ only in such a pair of marks, at their start or their end, head the ends.
 */
static const char *const end_marks[][2] = {
    {"a", "b"},           {"i", "j"},         {"u", "v"},
    {"s", "t"},           {"o", "d"},         {"f", "t"},
    {"1", "2"},           {"0", "1"},         {"from", "to"},
    {"source", "target"}, {"src", "dst"},     {"start", "end"},
    {"tail", "head"},     {"origin", "dest"}, {"origin", "destination"},
    {"init", "term"},     {"up", "down"}};

static bool heads_edges(const char *header) {
    bool any = false;
    for (int i = 0; i < COUNT_OF(edge_words); i++) {
        any = any || strncasecmp(header, edge_words[i], strlen(edge_words[i])) == 0;
    }
    return any;
}

static bool differ_in_marks(const char *left, const char *right, const char *const marks[2]) {
    const size_t lengths[] = {strlen(marks[0]), strlen(marks[1])};
    if (strlen(left) < lengths[0] || strlen(left) + lengths[1] != strlen(right) + lengths[0]) {
        return false;
    }
    const size_t common = strlen(left) - lengths[0];
    const bool at_start = strncasecmp(left, marks[0], lengths[0]) == 0 &&
                          strncasecmp(right, marks[1], lengths[1]) == 0 &&
                          strcasecmp(left + lengths[0], right + lengths[1]) == 0;
    return at_start ||
           (strncasecmp(left, right, common) == 0 && strcasecmp(left + common, marks[0]) == 0 &&
            strcasecmp(right + common, marks[1]) == 0);
}

static bool head_ends(const char *left, const char *right) {
    bool any = false;
    for (int i = 0; i < COUNT_OF(end_marks); i++) {
        any = any || differ_in_marks(left, right, end_marks[i]);
    }
    return any;
}

typedef struct {
    int distinct; /* cells in a column */
    int shared;   /* rows whose next cell is one of those; 0 if either column has a gap */
} Overlap;

static Overlap overlap_at(const Table *table, int first_row, int column) {
    NameIndex names = {0};
    bool has_gap = false;
    for (int row = first_row; row < table->rows.count && !has_gap; row++) {
        has_gap = table_cell(table, row, column)[0] == '\0' ||
                  table_cell(table, row, column + 1)[0] == '\0';
        names_add(&names, table_cell(table, row, column));
    }
    Overlap overlap = {names.offset.count, 0};
    for (int row = first_row; row < table->rows.count && !has_gap; row++) {
        overlap.shared += names_find(&names, table_cell(table, row, column + 1)) >= 0;
    }
    names_free(&names);
    return overlap;
}

void ends_reconsider(const Table *table, Layout *layout) {
    const int first = layout->column[ROLE_SOURCE];
    const int width = table_width(table, layout->header);
    const char *source = layout_cell(table, layout, layout->header, ROLE_SOURCE);
    if (!layout->is_guessed || layout->column[ROLE_TARGET] != first + 1 || width < first + 3 ||
        head_ends(source, table_cell(table, layout->header, first + 1))) {
        return;
    }
    const Overlap own = overlap_at(table, layout->first_row, first);
    if (first == 0 && own.distinct < table->rows.count - layout->first_row) {
        return;
    }
    const bool is_index = heads_edges(source);
    for (int pass = 0; pass < 1 + is_index; pass++) {
        for (int column = first + 1; column + 1 < width; column++) {
            const bool is_named = head_ends(table_cell(table, layout->header, column),
                                            table_cell(table, layout->header, column + 1));
            if (is_named != (pass == 0)) {
                continue;
            }
            const int shared = overlap_at(table, layout->first_row, column).shared;
            if ((is_index && is_named) || shared > (is_index ? 0 : own.shared)) {
                layout->column[ROLE_SOURCE] = column;
                layout->column[ROLE_TARGET] = column + 1;
                return;
            }
        }
    }
}
