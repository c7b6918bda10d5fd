// The walk over the tree: finds the part that rewrites each kind of node.
#include "sema/migrate/migrator.h"

Expr *checked(const Migrator *migrator, const Node *node) {
    return map_get(&migrator->index->expressions, node);
}

// The type is poison where the checker could not tell, as in some generic code.
Type *checked_type(const Migrator *migrator, const Node *node) {
    const Expr *expr = checked(migrator, node);
    return expr && expr->type ? expr->type : simple(&migrator->checker, TYPE_POISON);
}

Type *named_type_of(const Migrator *migrator, Identifier name) {
    const Symbol *symbol = edit_of(migrator, name_token(migrator, name))->symbol;
    return symbol && symbol->type ? symbol->type : simple(&migrator->checker, TYPE_POISON);
}

Plan *plan_for(Migrator *migrator, const Node *node) {
    Plan *plan = map_get(&migrator->plans, node);
    if (plan) return plan;
    plan = ARENA_NEW(migrator->arena, Plan);
    map_set(migrator->arena, &migrator->plans, node, plan);
    return plan;
}

Diagnostic *refuse(Migrator *migrator, Span span, const char *format, ...) {
    const char *reason = NULL;
    FORMAT_ARGUMENTS(reason, migrator->arena, format);
    return report_error(migrator->context, "migrate", span, "cannot migrate this: %s", reason);
}

static bool rewrite_child(const Node *child, void *migrator) {
    rewrite(migrator, child);
    return false;
}

void rewrite_children(Migrator *migrator, const Node *node) {
    node_any_child(node, rewrite_child, migrator);
}

// Only the checker can tell a value from a type, as in `a[nil]`.
static bool is_value(const Migrator *migrator, const Node *node) {
    return checked(migrator, node) || node == migrator->around.typed;
}

static void rewrite_by_kind(Migrator *migrator, const Node *node) {
    const Token *first = first_token(migrator, node);
    switch (node->kind) {
    case NODE_NUMBER: rewrite_number(migrator, node); break;
    case NODE_UNIT: edit_replace(migrator, first, is_value(migrator, node) ? "_" : "unit"); break;
    case NODE_ANY_PATTERN: edit_replace(migrator, first, "_"); break;
    case NODE_NIL_PATTERN: rewrite_nil_pattern(migrator, node); break;
    case NODE_NAME:
        // Only SEQUENCE_ITEM is not written.
        if (node->span.start == node->span.end) {
            edit_prepend(migrator, first, "%s ", migrator->around.item);
        }
        break;
    case NODE_GROUP: rewrite_group(migrator, node); break;
    case NODE_SEQUENCE: rewrite_sequence(migrator, node); break;
    case NODE_BINARY: rewrite_binary(migrator, node); break;
    case NODE_CAST: rewrite_cast(migrator, node); break;
    case NODE_FUNCTION:
    case NODE_FUNCTION_TYPE: rewrite_function(migrator, node); break;
    case NODE_TEST: rewrite_test(migrator, node); break;
    case NODE_BLOCK:
        if (node->block.is_eval_target) plan_evals(migrator, node);
        rewrite_block(migrator, node);
        break;
    case NODE_MATCH: rewrite_match(migrator, node); break;
    case NODE_FOR: rewrite_for(migrator, node); break;
    case NODE_WHILE: rewrite_while(migrator, node); break;
    case NODE_BREAK: rewrite_break(migrator, node); break;
    case NODE_RETURN:
    case NODE_EVAL: rewrite_exit(migrator, node); break;
    case NODE_DEFINE: rewrite_definition(migrator, node); break;
    case NODE_DECLARE_TYPE: rewrite_declared_type(migrator, node); break;
    case NODE_ASSIGN: rewrite_assignment(migrator, node); break;
    case NODE_USE: rewrite_use(migrator, node); break;
    default: rewrite_children(migrator, node);
    }
}

void rewrite(Migrator *migrator, const Node *node) {
    Surroundings around = migrator->around;
    rewrite_by_kind(migrator, node);
    migrator->around = around;
    if (node != around.typed) keep_quotient_exact(migrator, node);
    const Plan *plan = map_get(&migrator->plans, node);
    if (plan && plan->before) {
        edit_prepend(migrator, first_token(migrator, node), "%s", plan->before);
    }
    if (plan && plan->after) edit_append(migrator, last_token(migrator, node), "%s", plan->after);
}

void rewrite_typed(Migrator *migrator, const Node *node) {
    migrator->around.typed = node_ungrouped(node);
    rewrite(migrator, node);
}

// Rewrites the tokens whose new spelling does not depend on context. A later edit may override one.
static void rewrite_signs(Migrator *migrator) {
    for (const Token *token = migrator->tokens.first; token < migrator->tokens.end; token++) {
        bool is_member = token[-1].kind == TOKEN_DOT || token[-1].kind == TOKEN_COLON_COLON;
        if (token->kind == TOKEN_COLON) edit_replace(migrator, token, " ");
        if (token->kind == TOKEN_COLON_EQUAL) edit_replace(migrator, token, " = ");
        if (token->kind == TOKEN_MOD && !is_member && token[1].kind == TOKEN_NAME) {
            edit_erase(migrator, token, token + 2);
        }
    }
}

void rewrite_file(Migrator *migrator, const FileSyntax *file) {
    rename_reserved_words(migrator);
    rewrite_signs(migrator);
    for (uint32_t i = 0; i < file->declarations.count; i++) {
        const Node *node = file->declarations.items[i];
        names_learn(migrator, first_token(migrator, node), last_token(migrator, node));
        rewrite(migrator, node);
    }
}
