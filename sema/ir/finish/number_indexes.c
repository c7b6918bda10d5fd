// Local value numbering, for indexes only. move_out.c knows that two items are the same only if one
// local indexes both, so `&g[e.from] = g[e.from] + [x]` would copy its list. This pass makes an
// index that is computed twice the same local:
//
//     i = load e.from               i = load e.from
//     j = load e.from               j = load e.from
//     l = load g[j]            =>   l = load g[i]
//     ...                           ...
//     store g[i], m                 store g[i], m
//
// A result is available from its instruction on, until one of that instruction's inputs changes,
// and passes to a block that has no other way in. Nothing is removed; LLVM does that.
//
// Invariant: a local and its leader are each assigned in one place and never changed, and have the
// same value wherever the local can be read.
#include "sema/ir/finish/finish.h"
#include "sema/ir/place_effects.h"

// Only the latest results are remembered, which keeps the pass linear.
enum { AVAILABLE_LIMIT = 24 };

typedef struct {
    const IrInstruction *items[AVAILABLE_LIMIT];
    uint32_t count;
} Available;

typedef struct {
    Arena *scratch;
    const IrFunction *function;
    uint32_t *change_counts; // By local: its assignments, and the changes of its parts.
    IrLocalId *leaders;      // By local: the first that is known to have its value.
    IrUseList uses;
    IrUseList inputs;
} Numbering;

static bool is_same_operand(const Numbering *numbering, IrOperand first, IrOperand second) {
    if (first.reference || second.reference) return false;
    if (!first.constant && !second.constant) {
        return numbering->leaders[first.local] == numbering->leaders[second.local];
    }
    if (first.constant == second.constant) return true;
    return first.constant && second.constant && first.constant->type == second.constant->type &&
           type_is_integer(first.constant->type) && first.constant->bits == second.constant->bits;
}

static bool is_same_place(const Numbering *numbering, const IrPlace *first, const IrPlace *second) {
    if (numbering->leaders[first->root] != numbering->leaders[second->root]) return false;
    if (first->step_count != second->step_count) return false;
    for (uint32_t i = 0; i < first->step_count; i++) {
        const IrStep *step = &first->steps[i];
        bool is_same = step->kind == IR_STEP_ITEM
                           ? is_same_operand(numbering, step->index, second->steps[i].index)
                           : !steps_diverge(step, &second->steps[i]);
        if (!is_same) return false;
    }
    return true;
}

// For two instructions with one opcode. False unless it gives a value from its inputs alone.
static bool is_same_operation(const IrInstruction *first, const IrInstruction *second) {
    switch (first->opcode) {
    case IR_COPY:
    case IR_LOAD:
    case IR_LENGTH:
    case IR_CAST: return true;
    case IR_GLOBAL: return first->global == second->global;
    case IR_UNARY:
    case IR_BINARY: return first->op == second->op;
    case IR_SLICE: return first->is_inclusive == second->is_inclusive;
    case IR_PRIMITIVE: return first->primitive == second->primitive;
    case IR_CALL: return first->function == second->function && !first->function->has_effects;
    default: return false;
    }
}

static bool is_congruent(const Numbering *numbering, const IrInstruction *first,
                         const IrInstruction *second) {
    const IrLocal *locals = numbering->function->locals.items;
    if (first->opcode != second->opcode || !is_same_operation(first, second)) return false;
    if (locals[first->result].type != locals[second->result].type) return false;
    if (first->operands.count != second->operands.count) return false;
    for (uint32_t i = 0; i < first->operands.count; i++) {
        if (!is_same_operand(numbering, first->operands.items[i], second->operands.items[i]))
            return false;
    }
    return !first->place || is_same_place(numbering, first->place, second->place);
}

// Forgets the results that were computed from the local.
static void invalidate(Numbering *numbering, Available *available, IrLocalId local) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < available->count; i++) {
        ir_list_uses(numbering->scratch, available->items[i], &numbering->inputs);
        bool is_stale = false;
        for (uint32_t u = 0; u < numbering->inputs.count; u++) {
            is_stale |= numbering->inputs.items[u].local == local;
        }
        if (!is_stale) available->items[kept++] = available->items[i];
    }
    available->count = kept;
}

