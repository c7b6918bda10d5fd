// Copy elision for arrays. Reading a value that holds an array copies its items, and so does making
// a list of one, which allocates too. Where the original outlasts the copy unchanged, a pointer to
// it will do:
//
//     row = load grid[i]            row indirect = load grid[i]      the address of grid[i]
//     l = to_list row          =>   l = to_list.view row             a list with no owner
//     call sum(l)                   call sum(l)
//
// For each candidate a forward data-flow analysis follows the locals that hold its pointer. A
// change to the original makes them stale. The candidate keeps its copy if a stale one is read, or
// if a view escapes: is stored, returned, changed, or given to a parameter that is not borrowed.
//
// Counts are already explicit, and stay right: retaining or releasing a view does nothing, and an
// indirect local counts the same cells as a copy would.
//
// Invariant: whenever such a pointer is followed, the bytes there are those that the copy would
// have had, and the cells that they point at are alive.
#include "codegen/passes/arrays/arrays.h"

#include "codegen/passes/arrays/escapes.h"
#include "codegen/passes/arrays/originals.h"
#include "codegen/passes/ownership/borrowing.h"
#include "frontend/base/limits.h"

#include <string.h>

enum {
    SEARCH_BUDGET = 4096, // Instructions for one candidate, which keeps the pass linear.
    HOLDER_LIMIT = 64,
};

// Sets of the holders, one bit each.
typedef struct {
    uint64_t fresh;
    uint64_t stale;
} State;

typedef struct {
    const IrInstruction *visitor; // The candidate that `state` is about.
    State state;
} BlockEntry;

typedef struct {
    Survey survey;
    bool shows_variables;
    IrFunctionList function_values;
    IrLiveness liveness;
    BlockEntry *entries; // By block.
    VECTOR(const IrBlock *) pending;
    IrUseList uses;

    IrInstruction *candidate;
    Original original;
    const IrInstruction *late_release; // Of the original: it is to move to where the view ends.
    const IrInstruction *end;          // Where the last holder let go, on the latest path.
    IrLocalId holders[HOLDER_LIMIT];
    uint32_t holder_count;
    uint64_t views; // The holders that are a view or have one inside. The rest are indirect.
    int64_t budget;
} Search;

static uint64_t bit_of(const Search *search, IrLocalId local) {
    for (uint32_t i = 0; i < search->holder_count; i++) {
        if (search->holders[i] == local) return UINT64_C(1) << i;
    }
    return 0;
}

static bool add_holder(Search *search, State *state, IrLocalId local, bool is_view) {
    if (!bit_of(search, local)) {
        if (search->holder_count == HOLDER_LIMIT) return false;
        search->holders[search->holder_count++] = local;
    }
    state->fresh |= bit_of(search, local);
    if (is_view) search->views |= bit_of(search, local);
    return true;
}

static void forget(State *state, uint64_t holders) {
    state->fresh &= ~holders;
    state->stale &= ~holders;
}

static bool is_live_into(const Search *search, const IrBlock *block, IrLocalId local) {
    IrIndexList live = search->liveness.live_in[block->index];
    uint32_t low = 0;
    for (uint32_t high = live.count; low < high;) {
        uint32_t middle = low + ((high - low) / 2);
        if (live.items[middle] < local) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < live.count && live.items[low] == local;
}

static bool dies_at(const Search *search, const IrBlock *block, const IrInstruction *instruction,
                    IrLocalId local) {
    if (search->survey.locals[local].last_reader != instruction) return false;
    const IrInstruction *terminator = ir_terminator(block);
    for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
        if (is_live_into(search, terminator->targets[i], local)) return false;
    }
    return true;
}

static bool reads_item(const IrInstruction *alias) {
    for (uint32_t i = 0; alias->place && i < alias->place->step_count; i++) {
        if (alias->place->steps[i].kind == IR_STEP_ITEM) return true;
    }
    return false;
}

// While views are being settled, any conversion may yet become one.
static bool may_be_view(const Search *search, const IrInstruction *instruction) {
    return instruction->opcode == IR_TO_LIST &&
           (instruction->is_view || search->candidate->opcode == IR_TO_LIST);
}

