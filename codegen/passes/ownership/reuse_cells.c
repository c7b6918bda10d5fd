// Reuse analysis, from Koka's Perceus. A functional update frees a node and makes another of the
// same size. Building the new one in the memory of the old makes it an update in place:
//
//     spare = dismantle t               spare = dismantle t
//     free_cell spare              =>   l = call insert(l, key)
//     l = call insert(l, key)           n = reuse l, r, spare
//     n = aggregate l, r
//
// Each IR_FREE_CELL sinks along every path that leads on to an aggregate of its size, and stays
// behind on the paths that branch off. Failing that it sinks to a call, such as of `balance`, whose
// callee has a use for it. That call goes to a copy of the callee that takes the spare as one more
// parameter.
//
// Invariant: on every path that does not panic, a spare is read before it is assigned again and
// before its function ends. Reading empties it, so paths that meet need not agree on whether it is
// full.
#include "codegen/passes/ownership/ownership.h"

#include "codegen/layout/layout.h"
#include "sema/ir/builder.h"
#include "sema/ir/clone.h"

#include <string.h>

enum {
    SEARCH_BUDGET = 512,       // How many instructions one spare's search may look at.
    CALL_DEPTH_LIMIT = 3,      // How many calls down a spare may be handed.
    SPARE_PARAMETER_LIMIT = 3, // A double rotation makes three nodes.
    GROWTH_ALLOWANCE = 20000,  // How many instructions the copies may add.
};

typedef enum { TO_AGGREGATES, TO_CALLS } Goal;

typedef struct {
    IrProgram *program;
    Arena *arena;
    Arena scratch;
    LayoutTable layouts[2]; // The IR is the same for every target, so sizes must agree on all.
    NameTable keys;
    Map versions; // By the function and the box.
    int64_t allowance;
    uint32_t call_depth;
} Reuser;

typedef enum { UNSEEN, LEADS_TO_USE, LEADS_NOWHERE } Prospect;

typedef struct {
    IrInstruction *instruction;
    IrFunction *version; // For a call.
} Claim;

typedef struct {
    Reuser *reuser;
    Goal goal;
    IrLocalId spare;
    Type *box;
    int32_t budget;
    Map prospects; // By block.
    VECTOR(Claim) claims;
    VECTOR(IrBlock *) exits; // Where the spare is to be freed.
    const IrFunction *function;
} Search;

static void sink_spares(Reuser *reuser, IrFunction *function, Goal goal);

static bool builds_box_like(Reuser *reuser, const IrFunction *function,
                            const IrInstruction *instruction, Type *box) {
    if (instruction->opcode != IR_AGGREGATE) return false;
    Type *built = function->locals.items[instruction->result].type;
    if (!type_is_boxed(built)) return false;
    for (size_t i = 0; i < COUNT_OF(reuser->layouts); i++) {
        LayoutTable *layouts = &reuser->layouts[i];
        if (layout_fields(layouts, built)->size != layout_fields(layouts, box)->size) return false;
    }
    return true;
}

// A quick look, which saves copying the many functions that make no such box.
static bool may_build(Reuser *reuser, const IrFunction *function, Type *box, uint32_t depth,
                      int32_t *budget) {
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            const IrInstruction *instruction = &block->instructions.items[i];
            if (--*budget < 0) return false;
            if (builds_box_like(reuser, function, instruction, box)) return true;
            if (instruction->opcode == IR_CALL && instruction->function != function &&
                depth < CALL_DEPTH_LIMIT &&
                may_build(reuser, instruction->function, box, depth + 1, budget)) {
                return true;
            }
        }
    }
    return false;
}

static void free_at_start(Reuser *reuser, IrBlock *block, IrLocalId spare) {
    IrInstructionList *list = &block->instructions;
    IrInstruction free_cell =
        ir_instruction_on_local(reuser->arena, IR_FREE_CELL, spare, list->items[0].span);
    VECTOR_PUSH(reuser->arena, list, free_cell);
    memmove(list->items + 1, list->items, (list->count - 1) * sizeof *list->items);
    list->items[0] = free_cell;
}

