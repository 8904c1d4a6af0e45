#include "import/recognize.h"

#include "import/readers.h"

#include <regex.h>
#include <string.h>

enum {
    SAMPLE_BYTES = 1 << 16
};

typedef struct {
    const char *sign; /* the first bytes, or a regular expression */
    const char *name;
    const char *remedy;
} Foreign;

#define BY_NETWORKX(reader) "convert it, as with NetworkX: nx.write_graphml(nx." reader "(IN), OUT)"

static const Foreign binary_formats[] = {
    {"\x1F\x8B", "gzip", "unpack it: zcat FILE | cp-embed"},
    {"BZh91AY", "bzip2", "unpack it: bzcat FILE | cp-embed"},
    {"\xFD"
     "7zXZ",
     "xz", "unpack it: xzcat FILE | cp-embed"},
    {"\x28\xB5\x2F\xFD", "zstd", "unpack it: zstdcat FILE | cp-embed"},
    {"PK\x03\x04", "xlsx, ods or zip", "save the sheet as CSV, or unpack the archive"},
    {"\xD0\xCF\x11\xE0", "xls", "save the sheet as CSV"},
    {"PAR1\x15", "Parquet", "export the table as CSV"},
    {"SQLite format", "SQLite", "export the table as CSV"},
    {"%PDF-", "PDF", "give the data behind it as CSV"},
    {">>edge_code", "edge_code", "run plantri without -E, for planar_code"},
};

static const Foreign text_formats[] = {
    {"^((#|Creator|Version)[^\n]*\n|[[:space:]])*graph[[:space:]]*\\[", "GML",
     "convert it: gml2gv FILE | cp-embed"},
    {"^(%[^\n]*\n|[[:space:]])*\\*(vertices|network)", "Pajek", BY_NETWORKX("read_pajek")},
    {"^[[:space:]]*<(.*<)?gexf", "GEXF", BY_NETWORKX("read_gexf")},
    {"^[[:space:]]*(\\{[[:space:]]*\"|\\[[[:space:]]*[[{])", "JSON",
     "write its edges as CSV, with the columns source and target"},
    {"^ply\nformat ", "PLY", "export the mesh as OFF or OBJ"},
    {"^solid[^\n]*\n[[:space:]]*facet", "STL",
     "export the mesh as OFF or OBJ, with equal vertices merged"},
};

#define DOT_GAP "([[:space:]]|(#|//)[^\n]*\n|/\\*([^*]|\\*+[^*/])*\\*+/)*"
#define DOT_START "^" DOT_GAP "(strict" DOT_GAP ")?(di)?graph"
#define DOT_NAME "([[:space:]]" DOT_GAP "[^[:space:]{,;|]+|" DOT_GAP "[\"<][^{]*[\">])"
#define NUMBER "[ \t]+[-+.0-9][^ \t\n]*"

static const struct {
    const char *pattern;
    Format format;
} patterns[] = {
    {"^%%MatrixMarket", FORMAT_MATRIX_MARKET},
    {"^[[:space:]]*<([?!]|graphml)", FORMAT_GRAPHML},
    {DOT_START "([ \t\"][^{\n]*)?\\{", FORMAT_DOT},
    {DOT_START DOT_NAME "?" DOT_GAP "\\{", FORMAT_DOT},
    {"^([c%][^\n]*\n|[[:space:]])*p[ \t]+[a-z]+([ \t]+[0-9]+){2,}[ \t]*(\n|$)", FORMAT_DIMACS},
    {"^(#[^\n]*\n|[[:space:]])*(ST)?C?N?4?n?OFF[ \t0-9]*(BINARY)?(#|\n|$)", FORMAT_OFF},
    {"^((#|([ogs]|v[ntp]|mtllib|usemtl)[ \t])[^\n]*\n|[og]\n|[[:space:]])*v(" NUMBER "){3}",
     FORMAT_OBJ},
};

static bool matches(const char *pattern, const char *text) {
    regex_t expression;
    if (regcomp(&expression, pattern, REG_EXTENDED | REG_ICASE | REG_NOSUB) != 0) {
        fail_out_of_memory();
    }
    const bool found = regexec(&expression, text, 0, NULL, 0) == 0;
    regfree(&expression);
    return found;
}

