// The calls into the runtime that the code generator makes of its own accord, panics among them.
#ifndef MOSS_CODEGEN_LLVM_BASE_RUNTIME_CALLS_H
#define MOSS_CODEGEN_LLVM_BASE_RUNTIME_CALLS_H

#include "codegen/llvm/base/emitter.h"
#include "runtime/abi.h"

// Each has its name in runtime/abi.h, and its signature as for emitter_signature.
#define RUNTIME_FUNCTIONS(X)                                                                       \
    X(EXIT, exit, "vw")                                                                            \
    X(FINISH, finish, "vw")                                                                        \
    X(PANIC, panic, "vpl")                                                                         \
    X(PANIC_ARITHMETIC, panic_arithmetic, "vwl")                                                   \
    X(PANIC_INDEX, panic_index, "vllwl")                                                           \
    X(PANIC_SLICE, panic_slice, "vllwlwl")                                                         \
    /* The rest return. */                                                                         \
    X(ALLOCATE, allocate, "pz")                                                                    \
    X(FREE, free, "vpz")                                                                           \
    X(PAGE_ADVANCE, page_advance, "vp")                                                            \
    X(CHECK_CELL, check_cell, "vp")                                                                \
    X(DESTROY_DEEP, destroy_deep, "vpp")                                                           \
    X(BUFFER_NEW, buffer_new, "plz")                                                               \
    X(LIST_NEW, list_new, "vplp")                                                                  \
    X(LIST_UNSHARE, list_unshare, "vpp")                                                           \
    X(LIST_RESERVE, list_reserve, "vplp")                                                          \
    X(LIST_APPEND, list_append, "vppp")                                                            \
    X(LIST_APPEND_LAST, list_append_last, "vppp")                                                  \
    X(LIST_TRIM, list_trim, "vppp")                                                                \
    X(RAT_ADD, rat_add, "vpppw")                                                                   \
    X(RAT_SUBTRACT, rat_subtract, "vpppw")                                                         \
    X(RAT_MULTIPLY, rat_multiply, "vpppw")                                                         \
    X(RAT_DIVIDE, rat_divide, "vpppwl")                                                            \
    X(RAT_REMAINDER, rat_remainder, "vpppwl")                                                      \
    X(RAT_QUOTIENT, rat_quotient, "vpppwlw")                                                       \
    X(RAT_FROM_U64, rat_from_u64, "vpl")                                                           \
    X(RAT_FROM_F64, rat_from_f64, "vpdl")                                                          \
    X(RAT_COMPARE, rat_compare, "wpp")                                                             \
    X(RAT_TO_BITS, rat_to_bits, "lpw")                                                             \
    X(RAT_TO_F32, rat_to_f32, "fp")                                                                \
    X(RAT_TO_F64, rat_to_f64, "dp")                                                                \
    X(RAT_FREE, rat_free, "vp")                                                                    \
    X(C_STRING, c_string, "vpp")                                                                   \
    X(FROM_C_STRING, from_c_string, "vpp")                                                         \
    X(BEFORE_C, before_c, "v")                                                                     \
    X(LIBRARY_ENTER, library_enter, "vpp")                                                         \
    X(LIBRARY_LEAVE, library_leave, "vp")                                                          \
    X(LIBRARY_COPY, library_copy, "ppzp")

typedef enum {
#define X(id, name, signature) RUNTIME_##id,
    RUNTIME_FUNCTIONS(X)
#undef X
} RuntimeFunction;

// Calling a function that never returns ends the block.
LLVMValueRef runtime_call(Emitter *emitter, RuntimeFunction function, LLVMValueRef *arguments,
                          unsigned count);
LLVMValueRef runtime_variable(Emitter *emitter, const char *symbol, LLVMTypeRef type);

// Finds or declares a function outside the module, and calls it by C's convention.
LLVMValueRef external_declare(Emitter *emitter, const char *symbol, LLVMTypeRef type, bool is_c);
LLVMValueRef external_call(Emitter *emitter, LLVMValueRef function, LLVMTypeRef type,
                           LLVMValueRef *arguments, unsigned count);

// The MossSite that a panic at the span names: the nearest position in the user's code.
LLVMValueRef runtime_site(Emitter *emitter, Span span);

// Goes on only if the condition holds, and otherwise calls a function that panics.
void runtime_check(Emitter *emitter, LLVMValueRef condition, RuntimeFunction panic,
                   LLVMValueRef *arguments, unsigned count);
void runtime_check_arithmetic(Emitter *emitter, LLVMValueRef condition, MossPanicKind kind);

#endif
