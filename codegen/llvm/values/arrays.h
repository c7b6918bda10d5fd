// Arrays: the `[N]T` whose items lie in line. Each `array` is the layout of the array itself.
#ifndef MOSS_CODEGEN_LLVM_VALUES_ARRAYS_H
#define MOSS_CODEGEN_LLVM_VALUES_ARRAYS_H

#include "codegen/llvm/base/value.h"

LLVMValueRef array_length(Emitter *emitter, const Layout *array);

// The index is an i64 that is in bounds.
Address array_item_address(Emitter *emitter, const Layout *array, Address address,
                           LLVMValueRef index);

void array_build(Emitter *emitter, const Layout *array, Address result, const Value *items);

// Gives a list with no owner, which is good while the array at the address stays as it is.
Value array_view(Emitter *emitter, const Layout *array, Address address);

// Gives a list with a buffer of its own, which has room for `extra` more items.
Value array_to_list(Emitter *emitter, const Layout *array, Address address, uint64_t extra);

// Copies and retains the items of a list. Panics unless the list has the array's length.
void array_from_list(Emitter *emitter, const Layout *array, Address result, Value list);

#endif
