// Deep copies of IR, for passes that keep the original too, and the renumbering of its locals.
#ifndef MOSS_SEMA_IR_CLONE_H
#define MOSS_SEMA_IR_CLONE_H

#include "sema/ir/ir.h"

IrPlace *ir_clone_place(Arena *arena, const IrPlace *place);

// Jumps among the blocks go to their copies; other jumps stay as they are.
IrBlock **ir_clone_blocks(Arena *arena, IrBlock *const *blocks, uint32_t count);

IrFunction *ir_clone_function(Arena *arena, const IrFunction *function);

// Adds `shift` to the number of each local from `first` on, wherever an instruction names one.
void ir_shift_locals(Arena *arena, const IrFunction *function, IrLocalId first, uint32_t shift);

// Gives a finished function one more parameter, after the others.
IrLocalId ir_append_parameter(Arena *arena, IrFunction *function, IrLocal parameter);

#endif
