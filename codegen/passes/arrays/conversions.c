// Legalises arrays: wherever one stands for a list, or a list for one, it writes out the
// conversion.
//
//     s = slice a, 1, 3         =>   l = to_list a
//                                    s = slice last l, 1, 3
//
//     call grow(&a)             =>   l = to_list a              (copy in, copy out)
//                                    call grow(&l)
//                                    a = to_array last l
//
// A map that makes an array starts from an empty list and pushes each item. Here that start comes
// to mean all zeros, and each push becomes a store at the next position.
//
// Invariant: afterwards an array and a list never stand for each other, except that C may be passed
// `&` an array. Each refcounted local still lets go of each value exactly once.
#include "codegen/passes/arrays/arrays.h"

#include "sema/ir/builder.h"
#include "sema/ir/clone.h"

// An array that is away as a list for the length of a call.
typedef struct {
    IrPlace *home;
    IrLocalId list;
} Absence;

typedef struct {
    Arena scratch;
    IrBuilder builder;
    Map lists;            // By an array's constant: the list of the same items.
    IrOperand *positions; // By a local that a map fills: where its next item goes.
    VECTOR(Absence) absences;
} Converter;

static IrOperand moved(IrLocalId local) {
    return (IrOperand){.local = local, .is_last = true};
}

static Type *type_of(const Converter *converter, IrOperand operand) {
    return ir_operand_type(converter->builder.function, operand);
}

static Type *list_like(const Converter *converter, const Type *array) {
    return type_list(converter->builder.types, array->item, UNSIZED);
}

static IrOpcode conversion_from(Type *type) {
    return type_is_array(type) ? IR_TO_LIST : IR_TO_ARRAY;
}

static IrOperand converted_constant(Converter *converter, const Constant *constant, Type *wanted) {
    bool is_array = type_is_array(constant->type);
    Constant *copy = is_array ? map_get(&converter->lists, constant) : NULL;
    if (copy) return ir_constant(copy);
    copy = arena_copy(converter->builder.arena, constant, sizeof *constant);
    copy->type = is_array ? list_like(converter, constant->type) : wanted;
    if (is_array) map_set(&converter->scratch, &converter->lists, constant, copy);
    return ir_constant(copy);
}

static IrOperand converted(Converter *converter, IrOperand value, Type *wanted) {
    if (value.constant) return converted_constant(converter, value.constant, wanted);
    IrOpcode opcode = conversion_from(type_of(converter, value));
    return moved(ir_emit(&converter->builder, opcode, wanted, &value, 1)->result);
}

static IrOperand loaded(Converter *converter, const IrPlace *place, bool moves_out) {
    IrBuilder *builder = &converter->builder;
    IrInstruction *load =
        ir_emit(builder, IR_LOAD, ir_place_type(builder->function, place), NULL, 0);
    load->place = ir_clone_place(builder->arena, place);
    load->moves_out = moves_out;
    return moved(load->result);
}

static bool is_whole_local(const Converter *converter, const IrPlace *place) {
    return place->step_count == 0 &&
           !converter->builder.function->locals.items[place->root].is_reference;
}

static IrOperand send_away(Converter *converter, IrPlace *home, Type *wanted) {
    IrOperand array =
        is_whole_local(converter, home) ? moved(home->root) : loaded(converter, home, true);
    IrLocalId list = converted(converter, array, wanted).local;
    VECTOR_PUSH(&converter->scratch, &converter->absences, (Absence){home, list});
    return ir_reference(ir_place(&converter->builder, ir_local(list)));
}

static void bring_back(Converter *converter, Absence absence) {
    IrBuilder *builder = &converter->builder;
    Type *array = ir_place_type(builder->function, absence.home);
    ir_store(builder, absence.home, converted(converter, moved(absence.list), array));
}

// Gives the operand's own type where the instruction takes it as it is.
static Type *wanted_type(const Converter *converter, const IrInstruction *instruction,
                         uint32_t position) {
    IrOperand operand = instruction->operands.items[position];
    Type *own = type_of(converter, operand);
    switch (instruction->opcode) {
    case IR_CALL: return instruction->function->locals.items[position].type;
    case IR_CALL_VALUE:
        if (!operand.reference) return own;
        return type_of(converter, instruction->operands.items[0])
            ->members.items[position - 1]
            ->item;
    case IR_EXTERNAL:
        if (operand.reference && instruction->external->is_c) return own;
        break;
    case IR_SLICE:
    case IR_APPEND:
    case IR_PRIMITIVE: break;
    default: return own;
    }
    return type_is_array(own) ? list_like(converter, own) : own;
}

