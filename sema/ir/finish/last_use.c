// Last-use analysis, the first half of Perceus reference counting. A value can change in place only
// while it has one reference, so each refcounted local has to let go of its value as early as it
// can:
//
//     b = call with(a)              b = call with(last a)
//     n = length b             =>   n = length b
//     return n                      drop b
//                                   return n
//
// Liveness says which locals may still be read at the start of each block. Each block is then
// walked backward: the first use that the walk meets is the last to run. An operand there is marked
// `is_last`; a local that dies any other way, unread or on one edge of a branch, gets an IR_DROP.
//
// Invariant: on every path that does not panic, each value of each refcounted local is let go of
// exactly once, and is not read afterwards. sema/ir/verify/last_uses.c checks this.
#include "frontend/base/limits.h"
#include "sema/ir/finish/finish.h"
#include "sema/ir/liveness.h"

#include <assert.h>

typedef struct {
    Arena *arena;
    Arena *scratch;
    IrFunction *function;
    bool *is_owner; // By local.
    IrLiveness liveness;
    const IrBlock *block;
    const IrBlock **live_within; // By local: `block`, if it is live at the point in hand.
    IrInstructionList reversed;  // The block's new instructions, last first.
    IrUseList uses;
} Pass;

// Makes the local live. Returns whether it is refcounted and was dead after this point.
static bool dies_here(Pass *pass, IrLocalId local) {
    if (!pass->is_owner[local] || pass->live_within[local] == pass->block) return false;
    pass->live_within[local] = pass->block;
    return true;
}

static void drop_after(Pass *pass, const IrInstruction *instruction, IrLocalId local) {
    VECTOR_PUSH(pass->scratch, &pass->reversed,
                ir_instruction_on_local(pass->arena, IR_DROP, local, instruction->span));
}

// Going backward through the uses meets the places first, so an operand that is also a root is
// never the last use.
static void mark_instruction(Pass *pass, const IrInstruction *instruction) {
    IrLocalId result = instruction->result;
    if (result != IR_NO_LOCAL) {
        if (dies_here(pass, result)) drop_after(pass, instruction, result);
        pass->live_within[result] = NULL;
    }
    ir_list_uses(pass->scratch, instruction, &pass->uses);
    for (uint32_t i = pass->uses.count; i-- > 0;) {
        IrUse use = pass->uses.items[i];
        bool dies = dies_here(pass, use.local);
        if (use.operand) {
            use.operand->is_last = dies;
        } else if (dies) {
            drop_after(pass, instruction, use.local);
        }
    }
    VECTOR_PUSH(pass->scratch, &pass->reversed, *instruction);
}

static IrIndexList live_in(const Pass *pass, const IrBlock *block) {
    return pass->liveness.live_in[block->index];
}

static void resize_block(Arena *arena, IrBlock *block, uint32_t count) {
    if (count > block->instructions.capacity) {
        block->instructions.items = ARENA_ARRAY(arena, IrInstruction, count);
        block->instructions.capacity = count;
    }
    block->instructions.count = count;
}

// Rewrites the block so that it starts by dropping `dead`.
static void mark_block(Pass *pass, IrBlock *block, IrIndexList dead) {
    pass->block = block;
    const IrInstruction *terminator = ir_terminator(block);
    for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
        IrIndexList live = live_in(pass, terminator->targets[i]);
        for (uint32_t j = 0; j < live.count; j++) pass->live_within[live.items[j]] = block;
    }

    pass->reversed.count = 0;
    for (uint32_t i = block->instructions.count; i-- > 0;) {
        mark_instruction(pass, &block->instructions.items[i]);
    }
    for (uint32_t i = dead.count; i-- > 0;) {
        drop_after(pass, &block->instructions.items[0], dead.items[i]);
    }

    uint32_t count = pass->reversed.count;
    // No drop can follow the terminator.
    assert(count > 0 && ir_opcode_is_terminator(pass->reversed.items[0].opcode));
    resize_block(pass->arena, block, count);
    for (uint32_t i = 0; i < count; i++) {
        block->instructions.items[i] = pass->reversed.items[count - 1 - i];
    }
}

