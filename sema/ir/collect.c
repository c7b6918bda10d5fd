// Finds everything that a program's entry or exports can reach, so that only that is compiled.
#include "sema/ir/ir.h"
#include "sema/types/constant_walk.h"

typedef struct {
    IrProgram *program;
    IrCallbacks callbacks;
    Arena scratch;
    Map seen; // Functions, types and externals alike.
    ConstantWalk constants;
} Collector;

static bool is_first_visit(Collector *collector, const void *key) {
    if (map_get(&collector->seen, key)) return false;
    map_set(&collector->scratch, &collector->seen, key, collector);
    return true;
}

static void add_function(Collector *collector, IrFunction *function) {
    if (!is_first_visit(collector, function)) return;
    IrProgram *program = collector->program;
    function->index = program->functions.count;
    VECTOR_PUSH(&program->context->arena, &program->functions, function);
}

static void add_function_value(Collector *collector, IrFunction *function) {
    function->is_value = true;
    add_function(collector, function);
}

static void add_external(Collector *collector, const IrExternal *external) {
    if (!external->is_c || !is_first_visit(collector, external)) return;
    VECTOR_PUSH(&collector->program->context->arena, &collector->program->c_externals, external);
}

// What a closure holds is not in its type, but shows in its function's parameters.
static void look_for_rat(Collector *collector, const Type *type) {
    if (type->kind == TYPE_RAT) collector->program->uses_rat = true;
    if (type->kind < TYPE_LIST || type->kind == TYPE_FUNCTION) return;
    if (!is_first_visit(collector, type)) return;
    if (type->item) look_for_rat(collector, type->item);
    for (uint32_t i = 0; i < type->members.count; i++) {
        look_for_rat(collector, type->members.items[i]);
    }
}

// Only a refcounted value can hold a closure.
static void add_constant(Collector *collector, const Constant *root) {
    look_for_rat(collector, root->type);
    constant_walk_add(&collector->constants, root);
    for (const Constant *part; (part = constant_walk_next(&collector->constants));) {
        if (part->type->kind == TYPE_FUNCTION) add_function_value(collector, part->function);
    }
}

static bool add_global(Collector *collector, IrGlobal *global) {
    IrCallbacks callbacks = collector->callbacks;
    if (!global->value && !callbacks.evaluate(callbacks.data, global)) return false;
    add_constant(collector, global->value);
    return true;
}

static bool scan_instruction(Collector *collector, const IrInstruction *instruction) {
    for (uint32_t i = 0; i < instruction->operands.count; i++) {
        const Constant *constant = instruction->operands.items[i].constant;
        if (constant) add_constant(collector, constant);
    }
    switch (instruction->opcode) {
    case IR_CALL: add_function(collector, instruction->function); return true;
    case IR_CLOSURE: add_function_value(collector, instruction->function); return true;
    case IR_EXTERNAL: add_external(collector, instruction->external); return true;
    case IR_GLOBAL: return add_global(collector, instruction->global);
    default: return true;
    }
}

static bool scan_function(Collector *collector, IrFunction *function) {
    IrCallbacks callbacks = collector->callbacks;
    if (function->blocks.count == 0 && !callbacks.prepare(callbacks.data, function)) return false;
    for (uint32_t i = 0; i < function->locals.count; i++) {
        look_for_rat(collector, function->locals.items[i].type);
    }
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrBlock *block = function->blocks.items[i];
        for (uint32_t j = 0; j < block->instructions.count; j++) {
            if (!scan_instruction(collector, &block->instructions.items[j])) return false;
        }
    }
    return true;
}

static IrProgram *collect(IrProgram start, IrCallbacks callbacks) {
    IrProgram *program = arena_copy(&start.context->arena, &start, sizeof start);
    Collector collector = {.program = program, .callbacks = callbacks};
    collector.constants.scratch = &collector.scratch;
    if (program->entry) add_function(&collector, program->entry);
    for (uint32_t i = 0; i < program->exports.count; i++) {
        add_function(&collector, program->exports.items[i].function);
    }

    // The list of functions is its own worklist.
    bool is_complete = true;
    for (uint32_t i = 0; is_complete && i < program->functions.count; i++) {
        is_complete = scan_function(&collector, program->functions.items[i]);
    }
    arena_free(&collector.scratch);
    return is_complete ? program : NULL;
}

IrProgram *ir_program_collect(TypeTable *types, const char *name, IrFunction *entry,
                              IrCallbacks callbacks) {
    return collect((IrProgram){types->context, types, name, .entry = entry, .span = entry->span},
                   callbacks);
}

IrProgram *ir_library_collect(TypeTable *types, const char *name, IrExportList exports,
                              IrCallbacks callbacks) {
    Span start = {.source = exports.items[0].function->span.source};
    return collect((IrProgram){types->context, types, name, .exports = exports, .span = start},
                   callbacks);
}
