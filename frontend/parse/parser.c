// The parser's cursor, the names that hide contextual keywords, and the making of nodes.
#include "frontend/parse/parser.h"

#include "frontend/base/limits.h"

_Static_assert(TOKEN_KIND_COUNT - TOKEN_UNDERSCORE <= 64,
               "a HiddenKeywords has a bit for each word");

Span parser_span(const Parser *parser, const Token *token) {
    return parser_span_between(parser, token, token);
}

Span parser_span_between(const Parser *parser, const Token *first, const Token *last) {
    return (Span){parser->tokens->source, first->start, last < first ? first->start : last->end};
}

const char *parser_text(const Parser *parser, const Token *token) {
    return span_text(parser->arena, parser_span(parser, token));
}

void parser_expect(Parser *parser, TokenKind kind) {
    if (parser_accept(parser, kind)) return;
    parser_fail_missing(parser, kind, arena_format(parser->scratch, "`%s`", token_spelling(kind)));
}

bool parser_has_item(Parser *parser, TokenKind closer) {
    return !parser->failed_at && !parser_accept(parser, closer);
}

void parser_end_item(Parser *parser, TokenKind closer) {
    if (parser_at(parser, closer) || parser_accept(parser, TOKEN_COMMA)) return;
    const char *wanted = arena_format(parser->scratch, "`,` or `%s`", token_spelling(closer));
    parser_fail_missing(parser, TOKEN_COMMA, wanted);
}

Node *parse_in(Parser *parser, Setting setting, Node *(*rule)(Parser *parser)) {
    Setting outer = parser->setting;
    parser->setting = setting;
    Node *node = rule(parser);
    parser->setting = outer;
    return node;
}

Identifier parse_member_name(Parser *parser, const char *role) {
    const Token *token = parser->token;
    if (token_is_word(token)) {
        return (Identifier){parser_advance(parser)->text, parser_span(parser, token)};
    }
    parser_fail_expected(parser, arena_format(parser->scratch, "the name of %s", role));
    return (Identifier){"", parser_span(parser, token)};
}

Identifier parse_name(Parser *parser, const char *role) {
    const Token *token = parser->token;
    if (token_is_word(token) && token->kind != TOKEN_NAME) {
        Span span = parser_span(parser, token);
        Diagnostic *error = parser_fail(
            parser, span, "`%s` is a reserved word, so it cannot name %s", token->text, role);
        diagnostic_hint(error, "choose another name, such as `%s_`", token->text);
    }
    return parse_member_name(parser, role);
}

Identifier parse_name_or_skip(Parser *parser, const char *role) {
    if (!parser_at(parser, TOKEN_UNDERSCORE)) return parse_name(parser, role);
    return (Identifier){NULL, parser_span(parser, parser_advance(parser))};
}

static HiddenKeywords word_bit(TokenKind word) {
    return word < TOKEN_UNDERSCORE ? 0 : (HiddenKeywords)1 << (word - TOKEN_UNDERSCORE);
}

void parser_declare(Parser *parser, const Token *name) {
    if (name->kind == TOKEN_NAME) parser->scope |= word_bit(name->word);
}

void parser_declare_between(Parser *parser, const Token *first, const Token *end) {
    for (const Token *token = first; token < end; token++) parser_declare(parser, token);
}

bool parser_sees_word(const Parser *parser, const Token *token, TokenKind word) {
    if (token->word != word) return false;
    if (token->kind != TOKEN_NAME) return true;
    return !(parser->scope & word_bit(word)) && token[1].kind != TOKEN_COLON_COLON;
}

// No name is followed on its line by another name or a literal, so there `not` needs no scope.
bool parser_sees_not(const Parser *parser, const Token *token) {
    if (token->word != TOKEN_NOT) return false;
    const Token *next = token + 1;
    bool has_operand = next->kind >= TOKEN_NAME && next->kind <= TOKEN_STRING && !next->starts_line;
    return has_operand || parser_sees_word(parser, token, TOKEN_NOT);
}

Node *node_begin(Parser *parser, NodeKind kind) {
    Node *node = ARENA_NEW(parser->arena, Node);
    node->kind = kind;
    node->depth = 1;
    node->span = (Span){parser->tokens->source, parser->token->start, parser->token->end};
    return node;
}

Node *node_begin_with(Parser *parser, NodeKind kind, const Node *first_child) {
    Node *node = node_begin(parser, kind);
    node->span.start = first_child->span.start;
    return node;
}

static bool deepen_parent(const Node *child, void *data) {
    Node *parent = data;
    if (child->depth >= parent->depth) parent->depth = child->depth + 1;
    return false;
}

Node *node_finish(Parser *parser, Node *node) {
    node_any_child(node, deepen_parent, node);
    if (node->depth > AST_DEPTH_LIMIT) {
        parser_fail_too_deep(parser, parser_span(parser, parser->token - 1));
    }
    if (parser->failed_at) return node_begin(parser, NODE_ERROR);
    node->span.end = parser->token[-1].end;
    return node;
}

Node *node_of_token(Parser *parser, NodeKind kind) {
    Node *node = node_begin(parser, kind);
    parser_advance(parser);
    return node;
}

Node *node_block_around(Parser *parser, Node *statement) {
    Node *block = node_begin_with(parser, NODE_BLOCK, statement);
    VECTOR_PUSH(parser->arena, &block->block.statements, statement);
    block->block.may_end_in_statement = true;
    return node_finish(parser, block);
}

Node *parse_nested(Parser *parser, Node *(*rule)(Parser *parser)) {
    if (parser->nesting >= AST_DEPTH_LIMIT) {
        parser_fail_too_deep(parser, parser_span(parser, parser->token));
        return node_begin(parser, NODE_ERROR);
    }
    parser->nesting++;
    Node *node = rule(parser);
    parser->nesting--;
    return node;
}
