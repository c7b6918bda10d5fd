// Marks tokens with what only the syntax tree can tell: which `-` is a sign and which `(` is a
// call, where statements start, and which line breaks to add or remove.
#include "frontend/format/state.h"
#include "frontend/parse/parser.h"

static const Token *first_token(const FormatState *state, const Node *node) {
    return token_starting(state->tokens, node->span);
}

static const Token *last_token(const FormatState *state, const Node *node) {
    return token_ending(state->tokens, node->span);
}

// The partner of the bracket that ends a node.
static const Token *last_opener(const FormatState *state, const Node *node) {
    const Token *closer = last_token(state, node);
    return closer - closer->to_opener;
}

static void join_before(const FormatState *state, const Token *token) {
    format_mark(state, token)->spacing = SPACING_NONE;
}

static void space_around(const FormatState *state, const Token *token, Spacing spacing) {
    format_mark(state, token)->spacing = format_mark(state, token + 1)->spacing = spacing;
}

static bool is_separator(const Token *token) {
    return token->kind == TOKEN_COMMA || token->kind == TOKEN_SEMICOLON;
}

// A `,` or `;` that starts a line moves to the end of the line before, and `{ }` closes up.
static void mark_line_breaks(const FormatState *state) {
    const Tokens *tokens = state->tokens;
    for (const Token *token = tokens->first; token < tokens->end; token++) {
        Mark *mark = format_mark(state, token);
        mark->starts_line |= token->starts_line;
        if (!mark->starts_line || token_follows_comment(tokens, token)) continue;
        if (is_separator(token)) mark[1].starts_line = true;
        if (is_separator(token) || (token_is_closer(token) && token->to_opener == 1)) {
            mark->starts_line = false;
        }
    }
    uint32_t breaks = 0;
    for (const Token *token = tokens->first; token < tokens->end; token++) {
        breaks += format_mark(state, token)->starts_line;
        format_mark(state, token)->breaks = breaks;
    }
}

static bool spans_lines(const FormatState *state, const Token *opener) {
    const Token *closer = opener + opener->to_closer;
    return format_mark(state, closer)->breaks > format_mark(state, opener)->breaks;
}

// Once one item between the braces has a line of its own, they all do. Returns whether that is so.
static bool spread_items(const FormatState *state, const Token *brace, bool is_spread) {
    const Token *closer = brace + brace->to_closer;
    is_spread |= format_mark(state, closer)->starts_line;
    for (const Token *token = brace + 1; token < closer; token = token_after(token)) {
        const Mark *mark = format_mark(state, token);
        is_spread |= mark->starts_item && mark->starts_line;
    }
    for (const Token *token = brace + 1; is_spread && token < closer; token = token_after(token)) {
        Mark *mark = format_mark(state, token);
        mark->starts_line |= mark->starts_item;
    }
    format_mark(state, brace)->holds_items = true;
    return is_spread;
}

// Whether the block's value is a control construct that ends in `}`. A line break after that `}`
// would turn the value into a statement with its `;` left out.
static bool ends_in_braced_value(const FormatState *state, const Node *block) {
    if (block->block.statements.count == 0 || block->block.ends_in_semicolon) return false;
    const Node *last = VECTOR_LAST(&block->block.statements);
    return token_starts_control(first_token(state, last)) &&
           last_token(state, last)->kind == TOKEN_RIGHT_BRACE;
}

static void mark_block(const FormatState *state, const Node *block) {
    const Token *brace = first_token(state, block);
    if (brace->kind != TOKEN_LEFT_BRACE) return; // The parser made it up.
    NodeList statements = block->block.statements;
    for (uint32_t i = 0; i < statements.count; i++) {
        format_mark(state, first_token(state, statements.items[i]))->starts_item = true;
    }
    bool may_close_apart = !ends_in_braced_value(state, block);
    if (spread_items(state, brace, may_close_apart && spans_lines(state, brace)) &&
        may_close_apart) {
        format_mark(state, brace + brace->to_closer)->starts_line = true;
    }
}

static void mark_body(const FormatState *state, const Token *head, const Node *body) {
    format_mark(state, last_opener(state, body))->head = head;
}

static void mark_match(const FormatState *state, const Node *node) {
    const Token *brace = last_opener(state, node);
    const Token *start = brace + 1;
    for (uint32_t i = 0; i < node->match.arms.count; i++) {
        format_mark(state, start)->starts_item = true;
        start = last_token(state, node->match.arms.items[i].body) + 1;
        if (is_separator(start)) start++;
    }
    mark_body(state, first_token(state, node), node);
    if (spread_items(state, brace, spans_lines(state, brace))) {
        format_mark(state, start)->starts_line = true;
    }
}

static void mark_branch(const FormatState *state, const Node *node) {
    mark_body(state, first_token(state, node), node->branch.body);
    const Node *otherwise = node->branch.otherwise;
    if (!otherwise) return;
    const Token *keyword = first_token(state, otherwise) - 1;
    format_mark(state, keyword)->head = first_token(state, node);
    format_mark(state, keyword + 1)->head = keyword;
}

