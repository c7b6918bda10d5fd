// Function literals, function types and `extern` declarations. The grammar of each syntax reads
// a parameter, and what follows the parameters.
#include "frontend/parse/mistake.h"

// [ `[` { name `,` } `]` ]
void parse_type_parameters(Parser *parser, IdentifierList *names) {
    if (parser_at(parser, TOKEN_LESS)) fail_angle_brackets(parser);
    if (!parser_accept(parser, TOKEN_LEFT_BRACKET)) return;
    TokenKind closer = TOKEN_RIGHT_BRACKET;
    do {
        parser_declare(parser, parser->token);
        VECTOR_PUSH(parser->arena, names, parse_name(parser, "a type parameter"));
        parser_end_item(parser, closer);
    } while (parser_has_item(parser, closer));
}

static void parse_ellipsis(Parser *parser, FunctionSyntax *function) {
    const Token *ellipsis = parser_advance(parser);
    function->is_variadic = true;
    if (!function->is_extern || !parser_at(parser, TOKEN_RIGHT_PAREN)) {
        parser_fail(parser, parser_span(parser, ellipsis),
                    "`...` can only end the parameters of an `extern` function");
    }
}

// A classic function type may be written like a signature, with names, which mean nothing.
static Slot parse_nameless_parameter(Parser *parser) {
    const Token *token = parser->token;
    if (parser->is_classic && token->kind == TOKEN_NAME && token[1].kind == TOKEN_COLON) {
        parser->token += 2;
    }
    Slot slot = {.type = parse_parameter_type(parser)};
    slot.name.span = slot.type->span;
    bool is_named = token_starts_type(parser->token) || parser_at(parser, TOKEN_AMPERSAND);
    if (slot.type->kind == NODE_NAME && is_named) {
        Span span = {slot.name.span.source, token->start, parser->token->start};
        Diagnostic *error =
            parser_fail(parser, slot.name.span, "the parameters of a function type have no names");
        diagnostic_fix(error, span, "", "leave the name out");
    }
    return slot;
}

// `(` { parameter `,` } `)` result
static void parse_signature(Parser *parser, Node *node) {
    FunctionSyntax *function = node->function;
    parser_expect(parser, TOKEN_LEFT_PAREN);
    for (; parser_has_item(parser, TOKEN_RIGHT_PAREN); parser_end_item(parser, TOKEN_RIGHT_PAREN)) {
        if (parser_at(parser, TOKEN_ELLIPSIS)) {
            parse_ellipsis(parser, function);
        } else if (node->kind == NODE_FUNCTION_TYPE) {
            VECTOR_PUSH(parser->arena, &function->parameters, parse_nameless_parameter(parser));
        } else {
            parser->grammar->parameter(parser, &function->parameters);
        }
    }
    check_result_arrow(parser);
    parser->grammar->result(parser, node);
}

static Node *function_begin(Parser *parser, NodeKind kind) {
    Node *node = node_of_token(parser, kind);
    node->function = ARENA_NEW(parser->arena, FunctionSyntax);
    return node;
}

Node *parse_value_block(Parser *parser) {
    return mark_as_value(parser, parse_block(parser));
}

// `fn` [ type_parameters ] signature block
Node *parse_function(Parser *parser) {
    HiddenKeywords outer = parser->scope;
    Node *node = function_begin(parser, NODE_FUNCTION);
    parse_type_parameters(parser, &node->function->type_parameters);
    parse_signature(parser, node);
    node->function->body = parse_value_block(parser);
    parser->scope = outer;
    return node_finish(parser, node);
}

// `fn` signature
Node *parse_function_type(Parser *parser) {
    Node *node = function_begin(parser, NODE_FUNCTION_TYPE);
    parse_signature(parser, node);
    return node_finish(parser, node);
}

// `extern` [ string ] `fn` [ type_parameters ] signature
Node *parse_extern(Parser *parser) {
    HiddenKeywords outer = parser->scope;
    Node *node = function_begin(parser, NODE_FUNCTION);
    node->function->is_extern = true;
    if (parser_at(parser, TOKEN_STRING)) node->function->symbol = parser_advance(parser)->text;
    if (!parser_accept(parser, TOKEN_FN)) parser_fail_expected(parser, "`fn`");
    parse_type_parameters(parser, &node->function->type_parameters);
    parse_signature(parser, node);
    if (parser_at(parser, TOKEN_LEFT_BRACE)) {
        parser_fail(parser, parser_span(parser, parser->token),
                    "an `extern` function is written in C, so it has no body here");
    }
    parser->scope = outer;
    return node_finish(parser, node);
}
