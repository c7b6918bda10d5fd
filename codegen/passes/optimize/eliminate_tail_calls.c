// Tail call elimination. The language promises that tail calls take no stack, on any target and at
// any level, and LLVM's own tail calls cannot promise that. So they become jumps here. A function
// that calls only itself assigns its parameters and jumps back:
//
//     fn sum(n, total)                  fn sum(n, total)
//         ...                           again:
//         tail call sum(m, more)   =>       ...
//                                           n, total = m, more
//                                           jump again
//
// A larger group (a strongly connected component of the tail call graph) is merged into one
// function that holds the bodies of all its members and takes a number to say which one starts;
// each member is left as a call of that. The members share its other parameters, by type. Those
// that a member has no use for are passed a local that nothing assigns, and so hold no reference.
//
// Invariant: no cycle of tail calls is left, and each refcounted local still lets go of each value
// exactly once.
#include "codegen/passes/optimize/optimize.h"

#include "codegen/passes/analysis/tail_groups.h"
#include "sema/ir/builder.h"
#include "sema/ir/clone.h"

#include <assert.h>

// Where a member of the group lies in the function that holds its body.
typedef struct {
    IrLocalId first_local;
    IrBlock *start;
    IrLocalId *slots; // By its parameters: the merged function's parameter that carries each.
} Member;

// The merged function's parameters of one type.
typedef struct {
    VECTOR(IrLocalId) slots;
    const IrFunction *user; // The member that has taken the first `used` of them.
    uint32_t used;
} SlotPool;

typedef struct {
    IrProgram *program;
    Arena *arena;
    Arena scratch;
    TailGroups groups;
    Member *members; // By function index.
} Pass;

static IrOperand moved(const IrFunction *function, IrLocalId local) {
    return (IrOperand){.local = local,
                       .is_last = ir_local_is_refcounted(&function->locals.items[local])};
}

// Gives the operand that hands a local on to a parameter like it.
static IrOperand handed_on(IrBuilder *builder, IrLocalId local) {
    if (!builder->function->locals.items[local].is_reference) {
        return moved(builder->function, local);
    }
    return ir_reference(ir_place(builder, ir_local(local)));
}

static void assign(IrBuilder *builder, IrLocalId local, IrOperand argument) {
    IrInstruction *assignment = argument.reference ? ir_emit(builder, IR_BIND, NULL, NULL, 0)
                                                   : ir_emit(builder, IR_COPY, NULL, &argument, 1);
    assignment->result = local;
    assignment->place = argument.reference;
}

static IrLocalId add_temporary_like(IrBuilder *builder, IrLocal model) {
    IrLocalId local = ir_add_local(builder, model.type, NULL);
    builder->function->locals.items[local].is_reference = model.is_reference;
    return local;
}

static bool is_unchanged(const IrFunction *function, IrLocalId parameter, IrOperand argument) {
    if (argument.reference) {
        return argument.reference->root == parameter && argument.reference->step_count == 0;
    }
    return !argument.constant && argument.local == parameter &&
           argument.is_last == moved(function, parameter).is_last;
}

// An argument may read a parameter, so all of them go to temporaries before any is assigned.
static void assign_parameters(Pass *pass, IrBuilder *builder, IrLocalId first,
                              IrOperandList arguments) {
    IrLocalId *temporaries = ARENA_ARRAY(&pass->scratch, IrLocalId, arguments.count);
    for (uint32_t i = 0; i < arguments.count; i++) {
        temporaries[i] = IR_NO_LOCAL;
        if (is_unchanged(builder->function, first + i, arguments.items[i])) continue;
        temporaries[i] = add_temporary_like(builder, builder->function->locals.items[first + i]);
        assign(builder, temporaries[i], arguments.items[i]);
    }
    for (uint32_t i = 0; i < arguments.count; i++) {
        if (temporaries[i] == IR_NO_LOCAL) continue;
        assign(builder, first + i, handed_on(builder, temporaries[i]));
        VECTOR_LAST(&builder->block->instructions).is_argument = true;
    }
}

