// Bounds how far LLVM's inliner can expand a call tree.
//
// The inliner judges each call alone, and a constant argument makes a call look cheap. So in a
// chain of n small functions that each call the next twice, it inlines 2^n calls and never
// finishes.
//
// A function's weight is the number of calls that inlining everything below it would take in. One
// that is too heavy, and is called from more than one place, is kept out of line. It then weighs
// one call to its callers, so no call site grows by more than the limit, except by code that has no
// other caller.
#include "codegen/passes/optimize/optimize.h"

// Expanding this many calls takes a fraction of a second, and one call more costs little beside
// them.
enum { WEIGHT_LIMIT = 1024 };

typedef struct {
    VECTOR(IrFunction *) callees; // One for each call.
    uint32_t callees_seen;
    uint32_t call_sites;
    uint64_t weight; // Zero until it is weighed, so a recursive call counts as a single one.
    bool is_reached;
} CallNode;

static CallNode *call_graph(Arena *arena, const IrProgram *program) {
    CallNode *nodes = ARENA_ARRAY(arena, CallNode, program->functions.count);
    for (uint32_t i = 0; i < program->functions.count; i++) {
        const IrFunction *function = program->functions.items[i];
        for (uint32_t j = 0; j < function->blocks.count; j++) {
            const IrBlock *block = function->blocks.items[j];
            for (uint32_t k = 0; k < block->instructions.count; k++) {
                const IrInstruction *call = &block->instructions.items[k];
                if (call->opcode != IR_CALL) continue;
                VECTOR_PUSH(arena, &nodes[i].callees, call->function);
                nodes[call->function->index].call_sites++;
            }
        }
    }
    return nodes;
}

static void weigh(CallNode *nodes, IrFunction *function) {
    CallNode *node = &nodes[function->index];
    uint64_t weight = 0;
    for (uint32_t i = 0; i < node->callees.count; i++) {
        weight += 1 + nodes[node->callees.items[i]->index].weight;
    }
    if (weight > WEIGHT_LIMIT && node->call_sites > 1) function->inline_hint = IR_INLINE_NEVER;
    node->weight = function->inline_hint == IR_INLINE_NEVER ? 0 : weight;
}

// Visits callees before their callers, with a stack of its own since a chain may be very long.
void inlining_bound(IrProgram *program) {
    Arena scratch = {0};
    CallNode *nodes = call_graph(&scratch, program);
    IrFunctionList stack = {0};
    for (uint32_t i = 0; i < program->functions.count; i++) {
        if (nodes[i].is_reached) continue;
        nodes[i].is_reached = true;
        VECTOR_PUSH(&scratch, &stack, program->functions.items[i]);
        while (stack.count > 0) {
            CallNode *node = &nodes[VECTOR_LAST(&stack)->index];
            if (node->callees_seen == node->callees.count) {
                weigh(nodes, stack.items[--stack.count]);
                continue;
            }
            IrFunction *callee = node->callees.items[node->callees_seen++];
            if (nodes[callee->index].is_reached) continue;
            nodes[callee->index].is_reached = true;
            VECTOR_PUSH(&scratch, &stack, callee);
        }
    }
    arena_free(&scratch);
}
