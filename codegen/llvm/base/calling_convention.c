// The calling convention between Moss functions.
#include "codegen/llvm/base/calling_convention.h"

#include "codegen/llvm/base/runtime_calls.h"

#include <string.h>

enum { MAX_RESULT_PIECES = 3 };

typedef VECTOR(LLVMTypeRef) LlvmTypeList;

typedef struct {
    const Layout *layout;  // Of what is passed.
    const Layout *pointee; // Set if the parameter is a pointer that nothing else overlaps.
    Name name;
} Parameter;
typedef VECTOR(Parameter) ParameterList;

// LLVM's quick instruction selector gives up on a return of several registers.
static bool returns_in_memory(const Emitter *emitter, const Layout *result) {
    uint32_t limit = emitter->options.optimize == OPTIMIZE_0 ? 1 : MAX_RESULT_PIECES;
    return result->is_large || result->piece_count > limit;
}

static LLVMTypeRef return_type(const Emitter *emitter, const Layout *result) {
    if (result->size == 0 || returns_in_memory(emitter, result)) return emitter->nothing;
    LLVMTypeRef types[MAX_PIECES] = {0};
    for (uint32_t i = 0; i < result->piece_count; i++) {
        types[i] = emitter_scalar_type(emitter, result->pieces[i].scalar);
    }
    if (result->piece_count == 1) return types[0];
    return LLVMStructTypeInContext(emitter->llvm, types, result->piece_count, false);
}

static uint32_t register_count(const Layout *layout) {
    return layout->is_large ? 1 : layout->piece_count;
}

bool passing_takes_site(const IrFunction *function, CallStyle style) {
    return style == CALLED_AS_VALUE || !ir_span_is_users(function->span);
}

static ParameterList parameters_of(Emitter *emitter, const IrFunction *function, CallStyle style) {
    const Layout *pointer = emitter_simple_layout(emitter, TYPE_POINTER);
    ParameterList parameters = {0};
    uint32_t first = 0;
    if (style == CALLED_AS_VALUE) {
        VECTOR_PUSH(emitter->arena, &parameters, (Parameter){pointer, NULL, "environment"});
        first = function->capture_count;
    }
    for (uint32_t i = first; i < function->parameter_count; i++) {
        const IrLocal *local = &function->locals.items[i];
        const Layout *layout = emitter_layout(emitter, local->type);
        VECTOR_PUSH(emitter->arena, &parameters,
                    (Parameter){.layout = local->is_reference ? pointer : layout,
                                .pointee = local->is_reference || layout->is_large ? layout : NULL,
                                .name = local->name});
    }
    if (passing_takes_site(function, style)) {
        const Layout *site = emitter_simple_layout(emitter, TYPE_U64);
        VECTOR_PUSH(emitter->arena, &parameters, (Parameter){site, NULL, "caller_site"});
    }
    return parameters;
}

static LLVMTypeRef function_type(Emitter *emitter, ParameterList parameters, const Layout *result) {
    LlvmTypeList types = {0};
    if (returns_in_memory(emitter, result)) VECTOR_PUSH(emitter->arena, &types, emitter->pointer);
    for (uint32_t i = 0; i < parameters.count; i++) {
        const Layout *layout = parameters.items[i].layout;
        for (uint32_t j = 0; j < register_count(layout); j++) {
            Scalar scalar = layout->is_large ? SCALAR_POINTER : layout->pieces[j].scalar;
            VECTOR_PUSH(emitter->arena, &types, emitter_scalar_type(emitter, scalar));
        }
    }
    return LLVMFunctionType(return_type(emitter, result), types.items, types.count, false);
}

static void describe_pointer(Emitter *emitter, LLVMValueRef function, unsigned index,
                             const Layout *pointee) {
    if (pointee->size == 0) return;
    LLVMAttributeRef promises[] = {emitter_attribute(emitter, "noalias", 0),
                                   emitter_attribute(emitter, "align", pointee->alignment),
                                   emitter_attribute(emitter, "dereferenceable", pointee->size)};
    for (size_t i = 0; i < COUNT_OF(promises); i++) {
        LLVMAddAttributeAtIndex(function, index + 1, promises[i]);
    }
}

static void name_registers(Emitter *emitter, LLVMValueRef function, unsigned first,
                           Parameter parameter) {
    if (!parameter.name) return;
    Value value = {.layout = parameter.layout};
    if (value.layout->is_large) value.layout = emitter_simple_layout(emitter, TYPE_POINTER);
    for (uint32_t i = 0; i < value.layout->piece_count; i++) {
        value.pieces[i] = LLVMGetParam(function, first + i);
    }
    value_name(emitter, value, parameter.name);
}

LLVMValueRef passing_declare(Emitter *emitter, const char *name, const IrFunction *function,
                             CallStyle style) {
    const Layout *result = emitter_layout(emitter, function->result);
    ParameterList parameters = parameters_of(emitter, function, style);
    LLVMValueRef declared =
        LLVMAddFunction(emitter->module, name, function_type(emitter, parameters, result));
    if (function->result->kind == TYPE_VOID) emitter_mark(emitter, declared, "noreturn");

    unsigned next = 0;
    if (returns_in_memory(emitter, result)) {
        LLVMSetValueName2(LLVMGetParam(declared, next), "result", strlen("result"));
        describe_pointer(emitter, declared, next++, result);
    }
    for (uint32_t i = 0; i < parameters.count; i++) {
        Parameter parameter = parameters.items[i];
        if (parameter.pointee) describe_pointer(emitter, declared, next, parameter.pointee);
        name_registers(emitter, declared, next, parameter);
        next += register_count(parameter.layout);
    }
    return declared;
}

