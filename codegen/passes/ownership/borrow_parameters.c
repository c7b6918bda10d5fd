// Borrow inference, as in Lean 4 and Koka. If every parameter owned its value, a function that only
// reads a list would make its caller retain the list and would then release it again. A borrowed
// parameter skips both, because the caller keeps the value alive:
//
//     fn first(l []u8)              fn first(l borrowed []u8)
//         x = l[0]             =>       x = l[0]
//         release l                     return x
//         return x
//
// Borrowing everything would be wrong the other way: a callee can change a value in place only if
// it owns the last reference. So each refcounted local has four facts, which start out false:
//
// - It is CHANGED if it, or a part that is moved out of it, is changed in place, here or by a
// callee.
// - It is ENTANGLED if it may share a buffer with another argument that its function changes, as in
//   `f(&l, l)`. Borrowing that would keep the buffer shared until the function returned.
// - It WANTS a reference if it is either of those, or if it or an alias of it is kept or reused.
// - It OWNS one if it is written to, if any of its values is new or comes from an owner, or if it
// is
//   a parameter that wants one.
//
// Each instruction says that some facts hold or imply others, across calls too. These are Horn
// clauses, so one worklist sweep finds the least solution in time linear in the program.
//
// Invariant: a local that does not own is never changed through, and each of its values is a
// constant or part of a borrowed parameter. Where such a value is kept, the ownership pass retains
// it then.
#include "codegen/passes/ownership/borrowing.h"

#include "sema/ir/place_effects.h"

#include <assert.h>

typedef struct Fact Fact;
typedef struct Implication Implication;

struct Implication {
    Fact *consequence;
    Implication *next;
};

struct Fact {
    bool holds;
    Implication *implications;
};

typedef struct {
    Fact is_changed;
    Fact is_entangled;
    Fact wants;
    Fact owns;
} LocalFacts;

typedef struct {
    Arena *arena;
    LocalFacts **facts; // By function index, then by local.
    VECTOR(Fact *) established;
    const IrFunction *function;
    const IrInstruction **definitions; // By local of that function.
    IrUseList uses;
} Inference;

bool borrowing_is_alias(const IrInstruction *instruction) {
    IrOpcode opcode = instruction->opcode;
    return opcode == IR_COPY || opcode == IR_LOAD || opcode == IR_SLICE || opcode == IR_INJECT ||
           opcode == IR_RESHAPE;
}

IrLocalId borrowing_source(const IrInstruction *alias) {
    if (alias->place) return alias->place->root;
    return alias->operands.items[0].constant ? IR_NO_LOCAL : alias->operands.items[0].local;
}

bool borrowing_is_kept(const IrInstruction *instruction, uint32_t operand) {
    switch (instruction->opcode) {
    case IR_STORE:
    case IR_AGGREGATE:
    case IR_REUSE:
    case IR_LIST:
    case IR_CLOSURE:
    case IR_PUSH:
    case IR_RETURN: return true;
    case IR_CALL: return !instruction->function->locals.items[operand].is_borrowed;
    case IR_CALL_VALUE: return operand > 0;
    default: return false;
    }
}

static void establish(Inference *inference, Fact *fact) {
    if (fact->holds) return;
    fact->holds = true;
    VECTOR_PUSH(inference->arena, &inference->established, fact);
}

static void imply(Inference *inference, Fact *premise, Fact *consequence) {
    Implication *implication = ARENA_NEW(inference->arena, Implication);
    *implication = (Implication){consequence, premise->implications};
    premise->implications = implication;
}

// Returns NULL for no local, or for one that is not refcounted.
static LocalFacts *facts_of(const Inference *inference, IrLocalId local) {
    const IrFunction *function = inference->function;
    if (local == IR_NO_LOCAL || !ir_local_is_refcounted(&function->locals.items[local]))
        return NULL;
    return &inference->facts[function->index][local];
}

