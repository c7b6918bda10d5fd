// Finds loops by their back edges. A loop is the blocks from which one is reached without passing
// its target, the header.
#include "codegen/passes/analysis/natural_loops.h"

// Larger loops gain little from being copied. The limit also lets a set of blocks be one word.
enum { LOOP_BLOCK_LIMIT = 64 };

typedef enum { UNSEEN, OPEN, CLOSED } Visit;

typedef struct {
    Arena *arena;
    const IrFunction *function;
    BlockList *predecessors; // By block,
    BlockList *latches;      // and those of them that come back to it.
} Graph;

// A depth-first search, with its own stack. An edge to a block that is still open is a back edge.
static void find_edges(Graph *graph) {
    typedef struct {
        IrBlock *block;
        uint32_t next_target;
    } PathEntry;
    VECTOR(PathEntry) path = {0};
    Visit *visits = ARENA_ARRAY(graph->arena, Visit, graph->function->blocks.count);
    VECTOR_PUSH(graph->arena, &path, (PathEntry){graph->function->blocks.items[0], 0});
    while (path.count > 0) {
        IrBlock *block = VECTOR_LAST(&path).block;
        const IrInstruction *terminator = ir_terminator(block);
        uint32_t next = VECTOR_LAST(&path).next_target++;
        visits[block->index] = next < ir_target_count(terminator) ? OPEN : CLOSED;
        if (visits[block->index] == CLOSED) {
            path.count--;
            continue;
        }
        IrBlock *target = terminator->targets[next];
        VECTOR_PUSH(graph->arena, &graph->predecessors[target->index], block);
        if (visits[target->index] == OPEN) {
            VECTOR_PUSH(graph->arena, &graph->latches[target->index], block);
        }
        if (visits[target->index] == UNSEEN)
            VECTOR_PUSH(graph->arena, &path, (PathEntry){target, 0});
    }
}

// Gives -1 for a block outside the loop.
static int32_t loop_position_of(const NaturalLoop *loop, const IrBlock *block) {
    for (uint32_t i = 0; i < loop->blocks.count; i++) {
        if (loop->blocks.items[i] == block) return (int32_t)i;
    }
    return -1;
}

// Fails at another loop's header, and at the entry, which shows a way in that avoids the header.
static bool add_blocks(const Graph *graph, NaturalLoop *loop, BlockList blocks) {
    for (uint32_t i = 0; i < blocks.count; i++) {
        IrBlock *block = blocks.items[i];
        if (loop_position_of(loop, block) >= 0) continue;
        if (block->index == 0 || graph->latches[block->index].count > 0) return false;
        if (loop->blocks.count == LOOP_BLOCK_LIMIT) return false;
        VECTOR_PUSH(graph->arena, &loop->blocks, block);
    }
    return true;
}

static bool gather(const Graph *graph, NaturalLoop *loop, IrBlock *header) {
    VECTOR_PUSH(graph->arena, &loop->blocks, header);
    if (!add_blocks(graph, loop, graph->latches[header->index])) return false;
    for (uint32_t i = 1; i < loop->blocks.count; i++) {
        if (!add_blocks(graph, loop, graph->predecessors[loop->blocks.items[i]->index])) {
            return false;
        }
    }
    BlockList all = graph->predecessors[header->index];
    for (uint32_t i = 0; i < all.count; i++) {
        if (loop_position_of(loop, all.items[i]) < 0) {
            VECTOR_PUSH(graph->arena, &loop->entries, all.items[i]);
        }
    }
    return true;
}

static bool is_operation(const IrInstruction *instruction, Operator op) {
    return instruction->opcode == IR_BINARY && instruction->op == op;
}

static bool reads(const IrInstruction *instruction, IrLocalId local) {
    IrOperand first = instruction->operands.items[0];
    return ir_operand_is_local(first) && first.local == local;
}

static bool is_increment(const IrInstruction *sum, const IrInstruction *copy) {
    if (!is_operation(sum, OPERATOR_ADD) || copy->opcode != IR_COPY) return false;
    const Constant *amount = sum->operands.items[1].constant;
    return amount && type_is_integer(amount->type) && amount->bits == 1 &&
           reads(sum, copy->result) && reads(copy, sum->result);
}

// A `for` ends by adding one and testing, in that order or, if it includes its limit, the other.
static void recognize_counter(NaturalLoop *loop, const IrBlock *latch) {
    enum { ENDING_LENGTH = 4 };
    if (latch->instructions.count < ENDING_LENGTH) return;
    const IrInstruction *ending = ir_terminator(latch) - (ENDING_LENGTH - 1);
    const IrInstruction *branch = &ending[3];
    bool is_inclusive = is_operation(ending, OPERATOR_LESS);
    const IrInstruction *test = is_inclusive ? &ending[0] : &ending[2];
    const IrInstruction *sum = is_inclusive ? &ending[1] : &ending[0];
    if (branch->opcode != IR_BRANCH || loop_position_of(loop, branch->targets[1]) >= 0) return;
    if (!is_operation(test, OPERATOR_LESS) || !reads(branch, test->result)) return;
    if (!is_increment(sum, sum + 1) || !reads(test, sum[1].result)) return;
    loop->latch = latch;
    loop->position = sum[1].result;
    loop->limit = test->operands.items[1];
    loop->is_inclusive = is_inclusive;
}

NaturalLoopList loops_find(Arena *arena, const IrFunction *function) {
    uint32_t count = function->blocks.count;
    Graph graph = {arena, function, ARENA_ARRAY(arena, BlockList, count),
                   ARENA_ARRAY(arena, BlockList, count)};
    find_edges(&graph);
    NaturalLoopList loops = {0};
    for (uint32_t i = 0; i < count; i++) {
        NaturalLoop loop = {.position = IR_NO_LOCAL};
        if (graph.latches[i].count == 0 || !gather(&graph, &loop, function->blocks.items[i])) {
            continue;
        }
        if (graph.latches[i].count == 1) recognize_counter(&loop, graph.latches[i].items[0]);
        VECTOR_PUSH(arena, &loops, loop);
    }
    return loops;
}

static bool reaches_latch(const NaturalLoop *loop, const IrBlock *from, uint64_t *avoided) {
    int32_t position = loop_position_of(loop, from);
    if (position < 0 || (*avoided >> position & 1)) return false;
    if (from == loop->latch) return true;
    *avoided |= (uint64_t)1 << position;
    const IrInstruction *terminator = ir_terminator(from);
    for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
        if (reaches_latch(loop, terminator->targets[i], avoided)) return true;
    }
    return false;
}

bool loop_always_runs(const NaturalLoop *loop, const IrBlock *block) {
    int32_t position = loop_position_of(loop, block);
    if (position < 0) return false;
    uint64_t avoided = (uint64_t)1 << position;
    return !reaches_latch(loop, loop->blocks.items[0], &avoided);
}

BlockList loop_early_exits(Arena *arena, const NaturalLoop *loop) {
    BlockList exits = {0};
    for (uint32_t b = 0; b < loop->blocks.count; b++) {
        if (loop->blocks.items[b] == loop->latch) continue;
        const IrInstruction *terminator = ir_terminator(loop->blocks.items[b]);
        for (uint32_t i = 0; i < ir_target_count(terminator); i++) {
            IrBlock *target = terminator->targets[i];
            if (loop_position_of(loop, target) < 0 && ir_terminator(target)->opcode != IR_PANIC) {
                VECTOR_PUSH(arena, &exits, target);
            }
        }
    }
    return exits;
}
