// Keeps the frames that LLVM's own tail calls would take out of a backtrace.
#ifndef MOSS_CODEGEN_LLVM_BACKTRACE_SIBLING_CALLS_H
#define MOSS_CODEGEN_LLVM_BACKTRACE_SIBLING_CALLS_H

#include "codegen/llvm/base/emitter.h"

static inline bool is_real_call(LLVMValueRef instruction) {
    return LLVMIsACallInst(instruction) && !LLVMIsAIntrinsicInst(instruction);
}

void sibling_calls_restrict(Emitter *emitter);

#endif
