// Drop specialisation, from Koka's Perceus. A function that takes a box apart tests whether it is
// unique once for each field that it moves out, clears those fields, and then calls a destructor
// that finds nothing left to release. One IR_DISMANTLE does all of that with a single test:
//
//     l = take t.left               l = take.later t.left
//     r = take t.right         =>   r = take.later t.right
//     release t                     spare = dismantle t, moving left and right
//                                   free_cell spare
//
// If the box is unique, the moved fields keep the references that it had, the others are released,
// and its memory is the spare cell. If not, the moved fields are retained, and there is no spare.
// reuse_cells.c then looks for something better to do with the spare than to free it.
//
// Invariant: between a `take.later` and its dismantle, the value that was loaded has no reference
// of its own yet, so it is only read and moved: never released, changed or passed to a function.
#include "codegen/passes/ownership/ownership.h"

#include "codegen/passes/ownership/borrowing.h"
#include "sema/ir/builder.h"
#include "sema/ir/place_effects.h"

// How far back from a release the pass looks, which keeps it linear.
enum { WINDOW = 64 };
enum { FIELD_LIMIT = 64 }; // A set of fields is one word.

typedef struct {
    Arena *scratch;
    IrBuilder builder;
    IrFunction *function;
    const IrBlock **sole_predecessors; // By block; NULL if it has none or several.
    const IrInstruction **definitions; // By local; NULL unless it has exactly one.
    IrUseList uses;
} Specializer;

// The field of a box that a place goes through first.
typedef struct {
    Type *box; // NULL if the place does not start that way.
    uint32_t field;
    uint32_t step_count; // Up to and including the field.
} BoxField;

static BoxField box_field_at(Type *whole, const IrPlace *place, uint32_t step) {
    if (step < place->step_count && place->steps[step].kind == IR_STEP_PAYLOAD) {
        whole = place->steps[step++].type;
    }
    if (step >= place->step_count || !type_is_boxed(whole)) return (BoxField){0};
    if (whole->members.count > FIELD_LIMIT) return (BoxField){0};
    return (BoxField){whole, place->steps[step].field, step + 1};
}

static BoxField first_box_field(const Specializer *specializer, const IrPlace *place) {
    return box_field_at(specializer->function->locals.items[place->root].type, place, 0);
}

// The box that the local was last seen to hold. A wrong guess costs only time, since a dismantle
// that moves no field tests what it is given.
static Type *likely_box(const Specializer *specializer, const IrBlock *block, IrLocalId local) {
    for (uint32_t budget = WINDOW; block; block = specializer->sole_predecessors[block->index]) {
        for (uint32_t i = block->instructions.count; i-- > 0;) {
            const IrInstruction *instruction = &block->instructions.items[i];
            if (budget-- == 0 || instruction->result == local) return NULL;
            if (instruction->place && instruction->place->root == local) {
                return first_box_field(specializer, instruction->place).box;
            }
        }
    }
    return NULL;
}

static bool only_reads_or_moves(const IrInstruction *instruction) {
    IrOpcode opcode = instruction->opcode;
    if (opcode == IR_LOAD) return !instruction->moves_out;
    return opcode == IR_COPY || opcode == IR_INJECT || opcode == IR_RESHAPE ||
           opcode == IR_AGGREGATE || opcode == IR_IS || opcode == IR_LENGTH;
}

static bool is_among(IrIndexList locals, IrLocalId local) {
    for (uint32_t i = 0; i < locals.count; i++) {
        if (locals.items[i] == local) return true;
    }
    return false;
}

