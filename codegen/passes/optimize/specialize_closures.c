// Specialises a function for a closure that is made only to be passed to it. The closure would
// allocate its captures, and each call of it would be indirect. The copy takes the captures as a
// tuple, which needs no memory, and calls the closure's code by name:
//
//     f = closure add, n                  f = aggregate n
//     call each(items, f)                 call each'(items, f)
//                                    =>
//     fn each(items, f)                   fn each'(items, f)
//         call_value f, item                  n = load f.0
//                                             call add(n, item)
//
// Invariant: such a parameter is only called, dropped, or passed to a parameter that is like it, so
// nothing needs it to be a real closure. The tuple lets go exactly where the closure did.
#include "codegen/passes/optimize/optimize.h"

#include "sema/ir/builder.h"
#include "sema/ir/clone.h"
#include "sema/ir/liveness.h"

enum {
    GROWTH_ALLOWANCE = 20000, // How many instructions the copies may add, beyond doubling.
    INSPECTION_BUDGET = 4000, // How many instructions are looked at for one closure.
    CAPTURE_LIMIT = 8,
};

typedef struct {
    IrProgram *program;
    Arena *arena;
    Arena scratch;
    NameTable keys;
    Map copies;    // By the function, the parameter and the closure's code.
    Map inspected; // By the function and the parameter, for the closure in hand.
    int32_t budget;
    int64_t allowance;
} Specializer;

static Name key_of(Specializer *specializer, const IrFunction *function, IrLocalId local,
                   const IrFunction *code) {
    const uintptr_t parts[] = {(uintptr_t)function, local, (uintptr_t)code};
    return name_intern(&specializer->scratch, &specializer->keys, parts, sizeof parts);
}

static bool is_local(IrOperand operand, IrLocalId local) {
    return ir_operand_is_local(operand) && operand.local == local;
}

static bool is_only_called(Specializer *specializer, const IrFunction *function,
                           IrLocalId parameter);

static bool is_harmless_use(Specializer *specializer, const IrInstruction *instruction, IrUse use) {
    if (!use.operand) return false;
    IrLocalId position = (IrLocalId)(use.operand - instruction->operands.items);
    if (instruction->opcode == IR_CALL) {
        // Passing it twice would need a copy of a copy that may be only half made.
        for (IrLocalId earlier = 0; earlier < position; earlier++) {
            if (is_local(instruction->operands.items[earlier], use.local)) return false;
        }
        return is_only_called(specializer, instruction->function, position);
    }
    return instruction->opcode == IR_DROP ||
           (instruction->opcode == IR_CALL_VALUE && position == 0);
}

// A parameter that is met again is taken to qualify, which is right for a recursive function.
static bool is_only_called(Specializer *specializer, const IrFunction *function,
                           IrLocalId parameter) {
    Name key = key_of(specializer, function, parameter, NULL);
    if (map_get(&specializer->inspected, key)) return true;
    map_set(&specializer->scratch, &specializer->inspected, key, specializer);
    IrUseList uses = {0};
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            const IrInstruction *instruction = &block->instructions.items[i];
            if (--specializer->budget < 0 || instruction->result == parameter) return false;
            ir_list_uses(&specializer->scratch, instruction, &uses);
            for (uint32_t u = 0; u < uses.count; u++) {
                if (uses.items[u].local == parameter &&
                    !is_harmless_use(specializer, instruction, uses.items[u]))
                    return false;
            }
        }
    }
    return true;
}

static Type *captures_of(const Specializer *specializer, const IrFunction *code) {
    TypeList types = {0};
    for (uint32_t i = 0; i < code->capture_count; i++) {
        VECTOR_PUSH(specializer->arena, &types, code->locals.items[i].type);
    }
    return type_tuple(specializer->program->types, types);
}

static void call_by_name(IrBuilder *builder, IrInstruction call, IrFunction *code) {
    IrOperand captures = call.operands.items[0];
    IrOperandList operands = {0};
    for (uint32_t i = 0; i < code->capture_count; i++) {
        IrOperand capture =
            ir_load(builder, ir_field(builder, ir_place(builder, ir_local(captures.local)), i));
        capture.is_last = type_is_refcounted(code->locals.items[i].type);
        VECTOR_PUSH(builder->arena, &operands, capture);
    }
    for (uint32_t i = 1; i < call.operands.count; i++)
        VECTOR_PUSH(builder->arena, &operands, call.operands.items[i]);
    call.opcode = IR_CALL;
    call.operands = operands;
    call.function = code;
    call.is_tail = false;
    VECTOR_PUSH(builder->arena, &builder->block->instructions, call);
    if (captures.is_last) ir_emit(builder, IR_DROP, NULL, &(IrOperand){.local = captures.local}, 1);
}

static IrFunction *version_for(Specializer *specializer, IrFunction *function, IrLocalId parameter,
                               IrFunction *code);

static void rewrite_block(Specializer *specializer, IrBuilder *builder, IrLocalId parameter,
                          IrFunction *code) {
    bool is_refcounted = ir_local_is_refcounted(&builder->function->locals.items[parameter]);
    IrInstructionList old = builder->block->instructions;
    builder->block->instructions = (IrInstructionList){0};
    for (uint32_t i = 0; i < old.count; i++) {
        IrInstruction instruction = old.items[i];
        bool is_used = false;
        for (uint32_t o = 0; o < instruction.operands.count; o++) {
            if (!is_local(instruction.operands.items[o], parameter)) continue;
            is_used = true;
            instruction.operands.items[o].is_last &= is_refcounted;
            if (instruction.opcode == IR_CALL)
                instruction.function = version_for(specializer, instruction.function, o, code);
        }
        builder->span = instruction.span;
        if (is_used && instruction.opcode == IR_CALL_VALUE) {
            call_by_name(builder, instruction, code);
        } else if (!is_used || instruction.opcode != IR_DROP || is_refcounted) {
            VECTOR_PUSH(builder->arena, &builder->block->instructions, instruction);
        }
    }
}

