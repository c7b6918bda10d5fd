// Statements as other languages, or the other syntax, would write them.
#include "frontend/parse/mistake.h"

#include <string.h>

static Diagnostic *fail_word(Parser *parser, bool is_other_syntax, const char *instead) {
    Span span = parser_span(parser, parser->token);
    const char *word = arena_format(parser->scratch, "`%s`", parser->token->text);
    Diagnostic *error = is_other_syntax
                            ? parser_fail_other_syntax(parser, span, word)
                            : parser_fail_other_language(parser, span, "there is no %s", word);
    fix_by_writing(error, span, instead);
    return error;
}

static void fail_switch(Parser *parser) {
    Diagnostic *error = parser_fail_other_language(parser, parser_span(parser, parser->token),
                                                   "there is no `%s`", parser->token->text);
    diagnostic_hint(error,
                    "write `match`; its arms are `1 | 2 => …,` and `%s => …`, and never "
                    "fall through",
                    parser_spell(parser, "_", "nil"));
}

static void fail_loop(Parser *parser) {
    const char *forever = parser_spell(parser, "while true", "for");
    if (strcmp(parser->token->text, "loop") == 0) {
        fail_word(parser, false, forever);
        return;
    }
    Diagnostic *error = parser_fail_other_language(parser, parser_span(parser, parser->token),
                                                   "there is no `do … while`");
    diagnostic_hint(error, "write `%s { … }`, and end its body with `if not c { break; }`",
                    forever);
}

static bool at_header_and_body(const Parser *parser) {
    const Token *next = parser->token + 1;
    return token_starts_operand(next) && !next->starts_line &&
           find_in_statement(next, TOKEN_LEFT_BRACE);
}

static void check_current_eval(Parser *parser) {
    const Token *next = parser->token + 1;
    if (parser->is_classic || next->kind == TOKEN_LEFT_PAREN || next->starts_line) return;
    if (!token_starts_operand(next)) return;
    Diagnostic *error = parser_fail_other_syntax(parser, parser_span(parser, next - 1), "`eval`");
    diagnostic_hint(error, "a block's value is its last expression, written with no `;`");
}

static void check_lone_keyword(Parser *parser) {
    const Token *token = parser->token;
    Span span = parser_span(parser, token);
    switch (token->word) {
    case TOKEN_WHILE:
        if (parser->is_classic && at_header_and_body(parser)) fail_word(parser, true, "for");
        break;
    case TOKEN_SWITCH:
        if (at_header_and_body(parser)) fail_switch(parser);
        break;
    case TOKEN_LOOP:
        if (token[1].kind == TOKEN_LEFT_BRACE && !parser_names_type(parser, token)) {
            fail_loop(parser);
        }
        break;
    case TOKEN_IMPORT:
        if (token[1].kind == TOKEN_STRING || parser->block_depth == 0) fail_import(parser);
        break;
    case TOKEN_LET:
        if (token[1].kind == TOKEN_LEFT_PAREN && token[1].follows_space) fail_let(parser);
        break;
    case TOKEN_USE: check_current_use(parser); break;
    case TOKEN_EVAL: check_current_eval(parser); break;
    case TOKEN_PUB: parser_fail(parser, span, "`pub` belongs at the top level of the file"); break;
    case TOKEN_TEST:
        if (token[1].kind != TOKEN_STRING) break;
        parser_fail(parser, span, "a test belongs at the top level of the file");
        break;
    default: break;
    }
}

static void check_reserved_target(Parser *parser) {
    const Token *token = parser->token;
    const Token *sign = token + 1;
    if (token->kind == TOKEN_NAME || token->kind == TOKEN_UNDERSCORE) return;
    if (sign->kind == TOKEN_PRIMITIVE && sign[1].kind == TOKEN_EQUAL) sign++;
    if (sign->kind == TOKEN_EQUAL || sign->kind == TOKEN_COLON_EQUAL ||
        (sign->kind == TOKEN_COLON && token->kind != TOKEN_NIL) ||
        (sign->kind == TOKEN_COMMA && token->kind != TOKEN_RET)) {
        parse_name(parser, "a variable");
    }
}

void check_statement_mistakes(Parser *parser) {
    const Token *token = parser->token;
    check_type_declaration_sign(parser);
    if (token->word == TOKEN_END) return;
    check_reserved_target(parser);
    if (!parser_sees_word(parser, parser->token, token->word)) return;
    check_keyword_and_name(parser);
    if (!parser->grammar->starts_definition(token) || token[1].kind == TOKEN_LEFT_PAREN) {
        check_lone_keyword(parser);
    }
}

