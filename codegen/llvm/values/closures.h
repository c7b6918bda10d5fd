// Function values. Whatever function stands behind one, it is called with its environment, which
// it borrows, and then its arguments, which it owns.
#ifndef MOSS_CODEGEN_LLVM_VALUES_CLOSURES_H
#define MOSS_CODEGEN_LLVM_VALUES_CLOSURES_H

#include "codegen/llvm/base/value.h"

extern const Piece environment_destructor_piece;

// Returns NULL if the function's captures take no room, so that its closures need no cell.
const Fields *closure_environment(Emitter *emitter, const IrFunction *function);

LLVMValueRef closure_code(Emitter *emitter, const IrFunction *function);
Value closure_build(Emitter *emitter, const Layout *layout, const IrFunction *function,
                    const Value *captures);

#endif
