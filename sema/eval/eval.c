// Gives globals their values, each on an interpreter of its own.
#include "frontend/base/limits.h"
#include "sema/eval/interpreter.h"

// A failure comes back here, and leaves the global with no value.
static void run_initializer(Interpreter *interpreter) {
    if (setjmp(interpreter->escape) != 0) return;
    IrGlobal *global = interpreter->global;
    Value value = interpreter_run(interpreter, global->initializer);
    const Constant *constant = value_to_constant(interpreter, value, global->type);
    if (!global->has_failed) global->value = constant;
}

static bool evaluate(Interpreter interpreter) {
    IrGlobal *global = interpreter.global;
    if (global->value || global->has_failed) return !global->has_failed;

    interpreter.steps_left = interpreter.limits.steps;
    mpq_init(interpreter.ratio);
    global->is_evaluating = true;
    run_initializer(&interpreter);
    global->steps = interpreter.limits.steps - interpreter.steps_left;
    global->is_evaluating = false;
    global->awaited = NULL;
    global->has_failed = global->value == NULL;

    heap_free_all(&interpreter);
    arena_free(&interpreter.scratch);
    mpq_clear(interpreter.ratio);
    return !global->has_failed;
}

const Constant *interpreter_need_global(Interpreter *interpreter, IrGlobal *global) {
    if (global->value) return global->value;
    interpreter->global->awaited = global;
    if (global->is_evaluating) interpreter_find_cycle(interpreter);
    if (interpreter->waiting_count >= DEPENDENCY_DEPTH_LIMIT)
        interpreter_exceed(interpreter, LIMIT_WAITING);
    Interpreter inner = {.types = interpreter->types,
                         .global = global,
                         .callbacks = interpreter->callbacks,
                         .limits = interpreter->limits,
                         .memory_used = interpreter->memory_used,
                         .waiting_count = interpreter->waiting_count + 1};
    if (!evaluate(inner)) interpreter_abandon(interpreter);
    interpreter->global->awaited = NULL;
    return global->value;
}

void interpreter_need_function(Interpreter *interpreter, IrFunction *function) {
    IrCallbacks callbacks = interpreter->callbacks;
    if (function->blocks.count == 0 && !callbacks.prepare(callbacks.data, function)) {
        interpreter_abandon(interpreter);
    }
}

bool eval_global_within(TypeTable *types, IrGlobal *global, IrCallbacks callbacks,
                        EvalLimits limits) {
    // The global is already being evaluated if preparing a function that it calls has led back to
    // it.
    if (global->is_evaluating && !global->has_failed) {
        global_report_cycle(types->context, global);
        global->has_failed = true;
    }
    return evaluate(
        (Interpreter){.types = types, .global = global, .callbacks = callbacks, .limits = limits});
}

bool eval_global(TypeTable *types, IrGlobal *global, IrCallbacks callbacks) {
    EvalLimits limits = {EVAL_STEP_LIMIT, EVAL_CALL_DEPTH_LIMIT, EVAL_MEMORY_LIMIT};
    return eval_global_within(types, global, callbacks, limits);
}
