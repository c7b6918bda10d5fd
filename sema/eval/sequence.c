// Lists and strings at compile time: windows on a cell or on a constant, copied only when one that
// is shared has to change.
#include "sema/eval/machine.h"

#include <string.h>

CellKind cell_kind_for(const Type *item) {
    return item->kind == TYPE_U8 ? CELL_BYTES : CELL_VALUES;
}

Location sequence_location(Value unique, uint32_t index) {
    Cell *cell = unique.cell;
    size_t position = (size_t)unique.start + index;
    if (cell->kind == CELL_BYTES) return (Location){.byte = (uint8_t *)cell->items + position};
    return (Location){.value = &cell->items[position]};
}

Value sequence_item(Value sequence, uint32_t index) {
    size_t position = (size_t)sequence.start + index;
    if (sequence.storage == STORAGE_CELL) {
        const Cell *cell = sequence.cell;
        if (cell->kind == CELL_VALUES) return cell->items[position];
        return (Value){.bits = ((const uint8_t *)cell->items)[position]};
    }
    const Constant *constant = sequence.constant;
    if (constant->type->kind != TYPE_STR) return value_from_constant(constant->items[position]);
    return (Value){.bits = (uint8_t)constant->string.bytes[position]};
}

static const char *constant_bytes(Machine *machine, const Constant *constant) {
    if (constant->type->kind == TYPE_STR) return constant->string.bytes;
    char *bytes = map_get(&machine->constant_bytes, constant);
    if (bytes) return bytes;
    bytes = heap_allocate(machine, constant->count);
    for (size_t i = 0; i < constant->count; i++) bytes[i] = (char)constant->items[i]->bits;
    map_set(&machine->scratch, &machine->constant_bytes, constant, bytes);
    return bytes;
}

const char *sequence_bytes(Machine *machine, Value sequence) {
    if (sequence.length == 0) return "";
    if (sequence.storage == STORAGE_CELL) {
        return (const char *)sequence.cell->items + sequence.start;
    }
    return constant_bytes(machine, sequence.constant) + sequence.start;
}

// The three `add` functions take a unique sequence that has room.
static void add_bytes(Machine *machine, Value *sequence, const char *bytes, size_t length) {
    machine_charge(machine, length / BYTES_PER_STEP);
    memcpy((char *)sequence->cell->items + sequence->start + sequence->length, bytes, length);
    sequence->length += (uint32_t)length;
}

// A longer window that is gone now may have left a value in the slot.
static void add_item(Machine *machine, Value *sequence, Value item) {
    Location location = sequence_location(*sequence, sequence->length++);
    if (location.value) {
        value_replace(machine, location.value, item);
    } else {
        *location.byte = (uint8_t)item.bits;
    }
}

static void add_items(Machine *machine, Value *sequence, Value other) {
    if (sequence->cell->kind == CELL_BYTES) {
        add_bytes(machine, sequence, sequence_bytes(machine, other), other.length);
        return;
    }
    machine_charge(machine, other.length);
    for (uint32_t i = 0; i < other.length; i++) {
        add_item(machine, sequence, value_retain(sequence_item(other, i)));
    }
}

void sequence_reserve(Machine *machine, Value *sequence, CellKind kind, uint64_t extra) {
    uint64_t length = sequence->length;
    if (value_is_unique(*sequence) &&
        sequence->start + length + extra <= sequence->cell->capacity) {
        return;
    }
    // Doubling makes each added item cost constant time in the long run.
    uint64_t room = extra > 0 && extra < length ? length : extra;
    Value copy = value_new(machine, kind, length + room);
    copy.member = sequence->member;
    add_items(machine, &copy, *sequence);
    value_replace(machine, sequence, copy);
}

void sequence_push(Machine *machine, Value *sequence, CellKind kind, Value owned_item) {
    sequence_reserve(machine, sequence, kind, 1);
    add_item(machine, sequence, owned_item);
}

void sequence_append(Machine *machine, Value *sequence, CellKind kind, Value other) {
    if (other.length == 0) return;
    sequence_reserve(machine, sequence, kind, other.length);
    add_items(machine, sequence, other);
}

void sequence_append_bytes(Machine *machine, Value *sequence, const char *bytes, size_t length) {
    sequence_reserve(machine, sequence, CELL_BYTES, length);
    add_bytes(machine, sequence, bytes, length);
}

static void release_items(Machine *machine, Value unique, uint32_t start, uint32_t end) {
    for (uint32_t i = start; i < end; i++) {
        value_replace(machine, &unique.cell->items[unique.start + i], (Value){0});
    }
}

// Letting go of the items that are cut off can leave one that was just popped with a single holder.
Value sequence_slice(Machine *machine, Value owned, uint32_t start, uint32_t end) {
    if (value_is_unique(owned) && owned.cell->kind == CELL_VALUES) {
        release_items(machine, owned, 0, start);
        release_items(machine, owned, end, owned.length);
    }
    owned.start += start;
    owned.length = end - start;
    return owned;
}
