// Decodes source files to clean UTF-8, whatever editor or system wrote them.
#include "frontend/base/context.h"
#include "frontend/base/limits.h"

#include <string.h>
#include <utf8proc.h>

enum { REPLACEMENT_CHARACTER = 0xFFFD };

typedef struct {
    Context *context;
    Source *source;
    Text text;
} Decoder;

static void decoder_put(Decoder *decoder, int32_t code_point) {
    uint8_t bytes[4];
    size_t size = (size_t)utf8proc_encode_char(code_point == '\r' ? '\n' : code_point, bytes);
    text_append_bytes(&decoder->context->arena, &decoder->text, bytes, size);
}

// Stands in for what cannot be decoded. A wrong encoding spoils a whole file, so it is reported
// once.
static void decoder_reject(Decoder *decoder, const char *message) {
    Span span = {decoder->source, decoder->text.count, 0};
    decoder_put(decoder, REPLACEMENT_CHARACTER);
    span.end = decoder->text.count;
    if (decoder->source->has_encoding_error) return;
    decoder->source->has_encoding_error = true;
    diagnostic_hint(report_error(decoder->context, "encoding", span, "%s", message),
                    "save the file as UTF-8 text");
}

static void decoder_put_checked(Decoder *decoder, int32_t code_point) {
    if (code_point == 0) {
        decoder_reject(decoder, "this file holds a NUL byte, so it is binary data or UTF-16 "
                                "without a byte-order mark");
    } else {
        decoder_put(decoder, code_point);
    }
}

static const char *utf8_error(const uint8_t *bytes, size_t size) {
    uint8_t first = bytes[0];
    uint8_t second = size > 1 ? bytes[1] : 0;
    bool continues = byte_is_continuation((char)second);
    if (!continues && size > 1) return "looks like Latin-1, Windows-1252 or another code page";
    if (first < 0xC0 || first > 0xF4) return "cannot start a character";
    if (first < 0xC2 || (continues && first == 0xE0 && second < 0xA0) ||
        (continues && first == 0xF0 && second < 0x90)) {
        return "starts an overlong encoding";
    }
    if (first == 0xED && second >= 0xA0) return "starts a UTF-16 surrogate";
    if (first == 0xF4 && second >= 0x90) return "starts a character past U+10FFFF";
    return "starts a character that is cut short";
}

static void decoder_reject_utf8(Decoder *decoder, const uint8_t *bytes, size_t size) {
    const char *message = NULL;
    if (!decoder->source->has_encoding_error) {
        message = arena_format(&decoder->context->arena, "invalid UTF-8: the byte 0x%02X %s",
                               bytes[0], utf8_error(bytes, size));
    }
    decoder_reject(decoder, message);
}

// Notes the kind of line end that a CR starts, and returns whether `next` is part of it.
static bool decoder_ends_line(Decoder *decoder, int32_t next) {
    if (decoder->source->line_end != LINE_END_CRLF) {
        decoder->source->line_end = next == '\n' ? LINE_END_CRLF : LINE_END_CR;
    }
    return next == '\n';
}

// Counts the leading bytes that need no decoding.
static size_t clean_prefix(const uint8_t *bytes, size_t size) {
    size_t at = 0;
    while (at < size && bytes[at] != 0 && bytes[at] != '\r') {
        int32_t code_point = 0;
        utf8proc_ssize_t width = 1;
        if (bytes[at] >= 0x80) {
            width = utf8proc_iterate(bytes + at, (utf8proc_ssize_t)(size - at), &code_point);
        }
        if (width < 0) break;
        at += (size_t)width;
    }
    return at;
}

static void decode_utf8(Decoder *decoder, const uint8_t *bytes, size_t size) {
    for (size_t at = 0; at < size; at++) {
        size_t clean = clean_prefix(bytes + at, size - at);
        text_append_bytes(&decoder->context->arena, &decoder->text, bytes + at, clean);
        at += clean;
        if (at == size) break;
        if (bytes[at] >= 0x80) {
            decoder_reject_utf8(decoder, bytes + at, size - at);
            continue;
        }
        decoder_put_checked(decoder, bytes[at]);
        if (bytes[at] == '\r' && decoder_ends_line(decoder, at + 1 < size ? bytes[at + 1] : 0))
            at++;
    }
}

