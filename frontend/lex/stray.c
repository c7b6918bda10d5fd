// Text that is no token. Most of it comes from a word processor or from another language, so each
// error names the cause and what was probably meant.
#include "frontend/lex/lexer_internal.h"

#include <string.h>
#include <utf8proc.h>

enum { NO_BREAK_SPACE = 0xA0, NARROW_NO_BREAK_SPACE = 0x202F, FULL_WIDTH_OFFSET = 0xFEE0 };

static const struct {
    int32_t code_point;
    const char *meant;
} lookalikes[] = {
    {0x00D7, "*"},  {0x00F7, "/"},  {0x037E, ";"},  {0x2010, "-"},   {0x2011, "-"},
    {0x2013, "-"},  {0x2014, "-"},  {0x2212, "-"},  {0x2026, "..."}, {0x2032, "'"},
    {0x21D2, "=>"}, {0x2260, "!="}, {0x2264, "<="}, {0x2265, ">="},
};

static const struct {
    const char *opening;
    const char *message;
    const char *hints[2]; // For the current syntax, and for the classic one.
} hash_lines[] = {
    {"#include",
     "there is no `#include`",
     {"import a module with `use io;`", "import a module with `io := use lime.io;`"}},
    {"#define",
     "there is no `#define`",
     {"a global is a constant: write `limit i64 = 10;`",
      "a global is a constant: write `limit := 10;`"}},
    {"#[",
     "there are no attributes",
     {"leave it out: values are compared and printed with nothing to derive",
      "leave it out: values are compared and printed with nothing to derive"}},
};

static bool is_invisible(int32_t code_point) {
    utf8proc_category_t category = utf8proc_category(code_point);
    return code_point >= 0x80 &&
           (category == UTF8PROC_CATEGORY_CF ||
            (category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_ZP));
}

static const char *invisible_name(int32_t code_point) {
    if (code_point == NO_BREAK_SPACE || code_point == NARROW_NO_BREAK_SPACE) {
        return "a no-break space";
    }
    bool is_format = utf8proc_category(code_point) == UTF8PROC_CATEGORY_CF;
    return is_format ? "an invisible character" : "a special space";
}

bool lexer_skip_odd_space(Lexer *lexer) {
    const char *start = lexer->at;
    const char *next = start;
    int32_t first = lex_code_point(&next);
    if (!is_invisible(first)) return false;
    bool has_width = false;
    for (int32_t c = first; is_invisible(c) || c == ' '; c = lex_code_point(&next)) {
        if (c == ' ') continue;
        has_width |= utf8proc_category(c) != UTF8PROC_CATEGORY_CF;
        lexer->at = next;
    }

    Span span = lexer_span(lexer, start);
    Diagnostic *error =
        report_error(lexer->context, "stray-character", span, "%s (U+%04X) cannot be used in code",
                     invisible_name(first), (unsigned)first);
    if (has_width || memchr(start, ' ', span.end - span.start)) {
        diagnostic_fix(error, span, " ", "use a plain space");
    } else {
        diagnostic_fix(error, span, "", "remove it");
    }
    return true;
}

void lexer_reject_hash_line(Lexer *lexer, const char *start) {
    bool is_classic = lexer->source->syntax == SYNTAX_CLASSIC;
    Span span = lexer_span(lexer, start);
    for (size_t i = 0; i < COUNT_OF(hash_lines); i++) {
        const char *opening = hash_lines[i].opening;
        if (strncmp(start, opening, strlen(opening)) != 0) continue;
        Diagnostic *error =
            report_error(lexer->context, "other-language", span, "%s", hash_lines[i].message);
        diagnostic_hint(error, "%s", hash_lines[i].hints[is_classic]);
        return;
    }
    span.end = span.start + 1;
    const char *opener = is_classic ? "##" : "//";
    Diagnostic *error =
        report_error(lexer->context, "other-language", span, "one `#` does not start a comment");
    // `#ifdef` is no comment, and to make it one would change what is compiled.
    if (is_ascii_letter(start[1])) {
        diagnostic_hint(error, "a comment starts with `%s`, and there is no preprocessor", opener);
    } else {
        diagnostic_fix(error, span, opener, "write `%s`", opener);
    }
}

