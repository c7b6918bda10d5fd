// The symbols and signatures of the primitives.
#include "sema/ir/primitive.h"

#include <string.h>

static const char *const symbols[] = {
#define X(id, name) [PRIMITIVE_##id] = "moss_rt_" #name,
    PRIMITIVES(X)
#undef X
};

static const PrimitiveSignature signatures[COUNT_OF(symbols)] = {
    [PRIMITIVE_STR_EQUAL] = {TYPE_U8, 2, {TYPE_STR, TYPE_STR}},
    [PRIMITIVE_STR_COMPARE] = {TYPE_I32, 2, {TYPE_STR, TYPE_STR}},
    [PRIMITIVE_STR_FIND_BYTE] = {TYPE_I64, 3, {TYPE_STR, TYPE_U8, TYPE_I64}},
    [PRIMITIVE_STR_HASH] = {TYPE_U64, 2, {TYPE_U64, TYPE_STR}},
    [PRIMITIVE_FORMAT_SIGNED] = {TYPE_UNIT, 4, {TYPE_STR, TYPE_I64, TYPE_U32, TYPE_I32}},
    [PRIMITIVE_FORMAT_UNSIGNED] = {TYPE_UNIT, 4, {TYPE_STR, TYPE_U64, TYPE_U32, TYPE_I32}},
    [PRIMITIVE_FORMAT_F32] = {TYPE_UNIT, 3, {TYPE_STR, TYPE_F32, TYPE_I32}},
    [PRIMITIVE_FORMAT_F64] = {TYPE_UNIT, 3, {TYPE_STR, TYPE_F64, TYPE_I32}},
    [PRIMITIVE_FORMAT_RAT] = {TYPE_UNIT, 3, {TYPE_STR, TYPE_RAT, TYPE_I32}},
    [PRIMITIVE_FORMAT_CODE_POINT] = {TYPE_UNIT, 2, {TYPE_STR, TYPE_U64}},
    [PRIMITIVE_FORMAT_QUOTED] = {TYPE_UNIT, 2, {TYPE_STR, TYPE_STR}},
    [PRIMITIVE_FORMAT_PAD] = {TYPE_UNIT, 5, {TYPE_STR, TYPE_I64, TYPE_I64, TYPE_U8, TYPE_U8}},
    [PRIMITIVE_FORMAT_TRUNCATE] = {TYPE_UNIT, 3, {TYPE_STR, TYPE_I64, TYPE_I64}},
    [PRIMITIVE_RAT_NUMERATOR] = {TYPE_RAT, 1, {TYPE_RAT}},
    [PRIMITIVE_RAT_DENOMINATOR] = {TYPE_RAT, 1, {TYPE_RAT}},
    [PRIMITIVE_RAT_GCD] = {TYPE_RAT, 2, {TYPE_RAT, TYPE_RAT}},
    [PRIMITIVE_RAT_POW_MOD] = {TYPE_RAT, 3, {TYPE_RAT, TYPE_RAT, TYPE_RAT}},
    [PRIMITIVE_RAT_ISQRT] = {TYPE_RAT, 1, {TYPE_RAT}},
    [PRIMITIVE_RAT_TRUNCATE] = {TYPE_RAT, 1, {TYPE_RAT}},
    [PRIMITIVE_RAT_FLOOR] = {TYPE_RAT, 1, {TYPE_RAT}},
    [PRIMITIVE_RAT_CEIL] = {TYPE_RAT, 1, {TYPE_RAT}},
    [PRIMITIVE_RAT_ROUND] = {TYPE_RAT, 1, {TYPE_RAT}},
    [PRIMITIVE_RAT_HASH] = {TYPE_U64, 2, {TYPE_U64, TYPE_RAT}},
    [PRIMITIVE_SQRT] = {TYPE_F64, 1, {TYPE_F64}},
    [PRIMITIVE_F64_BITS] = {TYPE_U64, 1, {TYPE_F64}},
    [PRIMITIVE_F64_FROM_BITS] = {TYPE_F64, 1, {TYPE_U64}},
    [PRIMITIVE_F32_BITS] = {TYPE_U32, 1, {TYPE_F32}},
    [PRIMITIVE_F32_FROM_BITS] = {TYPE_F32, 1, {TYPE_U32}},
    [PRIMITIVE_TO_UNSIGNED] = {TYPE_U64, 1, {TYPE_I64}},
    [PRIMITIVE_COUNT_ONES] = {TYPE_I64, 1, {TYPE_U64}},
    [PRIMITIVE_LEADING_ZEROS] = {TYPE_I64, 1, {TYPE_U64}},
    [PRIMITIVE_TRAILING_ZEROS] = {TYPE_I64, 1, {TYPE_U64}},
    [PRIMITIVE_WRAPPING_ADD] = {TYPE_U64, 2, {TYPE_U64, TYPE_U64}},
    [PRIMITIVE_WRAPPING_SUBTRACT] = {TYPE_U64, 2, {TYPE_U64, TYPE_U64}},
    [PRIMITIVE_WRAPPING_MULTIPLY] = {TYPE_U64, 2, {TYPE_U64, TYPE_U64}},
    [PRIMITIVE_MULTIPLY_HIGH] = {TYPE_U64, 2, {TYPE_U64, TYPE_U64}},
};

const PrimitiveSignature *primitive_signature(Primitive primitive) {
    return &signatures[primitive];
}

const char *primitive_symbol(Primitive primitive) {
    return symbols[primitive];
}

Primitive primitive_from_symbol(const char *symbol) {
    for (size_t i = PRIMITIVE_NONE + 1; i < COUNT_OF(symbols); i++) {
        if (strcmp(symbols[i], symbol) == 0) return (Primitive)i;
    }
    return PRIMITIVE_NONE;
}
