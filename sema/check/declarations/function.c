// Functions: their signatures and defaults, their bodies, and local functions.
#include "sema/check/checker.h"

Function *function_new(Sema *sema, Name name, Span span, const Scope *scope) {
    Function *function = ARENA_NEW(sema->arena, Function);
    function->name = name;
    function->span = span;
    function->scope = scope;
    const char *full_name = arena_format(sema->arena, "%s.%s", scope->module->name, name);
    function->ir = ir_function_new(sema->arena, full_name, span, NULL);
    function->ir->origin = function;
    assign_library_role(function);
    return function;
}

static Global *declare_default(Checker *checker, Function *function, uint32_t position) {
    const Slot *parameter = &function->syntax->parameters.items[position];
    Type *type = function->type->members.items[position];
    if (!parameter->value) {
        if (position == 0 || !function->defaults.items[position - 1]) return NULL;
        check_error(checker, "missing-default", parameter->name.span,
                    "this parameter needs a default, because the one before it has one");
        return NULL;
    }
    if (type->kind == TYPE_REFERENCE) {
        check_error(checker, "reference-default", parameter->value->span,
                    "a `&` parameter cannot have a default");
        return NULL;
    }
    const char *name = arena_format(checker->arena, "%s.default", function->name);
    Global *initial = global_new(checker, name, parameter->value->span, parameter->value, type);
    if (checker->function) global_check(checker->sema, initial, checker);
    return initial;
}

Function *function_declare(Checker *checker, Name name, const Node *node, const Scope *scope) {
    Function *function = function_new(checker->sema, name, node->span, scope);
    function->syntax = node->function;
    function->type = resolve_signature(checker, node->function);
    function->outside_type = function->type;
    if (is_poison(function->type)) return function;

    if (node->function->is_extern) extern_declare(checker, function);
    Type *type = function->type;
    function->ir->result = type->item;
    function->outside_type =
        type_function(checker->types, type->members, type->item,
                      effects_from_outside(checker, node->function, type->effects));
    for (uint32_t i = 0; i < type->members.count; i++) {
        VECTOR_PUSH(checker->arena, &function->defaults, declare_default(checker, function, i));
    }
    return function;
}

// Returns NULL if the function is needed to resolve its own signature.
Function *declared_function(Sema *sema, Declaration *declaration) {
    Checker checker = checker_new(sema, declaration->scope);
    if (declaration->progress == PROGRESS_NOT_STARTED) {
        declaration->progress = PROGRESS_STARTED;
        declaration->function = function_declare(&checker, declaration->name.name,
                                                 declaration->node, declaration->scope);
        declaration->function->span = declaration->name.span;
        declaration->function->ir->span = declaration->name.span;
        declaration->progress = PROGRESS_DONE;
    } else if (declaration->progress == PROGRESS_STARTED) {
        check_error(&checker, "needs-itself", declaration->name.span,
                    "the type of `%s` depends on `%s` itself", declaration->name.name,
                    declaration->name.name);
    }
    return declaration->function;
}

void function_queue(Sema *sema, Function *function) {
    if (function->is_queued) return;
    function->is_queued = true;
    VECTOR_PUSH(sema->arena, &sema->unchecked_functions, function);
}

static Expr *expr_function(Checker *checker, Function *function, Span span) {
    bool is_own = function->scope->module == checker->scope->module;
    Expr *expr =
        expr_new(checker, EXPR_FUNCTION, is_own ? function->type : function->outside_type, span);
    expr->function = function;
    return expr;
}

// A probe may guess wrong types, so an instance is not queued for checking just because a probe
// names it.
Expr *function_value(Checker *checker, Function *function, Span span) {
    if (!function) return expr_poison(checker, span);
    function->is_referenced |= !is_speculative(checker);
    if (!is_speculative(checker)) function_queue(checker->sema, function);
    if (!is_speculative(checker) && function_states_no_result(function)) {
        VECTOR_PUSH(checker->arena, &checker->resultless, function);
    }
    return expr_function(checker, function, span);
}

static void define_parameters(Checker *checker, Function *function) {
    SlotList slots = function->syntax->parameters;
    for (uint32_t i = 0; i < slots.count; i++) {
        Type *type = is_poison(function->type) ? function->type : function->type->members.items[i];
        bool is_reference = type->kind == TYPE_REFERENCE;
        Variable *parameter =
            variable_define(checker, slots.items[i].name, is_reference ? type->item : type);
        parameter->is_reference = is_reference;
        parameter->is_read = true;
        VECTOR_PUSH(checker->arena, &function->parameters, parameter);
    }
}

static ExprList define_named_results(Checker *checker, const Function *function, Type *result) {
    SlotList slots = function->syntax->named_results;
    ExprList definitions = {0};
    for (uint32_t i = 0; i < slots.count; i++) {
        Identifier name = slots.items[i].name;
        Type *type = slots.count == 1 || is_poison(result) ? result : result->members.items[i];
        Variable *variable = variable_define(checker, name, type);
        variable->is_read = true;
        // A bare `ret` reads the variable without naming it, so `read_count` cannot be trusted.
        variable->is_changed = true;
        VECTOR_PUSH(checker->arena, &checker->named_results, variable);
        Expr *zero = zero_value(checker, type, name.span);
        if (zero) {
            VECTOR_PUSH(checker->arena, &definitions, expr_define(checker, variable, zero));
        } else {
            check_error(checker, "no-zero", name.span,
                        "a named result starts at zero, but `%s` has none", spell(checker, type));
        }
    }
    return definitions;
}

