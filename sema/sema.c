// Runs the checker over a program, and supplies the evaluator and the back end with IR on demand.
#include "sema/check/checker.h"
#include "sema/eval/eval.h"

#include <inttypes.h>
#include <string.h>

static bool has_errors(const Sema *sema) {
    return sema->context->diagnostics.error_count > 0;
}

// A standard module may define `show_T`, `equal_T` or `hash_T` for a record `T` of its own.
static IrFunction *find_custom(void *data, DerivedKind kind, Type *record) {
    static const char *const prefixes[DERIVED_KIND_COUNT] = {
        [DERIVE_SHOW] = "show", [DERIVE_EQUAL] = "equal", [DERIVE_HASH] = "hash"};
    Sema *sema = data;
    const Scope *scope = record->origin->declaration->scope;
    if (!scope->module->is_standard || !prefixes[kind]) return NULL;
    const char *name = arena_format(sema->arena, "%s_%s", prefixes[kind], record->name);
    Declaration *custom = scope_find(scope, context_name(sema->context, name));
    if (!custom || custom->kind != DECLARATION_FUNCTION) return NULL;

    Checker checker = checker_new(sema, scope);
    Function *function =
        record->arguments.count > 0
            ? function_instance(&checker, custom, record->arguments, custom->name.span)
            : declared_function(sema, custom);
    return function && function->ir->result ? function->ir : NULL;
}

Sema *sema_new(Context *context, SemaOptions options) {
    Sema *sema = ARENA_NEW(&context->arena, Sema);
    sema->context = context;
    sema->arena = &context->arena;
    sema->options = options;
    type_table_init(&sema->types, context);
    sema->lowering.deriver =
        (Deriver){.types = &sema->types, .find_custom = find_custom, .data = sema};
    sema->lowering.overflow_panics = options.overflow_panics;
    sema->lowering.fuses_loops = options.fuses_loops;
    for (int kind = 0; kind <= TYPE_VOID; kind++) {
        Type *type = sema->types.simple[kind];
        Name name = context_name(context, type_spelling(sema->arena, type, SYNTAX_CURRENT));
        map_set(sema->arena, &sema->primitive_types, name, type);
    }
    return sema;
}

bool sema_load(Sema *sema, Source *root) {
    sema->root = module_load_root(sema, root);
    return !has_errors(sema);
}

static bool infers_a_field(const Type *record) {
    SlotList fields = record->origin->declaration->node->declared_type->fields;
    for (uint32_t i = 0; i < fields.count; i++) {
        if (!fields.items[i].type) return true;
    }
    return false;
}

// Resolves and checks the records that are queued. While some record is still being resolved, one
// that infers a field's type from a default is put off, since the default may refer to the
// unfinished record.
static void complete_records(Sema *sema) {
    TypeList waiting = {0};
    while (sema->unchecked_records.count > 0) {
        Type *record = sema->unchecked_records.items[--sema->unchecked_records.count];
        bool is_open = record->origin->fields == PROGRESS_STARTED;
        if (sema->open_record_count > 0 && (is_open || infers_a_field(record))) {
            VECTOR_PUSH(sema->arena, &waiting, record);
        } else {
            record_check_size(sema, record);
        }
    }
    sema->unchecked_records = waiting;
}

static bool verify(Sema *sema, const IrFunction *function) {
    const char *problem = ir_verify(&sema->types, function);
    if (!problem) problem = ir_verify_last_uses(&sema->types, function);
    if (!problem) return true;
    report_error(sema->context, "internal", function->span,
                 "internal error, please report it: bad IR for `%s`: %s", function->name, problem);
    return false;
}

static bool lower_within_limits(Sema *sema, Function *function) {
    uint32_t errors_before = sema->context->diagnostics.error_count;
    sema->lowering.has_open_records = sema->open_record_count > 0;
    lower_function(&sema->lowering, function);
    sema->is_broken |= sema->context->diagnostics.error_count > errors_before;
    return !sema->is_broken;
}

static bool prepare_function(void *data, IrFunction *ir) {
    Sema *sema = data;
    Function *function = ir->origin;
    function_check(sema, function);
    if (function->progress != PROGRESS_DONE) {
        Checker checker = checker_new(sema, function->scope);
        check_error(&checker, "needs-itself", function->span,
                    "`%s` is needed to compute a constant that is part of `%s` itself",
                    function->name, function->name);
    }
    complete_records(sema);
    if (sema->is_broken || !budget_allows(sema, function->span)) return false;
    if (ir->blocks.count == 0 && !lower_within_limits(sema, function)) return false;
    return !sema->options.verifies || verify(sema, ir);
}