// The straight quote that a curly one stands for, or NUL.
static char straight_quote(int32_t code_point) {
    if (code_point >= 0x2018 && code_point <= 0x201B) return '\'';
    return code_point >= 0x201C && code_point <= 0x201F ? '"' : '\0';
}

// Takes in the whole quotation, so that its words are not read as code.
static void reject_curly_quotes(Lexer *lexer, const char *start, char quote) {
    const char *inside = lexer->at;
    const char *inside_end = inside;
    bool is_closed = false;
    while (!is_closed && *lexer->at != '\0' && *lexer->at != '\n') {
        inside_end = lexer->at;
        int32_t code_point = lex_code_point(&lexer->at);
        is_closed = code_point == quote || straight_quote(code_point) == quote;
    }
    Span span = lexer_span(lexer, start);
    Diagnostic *error = report_error(lexer->context, "stray-character", span,
                                     "curly quotes cannot be used in code");
    if (!is_closed) error->span.end = span.start + (uint32_t)(inside - start);
    const char *mended = is_closed ? arena_format(error->arena, "%c%.*s%c", quote,
                                                  (int)(inside_end - inside), inside, quote)
                                   : arena_copy(error->arena, &quote, 1);
    diagnostic_fix(error, error->span, mended, "use the straight `%c`", quote);
}

static const char *lookalike_of(Arena *arena, int32_t code_point) {
    if (code_point >= '!' + FULL_WIDTH_OFFSET && code_point <= '~' + FULL_WIDTH_OFFSET) {
        return arena_format(arena, "%c", code_point - FULL_WIDTH_OFFSET);
    }
    for (size_t i = 0; i < COUNT_OF(lookalikes); i++) {
        if (lookalikes[i].code_point == code_point) return lookalikes[i].meant;
    }
    return NULL;
}

static void reject_backticks(Lexer *lexer, const char *start) {
    lexer->at += strcspn(lexer->at, "`\n");
    if (*lexer->at == '`') lexer->at++;
    Span span = lexer_span(lexer, start);
    Diagnostic *error = report_error(lexer->context, "stray-character", span,
                                     "a string is written in double quotes, not backticks");
    int length = (int)strcspn(start + 1, "`\"\\$\n");
    if (start[length + 1] != '`') return;
    diagnostic_fix(error, span, arena_format(error->arena, "\"%.*s\"", length, start + 1),
                   "use double quotes");
}

// A lost quote turns the strings of its line inside out, so the rest of the line is skipped.
static void reject_backslash(Lexer *lexer, const char *start) {
    Diagnostic *error = report_error(lexer->context, "stray-character", lexer_span(lexer, start),
                                     "a `\\` can only be used between quotes");
    diagnostic_hint(error, "a quote may be missing before it; long lines need no `\\` to go on");
    lexer->at += strcspn(lexer->at, "\n");
}

static void reject_character(Lexer *lexer, const char *start, int32_t code_point) {
    const char *character = span_text(lexer->scratch, lexer_span(lexer, start));
    while (strncmp(lexer->at, character, strlen(character)) == 0) lexer->at += strlen(character);
    Span span = lexer_span(lexer, start);
    Diagnostic *error = report_error(lexer->context, "stray-character", span,
                                     "the character `%s` (U+%04X) cannot be used in code",
                                     character, (unsigned)code_point);
    const char *meant = lookalike_of(error->arena, code_point);
    Text mended = {0};
    for (const char *at = start; meant && at < lexer->at; at += strlen(character)) {
        text_append(error->arena, &mended, meant);
    }
    if (meant)
        diagnostic_fix(error, span, text_string(&mended), "write `%s`", text_string(&mended));
    if (code_point == '@') diagnostic_hint(error, "there are no decorators or annotations");
}

void lex_stray(Lexer *lexer, Token *token) {
    const char *start = lexer->at;
    int32_t code_point = lex_code_point(&lexer->at);
    token->kind = TOKEN_ERROR;
    if (straight_quote(code_point)) {
        reject_curly_quotes(lexer, start, straight_quote(code_point));
    } else if (code_point == '\\') {
        reject_backslash(lexer, start);
    } else if (code_point == '`') {
        reject_backticks(lexer, start);
    } else {
        reject_character(lexer, start, code_point);
    }
}