static IrInstruction *call_within(const Pass *pass, const IrBlock *block, uint32_t group) {
    IrInstruction *call = tail_call_in(block);
    return call && pass->groups.group_of[call->function->index] == group ? call : NULL;
}

static void replace_calls(Pass *pass, IrBuilder *builder, uint32_t group) {
    for (uint32_t i = 0; i < builder->function->blocks.count; i++) {
        IrBlock *block = builder->function->blocks.items[i];
        if (!call_within(pass, block, group)) continue;
        IrInstruction call = *tail_call_in(block);
        const Member *callee = &pass->members[call.function->index];
        assert(call.operands.count == call.function->parameter_count && callee->start);
        block->instructions.count -= 2;
        builder->block = block;
        builder->span = call.span;
        assign_parameters(pass, builder, callee->first_local, call.operands);
        ir_jump(builder, callee->start);
    }
}

static void adopt_blocks(Pass *pass, IrFunction *function, const IrFunction *source) {
    for (uint32_t i = 0; i < source->blocks.count; i++) {
        source->blocks.items[i]->index = function->blocks.count;
        VECTOR_PUSH(pass->arena, &function->blocks, source->blocks.items[i]);
    }
}

// Leaves the function with only an empty entry block.
static IrBuilder start_again(const Pass *pass, IrFunction *function) {
    function->blocks = (__typeof__(function->blocks)){0};
    return ir_builder(pass->program->types, function);
}

static bool calls_itself(const Pass *pass, const IrFunction *function, uint32_t group) {
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        if (call_within(pass, function->blocks.items[i], group)) return true;
    }
    return false;
}

static void make_loop(Pass *pass, IrFunction *function, uint32_t group) {
    IrFunction before = *function;
    IrBlock *start = pass->members[function->index].start = before.blocks.items[0];
    start->label = "again";
    function->loops_back = true;
    IrBuilder builder = start_again(pass, function);
    ir_jump(&builder, start);
    adopt_blocks(pass, function, &before);
    replace_calls(pass, &builder, group);
}

static IrLocalId take_slot(Pass *pass, IrBuilder *merged, Map *pools, const IrFunction *member,
                           IrLocal parameter) {
    Type *type =
        parameter.is_reference ? type_reference(merged->types, parameter.type) : parameter.type;
    SlotPool *pool = map_get(pools, type);
    if (!pool) {
        pool = ARENA_NEW(&pass->scratch, SlotPool);
        map_set(&pass->scratch, pools, type, pool);
    }
    if (pool->user != member) pool->used = 0;
    pool->user = member;
    if (pool->used == pool->slots.count) {
        VECTOR_PUSH(&pass->scratch, &pool->slots, ir_add_parameter(merged, type, NULL));
    }
    return pool->slots.items[pool->used++];
}

static void share_out_slots(Pass *pass, IrBuilder *merged, IrFunctionList group) {
    Map pools = {0};
    for (uint32_t i = 0; i < group.count; i++) {
        const IrFunction *member = group.items[i];
        IrLocalId *slots = ARENA_ARRAY(&pass->scratch, IrLocalId, member->parameter_count);
        for (uint32_t j = 0; j < member->parameter_count; j++) {
            slots[j] = take_slot(pass, merged, &pools, member, member->locals.items[j]);
        }
        pass->members[member->index].slots = slots;
    }
}

static void move_body(Pass *pass, IrFunction *merged, const IrFunction *function) {
    Member *member = &pass->members[function->index];
    member->first_local = merged->locals.count;
    member->start = function->blocks.items[0];
    member->start->label = function->name;
    VECTOR_PUSH(pass->arena, &merged->merged_functions,
                (IrMergedFunction){function, merged->locals.count, function->locals.count,
                                   merged->blocks.count, function->blocks.count});
    for (uint32_t i = 0; i < function->locals.count; i++) {
        VECTOR_PUSH(pass->arena, &merged->locals, function->locals.items[i]);
    }
    ir_shift_locals(pass->arena, function, 0, member->first_local);
    adopt_blocks(pass, merged, function);
}

