// Functions: tags go after the result, and named results become variables and a tuple.
#include "sema/migrate/migrator.h"

// The name in `fn(n: i64)` is not part of the type.
static void rewrite_parameter_types(Migrator *migrator, SlotList parameters) {
    for (uint32_t i = 0; i < parameters.count; i++) {
        const Token *type = first_token(migrator, parameters.items[i].type);
        if (type[-1].kind == TOKEN_COLON) edit_erase(migrator, type - 2, type - 1);
        rewrite(migrator, parameters.items[i].type);
    }
}

static const char *tuple_of(Arena *arena, StringList parts) {
    if (parts.count == 1) return parts.items[0];
    Text text = {0};
    for (uint32_t i = 0; i < parts.count; i++) {
        text_append_format(arena, &text, "%s%s", i > 0 ? ", " : "(", parts.items[i]);
    }
    text_append(arena, &text, ")");
    return text_string(&text);
}

// Defines the named results at the start of the body, and returns the type of the result.
static const char *define_named_results(Migrator *migrator, const FunctionSyntax *function) {
    Arena *arena = migrator->arena;
    SlotList results = function->named_results;
    StringList names = {0};
    StringList types = {0};
    for (uint32_t i = 0; i < results.count; i++) {
        const Slot *slot = &results.items[i];
        bool shares_type = i > 0 && slot->type == slot[-1].type;
        if (!shares_type) rewrite(migrator, slot->type);
        const char *type = shares_type ? VECTOR_LAST(&types) : edit_take(migrator, slot->type);
        const char *zero =
            spell_zero(migrator, named_type_of(migrator, slot->name), slot->name.span);
        VECTOR_PUSH(arena, &types, type);
        VECTOR_PUSH(arena, &names, name_now(migrator, slot->name));
        rename_shadows(migrator, function->body, slot->name);
        edit_append(migrator, first_token(migrator, function->body), "\n%s %s = %s;",
                    names.items[i], type, zero);
    }
    migrator->around.named_results = tuple_of(arena, names);
    return tuple_of(arena, types);
}

// Tags belong to the nearest `fn`.
static bool ends_in_function_type(const Node *type) {
    if (type->kind == NODE_UNION_TYPE) return ends_in_function_type(VECTOR_LAST(&type->items));
    if (type->kind == NODE_LIST_TYPE) return ends_in_function_type(type->list_type.item);
    return type->kind == NODE_FUNCTION_TYPE;
}

// Removes the written result type and returns its text, or "" if there is none.
static const char *take_result(Migrator *migrator, const FunctionSyntax *function) {
    const Node *result = function->result;
    if (result) rewrite(migrator, result);
    const char *text = result ? edit_take(migrator, result) : "";
    if (function->named_results.count > 0) text = define_named_results(migrator, function);
    if (function->named_results.count == 1) result = function->named_results.items[0].type;
    bool needs_group = result && function->tags.count > 0 && ends_in_function_type(result);
    return needs_group ? arena_format(migrator->arena, "(%s)", text) : text;
}

static void rewrite_result(Migrator *migrator, const Node *node) {
    const FunctionSyntax *function = node->function;
    const Token *paren = first_token(migrator, node);
    while (paren->kind != TOKEN_LEFT_PAREN) paren = token_after(paren);
    paren += paren->to_closer;
    edit_append(migrator, paren, " %s", take_result(migrator, function));
    for (uint32_t i = 0; i < function->tags.count; i++) {
        edit_append(migrator, paren, " & %s", name_now(migrator, function->tags.items[i]));
    }
    edit_erase(migrator, paren + 1,
               function->body ? first_token(migrator, function->body) - 1
                              : last_token(migrator, node));
}

static bool reaches_its_end(const Migrator *migrator, const Node *body) {
    ExprList statements = checked(migrator, body)->block.statements;
    for (uint32_t i = 0; i < statements.count; i++) {
        if (statements.items[i]->type->kind == TYPE_VOID) return false;
    }
    return true;
}

static void end_with_named_results(Migrator *migrator, const Node *body) {
    bool has_value = last_gives_value(body) && !body->block.ends_in_semicolon &&
                     !body->block.may_end_in_statement;
    if (has_value || !reaches_its_end(migrator, body)) return;
    const Token *closer = last_token(migrator, body);
    NodeList statements = body->block.statements;
    bool lacks_semicolon = statements.count > 0 && !body->block.ends_in_semicolon;
    if (lacks_semicolon) edit_append(migrator, closer - 1, ";");
    edit_add_last_line(migrator, body, migrator->around.named_results);
}

// A last `ret x;` is written `x`.
static void plan_last_return(Migrator *migrator, const FunctionSyntax *function) {
    NodeList statements = function->body->block.statements;
    const Node *last = statements.count > 0 ? VECTOR_LAST(&statements) : NULL;
    if (!last || (last->kind != NODE_RETURN && last->kind != NODE_EVAL)) return;
    plan_for(migrator, last)->is_value = last->operand || function->named_results.count > 0;
}

void rewrite_function(Migrator *migrator, const Node *node) {
    const FunctionSyntax *function = node->function;
    migrator->around = (Surroundings){0};
    if (node->kind == NODE_FUNCTION_TYPE) {
        rewrite_parameter_types(migrator, function->parameters);
    } else {
        rewrite_slots(migrator, function->parameters);
    }
    if (!function->body && function->named_results.count > 0) {
        refuse(migrator, node->span, "an `extern` function has no use for named results");
        return;
    }
    rewrite_result(migrator, node);
    if (!function->body) return;
    plan_evals_as_returns(migrator, function->body);
    plan_last_return(migrator, function);
    rewrite_block(migrator, function->body);
    if (function->named_results.count > 0 && checked(migrator, function->body)) {
        end_with_named_results(migrator, function->body);
    }
}

void rewrite_test(Migrator *migrator, const Node *node) {
    plan_evals_as_returns(migrator, node->test.body);
    rewrite_block(migrator, node->test.body);
}
