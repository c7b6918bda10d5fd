// String and character literals, and their escapes.
#include "frontend/lex/lexer_internal.h"

#include <string.h>
#include <utf8proc.h>

// Each letter that may follow a backslash, and the byte that it stands for.
static const char escape_letters[] = "tbarn\\'\"";
static const char escape_bytes[] = "\t\b\a\r\n\\'\"";

enum { LAST_CODE_POINT = 0x10FFFF };

// Reads at most `limit` hexadecimal digits, and returns how many there were.
static int read_hexadecimal(Lexer *lexer, int limit, uint32_t *value) {
    int count = 0;
    for (; count < limit && digit_value(*lexer->at) < 16; count++) {
        *value = *value * 16 + digit_value(*lexer->at++);
    }
    return count;
}

// The two escape readers write at `*out` and step past it. They return what is wrong, or NULL.
static const char *read_byte_escape(Lexer *lexer, char **out) {
    uint32_t value = 0;
    if (read_hexadecimal(lexer, 2, &value) < 2) {
        return "`\\x` needs two hexadecimal digits, as in `\\x1b`";
    }
    *(*out)++ = (char)value;
    return NULL;
}

static const char *read_unicode_escape(Lexer *lexer, char **out) {
    const char *malformed = "`\\u` needs hexadecimal digits in braces, as in `\\u{e9}`";
    if (*lexer->at != '{') return malformed;
    lexer->at++;
    uint32_t value = 0;
    if (read_hexadecimal(lexer, 8, &value) == 0 || *lexer->at != '}') return malformed;
    lexer->at++;
    if (value > LAST_CODE_POINT || !utf8proc_codepoint_valid((int32_t)value)) {
        return arena_format(lexer->scratch, "U+%04X is not a Unicode character", value);
    }
    *out += utf8proc_encode_char((int32_t)value, (uint8_t *)*out);
    return NULL;
}

static void reject_escape(Lexer *lexer, Span span) {
    bool is_classic = lexer->source->syntax == SYNTAX_CLASSIC;
    const char *escape = span_text(lexer->scratch, span);
    const char *problem = strchr("0xu", escape[1])
                              ? "belongs to the current syntax, but this file is in the classic one"
                              : "is unknown";
    Diagnostic *error =
        report_error(lexer->context, "bad-escape", span, "the escape `%s` %s", escape, problem);
    diagnostic_hint(error, "the escapes are `\\t \\b \\a \\r \\n \\\\ \\' \\\"%s`",
                    is_classic ? "" : " \\0 \\xNN \\u{N}");
    diagnostic_hint(error, "for a backslash, write `\\\\`");
}

static void read_escape(Lexer *lexer, char **out) {
    const char *start = lexer->at++;
    char letter = *lexer->at;
    lex_code_point(&lexer->at);
    const char *known = strchr(escape_letters, letter);
    const char *problem = NULL;
    if (known) {
        *(*out)++ = escape_bytes[known - escape_letters];
    } else if (lexer->source->syntax == SYNTAX_CLASSIC || !strchr("0xu", letter)) {
        reject_escape(lexer, lexer_span(lexer, start));
    } else if (letter == '0') {
        *(*out)++ = '\0';
    } else {
        problem = letter == 'x' ? read_byte_escape(lexer, out) : read_unicode_escape(lexer, out);
    }
    if (problem)
        report_error(lexer->context, "bad-escape", lexer_span(lexer, start), "%s", problem);
}

static bool is_octal_digit(char c) {
    return digit_value(c) < 8;
}

// C reads `\033` as one byte. In a literal that has a `\x` or a lone `\0` too, such as text in
// UTF-16, a single digit after `\0` is taken to be meant as it stands.
static void warn_of_octal_escape(Lexer *lexer, const char *opener, const char *closer) {
    const char *suspect = NULL;
    bool is_binary = false;
    for (const char *at = opener + 1; at < closer; at++) {
        if (*at != '\\') continue;
        at++;
        bool is_octal = at[0] == '0' && is_octal_digit(at[1]);
        is_binary |= at[0] == 'x' || (at[0] == '0' && !is_octal);
        if (is_octal && (!suspect || (!is_octal_digit(suspect[3]) && is_octal_digit(at[2])))) {
            suspect = at - 1;
        }
    }
    if (!suspect || (is_binary && !is_octal_digit(suspect[3]))) return;
    int digits = is_octal_digit(suspect[3]) ? 2 : 1;
    uint32_t value = digit_value(suspect[2]);
    if (digits == 2) value = value * 8 + digit_value(suspect[3]);
    Span span = lexer_span(lexer, suspect);
    span.end = span.start + 2 + (uint32_t)digits;
    Diagnostic *warning = report_warning(
        lexer->context, "octal-escape", span,
        "there are no octal escapes, so this is a zero byte and then `%.*s`", digits, suspect + 2);
    diagnostic_hint(warning, "for the one byte, write `\\x%02x`", value);
    diagnostic_hint(warning, "if the zero byte is meant, write it as `\\x00`");
}

