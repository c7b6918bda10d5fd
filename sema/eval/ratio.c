// `rat` at compile time, through GMP. Each operation is charged before it runs, by the size of its
// operands, so a number that keeps growing meets the step limit while it is still quick.
#include "sema/eval/interpreter.h"

#include "runtime/shared/shared.h"

#include <math.h>
#include <string.h>

_Static_assert(GMP_NUMB_BITS == 64, "the kernel hashes 64-bit limbs");

// Work on two numbers takes about the product of their sizes, until the smaller is so long that
// GMP's faster methods take over. These are those lengths, in limbs.
typedef enum { WORK_SCAN = 1, WORK_PRODUCT = 512, WORK_DIVISOR = 8192 } Work;
enum { LIMBS_PER_STEP = 4, OPERATION_STEPS = 8 };

static uint64_t limb_count(mpq_srcptr ratio) {
    return mpz_size(mpq_numref(ratio)) + mpz_size(mpq_denref(ratio));
}

static uint64_t steps_for(Work work, uint64_t first, uint64_t second) {
    uint64_t larger = first > second ? first : second;
    uint64_t smaller = first + second - larger;
    uint64_t limbs = larger * (smaller < work ? smaller : work);
    return OPERATION_STEPS + (limbs / LIMBS_PER_STEP);
}

static void charge(Interpreter *interpreter, Work work, mpq_srcptr left, mpq_srcptr right) {
    interpreter_charge(interpreter, steps_for(work, limb_count(left), limb_count(right)));
}

mpq_srcptr ratio_of(Value value) {
    if (value.storage == STORAGE_CONSTANT) return value.constant->ratio;
    return (mpq_srcptr)value.cell->items;
}

// Makes a value of what has been computed in the interpreter's own ratio.
static Value computed(Interpreter *interpreter) {
    Value value = value_new(interpreter, CELL_RATIO, ratio_packed_size(interpreter->ratio));
    ratio_pack(value.cell->items, interpreter->ratio);
    return value;
}

Value ratio_negate(Interpreter *interpreter, mpq_srcptr ratio) {
    mpq_neg(interpreter->ratio, ratio);
    return computed(interpreter);
}

// Over a common denominator, the remainder of two ratios is that of their numerators.
static void compute_remainder(mpq_ptr result, mpq_srcptr left, mpq_srcptr right) {
    mpz_mul(mpq_numref(result), mpq_numref(left), mpq_denref(right));
    mpz_mul(mpq_denref(result), mpq_numref(right), mpq_denref(left));
    mpz_tdiv_r(mpq_numref(result), mpq_numref(result), mpq_denref(result));
    mpz_mul(mpq_denref(result), mpq_denref(left), mpq_denref(right));
    mpq_canonicalize(result);
}

// Fractions have to be brought back to lowest terms, which costs the most.
static Work work_of(Operator op, mpq_srcptr left, mpq_srcptr right) {
    if (op == OPERATOR_DIVIDE || !ratio_is_whole(left) || !ratio_is_whole(right)) {
        return WORK_DIVISOR;
    }
    return op == OPERATOR_ADD || op == OPERATOR_SUBTRACT ? WORK_SCAN : WORK_PRODUCT;
}

Value ratio_arithmetic(Interpreter *interpreter, Operator op, mpq_srcptr left, mpq_srcptr right) {
    bool divides = op == OPERATOR_DIVIDE || op == OPERATOR_REMAINDER;
    if (divides && mpq_sgn(right) == 0) interpreter_panic(interpreter, "division by zero");
    charge(interpreter, work_of(op, left, right), left, right);
    switch (op) {
    case OPERATOR_ADD: mpq_add(interpreter->ratio, left, right); break;
    case OPERATOR_SUBTRACT: mpq_sub(interpreter->ratio, left, right); break;
    case OPERATOR_MULTIPLY: mpq_mul(interpreter->ratio, left, right); break;
    case OPERATOR_DIVIDE: mpq_div(interpreter->ratio, left, right); break;
    default: compute_remainder(interpreter->ratio, left, right);
    }
    return computed(interpreter);
}

int ratio_compare(Interpreter *interpreter, mpq_srcptr left, mpq_srcptr right) {
    charge(interpreter, ratio_is_whole(left) && ratio_is_whole(right) ? WORK_SCAN : WORK_PRODUCT,
           left, right);
    return mpq_cmp(left, right);
}

// Readies the interpreter's own ratio for a whole result, and gives its numerator.
static mpz_ptr whole_result(Interpreter *interpreter) {
    mpq_set_ui(interpreter->ratio, 0, 1);
    return mpq_numref(interpreter->ratio);
}

static mpz_srcptr magnitude_of(mpz_ptr view, mpq_srcptr ratio) {
    mpz_srcptr top = mpq_numref(ratio);
    return mpz_roinit_n(view, mpz_limbs_read(top), (mp_size_t)mpz_size(top));
}

Value ratio_to_whole(Interpreter *interpreter, Primitive rounding, mpq_srcptr ratio) {
    interpreter_charge(interpreter,
                       steps_for(WORK_PRODUCT, limb_count(ratio), mpz_size(mpq_denref(ratio))));
    mpz_ptr whole = whole_result(interpreter);
    mpz_srcptr top = mpq_numref(ratio);
    mpz_srcptr bottom = mpq_denref(ratio);
    switch (rounding) {
    case PRIMITIVE_RAT_TRUNCATE: mpz_tdiv_q(whole, top, bottom); break;
    case PRIMITIVE_RAT_FLOOR: mpz_fdiv_q(whole, top, bottom); break;
    case PRIMITIVE_RAT_CEIL: mpz_cdiv_q(whole, top, bottom); break;
    default:
        // Count the whole halves, and halve that count away from zero.
        mpz_mul_2exp(whole, top, 1);
        mpz_tdiv_q(whole, whole, bottom);
        (mpz_sgn(top) < 0 ? mpz_fdiv_q_2exp : mpz_cdiv_q_2exp)(whole, whole, 1);
    }
    return computed(interpreter);
}

