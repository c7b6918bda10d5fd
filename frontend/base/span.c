// Spans of source text, and the lines and columns where they lie.
#include "frontend/base/source.h"

uint32_t source_line_index(const Source *source, uint32_t offset) {
    uint32_t low = 0;
    uint32_t high = source->line_starts.count;
    while (high - low > 1) {
        uint32_t middle = low + (high - low) / 2;
        if (source->line_starts.items[middle] <= offset) {
            low = middle;
        } else {
            high = middle;
        }
    }
    return low;
}

Span source_line(const Source *source, uint32_t index) {
    bool is_last = index + 1 == source->line_starts.count;
    uint32_t end = is_last ? source->length : source->line_starts.items[index + 1] - 1;
    return (Span){source, source->line_starts.items[index], end};
}

// Counts the code points before `offset`, starting from the nearest checkpoint.
static uint32_t characters_before(const Source *source, uint32_t offset) {
    uint32_t checkpoint = offset / SOURCE_CHECKPOINT_STRIDE;
    uint32_t count = source->checkpoints.items[checkpoint];
    for (uint32_t i = checkpoint * SOURCE_CHECKPOINT_STRIDE; i < offset; i++) {
        count += !byte_is_continuation(source->text[i]);
    }
    return count;
}

Position span_position(Span span) {
    const Source *source = span.source;
    if (!source) return (Position){0, 0};
    uint32_t offset = span.start < source->length ? span.start : source->length;
    uint32_t line = source_line_index(source, offset);
    uint32_t line_start = characters_before(source, source->line_starts.items[line]);
    return (Position){line + 1, characters_before(source, offset) - line_start + 1};
}

Span span_join(Span first, Span last) {
    if (!first.source) return last;
    if (first.source != last.source) return first;
    return (Span){first.source, first.start < last.start ? first.start : last.start,
                  first.end > last.end ? first.end : last.end};
}

Span span_before(Span span) {
    return (Span){span.source, span.start, span.start};
}

Span span_after(Span span) {
    return (Span){span.source, span.end, span.end};
}

char span_next_byte(Span span) {
    return span.source ? span.source->text[span.end] : (char)0;
}

const char *span_text(Arena *arena, Span span) {
    if (!span.source) return "";
    return arena_copy(arena, span.source->text + span.start, span.end - span.start);
}

const char *span_location(Arena *arena, Span span) {
    Position position = span_position(span);
    return arena_format(arena, "%s:%u:%u", span.source->path, position.line, position.column);
}
