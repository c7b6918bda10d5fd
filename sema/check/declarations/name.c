// Resolves names and `a::b` paths.
#include "sema/check/checker.h"

#include <string.h>

bool declaration_is_enum_with(const Declaration *declaration, Name member) {
    if (declaration->kind != DECLARATION_TYPE || !declaration->node) return false;
    const TypeSyntax *syntax = declaration->node->declared_type;
    for (uint32_t i = 0; syntax->kind == DECLARE_ENUM && i < syntax->fields.count; i++) {
        if (syntax->fields.items[i].name.name == member) return true;
    }
    return false;
}

static const Import *import_of_path(const Checker *checker, const Node *path) {
    const Node *base = path->member.base;
    return base->kind == NODE_NAME ? module_find_import(checker->scope->module, base->name) : NULL;
}

// The visible declaration that a name or path stands for, or NULL. Variables are not considered.
Declaration *declaration_named(Checker *checker, const Node *node) {
    if (node->kind == NODE_NAME) return scope_find(checker->scope, node->name);
    const Import *import = node->kind == NODE_PATH ? import_of_path(checker, node) : NULL;
    if (!import || !import->module) return NULL;
    offer_module_names(checker, node->member.name.span, import->module);
    Declaration *found = map_get(&import->module->declarations_by_name, node->member.name.name);
    return found && found->is_public ? found : NULL;
}

// As declaration_named, but NULL where a variable hides the declaration.
Declaration *declaration_unless_hidden(Checker *checker, const Node *node) {
    return plain_variable_name(checker, node) ? NULL : declaration_named(checker, node);
}

// Whether the node is a plain name that stands for nothing, or only for a built-in function.
bool name_is_unknown(Checker *checker, const Node *node) {
    if (node->kind == NODE_NAME) offer_visible_names(checker, node->span);
    if (node->kind != NODE_NAME || words_include("true false", node->name)) return false;
    if (checker->runtime && binding_find(checker->runtime, node->name)) return false;
    return !binding_find(checker, node->name) && !scope_find(checker->scope, node->name) &&
           !map_get(&checker->sema->primitive_types, node->name);
}

// Like declaration_named for a path, but says why there is none.
Declaration *find_in_module(Checker *checker, const Node *path) {
    Declaration *found = declaration_named(checker, path);
    if (found) return found;
    const Node *base = path->member.base;
    const Import *import = import_of_path(checker, path);
    if (import) {
        if (import->module) report_not_in_module(checker, import, path->member.name);
    } else if (node_names_type(checker, base)) {
        check_error(checker, "not-a-type", path->span, "`%s` is not a type",
                    span_text(checker->arena, path->span));
    } else if (base->kind == NODE_NAME) {
        report_unknown_module(checker, (Identifier){base->name, base->span});
    } else if (base->kind != NODE_PATH || find_in_module(checker, base)) {
        check_error(checker, "not-a-module", base->span,
                    "`::` needs a module or an enum before it");
    }
    return NULL;
}

// Only a type with nothing in it can stand for its own value.
Expr *type_as_value(Checker *checker, Type *type, Span span) {
    if (is_poison(type)) return expr_poison(checker, span);
    if (type->kind == TYPE_RECORD && type_is_valueless(checker, type)) {
        Expr *value = expr_new(checker, EXPR_RECORD, type, span);
        return type->is_wrapper ? expr_wrap(checker, EXPR_CONVERT, type, expr_unit(checker, span))
                                : value;
    }
    const char *name = span_text(checker->arena, span);
    Diagnostic *error =
        check_error(checker, "type-as-value", span, "`%s` is a type, not a value", name);
    if (type->kind == TYPE_UNIT) {
        diagnostic_hint(error, "its value is written `%s`", is_classic(checker) ? "nil" : "_");
    } else if (type->kind == TYPE_ENUM && span_next_byte(span) == '.') {
        suggest_path(error, span, "an enum's members");
    } else if (type->is_wrapper) {
        diagnostic_hint(error, "cast what it holds to it, as in `x%s %s`",
                        is_classic(checker) ? ":" : "", name);
    } else if (type->kind == TYPE_RECORD) {
        diagnostic_hint(error, "build one with `%s { … }`", name);
    }
    return expr_poison(checker, span);
}

static Expr *check_type_name(Checker *checker, const Node *node, Declaration *declaration,
                             Type *hint) {
    for (uint32_t i = 0; hint && i < type_case_count(hint); i++) {
        Type *member = type_case(hint, i);
        bool is_instance = member->origin && member->origin->declaration == declaration;
        if (is_instance && member->kind == TYPE_RECORD && !member->has_parameter) {
            return type_as_value(checker, member, node->span);
        }
    }
    return type_as_value(checker, resolve_type(checker, node), node->span);
}