// Owning a whole list for the sake of one item would cost more than it saves, but a loop that takes
// its items takes them all.
static bool picks_one_item(const IrInstruction *alias) {
    for (uint32_t i = 0; alias->place && i < alias->place->step_count; i++) {
        const IrStep *step = &alias->place->steps[i];
        if (step->kind == IR_STEP_ITEM && !(alias->moves_out && step->is_in_bounds)) return true;
    }
    return false;
}

static void note_alias(Inference *inference, const IrInstruction *alias, LocalFacts *result) {
    IrLocalId local = borrowing_source(alias);
    LocalFacts *source = facts_of(inference, local);
    if (source) {
        if (alias->opcode != IR_COPY || !alias->is_kept_alive) {
            imply(inference, &source->owns, &result->owns);
        }
        if (!picks_one_item(alias)) imply(inference, &result->wants, &source->wants);
        if (!alias->place || alias->moves_out)
            imply(inference, &result->is_changed, &source->is_changed);
        imply(inference, &source->is_entangled, &result->is_entangled);
    } else if (alias->place && inference->function->locals.items[local].is_reference) {
        establish(inference, &result->owns);
    }
}

static void note_result(Inference *inference, const IrInstruction *instruction) {
    LocalFacts *result = facts_of(inference, instruction->result);
    if (!result || instruction->opcode == IR_GLOBAL) return;
    if (borrowing_is_alias(instruction)) {
        note_alias(inference, instruction, result);
        return;
    }
    establish(inference, &result->owns);
    // A list's items can be changed in place only if the array that they came from can let go.
    if (instruction->opcode == IR_TO_LIST) {
        imply(inference, &result->wants,
              &facts_of(inference, borrowing_source(instruction))->wants);
    }
}

static void note_use(Inference *inference, const IrInstruction *instruction, IrUse use) {
    LocalFacts *used = facts_of(inference, use.local);
    if (!used) return;
    if (use_changes_place(instruction, use)) {
        establish(inference, &used->is_changed);
        establish(inference, &used->owns);
    }
    if (!use.operand) return;
    uint32_t position = (uint32_t)(use.operand - instruction->operands.items);
    if (instruction->opcode == IR_CALL) {
        LocalFacts *parameter = &inference->facts[instruction->function->index][position];
        imply(inference, &parameter->owns, &used->wants);
        imply(inference, &parameter->is_changed, &used->is_changed);
    } else if (borrowing_is_kept(instruction, position)) {
        establish(inference, &used->wants);
    }
}

// The outermost place that an argument is known to be a view of.
static IrPlace origin_of(const Inference *inference, IrOperand argument) {
    enum { ALIAS_CHAIN_LIMIT = 8 };
    IrPlace place = argument.reference ? *argument.reference : (IrPlace){.root = argument.local};
    for (uint32_t i = 0; i < ALIAS_CHAIN_LIMIT; i++) {
        const IrInstruction *alias = inference->definitions[place.root];
        if (!alias || !borrowing_is_alias(alias) || borrowing_source(alias) == IR_NO_LOCAL) break;
        bool is_move = alias->place ? alias->moves_out : alias->operands.items[0].is_last;
        if (is_move && (argument.reference || inference->function->locals.items[place.root].name))
            break;
        place = alias->place ? *alias->place : (IrPlace){.root = borrowing_source(alias)};
    }
    return place;
}

static void note_argument_pair(Inference *inference, const IrInstruction *call, uint32_t read,
                               uint32_t changed) {
    IrOperand argument = call->operands.items[read];
    IrOperand other = call->operands.items[changed];
    if (!ir_operand_is_local(argument) || !facts_of(inference, argument.local)) return;
    if (other.constant || !type_is_refcounted(ir_operand_type(inference->function, other))) return;
    LocalFacts *parameters = inference->facts[call->function->index];
    Fact *is_entangled = &parameters[read].is_entangled;
    imply(inference, &facts_of(inference, argument.local)->is_entangled, is_entangled);

    IrPlace first = origin_of(inference, argument);
    IrPlace second = origin_of(inference, other);
    if (first.root != second.root || !places_may_overlap(&first, &second)) return;
    if (other.reference) {
        establish(inference, is_entangled);
    } else {
        imply(inference, &parameters[changed].is_changed, is_entangled);
    }
}

