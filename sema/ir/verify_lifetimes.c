// Proves that each counted local lets go of each value exactly once on every path.
#include "sema/ir/prover.h"

static const char *prove_uses(IrProver *prover, const IrInstruction *instruction) {
    const char *fault = NULL;
    for (uint32_t i = 0; !fault && i < prover->uses.count; i++) {
        IrUse use = prover->uses.items[i];
        bool lets_go = use.operand && (use.operand->is_last || instruction->opcode == IR_DROP);
        fault = lets_go ? ir_prover_let_go(prover, use.local)
                        : ir_prover_expect_value(prover, use.local);
    }
    return fault;
}

const char *ir_verify_lifetimes(TypeTable *types, const IrFunction *function) {
    return ir_prove(types, function, prove_uses, NULL);
}
