// Splits a format into text and holes. A format with a brace hole anywhere in it has brace holes;
// any other has C's `%` holes.
#include "sema/check/expressions/format_string_syntax.h"

#include "frontend/base/limits.h"
#include "runtime/shared/shared.h"

#include <string.h>

typedef struct {
    Arena *arena;
    const char *next;
    const char *end;
} Reader;

static char peek(const Reader *reader, size_t ahead) {
    if ((size_t)(reader->end - reader->next) <= ahead) return '\0';
    return reader->next[ahead];
}

static bool is_one_of(char character, const char *set) {
    return character != '\0' && strchr(set, character) != NULL;
}

static bool take(Reader *reader, char wanted) {
    if (peek(reader, 0) != wanted) return false;
    reader->next++;
    return true;
}

// Stops growing just past the limit, so that it cannot overflow.
static int32_t take_number(Reader *reader) {
    int32_t number = 0;
    for (; is_one_of(peek(reader, 0), "0123456789"); reader->next++) {
        if (number <= FORMAT_WIDTH_LIMIT) number = (number * 10) + (*reader->next - '0');
    }
    return number;
}

static void take_sizes(Reader *reader, FormatSpec *spec) {
    spec->width = take_number(reader);
    if (take(reader, '.')) spec->precision = take_number(reader);
}

static void pad_with_zeros(FormatSpec *spec) {
    if (spec->align) return;
    spec->align = '=';
    spec->fill = '0';
}

// `%` [flags] [width] [`.` precision] verb. Anything else is plain text, and is left unread.
static bool take_percent_hole(Reader *reader, FormatSpec *spec) {
    Reader ahead = *reader;
    bool has_zeros = false;
    *spec = FORMAT_PLAIN;
    if (!take(&ahead, '%')) return false;
    for (; is_one_of(peek(&ahead, 0), "-0"); ahead.next++) {
        if (*ahead.next == '-') spec->align = '<';
        has_zeros |= *ahead.next == '0';
    }
    take_sizes(&ahead, spec);
    if (!is_one_of(peek(&ahead, 0), "dxobcsfv")) return false;
    spec->verb = *ahead.next++;
    if (has_zeros) pad_with_zeros(spec);
    if (!spec->align) spec->align = '>';
    *reader = ahead;
    return true;
}

// `{` [`:` [[fill] align] [`0`] [width] [`.` precision] [verb]] `}`
static bool take_brace_hole(Reader *reader, FormatSpec *spec) {
    Reader ahead = *reader;
    *spec = FORMAT_PLAIN;
    if (!take(&ahead, '{')) return false;
    if (take(&ahead, ':')) {
        if (peek(&ahead, 0) != '}' && is_one_of(peek(&ahead, 1), "<>^")) spec->fill = *ahead.next++;
        if (is_one_of(peek(&ahead, 0), "<>^")) spec->align = *ahead.next++;
        if (take(&ahead, '0')) {
            spec->fill = '0';
            pad_with_zeros(spec);
        }
        take_sizes(&ahead, spec);
        if (is_one_of(peek(&ahead, 0), "dxobcsf")) spec->verb = *ahead.next++;
    }
    if (!take(&ahead, '}')) return false;
    *reader = ahead;
    return true;
}

static bool has_brace_hole(Reader reader) {
    for (; reader.next < reader.end; reader.next++) {
        if (*reader.next != '{') continue;
        char after = peek(&reader, 1);
        size_t rest = (size_t)(reader.end - reader.next);
        if (after == '}' || (after == ':' && memchr(reader.next, '}', rest))) return true;
        if (after == '{') reader.next++;
    }
    return false;
}

static const char *describe_stray_brace(const Reader *reader) {
    if (*reader->next == '}') {
        return "this format has a `}` that closes no hole; write `}}` for one";
    }
    if (peek(reader, 1) != ':') {
        return "this format has a `{` that opens no hole; write `{{` for one";
    }
    const char *close = memchr(reader->next, '}', (size_t)(reader->end - reader->next));
    int length = (int)((close ? close + 1 : reader->end) - reader->next);
    return arena_format(reader->arena,
                        "`%.*s` is not a hole; `{}` prints any value, and the others "
                        "look like `{:x}`, `{:.3}` or `{:>8}`",
                        length, reader->next);
}

static const char *check_limits(Arena *arena, FormatSpec spec) {
    if (spec.width > FORMAT_WIDTH_LIMIT) {
        return arena_format(arena, "a hole's width can be at most %d", FORMAT_WIDTH_LIMIT);
    }
    if (spec.precision <= MOSS_PRECISION_LIMIT) return NULL;
    return arena_format(arena, "a hole's precision can be at most %d", MOSS_PRECISION_LIMIT);
}

const char *format_parse(Arena *arena, const char *bytes, size_t length, FormatPieceList *pieces) {
    Reader reader = {arena, bytes, bytes + length};
    bool uses_braces = has_brace_hole(reader);
    const char *doubled = uses_braces ? "{}" : "%";
    Text text = {0};
    while (reader.next < reader.end) {
        FormatSpec spec;
        char first = *reader.next;
        if (is_one_of(first, doubled) && peek(&reader, 1) == first) {
            text_append_bytes(arena, &text, reader.next, 1);
            reader.next += 2;
        } else if (uses_braces ? take_brace_hole(&reader, &spec)
                               : take_percent_hole(&reader, &spec)) {
            const char *problem = check_limits(arena, spec);
            if (problem) return problem;
            VECTOR_PUSH(arena, pieces, (FormatPiece){.text = text, .spec = spec});
            text = (Text){0};
        } else if (uses_braces && is_one_of(first, doubled)) {
            return describe_stray_brace(&reader);
        } else {
            text_append_bytes(arena, &text, reader.next++, 1);
        }
    }
    VECTOR_PUSH(arena, pieces, (FormatPiece){.text = text});
    return NULL;
}