Value *passing_receive(Emitter *emitter, const IrFunction *function, CallStyle style) {
    ParameterList parameters = parameters_of(emitter, function, style);
    Value *values = ARENA_ARRAY(emitter->arena, Value, parameters.count);
    unsigned next = returns_in_memory(emitter, emitter_layout(emitter, function->result));
    for (uint32_t i = 0; i < parameters.count; i++) {
        const Layout *layout = values[i].layout = parameters.items[i].layout;
        if (layout->is_large) values[i].pointer = emit_parameter(emitter, next++);
        for (uint32_t j = 0; j < layout->piece_count; j++) {
            values[i].pieces[j] = emit_parameter(emitter, next++);
        }
    }
    if (passing_takes_site(function, style)) {
        emitter->frame.caller_site = values[parameters.count - 1].pieces[0];
    }
    return values;
}

LLVMValueRef passing_result_pointer(Emitter *emitter, const Layout *result) {
    return returns_in_memory(emitter, result) ? emit_parameter(emitter, 0) : NULL;
}

static LLVMBasicBlockRef make_exit(Emitter *emitter, Value result) {
    LLVMBasicBlockRef resume = emit_current_block(emitter);
    LLVMBasicBlockRef exit = emit_rare_block(emitter, "exit");
    emit_enter(emitter, exit);
    for (uint32_t i = 0; i < result.layout->piece_count; i++) {
        result.pieces[i] = LLVMBuildPhi(emitter->builder, LLVMTypeOf(result.pieces[i]), "result");
    }
    LLVMBuildAggregateRet(emitter->builder, result.pieces, result.layout->piece_count);
    LLVMPositionBuilderAtEnd(emitter->builder, resume);
    return exit;
}

// The function's returns are joined piece by piece. LLVM would join whole structs, and could then
// not see which member of a union each return gives, so a caller that inlines the function would
// test the tag again.
static void return_pieces(Emitter *emitter, Value result) {
    Frame *frame = &emitter->frame;
    if (!frame->exit) frame->exit = make_exit(emitter, result);
    LLVMBasicBlockRef from = emit_current_block(emitter);
    LLVMValueRef phi = LLVMGetFirstInstruction(frame->exit);
    for (uint32_t i = 0; i < result.layout->piece_count; i++, phi = LLVMGetNextInstruction(phi)) {
        LLVMAddIncoming(phi, &result.pieces[i], &from, 1);
    }
    LLVMBuildBr(emitter->builder, frame->exit);
}

void passing_return(Emitter *emitter, Value result) {
    LLVMValueRef destination = passing_result_pointer(emitter, result.layout);
    if (destination) value_store(emitter, result, address_of(destination));
    if (destination || result.layout->size == 0) {
        LLVMBuildRetVoid(emitter->builder);
    } else if (result.layout->piece_count == 1) {
        LLVMBuildRet(emitter->builder, result.pieces[0]);
    } else {
        return_pieces(emitter, result);
    }
}

static LLVMValueRef call_with_registers(Emitter *emitter, Call call, LlvmValueList registers) {
    LLVMTypeRef *types = ARENA_ARRAY(emitter->arena, LLVMTypeRef, registers.count);
    for (uint32_t i = 0; i < registers.count; i++) types[i] = LLVMTypeOf(registers.items[i]);
    LLVMTypeRef type =
        LLVMFunctionType(return_type(emitter, call.result), types, registers.count, false);
    return LLVMBuildCall2(emitter->builder, type, call.callee, registers.items, registers.count,
                          "");
}

static Value unpack_result(Emitter *emitter, const Layout *layout, LLVMValueRef returned) {
    if (layout->piece_count == 1) return value_of_scalar(layout, returned);
    Value result = {.layout = layout};
    for (uint32_t i = 0; i < layout->piece_count; i++) {
        result.pieces[i] = LLVMBuildExtractValue(emitter->builder, returned, i, "");
    }
    return result;
}

const Value *passing_result_argument(const IrFunction *function, const Value *arguments) {
    IrLocalId position = ir_result_parameter(function);
    return position == IR_NO_LOCAL ? NULL : &arguments[position];
}

Value passing_call(Emitter *emitter, Call call) {
    LlvmValueList registers = {0};
    bool in_memory = returns_in_memory(emitter, call.result);
    if (in_memory) {
        if (!call.destination || !call.result->is_large) {
            call.destination = temporary_slot(emitter, call.result, SLOT_ESCAPING).pointer;
        }
        if (call.result_argument) {
            value_store(emitter, *call.result_argument, address_of(call.destination));
        }
        VECTOR_PUSH(emitter->arena, &registers, call.destination);
    }
    for (uint32_t i = 0; i < call.argument_count; i++) {
        const Value *argument = &call.arguments[i];
        if (argument->layout->is_large) VECTOR_PUSH(emitter->arena, &registers, argument->pointer);
        for (uint32_t j = 0; j < argument->layout->piece_count; j++) {
            VECTOR_PUSH(emitter->arena, &registers, argument->pieces[j]);
        }
    }
    if (call.passes_site) {
        VECTOR_PUSH(emitter->arena, &registers, runtime_site(emitter, emitter->frame.span));
    }
    LLVMValueRef returned = call_with_registers(emitter, call, registers);
    emitter_keep_call_apart(emitter, returned);
    if (in_memory) return value_load(emitter, call.result, address_of(call.destination));
    return unpack_result(emitter, call.result, returned);
}
