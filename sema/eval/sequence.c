// Lists and strings at compile time: windows on a cell or on a constant, copied only when one that
// is shared has to change.
#include "sema/eval/interpreter.h"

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

static const char *constant_bytes(Interpreter *interpreter, const Constant *constant) {
    if (constant->type->kind == TYPE_STR) return constant->string.bytes;
    char *bytes = map_get(&interpreter->constant_bytes, constant);
    if (bytes) return bytes;
    bytes = heap_allocate(interpreter, constant->count);
    for (size_t i = 0; i < constant->count; i++) bytes[i] = (char)constant->items[i]->bits;
    map_set(&interpreter->scratch, &interpreter->constant_bytes, constant, bytes);
    return bytes;
}

const char *sequence_bytes(Interpreter *interpreter, Value sequence) {
    if (sequence.length == 0) return "";
    if (sequence.storage == STORAGE_CELL) {
        return (const char *)sequence.cell->items + sequence.start;
    }
    return constant_bytes(interpreter, sequence.constant) + sequence.start;
}

// The three `add` functions take a unique sequence that has room.
static void add_bytes(Interpreter *interpreter, Value *sequence, const char *bytes, size_t length) {
    interpreter_charge(interpreter, length / BYTES_PER_STEP);
    memcpy((char *)sequence->cell->items + sequence->start + sequence->length, bytes, length);
    sequence->length += (uint32_t)length;
}

// A longer window that is gone now may have left a value in the slot.
static void add_item(Interpreter *interpreter, Value *sequence, Value item) {
    Location location = sequence_location(*sequence, sequence->length++);
    if (location.value) {
        value_replace(interpreter, location.value, item);
    } else {
        *location.byte = (uint8_t)item.bits;
    }
}

static void add_items(Interpreter *interpreter, Value *sequence, Value other) {
    if (sequence->cell->kind == CELL_BYTES) {
        add_bytes(interpreter, sequence, sequence_bytes(interpreter, other), other.length);
        return;
    }
    interpreter_charge(interpreter, other.length);
    for (uint32_t i = 0; i < other.length; i++) {
        add_item(interpreter, sequence, value_retain(sequence_item(other, i)));
    }
}

void sequence_reserve(Interpreter *interpreter, Value *sequence, CellKind kind, uint64_t extra) {
    uint64_t length = sequence->length;
    if (value_is_unique(*sequence) &&
        sequence->start + length + extra <= sequence->cell->capacity) {
        return;
    }
    // Doubling makes each added item cost constant time in the long run.
    uint64_t room = extra > 0 && extra < length ? length : extra;
    Value copy = value_new(interpreter, kind, length + room);
    copy.member = sequence->member;
    add_items(interpreter, &copy, *sequence);
    value_replace(interpreter, sequence, copy);
}

void sequence_push(Interpreter *interpreter, Value *sequence, CellKind kind, Value owned_item) {
    sequence_reserve(interpreter, sequence, kind, 1);
    add_item(interpreter, sequence, owned_item);
}

void sequence_append(Interpreter *interpreter, Value *sequence, CellKind kind, Value other) {
    if (other.length == 0) return;
    sequence_reserve(interpreter, sequence, kind, other.length);
    add_items(interpreter, sequence, other);
}

void sequence_append_bytes(Interpreter *interpreter, Value *sequence, const char *bytes,
                           size_t length) {
    sequence_reserve(interpreter, sequence, CELL_BYTES, length);
    add_bytes(interpreter, sequence, bytes, length);
}

static void release_items(Interpreter *interpreter, Value unique, uint32_t start, uint32_t end) {
    for (uint32_t i = start; i < end; i++) {
        value_replace(interpreter, &unique.cell->items[unique.start + i], (Value){0});
    }
}

// Releasing the items that are cut off can leave an item that was just popped unique.
Value sequence_slice(Interpreter *interpreter, Value owned, uint32_t start, uint32_t end) {
    if (value_is_unique(owned) && owned.cell->kind == CELL_VALUES) {
        release_items(interpreter, owned, 0, start);
        release_items(interpreter, owned, end, owned.length);
    }
    owned.start += start;
    owned.length = end - start;
    return owned;
}
