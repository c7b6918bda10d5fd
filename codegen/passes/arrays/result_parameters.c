// Lets `&board = play(board)` change the board where it is. A value that holds an array would
// otherwise be copied three times: into the callee, out to a temporary, and back to the variable.
//
// A function that takes such a value, changes it and returns the same type keeps that parameter in
// its result's memory, like C++'s named return value, and its callers put the argument there. A
// caller that is done with its argument offers the argument's own memory for the result:
//
//     t = call play(last board)     =>   t indirect = call.in_place play(last board)
//     board = copy last t                board = copy last t             onto itself, so nothing
//
// Invariant: the result of a call in place is moved on before anything else is assigned.
#include "codegen/passes/arrays/arrays.h"

#include "codegen/passes/arrays/originals.h"

static bool is_costly_to_copy(Type *type) {
    return type_in_line(type).holds_array && type_in_line(type).size > CHEAP_COPY_SIZE;
}

static bool is_local(IrOperand operand, IrLocalId local) {
    return ir_operand_is_local(operand) && operand.local == local;
}

// Such a callee most likely changes the value in its turn.
static bool is_handed_on(const IrFunction *function, const IrInstruction *reader, IrLocalId local) {
    if (!reader || reader->opcode != IR_CALL || reader->function->result != function->result) {
        return false;
    }
    for (uint32_t i = 0; i < reader->operands.count; i++) {
        if (is_local(reader->operands.items[i], local) && reader->operands.items[i].is_last) {
            return true;
        }
    }
    return false;
}

// A parameter that is only read is better left where the caller has it.
static void choose_parameter(Arena *scratch, IrFunction *function) {
    Survey survey = survey_function(scratch, function);
    for (IrLocalId id = function->capture_count; id < function->parameter_count; id++) {
        IrLocal *parameter = &function->locals.items[id];
        const LocalSurvey *facts = &survey.locals[id];
        if (parameter->is_reference || parameter->type != function->result) continue;
        parameter->lives_in_result = facts->is_changed || facts->assignment_count > 1 ||
                                     is_handed_on(function, facts->last_reader, id);
        if (parameter->lives_in_result) return;
    }
}

static bool gives_up_argument(const IrInstruction *call, IrLocalId position) {
    IrOperand argument = call->operands.items[position];
    for (uint32_t i = 0; i < call->operands.count; i++) {
        if (i != position && is_local(call->operands.items[i], argument.local)) return false;
    }
    return argument.is_last;
}

static bool result_moves_on(const IrFunction *function, const IrInstruction *call) {
    const IrInstruction *next = call + 1;
    while (next->opcode == IR_RELEASE && next->operands.items[0].local != call->result) next++;
    bool keeps = next->opcode == IR_COPY || next->opcode == IR_STORE || next->opcode == IR_RETURN;
    return keeps && is_local(next->operands.items[0], call->result) &&
           next->operands.items[0].is_last && !function->locals.items[call->result].name;
}

static void find_calls_in_place(Arena *scratch, IrFunction *function) {
    Survey survey = {0};
    for (uint32_t b = 0; b < function->blocks.count; b++) {
        IrInstructionList body = function->blocks.items[b]->instructions;
        for (IrInstruction *call = body.items; call < body.items + body.count; call++) {
            IrLocalId position =
                call->opcode == IR_CALL ? ir_result_parameter(call->function) : IR_NO_LOCAL;
            if (position == IR_NO_LOCAL) continue;
            if (!survey.locals) survey = survey_function(scratch, function);
            call->is_in_place = survey.locals[call->result].assignment_count == 1 &&
                                gives_up_argument(call, position) &&
                                result_moves_on(function, call);
            function->locals.items[call->result].is_indirect = call->is_in_place;
        }
    }
}

void arrays_reuse_arguments(IrProgram *program) {
    Arena scratch = {0};
    IrFunctionList functions = program->functions;
    for (uint32_t i = 0; i < functions.count; i++) {
        IrFunction *function = functions.items[i];
        if (is_costly_to_copy(function->result)) choose_parameter(&scratch, function);
    }
    // A debugger would show the argument's variable changing under it.
    for (uint32_t i = 0; i < functions.count && !program->shows_variables; i++) {
        find_calls_in_place(&scratch, functions.items[i]);
    }
    arena_free(&scratch);
}
