// Proves that no borrowed local is read after its lender has let go of the value or changed it. It
// traces each borrower to the place that owns its value, then walks each block backward with the
// borrowers that are still to be read. The cost is the size of their live ranges.
#include "codegen/passes/ownership/verify_ownership.h"

#include "codegen/passes/ownership/borrowing.h"
#include "sema/ir/place_effects.h"
#include "sema/ir/verify/flow_check.h"
#include "sema/ir/verify/verify.h"

typedef struct {
    VECTOR(const IrInstruction *) views; // The aliases of this local that borrow.

    IrPlace loan;          // As a borrower: the place that keeps its value alive.
    const IrBlock *reader; // The block in hand, if it is still to be read at the point in hand.
    bool is_listed;        // Among its lender's `borrowers`.

    IrIndexList borrowers; // As a lender: all that are still to be read, and some that are not.
} Party;

typedef struct {
    Arena scratch;
    const IrFunction *function;
    Party *parties; // By local.
    bool *has_loan; // By local. The other borrowers hold constants, or what the caller keeps alive.
    IrIndexList pending;
    const IrBlock *block;
    IrUseList uses;
} Audit;

static bool changes_keepalive(const Audit *audit, const IrInstruction *instruction) {
    return instruction->opcode == IR_COPY && instruction->is_kept_alive &&
           audit->function->locals.items[instruction->result].is_borrowed;
}

// A parameter with a keepalive stands for that keepalive, and so lends to itself.
static bool is_kept(const Audit *audit, IrLocalId local) {
    return audit->has_loan[local] && audit->parties[local].loan.root == local;
}

static void start_loan(Audit *audit, IrLocalId borrower, IrPlace place) {
    audit->parties[borrower].loan = place;
    audit->has_loan[borrower] = true;
    VECTOR_PUSH(&audit->scratch, &audit->pending, borrower);
}

static void list_views(Audit *audit, const IrBlock *block) {
    for (uint32_t i = 0; i < block->instructions.count; i++) {
        const IrInstruction *alias = &block->instructions.items[i];
        if (!borrowing_is_alias(alias)) continue;
        if (changes_keepalive(audit, alias)) {
            if (!is_kept(audit, alias->result)) {
                start_loan(audit, alias->result, (IrPlace){.root = alias->result});
            }
            continue;
        }
        IrLocalId source = borrowing_source(alias);
        if (source == IR_NO_LOCAL || !audit->function->locals.items[alias->result].is_borrowed) {
            continue;
        }
        VECTOR_PUSH(&audit->scratch, &audit->parties[source].views, alias);
    }
}

static uint32_t common_step_count(IrPlace first, IrPlace second) {
    uint32_t count = 0;
    for (; count < first.step_count && count < second.step_count; count++) {
        const IrStep *step = &first.steps[count];
        if (step->type != second.steps[count].type) break;
        if (step->kind == IR_STEP_FIELD && step->field != second.steps[count].field) break;
    }
    return count;
}

// A local that is assigned more than once borrows a place that holds all of its values.
static const char *add_loan(Audit *audit, IrLocalId borrower, IrPlace place) {
    const IrPlace *loan = &audit->parties[borrower].loan;
    if (audit->has_loan[borrower]) {
        if (loan->root != place.root) {
            return ir_blame_local(&audit->scratch, borrower, "has two lenders");
        }
        place.step_count = common_step_count(*loan, place);
        if (place.step_count == loan->step_count) return NULL;
    }
    start_loan(audit, borrower, place);
    return NULL;
}

static const char *lend_to_views(Audit *audit, IrLocalId source) {
    const Party *party = &audit->parties[source];
    const char *problem = NULL;
    for (uint32_t i = 0; !problem && i < party->views.count; i++) {
        const IrInstruction *alias = party->views.items[i];
        IrPlace viewed = alias->place ? *alias->place : (IrPlace){.root = source};
        problem = add_loan(audit, alias->result, audit->has_loan[source] ? party->loan : viewed);
    }
    return problem;
}

static const char *trace_loans(Audit *audit) {
    const IrFunction *function = audit->function;
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        list_views(audit, function->blocks.items[i]);
    }
    for (IrLocalId id = 0; id < function->locals.count; id++) {
        const IrLocal *local = &function->locals.items[id];
        bool can_lend = type_is_refcounted(local->type) && !local->is_borrowed;
        if (can_lend) VECTOR_PUSH(&audit->scratch, &audit->pending, id);
    }
    const char *problem = NULL;
    while (!problem && audit->pending.count > 0) {
        problem = lend_to_views(audit, audit->pending.items[--audit->pending.count]);
    }
    return problem;
}