static IrFunction *version_for(Specializer *specializer, IrFunction *function, IrLocalId parameter,
                               IrFunction *code) {
    Name key = key_of(specializer, function, parameter, code);
    IrFunction *copy = map_get(&specializer->copies, key);
    if (copy) return copy;
    copy = ir_clone_function(specializer->arena, function);
    map_set(&specializer->scratch, &specializer->copies, key, copy);
    specializer->allowance -= (int64_t)ir_instruction_count(copy->blocks.items, copy->blocks.count);
    copy->index = specializer->program->functions.count;
    VECTOR_PUSH(specializer->arena, &specializer->program->functions, copy);

    copy->locals.items[parameter].type = captures_of(specializer, code);
    IrBuilder builder = {
        .arena = specializer->arena, .types = specializer->program->types, .function = copy};
    for (uint32_t b = 0; b < copy->blocks.count; b++) {
        builder.block = copy->blocks.items[b];
        rewrite_block(specializer, &builder, parameter, code);
    }
    return copy;
}

// A closure is a temporary that goes straight to its one use, or through copies that add effect
// tags. Lists those instructions, the closure last, or none if the argument is something else.
typedef VECTOR(IrInstruction *) Chain;
static Chain chain_to_closure(Specializer *specializer, const IrFunction *function,
                              const IrInstruction *first, IrInstruction *call, IrOperand argument) {
    Chain chain = {0};
    for (IrInstruction *next = call;
         next > first && ir_operand_is_local(argument) && argument.is_last;) {
        next--;
        if (--specializer->budget < 0 || function->locals.items[argument.local].name) break;
        if (next->result != argument.local) continue;
        VECTOR_PUSH(&specializer->scratch, &chain, next);
        if (next->opcode == IR_CLOSURE) return chain;
        if (next->opcode != IR_COPY) break;
        argument = next->operands.items[0];
    }
    return (Chain){0};
}

static uint32_t *count_mentions(Arena *scratch, const IrFunction *function) {
    uint32_t *counts = ARENA_ARRAY(scratch, uint32_t, function->locals.count);
    IrUseList uses = {0};
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            const IrInstruction *instruction = &block->instructions.items[i];
            if (instruction->result != IR_NO_LOCAL) counts[instruction->result]++;
            ir_list_uses(scratch, instruction, &uses);
            for (uint32_t u = 0; u < uses.count; u++) counts[uses.items[u].local]++;
        }
    }
    return counts;
}

static void specialize_argument(Specializer *specializer, IrFunction *function,
                                const IrBlock *block, IrInstruction *call, uint32_t position,
                                const uint32_t *mentions) {
    IrOperand *argument = &call->operands.items[position];
    if (ir_operand_type(function, *argument)->kind != TYPE_FUNCTION || specializer->allowance < 0)
        return;
    specializer->budget = INSPECTION_BUDGET;
    specializer->inspected = (Map){0};
    Chain chain =
        chain_to_closure(specializer, function, block->instructions.items, call, *argument);
    if (chain.count == 0) return;
    for (uint32_t i = 0; i < chain.count; i++) {
        if (mentions[chain.items[i]->result] != 2) return; // One assignment, and one use.
    }
    IrInstruction *closure = VECTOR_LAST(&chain);
    IrFunction *code = closure->function;
    if (code->capture_count > CAPTURE_LIMIT ||
        !is_only_called(specializer, call->function, position))
        return;

    Type *captures = captures_of(specializer, code);
    if (type_is_boxed(captures)) return;
    // The callee may lead back to this function, which must be whole if it is copied.
    call->function = version_for(specializer, call->function, position, code);
    closure->opcode = IR_AGGREGATE;
    for (uint32_t i = 0; i < chain.count; i++) {
        function->locals.items[chain.items[i]->result].type = captures;
        if (chain.items[i] != closure)
            chain.items[i]->operands.items[0].is_last = type_is_refcounted(captures);
    }
    argument->is_last = type_is_refcounted(captures);
}

static void specialize_function(Specializer *specializer, IrFunction *function) {
    const uint32_t *mentions = NULL;
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            IrInstruction *call = &block->instructions.items[i];
            if (call->opcode == IR_CLOSURE && !mentions)
                mentions = count_mentions(&specializer->scratch, function);
            for (uint32_t o = 0; mentions && call->opcode == IR_CALL && o < call->operands.count;
                 o++) {
                specialize_argument(specializer, function, block, call, o, mentions);
            }
        }
    }
}

void closures_specialize(IrProgram *program) {
    Specializer specializer = {
        .program = program, .arena = &program->context->arena, .allowance = GROWTH_ALLOWANCE};
    for (uint32_t i = 0; i < program->functions.count; i++) {
        const IrFunction *function = program->functions.items[i];
        specializer.allowance +=
            (int64_t)ir_instruction_count(function->blocks.items, function->blocks.count);
    }
    for (uint32_t i = 0; i < program->functions.count; i++)
        specialize_function(&specializer, program->functions.items[i]);
    arena_free(&specializer.scratch);
}
