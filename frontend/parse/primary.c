// The operands that expressions are built from: literals, names, and what brackets enclose.
#include "frontend/parse/mistake.h"

#include <string.h>

static Digits digits_of(const Token *number) {
    return (Digits){number->text, (int)number->base};
}

// The `2/3` of `x/2/3` is not a ratio, since the division before it comes first.
static bool starts_ratio(const Token *number, TokenKind sign) {
    if (number[-1].kind == TOKEN_SLASH && sign == TOKEN_SLASH && !number->follows_space) {
        return false;
    }
    return number[1].kind == sign && !number[1].follows_space && number[2].kind == TOKEN_NUMBER &&
           !number[2].follows_space;
}

// digits [ ratio_sign digits ]
static Node *parse_number(Parser *parser) {
    const Token *number = parser->token;
    Node *node = node_of_token(parser, NODE_NUMBER);
    node->number.numerator = digits_of(number);
    if (!starts_ratio(number, parser->grammar->ratio_sign)) return node;

    const Token *denominator = number + 2;
    if (denominator->text[strspn(denominator->text, "0")] == '\0') {
        parser_fail(parser, parser_span_between(parser, number, denominator),
                    "the denominator of a ratio cannot be zero");
    }
    parser_advance(parser);
    parser_advance(parser);
    node->number.denominator = digits_of(denominator);
    return node_finish(parser, node);
}

static Node *parse_quoted(Parser *parser) {
    const Token *token = parser->token;
    Node *node = node_of_token(parser, token->kind == TOKEN_STRING ? NODE_STRING : NODE_CHARACTER);
    if (token->kind == TOKEN_STRING) {
        node->string.bytes = token->text;
        node->string.length = token->length;
    } else {
        node->character = (uint8_t)token->text[0];
    }
    return node;
}

static void fail_empty_parentheses(Parser *parser, Span span, bool is_type) {
    Diagnostic *error = parser_fail_other_language(parser, span, "there is no empty tuple");
    fix_by_writing(error, span, parser_spell(parser, is_type ? "unit" : "_", "nil"));
}

// `(` item `)` | `(` item `,` item { `,` item } `)`
Node *parse_parenthesized(Parser *parser, Node *(*item)(Parser *parser)) {
    const Token *paren = parser->token;
    if (paren[1].kind == TOKEN_RIGHT_PAREN) {
        fail_empty_parentheses(parser, parser_span_between(parser, paren, paren + 1),
                               item == parse_type);
    }
    Node *node = node_of_token(parser, NODE_TUPLE);
    Setting setting = parser->setting == SETTING_SUBSCRIPT ? SETTING_SUBSCRIPT : SETTING_PLAIN;
    for (; parser_has_item(parser, TOKEN_RIGHT_PAREN); parser_end_item(parser, TOKEN_RIGHT_PAREN)) {
        VECTOR_PUSH(parser->arena, &node->items, parse_in(parser, setting, item));
        if (parser_at(parser, TOKEN_EQUAL)) fail_equals_in_condition(parser, parser->token);
    }
    if (node->items.count == 1) {
        node->kind = NODE_GROUP;
        node->operand = node->items.items[0];
    }
    return node_finish(parser, node);
}

// In `%2 == 0` the item is the left operand that is not written.
static Node *parse_rule(Parser *parser) {
    Node *item = node_begin(parser, NODE_NAME);
    item->name = context_name(parser->context, SEQUENCE_ITEM);
    item->span = span_before(item->span);
    return parse_expression_from(parser, item);
}

static SequenceKind parse_sequence_sign(Parser *parser, const Node *start) {
    if (parser_accept(parser, TOKEN_ELLIPSIS)) return SEQUENCE_FILL;
    bool is_open = parser_accept(parser, TOKEN_DOT_DOT);
    if (!is_open && start->kind != NODE_RANGE) {
        diagnostic_hint(parser_fail(parser, start->span, "expected a range before this `;`"),
                        "`[x...]` fills a list of a declared length with `x`");
    }
    parser_expect(parser, TOKEN_SEMICOLON);
    if (is_open) return SEQUENCE_STEPS;
    bool is_rule = parser_is_operator(parser, parser->token) && !parser_at(parser, TOKEN_MINUS);
    return is_rule ? SEQUENCE_RULE : SEQUENCE_RANGE;
}

