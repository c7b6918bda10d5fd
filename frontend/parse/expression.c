// Operators, by precedence climbing. One table gives each operator's level in both syntaxes.
#include "frontend/parse/mistake.h"

typedef struct {
    Operator op;
    Level current;
    Level classic;
} Infix;

static const Infix infixes[TOKEN_KIND_COUNT] = {
    [TOKEN_STAR] = {OPERATOR_MULTIPLY, LEVEL_PRODUCT, LEVEL_SUM},
    [TOKEN_SLASH] = {OPERATOR_DIVIDE, LEVEL_PRODUCT, LEVEL_SUM},
    [TOKEN_PERCENT] = {OPERATOR_REMAINDER, LEVEL_PRODUCT, LEVEL_SUM},
    [TOKEN_PLUS] = {OPERATOR_ADD, LEVEL_SUM, LEVEL_SUM},
    [TOKEN_MINUS] = {OPERATOR_SUBTRACT, LEVEL_SUM, LEVEL_SUM},
    [TOKEN_LESS_LESS] = {OPERATOR_SHIFT_LEFT, LEVEL_SHIFT, LEVEL_SUM},
    [TOKEN_GREATER_GREATER] = {OPERATOR_SHIFT_RIGHT, LEVEL_SHIFT, LEVEL_SUM},
    [TOKEN_AMPERSAND] = {OPERATOR_BIT_AND, LEVEL_BIT_AND, LEVEL_SUM},
    [TOKEN_CARET] = {OPERATOR_BIT_XOR, LEVEL_BIT_XOR, LEVEL_SUM},
    [TOKEN_PIPE] = {OPERATOR_BIT_OR, LEVEL_BIT_OR, LEVEL_SUM},
    [TOKEN_COLON] = {OPERATOR_NONE, LEVEL_NONE, LEVEL_SUM},
    [TOKEN_DOT_DOT] = {OPERATOR_NONE, LEVEL_RANGE, LEVEL_RANGE},
    [TOKEN_DOT_DOT_LESS] = {OPERATOR_NONE, LEVEL_RANGE, LEVEL_RANGE},
    [TOKEN_DOT_DOT_EQUAL] = {OPERATOR_NONE, LEVEL_RANGE, LEVEL_RANGE},
    [TOKEN_EQUAL_EQUAL] = {OPERATOR_EQUAL, LEVEL_COMPARISON, LEVEL_COMPARISON},
    [TOKEN_BANG_EQUAL] = {OPERATOR_NOT_EQUAL, LEVEL_COMPARISON, LEVEL_COMPARISON},
    [TOKEN_LESS] = {OPERATOR_LESS, LEVEL_COMPARISON, LEVEL_COMPARISON},
    [TOKEN_LESS_EQUAL] = {OPERATOR_LESS_EQUAL, LEVEL_COMPARISON, LEVEL_COMPARISON},
    [TOKEN_GREATER] = {OPERATOR_GREATER, LEVEL_COMPARISON, LEVEL_COMPARISON},
    [TOKEN_GREATER_EQUAL] = {OPERATOR_GREATER_EQUAL, LEVEL_COMPARISON, LEVEL_COMPARISON},
    [TOKEN_IS] = {OPERATOR_NONE, LEVEL_COMPARISON, LEVEL_COMPARISON},
    [TOKEN_AND] = {OPERATOR_AND, LEVEL_AND, LEVEL_OR},
    [TOKEN_OR] = {OPERATOR_OR, LEVEL_OR, LEVEL_OR},
};

static Node *parse_level(Parser *parser, Level lowest);

static Level operator_level(const Parser *parser, const Token *token) {
    return parser->is_classic ? infixes[token->kind].classic : infixes[token->kind].current;
}

bool parser_is_operator(const Parser *parser, const Token *token) {
    return operator_level(parser, token) != LEVEL_NONE;
}

// A name that is called or defined starts a new statement, whose `;` is missing.
static bool starts_cast(const Token *token) {
    if (token->starts_line) return false;
    if (token->kind == TOKEN_LEFT_BRACKET) return token[1].kind == TOKEN_RIGHT_BRACKET;
    if (token->kind != TOKEN_NAME && token->kind != TOKEN_PRIMITIVE) return false;
    const Token *end = skip_type_operand(token);
    bool is_called = end->kind == TOKEN_LEFT_PAREN && !end->starts_line;
    return !is_called && !token_is_assignment(end);
}

