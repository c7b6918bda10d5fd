// Expressions and types as other languages, or the other syntax, would write them.
#include "frontend/parse/mistake.h"

#include <string.h>

// The span of a token together with the space after it.
static Span span_with_space(const Parser *parser, const Token *token) {
    Span span = parser_span(parser, token);
    if (!token[1].starts_line) span.end = token[1].start;
    return span;
}

// Spells a name and its type with the reader's own words, where each is a single one.
static const char *typed_example(const Parser *parser, const Token *name, const char *gap,
                                 const Token *type) {
    bool is_one_word = token_is_word(type) && skip_type(type) == type + 1;
    return arena_format(parser->scratch, "%s%s%s", name->kind == TOKEN_NAME ? name->text : "x", gap,
                        is_one_word ? type->text : "T");
}

// Python counts a negative end from the back and cuts a long one short, where a range would panic.
void fail_slice_with_colon(Parser *parser) {
    const Token *colon = parser->token;
    Span span = parser_span(parser, colon);
    Diagnostic *error = parser_fail_other_language(parser, span, "a slice is written with a range");
    bool starts_at_back = colon[-1].kind != TOKEN_LEFT_BRACKET && colon[-2].kind == TOKEN_MINUS &&
                          colon[-3].kind == TOKEN_LEFT_BRACKET;
    // The first two parts of `l[1:2:1]` have been read as a ratio.
    bool has_step = find_in_statement(colon + 1, TOKEN_COLON) ||
                    (colon[-1].kind == TOKEN_NUMBER && colon[-2].kind == TOKEN_COLON);
    if (has_step) {
        diagnostic_hint(error,
                        "a slice has no step: write `l[a..<b]`, or pick the items in a loop");
    } else if (starts_at_back || colon[1].kind == TOKEN_MINUS) {
        diagnostic_hint(error, "count from the end with `len`, as in `l[..<len(l) - 1]`");
    } else {
        diagnostic_hint(error, "write `%s` for the `:`; an end that is out of bounds panics",
                        colon[1].kind == TOKEN_RIGHT_BRACKET ? ".." : "..<");
    }
}

static void fail_colon(Parser *parser) {
    const Token *colon = parser->token;
    Span span = parser_span(parser, colon);
    if (parser->setting == SETTING_SUBSCRIPT) {
        fail_slice_with_colon(parser);
    } else if (colon[-1].kind == TOKEN_NUMBER && colon[1].kind == TOKEN_NUMBER) {
        Diagnostic *error = parser->is_classic
                                ? parser_fail_other_syntax(parser, span, "a ratio with `:`")
                                : parser_fail(parser, span, "a ratio is written without spaces");
        span = (Span){span.source, colon[-1].end, colon[1].start};
        diagnostic_fix(error, span, parser_spell(parser, ":", "/"), "write `%s%s%s`",
                       parser_text(parser, colon - 1), parser_spell(parser, ":", "/"),
                       parser_text(parser, colon + 1));
    } else if (colon[1].starts_line && colon - 1 == parser->statement) {
        diagnostic_hint(parser_fail_other_language(parser, span, "there are no labels"),
                        "use a loop, `ret`, or `defer` for clean-up");
    } else if (colon[1].starts_line) {
        Diagnostic *error = parser_fail_other_language(parser, span, "a `:` does not open a body");
        diagnostic_hint(error, "put the body between `{` and `}`");
    } else if (!parser->is_classic &&
               (token_starts_type(colon + 1) || colon[1].kind == TOKEN_AMPERSAND)) {
        Diagnostic *error = parser_fail_other_syntax(parser, span, "a `:` before a type");
        span = (Span){span.source, colon[-1].end, colon[1].start};
        diagnostic_fix(error, span, " ", "leave the `:` out, as in `%s`",
                       typed_example(parser, colon - 1, " ", colon + 1));
    }
}

void fail_type_without_colon(Parser *parser) {
    const Token *type = parser->token;
    Span span = parser_span(parser, type);
    Diagnostic *error = parser_fail_other_syntax(parser, span, "a type with no `:` before it");
    if (cast_takes_in_more(parser, type)) {
        diagnostic_hint(error,
                        "write `(%s)`; without the parentheses, a cast takes in all that is "
                        "before it",
                        typed_example(parser, type - 1, ": ", type));
        return;
    }
    span = (Span){span.source, type[-1].end, type->start};
    diagnostic_fix(error, span, ": ", "add the `:`, as in `%s`",
                   typed_example(parser, type - 1, ": ", type));
}

