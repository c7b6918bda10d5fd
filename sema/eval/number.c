// The operators and casts on numbers. Integers are computed exactly and then wrapped.
#include "sema/eval/interpreter.h"

#include <math.h>

// `fmod` subtracts its way down from the dividend's exponent, which can take this long.
enum { FLOAT_REMAINDER_STEPS = 16 };

Wide integer_widen(const Type *type, Value value) {
    return type_is_signed(type) ? (Wide)(int64_t)value.bits : (Wide)value.bits;
}

static Value wrap(const Type *type, Wide exact) {
    return (Value){.bits = integer_wrap(type, (uint64_t)exact)};
}

static Value wrap_or_panic(Interpreter *interpreter, const IrInstruction *instruction,
                           const Type *type, Wide exact) {
    Value wrapped = wrap(type, exact);
    if (instruction->checks_overflow && integer_widen(type, wrapped) != exact) {
        interpreter_panic(interpreter, "integer overflow");
    }
    return wrapped;
}

// An f64 has over twice the digits of an f32, so rounding to each in turn is still correct.
static Value round_float(const Type *type, double real) {
    return (Value){.real = type->kind == TYPE_F32 ? (float)real : real};
}

Value number_unary(Interpreter *interpreter, const IrInstruction *instruction) {
    const Type *type = operand_type(interpreter, instruction->operands.items[0]);
    Value value = operand_peek(interpreter, instruction->operands.items[0]);
    if (instruction->op == OPERATOR_BIT_NOT) return wrap(type, ~value.bits);
    if (type->kind == TYPE_RAT) return ratio_negate(interpreter, ratio_of(value));
    if (type_is_float(type)) return (Value){.real = -value.real};
    return wrap_or_panic(interpreter, instruction, type, -integer_widen(type, value));
}

static Value shift(Interpreter *interpreter, Operator op, const Type *type, Wide value,
                   Wide count) {
    if (count < 0) interpreter_panic(interpreter, "negative shift count");
    if (op == OPERATOR_SHIFT_RIGHT) return wrap(type, value >> (count < 64 ? count : 64));
    return wrap(type, count < 64 ? (uint64_t)value << count : 0);
}

static Value divide(Interpreter *interpreter, Operator op, const Type *type, Wide left,
                    Wide right) {
    if (right == 0) interpreter_panic(interpreter, "division by zero");
    return wrap(type, op == OPERATOR_DIVIDE ? left / right : left % right);
}

// Only a product of two u64s can pass 127 bits. Such a product turns negative, which no u64 equals.
static Wide multiply(Wide left, Wide right) {
    Wide product;
    __builtin_mul_overflow(left, right, &product);
    return product;
}

static Value integer_arithmetic(Interpreter *interpreter, const IrInstruction *instruction,
                                const Type *type, Wide left, Wide right) {
    Operator op = instruction->op;
    switch (op) {
    case OPERATOR_ADD: return wrap_or_panic(interpreter, instruction, type, left + right);
    case OPERATOR_SUBTRACT: return wrap_or_panic(interpreter, instruction, type, left - right);
    case OPERATOR_MULTIPLY:
        return wrap_or_panic(interpreter, instruction, type, multiply(left, right));
    case OPERATOR_DIVIDE:
    case OPERATOR_REMAINDER: return divide(interpreter, op, type, left, right);
    case OPERATOR_BIT_AND: return wrap(type, left & right);
    case OPERATOR_BIT_XOR: return wrap(type, left ^ right);
    case OPERATOR_BIT_OR: return wrap(type, left | right);
    default: return shift(interpreter, op, type, left, right);
    }
}

static double float_arithmetic(Interpreter *interpreter, Operator op, double left, double right) {
    switch (op) {
    case OPERATOR_ADD: return left + right;
    case OPERATOR_SUBTRACT: return left - right;
    case OPERATOR_MULTIPLY: return left * right;
    case OPERATOR_DIVIDE: return left / right;
    default: interpreter_charge(interpreter, FLOAT_REMAINDER_STEPS); return fmod(left, right);
    }
}

