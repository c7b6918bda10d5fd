// Checks that the types of an instruction's operands, place and result suit its opcode.
#include "sema/ir/verify/verify.h"

typedef struct {
    TypeTable *types;
    const IrFunction *function;
    const IrInstruction *instruction;
    uint32_t operand_count;
    Type *result; // Void if there is none.
    Type *place;  // Void if there is none.
} Typing;

static Type *operand_type(const Typing *typing, uint32_t index) {
    return ir_operand_type(typing->function, typing->instruction->operands.items[index]);
}

static bool stands_for(const Typing *typing, Type *first, Type *second) {
    if (!type_same_representation(first, second)) return false;
    bool tells_arrays_apart = typing->function->has_explicit_arrays;
    return first == second || !tells_arrays_apart ||
           !(type_is_array(first) || type_is_array(second));
}

// C sees a pointer to the items, whether it is passed a list or an array.
static bool operand_passes(const Typing *typing, uint32_t index, Type *type, bool is_reference) {
    const IrInstruction *instruction = typing->instruction;
    if ((instruction->operands.items[index].reference != NULL) != is_reference) return false;
    if (instruction->opcode == IR_EXTERNAL && instruction->external->is_c) {
        return type_same_representation(operand_type(typing, index), type);
    }
    return stands_for(typing, operand_type(typing, index), type);
}

static bool operand_fits(const Typing *typing, uint32_t index, Type *type) {
    bool is_reference = type->kind == TYPE_REFERENCE;
    return operand_passes(typing, index, is_reference ? type->item : type, is_reference);
}

static bool operand_is(const Typing *typing, uint32_t index, TypeKind kind) {
    return operand_fits(typing, index, typing->types->simple[kind]);
}

// The operands from `first` on start with one of each type.
static bool operands_fit(const Typing *typing, uint32_t first, TypeList types) {
    if (typing->operand_count < first + types.count) return false;
    for (uint32_t i = 0; i < types.count; i++) {
        if (!operand_fits(typing, first + i, types.items[i])) return false;
    }
    return true;
}

static bool result_fits(const Typing *typing, Type *type) {
    return stands_for(typing, typing->result, type);
}

// A function that is not written in Moss may give unit by giving nothing.
static bool foreign_result_fits(const Typing *typing, Type *type) {
    return result_fits(typing, type) ||
           (type->kind == TYPE_UNIT && typing->result->kind == TYPE_VOID);
}

static bool store_is_typed(const Typing *typing) {
    const IrPlace *place = typing->instruction->place;
    bool is_part = place && (place->step_count > 0 ||
                             typing->function->locals.items[place->root].is_reference);
    return is_part && operand_fits(typing, 0, typing->place);
}

static bool unary_is_typed(const Typing *typing) {
    Type *type = operand_type(typing, 0);
    if (typing->result != type) return false;
    if (typing->instruction->op == OPERATOR_BIT_NOT) return type_is_integer(type);
    return typing->instruction->op == OPERATOR_NEGATE && type_is_number(type);
}

static bool is_numbered(const Type *type) {
    return type->kind == TYPE_ENUM || type->kind == TYPE_POINTER;
}

static bool can_compare(Operator op, const Type *left, const Type *right) {
    if (left != right) return type_is_integer(left) && type_is_integer(right);
    bool is_equality = op == OPERATOR_EQUAL || op == OPERATOR_NOT_EQUAL;
    return type_is_number(left) || (is_equality && is_numbered(left));
}

static bool binary_is_typed(const Typing *typing) {
    Operator op = typing->instruction->op;
    Type *left = operand_type(typing, 0);
    Type *right = operand_type(typing, 1);
    if (operator_is_comparison(op)) {
        return typing->result->kind == TYPE_U8 && can_compare(op, left, right);
    }
    if (op < OPERATOR_ADD || op > OPERATOR_BIT_OR || typing->result != left) return false;
    if (operator_is_shift(op)) return type_is_integer(left) && type_is_integer(right);
    return left == right &&
           (operator_is_bitwise(op) ? type_is_integer(left) : type_is_number(left));
}

static bool cast_is_typed(const Typing *typing) {
    Type *from = operand_type(typing, 0);
    if (is_numbered(from)) return type_is_integer(typing->result);
    return type_is_number(from) && type_is_number(typing->result);
}

static bool aggregate_is_typed(const Typing *typing) {
    TypeList fields = typing->result->members;
    return type_is_aggregate(typing->result) && typing->operand_count == fields.count &&
           operands_fit(typing, 0, fields);
}

