// Finds live ranges one local at a time, by walking back from its uses to its definitions.
#include "sema/ir/liveness.h"

#include "frontend/base/limits.h"

static void list_place_uses(Arena *arena, const IrPlace *place, IrUseList *uses) {
    if (!place) return;
    VECTOR_PUSH(arena, uses, (IrUse){.local = place->root, .place = place});
    for (uint32_t i = 0; i < place->step_count; i++) {
        const IrStep *step = &place->steps[i];
        if (step->kind == IR_STEP_ITEM && ir_operand_is_local(step->index)) {
            VECTOR_PUSH(arena, uses, (IrUse){.local = step->index.local});
        }
    }
}

void ir_list_uses(Arena *arena, const IrInstruction *instruction, IrUseList *uses) {
    IrOperandList operands = instruction->operands;
    uses->count = 0;
    for (uint32_t i = 0; i < operands.count; i++) {
        IrOperand *operand = &operands.items[i];
        if (ir_operand_is_local(*operand)) {
            VECTOR_PUSH(arena, uses, (IrUse){.local = operand->local, .operand = operand});
        }
    }
    for (uint32_t i = 0; i < operands.count; i++) {
        list_place_uses(arena, operands.items[i].reference, uses);
    }
    list_place_uses(arena, instruction->place, uses);
}

// The blocks in which one local appears.
typedef struct {
    IrIndexList readers; // The blocks that read the local before they write it.
    IrIndexList writers;
} Appearances;

typedef struct {
    Arena *arena;
    const bool *is_tracked;
    IrLiveness liveness;
    Appearances *appearances; // By local.
    IrLocalId *written;       // By block: the local being followed, if the block writes it.
    IrUseList uses;
    IrIndexList pending;
} Analysis;

static bool ends_with(const IrIndexList *list, uint32_t index) {
    return list->count > 0 && VECTOR_LAST(list) == index;
}

// Indexes come in order, so a repeat can only be at the end. Returns whether it was new.
static bool add_once(Arena *arena, IrIndexList *list, uint32_t index) {
    if (ends_with(list, index)) return false;
    VECTOR_PUSH(arena, list, index);
    return true;
}

static void note_instruction(Analysis *analysis, uint32_t block, const IrInstruction *instruction) {
    ir_list_uses(analysis->arena, instruction, &analysis->uses);
    for (uint32_t i = 0; i < analysis->uses.count; i++) {
        IrLocalId local = analysis->uses.items[i].local;
        Appearances *appearances = &analysis->appearances[local];
        if (analysis->is_tracked[local] && !ends_with(&appearances->writers, block)) {
            add_once(analysis->arena, &appearances->readers, block);
        }
    }
    IrLocalId result = instruction->result;
    if (result != IR_NO_LOCAL && analysis->is_tracked[result]) {
        add_once(analysis->arena, &analysis->appearances[result].writers, block);
    }
}

static void note_block(Analysis *analysis, const IrBlock *block) {
    analysis->written[block->index] = IR_NO_LOCAL;
    for (uint32_t i = 0; i < block->instructions.count; i++) {
        note_instruction(analysis, block->index, &block->instructions.items[i]);
    }
    const IrInstruction *terminator = ir_terminator(block);
    for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
        IrIndexList *predecessors = &analysis->liveness.predecessors[terminator->targets[i]->index];
        VECTOR_PUSH(analysis->arena, predecessors, block->index);
    }
}

static void mark_live_in(Analysis *analysis, uint32_t block, IrLocalId local) {
    if (add_once(analysis->arena, &analysis->liveness.live_in[block], local)) {
        VECTOR_PUSH(analysis->arena, &analysis->pending, block);
        analysis->liveness.size++;
    }
}

static void follow_local(Analysis *analysis, IrLocalId local) {
    Appearances appearances = analysis->appearances[local];
    for (uint32_t i = 0; i < appearances.writers.count; i++) {
        analysis->written[appearances.writers.items[i]] = local;
    }
    for (uint32_t i = 0; i < appearances.readers.count; i++) {
        mark_live_in(analysis, appearances.readers.items[i], local);
    }
    while (analysis->pending.count > 0) {
        uint32_t block = analysis->pending.items[--analysis->pending.count];
        IrIndexList predecessors = analysis->liveness.predecessors[block];
        for (uint32_t i = 0; i < predecessors.count; i++) {
            uint32_t predecessor = predecessors.items[i];
            if (analysis->written[predecessor] != local) mark_live_in(analysis, predecessor, local);
        }
    }
}

IrLiveness ir_liveness(Arena *arena, const IrFunction *function, const bool *is_tracked) {
    uint32_t block_count = function->blocks.count;
    Analysis analysis = {
        .arena = arena,
        .is_tracked = is_tracked,
        .liveness.predecessors = ARENA_ARRAY(arena, IrIndexList, block_count),
        .liveness.live_in = ARENA_ARRAY(arena, IrIndexList, block_count),
        .appearances = ARENA_ARRAY(arena, Appearances, function->locals.count),
        .written = ARENA_ARRAY(arena, IrLocalId, block_count),
    };
    for (uint32_t i = 0; i < block_count; i++) note_block(&analysis, function->blocks.items[i]);
    for (IrLocalId local = 0; local < function->locals.count; local++) {
        if (analysis.liveness.size <= LIVE_RANGE_LIMIT) follow_local(&analysis, local);
    }
    return analysis.liveness;
}

IrIndexList ir_indexes_without(Arena *arena, IrIndexList all, IrIndexList removed) {
    IrIndexList kept = {0};
    uint32_t next = 0;
    for (uint32_t i = 0; i < all.count; i++) {
        while (next < removed.count && removed.items[next] < all.items[i]) next++;
        if (next == removed.count || removed.items[next] != all.items[i]) {
            VECTOR_PUSH(arena, &kept, all.items[i]);
        }
    }
    return kept;
}

const IrInstruction **ir_sole_definitions(Arena *arena, const IrFunction *function) {
    const IrInstruction **definitions =
        ARENA_ARRAY(arena, const IrInstruction *, function->locals.count);
    bool *is_assigned = ARENA_ARRAY(arena, bool, function->locals.count);
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            IrLocalId result = block->instructions.items[i].result;
            if (result == IR_NO_LOCAL || result < function->parameter_count) continue;
            definitions[result] = is_assigned[result] ? NULL : &block->instructions.items[i];
            is_assigned[result] = true;
        }
    }
    return definitions;
}

const IrBlock **ir_sole_predecessors(Arena *arena, const IrFunction *function) {
    const IrBlock **predecessors = ARENA_ARRAY(arena, const IrBlock *, function->blocks.count);
    bool *is_entered = ARENA_ARRAY(arena, bool, function->blocks.count);
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrInstruction *terminator = ir_terminator(function->blocks.items[b]);
        for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
            uint32_t target = terminator->targets[i]->index;
            predecessors[target] = is_entered[target] ? NULL : function->blocks.items[b];
            is_entered[target] = true;
        }
    }
    return predecessors;
}
