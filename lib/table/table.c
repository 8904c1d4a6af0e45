#include "table/table.h"

#include <csv.h>
#include <string.h>

typedef struct {
    Table *table;
    long row_line; /* where the row under construction began; 0 between rows */
    int filled;    /* its cells up to the last that is not empty */
    int attributes;
} Reader;

static const char no_break_space[] = "\xC2\xA0";

static void on_cell(void *bytes, size_t length, void *context) {
    Reader *reader = context;
    Table *table = reader->table;
    const char *cell = bytes;
    for (; length >= 2 && memcmp(cell, no_break_space, 2) == 0; length -= 2) {
        cell += 2;
    }
    while (length >= 2 && memcmp(cell + length - 2, no_break_space, 2) == 0) {
        length -= 2;
    }
    if (length == 0 && table->delimiter == ' ') {
        return;
    }
    lists_push(&table->rows, length == 0 ? 0 : table->strings.count);
    if (length > 0) {
        text_append(&table->strings, cell, length);
        text_add_char(&table->strings, '\0');
        reader->filled = table->rows.items.count;
    }
}

static void on_row(int terminator, void *context) {
    (void)terminator;
    Reader *reader = context;
    Table *table = reader->table;
    const int begun = table->rows.count == 0 ? 0 : table->rows.start.at[table->rows.count];
    table->rows.items.count = reader->filled;
    if (reader->filled > begun) {
        lists_close(&table->rows);
        PUSH(table->lines, reader->row_line);
        PUSH(table->attributes, reader->attributes);
    }
    reader->row_line = 0;
}

/* Names such as #7 are common, so a line that could be a row is a comment only if a blank or a
 * second mark follows the first. */
static bool is_comment(const char *line, size_t length, char delimiter) {
    if (line[0] != '#' && line[0] != '%') {
        return strncmp(line, "```", 3) == 0; /* left by copying from Markdown */
    }
    if (length == 1 || is_blank(line[1]) || line[1] == line[0]) {
        return true;
    }
    return delimiter == ' ' ? !is_digit(line[1]) : memchr(line, delimiter, length) == NULL;
}

/* Moves a Python dictionary from the end of the line to the table's strings. */
static void cut_attributes(Reader *reader, Text *line) {
    Table *table = reader->table;
    reader->attributes = -1;
    if (line->count == 0 || line->at[line->count - 1] != '}') {
        return;
    }
    for (const char *brace = text_string(line); (brace = strchr(brace + 1, '{')) != NULL;) {
        if (brace[-1] == table->delimiter && (brace[1] == '}' || brace[1] == '\'')) {
            reader->attributes = table->strings.count;
            text_append(&table->strings, brace, strlen(brace) + 1);
            line->count = (int)(brace - line->at);
            return;
        }
    }
}

static void prepare_line(Reader *reader, Text *line, long number) {
    for (int i = 0; i < line->count && reader->table->delimiter == ' '; i++) {
        line->at[i] = (char)(line->at[i] == '\t' ? ' ' : line->at[i]);
    }
    if (reader->row_line == 0) {
        reader->row_line = number;
        cut_attributes(reader, line);
    }
    text_add_char(line, '\n');
}

static void *resize_cell(void *block, size_t size) {
    return memory_resize(block, size, 1);
}

Table table_parse(const char *file, const char *text, char delimiter, int most) {
    Table table = {.file = file, .delimiter = delimiter};
    text_add_char(&table.strings, '\0');
    Reader reader = {.table = &table};
    struct csv_parser parser;
    csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI | CSV_REPALL_NL);
    csv_set_delim(&parser, (unsigned char)delimiter);
    csv_set_realloc_func(&parser, resize_cell);
    csv_set_blk_size(&parser, 1 << 16);
    Text line = {0};
    for (long number = 1; *text != '\0' && table.rows.count < most && table.broken_line == 0;
         number++) {
        const size_t length = strcspn(text, "\n");
        if (reader.row_line != 0 || !is_comment(text, length, delimiter)) {
            line.count = 0;
            text_append(&line, text, length);
            prepare_line(&reader, &line, number);
            if (csv_parse(&parser, line.at, (size_t)line.count, on_cell, on_row, &reader) <
                (size_t)line.count) {
                table.broken_line = reader.row_line;
            }
        }
        text += length + (text[length] == '\n');
    }
    if (table.broken_line == 0) {
        table.broken_line = reader.row_line; /* still inside quotes */
    }
    csv_free(&parser);
    free(line.at);
    return table;
}

void table_free(Table *table) {
    free(table->strings.at);
    lists_free(&table->rows);
    free(table->lines.at);
    free(table->attributes.at);
}

void table_add_cell(Text *text, const char *cell) {
    Text guarded = {0};
    text_format(&guarded, "%s%s", string_is_formula(cell) ? "'" : "", cell);
    const size_t room = 2 * (size_t)guarded.count + 2;
    RESERVE(*text, text->count + (long)room);
    text->count += (int)csv_write(text->at + text->count, room, guarded.at, (size_t)guarded.count);
    free(guarded.at);
}

void table_require_whole(const Table *table) {
    if (table->broken_line > 0) {
        fail_at(EXIT_INPUT, (Place){table->file, table->broken_line},
                "a quotation mark is misplaced or never closed; put the whole cell in quotes, and "
                "double those inside it");
    }
}

char *table_cell(const Table *table, int row, int column) {
    const Span cells = lists_get(&table->rows, row);
    return table->strings.at + (column >= 0 && column < cells.count ? cells.at[column] : 0);
}
