// The parts of the verifier. Each check returns what is wrong, or NULL.
#ifndef MOSS_SEMA_IR_VERIFY_VERIFY_H
#define MOSS_SEMA_IR_VERIFY_VERIFY_H

#include "sema/ir/ir.h"

// The instruction's shape, locals and places have been checked already.
const char *ir_verify_types(TypeTable *types, const IrFunction *function,
                            const IrInstruction *instruction);

// Puts the position of a block's instruction in front of the error.
const char *ir_locate_error(TypeTable *types, const IrFunction *function, const IrBlock *block,
                            uint32_t position, const char *problem);

#endif
