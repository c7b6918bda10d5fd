// Values that are computed at compile time: globals, defaults, constant patterns and list lengths.
// Each is the result of a function with no parameters, which the evaluator runs.
#include "sema/check/checker.h"

// `type` is NULL if it is to be inferred from the value.
Global *global_new(Checker *checker, const char *name, Span span, const Node *value, Type *type) {
    Sema *sema = checker->sema;
    Global *global = ARENA_NEW(checker->arena, Global);
    global->initializer = function_new(sema, name, span, checker->scope);
    global->initializer->global = global;
    global->value = value;
    global->ir = (IrGlobal){
        .name = name, .span = span, .type = type, .initializer = global->initializer->ir};
    if (!is_speculative(checker) && !checker->is_quiet) {
        function_queue(sema, global->initializer);
        VECTOR_PUSH(checker->arena, &sema->unevaluated_globals, global);
    }
    return global;
}

static void global_finish(Global *global, Expr *value) {
    global->initializer->body = value;
    global->initializer->ir->result = value->type;
    global->initializer->progress = PROGRESS_DONE;
    if (!global->ir.type) global->ir.type = value->type;
    if (value->kind == EXPR_CONSTANT) global->ir.value = value->constant;
}

static Expr *check_initializer(Checker *checker, const Global *global) {
    const Node *value = global->value;
    if (value->kind == NODE_DEFINE) return check_defined_value(checker, value->define, value->span);
    if (global->ir.type) return check_as(checker, value, global->ir.type);
    Expr *open = check_open(checker, value, NULL);
    return global->defaults_constants ? settle(checker, open)
                                      : settle_defined(checker, open, (Identifier){0});
}

// `runtime` is the function that the value is written in, if any.
void global_check(Sema *sema, Global *global, const Checker *runtime) {
    Function *initializer = global->initializer;
    if (initializer->progress != PROGRESS_NOT_STARTED) return;
    initializer->progress = PROGRESS_STARTED;
    Bindings bindings = {0};
    Checker checker = checker_new(sema, initializer->scope);
    checker.function = initializer;
    checker.bindings = &bindings;
    checker.runtime = runtime;
    // A probe leaves holes where it has no type yet, but this code is about to be run.
    checker.is_quiet = runtime && is_silent(runtime);
    Expr *value = check_initializer(&checker, global);
    global_finish(global, checker.error_count > 0 ? expr_poison(&checker, value->span) : value);
}

Expr *global_value(Checker *checker, Global *global, Span span) {
    if (!global->ir.type) global_check(checker->sema, global, NULL);
    if (!global->ir.type) {
        Checker own = checker_new(checker->sema, global->initializer->scope);
        Diagnostic *error = check_error(&own, "needs-itself", global->ir.span,
                                        "`%s` needs its own value", global->ir.name);
        diagnostic_label(error, span, "it is needed here");
        global->ir.type = simple(checker, TYPE_POISON);
    }
    Expr *expr = expr_new(checker, EXPR_GLOBAL, global->ir.type, span);
    expr->global = global;
    expr->mutates_nothing = true;
    return expr;
}

// A written type is known before the value is checked, which lets a function in it name the global.
static Type *written_type(Checker *checker, const DefineSyntax *define) {
    const Node *type = define->type;
    if (!type || (type->kind == NODE_LIST_TYPE && type->list_type.infers_length)) return NULL;
    return resolve_value_type(checker, type);
}

static Global *whole_global(Checker *checker, Declaration *first) {
    if (first->whole) return first->whole;
    Name name = first->name.name ? first->name.name : "_";
    first->whole = global_new(checker, name, first->name.span, first->node, NULL);
    first->whole->initializer->progress = PROGRESS_STARTED;
    Type *type = written_type(checker, first->node->define);
    if (!first->whole->ir.type) first->whole->ir.type = type;
    first->whole->initializer->progress = PROGRESS_NOT_STARTED;
    return first->whole;
}

Global *declared_global(Sema *sema, Declaration *declaration) {
    if (declaration->global) return declaration->global;
    Checker checker = checker_new(sema, declaration->scope);
    const DefineSyntax *define = declaration->node->define;
    Identifier name = declaration->name;
    Global *whole = whole_global(&checker, declaration->first_part);
    if (define->shape == DEFINE_ONE) {
        declaration->global = whole;
        return whole;
    }
    Expr *value = global_value(&checker, whole, name.span);
    if (declaration->global) return declaration->global;
    value = check_shape(&checker, define, value)
                ? take_part(&checker, define, value, declaration->part)
                : expr_poison(&checker, name.span);
    declaration->global = global_new(&checker, name.name ? name.name : "_", name.span, NULL, NULL);
    global_finish(declaration->global, value);
    return declaration->global;
}

// Evaluates the node now, as `type` if that is not NULL. Returns NULL if it cannot be done.
const Constant *compile_time_value(Checker *checker, const Node *node, Type *type) {
    if (type && type->is_untyped) return NULL; // Only a probe asks.
    Global *global = global_new(checker, "constant", node->span, node, type);
    global->defaults_constants = true;
    global_check(checker->sema, global, checker);
    if (is_trial(checker)) return global->ir.value; // A trial's code may be wrong, so is not run.
    if (!is_poison(global->initializer->body->type) && sema_evaluate(checker->sema, global)) {
        return global->ir.value;
    }
    if (!is_silent(checker)) checker->sema->is_broken = true; // The code around it has a hole.
    return NULL;
}
