/* The backslash escapes of titles and vertex names. */
#ifndef CYCLEPACK_FORMAT_ESCAPE_H
#define CYCLEPACK_FORMAT_ESCAPE_H

#include "base/text.h"

void text_add_escaped(Text *text, const char *string);

/* Undoes the escapes in place. NULL on success, otherwise what is wrong. */
const char *string_unescape(char *string);

#endif
