// Deep copies of IR, for passes that keep the original too. Locals keep their numbers.
#ifndef MOSS_SEMA_IR_CLONE_H
#define MOSS_SEMA_IR_CLONE_H

#include "sema/ir/ir.h"

IrPlace *ir_clone_place(Arena *arena, const IrPlace *place);

// Jumps among the blocks go to their copies; other jumps stay as they are.
IrBlock **ir_clone_blocks(Arena *arena, IrBlock *const *blocks, uint32_t count);

IrFunction *ir_clone_function(Arena *arena, const IrFunction *function);

#endif
