// The primitives at compile time. Text and hashes come from runtime/shared, as they do at run time.
#include "sema/eval/interpreter.h"

#include "runtime/shared/shared.h"

#include <math.h>
#include <string.h>

__extension__ typedef unsigned __int128 Product;

typedef union {
    float real;
    uint32_t bits;
} Single;

static int compare_strings(Interpreter *interpreter, Value left, Value right) {
    uint32_t shorter = left.length < right.length ? left.length : right.length;
    interpreter_charge(interpreter, shorter / BYTES_PER_STEP);
    int order =
        memcmp(sequence_bytes(interpreter, left), sequence_bytes(interpreter, right), shorter);
    if (order == 0) return (left.length > right.length) - (left.length < right.length);
    return order < 0 ? -1 : 1;
}

static int64_t find_byte(Interpreter *interpreter, Value text, int byte, int64_t start) {
    if (start < 0) start = 0;
    if (start >= text.length) return -1;
    const char *bytes = sequence_bytes(interpreter, text);
    const char *found = memchr(bytes + start, byte, (size_t)(text.length - start));
    int64_t end = found ? found - bytes : text.length;
    interpreter_charge(interpreter, (uint64_t)(end - start) / BYTES_PER_STEP);
    return found ? end : -1;
}

static uint64_t hash_string(Interpreter *interpreter, uint64_t state, Value text) {
    interpreter_charge(interpreter, text.length / BYTES_PER_STEP);
    return moss_rt_hash_bytes(state, sequence_bytes(interpreter, text), text.length);
}

// For the primitives that give an integer, or the bits of an f64.
static uint64_t compute_bits(Interpreter *interpreter, Primitive primitive,
                             const Value *arguments) {
    Value first = arguments[0];
    Value second = arguments[1];
    switch (primitive) {
    case PRIMITIVE_STR_EQUAL:
        return first.length == second.length && compare_strings(interpreter, first, second) == 0;
    case PRIMITIVE_STR_COMPARE: return (uint64_t)compare_strings(interpreter, first, second);
    case PRIMITIVE_STR_FIND_BYTE:
        return (uint64_t)find_byte(interpreter, first, (int)second.bits,
                                   (int64_t)arguments[2].bits);
    case PRIMITIVE_STR_HASH: return hash_string(interpreter, first.bits, second);
    case PRIMITIVE_RAT_HASH: return ratio_hash(interpreter, first.bits, ratio_of(second));
    case PRIMITIVE_F64_BITS: return isnan(first.real) ? F64_NAN_BITS : first.bits;
    case PRIMITIVE_F32_BITS:
        return isnan(first.real) ? F32_NAN_BITS : (Single){.real = (float)first.real}.bits;
    case PRIMITIVE_COUNT_ONES: return (uint64_t)__builtin_popcountll(first.bits);
    case PRIMITIVE_LEADING_ZEROS: return first.bits ? (uint64_t)__builtin_clzll(first.bits) : 64;
    case PRIMITIVE_TRAILING_ZEROS: return first.bits ? (uint64_t)__builtin_ctzll(first.bits) : 64;
    case PRIMITIVE_WRAPPING_ADD: return first.bits + second.bits;
    case PRIMITIVE_WRAPPING_SUBTRACT: return first.bits - second.bits;
    case PRIMITIVE_WRAPPING_MULTIPLY: return first.bits * second.bits;
    case PRIMITIVE_MULTIPLY_HIGH: return (uint64_t)(((Product)first.bits * second.bits) >> 64);
    default: return first.bits; // TO_UNSIGNED and F64_FROM_BITS only rename the bits.
    }
}

static Value compute(Interpreter *interpreter, Primitive primitive, const Value *arguments) {
    Value first = arguments[0];
    switch (primitive) {
    case PRIMITIVE_RAT_NUMERATOR: return ratio_from_whole(interpreter, mpq_numref(ratio_of(first)));
    case PRIMITIVE_RAT_DENOMINATOR:
        return ratio_from_whole(interpreter, mpq_denref(ratio_of(first)));
    case PRIMITIVE_RAT_GCD: return ratio_gcd(interpreter, ratio_of(first), ratio_of(arguments[1]));
    case PRIMITIVE_RAT_POW_MOD:
        return ratio_pow_mod(interpreter, ratio_of(first), ratio_of(arguments[1]),
                             ratio_of(arguments[2]));
    case PRIMITIVE_RAT_ISQRT: return ratio_isqrt(interpreter, ratio_of(first));
    case PRIMITIVE_RAT_TRUNCATE:
    case PRIMITIVE_RAT_FLOOR:
    case PRIMITIVE_RAT_CEIL:
    case PRIMITIVE_RAT_ROUND: return ratio_to_whole(interpreter, primitive, ratio_of(first));
    case PRIMITIVE_SQRT: return (Value){.real = sqrt(first.real)};
    case PRIMITIVE_F32_FROM_BITS:
        return (Value){.real = (Single){.bits = (uint32_t)first.bits}.real};
    default: return (Value){.bits = compute_bits(interpreter, primitive, arguments)};
    }
}

