// Lets a local borrow from another local that it is a part of, which saves a retain and a release:
//
//     row = load grid[i]            row borrowed = load grid[i]
//     retain row               =>   x = load row[j]
//     x = load row[j]
//     release row
//
// The terms are those of Rust's borrow checker, though here a failed check only keeps the retain.
// `grid` is the lender, and the loan lasts from the load to the last use of `row`. For each
// candidate a bounded search follows every path until the loan ends or is broken.
//
// Invariant: throughout a loan the lender is alive, and nothing writes to or moves out of a place
// that overlaps the part. A lender's life is never lengthened to make that so, since keeping a
// value any longer could turn somebody's change in place into a copy.
#include "codegen/passes/ownership/borrowing.h"

#include "sema/ir/place_effects.h"

// How many instructions and operands one local's search may look at, which keeps the pass linear.
enum { SEARCH_BUDGET = 2048 };

typedef struct {
    uint32_t assignment_count;
    bool is_changed;
    const IrPlace *lent; // What it borrows, or a place that holds that.
} Candidate;

typedef enum { LOAN_GOES_ON, LOAN_ENDED, LOAN_BROKEN } LoanState;

typedef struct {
    Arena *arena;
    IrFunction *function;
    Candidate *candidates; // By local.
    IrUseList uses;

    IrLocalId borrower;
    const IrPlace *lent;
    int64_t budget;
    const IrPlace **visitors; // By block: the `lent` of the last search to get there.
    VECTOR(const IrBlock *) pending;
} Search;

static void survey_block(Search *search, const IrBlock *block) {
    for (uint32_t i = 0; i < block->instructions.count; i++) {
        const IrInstruction *instruction = &block->instructions.items[i];
        if (instruction->result != IR_NO_LOCAL) {
            search->candidates[instruction->result].assignment_count++;
        }
        ir_list_uses(search->arena, instruction, &search->uses);
        for (uint32_t j = 0; j < search->uses.count; j++) {
            IrUse use = search->uses.items[j];
            search->candidates[use.local].is_changed |= use_changes_place(instruction, use);
        }
    }
}

static bool breaks_loan(const Search *search, const IrInstruction *instruction, IrUse use) {
    if (use.local != search->lent->root) return false;
    if (use.operand) return use.operand->is_last;
    return use_disturbs_place(instruction, use) && places_may_overlap(use.place, search->lent);
}

// For any instruction but a drop. If an instruction both ends the loan and breaks it, the loan is
// broken.
static LoanState judge(Search *search, const IrInstruction *instruction) {
    if (instruction->result == search->lent->root) return LOAN_BROKEN;
    LoanState state = LOAN_GOES_ON;
    ir_list_uses(search->arena, instruction, &search->uses);
    for (uint32_t i = 0; i < search->uses.count; i++) {
        IrUse use = search->uses.items[i];
        if (breaks_loan(search, instruction, use)) return LOAN_BROKEN;
        if (use.local == search->borrower && use.operand && use.operand->is_last) {
            state = LOAN_ENDED;
        }
    }
    return state;
}

// Drops that stand together happen at once, so the lender's may come before the borrower's.
static LoanState follow_block(Search *search, const IrBlock *block, uint32_t position) {
    bool lender_is_dropped = false;
    for (; position < block->instructions.count; position++) {
        const IrInstruction *instruction = &block->instructions.items[position];
        search->budget -= 1 + (int64_t)instruction->operands.count;
        if (search->budget < 0) return LOAN_BROKEN;
        if (instruction->opcode == IR_DROP) {
            IrLocalId dropped = instruction->operands.items[0].local;
            if (dropped == search->borrower) return LOAN_ENDED;
            lender_is_dropped |= dropped == search->lent->root;
            continue;
        }
        LoanState state = lender_is_dropped ? LOAN_BROKEN : judge(search, instruction);
        if (state != LOAN_GOES_ON) return state;
    }
    return LOAN_GOES_ON;
}

static void queue_successors(Search *search, const IrBlock *block) {
    const IrInstruction *terminator = ir_terminator(block);
    for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
        const IrBlock *target = terminator->targets[i];
        if (search->visitors[target->index] == search->lent) continue;
        search->visitors[target->index] = search->lent;
        VECTOR_PUSH(search->arena, &search->pending, target);
    }
}

// Follows every path from the given point to where the borrower lets go.
static bool loan_holds(Search *search, const IrBlock *block, uint32_t position) {
    search->budget = SEARCH_BUDGET;
    search->pending.count = 0;
    for (;; position = 0) {
        LoanState state = follow_block(search, block, position);
        if (state == LOAN_BROKEN) return false;
        if (state == LOAN_GOES_ON) queue_successors(search, block);
        if (search->pending.count == 0) return true;
        block = search->pending.items[--search->pending.count];
    }
}

// A source that borrows passes its own lender on. A source that gives its value away cannot lend
// it.
static const IrPlace *place_to_borrow(const Search *search, const IrInstruction *alias) {
    IrLocalId source = borrowing_source(alias);
    IrPlace place = alias->place ? *alias->place : (IrPlace){.root = source};
    if (search->candidates[source].lent) {
        place = *search->candidates[source].lent;
    } else if (alias->place ? alias->moves_out : alias->operands.items[0].is_last) {
        return NULL;
    }
    return arena_copy(search->arena, &place, sizeof place);
}

static bool is_candidate(const Search *search, const IrInstruction *instruction) {
    if (!borrowing_is_alias(instruction)) return false;
    const IrLocal *local = &search->function->locals.items[instruction->result];
    const Candidate *candidate = &search->candidates[instruction->result];
    return ir_local_is_refcounted(local) && !local->is_borrowed && !candidate->is_changed &&
           candidate->assignment_count == 1 &&
           instruction->result >= search->function->parameter_count;
}

static void lend_in_block(Search *search, const IrBlock *block) {
    for (uint32_t i = 0; i < block->instructions.count; i++) {
        const IrInstruction *alias = &block->instructions.items[i];
        if (!is_candidate(search, alias)) continue;
        search->borrower = alias->result;
        search->lent = place_to_borrow(search, alias);
        if (!search->lent || !loan_holds(search, block, i + 1)) continue;
        search->candidates[alias->result].lent = search->lent;
        search->function->locals.items[alias->result].is_borrowed = true;
    }
}

void borrowing_find_lenders(Arena *scratch, IrFunction *function) {
    Search search = {.arena = scratch,
                     .function = function,
                     .candidates = ARENA_ARRAY(scratch, Candidate, function->locals.count),
                     .visitors = ARENA_ARRAY(scratch, const IrPlace *, function->blocks.count)};
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        survey_block(&search, function->blocks.items[i]);
    }
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        lend_in_block(&search, function->blocks.items[i]);
    }
}
