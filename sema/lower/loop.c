// Loops. A `for` always counts: through its range, or through the positions of its list.
#include "sema/lower/lowerer.h"

typedef struct {
    Lowerer *lowerer;
    IrBuilder *builder;
    const Loop *loop;
    IrPlace *source; // NULL for a range.
    IrOperand position;
    IrOperand limit;
    IrOperand step;
    IrOperand round; // Counts from 0, if a range needs that.
    IrPlace *items;  // What a map has made so far.
} Walk;

static Exit loop_exit(Lowerer *lowerer, const Expr *expr, const char *next, const char *end) {
    return (Exit){.target = expr,
                  .deferred = lowerer->deferred,
                  .next = ir_new_block(lowerer->builder, next),
                  .end = ir_new_block(lowerer->builder, end),
                  .outer = lowerer->exits};
}

static IrOperand lower_body(Lowerer *lowerer, const Exit *exit) {
    lowerer->exits = exit;
    IrOperand value = lower_value(lowerer, exit->target->loop->body);
    lowerer->exits = exit->outer;
    return value;
}

void lower_while(Lowerer *lowerer, const Expr *expr) {
    IrBuilder *builder = lowerer->builder;
    Exit exit = loop_exit(lowerer, expr, "while", "while.end");
    ir_enter(builder, exit.next);
    if (expr->loop->condition) {
        IrBlock *body = ir_new_block(builder, "while.body");
        lower_condition(lowerer, expr->loop->condition, body, exit.end);
        ir_enter(builder, body);
    }
    lower_body(lowerer, &exit);
    ir_jump(builder, exit.next);
    ir_enter(builder, exit.end);
}

static IrOperand own_copy(Walk *walk, IrOperand value) {
    return ir_copy(walk->builder, value_type(walk->lowerer, value), value);
}

static IrOperand lower_fixed(Walk *walk, const Expr *expr) {
    return stabilize(walk->lowerer, lower_value(walk->lowerer, expr));
}

static void start_walk(Walk *walk) {
    IrBuilder *builder = walk->builder;
    const Loop *loop = walk->loop;
    IrOperand zero = ir_integer(builder, TYPE_I64, 0);
    if (loop->source) {
        walk->source = ir_place(builder, lower_fixed(walk, loop->source));
        walk->position = own_copy(walk, zero);
        walk->limit = ir_length(builder, walk->source);
        walk->round = walk->position;
        return;
    }
    walk->position = own_copy(walk, lower_value(walk->lowerer, loop->range.low));
    walk->limit = lower_fixed(walk, loop->range.high);
    if (loop->counter) walk->round = own_copy(walk, zero);
    if (!loop->range.step) return;
    walk->step = lower_fixed(walk, loop->range.step);
    panic_unless(walk->lowerer, ir_binary(builder, OPERATOR_GREATER, walk->step, zero),
                 "a range's step must be positive");
}

// The distance to the limit, modulo 2^64.
static IrOperand distance_left(Walk *walk) {
    Type *wide = simple_type(walk->lowerer, TYPE_I64);
    IrOperand limit = ir_cast(walk->builder, wide, walk->limit);
    return ir_binary(walk->builder, OPERATOR_SUBTRACT, limit,
                     ir_cast(walk->builder, wide, walk->position));
}

static void reserve_items(Walk *walk) {
    IrBuilder *builder = walk->builder;
    IrOperand count = distance_left(walk);
    if (walk->loop->range.is_inclusive) {
        count = ir_binary(builder, OPERATOR_ADD, count, ir_integer(builder, TYPE_I64, 1));
    }
    IrBlock *ready = ir_new_block(builder, "for.ready");
    continue_if(walk->lowerer,
                ir_binary(builder, OPERATOR_GREATER, count, ir_integer(builder, TYPE_I64, 0)),
                ready, "for.reserve");
    ir_grow(builder, IR_RESERVE, walk->items, count);
    ir_enter(builder, ready);
}

static void define_loop_variables(Walk *walk) {
    IrBuilder *builder = walk->builder;
    const Loop *loop = walk->loop;
    if (loop->counter) ir_assign(builder, define_local(walk->lowerer, loop->counter), walk->round);
    if (!loop->item) return;
    IrOperand item = walk->source
                         ? ir_load(builder, ir_item(builder, walk->source, walk->position, true))
                         : walk->position;
    ir_assign(builder, define_local(walk->lowerer, loop->item), item);
}

