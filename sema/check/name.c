// Resolves names and `a::b` paths, and explains the ones that resolve to nothing.
#include "sema/check/checker.h"

#include <string.h>

static bool is_enum_with(const Declaration *declaration, Name member) {
    if (declaration->kind != DECLARATION_TYPE || !declaration->node) return false;
    const TypeSyntax *syntax = declaration->node->declared_type;
    for (uint32_t i = 0; syntax->kind == DECLARE_ENUM && i < syntax->fields.count; i++) {
        if (syntax->fields.items[i].name.name == member) return true;
    }
    return false;
}

// The module or enum that has this name, which was perhaps written without its prefix.
static Name find_owner(const Module *module, Name name) {
    for (uint32_t i = 0; i < module->declarations.count; i++) {
        const Declaration *declaration = module->declarations.items[i];
        if (is_enum_with(declaration, name)) return declaration->name.name;
    }
    for (uint32_t i = 0; i < module->imports.count; i++) {
        const Import *import = &module->imports.items[i];
        const Declaration *found =
            import->module ? map_get(&import->module->declarations_by_name, name) : NULL;
        if (found && found->is_public) return import->name.name;
    }
    return NULL;
}

static void add_declared_names(Checker *checker, const Module *module, StringList *names) {
    for (uint32_t i = 0; i < module->declarations.count; i++) {
        const Declaration *declaration = module->declarations.items[i];
        bool is_visible = declaration->is_public || module == checker->scope->module;
        if (is_visible && declaration->name.name) {
            VECTOR_PUSH(checker->arena, names, declaration->name.name);
        }
    }
}

static StringList visible_names(Checker *checker) {
    static const char *const predeclared[] = {"len", "hash", "panic", "assert", "true", "false"};
    StringList names = {0};
    for (uint32_t i = checker->bindings ? checker->bindings->stack.count : 0; i-- > 0;) {
        VECTOR_PUSH(checker->arena, &names, checker->bindings->stack.items[i]->variable->name);
    }
    for (const Scope *scope = checker->scope; scope; scope = scope->outer) {
        if (scope->declaration) VECTOR_PUSH(checker->arena, &names, scope->declaration->name.name);
    }
    add_declared_names(checker, checker->scope->module, &names);
    for (size_t i = 0; i < COUNT_OF(predeclared); i++) {
        VECTOR_PUSH(checker->arena, &names, predeclared[i]);
    }
    for (int kind = 0; kind <= TYPE_VOID; kind++) {
        VECTOR_PUSH(checker->arena, &names, spell(checker, simple(checker, (TypeKind)kind)));
    }
    return names;
}

// Offers `::` for the `.` that follows `base`.
static void offer_path(Diagnostic *error, Span base, const char *members) {
    diagnostic_fix(error, (Span){base.source, base.end, base.end + 1},
                   "::", "%s are reached with `::`", members);
}

Diagnostic *report_unknown_name(Checker *checker, Identifier name, const char *kind) {
    enum { ADVISED_ERROR_LIMIT = 100 }; // Advice costs a search, and so many are never all shown.
    Diagnostic *error =
        check_error(checker, "unknown-name", name.span, "unknown %s `%s`", kind, name.name);
    if (checker->is_probing) return error;
    if (checker->sema->context->diagnostics.error_count > ADVISED_ERROR_LIMIT) return error;

    const Module *module = checker->scope->module;
    const Variable *ended =
        checker->bindings ? map_get(&checker->bindings->ended, name.name) : NULL;
    Name owner = find_owner(module, name.name);
    bool is_module =
        module_find_import(module, name.name) ||
        (span_next_byte(name.span) == '.' && module_exists_in_library(checker->sema, name.name));
    if (is_module && span_next_byte(name.span) == '.') {
        offer_path(error, name.span, "a module's names");
    } else if (is_module && strcmp(kind, "type") == 0 &&
               name.span.source->syntax == SYNTAX_CURRENT &&
               !words_include("list dict set", name.name)) {
        diagnostic_hint(error, "`%s` is a module; as a tag it follows a `&`, as in `fn() & %s`",
                        name.name, name.name);
    } else if (is_module) {
        diagnostic_hint(error, "`%s` is a module; its names are written `%s::name`", name.name,
                        name.name);
    } else if (ended) {
        diagnostic_label(error, ended->span, "this one lasts only to the end of its block");
        diagnostic_hint(error, "define it before the block, or make it the block's value");
    } else if (owner) {
        const char *path = arena_format(checker->arena, "%s::%s", owner, name.name);
        diagnostic_fix(error, name.span, path, "did you mean `%s`?", path);
    } else if (!advise_on_foreign_name(checker, error, name)) {
        StringList names = visible_names(checker);
        suggest_nearest(error, name, names.items, names.count);
    }
    return error;
}

static bool is_documentation_line(Span line) {
    const char *text = line.source->text + line.start;
    return strncmp(text + strspn(text, " \t"), "///", strlen("///")) == 0;
}

// Before the first declaration, and before the comment that documents it.
static Span import_position(const Module *module) {
    const Source *source = module->source;
    uint32_t line = source_line_index(source, module->file->declarations.items[0]->span.start);
    while (line > 0 && is_documentation_line(source_line(source, line - 1))) line--;
    return span_before(source_line(source, line));
}

void report_unknown_module(Checker *checker, Identifier name) {
    offer_visible_names(checker, name.span);
    const Module *module = checker->scope->module;
    Diagnostic *error = check_error(checker, "unknown-module", name.span,
                                    "no module is imported as `%s`", name.name);
    if (module_exists_in_library(checker->sema, name.name)) {
        const char *line = is_classic(checker) ? arena_format(checker->arena, "%s := use lime.%s;",
                                                              name.name, name.name)
                                               : arena_format(checker->arena, "use %s;", name.name);
        diagnostic_fix(error, import_position(module), arena_format(checker->arena, "%s\n", line),
                       "add `%s`", line);
        return;
    }
    if (advise_on_foreign_module(checker, error, name.name)) return;
    StringList names = {0};
    for (uint32_t i = 0; i < module->imports.count; i++) {
        VECTOR_PUSH(checker->arena, &names, module->imports.items[i].name.name);
    }
    suggest_nearest(error, name, names.items, names.count);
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

static void report_not_in_module(Checker *checker, const Import *import, Identifier name) {
    const Declaration *hidden = map_get(&import->module->declarations_by_name, name.name);
    if (hidden) {
        Diagnostic *error =
            check_error(checker, "private-name", name.span,
                        "`%s` is private to `%s`: it is not `pub`", name.name, import->name.name);
        diagnostic_label(error, hidden->name.span, "it is defined here");
        if (!import->module->is_standard) diagnostic_hint(error, "put `pub` before its definition");
        return;
    }
    Diagnostic *error = check_error(checker, "unknown-name", name.span, "`%s` has no `%s`",
                                    import->name.name, name.name);
    if (advise_on_foreign_member(checker, error, import->module, name)) return;
    StringList names = {0};
    add_declared_names(checker, import->module, &names);
    suggest_nearest(error, name, names.items, names.count);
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
        offer_path(error, span, "an enum's members");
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
    mention_declaration(checker, node, declaration);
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
                         : base && is_enum_with(base, node->member.name.name);
    if (!declaration && is_member) return check_enum_member(checker, node);
    if (!declaration) declaration = find_in_module(checker, node);
    if (!declaration) return expr_poison(checker, node->span);
    return declaration_value(checker, node, declaration, hint);
}