static void mark_loop(const FormatState *state, const Node *node) {
    if (!node->loop->is_nest) mark_body(state, first_token(state, node), node);
    space_around(state, first_token(state, node->loop->source) - 1, SPACING_ONE);
}

static void mark_type_parameters(const FormatState *state, IdentifierList names) {
    if (names.count > 0) join_before(state, token_starting(state->tokens, names.items->span) - 1);
}

static void mark_function(const FormatState *state, const Node *node) {
    const Token *keyword = first_token(state, node);
    mark_type_parameters(state, node->function->type_parameters);
    if (node->function->type_parameters.count > 0) join_before(state, token_after(keyword + 1));
    if (node->function->body) mark_body(state, keyword, node);
}

static void mark_declared_type(const FormatState *state, const Node *node) {
    const TypeSyntax *type = node->declared_type;
    const Token *name = first_token(state, node);
    space_around(state, name + 1, SPACING_ONE);
    if (type->is_error) join_before(state, name + 3);
    mark_type_parameters(state, type->type_parameters);
    if (!type->type) mark_body(state, name, node);
}

// `[*]u8[1, 2]` has no `=`.
static void mark_definition(const FormatState *state, const DefineSyntax *define) {
    if (!define->type || !define->value) return;
    const Token *value = first_token(state, define->value);
    if (value[-1].kind != TOKEN_EQUAL) join_before(state, value);
}

static void mark_prefix(const FormatState *state, const Node *node) {
    const Token *sign = first_token(state, node);
    bool is_tight = sign->kind == TOKEN_AMPERSAND || sign->kind == TOKEN_TILDE ||
                    (sign->kind == TOKEN_MINUS && sign[1].kind != TOKEN_MINUS);
    if (is_tight) join_before(state, sign + 1);
}

static void mark_sequence(const FormatState *state, const Node *node) {
    if (node->sequence.kind == SEQUENCE_FILL) join_before(state, last_token(state, node) - 1);
    if (node->sequence.kind != SEQUENCE_RULE) return;
    const Token *sign = first_token(state, node->sequence.step);
    if (sign->kind == TOKEN_PERCENT) join_before(state, sign + 1);
}

// Without its spaces, `1 . 2` would be read as a decimal fraction.
static void mark_field(const FormatState *state, const Node *node) {
    const Node *base = node->member.base;
    if (base->kind == NODE_NUMBER) space_around(state, last_token(state, base) + 1, SPACING_ONE);
}

static bool mark_node(const Node *node, void *data) {
    const FormatState *state = data;
    switch (node->kind) {
    case NODE_NUMBER:
        if (node->number.denominator.digits) {
            space_around(state, first_token(state, node) + 1, SPACING_NONE);
        }
        break;
    case NODE_FIELD: mark_field(state, node); break;
    case NODE_CALL:
    case NODE_INDEX: join_before(state, last_opener(state, node)); break;
    case NODE_UNARY:
    case NODE_REFERENCE:
    case NODE_ASSIGN: mark_prefix(state, node); break;
    case NODE_LIST_TYPE: join_before(state, first_token(state, node->list_type.item)); break;
    case NODE_SEQUENCE: mark_sequence(state, node); break;
    case NODE_FUNCTION: mark_function(state, node); break;
    case NODE_BLOCK: mark_block(state, node); break;
    case NODE_IF:
    case NODE_WHILE: mark_branch(state, node); break;
    case NODE_MATCH: mark_match(state, node); break;
    case NODE_FOR: mark_loop(state, node); break;
    case NODE_RECORD:
    case NODE_TEST: mark_body(state, first_token(state, node), node); break;
    case NODE_DEFINE: mark_definition(state, node->define); break;
    case NODE_DECLARE_TYPE: mark_declared_type(state, node); break;
    default: break;
    }
    return node_any_child(node, mark_node, data);
}

// Fields that take several lines start on a new one, and a list that starts on a new line ends on
// one.
static void mark_lists(const FormatState *state) {
    for (const Token *token = state->tokens->first; token < state->tokens->end; token++) {
        Mark *mark = format_mark(state, token);
        if (!token_is_opener(token) || mark->holds_items) continue;
        if (token->kind == TOKEN_LEFT_BRACE && mark->head && spans_lines(state, token)) {
            mark[1].starts_line = true;
        }
        if (!mark[1].starts_line) continue;
        bool may_end_statement = token->kind == TOKEN_LEFT_BRACE && token_starts_control(token + 1);
        if (!may_end_statement) format_mark(state, token + token->to_closer)->starts_line = true;
    }
}

FormatState format_state_new(Arena *scratch, const Tokens *tokens, const FileSyntax *file) {
    FormatState state = {scratch, tokens,
                         ARENA_ARRAY(scratch, Mark, tokens->end - tokens->first + 1)};
    mark_line_breaks(&state);
    for (uint32_t i = 0; i < file->declarations.count; i++) {
        const Token *start = first_token(&state, file->declarations.items[i]);
        Mark *mark = format_mark(&state, start[-1].kind == TOKEN_PUB ? start - 1 : start);
        mark->starts_item = mark->starts_line = true;
        mark_node(file->declarations.items[i], &state);
    }
    mark_lists(&state);
    return state;
}
