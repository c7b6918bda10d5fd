// Balances the refcounts after the ownership pass. A local holds one reference or none, and each
// retain makes a spare one that the next instruction, releases apart, must keep.
#include "codegen/passes/ownership/verify_ownership.h"

#include "codegen/passes/ownership/borrowing.h"
#include "sema/ir/place_effects.h"
#include "sema/ir/verify/flow_check.h"

typedef struct {
    uint32_t *spares; // By local.
    uint32_t spare_count;
    bool *is_assigned; // By local.
    // The owner that has just been loaded, and has no reference until it is retained.
    IrLocalId loaded;
} Ledger;

static bool is_counted(const IrFlowCheck *flow, IrLocalId local) {
    return ir_local_is_refcounted(&flow->function->locals.items[local]);
}

static bool is_borrowed(const IrFlowCheck *flow, IrLocalId local) {
    return local != IR_NO_LOCAL && flow->function->locals.items[local].is_borrowed;
}

// The passes use a local that nothing assigns for a value that is empty, and so has no reference.
static bool is_filler(const IrFlowCheck *flow, IrLocalId local) {
    const Ledger *ledger = flow->data;
    return local >= flow->function->parameter_count && !ledger->is_assigned[local];
}

static bool is_kept(const IrFlowCheck *flow, const IrInstruction *instruction, IrUse use) {
    if (!use.operand || !is_counted(flow, use.local)) return false;
    if (borrowing_takes_move(instruction, use)) return true;
    if (borrowing_is_alias(instruction)) return ir_flow_follows(flow, instruction->result);
    return borrowing_is_kept(instruction, (uint32_t)(use.operand - instruction->operands.items));
}

static const char *prove_retain(IrFlowCheck *flow, IrLocalId local) {
    Ledger *ledger = flow->data;
    if (!is_counted(flow, local)) {
        return ir_blame_local(&flow->scratch, local, "is not counted");
    }
    if (ledger->loaded == local) {
        ledger->loaded = IR_NO_LOCAL;
        return NULL;
    }
    ledger->spares[local]++;
    ledger->spare_count++;
    return ir_flow_expect_value(flow, local);
}

static const char *prove_kept(IrFlowCheck *flow, IrUse use) {
    Ledger *ledger = flow->data;
    if (use.operand->is_last) {
        return is_filler(flow, use.local) ? NULL : ir_flow_let_go(flow, use.local);
    }
    if (ledger->spares[use.local] == 0) {
        return ir_blame_local(&flow->scratch, use.local, "is kept without a move or a retain");
    }
    ledger->spares[use.local]--;
    ledger->spare_count--;
    return NULL;
}

static const char *prove_read(IrFlowCheck *flow, const IrInstruction *instruction, IrUse use) {
    if (use.operand && use.operand->is_last) {
        return ir_blame_local(&flow->scratch, use.local, "is moved but not kept");
    }
    if (is_borrowed(flow, use.local) && use_disturbs_place(instruction, use)) {
        return ir_blame_local(&flow->scratch, use.local, "is changed though it is borrowed");
    }
    return is_filler(flow, use.local) ? NULL : ir_flow_expect_value(flow, use.local);
}

// Moves come first, since what an instruction reads must outlast what it keeps.
static const char *prove_operands(IrFlowCheck *flow, const IrInstruction *instruction) {
    IrUseList uses = flow->uses;
    const char *problem = NULL;
    for (uint32_t i = 0; !problem && i < uses.count; i++) {
        if (is_kept(flow, instruction, uses.items[i])) problem = prove_kept(flow, uses.items[i]);
    }
    for (uint32_t i = 0; !problem && i < uses.count; i++) {
        if (is_kept(flow, instruction, uses.items[i])) continue;
        problem = prove_read(flow, instruction, uses.items[i]);
    }
    return problem;
}

static const char *prove_result(IrFlowCheck *flow, const IrInstruction *instruction) {
    Ledger *ledger = flow->data;
    IrLocalId result = instruction->result;
    if (instruction->opcode == IR_LOAD && !instruction->moves_out) {
        if (ir_flow_follows(flow, result)) ledger->loaded = result;
        return NULL;
    }
    bool is_view = instruction->opcode == IR_GLOBAL ||
                   (instruction->opcode != IR_LOAD && borrowing_is_alias(instruction));
    if (is_view || !is_borrowed(flow, result)) return NULL;
    return ir_blame_local(&flow->scratch, result, "is borrowed but is given a count");
}

// A group jumps to a member once it has moved that member's arguments on. The rest are fillers.
static void forget_fillers(IrFlowCheck *flow) {
    for (uint32_t i = 0; i < flow->touched.count; i++) {
        IrLocalId local = flow->touched.items[i];
        if (local < flow->function->parameter_count) flow->holds[local] = false;
    }
}

static const char *prove_uses(IrFlowCheck *flow, const IrInstruction *instruction) {
    const Ledger *ledger = flow->data;
    IrOpcode opcode = instruction->opcode;
    if (opcode == IR_DROP) return "a drop is left";
    if (opcode == IR_RETAIN) return prove_retain(flow, instruction->operands.items[0].local);
    if (ledger->loaded != IR_NO_LOCAL) {
        return ir_blame_local(&flow->scratch, ledger->loaded, "is loaded but not retained");
    }
    if (opcode == IR_JUMP && flow->function->merged_functions.count > 0) forget_fillers(flow);
    if (instruction_releases(instruction))
        return ir_flow_let_go(flow, instruction->operands.items[0].local);
    const char *problem = prove_operands(flow, instruction);
    if (!problem && ledger->spare_count > 0)
        problem = "it does not keep all that was retained for it";
    return problem ? problem : prove_result(flow, instruction);
}

static bool *find_assigned(Arena *arena, const IrFunction *function) {
    bool *is_assigned = ARENA_ARRAY(arena, bool, function->locals.count);
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrBlock *block = function->blocks.items[i];
        for (uint32_t j = 0; j < block->instructions.count; j++) {
            IrLocalId result = block->instructions.items[j].result;
            if (result != IR_NO_LOCAL) is_assigned[result] = true;
        }
    }
    return is_assigned;
}

const char *ownership_verify(TypeTable *types, const IrFunction *function) {
    Arena scratch = {0};
    Ledger ledger = {.spares = ARENA_ARRAY(&scratch, uint32_t, function->locals.count),
                     .is_assigned = find_assigned(&scratch, function),
                     .loaded = IR_NO_LOCAL};
    const char *problem = ir_check_flow(types, function, prove_uses, &ledger);
    arena_free(&scratch);
    return problem ? problem : ownership_verify_borrows(types, function);
}
