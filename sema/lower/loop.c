// Lowers loops. A `for` is a chain of one or more stages (see fusion.h) that share one ForCounter.
#include "sema/lower/for_counter.h"
#include "sema/lower/fusion.h"
#include "sema/lower/generator.h"

#include <assert.h>

// A stage while it is lowered. Two stages may be calls of one function, and so share its Variables;
// each saves its own copies here, and restores them before its body is lowered.
typedef struct {
    const Stage *stage;
    VariableList variables;
    VECTOR(Variable) saved;
    IrOperand index; // Counts from 0, if the loop names an index.
    bool has_own_index;
} Frame;

static Exit loop_exit(Lowerer *lowerer, const char *next, const char *end) {
    return (Exit){.deferred = lowerer->deferred,
                  .next = ir_new_block(lowerer->builder, next),
                  .end = ir_new_block(lowerer->builder, end),
                  .outer = lowerer->exits};
}

static IrOperand lower_body(Lowerer *lowerer, const Expr *loop, Exit exit) {
    exit.target = loop;
    lowerer->exits = &exit;
    IrOperand value = lower_value(lowerer, loop->loop->body);
    lowerer->exits = exit.outer;
    return value;
}

void lower_while(Lowerer *lowerer, const Expr *expr) {
    IrBuilder *builder = lowerer->builder;
    Exit exit = loop_exit(lowerer, "while", "while.end");
    ir_enter(builder, exit.next);
    if (expr->loop->condition) {
        IrBlock *body = ir_new_block(builder, "while.body");
        lower_condition(lowerer, expr->loop->condition, body, exit.end);
        ir_enter(builder, body);
    }
    lower_body(lowerer, expr, exit);
    ir_jump(builder, exit.next);
    ir_enter(builder, exit.end);
}

static void save_variable(Lowerer *lowerer, Frame *frame, Variable *variable) {
    VECTOR_PUSH(lowerer->arena, &frame->variables, variable);
    VECTOR_PUSH(lowerer->arena, &frame->saved, *variable);
}

static void pass_arguments(Lowerer *lowerer, Frame *frame) {
    const Stage *stage = frame->stage;
    for (uint32_t i = 0; i < stage->arguments.count; i++) {
        Variable *parameter = stage->callee->parameters.items[i];
        if (stage->arguments.items[i] == stage->source) continue;
        bind_argument(lowerer, parameter, stage->arguments.items[i]);
        save_variable(lowerer, frame, parameter);
    }
}

static Frame open_stage(Lowerer *lowerer, const Stage *stage) {
    IrBuilder *builder = lowerer->builder;
    const Loop *loop = stage->loop->loop;
    Frame frame = {.stage = stage};
    pass_arguments(lowerer, &frame);
    for (uint32_t i = 0; i < loop->accumulators.count; i++) {
        IrOperand start = lower_value(lowerer, loop->starts.items[i]);
        ir_assign(builder, define_local(lowerer, loop->accumulators.items[i], loop->body->span),
                  start);
        save_variable(lowerer, &frame, loop->accumulators.items[i]);
    }
    return frame;
}

static void restore_variables(const Frame *frame) {
    for (uint32_t i = 0; i < frame->variables.count; i++) {
        *frame->variables.items[i] = frame->saved.items[i];
    }
}

// Gives the value of the stage's body for one item.
static IrOperand run_stage(Lowerer *lowerer, const Frame *frame, IrOperand item, Exit exit) {
    IrBuilder *builder = lowerer->builder;
    const Loop *loop = frame->stage->loop->loop;
    restore_variables(frame);
    if (loop->counter) {
        ir_assign(builder, define_local(lowerer, loop->counter, loop->body->span), frame->index);
    }
    if (loop->item) ir_assign(builder, define_local(lowerer, loop->item, loop->body->span), item);
    const IrInlinedCall *outer = builder->inlined_call;
    if (frame->stage->callee) {
        IrInlinedCall call = {frame->stage->callee->ir, frame->stage->call_span};
        builder->inlined_call = arena_copy(lowerer->arena, &call, sizeof call);
    }
    IrOperand value = lower_body(lowerer, frame->stage->loop, exit);
    builder->inlined_call = outer;
    return value;
}

static void accumulate(Lowerer *lowerer, VariableList accumulators, IrOperand value) {
    IrBuilder *builder = lowerer->builder;
    if (accumulators.count == 1) ir_assign(builder, accumulators.items[0]->local, value);
    if (accumulators.count < 2) return;
    const IrPlace *tuple = ir_place(builder, value);
    for (uint32_t i = 0; i < accumulators.count; i++) {
        ir_assign(builder, accumulators.items[i]->local,
                  ir_load(builder, ir_field(builder, tuple, i)));
    }
}

static IrOperand accumulated(Lowerer *lowerer, const Expr *loop) {
    VariableList accumulators = loop->loop->accumulators;
    IrOperandList values = {0};
    for (uint32_t i = 0; i < accumulators.count; i++) {
        VECTOR_PUSH(lowerer->arena, &values, ir_local(accumulators.items[i]->local));
    }
    if (values.count == 0) return ir_unit(lowerer->builder);
    return values.count == 1 ? values.items[0] : emit_literal(lowerer, loop->type, values);
}

static bool gives_item_each_iteration(StageList stages) {
    for (uint32_t i = 0; i < stages.count; i++) {
        if (stages.items[i].loop->loop->may_skip) return false;
    }
    return true;
}

