// Emits square roots, bit counts, reinterpretations and the arithmetic that always wraps.
#include "codegen/llvm/instructions/primitives.h"

bool primitive_is_instruction(Primitive primitive) {
    return primitive >= PRIMITIVE_SQRT;
}

// Machines differ in the NaNs that they make, so a program only ever sees one canonical NaN.
static LLVMValueRef float_bits(Emitter *emitter, LLVMValueRef real, LLVMValueRef nan_bits) {
    LLVMValueRef is_nan = LLVMBuildFCmp(emitter->builder, LLVMRealUNO, real, real, "");
    LLVMValueRef bits = LLVMBuildBitCast(emitter->builder, real, LLVMTypeOf(nan_bits), "");
    return emit_select(emitter, is_nan, nan_bits, bits);
}

static LLVMValueRef float_from_bits(Emitter *emitter, LLVMValueRef bits, Scalar scalar) {
    return LLVMBuildBitCast(emitter->builder, bits, emitter_scalar_type(emitter, scalar), "");
}

static LLVMValueRef count_zeros(Emitter *emitter, const char *intrinsic, LLVMValueRef bits) {
    LLVMValueRef zero_is_poison = LLVMConstNull(emitter->i1);
    return emit_intrinsic(emitter, intrinsic, ARGUMENTS(bits, zero_is_poison));
}

static LLVMValueRef multiply_high(Emitter *emitter, LLVMValueRef left, LLVMValueRef right) {
    LLVMBuilderRef builder = emitter->builder;
    LLVMTypeRef wide = LLVMInt128TypeInContext(emitter->llvm);
    left = LLVMBuildZExt(builder, left, wide, "");
    right = LLVMBuildZExt(builder, right, wide, "");
    LLVMValueRef product = LLVMBuildMul(builder, left, right, "");
    LLVMValueRef high = LLVMBuildLShr(builder, product, emit_like(product, 64), "");
    return LLVMBuildTrunc(builder, high, emitter->i64, "");
}

LLVMValueRef primitive_emit(Emitter *emitter, Primitive primitive, const Value *arguments) {
    LLVMBuilderRef builder = emitter->builder;
    LLVMValueRef first = arguments[0].pieces[0];
    switch (primitive) {
    case PRIMITIVE_SQRT: return emit_intrinsic(emitter, "llvm.sqrt", ARGUMENTS(first));
    case PRIMITIVE_F64_BITS: return float_bits(emitter, first, emit_i64(emitter, F64_NAN_BITS));
    case PRIMITIVE_F32_BITS: return float_bits(emitter, first, emit_i32(emitter, F32_NAN_BITS));
    case PRIMITIVE_F64_FROM_BITS: return float_from_bits(emitter, first, SCALAR_F64);
    case PRIMITIVE_F32_FROM_BITS: return float_from_bits(emitter, first, SCALAR_F32);
    case PRIMITIVE_COUNT_ONES: return emit_intrinsic(emitter, "llvm.ctpop", ARGUMENTS(first));
    case PRIMITIVE_LEADING_ZEROS: return count_zeros(emitter, "llvm.ctlz", first);
    case PRIMITIVE_TRAILING_ZEROS: return count_zeros(emitter, "llvm.cttz", first);
    case PRIMITIVE_WRAPPING_ADD: return LLVMBuildAdd(builder, first, arguments[1].pieces[0], "");
    case PRIMITIVE_WRAPPING_SUBTRACT:
        return LLVMBuildSub(builder, first, arguments[1].pieces[0], "");
    case PRIMITIVE_WRAPPING_MULTIPLY:
        return LLVMBuildMul(builder, first, arguments[1].pieces[0], "");
    case PRIMITIVE_MULTIPLY_HIGH: return multiply_high(emitter, first, arguments[1].pieces[0]);
    case PRIMITIVE_TO_UNSIGNED:
    default: return first;
    }
}
