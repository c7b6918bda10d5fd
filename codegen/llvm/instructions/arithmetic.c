// Emits arithmetic and comparisons, guarding every case that LLVM leaves undefined.
#include "codegen/llvm/instructions/arithmetic.h"

#include "codegen/llvm/base/runtime_calls.h"
#include "codegen/llvm/instructions/casts.h"
#include "codegen/llvm/instructions/ratios.h"

static const struct {
    LLVMOpcode on_integers;
    LLVMOpcode on_floats;
    const char *checked[2]; // Intrinsics for unsigned and for signed integers.
} operations[] = {
    [OPERATOR_ADD] = {LLVMAdd, LLVMFAdd,
                      .checked = {"llvm.uadd.with.overflow", "llvm.sadd.with.overflow"}},
    [OPERATOR_SUBTRACT] = {LLVMSub, LLVMFSub,
                           .checked = {"llvm.usub.with.overflow", "llvm.ssub.with.overflow"}},
    [OPERATOR_MULTIPLY] = {LLVMMul, LLVMFMul,
                           .checked = {"llvm.umul.with.overflow", "llvm.smul.with.overflow"}},
    [OPERATOR_DIVIDE] = {LLVMUDiv, .on_floats = LLVMFDiv},
    [OPERATOR_REMAINDER] = {LLVMURem, .on_floats = LLVMFRem},
    [OPERATOR_SHIFT_LEFT] = {.on_integers = LLVMShl},
    [OPERATOR_SHIFT_RIGHT] = {.on_integers = LLVMLShr},
    [OPERATOR_BIT_AND] = {.on_integers = LLVMAnd},
    [OPERATOR_BIT_XOR] = {.on_integers = LLVMXor},
    [OPERATOR_BIT_OR] = {.on_integers = LLVMOr},
};

static const struct {
    LLVMIntPredicate on_unsigned;
    LLVMIntPredicate on_signed;
    LLVMRealPredicate on_floats;
} comparisons[] = {
    [OPERATOR_EQUAL] = {LLVMIntEQ, LLVMIntEQ, LLVMRealOEQ},
    [OPERATOR_NOT_EQUAL] = {LLVMIntNE, LLVMIntNE, LLVMRealUNE},
    [OPERATOR_LESS] = {LLVMIntULT, LLVMIntSLT, LLVMRealOLT},
    [OPERATOR_LESS_EQUAL] = {LLVMIntULE, LLVMIntSLE, LLVMRealOLE},
    [OPERATOR_GREATER] = {LLVMIntUGT, LLVMIntSGT, LLVMRealOGT},
    [OPERATOR_GREATER_EQUAL] = {LLVMIntUGE, LLVMIntSGE, LLVMRealOGE},
};

static bool is_division(Operator op) {
    return op == OPERATOR_DIVIDE || op == OPERATOR_REMAINDER;
}

static LLVMValueRef wrapping(Emitter *emitter, Operator op, LLVMValueRef left, LLVMValueRef right) {
    return LLVMBuildBinOp(emitter->builder, operations[op].on_integers, left, right, "");
}

static LLVMValueRef checked(Emitter *emitter, Operator op, bool is_signed, LLVMValueRef left,
                            LLVMValueRef right) {
    LLVMBuilderRef builder = emitter->builder;
    LLVMValueRef pair =
        emit_intrinsic(emitter, operations[op].checked[is_signed], ARGUMENTS(left, right));
    LLVMValueRef result = LLVMBuildExtractValue(builder, pair, 0, "");
    LLVMValueRef overflows = LLVMBuildExtractValue(builder, pair, 1, "");
    runtime_check_arithmetic(emitter, LLVMBuildNot(builder, overflows, ""), MOSS_PANIC_OVERFLOW);
    return result;
}

// The minimum divided by -1 would trap, so -1 is swapped for 1 and the quotient is negated.
static LLVMValueRef divide(Emitter *emitter, Operator op, bool is_signed, LLVMValueRef left,
                           LLVMValueRef right) {
    LLVMBuilderRef builder = emitter->builder;
    runtime_check_arithmetic(emitter, LLVMBuildIsNotNull(builder, right, ""),
                             MOSS_PANIC_DIVISION_BY_ZERO);
    if (!is_signed) return wrapping(emitter, op, left, right);
    LLVMValueRef negates =
        emit_compare(emitter, LLVMIntEQ, right, LLVMConstAllOnes(LLVMTypeOf(right)));
    LLVMValueRef divisor = emit_select(emitter, negates, emit_like(right, 1), right);
    if (op == OPERATOR_REMAINDER) return LLVMBuildSRem(builder, left, divisor, "");
    LLVMValueRef quotient = LLVMBuildSDiv(builder, left, divisor, "");
    if (LLVMIsNull(negates)) return quotient;
    return emit_select(emitter, negates, LLVMBuildNeg(builder, left, ""), quotient);
}

