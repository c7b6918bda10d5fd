// A long list literal is built a stretch at a time. Then few of its items wait in registers at
// once, and a run of constants stays one constant even if other items are computed.
#include "sema/lower/lowerer.h"

enum { STRETCH_LENGTH = 64 };

typedef struct {
    Lowerer *lowerer;
    Type *type; // With no length.
    uint32_t length;
    IrOperandList constants; // The next items, which are not in the list yet.
    IrPlace *list;           // NULL while every item has been a constant.
} Filling;

static void append(Filling *filling, IrOperandList items) {
    Lowerer *lowerer = filling->lowerer;
    IrBuilder *builder = lowerer->builder;
    if (!filling->list) {
        filling->list = ir_place(builder, ir_constant(constant_new(lowerer->arena, filling->type)));
        ir_grow(builder, IR_RESERVE, filling->list, ir_integer(builder, TYPE_I64, filling->length));
    }
    if (items.count == 0) return;
    ir_grow(builder, IR_APPEND, filling->list, emit_literal(lowerer, filling->type, items));
}

static void add_stretch(Filling *filling, IrOperandList items) {
    uint32_t count = 0;
    while (count < items.count && items.items[count].constant) count++;
    if (count < items.count) {
        append(filling, filling->constants);
        filling->constants.count = 0;
        append(filling, items);
        return;
    }
    for (uint32_t i = 0; i < count; i++) {
        VECTOR_PUSH(filling->lowerer->arena, &filling->constants, items.items[i]);
    }
}

IrOperand lower_long_list(Lowerer *lowerer, const Expr *expr) {
    ExprList items = expr->literal.items;
    Filling filling = {.lowerer = lowerer,
                       .type = type_list(lowerer->builder->types, expr->type->item, UNSIZED),
                       .length = items.count};
    for (uint32_t start = 0; start < items.count; start += STRETCH_LENGTH) {
        uint32_t left = items.count - start;
        ExprList stretch = {.items = items.items + start,
                            .count = left < STRETCH_LENGTH ? left : STRETCH_LENGTH};
        add_stretch(&filling, lower_operands(lowerer, stretch));
    }
    if (!filling.list) return emit_literal(lowerer, expr->type, filling.constants);
    append(&filling, filling.constants);
    return ir_copy(lowerer->builder, expr->type, ir_local(filling.list->root));
}
