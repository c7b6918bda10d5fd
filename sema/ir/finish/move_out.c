// Last-use analysis for the parts of a value: what Rust calls a partial move. In
// `&r.items = with(r.items, i)`, `r` is still alive during the call, so the list would have two
// references and `with` would copy it. But the field is written before anything reads it again:
//
//     l = load r.items              l = take r.items
//     m = call with(last l)    =>   m = call with(last l)
//     store r.items, last m         store r.items, last m
//
// For each load, a bounded search follows every path until the part is read, or is gone: replaced,
// or dropped with its root. Whether the lists and boxes on the way to the part are shared is known
// only at run time, so the load moves the part out if none is, and otherwise retains it.
//
// Invariant: no path reads a part that has been moved out. The hole is all zeros, which can be
// released, so the root may be dropped as usual.
#include "sema/ir/finish/finish.h"
#include "sema/ir/place_effects.h"

#include <assert.h>

// How many instructions and operands one load's search may look at, which keeps the pass linear.
enum { SEARCH_BUDGET = 512 };

typedef enum { PART_UNTOUCHED, PART_GONE, PART_READ } Verdict;

// A point on a path from the load.
typedef struct {
    const IrBlock *block;
    uint32_t position;
    bool has_new_index; // One of the locals that index the part has changed on the way.
} Cursor;

typedef struct {
    Arena *scratch;
    const IrFunction *function;
    const IrInstruction *load;
    const IrPlace *part;
    int64_t budget;
    const IrInstruction **visitors; // By block and `has_new_index`: the last load to get there.
    VECTOR(Cursor) pending;
    IrUseList uses;
} Search;

// For a place that may overlap the part, and has no more steps than it.
static bool surely_covers(const IrPlace *place, const IrPlace *part, bool has_new_index) {
    assert(place->step_count <= part->step_count);
    for (uint32_t i = 0; i < place->step_count; i++) {
        if (place->steps[i].kind != IR_STEP_ITEM) continue;
        IrOperand first = place->steps[i].index;
        IrOperand second = part->steps[i].index;
        if (first.constant && second.constant) continue;
        if (first.constant || second.constant || first.local != second.local) return false;
        if (has_new_index) return false;
    }
    return true;
}

// Judges an instruction whose own place may overlap the part.
static Verdict judge_own_place(const IrInstruction *instruction, const IrPlace *part,
                               bool has_new_index) {
    uint32_t depth = instruction->place->step_count;
    switch (instruction->opcode) {
    case IR_STORE:
        if (depth > part->step_count) return PART_READ;
        return surely_covers(instruction->place, part, has_new_index) ? PART_GONE : PART_UNTOUCHED;
    case IR_LENGTH: return depth < part->step_count ? PART_UNTOUCHED : PART_READ;
    // A union may keep its tag in the payload itself, so that must stay where it is.
    case IR_IS: return depth + 1 < part->step_count ? PART_UNTOUCHED : PART_READ;
    default: return PART_READ;
    }
}

static bool is_index_of(const IrPlace *place, IrLocalId local) {
    for (uint32_t i = 0; i < place->step_count; i++) {
        const IrStep *step = &place->steps[i];
        if (step->kind == IR_STEP_ITEM && !step->index.constant && step->index.local == local) {
            return true;
        }
    }
    return false;
}

// The instruction's own place is its last use, so every read comes before a store's verdict.
static Verdict judge_uses(Search *search, const IrInstruction *instruction, Cursor *cursor) {
    const IrPlace *part = search->part;
    ir_list_uses(search->scratch, instruction, &search->uses);
    for (uint32_t i = 0; i < search->uses.count; i++) {
        IrUse use = search->uses.items[i];
        if (use.place && is_index_of(part, use.local)) cursor->has_new_index = true;
        if (use.local != part->root) continue;
        if (!use.place) return instruction->opcode == IR_DROP ? PART_GONE : PART_READ;
        if (!places_may_overlap(use.place, part)) continue;
        if (use.place != instruction->place) return PART_READ;
        return judge_own_place(instruction, part, cursor->has_new_index);
    }
    return PART_UNTOUCHED;
}

static bool returns_to_caller(const IrInstruction *instruction) {
    return instruction->opcode == IR_RETURN ||
           (instruction->opcode == IR_CALL && instruction->is_tail);
}

static Verdict judge(Search *search, const IrInstruction *instruction, Cursor *cursor) {
    IrLocalId root = search->part->root;
    search->budget -= 1 + (int64_t)instruction->operands.count;
    if (search->budget < 0) return PART_READ;
    if (search->function->locals.items[root].is_reference && returns_to_caller(instruction)) {
        return PART_READ;
    }
    Verdict verdict = judge_uses(search, instruction, cursor);
    if (is_index_of(search->part, instruction->result)) cursor->has_new_index = true;
    return verdict == PART_UNTOUCHED && instruction->result == root ? PART_GONE : verdict;
}

static void visit_block(Search *search, const IrBlock *block, bool has_new_index) {
    const IrInstruction **visitor = &search->visitors[((size_t)block->index * 2) + has_new_index];
    if (*visitor == search->load) return;
    *visitor = search->load;
    VECTOR_PUSH(search->scratch, &search->pending, (Cursor){block, 0, has_new_index});
}

// Goes to the end of the cursor's block, and queues the blocks after it if the part lives on.
static bool is_read_in_block(Search *search, Cursor cursor) {
    const IrBlock *block = cursor.block;
    for (; cursor.position < block->instructions.count; cursor.position++) {
        Verdict verdict = judge(search, &block->instructions.items[cursor.position], &cursor);
        if (verdict != PART_UNTOUCHED) return verdict == PART_READ;
    }
    const IrInstruction *terminator = ir_terminator(block);
    for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
        visit_block(search, terminator->targets[i], cursor.has_new_index);
    }
    return false;
}

static bool is_read_again(Search *search, const IrBlock *block, uint32_t position) {
    search->load = &block->instructions.items[position];
    search->part = search->load->place;
    search->budget = SEARCH_BUDGET;
    search->pending.count = 0;
    VECTOR_PUSH(search->scratch, &search->pending, (Cursor){block, position + 1, false});
    while (search->pending.count > 0) {
        if (is_read_in_block(search, search->pending.items[--search->pending.count])) return true;
    }
    return false;
}

void ir_mark_move_outs(Arena *scratch, IrFunction *function) {
    size_t state_count = (size_t)function->blocks.count * 2;
    Search search = {.scratch = scratch,
                     .function = function,
                     .visitors = ARENA_ARRAY(scratch, const IrInstruction *, state_count)};
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrBlock *block = function->blocks.items[i];
        for (uint32_t j = 0; j < block->instructions.count; j++) {
            IrInstruction *load = &block->instructions.items[j];
            if (load->opcode == IR_LOAD &&
                type_is_refcounted(ir_place_type(function, load->place))) {
                load->moves_out = load->moves_out || !is_read_again(&search, block, j);
            }
        }
    }
}
