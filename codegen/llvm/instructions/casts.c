// Converts numbers, with a defined result for every input.
#include "codegen/llvm/instructions/casts.h"

#include "codegen/llvm/base/runtime_calls.h"
#include "codegen/llvm/instructions/ratios.h"

#include <string.h>

LLVMValueRef cast_to_width(Emitter *emitter, Value integer, LLVMTypeRef type) {
    return LLVMBuildIntCast2(emitter->builder, integer.pieces[0], type,
                             type_is_signed(integer.layout->type), "");
}

LLVMValueRef cast_to_64_bits(Emitter *emitter, Value integer) {
    return cast_to_width(emitter, integer, emitter->i64);
}

Value cast_from_condition(Emitter *emitter, LLVMValueRef condition) {
    return value_of_scalar(emitter_simple_layout(emitter, TYPE_U8),
                           LLVMBuildZExt(emitter->builder, condition, emitter->i8, ""));
}

LLVMValueRef cast_to_condition(Emitter *emitter, Value truth) {
    LLVMValueRef number = truth.pieces[0];
    if (LLVMIsAZExtInst(number) && LLVMTypeOf(LLVMGetOperand(number, 0)) == emitter->i1) {
        return LLVMGetOperand(number, 0);
    }
    return LLVMBuildIsNotNull(emitter->builder, number, "");
}

static LLVMValueRef float_to_integer(Emitter *emitter, LLVMTypeRef type, bool is_signed,
                                     LLVMValueRef real) {
    const char *name = is_signed ? "llvm.fptosi.sat" : "llvm.fptoui.sat";
    LLVMTypeRef overloads[] = {type, LLVMTypeOf(real)};
    LLVMValueRef intrinsic = LLVMGetIntrinsicDeclaration(
        emitter->module, LLVMLookupIntrinsicID(name, strlen(name)), overloads, 2);
    return emit_call(emitter, intrinsic, ARGUMENTS(real));
}

static LLVMValueRef to_integer(Emitter *emitter, LLVMTypeRef type, bool is_signed, Value source) {
    const Type *from = source.layout->type;
    if (type_is_float(from)) return float_to_integer(emitter, type, is_signed, source.pieces[0]);
    if (from->kind == TYPE_POINTER) {
        return LLVMBuildPtrToInt(emitter->builder, source.pieces[0], type, "");
    }
    LLVMValueRef bits = NULL;
    if (from->kind == TYPE_RAT) {
        bits = rat_to_bits(emitter, source, !is_signed);
    } else if (type_is_signed(from) && !is_signed) {
        bits = emit_intrinsic(emitter, "llvm.abs",
                              ARGUMENTS(source.pieces[0], LLVMConstNull(emitter->i1)));
    } else {
        return cast_to_width(emitter, source, type);
    }
    return LLVMBuildIntCast2(emitter->builder, bits, type, false, "");
}

static LLVMValueRef to_float(Emitter *emitter, LLVMTypeRef type, Value source) {
    const Type *from = source.layout->type;
    if (from->kind == TYPE_RAT) {
        bool is_single = LLVMGetTypeKind(type) == LLVMFloatTypeKind;
        return runtime_call(emitter, is_single ? RUNTIME_RAT_TO_F32 : RUNTIME_RAT_TO_F64,
                            ARGUMENTS(temporary_copy(emitter, source, SLOT_ESCAPING).pointer));
    }
    if (type_is_float(from)) return LLVMBuildFPCast(emitter->builder, source.pieces[0], type, "");
    return LLVMBuildCast(emitter->builder, type_is_signed(from) ? LLVMSIToFP : LLVMUIToFP,
                         source.pieces[0], type, "");
}

static Value to_rat(Emitter *emitter, const Layout *rat, Value source) {
    const Type *from = source.layout->type;
    if (from->kind == TYPE_U64) return rat_from_u64(emitter, rat, source.pieces[0]);
    if (!type_is_float(from)) {
        return (Value){rat, .pieces = {cast_to_64_bits(emitter, source), emit_i64(emitter, 1)}};
    }
    Address result = temporary_slot(emitter, rat, SLOT_ESCAPING);
    LLVMValueRef real = to_float(emitter, emitter_scalar_type(emitter, SCALAR_F64), source);
    runtime_call(emitter, RUNTIME_RAT_FROM_F64,
                 ARGUMENTS(result.pointer, real, runtime_site(emitter, emitter->frame.span)));
    return value_load(emitter, rat, result);
}

Value cast_value(Emitter *emitter, const Layout *result, Value source) {
    if (result == source.layout) return source;
    if (result->shape == SHAPE_RAT) return to_rat(emitter, result, source);
    LLVMTypeRef type = emitter_scalar_type(emitter, result->pieces[0].scalar);
    if (type_is_float(result->type)) {
        return value_of_scalar(result, to_float(emitter, type, source));
    }
    return value_of_scalar(result, to_integer(emitter, type, type_is_signed(result->type), source));
}
