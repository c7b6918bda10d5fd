// The evaluator's values. Like a running program's, they are counted and change in place when they
// have one holder, so an algorithm costs the same at compile time as at run time.
#ifndef MOSS_SEMA_EVAL_VALUE_H
#define MOSS_SEMA_EVAL_VALUE_H

#include "sema/ir/ir.h"

typedef struct Cell Cell;
typedef struct Machine Machine;

typedef enum {
    STORAGE_NONE,     // A scalar, or nothing.
    STORAGE_CELL,     // On the evaluator's heap.
    STORAGE_CONSTANT, // Read straight from a constant, so a large global costs nothing to use.
} Storage;

// Its type is the IR's business. One that is all zeros holds nothing, and can always be released.
typedef struct {
    union {
        Cell *cell;
        const Constant *constant;
    };
    union {
        uint64_t bits; // As in a Constant.
        double real;
        struct { // Which of the stored items, fields or captures are its own.
            uint32_t start;
            uint32_t length;
        };
    };
    uint32_t member; // Unions are flat, so a union is just its payload with that type's id here.
    Storage storage;
} Value;

typedef enum { CELL_VALUES, CELL_BYTES, CELL_RATIO } CellKind;

struct Cell {
    uint32_t holders;
    uint32_t capacity; // In values, or else in bytes. A value that is not in use may be zero.
    CellKind kind;
    union {
        IrFunction *function; // A closure's code.
        Cell *next_dead;
    };
    Value items[]; // Or bytes, or a packed ratio.
};

// Something that can be changed in place. Exactly one of the two is set.
typedef struct {
    Value *value;
    uint8_t *byte;
} Location;

// heap.c. A block is zeroed, and lasts until it is freed or the machine stops.
void heap_claim(Machine *machine, uint64_t size); // Counts memory that is allocated elsewhere.
void *heap_allocate(Machine *machine, uint64_t size);
void heap_free(Machine *machine, void *memory);
void heap_free_all(Machine *machine);
Value value_new(Machine *machine, CellKind kind, uint64_t capacity); // Its length starts at 0.
void cell_destroy(Machine *machine, Cell *cell);

static inline Value value_retain(Value value) {
    if (value.storage == STORAGE_CELL) value.cell->holders++;
    return value;
}

static inline void value_release(Machine *machine, Value value) {
    if (value.storage == STORAGE_CELL && --value.cell->holders == 0) {
        cell_destroy(machine, value.cell);
    }
}

static inline bool value_is_unique(Value value) {
    return value.storage == STORAGE_CELL && value.cell->holders == 1;
}

static inline IrFunction *closure_function(Value closure) {
    return closure.storage == STORAGE_CELL ? closure.cell->function : closure.constant->function;
}

// Releases what the slot held.
static inline void value_replace(Machine *machine, Value *slot, Value value) {
    Value old = *slot;
    *slot = value;
    value_release(machine, old);
}

// sequence.c. Aggregates and closures keep their parts as lists do. What is read is borrowed.
CellKind cell_kind_for(const Type *item);
Value sequence_item(Value sequence, uint32_t index);
const char *sequence_bytes(Machine *machine, Value sequence);
Location sequence_location(Value unique, uint32_t index);
// Makes the sequence its cell's only holder, with room for `extra` more items.
void sequence_reserve(Machine *machine, Value *sequence, CellKind kind, uint64_t extra);
void sequence_push(Machine *machine, Value *sequence, CellKind kind, Value owned_item);
void sequence_append(Machine *machine, Value *sequence, CellKind kind, Value other);
void sequence_append_bytes(Machine *machine, Value *sequence, const char *bytes, size_t length);
Value sequence_slice(Machine *machine, Value owned, uint32_t start, uint32_t end);

// convert.c
Value value_from_constant(const Constant *constant);
const Constant *value_to_constant(Machine *machine, Value value, Type *type);

#endif
