// Enters a module's declarations under their names, and finds declarations in scopes.
#include "sema/check/checker.h"

Declaration *declaration_new(Sema *sema, DeclarationKind kind, Identifier name,
                             const Scope *scope) {
    Declaration *declaration = ARENA_NEW(sema->arena, Declaration);
    declaration->kind = kind;
    declaration->name = name;
    declaration->scope = scope;
    return declaration;
}

Declaration *declaration_of_type(Sema *sema, const Node *node, const Scope *scope) {
    const TypeSyntax *syntax = node->declared_type;
    Declaration *declaration = declaration_new(sema, DECLARATION_TYPE, syntax->name, scope);
    declaration->node = node;
    declaration->is_public = syntax->is_public;
    declaration->documentation = syntax->documentation;
    declaration->type_parameters = syntax->type_parameters;
    return declaration;
}

Declaration *declaration_of_function(Sema *sema, const Node *node, const Scope *scope) {
    const DefineSyntax *define = node->define;
    Declaration *declaration =
        declaration_new(sema, DECLARATION_FUNCTION, define->names.items[0], scope);
    declaration->node = define->value;
    declaration->is_public = define->is_public;
    declaration->documentation = define->documentation;
    declaration->type_parameters = define->value->function->type_parameters;
    return declaration;
}

bool definition_is_function(const DefineSyntax *define) {
    return define->shape == DEFINE_ONE && define->names.items[0].name && !define->type &&
           define->value && define->value->kind == NODE_FUNCTION;
}

static void module_add(Checker *checker, Declaration *declaration) {
    Module *module = checker->scope->module;
    Name name = declaration->name.name;
    const Declaration *earlier = name ? map_get(&module->declarations_by_name, name) : NULL;
    if (earlier) {
        Diagnostic *error = check_error(checker, "redefinition", declaration->name.span,
                                        "`%s` is already defined in this module", name);
        diagnostic_label(error, earlier->name.span, "it is first defined here");
    } else if (name) {
        map_set(checker->arena, &module->declarations_by_name, name, declaration);
    }
    VECTOR_PUSH(checker->arena, &module->declarations, declaration);
}

static void declare_globals(Checker *checker, const Node *node) {
    const DefineSyntax *define = node->define;
    Declaration *first = NULL;
    for (uint32_t i = 0; i < define->names.count; i++) {
        Declaration *declaration = declaration_new(checker->sema, DECLARATION_GLOBAL,
                                                   define->names.items[i], checker->scope);
        if (!first) first = declaration;
        declaration->node = node;
        declaration->is_public = define->is_public;
        declaration->documentation = define->documentation;
        declaration->part = i;
        declaration->first_part = first;
        module_add(checker, declaration);
    }
}

// No Moss declaration could spell `rt::ptr`.
static void declare_pointer_type(Checker *checker) {
    Identifier name = {context_name(checker->sema->context, "ptr"),
                       {.source = checker->scope->module->source}};
    Declaration *pointer = declaration_new(checker->sema, DECLARATION_TYPE, name, checker->scope);
    pointer->is_public = true;
    pointer->type = simple(checker, TYPE_POINTER);
    module_add(checker, pointer);
}

void module_declare_all(Sema *sema, Module *module) {
    Checker checker = checker_new(sema, &module->scope);
    if (module_is_standard(module, "rt")) declare_pointer_type(&checker);
    NodeList nodes = module->file->declarations;
    for (uint32_t i = 0; i < nodes.count; i++) {
        const Node *node = nodes.items[i];
        if (node->kind == NODE_DECLARE_TYPE) {
            module_add(&checker, declaration_of_type(sema, node, &module->scope));
        } else if (node->kind == NODE_DEFINE && definition_is_function(node->define)) {
            module_add(&checker, declaration_of_function(sema, node, &module->scope));
        } else if (node->kind == NODE_DEFINE) {
            declare_globals(&checker, node);
        }
    }
}

const Scope *scope_extend(Sema *sema, const Scope *outer, Declaration *declaration) {
    Scope *scope = ARENA_NEW(sema->arena, Scope);
    *scope = (Scope){outer, declaration, outer->module, outer->use};
    return scope;
}

Declaration *scope_find(const Scope *scope, Name name) {
    for (; scope->outer; scope = scope->outer) {
        if (scope->declaration && scope->declaration->name.name == name) return scope->declaration;
    }
    return map_get(&scope->module->declarations_by_name, name);
}

// Works out a declaration's type, without looking into a function's body.
void declaration_resolve(Sema *sema, Declaration *declaration) {
    Checker checker = checker_new(sema, declaration->scope);
    if (declaration->kind == DECLARATION_GLOBAL) {
        global_value(&checker, declared_global(sema, declaration), declaration->name.span);
    } else if (declaration->kind == DECLARATION_TYPE) {
        declaration->type = declared_type(
            &checker, declaration, generic_placeholders(sema, declaration), declaration->name.span);
    } else if (declaration->type_parameters.count > 0) {
        generic_signature(sema, declaration);
    } else {
        declared_function(sema, declaration);
    }
}

// Sees to it that a declaration is checked even if nothing uses it.
void declaration_check(Sema *sema, Declaration *declaration) {
    declaration_resolve(sema, declaration);
    if (declaration->function) function_queue(sema, declaration->function);
    if (declaration->signature && !declaration->scope->use) generic_try_out(sema, declaration);
    Type *type = declaration->type;
    if (type && type->has_parameter && type->kind == TYPE_RECORD) record_complete(sema, type);
    Checker checker = checker_new(sema, declaration->scope);
    index_declaration(&checker, NULL, declaration);
}
