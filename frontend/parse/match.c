// `match`, its arms and their patterns.
#include "frontend/parse/mistake.h"

#include <string.h>

static Node *parse_pattern(Parser *parser);

static bool starts_list_type(const Token *token) {
    return token->kind == TOKEN_LEFT_BRACKET && skip_type_operand(token) != NULL;
}

// Whether a type follows the name at `token`. With no space, `f(1)` is a constant.
static bool starts_binding(const Parser *parser, const Token *token) {
    if (!token_is_name_or_skip(token)) return false;
    const Token *type = token + 1;
    if (type->kind == TOKEN_COLON) return parser->is_classic;
    if (type->kind == TOKEN_LEFT_PAREN) return type->follows_space;
    return type->kind == TOKEN_LEFT_BRACKET ? starts_list_type(type) : token_starts_type(type);
}

// name type
static Node *parse_binding(Parser *parser) {
    check_case_word(parser);
    Node *node = node_begin(parser, NODE_BINDING_PATTERN);
    parser_declare(parser, parser->token);
    node->binding.name = parse_name_or_skip(parser, "a variable");
    parser_accept(parser, TOKEN_COLON);
    node->binding.type = parse_type_operand(parser);
    return node->binding.name.name ? node_finish(parser, node) : node->binding.type;
}

// In `(1 + 2) * 3` the parentheses are part of a constant.
static bool opens_patterns(const Parser *parser, const Token *token) {
    if (token->kind != TOKEN_LEFT_PAREN) return false;
    const Token *after = token_after(token);
    bool goes_on = parser_is_operator(parser, after) || token_starts_type(after);
    return after->kind == TOKEN_PIPE || !goes_on;
}

static Node *parse_nested_patterns(Parser *parser) {
    return parse_parenthesized(parser, parse_pattern);
}

static Node *parse_one_pattern(Parser *parser) {
    const Token *token = parser->token;
    if (starts_binding(parser, token)) return parse_binding(parser);
    if (token->kind == TOKEN_UNDERSCORE) return node_of_token(parser, NODE_ANY_PATTERN);
    if (token->kind == TOKEN_NIL) return node_of_token(parser, NODE_NIL_PATTERN);
    if (token->kind == TOKEN_FN || starts_list_type(token)) return parse_type_operand(parser);
    if (opens_patterns(parser, token)) return parse_nested(parser, parse_nested_patterns);
    check_case_word(parser);
    return parse_in(parser, SETTING_PATTERN, parse_comparand);
}

// one_pattern { `|` one_pattern }
static Node *parse_pattern(Parser *parser) {
    return parse_alternatives(parser, NODE_EITHER_PATTERN, parse_one_pattern);
}

// What stands for a pattern in a match with no subject.
static Node *parse_condition(Parser *parser) {
    TokenKind next = parser->token[1].kind;
    bool is_unit = parser_at(parser, TOKEN_UNDERSCORE) || parser_at(parser, TOKEN_NIL);
    if (is_unit && (next == TOKEN_FAT_ARROW || next == TOKEN_IF)) {
        return node_of_token(parser, NODE_ANY_PATTERN);
    }
    check_case_word(parser);
    return parse_expression(parser);
}

static bool token_tests(const Parser *parser, const Token *token) {
    return (token->kind >= TOKEN_EQUAL_EQUAL && token->kind <= TOKEN_GREATER_EQUAL) ||
           token->kind == TOKEN_IS || token->kind == TOKEN_AND || token->kind == TOKEN_OR ||
           parser_sees_not(parser, token);
}

// Whether the arm that starts at `head` has an operator that no pattern can have, perhaps inside
// the parentheses that it starts with.
static bool starts_test(const Parser *parser, const Token *head) {
    for (;; head++) {
        for (const Token *token = head; token->kind != TOKEN_END; token = token_after(token)) {
            if (token->kind == TOKEN_FAT_ARROW || token_is_closer(token)) break;
            if (token->kind == TOKEN_IF && token > head) break;
            if (token_tests(parser, token)) return true;
        }
        if (head->kind != TOKEN_LEFT_PAREN) return false;
    }
}

// The arms of `match true` may be conditions. One that reads as a pattern too, such as a name, is
// left for the checker to decide.
static bool at_condition(const Parser *parser, const Node *subject) {
    if (!subject) return true;
    subject = node_ungrouped(subject);
    return subject->kind == NODE_NAME && strcmp(subject->name, "true") == 0 &&
           starts_test(parser, parser->token);
}

static void parse_arm_arrow(Parser *parser, bool is_condition) {
    TokenKind kind = parser->token->kind;
    Span span = parser_span(parser, parser->token);
    if (is_condition && kind == TOKEN_COMMA) {
        diagnostic_hint(parser_fail_other_language(parser, span, "an arm has one condition"),
                        "join several with `or`");
    } else if (is_condition && kind == TOKEN_EQUAL &&
               find_in_statement(parser->token, TOKEN_FAT_ARROW)) {
        fail_equals_in_condition(parser, parser->token);
    } else if (kind == TOKEN_THIN_ARROW || kind == TOKEN_EQUAL || kind == TOKEN_COMMA) {
        const char *message =
            kind == TOKEN_COMMA ? "patterns are joined with `|`" : "a pattern is followed by `=>`";
        fix_by_writing(parser_fail_other_language(parser, span, "%s", message), span,
                       kind == TOKEN_COMMA ? "|" : "=>");
    }
    parser_expect(parser, TOKEN_FAT_ARROW);
}

// pattern [ `if` guard ] `=>` body
static Arm parse_arm(Parser *parser, bool is_condition) {
    HiddenKeywords outer = parser->scope;
    Arm arm = {parse_in(parser, SETTING_PLAIN, is_condition ? parse_condition : parse_pattern),
               NULL, NULL};
    if (parser_accept(parser, TOKEN_IF)) {
        arm.guard = parse_in(parser, SETTING_PLAIN, parse_expression);
    }
    parse_arm_arrow(parser, is_condition);
    arm.body = parse_in(parser, SETTING_ARM, parse_body);
    parser->scope = outer;
    return arm;
}

static void parse_arm_end(Parser *parser) {
    if (parser_accept(parser, TOKEN_SEMICOLON)) return;
    if (parser->token->starts_line && !parser_at(parser, TOKEN_COMMA)) return;
    parser_end_item(parser, TOKEN_RIGHT_BRACE);
}

static bool at_subject(const Parser *parser) {
    if (!parser->is_classic) return !parser_at(parser, TOKEN_LEFT_BRACE);
    return !parser_at_bare_body(parser);
}

// `match` [ subject ] `{` { arm ( `,` | `;` | line break ) } `}`
Node *parse_match(Parser *parser) {
    Node *node = node_of_token(parser, NODE_MATCH);
    if (at_subject(parser))
        node->match.subject = parse_in(parser, SETTING_HEADER, parse_expression);
    parser_expect(parser, TOKEN_LEFT_BRACE);
    for (; parser_has_item(parser, TOKEN_RIGHT_BRACE); parse_arm_end(parser)) {
        VECTOR_PUSH(parser->arena, &node->match.arms,
                    parse_arm(parser, at_condition(parser, node->match.subject)));
    }
    return node_finish(parser, node);
}
