// Python's `//` and `//=`, which start a comment here. Most comments after an expression are prose
// or its value, so one is taken for a divisor only if all of it reads as arithmetic on numbers and
// on names from the code nearby.
#include "frontend/parse/mistake.h"

#include <stdlib.h>
#include <string.h>

enum { NEARBY_TOKENS = 200 };

#define DIGITS "0123456789_"
#define WORD_BYTES DIGITS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

// The `//` that follows the token before the cursor on its line, or NULL.
static const char *trailing_comment(const Parser *parser) {
    const char *after = parser->tokens->source->text + parser->token[-1].end;
    after += strspn(after, " ");
    return strncmp(after, "//", 2) == 0 ? after : NULL;
}

static bool is_nearby_name(const Parser *parser, const char *word, size_t length) {
    const Token *token = parser->token - 1;
    for (; token->kind != TOKEN_END && parser->token - token < NEARBY_TOKENS; token--) {
        if (token->kind != TOKEN_NAME || token->end - token->start != length) continue;
        if (memcmp(token->text, word, length) == 0) return true;
    }
    return false;
}

// Whether the rest of the line is operands with a spaced operator between each two.
static bool is_arithmetic(const Parser *parser, const char *text) {
    for (;;) {
        text += strspn(text, "(");
        size_t length = strspn(text, WORD_BYTES);
        bool is_known = strspn(text, DIGITS) == length || strncmp(text, "len(", 4) == 0 ||
                        is_nearby_name(parser, text, length);
        if (length == 0 || !is_known) return false;
        text += length;
        text += strspn(text, ")]");
        const char *rest = text + strspn(text, ";, ");
        if (*rest == '\n' || *rest == '\0') return true;
        if (*text == '(' || *text == '[' || (*text == '.' && !strchr(DIGITS, text[1]))) {
            text++;
        } else if (text[0] == ' ' && strchr("+-*/%", text[1]) && text[2] == ' ') {
            text += 3;
        } else {
            return false;
        }
    }
}

static bool ends_group(const Token *last) {
    if (last->kind != TOKEN_RIGHT_PAREN) return false;
    const Token *before = last - last->to_opener - 1;
    return before->kind != TOKEN_NAME && !token_is_closer(before);
}

// A comment after a call or a constant most often gives its value, as in `fib(10) // 55`.
static bool ends_dividend(const Token *last) {
    if (last->kind == TOKEN_NUMBER) {
        return last[-1].kind == TOKEN_STAR && last[-2].kind != TOKEN_NUMBER;
    }
    if (last->kind == TOKEN_NAME) return last[-1].kind != TOKEN_COLON_COLON;
    if (last->kind != TOKEN_RIGHT_PAREN && last->kind != TOKEN_RIGHT_BRACKET) return false;
    const Token *before = last - last->to_opener - 1;
    if (last->kind == TOKEN_RIGHT_BRACKET) return before->kind == TOKEN_NAME;
    if (before->kind == TOKEN_NAME) return strcmp(before->text, "len") == 0;
    return ends_group(last) && !find_in_statement(before + 2, TOKEN_COMMA);
}

static bool is_division(const Parser *parser, const char *sign) {
    const Token *last = parser->token - 1;
    bool is_set_apart = sign - (parser->tokens->source->text + last->end) > 1;
    bool is_change = sign[2] == '=';
    const char *divisor = sign + 2 + is_change;
    divisor += strspn(divisor, " ");
    if (is_set_apart || !ends_dividend(last) || !is_arithmetic(parser, divisor)) return false;
    if (strchr(DIGITS, *divisor)) return strtoul(divisor, NULL, 10) > 1 || divisor[1] == '_';
    // In `total // count`, the name may as well describe the value.
    return is_change || ends_group(last) || strncmp(divisor, "len(", 4) == 0;
}

static Span span_of_sign(const Parser *parser, const char *sign) {
    const Source *source = parser->tokens->source;
    uint32_t start = (uint32_t)(sign - source->text);
    return (Span){source, start, start + 2};
}

static void hint_at_division(Diagnostic *diagnostic) {
    diagnostic_hint(diagnostic, "to divide, write `/`, which rounds integers toward zero, or "
                                "`math::floor_divide`, which rounds down");
}

void check_floor_division(Parser *parser, TokenKind missing) {
    const char *sign = trailing_comment(parser);
    if (!sign || (missing != TOKEN_SEMICOLON && missing != TOKEN_COMMA)) return;
    const char *separator = token_spelling(missing);
    bool hides_separator = sign[strcspn(sign, "\n") - 1] == separator[0];
    if (!(hides_separator && missing == TOKEN_SEMICOLON) && !is_division(parser, sign)) return;
    const char *effect = "so nothing is divided";
    if (hides_separator && missing == TOKEN_SEMICOLON)
        effect = "which hides the `;` of this statement";
    Diagnostic *error = parser_fail_other_language(parser, span_of_sign(parser, sign),
                                                   "`//` starts a comment, %s", effect);
    hint_at_division(error);
    diagnostic_hint(error, "if it is a comment, put a `%s` before it", separator);
}

void warn_of_floor_division(Parser *parser) {
    if (!parser->token->starts_line || parser->failed_at) return;
    if (parser->setting != SETTING_ARM && !parser_at(parser, TOKEN_RIGHT_BRACE)) return;
    const char *sign = trailing_comment(parser);
    if (!sign || !is_division(parser, sign)) return;
    Diagnostic *warning =
        report_warning(parser->context, "comment-division", span_of_sign(parser, sign),
                       "`//` starts a comment, so nothing is divided");
    hint_at_division(warning);
    diagnostic_hint(warning, "if it is a comment, give it a word or a line of its own");
}
