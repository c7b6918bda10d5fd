// Blocks: their statements, the types declared in them, and where their value comes from.
#include "sema/check/checker.h"

static bool is_generic_definition(const Node *node) {
    return node->kind == NODE_DEFINE && definition_is_function(node->define) &&
           node->define->value->function->type_parameters.count > 0;
}

static bool is_declaration(const Node *node) {
    return node->kind == NODE_DECLARE_TYPE || is_generic_definition(node);
}

static void declare_local(Checker *checker, const Node *node, const Scope *outside) {
    Declaration *declaration = node->kind == NODE_DECLARE_TYPE
                                   ? declaration_of_type(checker->sema, node, NULL)
                                   : declaration_of_function(checker->sema, node, NULL);
    Identifier name = declaration->name;
    const Declaration *earlier = scope_find(checker->scope, name.name);
    if (earlier && earlier != scope_find(outside, name.name)) {
        Diagnostic *error = check_error(checker, "redefinition", name.span,
                                        "`%s` is already defined in this scope", name.name);
        diagnostic_label(error, earlier->name.span, "it is first defined here");
    }
    checker->scope = scope_extend(checker->sema, checker->scope, declaration);
}

// Types and generic functions are visible in the whole block, so they can name each other.
static void declare_locals(Checker *checker, NodeList statements) {
    const Scope *outside = checker->scope;
    for (uint32_t i = 0; i < statements.count; i++) {
        if (is_declaration(statements.items[i])) {
            declare_local(checker, statements.items[i], outside);
        }
    }
    for (const Scope *scope = checker->scope; scope != outside; scope = scope->outer) {
        scope->declaration->scope = checker->scope;
    }
    for (const Scope *scope = checker->scope; scope != outside; scope = scope->outer) {
        declaration_check(checker->sema, scope->declaration);
    }
}

static void warn_of_missing_call(Checker *checker, const Node *name, const Type *type) {
    const char *text = span_text(checker->arena, name->span);
    Diagnostic *warning = check_warning(checker, "missing-call", name->span,
                                        "this names the function `%s`, but does not call it", text);
    if (type->kind == TYPE_FUNCTION && type->members.count == 0) {
        diagnostic_fix(warning, span_after(name->span), "()", "write `%s()`", text);
    } else {
        diagnostic_hint(warning, "write `%s(…)` with its arguments", text);
    }
}

Expr *check_statement(Checker *checker, const Node *node) {
    if (!node) return NULL;
    Expr *expr = check_mistaken_statement(checker, node);
    if (!expr) expr = check_open(checker, node, NULL);
    bool is_name = node->kind == NODE_NAME || node->kind == NODE_PATH;
    if (is_name && expr->kind == EXPR_FUNCTION) warn_of_missing_call(checker, node, expr->type);
    return discard(checker, expr);
}

static bool gives_value_despite_semicolon(const Node *node) {
    return node->kind == NODE_IF || node->kind == NODE_MATCH || node->kind == NODE_FOR;
}

bool last_gives_value(const Node *block) {
    if (block->block.statements.count == 0) return false;
    const Node *last = VECTOR_LAST(&block->block.statements);
    if (last->kind == NODE_DEFINE || last->kind == NODE_ASSIGN || last->kind == NODE_DEFER ||
        last->kind == NODE_DECLARE_TYPE) {
        return false;
    }
    return !block->block.ends_in_semicolon || gives_value_despite_semicolon(last);
}

static void report_unreachable(Checker *checker, const Node *code, const Expr *ending) {
    if (checker->scope->use) return; // Another instance may reach the code.
    const char *callee = ending->kind == EXPR_PANIC ? "panic" : NULL;
    if (ending->kind == EXPR_CALL) callee = span_text(checker->arena, ending->call.callee->span);
    Diagnostic *diagnostic =
        callee
            ? check_error(checker, "unreachable", code->span,
                          "this code is unreachable: `%s` is `void`, so it never returns", callee)
            : check_warning(checker, "unreachable", code->span,
                            "this code is unreachable, so it never runs");
    diagnostic_label(diagnostic, ending->span, "nothing comes back from here");
    const Function *called = ending->kind == EXPR_CALL ? known_function(ending->call.callee) : NULL;
    if (called && called->scope->module == checker->scope->module) {
        diagnostic_hint(diagnostic,
                        "a `void` function ends the program; one that returns nothing is `%s`",
                        spell(checker, simple(checker, TYPE_UNIT)));
    }
}

// Stands for the value of a block that ends in a statement.
static Expr *missing_value(Checker *checker, const Node *node, ExprList statements) {
    Expr *last = statements.count > 0 ? VECTOR_LAST(&statements) : NULL;
    if (last && is_poison(last->type)) return expr_poison(checker, last->span);
    Span brace = {node->span.source, node->span.end - 1, node->span.end};
    Expr *value = expr_new(checker, EXPR_NO_VALUE, NULL,
                           last && last->kind == EXPR_DISCARD ? last->span : brace);
    value->operand = last;
    return value;
}

static void check_statements(Checker *checker, const Node *node, Expr *block, Type *hint) {
    NodeList nodes = node->block.statements;
    const Expr *ending = NULL;
    bool has_reported = false;
    for (uint32_t i = 0; i < nodes.count; i++) {
        const Node *code = nodes.items[i];
        if (is_declaration(code)) continue;
        if (ending && !has_reported) report_unreachable(checker, code, ending);
        has_reported = ending != NULL;
        if (!ending && i + 1 == nodes.count && last_gives_value(node)) {
            block->block.value = check_open(checker, code, hint);
            block->block.has_semicolon = node->block.ends_in_semicolon;
            block->block.may_be_statement = node->block.may_end_in_statement;
            return;
        }
        Expr *statement =
            code->kind == NODE_DEFER ? check_defer(checker, code) : check_statement(checker, code);
        VECTOR_PUSH(checker->arena, &block->block.statements, statement);
        if (!ending && statement->type->kind == TYPE_VOID) ending = statement;
    }
    block->block.value = ending ? expr_new(checker, EXPR_UNREACHABLE, ending->type, ending->span)
                                : missing_value(checker, node, block->block.statements);
}

Expr *check_block(Checker *checker, const Node *node, Type *hint) {
    Expr *block = expr_new(checker, EXPR_BLOCK, NULL, node->span);
    JumpTargets outer = checker->targets;
    if (node->block.is_eval_target) {
        checker->targets.value_block = block;
        checker->targets.value_hint = hint;
    }
    BlockMark mark = block_open(checker);
    declare_locals(checker, node->block.statements);
    check_statements(checker, node, block, hint);
    block_close(checker, mark);
    checker->targets = outer;
    return block;
}
