// Reads and changes locals and their parts, checking indexes as a running program does.
#include "sema/eval/machine.h"

#include <inttypes.h>

Value operand_take(Machine *machine, IrOperand operand) {
    Value value = operand_peek(machine, operand);
    if (!operand.is_last) return value_retain(value);
    machine->frame->slots[operand.local].value = (Value){0};
    return value;
}

static Wide integer_operand(const Machine *machine, IrOperand operand) {
    return integer_widen(operand_type(machine, operand), operand_peek(machine, operand));
}

static const char *integer_text(Machine *machine, Wide integer) {
    uint64_t magnitude = (uint64_t)(integer < 0 ? -integer : integer);
    return arena_format(&machine->scratch, "%s%" PRIu64, integer < 0 ? "-" : "", magnitude);
}

// For a field or an item of `whole`.
static uint32_t step_position(Machine *machine, const IrStep *step, Value whole) {
    if (step->kind == IR_STEP_FIELD) return step->field;
    Wide index = integer_operand(machine, step->index);
    if (index < 0 || index >= whole.length) {
        machine_panic(machine, "index %s is out of bounds for length %u",
                      integer_text(machine, index), whole.length);
    }
    return (uint32_t)index;
}

static Location root_location(const Machine *machine, const IrPlace *place) {
    Frame *frame = machine->frame;
    Slot *slot = &frame->slots[place->root];
    if (frame->function->locals.items[place->root].is_reference) return slot->reference;
    return (Location){.value = &slot->value};
}

Value place_peek(Machine *machine, const IrPlace *place) {
    Location root = root_location(machine, place);
    Value value = root.value ? *root.value : (Value){.bits = *root.byte};
    for (uint32_t i = 0; i < place->step_count; i++) {
        const IrStep *step = &place->steps[i];
        if (step->kind == IR_STEP_PAYLOAD) continue;
        value = sequence_item(value, step_position(machine, step, value));
    }
    return value;
}

// The slot of a part that is no byte, or NULL if anything on the way to it is shared.
static Value *find_unshared(Machine *machine, const IrPlace *place) {
    Value *slot = root_location(machine, place).value;
    for (uint32_t i = 0; i < place->step_count; i++) {
        const IrStep *step = &place->steps[i];
        if (step->kind == IR_STEP_PAYLOAD) continue;
        if (!value_is_unique(*slot)) return NULL;
        slot = &slot->cell->items[slot->start + step_position(machine, step, *slot)];
    }
    return slot;
}

Value place_load(Machine *machine, const IrPlace *place, bool is_take) {
    Value *slot = is_take ? find_unshared(machine, place) : NULL;
    if (!slot) return value_retain(place_peek(machine, place));
    Value value = *slot;
    *slot = (Value){.member = value.member};
    return value;
}

static Location locate_part(Machine *machine, Value *whole, const IrStep *step) {
    uint32_t position = step_position(machine, step, *whole);
    CellKind kind = step->kind == IR_STEP_ITEM ? cell_kind_for(step->type) : CELL_VALUES;
    sequence_reserve(machine, whole, kind, 0);
    return sequence_location(*whole, position);
}

Location place_locate(Machine *machine, const IrPlace *place) {
    Location location = root_location(machine, place);
    for (uint32_t i = 0; i < place->step_count && location.value; i++) {
        const IrStep *step = &place->steps[i];
        if (step->kind != IR_STEP_PAYLOAD) location = locate_part(machine, location.value, step);
    }
    return location;
}

void place_store(Machine *machine, const IrPlace *place, Value owned) {
    Location location = place_locate(machine, place);
    if (!location.value) {
        *location.byte = (uint8_t)owned.bits;
        return;
    }
    // A payload shares its slot with its union, whose member must not change.
    if (ir_place_type(machine->frame->function, place)->kind != TYPE_UNION) {
        owned.member = location.value->member;
    }
    value_replace(machine, location.value, owned);
}

Value slice_evaluate(Machine *machine, const IrInstruction *slice) {
    const IrOperand *operands = slice->operands.items;
    Value sequence = operand_take(machine, operands[0]);
    Wide low = integer_operand(machine, operands[1]);
    Wide high = integer_operand(machine, operands[2]);
    Wide end = high + slice->is_inclusive;
    if (low < 0 || low > end || end > sequence.length) {
        machine_panic(machine, "slice %s%s%s is out of bounds for length %u",
                      integer_text(machine, low), slice->is_inclusive ? "..=" : "..<",
                      integer_text(machine, high), sequence.length);
    }
    return sequence_slice(machine, sequence, (uint32_t)low, (uint32_t)end);
}
