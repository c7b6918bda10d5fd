// Derives equality by content for any type, and the order of lists and tuples.
#include "sema/derive/function.h"

// An order is one of these bits, or none of them when a NaN decides it.
enum { ORDER_LESS = 1, ORDER_EQUAL = 2, ORDER_GREATER = 4 };

static const uint8_t accepted_orders[] = {
    [OPERATOR_LESS] = ORDER_LESS,
    [OPERATOR_LESS_EQUAL] = ORDER_LESS | ORDER_EQUAL,
    [OPERATOR_GREATER] = ORDER_GREATER,
    [OPERATOR_GREATER_EQUAL] = ORDER_GREATER | ORDER_EQUAL,
};

static IrOperand byte(IrBuilder *builder, uint8_t value) {
    return ir_integer(builder, TYPE_U8, value);
}

static IrOperand negate(IrBuilder *builder, IrOperand truth) {
    return ir_binary(builder, OPERATOR_EQUAL, truth, byte(builder, 0));
}

static bool is_scalar(const Type *type) {
    return type_is_number(type) || type->kind == TYPE_ENUM || type->kind == TYPE_POINTER;
}

static IrOperand string_order(IrBuilder *builder, IrOperand left, IrOperand right) {
    return derive_primitive(builder, PRIMITIVE_STR_COMPARE, (IrOperand[]){left, right});
}

static IrOperand compare_contents(Deriver *deriver, IrBuilder *builder, IrOperand left,
                                  IrOperand right) {
    const Type *type = ir_operand_type(builder->function, left);
    if (type->kind == TYPE_UNIT) return byte(builder, 1);
    if (derive_is_bytes(builder, type)) {
        return derive_primitive(builder, PRIMITIVE_STR_EQUAL, (IrOperand[]){left, right});
    }
    return derive_call(deriver, builder, DERIVE_EQUAL, left, right);
}

IrOperand derive_compare(Deriver *deriver, IrBuilder *builder, Operator op, IrOperand left,
                         IrOperand right) {
    const Type *type = ir_operand_type(builder->function, left);
    if (is_scalar(type)) return ir_binary(builder, op, left, right);
    if (op == OPERATOR_EQUAL || op == OPERATOR_NOT_EQUAL) {
        IrOperand is_equal = compare_contents(deriver, builder, left, right);
        return op == OPERATOR_EQUAL ? is_equal : negate(builder, is_equal);
    }
    if (derive_is_bytes(builder, type)) {
        IrOperand order = string_order(builder, left, right);
        return ir_binary(builder, op, order, ir_integer(builder, TYPE_I32, 0));
    }
    IrOperand order = derive_call(deriver, builder, DERIVE_ORDER, left, right);
    IrOperand accepted =
        ir_binary(builder, OPERATOR_BIT_AND, order, byte(builder, accepted_orders[op]));
    return ir_binary(builder, OPERATOR_NOT_EQUAL, accepted, byte(builder, 0));
}

static void return_if_different(Deriver *deriver, IrBuilder *builder, IrOperand left,
                                IrOperand right) {
    IrOperand differs = derive_compare(deriver, builder, OPERATOR_NOT_EQUAL, left, right);
    derive_return_if(builder, differs, byte(builder, 0));
}

// Any call that this emits is a tail call, so a linked list is compared in constant stack.
static void return_equality(Deriver *deriver, IrBuilder *builder, IrOperand left, IrOperand right) {
    ir_return(builder, derive_compare(deriver, builder, OPERATOR_EQUAL, left, right));
}

static void equate_items(Deriver *deriver, IrBuilder *builder, IrPlace *left, IrPlace *right) {
    IrOperand length = ir_length(builder, left);
    return_if_different(deriver, builder, length, ir_length(builder, right));
    ItemLoop loop = derive_loop_begin(builder, length);
    IrOperand item = derive_load_item(builder, left, loop);
    return_if_different(deriver, builder, item, derive_load_item(builder, right, loop));
    derive_loop_end(builder, loop);
    ir_return(builder, byte(builder, 1));
}

