// Builds closures, and the thunks that fit each function to the one convention of function values.
#include "codegen/llvm/values/closures.h"

#include "codegen/llvm/base/calling_convention.h"
#include "codegen/llvm/base/lazy_function.h"
#include "codegen/llvm/debug/debug.h"
#include "codegen/llvm/instructions/function.h"
#include "codegen/llvm/values/aggregates.h"
#include "codegen/llvm/values/cells.h"
#include "codegen/llvm/values/destructors.h"
#include "codegen/llvm/values/refcount.h"

const Piece environment_destructor_piece = {.offset = CELL_SIZE, .scalar = SCALAR_POINTER};

const Fields *closure_environment(Emitter *emitter, const IrFunction *function) {
    TypeList captures = {0};
    bool takes_room = false;
    for (uint32_t i = 0; i < function->capture_count; i++) {
        Type *type = function->locals.items[i].type;
        VECTOR_PUSH(emitter->arena, &captures, type);
        takes_room |= emitter_layout(emitter, type)->size > 0;
    }
    if (!takes_room) return NULL;
    Fields *fields = ARENA_NEW(emitter->arena, Fields);
    *fields = layout_environment(&emitter->layouts, captures);
    return fields;
}

static void load_captures(Emitter *emitter, const IrFunction *function, Address environment,
                          Value *captures) {
    const Fields *fields = closure_environment(emitter, function);
    for (uint32_t i = 0; i < function->capture_count; i++) {
        const IrLocal *local = &function->locals.items[i];
        const Layout *layout = emitter_layout(emitter, local->type);
        Address address =
            address_offset(emitter, environment, fields ? fields->items[i].offset : 0);
        if (!local->is_borrowed) refcount_retain(emitter, layout, address);
        captures[i] = value_load(emitter, layout, address);
    }
}

static void define_thunk(Emitter *emitter, FunctionKey key) {
    const IrFunction *function = key.function;
    debug_describe_wrapper(emitter, function);
    const Value *received = passing_receive(emitter, function, CALLED_AS_VALUE);
    Value *arguments = ARENA_ARRAY(emitter->arena, Value, function->parameter_count);
    load_captures(emitter, function, address_of(received[0].pieces[0]), arguments);
    for (uint32_t i = function->capture_count; i < function->parameter_count; i++) {
        arguments[i] = received[1 + i - function->capture_count];
    }
    LLVMValueRef destination =
        passing_result_pointer(emitter, emitter_layout(emitter, function->result));
    Value result = function_call_owning(emitter, function, arguments, destination);
    if (function->result->kind == TYPE_VOID) {
        LLVMBuildUnreachable(emitter->builder);
    } else {
        passing_return(emitter, result);
    }
}

static LLVMValueRef declare_thunk(Emitter *emitter, const char *name, FunctionKey key) {
    return passing_declare(emitter, name, key.function, CALLED_AS_VALUE);
}

static const LazyKind thunk = {"thunk", define_thunk, INLINE_AUTO, NULL, declare_thunk};

LLVMValueRef closure_code(Emitter *emitter, const IrFunction *function) {
    return lazy_function_get(emitter, &thunk, (FunctionKey){.function = function});
}

Value closure_build(Emitter *emitter, const Layout *layout, const IrFunction *function,
                    const Value *captures) {
    Value closure = {layout, .pieces = {closure_code(emitter, function), emit_null(emitter)}};
    const Fields *fields = closure_environment(emitter, function);
    if (!fields) return closure;
    Address environment = cell_new(emitter, fields->size, 0);
    piece_store(emitter, environment, environment_destructor_piece,
                destructor_of_environment(emitter, function));
    fields_fill(emitter, fields, environment, captures);
    closure.pieces[CLOSURE_ENVIRONMENT] = environment.pointer;
    return closure;
}