// With a NaN, all three flags are false.
static Value decide(Operator op, bool is_less, bool is_equal, bool is_greater) {
    switch (op) {
    case OPERATOR_EQUAL: return (Value){.bits = is_equal};
    case OPERATOR_NOT_EQUAL: return (Value){.bits = !is_equal};
    case OPERATOR_LESS: return (Value){.bits = is_less};
    case OPERATOR_LESS_EQUAL: return (Value){.bits = is_less || is_equal};
    case OPERATOR_GREATER: return (Value){.bits = is_greater};
    default: return (Value){.bits = is_greater || is_equal};
    }
}

static Value compare_integers(Operator op, Wide left, Wide right) {
    return decide(op, left < right, left == right, right < left);
}

static Value float_binary(Interpreter *interpreter, Operator op, const Type *type, double left,
                          double right) {
    if (operator_is_comparison(op)) return decide(op, left < right, left == right, right < left);
    return round_float(type, float_arithmetic(interpreter, op, left, right));
}

static Value ratio_binary(Interpreter *interpreter, Operator op, mpq_srcptr left,
                          mpq_srcptr right) {
    if (!operator_is_comparison(op)) return ratio_arithmetic(interpreter, op, left, right);
    return compare_integers(op, ratio_compare(interpreter, left, right), 0);
}

Value number_binary(Interpreter *interpreter, const IrInstruction *instruction) {
    const IrOperand *operands = instruction->operands.items;
    Operator op = instruction->op;
    const Type *type = operand_type(interpreter, operands[0]);
    Value left = operand_peek(interpreter, operands[0]);
    Value right = operand_peek(interpreter, operands[1]);
    if (type->kind == TYPE_RAT)
        return ratio_binary(interpreter, op, ratio_of(left), ratio_of(right));
    if (type_is_float(type)) return float_binary(interpreter, op, type, left.real, right.real);

    Wide first = integer_widen(type, left);
    Wide second = integer_widen(operand_type(interpreter, operands[1]), right);
    if (operator_is_comparison(op)) return compare_integers(op, first, second);
    return integer_arithmetic(interpreter, instruction, type, first, second);
}

static Value cast_integer(Interpreter *interpreter, const Type *to, Wide integer) {
    switch (to->kind) {
    case TYPE_RAT: return ratio_from_integer(interpreter, integer);
    // Going by way of an f64 would round twice.
    case TYPE_F32: return (Value){.real = (float)integer};
    case TYPE_F64: return (Value){.real = (double)integer};
    default: return wrap(to, integer < 0 && !type_is_signed(to) ? -integer : integer);
    }
}

static Wide saturate(const Type *to, double real) {
    Wide limit = (Wide)1 << (type_bits(to) - type_is_signed(to));
    Wide least = type_is_signed(to) ? -limit : 0;
    if (isnan(real)) return 0;
    if (real >= (double)limit) return limit - 1;
    return real <= (double)least ? least : (Wide)real;
}

static Value cast_float(Interpreter *interpreter, const Type *to, double real) {
    if (to->kind == TYPE_RAT) return ratio_from_float(interpreter, real);
    return type_is_float(to) ? round_float(to, real) : wrap(to, saturate(to, real));
}

static Value cast_ratio(Interpreter *interpreter, const Type *to, Value value) {
    if (to->kind == TYPE_RAT) return value_retain(value);
    mpq_srcptr ratio = ratio_of(value);
    if (!type_is_float(to))
        return cast_integer(interpreter, to, ratio_truncate(interpreter, ratio));
    return (Value){.real = ratio_round(interpreter, to, ratio)};
}

Value number_cast(Interpreter *interpreter, const Type *to, const Type *from, Value value) {
    if (from->kind == TYPE_RAT) return cast_ratio(interpreter, to, value);
    if (type_is_float(from)) return cast_float(interpreter, to, value.real);
    return cast_integer(interpreter, to, integer_widen(from, value));
}
