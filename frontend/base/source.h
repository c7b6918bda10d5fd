// Source files, decoded to clean UTF-8 with LF line ends, and positions in them.
#ifndef MOSS_FRONTEND_BASE_SOURCE_H
#define MOSS_FRONTEND_BASE_SOURCE_H

#include "frontend/base/vector.h"

#include <stdbool.h>

typedef enum { SYNTAX_CURRENT, SYNTAX_CLASSIC } Syntax;

typedef enum { LINE_END_LF, LINE_END_CRLF, LINE_END_CR } LineEnd;

enum { SOURCE_CHECKPOINT_STRIDE = 64 };

typedef struct {
    const char *path;       // As diagnostics show it.
    const char *short_path; // From the folder where the module was found; built programs show this.
    const char *text;       // Ends in a NUL.
    uint32_t length;
    VECTOR(uint32_t) line_starts;
    // The number of code points before each stride of bytes, so a column on a huge line is cheap.
    VECTOR(uint32_t) checkpoints;
    LineEnd line_end; // Before decoding. It is LF only if the file had no other kind.
    bool has_encoding_error;
    bool is_library; // Of the standard library, and not the root: a panic in it blames the caller.
    Syntax syntax;   // Set by the parser. Later stages read it only to spell their messages.
} Source;

// The bytes from `start` up to `end`. A span with no source stands for no position.
typedef struct {
    const Source *source;
    uint32_t start;
    uint32_t end;
} Span;

// Both count from 1; the column counts code points.
typedef struct {
    uint32_t line;
    uint32_t column;
} Position;

typedef struct Context Context;

// Returns NULL and sets `*reason` ("no such file or directory") if the file cannot be read.
// Errors in the encoding are located errors in the context, and still give a source.
Source *source_read(Context *context, const char *path, const char **reason);
Source *source_require(Context *context, const char *path); // Reports the reason itself.
Source *source_from_bytes(Context *context, const char *path, const void *bytes, size_t size);

// Lines are indexed from 0, and a line's span leaves out its line break.
uint32_t source_line_index(const Source *source, uint32_t offset);
Span source_line(const Source *source, uint32_t index);

// Whether a byte of UTF-8 is not the first of its code point.
static inline bool byte_is_continuation(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

Position span_position(Span span);
Span span_join(Span first, Span last);
Span span_before(Span span); // The empty span at its start.
Span span_after(Span span);  // The empty span at its end.
char span_next_byte(Span span);
const char *span_text(Arena *arena, Span span);
const char *span_location(Arena *arena, Span span); // "path:line:column"; it must have a source.

#endif