// Whether a token that is usually an operator belongs here to what follows the expression.
static bool ends_expression(const Parser *parser, const Token *token) {
    switch (token->kind) {
    case TOKEN_PIPE: return parser->setting == SETTING_PATTERN;
    case TOKEN_AMPERSAND: return token_starts_mutation(token);
    case TOKEN_PLUS: return token_starts_increment(token);
    case TOKEN_MINUS:
        return (token->starts_line && parser->setting == SETTING_ARM) ||
               token_starts_increment(token);
    default:
        return token_is_range(token) &&
               (token[1].kind == TOKEN_RIGHT_BRACKET || token[1].kind == TOKEN_SEMICOLON);
    }
}

static Level next_level(const Parser *parser) {
    const Token *token = parser->token;
    Level level = operator_level(parser, token);
    if (level != LEVEL_NONE) return ends_expression(parser, token) ? LEVEL_NONE : level;
    return !parser->is_classic && starts_cast(token) ? LEVEL_CAST : LEVEL_NONE;
}

static void fail_bare_range(Parser *parser) {
    Span span = parser_span(parser, parser->token);
    Diagnostic *error =
        parser_fail(parser, span, "this range must say whether it includes its end");
    diagnostic_hint(error, "write `..<` to leave the end out, or `..=` to include it");
}

// [ low ] ( `..<` | `..=` | `..` ) [ high ]
Node *parse_range(Parser *parser, Node *low, bool allows_bare) {
    Node *node = low ? node_begin_with(parser, NODE_RANGE, low) : node_begin(parser, NODE_RANGE);
    bool has_high = parser->token[1].kind != TOKEN_RIGHT_BRACKET;
    if (has_high && parser_at(parser, TOKEN_DOT_DOT) && !allows_bare) fail_bare_range(parser);
    TokenKind sign = parser_advance(parser)->kind;
    node->range.low = low;
    if (has_high || sign == TOKEN_DOT_DOT_EQUAL) {
        node->range.is_inclusive = sign != TOKEN_DOT_DOT_LESS;
        node->range.high = parse_level(parser, LEVEL_RANGE + 1);
    }
    if (token_is_range(parser->token)) {
        parser_fail(parser, parser_span(parser, parser->token), "a range has only two ends");
    }
    return node_finish(parser, node);
}

Node *parse_comparand(Parser *parser) {
    Node *node = parse_level(parser, LEVEL_RANGE + 1);
    return next_level(parser) == LEVEL_RANGE ? parse_range(parser, node, true) : node;
}

static Node *parse_typed(Parser *parser, NodeKind kind, Node *operand) {
    Node *node = node_begin_with(parser, kind, operand);
    node->typed.operand = operand;
    node->typed.type = parse_type_operand(parser);
    return node_finish(parser, node);
}

// operand type | operand `:` type
static Node *parse_cast(Parser *parser, Node *operand) {
    check_prefix_cast(parser);
    check_word_operator(parser);
    if (parser->is_classic) {
        const Token *colon = parser->token;
        if (!token_starts_type(colon + 1) || colon[1].starts_line) check_unexpected_token(parser);
        parser_advance(parser);
    }
    Node *node = parse_typed(parser, NODE_CAST, operand);
    TokenKind next = parser->token->kind;
    bool is_postfix = next == TOKEN_DOT || next == TOKEN_BANG || next == TOKEN_QUESTION ||
                      (next == TOKEN_LEFT_BRACKET && !starts_cast(parser->token));
    if (is_postfix && !parser->token->starts_line) {
        Diagnostic *error = parser_fail(parser, parser_span(parser, parser->token),
                                        "`%s` cannot follow a cast", token_spelling(next));
        fix_by_grouping(error, node->span);
    }
    return node;
}

// operand `is` type
static Node *parse_is(Parser *parser, Node *operand) {
    const Token *type = parser_advance(parser) + 1;
    if (parser_sees_not(parser, type)) {
        Diagnostic *error = parser_fail_other_language(
            parser, parser_span_between(parser, type - 1, type), "there is no `is not`");
        diagnostic_hint(error, "put the `not` first, as in `not x is T`");
    }
    Node *node = parse_typed(parser, NODE_IS, operand);
    const Token *union_end = parser_at(parser, TOKEN_PIPE) ? skip_type(type) : NULL;
    if (union_end) {
        Span span = parser_span_between(parser, type, union_end - 1);
        fix_by_grouping(parser_fail(parser, span, "a union after `is` needs parentheses"), span);
    }
    return node;
}

