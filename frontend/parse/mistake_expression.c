// Operators and types as other languages, or the other syntax, would write them.
#include "frontend/parse/mistake.h"

#include <string.h>

// The span of a token together with the space after it.
static Span span_with_space(const Parser *parser, const Token *token) {
    Span span = parser_span(parser, token);
    if (!token[1].starts_line) span.end = token[1].start;
    return span;
}

// Offers `word` for the operator at the cursor, with the spaces that a word needs.
static void fail_operator(Parser *parser, const char *word) {
    const Token *token = parser->token;
    Span span = parser_span(parser, token);
    Diagnostic *error = parser_fail_other_language(
        parser, span, "this operator is written `%s`, not `%s`", word, token_spelling(token->kind));
    bool is_joined = !token->follows_space && !token_is_opener(token - 1);
    const char *spaced = arena_format(parser->arena, "%s%s%s", is_joined ? " " : "", word,
                                      token[1].follows_space ? "" : " ");
    diagnostic_fix(error, span, spaced, "write `%s`", word);
}

static void fail_increment(Parser *parser) {
    const Token *sign = parser->token;
    const char *op = token_spelling(sign->kind);
    const Token *name = sign[-1].kind == TOKEN_NAME ? sign - 1 : sign + 2;
    bool is_whole_place = name->kind == TOKEN_NAME && name[-1].kind != TOKEN_DOT &&
                          (name < sign || name[1].kind == TOKEN_SEMICOLON);
    Span span = parser_span_between(parser, sign, sign + 1);
    Diagnostic *error = parser_fail_other_language(parser, span, "there is no `%s%s`", op, op);
    const char *change = arena_format(parser->arena, "%s%s %s= 1", parser_spell(parser, "&", ""),
                                      is_whole_place ? name->text : "x", op);
    if (!is_whole_place) {
        diagnostic_hint(error, "write it as `%s`", change);
        return;
    }
    const Token *first = name[-1].kind == TOKEN_AMPERSAND ? name - 1 : name;
    fix_by_writing(error, span_join(span, parser_span_between(parser, first, name)), change);
}

// Spells a name and its type with the reader's own words, where each is a single one.
static const char *typed_example(const Parser *parser, const Token *name, const char *gap,
                                 const Token *type) {
    bool is_one_word = token_is_word(type) && skip_type(type) == type + 1;
    return arena_format(parser->scratch, "%s%s%s", name->kind == TOKEN_NAME ? name->text : "x", gap,
                        is_one_word ? type->text : "T");
}

static void fail_colon(Parser *parser) {
    const Token *colon = parser->token;
    Span span = parser_span(parser, colon);
    if (colon[-1].kind == TOKEN_NUMBER && colon[1].kind == TOKEN_NUMBER) {
        Diagnostic *error = parser->is_classic
                                ? parser_fail_other_syntax(parser, span, "a ratio with `:`")
                                : parser_fail(parser, span, "a ratio is written without spaces");
        span = (Span){span.source, colon[-1].end, colon[1].start};
        diagnostic_fix(error, span, parser_spell(parser, ":", "/"), "write `%s%s%s`",
                       parser_text(parser, colon - 1), parser_spell(parser, ":", "/"),
                       parser_text(parser, colon + 1));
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

void check_unexpected_token(Parser *parser) {
    const Token *token = parser->token;
    Span span = parser_span(parser, token);
    check_mistaken_shape(parser);
    if (token_starts_increment(token)) fail_increment(parser);
    if (token_is_range(token)) fail_open_range(parser);
    switch (parser->token->kind) {
    case TOKEN_AMPERSAND_AMPERSAND: fail_operator(parser, "and"); break;
    case TOKEN_PIPE_PIPE: fail_operator(parser, "or"); break;
    case TOKEN_COLON: fail_colon(parser); break;
    case TOKEN_THIN_ARROW:
        fix_by_writing(parser_fail_other_language(parser, span, "a field is reached with `.`"),
                       span, ".");
        break;
    case TOKEN_COLON_EQUAL:
        if (parser->is_classic) break;
        fix_by_writing(parser_fail_other_syntax(parser, span, "`:=`"), span, "=");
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
        fail_operator(parser, "not");
    } else if (token->kind == TOKEN_STAR && joined == TOKEN_STAR) {
        fail_after_operator(parser, "there is no `**`", "use `math::pow` or `ratio::pow`");
    } else if (token->kind == TOKEN_EQUAL &&
               (joined == TOKEN_EQUAL_EQUAL || joined == TOKEN_BANG_EQUAL)) {
        fail_after_operator(parser, "this comparison has one `=` too many", "write `==` or `!=`");
    } else if (token->kind == TOKEN_NOT) {
        diagnostic_hint(parser_fail(parser, span, "`not` binds more loosely than this operator"),
                        "put it in parentheses, as in `a == (not b)`");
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

void check_conditional_operator(Parser *parser) {
    const Token *question = parser->token;
    const Token *token = question + 1;
    if (!token_starts_operand(token) || !token->follows_space) return;
    for (; token->kind != TOKEN_COLON; token = token_after(token)) {
        if (token->kind == TOKEN_QUESTION || token->kind == TOKEN_SEMICOLON ||
            token->kind == TOKEN_COMMA || token->kind == TOKEN_FAT_ARROW ||
            token->kind == TOKEN_END || token_is_closer(token)) {
            return;
        }
    }
    // With neither space, `x? - 1:2` is a ratio or a cast.
    if (!question->follows_space && (!token->follows_space || question[1].kind == TOKEN_MINUS)) {
        return;
    }
    Diagnostic *error = parser_fail_other_language(parser, parser_span(parser, question),
                                                   "there is no `c ? a : b`");
    diagnostic_hint(error, "`if` is an expression: write `if c { a } else { b }`");
}

void check_word_operator(Parser *parser) {
    const Token *token = parser->token;
    if (token->kind != TOKEN_NAME || token[1].starts_line) return;
    if (token->word != TOKEN_AS && token->word != TOKEN_IN && token->word != TOKEN_MOD) return;
    if (!token_starts_operand(token + 1) || parser_names_type(parser, token)) return;
    Span span = parser_span(parser, token);
    Diagnostic *error =
        parser_fail_other_language(parser, span, "there is no operator `%s`", token->text);
    if (token->word == TOKEN_AS) {
        span = (Span){span.source, token[-1].end, token[1].start};
        diagnostic_fix(error, span, parser_spell(parser, " ", ": "), "a cast is written `%s`",
                       parser_spell(parser, "x T", "x: T"));
    } else if (token->word == TOKEN_MOD) {
        fix_by_writing(error, span, "%");
    } else {
        diagnostic_hint(error, "write `list::contains(items, x)`, `text::contains(s, part)`, "
                               "or `x == 1..9` for a range");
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
    fix_by_writing(parser_fail_other_syntax(parser, span, construct), span,
                   parser_spell(parser, is_type ? "unit" : "_", "nil"));
}

void check_bare_tuple(Parser *parser, const Node *first_item) {
    if (!parser_at(parser, TOKEN_COMMA)) return;
    const Token *comma = parser->token;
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

void fail_equals_in_condition(Parser *parser, const Token *equals) {
    Span span = parser_span(parser, equals);
    diagnostic_fix(parser_fail(parser, span, "`=` gives a name its value; it does not compare"),
                   span, "==", "to compare, write `==`");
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