static void number_result(Numbering *numbering, Available *available,
                          const IrInstruction *instruction) {
    for (uint32_t i = 0; i < available->count; i++) {
        if (!is_congruent(numbering, available->items[i], instruction)) continue;
        numbering->leaders[instruction->result] = available->items[i]->result;
        return;
    }
    if (!is_same_operation(instruction, instruction)) return;
    if (available->count == AVAILABLE_LIMIT) {
        available->count--;
        for (uint32_t i = 0; i < available->count; i++)
            available->items[i] = available->items[i + 1];
    }
    available->items[available->count++] = instruction;
}

static void rename_indexes(const Numbering *numbering, const IrPlace *place) {
    for (uint32_t i = 0; i < place->step_count; i++) {
        IrOperand *index = &place->steps[i].index;
        if (place->steps[i].kind == IR_STEP_ITEM && !index->constant) {
            index->local = numbering->leaders[index->local];
        }
    }
}

static void number_instruction(Numbering *numbering, Available *available,
                               const IrInstruction *instruction) {
    IrLocalId result = instruction->result;
    bool is_fixed = result != IR_NO_LOCAL && numbering->change_counts[result] == 1;
    if (is_fixed) number_result(numbering, available, instruction);
    if (result != IR_NO_LOCAL && !is_fixed) invalidate(numbering, available, result);
    ir_list_uses(numbering->scratch, instruction, &numbering->uses);
    for (uint32_t i = 0; i < numbering->uses.count; i++) {
        IrUse use = numbering->uses.items[i];
        if (use.place) rename_indexes(numbering, use.place);
        if (use_disturbs_place(instruction, use)) invalidate(numbering, available, use.local);
    }
}

// Only a refcounted item that is replaced can gain from the pass.
static bool replaces_item(const IrFunction *function, const IrInstruction *instruction) {
    if (instruction->opcode != IR_STORE) return false;
    const IrPlace *place = instruction->place;
    for (uint32_t i = 0; i < place->step_count; i++) {
        if (place->steps[i].kind == IR_STEP_ITEM)
            return type_is_refcounted(ir_place_type(function, place));
    }
    return false;
}

// Returns whether the function is worth numbering.
static bool survey(Numbering *numbering) {
    const IrFunction *function = numbering->function;
    bool is_worthwhile = false;
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            const IrInstruction *instruction = &block->instructions.items[i];
            is_worthwhile |= replaces_item(function, instruction);
            if (instruction->result != IR_NO_LOCAL) numbering->change_counts[instruction->result]++;
            ir_list_uses(numbering->scratch, instruction, &numbering->uses);
            for (uint32_t u = 0; u < numbering->uses.count; u++) {
                IrUse use = numbering->uses.items[u];
                numbering->change_counts[use.local] += use_disturbs_place(instruction, use);
            }
        }
    }
    return is_worthwhile;
}

void ir_number_indexes(Arena *scratch, IrFunction *function) {
    Numbering numbering = {.scratch = scratch,
                           .function = function,
                           .change_counts = ARENA_ARRAY(scratch, uint32_t, function->locals.count),
                           .leaders = ARENA_ARRAY(scratch, IrLocalId, function->locals.count)};
    for (IrLocalId local = 0; local < function->locals.count; local++) {
        numbering.leaders[local] = local;
        numbering.change_counts[local] = local < function->parameter_count;
    }
    if (!survey(&numbering)) return;

    const IrBlock **predecessors = ir_sole_predecessors(scratch, function);
    Available *at_ends = ARENA_ARRAY(scratch, Available, function->blocks.count);
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        if (predecessors[b]) at_ends[b] = at_ends[predecessors[b]->index];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            number_instruction(&numbering, &at_ends[b], &block->instructions.items[i]);
        }
    }
}
