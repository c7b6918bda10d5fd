// Copies places, blocks and functions, and renumbers locals.
#include "sema/ir/clone.h"

#include <string.h>

#define CLONE_VECTOR(arena, vector)                                                                \
    do {                                                                                           \
        if ((vector)->count > 0)                                                                   \
            (vector)->items =                                                                      \
                arena_copy(arena, (vector)->items, (vector)->count * sizeof *(vector)->items);     \
        (vector)->capacity = (vector)->count;                                                      \
    } while (0)

IrPlace *ir_clone_place(Arena *arena, const IrPlace *place) {
    if (!place) return NULL;
    IrPlace *copy = arena_copy(arena, place, sizeof *place);
    if (place->step_count > 0) {
        copy->steps = arena_copy(arena, place->steps, place->step_count * sizeof *place->steps);
    }
    return copy;
}

static void detach_instruction(Arena *arena, IrInstruction *instruction) {
    instruction->place = ir_clone_place(arena, instruction->place);
    CLONE_VECTOR(arena, &instruction->operands);
    for (uint32_t i = 0; i < instruction->operands.count; i++) {
        IrOperand *operand = &instruction->operands.items[i];
        operand->reference = ir_clone_place(arena, operand->reference);
    }
}

IrBlock **ir_clone_blocks(Arena *arena, IrBlock *const *blocks, uint32_t count) {
    IrBlock **copies = ARENA_ARRAY(arena, IrBlock *, count);
    Map copy_of = {0};
    for (uint32_t b = 0; b < count; b++) {
        IrBlock *copy = copies[b] = arena_copy(arena, blocks[b], sizeof(IrBlock));
        map_set(arena, &copy_of, blocks[b], copy);
        CLONE_VECTOR(arena, &copy->instructions);
        for (uint32_t i = 0; i < copy->instructions.count; i++) {
            detach_instruction(arena, &copy->instructions.items[i]);
        }
    }
    for (uint32_t b = 0; b < count; b++) {
        IrInstruction *terminator = ir_terminator(copies[b]);
        for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
            IrBlock *inside = map_get(&copy_of, terminator->targets[i]);
            if (inside) terminator->targets[i] = inside;
        }
    }
    return copies;
}

IrFunction *ir_clone_function(Arena *arena, const IrFunction *function) {
    IrFunction *copy = arena_copy(arena, function, sizeof *function);
    CLONE_VECTOR(arena, &copy->locals);
    copy->blocks.items = ir_clone_blocks(arena, function->blocks.items, function->blocks.count);
    copy->blocks.capacity = copy->blocks.count;
    return copy;
}

static void shift_local(IrLocalId *local, IrLocalId first, uint32_t shift) {
    if (*local != IR_NO_LOCAL && *local >= first) *local += shift;
}

static void shift_place(IrPlace *place, IrLocalId first, uint32_t shift) {
    if (!place) return;
    shift_local(&place->root, first, shift);
    for (uint32_t i = 0; i < place->step_count; i++) {
        shift_local(&place->steps[i].index.local, first, shift);
    }
}

// Instructions may share a place, so each gets a copy of its own first.
void ir_shift_locals(Arena *arena, const IrFunction *function, IrLocalId first, uint32_t shift) {
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            IrInstruction *instruction = &block->instructions.items[i];
            detach_instruction(arena, instruction);
            shift_local(&instruction->result, first, shift);
            shift_place(instruction->place, first, shift);
            for (uint32_t j = 0; j < instruction->operands.count; j++) {
                shift_local(&instruction->operands.items[j].local, first, shift);
                shift_place(instruction->operands.items[j].reference, first, shift);
            }
        }
    }
}

IrLocalId ir_append_parameter(Arena *arena, IrFunction *function, IrLocal parameter) {
    IrLocalId id = function->parameter_count++;
    ir_shift_locals(arena, function, id, 1);
    VECTOR_PUSH(arena, &function->locals, parameter);
    IrLocal *slot = &function->locals.items[id];
    memmove(slot + 1, slot, (function->locals.count - 1 - id) * sizeof *slot);
    *slot = parameter;
    return id;
}