static Expr *report_only_callable(Checker *checker, Span span) {
    check_error(checker, "only-callable", span,
                "`%s` is known to the compiler and can only be called, not used as a value",
                span_text(checker->arena, span));
    return expr_poison(checker, span);
}

static Expr *value_of(Checker *checker, const Node *node, Declaration *declaration, Type *hint) {
    if (declaration->kind == DECLARATION_TYPE) {
        return check_type_name(checker, node, declaration, hint);
    }
    if (declaration->kind == DECLARATION_GLOBAL) {
        return global_value(checker, declared_global(checker->sema, declaration), node->span);
    }
    if (declaration_is_special(declaration)) return report_only_callable(checker, node->span);
    if (declaration->type_parameters.count > 0) {
        return check_generic_value(checker, declaration, (TypeList){0}, hint, node->span);
    }
    return function_value(checker, declared_function(checker->sema, declaration), node->span);
}

static Expr *declaration_value(Checker *checker, const Node *node, Declaration *declaration,
                               Type *hint) {
    Expr *value = value_of(checker, node, declaration, hint);
    index_declaration(checker, node, declaration);
    return value;
}

static Expr *check_predeclared(Checker *checker, const Node *node) {
    bool is_true = strcmp(node->name, "true") == 0;
    if (is_true || strcmp(node->name, "false") == 0) {
        return expr_integer(checker, simple(checker, TYPE_U8), is_true, node->span);
    }
    if (name_is_builtin(node->name)) return report_only_callable(checker, node->span);
    Type *primitive = map_get(&checker->sema->primitive_types, node->name);
    if (primitive) return type_as_value(checker, primitive, node->span);
    report_unknown_name(checker, (Identifier){node->name, node->span}, "name");
    return expr_poison(checker, node->span);
}

Expr *check_name(Checker *checker, const Node *node, Type *hint) {
    offer_visible_names(checker, node->span);
    Binding *binding = binding_find(checker, node->name);
    if (binding) return binding_read(checker, binding, node->span);
    Binding *outside = checker->runtime ? binding_find(checker->runtime, node->name) : NULL;
    if (outside) {
        outside->variable->is_read = true;
        check_error(checker, "not-compile-time", node->span,
                    "`%s` is a variable, but a value known at compile time is needed here",
                    node->name);
        return expr_poison(checker, node->span);
    }
    Declaration *declaration = scope_find(checker->scope, node->name);
    if (declaration) return declaration_value(checker, node, declaration, hint);
    return check_predeclared(checker, node);
}

static void report_member_of_type(Checker *checker, const Node *path, const Type *type) {
    const char *name = spell(checker, type);
    Diagnostic *error = check_error(checker, "not-a-module", path->member.base->span,
                                    "`%s` is neither a module nor an enum", name);
    if (type_is_integer(type)) {
        diagnostic_hint(error, "`math` has the limits of each type, such as `math::%s_max`", name);
    } else if (type->kind == TYPE_RECORD) {
        diagnostic_hint(error, "a type holds no functions; build a record with `%s { … }`", name);
    }
}

static Expr *check_enum_member(Checker *checker, const Node *node) {
    Type *type = resolve_type(checker, node->member.base);
    if (is_poison(type)) return expr_poison(checker, node->span);
    if (type->kind != TYPE_ENUM) {
        report_member_of_type(checker, node, type);
        return expr_poison(checker, node->span);
    }
    int32_t position = record_find_field(checker, type, node->member.name);
    if (position < 0) return expr_poison(checker, node->span);
    Constant *member = constant_new(checker->arena, type);
    member->bits = (uint64_t)position;
    return expr_constant(checker, member, node->span);
}

Expr *check_path(Checker *checker, const Node *node, Type *hint) {
    Declaration *declaration = declaration_named(checker, node);
    const Declaration *base = declaration_named(checker, node->member.base);
    bool is_member = !import_of_path(checker, node)
                         ? node_names_type(checker, node->member.base)
                         : base && declaration_is_enum_with(base, node->member.name.name);
    if (!declaration && is_member) return check_enum_member(checker, node);
    if (!declaration) declaration = find_in_module(checker, node);
    if (!declaration) return expr_poison(checker, node->span);
    return declaration_value(checker, node, declaration, hint);
}
