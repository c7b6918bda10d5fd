// Specialises functions for the arrays that they are passed as `&[]T`. Such a call would otherwise
// copy the items into a list and back, which costs far more than a `list::swap` does:
//
//     fn swap(l &[]i64, ...)             fn swap(l &[16]i64, ...)
//     call swap(&array, ...)       =>    call swap(&array, ...)
//
// Only the parameter's type changes. arrays_convert then mends the loads of the whole list.
//
// Invariant: a copy never grows or replaces its array, and nor does anything that it passes it to.
#include "codegen/passes/arrays/arrays.h"

#include "sema/ir/clone.h"
#include "sema/ir/place_effects.h"

typedef struct {
    IrProgram *program;
    Arena scratch;
    NameTable keys;
    Map copies; // By the function, the parameter and the array's type.
} Specializer;

typedef struct {
    const IrFunction *function;
    IrLocalId local;
} Parameter;
typedef VECTOR(Parameter) ParameterList;

// Lists the parameters that the instruction hands the list on to.
static bool keeps_list(Specializer *specializer, const IrInstruction *instruction, IrLocalId list,
                       ParameterList *pending) {
    const IrPlace *place = instruction->place;
    if (place && place->root == list && place->step_count == 0) {
        return !use_changes_place(instruction, (IrUse){.local = list, .place = place});
    }
    for (uint32_t i = 0; i < instruction->operands.count; i++) {
        const IrPlace *passed = instruction->operands.items[i].reference;
        if (!passed || passed->root != list || passed->step_count > 0) continue;
        if (instruction->opcode == IR_CALL) {
            VECTOR_PUSH(&specializer->scratch, pending, (Parameter){instruction->function, i});
        } else if (instruction->opcode != IR_EXTERNAL || !instruction->external->is_c) {
            return false;
        }
    }
    return true;
}

static bool changes_only_items(Specializer *specializer, Parameter first) {
    Map seen = {0};
    ParameterList pending = {0};
    VECTOR_PUSH(&specializer->scratch, &pending, first);
    while (pending.count > 0) {
        Parameter next = pending.items[--pending.count];
        IrLocal *declaration = &next.function->locals.items[next.local];
        if (map_get(&seen, declaration)) continue;
        map_set(&specializer->scratch, &seen, declaration, declaration);
        for (uint32_t b = 0; b < next.function->blocks.count; b++) {
            IrInstructionList body = next.function->blocks.items[b]->instructions;
            for (uint32_t i = 0; i < body.count; i++) {
                if (!keeps_list(specializer, &body.items[i], next.local, &pending)) return false;
            }
        }
    }
    return true;
}

static IrFunction *make_copy(Specializer *specializer, IrFunction *function, IrLocalId parameter,
                             Type *array) {
    if (!changes_only_items(specializer, (Parameter){function, parameter})) return function;
    IrProgram *program = specializer->program;
    IrFunction *copy = ir_clone_function(&program->context->arena, function);
    copy->locals.items[parameter].type = array;
    copy->index = program->functions.count;
    VECTOR_PUSH(&program->context->arena, &program->functions, copy);
    return copy;
}

static IrFunction *version_for(Specializer *specializer, IrFunction *function, IrLocalId parameter,
                               Type *array) {
    const uintptr_t parts[] = {(uintptr_t)function, parameter, (uintptr_t)array};
    Name key = name_intern(&specializer->scratch, &specializer->keys, parts, sizeof parts);
    IrFunction *version = map_get(&specializer->copies, key);
    if (!version) {
        version = make_copy(specializer, function, parameter, array);
        map_set(&specializer->scratch, &specializer->copies, key, version);
    }
    return version;
}

static void specialize_call(Specializer *specializer, const IrFunction *caller,
                            IrInstruction *call) {
    for (uint32_t i = 0; i < call->operands.count; i++) {
        if (!call->operands.items[i].reference) continue;
        Type *passed = ir_operand_type(caller, call->operands.items[i]);
        if (passed != call->function->locals.items[i].type && type_is_array(passed)) {
            call->function = version_for(specializer, call->function, i, passed);
        }
    }
}

// The copies join the list as it is walked, so an array is followed all the way down.
void arrays_specialize(IrProgram *program) {
    Specializer specializer = {.program = program};
    for (uint32_t f = 0; f < program->functions.count; f++) {
        const IrFunction *function = program->functions.items[f];
        for (uint32_t b = 0; b < function->blocks.count; b++) {
            IrInstructionList body = function->blocks.items[b]->instructions;
            for (uint32_t i = 0; i < body.count; i++) {
                if (body.items[i].opcode != IR_CALL) continue;
                specialize_call(&specializer, function, &body.items[i]);
            }
        }
    }
    arena_free(&specializer.scratch);
}