// Returns the closing quote, or the end of the line if there is none.
static const char *find_closing_quote(const char *opener) {
    const char *at = opener + 1;
    for (; *at != *opener && *at != '\n' && *at != '\0'; at++) {
        if (at[0] == '\\' && at[1] != '\n' && at[1] != '\0') at++;
    }
    return at;
}

// After one error in its quotes, the rest of a line is read inside out.
static bool follows_error(const Token *token) {
    while (!token->starts_line) {
        if ((--token)->kind == TOKEN_ERROR) return true;
    }
    return false;
}

static bool reject_label(Lexer *lexer, const char *start) {
    const char *end = start + 1;
    while (is_ascii_letter(*end)) end++;
    if (*start != '\'' || end - start < 3 || *end != ':') return false;
    Span span = lexer_span(lexer, start);
    span.end = span.start + (uint32_t)(end - start);
    diagnostic_hint(report_error(lexer->context, "other-language", span, "a loop has no label"),
                    "to leave several loops at once, put them in a function and use `ret`");
    return true;
}

static void reject_unclosed(Lexer *lexer, const char *start) {
    const char *earlier = lexer->broken_string_end;
    lexer->broken_string_end = lexer->at;
    // A string that runs over two lines seems to open again at its closing quote.
    if (earlier && !memchr(earlier + 1, '\n', (size_t)(start - earlier - 1))) return;

    Diagnostic *error =
        report_error(lexer->context, "unclosed-string", lexer_span(lexer, start),
                     "this %s is never closed", *start == '"' ? "string" : "character");
    diagnostic_hint(error, "end it with `%c` on the same line; a line break is written `\\n`",
                    *start);
}

static const char *double_quoted(Arena *arena, const char *start, const char *end) {
    Text text = {0};
    text_append(arena, &text, "\"");
    for (const char *at = start + 1; at < end - 1; at++) {
        if (*at == '"') text_append(arena, &text, "\\");
        if (*at == '\\') text_append_bytes(arena, &text, at++, 1);
        text_append_bytes(arena, &text, at, 1);
    }
    text_append(arena, &text, "\"");
    return text_string(&text);
}

static void reject_character(Lexer *lexer, const char *start, uint32_t length) {
    Span span = lexer_span(lexer, start);
    Diagnostic *error =
        report_error(lexer->context, "bad-character", span,
                     "single quotes hold exactly one byte, but these hold %u", length);
    const char *second = start + 1;
    lex_code_point(&second);
    if (second == lexer->at - 1 && length > 1) {
        diagnostic_withhold_fix(error, "a character beyond ASCII is a `u32` code or a string");
    }
    diagnostic_fix(error, span, double_quoted(&lexer->context->arena, start, lexer->at),
                   "for a string, use double quotes");
}

void lex_quoted(Lexer *lexer, Token *token) {
    const char *start = lexer->at;
    const char *closer = find_closing_quote(start);
    token->kind = TOKEN_ERROR;
    if (*closer != *start) {
        lexer->at = closer;
        if (!follows_error(token) && !reject_label(lexer, start)) reject_unclosed(lexer, start);
        return;
    }

    // No escape is shorter than what it stands for.
    char *bytes = arena_allocate(&lexer->context->arena, (size_t)(closer - start));
    char *out = bytes;
    uint32_t errors_before = lexer->context->diagnostics.error_count;
    for (lexer->at++; lexer->at < closer;) {
        if (*lexer->at == '\\') {
            read_escape(lexer, &out);
        } else {
            *out++ = *lexer->at++;
        }
    }
    lexer->at++;
    if (lexer->source->syntax != SYNTAX_CLASSIC) warn_of_octal_escape(lexer, start, closer);
    token->text = bytes;
    token->length = (uint32_t)(out - bytes);
    if (*start == '"') {
        token->kind = TOKEN_STRING;
    } else if (token->length == 1) {
        token->kind = TOKEN_CHARACTER;
    } else if (lexer->context->diagnostics.error_count == errors_before) {
        reject_character(lexer, start, token->length);
    }
}
