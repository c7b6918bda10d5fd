// Lays out one line of source for a diagnostic, counting columns as a terminal does.
#include "frontend/base/snippet.h"

#include <string.h>
#include <utf8proc.h>

enum {
    TAB_WIDTH = 4,
    LONGEST_PART = 120, // In bytes, of each of: before the span, the span, and after it.
    EXCERPT_PART = 60,
    LONGEST_MESSAGE = 1000,
    MESSAGE_PART = 200,
    ZERO_WIDTH_NON_JOINER = 0x200C,
    ZERO_WIDTH_JOINER = 0x200D,
    EMOJI_SELECTOR = 0xFE0F,
    FIRST_SKIN_TONE = 0x1F3FB,
    LAST_SKIN_TONE = 0x1F3FF,
};

typedef struct {
    Arena *arena;
    Text text;
    uint32_t column;
    int32_t previous;
    int glyph_width; // Of the last character that took any room.
} LineWriter;

static bool needs_escape(int32_t code_point) {
    if (code_point == ZERO_WIDTH_JOINER || code_point == ZERO_WIDTH_NON_JOINER) return false;
    utf8proc_category_t category = utf8proc_category(code_point);
    return category >= UTF8PROC_CATEGORY_ZL && category <= UTF8PROC_CATEGORY_CF;
}

// An emoji is two columns wide, however many code points make it up.
static int character_width(const LineWriter *writer, int32_t code_point) {
    if (code_point == EMOJI_SELECTOR) return writer->glyph_width == 1 ? 1 : 0;
    bool is_skin_tone = code_point >= FIRST_SKIN_TONE && code_point <= LAST_SKIN_TONE;
    bool is_joined = is_skin_tone || writer->previous == ZERO_WIDTH_JOINER;
    return is_joined && writer->glyph_width == 2 ? 0 : utf8proc_charwidth(code_point);
}

static void write_ascii(LineWriter *writer, const char *text) {
    text_append(writer->arena, &writer->text, text);
    writer->column += (uint32_t)strlen(text);
    writer->glyph_width = 1;
}

// Lays out the first character of `bytes`, and returns its size.
static size_t write_character(LineWriter *writer, const char *bytes, size_t size) {
    int32_t code_point = 0;
    utf8proc_ssize_t length =
        utf8proc_iterate((const uint8_t *)bytes, (utf8proc_ssize_t)size, &code_point);
    if (code_point == '\t') {
        write_ascii(writer, &"    "[writer->column % TAB_WIDTH]);
    } else if (length < 0 || (code_point < 0x80 && needs_escape(code_point))) {
        write_ascii(writer, arena_format(writer->arena, "\\x%02x", (uint8_t)bytes[0]));
    } else if (needs_escape(code_point)) {
        write_ascii(writer, arena_format(writer->arena, "\\u{%x}", (unsigned)code_point));
    } else {
        int width = character_width(writer, code_point);
        text_append_bytes(writer->arena, &writer->text, bytes, (size_t)length);
        writer->column += (uint32_t)width;
        if (width > 0) writer->glyph_width = code_point == EMOJI_SELECTOR ? 2 : width;
    }
    writer->previous = code_point;
    return length < 0 ? 1 : (size_t)length;
}

static void write_bytes(LineWriter *writer, const char *bytes, size_t size) {
    for (size_t at = 0; at < size;) at += write_character(writer, bytes + at, size - at);
}

// Shows all of a short text, and the start of a long one.
static void write_head(LineWriter *writer, const char *bytes, size_t size) {
    size_t shown = size > LONGEST_PART ? EXCERPT_PART : size;
    while (shown < size && byte_is_continuation(bytes[shown])) shown++;
    write_bytes(writer, bytes, shown);
    if (shown < size) write_ascii(writer, "...");
}

static void write_tail(LineWriter *writer, const char *bytes, size_t size) {
    size_t hidden = size > LONGEST_PART ? size - EXCERPT_PART : 0;
    while (hidden > 0 && byte_is_continuation(bytes[hidden])) hidden--;
    if (hidden > 0) write_ascii(writer, "...");
    write_bytes(writer, bytes + hidden, size - hidden);
}

static uint32_t at_most(uint32_t value, uint32_t limit) {
    return value < limit ? value : limit;
}

Snippet snippet_of(Arena *arena, Span span, const char *replacement) {
    const Source *source = span.source;
    uint32_t start = at_most(span.start, source->length);
    uint32_t end = at_most(span.end < start ? start : span.end, source->length);
    Span line = source_line(source, source_line_index(source, start));
    Span last_line = replacement ? source_line(source, source_line_index(source, end)) : line;
    end = at_most(end, last_line.end);

    LineWriter writer = {.arena = arena};
    write_tail(&writer, source->text + line.start, start - line.start);
    uint32_t mark_start = writer.column;
    const char *marked = replacement ? replacement : source->text + start;
    size_t marked_size = replacement ? strcspn(replacement, "\n") : end - start;
    write_head(&writer, marked, marked_size);
    uint32_t mark_width = writer.column > mark_start ? writer.column - mark_start : 1;
    bool goes_to_next_line = replacement && replacement[marked_size] == '\n';
    if (!goes_to_next_line) write_head(&writer, source->text + end, last_line.end - end);
    return (Snippet){text_string(&writer.text), mark_start, mark_width};
}

const char *printable_text(Arena *arena, const char *text) {
    LineWriter writer = {.arena = arena};
    write_bytes(&writer, text, strlen(text));
    return text_string(&writer.text);
}

const char *shortened_message(Arena *arena, const char *message) {
    size_t size = strlen(message);
    if (size <= LONGEST_MESSAGE) return message;
    int head = MESSAGE_PART;
    const char *tail = message + size - MESSAGE_PART;
    while (head > 0 && byte_is_continuation(message[head])) head--;
    while (byte_is_continuation(*tail)) tail++;
    return arena_format(arena, "%.*s...%s", head, message, tail);
}
