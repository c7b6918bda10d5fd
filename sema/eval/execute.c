// Runs instructions. Frames are on the evaluator's heap, so Moss's calls take none of C's stack.
#include "sema/eval/interpreter.h"

static Type *result_type(const Interpreter *interpreter, const IrInstruction *instruction) {
    return interpreter->frame->function->locals.items[instruction->result].type;
}

// Last-use analysis ignores a tuple of numbers, which is not refcounted in compiled code but has a
// cell here. So a slot may still hold a cell when it is overwritten, and when its frame ends.
static void set_result(Interpreter *interpreter, const IrInstruction *instruction, Value value) {
    if (instruction->result == IR_NO_LOCAL) return;
    value_replace(interpreter, &interpreter->frame->slots[instruction->result].value, value);
}

static void frame_free(Interpreter *interpreter, Frame *frame) {
    const IrFunction *function = frame->function;
    for (IrLocalId i = 0; i < function->locals.count; i++) {
        if (!function->locals.items[i].is_reference)
            value_release(interpreter, frame->slots[i].value);
    }
    heap_free(interpreter, frame);
}

static Frame *frame_new(Interpreter *interpreter, IrFunction *function) {
    interpreter_need_function(interpreter, function);
    Frame *frame =
        heap_allocate(interpreter, sizeof(Frame) + (function->locals.count * sizeof(Slot)));
    frame->function = function;
    frame->next = function->blocks.items[0]->instructions.items;
    return frame;
}

static void frame_push(Interpreter *interpreter, Frame *frame) {
    if (++interpreter->call_depth > interpreter->limits.call_depth) {
        interpreter_exceed(interpreter, LIMIT_CALL_DEPTH);
    }
    frame->caller = interpreter->frame;
    interpreter->frame = frame;
}

static void frame_pop(Interpreter *interpreter) {
    Frame *frame = interpreter->frame;
    interpreter->frame = frame->caller;
    interpreter->call_depth--;
    frame_free(interpreter, frame);
}

static void pass_arguments(Interpreter *interpreter, Slot *slots, const IrOperand *arguments,
                           uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (arguments[i].reference) {
            slots[i].reference = place_locate(interpreter, arguments[i].reference);
        } else {
            slots[i].value = operand_take(interpreter, arguments[i]);
        }
    }
}

static void call_function(Interpreter *interpreter, const IrInstruction *call) {
    Frame *frame = frame_new(interpreter, call->function);
    pass_arguments(interpreter, frame->slots, call->operands.items, call->operands.count);
    if (call->is_tail) {
        bool is_users = ir_blamed_span(call->span, call->inlined_call).source != NULL;
        frame->replaced_call = is_users ? call : interpreter->frame->replaced_call;
        frame_pop(interpreter);
    }
    frame_push(interpreter, frame);
}

static void call_closure(Interpreter *interpreter, IrOperandList operands) {
    Value closure = operand_take(interpreter, operands.items[0]);
    Frame *frame = frame_new(interpreter, closure_function(closure));
    for (uint32_t i = 0; i < closure.length; i++) {
        frame->slots[i].value = value_retain(sequence_item(closure, i));
    }
    value_release(interpreter, closure);
    pass_arguments(interpreter, frame->slots + closure.length, operands.items + 1,
                   operands.count - 1);
    frame_push(interpreter, frame);
}

static Value gather(Interpreter *interpreter, CellKind kind, IrOperandList operands) {
    interpreter_charge(interpreter, operands.count);
    Value whole = value_new(interpreter, kind, operands.count);
    for (uint32_t i = 0; i < operands.count; i++) {
        sequence_push(interpreter, &whole, kind, operand_take(interpreter, operands.items[i]));
    }
    return whole;
}

static CellKind kind_of_sequence(const Interpreter *interpreter, const Type *sequence) {
    return cell_kind_for(type_item(interpreter->types, sequence));
}

static Value make_closure(Interpreter *interpreter, const IrInstruction *instruction) {
    Value closure = gather(interpreter, CELL_VALUES, instruction->operands);
    closure.cell->function = instruction->function;
    return closure;
}

static Value inject(Interpreter *interpreter, IrOperand payload) {
    Value value = operand_take(interpreter, payload);
    value.member = operand_type(interpreter, payload)->id;
    return value;
}

static bool holds_case(Value value, Type *tested) {
    for (uint32_t i = 0; i < type_case_count(tested); i++) {
        if (type_case(tested, i)->id == value.member) return true;
    }
    return false;
}

// Runs an instruction that only looks at its operands.
static Value calculate(Interpreter *interpreter, const IrInstruction *instruction) {
    IrOperand first = instruction->operands.items[0];
    switch (instruction->opcode) {
    case IR_UNARY: return number_unary(interpreter, instruction);
    case IR_BINARY: return number_binary(interpreter, instruction);
    case IR_PRIMITIVE: return primitive_evaluate(interpreter, instruction);
    default:
        return number_cast(interpreter, result_type(interpreter, instruction),
                           operand_type(interpreter, first), operand_peek(interpreter, first));
    }
}

static void drop(Interpreter *interpreter, IrOperand operand) {
    value_replace(interpreter, &interpreter->frame->slots[operand.local].value, (Value){0});
}

