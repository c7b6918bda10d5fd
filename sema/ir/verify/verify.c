// Checks the structure of an IR function: its blocks, and each instruction's parts and places.
#include "sema/ir/verify/verify.h"

#include "sema/ir/liveness.h"

enum { ANY_COUNT = -1 };

typedef enum { NO_RESULT, HAS_RESULT, MAY_HAVE_RESULT } ResultRule;

typedef struct {
    ResultRule result;
    int32_t operand_count;
    bool has_place;
    bool takes_references;
} Shape;

static const Shape shapes[] = {
    [IR_COPY] = {HAS_RESULT, .operand_count = 1},
    [IR_GLOBAL] = {HAS_RESULT, .operand_count = 0},
    [IR_LOAD] = {HAS_RESULT, .has_place = true},
    [IR_STORE] = {NO_RESULT, .operand_count = 1, .has_place = true},
    [IR_LENGTH] = {HAS_RESULT, .has_place = true},
    [IR_IS_UNSHARED] = {HAS_RESULT, .has_place = true},
    [IR_IS] = {HAS_RESULT, .has_place = true},
    [IR_UNARY] = {HAS_RESULT, .operand_count = 1},
    [IR_BINARY] = {HAS_RESULT, .operand_count = 2},
    [IR_CAST] = {HAS_RESULT, .operand_count = 1},
    [IR_AGGREGATE] = {HAS_RESULT, .operand_count = ANY_COUNT},
    [IR_LIST] = {HAS_RESULT, .operand_count = ANY_COUNT},
    [IR_INJECT] = {HAS_RESULT, .operand_count = 1},
    [IR_RESHAPE] = {HAS_RESULT, .operand_count = 1},
    [IR_CLOSURE] = {HAS_RESULT, .operand_count = ANY_COUNT},
    [IR_SLICE] = {HAS_RESULT, .operand_count = 3},
    [IR_PUSH] = {NO_RESULT, .operand_count = ANY_COUNT, .has_place = true},
    [IR_APPEND] = {NO_RESULT, .operand_count = 1, .has_place = true},
    [IR_RESERVE] = {NO_RESULT, .operand_count = 1, .has_place = true},
    [IR_CALL] = {MAY_HAVE_RESULT, .operand_count = ANY_COUNT, .takes_references = true},
    [IR_CALL_VALUE] = {MAY_HAVE_RESULT, .operand_count = ANY_COUNT, .takes_references = true},
    [IR_PRIMITIVE] = {MAY_HAVE_RESULT, .operand_count = ANY_COUNT, .takes_references = true},
    [IR_EXTERNAL] = {MAY_HAVE_RESULT, .operand_count = ANY_COUNT, .takes_references = true},
    [IR_TO_LIST] = {HAS_RESULT, .operand_count = 1},
    [IR_TO_ARRAY] = {HAS_RESULT, .operand_count = 1},
    [IR_DROP] = {NO_RESULT, .operand_count = 1},
    [IR_BIND] = {HAS_RESULT, .has_place = true},
    [IR_RETAIN] = {NO_RESULT, .operand_count = 1},
    [IR_RELEASE] = {NO_RESULT, .operand_count = 1},
    [IR_DISMANTLE] = {HAS_RESULT, .operand_count = 1},
    [IR_REUSE] = {HAS_RESULT, .operand_count = ANY_COUNT},
    [IR_FREE_CELL] = {NO_RESULT, .operand_count = 1},
    [IR_JUMP] = {NO_RESULT, .operand_count = 0},
    [IR_BRANCH] = {NO_RESULT, .operand_count = 1},
    [IR_RETURN] = {NO_RESULT, .operand_count = 1},
    [IR_HALT] = {NO_RESULT, .operand_count = 0},
    [IR_PANIC] = {NO_RESULT, .operand_count = 1},
    [IR_UNREACHABLE] = {NO_RESULT, .operand_count = 0},
};

