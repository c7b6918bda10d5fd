// Builds lists and strings at their ends: `a + b`, `&a += b` and formats. Where it can, the list
// that is added is never made, and its parts go straight to where they will end up.
#include "sema/lower/generator.h"

static bool is_short_literal(const Expr *expr) {
    enum { PUSHED_ITEM_LIMIT = 8 };
    return expr->kind == EXPR_LIST && expr->literal.items.count <= PUSHED_ITEM_LIMIT;
}

static bool is_link_of_chain(const Expr *expr) {
    return expr->kind == EXPR_BINARY && type_is_sequence(expr->type) &&
           !is_short_literal(expr->binary.right);
}

// Lists the operands of `a + b + c`. A very long chain is cut up, so that few are live at once.
static ExprList chain_of(Lowerer *lowerer, Expr *expr) {
    enum { CHAIN_LIMIT = 16 };
    uint32_t count = 1;
    for (const Expr *link = expr; is_link_of_chain(link) && count < CHAIN_LIMIT; count++) {
        link = link->binary.left;
    }
    ExprList parts = {ARENA_ARRAY(lowerer->arena, Expr *, count), count, count};
    for (; count > 1; expr = expr->binary.left) parts.items[--count] = expr->binary.right;
    parts.items[0] = expr;
    return parts;
}

static void push_items(Lowerer *lowerer, IrPlace *place, IrOperand *items, uint32_t count) {
    if (count == 0) {
        ir_length(lowerer->builder, place); // Its bounds are still checked.
        return;
    }
    for (uint32_t i = 0; i < count; i++) items[i] = apart_from(lowerer, place, items[i]);
    ir_emit(lowerer->builder, IR_PUSH, NULL, items, count)->place = place;
}

// Several lists get their room together, so the buffer grows at most once.
static void append_lists(Lowerer *lowerer, IrPlace *place, const IrOperand *lists, uint32_t count) {
    IrBuilder *builder = lowerer->builder;
    if (count > 1) {
        IrOperand total = ir_length(builder, ir_place(builder, lists[0]));
        for (uint32_t i = 1; i < count; i++) {
            total = ir_binary(builder, OPERATOR_ADD, total,
                              ir_length(builder, ir_place(builder, lists[i])));
        }
        ir_grow(builder, IR_RESERVE, place, total);
    }
    for (uint32_t i = 0; i < count; i++) {
        ir_grow(builder, IR_APPEND, place, lists[i]);
        VECTOR_LAST(&builder->block->instructions).has_room = count > 1;
    }
}

// `a + b` grows a copy of `a`. If that was the last use of `a`, the copy is a move.
IrOperand lower_concatenation(Lowerer *lowerer, const Expr *expr) {
    bool adds_items = is_short_literal(expr->binary.right);
    ExprList exprs = {0};
    if (adds_items) {
        ExprList items = expr->binary.right->literal.items;
        VECTOR_PUSH(lowerer->arena, &exprs, expr->binary.left);
        for (uint32_t i = 0; i < items.count; i++)
            VECTOR_PUSH(lowerer->arena, &exprs, items.items[i]);
    } else {
        exprs = chain_of(lowerer, (Expr *)expr);
    }
    IrOperandList operands = lower_operands(lowerer, exprs);
    // A constant has no buffer to grow, so it is appended like the rest.
    uint32_t kept = adds_items || !operands.items[0].constant ? 1 : 0;
    IrOperand start =
        kept ? operands.items[0] : ir_constant(constant_new(lowerer->arena, expr->type));
    IrOperand result = ir_copy(lowerer->builder, expr->type, start);
    IrPlace *place = ir_place(lowerer->builder, result);
    if (adds_items) {
        push_items(lowerer, place, operands.items + 1, operands.count - 1);
    } else {
        append_lists(lowerer, place, operands.items + kept, operands.count - kept);
    }
    return result;
}

static IrOperand piece_text(Lowerer *lowerer, const FormatPiece *piece) {
    return ir_constant(constant_string(lowerer->arena, simple_type(lowerer, TYPE_STR),
                                       text_string(&piece->text), piece->text.count));
}

// Room for the usual case up front saves growing the string several times.
static uint64_t estimated_length(FormatPieceList pieces) {
    enum { TYPICAL_HOLE_SIZE = 12 };
    uint64_t length = (uint64_t)(pieces.count - 1) * TYPICAL_HOLE_SIZE;
    for (uint32_t i = 0; i < pieces.count; i++) length += pieces.items[i].text.count;
    return length;
}

