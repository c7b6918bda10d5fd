// DWARF for functions, lines and variables. Backtraces need only the functions and lines. With
// neither option, none of these functions does anything.
#ifndef MOSS_CODEGEN_LLVM_DEBUG_DEBUG_H
#define MOSS_CODEGEN_LLVM_DEBUG_DEBUG_H

#include "codegen/llvm/base/emitter.h"

void debug_open(Emitter *emitter);
void debug_close(Emitter *emitter); // Before the module is verified or optimised.
void debug_free(Emitter *emitter);

// For the current function, once its locals are set up. A function that the compiler derived is
// left without lines, so a debugger steps over it.
void debug_describe_function(Emitter *emitter);

// For a current function that only passes its arguments on, so that a step goes through it.
void debug_describe_wrapper(Emitter *emitter, const IrFunction *wrapped);

// Gives what is emitted next the position of one of the block's instructions.
void debug_locate(Emitter *emitter, const IrBlock *block, uint32_t index);

#endif
