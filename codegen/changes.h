// What an IR instruction does to the places that it names, for the passes and the emitter alike.
#ifndef MOSS_CODEGEN_CHANGES_H
#define MOSS_CODEGEN_CHANGES_H

#include "sema/ir/liveness.h"

// Whether the use is the root of a place that is written, grown, bound or passed as `&`.
static inline bool use_changes_place(const IrInstruction *instruction, IrUse use) {
    IrOpcode opcode = instruction->opcode;
    return use.place && opcode != IR_LOAD && opcode != IR_LENGTH && opcode != IR_IS;
}

// The same, or else the root of a place whose value may be moved out.
static inline bool use_disturbs_place(const IrInstruction *instruction, IrUse use) {
    bool takes = instruction->opcode == IR_LOAD && instruction->is_take;
    return use_changes_place(instruction, use) || (use.place && takes);
}

#endif