static void equate_fields(Deriver *deriver, IrBuilder *builder, IrPlace *left, IrPlace *right) {
    uint32_t count = ir_place_type(builder->function, left)->members.count;
    if (count == 0) ir_return(builder, byte(builder, 1));
    for (uint32_t i = 0; i < count; i++) {
        IrOperand field = derive_load_field(builder, left, i);
        IrOperand other = derive_load_field(builder, right, i);
        if (i + 1 < count) {
            return_if_different(deriver, builder, field, other);
        } else {
            return_equality(deriver, builder, field, other);
        }
    }
}

static void equate_members(Deriver *deriver, IrBuilder *builder, IrPlace *left, IrPlace *right) {
    TypeList members = ir_place_type(builder->function, left)->members;
    for (uint32_t i = 0; i < members.count; i++) {
        Type *member = members.items[i];
        IrBlock *next = derive_when(builder, ir_is(builder, left, member));
        derive_return_if(builder, negate(builder, ir_is(builder, right, member)), byte(builder, 0));
        IrOperand payload = derive_load_payload(builder, left, member);
        return_equality(deriver, builder, payload, derive_load_payload(builder, right, member));
        ir_enter(builder, next);
    }
    ir_unreachable(builder);
}

void derive_equal_body(Deriver *deriver, IrBuilder *builder, IrPlace *first, IrPlace *second,
                       IrFunction *custom) {
    TypeKind kind = ir_place_type(builder->function, first)->kind;
    if (custom) {
        IrOperand both[] = {ir_load(builder, first), ir_load(builder, second)};
        ir_return(builder, ir_call(builder, custom, both, COUNT_OF(both)));
    } else if (kind == TYPE_LIST) {
        equate_items(deriver, builder, first, second);
    } else if (kind == TYPE_UNION) {
        equate_members(deriver, builder, first, second);
    } else {
        equate_fields(deriver, builder, first, second);
    }
}

static void order_numbers(IrBuilder *builder, IrOperand left, IrOperand right) {
    derive_return_if(builder, ir_binary(builder, OPERATOR_LESS, left, right),
                     byte(builder, ORDER_LESS));
    derive_return_if(builder, ir_binary(builder, OPERATOR_GREATER, left, right),
                     byte(builder, ORDER_GREATER));
    if (type_is_float(ir_operand_type(builder->function, left))) {
        derive_return_if(builder, ir_binary(builder, OPERATOR_NOT_EQUAL, left, right),
                         byte(builder, 0));
    }
}

// Returns the order of two parts from the function, unless they are equal.
static void order_parts(Deriver *deriver, IrBuilder *builder, IrOperand left, IrOperand right) {
    const Type *type = ir_operand_type(builder->function, left);
    if (type_is_number(type)) {
        order_numbers(builder, left, right);
    } else if (derive_is_bytes(builder, type)) {
        IrOperand order = string_order(builder, left, right);
        order_numbers(builder, order, ir_integer(builder, TYPE_I32, 0));
    } else {
        IrOperand order = derive_call(deriver, builder, DERIVE_ORDER, left, right);
        IrOperand differs =
            ir_binary(builder, OPERATOR_NOT_EQUAL, order, byte(builder, ORDER_EQUAL));
        derive_return_if(builder, differs, order);
    }
}

static void order_items(Deriver *deriver, IrBuilder *builder, IrPlace *left, IrPlace *right) {
    IrOperand length = ir_length(builder, left);
    IrOperand other_length = ir_length(builder, right);
    ItemLoop loop = derive_loop_begin(builder, length);
    IrOperand is_longer = ir_binary(builder, OPERATOR_GREATER_EQUAL, loop.index, other_length);
    derive_return_if(builder, is_longer, byte(builder, ORDER_GREATER));
    IrOperand item = derive_load_item(builder, left, loop);
    order_parts(deriver, builder, item, derive_load_item(builder, right, loop));
    derive_loop_end(builder, loop);
    order_numbers(builder, length, other_length);
}

void derive_order_body(Deriver *deriver, IrBuilder *builder, IrPlace *first, IrPlace *second,
                       IrFunction *custom) {
    (void)custom;
    const Type *type = ir_place_type(builder->function, first);
    if (type->kind == TYPE_LIST) order_items(deriver, builder, first, second);
    for (uint32_t i = 0; i < type->members.count; i++) {
        IrOperand field = derive_load_field(builder, first, i);
        order_parts(deriver, builder, field, derive_load_field(builder, second, i));
    }
    ir_return(builder, byte(builder, ORDER_EQUAL));
}
