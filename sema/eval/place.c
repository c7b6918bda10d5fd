// Reads and changes locals and their parts, checking indexes as a running program does.
#include "sema/eval/interpreter.h"

#include <inttypes.h>

Value operand_take(Interpreter *interpreter, IrOperand operand) {
    Value value = operand_peek(interpreter, operand);
    if (!operand.is_last) return value_retain(value);
    interpreter->frame->slots[operand.local].value = (Value){0};
    return value;
}

static Wide integer_operand(const Interpreter *interpreter, IrOperand operand) {
    return integer_widen(operand_type(interpreter, operand), operand_peek(interpreter, operand));
}

static const char *integer_text(Interpreter *interpreter, Wide integer) {
    uint64_t magnitude = (uint64_t)(integer < 0 ? -integer : integer);
    return arena_format(&interpreter->scratch, "%s%" PRIu64, integer < 0 ? "-" : "", magnitude);
}

// For a field or an item of `whole`.
static uint32_t step_position(Interpreter *interpreter, const IrStep *step, Value whole) {
    if (step->kind == IR_STEP_FIELD) return step->field;
    Wide index = integer_operand(interpreter, step->index);
    if (index < 0 || index >= whole.length) {
        interpreter_panic(interpreter, "index %s is out of bounds for length %u",
                          integer_text(interpreter, index), whole.length);
    }
    return (uint32_t)index;
}

static Location root_location(const Interpreter *interpreter, const IrPlace *place) {
    Frame *frame = interpreter->frame;
    Slot *slot = &frame->slots[place->root];
    if (frame->function->locals.items[place->root].is_reference) return slot->reference;
    return (Location){.value = &slot->value};
}

Value place_peek(Interpreter *interpreter, const IrPlace *place) {
    Location root = root_location(interpreter, place);
    Value value = root.value ? *root.value : (Value){.bits = *root.byte};
    for (uint32_t i = 0; i < place->step_count; i++) {
        const IrStep *step = &place->steps[i];
        if (step->kind == IR_STEP_PAYLOAD) continue;
        value = sequence_item(value, step_position(interpreter, step, value));
    }
    return value;
}

// Returns the slot of a part, or NULL if anything on the way to it is shared. The part must not be
// a byte, which has no slot.
static Value *find_unshared(Interpreter *interpreter, const IrPlace *place) {
    Value *slot = root_location(interpreter, place).value;
    for (uint32_t i = 0; i < place->step_count; i++) {
        const IrStep *step = &place->steps[i];
        if (step->kind == IR_STEP_PAYLOAD) continue;
        if (!value_is_unique(*slot)) return NULL;
        slot = &slot->cell->items[slot->start + step_position(interpreter, step, *slot)];
    }
    return slot;
}

Value place_load(Interpreter *interpreter, const IrPlace *place, bool moves_out) {
    Value *slot = moves_out ? find_unshared(interpreter, place) : NULL;
    if (!slot) return value_retain(place_peek(interpreter, place));
    Value value = *slot;
    *slot = (Value){.member = value.member};
    return value;
}

static Location locate_part(Interpreter *interpreter, Value *whole, const IrStep *step) {
    uint32_t position = step_position(interpreter, step, *whole);
    CellKind kind = step->kind == IR_STEP_ITEM ? cell_kind_for(step->type) : CELL_VALUES;
    sequence_reserve(interpreter, whole, kind, 0);
    return sequence_location(*whole, position);
}

Location place_locate(Interpreter *interpreter, const IrPlace *place) {
    Location location = root_location(interpreter, place);
    for (uint32_t i = 0; i < place->step_count && location.value; i++) {
        const IrStep *step = &place->steps[i];
        if (step->kind != IR_STEP_PAYLOAD)
            location = locate_part(interpreter, location.value, step);
    }
    return location;
}

void place_store(Interpreter *interpreter, const IrPlace *place, Value owned) {
    Location location = place_locate(interpreter, place);
    if (!location.value) {
        *location.byte = (uint8_t)owned.bits;
        return;
    }
    // A payload shares its slot with its union, whose member must not change.
    if (ir_place_type(interpreter->frame->function, place)->kind != TYPE_UNION) {
        owned.member = location.value->member;
    }
    value_replace(interpreter, location.value, owned);
}

Value slice_evaluate(Interpreter *interpreter, const IrInstruction *slice) {
    const IrOperand *operands = slice->operands.items;
    Value sequence = operand_take(interpreter, operands[0]);
    Wide low = integer_operand(interpreter, operands[1]);
    Wide high = integer_operand(interpreter, operands[2]);
    Wide end = high + slice->is_inclusive;
    if (low < 0 || low > end || end > sequence.length) {
        interpreter_panic(interpreter, "slice %s%s%s is out of bounds for length %u",
                          integer_text(interpreter, low), slice->is_inclusive ? "..=" : "..<",
                          integer_text(interpreter, high), sequence.length);
    }
    return sequence_slice(interpreter, sequence, (uint32_t)low, (uint32_t)end);
}