// Notes whether the result takes the pointer on from its source.
static bool pass_on(Search *search, const IrInstruction *instruction, State *state) {
    bool is_view = may_be_view(search, instruction);
    bool has_source = is_view || borrowing_is_alias(instruction);
    uint64_t source = has_source ? state->fresh & bit_of(search, borrowing_source(instruction)) : 0;
    forget(state, bit_of(search, instruction->result));
    if (!source && instruction != search->candidate) return true;
    is_view |= (source & search->views) && !reads_item(instruction);
    if (!is_view && !survey_allows_indirect(&search->survey, instruction)) return true;
    return add_holder(search, state, instruction->result, is_view);
}

// Releasing a view looks only at its owner, and releasing an indirect local only at its cells.
static bool follows_pointer(const Search *search, const IrInstruction *instruction,
                            IrLocalId local) {
    InLine value = type_in_line(search->survey.function->locals.items[local].type);
    return instruction->opcode != IR_RELEASE || (value.holds_array && value.holds_cell);
}

static bool use_is_sound(Search *search, const IrInstruction *instruction, IrUse use, State state) {
    uint64_t holder = bit_of(search, use.local);
    if ((holder & state.stale) && follows_pointer(search, instruction, use.local)) return false;
    if (!(holder & state.fresh & search->views)) return true;
    if (!use_lets_escape(search->function_values, search->survey.function, instruction, use))
        return true;
    if (search->candidate->opcode == IR_TO_LIST) {
        IrOpcode opcode = instruction->opcode;
        search->candidate->leaves_room =
            use.place && (opcode == IR_PUSH || opcode == IR_APPEND || opcode == IR_RESERVE);
    }
    return false;
}

static bool step(Search *search, const IrBlock *block, const IrInstruction *instruction,
                 State *state) {
    ir_list_uses(search->survey.arena, instruction, &search->uses);
    IrUseList uses = search->uses;
    if (instruction != search->late_release &&
        original_is_disturbed(&search->survey, &search->original, instruction, uses)) {
        if (search->late_release) return false;
        *state = (State){.stale = state->stale | state->fresh};
    }
    uint64_t dying = 0;
    for (uint32_t i = 0; i < uses.count; i++) {
        IrLocalId local = uses.items[i].local;
        if (!bit_of(search, local)) continue;
        if (!use_is_sound(search, instruction, uses.items[i], *state)) return false;
        if (dies_at(search, block, instruction, local)) dying |= bit_of(search, local);
    }
    if (instruction->result != IR_NO_LOCAL && !pass_on(search, instruction, state)) return false;
    forget(state, dying);
    return true;
}

static void flow_into(Search *search, const IrBlock *block, State state) {
    for (uint32_t i = 0; i < search->holder_count; i++) {
        if (!is_live_into(search, block, search->holders[i])) forget(&state, UINT64_C(1) << i);
    }
    BlockEntry *entry = &search->entries[block->index];
    if (entry->visitor != search->candidate) *entry = (BlockEntry){.visitor = search->candidate};
    State joined = {entry->state.fresh | state.fresh, entry->state.stale | state.stale};
    if (joined.fresh == entry->state.fresh && joined.stale == entry->state.stale) return;
    entry->state = joined;
    VECTOR_PUSH(search->survey.arena, &search->pending, block);
}

static bool follow_block(Search *search, const IrBlock *block, const IrInstruction *next,
                         State state) {
    const IrInstruction *terminator = ir_terminator(block);
    for (; next <= terminator; next++) {
        if (--search->budget < 0 || !step(search, block, next, &state)) return false;
        if (state.fresh || state.stale) continue;
        search->end = next;
        return true;
    }
    for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
        flow_into(search, terminator->targets[i], state);
    }
    return true;
}

static bool pointer_will_do(Search *search, const IrBlock *block, IrInstruction *candidate) {
    if (!original_find(&search->survey, candidate, &search->original)) return false;
    search->candidate = candidate;
    search->end = NULL;
    search->holder_count = 0;
    search->views = 0;
    search->budget = SEARCH_BUDGET;
    search->pending.count = 0;
    if (!follow_block(search, block, candidate, (State){0})) return false;
    if (search->late_release) return search->end && search->end->opcode == IR_RELEASE;
    while (search->pending.count > 0) {
        block = search->pending.items[--search->pending.count];
        State state = search->entries[block->index].state;
        if (!follow_block(search, block, block->instructions.items, state)) return false;
    }
    return true;
}