static void enter_member(const Pass *pass, IrBuilder *merged, const IrFunction *function) {
    const Member *member = &pass->members[function->index];
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        assign(merged, member->first_local + i, handed_on(merged, member->slots[i]));
    }
    ir_jump(merged, member->start);
}

static void dispatch(const Pass *pass, IrBuilder *merged, IrLocalId selector,
                     IrFunctionList group) {
    for (uint32_t i = 0; i + 1 < group.count; i++) {
        IrBlock *chosen = ir_new_block(merged, "start.chosen");
        IrBlock *other = ir_new_block(merged, "start.other");
        IrOperand number = ir_integer(merged, TYPE_U32, i);
        ir_branch(merged, ir_binary(merged, OPERATOR_EQUAL, ir_local(selector), number), chosen,
                  other);
        ir_enter(merged, chosen);
        enter_member(pass, merged, group.items[i]);
        ir_enter(merged, other);
    }
    enter_member(pass, merged, VECTOR_LAST(&group));
}

static IrOperand absent_argument(IrBuilder *builder, IrLocal parameter) {
    IrLocalId absent = ir_add_local(builder, parameter.type, NULL);
    if (parameter.is_reference) return ir_reference(ir_place(builder, ir_local(absent)));
    return moved(builder->function, absent);
}

static void forward_to_merged(Pass *pass, IrFunction *function, IrFunction *merged,
                              uint32_t number) {
    function->locals.count = function->parameter_count;
    IrBuilder builder = start_again(pass, function);
    IrOperand *arguments = ARENA_ARRAY(&pass->scratch, IrOperand, merged->parameter_count);
    bool *is_given = ARENA_ARRAY(&pass->scratch, bool, merged->parameter_count);
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        IrLocalId slot = pass->members[function->index].slots[i];
        arguments[slot] = handed_on(&builder, i);
        is_given[slot] = true;
    }
    arguments[0] = ir_integer(&builder, TYPE_U32, number);
    for (uint32_t i = 1; i < merged->parameter_count; i++) {
        if (!is_given[i]) arguments[i] = absent_argument(&builder, merged->locals.items[i]);
    }
    IrOperand result = ir_call(&builder, merged, arguments, merged->parameter_count);
    if (function->result->kind != TYPE_VOID) ir_return(&builder, moved(function, result.local));
}

static void merge(Pass *pass, IrFunctionList members, uint32_t group) {
    IrProgram *program = pass->program;
    const IrFunction *first = members.items[0];
    const char *name = arena_format(pass->arena, "%s.group", first->name);
    IrFunction *merged = ir_function_new(pass->arena, name, first->span, first->result);
    merged->index = program->functions.count;
    VECTOR_PUSH(pass->arena, &program->functions, merged);

    IrBuilder builder = ir_builder(program->types, merged);
    IrLocalId selector = ir_add_parameter(&builder, program->types->simple[TYPE_U32],
                                          context_name(program->context, "start"));
    share_out_slots(pass, &builder, members);
    for (uint32_t i = 0; i < members.count; i++) move_body(pass, merged, members.items[i]);
    dispatch(pass, &builder, selector, members);
    replace_calls(pass, &builder, group);
    for (uint32_t i = 0; i < members.count; i++) {
        forward_to_merged(pass, members.items[i], merged, i);
    }
}

void tail_calls_eliminate(IrProgram *program) {
    Pass pass = {.program = program, .arena = &program->context->arena};
    pass.groups = tail_groups_find(&pass.scratch, program);
    pass.members = ARENA_ARRAY(&pass.scratch, Member, program->functions.count);
    for (uint32_t group = 0; group < pass.groups.list.count; group++) {
        IrFunctionList members = pass.groups.list.items[group];
        if (members.count > 1) {
            merge(&pass, members, group);
        } else if (calls_itself(&pass, members.items[0], group)) {
            make_loop(&pass, members.items[0], group);
        }
    }
    arena_free(&pass.scratch);
}
