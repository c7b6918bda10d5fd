// Counts UTF-16 units in UTF-8 text.
#include "driver/lsp/position.h"

#include "driver/system/unicode.h"

#include <string.h>

// The units of the code point that a byte starts. Four bytes need a surrogate pair.
static uint32_t units_of(char byte) {
    if (byte_is_continuation(byte)) return 0;
    return (unsigned char)byte >= 0xF0 ? 2 : 1;
}

static bool is_count(const json_t *number) {
    return json_is_integer(number) && json_integer_value(number) >= 0;
}

bool position_is_valid(const json_t *position) {
    return is_count(json_object_get(position, "line")) &&
           is_count(json_object_get(position, "character"));
}

bool range_is_valid(const json_t *range) {
    return position_is_valid(json_object_get(range, "start")) &&
           position_is_valid(json_object_get(range, "end"));
}

uint32_t position_offset(const char *text, uint32_t size, const json_t *position) {
    json_int_t lines = json_integer_value(json_object_get(position, "line"));
    json_int_t units = json_integer_value(json_object_get(position, "character"));
    uint32_t at = 0;
    for (; at < size && lines > 0; at++) {
        if (text[at] == '\n' || (text[at] == '\r' && text[at + 1] != '\n')) lines--;
    }
    for (; at < size && text[at] != '\n' && text[at] != '\r'; at++) {
        units -= units_of(text[at]);
        if (units < 0) break;
    }
    return at;
}

static json_t *position_at(const Source *source, uint32_t offset) {
    uint32_t line = source_line_index(source, offset);
    uint32_t start = source->line_starts.items[line];
    json_int_t units = span_position((Span){source, offset, offset}).column - 1;
    // A line that is ASCII so far, however long, needs no second look.
    if (units != offset - start) {
        units = 0;
        for (uint32_t at = start; at < offset && at < source->length; at++) {
            units += units_of(source->text[at]);
        }
    }
    return json_pack("{s:I, s:I}", "line", (json_int_t)line, "character", units);
}

json_t *range_of_span(Span span) {
    return json_pack("{s:o, s:o}", "start", position_at(span.source, span.start), "end",
                     position_at(span.source, span.end));
}

const char *position_spell_line_ends(Arena *arena, const Source *source, const char *text) {
    static const char *const spellings[] = {
        [LINE_END_LF] = "\n", [LINE_END_CRLF] = "\r\n", [LINE_END_CR] = "\r"};
    Text spelled = {0};
    while (*text) {
        size_t length = strcspn(text, "\n");
        text_append_bytes(arena, &spelled, text, length);
        text += length;
        if (!*text) break;
        text_append(arena, &spelled, spellings[source->line_end]);
        text++;
    }
    return text_string(&spelled);
}

json_t *edit_of_span(Span span, const char *replacement) {
    Arena scratch = {0};
    json_t *text = unicode_json(position_spell_line_ends(&scratch, span.source, replacement));
    arena_free(&scratch);
    return json_pack("{s:o, s:o}", "range", range_of_span(span), "newText", text);
}