// Whether the invariant holds from the take to the end of the block so far.
static bool can_settle_later(Specializer *specializer, const IrInstruction *take) {
    const IrInstruction *last = &VECTOR_LAST(&specializer->builder.block->instructions);
    IrIndexList unsettled = {0};
    VECTOR_PUSH(specializer->scratch, &unsettled, take->result);
    for (const IrInstruction *next = take + 1; next <= last; next++) {
        if (next->result == take->place->root) return false;
        bool is_involved = false;
        ir_list_uses(specializer->scratch, next, &specializer->uses);
        for (uint32_t i = 0; i < specializer->uses.count; i++) {
            IrUse use = specializer->uses.items[i];
            is_involved |= is_among(unsettled, use.local);
            if (use.local != take->place->root) continue;
            if (!use.place || use_changes_place(next, use)) return false;
            if (use_disturbs_place(next, use) && places_may_overlap(use.place, take->place)) {
                return false;
            }
        }
        if (!is_involved) continue;
        if (!only_reads_or_moves(next)) return false;
        if (type_is_refcounted(specializer->function->locals.items[next->result].type)) {
            VECTOR_PUSH(specializer->scratch, &unsettled, next->result);
        }
    }
    return true;
}

static uint32_t window_start(const IrBlock *block) {
    return block->instructions.count > WINDOW ? block->instructions.count - WINDOW : 0;
}

// Gives the set of fields whose takes are left for the dismantle to settle.
static uint64_t fuse_takes(Specializer *specializer, IrLocalId local, const Type *box) {
    IrBlock *block = specializer->builder.block;
    uint64_t moved = 0;
    for (uint32_t i = window_start(block); i < block->instructions.count; i++) {
        IrInstruction *take = &block->instructions.items[i];
        if (take->opcode != IR_LOAD || !take->moves_out || take->place->root != local) continue;
        BoxField part = first_box_field(specializer, take->place);
        if (part.box != box || part.step_count != take->place->step_count) continue;
        if (!can_settle_later(specializer, take)) continue;
        take->is_settled_later = true;
        moved |= (uint64_t)1 << part.field;
    }
    return moved;
}

// The place that a borrowed local stands for, or NULL.
static const IrPlace *borrowed_place(const Specializer *specializer, IrLocalId local) {
    for (uint32_t i = 0; i < WINDOW && local != IR_NO_LOCAL; i++) {
        const IrInstruction *definition = specializer->definitions[local];
        if (!definition || !specializer->function->locals.items[local].is_borrowed) return NULL;
        if (definition->opcode == IR_LOAD) return definition->place;
        if (definition->opcode != IR_COPY) return NULL;
        local = borrowing_source(definition);
    }
    return NULL;
}

// A box in a field of the one that is being dismantled.
typedef struct {
    IrPlace place;
    Type *box;
    IrLocalId local;
} Child;
typedef VECTOR(Child) ChildList;

// Gives no box unless the load reads inside a box that is a field of the parent's.
static Child child_read_by(const Specializer *specializer, const IrPlace *read, IrLocalId parent) {
    const IrPlace *way = read->root == parent ? read : borrowed_place(specializer, read->root);
    if (!way || way->root != parent) return (Child){0};
    BoxField outer = first_box_field(specializer, way);
    if (!outer.box || (way != read && outer.step_count != way->step_count)) return (Child){0};
    Type *type = way->steps[outer.step_count - 1].type;
    return (Child){.place = {parent, outer.step_count, way->steps},
                   .box = box_field_at(type, read, way == read ? outer.step_count : 0).box};
}

// A rotation reads its grandchildren too, and the child between is then as good a spare as the
// parent. Going backward meets a take of a whole field before any read inside that field.
static ChildList opened_children(Specializer *specializer, IrLocalId parent, const Type *box) {
    const IrBlock *block = specializer->builder.block;
    ChildList children = {0};
    uint64_t is_spoken_for = 0;
    for (uint32_t i = block->instructions.count; i-- > window_start(block);) {
        const IrInstruction *instruction = &block->instructions.items[i];
        if (instruction->result == parent) break;
        ir_list_uses(specializer->scratch, instruction, &specializer->uses);
        for (uint32_t u = 0; u < specializer->uses.count; u++) {
            IrUse use = specializer->uses.items[u];
            if (use.local != parent || !use_disturbs_place(instruction, use)) continue;
            BoxField part = first_box_field(specializer, use.place);
            if (!part.box || use_changes_place(instruction, use)) return children;
            if (part.step_count == use.place->step_count)
                is_spoken_for |= (uint64_t)1 << part.field;
        }
        if (instruction->opcode != IR_LOAD) continue;
        Child child = child_read_by(specializer, instruction->place, parent);
        BoxField part = child.box ? first_box_field(specializer, &child.place) : (BoxField){0};
        if (part.box != box || (is_spoken_for >> part.field & 1)) continue;
        is_spoken_for |= (uint64_t)1 << part.field;
        VECTOR_PUSH(specializer->scratch, &children, child);
    }
    return children;
}

