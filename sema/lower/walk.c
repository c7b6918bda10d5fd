// Counts a `for` from its start to its limit.
#include "sema/lower/walk.h"

static IrOperand lower_fixed(Lowerer *lowerer, const Expr *expr) {
    return stabilize(lowerer, lower_value(lowerer, expr));
}

Walk walk_start(Lowerer *lowerer, const Expr *source, const Range *range) {
    IrBuilder *builder = lowerer->builder;
    Walk walk = {.lowerer = lowerer, .range = range};
    IrOperand zero = ir_integer(builder, TYPE_I64, 0);
    if (source) walk.source = ir_place(builder, lower_fixed(lowerer, source));
    IrOperand start = source ? zero : lower_value(lowerer, range->low);
    walk.position = ir_copy(builder, value_type(lowerer, start), start);
    walk.limit = source ? ir_length(builder, walk.source) : lower_fixed(lowerer, range->high);
    if (range->step) {
        walk.step = lower_fixed(lowerer, range->step);
        panic_unless(lowerer, ir_binary(builder, OPERATOR_GREATER, walk.step, zero),
                     "a range's step must be positive");
    }
    return walk;
}

// The copy is the walk's alone, so nothing reads the gaps that are left in it.
void walk_take_items(Walk *walk) {
    IrBuilder *builder = walk->lowerer->builder;
    Type *type = ir_place_type(builder->function, walk->source);
    walk->source = ir_place(builder, ir_copy(builder, type, ir_load(builder, walk->source)));
    walk->takes_items = true;
}

static Operator within_limit(const Walk *walk) {
    return walk->range->is_inclusive ? OPERATOR_LESS_EQUAL : OPERATOR_LESS;
}

IrOperand walk_has_items(const Walk *walk) {
    return ir_binary(walk->lowerer->builder, within_limit(walk), walk->position, walk->limit);
}

IrOperand walk_item(const Walk *walk) {
    IrBuilder *builder = walk->lowerer->builder;
    if (!walk->source) return walk->position;
    IrOperand item = ir_load(builder, ir_item(builder, walk->source, walk->position, true));
    if (walk->takes_items) VECTOR_LAST(&builder->block->instructions).is_take = true;
    return item;
}

// The distance to the limit, modulo 2^64.
static IrOperand distance_left(const Walk *walk) {
    IrBuilder *builder = walk->lowerer->builder;
    Type *wide = simple_type(walk->lowerer, TYPE_I64);
    IrOperand limit = ir_cast(builder, wide, walk->limit);
    return ir_binary(builder, OPERATOR_SUBTRACT, limit, ir_cast(builder, wide, walk->position));
}

void walk_reserve(const Walk *walk, IrPlace *list) {
    Lowerer *lowerer = walk->lowerer;
    IrBuilder *builder = lowerer->builder;
    IrOperand count = distance_left(walk);
    if (walk->range->is_inclusive) {
        count = ir_binary(builder, OPERATOR_ADD, count, ir_integer(builder, TYPE_I64, 1));
    }
    if (!walk->source) {
        IrOperand fits =
            ir_binary(builder, OPERATOR_GREATER, count, ir_integer(builder, TYPE_I64, 0));
        panic_unless(lowerer, fits, "out of memory");
    }
    ir_grow(builder, IR_RESERVE, list, count);
}

static void add_to(Lowerer *lowerer, IrOperand counter, IrOperand amount) {
    IrBuilder *builder = lowerer->builder;
    amount = ir_cast(builder, value_type(lowerer, counter), amount);
    ir_assign(builder, counter.local, ir_binary(builder, OPERATOR_ADD, counter, amount));
}

void emit_increment(Lowerer *lowerer, IrOperand counter) {
    add_to(lowerer, counter, ir_integer(lowerer->builder, value_type(lowerer, counter)->kind, 1));
}

static void advance_by_step(const Walk *walk, IrBlock *body, IrBlock *end) {
    Lowerer *lowerer = walk->lowerer;
    IrBuilder *builder = lowerer->builder;
    IrOperand distance = distance_left(walk);
    IrOperand room =
        ir_primitive(builder, PRIMITIVE_TO_UNSIGNED, simple_type(lowerer, TYPE_U64), &distance, 1);
    continue_if(lowerer, ir_binary(builder, within_limit(walk), walk->step, room), end, "for.step");
    add_to(lowerer, walk->position, walk->step);
    ir_jump(builder, body);
}

// The test never relies on a position past the limit, which may be the largest value of its type.
// codegen/loop_shape.c recognises these three instructions.
void walk_advance(const Walk *walk, IrBlock *body, IrBlock *end) {
    IrBuilder *builder = walk->lowerer->builder;
    if (walk->range->step) {
        advance_by_step(walk, body, end);
        return;
    }
    if (!walk->range->is_inclusive) emit_increment(walk->lowerer, walk->position);
    IrOperand has_more = ir_binary(builder, OPERATOR_LESS, walk->position, walk->limit);
    if (walk->range->is_inclusive) emit_increment(walk->lowerer, walk->position);
    ir_branch(builder, has_more, body, end);
}
