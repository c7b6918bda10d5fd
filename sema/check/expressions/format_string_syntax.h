// Reads a format string, in either of its two styles.
#ifndef MOSS_SEMA_CHECK_EXPRESSIONS_FORMAT_STRING_SYNTAX_H
#define MOSS_SEMA_CHECK_EXPRESSIONS_FORMAT_STRING_SYNTAX_H

#include "sema/tree/tree.h"

// The last piece has no hole. Returns what is wrong with the format, or NULL.
const char *format_parse(Arena *arena, const char *bytes, size_t length, FormatPieceList *pieces);

#endif
