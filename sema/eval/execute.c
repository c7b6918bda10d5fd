// Runs instructions. Frames are on the evaluator's heap, so Moss's calls take none of C's stack.
#include "sema/eval/machine.h"

static Type *result_type(const Machine *machine, const IrInstruction *instruction) {
    return machine->frame->function->locals.items[instruction->result].type;
}

// The lifetime pass does not follow a tuple of numbers, but here it has a cell. So a slot may still
// hold something when it is written, and when its frame ends.
static void set_result(Machine *machine, const IrInstruction *instruction, Value value) {
    if (instruction->result == IR_NO_LOCAL) return;
    value_replace(machine, &machine->frame->slots[instruction->result].value, value);
}

static void frame_free(Machine *machine, Frame *frame) {
    const IrFunction *function = frame->function;
    for (IrLocalId i = 0; i < function->locals.count; i++) {
        if (!function->locals.items[i].is_reference) value_release(machine, frame->slots[i].value);
    }
    heap_free(machine, frame);
}

static Frame *frame_new(Machine *machine, IrFunction *function) {
    machine_need_function(machine, function);
    Frame *frame = heap_allocate(machine, sizeof(Frame) + (function->locals.count * sizeof(Slot)));
    frame->function = function;
    frame->next = function->blocks.items[0]->instructions.items;
    return frame;
}

static void frame_push(Machine *machine, Frame *frame) {
    if (++machine->call_depth > machine->limits.call_depth) {
        machine_exceed(machine, LIMIT_CALL_DEPTH);
    }
    frame->caller = machine->frame;
    machine->frame = frame;
}

static void frame_pop(Machine *machine) {
    Frame *frame = machine->frame;
    machine->frame = frame->caller;
    machine->call_depth--;
    frame_free(machine, frame);
}

static void pass_arguments(Machine *machine, Slot *slots, const IrOperand *arguments,
                           uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (arguments[i].reference) {
            slots[i].reference = place_locate(machine, arguments[i].reference);
        } else {
            slots[i].value = operand_take(machine, arguments[i]);
        }
    }
}

static void call_function(Machine *machine, const IrInstruction *call) {
    Frame *frame = frame_new(machine, call->function);
    pass_arguments(machine, frame->slots, call->operands.items, call->operands.count);
    if (call->is_tail) frame_pop(machine);
    frame_push(machine, frame);
}

static void call_closure(Machine *machine, IrOperandList operands) {
    Value closure = operand_take(machine, operands.items[0]);
    Frame *frame = frame_new(machine, closure_function(closure));
    for (uint32_t i = 0; i < closure.length; i++) {
        frame->slots[i].value = value_retain(sequence_item(closure, i));
    }
    value_release(machine, closure);
    pass_arguments(machine, frame->slots + closure.length, operands.items + 1, operands.count - 1);
    frame_push(machine, frame);
}

static Value gather(Machine *machine, CellKind kind, IrOperandList operands) {
    machine_charge(machine, operands.count);
    Value whole = value_new(machine, kind, operands.count);
    for (uint32_t i = 0; i < operands.count; i++) {
        sequence_push(machine, &whole, kind, operand_take(machine, operands.items[i]));
    }
    return whole;
}

static CellKind kind_of_sequence(const Machine *machine, const Type *sequence) {
    return cell_kind_for(type_item(machine->types, sequence));
}

static Value make_closure(Machine *machine, const IrInstruction *instruction) {
    Value closure = gather(machine, CELL_VALUES, instruction->operands);
    closure.cell->function = instruction->function;
    return closure;
}

static Value inject(Machine *machine, IrOperand payload) {
    Value value = operand_take(machine, payload);
    value.member = operand_type(machine, payload)->id;
    return value;
}

static bool holds_case(Value value, Type *tested) {
    for (uint32_t i = 0; i < type_case_count(tested); i++) {
        if (type_case(tested, i)->id == value.member) return true;
    }
    return false;
}

// Runs an instruction that only looks at its operands.
static Value calculate(Machine *machine, const IrInstruction *instruction) {
    IrOperand first = instruction->operands.items[0];
    switch (instruction->opcode) {
    case IR_UNARY: return number_unary(machine, instruction);
    case IR_BINARY: return number_binary(machine, instruction);
    case IR_PRIMITIVE: return primitive_evaluate(machine, instruction);
    default:
        return number_cast(machine, result_type(machine, instruction), operand_type(machine, first),
                           operand_peek(machine, first));
    }
}

