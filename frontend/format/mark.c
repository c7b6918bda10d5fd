// Marks tokens with what only the syntax tree can tell: which `-` is a sign and which `(` is a
// call, where statements start, and which line breaks to add or remove.
#include "frontend/format/layout.h"
#include "frontend/parser.h"

static const Token *first_token(const Layout *layout, const Node *node) {
    return token_starting(layout->tokens, node->span);
}

static const Token *last_token(const Layout *layout, const Node *node) {
    return token_ending(layout->tokens, node->span);
}

// The partner of the bracket that ends a node.
static const Token *last_opener(const Layout *layout, const Node *node) {
    const Token *closer = last_token(layout, node);
    return closer - closer->to_opener;
}

static void join_before(const Layout *layout, const Token *token) {
    layout_mark(layout, token)->spacing = SPACING_NONE;
}

static void space_around(const Layout *layout, const Token *token, Spacing spacing) {
    layout_mark(layout, token)->spacing = layout_mark(layout, token + 1)->spacing = spacing;
}

static bool is_separator(const Token *token) {
    return token->kind == TOKEN_COMMA || token->kind == TOKEN_SEMICOLON;
}

// A `,` or `;` that starts a line moves to the end of the line before, and `{ }` closes up.
static void mark_line_breaks(const Layout *layout) {
    const Tokens *tokens = layout->tokens;
    for (const Token *token = tokens->first; token < tokens->end; token++) {
        Mark *mark = layout_mark(layout, token);
        mark->starts_line |= token->starts_line;
        if (!mark->starts_line || token_follows_comment(tokens, token)) continue;
        if (is_separator(token)) mark[1].starts_line = true;
        if (is_separator(token) || (token_is_closer(token) && token->to_opener == 1)) {
            mark->starts_line = false;
        }
    }
    uint32_t breaks = 0;
    for (const Token *token = tokens->first; token < tokens->end; token++) {
        breaks += layout_mark(layout, token)->starts_line;
        layout_mark(layout, token)->breaks = breaks;
    }
}

static bool spans_lines(const Layout *layout, const Token *opener) {
    const Token *closer = opener + opener->to_closer;
    return layout_mark(layout, closer)->breaks > layout_mark(layout, opener)->breaks;
}

// Once one item between the braces has a line of its own, they all do. Returns whether that is so.
static bool spread_items(const Layout *layout, const Token *brace, bool is_spread) {
    const Token *closer = brace + brace->to_closer;
    is_spread |= layout_mark(layout, closer)->starts_line;
    for (const Token *token = brace + 1; token < closer; token = token_after(token)) {
        const Mark *mark = layout_mark(layout, token);
        is_spread |= mark->starts_item && mark->starts_line;
    }
    for (const Token *token = brace + 1; is_spread && token < closer; token = token_after(token)) {
        Mark *mark = layout_mark(layout, token);
        mark->starts_line |= mark->starts_item;
    }
    layout_mark(layout, brace)->holds_items = true;
    return is_spread;
}

// A line break after its `}` would turn such a value into a statement with its `;` left out.
static bool ends_in_braced_value(const Layout *layout, const Node *block) {
    if (block->block.statements.count == 0 || block->block.ends_in_semicolon) return false;
    const Node *last = VECTOR_LAST(&block->block.statements);
    return token_starts_control(first_token(layout, last)) &&
           last_token(layout, last)->kind == TOKEN_RIGHT_BRACE;
}

static void mark_block(const Layout *layout, const Node *block) {
    const Token *brace = first_token(layout, block);
    if (brace->kind != TOKEN_LEFT_BRACE) return; // The parser made it up.
    NodeList statements = block->block.statements;
    for (uint32_t i = 0; i < statements.count; i++) {
        layout_mark(layout, first_token(layout, statements.items[i]))->starts_item = true;
    }
    bool may_close_apart = !ends_in_braced_value(layout, block);
    if (spread_items(layout, brace, may_close_apart && spans_lines(layout, brace)) &&
        may_close_apart) {
        layout_mark(layout, brace + brace->to_closer)->starts_line = true;
    }
}

static void mark_body(const Layout *layout, const Token *head, const Node *body) {
    layout_mark(layout, last_opener(layout, body))->head = head;
}

static void mark_match(const Layout *layout, const Node *node) {
    const Token *brace = last_opener(layout, node);
    const Token *start = brace + 1;
    for (uint32_t i = 0; i < node->match.arms.count; i++) {
        layout_mark(layout, start)->starts_item = true;
        start = last_token(layout, node->match.arms.items[i].body) + 1;
        if (is_separator(start)) start++;
    }
    mark_body(layout, first_token(layout, node), node);
    if (spread_items(layout, brace, spans_lines(layout, brace))) {
        layout_mark(layout, start)->starts_line = true;
    }
}

static void mark_branch(const Layout *layout, const Node *node) {
    mark_body(layout, first_token(layout, node), node->branch.body);
    const Node *otherwise = node->branch.otherwise;
    if (!otherwise) return;
    const Token *keyword = first_token(layout, otherwise) - 1;
    layout_mark(layout, keyword)->head = first_token(layout, node);
    layout_mark(layout, keyword + 1)->head = keyword;
}

