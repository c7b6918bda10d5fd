// Instances of generic functions and types. Each is made by checking the generic's syntax again,
// in a scope where its parameters name real types.
#include "frontend/base/limits.h"
#include "sema/check/checker.h"

static const Scope *bind_in(Sema *sema, const Scope *scope, const Declaration *generic,
                            TypeList arguments) {
    for (uint32_t i = 0; i < arguments.count; i++) {
        Declaration *argument =
            declaration_new(sema, DECLARATION_TYPE, generic->type_parameters.items[i], scope);
        argument->type = arguments.items[i];
        scope = scope_extend(sema, scope, argument);
    }
    return scope;
}

const Scope *bind_type_arguments(Sema *sema, Declaration *generic, TypeList arguments) {
    return bind_in(sema, generic->scope, generic, arguments);
}

static const char *instance_name(Checker *checker, const Declaration *generic, TypeList arguments) {
    Type named = {.kind = TYPE_RECORD, .name = generic->name.name, .arguments = arguments};
    const Module *module = generic->scope->module;
    if (module != checker->scope->module) named.module_name = module->name;
    return spell(checker, &named);
}

static void report_endless_instances(Checker *checker, const Declaration *generic, Span span) {
    if (checker->sema->has_passed_instance_limit) return;
    checker->sema->has_passed_instance_limit = !is_speculative(checker);
    Diagnostic *error = check_error(
        checker, "instance-limit", span,
        "`%s` is instantiated without end: the limit is a depth of %d and types of %d parts",
        generic->name.name, INSTANCE_DEPTH_LIMIT, INSTANCE_WEIGHT_LIMIT);
    diagnostic_hint(error, "a generic that uses itself must not keep growing its type arguments");
}

// The scope for a new instance, or NULL if there are too many.
const Scope *generic_scope(Checker *checker, Declaration *generic, TypeList arguments, Span span) {
    if (arguments.count == 0) return generic->scope;
    checker->sema->instance_count++;
    if (!budget_allows(checker->sema, span)) return NULL;
    const Use *outer = checker->scope->use;
    uint32_t depth = outer ? outer->depth + 1 : 1;
    Type *all = type_tuple(checker->types, arguments);
    if (depth > INSTANCE_DEPTH_LIMIT || all->weight > INSTANCE_WEIGHT_LIMIT ||
        (outer && checker->sema->has_passed_instance_limit)) {
        report_endless_instances(checker, generic, span);
        return NULL;
    }
    Use *use = ARENA_NEW(checker->arena, Use);
    bool is_in_trial = generic->scope->use && generic->scope->use->is_trial;
    *use = (Use){.outer = outer,
                 .name = instance_name(checker, generic, arguments),
                 .span = span,
                 .depth = depth,
                 .is_trial = all->is_opaque || is_in_trial,
                 .is_declaration = all->has_parameter};
    Scope *scope = ARENA_NEW(checker->arena, Scope);
    *scope = (Scope){.outer = generic->scope, .module = generic->scope->module, .use = use};
    return bind_in(checker->sema, scope, generic, arguments);
}

TypeList generic_placeholders(Sema *sema, Declaration *generic) {
    Checker checker = checker_new(sema, generic->scope);
    IdentifierList names = generic->type_parameters;
    for (uint32_t i = generic->placeholders.count; i < names.count; i++) {
        for (uint32_t earlier = 0; earlier < i; earlier++) {
            if (names.items[earlier].name != names.items[i].name) continue;
            check_error(&checker, "redefinition", names.items[i].span,
                        "there is already a type parameter `%s`", names.items[i].name);
        }
        VECTOR_PUSH(sema->arena, &generic->placeholders,
                    type_new_nominal(&sema->types, TYPE_PARAMETER, names.items[i].name));
    }
    return generic->placeholders;
}

