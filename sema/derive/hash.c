// Derives `hash`: each part of a value is mixed into a 64-bit state in turn.
//
// A union inside a value also mixes in which member it holds. Otherwise `[north {}, east {}]` and
// `[east {}, north {}]` would collide, as would all trees of one shape. A union that is the whole
// value cannot do that, since it equals what it holds and must hash as that does. There, a record
// or an enum is told from its fellow members by its name.
#include "sema/derive/function.h"

#include "runtime/shared/shared.h"

#include <string.h>

// The fractional parts of the golden ratio, of pi and of e.
static const uint64_t multiplier = 0x9e3779b97f4a7c15;
static const uint64_t first_state = 0x243f6a8885a308d3;
static const uint64_t empty_word = 0xb7e151628aed2a6a; // So that a unit still takes up a position.

// Both halves of a wide product, folded together, let every input bit reach both ends.
static IrOperand mix_word(IrBuilder *builder, IrOperand state, IrOperand word) {
    IrOperand factors[] = {ir_binary(builder, OPERATOR_BIT_XOR, state, word),
                           ir_integer(builder, TYPE_U64, multiplier)};
    IrOperand low = derive_primitive(builder, PRIMITIVE_WRAPPING_MULTIPLY, factors);
    IrOperand high = derive_primitive(builder, PRIMITIVE_MULTIPLY_HIGH, factors);
    return ir_binary(builder, OPERATOR_BIT_XOR, low, high);
}

// Adding zero turns a negative zero into the positive one, which it equals.
static IrOperand float_word(IrBuilder *builder, IrOperand value) {
    Type *f64 = builder->types->simple[TYPE_F64];
    IrOperand zero = ir_constant(constant_float(builder->arena, f64, 0));
    IrOperand sum = ir_binary(builder, OPERATOR_ADD, ir_cast(builder, f64, value), zero);
    return derive_primitive(builder, PRIMITIVE_F64_BITS, &sum);
}

static IrOperand mix_value(Deriver *deriver, IrBuilder *builder, IrOperand state, IrOperand value) {
    const Type *type = ir_operand_type(builder->function, value);
    if (type->kind == TYPE_RAT || derive_is_bytes(builder, type)) {
        Primitive hash = type->kind == TYPE_RAT ? PRIMITIVE_RAT_HASH : PRIMITIVE_STR_HASH;
        return derive_primitive(builder, hash, (IrOperand[]){state, value});
    }
    switch (type->kind) {
    case TYPE_LIST:
    case TYPE_TUPLE:
    case TYPE_RECORD:
    case TYPE_UNION: return derive_call(deriver, builder, DERIVE_HASH, state, value);
    case TYPE_F32:
    case TYPE_F64: return mix_word(builder, state, float_word(builder, value));
    case TYPE_UNIT:
    case TYPE_FUNCTION: return mix_word(builder, state, ir_integer(builder, TYPE_U64, empty_word));
    default: return mix_word(builder, state, derive_word(builder, value));
    }
}

// A member's position in its union depends on the order of checking, but its spelling does not.
static IrOperand type_word(IrBuilder *builder, const Type *type) {
    const char *spelling = type_spelling(builder->arena, type, SYNTAX_CURRENT);
    return ir_integer(builder, TYPE_U64,
                      moss_rt_hash_bytes(first_state, spelling, strlen(spelling)));
}

static IrOperand hash_non_union(Deriver *deriver, IrBuilder *builder, IrOperand value) {
    const Type *type = ir_operand_type(builder->function, value);
    bool is_nominal = type->kind == TYPE_RECORD || type->kind == TYPE_ENUM;
    IrOperand state =
        is_nominal ? type_word(builder, type) : ir_integer(builder, TYPE_U64, first_state);
    return mix_value(deriver, builder, state, value);
}

IrOperand derive_hash(Deriver *deriver, IrBuilder *builder, IrOperand value) {
    const Type *type = ir_operand_type(builder->function, value);
    if (type->kind != TYPE_UNION) return hash_non_union(deriver, builder, value);
    IrPlace *whole = ir_place(builder, value);
    IrLocalId result = ir_add_local(builder, builder->types->simple[TYPE_U64], NULL);
    IrBlock *done = ir_new_block(builder, "hashed");
    for (uint32_t i = 0; i < type->members.count; i++) {
        Type *member = type->members.items[i];
        IrBlock *next = derive_when(builder, ir_is(builder, whole, member));
        IrOperand payload = derive_load_payload(builder, whole, member);
        ir_assign(builder, result, hash_non_union(deriver, builder, payload));
        ir_jump(builder, done);
        ir_enter(builder, next);
    }
    ir_unreachable(builder);
    ir_enter(builder, done);
    return ir_local(result);
}

static void hash_items(Deriver *deriver, IrBuilder *builder, IrOperand state, IrPlace *list) {
    IrOperand length = ir_length(builder, list);
    ItemLoop loop = derive_loop_begin(builder, length);
    IrOperand item = derive_load_item(builder, list, loop);
    ir_assign(builder, state.local, mix_value(deriver, builder, state, item));
    derive_loop_end(builder, loop);
    ir_return(builder, mix_value(deriver, builder, state, length));
}

static void hash_fields(Deriver *deriver, IrBuilder *builder, IrOperand state, IrPlace *aggregate) {
    const Type *type = ir_place_type(builder->function, aggregate);
    for (uint32_t i = 0; i < type->members.count; i++) {
        state = mix_value(deriver, builder, state, derive_load_field(builder, aggregate, i));
    }
    ir_return(builder, state);
}

static void hash_member(Deriver *deriver, IrBuilder *builder, IrOperand state, IrPlace *whole) {
    TypeList members = ir_place_type(builder->function, whole)->members;
    for (uint32_t i = 0; i < members.count; i++) {
        IrBlock *next = derive_when(builder, ir_is(builder, whole, members.items[i]));
        IrOperand payload = derive_load_payload(builder, whole, members.items[i]);
        IrOperand marked = mix_word(builder, state, type_word(builder, members.items[i]));
        ir_return(builder, mix_value(deriver, builder, marked, payload));
        ir_enter(builder, next);
    }
    ir_unreachable(builder);
}

void derive_hash_body(Deriver *deriver, IrBuilder *builder, IrPlace *first, IrPlace *second,
                      IrFunction *custom) {
    IrOperand state = ir_load(builder, first);
    TypeKind kind = ir_place_type(builder->function, second)->kind;
    if (custom) {
        IrOperand value = ir_load(builder, second);
        ir_return(builder, mix_word(builder, state, ir_call(builder, custom, &value, 1)));
    } else if (kind == TYPE_LIST) {
        hash_items(deriver, builder, state, second);
    } else if (kind == TYPE_UNION) {
        hash_member(deriver, builder, state, second);
    } else {
        hash_fields(deriver, builder, state, second);
    }
}