static void mark_loop(const Layout *layout, const Node *node) {
    if (!node->loop->is_nest) mark_body(layout, first_token(layout, node), node);
    space_around(layout, first_token(layout, node->loop->source) - 1, SPACING_ONE);
}

static void mark_type_parameters(const Layout *layout, IdentifierList names) {
    if (names.count > 0) join_before(layout, token_starting(layout->tokens, names.items->span) - 1);
}

static void mark_function(const Layout *layout, const Node *node) {
    const Token *keyword = first_token(layout, node);
    mark_type_parameters(layout, node->function->type_parameters);
    if (node->function->type_parameters.count > 0) join_before(layout, token_after(keyword + 1));
    if (node->function->body) mark_body(layout, keyword, node);
}

static void mark_declared_type(const Layout *layout, const Node *node) {
    const TypeSyntax *type = node->declared_type;
    const Token *name = first_token(layout, node);
    space_around(layout, name + 1, SPACING_ONE);
    if (type->is_error) join_before(layout, name + 3);
    mark_type_parameters(layout, type->type_parameters);
    if (!type->type) mark_body(layout, name, node);
}

// `[*]u8[1, 2]` has no `=`.
static void mark_definition(const Layout *layout, const DefineSyntax *define) {
    if (!define->type || !define->value) return;
    const Token *value = first_token(layout, define->value);
    if (value[-1].kind != TOKEN_EQUAL) join_before(layout, value);
}

static void mark_prefix(const Layout *layout, const Node *node) {
    const Token *sign = first_token(layout, node);
    bool is_tight = sign->kind == TOKEN_AMPERSAND || sign->kind == TOKEN_TILDE ||
                    (sign->kind == TOKEN_MINUS && sign[1].kind != TOKEN_MINUS);
    if (is_tight) join_before(layout, sign + 1);
}

static void mark_sequence(const Layout *layout, const Node *node) {
    if (node->sequence.kind == SEQUENCE_FILL) join_before(layout, last_token(layout, node) - 1);
    if (node->sequence.kind != SEQUENCE_RULE) return;
    const Token *sign = first_token(layout, node->sequence.step);
    if (sign->kind == TOKEN_PERCENT) join_before(layout, sign + 1);
}

static bool mark_node(const Node *node, void *data) {
    const Layout *layout = data;
    switch (node->kind) {
    case NODE_NUMBER:
        if (node->number.denominator.digits) {
            space_around(layout, first_token(layout, node) + 1, SPACING_NONE);
        }
        break;
    case NODE_CALL:
    case NODE_INDEX: join_before(layout, last_opener(layout, node)); break;
    case NODE_UNARY:
    case NODE_REFERENCE:
    case NODE_ASSIGN: mark_prefix(layout, node); break;
    case NODE_LIST_TYPE: join_before(layout, first_token(layout, node->list_type.item)); break;
    case NODE_SEQUENCE: mark_sequence(layout, node); break;
    case NODE_FUNCTION: mark_function(layout, node); break;
    case NODE_BLOCK: mark_block(layout, node); break;
    case NODE_IF:
    case NODE_WHILE: mark_branch(layout, node); break;
    case NODE_MATCH: mark_match(layout, node); break;
    case NODE_FOR: mark_loop(layout, node); break;
    case NODE_RECORD:
    case NODE_TEST: mark_body(layout, first_token(layout, node), node); break;
    case NODE_DEFINE: mark_definition(layout, node->define); break;
    case NODE_DECLARE_TYPE: mark_declared_type(layout, node); break;
    default: break;
    }
    return node_any_child(node, mark_node, data);
}

// Fields that take several lines start on a new one, and a list that starts on a new line ends on
// one.
static void mark_lists(const Layout *layout) {
    for (const Token *token = layout->tokens->first; token < layout->tokens->end; token++) {
        Mark *mark = layout_mark(layout, token);
        if (!token_is_opener(token) || mark->holds_items) continue;
        if (token->kind == TOKEN_LEFT_BRACE && mark->head && spans_lines(layout, token)) {
            mark[1].starts_line = true;
        }
        if (!mark[1].starts_line) continue;
        bool may_end_statement = token->kind == TOKEN_LEFT_BRACE && token_starts_control(token + 1);
        if (!may_end_statement) layout_mark(layout, token + token->to_closer)->starts_line = true;
    }
}

Layout layout_new(Arena *scratch, const Tokens *tokens, const FileSyntax *file) {
    Layout layout = {scratch, tokens, ARENA_ARRAY(scratch, Mark, tokens->end - tokens->first + 1)};
    mark_line_breaks(&layout);
    for (uint32_t i = 0; i < file->declarations.count; i++) {
        const Token *start = first_token(&layout, file->declarations.items[i]);
        Mark *mark = layout_mark(&layout, start[-1].kind == TOKEN_PUB ? start - 1 : start);
        mark->starts_item = mark->starts_line = true;
        mark_node(file->declarations.items[i], &layout);
    }
    mark_lists(&layout);
    return layout;
}