static void convert_operands(Converter *converter, IrInstruction *instruction) {
    IrOperandList operands = instruction->operands;
    for (uint32_t i = 0; i < operands.count; i++) {
        IrOperand operand = operands.items[i];
        Type *wanted = wanted_type(converter, instruction, i);
        if (type_is_array(wanted) == type_is_array(type_of(converter, operand))) continue;
        operands.items[i] = operand.reference ? send_away(converter, operand.reference, wanted)
                                              : converted(converter, operand, wanted);
    }
}

static void convert_copy(Converter *converter, IrInstruction *copy) {
    IrBuilder *builder = &converter->builder;
    IrOperand *source = copy->operands.items;
    Type *from = type_of(converter, *source);
    Type *to = type_of(converter, ir_local(copy->result));
    if (type_is_array(from) == type_is_array(to)) {
        if (!type_is_array(to) || !source->constant || source->constant->count > 0) return;
        IrOperand zero = ir_integer(builder, TYPE_I64, 0);
        converter->positions[copy->result] = ir_copy(builder, zero.constant->type, zero);
    } else if (source->constant) {
        *source = converted_constant(converter, source->constant, to);
    } else {
        copy->opcode = conversion_from(from);
    }
}

// A specialised function still loads its array as the list that it was written for.
static void convert_load(Converter *converter, IrInstruction *load) {
    if (type_is_array(type_of(converter, ir_local(load->result)))) return;
    IrOperandList array = {0};
    VECTOR_PUSH(converter->builder.arena, &array, loaded(converter, load->place, false));
    *load = (IrInstruction){IR_TO_LIST, load->result, array, .span = load->span,
                            .inlined_call = load->inlined_call};
}

static void store_next_item(Converter *converter, const IrInstruction *push) {
    IrBuilder *builder = &converter->builder;
    IrOperand position = converter->positions[push->place->root];
    ir_store(builder, ir_item(builder, push->place, position, true), push->operands.items[0]);
    ir_assign(builder, position.local,
              ir_binary(builder, OPERATOR_ADD, position, ir_integer(builder, TYPE_I64, 1)));
}

static void convert_instruction(Converter *converter, IrInstruction instruction) {
    IrBuilder *builder = &converter->builder;
    builder->span = instruction.span;
    builder->inlined_call = instruction.inlined_call;
    if (instruction.place && type_is_array(ir_place_type(builder->function, instruction.place))) {
        if (instruction.opcode == IR_LOAD) convert_load(converter, &instruction);
        if (instruction.opcode == IR_PUSH) store_next_item(converter, &instruction);
        if (instruction.opcode == IR_PUSH || instruction.opcode == IR_RESERVE) return;
    }
    if (instruction.opcode == IR_COPY) convert_copy(converter, &instruction);
    if (instruction.opcode == IR_LIST) {
        instruction.makes_array = type_is_array(type_of(converter, ir_local(instruction.result)));
    }
    converter->absences.count = 0;
    convert_operands(converter, &instruction);
    VECTOR_PUSH(builder->arena, &builder->block->instructions, instruction);
    for (uint32_t i = 0; i < converter->absences.count; i++) {
        bring_back(converter, converter->absences.items[i]);
    }
}

static bool mentions_array(const IrFunction *function, IrInstructionList body) {
    for (uint32_t i = 0; i < body.count; i++) {
        const IrInstruction *instruction = &body.items[i];
        IrLocalId result = instruction->result;
        if (result != IR_NO_LOCAL && type_is_array(function->locals.items[result].type))
            return true;
        if (instruction->place && type_is_array(ir_place_type(function, instruction->place))) {
            return true;
        }
        for (uint32_t o = 0; o < instruction->operands.count; o++) {
            if (type_is_array(ir_operand_type(function, instruction->operands.items[o])))
                return true;
        }
    }
    return false;
}

void arrays_convert(IrProgram *program) {
    Converter converter = {0};
    for (uint32_t f = 0; f < program->functions.count; f++) {
        IrFunction *function = program->functions.items[f];
        converter.builder =
            (IrBuilder){&program->context->arena, program->types, .function = function};
        converter.positions = ARENA_ARRAY(&converter.scratch, IrOperand, function->locals.count);
        for (uint32_t b = 0; b < function->blocks.count; b++) {
            IrBlock *block = converter.builder.block = function->blocks.items[b];
            IrInstructionList old = block->instructions;
            if (!mentions_array(function, old)) continue;
            block->instructions = (IrInstructionList){0};
            for (uint32_t i = 0; i < old.count; i++) convert_instruction(&converter, old.items[i]);
        }
        function->has_explicit_arrays = true;
    }
    arena_free(&converter.scratch);
}
