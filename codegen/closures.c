// Builds closures, and the thunks that fit each function to the one convention of function values.
#include "codegen/closures.h"

#include "codegen/aggregates.h"
#include "codegen/cells.h"
#include "codegen/counts.h"
#include "codegen/debug.h"
#include "codegen/destroyers.h"
#include "codegen/function.h"
#include "codegen/passing.h"
#include "codegen/routine.h"

const Piece environment_destroyer_piece = {.offset = CELL_SIZE, .scalar = SCALAR_POINTER};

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
        if (!local->is_borrowed) counts_retain(emitter, layout, address);
        captures[i] = value_load(emitter, layout, address);
    }
}

static void define_thunk(Emitter *emitter, Subject subject) {
    const IrFunction *function = subject.function;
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

static LLVMValueRef declare_thunk(Emitter *emitter, const char *name, Subject subject) {
    return passing_declare(emitter, name, subject.function, CALLED_AS_VALUE);
}

static const RoutineKind thunk = {"thunk", define_thunk, ROUTINE_PLAIN, NULL, declare_thunk};

LLVMValueRef closure_code(Emitter *emitter, const IrFunction *function) {
    return routine_get(emitter, &thunk, (Subject){.function = function});
}

Value closure_build(Emitter *emitter, const Layout *layout, const IrFunction *function,
                    const Value *captures) {
    Value closure = {layout, .pieces = {closure_code(emitter, function), emit_null(emitter)}};
    const Fields *fields = closure_environment(emitter, function);
    if (!fields) return closure;
    Address environment = cell_new(emitter, fields->size, 0);
    piece_store(emitter, environment, environment_destroyer_piece,
                destroyer_of_environment(emitter, function));
    fields_fill(emitter, fields, environment, captures);
    closure.pieces[CLOSURE_ENVIRONMENT] = environment.pointer;
    return closure;
}
