// The pure functions that the runtime or the code generator supplies. The evaluator implements
// each one too, so all of them work at compile time. runtime/abi.h and stdlib/rt.ms give their
// signatures; a primitive's symbol is "moss_rt_" and its name.
#ifndef MOSS_SEMA_IR_PRIMITIVE_H
#define MOSS_SEMA_IR_PRIMITIVE_H

#include "sema/types/type.h"

#define PRIMITIVES(X)                                                                              \
    X(STR_EQUAL, str_equal)                                                                        \
    X(STR_COMPARE, str_compare)                                                                    \
    X(STR_FIND_BYTE, str_find_byte)                                                                \
    X(STR_HASH, str_hash)                                                                          \
    X(STR_RESERVE, str_reserve) /* (&str, i64); it is lowered to IR_RESERVE */                     \
    /* These three are settled during lowering, and leave no instruction. */                       \
    X(IS_PLAIN, is_plain)                                                                          \
    X(PREFER_IN_LINE, prefer_in_line)                                                              \
    X(KEEP_OUT_OF_LINE, keep_out_of_line)                                                          \
    X(FORMAT_SIGNED, format_signed)                                                                \
    X(FORMAT_UNSIGNED, format_unsigned)                                                            \
    X(FORMAT_F32, format_f32)                                                                      \
    X(FORMAT_F64, format_f64)                                                                      \
    X(FORMAT_RAT, format_rat)                                                                      \
    X(FORMAT_CODE_POINT, format_code_point)                                                        \
    X(FORMAT_QUOTED, format_quoted)                                                                \
    X(FORMAT_PAD, format_pad)                                                                      \
    X(FORMAT_TRUNCATE, format_truncate)                                                            \
    X(RAT_NUMERATOR, rat_numerator)                                                                \
    X(RAT_DENOMINATOR, rat_denominator)                                                            \
    X(RAT_GCD, rat_gcd)                                                                            \
    X(RAT_POW_MOD, rat_pow_mod)                                                                    \
    X(RAT_ISQRT, rat_isqrt)                                                                        \
    X(RAT_TRUNCATE, rat_truncate) /* These four round, and run as a quotient by 1. */              \
    X(RAT_FLOOR, rat_floor)                                                                        \
    X(RAT_CEIL, rat_ceil)                                                                          \
    X(RAT_ROUND, rat_round)                                                                        \
    X(RAT_HASH, rat_hash)                                                                          \
    /* The rest become machine instructions, and have no code in the runtime. */                   \
    X(SQRT, sqrt)                     /* (f64) f64 */                                              \
    X(F64_BITS, f64_bits)             /* (f64) u64; every NaN gives F64_NAN_BITS */                \
    X(F64_FROM_BITS, f64_from_bits)   /* (u64) f64 */                                              \
    X(F32_BITS, f32_bits)             /* (f32) u32; every NaN gives F32_NAN_BITS */                \
    X(F32_FROM_BITS, f32_from_bits)   /* (u32) f32 */                                              \
    X(TO_UNSIGNED, to_unsigned)       /* (i64) u64, with the same bits */                          \
    X(COUNT_ONES, count_ones)         /* (u64) i64 */                                              \
    X(LEADING_ZEROS, leading_zeros)   /* (u64) i64; 64 for 0 */                                    \
    X(TRAILING_ZEROS, trailing_zeros) /* (u64) i64; 64 for 0 */                                    \
    X(WRAPPING_ADD, wrapping_add)     /* (u64, u64) u64, whatever --overflow says */               \
    X(WRAPPING_SUBTRACT, wrapping_subtract)                                                        \
    X(WRAPPING_MULTIPLY, wrapping_multiply)                                                        \
    X(MULTIPLY_HIGH, multiply_high) /* (u64, u64) u64: the top half of the product */

typedef enum {
    PRIMITIVE_NONE,
#define X(id, name) PRIMITIVE_##id,
    PRIMITIVES(X)
#undef X
} Primitive;

#define F64_NAN_BITS UINT64_C(0x7ff8000000000000)
#define F32_NAN_BITS UINT32_C(0x7fc00000)

enum { PRIMITIVE_PARAMETER_LIMIT = 5 };

// A primitive whose result is unit gives nothing: it changes its first parameter, which is a
// `&str`.
typedef struct {
    TypeKind result;
    uint32_t parameter_count;
    TypeKind parameters[PRIMITIVE_PARAMETER_LIMIT];
} PrimitiveSignature;

static inline bool primitive_rounds(Primitive primitive) {
    return primitive >= PRIMITIVE_RAT_TRUNCATE && primitive <= PRIMITIVE_RAT_ROUND;
}

const PrimitiveSignature *primitive_signature(Primitive primitive);
const char *primitive_symbol(Primitive primitive);
Primitive primitive_from_symbol(const char *symbol); // PRIMITIVE_NONE if there is none.

#endif
