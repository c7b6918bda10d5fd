// Finds room, ahead of a versioned loop, for the list that the loop fills: in the list that it
// reads, if that is dying, or else in one reservation. The pushes then test nothing, and can be
// vectorised.
#include "codegen/passes/optimize/loop_guards.h"

#include "sema/ir/clone.h"
#include "sema/ir/place_effects.h"

// A loop that would add more items than this may mean to panic long before memory runs out.
enum { RESERVED_ITEM_LIMIT = 1 << 26 };

static bool adds_to_map(const IrInstruction *instruction) {
    return instruction->opcode == IR_PUSH && instruction->has_room;
}

// An iteration starts by reading its item, at a position that needed no guard to be in bounds.
static IrInstruction *walked_item_read(const NaturalLoop *loop, const IrBlock *header_copy) {
    const IrBlock *header = loop->blocks.items[0];
    for (uint32_t i = 0; i < header->instructions.count; i++) {
        const IrInstruction *read = &header->instructions.items[i];
        if (read->opcode != IR_LOAD || read->place->step_count != 1) continue;
        const IrStep *step = read->place->steps;
        if (step->is_in_bounds && !step->index.constant && step->index.local == loop->position) {
            return &header_copy->instructions.items[i];
        }
    }
    return NULL;
}

// The block before a map ends by reserving its room.
static IrInstruction *reservation_of(const NaturalLoop *loop) {
    const IrBlock *entry = loop->entries.items[0];
    if (loop->entries.count != 1 || entry->instructions.count < 2) return NULL;
    IrInstruction *last = ir_terminator(entry) - 1;
    return last->opcode == IR_RESERVE ? last : NULL;
}

// A map overwrites its source list if the loop has the only reference to that list. The result is
// then a second reference from the start, and only the original loop needs room of its own.
void map_in_place(Guards *guards, BlockList copies) {
    IrBuilder *builder = &guards->builder;
    IrInstruction *push = loop_find_instruction(copies, adds_to_map);
    IrInstruction *read = walked_item_read(guards->loop, copies.items[0]);
    IrInstruction *reservation = reservation_of(guards->loop);
    if (!push || !read || !reservation) return;
    IrLocal source = builder->function->locals.items[read->place->root];
    IrLocalId result = push->place->root;
    Type *item = read->place->steps[0].type;
    if (source.is_borrowed || type_is_array(source.type) ||
        (type_is_refcounted(item) && !read->moves_out) ||
        !type_same_representation(source.type, builder->function->locals.items[result].type)) {
        return;
    }

    IrOperand walked = ir_local(read->place->root);
    guard_unshared(guards, ir_place(builder, walked));
    ir_emit(builder, IR_RELEASE, NULL, &(IrOperand){.local = result}, 1);
    ir_emit(builder, IR_RETAIN, NULL, &walked, 1);
    ir_assign(builder, result, walked);
    read->place->steps[0].is_unshared = true;
    *push = (IrInstruction){IR_STORE, IR_NO_LOCAL, push->operands,
                            ir_clone_place(builder->arena, read->place), .span = push->span};

    VECTOR_PUSH(builder->arena, &guards->fallback->instructions, *reservation);
    reservation[0] = reservation[1];
    guards->loop->entries.items[0]->instructions.count--;
}

static bool is_in_line_path(const IrFunction *function, const IrPlace *place) {
    Type *whole = function->locals.items[place->root].type;
    for (uint32_t i = 0; i < place->step_count; whole = place->steps[i++].type) {
        if (place->steps[i].kind != IR_STEP_FIELD || type_is_boxed(whole)) return false;
    }
    return true;
}

static bool pushes_to(const IrInstruction *instruction, const IrPlace *list) {
    return instruction->opcode == IR_PUSH && instruction->place->root == list->root &&
           instruction->place->step_count == list->step_count &&
           places_may_overlap(instruction->place, list);
}

