// What a missing `;`, `,` or `{` may really be: Python's expressions, or C's bodies without braces.
#include "frontend/parse/mistake.h"

#include <string.h>

static void check_comprehension(Parser *parser, TokenKind missing) {
    if (missing != TOKEN_COMMA || !parser_at(parser, TOKEN_FOR)) return;
    if (find_in_statement(parser->token, TOKEN_LEFT_BRACE)) return;
    Diagnostic *error = parser_fail_other_language(parser, parser_span(parser, parser->token),
                                                   "there are no list comprehensions");
    diagnostic_hint(error, "a loop gives the list of its body's values, as in `%s`",
                    parser_spell(parser, "for x .. items { x * 2 }", "for x in items { x * 2 }"));
}

static void check_trailing_condition(Parser *parser) {
    const Token *token = parser->token;
    if (token->kind != TOKEN_IF || token->starts_line) return;
    if (find_in_statement(token, TOKEN_LEFT_BRACE)) return;
    Diagnostic *error = parser_fail_other_language(parser, parser_span(parser, token),
                                                   "a condition comes before its values");
    diagnostic_hint(error, "write `if c { a } else { b }`");
}

static void check_unbraced_body(Parser *parser) {
    const Token *token = parser->token;
    const Token *end = find_in_statement(token, TOKEN_SEMICOLON);
    if (!end || find_in_statement(token, TOKEN_LEFT_BRACE)) return;
    if (!token_starts_operand(token) && token->kind != TOKEN_AMPERSAND) return;
    Span span = parser_span_between(parser, token, end);
    Diagnostic *error =
        parser_fail_other_language(parser, span, "a body needs braces, even for one statement");
    const char *braced = arena_format(parser->arena, "{ %s }", span_text(parser->scratch, span));
    diagnostic_fix(error, span, braced, "put it between `{` and `}`");
}

// `retrun 1;` and `print "a";` stop making sense after their first word, but a `;` would not help.
static void check_unknown_keyword(Parser *parser, TokenKind missing) {
    static const char *const keywords[] = {"return", "ret", "while", "match", "for", "defer"};
    const Token *word = parser->statement;
    const Token *next = word + 1;
    bool starts_value = next->kind >= TOKEN_NAME && next->kind <= TOKEN_STRING;
    if (missing != TOKEN_SEMICOLON || word->kind != TOKEN_NAME || word->word != TOKEN_END) return;
    if (!starts_value || next->starts_line || parser->token > next + 1) return;
    if (parser_names_type(parser, next) || parser->token->starts_line) return;
    Span span = parser_span(parser, word);
    Diagnostic *error = parser_fail(parser, span, "`%s` is not a keyword", word->text);
    if (!suggest_nearest(error, word->text, span, keywords, COUNT_OF(keywords))) {
        diagnostic_hint(error, "to call a function, write `%s(…)`", word->text);
    }
}

static void check_prototype(Parser *parser) {
    const Token *name = parser->statement;
    if (!parser_at(parser, TOKEN_SEMICOLON) || name[2].kind != TOKEN_FN) return;
    Diagnostic *error =
        parser_fail(parser, parser_span(parser, parser->token), "this function has no body");
    diagnostic_hint(error, "give it one in braces; declarations come in any order, so none is "
                           "needed in advance");
    diagnostic_hint(error,
                    "a C function is declared with `extern fn`, and a function's type with `%s`",
                    parser_spell(parser, "name = type fn(i64) i64;", "name :: fn(i64) i64;"));
}

