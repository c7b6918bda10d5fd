// Lists and strings. Each `list` is the layout of the list itself, not of its items.
#ifndef MOSS_CODEGEN_LLVM_VALUES_LISTS_H
#define MOSS_CODEGEN_LLVM_VALUES_LISTS_H

#include "codegen/llvm/base/value.h"

const Layout *list_item(Emitter *emitter, const Layout *list);
LLVMValueRef list_length(Emitter *emitter, const Layout *list, Address address);

// The index is an i64 that is in bounds.
Address list_item_address(Emitter *emitter, const Layout *list, Address address,
                          LLVMValueRef index);

// Gives the condition that the list at the address has the only reference to its buffer.
LLVMValueRef list_is_unique(Emitter *emitter, const Layout *list, Address address);
void list_unshare(Emitter *emitter, const Layout *list, Address address);

Value list_build(Emitter *emitter, const Layout *list, const Value *items, uint32_t count);

// Panics unless the bounds, of any integer types, lie in the list. The slice has the list's owner.
Value list_slice(Emitter *emitter, Value list, Value low, Value high, bool is_inclusive);

// Releases the items that a slice leaves out, once it has replaced the whole list.
void list_trim(Emitter *emitter, Value list, Value slice);

// The rest are the steps that list_growth.c shares with the functions above.
LLVMValueRef list_end(Emitter *emitter, const Layout *list, Address address);
void list_set_length(Emitter *emitter, const Layout *list, Address address, LLVMValueRef length);
LLVMValueRef list_item_type(Emitter *emitter, const Layout *list);
Address list_spill(Emitter *emitter, const Layout *list, Address address);
void list_adopt_buffer(Emitter *emitter, const Layout *list, Address address, Address spilled);
LLVMValueRef list_require_own_buffer(Emitter *emitter, const Layout *list, Address address,
                                     LLVMBasicBlockRef otherwise);

#endif
