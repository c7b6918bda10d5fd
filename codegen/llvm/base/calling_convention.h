// How Moss functions pass values to each other. A small argument goes as its pieces, a large one
// as a pointer to memory that the callee does not change, and a `&` argument as a pointer to its
// place. A result comes back in registers if it fits, and otherwise through a first pointer.
//
// A panic in the library names the user's call, so the library's functions and the derived ones
// take that call's MossSite as a hidden last argument, and hand it on; Rust calls this
// `track_caller`. Any function value may be one of them, so all values take it too. The rule needs
// no knowledge of the callee's body, and LLVM removes the argument where no panic can use it.
#ifndef MOSS_CODEGEN_LLVM_BASE_CALLING_CONVENTION_H
#define MOSS_CODEGEN_LLVM_BASE_CALLING_CONVENTION_H

#include "codegen/llvm/base/value.h"

// A function that is called as a value takes an environment in place of its captures.
typedef enum { CALLED_BY_NAME, CALLED_AS_VALUE } CallStyle;

bool passing_takes_site(const IrFunction *function, CallStyle style);

LLVMValueRef passing_declare(Emitter *emitter, const char *name, const IrFunction *function,
                             CallStyle style);

// Gives what the current function was passed, in the order it was declared with. The caller's site
// goes to the emitter's frame.
Value *passing_receive(Emitter *emitter, const IrFunction *function, CallStyle style);
void passing_return(Emitter *emitter, Value result);

// A large result is written to `destination`, or to a scratch slot if that is NULL.
typedef struct {
    LLVMValueRef callee;
    const Value *arguments;
    uint32_t argument_count;
    const Layout *result;
    LLVMValueRef destination;
    const Value *result_argument; // For the parameter that `lives_in_result`, if there is one.
    bool passes_site;
} Call;
Value passing_call(Emitter *emitter, Call call);

// Gives NULL if no parameter `lives_in_result`.
const Value *passing_result_argument(const IrFunction *function, const Value *arguments);

// Where a result that is on its way to the current function's caller belongs, or NULL.
LLVMValueRef passing_result_pointer(Emitter *emitter, const Layout *result);

#endif