static Node *begin_binary(Parser *parser, NodeKind kind, Operator op, Node *left) {
    Node *node = node_begin_with(parser, kind, left);
    node->binary.op = op;
    node->binary.left = left;
    node->binary.prefers_exact = parser->is_classic;
    node->binary.operator_start = parser_advance(parser)->start;
    return node;
}

static Node *parse_binary(Parser *parser, Node *left, Level level) {
    Operator op = infixes[parser->token->kind].op;
    Node *node = begin_binary(parser, NODE_BINARY, op, left);
    bool is_equality = op == OPERATOR_EQUAL || op == OPERATOR_NOT_EQUAL;
    node->binary.right = is_equality ? parse_comparand(parser) : parse_level(parser, level + 1);
    return node_finish(parser, node);
}

static Node *parse_comparison(Parser *parser, Node *left) {
    Node *node = parser_at(parser, TOKEN_IS) ? parse_is(parser, left)
                                             : parse_binary(parser, left, LEVEL_COMPARISON);
    if (next_level(parser) == LEVEL_COMPARISON) {
        Diagnostic *error =
            parser_fail(parser, parser_span(parser, parser->token), "comparisons do not chain");
        diagnostic_hint(error, "join them with `and`, as in `a < b and b < c`");
    }
    return node;
}

static Node *parse_operators(Parser *parser, Node *left, Level lowest) {
    for (Level level = next_level(parser); level >= lowest; level = next_level(parser)) {
        if (level == LEVEL_CAST || parser_at(parser, TOKEN_COLON)) {
            left = parse_cast(parser, left);
        } else if (level == LEVEL_RANGE) {
            left = parse_range(parser, left, false);
        } else if (level == LEVEL_COMPARISON) {
            left = parse_comparison(parser, left);
        } else {
            left = parse_binary(parser, left, level);
        }
    }
    return left;
}

static Node *parse_prefixed(Parser *parser, Operator op, Node *(*operand)(Parser *parser)) {
    Node *node = node_of_token(parser, NODE_UNARY);
    node->unary.op = op;
    node->unary.operand = parse_nested(parser, operand);
    return node_finish(parser, node);
}

// { `-` | `~` } primary { postfix }
static Node *parse_operand(Parser *parser) {
    if (parser_at(parser, TOKEN_MINUS)) {
        return parse_prefixed(parser, OPERATOR_NEGATE, parse_operand);
    }
    if (parser_at(parser, TOKEN_TILDE)) {
        return parse_prefixed(parser, OPERATOR_BIT_NOT, parse_operand);
    }
    return parse_postfixed(parser);
}

static Node *parse_negatable(Parser *parser) {
    return parse_level(parser, LEVEL_NOT);
}

static Node *parse_level(Parser *parser, Level lowest) {
    bool is_negated = lowest <= LEVEL_NOT && parser_sees_not(parser, parser->token);
    Node *left =
        is_negated ? parse_prefixed(parser, OPERATOR_NOT, parse_negatable) : parse_operand(parser);
    return parse_operators(parser, left, lowest);
}

Node *parse_expression(Parser *parser) {
    Node *node = parse_level(parser, LEVEL_OR);
    warn_of_floor_division(parser);
    return node;
}

Node *parse_expression_from(Parser *parser, Node *first_operand) {
    return parse_operators(parser, parse_postfix(parser, first_operand), LEVEL_OR);
}

// place ( `=` | `+=` | … ) expression
Node *parse_assignment(Parser *parser, Node *place) {
    const Token *sign = parser->token;
    if (!token_is_assignment(sign)) {
        check_floor_division(parser, TOKEN_SEMICOLON);
        parser_fail_expected(parser, "`=`, or a sign such as `+=`");
    }
    Operator op = sign->kind == TOKEN_COMPOUND_EQUAL ? infixes[sign->operation].op : OPERATOR_NONE;
    Node *node = begin_binary(parser, NODE_ASSIGN, op, place);
    node->binary.right = parse_expression(parser);
    return node_finish(parser, node);
}
