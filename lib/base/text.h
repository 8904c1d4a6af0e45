/* A string that grows. A zeroed Text is empty; its owner frees `at`. */
#ifndef CYCLEPACK_BASE_TEXT_H
#define CYCLEPACK_BASE_TEXT_H

#include "base/fail.h"
#include "base/memory.h"

#include <stdint.h>

typedef VECTOR(char) Text;

void text_append(Text *text, const char *bytes, size_t length);
void text_add(Text *text, const char *string);
void text_add_int(Text *text, int64_t value);
void text_format(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);

static inline void text_add_char(Text *text, char c) {
    PUSH(*text, c);
}

/* The content with a terminator, valid until the next change. */
char *text_string(Text *text);

char *string_copy(const char *string);

/* True if a spreadsheet could take the string for a formula. A plain number is none. */
bool string_is_formula(const char *string);

/* The length of the longest prefix that is well-formed UTF-8. */
size_t utf8_valid_prefix(const char *bytes, size_t length);

static inline bool is_blank(char c) {
    return c == ' ' || c == '\t';
}

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

/* Cuts the next blank-separated word out of *cursor, in place. NULL when none is left. */
char *string_next_word(char **cursor);

/* Strips blanks from both ends, in place. */
char *string_trim(char *string);

/* Reads a whole string of digits. False if it is anything else, or exceeds `most`. */
bool string_to_count(const char *string, int most, int *count);

#endif
