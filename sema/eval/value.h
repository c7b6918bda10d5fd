// The evaluator's values. Like a running program's, they are refcounted and change in place when
// they are unique, so an algorithm has the same complexity at compile time as at run time.
#ifndef MOSS_SEMA_EVAL_VALUE_H
#define MOSS_SEMA_EVAL_VALUE_H

#include "sema/ir/ir.h"

typedef struct Cell Cell;
typedef struct Interpreter Interpreter;

typedef enum {
    STORAGE_NONE,     // A scalar, or nothing.
    STORAGE_CELL,     // On the evaluator's heap.
    STORAGE_CONSTANT, // Read straight from a constant, so a large global costs nothing to use.
} Storage;

// A value does not know its type, which the IR supplies. A zeroed Value holds nothing, and can
// always be released.
typedef struct {
    union {
        Cell *cell;
        const Constant *constant;
    };
    union {
        uint64_t bits; // As in a Constant.
        double real;
        struct { // The window of the stored items, fields or captures that this value sees.
            uint32_t start;
            uint32_t length;
        };
    };
    uint32_t member; // Unions are flat, so a union is just its payload with that type's id here.
    Storage storage;
} Value;

typedef enum { CELL_VALUES, CELL_BYTES, CELL_RATIO } CellKind;

struct Cell {
    uint32_t refcount;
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

// heap.c. A block is zeroed, and lasts until it is freed or the interpreter stops.
void heap_claim(Interpreter *interpreter,
                uint64_t size); // Counts memory that is allocated elsewhere.
void *heap_allocate(Interpreter *interpreter, uint64_t size);
void heap_free(Interpreter *interpreter, void *memory);
void heap_free_all(Interpreter *interpreter);
Value value_new(Interpreter *interpreter, CellKind kind,
                uint64_t capacity); // The list starts empty.
void cell_destroy(Interpreter *interpreter, Cell *cell);

static inline Value value_retain(Value value) {
    if (value.storage == STORAGE_CELL) value.cell->refcount++;
    return value;
}

static inline void value_release(Interpreter *interpreter, Value value) {
    if (value.storage == STORAGE_CELL && --value.cell->refcount == 0) {
        cell_destroy(interpreter, value.cell);
    }
}

static inline bool value_is_unique(Value value) {
    return value.storage == STORAGE_CELL && value.cell->refcount == 1;
}

static inline IrFunction *closure_function(Value closure) {
    return closure.storage == STORAGE_CELL ? closure.cell->function : closure.constant->function;
}

// Releases what the slot held.
static inline void value_replace(Interpreter *interpreter, Value *slot, Value value) {
    Value old = *slot;
    *slot = value;
    value_release(interpreter, old);
}

// sequence.c. Aggregates and closures keep their parts as lists do. What is read is borrowed.
CellKind cell_kind_for(const Type *item);
Value sequence_item(Value sequence, uint32_t index);
const char *sequence_bytes(Interpreter *interpreter, Value sequence);
Location sequence_location(Value unique, uint32_t index);
// Makes the sequence unique, with room for `extra` more items.
void sequence_reserve(Interpreter *interpreter, Value *sequence, CellKind kind, uint64_t extra);
void sequence_push(Interpreter *interpreter, Value *sequence, CellKind kind, Value owned_item);
void sequence_append(Interpreter *interpreter, Value *sequence, CellKind kind, Value other);
void sequence_append_bytes(Interpreter *interpreter, Value *sequence, const char *bytes,
                           size_t length);
Value sequence_slice(Interpreter *interpreter, Value owned, uint32_t start, uint32_t end);

// convert.c
Value value_from_constant(const Constant *constant);
const Constant *value_to_constant(Interpreter *interpreter, Value value, Type *type);

#endif
