// Walks a function's blocks once each, carrying the set of locals that hold a value.
#include "sema/ir/verify/flow_check.h"

#include "sema/ir/verify/verify.h"

#include <stdlib.h>

typedef struct {
    bool is_reached;
    IrIndexList holders; // The locals that hold a value as the block starts, in order.
} BlockEntry;

typedef struct {
    IrFlowCheck *flow;
    TypeTable *types;
    IrUseRules rules;
    BlockEntry *entries;
    IrIndexList pending;
    IrIndexList panics; // Blocks that panic, which wait until every way into them is known.
} Walk;

bool ir_flow_follows(const IrFlowCheck *flow, IrLocalId local) {
    const IrLocal *declared = &flow->function->locals.items[local];
    return ir_local_is_refcounted(declared) && !declared->is_borrowed;
}

const char *ir_blame_local(Arena *arena, IrLocalId local, const char *problem) {
    return arena_format(arena, "local %u %s", local, problem);
}

const char *ir_flow_expect_value(IrFlowCheck *flow, IrLocalId local) {
    if (!ir_flow_follows(flow, local) || flow->holds[local]) return NULL;
    return ir_blame_local(&flow->scratch, local, "is used while it holds nothing");
}

const char *ir_flow_let_go(IrFlowCheck *flow, IrLocalId local) {
    if (!ir_flow_follows(flow, local)) {
        return ir_blame_local(&flow->scratch, local, "has no count to let go of");
    }
    const char *problem = ir_flow_expect_value(flow, local);
    flow->holds[local] = false;
    return problem;
}

static bool ends_in_panic(const IrBlock *block) {
    return ir_terminator(block)->opcode == IR_PANIC;
}

static void set_holds(IrFlowCheck *flow, IrLocalId local, bool holds) {
    flow->holds[local] = holds;
    if (holds) VECTOR_PUSH(&flow->scratch, &flow->touched, local);
}

static int compare_indexes(const void *left, const void *right) {
    uint32_t first = *(const uint32_t *)left;
    uint32_t second = *(const uint32_t *)right;
    return (first > second) - (first < second);
}

// Lists the locals that hold a value, in order, and clears the set for the next block.
static IrIndexList take_holders(IrFlowCheck *flow) {
    IrIndexList holders = {0};
    for (uint32_t i = 0; i < flow->touched.count; i++) {
        IrLocalId local = flow->touched.items[i];
        if (flow->holds[local]) VECTOR_PUSH(&flow->scratch, &holders, local);
        set_holds(flow, local, false);
    }
    flow->touched.count = 0;
    if (holders.count > 1) qsort(holders.items, holders.count, sizeof(IrLocalId), compare_indexes);
    return holders;
}

static const char *prove_nothing_held(IrFlowCheck *flow) {
    IrIndexList holders = take_holders(flow);
    if (holders.count == 0) return NULL;
    return ir_blame_local(&flow->scratch, holders.items[0], "never lets go of its value");
}

static const char *prove_tail_call(IrFlowCheck *flow, const IrInstruction *call) {
    const IrInstruction *next = call + 1;
    bool returns_result = next->opcode == IR_RETURN &&
                          ir_operand_is_local(next->operands.items[0]) &&
                          next->operands.items[0].local == call->result;
    if (!returns_result && next->opcode != IR_UNREACHABLE) return "work follows a tail call";
    return prove_nothing_held(flow);
}

static const char *prove_exit(IrFlowCheck *flow, const IrInstruction *instruction) {
    switch (instruction->opcode) {
    case IR_CALL: return instruction->is_tail ? prove_tail_call(flow, instruction) : NULL;
    case IR_RETURN:
    case IR_HALT: return prove_nothing_held(flow);
    default: return NULL;
    }
}

static const char *prove_result(IrFlowCheck *flow, const IrBlock *block, IrLocalId result) {
    if (result == IR_NO_LOCAL || !ir_flow_follows(flow, result)) return NULL;
    if (flow->holds[result] && !ends_in_panic(block)) {
        return ir_blame_local(&flow->scratch, result, "is written while it holds a value");
    }
    set_holds(flow, result, true);
    return NULL;
}

static const char *prove_edge(Walk *walk, IrIndexList holders, const IrBlock *target) {
    Arena *scratch = &walk->flow->scratch;
    BlockEntry *entry = &walk->entries[target->index];
    if (!entry->is_reached) {
        *entry = (BlockEntry){.is_reached = true, .holders = holders};
        IrIndexList *queue = ends_in_panic(target) ? &walk->panics : &walk->pending;
        VECTOR_PUSH(scratch, queue, target->index);
        return NULL;
    }
    IrIndexList uneven = ir_indexes_without(scratch, entry->holders, holders);
    if (ends_in_panic(target)) {
        entry->holders = ir_indexes_without(scratch, entry->holders, uneven);
        return NULL;
    }
    if (uneven.count == 0) uneven = ir_indexes_without(scratch, holders, entry->holders);
    if (uneven.count == 0) return NULL;
    return ir_blame_local(scratch, uneven.items[0],
                          "holds a value on only some ways into the target");
}

static const char *prove_edges(Walk *walk, const IrInstruction *terminator) {
    IrIndexList holders = take_holders(walk->flow);
    const char *problem = NULL;
    for (uint32_t i = 0; !problem && i < ir_target_count(terminator); i++) {
        problem = prove_edge(walk, holders, terminator->targets[i]);
    }
    return problem;
}

static const char *prove_block(Walk *walk, const IrBlock *block) {
    IrFlowCheck *flow = walk->flow;
    IrIndexList holders = walk->entries[block->index].holders;
    for (uint32_t i = 0; i < holders.count; i++) set_holds(flow, holders.items[i], true);
    for (uint32_t i = 0; i < block->instructions.count; i++) {
        const IrInstruction *instruction = &block->instructions.items[i];
        ir_list_uses(&flow->scratch, instruction, &flow->uses);
        const char *problem = walk->rules(flow, instruction);
        if (!problem) problem = prove_exit(flow, instruction);
        if (!problem) problem = prove_result(flow, block, instruction->result);
        if (!problem && i + 1 == block->instructions.count)
            problem = prove_edges(walk, instruction);
        if (problem) return ir_locate_error(walk->types, flow->function, block, i, problem);
    }
    return NULL;
}

const char *ir_check_flow(TypeTable *types, const IrFunction *function, IrUseRules rules,
                          void *data) {
    IrFlowCheck flow = {.function = function, .data = data};
    flow.holds = ARENA_ARRAY(&flow.scratch, bool, function->locals.count);
    for (IrLocalId local = 0; local < function->parameter_count; local++) {
        set_holds(&flow, local, ir_flow_follows(&flow, local));
    }

    Walk walk = {.flow = &flow, .types = types, .rules = rules};
    walk.entries = ARENA_ARRAY(&flow.scratch, BlockEntry, function->blocks.count);
    const char *problem = prove_edge(&walk, take_holders(&flow), function->blocks.items[0]);
    while (!problem && walk.pending.count + walk.panics.count > 0) {
        IrIndexList *queue = walk.pending.count > 0 ? &walk.pending : &walk.panics;
        problem = prove_block(&walk, function->blocks.items[queue->items[--queue->count]]);
    }
    arena_free(&flow.scratch);
    return problem;
}
