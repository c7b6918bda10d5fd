// Gathers each instruction's operands, and hands them to the part that knows their layout.
#include "codegen/llvm/instructions/instructions.h"

#include "codegen/llvm/base/calling_convention.h"
#include "codegen/llvm/base/runtime_calls.h"
#include "codegen/llvm/c/ffi.h"
#include "codegen/llvm/instructions/arithmetic.h"
#include "codegen/llvm/instructions/array_instructions.h"
#include "codegen/llvm/instructions/casts.h"
#include "codegen/llvm/instructions/function.h"
#include "codegen/llvm/instructions/locals.h"
#include "codegen/llvm/instructions/places.h"
#include "codegen/llvm/instructions/primitives.h"
#include "codegen/llvm/instructions/ratios.h"
#include "codegen/llvm/values/aggregates.h"
#include "codegen/llvm/values/closures.h"
#include "codegen/llvm/values/constants.h"
#include "codegen/llvm/values/list_growth.h"
#include "codegen/llvm/values/lists.h"
#include "codegen/llvm/values/refcount.h"
#include "codegen/llvm/values/spares.h"
#include "codegen/llvm/values/strings.h"
#include "codegen/llvm/values/unions.h"

static Value operand(Emitter *emitter, const IrInstruction *instruction, uint32_t index) {
    IrOperand wanted = instruction->operands.items[index];
    if (!wanted.reference) return operand_value(emitter, wanted);
    Place place = place_find(emitter, wanted.reference, PLACE_WRITE);
    return value_of_pointer(emitter, place.address.pointer);
}

static Value *all_operands(Emitter *emitter, const IrInstruction *instruction) {
    Value *values = ARENA_ARRAY(emitter->arena, Value, instruction->operands.count);
    for (uint32_t i = 0; i < instruction->operands.count; i++) {
        values[i] = operand(emitter, instruction, i);
    }
    return values;
}

static const Layout *result_layout(Emitter *emitter, const IrInstruction *instruction) {
    if (instruction->result == IR_NO_LOCAL) return emitter_simple_layout(emitter, TYPE_VOID);
    return local_layout(emitter, instruction->result);
}

// Finding a place can change its root, so a large value that is that root is set aside first.
static Value stored_operand(Emitter *emitter, const IrInstruction *instruction, uint32_t index) {
    IrOperand stored = instruction->operands.items[index];
    Value value = operand_value(emitter, stored);
    if (value.layout->is_large && !stored.constant && stored.local == instruction->place->root) {
        value.pointer = temporary_copy(emitter, value, SLOT_PRIVATE).pointer;
    }
    return value;
}

static void emit_append(Emitter *emitter, const IrInstruction *append, Place list, Value added) {
    Appending appending = {.added = added,
                           .has_room = append->has_room,
                           .is_to_variable =
                               emitter->frame.ir->locals.items[append->place->root].name != NULL};
    if (append->operand_dies)
        appending.dying = local_address(emitter, append->operands.items[0].local);
    list_append(emitter, list.layout, list.address, appending);
}

static void emit_growth(Emitter *emitter, const IrInstruction *instruction) {
    uint32_t count = instruction->operands.count;
    Value *added = ARENA_ARRAY(emitter->arena, Value, count);
    for (uint32_t i = 0; i < count; i++) added[i] = stored_operand(emitter, instruction, i);
    Place list = place_find(emitter, instruction->place, PLACE_WRITE);
    switch (instruction->opcode) {
    case IR_PUSH:
        list_push(emitter, list.layout, list.address, added, count, instruction->has_room);
        break;
    case IR_APPEND: emit_append(emitter, instruction, list, *added); break;
    default: list_reserve(emitter, list.layout, list.address, added->pieces[0]); break;
    }
}

static Value read_place(Emitter *emitter, const IrInstruction *instruction) {
    Place place = place_find(emitter, instruction->place, PLACE_READ);
    switch (instruction->opcode) {
    case IR_LENGTH:
        return value_of_scalar(result_layout(emitter, instruction), place_length(emitter, &place));
    case IR_IS_UNSHARED:
        return cast_from_condition(emitter, list_is_unique(emitter, place.layout, place.address));
    case IR_IS:
        return cast_from_condition(
            emitter, union_holds(emitter, place.layout, place.address, instruction->tested));
    default: return value_load(emitter, place.layout, place.address);
    }
}

// Returns NULL unless every item is a constant.
static const Constant *constant_list(Emitter *emitter, Type *type, IrOperandList items) {
    Constant *list = constant_new(emitter->arena, type);
    if (items.count == 0) return list;
    if (type->kind == TYPE_STR) return NULL;
    list->items = ARENA_ARRAY(emitter->arena, const Constant *, items.count);
    list->count = items.count;
    for (uint32_t i = 0; i < items.count; i++) {
        list->items[i] = items.items[i].constant;
        if (!list->items[i]) return NULL;
    }
    return list;
}