static void note_entangled_arguments(Inference *inference, const IrInstruction *call) {
    enum { PAIRED_ARGUMENT_LIMIT = 16 };
    uint32_t count = call->operands.count;
    if (count > PAIRED_ARGUMENT_LIMIT) count = PAIRED_ARGUMENT_LIMIT;
    for (uint32_t i = 0; i < count; i++) {
        for (uint32_t j = 0; j < count; j++) {
            if (i != j) note_argument_pair(inference, call, i, j);
        }
    }
}

// A function that opens a box and gives back one like it is most likely a functional update, and
// can reuse the box only if it owns it.
static void note_reusable_box(Inference *inference, const IrPlace *read) {
    LocalFacts *root = facts_of(inference, read->root);
    if (!root || read->step_count == 0) return;
    bool is_member = read->steps[0].kind == IR_STEP_PAYLOAD;
    Type *box =
        is_member ? read->steps[0].type : inference->function->locals.items[read->root].type;
    if (type_is_boxed(box) && type_case_index(inference->function->result, box) >= 0) {
        establish(inference, &root->wants);
    }
}

static void note_instruction(Inference *inference, const IrInstruction *instruction) {
    if (instruction->opcode == IR_LOAD) note_reusable_box(inference, instruction->place);
    if (instruction->opcode == IR_CALL) note_entangled_arguments(inference, instruction);
    note_result(inference, instruction);
    ir_list_uses(inference->arena, instruction, &inference->uses);
    for (uint32_t i = 0; i < inference->uses.count; i++) {
        note_use(inference, instruction, inference->uses.items[i]);
    }
}

static void note_function(Inference *inference, const IrFunction *function) {
    inference->function = function;
    inference->definitions = ir_sole_definitions(inference->arena, function);
    for (IrLocalId id = 0; id < function->locals.count; id++) {
        LocalFacts *local = facts_of(inference, id);
        if (!local) continue;
        imply(inference, &local->is_changed, &local->wants);
        if (id >= function->parameter_count) continue;
        imply(inference, &local->is_entangled, &local->wants);
        imply(inference, &local->wants, &local->owns);
    }
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        const IrBlock *block = function->blocks.items[i];
        for (uint32_t j = 0; j < block->instructions.count; j++) {
            note_instruction(inference, &block->instructions.items[j]);
        }
    }
}

static void draw_conclusions(Inference *inference) {
    while (inference->established.count > 0) {
        const Fact *fact = inference->established.items[--inference->established.count];
        for (const Implication *link = fact->implications; link; link = link->next) {
            establish(inference, link->consequence);
        }
    }
}

static void mark_borrowed(IrFunction *function, const LocalFacts *facts) {
    for (IrLocalId id = 0; id < function->locals.count; id++) {
        IrLocal *local = &function->locals.items[id];
        local->is_borrowed = ir_local_is_refcounted(local) && !facts[id].owns.holds;
        assert(id >= function->parameter_count || !local->is_borrowed || !facts[id].wants.holds);
    }
}

void borrowing_infer(Arena *scratch, IrProgram *program) {
    IrFunctionList functions = program->functions;
    Inference inference = {.arena = scratch,
                           .facts = ARENA_ARRAY(scratch, LocalFacts *, functions.count)};
    for (uint32_t i = 0; i < functions.count; i++) {
        inference.facts[i] = ARENA_ARRAY(scratch, LocalFacts, functions.items[i]->locals.count);
    }
    for (uint32_t i = 0; i < functions.count; i++) note_function(&inference, functions.items[i]);
    draw_conclusions(&inference);
    for (uint32_t i = 0; i < functions.count; i++) {
        mark_borrowed(functions.items[i], inference.facts[i]);
    }
}
