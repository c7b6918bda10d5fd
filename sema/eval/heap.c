// The evaluator's memory. Every block is on one list, so a failure can free them all at once.
#include "sema/eval/machine.h"

#include <stdlib.h>
#include <string.h>

// Allocating and freeing a block takes as long as this many simple instructions.
enum { ALLOCATION_STEPS = 3 };

struct HeapBlock {
    HeapBlock *previous;
    HeapBlock *next;
    uint64_t size; // With this header.
};

void heap_claim(Machine *machine, uint64_t size) {
    machine->memory_used += size;
    if (machine->memory_used > machine->limits.memory) machine_exceed(machine, LIMIT_MEMORY);
}

void *heap_allocate(Machine *machine, uint64_t size) {
    heap_claim(machine, sizeof(HeapBlock) + size);
    machine_charge(machine, ALLOCATION_STEPS + (size / BYTES_PER_STEP));
    HeapBlock *block = malloc(sizeof(HeapBlock) + size);
    if (!block) machine_panic(machine, "out of memory");
    *block = (HeapBlock){.next = machine->blocks, .size = sizeof(HeapBlock) + size};
    if (block->next) block->next->previous = block;
    machine->blocks = block;
    return memset(block + 1, 0, size);
}

void heap_free(Machine *machine, void *memory) {
    HeapBlock *block = (HeapBlock *)memory - 1;
    if (block->next) block->next->previous = block->previous;
    *(block->previous ? &block->previous->next : &machine->blocks) = block->next;
    machine->memory_used -= block->size;
    free(block);
}

void heap_free_all(Machine *machine) {
    while (machine->blocks) {
        HeapBlock *block = machine->blocks;
        machine->blocks = block->next;
        free(block);
    }
}

Value value_new(Machine *machine, CellKind kind, uint64_t capacity) {
    if (capacity > machine->limits.memory) machine_exceed(machine, LIMIT_MEMORY);
    uint64_t size = kind == CELL_VALUES ? capacity * sizeof(Value) : capacity;
    Cell *cell = heap_allocate(machine, sizeof(Cell) + size);
    cell->holders = 1;
    cell->capacity = (uint32_t)capacity;
    cell->kind = kind;
    return (Value){.cell = cell, .storage = STORAGE_CELL};
}

// The cells that die with it wait in a chain, so that this takes constant stack.
void cell_destroy(Machine *machine, Cell *cell) {
    cell->next_dead = NULL;
    while (cell) {
        Cell *dead = cell->next_dead;
        uint32_t count = cell->kind == CELL_VALUES ? cell->capacity : 0;
        for (uint32_t i = 0; i < count; i++) {
            Value item = cell->items[i];
            if (item.storage != STORAGE_CELL || --item.cell->holders > 0) continue;
            item.cell->next_dead = dead;
            dead = item.cell;
        }
        heap_free(machine, cell);
        cell = dead;
    }
}
