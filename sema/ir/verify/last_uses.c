// Proves that each refcounted local lets go of each value exactly once on every path.
#include "sema/ir/verify/flow_check.h"

static const char *prove_uses(IrFlowCheck *flow, const IrInstruction *instruction) {
    const char *problem = NULL;
    for (uint32_t i = 0; !problem && i < flow->uses.count; i++) {
        IrUse use = flow->uses.items[i];
        bool lets_go = use.operand && (use.operand->is_last || instruction->opcode == IR_DROP);
        problem = lets_go ? ir_flow_let_go(flow, use.local) : ir_flow_expect_value(flow, use.local);
    }
    return problem;
}

const char *ir_verify_last_uses(TypeTable *types, const IrFunction *function) {
    return ir_check_flow(types, function, prove_uses, NULL);
}