static void drop(Machine *machine, IrOperand operand) {
    value_replace(machine, &machine->frame->slots[operand.local].value, (Value){0});
}

static Value calculate_and_let_go(Machine *machine, const IrInstruction *instruction) {
    Value result = calculate(machine, instruction);
    for (uint32_t i = 0; i < instruction->operands.count; i++) {
        if (instruction->operands.items[i].is_last) drop(machine, instruction->operands.items[i]);
    }
    return result;
}

static Value evaluate(Machine *machine, const IrInstruction *instruction) {
    IrOperandList operands = instruction->operands;
    const IrPlace *place = instruction->place;
    switch (instruction->opcode) {
    case IR_COPY:
    case IR_RESHAPE: return operand_take(machine, operands.items[0]);
    case IR_GLOBAL: return value_from_constant(machine_need_global(machine, instruction->global));
    case IR_LOAD: return place_load(machine, place, instruction->is_take);
    case IR_LENGTH: return (Value){.bits = place_peek(machine, place).length};
    case IR_IS: return (Value){.bits = holds_case(place_peek(machine, place), instruction->tested)};
    case IR_AGGREGATE: return gather(machine, CELL_VALUES, operands);
    case IR_LIST:
        return gather(machine, kind_of_sequence(machine, result_type(machine, instruction)),
                      operands);
    case IR_INJECT: return inject(machine, operands.items[0]);
    case IR_CLOSURE: return make_closure(machine, instruction);
    case IR_SLICE: return slice_evaluate(machine, instruction);
    default: return calculate_and_let_go(machine, instruction);
    }
}

// The operand is taken first, so that one that holds the place makes it shared.
static void grow(Machine *machine, const IrInstruction *instruction) {
    Value operand = operand_take(machine, instruction->operands.items[0]);
    Value *sequence = place_locate(machine, instruction->place).value;
    CellKind kind =
        kind_of_sequence(machine, ir_place_type(machine->frame->function, instruction->place));
    if (instruction->opcode == IR_PUSH) {
        sequence_push(machine, sequence, kind, operand);
    } else if (instruction->opcode == IR_RESERVE) {
        sequence_reserve(machine, sequence, kind, operand.bits);
    } else {
        sequence_append(machine, sequence, kind, operand);
        value_release(machine, operand);
    }
}

static void jump(Machine *machine, const IrBlock *target) {
    machine->frame->next = target->instructions.items;
}

static _Noreturn void panic(Machine *machine, Value message) {
    machine_panic(machine, "%.*s", (int)message.length, sequence_bytes(machine, message));
}

// For any instruction but a return.
static void execute(Machine *machine, const IrInstruction *instruction) {
    const IrOperand *operands = instruction->operands.items;
    switch (instruction->opcode) {
    case IR_STORE:
        place_store(machine, instruction->place, operand_take(machine, operands[0]));
        break;
    case IR_PUSH:
    case IR_APPEND:
    case IR_RESERVE: grow(machine, instruction); break;
    case IR_CALL: call_function(machine, instruction); break;
    case IR_CALL_VALUE: call_closure(machine, instruction->operands); break;
    case IR_DROP: drop(machine, operands[0]); break;
    case IR_JUMP: jump(machine, instruction->targets[0]); break;
    case IR_BRANCH:
        jump(machine, instruction->targets[operand_peek(machine, operands[0]).bits ? 0 : 1]);
        break;
    case IR_EXTERNAL: machine_refuse_external(machine, instruction->external);
    case IR_HALT: machine_halt(machine);
    case IR_PANIC: panic(machine, operand_peek(machine, operands[0]));
    // The first three come from passes that run after every global has its value.
    case IR_BIND:
    case IR_RETAIN:
    case IR_RELEASE:
    case IR_UNREACHABLE:
        machine_panic(machine, "internal error: reached `%s`", ir_opcode_name(instruction->opcode));
    default: set_result(machine, instruction, evaluate(machine, instruction));
    }
}

Value machine_run(Machine *machine, IrFunction *function) {
    frame_push(machine, frame_new(machine, function));
    for (;;) {
        const IrInstruction *instruction = machine->frame->next++;
        machine_charge(machine, 1);
        if (instruction->opcode != IR_RETURN) {
            execute(machine, instruction);
            continue;
        }
        Value result = operand_take(machine, instruction->operands.items[0]);
        frame_pop(machine);
        if (!machine->frame) return result;
        set_result(machine, machine->frame->next - 1, result);
    }
}
