// Balances the counts after the ownership pass. A local holds one count or none, and each retain
// makes a spare one that the next instruction, releases apart, must keep.
#include "codegen/verify_ownership.h"

#include "codegen/borrowing.h"
#include "codegen/changes.h"
#include "sema/ir/prover.h"

typedef struct {
    uint32_t *spares; // By local.
    uint32_t spare_count;
    bool *is_assigned; // By local.
    IrLocalId loaded; // The owner that has just been loaded, and has no count until it is retained.
} Ledger;

static bool is_counted(const IrProver *prover, IrLocalId local) {
    return ir_local_is_owner(&prover->function->locals.items[local]);
}

static bool is_borrowed(const IrProver *prover, IrLocalId local) {
    return local != IR_NO_LOCAL && prover->function->locals.items[local].is_borrowed;
}

// The passes use a local that nothing assigns for a value that is empty, and so has no count.
static bool is_filler(const IrProver *prover, IrLocalId local) {
    const Ledger *ledger = prover->data;
    return local >= prover->function->parameter_count && !ledger->is_assigned[local];
}

static bool is_kept(const IrProver *prover, const IrInstruction *instruction, IrUse use) {
    if (!use.operand || !is_counted(prover, use.local)) return false;
    if (borrowing_is_alias(instruction)) return ir_prover_follows(prover, instruction->result);
    return borrowing_is_kept(instruction, (uint32_t)(use.operand - instruction->operands.items));
}

static const char *prove_retain(IrProver *prover, IrLocalId local) {
    Ledger *ledger = prover->data;
    if (!is_counted(prover, local)) {
        return ir_blame_local(&prover->scratch, local, "is not counted");
    }
    if (ledger->loaded == local) {
        ledger->loaded = IR_NO_LOCAL;
        return NULL;
    }
    ledger->spares[local]++;
    ledger->spare_count++;
    return ir_prover_expect_value(prover, local);
}

static const char *prove_kept(IrProver *prover, IrUse use) {
    Ledger *ledger = prover->data;
    if (use.operand->is_last) {
        return is_filler(prover, use.local) ? NULL : ir_prover_let_go(prover, use.local);
    }
    if (ledger->spares[use.local] == 0) {
        return ir_blame_local(&prover->scratch, use.local, "is kept without a move or a retain");
    }
    ledger->spares[use.local]--;
    ledger->spare_count--;
    return NULL;
}

static const char *prove_read(IrProver *prover, const IrInstruction *instruction, IrUse use) {
    if (use.operand && use.operand->is_last) {
        return ir_blame_local(&prover->scratch, use.local, "is moved but not kept");
    }
    if (is_borrowed(prover, use.local) && use_disturbs_place(instruction, use)) {
        return ir_blame_local(&prover->scratch, use.local, "is changed though it is borrowed");
    }
    return is_filler(prover, use.local) ? NULL : ir_prover_expect_value(prover, use.local);
}

// Moves come first, since what an instruction reads must outlast what it keeps.
static const char *prove_operands(IrProver *prover, const IrInstruction *instruction) {
    IrUseList uses = prover->uses;
    const char *fault = NULL;
    for (uint32_t i = 0; !fault && i < uses.count; i++) {
        if (is_kept(prover, instruction, uses.items[i])) fault = prove_kept(prover, uses.items[i]);
    }
    for (uint32_t i = 0; !fault && i < uses.count; i++) {
        if (is_kept(prover, instruction, uses.items[i])) continue;
        fault = prove_read(prover, instruction, uses.items[i]);
    }
    return fault;
}

static const char *prove_result(IrProver *prover, const IrInstruction *instruction) {
    Ledger *ledger = prover->data;
    IrLocalId result = instruction->result;
    if (instruction->opcode == IR_LOAD && !instruction->is_take) {
        if (ir_prover_follows(prover, result)) ledger->loaded = result;
        return NULL;
    }
    bool is_view = instruction->opcode == IR_GLOBAL ||
                   (instruction->opcode != IR_LOAD && borrowing_is_alias(instruction));
    if (is_view || !is_borrowed(prover, result)) return NULL;
    return ir_blame_local(&prover->scratch, result, "is borrowed but is given a count");
}

// A group jumps to a member once it has moved that member's arguments on. The rest are fillers.
static void forget_fillers(IrProver *prover) {
    for (uint32_t i = 0; i < prover->touched.count; i++) {
        IrLocalId local = prover->touched.items[i];
        if (local < prover->function->parameter_count) prover->holds[local] = false;
    }
}

static const char *prove_uses(IrProver *prover, const IrInstruction *instruction) {
    const Ledger *ledger = prover->data;
    IrOpcode opcode = instruction->opcode;
    if (opcode == IR_DROP) return "a drop is left";
    if (opcode == IR_RETAIN) return prove_retain(prover, instruction->operands.items[0].local);
    if (ledger->loaded != IR_NO_LOCAL) {
        return ir_blame_local(&prover->scratch, ledger->loaded, "is loaded but not retained");
    }
    if (opcode == IR_JUMP && prover->function->guests.count > 0) forget_fillers(prover);
    if (opcode == IR_RELEASE) return ir_prover_let_go(prover, instruction->operands.items[0].local);
    const char *fault = prove_operands(prover, instruction);
    if (!fault && ledger->spare_count > 0) fault = "it does not keep all that was retained for it";
    return fault ? fault : prove_result(prover, instruction);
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
    const char *fault = ir_prove(types, function, prove_uses, &ledger);
    arena_free(&scratch);
    return fault ? fault : ownership_verify_loans(types, function);
}
