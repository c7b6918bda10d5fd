// The protocol's positions: a line, and a column in UTF-16 units, both from 0.
#ifndef MOSS_DRIVER_LSP_POSITION_H
#define MOSS_DRIVER_LSP_POSITION_H

#include "frontend/base/source.h"

#include <jansson.h>

bool position_is_valid(const json_t *position);
bool range_is_valid(const json_t *range);

// The offset of a valid position in UTF-8 text with any line ends. A position past the end of its
// line, or of the text, stands for that end.
uint32_t position_offset(const char *text, uint32_t size, const json_t *position);

json_t *range_of_span(Span span);

// The text with each LF spelled as the source's file ends its lines.
const char *position_spell_line_ends(Arena *arena, const Source *source, const char *text);

// A `TextEdit` that replaces the span, and keeps to its file's line ends.
json_t *edit_of_span(Span span, const char *replacement);

#endif