static LLVMValueRef shift(Emitter *emitter, Operator op, Value shifted, Value count) {
    LLVMBuilderRef builder = emitter->builder;
    LLVMValueRef number = shifted.pieces[0];
    LLVMValueRef distance = count.pieces[0];
    if (type_is_signed(count.layout->type)) {
        runtime_check_arithmetic(
            emitter, emit_compare(emitter, LLVMIntSGE, distance, emit_like(distance, 0)),
            MOSS_PANIC_NEGATIVE_SHIFT);
    }
    uint32_t top = type_bits(shifted.layout->type) - 1;
    LLVMValueRef fits = emit_compare(emitter, LLVMIntULE, distance, emit_like(distance, top));
    distance = LLVMBuildIntCast2(builder, distance, LLVMTypeOf(number), false, "");
    if (op == OPERATOR_SHIFT_RIGHT && type_is_signed(shifted.layout->type)) {
        distance = emit_select(emitter, fits, distance, emit_like(number, top));
        return LLVMBuildAShr(builder, number, distance, "");
    }
    distance = LLVMBuildAnd(builder, distance, emit_like(number, top), "");
    return emit_select(emitter, fits, wrapping(emitter, op, number, distance),
                       emit_like(number, 0));
}

static LLVMValueRef integer_binary(Emitter *emitter, Operator op, bool checks_overflow, Value left,
                                   Value right) {
    bool is_signed = type_is_signed(left.layout->type);
    if (operator_is_shift(op)) return shift(emitter, op, left, right);
    if (is_division(op)) return divide(emitter, op, is_signed, left.pieces[0], right.pieces[0]);
    if (checks_overflow && operations[op].checked[0]) {
        return checked(emitter, op, is_signed, left.pieces[0], right.pieces[0]);
    }
    return wrapping(emitter, op, left.pieces[0], right.pieces[0]);
}

// Integers of two types meet in a signed one that holds all the values of both.
static LLVMValueRef compare_mixed(Emitter *emitter, Operator op, Value left, Value right) {
    bool has_u64 = left.layout->type->kind == TYPE_U64 || right.layout->type->kind == TYPE_U64;
    LLVMTypeRef wide = has_u64 ? LLVMInt128TypeInContext(emitter->llvm) : emitter->i64;
    LLVMValueRef first = cast_to_width(emitter, left, wide);
    LLVMValueRef second = cast_to_width(emitter, right, wide);
    return emit_compare(emitter, comparisons[op].on_signed, first, second);
}

static LLVMValueRef compare(Emitter *emitter, Operator op, Value left, Value right) {
    const Type *type = left.layout->type;
    if (type->kind == TYPE_RAT) return rat_compare(emitter, comparisons[op].on_signed, left, right);
    if (type != right.layout->type) return compare_mixed(emitter, op, left, right);
    if (type_is_float(type)) {
        return LLVMBuildFCmp(emitter->builder, comparisons[op].on_floats, left.pieces[0],
                             right.pieces[0], "");
    }
    return emit_compare(
        emitter, type_is_signed(type) ? comparisons[op].on_signed : comparisons[op].on_unsigned,
        left.pieces[0], right.pieces[0]);
}

Value arithmetic_binary(Emitter *emitter, const IrInstruction *instruction, Value left,
                        Value right) {
    Operator op = instruction->op;
    if (operator_is_comparison(op)) {
        return cast_from_condition(emitter, compare(emitter, op, left, right));
    }
    if (left.layout->shape == SHAPE_RAT) return rat_binary(emitter, instruction, left, right);
    LLVMValueRef result =
        type_is_float(left.layout->type)
            ? LLVMBuildBinOp(emitter->builder, operations[op].on_floats, left.pieces[0],
                             right.pieces[0], "")
            : integer_binary(emitter, op, instruction->checks_overflow, left, right);
    return value_of_scalar(left.layout, result);
}

Value arithmetic_unary(Emitter *emitter, const IrInstruction *instruction, Value operand) {
    const Layout *layout = operand.layout;
    LLVMValueRef number = operand.pieces[0];
    if (layout->shape == SHAPE_RAT) return rat_negate(emitter, instruction, operand);
    if (instruction->op == OPERATOR_BIT_NOT) {
        return value_of_scalar(layout, LLVMBuildNot(emitter->builder, number, ""));
    }
    if (type_is_float(layout->type)) {
        return value_of_scalar(layout, LLVMBuildFNeg(emitter->builder, number, ""));
    }
    Value zero = value_of_scalar(layout, emit_like(number, 0));
    return value_of_scalar(layout, integer_binary(emitter, OPERATOR_SUBTRACT,
                                                  instruction->checks_overflow, zero, operand));
}