Expr *named_results_value(Checker *checker, Span span) {
    VariableList results = checker->named_results;
    if (results.count == 1) return expr_variable(checker, results.items[0], span);
    Expr *tuple = expr_new(checker, EXPR_TUPLE, NULL, span);
    for (uint32_t i = 0; i < results.count; i++) {
        VECTOR_PUSH(checker->arena, &tuple->literal.items,
                    expr_variable(checker, results.items[i], span));
    }
    return tuple;
}

static void end_with_named_results(Checker *checker, Expr *body) {
    bool gives_no_value = body->block.value->kind == EXPR_NO_VALUE || body->block.has_semicolon ||
                          body->block.may_be_statement;
    if (!gives_no_value) return;
    block_drop_value(checker, body);
    body->block.value = named_results_value(checker, span_after(body->span));
}

bool function_states_no_result(const Function *function) {
    const FunctionSyntax *syntax = function->syntax;
    return syntax && !syntax->result && syntax->named_results.count == 0;
}

static void check_body(Checker *checker, Function *function) {
    Type *result = is_poison(function->type) ? function->type : function->type->item;
    // A void function halts at its end.
    if (result->kind == TYPE_VOID) result = simple(checker, TYPE_UNIT);
    BlockMark mark = block_open(checker);
    define_parameters(checker, function);
    ExprList definitions = define_named_results(checker, function, result);
    Expr *body = check_open(checker, function->syntax->body, result);
    if (checker->named_results.count > 0) end_with_named_results(checker, body);
    uint32_t errors_before = checker->error_count;
    body = coerce(checker, body, result);
    function->lacks_result |= function_states_no_result(function) && !is_speculative(checker) &&
                              checker->error_count > errors_before;
    function->body = definitions.count > 0 ? expr_block(checker, definitions, body) : body;
    block_close(checker, mark);
}

void function_check(Sema *sema, Function *function) {
    if (function->global) global_check(sema, function->global, NULL);
    if (function->progress != PROGRESS_NOT_STARTED) return;
    function->progress = PROGRESS_STARTED;
    Bindings bindings = {0};
    Checker checker = checker_new(sema, function->scope);
    checker.function = function;
    checker.bindings = &bindings;
    if (function->syntax->body) check_body(&checker, function);
    function->progress = PROGRESS_DONE;
}

// Checks those functions out of turn, which is safe only because the program has an error already.
bool names_function_lacking_result(Checker *checker) {
    Sema *sema = checker->sema;
    while (checker->resultless.count > 0 && !checker->names_lacking_function) {
        Function *function = checker->resultless.items[--checker->resultless.count];
        sema->depth++;
        if (budget_allows(sema, function->span)) function_check(sema, function);
        sema->depth--;
        checker->names_lacking_function = function->lacks_result && function != checker->function;
    }
    return checker->names_lacking_function ||
           (checker->enclosing && names_function_lacking_result(checker->enclosing));
}

static bool may_be_local(Checker *checker, const Node *node) {
    const char *problem = NULL;
    if (node->function->is_extern) problem = "an `extern` function";
    if (node->function->type_parameters.count > 0) problem = "a generic function";
    if (!problem) return true;
    check_error(checker, "misplaced-function", node->span,
                "%s must be declared by a definition of its own%s", problem,
                node->function->is_extern ? ", at the top level" : "");
    return false;
}

// `name` is what the function calls itself by, if anything.
Expr *check_function_literal(Checker *checker, const Node *node, Identifier name) {
    if (!may_be_local(checker, node)) return expr_poison(checker, node->span);
    Function *function =
        function_declare(checker, name.name ? name.name : "fn", node, checker->scope);
    function->ir->name =
        arena_format(checker->arena, "%s.%s", checker->function->ir->name, function->name);

    Checker inner = checker_new(checker->sema, checker->scope);
    inner.function = function;
    inner.enclosing = checker;
    inner.runtime = checker->runtime;
    inner.bindings = checker->bindings;
    inner.is_probing = checker->is_probing;
    inner.is_quiet = checker->is_quiet;
    BlockMark mark = block_open(&inner);
    if (name.name) {
        function->self = variable_define(&inner, name, function->type);
        function->self->function = function;
        function->self->is_self = true;
    }
    check_body(&inner, function);
    block_close(&inner, mark);
    function->progress = PROGRESS_DONE;
    if (checker->is_quiet) checker->error_count += inner.error_count;
    checker->names_lacking_function |= function->lacks_result;
    checker->has_skipped_code |= inner.has_skipped_code || inner.error_count > 0;
    return expr_function(checker, function, node->span);
}