static void append_format(Lowerer *lowerer, IrPlace *text, const Expr *format,
                          IrOperandList values) {
    IrBuilder *builder = lowerer->builder;
    for (uint32_t i = 0; i < format->format.pieces.count; i++) {
        const FormatPiece *piece = &format->format.pieces.items[i];
        if (piece->text.count > 0) ir_grow(builder, IR_APPEND, text, piece_text(lowerer, piece));
        if (i == values.count) break;
        derive_show(&lowerer->shared->deriver, builder, text, values.items[i], piece->spec,
                    piece->quotes_strings);
    }
}

IrOperand lower_format(Lowerer *lowerer, const Expr *expr) {
    IrBuilder *builder = lowerer->builder;
    FormatPieceList pieces = expr->format.pieces;
    if (pieces.count == 1) return piece_text(lowerer, &pieces.items[0]);

    IrOperandList values = lower_operands(lowerer, expr->format.arguments);
    IrPlace *text = ir_place(builder, ir_string(builder, ""));
    ir_grow(builder, IR_RESERVE, text, ir_integer(builder, TYPE_I64, estimated_length(pieces)));
    append_format(lowerer, text, expr, values);
    return ir_load(builder, text);
}

// The format that is the whole of a call of `text::format`, or NULL.
static const Expr *format_of(const Expr *expr) {
    if (expr->kind != EXPR_CALL || expr->call.callee->kind != EXPR_FUNCTION) return NULL;
    if (expr->call.callee->function->role != ROLE_FORMAT) return NULL;
    const Expr *argument = expr->call.arguments.items[0];
    return argument->kind == EXPR_FORMAT ? argument : NULL;
}

// Appends the parts of a chain or a format one by one. A part may be a slice of the list itself,
// and the first append would then copy all of that. So the list lends its buffer only if it is
// unique; otherwise the parts go to a new list, which is appended once they have been let go of.
static void append_in_parts(Lowerer *lowerer, IrPlace *place, const Expr *format,
                            IrOperandList parts) {
    IrBuilder *builder = lowerer->builder;
    Type *type = ir_place_type(builder->function, place);
    for (uint32_t i = 0; i < parts.count; i++)
        parts.items[i] = apart_from(lowerer, place, parts.items[i]);
    IrOperand empty = ir_constant(constant_new(lowerer->arena, type));
    IrOperand buffer = ir_copy(builder, type, empty);
    IrInstruction *test = ir_emit(builder, IR_IS_UNSHARED, simple_type(lowerer, TYPE_U8), NULL, 0);
    test->place = place;
    IrOperand is_unique = ir_local(test->result);

    IrBlock *fill = ir_new_block(builder, "append.fill");
    continue_if(lowerer, is_unique, fill, "append.lend");
    ir_assign(builder, buffer.local, ir_load(builder, place));
    ir_store(builder, place, empty);
    ir_enter(builder, fill);
    if (format) {
        append_format(lowerer, ir_place(builder, buffer), format, parts);
    } else {
        append_lists(lowerer, ir_place(builder, buffer), parts.items, parts.count);
    }

    IrBlock *apart = ir_new_block(builder, "append.apart");
    IrBlock *end = ir_new_block(builder, "append.end");
    continue_if(lowerer, is_unique, apart, "append.return");
    ir_store(builder, place, buffer);
    ir_jump(builder, end);
    ir_enter(builder, apart);
    ir_grow(builder, IR_APPEND, place, buffer);
    ir_enter(builder, end);
}

void lower_append(Lowerer *lowerer, IrPlace *place, Expr *tail) {
    if (is_short_literal(tail)) {
        IrOperandList items = lower_operands(lowerer, tail->literal.items);
        if (!generator_yields(lowerer, place, items))
            push_items(lowerer, place, items.items, items.count);
        return;
    }
    // A value's own `show_` function may panic, and must do so before an index of the place does.
    const Expr *format = has_bounds_check(place) ? NULL : format_of(tail);
    if (lowerer->shared->fuses_loops && (format || is_link_of_chain(tail))) {
        ExprList parts = format ? format->format.arguments : chain_of(lowerer, tail);
        append_in_parts(lowerer, place, format, lower_operands(lowerer, parts));
        return;
    }
    ir_grow(lowerer->builder, IR_APPEND, place,
            apart_from(lowerer, place, lower_value(lowerer, tail)));
}
