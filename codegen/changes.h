// What an IR instruction does to the places that it names, for the passes and the emitter alike.
#ifndef MOSS_CODEGEN_CHANGES_H
#define MOSS_CODEGEN_CHANGES_H

#include "sema/ir/liveness.h"

// Whether the use is the root of a place that is written, grown, bound or passed as `&`.
static inline bool use_changes_place(const IrInstruction *instruction, IrUse use) {
    IrOpcode opcode = instruction->opcode;
    return use.place && opcode != IR_LOAD && opcode != IR_LENGTH && opcode != IR_IS &&
           opcode != IR_IS_UNSHARED;
}

// The same, or else the root of a place whose value may be moved out.
static inline bool use_disturbs_place(const IrInstruction *instruction, IrUse use) {
    bool takes = instruction->opcode == IR_LOAD && instruction->is_take;
    return use_changes_place(instruction, use) || (use.place && takes);
}

// For two places with one root. Two indexes may always be equal, so only fields keep places apart.
static inline bool places_may_meet(const IrPlace *first, const IrPlace *second) {
    for (uint32_t i = 0; i < first->step_count && i < second->step_count; i++) {
        const IrStep *step = &first->steps[i];
        if (step->kind == IR_STEP_PAYLOAD && step->type != second->steps[i].type) return true;
        if (step->kind == IR_STEP_FIELD && step->field != second->steps[i].field) return false;
    }
    return true;
}

#endif
