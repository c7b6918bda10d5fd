// A forward dataflow check: follows which refcounted locals hold a value along every path through a
// function, for the verifiers of last uses and of ownership. It takes nothing from the liveness
// analysis, so that it cannot share a mistake with that. Each check returns what is wrong, or NULL.
#ifndef MOSS_SEMA_IR_VERIFY_FLOW_CHECK_H
#define MOSS_SEMA_IR_VERIFY_FLOW_CHECK_H

#include "sema/ir/liveness.h"

typedef struct {
    const IrFunction *function;
    Arena scratch;
    void *data;          // For the rules.
    IrUseList uses;      // Of the instruction in hand.
    bool *holds;         // By local, at the point in hand.
    IrIndexList touched; // Every local that has held a value in this block; it may have repeats.
} IrFlowCheck;

// Judges an instruction's uses, and clears `holds` for the locals that let go there.
typedef const char *(*IrUseRules)(IrFlowCheck *flow, const IrInstruction *instruction);

// Applies the rules to each instruction, and checks that no held value is overwritten, that the
// ways into a block agree, and that nothing is held when the function is left, unless by a panic.
const char *ir_check_flow(TypeTable *types, const IrFunction *function, IrUseRules rules,
                          void *data);

// Whether the local must let go of each value that it is given.
bool ir_flow_follows(const IrFlowCheck *flow, IrLocalId local);

const char *ir_flow_expect_value(IrFlowCheck *flow, IrLocalId local);
const char *ir_flow_let_go(IrFlowCheck *flow, IrLocalId local);
const char *ir_blame_local(Arena *arena, IrLocalId local, const char *problem);

#endif
