// Proves that each counted local lets go of each value exactly once on every path. It runs forward
// and takes nothing from the liveness analysis, so that it does not share that one's mistakes.
#include "sema/ir/liveness.h"
#include "sema/ir/verify.h"

#include <stdlib.h>

typedef struct {
    bool is_reached;
    IrIndexList holders; // The locals that hold a value as the block starts, in order.
} BlockEntry;

typedef struct {
    TypeTable *types;
    const IrFunction *function;
    Arena scratch;
    BlockEntry *entries;
    IrIndexList pending;
    IrIndexList panics;  // These blocks wait until every way into them is known.
    bool *holds;         // By local, at the point in hand.
    IrIndexList touched; // Every local that has held a value in this block; it may have repeats.
    IrUseList uses;
} Prover;

static bool is_owner(const Prover *prover, IrLocalId local) {
    return ir_local_is_owner(&prover->function->locals.items[local]);
}

static bool ends_in_panic(const IrBlock *block) {
    return ir_terminator(block)->opcode == IR_PANIC;
}

static const char *blame(Prover *prover, IrLocalId local, const char *fault) {
    return arena_format(&prover->scratch, "local %u %s", local, fault);
}

static void set_holds(Prover *prover, IrLocalId local, bool holds) {
    prover->holds[local] = holds;
    if (holds) VECTOR_PUSH(&prover->scratch, &prover->touched, local);
}

static int compare_indexes(const void *left, const void *right) {
    uint32_t first = *(const uint32_t *)left;
    uint32_t second = *(const uint32_t *)right;
    return (first > second) - (first < second);
}

// Lists the holders in order, and leaves none for the next block.
static IrIndexList take_holders(Prover *prover) {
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

static const char *prove_uses(Prover *prover, const IrInstruction *instruction) {
    ir_list_uses(&prover->scratch, instruction, &prover->uses);
    for (uint32_t i = 0; i < prover->uses.count; i++) {
        IrUse use = prover->uses.items[i];
        bool lets_go = use.operand && (use.operand->is_last || instruction->opcode == IR_DROP);
        if (!is_owner(prover, use.local)) {
            if (lets_go) return blame(prover, use.local, "has no count to let go of");
        } else if (!prover->holds[use.local]) {
            return blame(prover, use.local, "is used while it holds nothing");
        }
        if (lets_go) set_holds(prover, use.local, false);
    }
    return NULL;
}

static const char *prove_nothing_held(Prover *prover) {
    IrIndexList holders = take_holders(prover);
    if (holders.count == 0) return NULL;
    return blame(prover, holders.items[0], "never lets go of its value");
}

static const char *prove_tail_call(Prover *prover, const IrInstruction *call) {
    const IrInstruction *next = call + 1;
    bool returns_result = next->opcode == IR_RETURN &&
                          ir_operand_is_local(next->operands.items[0]) &&
                          next->operands.items[0].local == call->result;
    if (!returns_result && next->opcode != IR_UNREACHABLE) return "work follows a tail call";
    return prove_nothing_held(prover);
}

static const char *prove_exit(Prover *prover, const IrInstruction *instruction) {
    switch (instruction->opcode) {
    case IR_CALL: return instruction->is_tail ? prove_tail_call(prover, instruction) : NULL;
    case IR_RETURN:
    case IR_HALT: return prove_nothing_held(prover);
    default: return NULL;
    }
}

static const char *prove_result(Prover *prover, const IrBlock *block, IrLocalId result) {
    if (result == IR_NO_LOCAL || !is_owner(prover, result)) return NULL;
    if (prover->holds[result] && !ends_in_panic(block)) {
        return blame(prover, result, "is written while it holds a value");
    }
    set_holds(prover, result, true);
    return NULL;
}

static const char *prove_edge(Prover *prover, IrIndexList holders, const IrBlock *target) {
    Arena *scratch = &prover->scratch;
    BlockEntry *entry = &prover->entries[target->index];
    if (!entry->is_reached) {
        *entry = (BlockEntry){.is_reached = true, .holders = holders};
        IrIndexList *queue = ends_in_panic(target) ? &prover->panics : &prover->pending;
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
    return blame(prover, uneven.items[0], "holds a value on only some ways into the target");
}

static const char *prove_edges(Prover *prover, const IrInstruction *terminator) {
    IrIndexList holders = take_holders(prover);
    const char *fault = NULL;
    for (uint32_t i = 0; !fault && i < ir_target_count(terminator); i++) {
        fault = prove_edge(prover, holders, terminator->targets[i]);
    }
    return fault;
}

static const char *prove_block(Prover *prover, const IrBlock *block) {
    IrIndexList holders = prover->entries[block->index].holders;
    for (uint32_t i = 0; i < holders.count; i++) set_holds(prover, holders.items[i], true);
    for (uint32_t i = 0; i < block->instructions.count; i++) {
        const IrInstruction *instruction = &block->instructions.items[i];
        const char *fault = prove_uses(prover, instruction);
        if (!fault) fault = prove_exit(prover, instruction);
        if (!fault) fault = prove_result(prover, block, instruction->result);
        if (!fault && i + 1 == block->instructions.count) fault = prove_edges(prover, instruction);
        if (fault) return ir_locate_fault(prover->types, prover->function, block, i, fault);
    }
    return NULL;
}

const char *ir_verify_lifetimes(TypeTable *types, const IrFunction *function) {
    Prover prover = {.types = types, .function = function};
    prover.entries = ARENA_ARRAY(&prover.scratch, BlockEntry, function->blocks.count);
    prover.holds = ARENA_ARRAY(&prover.scratch, bool, function->locals.count);
    for (IrLocalId local = 0; local < function->parameter_count; local++) {
        set_holds(&prover, local, is_owner(&prover, local));
    }

    const char *fault = prove_edge(&prover, take_holders(&prover), function->blocks.items[0]);
    while (!fault && prover.pending.count + prover.panics.count > 0) {
        IrIndexList *queue = prover.pending.count > 0 ? &prover.pending : &prover.panics;
        fault = prove_block(&prover, function->blocks.items[queue->items[--queue->count]]);
    }
    arena_free(&prover.scratch);
    return fault;
}
