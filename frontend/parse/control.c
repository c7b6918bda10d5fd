// `if`, `while`, and the parts of `for` that both syntaxes share.
#include "frontend/parse/mistake.h"

// Whether the `{` at the cursor is a body with no header before it, rather than an operand.
bool parser_at_bare_body(const Parser *parser) {
    if (!parser_at(parser, TOKEN_LEFT_BRACE)) return false;
    const Token *after = token_after(parser->token);
    return after->starts_line ||
           (after->kind != TOKEN_LEFT_BRACE && !parser_is_operator(parser, after));
}

// [ statement `;` ] condition block
static void parse_guarded_block(Parser *parser, Node *node) {
    const Token *start = parser->token;
    bool defines = parser->grammar->starts_definition(start);
    Node *first = defines ? parse_in(parser, SETTING_INIT, parser->grammar->definition)
                          : parse_in(parser, SETTING_HEADER, parser->grammar->action);
    if (parser_accept(parser, TOKEN_SEMICOLON)) {
        node->branch.init = first;
        node->branch.condition = parse_in(parser, SETTING_HEADER, parse_expression);
        if (parser_at(parser, TOKEN_EQUAL)) fail_equals_in_condition(parser, parser->token);
    } else if (defines || first->kind == NODE_ASSIGN) {
        const Token *equals = find_in_statement(start, TOKEN_EQUAL);
        if (equals && equals < parser->token) fail_equals_in_condition(parser, equals);
        parser_fail_expected(parser, "`;` and a condition");
    } else {
        node->branch.condition = first;
    }
    node->branch.body = parse_block(parser);
}

// `if` guarded_block [ `else` ( if | block ) ]
static Node *parse_if(Parser *parser) {
    Node *node = node_of_token(parser, NODE_IF);
    parse_guarded_block(parser, node);
    check_else_if_spelling(parser);
    if (parser_accept(parser, TOKEN_ELSE)) {
        node->branch.otherwise =
            parser_at(parser, TOKEN_IF) ? parse_nested(parser, parse_if) : parse_block(parser);
    }
    return node_finish(parser, node);
}

// `while` guarded_block
static Node *parse_while(Parser *parser) {
    Node *node = node_of_token(parser, NODE_WHILE);
    if (parser_at_bare_body(parser)) {
        fix_by_writing(parser_fail(parser, node->span, "`while` needs a condition"), node->span,
                       "while true");
    }
    parse_guarded_block(parser, node);
    return node_finish(parser, node);
}

static Node *parse_control_by_keyword(Parser *parser) {
    switch (parser->token->kind) {
    case TOKEN_IF: return parse_if(parser);
    case TOKEN_WHILE: return parse_while(parser);
    case TOKEN_MATCH: return parse_match(parser);
    case TOKEN_FOR: return parser->grammar->loop(parser);
    default: return parse_braces(parser);
    }
}

// The names that a header defines end with its construct.
Node *parse_control(Parser *parser) {
    HiddenKeywords outer = parser->scope;
    Node *node = parse_control_by_keyword(parser);
    parser->scope = outer;
    return node;
}

Node *loop_begin(Parser *parser) {
    Node *node = node_begin(parser, NODE_FOR);
    node->loop = ARENA_NEW(parser->arena, LoopSyntax);
    return node;
}

static Slot parse_accumulator(Parser *parser) {
    parser_declare(parser, parser->token);
    Slot slot = {.name = parse_name(parser, "an accumulator")};
    bool has_type =
        parser->is_classic ? parser_accept(parser, TOKEN_COLON) : token_starts_type(parser->token);
    if (has_type) slot.type = parse_type(parser);
    return slot;
}

// name [ type ] { `,` name [ type ] } `=` expression { `,` expression } `;`
void parse_accumulators(Parser *parser, SlotList *accumulators) {
    do {
        VECTOR_PUSH(parser->arena, accumulators, parse_accumulator(parser));
    } while (parser_accept(parser, TOKEN_COMMA));
    if (!parser->is_classic || !parser_accept(parser, TOKEN_COLON_EQUAL)) {
        parser_expect(parser, TOKEN_EQUAL);
    }
    parse_slot_values(parser, accumulators, 0, SETTING_INIT, "accumulator");
    if (parser_at(parser, TOKEN_COMMA)) {
        Diagnostic *error = parser_fail(parser, parser_span(parser, parser->token),
                                        "there are more values here than accumulators");
        diagnostic_hint(error, "name them all first, as in `for a, b = 0, 0; …`");
    }
    parser_expect(parser, TOKEN_SEMICOLON);
}

// [ counter `,` ] item
void parse_loop_names(Parser *parser, LoopSyntax *loop) {
    parser_declare(parser, parser->token);
    loop->item = parse_name_or_skip(parser, "a loop variable");
    if (!parser_accept(parser, TOKEN_COMMA)) return;
    parser_declare(parser, parser->token);
    loop->counter = loop->item;
    loop->item = parse_name_or_skip(parser, "a loop variable");
}

static void mark_loop_as_value(const Parser *parser, const LoopSyntax *loop) {
    mark_as_value(parser, loop->body);
    if (loop->body->kind != NODE_BLOCK || loop->body->block.statements.count != 1) return;
    Node *inner = loop->body->block.statements.items[0];
    if (inner->kind == NODE_FOR && inner->loop->is_nest) mark_as_value(parser, inner);
}

Node *mark_as_value(const Parser *parser, Node *node) {
    if (!parser->is_classic || !node) return node;
    switch (node->kind) {
    case NODE_BLOCK: node->block.is_eval_target = true; break;
    case NODE_FOR: mark_loop_as_value(parser, node->loop); break;
    case NODE_IF:
    case NODE_WHILE:
        mark_as_value(parser, node->branch.body);
        mark_as_value(parser, node->branch.otherwise);
        break;
    case NODE_MATCH:
        for (uint32_t i = 0; i < node->match.arms.count; i++) {
            mark_as_value(parser, node->match.arms.items[i].body);
        }
        break;
    default: break;
    }
    return node;
}
