// Walks a function's blocks once each, carrying the set of locals that hold a value.
#include "sema/ir/prover.h"

#include "sema/ir/verify.h"

#include <stdlib.h>

typedef struct {
    bool is_reached;
    IrIndexList holders; // The locals that hold a value as the block starts, in order.
} BlockEntry;

typedef struct {
    IrProver *prover;
    TypeTable *types;
    IrUseRules rules;
    BlockEntry *entries;
    IrIndexList pending;
    IrIndexList panics; // These blocks wait until every way into them is known.
} Walk;

bool ir_prover_follows(const IrProver *prover, IrLocalId local) {
    const IrLocal *declared = &prover->function->locals.items[local];
    return ir_local_is_owner(declared) && !declared->is_borrowed;
}

const char *ir_blame_local(Arena *arena, IrLocalId local, const char *fault) {
    return arena_format(arena, "local %u %s", local, fault);
}

const char *ir_prover_expect_value(IrProver *prover, IrLocalId local) {
    if (!ir_prover_follows(prover, local) || prover->holds[local]) return NULL;
    return ir_blame_local(&prover->scratch, local, "is used while it holds nothing");
}

const char *ir_prover_let_go(IrProver *prover, IrLocalId local) {
    if (!ir_prover_follows(prover, local)) {
        return ir_blame_local(&prover->scratch, local, "has no count to let go of");
    }
    const char *fault = ir_prover_expect_value(prover, local);
    prover->holds[local] = false;
    return fault;
}

static bool ends_in_panic(const IrBlock *block) {
    return ir_terminator(block)->opcode == IR_PANIC;
}

static void set_holds(IrProver *prover, IrLocalId local, bool holds) {
    prover->holds[local] = holds;
    if (holds) VECTOR_PUSH(&prover->scratch, &prover->touched, local);
}

static int compare_indexes(const void *left, const void *right) {
    uint32_t first = *(const uint32_t *)left;
    uint32_t second = *(const uint32_t *)right;
    return (first > second) - (first < second);
}

// Lists the holders in order, and leaves none for the next block.
static IrIndexList take_holders(IrProver *prover) {
    IrIndexList holders = {0};
    for (uint32_t i = 0; i < prover->touched.count; i++) {
        IrLocalId local = prover->touched.items[i];
        if (prover->holds[local]) VECTOR_PUSH(&prover->scratch, &holders, local);
        set_holds(prover, local, false);
    }
    prover->touched.count = 0;
    if (holders.count > 1) qsort(holders.items, holders.count, sizeof(IrLocalId), compare_indexes);
    return holders;
}

static const char *prove_nothing_held(IrProver *prover) {
    IrIndexList holders = take_holders(prover);
    if (holders.count == 0) return NULL;
    return ir_blame_local(&prover->scratch, holders.items[0], "never lets go of its value");
}

static const char *prove_tail_call(IrProver *prover, const IrInstruction *call) {
    const IrInstruction *next = call + 1;
    bool returns_result = next->opcode == IR_RETURN &&
                          ir_operand_is_local(next->operands.items[0]) &&
                          next->operands.items[0].local == call->result;
    if (!returns_result && next->opcode != IR_UNREACHABLE) return "work follows a tail call";
    return prove_nothing_held(prover);
}

static const char *prove_exit(IrProver *prover, const IrInstruction *instruction) {
    switch (instruction->opcode) {
    case IR_CALL: return instruction->is_tail ? prove_tail_call(prover, instruction) : NULL;
    case IR_RETURN:
    case IR_HALT: return prove_nothing_held(prover);
    default: return NULL;
    }
}

static const char *prove_result(IrProver *prover, const IrBlock *block, IrLocalId result) {
    if (result == IR_NO_LOCAL || !ir_prover_follows(prover, result)) return NULL;
    if (prover->holds[result] && !ends_in_panic(block)) {
        return ir_blame_local(&prover->scratch, result, "is written while it holds a value");
    }
    set_holds(prover, result, true);
    return NULL;
}

static const char *prove_edge(Walk *walk, IrIndexList holders, const IrBlock *target) {
    Arena *scratch = &walk->prover->scratch;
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
    IrIndexList holders = take_holders(walk->prover);
    const char *fault = NULL;
    for (uint32_t i = 0; !fault && i < ir_target_count(terminator); i++) {
        fault = prove_edge(walk, holders, terminator->targets[i]);
    }
    return fault;
}

static const char *prove_block(Walk *walk, const IrBlock *block) {
    IrProver *prover = walk->prover;
    IrIndexList holders = walk->entries[block->index].holders;
    for (uint32_t i = 0; i < holders.count; i++) set_holds(prover, holders.items[i], true);
    for (uint32_t i = 0; i < block->instructions.count; i++) {
        const IrInstruction *instruction = &block->instructions.items[i];
        ir_list_uses(&prover->scratch, instruction, &prover->uses);
        const char *fault = walk->rules(prover, instruction);
        if (!fault) fault = prove_exit(prover, instruction);
        if (!fault) fault = prove_result(prover, block, instruction->result);
        if (!fault && i + 1 == block->instructions.count) fault = prove_edges(walk, instruction);
        if (fault) return ir_locate_fault(walk->types, prover->function, block, i, fault);
    }
    return NULL;
}

const char *ir_prove(TypeTable *types, const IrFunction *function, IrUseRules rules, void *data) {
    IrProver prover = {.function = function, .data = data};
    prover.holds = ARENA_ARRAY(&prover.scratch, bool, function->locals.count);
    for (IrLocalId local = 0; local < function->parameter_count; local++) {
        set_holds(&prover, local, ir_prover_follows(&prover, local));
    }

    Walk walk = {.prover = &prover, .types = types, .rules = rules};
    walk.entries = ARENA_ARRAY(&prover.scratch, BlockEntry, function->blocks.count);
    const char *fault = prove_edge(&walk, take_holders(&prover), function->blocks.items[0]);
    while (!fault && walk.pending.count + walk.panics.count > 0) {
        IrIndexList *queue = walk.pending.count > 0 ? &walk.pending : &walk.panics;
        fault = prove_block(&walk, function->blocks.items[queue->items[--queue->count]]);
    }
    arena_free(&prover.scratch);
    return fault;
}