// `{ name = "Oulu", people = 200 }` reads as a block, up to the end of its first field. With just
// one field, it is taken for a record only where a body cannot stand.
void check_nameless_record(Parser *parser) {
    const Token *brace = parser->statement - 1;
    if (brace->kind != TOKEN_LEFT_BRACE || brace[1].kind != TOKEN_NAME) return;
    TokenKind before = brace[-1].kind;
    bool is_operand = before == TOKEN_EQUAL || before == TOKEN_COLON_EQUAL || before == TOKEN_RET ||
                      before == TOKEN_COMMA || before == TOKEN_LEFT_PAREN ||
                      before == TOKEN_LEFT_BRACKET;
    const Token *token = parser->token;
    bool has_next_field = token->kind == TOKEN_COMMA && token[2].kind == brace[2].kind;
    bool ends_field = token->kind == TOKEN_COMMA || token->kind == TOKEN_RIGHT_BRACE ||
                      (token->kind == TOKEN_COLON && token == brace + 2);
    if (!has_next_field && !(is_operand && ends_field)) return;
    TokenKind sign = brace[2].kind;
    if (sign != TOKEN_EQUAL && sign != TOKEN_COLON && sign != TOKEN_COLON_EQUAL) return;
    if (find_in_statement(brace + 1, TOKEN_SEMICOLON)) return;
    Diagnostic *error =
        parser_fail_other_language(parser, parser_span(parser, brace),
                                   "a record literal needs the name of its type before this `{`");
    diagnostic_hint(error, "declare the type, as in `%s`, and write `point { x = 1 }`",
                    parser_spell(parser, "point = rec { x i64 };", "point :: rec { x: i64 };"));
}

void check_missing_separator(Parser *parser, TokenKind missing) {
    if (parser->failed_at) return;
    check_mistaken_shape(parser);
    check_nameless_record(parser);
    check_prefix_cast(parser);
    check_comprehension(parser, missing);
    check_trailing_condition(parser);
    check_floor_division(parser, missing);
    check_unknown_keyword(parser, missing);
    if (missing != TOKEN_LEFT_BRACE) return;
    check_unbraced_body(parser);
    check_prototype(parser);
}

void fail_statement_on_same_line(Parser *parser) {
    Span gap = span_after(parser_span(parser, parser->token - 1));
    Diagnostic *error =
        parser_fail(parser, gap, "expected `;`, since this `}` does not end its line");
    diagnostic_fix(error, gap, ";", "add `;`, or start the next statement on a new line");
}

// A `while`, or an `if` with no `else`, has no value to subtract from, to call or to index. So a
// `-`, `(` or `[` after one must have been meant to start a new statement.
void check_statement_runs_on(Parser *parser, const Node *control) {
    bool has_no_value =
        control->kind == NODE_WHILE || (control->kind == NODE_IF && !control->branch.otherwise);
    bool runs_on =
        parser_at(parser, TOKEN_MINUS) || parser_at(parser, TOKEN_LEFT_PAREN) ||
        (parser_at(parser, TOKEN_LEFT_BRACKET) && parser->token[1].kind != TOKEN_RIGHT_BRACKET);
    if (has_no_value && runs_on && parser->setting != SETTING_ARM) {
        fail_statement_on_same_line(parser);
    }
}

void fail_several_changes(Parser *parser, Span span) {
    Diagnostic *error =
        parser_fail_other_language(parser, span, "a statement changes one place at a time");
    diagnostic_hint(error, "name the new values first: `x, y = (b, a); &a = x; &b = y;`");
    diagnostic_hint(error, "`list::swap(&items, i, j)` swaps two items of a list");
}

// Rust's `vec![x; n]` reads as a subscript, in which a `;` would pass for a slip for `,`.
void check_filled_macro(Parser *parser, const Node *index) {
    if (index->apply.base->kind != NODE_UNWRAP || index->apply.arguments.count != 1) return;
    if (!parser_at(parser, TOKEN_SEMICOLON)) return;
    Diagnostic *error = parser_fail_other_language(parser, parser_span(parser, parser->token),
                                                   "there is no `vec![x; n]`");
    diagnostic_hint(error, "write `list::filled(n, x)`, with the count first");
}

// With parentheses, `a, b = b, a` would define new names, and leave the old ones as they were.
void check_bare_swap(Parser *parser, const Token *first_target) {
    const Token *sign = skip_names(first_target);
    if (!parser_at(parser, TOKEN_COMMA) || !sign || sign->kind != TOKEN_EQUAL) return;
    if (sign == first_target + 1) return;
    const Token *end = find_in_statement(parser->token, TOKEN_SEMICOLON);
    Map names = {0};
    for (const Token *token = first_target; token < (end ? end : parser->token); token++) {
        if (token->kind != TOKEN_NAME || token[-1].kind == TOKEN_DOT) continue;
        if (token < sign) {
            map_set(parser->scratch, &names, token->text, parser);
        } else if (map_get(&names, token->text)) {
            fail_several_changes(parser, parser_span_between(parser, first_target, sign - 1));
            return;
        }
    }
}
