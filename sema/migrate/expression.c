// Operators, casts and constants: the parentheses that precedence asks for, and exact quotients.
#include "sema/migrate/migrator.h"

static const Level operator_levels[] = {
    [OPERATOR_ADD] = LEVEL_SUM,           [OPERATOR_SUBTRACT] = LEVEL_SUM,
    [OPERATOR_MULTIPLY] = LEVEL_PRODUCT,  [OPERATOR_DIVIDE] = LEVEL_PRODUCT,
    [OPERATOR_REMAINDER] = LEVEL_PRODUCT, [OPERATOR_SHIFT_LEFT] = LEVEL_SHIFT,
    [OPERATOR_SHIFT_RIGHT] = LEVEL_SHIFT, [OPERATOR_BIT_AND] = LEVEL_BIT_AND,
    [OPERATOR_BIT_XOR] = LEVEL_BIT_XOR,   [OPERATOR_BIT_OR] = LEVEL_BIT_OR,
    [OPERATOR_AND] = LEVEL_AND,           [OPERATOR_OR] = LEVEL_OR,
};

// A whole constant that is a `rat` because a division in it leaves a remainder.
static bool is_exact_quotient(const Migrator *migrator, const Node *node) {
    const Type *type = map_get(&migrator->index->types, node);
    const Expr *expr = checked(migrator, node);
    return type && type->kind == TYPE_RAT && expr && expr->natural->kind == TYPE_QUOTIENT_CONSTANT;
}

// Whether the division becomes a ratio literal.
bool is_literal_quotient(const Migrator *migrator, const Node *node) {
    if (!is_exact_quotient(migrator, node) || node->kind != NODE_BINARY) return false;
    const Node *left = node->binary.left;
    const Node *right = node->binary.right;
    if (left->kind == NODE_UNARY && left->unary.op == OPERATOR_NEGATE) left = left->unary.operand;
    return node->binary.op == OPERATOR_DIVIDE && left->kind == NODE_NUMBER &&
           right->kind == NODE_NUMBER && !left->number.denominator.digits &&
           !right->number.denominator.digits;
}

// How tightly the node holds together in the current syntax.
static Level level_of(const Migrator *migrator, const Node *node) {
    if (node->kind == NODE_UNARY && node->unary.op == OPERATOR_NOT) return LEVEL_NOT;
    if (node->kind == NODE_IS) return LEVEL_COMPARISON;
    if (node->kind != NODE_BINARY || is_literal_quotient(migrator, node)) return LEVEL_CAST;
    return operator_is_comparison(node->binary.op) ? LEVEL_COMPARISON
                                                   : operator_levels[node->binary.op];
}

// Puts parentheses around a node that is looser than `level`.
void group_below(Migrator *migrator, const Node *node, Level level) {
    if (level_of(migrator, node) < level) edit_group(migrator, node);
}

// Converts to any type, also to one that a cast cannot name.
void give_type(Migrator *migrator, const Node *node, const char *type) {
    const char *name = name_for_loop(migrator, node, "value");
    edit_prepend(migrator, first_token(migrator, node), "{ %s %s = ", name, type);
    edit_append(migrator, last_token(migrator, node), "; %s }", name);
}

void rewrite_number(Migrator *migrator, const Node *node) {
    if (node->number.denominator.digits) {
        edit_replace(migrator, first_token(migrator, node) + 1, ":");
    }
}

void rewrite_group(Migrator *migrator, const Node *node) {
    rewrite(migrator, node->operand);
    edit_replace(migrator, first_token(migrator, node), "(");
    edit_replace(migrator, last_token(migrator, node), ")");
}

// Braces and line breaks may be read differently outside brackets.
static bool is_plain_text(const Token *first, const Token *last) {
    for (const Token *token = first; token <= last; token = token_after(token)) {
        if (token->starts_line || token->kind == TOKEN_LEFT_BRACE) return false;
    }
    return true;
}

// A product in a sum has no more need of its brackets.
static void ungroup_product(Migrator *migrator, const Node *node) {
    if (node->kind != NODE_GROUP || level_of(migrator, node->operand) != LEVEL_PRODUCT) return;
    const Token *opener = first_token(migrator, node);
    const Token *closer = last_token(migrator, node);
    if (!is_plain_text(opener + 1, closer)) return;
    edit_replace(migrator, opener, "");
    edit_replace(migrator, closer, "");
}

void rewrite_binary(Migrator *migrator, const Node *node) {
    rewrite_children(migrator, node);
    if (is_literal_quotient(migrator, node)) {
        const Token *divisor = last_token(migrator, node);
        edit_append(migrator, divisor - 2, ":%s", edit_take(migrator, node->binary.right));
        edit_erase(migrator, divisor - 1, divisor - 1);
        return;
    }
    Level level = level_of(migrator, node);
    group_below(migrator, node->binary.left, level);
    group_below(migrator, node->binary.right, level + 1);
    if (level != LEVEL_SUM) return;
    ungroup_product(migrator, node->binary.left);
    ungroup_product(migrator, node->binary.right);
}

static bool can_follow_operand(const Node *type) {
    if (type->kind == NODE_LIST_TYPE) return !type->list_type.length;
    return type->kind != NODE_TUPLE && type->kind != NODE_UNION_TYPE &&
           type->kind != NODE_FUNCTION_TYPE;
}

// The type moves next to the operand, since it has to be on the same line.
void rewrite_cast(Migrator *migrator, const Node *node) {
    const Node *operand = node->typed.operand;
    const Node *type = node_ungrouped(node->typed.type);
    rewrite_typed(migrator, operand);
    rewrite(migrator, type);
    const char *text = edit_take(migrator, type);
    edit_erase(migrator, last_token(migrator, operand) + 1, last_token(migrator, node));

    NodeKind kind = node_ungrouped(operand)->kind;
    const Type *result = checked_type(migrator, node);
    bool may_name_item = kind == NODE_LIST || kind == NODE_SEQUENCE;
    if (can_follow_operand(type) && kind != NODE_SEQUENCE) {
        group_below(migrator, operand, LEVEL_CAST);
        edit_append(migrator, last_token(migrator, operand), " %s", text);
    } else if (result->kind == TYPE_STR) {
        give_type(migrator, operand,
                  spell_type(migrator, checked_type(migrator, operand), node->span));
        edit_append(migrator, last_token(migrator, operand), " %s", text);
    } else {
        give_type(migrator, operand,
                  may_name_item ? spell_type(migrator, result, node->span) : text);
    }
}

// With no type from its context, the current syntax would divide the operands as integers.
void keep_quotient_exact(Migrator *migrator, const Node *node) {
    if (!is_exact_quotient(migrator, node) || is_literal_quotient(migrator, node)) return;
    group_below(migrator, node, LEVEL_CAST);
    edit_append(migrator, last_token(migrator, node), " rat");
}
