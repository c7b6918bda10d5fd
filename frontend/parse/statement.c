// Blocks and the statements in them.
#include "frontend/parse/mistake.h"

// `next`, `break` and `return` are keywords only where a statement or a body starts.
static Node *parse_jump(Parser *parser) {
    const Token *token = parser->token;
    if (parser_sees_word(parser, token, TOKEN_NEXT)) return node_of_token(parser, NODE_NEXT);
    if (parser_sees_word(parser, token, TOKEN_BREAK)) return node_of_token(parser, NODE_BREAK);
    if (parser_sees_word(parser, token, TOKEN_RETURN)) return parse_nested(parser, parse_return);
    return NULL;
}

// An expression where a statement or a body starts. There a block, `if`, `match` or loop is used as
// a value only if the expression goes on after it.
Node *parse_leading_expression(Parser *parser) {
    check_continue(parser);
    Node *node = parse_jump(parser);
    if (node) return node;
    if (parser->setting == SETTING_HEADER || !token_starts_control(parser->token)) {
        return parse_expression(parser);
    }
    Node *control = parse_nested(parser, parse_control);
    if (parser->token->starts_line && parser->setting != SETTING_ARM) return control;
    check_statement_runs_on(parser, control);
    node = parse_expression_from(parser, control);
    if (node != control) mark_as_value(parser, control);
    return node;
}

// `_ = e` defines nothing, so it can be a body; a block gives it a place to stand.
Node *parse_body(Parser *parser) {
    bool discards = parser_at(parser, TOKEN_UNDERSCORE) && parser->token[1].kind == TOKEN_EQUAL;
    if (!discards) return parser->grammar->action(parser);
    Node *node = parse_targets(parser);
    parser_advance(parser);
    node->define->value = parse_expression(parser);
    Node *block = node_block_around(parser, node_finish(parser, node));
    block->block.ends_in_semicolon = true;
    block->block.may_end_in_statement = false;
    return block;
}

// `defer` body
static Node *parse_defer(Parser *parser) {
    Node *node = node_of_token(parser, NODE_DEFER);
    node->operand = parse_body(parser);
    return node_finish(parser, node);
}

static Node *parse_statement(Parser *parser) {
    check_statement_mistakes(parser);
    if (parser_at(parser, TOKEN_DEFER)) return parse_defer(parser);
    if (parser_at(parser, TOKEN_USE)) return parse_use(parser, NULL);
    if (parser->grammar->starts_definition(parser->token)) {
        return parser->grammar->definition(parser);
    }
    Node *node = parser->grammar->action(parser);
    if (node->kind == NODE_RETURN && node->operand) check_bare_tuple(parser, node->operand);
    if (node->kind == NODE_ASSIGN) check_bare_tuple(parser, node->binary.right);
    return node;
}

static bool is_definition(const Node *node) {
    return node->kind == NODE_DEFINE || node->kind == NODE_DECLARE_TYPE;
}

static bool is_plain_expression(const Node *node) {
    return !node_is_control(node) && !is_definition(node) && node->kind != NODE_ASSIGN &&
           node->kind != NODE_DEFER && node->kind != NODE_EVAL;
}

static void parse_statement_end(Parser *parser, Node *block, const Token *start) {
    const Node *statement = VECTOR_LAST(&block->block.statements);
    bool is_braced = token_starts_control(start) &&
                     (node_is_control(statement) || statement->kind == NODE_GROUP);
    bool ends_line = is_braced && parser->token->starts_line;
    bool has_semicolon = parser_accept(parser, TOKEN_SEMICOLON);
    block->block.ends_in_semicolon = has_semicolon;
    block->block.may_end_in_statement =
        !has_semicolon &&
        (ends_line || statement->kind == NODE_ASSIGN || statement->kind == NODE_DEFER);
    bool is_last = parser_at(parser, TOKEN_RIGHT_BRACE) && !is_definition(statement);
    if (has_semicolon || ends_line || is_last) return;
    if (is_braced &&
        (token_starts_operand(parser->token) || token_starts_mutation(parser->token))) {
        fail_statement_on_same_line(parser);
    }
    parser_expect(parser, TOKEN_SEMICOLON);
}

static Node *parse_statements(Parser *parser) {
    Node *node = node_of_token(parser, NODE_BLOCK);
    while (parser_has_item(parser, TOKEN_RIGHT_BRACE)) {
        const Token *start = parser->statement = parser->token;
        if (parser_accept(parser, TOKEN_SEMICOLON)) continue;
        VECTOR_PUSH(parser->arena, &node->block.statements, parse_statement(parser));
        parse_statement_end(parser, node, start);
        if (parser->failed_at) parser_recover(parser, start);
    }
    return node_finish(parser, node);
}

// `{` { statement `;` } [ expression ] `}`
Node *parse_block(Parser *parser) {
    if (!parser_at(parser, TOKEN_LEFT_BRACE)) {
        parser_expect(parser, TOKEN_LEFT_BRACE);
        return node_begin(parser, NODE_ERROR);
    }
    HiddenKeywords outer = parser->scope;
    const Token *statement = parser->statement;
    parser->block_depth++;
    Node *node = parse_in(parser, SETTING_PLAIN, parse_statements);
    parser->block_depth--;
    parser->statement = statement;
    parser->scope = outer;
    return node;
}

// In the classic syntax, braces around one expression only group it.
Node *parse_braces(Parser *parser) {
    Node *node = parse_block(parser);
    if (!parser->is_classic || node->kind != NODE_BLOCK) return node;
    NodeList statements = node->block.statements;
    if (statements.count == 1 && !node->block.ends_in_semicolon &&
        is_plain_expression(statements.items[0])) {
        node->kind = NODE_GROUP;
        node->operand = statements.items[0];
    }
    return node;
}