static Value make_list(Emitter *emitter, const IrInstruction *instruction) {
    const Layout *layout = result_layout(emitter, instruction);
    const Constant *constant = constant_list(emitter, layout->type, instruction->operands);
    if (constant) return constant_value(emitter, constant);
    return list_build(emitter, layout, all_operands(emitter, instruction),
                      instruction->operands.count);
}

static Value make_slice(Emitter *emitter, const IrInstruction *instruction) {
    const Value *values = all_operands(emitter, instruction);
    Value slice = list_slice(emitter, values[0], values[1], values[2], instruction->is_inclusive);
    if (instruction->operands.items[0].is_last) list_trim(emitter, values[0], slice);
    return slice;
}

// A callee may write its result at any time, so that must not be somewhere that it can also see.
static LLVMValueRef call_destination(Emitter *emitter, const IrInstruction *call) {
    if (!result_layout(emitter, call)->is_large) return NULL;
    if (call->opcode == IR_CALL && call->is_in_place) return NULL;
    for (uint32_t i = 0; i < call->operands.count; i++) {
        IrOperand argument = call->operands.items[i];
        IrLocalId root = argument.reference ? argument.reference->root : argument.local;
        if (!argument.constant && root == call->result) return NULL;
    }
    return local_address(emitter, call->result).pointer;
}

static Value make_call(Emitter *emitter, const IrInstruction *instruction) {
    Value *arguments = all_operands(emitter, instruction);
    Call call = {.arguments = arguments,
                 .argument_count = instruction->operands.count,
                 .result = result_layout(emitter, instruction),
                 .destination = call_destination(emitter, instruction)};
    if (instruction->opcode == IR_CALL) {
        call.callee = function_get(emitter, instruction->function);
        call.passes_site = passing_takes_site(instruction->function, CALLED_BY_NAME);
        call.result_argument = passing_result_argument(instruction->function, arguments);
        if (instruction->is_in_place) {
            call.destination = call.result_argument->pointer;
            return value_of_pointer(emitter, passing_call(emitter, call).pointer);
        }
    } else {
        call.callee = arguments[0].pieces[CLOSURE_CODE];
        call.passes_site = true;
        arguments[0] = value_of_pointer(emitter, arguments[0].pieces[CLOSURE_ENVIRONMENT]);
    }
    return passing_call(emitter, call);
}

static Value call_primitive(Emitter *emitter, const IrInstruction *instruction) {
    Primitive primitive = instruction->primitive;
    if (primitive_rounds(primitive)) {
        return rat_round(emitter, primitive, operand(emitter, instruction, 0));
    }
    if (string_primitive_is_in_line(emitter, primitive)) {
        return value_of_scalar(
            result_layout(emitter, instruction),
            string_primitive(emitter, primitive, all_operands(emitter, instruction)));
    }
    if (!primitive_is_instruction(primitive)) return ffi_call(emitter, instruction);
    return value_of_scalar(result_layout(emitter, instruction),
                           primitive_emit(emitter, primitive, all_operands(emitter, instruction)));
}

static Value make_binary(Emitter *emitter, const IrInstruction *instruction) {
    Value left = operand(emitter, instruction, 0);
    Value right = operand(emitter, instruction, 1);
    return arithmetic_binary(emitter, instruction, left, right);
}

// For the instructions that give a value to be put in their result.
static Value compute(Emitter *emitter, const IrInstruction *instruction) {
    switch (instruction->opcode) {
    case IR_GLOBAL: return constant_value(emitter, instruction->global->value);
    case IR_LOAD:
    case IR_LENGTH:
    case IR_IS_UNSHARED:
    case IR_IS: return read_place(emitter, instruction);
    case IR_UNARY: return arithmetic_unary(emitter, instruction, operand(emitter, instruction, 0));
    case IR_BINARY: return make_binary(emitter, instruction);
    case IR_CAST:
        return cast_value(emitter, result_layout(emitter, instruction),
                          operand(emitter, instruction, 0));
    case IR_LIST: return make_list(emitter, instruction);
    case IR_CLOSURE:
        return closure_build(emitter, result_layout(emitter, instruction), instruction->function,
                             all_operands(emitter, instruction));
    case IR_SLICE: return make_slice(emitter, instruction);
    case IR_CALL:
    case IR_CALL_VALUE: return make_call(emitter, instruction);
    case IR_PRIMITIVE: return call_primitive(emitter, instruction);
    case IR_EXTERNAL: return ffi_call(emitter, instruction);
    case IR_BIND:
        return value_of_pointer(
            emitter, place_find(emitter, instruction->place, PLACE_WRITE).address.pointer);
    case IR_COPY:
    default: return operand(emitter, instruction, 0);
    }
}