// The box that an operand is a spare cell for, or NULL.
static Type *spare_operand(const Typing *typing, uint32_t index) {
    IrOperand operand = typing->instruction->operands.items[index];
    if (!ir_operand_is_local(operand)) return NULL;
    return typing->function->locals.items[operand.local].spare_for;
}

static bool reuse_is_typed(const Typing *typing) {
    if (typing->operand_count == 0) return false;
    Typing fields = *typing;
    fields.operand_count--;
    if (!spare_operand(typing, fields.operand_count)) return false;
    return aggregate_is_typed(&fields) && type_is_boxed(fields.result);
}

static bool dismantle_is_typed(const Typing *typing) {
    const Type *box = typing->function->locals.items[typing->instruction->result].spare_for;
    return box && type_case_index(operand_type(typing, 0), box) >= 0;
}

static bool operands_are_items(const Typing *typing, const Type *list) {
    if (!type_is_sequence(list)) return false;
    for (uint32_t i = 0; i < typing->operand_count; i++) {
        if (!operand_fits(typing, i, type_item(typing->types, list))) return false;
    }
    return true;
}

static bool slice_is_typed(const Typing *typing) {
    return type_is_sequence(typing->result) && operand_fits(typing, 0, typing->result) &&
           type_is_integer(operand_type(typing, 1)) && type_is_integer(operand_type(typing, 2));
}

static bool conversion_is_typed(Type *array, Type *list) {
    return type_is_array(array) && !type_is_array(list) && type_same_representation(array, list);
}

static bool growth_is_typed(const Typing *typing) {
    if (!type_is_sequence(typing->place)) return false;
    if (typing->function->has_explicit_arrays && type_is_array(typing->place)) return false;
    switch (typing->instruction->opcode) {
    case IR_PUSH: return typing->operand_count > 0 && operands_are_items(typing, typing->place);
    case IR_APPEND: return operand_fits(typing, 0, typing->place);
    default: return operand_is(typing, 0, TYPE_I64);
    }
}

static bool operands_start_parameters(const Typing *typing, const IrFunction *callee) {
    for (uint32_t i = 0; i < typing->operand_count; i++) {
        const IrLocal *parameter = &callee->locals.items[i];
        if (!operand_passes(typing, i, parameter->type, parameter->is_reference)) return false;
    }
    return true;
}

static bool function_has_type(const IrFunction *function, const Type *type) {
    if (function->capture_count + type->members.count != function->parameter_count) return false;
    for (uint32_t i = 0; i < type->members.count; i++) {
        const IrLocal *parameter = &function->locals.items[function->capture_count + i];
        const Type *wanted = type->members.items[i];
        if (parameter->is_reference != (wanted->kind == TYPE_REFERENCE)) return false;
        if (parameter->is_reference) wanted = wanted->item;
        if (!type_same_representation(parameter->type, wanted)) return false;
    }
    return type_same_representation(function->result, type->item);
}

// A function's parameters are not known until it has been lowered.
static bool closure_is_typed(const Typing *typing) {
    const IrFunction *callee = typing->instruction->function;
    if (typing->result->kind != TYPE_FUNCTION) return false;
    if (callee->blocks.count == 0) return true;
    return typing->operand_count == callee->capture_count &&
           function_has_type(callee, typing->result) && operands_start_parameters(typing, callee);
}

static bool call_is_typed(const Typing *typing) {
    const IrFunction *callee = typing->instruction->function;
    if (!result_fits(typing, callee->result)) return false;
    if (callee->blocks.count == 0) return true;
    return typing->operand_count == callee->parameter_count &&
           operands_start_parameters(typing, callee);
}

static bool value_call_is_typed(const Typing *typing) {
    if (typing->operand_count == 0) return false;
    Type *callee = operand_type(typing, 0);
    return callee->kind == TYPE_FUNCTION && operand_fits(typing, 0, callee) &&
           typing->operand_count == 1 + callee->members.count &&
           operands_fit(typing, 1, callee->members) && result_fits(typing, callee->item);
}

static bool primitive_is_typed(const Typing *typing) {
    if (typing->instruction->primitive == PRIMITIVE_NONE) return false;
    const PrimitiveSignature *signature = primitive_signature(typing->instruction->primitive);
    if (typing->operand_count != signature->parameter_count) return false;
    for (uint32_t i = 0; i < signature->parameter_count; i++) {
        Type *type = typing->types->simple[signature->parameters[i]];
        if (!operand_passes(typing, i, type, i == 0 && signature->result == TYPE_UNIT)) {
            return false;
        }
    }
    return foreign_result_fits(typing, typing->types->simple[signature->result]);
}