static bool follows_operand(const Token *token) {
    TokenKind before = token[-1].kind;
    return !token->starts_line &&
           ((before >= TOKEN_NAME && before <= TOKEN_STRING) || token_is_closer(token - 1));
}

static void check_classic_cast(Parser *parser) {
    const Token *token = parser->token;
    if (!parser->is_classic || !follows_operand(token)) return;
    check_word_operator(parser);
    bool is_list = token->kind == TOKEN_LEFT_BRACKET && token[1].kind == TOKEN_RIGHT_BRACKET;
    if (is_list || parser_names_type(parser, token)) fail_type_without_colon(parser);
}

static void fail_open_range(Parser *parser) {
    Diagnostic *error = parser_fail(parser, parser_span(parser, parser->token),
                                    "only a slice may leave out an end of its range");
    diagnostic_hint(error, "give both ends, as in `0..<n`");
}

static void fail_colon_equal(Parser *parser) {
    Span span = parser_span(parser, parser->token);
    const Token *name = parser->token - 1;
    Diagnostic *error = parser_fail_other_syntax(parser, span, "`:=`");
    error->takes_no_fix |= is_unread_shadow(parser, name);
    fix_by_writing(error, span, "=");
}

void check_unexpected_token(Parser *parser) {
    const Token *token = parser->token;
    Span span = parser_span(parser, token);
    check_mistaken_shape(parser);
    check_nameless_record(parser);
    if (token_starts_increment(token)) fail_increment(parser);
    if (token_is_range(token)) fail_open_range(parser);
    switch (parser->token->kind) {
    case TOKEN_AMPERSAND_AMPERSAND:
    case TOKEN_PIPE_PIPE: fail_logical_operator(parser); break;
    case TOKEN_COLON: fail_colon(parser); break;
    case TOKEN_THIN_ARROW:
        fix_by_writing(parser_fail_other_language(parser, span, "a field is reached with `.`"),
                       span, ".");
        break;
    case TOKEN_COLON_EQUAL:
        if (!parser->is_classic) fail_colon_equal(parser);
        break;
    default: check_classic_cast(parser);
    }
}

static void fail_declared_type(Parser *parser) {
    const Token *token = parser->token;
    Diagnostic *error = parser_fail(parser, parser_span(parser, token),
                                    "`%s` can only start the declaration of a type", token->text);
    bool is_defined = token[-1].kind == TOKEN_EQUAL || token[-1].kind == TOKEN_COLON_EQUAL;
    if (parser->is_classic && is_defined) {
        fix_by_writing(error, parser_span(parser, token - 1), "::");
    } else {
        diagnostic_hint(error, "give it a name: `name %s %s …;`", parser_spell(parser, "=", "::"),
                        token->text);
    }
}

static void fail_after_operator(Parser *parser, const char *message, const char *hint) {
    const Token *token = parser->token;
    Span span = parser_span_between(parser, token - 1, token);
    diagnostic_hint(parser_fail_other_language(parser, span, "%s", message), "%s", hint);
}

void check_operand_mistakes(Parser *parser) {
    const Token *token = parser->token;
    Span span = parser_span(parser, token);
    check_mistaken_shape(parser);
    TokenKind joined = token->follows_space ? TOKEN_END : token[-1].kind;
    if (token->kind == TOKEN_BANG) {
        fail_logical_operator(parser);
    } else if (token->kind == TOKEN_STAR && joined == TOKEN_STAR) {
        fail_after_operator(parser, "there is no `**`", "use `math::pow` or `ratio::pow`");
    } else if (token->kind == TOKEN_EQUAL &&
               (joined == TOKEN_EQUAL_EQUAL || joined == TOKEN_BANG_EQUAL)) {
        fail_after_operator(parser, "this comparison has one `=` too many", "write `==` or `!=`");
    } else if (token->kind == TOKEN_AMPERSAND) {
        Diagnostic *error = parser_fail(parser, span, "there are no references to take");
        diagnostic_hint(error, "`&` marks an argument that a function changes, as in `f(&x)`");
    } else if (token->kind == TOKEN_ELSE) {
        Diagnostic *error = parser_fail(parser, span, "this `else` follows no `if`");
        if (token[-1].kind != TOKEN_SEMICOLON || token[-2].kind != TOKEN_RIGHT_BRACE) return;
        diagnostic_fix(error, parser_span(parser, token - 1), "", "remove the `;` before it");
    } else if (token->kind == TOKEN_REC || token->kind == TOKEN_UNION) {
        fail_declared_type(parser);
    }
}

