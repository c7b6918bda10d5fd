// Copies a function for the known function that a call passes it, so that the copy calls that
// directly. Such a call can be inlined, and can lend its arguments where a call through a value
// has to give them away.
#include "codegen/passes/optimize/optimize.h"

#include "sema/ir/clone.h"
#include "sema/ir/place_effects.h"

// The copies may add this many instructions, and as many again as the program already has.
enum { GROWTH_ALLOWANCE = 20000 };

typedef struct {
    IrProgram *program;
    Arena *arena;
    Arena scratch;
    NameTable keys;
    Map copies; // By the function, the parameter and the function passed.
    int64_t allowance;
    IrUseList uses;
} Specializer;

static int64_t size_of(const IrFunction *function) {
    return (int64_t)ir_instruction_count(function->blocks.items, function->blocks.count);
}

static bool is_known_function(IrOperand operand) {
    const Constant *constant = operand.constant;
    return constant && constant->type->kind == TYPE_FUNCTION && constant->count == 0;
}

// Whether the parameter always holds what was passed, and is called or passed on.
static bool is_worth_knowing(Specializer *specializer, const IrFunction *function,
                             IrLocalId parameter) {
    bool is_called = false;
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        const IrBlock *block = function->blocks.items[b];
        for (uint32_t i = 0; i < block->instructions.count; i++) {
            const IrInstruction *instruction = &block->instructions.items[i];
            if (instruction->result == parameter) return false;
            ir_list_uses(&specializer->scratch, instruction, &specializer->uses);
            for (uint32_t u = 0; u < specializer->uses.count; u++) {
                IrUse use = specializer->uses.items[u];
                if (use.local != parameter) continue;
                if (use.place) return false;
                is_called |= instruction->opcode == IR_CALL || instruction->opcode == IR_CALL_VALUE;
            }
        }
    }
    return is_called;
}

static bool is_use_of(IrOperand operand, IrLocalId local) {
    return ir_operand_is_local(operand) && operand.local == local;
}

// The parameter stays, but lets go of its value at once: every use of it becomes the constant.
static void substitute(Specializer *specializer, IrBlock *block, IrLocalId parameter,
                       IrOperand known) {
    IrInstructionList old = block->instructions;
    block->instructions = (IrInstructionList){0};
    if (block->index == 0) {
        VECTOR_PUSH(
            specializer->arena, &block->instructions,
            ir_instruction_on_local(specializer->arena, IR_DROP, parameter, old.items[0].span));
    }
    for (uint32_t i = 0; i < old.count; i++) {
        IrInstruction instruction = old.items[i];
        if (instruction.opcode == IR_DROP && is_use_of(instruction.operands.items[0], parameter)) {
            continue;
        }
        for (uint32_t o = 0; o < instruction.operands.count; o++) {
            if (is_use_of(instruction.operands.items[o], parameter)) {
                instruction.operands.items[o] = known;
            }
        }
        VECTOR_PUSH(specializer->arena, &block->instructions, instruction);
    }
}

static IrFunction *make_copy(Specializer *specializer, IrFunction *function, IrLocalId parameter,
                             IrOperand known) {
    if (specializer->allowance < 0 || !is_worth_knowing(specializer, function, parameter)) {
        return function;
    }
    specializer->allowance -= size_of(function);
    IrFunction *copy = ir_clone_function(specializer->arena, function);
    copy->index = specializer->program->functions.count;
    VECTOR_PUSH(specializer->arena, &specializer->program->functions, copy);
    for (uint32_t b = 0; b < copy->blocks.count; b++) {
        substitute(specializer, copy->blocks.items[b], parameter, known);
    }
    return copy;
}

static IrFunction *version_for(Specializer *specializer, IrFunction *function, IrLocalId parameter,
                               IrOperand known) {
    const uintptr_t parts[] = {(uintptr_t)function, parameter, (uintptr_t)known.constant->function};
    Name key = name_intern(&specializer->scratch, &specializer->keys, parts, sizeof parts);
    IrFunction *version = map_get(&specializer->copies, key);
    if (!version) {
        version = make_copy(specializer, function, parameter, known);
        map_set(&specializer->scratch, &specializer->copies, key, version);
    }
    return version;
}

static void call_directly(IrInstruction *call) {
    call->opcode = IR_CALL;
    call->function = call->operands.items[0].constant->function;
    call->is_tail = false;
    call->operands.items++;
    call->operands.capacity = --call->operands.count;
}

static void specialize_call(Specializer *specializer, IrInstruction *call) {
    if (call->opcode == IR_CALL_VALUE && is_known_function(call->operands.items[0])) {
        call_directly(call);
    }
    for (uint32_t i = 0; call->opcode == IR_CALL && i < call->operands.count; i++) {
        if (is_known_function(call->operands.items[i])) {
            call->function = version_for(specializer, call->function, i, call->operands.items[i]);
        }
    }
}

// The copies join the list as it is walked, so a known function is followed all the way down.
void calls_specialize(IrProgram *program) {
    Specializer specializer = {
        .program = program, .arena = &program->context->arena, .allowance = GROWTH_ALLOWANCE};
    for (uint32_t i = 0; i < program->functions.count; i++) {
        specializer.allowance += size_of(program->functions.items[i]);
    }
    for (uint32_t i = 0; i < program->functions.count; i++) {
        const IrFunction *function = program->functions.items[i];
        for (uint32_t b = 0; b < function->blocks.count; b++) {
            const IrBlock *block = function->blocks.items[b];
            for (uint32_t n = 0; n < block->instructions.count; n++) {
                specialize_call(&specializer, &block->instructions.items[n]);
            }
        }
    }
    arena_free(&specializer.scratch);
}