// The locals that are live only for the branch's other target. Nothing is worth freeing just before
// a panic.
static IrIndexList dying_on_edge(Pass *pass, const IrInstruction *branch, const IrBlock *target) {
    if (branch->opcode != IR_BRANCH || ir_terminator(target)->opcode == IR_PANIC) {
        return (IrIndexList){0};
    }
    const IrBlock *other = branch->targets[branch->targets[0] == target ? 1 : 0];
    return ir_indexes_without(pass->scratch, live_in(pass, other), live_in(pass, target));
}

static IrIndexList unused_parameters(Pass *pass) {
    IrIndexList owners = {0};
    for (IrLocalId local = 0; local < pass->function->parameter_count; local++) {
        if (pass->is_owner[local]) VECTOR_PUSH(pass->scratch, &owners, local);
    }
    return ir_indexes_without(pass->scratch, owners, pass->liveness.live_in[0]);
}

// A block that several edges enter cannot drop what dies on only one of them.
static IrIndexList dying_on_entry(Pass *pass, const IrBlock *block) {
    if (block->index == 0) return unused_parameters(pass);
    IrIndexList predecessors = pass->liveness.predecessors[block->index];
    if (predecessors.count > 1) return (IrIndexList){0};
    const IrBlock *source = pass->function->blocks.items[predecessors.items[0]];
    return dying_on_edge(pass, ir_terminator(source), block);
}

// Returns a block that drops what dies on the edge, or NULL if the edge needs none.
static IrBlock *edge_block(Pass *pass, const IrInstruction *branch, IrBlock *target) {
    if (pass->liveness.predecessors[target->index].count == 1) return NULL;
    IrIndexList dead = dying_on_edge(pass, branch, target);
    if (dead.count == 0) return NULL;

    IrBlock *block = ARENA_NEW(pass->arena, IrBlock);
    block->label = "drop";
    resize_block(pass->arena, block, dead.count + 1);
    for (uint32_t i = 0; i < dead.count; i++) {
        block->instructions.items[i] =
            ir_instruction_on_local(pass->arena, IR_DROP, dead.items[i], branch->span);
    }
    VECTOR_LAST(&block->instructions) = (IrInstruction){
        .opcode = IR_JUMP, .result = IR_NO_LOCAL, .span = branch->span, .targets = {target}};
    return block;
}

static void split_edges_of(Pass *pass, IrInstruction *branch) {
    IrBlock *splits[] = {edge_block(pass, branch, branch->targets[0]),
                         edge_block(pass, branch, branch->targets[1])};
    for (size_t i = 0; i < COUNT_OF(splits); i++) {
        if (!splits[i]) continue;
        branch->targets[i] = splits[i];
        VECTOR_PUSH(pass->arena, &pass->function->blocks, splits[i]);
    }
}

// Each new block is listed after its branch. Liveness goes by the old indexes, so they change last.
static void split_edges(Pass *pass) {
    IrFunction *function = pass->function;
    uint32_t count = function->blocks.count;
    IrBlock **old = (IrBlock **)arena_copy(pass->scratch, (void *)function->blocks.items,
                                           count * sizeof(IrBlock *));
    function->blocks.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        VECTOR_PUSH(pass->arena, &function->blocks, old[i]);
        IrInstruction *terminator = ir_terminator(old[i]);
        if (terminator->opcode == IR_BRANCH) split_edges_of(pass, terminator);
    }
    for (uint32_t i = 0; i < function->blocks.count; i++) function->blocks.items[i]->index = i;
}

bool ir_mark_last_uses(Arena *arena, Arena *scratch, IrFunction *function) {
    Pass pass = {.arena = arena,
                 .scratch = scratch,
                 .function = function,
                 .is_owner = ARENA_ARRAY(scratch, bool, function->locals.count),
                 .live_within = ARENA_ARRAY(scratch, const IrBlock *, function->locals.count)};
    for (IrLocalId local = 0; local < function->locals.count; local++) {
        pass.is_owner[local] = ir_local_is_refcounted(&function->locals.items[local]);
    }
    pass.liveness = ir_liveness(scratch, function, pass.is_owner);
    if (pass.liveness.size > LIVE_RANGE_LIMIT) return false;
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        IrBlock *block = function->blocks.items[i];
        mark_block(&pass, block, dying_on_entry(&pass, block));
    }
    split_edges(&pass);
    return true;
}