// `[` start `...` `]` | `[` start `..` `;` step `]` | `[` range `;` ( step | rule ) `]`
static Node *parse_sequence(Parser *parser, Node *node, Node *start) {
    if (!parser->is_classic) {
        Diagnostic *error = parser_fail_other_syntax(parser, parser_span(parser, parser->token),
                                                     "a list made by a fill, a step or a rule");
        diagnostic_hint(error, "write `list::filled(n, x)`, or a loop: `for i .. 0..<n { i * 2 }`");
    }
    SequenceKind kind = parse_sequence_sign(parser, start);
    node->kind = NODE_SEQUENCE;
    node->sequence.kind = kind;
    node->sequence.start = start;
    if (kind != SEQUENCE_FILL) {
        node->sequence.step =
            parse_in(parser, SETTING_PLAIN, kind == SEQUENCE_RULE ? parse_rule : parse_expression);
    }
    parser_expect(parser, TOKEN_RIGHT_BRACKET);
    return node_finish(parser, node);
}

static bool at_sequence_sign(const Parser *parser) {
    return parser_at(parser, TOKEN_ELLIPSIS) || parser_at(parser, TOKEN_SEMICOLON) ||
           (parser_at(parser, TOKEN_DOT_DOT) && parser->token[1].kind == TOKEN_SEMICOLON);
}

// `[` { expression `,` } `]`
static Node *parse_list(Parser *parser) {
    Node *node = node_of_token(parser, NODE_LIST);
    TokenKind closer = TOKEN_RIGHT_BRACKET;
    for (; parser_has_item(parser, closer); parser_end_item(parser, closer)) {
        Node *item = parse_in(parser, SETTING_PLAIN, parse_expression);
        if (node->items.count == 0 && at_sequence_sign(parser)) {
            return parse_sequence(parser, node, item);
        }
        VECTOR_PUSH(parser->arena, &node->items, item);
    }
    return node_finish(parser, node);
}

static bool at_list_type(const Parser *parser) {
    const Token *after = token_after(parser->token);
    bool is_empty = parser->token[1].kind == TOKEN_RIGHT_BRACKET;
    if (!is_empty && parser->setting != SETTING_SUBSCRIPT) return false;
    return !after->starts_line && skip_type_operand(parser->token) != NULL;
}

static bool at_function_type(const Parser *parser) {
    if (parser->setting != SETTING_SUBSCRIPT) return false;
    const Token *end = skip_type(parser->token);
    return end && (end->kind == TOKEN_COMMA || token_is_closer(end));
}

// ( `ret` | `return` ) [ expression ]
Node *parse_return(Parser *parser) {
    Node *node = node_of_token(parser, NODE_RETURN);
    const Token *token = parser->token;
    bool ends = token->kind == TOKEN_SEMICOLON || token->kind == TOKEN_COMMA ||
                token_is_closer(token) || (token->starts_line && parser->setting == SETTING_ARM);
    if (!ends) node->operand = parse_expression(parser);
    return node_finish(parser, node);
}

// `eval` expression
static Node *parse_eval(Parser *parser) {
    Node *node = node_of_token(parser, NODE_EVAL);
    node->operand = parse_expression(parser);
    return node_finish(parser, node);
}

Node *parse_primary(Parser *parser) {
    if (parser->token->word != TOKEN_END) check_unit_spelling(parser, false);
    if (parser_sees_not(parser, parser->token)) fail_loose_not(parser);
    switch (parser->token->kind) {
    case TOKEN_NAME:
    case TOKEN_PRIMITIVE: return parse_path(parser);
    case TOKEN_NUMBER: return parse_number(parser);
    case TOKEN_STRING:
    case TOKEN_CHARACTER: return parse_quoted(parser);
    case TOKEN_UNDERSCORE:
    case TOKEN_NIL: return node_of_token(parser, NODE_UNIT);
    case TOKEN_LEFT_PAREN: return parse_parenthesized(parser, parse_expression);
    case TOKEN_LEFT_BRACKET:
        return at_list_type(parser) ? parse_type_operand(parser) : parse_list(parser);
    case TOKEN_FN:
        return at_function_type(parser) ? parse_function_type(parser) : parse_function(parser);
    case TOKEN_RET: return parse_return(parser);
    case TOKEN_EVAL: return parse_eval(parser);
    default:
        if (token_starts_control(parser->token)) {
            return mark_as_value(parser, parse_control(parser));
        }
        check_operand_mistakes(parser);
        parser_fail_expected(parser, "an expression");
        return node_begin(parser, NODE_ERROR);
    }
}
