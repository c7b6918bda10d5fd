// What may follow an operand and binds tightest: calls, subscripts, members, record literals,
// `!` and `?`.
#include "frontend/parse/mistake.h"

static Node *parse_member(Parser *parser, NodeKind kind, Node *base) {
    Node *node = node_begin_with(parser, kind, base);
    const Token *name = parser_advance(parser) + 1;
    node->member.base = base;
    if (kind == NODE_FIELD && parser_accept(parser, TOKEN_NUMBER)) {
        node->member.name.name = context_name(parser->context, name->text);
        node->member.name.span = parser_span(parser, name);
    } else {
        node->member.name = parse_member_name(parser, kind == NODE_FIELD ? "a field" : "a member");
    }
    return node_finish(parser, node);
}

// In the classic syntax, a `::` after a space declares a type.
static bool at_path_separator(const Parser *parser) {
    return parser_at(parser, TOKEN_COLON_COLON) &&
           !(parser->is_classic && parser->token->follows_space);
}

// name { `::` name }
Node *parse_path(Parser *parser) {
    Name name = parser->token->text;
    Node *node = node_of_token(parser, NODE_NAME);
    node->name = name;
    while (at_path_separator(parser)) node = parse_member(parser, NODE_PATH, node);
    return node;
}

Node *parse_postfixed(Parser *parser) {
    return parse_postfix(parser, parse_nested(parser, parse_primary));
}

// `&` place | expression
static Node *parse_argument(Parser *parser) {
    const Token *token = parser->token;
    if (token->kind == TOKEN_NAME && token[1].kind == TOKEN_EQUAL) {
        Span span = parser_span_between(parser, token, token + 1);
        Diagnostic *error =
            parser_fail_other_language(parser, span, "arguments are given in order, not by name");
        diagnostic_hint(error, "leave the name out, and put the value where its parameter is");
    }
    if (!parser_at(parser, TOKEN_AMPERSAND)) return parse_expression(parser);
    Node *node = node_of_token(parser, NODE_REFERENCE);
    check_mut_after_ampersand(parser);
    node->operand = parse_postfixed(parser);
    return node_finish(parser, node);
}

// An index, a slice whose ends may be open, or a type.
static Node *parse_subscript(Parser *parser) {
    bool has_low = !token_is_range(parser->token) && !parser_at(parser, TOKEN_COLON);
    Node *low = has_low ? parse_expression(parser) : NULL;
    if (parser_at(parser, TOKEN_COLON)) fail_slice_with_colon(parser);
    return token_is_range(parser->token) || !low ? parse_range(parser, low, false) : low;
}

static Node *parse_applied(Parser *parser, NodeKind kind, Node *base) {
    Node *node = node_begin_with(parser, kind, base);
    node->apply.base = base;
    TokenKind closer = parser_advance(parser)->kind + 1;
    for (; parser_has_item(parser, closer); parser_end_item(parser, closer)) {
        VECTOR_PUSH(parser->arena, &node->apply.arguments,
                    kind == NODE_CALL ? parse_in(parser, SETTING_PLAIN, parse_argument)
                                      : parse_in(parser, SETTING_SUBSCRIPT, parse_subscript));
        if (kind == NODE_INDEX) check_filled_macro(parser, node);
    }
    return node_finish(parser, node);
}

// name `=` expression
static Slot parse_given_field(Parser *parser) {
    Slot field = {.name = parse_member_name(parser, "a field")};
    Span sign = parser_span(parser, parser->token);
    if (parser_at(parser, TOKEN_COLON) || parser_at(parser, TOKEN_COLON_EQUAL)) {
        Diagnostic *error =
            parser_fail_other_language(parser, sign, "a field is given its value with `=`");
        sign.start = field.name.span.end;
        diagnostic_fix(error, sign, " =", "write `%s = …`", field.name.name);
    } else if (parser_at(parser, TOKEN_COMMA) || parser_at(parser, TOKEN_RIGHT_BRACE)) {
        fail_field_without_value(parser, field.name);
    }
    parser_expect(parser, TOKEN_EQUAL);
    field.value = parse_in(parser, SETTING_PLAIN, parse_expression);
    return field;
}

// type `{` { field `,` } `}`
static Node *parse_record(Parser *parser, Node *type) {
    Node *node = node_begin_with(parser, NODE_RECORD, type);
    node->record.type = type;
    parser_advance(parser);
    for (; parser_has_item(parser, TOKEN_RIGHT_BRACE); parser_end_item(parser, TOKEN_RIGHT_BRACE)) {
        VECTOR_PUSH(parser->arena, &node->record.fields, parse_given_field(parser));
    }
    return node_finish(parser, node);
}

// Catches a record literal in a header, whose `{` would open the body. What follows the `}` gives
// it away: a body is never followed on its line by `{`, and seldom by `.`, `==` or `!=`.
static void check_record_in_header(Parser *parser, const Node *type) {
    const Token *brace = parser->token;
    const Token *after = token_after(brace);
    bool goes_on = after->kind == TOKEN_LEFT_BRACE || after->kind == TOKEN_DOT ||
                   after->kind == TOKEN_EQUAL_EQUAL || after->kind == TOKEN_BANG_EQUAL;
    if (!goes_on || after->starts_line || !token_opens_record(brace)) return;
    Span span = span_join(type->span, parser_span(parser, after - 1));
    fix_by_grouping(
        parser_fail(parser, span, "the `{` of this record would be read as the start of a body"),
        span);
}

static bool at_record(Parser *parser, const Node *type) {
    if (type->kind != NODE_NAME && type->kind != NODE_PATH && type->kind != NODE_INDEX) {
        return false;
    }
    if (parser->setting == SETTING_HEADER) {
        check_record_in_header(parser, type);
        return false;
    }
    bool is_doubtful = parser->setting == SETTING_INIT || parser->token->starts_line;
    return !is_doubtful || token_opens_record(parser->token);
}

static Node *parse_suffixed(Parser *parser, NodeKind kind, Node *operand) {
    Node *node = node_begin_with(parser, kind, operand);
    node->operand = operand;
    parser_advance(parser);
    return node_finish(parser, node);
}

// Returns NULL if nothing follows.
static Node *parse_one_postfix(Parser *parser, Node *operand) {
    const Token *token = parser->token;
    if (token->starts_line && parser->setting == SETTING_ARM && token_is_opener(token)) return NULL;
    switch (token->kind) {
    case TOKEN_LEFT_PAREN: return parse_applied(parser, NODE_CALL, operand);
    case TOKEN_LEFT_BRACKET:
        if (token[1].kind == TOKEN_RIGHT_BRACKET) return NULL;
        return parse_applied(parser, NODE_INDEX, operand);
    case TOKEN_LEFT_BRACE: return at_record(parser, operand) ? parse_record(parser, operand) : NULL;
    case TOKEN_DOT: return parse_member(parser, NODE_FIELD, operand);
    case TOKEN_BANG: return parse_suffixed(parser, NODE_UNWRAP, operand);
    case TOKEN_QUESTION:
        check_conditional_operator(parser);
        return parse_suffixed(parser, NODE_PROPAGATE, operand);
    default: return NULL;
    }
}

Node *parse_postfix(Parser *parser, Node *operand) {
    for (Node *longer = operand; longer; longer = parse_one_postfix(parser, operand)) {
        operand = longer;
    }
    return operand;
}
