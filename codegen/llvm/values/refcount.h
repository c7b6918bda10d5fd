// Retains and releases whatever a value points at.
#ifndef MOSS_CODEGEN_LLVM_VALUES_REFCOUNT_H
#define MOSS_CODEGEN_LLVM_VALUES_REFCOUNT_H

#include "codegen/llvm/base/value.h"

// Retaining or releasing a type that is not refcounted does nothing.
void refcount_retain(Emitter *emitter, const Layout *layout, Address address);
void refcount_release(Emitter *emitter, const Layout *layout, Address address);

// Each `change` function releases if it is given the number of destructors that are running, as an
// i32, and retains if `depth` is NULL.
void refcount_change(Emitter *emitter, const Layout *layout, Address address, LLVMValueRef depth);
void refcount_change_fields(Emitter *emitter, const Fields *fields, Address base,
                            LLVMValueRef depth);
void refcount_change_items(Emitter *emitter, const Layout *item, LLVMValueRef first,
                           LLVMValueRef end, LLVMValueRef depth);

#endif