static void emit_dismantle(Specializer *specializer, IrLocalId local, Type *box) {
    IrBuilder *builder = &specializer->builder;
    uint64_t moved = fuse_takes(specializer, local, box);
    IrInstruction *dismantle = ir_emit(builder, IR_DISMANTLE, builder->types->simple[TYPE_POINTER],
                                       &(IrOperand){.local = local}, 1);
    dismantle->moved_fields = moved;
    IrLocalId spare = dismantle->result;
    builder->function->locals.items[spare].spare_for = box;
    ir_emit(builder, IR_FREE_CELL, NULL, &(IrOperand){.local = spare}, 1);
}

static void specialize_release(Specializer *specializer, IrLocalId local, Type *box) {
    IrBuilder *builder = &specializer->builder;
    ChildList children = opened_children(specializer, local, box);
    for (uint32_t i = 0; i < children.count; i++) {
        Child *child = &children.items[i];
        child->local =
            ir_load(builder, arena_copy(builder->arena, &child->place, sizeof(IrPlace))).local;
        VECTOR_LAST(&builder->block->instructions).moves_out = true;
    }
    emit_dismantle(specializer, local, box);
    for (uint32_t i = 0; i < children.count; i++) {
        emit_dismantle(specializer, children.items[i].local, children.items[i].box);
    }
}

static void specialize_block(Specializer *specializer, IrBlock *block) {
    IrBuilder *builder = &specializer->builder;
    IrInstructionList old = block->instructions;
    block->instructions = (IrInstructionList){0};
    builder->block = block;
    for (uint32_t i = 0; i < old.count; i++) {
        IrInstruction instruction = old.items[i];
        IrLocalId local =
            instruction.opcode == IR_RELEASE ? instruction.operands.items[0].local : IR_NO_LOCAL;
        Type *box = local == IR_NO_LOCAL ? NULL : likely_box(specializer, block, local);
        builder->span = instruction.span;
        if (box) {
            specialize_release(specializer, local, box);
        } else {
            VECTOR_PUSH(builder->arena, &block->instructions, instruction);
        }
    }
}

static bool may_release_box(const IrFunction *function) {
    for (IrLocalId id = 0; id < function->locals.count; id++) {
        const IrLocal *local = &function->locals.items[id];
        if (local->is_borrowed || !ir_local_is_refcounted(local)) continue;
        for (uint32_t i = 0; i < type_case_count(local->type); i++) {
            if (type_is_boxed(type_case(local->type, i))) return true;
        }
    }
    return false;
}

void drops_specialize(IrProgram *program) {
    for (uint32_t i = 0; i < program->functions.count; i++) {
        IrFunction *function = program->functions.items[i];
        if (!may_release_box(function)) continue;
        Arena scratch = {0};
        Specializer specializer = {.scratch = &scratch,
                                   .builder = {.arena = &program->context->arena,
                                               .types = program->types,
                                               .function = function},
                                   .function = function,
                                   .sole_predecessors = ir_sole_predecessors(&scratch, function),
                                   .definitions = ir_sole_definitions(&scratch, function)};
        for (uint32_t b = 0; b < function->blocks.count; b++) {
            specialize_block(&specializer, function->blocks.items[b]);
        }
        arena_free(&scratch);
    }
}
