#include "import/readers.h"

#include "import/builder.h"
#include "import/dialect.h"
#include "import/lookalikes.h"

#include <stdio.h>
#include <string.h>

/* Copies the value of `key` out of a Python dictionary; empty if it is absent. */
static void python_value(const char *dictionary, const char *key, Text *value) {
    value->count = 0;
    const char *found = strstr(dictionary, key);
    if (found != NULL) {
        found += strlen(key);
        found += strspn(found, " '");
        text_append(value, found, strcspn(found, "',}"));
    }
}

static void add_attributes(Builder *builder, const char *dictionary, Place place) {
    Text value = {0};
    python_value(dictionary, "'demand':", &value);
    builder_demand(builder, text_string(&value), place);
    python_value(dictionary, "'weight':", &value);
    builder_weight(builder, text_string(&value), place);
    free(value.at);
}

static void add_row(Builder *builder, const Table *table, const Layout *layout, int row) {
    const Place place = table_place(table, row);
    const int tail =
        builder_vertex(builder, table_cell(table, row, layout->column[ROLE_SOURCE]), place);
    const int head =
        builder_vertex(builder, table_cell(table, row, layout->column[ROLE_TARGET]), place);
    builder_edge(builder, tail, head, place);
    builder_demand(builder, table_cell(table, row, layout->column[ROLE_DEMAND]), place);
    builder_weight(builder, table_cell(table, row, layout->column[ROLE_WEIGHT]), place);
    if (table->attributes.at[row] >= 0) {
        add_attributes(builder, table->strings.at + table->attributes.at[row], place);
    }
}

/* With no names to go by, the column after the ends could hold anything. If only some rows fill it,
 * it may hold demands, or the rest of a name; leaving it out would change the answer. */
static void question_next_column(const Table *table, const Layout *layout) {
    const int column = layout->column[ROLE_TARGET] + 1;
    int first_filled = -1;
    bool some_unfilled = false;
    for (int row = layout->first_row; row < table->rows.count; row++) {
        const char *cell = table_cell(table, row, column);
        const bool filled = cell[0] != '\0' && strcmp(cell, "0") != 0 && import_truth(cell) != 0;
        first_filled = filled && first_filled < 0 ? row : first_filled;
        some_unfilled |= !filled;
    }
    if (first_filled < 0 || column == layout->column[ROLE_DEMAND] ||
        column == layout->column[ROLE_WEIGHT]) {
        return;
    }
    char advice[200];
    snprintf(advice, sizeof advice,
             "--columns %d,%d,%d reads it as demands, --columns %d,%d,,%d as weights, --columns "
             "%d,%d ignores it",
             column - 1, column, column + 1, column - 1, column, column + 1, column - 1, column);
    if (some_unfilled && layout->column[ROLE_DEMAND] < 0) {
        fail_at(EXIT_INPUT, table_place(table, first_filled),
                "only some rows use column %d, and no header says what it is; %s", column + 1,
                advice);
    }
    note_at(table_place(table, first_filled), "ignoring column %d; %s", column + 1, advice);
}

static void explain_guesses(const Table *table, const Layout *layout) {
    if (layout->header < 0 && layout->first_row > 0) {
        note_at(table_place(table, 0), "taking '%.40s' as a title", table_cell(table, 0, 0));
    }
    if (layout->header >= 0) {
        note_at(table_place(table, layout->header),
                "taking '%.40s' and '%.40s' as the header of the two ends; --columns picks others, "
                "--no-header makes the row an edge",
                table_cell(table, layout->header, layout->column[ROLE_SOURCE]),
                table_cell(table, layout->header, layout->column[ROLE_TARGET]));
    }
    question_next_column(table, layout);
}

void import_edge_list(Input *input, const Importer *importer) {
    Table table = dialect_parse(input, importer->options);
    const Layout layout = layout_find(&table, importer->options);
    if (layout.is_guessed) {
        explain_guesses(&table, &layout);
    }
    dialect_normalize_numbers(&table, &layout, importer->options);
    Builder builder = builder_start(importer, (Place){table.file, 0});
    builder.direction_is_open = true;
    Lines first_line = {0};
    for (int row = layout.first_row; row < table.rows.count; row++) {
        if (layout_check_row(&table, &layout, row)) {
            add_row(&builder, &table, &layout, row);
        }
        while (first_line.count < builder.n) {
            PUSH(first_line, table.lines.at[row]);
        }
    }
    lookalikes_note(&builder.names, table.file, first_line.at);
    free(first_line.at);
    table_free(&table);
    builder_finish(&builder);
}
