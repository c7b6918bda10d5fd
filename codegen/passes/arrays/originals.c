// Surveys a function's locals, and traces a copy back to the places that hold its original.
#include "codegen/passes/arrays/originals.h"

#include "codegen/passes/ownership/borrowing.h"
#include "sema/ir/place_effects.h"

enum { LENDER_CHAIN_LIMIT = 16 };

static void note_instruction(Survey *survey, const IrInstruction *instruction, IrUseList *uses) {
    ir_list_uses(survey->arena, instruction, uses);
    for (uint32_t i = 0; i < uses->count; i++) {
        LocalSurvey *local = &survey->locals[uses->items[i].local];
        local->last_reader = instruction;
        local->is_changed |= use_overwrites_place(survey->function, instruction, uses->items[i]);
    }
    if (instruction->result == IR_NO_LOCAL) return;
    survey->locals[instruction->result].assignment_count++;
    survey->locals[instruction->result].definition = instruction;
}

static bool defines_steady_copy(const Survey *survey, const IrInstruction *instruction) {
    IrOpcode opcode = instruction->opcode;
    if (opcode != IR_COPY && opcode != IR_LOAD && opcode != IR_GLOBAL) return false;
    const LocalSurvey *local = &survey->locals[instruction->result];
    if (local->assignment_count != 1 || local->is_changed) return false;
    return opcode != IR_LOAD || !use_overwrites_place(survey->function, instruction,
                                                      (IrUse){.place = instruction->place});
}

static void note_constant(Survey *survey, const IrInstruction *instruction) {
    if (!defines_steady_copy(survey, instruction)) return;
    IrLocalId source =
        instruction->opcode == IR_GLOBAL ? IR_NO_LOCAL : borrowing_source(instruction);
    survey->locals[instruction->result].is_constant =
        source == IR_NO_LOCAL || survey->locals[source].is_constant;
}

Survey survey_function(Arena *arena, IrFunction *function) {
    Survey survey = {arena, function, ARENA_ARRAY(arena, LocalSurvey, function->locals.count)};
    for (IrLocalId id = 0; id < function->parameter_count; id++) {
        survey.locals[id].assignment_count = 1;
    }
    IrUseList uses = {0};
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        IrInstructionList body = function->blocks.items[b]->instructions;
        for (uint32_t i = 0; i < body.count; i++) note_instruction(&survey, &body.items[i], &uses);
    }
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        IrInstructionList body = function->blocks.items[b]->instructions;
        for (uint32_t i = 0; i < body.count; i++) note_constant(&survey, &body.items[i]);
    }
    return survey;
}

bool survey_allows_indirect(const Survey *survey, const IrInstruction *instruction) {
    if (!defines_steady_copy(survey, instruction)) return false;
    // The result of a call in place lies in memory that is soon used again.
    if (instruction->opcode == IR_COPY && !instruction->operands.items[0].constant) {
        const IrInstruction *origin = survey->locals[borrowing_source(instruction)].definition;
        if (origin && origin->opcode == IR_CALL && origin->is_in_place) return false;
    }
    InLine value = type_in_line(survey->function->locals.items[instruction->result].type);
    return value.holds_array &&
           (value.size > CHEAP_COPY_SIZE || survey->locals[instruction->result].is_constant);
}

// Cuts a place short at the first list or box on the way. A change to any part of that could move
// the whole of it to a new cell.
static IrPlace part_in_line(const IrFunction *function, IrPlace place) {
    Type *base = function->locals.items[place.root].type;
    for (uint32_t i = 0; i < place.step_count; i++) {
        if (type_is_boxed(base) || (type_is_sequence(base) && !type_is_array(base))) {
            place.step_count = i;
        } else {
            base = place.steps[i].type;
        }
    }
    return place;
}

static IrPlace source_place(const IrInstruction *copy) {
    return copy->place ? *copy->place : (IrPlace){.root = borrowing_source(copy)};
}

// A borrowed local is good only as long as its lender, so the lender's place is needed too.
bool original_find(const Survey *survey, const IrInstruction *copy, Original *original) {
    const IrFunction *function = survey->function;
    IrPlace place = source_place(copy);
    original->places.count = 0;
    original->needs_cells =
        part_in_line(function, place).step_count < place.step_count ||
        (copy->opcode == IR_TO_LIST && type_in_line(ir_place_type(function, &place)).holds_cell);
    while (original->places.count < LENDER_CHAIN_LIMIT) {
        VECTOR_PUSH(survey->arena, &original->places, part_in_line(function, place));
        const LocalSurvey *root = &survey->locals[place.root];
        if (!original->needs_cells || !function->locals.items[place.root].is_borrowed) return true;
        if (root->assignment_count != 1) return false;
        if (!root->definition || root->definition->opcode == IR_GLOBAL) return true;
        place = source_place(root->definition);
        if (place.root == IR_NO_LOCAL) return true;
    }
    return false;
}

static bool disturbs(const Survey *survey, const Original *original, const IrPlace *place,
                     const IrInstruction *instruction, IrUse use) {
    if (use.local != place->root) return false;
    if (use.operand) {
        if (use_overwrites_place(survey->function, instruction, use)) return true;
        return original->needs_cells && (use.operand->is_last || instruction->opcode == IR_RELEASE);
    }
    return use_overwrites_place(survey->function, instruction, use) &&
           places_may_overlap(use.place, place);
}

bool original_is_disturbed(const Survey *survey, const Original *original,
                           const IrInstruction *instruction, IrUseList uses) {
    for (uint32_t p = 0; p < original->places.count; p++) {
        const IrPlace *place = &original->places.items[p];
        if (instruction->result == place->root) return true;
        for (uint32_t i = 0; i < uses.count; i++) {
            if (disturbs(survey, original, place, instruction, uses.items[i])) return true;
        }
    }
    return false;
}