Type *generic_signature(Sema *sema, Declaration *generic) {
    if (!generic->signature) {
        TypeList placeholders = generic_placeholders(sema, generic);
        Checker checker = checker_new(sema, bind_type_arguments(sema, generic, placeholders));
        generic->signature = simple(&checker, TYPE_POISON); // In case a list length calls it.
        generic->signature = resolve_signature(&checker, generic->node->function);
    }
    return generic->signature;
}

bool generic_accepts(Checker *checker, Declaration *generic, uint32_t count, Span span) {
    uint32_t wanted = generic->type_parameters.count;
    if (count == wanted) return true;
    if (wanted == 0) {
        check_error(checker, "type-arguments", span,
                    "`%s` is not generic, so it takes no type arguments", generic->name.name);
        return false;
    }
    Diagnostic *error =
        check_error(checker, "type-arguments", span, "`%s` takes %u type argument%s, but got %u",
                    generic->name.name, wanted, plural(wanted), count);
    diagnostic_hint(error, "it is declared as `%s`",
                    instance_name(checker, generic, generic_placeholders(checker->sema, generic)));
    return false;
}

// Returns NULL after an error.
Function *function_instance(Checker *checker, Declaration *generic, TypeList arguments, Span span) {
    Type *key = type_tuple(checker->types, arguments);
    if (is_poison(key) || is_poison(generic_signature(checker->sema, generic))) return NULL;
    Function *function = map_get(&generic->instances, key);
    if (function) return function;

    const Scope *scope = generic_scope(checker, generic, arguments, span);
    if (!scope) return NULL;
    Type named = {.kind = TYPE_RECORD, .name = generic->name.name, .arguments = arguments};
    Checker inner = checker_new(checker->sema, scope);
    function = function_declare(&inner, type_spelling(checker->arena, &named, SYNTAX_CURRENT),
                                generic->node, scope);
    map_set(checker->arena, &generic->instances, key, function);
    return function;
}

// Makes the type argument for a generic's trial. An enum with no members has no operators, fields
// or zero, so it can pass for any type.
static Type *opaque_argument(Sema *sema, Declaration *generic, const Type *placeholder) {
    Type *type = type_new_nominal(&sema->types, placeholder->is_tag ? TYPE_TAG : TYPE_ENUM,
                                  placeholder->name);
    type->is_opaque = true;
    if (placeholder->is_tag) {
        return type_effects(&sema->types, (TypeList){.items = &type, .count = 1});
    }
    type->origin = ARENA_NEW(sema->arena, TypeOrigin);
    type->origin->scope = generic->scope;
    return type;
}

// Finds the errors that do not depend on the type arguments, even if nothing uses the function.
void generic_try_out(Sema *sema, Declaration *generic) {
    TypeList arguments = {0};
    for (uint32_t i = 0; i < generic->placeholders.count; i++) {
        VECTOR_PUSH(sema->arena, &arguments,
                    opaque_argument(sema, generic, generic->placeholders.items[i]));
    }
    Checker checker = checker_new(sema, generic->scope);
    Function *trial = function_instance(&checker, generic, arguments, generic->name.span);
    if (trial) function_queue(sema, trial);
}

// A generic function that is named but not called takes its types from what is expected.
Expr *check_generic_value(Checker *checker, Declaration *generic, TypeList given, Type *hint,
                          Span span) {
    Type *signature = generic_signature(checker->sema, generic);
    if (is_poison(signature)) return expr_poison(checker, span);
    if (given.count > generic->type_parameters.count) {
        generic_accepts(checker, generic, given.count, span);
        return expr_poison(checker, span);
    }
    Inference inference = inference_new(checker, generic, given);
    if (hint) infer_from(&inference, signature, hint, EVIDENCE_EXACT);
    if (!inference_finish(&inference, span)) return expr_poison(checker, span);
    Function *function = function_instance(checker, generic, inference.arguments, span);
    return function ? function_value(checker, function, span) : expr_poison(checker, span);
}
