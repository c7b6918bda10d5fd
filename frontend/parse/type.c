// Types, which both syntaxes spell alike apart from what follows a function's parameters.
#include "frontend/parse/mistake.h"

// item { `|` item }
Node *parse_alternatives(Parser *parser, NodeKind kind, Node *(*item)(Parser *parser)) {
    Node *first = item(parser);
    if (!parser_at(parser, TOKEN_PIPE)) return first;
    Node *node = node_begin_with(parser, kind, first);
    VECTOR_PUSH(parser->arena, &node->items, first);
    while (parser_accept(parser, TOKEN_PIPE)) {
        VECTOR_PUSH(parser->arena, &node->items, item(parser));
    }
    return node_finish(parser, node);
}

// In the classic syntax a list literal may come straight after a type.
static bool at_type_arguments(const Parser *parser) {
    const Token *token = parser->token;
    if (token->kind != TOKEN_LEFT_BRACKET || token->starts_line) return false;
    return parser->is_classic ? token_opens_types(token) : token[1].kind != TOKEN_RIGHT_BRACKET;
}

// path [ `[` { type `,` } `]` ]
static Node *parse_named_type(Parser *parser) {
    bool may_be_generic = parser->token->word != TOKEN_PRIMITIVE;
    Node *path = parse_path(parser);
    if (!may_be_generic || !at_type_arguments(parser)) return path;
    Node *node = node_begin_with(parser, NODE_INDEX, path);
    node->apply.base = path;
    TokenKind closer = parser_advance(parser)->kind + 1;
    for (; parser_has_item(parser, closer); parser_end_item(parser, closer)) {
        VECTOR_PUSH(parser->arena, &node->apply.arguments, parse_type(parser));
    }
    return node_finish(parser, node);
}

static void check_list_type_spelling(Parser *parser) {
    const Token *bracket = parser->token;
    const Token *after = token_after(bracket);
    Span span = parser_span_between(parser, bracket, after - 1);
    if (bracket[1].kind == TOKEN_STAR && !parser->is_classic) {
        fix_by_writing(parser_fail_other_syntax(parser, span, "`[*]`"), span, "[]");
    } else if (bracket[1].kind == TOKEN_PRIMITIVE && !token_starts_type(after)) {
        Diagnostic *error = parser_fail_other_language(
            parser, span, "the type of a list's items comes after the brackets");
        diagnostic_hint(error, "write `[]%s`, or `[4]%s` for a fixed length", bracket[1].text,
                        bracket[1].text);
    }
}

// `[` [ expression | `*` ] `]` type
static Node *parse_list_type(Parser *parser) {
    check_list_type_spelling(parser);
    Node *node = node_of_token(parser, NODE_LIST_TYPE);
    if (parser_accept(parser, TOKEN_STAR)) {
        node->list_type.infers_length = true;
    } else if (!parser_at(parser, TOKEN_RIGHT_BRACKET)) {
        node->list_type.length = parse_in(parser, SETTING_PLAIN, parse_expression);
    }
    parser_expect(parser, TOKEN_RIGHT_BRACKET);
    node->list_type.item = parse_type_operand(parser);
    return node_finish(parser, node);
}

static Node *fail_expected_type(Parser *parser) {
    TokenKind kind = parser->token->kind;
    Diagnostic *error = parser_fail_expected(parser, "a type");
    if (kind == TOKEN_UNDERSCORE) {
        fix_by_writing(error, error->span, parser_spell(parser, "unit", "nil"));
    } else if (kind == TOKEN_STAR || kind == TOKEN_AMPERSAND) {
        diagnostic_hint(error, "there are no pointers; only a parameter's type may start with `&`");
    } else if (kind == TOKEN_REC || kind == TOKEN_UNION || kind == TOKEN_BANG) {
        diagnostic_hint(error, "declare this type with a name of its own, and use the name here");
    }
    return node_begin(parser, NODE_ERROR);
}

static Node *parse_one_type(Parser *parser) {
    if (parser->token->word != TOKEN_END) check_unit_spelling(parser, true);
    switch (parser->token->kind) {
    case TOKEN_NAME:
    case TOKEN_PRIMITIVE: return parse_named_type(parser);
    case TOKEN_NIL: return node_of_token(parser, NODE_UNIT);
    case TOKEN_LEFT_BRACKET: return parse_list_type(parser);
    case TOKEN_LEFT_PAREN: return parse_parenthesized(parser, parse_type);
    case TOKEN_FN: return parse_function_type(parser);
    default: return fail_expected_type(parser);
    }
}

Node *parse_type_operand(Parser *parser) {
    return parse_nested(parser, parse_one_type);
}

Node *parse_type(Parser *parser) {
    Node *type = parse_alternatives(parser, NODE_UNION_TYPE, parse_type_operand);
    if (parser_at(parser, TOKEN_LESS) && !parser->token->follows_space) fail_angle_brackets(parser);
    return type;
}

// [ `&` ] type
Node *parse_parameter_type(Parser *parser) {
    if (!parser_at(parser, TOKEN_AMPERSAND)) return parse_type(parser);
    Node *node = node_of_token(parser, NODE_REFERENCE);
    check_mut_after_ampersand(parser);
    node->operand = parse_type(parser);
    return node_finish(parser, node);
}
