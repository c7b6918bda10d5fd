// Imports, definitions, changes and declared types, with the types and zeros that classic implies.
#include "sema/migrate/migrator.h"

#include <inttypes.h>
#include <string.h>

void rewrite_use(Migrator *migrator, const Node *node) {
    const Token *first = first_token(migrator, node);
    const Token *start = name_token(migrator, node->use.path.items[0]);
    const Token *last = last_token(migrator, node);
    for (const Token *dot = start + 1; dot < last; dot += 2) edit_replace(migrator, dot, "::");
    if (node->use.is_standard) edit_erase(migrator, start - 2, start - 1);
    bool needs_alias = strcmp(name_now(migrator, node->use.name), last->text) != 0;
    if (first->kind != TOKEN_USE && !needs_alias) edit_erase(migrator, first, first + 1);
}

// The type that a value has only because its constants are `i64` or `rat` by default, or NULL.
static Type *defaulted_type(Migrator *migrator, const Node *value) {
    const Expr *expr = checked(migrator, value);
    if (!expr || !expr->natural || !expr->natural->is_untyped) return NULL;
    return default_type(&migrator->checker, expr->natural);
}

static bool is_literal(const Migrator *migrator, const Node *node) {
    if (node->kind == NODE_UNARY && node->unary.op == OPERATOR_NEGATE) node = node->unary.operand;
    return node->kind == NODE_NUMBER || is_literal_quotient(migrator, node);
}

// Whether the type reads better after the value than after the name.
static bool suits_cast(const Migrator *migrator, const Node *value, const Type *type) {
    return is_literal(migrator, value) || value->kind == NODE_TUPLE ||
           (value->kind == NODE_LIST && type_is_number(type->item));
}

// Rewrites a value, and states inside it the types that its constants have by default.
static void rewrite_with_casts(Migrator *migrator, const Node *value) {
    const Type *type = defaulted_type(migrator, value);
    if (type && value->kind == NODE_TUPLE) {
        for (uint32_t i = 0; i < value->items.count; i++) {
            rewrite_with_casts(migrator, value->items.items[i]);
        }
        return;
    }
    rewrite_typed(migrator, value);
    if (!type) return;
    if (!suits_cast(migrator, value, type) && checked(migrator, value)->kind != EXPR_UNTYPED) {
        give_type(migrator, value, spell_type(migrator, type, value->span));
        return;
    }
    group_below(migrator, value, LEVEL_CAST);
    edit_append(migrator, last_token(migrator, value), " %s",
                spell_type(migrator, value->kind == NODE_LIST ? type->item : type, value->span));
}

// Rewrites the value of a name that has no written type.
static void rewrite_inferred(Migrator *migrator, Identifier name, const Node *value) {
    const Type *type = defaulted_type(migrator, value);
    if (!type || suits_cast(migrator, value, type)) {
        rewrite_with_casts(migrator, value);
        return;
    }
    rewrite_typed(migrator, value);
    edit_append(migrator, name_token(migrator, name), " %s", spell_type(migrator, type, name.span));
}

// How many values a call gives, if it may have fewer receivers; else 0.
static uint32_t named_result_count(const Migrator *migrator, const Node *value) {
    const Expr *call = checked(migrator, value);
    const Function *function =
        call && call->kind == EXPR_CALL ? known_function(call->call.callee) : NULL;
    return function ? function->syntax->named_results.count : 0;
}

static bool takes_first_result(Migrator *migrator, const Node *value, Type *receiver) {
    return named_result_count(migrator, value) > 1 &&
           !type_converts(&migrator->checker, checked_type(migrator, value), receiver);
}

static void skip_dropped_results(Migrator *migrator, const DefineSyntax *define) {
    uint32_t count = named_result_count(migrator, define->value);
    Identifier last = VECTOR_LAST(&define->names);
    if (count <= define->names.count || (define->shape == DEFINE_ONE && !last.name)) return;
    if (!define->type) {
        for (uint32_t i = define->names.count; i < count; i++) {
            edit_append(migrator, name_token(migrator, last), ", _");
        }
    } else if (takes_first_result(migrator, define->value, named_type_of(migrator, last))) {
        edit_append(migrator, last_token(migrator, define->value), ".0");
    }
}

static void rewrite_typed_definition(Migrator *migrator, const Node *node) {
    const DefineSyntax *define = node->define;
    Type *type = named_type_of(migrator, define->names.items[0]);
    const Token *type_end = last_token(migrator, define->type);
    rewrite(migrator, define->type);
    if (define->type->kind == NODE_LIST_TYPE && define->type->list_type.infers_length) {
        const char *length = arena_format(migrator->arena, "%" PRId64, type->length);
        edit_replace(migrator, first_token(migrator, define->type) + 1,
                     type->length == UNSIZED ? "" : length);
        plan_for(migrator, define->value)->list_type = type;
    }
    if (!define->value) {
        edit_append(migrator, type_end, " = %s", spell_zero(migrator, type, node->span));
        return;
    }
    rewrite_typed(migrator, define->value);
    if (type_end[1].kind != TOKEN_EQUAL) edit_append(migrator, type_end, " = ");
}

