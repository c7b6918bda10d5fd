// Makes constants, and narrows exact numbers to the machine's types.
#include "sema/types/constant.h"

#include <float.h>
#include <math.h>
#include <string.h>

Constant *constant_new(Arena *arena, Type *type) {
    Constant *constant = ARENA_NEW(arena, Constant);
    constant->type = type;
    return constant;
}

Constant *constant_integer(Arena *arena, Type *type, uint64_t bits) {
    Constant *constant = constant_new(arena, type);
    constant->bits = integer_wrap(type, bits);
    return constant;
}

Constant *constant_float(Arena *arena, Type *type, double real) {
    Constant *constant = constant_new(arena, type);
    constant->real = type->kind == TYPE_F32 ? (float)real : real;
    return constant;
}

Constant *constant_ratio(Arena *arena, Type *type, mpq_srcptr ratio) {
    Constant *constant = constant_new(arena, type);
    constant->ratio = ratio_pack(arena_allocate(arena, ratio_packed_size(ratio)), ratio);
    return constant;
}

Constant *constant_string(Arena *arena, Type *type, const char *bytes, size_t length) {
    Constant *constant = constant_new(arena, type);
    constant->string.bytes = bytes;
    constant->string.length = length;
    return constant;
}

bool ratio_is_whole(mpq_srcptr ratio) {
    return mpz_cmp_ui(mpq_denref(ratio), 1) == 0;
}

size_t ratio_packed_size(mpq_srcptr ratio) {
    size_t limb_count = mpz_size(mpq_numref(ratio)) + mpz_size(mpq_denref(ratio));
    return sizeof(mpq_t) + (limb_count * sizeof(mp_limb_t));
}

// Returns the end of the limbs that it wrote.
static mp_limb_t *pack_part(mpz_ptr copy, mpz_srcptr part, mp_limb_t *limbs) {
    size_t count = mpz_size(part);
    memcpy(limbs, mpz_limbs_read(part), count * sizeof *limbs);
    mpz_roinit_n(copy, limbs, mpz_sgn(part) * (mp_size_t)count);
    return limbs + count;
}

mpq_srcptr ratio_pack(void *block, mpq_srcptr ratio) {
    mpq_ptr copy = block;
    mp_limb_t *limbs = pack_part(mpq_numref(copy), mpq_numref(ratio), (mp_limb_t *)(copy + 1));
    pack_part(mpq_denref(copy), mpq_denref(ratio), limbs);
    return copy;
}

uint64_t integer_wrap(const Type *type, uint64_t bits) {
    switch (type->kind) {
    case TYPE_U8: return (uint8_t)bits;
    case TYPE_U16: return (uint16_t)bits;
    case TYPE_U32: return (uint32_t)bits;
    case TYPE_I8: return (uint64_t)(int8_t)bits;
    case TYPE_I16: return (uint64_t)(int16_t)bits;
    case TYPE_I32: return (uint64_t)(int32_t)bits;
    default: return bits;
    }
}

// Gives the ratio's magnitude as the fraction `top / bottom` of 2 to the `exponent`.
static void scale_ratio(mpz_ptr top, mpz_ptr bottom, mpq_srcptr ratio, long exponent) {
    mpz_mul_2exp(top, mpq_numref(ratio), exponent < 0 ? (mp_bitcnt_t)-exponent : 0);
    mpz_mul_2exp(bottom, mpq_denref(ratio), exponent > 0 ? (mp_bitcnt_t)exponent : 0);
    mpz_abs(top, top);
}

// The least `exponent` for which the ratio's magnitude is below 2 to that power.
static long ratio_exponent(mpz_ptr top, mpz_ptr bottom, mpq_srcptr ratio) {
    long exponent =
        (long)mpz_sizeinbase(mpq_numref(ratio), 2) - (long)mpz_sizeinbase(mpq_denref(ratio), 2);
    scale_ratio(top, bottom, ratio, exponent);
    return mpz_cmp(top, bottom) < 0 ? exponent : exponent + 1;
}

void integer_divide_to_nearest(mpz_ptr dividend, mpz_srcptr divisor) {
    mpz_t rest;
    mpz_init(rest);
    mpz_fdiv_qr(dividend, rest, dividend, divisor);
    mpz_mul_2exp(rest, rest, 1);
    int side = mpz_cmp(rest, divisor);
    if (side > 0 || (side == 0 && mpz_odd_p(dividend))) mpz_add_ui(dividend, dividend, 1);
    mpz_clear(rest);
}

double ratio_to_float(const Type *type, mpq_srcptr ratio) {
    bool is_single = type->kind == TYPE_F32;
    long digits = is_single ? FLT_MANT_DIG : DBL_MANT_DIG;
    long least_exponent = is_single ? FLT_MIN_EXP : DBL_MIN_EXP;

    mpz_t top;
    mpz_t bottom;
    mpz_inits(top, bottom, NULL);
    long exponent = ratio_exponent(top, bottom, ratio);
    long last_place = (exponent > least_exponent ? exponent : least_exponent) - digits;
    scale_ratio(top, bottom, ratio, last_place);
    integer_divide_to_nearest(top, bottom);
    double magnitude = scalbln(mpz_get_d(top), last_place);
    mpz_clears(top, bottom, NULL);

    if (is_single && magnitude > FLT_MAX) magnitude = INFINITY;
    return mpq_sgn(ratio) < 0 ? -magnitude : magnitude;
}