static void note_read(Audit *audit, IrLocalId local) {
    if (!audit->has_loan[local] || is_kept(audit, local)) return;
    Party *borrower = &audit->parties[local];
    borrower->reader = audit->block;
    if (borrower->is_listed) return;
    borrower->is_listed = true;
    VECTOR_PUSH(&audit->scratch, &audit->parties[borrower->loan.root].borrowers, local);
}

static const char *disturb(Audit *audit, const IrPlace *place) {
    IrIndexList *borrowers = &audit->parties[place->root].borrowers;
    for (uint32_t i = borrowers->count; i-- > 0;) {
        Party *borrower = &audit->parties[borrowers->items[i]];
        if (borrower->reader != audit->block) {
            borrower->is_listed = false;
            borrowers->items[i] = borrowers->items[--borrowers->count];
        } else if (places_may_overlap(place, &borrower->loan)) {
            return ir_blame_local(&audit->scratch, borrowers->items[i], "outlives its loan");
        }
    }
    return NULL;
}

static const char *audit_use(Audit *audit, const IrInstruction *instruction, IrUse use) {
    if (use_disturbs_place(instruction, use)) return disturb(audit, use.place);
    bool lets_go = use.operand && (use.operand->is_last || instruction_releases(instruction));
    return lets_go ? disturb(audit, &(IrPlace){.root = use.local}) : NULL;
}

// The borrowers that an instruction reads or makes must last through all that it does.
static const char *audit_instruction(Audit *audit, const IrInstruction *instruction) {
    ir_list_uses(&audit->scratch, instruction, &audit->uses);
    IrUseList uses = audit->uses;
    for (uint32_t i = 0; i < uses.count; i++) note_read(audit, uses.items[i].local);
    const char *problem = NULL;
    for (uint32_t i = 0; !problem && i < uses.count; i++) {
        problem = audit_use(audit, instruction, uses.items[i]);
    }
    if (problem || instruction->result == IR_NO_LOCAL || is_kept(audit, instruction->result)) {
        return problem;
    }
    audit->parties[instruction->result].reader = NULL;
    return disturb(audit, &(IrPlace){.root = instruction->result});
}

static void start_at_end(Audit *audit, const IrBlock *block, IrLiveness liveness) {
    audit->block = block;
    const IrInstruction *terminator = ir_terminator(block);
    for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
        IrIndexList live = liveness.live_in[terminator->targets[i]->index];
        for (uint32_t j = 0; j < live.count; j++) note_read(audit, live.items[j]);
    }
}

// A keepalive lets go of its old value at the end of a block that gives it a new one.
static const char *audit_keepalives(Audit *audit) {
    const char *problem = NULL;
    for (uint32_t i = 0; !problem && i < audit->block->instructions.count; i++) {
        const IrInstruction *copy = &audit->block->instructions.items[i];
        if (changes_keepalive(audit, copy))
            problem = disturb(audit, &(IrPlace){.root = copy->result});
    }
    return problem;
}

static const char *audit_blocks(Audit *audit, TypeTable *types) {
    const IrFunction *function = audit->function;
    IrLiveness liveness = ir_liveness(&audit->scratch, function, audit->has_loan);
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrBlock *block = function->blocks.items[i];
        start_at_end(audit, block, liveness);
        const char *problem = audit_keepalives(audit);
        for (uint32_t j = block->instructions.count; j-- > 0;) {
            if (!problem) problem = audit_instruction(audit, &block->instructions.items[j]);
            if (problem) return ir_locate_error(types, function, block, j, problem);
        }
    }
    return NULL;
}

const char *ownership_verify_borrows(TypeTable *types, const IrFunction *function) {
    Audit audit = {.function = function};
    audit.parties = ARENA_ARRAY(&audit.scratch, Party, function->locals.count);
    audit.has_loan = ARENA_ARRAY(&audit.scratch, bool, function->locals.count);
    const char *problem = trace_loans(&audit);
    problem = problem ? arena_format(&types->context->arena, "in %s: %s", function->name, problem)
                      : audit_blocks(&audit, types);
    arena_free(&audit.scratch);
    return problem;
}