void check_unit_spelling(Parser *parser, bool is_type) {
    const Token *token = parser->token;
    bool is_mistaken = parser->is_classic ? (token->kind == TOKEN_UNDERSCORE && !is_type) ||
                                                (parser_sees_word(parser, token, TOKEN_PRIMITIVE) &&
                                                 strcmp(token->text, "unit") == 0)
                                          : parser_sees_word(parser, token, TOKEN_NIL);
    if (!is_mistaken) return;
    Span span = parser_span(parser, token);
    const char *construct = arena_format(parser->scratch, "`%s`", token->text);
    bool is_pattern = parser->setting == SETTING_PATTERN;
    Diagnostic *error = parser_fail_other_syntax(parser, span, construct);
    if (is_pattern && !parser->is_classic) {
        diagnostic_hint(error, "write `unit` for that member of a union, or `_` for any value");
    } else {
        fix_by_writing(error, span, parser_spell(parser, is_type ? "unit" : "_", "nil"));
    }
}

void check_bare_tuple(Parser *parser, const Node *first_item) {
    if (!parser_at(parser, TOKEN_COMMA)) return;
    const Token *comma = parser->token;
    check_nameless_record(parser);
    if (comma[-1].kind == TOKEN_NUMBER && comma[1].kind == TOKEN_NUMBER &&
        !comma[1].follows_space) {
        Diagnostic *error =
            parser_fail(parser, parser_span(parser, comma), "a `,` cannot be part of a number");
        diagnostic_hint(error, "group digits with `_`, as in `1_000`; a tuple needs parentheses");
    }
    if (comma[1].kind == TOKEN_NAME &&
        (comma[2].kind == TOKEN_EQUAL || comma[2].kind == TOKEN_COLON_EQUAL)) {
        Span span = parser_span(parser, comma);
        fix_by_writing(
            parser_fail_other_language(parser, span, "each definition is a statement of its own"),
            span, ";");
    }
    const Token *end = find_in_statement(parser->token, TOKEN_SEMICOLON);
    Diagnostic *error = parser_fail(parser, parser_span(parser, parser->token),
                                    "several values need parentheses, which make them a tuple");
    if (end) fix_by_grouping(error, span_join(first_item->span, parser_span(parser, end - 1)));
}

void check_mut_after_ampersand(Parser *parser) {
    const Token *token = parser->token;
    if (!parser_sees_word(parser, token, TOKEN_LET) || strcmp(token->text, "mut") != 0) return;
    if (!token_starts_type(token + 1)) return;
    Diagnostic *error =
        parser_fail_other_language(parser, parser_span(parser, token), "`&` alone allows a change");
    diagnostic_fix(error, span_with_space(parser, token), "", "leave `mut` out");
}

void check_result_arrow(Parser *parser) {
    const Token *token = parser->token;
    if (token->kind != TOKEN_THIN_ARROW && token->kind != TOKEN_COLON) return;
    const char *sign = token_spelling(token->kind);
    Diagnostic *error = parser_fail_other_language(
        parser, parser_span(parser, token), "a function's result has no `%s` before it", sign);
    diagnostic_fix(error, span_with_space(parser, token), token->follows_space ? "" : " ",
                   "leave the `%s` out", sign);
}

void fail_angle_brackets(Parser *parser) {
    check_mistaken_shape(parser);
    Diagnostic *error = parser_fail_other_language(parser, parser_span(parser, parser->token),
                                                   "generics are written with square brackets");
    diagnostic_hint(error, "write `fn[T](…)` or `pair[A, B]`; a list of `T` is `[]T`");
}

void fail_field_without_value(Parser *parser, Identifier field) {
    if (parser->setting == SETTING_PATTERN) {
        Diagnostic *error =
            parser_fail_other_language(parser, field.span, "a pattern cannot take a record apart");
        diagnostic_hint(error, "name the record, as in `%s => p.%s`",
                        parser_spell(parser, "p point", "p: point"), field.name);
        return;
    }
    fix_by_writing(parser_fail(parser, field.span, "this field needs a name and a value"),
                   field.span, arena_format(parser->arena, "%s = %s", field.name, field.name));
}
