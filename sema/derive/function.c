// Makes each derived function once, and supplies the loops and branches that their bodies share.
#include "sema/derive/function.h"

static const struct {
    const char *name;
    TypeKind result;
    const char *first_name;
    const char *second_name;
    DeriveBody *write_body;
} recipes[DERIVED_KIND_COUNT] = {
    [DERIVE_SHOW] = {"show", TYPE_UNIT, "out", "value", derive_show_body},
    [DERIVE_EQUAL] = {"equal", TYPE_U8, "left", "right", derive_equal_body},
    [DERIVE_HASH] = {"hash", TYPE_U64, "state", "value", derive_hash_body},
    [DERIVE_ORDER] = {"order", TYPE_U8, "left", "right", derive_order_body},
};

static Type *first_parameter_type(TypeTable *types, DerivedKind kind, Type *type) {
    if (kind == DERIVE_SHOW) return type_reference(types, types->simple[TYPE_STR]);
    return kind == DERIVE_HASH ? types->simple[TYPE_U64] : type;
}

static IrLocalId add_parameter(IrBuilder *builder, Type *type, const char *name) {
    return ir_add_parameter(builder, type, context_name(builder->types->context, name));
}

static void write_function(Deriver *deriver, DerivedKind kind, Type *type, IrFunction *function) {
    IrBuilder builder = ir_builder(deriver->types, function);
    Type *first_type = first_parameter_type(deriver->types, kind, type);
    IrLocalId first = add_parameter(&builder, first_type, recipes[kind].first_name);
    IrLocalId second = add_parameter(&builder, type, recipes[kind].second_name);

    bool may_be_custom = deriver->find_custom && type->kind == TYPE_RECORD && kind != DERIVE_ORDER;
    IrFunction *custom = may_be_custom ? deriver->find_custom(deriver->data, kind, type) : NULL;
    recipes[kind].write_body(deriver, &builder, ir_place(&builder, ir_local(first)),
                             ir_place(&builder, ir_local(second)), custom);
    ir_finish(deriver->types->context, function);
}

static IrFunction *function_for(Deriver *deriver, DerivedKind kind, Type *type) {
    TypeTable *types = deriver->types;
    // A known length lets the loop over the items be unrolled, which printing has no use for.
    if (type->kind == TYPE_LIST && kind == DERIVE_SHOW)
        type = type_list(types, type->item, UNSIZED);
    IrFunction *function = map_get(&deriver->functions[kind], type);
    if (function) return function;

    Arena *arena = &types->context->arena;
    const char *name = arena_format(arena, "%s.%s", recipes[kind].name,
                                    type_spelling(arena, type, SYNTAX_CURRENT));
    function = ir_function_new(arena, name, (Span){0}, types->simple[recipes[kind].result]);
    // Register the function before writing its body, because a recursive type's calls itself.
    map_set(arena, &deriver->functions[kind], type, function);
    write_function(deriver, kind, type, function);
    return function;
}

IrOperand derive_call(Deriver *deriver, IrBuilder *builder, DerivedKind kind, IrOperand first,
                      IrOperand second) {
    IrFunction *function = function_for(deriver, kind, ir_operand_type(builder->function, second));
    return ir_call(builder, function, (IrOperand[]){first, second}, 2);
}

IrOperand derive_primitive(IrBuilder *builder, Primitive primitive, const IrOperand *arguments) {
    const PrimitiveSignature *signature = primitive_signature(primitive);
    return ir_primitive(builder, primitive, builder->types->simple[signature->result], arguments,
                        signature->parameter_count);
}

IrOperand derive_word(IrBuilder *builder, IrOperand value) {
    if (!type_is_signed(ir_operand_type(builder->function, value))) {
        return ir_cast(builder, builder->types->simple[TYPE_U64], value);
    }
    IrOperand wide = ir_cast(builder, builder->types->simple[TYPE_I64], value);
    return derive_primitive(builder, PRIMITIVE_TO_UNSIGNED, &wide);
}

bool derive_is_bytes(const IrBuilder *builder, const Type *type) {
    return type_same_representation(type, builder->types->simple[TYPE_STR]);
}

IrBlock *derive_when(IrBuilder *builder, IrOperand condition) {
    IrBlock *then = ir_new_block(builder, "then");
    IrBlock *otherwise = ir_new_block(builder, "else");
    ir_branch(builder, condition, then, otherwise);
    ir_enter(builder, then);
    return otherwise;
}

void derive_return_if(IrBuilder *builder, IrOperand condition, IrOperand value) {
    IrBlock *otherwise = derive_when(builder, condition);
    ir_return(builder, value);
    ir_enter(builder, otherwise);
}

ItemLoop derive_loop_begin(IrBuilder *builder, IrOperand count) {
    IrOperand zero = ir_integer(builder, TYPE_I64, 0);
    ItemLoop loop = {.index = ir_copy(builder, zero.constant->type, zero),
                     .test = ir_new_block(builder, "items")};
    ir_enter(builder, loop.test);
    loop.end = derive_when(builder, ir_binary(builder, OPERATOR_LESS, loop.index, count));
    return loop;
}

void derive_loop_end(IrBuilder *builder, ItemLoop loop) {
    IrOperand one = ir_integer(builder, TYPE_I64, 1);
    ir_assign(builder, loop.index.local, ir_binary(builder, OPERATOR_ADD, loop.index, one));
    ir_jump(builder, loop.test);
    ir_enter(builder, loop.end);
}

IrOperand derive_load_item(IrBuilder *builder, const IrPlace *list, ItemLoop loop) {
    return ir_load(builder, ir_item(builder, list, loop.index, true));
}

IrOperand derive_load_field(IrBuilder *builder, const IrPlace *aggregate, uint32_t field) {
    return ir_load(builder, ir_field(builder, aggregate, field));
}

IrOperand derive_load_payload(IrBuilder *builder, const IrPlace *whole, Type *member) {
    return ir_load(builder, ir_payload(builder, whole, member));
}