typedef struct {
    TypeTable *types;
    const IrFunction *function;
    Arena scratch;
    IrUseList uses; // Of the instruction in hand.
} Verifier;

static const char *verify_shape(const IrInstruction *instruction) {
    Shape shape = shapes[instruction->opcode];
    bool has_result = instruction->result != IR_NO_LOCAL;
    if (shape.result == HAS_RESULT && !has_result) return "it needs a result";
    if (shape.result == NO_RESULT && has_result) return "it cannot have a result";
    if (shape.has_place && !instruction->place) return "it needs a place";
    if (!shape.has_place && instruction->place) return "it cannot have a place";
    if (shape.operand_count != ANY_COUNT &&
        instruction->operands.count != (uint32_t)shape.operand_count) {
        return "it has the wrong number of operands";
    }
    for (uint32_t i = 0; i < instruction->operands.count && !shape.takes_references; i++) {
        if (instruction->operands.items[i].reference) return "only a call takes `&` operands";
    }
    return NULL;
}

static const char *verify_uses(const Verifier *verifier) {
    for (uint32_t i = 0; i < verifier->uses.count; i++) {
        IrUse use = verifier->uses.items[i];
        if (use.local >= verifier->function->locals.count) return "it reads an unknown local";
        if (!use.place && verifier->function->locals.items[use.local].is_reference) {
            return "a reference can only be the root of a place";
        }
    }
    return NULL;
}

static bool reads_local(const Verifier *verifier, IrLocalId local) {
    for (uint32_t i = 0; i < verifier->uses.count; i++) {
        if (verifier->uses.items[i].local == local) return true;
    }
    return false;
}

static const char *verify_result(const Verifier *verifier, const IrInstruction *instruction) {
    IrLocalId result = instruction->result;
    if (result == IR_NO_LOCAL) return NULL;
    if (result >= verifier->function->locals.count) return "it writes an unknown local";
    const IrLocal *local = &verifier->function->locals.items[result];
    if (local->is_reference != (instruction->opcode == IR_BIND)) {
        return "a result is a reference exactly when it is bound";
    }

    // A tail call that has become a loop may hand a parameter on to itself.
    if (instruction->opcode == IR_COPY && result < verifier->function->parameter_count) return NULL;
    bool reads_result = ir_local_is_refcounted(local) && reads_local(verifier, result);
    return reads_result ? "it reads the counted local that it writes" : NULL;
}

static const char *verify_step(const Verifier *verifier, const Type *base, const IrStep *step) {
    if (step->kind == IR_STEP_FIELD) {
        bool is_field = type_is_aggregate(base) && step->field < base->members.count &&
                        type_same_representation(step->type, base->members.items[step->field]);
        return is_field ? NULL : "a place names a field that is not there";
    }
    if (step->kind == IR_STEP_PAYLOAD) {
        bool is_member = base->kind == TYPE_UNION && type_case_index(base, step->type) >= 0;
        return is_member ? NULL : "a place names a member that is not there";
    }
    if (!type_is_sequence(base) ||
        !type_same_representation(step->type, type_item(verifier->types, base))) {
        return "a place names an item that is not there";
    }
    bool is_index =
        !step->index.reference && type_is_integer(ir_operand_type(verifier->function, step->index));
    return is_index ? NULL : "an index is not an integer";
}

static const char *verify_place(const Verifier *verifier, const IrPlace *place) {
    const Type *base = verifier->function->locals.items[place->root].type;
    for (uint32_t i = 0; i < place->step_count; i++) {
        const char *problem = verify_step(verifier, base, &place->steps[i]);
        if (problem) return problem;
        base = place->steps[i].type;
    }
    return NULL;
}

static bool has_plain_operand(const IrInstruction *instruction, IrLocalId local) {
    for (uint32_t i = 0; i < instruction->operands.count; i++) {
        IrOperand operand = instruction->operands.items[i];
        if (ir_operand_is_local(operand) && operand.local == local) return true;
    }
    return false;
}