// Whether the last global hit an evaluation limit. If so, no more are evaluated: reaching a limit
// takes seconds, and the next global may call the same endless function.
static bool has_run_too_long(const Diagnostics *diagnostics, uint32_t first) {
    return diagnostics->list.count > first &&
           strcmp(VECTOR_LAST(&diagnostics->list)->code, "evaluation-limit") == 0;
}

static bool evaluate_global(void *data, IrGlobal *global) {
    Sema *sema = data;
    function_check(sema, global->initializer->origin);
    if (global->value) return true;
    if (sema->is_broken) return false;
    if (sema->index && sema->index->limits_evaluation) return editor_evaluate(sema, global);
    uint32_t first = sema->context->diagnostics.list.count;
    if (eval_global(&sema->types, global, sema_callbacks(sema))) {
        FILE *log = sema->options.step_log;
        if (log) fprintf(log, "%s %" PRId64 "\n", global->name, global->steps);
        return true;
    }
    sema->is_broken |= has_run_too_long(&sema->context->diagnostics, first);
    return false;
}

IrCallbacks sema_callbacks(Sema *sema) {
    return (IrCallbacks){prepare_function, evaluate_global, sema};
}

bool sema_evaluate(Sema *sema, Global *global) {
    return evaluate_global(sema, &global->ir);
}

// Functions that state no result type go first. If one turns out to lack it by mistake, the error
// is reported there and not at its callers.
static void check_queued_functions(Sema *sema) {
    for (uint32_t i = 0; i < sema->unchecked_functions.count; i++) {
        Function *function = sema->unchecked_functions.items[i];
        bool is_main = strcmp(function->name, "main") == 0;
        if (function_states_no_result(function) && !is_main) function_check(sema, function);
    }
    for (uint32_t i = 0; i < sema->unchecked_functions.count; i++) {
        function_check(sema, sema->unchecked_functions.items[i]);
    }
    sema->unchecked_functions.count = 0;
    complete_records(sema);
    if (sema->unchecked_functions.count > 0) check_queued_functions(sema);
}

static Declaration *find_main(const Sema *sema) {
    return scope_find(&sema->root->scope, context_name(sema->context, "main"));
}

static void check_main(Sema *sema, Declaration *main) {
    Checker checker = checker_new(sema, main->scope);
    if (main->kind != DECLARATION_FUNCTION || !main->function || main->node->function->is_extern) {
        check_error(&checker, "bad-main", main->name.span,
                    "`main` must be a plain function, written with `fn`");
        return;
    }
    Type *type = main->function->type;
    if (is_poison(type)) return;
    if (type->members.count > 0) {
        Diagnostic *error =
            check_error(&checker, "bad-main", main->name.span, "`main` takes no arguments");
        diagnostic_hint(error, "`os::args()` gives those of the command line");
    }
    Type *result = type->item;
    if (result->kind != TYPE_VOID && result->kind != TYPE_UNIT && !type_is_integer(result) &&
        !type_is_unit_or_errors(&checker, result)) {
        check_error(
            &checker, "bad-main", main->name.span,
            "`main` cannot return `%s`: only `void`, `unit`, an integer, or `unit` with errors",
            spell(&checker, result));
    }
}

static bool is_checked_whole(const Sema *sema, const Module *module) {
    return !module->is_standard || module == sema->root;
}

bool sema_check(Sema *sema) {
    for (uint32_t m = 0; m < sema->modules.count; m++) {
        const Module *module = sema->modules.items[m];
        if (!is_checked_whole(sema, module)) continue;
        for (uint32_t i = 0; i < module->declarations.count; i++) {
            declaration_check(sema, module->declarations.items[i]);
        }
    }
    if (find_main(sema)) check_main(sema, find_main(sema));
    check_queued_functions(sema);
    for (uint32_t i = 0; i < sema->unevaluated_globals.count; i++) {
        Global *global = sema->unevaluated_globals.items[i];
        if (!global->ir.has_failed) sema_evaluate(sema, global);
    }
    for (uint32_t m = 0; m < sema->modules.count && !has_errors(sema); m++) {
        if (is_checked_whole(sema, sema->modules.items[m])) {
            module_warn_of_unused(sema, sema->modules.items[m]);
        }
    }
    return !has_errors(sema);
}

IrProgram *sema_collect(Sema *sema, IrFunction *entry) {
    IrProgram *program =
        ir_program_collect(&sema->types, sema->root->name, entry, sema_callbacks(sema));
    return has_errors(sema) ? NULL : program;
}

IrProgram *sema_lower(Sema *sema) {
    const Declaration *main = find_main(sema);
    if (!main) {
        report_error(sema->context, "no-main", (Span){0},
                     "`%s` has no `main` function, so there is nothing to run",
                     sema->root->source->path);
        return NULL;
    }
    main->function->ends_program = !main->function->is_referenced;
    return sema_collect(sema, lower_entry(&sema->lowering, main->function));
}
