#include "lp/export.h"

#include "base/output.h"

#include <string.h>
#include <strings.h>

static bool ends_with(const char *path, const char *ending) {
    const size_t length = strlen(path);
    return length >= strlen(ending) && strcasecmp(path + length - strlen(ending), ending) == 0;
}

void export_check_path(const char *path) {
    if (!ends_with(path, ".lp") && !ends_with(path, ".mps")) {
        fail(EXIT_INPUT, "--write-lp: '%s' must end in .lp or .mps, which chooses the format",
             path);
    }
}

static double worth_of(const Master *master, int column) {
    return rational_to_double(master_worth(master, column));
}

static void write_lp(Output *output, const Master *master, const Lists *rows) {
    OUTPUT_LINE(output, "Maximize\n worth:%s", master->columns.count == 0 ? " 0 none" : "");
    for (int c = 0; c < master->columns.count; c++) {
        OUTPUT_LINE(output, " + %.17g c%d", worth_of(master, c), c + 1);
    }
    OUTPUT_LINE(output, "Subject To%s", master->columns.count == 0 ? "\n empty: none <= 0" : "");
    for (int r = 0; r < rows->count; r++) {
        const Span columns = lists_get(rows, r);
        if (columns.count == 0) {
            continue;
        }
        text_format(&output->text, " r%d:", r + 1);
        for (int i = 0; i < columns.count; i++) {
            text_format(&output->text, "%s + c%d", i % 10 == 9 ? "\n" : "", columns.at[i] + 1);
        }
        OUTPUT_LINE(output, " <= 1");
    }
    OUTPUT_LINE(output, "End");
}

/* The fields stand in the columns of the fixed format, so readers of either kind accept it. */
static void write_mps(Output *output, const Master *master, const Lists *rows) {
    OUTPUT_LINE(output, "NAME          PACKING\nROWS\n N  worth");
    for (int r = 0; r < rows->count; r++) {
        if (lists_get(rows, r).count > 0) {
            OUTPUT_LINE(output, " L  r%d", r + 1);
        }
    }
    OUTPUT_LINE(output, "COLUMNS");
    for (int c = 0; c < master->columns.count; c++) {
        OUTPUT_LINE(output, "    c%-7d  worth     %12.15g", c + 1, -worth_of(master, c));
        const Span column = lists_get(&master->columns, c);
        for (int i = 0; i < column.count; i++) {
            OUTPUT_LINE(output, "    c%-7d  r%-7d  %12d", c + 1, column.at[i] + 1, 1);
        }
    }
    OUTPUT_LINE(output, "RHS");
    for (int r = 0; r < rows->count; r++) {
        if (lists_get(rows, r).count > 0) {
            OUTPUT_LINE(output, "    capacity  r%-7d  %12d", r + 1, 1);
        }
    }
    OUTPUT_LINE(output, "ENDATA");
}

void export_master(const Master *master, const char *path) {
    Output output = output_create(path);
    Lists rows = lists_transpose(&master->columns, master->rows);
    if (ends_with(path, ".mps")) {
        write_mps(&output, master, &rows);
    } else {
        write_lp(&output, master, &rows);
    }
    lists_free(&rows);
    output_close(&output);
}
