// Reports syntax errors, one for each statement, and finds the next statement afterwards.
#include "frontend/base/limits.h"
#include "frontend/parse/mistake.h"

enum { LONGEST_QUOTED = 40 };

// An error is not listed if the parser has already failed and not yet recovered, or if the lexer
// has reported the token.
static Diagnostic *fail(Parser *parser, const char *code, Span span, const char *message) {
    Diagnostic *error = diagnostic_new(parser->arena, SEVERITY_ERROR, code, span, message);
    if (parser->failed_at) return error;
    const Token *token = parser->token;
    bool is_told = token->kind == TOKEN_ERROR ||
                   (token[1].kind == TOKEN_ERROR && !token[1].starts_line) || !message;
    if (!is_told) diagnostics_add(&parser->context->diagnostics, error);
    parser->failed_at = token;
    parser->token = parser->tokens->end;
    return error;
}

Diagnostic *parser_fail(Parser *parser, Span span, const char *format, ...) {
    const char *message = NULL;
    FORMAT_ARGUMENTS(message, parser->arena, format);
    return fail(parser, "syntax", span, message);
}

Diagnostic *parser_fail_other_language(Parser *parser, Span span, const char *format, ...) {
    const char *message = NULL;
    FORMAT_ARGUMENTS(message, parser->arena, format);
    return fail(parser, "other-language", span, message);
}

Diagnostic *parser_fail_other_syntax(Parser *parser, Span span, const char *construct) {
    const char *message = arena_format(
        parser->arena, "%s belongs to the %s syntax, but this file is in the %s one", construct,
        parser_spell(parser, "classic", "current"), parser_spell(parser, "current", "classic"));
    Diagnostic *error = fail(parser, "other-syntax", span, message);
    const Token *first = parser->tokens->first;
    if (parser->is_classic &&
        source_line_index(span.source, span.start) > source_line_index(span.source, first->start)) {
        diagnostic_label(error, parser_span_between(parser, first, first + 1),
                         "the first declaration makes the file classic");
    }
    return error;
}

static const char *describe_token(const Parser *parser, const Token *token) {
    if (token->kind == TOKEN_END) return "the end of the file";
    if (token->kind == TOKEN_STRING) return "a string";
    if (token->end - token->start > LONGEST_QUOTED) {
        return token->kind == TOKEN_NUMBER ? "a number" : "a name";
    }
    return arena_format(parser->scratch, "`%s`", parser_text(parser, token));
}

static Diagnostic *fail_expected_at(Parser *parser, Span span, const char *wanted) {
    check_unexpected_token(parser);
    return parser_fail(parser, span, "expected %s, but found %s", wanted,
                       describe_token(parser, parser->token));
}

Diagnostic *parser_fail_expected(Parser *parser, const char *wanted) {
    const Token *token = parser->token;
    Span span = parser_at(parser, TOKEN_END) ? span_after(parser_span(parser, token - 1))
                                             : parser_span(parser, token);
    return fail_expected_at(parser, span, wanted);
}

// Whether what is missing before the cursor may be an operator just as well as a `;`.
static bool may_lack_operator(const Parser *parser) {
    const Token *token = parser->token;
    if (token->starts_line) return token->kind == TOKEN_STRING && token[-1].kind == TOKEN_STRING;
    bool is_value = (token->kind >= TOKEN_NAME && token->kind <= TOKEN_STRING) ||
                    token->kind == TOKEN_NOT || token->kind == TOKEN_TILDE;
    return is_value && !parser->grammar->starts_definition(token);
}

void parser_fail_missing(Parser *parser, TokenKind missing, const char *wanted) {
    const Token *token = parser->token;
    const char *spelling = token_spelling(missing);
    check_missing_separator(parser, missing);
    Span gap = span_after(parser_span(parser, token - 1));
    bool is_separator = missing == TOKEN_SEMICOLON || missing == TOKEN_COMMA;
    bool ends_line = token->starts_line || token->kind == TOKEN_END;
    bool starts_item = token_is_closer(token) || token->kind == TOKEN_AMPERSAND ||
                       (token_starts_operand(token) && token->kind != TOKEN_LEFT_BRACE);
    if (missing == TOKEN_SEMICOLON && may_lack_operator(parser)) {
        diagnostic_hint(fail_expected_at(parser, gap, wanted),
                        "add `;` to start a new statement, or an operator to go on with this one");
    } else if (is_separator && (ends_line || starts_item)) {
        diagnostic_fix(fail_expected_at(parser, gap, wanted), gap, spelling, "add `%s`", spelling);
    } else if (missing == TOKEN_COMMA && token->kind == TOKEN_SEMICOLON) {
        fix_by_writing(parser_fail_expected(parser, wanted), parser_span(parser, token), ",");
    } else {
        fail_expected_at(parser, ends_line ? gap : parser_span(parser, token), wanted);
    }
}

void parser_fail_too_deep(Parser *parser, Span span) {
    if (parser->failed_at) return;
    const char *message = arena_format(
        parser->arena, "this code is nested deeper than the limit of %d levels", AST_DEPTH_LIMIT);
    Diagnostic *error = fail(parser, "too-deep", span, parser->has_reported_depth ? NULL : message);
    diagnostic_hint(error, "each operator of a chain and each `else if` is a level; "
                           "give a part of it a name");
    parser->has_reported_depth = true;
}

void fix_by_writing(Diagnostic *error, Span span, const char *replacement) {
    diagnostic_fix(error, span, replacement, "write `%s`", replacement);
}

void fix_by_grouping(Diagnostic *error, Span span) {
    const char *grouped = arena_format(error->arena, "(%s)", span_text(error->arena, span));
    diagnostic_fix(error, span, grouped, "put it in parentheses");
}

// Lines that are indented further, or that cannot stand alone, go on with the broken statement.
static bool starts_next_line(const Parser *parser, const Token *token, uint32_t indent) {
    bool can_start = token_starts_operand(token) || token->kind == TOKEN_AMPERSAND ||
                     (token_is_word(token) && !parser_is_operator(parser, token));
    bool goes_on =
        token->kind == TOKEN_ELSE || token->word == TOKEN_ELIF || token->kind == TOKEN_LEFT_BRACE;
    return token->starts_line && can_start && !goes_on &&
           token_indent(parser->tokens->source, token) <= indent;
}

// The rest of the broken line is skipped too, because a `;` in it may belong to a header.
void parser_recover(Parser *parser, const Token *start) {
    uint32_t indent = token_indent(parser->tokens->source, start);
    const Token *token = start;
    while (token->kind != TOKEN_END && !token_is_closer(token)) {
        token = token_after(token);
        if (token >= parser->failed_at && starts_next_line(parser, token, indent)) break;
    }
    parser->token = token;
    parser->failed_at = NULL;
}
