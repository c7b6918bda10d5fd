// Gives each local a slot in the frame, which the optimiser turns into registers. A scalar
// temporary that is assigned once and used only in that block needs none to begin with.
#include "codegen/llvm/instructions/locals.h"

#include "codegen/llvm/base/calling_convention.h"
#include "codegen/llvm/values/constants.h"
#include "sema/ir/place_effects.h"

struct Local {
    LLVMValueRef slot;
    LLVMValueRef scalar;  // The value of a local that has no slot.
    const IrBlock *block; // The last block that uses the local.
    uint32_t assignment_count;
    bool needs_slot;
    bool is_disturbed; // A part of it is changed or moved out.
};

static void note_mention(Local *local, const IrBlock *block) {
    local->needs_slot |= local->block && local->block != block;
    local->block = block;
}

static void survey_instruction(Emitter *emitter, const IrBlock *block,
                               const IrInstruction *instruction, IrUseList *uses) {
    Local *locals = emitter->frame.locals;
    ir_list_uses(emitter->arena, instruction, uses);
    for (uint32_t i = 0; i < uses->count; i++) {
        Local *local = &locals[uses->items[i].local];
        note_mention(local, block);
        local->needs_slot |= uses->items[i].place || local->assignment_count == 0;
        local->is_disturbed |= use_overwrites_place(emitter->frame.ir, instruction, uses->items[i]);
    }
    if (instruction->result != IR_NO_LOCAL) {
        note_mention(&locals[instruction->result], block);
        locals[instruction->result].assignment_count++;
    }
}

static void survey(Emitter *emitter) {
    const IrFunction *function = emitter->frame.ir;
    IrUseList uses = {0};
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrBlock *block = function->blocks.items[i];
        for (uint32_t j = 0; j < block->instructions.count; j++) {
            survey_instruction(emitter, block, &block->instructions.items[j], &uses);
        }
    }
}

static const IrLocal *declaration_of(const Emitter *emitter, IrLocalId local) {
    return &emitter->frame.ir->locals.items[local];
}

const Layout *local_layout(Emitter *emitter, IrLocalId local) {
    return emitter_layout(emitter, declaration_of(emitter, local)->type);
}

static const Layout *slot_layout(Emitter *emitter, IrLocalId local) {
    if (!ir_local_is_pointer(declaration_of(emitter, local))) return local_layout(emitter, local);
    return emitter_simple_layout(emitter, TYPE_POINTER);
}

static Address new_home(Emitter *emitter, IrLocalId local) {
    Name name = declaration_of(emitter, local)->name;
    return slot_new(emitter, slot_layout(emitter, local),
                    name ? emitter_name(emitter, "%s.slot", name) : "temporary");
}

static void set_up_parameter(Emitter *emitter, IrLocalId id, Value passed) {
    Local *local = &emitter->frame.locals[id];
    if (declaration_of(emitter, id)->lives_in_result) {
        local->slot = passing_result_pointer(emitter, passed.layout);
        return;
    }
    if (passed.layout->is_large && local->assignment_count == 0 && !local->is_disturbed) {
        local->slot = passed.pointer;
        return;
    }
    Address slot = new_home(emitter, id);
    value_store(emitter, passed, slot);
    local->slot = slot.pointer;
}

static void set_up_variable(Emitter *emitter, IrLocalId id) {
    Local *local = &emitter->frame.locals[id];
    const IrLocal *declaration = declaration_of(emitter, id);
    const Layout *layout = slot_layout(emitter, id);
    bool is_simple = layout->shape == SHAPE_SCALAR && !declaration->name && !local->needs_slot &&
                     !declaration->is_indirect;
    bool is_spare = declaration->spare_for != NULL;
    if (!local->block || (is_simple && local->assignment_count == 1 && !is_spare)) return;
    Address slot = new_home(emitter, id);
    if (local->assignment_count == 0 || is_spare) value_clear(emitter, layout, slot);
    local->slot = slot.pointer;
}

// Each new slot goes first in the frame, so going backward lists them in order.
void locals_set_up(Emitter *emitter, const Value *parameters) {
    const IrFunction *function = emitter->frame.ir;
    emitter->frame.locals = ARENA_ARRAY(emitter->arena, Local, function->locals.count);
    survey(emitter);
    for (IrLocalId id = function->locals.count; id-- > 0;) {
        if (id < function->parameter_count) {
            set_up_parameter(emitter, id, parameters[id]);
        } else {
            set_up_variable(emitter, id);
        }
    }
}

Address local_slot(const Emitter *emitter, IrLocalId local) {
    return (Address){.pointer = emitter->frame.locals[local].slot,
                     .name = declaration_of(emitter, local)->name};
}

Address local_address(Emitter *emitter, IrLocalId local) {
    Address address = local_slot(emitter, local);
    if (!ir_local_is_pointer(declaration_of(emitter, local))) return address;
    address.pointer = value_load(emitter, slot_layout(emitter, local), address).pieces[0];
    return address;
}

void local_set(Emitter *emitter, IrLocalId local, Value value) {
    Local *home = &emitter->frame.locals[local];
    Name name = declaration_of(emitter, local)->name;
    if (name) value_name(emitter, value, name);
    if (home->slot) {
        value_store(emitter, value, address_of(home->slot));
    } else {
        home->scalar = value.pieces[0];
    }
}

Value operand_value(Emitter *emitter, IrOperand operand) {
    if (operand.constant) return constant_value(emitter, operand.constant);
    const Local *home = &emitter->frame.locals[operand.local];
    const Layout *layout = local_layout(emitter, operand.local);
    if (!home->slot) return value_of_scalar(layout, home->scalar);
    Address slot = local_address(emitter, operand.local);
    Value value = value_load(emitter, layout, slot);
    if (declaration_of(emitter, operand.local)->spare_for) value_clear(emitter, layout, slot);
    return value;
}
