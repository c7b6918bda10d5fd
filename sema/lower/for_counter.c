// Emits the induction variable of a `for`: its start, its test against the limit, and its step.
#include "sema/lower/for_counter.h"

static IrOperand lower_fixed(Lowerer *lowerer, const Expr *expr) {
    return stabilize(lowerer, lower_value(lowerer, expr));
}

// A literal that only feeds the loop needs no buffer, if it is small enough to be an array.
static IrOperand lower_source(Lowerer *lowerer, const Expr *source) {
    if (source->kind != EXPR_LIST || source->type->kind != TYPE_LIST)
        return lower_fixed(lowerer, source);
    Expr array = *source;
    array.type =
        type_list(lowerer->builder->types, source->type->item, source->literal.items.count);
    return lower_fixed(lowerer, type_is_array(array.type) ? &array : source);
}

ForCounter counter_start(Lowerer *lowerer, const Expr *source, const Range *range) {
    IrBuilder *builder = lowerer->builder;
    ForCounter counter = {.lowerer = lowerer, .range = range};
    IrOperand zero = ir_integer(builder, TYPE_I64, 0);
    if (source) counter.source = ir_place(builder, lower_source(lowerer, source));
    IrOperand start = source ? zero : lower_value(lowerer, range->low);
    counter.position = ir_copy(builder, value_type(lowerer, start), start);
    counter.limit = source ? ir_length(builder, counter.source) : lower_fixed(lowerer, range->high);
    if (range->step) {
        counter.step = lower_fixed(lowerer, range->step);
        panic_unless(lowerer, ir_binary(builder, OPERATOR_GREATER, counter.step, zero),
                     "a range's step must be positive");
    }
    return counter;
}

// The counter gets a local of its own for the list, so nothing reads the gaps that the moves leave.
void counter_take_items(ForCounter *counter) {
    IrBuilder *builder = counter->lowerer->builder;
    Type *type = ir_place_type(builder->function, counter->source);
    counter->source = ir_place(builder, ir_copy(builder, type, ir_load(builder, counter->source)));
    counter->takes_items = true;
}

static Operator within_limit(const ForCounter *counter) {
    return counter->range->is_inclusive ? OPERATOR_LESS_EQUAL : OPERATOR_LESS;
}

IrOperand counter_has_items(const ForCounter *counter) {
    return ir_binary(counter->lowerer->builder, within_limit(counter), counter->position,
                     counter->limit);
}

IrOperand counter_item(const ForCounter *counter) {
    IrBuilder *builder = counter->lowerer->builder;
    if (!counter->source) return counter->position;
    IrOperand item = ir_load(builder, ir_item(builder, counter->source, counter->position, true));
    if (counter->takes_items) VECTOR_LAST(&builder->block->instructions).moves_out = true;
    return item;
}

// The distance to the limit, modulo 2^64.
static IrOperand distance_left(const ForCounter *counter) {
    IrBuilder *builder = counter->lowerer->builder;
    Type *wide = simple_type(counter->lowerer, TYPE_I64);
    IrOperand limit = ir_cast(builder, wide, counter->limit);
    return ir_binary(builder, OPERATOR_SUBTRACT, limit, ir_cast(builder, wide, counter->position));
}

void counter_reserve(const ForCounter *counter, IrPlace *list) {
    Lowerer *lowerer = counter->lowerer;
    IrBuilder *builder = lowerer->builder;
    IrOperand count = distance_left(counter);
    if (counter->range->is_inclusive) {
        count = ir_binary(builder, OPERATOR_ADD, count, ir_integer(builder, TYPE_I64, 1));
    }
    if (!counter->source) {
        IrOperand fits =
            ir_binary(builder, OPERATOR_GREATER, count, ir_integer(builder, TYPE_I64, 0));
        panic_unless(lowerer, fits, "out of memory");
    }
    ir_grow(builder, IR_RESERVE, list, count);
}

void counter_reserve_if_short(const ForCounter *counter, IrPlace *list) {
    enum { SHORT_LENGTH = 8 };
    IrBuilder *builder = counter->lowerer->builder;
    IrBlock *done = ir_new_block(builder, "for.room");
    IrOperand is_short = ir_binary(builder, OPERATOR_LESS_EQUAL, counter->limit,
                                   ir_integer(builder, TYPE_I64, SHORT_LENGTH));
    continue_if(counter->lowerer, is_short, done, "for.short");
    ir_grow(builder, IR_RESERVE, list, counter->limit);
    ir_enter(builder, done);
}

static void add_to(Lowerer *lowerer, IrOperand variable, IrOperand amount) {
    IrBuilder *builder = lowerer->builder;
    amount = ir_cast(builder, value_type(lowerer, variable), amount);
    ir_assign(builder, variable.local, ir_binary(builder, OPERATOR_ADD, variable, amount));
}

void emit_increment(Lowerer *lowerer, IrOperand variable) {
    add_to(lowerer, variable, ir_integer(lowerer->builder, value_type(lowerer, variable)->kind, 1));
}

static void advance_by_step(const ForCounter *counter, IrBlock *body, IrBlock *end) {
    Lowerer *lowerer = counter->lowerer;
    IrBuilder *builder = lowerer->builder;
    IrOperand distance = distance_left(counter);
    IrOperand room =
        ir_primitive(builder, PRIMITIVE_TO_UNSIGNED, simple_type(lowerer, TYPE_U64), &distance, 1);
    continue_if(lowerer, ir_binary(builder, within_limit(counter), counter->step, room), end,
                "for.step");
    add_to(lowerer, counter->position, counter->step);
    ir_jump(builder, body);
}

// The limit may be the largest value of its type, so an inclusive range tests before it increments,
// and never relies on a position that has wrapped. natural_loops.c, in codegen/passes/analysis,
// recognises these three instructions.
void counter_advance(const ForCounter *counter, IrBlock *body, IrBlock *end) {
    IrBuilder *builder = counter->lowerer->builder;
    if (counter->range->step) {
        advance_by_step(counter, body, end);
        return;
    }
    if (!counter->range->is_inclusive) emit_increment(counter->lowerer, counter->position);
    IrOperand has_more = ir_binary(builder, OPERATOR_LESS, counter->position, counter->limit);
    if (counter->range->is_inclusive) emit_increment(counter->lowerer, counter->position);
    ir_branch(builder, has_more, body, end);
}
