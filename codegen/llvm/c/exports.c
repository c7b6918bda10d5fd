// Wraps each export in a C function of the shape that c_header.c declares. Moss sees C's memory as
// a list with no owner, which it never changes, and C gets a copy of the result.
#include "codegen/llvm/c/exports.h"

#include "codegen/llvm/base/lazy_function.h"
#include "codegen/llvm/base/runtime_calls.h"
#include "codegen/llvm/c/ffi.h"
#include "codegen/llvm/debug/debug.h"
#include "codegen/llvm/instructions/function.h"
#include "codegen/llvm/values/arrays.h"
#include "codegen/llvm/values/lists.h"
#include "codegen/llvm/values/refcount.h"

#include <string.h>

static LLVMTypeRef c_type(Emitter *emitter, Type *type) {
    if (type->kind == TYPE_UNIT) return emitter->nothing;
    if (type_is_sequence(type)) return emitter->pointer;
    return emitter_scalar_type(emitter, emitter_layout(emitter, type)->pieces[0].scalar);
}

static LLVMTypeRef c_signature(Emitter *emitter, const IrFunction *function) {
    VECTOR(LLVMTypeRef) types = {0};
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        Type *type = function->locals.items[i].type;
        VECTOR_PUSH(emitter->arena, &types, c_type(emitter, type));
        if (ir_export_passes_length(type)) VECTOR_PUSH(emitter->arena, &types, emitter->size);
    }
    if (function->result->kind == TYPE_LIST) VECTOR_PUSH(emitter->arena, &types, emitter->pointer);
    return LLVMFunctionType(c_type(emitter, function->result), types.items, types.count, false);
}

static LLVMValueRef declare_export(Emitter *emitter, const char *name, FunctionKey key) {
    (void)name;
    const IrExport *export = key.export;
    LLVMValueRef function =
        LLVMAddFunction(emitter->module, export->symbol, c_signature(emitter, export->function));
    for (uint32_t i = 0; i < export->parameter_names.count; i++) {
        const char *parameter = export->parameter_names.items[i];
        LLVMSetValueName2(LLVMGetParam(function, i), parameter, strlen(parameter));
    }
    const char *extension =
        ffi_extension(emitter, emitter_layout(emitter, export->function->result));
    if (extension) {
        LLVMAddAttributeAtIndex(function, LLVMAttributeReturnIndex,
                                emitter_attribute(emitter, extension, 0));
    }
    return function;
}

static Value receive(Emitter *emitter, Type *type, unsigned *next) {
    const Layout *layout = emitter_layout(emitter, type);
    LLVMValueRef first = emit_parameter(emitter, (*next)++);
    if (layout->shape == SHAPE_SCALAR) return value_of_scalar(layout, first);
    if (layout->shape == SHAPE_ARRAY) return value_load(emitter, layout, address_of(first));
    if (type->kind == TYPE_STR) {
        Address copy = temporary_slot(emitter, layout, SLOT_ESCAPING);
        runtime_call(emitter, RUNTIME_FROM_C_STRING, ARGUMENTS(copy.pointer, first));
        return value_load(emitter, layout, copy);
    }
    LLVMValueRef length = ir_export_passes_length(type) ? emit_parameter(emitter, (*next)++)
                                                        : emit_i64(emitter, (uint64_t)type->length);
    length = LLVMBuildZExtOrBitCast(emitter->builder, length, emitter->i64, "");
    return (Value){layout, .pieces = {first, emit_null(emitter), length}};
}

// `next` is the parameter that takes the length of a list. Gives NULL for unit.
static LLVMValueRef result_for_c(Emitter *emitter, Value result, unsigned next) {
    if (result.layout->shape == SHAPE_ARRAY) {
        result =
            array_view(emitter, result.layout, value_in_memory(emitter, result, SLOT_ESCAPING));
    }
    const Layout *layout = result.layout;
    if (layout->shape != SHAPE_LIST) return result.pieces[0];
    Address list = temporary_copy(emitter, result, SLOT_ESCAPING);
    LLVMValueRef item_size = emit_size(emitter, list_item(emitter, layout)->size);
    LLVMValueRef length =
        layout->type->kind == TYPE_LIST ? emit_parameter(emitter, next) : emit_null(emitter);
    LLVMValueRef copy =
        runtime_call(emitter, RUNTIME_LIBRARY_COPY, ARGUMENTS(list.pointer, item_size, length));
    refcount_release(emitter, layout, list);
    return copy;
}

static void define_export(Emitter *emitter, FunctionKey key) {
    const IrFunction *function = key.export->function;
    debug_describe_wrapper(emitter, function);
    LLVMValueRef outer =
        emit_slot(emitter, LLVMGlobalGetValueType(emitter->description), sizeof(MossSite), "outer");
    runtime_call(emitter, RUNTIME_LIBRARY_ENTER, ARGUMENTS(emitter->description, outer));

    Value *arguments = ARENA_ARRAY(emitter->arena, Value, function->parameter_count);
    unsigned next = 0;
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        arguments[i] = receive(emitter, function->locals.items[i].type, &next);
    }
    Value result = function_call_owning(emitter, function, arguments, NULL);
    LLVMValueRef returned = result_for_c(emitter, result, next);

    runtime_call(emitter, RUNTIME_LIBRARY_LEAVE, ARGUMENTS(outer));
    if (returned) {
        LLVMBuildRet(emitter->builder, returned);
    } else {
        LLVMBuildRetVoid(emitter->builder);
    }
}

static const LazyKind wrapper = {.define = define_export, .declare = declare_export};

void exports_declare(Emitter *emitter) {
    IrExportList exports = emitter->program->exports;
    for (uint32_t i = 0; i < exports.count; i++) {
        LLVMValueRef function =
            lazy_function_get(emitter, &wrapper, (FunctionKey){.export = &exports.items[i]});
        LLVMSetLinkage(function, LLVMExternalLinkage);
    }
}

static void rename_runtime_symbol(const Emitter *emitter, LLVMValueRef global) {
    size_t length = 0;
    const char *name = LLVMGetValueName2(global, &length);
    if (!LLVMIsDeclaration(global) || strncmp(name, "moss_rt_", strlen("moss_rt_")) != 0) return;
    name = arena_format(emitter->arena, "moss.library.%s", name + strlen("moss_"));
    LLVMSetValueName2(global, name, strlen(name));
}

void exports_bind_to_library_runtime(const Emitter *emitter) {
    LLVMModuleRef module = emitter->module;
    for (LLVMValueRef each = LLVMGetFirstFunction(module); each; each = LLVMGetNextFunction(each)) {
        rename_runtime_symbol(emitter, each);
    }
    for (LLVMValueRef each = LLVMGetFirstGlobal(module); each; each = LLVMGetNextGlobal(each)) {
        rename_runtime_symbol(emitter, each);
    }
}