static void keep_value(Walk *walk, IrOperand value) {
    IrBuilder *builder = walk->builder;
    VariableList accumulators = walk->loop->accumulators;
    if (walk->items) ir_grow(builder, IR_PUSH, walk->items, value);
    if (accumulators.count == 1) ir_assign(builder, accumulators.items[0]->local, value);
    if (accumulators.count < 2) return;
    const IrPlace *tuple = ir_place(builder, value);
    for (uint32_t i = 0; i < accumulators.count; i++) {
        ir_assign(builder, accumulators.items[i]->local,
                  ir_load(builder, ir_field(builder, tuple, i)));
    }
}

static void add_to(Walk *walk, IrOperand counter, IrOperand amount) {
    IrBuilder *builder = walk->builder;
    amount = ir_cast(builder, value_type(walk->lowerer, counter), amount);
    ir_assign(builder, counter.local, ir_binary(builder, OPERATOR_ADD, counter, amount));
}

static void add_one(Walk *walk, IrOperand counter) {
    add_to(walk, counter, ir_integer(walk->builder, value_type(walk->lowerer, counter)->kind, 1));
}

// The test never relies on a position past the limit, which may be the largest value of its type.
static void advance(Walk *walk, IrBlock *body, IrBlock *end) {
    IrBuilder *builder = walk->builder;
    const Range *range = &walk->loop->range;
    if (walk->loop->counter && !walk->source) add_one(walk, walk->round);
    if (range->step) {
        IrOperand distance = distance_left(walk);
        IrOperand room = ir_primitive(builder, PRIMITIVE_TO_UNSIGNED,
                                      simple_type(walk->lowerer, TYPE_U64), &distance, 1);
        Operator fits = range->is_inclusive ? OPERATOR_LESS_EQUAL : OPERATOR_LESS;
        continue_if(walk->lowerer, ir_binary(builder, fits, walk->step, room), end, "for.step");
        add_to(walk, walk->position, walk->step);
        ir_jump(builder, body);
        return;
    }
    IrOperand has_more = {0};
    if (range->is_inclusive)
        has_more = ir_binary(builder, OPERATOR_LESS, walk->position, walk->limit);
    add_one(walk, walk->position);
    if (!range->is_inclusive)
        has_more = ir_binary(builder, OPERATOR_LESS, walk->position, walk->limit);
    ir_branch(builder, has_more, body, end);
}

static IrOperand loop_result(Walk *walk, Type *type) {
    VariableList accumulators = walk->loop->accumulators;
    if (walk->items) return ir_load(walk->builder, walk->items);
    IrOperandList values = {0};
    for (uint32_t i = 0; i < accumulators.count; i++) {
        VECTOR_PUSH(walk->lowerer->arena, &values, ir_local(accumulators.items[i]->local));
    }
    if (values.count == 0) return ir_unit(walk->builder);
    return values.count == 1 ? values.items[0] : emit_literal(walk->lowerer, type, values);
}

IrOperand lower_for(Lowerer *lowerer, const Expr *expr) {
    IrBuilder *builder = lowerer->builder;
    const Loop *loop = expr->loop;
    Walk walk = {.lowerer = lowerer, .builder = builder, .loop = loop};
    for (uint32_t i = 0; i < loop->accumulators.count; i++) {
        IrOperand start = lower_value(lowerer, loop->starts.items[i]);
        ir_assign(builder, define_local(lowerer, loop->accumulators.items[i]), start);
    }
    start_walk(&walk);
    if (loop->use == LOOP_MAP) {
        walk.items = ir_place(builder, ir_constant(constant_new(lowerer->arena, expr->type)));
    }
    Exit exit = loop_exit(lowerer, expr, "for.next", "for.end");
    Operator is_inside = loop->range.is_inclusive ? OPERATOR_LESS_EQUAL : OPERATOR_LESS;
    continue_if(lowerer, ir_binary(builder, is_inside, walk.position, walk.limit), exit.end,
                "for.start");
    if (walk.items && !loop->may_skip) reserve_items(&walk);

    IrBlock *body = ir_new_block(builder, "for.body");
    ir_enter(builder, body);
    define_loop_variables(&walk);
    keep_value(&walk, lower_body(lowerer, &exit));
    ir_enter(builder, exit.next);
    advance(&walk, body, exit.end);
    ir_enter(builder, exit.end);
    return loop_result(&walk, expr->type);
}
