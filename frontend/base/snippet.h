// Shows source text on a terminal: safely, within a width, and with a span marked beneath it.
#ifndef MOSS_FRONTEND_BASE_SNIPPET_H
#define MOSS_FRONTEND_BASE_SNIPPET_H

#include "frontend/base/source.h"

// One line as it is shown. The marked part is measured in the terminal's columns.
typedef struct {
    const char *text;
    uint32_t mark_start;
    uint32_t mark_width; // At least 1.
} Snippet;

// The line where `span` starts. With a replacement, shows the line as it would then be.
Snippet snippet_of(Arena *arena, Span span, const char *replacement);

// Escapes whatever a terminal would obey or hide.
const char *printable_text(Arena *arena, const char *text);

// Leaves out the middle of a message that quotes something huge.
const char *shortened_message(Arena *arena, const char *message);

#endif