static int32_t utf16_unit(const uint8_t *bytes, bool is_big_endian) {
    return is_big_endian ? bytes[0] << 8 | bytes[1] : bytes[1] << 8 | bytes[0];
}

static void decode_utf16(Decoder *decoder, const uint8_t *bytes, size_t size, bool is_big_endian) {
    for (size_t at = 0; at + 2 <= size; at += 2) {
        int32_t unit = utf16_unit(bytes + at, is_big_endian);
        int32_t next = at + 4 <= size ? utf16_unit(bytes + at + 2, is_big_endian) : 0;
        if ((unit & 0xFC00) == 0xD800 && (next & 0xFC00) == 0xDC00) {
            decoder_put(decoder, 0x10000 + ((unit & 0x3FF) << 10) + (next & 0x3FF));
            at += 2;
        } else if ((unit & 0xF800) == 0xD800) {
            decoder_reject(decoder, "invalid UTF-16: half of a surrogate pair is missing");
        } else {
            decoder_put_checked(decoder, unit);
            if (unit == '\r' && decoder_ends_line(decoder, next)) at += 2;
        }
    }
    if (size % 2 != 0) decoder_reject(decoder, "invalid UTF-16: the last character is cut short");
}

static bool starts_with(const uint8_t *bytes, size_t size, const char *mark) {
    return size >= strlen(mark) && memcmp(bytes, mark, strlen(mark)) == 0;
}

static bool is_utf32(const uint8_t *bytes, size_t size) {
    return size >= 4 &&
           (memcmp(bytes, "\xFF\xFE\0\0", 4) == 0 || memcmp(bytes, "\0\0\xFE\xFF", 4) == 0);
}

static void decode(Decoder *decoder, const uint8_t *bytes, size_t size) {
    if (size > SOURCE_SIZE_LIMIT) {
        decoder->source->has_encoding_error = true;
        report_error(decoder->context, "file-too-large", (Span){decoder->source, 0, 0},
                     "this file is larger than the limit of %d MiB", SOURCE_SIZE_LIMIT >> 20);
    } else if (is_utf32(bytes, size)) {
        decoder_reject(decoder, "this file is in UTF-32, which cannot be read");
    } else if (starts_with(bytes, size, "\xFF\xFE") || starts_with(bytes, size, "\xFE\xFF")) {
        decode_utf16(decoder, bytes + 2, size - 2, bytes[0] == 0xFE);
    } else if (starts_with(bytes, size, "\xEF\xBB\xBF")) {
        decode_utf8(decoder, bytes + 3, size - 3);
    } else {
        decode_utf8(decoder, bytes, size);
    }
}

static void source_index(Arena *arena, Source *source) {
    VECTOR_PUSH(arena, &source->line_starts, 0);
    uint32_t characters = 0;
    for (uint32_t at = 0; at <= source->length; at++) {
        if (at % SOURCE_CHECKPOINT_STRIDE == 0) {
            VECTOR_PUSH(arena, &source->checkpoints, characters);
        }
        characters += !byte_is_continuation(source->text[at]);
        if (source->text[at] == '\n') VECTOR_PUSH(arena, &source->line_starts, at + 1);
    }
}

Source *source_from_bytes(Context *context, const char *path, const void *bytes, size_t size) {
    Source *source = ARENA_NEW(&context->arena, Source);
    source->path = source->short_path = arena_copy(&context->arena, path, strlen(path));
    Decoder decoder = {.context = context, .source = source};
    decode(&decoder, bytes, size);
    source->text = text_string(&decoder.text);
    source->length = decoder.text.count;
    source_index(&context->arena, source);
    VECTOR_PUSH(&context->arena, &context->sources, source);
    return source;
}
