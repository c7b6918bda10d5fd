// Gives globals their values, each on a machine of its own.
#include "frontend/limits.h"
#include "sema/eval/machine.h"

// A failure comes back here, and leaves the global with no value.
static void run_initializer(Machine *machine) {
    if (setjmp(machine->escape) != 0) return;
    IrGlobal *global = machine->global;
    Value value = machine_run(machine, global->initializer);
    const Constant *constant = value_to_constant(machine, value, global->type);
    if (!global->has_failed) global->value = constant;
}

static bool evaluate(Machine machine) {
    IrGlobal *global = machine.global;
    if (global->value || global->has_failed) return !global->has_failed;

    machine.steps_left = machine.limits.steps;
    mpq_init(machine.ratio);
    global->is_evaluating = true;
    run_initializer(&machine);
    global->is_evaluating = false;
    global->awaited = NULL;
    global->has_failed = global->value == NULL;

    heap_free_all(&machine);
    arena_free(&machine.scratch);
    mpq_clear(machine.ratio);
    return !global->has_failed;
}

const Constant *machine_need_global(Machine *machine, IrGlobal *global) {
    if (global->value) return global->value;
    machine->global->awaited = global;
    if (global->is_evaluating) machine_find_cycle(machine);
    if (machine->waiting_count >= DEPENDENCY_DEPTH_LIMIT) machine_exceed(machine, LIMIT_WAITING);
    Machine inner = {.types = machine->types,
                     .global = global,
                     .supplier = machine->supplier,
                     .limits = machine->limits,
                     .memory_used = machine->memory_used,
                     .waiting_count = machine->waiting_count + 1};
    if (!evaluate(inner)) machine_abandon(machine);
    machine->global->awaited = NULL;
    return global->value;
}

void machine_need_function(Machine *machine, IrFunction *function) {
    IrSupplier supplier = machine->supplier;
    if (function->blocks.count == 0 && !supplier.prepare(supplier.data, function)) {
        machine_abandon(machine);
    }
}

bool eval_global_within(TypeTable *types, IrGlobal *global, IrSupplier supplier,
                        EvalLimits limits) {
    // Preparing a function that the global calls has led back to it.
    if (global->is_evaluating && !global->has_failed) {
        global_report_cycle(types->context, global);
        global->has_failed = true;
    }
    return evaluate(
        (Machine){.types = types, .global = global, .supplier = supplier, .limits = limits});
}

bool eval_global(TypeTable *types, IrGlobal *global, IrSupplier supplier) {
    EvalLimits limits = {EVAL_STEP_LIMIT, EVAL_CALL_DEPTH_LIMIT, EVAL_MEMORY_LIMIT};
    return eval_global_within(types, global, supplier, limits);
}
