// Finds the structure of a comment: paragraphs, items of lists, examples and `code`.
#ifndef MOSS_DRIVER_DOC_PROSE_H
#define MOSS_DRIVER_DOC_PROSE_H

#include "frontend/base/vector.h"

#include <stdbool.h>

typedef enum { PROSE_PARAGRAPH, PROSE_ITEM, PROSE_EXAMPLE } ProseKind;

typedef struct {
    ProseKind kind;
    Text text; // The lines, without the marks that gave their kind.
} ProseBlock;
typedef VECTOR(ProseBlock) ProseBlockList;

ProseBlockList prose_blocks(Arena *arena, const char *comment);

// Cuts a text at its backticks. The pieces at odd positions are code.
StringList prose_pieces(Arena *arena, const char *text);

// The first sentence, on one line.
const char *prose_summary(Arena *arena, const char *comment);

const char *prose_replace(Arena *arena, const char *text, const char *old, const char *replacement);

#endif