static noreturn void refuse(const Input *input, const Foreign *foreign) {
    fail_at(EXIT_INPUT, (Place){input->place.file, 0}, "this is %s, which is not supported; %s",
            foreign->name, foreign->remedy);
}

static bool starts_with(const char *bytes, int length, const char *prefix) {
    return length >= (int)strlen(prefix) && memcmp(bytes, prefix, strlen(prefix)) == 0;
}

/* The unread bytes from `offset` to the end of their line, or the first SAMPLE_BYTES of them.
 * Waits for no more input than that. *length is -1 past the end. */
static const char *peek_line(Input *input, int offset, int *length) {
    for (int available = 0, wanted = offset + 1;; wanted = available + 1) {
        const char *bytes = input_peek(input, wanted, &available);
        const char *feed =
            available > offset ? memchr(bytes + offset, '\n', (size_t)(available - offset)) : NULL;
        if (feed != NULL || available < wanted || available - offset >= SAMPLE_BYTES) {
            const int rest = available > offset ? available - offset : -1;
            *length = feed != NULL ? (int)(feed - bytes) - offset : rest;
            return bytes + int_min(offset, available);
        }
    }
}

static bool is_document(Input *input) {
    for (int offset = 0, length = 0; offset < SAMPLE_BYTES && length >= 0; offset += length + 1) {
        const char *line = peek_line(input, offset, &length);
        int at = starts_with(line, length, "\xEF\xBB\xBF") ? 3 : 0;
        while (at < length && (is_blank(line[at]) || line[at] == '\r')) {
            at++;
        }
        if (at < length && line[at] != '#') {
            return starts_with(line + at, length - at, "cyclepack") && at + 10 < length &&
                   is_blank(line[at + 9]) && is_digit(line[at + 10]);
        }
    }
    return false;
}

/* One word over the alphabet of nauty may be a title too, but then a row follows. */
static bool is_nauty(Input *input) {
    int length = 0;
    const char *line = peek_line(input, 0, &length);
    const NautyLook first = nauty_look(line, length);
    if (first == NAUTY_NOT || first == NAUTY_SURELY || length >= SAMPLE_BYTES) {
        return first != NAUTY_NOT;
    }
    if (first == NAUTY_MISCOUNTED && memchr(line, '|', (size_t)length) != NULL) {
        return false;
    }
    int offset = 0;
    do {
        offset += length + 1;
        line = peek_line(input, offset, &length);
    } while ((length == 0 || (length == 1 && line[0] == '\r')) && offset < SAMPLE_BYTES);
    const NautyLook second = nauty_look(line, length);
    return length < 0 ||
           (second != NAUTY_NOT && !(first == NAUTY_MISCOUNTED && second == NAUTY_MISCOUNTED));
}

Format recognize_stream(Input *input) {
    int length = 0;
    const char *line = peek_line(input, 0, &length);
    for (int i = 0; i < COUNT_OF(binary_formats); i++) {
        if (starts_with(line, length, binary_formats[i].sign)) {
            refuse(input, &binary_formats[i]);
        }
    }
    if (starts_with(line, length, ">>planar_code")) {
        return FORMAT_PLANAR_CODE;
    }
    if (is_document(input)) {
        return FORMAT_DOCUMENT;
    }
    return is_nauty(input) ? FORMAT_NAUTY : FORMAT_UNKNOWN;
}

Format recognize_text(Input *input) {
    const char *text = text_string(&input->buffer) + input->used;
    Text sample = {0};
    text_append(&sample, text, strnlen(text, SAMPLE_BYTES));
    for (int i = 0; i < COUNT_OF(text_formats); i++) {
        if (matches(text_formats[i].sign, text_string(&sample))) {
            refuse(input, &text_formats[i]);
        }
    }
    int found = 0;
    while (found < COUNT_OF(patterns) && !matches(patterns[found].pattern, text_string(&sample))) {
        found++;
    }
    free(sample.at);
    if (found < COUNT_OF(patterns)) {
        return patterns[found].format;
    }
    return adjacency_fits(text) ? FORMAT_ADJACENCY : FORMAT_EDGE_LIST;
}