// Only a stage that reads a real list can use the position in it as its index, since after a filter
// the two differ. `position` is NULL if there is no such list.
static void start_indexes(Lowerer *lowerer, Frame *frames, uint32_t count,
                          const IrOperand *position) {
    IrOperand zero = ir_integer(lowerer->builder, TYPE_I64, 0);
    for (uint32_t i = 0; i < count; i++) {
        if (!frames[i].stage->loop->loop->counter) continue;
        frames[i].has_own_index = i + 1 < count || !position;
        frames[i].index = frames[i].has_own_index
                              ? ir_copy(lowerer->builder, zero.constant->type, zero)
                              : *position;
    }
}

// Takes one item through all the stages, and into the consumer's result. `items` is NULL unless
// that is a list.
static void run_stages(Lowerer *lowerer, const Frame *frames, uint32_t count, IrOperand value,
                       Exit exit, IrPlace *items, bool is_reserved) {
    for (uint32_t i = count; i-- > 0;) {
        Frame frame = frames[i];
        assert(i == 0 || frame.stage->loop->loop->use == LOOP_MAP); // Only a map feeds a stage.
        if (frame.has_own_index) {
            frame.index = ir_copy(lowerer->builder, value_type(lowerer, frame.index), frame.index);
            emit_increment(lowerer, frames[i].index);
        }
        value = run_stage(lowerer, &frame, value, exit);
    }
    if (items) {
        IrInstruction *push = ir_emit(lowerer->builder, IR_PUSH, NULL, &value, 1);
        push->place = items;
        push->has_room = is_reserved;
    }
    accumulate(lowerer, frames[0].stage->loop->loop->accumulators, value);
    ir_enter(lowerer->builder, exit.next);
}

// A map from `[]T` to `[]T` with refcounted items probably returns each item with a change. Moving
// the items out of the source keeps them unique, so the change needs no copy.
static bool rebuilds_refcounted_items(const Lowerer *lowerer, const Expr *loop,
                                      const Expr *source) {
    return loop->loop->use == LOOP_MAP && source &&
           type_same_representation(source->type, loop->type) &&
           type_is_refcounted(type_item(lowerer->builder->types, source->type));
}

// The list that a map fills, or NULL for any other loop.
static IrPlace *start_items(Lowerer *lowerer, const Expr *consumer) {
    if (consumer->loop->use != LOOP_MAP) return NULL;
    return ir_place(lowerer->builder, ir_constant(constant_new(lowerer->arena, consumer->type)));
}

// The loop is emitted rotated: one test ahead of it, and then one after each iteration.
static IrPlace *count_through_stages(Lowerer *lowerer, StageList stages, Frame *frames, Exit exit) {
    IrBuilder *builder = lowerer->builder;
    const Expr *consumer = stages.items[0].loop;
    const Stage *base = &VECTOR_LAST(&stages);
    ForCounter counter = counter_start(lowerer, base->source, &base->loop->loop->range);
    if (rebuilds_refcounted_items(lowerer, consumer, base->source)) counter_take_items(&counter);
    start_indexes(lowerer, frames, stages.count, counter.source ? &counter.position : NULL);
    IrPlace *items = start_items(lowerer, consumer);
    bool is_reserved = items && gives_item_each_iteration(stages);

    IrBlock *body = ir_new_block(builder, "for.body");
    continue_if(lowerer, counter_has_items(&counter), exit.end, "for.start");
    if (is_reserved) {
        counter_reserve(&counter, items);
    } else if (items && counter.source && lowerer->shared->fuses_loops) {
        counter_reserve_if_short(&counter, items);
    }
    ir_enter(builder, body);
    IrOperand item = base->loop->loop->item ? counter_item(&counter) : ir_unit(builder);
    run_stages(lowerer, frames, stages.count, item, exit, items, is_reserved);
    counter_advance(&counter, body, exit.end);
    return items;
}

static IrPlace *generate_through_stages(Lowerer *lowerer, StageList stages, Frame *frames,
                                        Exit exit, const Expr *call) {
    start_indexes(lowerer, frames, stages.count, NULL);
    IrPlace *items = start_items(lowerer, stages.items[0].loop);
    Generator generator = generator_inline(lowerer, call, exit.end);
    run_stages(lowerer, frames, stages.count, generator.item, exit, items, false);
    ir_jump(lowerer->builder, generator.resume);
    return items;
}

static IrOperand lower_stages(Lowerer *lowerer, StageList stages) {
    Frame *frames = ARENA_ARRAY(lowerer->arena, Frame, stages.count);
    for (uint32_t i = stages.count; i-- > 0;) frames[i] = open_stage(lowerer, &stages.items[i]);
    Exit exit = loop_exit(lowerer, "for.next", "for.end");
    const Expr *call = generator_call(lowerer, VECTOR_LAST(&stages).source);
    IrPlace *items = call ? generate_through_stages(lowerer, stages, frames, exit, call)
                          : count_through_stages(lowerer, stages, frames, exit);
    ir_enter(lowerer->builder, exit.end);
    return items ? ir_load(lowerer->builder, items) : accumulated(lowerer, stages.items[0].loop);
}

// Lowers a `for`, or a call, which fusion may inline as a `for`.
IrOperand lower_loop_or_call(Lowerer *lowerer, const Expr *expr) {
    StageList stages = fusion_plan(lowerer, expr);
    return stages.count > 0 ? lower_stages(lowerer, stages) : lower_call(lowerer, expr);
}
