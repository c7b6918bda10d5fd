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
void list_push(Emitter *emitter, const Layout *list, Address address, Value item, bool has_room);
// `is_variable` says that the list is, or lies in, a variable that the program names.
void list_append(Emitter *emitter, const Layout *list, Address address, Value other,
                 bool is_variable);
void list_reserve(Emitter *emitter, const Layout *list, Address address, LLVMValueRef extra);

// Panics unless the bounds, of any integer types, lie in the list. The slice has the list's owner.
Value list_slice(Emitter *emitter, Value list, Value low, Value high, bool is_inclusive);

// Releases the items that a slice leaves out, once it has replaced the whole list.
void list_trim(Emitter *emitter, Value list, Value slice);

#endif