static const char *verify_places(const Verifier *verifier, const IrInstruction *instruction) {
    bool may_alias = instruction->place && instruction->opcode != IR_APPEND;
    for (uint32_t i = 0; i < verifier->uses.count; i++) {
        const IrPlace *place = verifier->uses.items[i].place;
        if (!place) continue;
        const char *problem = verify_place(verifier, place);
        if (problem) return problem;
        if (!may_alias && has_plain_operand(instruction, place->root)) {
            return "an operand is the root of a place that it changes";
        }
    }
    return NULL;
}

static const char *verify_targets(const IrFunction *function, const IrInstruction *instruction) {
    for (uint32_t i = 0; i < ir_target_count(instruction); i++) {
        const IrBlock *target = instruction->targets[i];
        if (!target || target->index >= function->blocks.count ||
            function->blocks.items[target->index] != target) {
            return "its target is not in the function";
        }
        if (target->index == 0) return "its target is the entry";
    }
    return NULL;
}

static const char *verify_instruction(Verifier *verifier, const IrInstruction *instruction) {
    ir_list_uses(&verifier->scratch, instruction, &verifier->uses);
    const char *problem = verify_shape(instruction);
    if (!problem) problem = verify_uses(verifier);
    if (!problem) problem = verify_result(verifier, instruction);
    if (!problem) problem = verify_places(verifier, instruction);
    if (!problem) problem = verify_targets(verifier->function, instruction);
    return problem ? problem : ir_verify_types(verifier->types, verifier->function, instruction);
}

const char *ir_locate_error(TypeTable *types, const IrFunction *function, const IrBlock *block,
                            uint32_t position, const char *problem) {
    return arena_format(&types->context->arena, "in %s, block %s.%u, instruction %u (%s): %s",
                        function->name, block->label, block->index, position,
                        ir_opcode_name(block->instructions.items[position].opcode), problem);
}

static const char *verify_block(Verifier *verifier, const IrBlock *block) {
    for (uint32_t i = 0; i < block->instructions.count; i++) {
        const IrInstruction *instruction = &block->instructions.items[i];
        bool ends_early =
            ir_opcode_is_terminator(instruction->opcode) && i + 1 < block->instructions.count;
        const char *problem =
            ends_early ? "it ends its block early" : verify_instruction(verifier, instruction);
        if (problem) return ir_locate_error(verifier->types, verifier->function, block, i, problem);
    }
    return NULL;
}

static bool is_run_time_type(const Type *type) {
    return !type->is_untyped && !type->has_parameter && type->kind != TYPE_POISON &&
           type->kind != TYPE_REFERENCE;
}

static const char *verify_outline(const IrFunction *function) {
    if (function->blocks.count == 0) return "it has no blocks";
    if (function->parameter_count > function->locals.count) return "a parameter has no local";
    if (function->capture_count > function->parameter_count) return "a capture has no parameter";
    for (uint32_t i = 0; i < function->locals.count; i++) {
        if (!is_run_time_type(function->locals.items[i].type)) {
            return "a local has a type that no value has";
        }
    }
    for (uint32_t i = 0; i < function->blocks.count; i++) {
        if (function->blocks.items[i]->index != i) return "a block has the wrong index";
        if (!ir_terminator(function->blocks.items[i])) return "a block does not end";
    }
    return NULL;
}

const char *ir_verify(TypeTable *types, const IrFunction *function) {
    const char *problem = verify_outline(function);
    if (problem) return arena_format(&types->context->arena, "in %s: %s", function->name, problem);

    Verifier verifier = {.types = types, .function = function};
    for (uint32_t i = 0; !problem && i < function->blocks.count; i++) {
        problem = verify_block(&verifier, function->blocks.items[i]);
    }
    arena_free(&verifier.scratch);
    return problem;
}