static bool frees(const IrInstruction *instruction, IrLocalId spare) {
    return instruction->opcode == IR_FREE_CELL && instruction->operands.items[0].local == spare;
}

static bool takes_most_spares(const IrFunction *function) {
    uint32_t count = function->parameter_count;
    return count >= SPARE_PARAMETER_LIMIT &&
           function->locals.items[count - SPARE_PARAMETER_LIMIT].spare_for;
}

// A recursive function finds spares of its own, and the node above it is still to be rebuilt.
static bool calls_itself(const IrFunction *function) {
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            const IrInstruction *call = &block->instructions.items[i];
            if (call->opcode == IR_CALL && call->function == function) return true;
        }
    }
    return false;
}

// Gives the function itself if it has no use for one more spare.
static IrFunction *make_version(Reuser *reuser, IrFunction *function, Type *box) {
    int64_t size = (int64_t)ir_instruction_count(function->blocks.items, function->blocks.count);
    if (size > SEARCH_BUDGET || size > reuser->allowance || takes_most_spares(function) ||
        function->merged_functions.count > 0 || calls_itself(function) ||
        !may_build(reuser, function, box, reuser->call_depth + 1, &(int32_t){4 * SEARCH_BUDGET})) {
        return function;
    }
    reuser->allowance -= size;
    IrFunction *version = ir_clone_function(reuser->arena, function);
    IrLocal parameter = {.type = reuser->program->types->simple[TYPE_POINTER], .spare_for = box};
    IrLocalId spare = ir_append_parameter(reuser->arena, version, parameter);
    IrBlock *entry = version->blocks.items[0];
    free_at_start(reuser, entry, spare);
    reuser->call_depth++;
    sink_spares(reuser, version, TO_AGGREGATES);
    sink_spares(reuser, version, TO_CALLS);
    reuser->call_depth--;
    if (frees(entry->instructions.items, spare)) return function;
    version->index = reuser->program->functions.count;
    VECTOR_PUSH(reuser->arena, &reuser->program->functions, version);
    return version;
}

static IrFunction *version_with_spare(Reuser *reuser, IrFunction *function, Type *box) {
    if (reuser->call_depth == CALL_DEPTH_LIMIT) return function;
    const void *parts[] = {function, box};
    Name key = name_intern(&reuser->scratch, &reuser->keys, parts, sizeof parts);
    if (!map_get(&reuser->versions, key)) {
        map_set(&reuser->scratch, &reuser->versions, key, function); // Ends a cycle of calls.
        map_set(&reuser->scratch, &reuser->versions, key, make_version(reuser, function, box));
    }
    return map_get(&reuser->versions, key);
}

static bool claim(Search *search, IrInstruction *instruction) {
    Reuser *reuser = search->reuser;
    Claim found = {.instruction = instruction};
    if (search->goal == TO_CALLS) {
        if (instruction->opcode != IR_CALL) return false;
        found.version = version_with_spare(reuser, instruction->function, search->box);
        if (found.version == instruction->function) return false;
    } else if (!builds_box_like(reuser, search->function, instruction, search->box)) {
        return false;
    }
    VECTOR_PUSH(&reuser->scratch, &search->claims, found);
    return true;
}

static Prospect *prospect_of(Search *search, const IrBlock *block) {
    Prospect *prospect = map_get(&search->prospects, block);
    if (!prospect) {
        prospect = ARENA_NEW(&search->reuser->scratch, Prospect);
        map_set(&search->reuser->scratch, &search->prospects, block, prospect);
    }
    return prospect;
}

static bool leads_to_use(Search *search, const IrBlock *block, uint32_t position);

// Blocks are listed in the order that they run, apart from loops, so this never goes round one.
static bool edge_leads_to_use(Search *search, const IrBlock *from, const IrBlock *to) {
    if (to->index <= from->index) return false;
    Prospect *prospect = prospect_of(search, to);
    if (*prospect == UNSEEN) *prospect = leads_to_use(search, to, 0) ? LEADS_TO_USE : LEADS_NOWHERE;
    return *prospect == LEADS_TO_USE;
}