static bool may_replace(Guards *guards, const IrInstruction *instruction, const IrPlace *list) {
    if (instruction->result == list->root) return true;
    IrUseList uses = {0};
    ir_list_uses(guards->scratch, instruction, &uses);
    for (uint32_t i = 0; i < uses.count; i++) {
        IrUse use = uses.items[i];
        if (use.local == list->root && use_disturbs_place(instruction, use) &&
            use.place->step_count <= list->step_count && places_may_overlap(use.place, list)) {
            return true;
        }
    }
    return false;
}

static bool starts_by_releasing(const IrBlock *block, IrLocalId local) {
    for (const IrInstruction *next = block->instructions.items; next->opcode == IR_RELEASE;
         next++) {
        if (next->operands.items[0].local == local) return true;
    }
    return false;
}

// A list that outlives an early exit would keep room that it never fills.
static bool may_leave_with(const Guards *guards, IrLocalId list) {
    BlockList exits = loop_early_exits(guards->scratch, guards->loop);
    for (uint32_t i = 0; i < exits.count; i++) {
        if (!starts_by_releasing(exits.items[i], list)) return true;
    }
    return false;
}

// How many items each iteration adds, or 0 if that varies or anything else happens to the list.
static uint32_t items_for_each_iteration(Guards *guards, const IrPlace *list) {
    const NaturalLoop *loop = guards->loop;
    if (!is_in_line_path(guards->builder.function, list) || loop_may_share(&guards->facts, list))
        return 0;
    if (may_leave_with(guards, list->root)) return 0;
    uint32_t count = 0;
    for (uint32_t b = 0; b < loop->blocks.count; b++) {
        const IrBlock *block = loop->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            const IrInstruction *instruction = &block->instructions.items[i];
            if (pushes_to(instruction, list) && !instruction->has_room &&
                loop_always_runs(loop, block)) {
                count += instruction->operands.count;
            } else if (may_replace(guards, instruction, list)) {
                return 0;
            }
        }
    }
    return count;
}

static void mark_room(BlockList copies, const IrPlace *list) {
    for (uint32_t b = 0; b < copies.count; b++) {
        for (uint32_t i = 0; i < copies.items[b]->instructions.count; i++) {
            IrInstruction *instruction = &copies.items[b]->instructions.items[i];
            if (pushes_to(instruction, list)) instruction->has_room = true;
        }
    }
}

static bool may_end_program(const IrInstruction *instruction) {
    return instruction->opcode == IR_CALL && instruction->function->has_effects;
}

void reserve_ahead(Guards *guards, BlockList copies) {
    IrBuilder *builder = &guards->builder;
    if (ir_operand_type(builder->function, guards->first)->kind != TYPE_I64) return;
    if (loop_find_instruction(copies, may_end_program)) return;
    IrOperand trips = {.local = IR_NO_LOCAL};
    for (uint32_t b = 0; b < copies.count; b++) {
        for (uint32_t i = 0; i < copies.items[b]->instructions.count; i++) {
            const IrInstruction *push = &copies.items[b]->instructions.items[i];
            if (push->opcode != IR_PUSH || push->has_room) continue;
            uint32_t each = items_for_each_iteration(guards, push->place);
            if (each == 0) continue;
            if (trips.local == IR_NO_LOCAL) {
                IrOperand span = ir_binary(builder, OPERATOR_SUBTRACT, guards->last, guards->first);
                guard_within(guards, span, 0,
                             ir_integer(builder, TYPE_I64, RESERVED_ITEM_LIMIT / each));
                trips = ir_binary(builder, OPERATOR_ADD, span, ir_integer(builder, TYPE_I64, 1));
            }
            ir_grow(
                builder, IR_RESERVE, ir_clone_place(builder->arena, push->place),
                ir_binary(builder, OPERATOR_MULTIPLY, trips, ir_integer(builder, TYPE_I64, each)));
            mark_room(copies, push->place);
            guards->is_worthwhile = true;
        }
    }
}
