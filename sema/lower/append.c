// Builds lists and strings at their ends: `a + b`, `&a += b` and formats. Where it can, the list
// that is added is never made, and its parts go straight to where they will end up.
#include "sema/lower/generator.h"

// The operands of `a + [x, y] + b`: the lists `a` and `b`, and between them two items.
struct Parts {
    ExprList exprs;
    VECTOR(bool) is_item;
    IrOperandList values;
    const Expr *format; // If this is set, the values fill its holes.
};

static void append_in_parts(Lowerer *lowerer, IrPlace *place, Parts parts);

static bool is_short_literal(const Expr *expr) {
    enum { PUSHED_ITEM_LIMIT = 8 };
    return expr->kind == EXPR_LIST && expr->literal.items.count <= PUSHED_ITEM_LIMIT;
}

bool is_concatenation(const Expr *expr) {
    return expr->kind == EXPR_BINARY && type_is_sequence(expr->type);
}

static void add_part(Lowerer *lowerer, Parts *parts, Expr *expr, bool is_item) {
    VECTOR_PUSH(lowerer->arena, &parts->exprs, expr);
    VECTOR_PUSH(lowerer->arena, &parts->is_item, is_item);
}

static void add_tail(Lowerer *lowerer, Parts *parts, Expr *tail) {
    if (!is_short_literal(tail)) add_part(lowerer, parts, tail, false);
    for (uint32_t i = 0; is_short_literal(tail) && i < tail->literal.items.count; i++) {
        add_part(lowerer, parts, tail->literal.items.items[i], true);
    }
}

// The first part is always a list. A very long chain is cut up, so that few are live at once.
static void add_chain(Lowerer *lowerer, Parts *parts, Expr *expr, uint32_t depth) {
    enum { CHAIN_LIMIT = 16 };
    if (!is_concatenation(expr) || depth == CHAIN_LIMIT) {
        add_part(lowerer, parts, expr, false);
        return;
    }
    add_chain(lowerer, parts, expr->binary.left, depth + 1);
    add_tail(lowerer, parts, expr->binary.right);
}

static uint32_t list_count(Parts parts) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < parts.values.count; i++) count += !parts.is_item.items[i];
    return count;
}

static void reserve_for(Lowerer *lowerer, IrPlace *place, Parts parts) {
    IrBuilder *builder = lowerer->builder;
    IrOperand total = ir_integer(builder, TYPE_I64, parts.values.count - list_count(parts));
    for (uint32_t i = 0; i < parts.values.count; i++) {
        if (parts.is_item.items[i]) continue;
        IrOperand length = ir_length(builder, ir_place(builder, parts.values.items[i]));
        total = ir_binary(builder, OPERATOR_ADD, total, length);
    }
    ir_grow(builder, IR_RESERVE, place, total);
}

// The parts get their room together, so the buffer grows at most once.
static void append_parts(Lowerer *lowerer, IrPlace *place, Parts parts) {
    IrBuilder *builder = lowerer->builder;
    IrOperand *values = parts.values.items;
    uint32_t count = parts.values.count;
    if (count == 0) ir_length(builder, place); // Its bounds are still checked.
    for (uint32_t i = 0; i < count; i++) values[i] = apart_from(lowerer, place, values[i]);
    bool reserves = count > 1 && list_count(parts) > 0;
    if (reserves) reserve_for(lowerer, place, parts);
    for (uint32_t first = 0, end = 0; first < count; first = end) {
        while (end < count && parts.is_item.items[end]) end++;
        if (end > first) {
            ir_emit(builder, IR_PUSH, NULL, values + first, end - first)->place = place;
        } else {
            ir_grow(builder, IR_APPEND, place, values[end++]);
            VECTOR_LAST(&builder->block->instructions).has_room = reserves;
        }
    }
}

// The variable that an expression is a part or a slice of, or NULL.
static const Variable *variable_behind(const Expr *expr) {
    switch (expr->kind) {
    case EXPR_VARIABLE: return expr->variable->original;
    case EXPR_FIELD:
    case EXPR_ITEM:
    case EXPR_PAYLOAD: return variable_behind(expr->part.base);
    case EXPR_SLICE: return variable_behind(expr->slice.base);
    case EXPR_CONVERT: return variable_behind(expr->operand);
    default: return NULL;
    }
}

// Whether the first part looks like an accumulator, of which a later part could be a slice.
static bool may_extend_with_itself(Parts parts) {
    const Variable *head = variable_behind(parts.exprs.items[0]);
    for (uint32_t i = 1; head && parts.exprs.count > 2 && i < parts.exprs.count; i++) {
        const Expr *part = parts.exprs.items[i];
        if (parts.is_item.items[i] || part->kind == EXPR_CONSTANT) continue;
        if (head->is_changed || (part->kind == EXPR_SLICE && variable_behind(part) == head)) {
            return true;
        }
    }
    return false;
}

// All the parts are evaluated before the list grows, so that `a + [x] + [len(a)]` is a's last use.
Parts *concatenation_evaluate(Lowerer *lowerer, const Expr *expr) {
    Parts *parts = ARENA_NEW(lowerer->arena, Parts);
    add_chain(lowerer, parts, (Expr *)expr, 0);
    parts->values = lower_operands(lowerer, parts->exprs);
    return parts;
}

// `a + b` grows a copy of `a`. If that was the last use of `a`, the copy is a move.
IrOperand concatenation_join(Lowerer *lowerer, const Expr *expr, const Parts *evaluated) {
    Parts parts = *evaluated;
    bool is_cautious = may_extend_with_itself(parts);
    IrOperand head = parts.values.items[0];
    if (head.constant && list_count(parts) > 1) {
        // A constant has no buffer to grow, so it is appended like the rest.
        head = ir_constant(constant_new(lowerer->arena, expr->type));
    } else {
        parts.values = (IrOperandList){parts.values.items + 1, parts.values.count - 1, 0};
        parts.is_item.items++;
    }
    IrOperand result = ir_copy(lowerer->builder, expr->type, head);
    (is_cautious ? append_in_parts : append_parts)(lowerer, ir_place(lowerer->builder, result),
                                                   parts);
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
static void append_in_parts(Lowerer *lowerer, IrPlace *place, Parts parts) {
    IrBuilder *builder = lowerer->builder;
    Type *type = ir_place_type(builder->function, place);
    for (uint32_t i = 0; i < parts.values.count; i++) {
        parts.values.items[i] = apart_from(lowerer, place, parts.values.items[i]);
    }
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
    if (parts.format) {
        append_format(lowerer, ir_place(builder, buffer), parts.format, parts.values);
    } else {
        append_parts(lowerer, ir_place(builder, buffer), parts);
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
    Parts parts = {0};
    bool fuses = lowerer->shared->fuses_loops;
    // A value's own `show_` function may panic, and must do so before an index of the place does.
    if (fuses && !has_bounds_check(place)) parts.format = format_of(tail);
    bool is_in_parts = parts.format || (fuses && is_concatenation(tail));
    if (parts.format) {
        parts.exprs = parts.format->format.arguments;
    } else if (is_in_parts) {
        add_chain(lowerer, &parts, tail, 0);
    } else {
        add_tail(lowerer, &parts, tail);
    }
    parts.values = lower_operands(lowerer, parts.exprs);
    if (generator_yields(lowerer, place, parts.values)) return;
    (is_in_parts ? append_in_parts : append_parts)(lowerer, place, parts);
}