static void emit_computation(Emitter *emitter, const IrInstruction *instruction) {
    if (instruction->opcode == IR_LOAD && instruction->moves_out &&
        !instruction->is_settled_later) {
        place_move_out(emitter, instruction->place, instruction->result);
        return;
    }
    Value value = compute(emitter, instruction);
    if (instruction->result != IR_NO_LOCAL) local_set(emitter, instruction->result, value);
}

// For the instructions that build their result where it lies.
static void emit_construction(Emitter *emitter, const IrInstruction *instruction) {
    const Layout *layout = result_layout(emitter, instruction);
    const Value *values = all_operands(emitter, instruction);
    Address result = local_address(emitter, instruction->result);
    switch (instruction->opcode) {
    case IR_AGGREGATE: aggregate_build(emitter, layout, result, values); break;
    case IR_REUSE: box_build_in_spare(emitter, layout, result, values); break;
    case IR_INJECT: union_inject(emitter, layout, result, values[0]); break;
    default: union_reshape(emitter, layout, result, values[0]); break;
    }
}

static void emit_count_change(Emitter *emitter, const IrInstruction *instruction) {
    IrLocalId local = instruction->operands.items[0].local;
    if (instruction->opcode == IR_RETAIN) {
        refcount_retain(emitter, local_layout(emitter, local), local_address(emitter, local));
    } else {
        refcount_release(emitter, local_layout(emitter, local), local_address(emitter, local));
    }
}

static const Layout *spare_layout(Emitter *emitter, IrLocalId spare) {
    return emitter_layout(emitter, emitter->frame.ir->locals.items[spare].spare_for);
}

static void emit_dismantle(Emitter *emitter, const IrInstruction *instruction) {
    IrLocalId local = instruction->operands.items[0].local;
    Dismantling dismantling = {.layout = local_layout(emitter, local),
                               .address = local_address(emitter, local),
                               .box = spare_layout(emitter, instruction->result),
                               .moved_fields = instruction->moved_fields};
    box_dismantle(emitter, dismantling, local_address(emitter, instruction->result));
}

static void emit_free_cell(Emitter *emitter, const IrInstruction *instruction) {
    box_free_spare(emitter, spare_layout(emitter, instruction->operands.items[0].local),
                   operand(emitter, instruction, 0).pieces[0]);
}

static void emit_panic(Emitter *emitter, const IrInstruction *instruction) {
    Address message = temporary_copy(emitter, operand(emitter, instruction, 0), SLOT_ESCAPING);
    runtime_call(emitter, RUNTIME_PANIC,
                 ARGUMENTS(message.pointer, runtime_site(emitter, instruction->span)));
}

static LLVMBasicBlockRef target(const Emitter *emitter, const IrInstruction *jump, uint32_t index) {
    return emitter->frame.blocks[jump->targets[index]->index];
}

static void emit_terminator(Emitter *emitter, const IrInstruction *instruction) {
    LLVMBuilderRef builder = emitter->builder;
    switch (instruction->opcode) {
    case IR_JUMP: LLVMBuildBr(builder, target(emitter, instruction, 0)); break;
    case IR_BRANCH:
        LLVMBuildCondBr(builder, cast_to_condition(emitter, operand(emitter, instruction, 0)),
                        target(emitter, instruction, 0), target(emitter, instruction, 1));
        break;
    case IR_RETURN: passing_return(emitter, operand(emitter, instruction, 0)); break;
    case IR_HALT:
        runtime_call(emitter, instruction->ends_main ? RUNTIME_FINISH : RUNTIME_EXIT,
                     ARGUMENTS(emit_i32(emitter, 0)));
        break;
    case IR_PANIC: emit_panic(emitter, instruction); break;
    default: LLVMBuildUnreachable(builder); break;
    }
}

void instruction_emit(Emitter *emitter, const IrInstruction *instruction) {
    emitter->frame.span = instruction->span;
    emitter->frame.inlined_call = instruction->inlined_call;
    emitter->frame.step++;
    if (ir_opcode_is_terminator(instruction->opcode)) {
        emit_terminator(emitter, instruction);
        return;
    }
    if (array_instruction_emit(emitter, instruction)) return;
    switch (instruction->opcode) {
    case IR_STORE:
        place_replace(emitter, instruction->place, stored_operand(emitter, instruction, 0));
        break;
    case IR_PUSH:
    case IR_APPEND:
    case IR_RESERVE: emit_growth(emitter, instruction); break;
    case IR_DISMANTLE: emit_dismantle(emitter, instruction); break;
    case IR_FREE_CELL: emit_free_cell(emitter, instruction); break;
    case IR_AGGREGATE:
    case IR_REUSE:
    case IR_INJECT:
    case IR_RESHAPE: emit_construction(emitter, instruction); break;
    case IR_RETAIN:
    case IR_RELEASE: emit_count_change(emitter, instruction); break;
    default: emit_computation(emitter, instruction); break;
    }
}
