// What an IR instruction does to the places that it names, for the passes and the emitter alike.
#ifndef MOSS_SEMA_IR_PLACE_EFFECTS_H
#define MOSS_SEMA_IR_PLACE_EFFECTS_H

#include "sema/ir/liveness.h"

// Whether the use is the root of a place that is written, grown, bound or passed as `&`.
static inline bool use_changes_place(const IrInstruction *instruction, IrUse use) {
    IrOpcode opcode = instruction->opcode;
    return use.place && opcode != IR_LOAD && opcode != IR_LENGTH && opcode != IR_IS &&
           opcode != IR_IS_UNSHARED;
}

// As use_changes_place, but also true of the root of a place whose value may be moved out.
static inline bool use_disturbs_place(const IrInstruction *instruction, IrUse use) {
    bool takes = instruction->opcode == IR_LOAD && instruction->moves_out;
    return use_changes_place(instruction, use) || (use.place && takes);
}

// Whether the bytes of the local change. Moving out a value that holds no cell leaves it where it
// was, and a call in place works in the memory of an argument.
static inline bool use_overwrites_place(const IrFunction *function,
                                        const IrInstruction *instruction, IrUse use) {
    if (use.operand && instruction->opcode == IR_CALL && instruction->is_in_place) {
        return use.operand ==
               &instruction->operands.items[ir_result_parameter(instruction->function)];
    }
    if (use_changes_place(instruction, use)) return true;
    return use_disturbs_place(instruction, use) &&
           type_in_line(ir_place_type(function, use.place)).holds_cell;
}

// Whether the instruction takes away the reference that its operand holds.
static inline bool instruction_releases(const IrInstruction *instruction) {
    return instruction->opcode == IR_RELEASE || instruction->opcode == IR_DISMANTLE;
}

static inline bool steps_diverge(const IrStep *first, const IrStep *second) {
    if (first->kind == IR_STEP_FIELD) return first->field != second->field;
    if (first->kind == IR_STEP_PAYLOAD) return first->type != second->type;
    return first->index.constant && second->index.constant &&
           first->index.constant->bits != second->index.constant->bits;
}

// For two places with one root. Two indexes may be equal unless both are constants. Different
// members of a union are apart: a union holds one at a time, and changing which is a write to the
// union itself, which overlaps both.
static inline bool places_may_overlap(const IrPlace *first, const IrPlace *second) {
    for (uint32_t i = 0; i < first->step_count && i < second->step_count; i++) {
        if (steps_diverge(&first->steps[i], &second->steps[i])) return false;
    }
    return true;
}

#endif