static Value calculate_and_let_go(Interpreter *interpreter, const IrInstruction *instruction) {
    Value result = calculate(interpreter, instruction);
    for (uint32_t i = 0; i < instruction->operands.count; i++) {
        if (instruction->operands.items[i].is_last)
            drop(interpreter, instruction->operands.items[i]);
    }
    return result;
}

static Value evaluate(Interpreter *interpreter, const IrInstruction *instruction) {
    IrOperandList operands = instruction->operands;
    const IrPlace *place = instruction->place;
    switch (instruction->opcode) {
    case IR_COPY:
    case IR_RESHAPE: return operand_take(interpreter, operands.items[0]);
    case IR_GLOBAL:
        return value_from_constant(interpreter_need_global(interpreter, instruction->global));
    case IR_LOAD: return place_load(interpreter, place, instruction->moves_out);
    case IR_LENGTH: return (Value){.bits = place_peek(interpreter, place).length};
    case IR_IS_UNSHARED: place_peek(interpreter, place); return (Value){.bits = false};
    case IR_IS:
        return (Value){.bits = holds_case(place_peek(interpreter, place), instruction->tested)};
    case IR_AGGREGATE: return gather(interpreter, CELL_VALUES, operands);
    case IR_LIST:
        return gather(interpreter,
                      kind_of_sequence(interpreter, result_type(interpreter, instruction)),
                      operands);
    case IR_INJECT: return inject(interpreter, operands.items[0]);
    case IR_CLOSURE: return make_closure(interpreter, instruction);
    case IR_SLICE: return slice_evaluate(interpreter, instruction);
    default: return calculate_and_let_go(interpreter, instruction);
    }
}

// The operand is taken first: if it refers to the list that grows, that list then counts as shared
// and is copied.
static void grow(Interpreter *interpreter, const IrInstruction *instruction) {
    Value operand = operand_take(interpreter, instruction->operands.items[0]);
    Value *sequence = place_locate(interpreter, instruction->place).value;
    CellKind kind = kind_of_sequence(
        interpreter, ir_place_type(interpreter->frame->function, instruction->place));
    if (instruction->opcode == IR_PUSH) {
        sequence_push(interpreter, sequence, kind, operand);
        interpreter_charge(interpreter, instruction->operands.count - 1);
        for (uint32_t i = 1; i < instruction->operands.count; i++) {
            sequence_push(interpreter, sequence, kind,
                          operand_take(interpreter, instruction->operands.items[i]));
        }
    } else if (instruction->opcode == IR_RESERVE) {
        sequence_reserve(interpreter, sequence, kind, operand.bits);
    } else {
        sequence_append(interpreter, sequence, kind, operand);
        value_release(interpreter, operand);
    }
}

static void jump(Interpreter *interpreter, const IrBlock *target) {
    interpreter->frame->next = target->instructions.items;
}

static _Noreturn void panic(Interpreter *interpreter, Value message) {
    interpreter_panic(interpreter, "%.*s", (int)message.length,
                      sequence_bytes(interpreter, message));
}

// For any instruction but a return.
static void execute(Interpreter *interpreter, const IrInstruction *instruction) {
    const IrOperand *operands = instruction->operands.items;
    switch (instruction->opcode) {
    case IR_STORE:
        place_store(interpreter, instruction->place, operand_take(interpreter, operands[0]));
        break;
    case IR_PUSH:
    case IR_APPEND:
    case IR_RESERVE: grow(interpreter, instruction); break;
    case IR_CALL: call_function(interpreter, instruction); break;
    case IR_CALL_VALUE: call_closure(interpreter, instruction->operands); break;
    case IR_DROP: drop(interpreter, operands[0]); break;
    case IR_JUMP: jump(interpreter, instruction->targets[0]); break;
    case IR_BRANCH:
        jump(interpreter,
             instruction->targets[operand_peek(interpreter, operands[0]).bits ? 0 : 1]);
        break;
    case IR_EXTERNAL: interpreter_refuse_external(interpreter, instruction->external);
    case IR_HALT: interpreter_halt(interpreter);
    case IR_PANIC: panic(interpreter, operand_peek(interpreter, operands[0]));
    // All but the last of these come from passes that run only after every global has its value.
    case IR_TO_LIST:
    case IR_TO_ARRAY:
    case IR_BIND:
    case IR_RETAIN:
    case IR_DISMANTLE:
    case IR_REUSE:
    case IR_FREE_CELL:
    case IR_RELEASE:
    case IR_UNREACHABLE:
        interpreter_panic(interpreter, "internal error: reached `%s`",
                          ir_opcode_name(instruction->opcode));
    default: set_result(interpreter, instruction, evaluate(interpreter, instruction));
    }
}

Value interpreter_run(Interpreter *interpreter, IrFunction *function) {
    frame_push(interpreter, frame_new(interpreter, function));
    for (;;) {
        const IrInstruction *instruction = interpreter->frame->next++;
        interpreter_charge(interpreter, 1);
        if (instruction->opcode != IR_RETURN) {
            execute(interpreter, instruction);
            continue;
        }
        Value result = operand_take(interpreter, instruction->operands.items[0]);
        frame_pop(interpreter);
        if (!interpreter->frame) return result;
        set_result(interpreter, interpreter->frame->next - 1, result);
    }
}