static size_t number_text(char *text, Primitive primitive, const Value *arguments) {
    Value number = arguments[0];
    int32_t precision = (int32_t)arguments[1].bits;
    switch (primitive) {
    case PRIMITIVE_FORMAT_F32: return moss_f32_text(text, (float)number.real, precision);
    case PRIMITIVE_FORMAT_F64: return moss_f64_text(text, number.real, precision);
    case PRIMITIVE_FORMAT_CODE_POINT: return moss_code_point_text(text, number.bits);
    default: {
        bool is_negative = primitive == PRIMITIVE_FORMAT_SIGNED && (int64_t)number.bits < 0;
        return moss_integer_text(text, is_negative ? -number.bits : number.bits, is_negative,
                                 (uint32_t)arguments[1].bits, (int32_t)arguments[2].bits);
    }
    }
}

static void format_number(Interpreter *interpreter, Value *out, Primitive primitive,
                          const Value *arguments) {
    char text[MOSS_NUMBER_TEXT_SIZE];
    size_t length = number_text(text, primitive, arguments);
    interpreter_charge(interpreter, length);
    sequence_append_bytes(interpreter, out, text, length);
}

static char *text_from(Value unique, uint32_t start) {
    return (char *)sequence_location(unique, start).byte;
}

static void format_quoted(Interpreter *interpreter, Value *out, Value text) {
    interpreter_charge(interpreter, text.length);
    sequence_reserve(interpreter, out, CELL_BYTES, 2 + (MOSS_ESCAPE_SIZE * (uint64_t)text.length));
    out->length += (uint32_t)moss_quoted_text(text_from(*out, out->length),
                                              sequence_bytes(interpreter, text), text.length);
}

static void format_pad(Interpreter *interpreter, Value *out, const Value *arguments) {
    uint32_t start = (uint32_t)arguments[0].bits;
    uint64_t width = arguments[1].bits;
    sequence_reserve(interpreter, out, CELL_BYTES, width);
    interpreter_charge(interpreter, width);
    out->length =
        start + (uint32_t)moss_pad_text(text_from(*out, start), out->length - start, width,
                                        (uint8_t)arguments[2].bits, (uint8_t)arguments[3].bits);
}

static void format_truncate(Interpreter *interpreter, Value *out, uint32_t start, size_t width) {
    const char *text = sequence_bytes(interpreter, *out) + start;
    out->length = start + (uint32_t)moss_truncated_length(text, out->length - start, width);
}

static void format(Interpreter *interpreter, Value *out, Primitive primitive,
                   const Value *arguments) {
    switch (primitive) {
    case PRIMITIVE_FORMAT_RAT:
        ratio_format(interpreter, out, ratio_of(arguments[0]), (int32_t)arguments[1].bits);
        break;
    case PRIMITIVE_FORMAT_QUOTED: format_quoted(interpreter, out, arguments[0]); break;
    case PRIMITIVE_FORMAT_PAD: format_pad(interpreter, out, arguments); break;
    case PRIMITIVE_FORMAT_TRUNCATE:
        format_truncate(interpreter, out, (uint32_t)arguments[0].bits, arguments[1].bits);
        break;
    default: format_number(interpreter, out, primitive, arguments);
    }
}

Value primitive_evaluate(Interpreter *interpreter, const IrInstruction *instruction) {
    IrOperandList operands = instruction->operands;
    const IrPlace *out = operands.items[0].reference;
    Value arguments[PRIMITIVE_PARAMETER_LIMIT] = {0};
    uint32_t first = out ? 1 : 0;
    for (uint32_t i = first; i < operands.count; i++) {
        arguments[i - first] = operand_peek(interpreter, operands.items[i]);
    }
    if (!out) return compute(interpreter, instruction->primitive, arguments);
    format(interpreter, place_locate(interpreter, out).value, instruction->primitive, arguments);
    return (Value){0};
}