void check_struct_value(Parser *parser) {
    const Token *token = parser->token;
    if (!parser_sees_word(parser, token, TOKEN_STRUCT)) return;
    if (token[1].kind == TOKEN_LEFT_BRACE && !parser_names_type(parser, token)) {
        fail_word(parser, false, "rec");
    }
}

void check_continue(Parser *parser) {
    if (parser_sees_word(parser, parser->token, TOKEN_CONTINUE)) fail_word(parser, false, "next");
}

void check_case_word(Parser *parser) {
    const Token *token = parser->token;
    if (token->kind == TOKEN_ELSE) {
        Span span = parser_span(parser, token);
        fix_by_writing(parser_fail_other_language(parser, span, "`else` is not a pattern"), span,
                       parser_spell(parser, "_", "nil"));
    }
    if (token->kind != TOKEN_NAME || strcmp(token->text, "case") != 0) return;
    if (token[1].kind < TOKEN_NUMBER || token[1].kind > TOKEN_STRING) return;
    Diagnostic *error =
        parser_fail_other_language(parser, parser_span(parser, token), "there is no `case`");
    diagnostic_hint(error, "an arm is written `pattern => value`");
}

void check_else_if_spelling(Parser *parser) {
    if (parser_sees_word(parser, parser->token, TOKEN_ELIF) && at_header_and_body(parser)) {
        fail_word(parser, false, "else if");
    }
}

// `start; condition; step`, perhaps in parentheses.
static bool starts_counting_header(const Token *token) {
    if (token->kind == TOKEN_LEFT_PAREN) return find_in_statement(token + 1, TOKEN_SEMICOLON);
    const Token *semicolon = find_in_statement(token, TOKEN_SEMICOLON);
    const Token *brace = find_in_statement(token, TOKEN_LEFT_BRACE);
    if (!semicolon || brace) return false;
    const Token *sign = skip_names(semicolon + 1);
    if (!sign) return token_starts_operand(semicolon + 1) && !token_is_range(semicolon + 2);
    return sign->word != TOKEN_IN && !token_is_range(sign) && sign->kind != TOKEN_EQUAL &&
           sign->kind != TOKEN_COLON_EQUAL;
}

static void check_loop_pattern(Parser *parser) {
    const Token *opener = parser->token;
    if (!token_is_opener(opener)) return;
    const Token *after = token_after(opener);
    if (after->kind != TOKEN_DOT_DOT && after->word != TOKEN_IN) return;
    Diagnostic *error = parser_fail_other_language(
        parser, parser_span_between(parser, opener, after - 1), "a loop gives each item one name");
    const char *names = "a, b";
    if (opener->kind == TOKEN_LEFT_BRACE) names = "{ a, b }";
    if (opener->kind == TOKEN_LEFT_BRACKET) names = "[a, b]";
    diagnostic_hint(error, "take it apart in the body, with `%s %s item;`", names,
                    define_sign(parser));
}

void check_typed_loop_variable(Parser *parser, const Token *clause) {
    const Token *type = skip_names(clause);
    if (!type) return;
    const Token *name = type - 1;
    const Token *end = skip_type(type->kind == TOKEN_COLON ? type + 1 : type);
    if (!end || type->word == TOKEN_IN || type->kind == TOKEN_LEFT_PAREN ||
        type->kind == TOKEN_LEFT_BRACKET) {
        return;
    }
    bool has_source =
        end->word == TOKEN_IN || end->kind == TOKEN_EQUAL || end->kind == TOKEN_COLON_EQUAL ||
        (end->kind == TOKEN_DOT_DOT && (type->kind != TOKEN_COLON || parser->is_classic));
    if (!has_source) return;
    Diagnostic *error = parser_fail(parser, parser_span_between(parser, name + 1, end - 1),
                                    "a loop variable takes no type: it has that of the items");
    diagnostic_hint(error, "for a range, cast one of its ends, as in `%s`",
                    parser_spell(parser, "for i .. 0..<3 u32", "for i := 0..<3: u32"));
}

void check_loop_mistakes(Parser *parser) {
    check_loop_pattern(parser);
    if (!starts_counting_header(parser->token)) return;
    const Token *semicolon = find_in_statement(parser->token, TOKEN_SEMICOLON);
    if (semicolon) check_typed_loop_variable(parser, semicolon + 1);
    Diagnostic *error = parser_fail_other_language(parser, parser_span(parser, parser->token - 1),
                                                   "a `for` has no condition and no step");
    diagnostic_hint(error, "count with a range, as in `%s`, or loop with `%s condition { }`",
                    parser_spell(parser, "for i .. 0..<n { }", "for i := 0..<n { }"),
                    parser_spell(parser, "while", "for"));
}