static void warn_of_importers(Migrator *migrator, const DefineSyntax *define) {
    if (!define->is_public || !definition_is_function(define)) return;
    if (define->value->function->named_results.count < 2) return;
    Identifier name = define->names.items[0];
    Diagnostic *warning = report_warning(
        migrator->context, "migrate", name.span,
        "`%s` now returns a plain tuple, so classic callers can no longer drop results", name.name);
    diagnostic_hint(warning, "migrate the files that import this one in the same command");
}

void rewrite_definition(Migrator *migrator, const Node *node) {
    const DefineSyntax *define = node->define;
    if (define->type) {
        rewrite_typed_definition(migrator, node);
    } else if (define->shape != DEFINE_ONE) {
        rewrite_with_casts(migrator, define->value);
    } else {
        rewrite_inferred(migrator, define->names.items[0], define->value);
    }
    if (!define->value) return;
    skip_dropped_results(migrator, define);
    warn_of_importers(migrator, define);
}

// `a, b = f();` goes by way of new variables.
static void rewrite_parallel_assignment(Migrator *migrator, const Node *node) {
    Arena *arena = migrator->arena;
    NodeList places = node->binary.left->items;
    Text names = {0};
    Text changes = {0};
    for (uint32_t i = 0; i < places.count; i++) {
        const Node *place = places.items[i];
        const Token *last = last_token(migrator, place);
        const char *wish = last->kind == TOKEN_NAME ? last->text : "value";
        const char *name = name_fresh(migrator, arena_format(arena, "new_%s", wish));
        rewrite(migrator, place);
        text_append_format(arena, &names, "%s%s", i > 0 ? ", " : "", name);
        text_append_format(arena, &changes, "%s&%s = %s", i > 0 ? ";\n" : "",
                           edit_take(migrator, place), name);
    }
    for (uint32_t i = places.count; i < named_result_count(migrator, node->binary.right); i++) {
        text_append(arena, &names, ", _");
    }
    rewrite_with_casts(migrator, node->binary.right);
    const char *value = edit_take(migrator, node->binary.right);
    edit_erase(migrator, first_token(migrator, node), last_token(migrator, node));
    edit_replace(migrator, first_token(migrator, node), text_string(&changes));
    edit_put_statements_before(migrator, node,
                               arena_format(arena, "%s = %s;", text_string(&names), value));
}

void rewrite_assignment(Migrator *migrator, const Node *node) {
    if (node->binary.left->kind == NODE_TUPLE) {
        rewrite_parallel_assignment(migrator, node);
        return;
    }
    rewrite(migrator, node->binary.left);
    rewrite_typed(migrator, node->binary.right);
    edit_prepend(migrator, first_token(migrator, node), "&");
    const Expr *assignment = checked(migrator, node);
    if (assignment && assignment->kind == EXPR_ASSIGN &&
        takes_first_result(migrator, node->binary.right, assignment->binary.left->type)) {
        edit_append(migrator, last_token(migrator, node), ".0");
    }
}

// Each name of a group such as `n, d: i64 = 1, 2` gets the type and its own default.
static void rewrite_group_of_slots(Migrator *migrator, const Slot *first, const Slot *last) {
    if (first->type) rewrite(migrator, first->type);
    bool is_moved = first != last;
    const char *type = is_moved && first->type ? edit_take(migrator, first->type) : "";
    for (const Slot *slot = first; slot <= last; slot++) {
        if (slot->value && slot->type) rewrite_typed(migrator, slot->value);
        if (slot->value && !slot->type) rewrite_inferred(migrator, slot->name, slot->value);
        if (!is_moved) return;
        const Token *name = name_token(migrator, slot->name);
        edit_append(migrator, name, " %s", type);
        if (slot->value) edit_append(migrator, name, " = %s", edit_take(migrator, slot->value));
    }
    edit_erase(migrator, name_token(migrator, last->name) + 1,
               last_token(migrator, last->value ? last->value : last->type));
}

// For parameters and fields.
void rewrite_slots(Migrator *migrator, SlotList slots) {
    for (uint32_t first = 0, i = 0; i < slots.count; i++) {
        if (name_token(migrator, slots.items[i].name)[1].kind == TOKEN_COMMA) continue;
        rewrite_group_of_slots(migrator, &slots.items[first], &slots.items[i]);
        first = i + 1;
    }
}

void rewrite_declared_type(Migrator *migrator, const Node *node) {
    const TypeSyntax *type = node->declared_type;
    const char *sign = "= ";
    if (type->type && !type->is_error && type->type_parameters.count == 0) {
        sign = type->kind == DECLARE_UNION ? "= union " : "= type ";
    }
    edit_replace(migrator, first_token(migrator, node) + 1, sign);
    if (type->type) rewrite(migrator, type->type);
    if (type->kind == DECLARE_RECORD) rewrite_slots(migrator, type->fields);
}
