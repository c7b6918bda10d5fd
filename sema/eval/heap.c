// The evaluator's memory. Every block is on one list, so a failure can free them all at once.
#include "sema/eval/interpreter.h"

#include <stdlib.h>
#include <string.h>

// Allocating and freeing a block takes as long as this many simple instructions.
enum { ALLOCATION_STEPS = 3 };

struct HeapBlock {
    HeapBlock *previous;
    HeapBlock *next;
    uint64_t size; // With this header.
};

void heap_claim(Interpreter *interpreter, uint64_t size) {
    interpreter->memory_used += size;
    if (interpreter->memory_used > interpreter->limits.memory)
        interpreter_exceed(interpreter, LIMIT_MEMORY);
}

void *heap_allocate(Interpreter *interpreter, uint64_t size) {
    heap_claim(interpreter, sizeof(HeapBlock) + size);
    interpreter_charge(interpreter, ALLOCATION_STEPS + (size / BYTES_PER_STEP));
    HeapBlock *block = malloc(sizeof(HeapBlock) + size);
    if (!block) interpreter_panic(interpreter, "out of memory");
    *block = (HeapBlock){.next = interpreter->blocks, .size = sizeof(HeapBlock) + size};
    if (block->next) block->next->previous = block;
    interpreter->blocks = block;
    return memset(block + 1, 0, size);
}

void heap_free(Interpreter *interpreter, void *memory) {
    HeapBlock *block = (HeapBlock *)memory - 1;
    if (block->next) block->next->previous = block->previous;
    *(block->previous ? &block->previous->next : &interpreter->blocks) = block->next;
    interpreter->memory_used -= block->size;
    free(block);
}

void heap_free_all(Interpreter *interpreter) {
    while (interpreter->blocks) {
        HeapBlock *block = interpreter->blocks;
        interpreter->blocks = block->next;
        free(block);
    }
}

Value value_new(Interpreter *interpreter, CellKind kind, uint64_t capacity) {
    if (capacity > interpreter->limits.memory) interpreter_exceed(interpreter, LIMIT_MEMORY);
    uint64_t size = kind == CELL_VALUES ? capacity * sizeof(Value) : capacity;
    Cell *cell = heap_allocate(interpreter, sizeof(Cell) + size);
    cell->refcount = 1;
    cell->capacity = (uint32_t)capacity;
    cell->kind = kind;
    return (Value){.cell = cell, .storage = STORAGE_CELL};
}

// Cells whose refcounts reach zero along with this one wait in a chain, so freeing takes constant
// stack.
void cell_destroy(Interpreter *interpreter, Cell *cell) {
    cell->next_dead = NULL;
    while (cell) {
        Cell *dead = cell->next_dead;
        uint32_t count = cell->kind == CELL_VALUES ? cell->capacity : 0;
        for (uint32_t i = 0; i < count; i++) {
            Value item = cell->items[i];
            if (item.storage != STORAGE_CELL || --item.cell->refcount > 0) continue;
            item.cell->next_dead = dead;
            dead = item.cell;
        }
        heap_free(interpreter, cell);
        cell = dead;
    }
}