static bool external_is_typed(const Typing *typing) {
    const IrExternal *external = typing->instruction->external;
    TypeList parameters = external->type->members;
    return (external->is_variadic || typing->operand_count == parameters.count) &&
           operands_fit(typing, 0, parameters) && foreign_result_fits(typing, external->type->item);
}

static bool is_refcounted_local(const Typing *typing) {
    return ir_operand_is_local(typing->instruction->operands.items[0]) &&
           type_is_refcounted(operand_type(typing, 0));
}

static bool is_typed(const Typing *typing) {
    Type *result = typing->result;
    switch (typing->instruction->opcode) {
    case IR_COPY: return operand_fits(typing, 0, result);
    case IR_GLOBAL: return result_fits(typing, typing->instruction->global->type);
    case IR_LOAD:
    case IR_BIND: return result_fits(typing, typing->place);
    case IR_STORE: return store_is_typed(typing);
    case IR_IS_UNSHARED: return type_is_sequence(typing->place) && result->kind == TYPE_U8;
    case IR_LENGTH: return type_is_sequence(typing->place) && result->kind == TYPE_I64;
    case IR_IS: return typing->place->kind == TYPE_UNION && result->kind == TYPE_U8;
    case IR_UNARY: return unary_is_typed(typing);
    case IR_BINARY: return binary_is_typed(typing);
    case IR_CAST: return cast_is_typed(typing);
    case IR_AGGREGATE: return aggregate_is_typed(typing);
    case IR_LIST: return operands_are_items(typing, result);
    // The operand's own type picks the member, so the same representation is not enough.
    case IR_INJECT:
        return result->kind == TYPE_UNION && type_case_index(result, operand_type(typing, 0)) >= 0;
    case IR_RESHAPE:
        return result->kind == TYPE_UNION && operand_type(typing, 0)->kind == TYPE_UNION;
    case IR_CLOSURE: return closure_is_typed(typing);
    case IR_SLICE: return slice_is_typed(typing);
    case IR_PUSH:
    case IR_APPEND:
    case IR_RESERVE: return growth_is_typed(typing);
    case IR_CALL: return call_is_typed(typing);
    case IR_CALL_VALUE: return value_call_is_typed(typing);
    case IR_PRIMITIVE: return primitive_is_typed(typing);
    case IR_EXTERNAL: return external_is_typed(typing);
    case IR_TO_LIST: return conversion_is_typed(operand_type(typing, 0), result);
    case IR_TO_ARRAY: return conversion_is_typed(result, operand_type(typing, 0));
    case IR_DROP:
    case IR_RETAIN:
    case IR_RELEASE: return is_refcounted_local(typing);
    case IR_DISMANTLE: return dismantle_is_typed(typing);
    case IR_REUSE: return reuse_is_typed(typing);
    case IR_FREE_CELL: return spare_operand(typing, 0) != NULL;
    case IR_BRANCH: return operand_is(typing, 0, TYPE_U8);
    case IR_RETURN: return operand_fits(typing, 0, typing->function->result);
    case IR_PANIC: return operand_is(typing, 0, TYPE_STR);
    case IR_JUMP:
    case IR_HALT:
    case IR_UNREACHABLE: break;
    }
    return true;
}

static const char *describe_mismatch(const Typing *typing) {
    Arena *arena = &typing->types->context->arena;
    Text text = {0};
    text_append_format(arena, &text, "its types do not fit: result %s",
                       type_spelling(arena, typing->result, SYNTAX_CURRENT));
    if (typing->instruction->place) {
        text_append_format(arena, &text, ", place %s",
                           type_spelling(arena, typing->place, SYNTAX_CURRENT));
    }
    for (uint32_t i = 0; i < typing->operand_count; i++) {
        text_append_format(arena, &text, ", operand %s",
                           type_spelling(arena, operand_type(typing, i), SYNTAX_CURRENT));
    }
    return text_string(&text);
}

const char *ir_verify_types(TypeTable *types, const IrFunction *function,
                            const IrInstruction *instruction) {
    Type *none = types->simple[TYPE_VOID];
    IrLocalId result = instruction->result;
    Typing typing = {
        .types = types,
        .function = function,
        .instruction = instruction,
        .operand_count = instruction->operands.count,
        .result = result == IR_NO_LOCAL ? none : function->locals.items[result].type,
        .place = instruction->place ? ir_place_type(function, instruction->place) : none,
    };
    return is_typed(&typing) ? NULL : describe_mismatch(&typing);
}