Value ratio_gcd(Interpreter *interpreter, mpq_srcptr left, mpq_srcptr right) {
    charge(interpreter, WORK_DIVISOR, left, right);
    mpz_gcd(mpq_numref(interpreter->ratio), mpq_numref(left), mpq_numref(right));
    mpz_lcm(mpq_denref(interpreter->ratio), mpq_denref(left), mpq_denref(right));
    return computed(interpreter);
}

Value ratio_pow_mod(Interpreter *interpreter, mpq_srcptr base, mpq_srcptr power,
                    mpq_srcptr modulus) {
    // Each bit of the power takes a square and a remainder.
    uint64_t operations = 2 * mpz_sizeinbase(mpq_numref(power), 2);
    charge(interpreter, WORK_PRODUCT, base, modulus);
    interpreter_charge(interpreter, operations * steps_for(WORK_PRODUCT, limb_count(modulus),
                                                           limb_count(modulus)));
    mpz_ptr whole = whole_result(interpreter);
    mpz_t views[3];
    if (mpq_sgn(modulus) != 0) {
        mpz_powm(whole, magnitude_of(views[0], base), magnitude_of(views[1], power),
                 magnitude_of(views[2], modulus));
    }
    return computed(interpreter);
}

Value ratio_isqrt(Interpreter *interpreter, mpq_srcptr ratio) {
    charge(interpreter, WORK_PRODUCT, ratio, ratio);
    mpz_t view;
    mpz_sqrt(whole_result(interpreter), magnitude_of(view, ratio));
    return computed(interpreter);
}

Value ratio_from_whole(Interpreter *interpreter, mpz_srcptr whole) {
    mpq_set_z(interpreter->ratio, whole);
    return computed(interpreter);
}

Value ratio_from_integer(Interpreter *interpreter, Wide integer) {
    mp_limb_t magnitude = (mp_limb_t)(integer < 0 ? -integer : integer);
    mpz_t whole;
    return ratio_from_whole(interpreter, mpz_roinit_n(whole, &magnitude, integer < 0 ? -1 : 1));
}

Value ratio_from_float(Interpreter *interpreter, double real) {
    if (!isfinite(real)) {
        interpreter_panic(interpreter, "%s cannot be a `rat`", isnan(real) ? "nan" : "infinity");
    }
    mpq_set_d(interpreter->ratio, real);
    return computed(interpreter);
}

Wide ratio_truncate(Interpreter *interpreter, mpq_srcptr ratio) {
    charge(interpreter, ratio_is_whole(ratio) ? WORK_SCAN : WORK_PRODUCT, ratio, ratio);
    mpz_ptr whole = mpq_numref(interpreter->ratio);
    mpz_tdiv_q(whole, mpq_numref(ratio), mpq_denref(ratio));
    return mpz_sgn(whole) * (Wide)mpz_getlimbn(whole, 0);
}

double ratio_round(Interpreter *interpreter, const Type *float_type, mpq_srcptr ratio) {
    charge(interpreter, WORK_SCAN, ratio, ratio);
    return ratio_to_float(float_type, ratio);
}

uint64_t ratio_hash(Interpreter *interpreter, uint64_t state, mpq_srcptr ratio) {
    charge(interpreter, WORK_SCAN, ratio, ratio);
    mpz_srcptr top = mpq_numref(ratio);
    mpz_srcptr bottom = mpq_denref(ratio);
    return moss_hash_ratio(state, mpz_sgn(top) < 0, (const uint64_t *)mpz_limbs_read(top),
                           mpz_size(top), (const uint64_t *)mpz_limbs_read(bottom),
                           mpz_size(bottom));
}

// Writes a whole number, with a point before its last `decimals` digits.
static void format_digits(Interpreter *interpreter, Value *out, mpz_srcptr whole, size_t decimals) {
    char *digits = heap_allocate(interpreter, mpz_sizeinbase(whole, 10) + decimals + 3);
    mpz_get_str(digits, 10, whole);
    sequence_append_bytes(interpreter, out, digits,
                          moss_point_text(digits, strlen(digits), decimals));
    heap_free(interpreter, digits);
}

static void format_rounded(Interpreter *interpreter, Value *out, mpq_srcptr ratio,
                           size_t decimals) {
    mpz_ptr scaled = mpq_numref(interpreter->ratio);
    mpz_ui_pow_ui(scaled, 10, decimals);
    mpz_mul(scaled, scaled, mpq_numref(ratio));
    mpz_abs(scaled, scaled);
    integer_divide_to_nearest(scaled, mpq_denref(ratio));
    if (mpq_sgn(ratio) < 0) sequence_append_bytes(interpreter, out, "-", 1);
    format_digits(interpreter, out, scaled, decimals);
}

void ratio_format(Interpreter *interpreter, Value *out, mpq_srcptr ratio, int32_t precision) {
    charge(interpreter, WORK_PRODUCT, ratio, ratio);
    if (precision >= 0) {
        format_rounded(interpreter, out, ratio, (size_t)precision);
        return;
    }
    format_digits(interpreter, out, mpq_numref(ratio), 0);
    if (ratio_is_whole(ratio)) return;
    sequence_append_bytes(interpreter, out, "/", 1);
    format_digits(interpreter, out, mpq_denref(ratio), 0);
}