static IrInstruction *release_after(const IrFunction *function, IrInstruction *conversion) {
    IrInstruction *next = conversion + 1;
    IrLocalId array = conversion->operands.items[0].local;
    bool is_release = next->opcode == IR_RELEASE && next->operands.items[0].local == array;
    return is_release && type_in_line(function->locals.items[array].type).holds_cell ? next : NULL;
}

// An array that is last used to make a view has to keep its items alive for as long as the view.
static void postpone_releases(Search *search, IrBlock *block, const Map *moves) {
    IrInstructionList old = block->instructions;
    IrInstruction *written = ARENA_ARRAY(search->survey.arena, IrInstruction, old.count);
    uint32_t count = 0;
    for (uint32_t i = 0; i < old.count; i++) {
        const IrInstruction *release = map_get(moves, &old.items[i]);
        if (release != &old.items[i]) written[count++] = old.items[i];
        if (release && release != &old.items[i]) written[count++] = *release;
    }
    memcpy(old.items, written, count * sizeof *written);
}

static void find_views(Search *search) {
    const IrFunction *function = search->survey.function;
    Map moves = {0}; // From the end of a view to the release that follows it, and that to itself.
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            IrInstruction *conversion = &block->instructions.items[i];
            if (conversion->opcode != IR_TO_LIST) continue;
            conversion->is_view = search->survey.locals[borrowing_source(conversion)].is_constant;
            if (conversion->is_view) continue;
            IrInstruction *release = release_after(function, conversion);
            search->late_release = release;
            conversion->is_view = pointer_will_do(search, block, conversion);
            if (!conversion->is_view || !release) continue;
            map_set(search->survey.arena, &moves, search->end, release);
            map_set(search->survey.arena, &moves, release, release);
        }
    }
    search->late_release = NULL;
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        postpone_releases(search, function->blocks.items[b], &moves);
    }
}

static void find_indirect_locals(Search *search) {
    const IrFunction *function = search->survey.function;
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            IrInstruction *copy = &block->instructions.items[i];
            if (!survey_allows_indirect(&search->survey, copy)) continue;
            // A debugger may show a variable after its last use, when the original has changed.
            bool is_shown = search->shows_variables && function->locals.items[copy->result].name;
            function->locals.items[copy->result].is_indirect =
                search->survey.locals[copy->result].is_constant ||
                (!is_shown && pointer_will_do(search, block, copy));
        }
    }
}

static void search_function(Search search, IrFunction *function, void (*find)(Search *search)) {
    Arena scratch = {0};
    bool *is_tracked = ARENA_ARRAY(&scratch, bool, function->locals.count);
    for (IrLocalId id = 0; id < function->locals.count; id++) {
        is_tracked[id] = ir_local_is_refcounted(&function->locals.items[id]);
    }
    search.survey = survey_function(&scratch, function);
    search.liveness = ir_liveness(&scratch, function, is_tracked);
    search.entries = ARENA_ARRAY(&scratch, BlockEntry, function->blocks.count);
    if (search.liveness.size <= LIVE_RANGE_LIMIT) find(&search);
    arena_free(&scratch);
}

static bool has_array_local(const IrFunction *function) {
    for (IrLocalId id = 0; id < function->locals.count; id++) {
        if (type_in_line(function->locals.items[id].type).holds_array) return true;
    }
    return false;
}

// A view is judged as if every local that could be indirect were, so views can be settled first.
void arrays_elide_copies(IrProgram *program) {
    Search start = {.shows_variables = program->shows_variables,
                    .function_values = function_values_of(&program->context->arena, program)};
    for (uint32_t i = 0; i < program->functions.count; i++) {
        IrFunction *function = program->functions.items[i];
        if (!has_array_local(function)) continue;
        search_function(start, function, find_views);
        search_function(start, function, find_indirect_locals);
    }
}
