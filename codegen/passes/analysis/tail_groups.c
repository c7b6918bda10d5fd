// Tarjan's strongly connected components over tail calls, with an explicit stack because a chain
// of calls can be as long as the program.
#include "codegen/passes/analysis/tail_groups.h"

typedef struct {
    uint32_t number;     // In order of discovery, from 1.
    uint32_t lowest;     // The lowest number that it reaches among those with no group yet.
    uint32_t next_block; // The first that has not been looked at.
    bool has_group;
} Visit;

typedef struct {
    Arena *arena;
    TailGroups groups;
    Visit *visits; // By function index.
    uint32_t visit_count;
    IrFunctionList path;
    IrFunctionList ungrouped;
} Search;

IrInstruction *tail_call_in(const IrBlock *block) {
    if (block->instructions.count < 2) return NULL;
    IrInstruction *call = ir_terminator(block) - 1;
    return call->opcode == IR_CALL && call->is_tail ? call : NULL;
}

static void discover(Search *search, IrFunction *function) {
    uint32_t number = ++search->visit_count;
    search->visits[function->index] = (Visit){.number = number, .lowest = number};
    VECTOR_PUSH(search->arena, &search->path, function);
    VECTOR_PUSH(search->arena, &search->ungrouped, function);
}

static void close_group(Search *search, const IrFunction *first) {
    IrFunctionList *ungrouped = &search->ungrouped;
    uint32_t start = ungrouped->count - 1;
    while (ungrouped->items[start] != first) start--;
    IrFunctionList group = {0};
    for (uint32_t i = start; i < ungrouped->count; i++) {
        IrFunction *member = ungrouped->items[i];
        search->visits[member->index].has_group = true;
        search->groups.group_of[member->index] = search->groups.list.count;
        VECTOR_PUSH(search->arena, &group, member);
    }
    ungrouped->count = start;
    VECTOR_PUSH(search->arena, &search->groups.list, group);
}

// A call of a new function is looked at twice: to descend, and again once that one is finished.
static void advance(Search *search) {
    const IrFunction *function = VECTOR_LAST(&search->path);
    Visit *visit = &search->visits[function->index];
    for (; visit->next_block < function->blocks.count; visit->next_block++) {
        const IrInstruction *call = tail_call_in(function->blocks.items[visit->next_block]);
        if (!call) continue;
        const Visit *callee = &search->visits[call->function->index];
        if (callee->number == 0) {
            discover(search, call->function);
            return;
        }
        if (!callee->has_group && callee->lowest < visit->lowest) visit->lowest = callee->lowest;
    }
    search->path.count--;
    if (visit->lowest == visit->number) close_group(search, function);
}

TailGroups tail_groups_find(Arena *arena, const IrProgram *program) {
    uint32_t count = program->functions.count;
    Search search = {.arena = arena,
                     .groups.group_of = ARENA_ARRAY(arena, uint32_t, count),
                     .visits = ARENA_ARRAY(arena, Visit, count)};
    for (uint32_t i = 0; i < count; i++) {
        if (search.visits[i].number == 0) discover(&search, program->functions.items[i]);
        while (search.path.count > 0) advance(&search);
    }
    return search.groups;
}
