// Spares a division of ratios its gcd when only a whole quotient is wanted. `a / b` is brought to
// lowest terms, which on big numbers costs far more than dividing them, and is wasted if the result
// is only ever rounded. This is a demand analysis: it finds, for each `rat` local, the one rounding
// that all its uses apply, and has a division into that local round at once.
//
//     q = binary / a, b                q = binary.floor / a, b
//     r = call math.floor q      =>    r = call math.floor q
//
// A cast to an integer, or a primitive that rounds, demands its rounding. A copy or an argument
// demands what its destination does, and any other use demands the exact value. A demand only ever
// rises, from none to one rounding to exact, so a worklist settles them in linear time.
//
// Invariant: the uses stay as they are, and give what they did, since rounding twice in one way is
// the same as rounding once.
#include "codegen/passes/optimize/optimize.h"
#include "sema/ir/liveness.h"

typedef struct Demand Demand;
struct Demand {
    bool is_used;
    Primitive rounding;       // PRIMITIVE_NONE if the exact value is needed.
    VECTOR(Demand *) sources; // Of the locals that are copied or passed to this one.
};

typedef struct {
    Arena *arena;
    const IrProgram *program;
    Demand **demands; // By function index, then by local.
    VECTOR(Demand *) risen;
    IrUseList uses;
} Analysis;

static void raise_demand(Analysis *analysis, Demand *demand, Primitive rounding) {
    if (demand->is_used && (demand->rounding == rounding || demand->rounding == PRIMITIVE_NONE))
        return;
    demand->rounding = demand->is_used ? PRIMITIVE_NONE : rounding;
    demand->is_used = true;
    VECTOR_PUSH(analysis->arena, &analysis->risen, demand);
}

// Gives PRIMITIVE_NONE unless the instruction does nothing with its operand but round it.
static Primitive rounding_of(const IrFunction *function, const IrInstruction *instruction) {
    if (instruction->opcode == IR_PRIMITIVE && primitive_rounds(instruction->primitive)) {
        return instruction->primitive;
    }
    bool truncates = instruction->opcode == IR_CAST &&
                     type_is_integer(function->locals.items[instruction->result].type);
    return truncates ? PRIMITIVE_RAT_TRUNCATE : PRIMITIVE_NONE;
}

static void note_use(Analysis *analysis, const IrFunction *function,
                     const IrInstruction *instruction, IrUse use) {
    Demand *demands = analysis->demands[function->index];
    Demand *destination;
    if (use.operand && instruction->opcode == IR_COPY) {
        destination = &demands[instruction->result];
    } else if (use.operand && instruction->opcode == IR_CALL) {
        destination =
            &analysis
                 ->demands[instruction->function->index][use.operand - instruction->operands.items];
    } else {
        raise_demand(analysis, &demands[use.local], rounding_of(function, instruction));
        return;
    }
    VECTOR_PUSH(analysis->arena, &destination->sources, &demands[use.local]);
}

static void note_function(Analysis *analysis, const IrFunction *function) {
    for (IrLocalId id = 0; analysis->program->shows_variables && id < function->locals.count;
         id++) {
        if (!function->locals.items[id].name) continue;
        raise_demand(analysis, &analysis->demands[function->index][id], PRIMITIVE_NONE);
    }
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrBlock *block = function->blocks.items[i];
        for (uint32_t j = 0; j < block->instructions.count; j++) {
            const IrInstruction *instruction = &block->instructions.items[j];
            if (instruction->opcode == IR_DROP) continue;
            ir_list_uses(analysis->arena, instruction, &analysis->uses);
            for (uint32_t k = 0; k < analysis->uses.count; k++) {
                IrUse use = analysis->uses.items[k];
                if (function->locals.items[use.local].type->kind != TYPE_RAT) continue;
                note_use(analysis, function, instruction, use);
            }
        }
    }
}

static void propagate(Analysis *analysis) {
    while (analysis->risen.count > 0) {
        const Demand *demand = analysis->risen.items[--analysis->risen.count];
        for (uint32_t i = 0; i < demand->sources.count; i++) {
            raise_demand(analysis, demand->sources.items[i], demand->rounding);
        }
    }
}

static void mark_divisions(const IrFunction *function, const Demand *demands) {
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrBlock *block = function->blocks.items[i];
        for (uint32_t j = 0; j < block->instructions.count; j++) {
            IrInstruction *instruction = &block->instructions.items[j];
            if (instruction->opcode == IR_BINARY && instruction->op == OPERATOR_DIVIDE) {
                instruction->rounding = demands[instruction->result].rounding;
            }
        }
    }
}

void quotients_round(IrProgram *program) {
    if (!program->uses_rat) return;
    Arena scratch = {0};
    IrFunctionList functions = program->functions;
    Analysis analysis = {.arena = &scratch,
                         .program = program,
                         .demands = ARENA_ARRAY(&scratch, Demand *, functions.count)};
    for (uint32_t i = 0; i < functions.count; i++) {
        analysis.demands[i] = ARENA_ARRAY(&scratch, Demand, functions.items[i]->locals.count);
    }
    for (uint32_t i = 0; i < functions.count; i++) note_function(&analysis, functions.items[i]);
    propagate(&analysis);
    for (uint32_t i = 0; i < functions.count; i++) {
        mark_divisions(functions.items[i], analysis.demands[i]);
    }
    arena_free(&scratch);
}