static bool leads_to_use(Search *search, const IrBlock *block, uint32_t position) {
    for (; position < block->instructions.count; position++) {
        IrInstruction *instruction = &block->instructions.items[position];
        if (--search->budget < 0 || instruction->result == search->spare) return false;
        if (frees(instruction, search->spare)) return false;
        if (claim(search, instruction)) return true;
    }
    const IrInstruction *terminator = ir_terminator(block);
    bool is_used[2] = {false, false};
    for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
        is_used[i] = edge_leads_to_use(search, block, terminator->targets[i]);
    }
    if (!is_used[0] && !is_used[1]) return false;
    if (terminator->opcode == IR_BRANCH && is_used[0] != is_used[1]) {
        VECTOR_PUSH(&search->reuser->scratch, &search->exits, terminator->targets[is_used[0]]);
    }
    return true;
}

static void hand_over(Search *search, Claim claim) {
    IrInstruction *instruction = claim.instruction;
    VECTOR_PUSH(search->reuser->arena, &instruction->operands, ir_local(search->spare));
    if (claim.version) {
        instruction->function = claim.version;
    } else {
        instruction->opcode = IR_REUSE;
    }
}

static void remove_instruction(IrBlock *block, uint32_t position) {
    IrInstructionList *list = &block->instructions;
    list->count--;
    memmove(list->items + position, list->items + position + 1,
            (list->count - position) * sizeof *list->items);
}

// Returns whether the IR_FREE_CELL at the position has gone.
static bool sink(Reuser *reuser, IrFunction *function, IrBlock *block, uint32_t position,
                 Goal goal) {
    IrLocalId spare = block->instructions.items[position].operands.items[0].local;
    Search search = {.reuser = reuser,
                     .function = function,
                     .goal = goal,
                     .spare = spare,
                     .box = function->locals.items[spare].spare_for,
                     .budget = SEARCH_BUDGET};
    if (!leads_to_use(&search, block, position + 1)) return false;
    for (uint32_t i = 0; i < search.claims.count; i++) hand_over(&search, search.claims.items[i]);
    remove_instruction(block, position);
    for (uint32_t i = 0; i < search.exits.count; i++) {
        IrBlock *exit = search.exits.items[i];
        if (!frees(exit->instructions.items, spare)) free_at_start(reuser, exit, spare);
    }
    return true;
}

static void sink_spares(Reuser *reuser, IrFunction *function, Goal goal) {
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        IrBlock *block = function->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count;) {
            bool is_free = block->instructions.items[i].opcode == IR_FREE_CELL;
            if (!is_free || !sink(reuser, function, block, i, goal)) i++;
        }
    }
}

// A dismantle that moves nothing and whose spare is of no use is just a longer release.
static void restore_plain_releases(IrFunction *function) {
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        IrBlock *block = function->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            IrInstruction *dismantle = &block->instructions.items[i];
            if (dismantle->opcode != IR_DISMANTLE || dismantle->moved_fields != 0) continue;
            if (!frees(dismantle + 1, dismantle->result)) continue;
            dismantle->opcode = IR_RELEASE;
            dismantle->result = IR_NO_LOCAL;
            remove_instruction(block, i + 1);
        }
    }
}

// A function's own spares come first, so a copy takes one from its caller only if it needs more.
void cells_reuse(IrProgram *program) {
    Reuser reuser = {
        .program = program, .arena = &program->context->arena, .allowance = GROWTH_ALLOWANCE};
    reuser.layouts[0] = (LayoutTable){.arena = &reuser.scratch, .pointer_size = sizeof(uint32_t)};
    reuser.layouts[1] = (LayoutTable){.arena = &reuser.scratch, .pointer_size = sizeof(uint64_t)};
    uint32_t count = program->functions.count;
    for (uint32_t i = 0; i < count; i++)
        sink_spares(&reuser, program->functions.items[i], TO_AGGREGATES);
    for (uint32_t i = 0; i < count; i++)
        sink_spares(&reuser, program->functions.items[i], TO_CALLS);
    for (uint32_t i = 0; i < program->functions.count; i++) {
        restore_plain_releases(program->functions.items[i]);
    }
    arena_free(&reuser.scratch);
}
