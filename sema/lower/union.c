// Conversions, which are mostly into and out of unions, and the `!` and `?` that build on them.
#include "sema/lower/lowerer.h"

static IrOperand emit_unary(Lowerer *lowerer, IrOpcode opcode, Type *type, IrOperand value) {
    return emit_value(lowerer, opcode, type, (IrOperandList){.items = &value, .count = 1});
}

static IrOperand into_union(Lowerer *lowerer, Type *type, IrOperand value) {
    Type *from = value_type(lowerer, value);
    if (from == type) return value;
    if (!value.constant) {
        return emit_unary(lowerer, from->kind == TYPE_UNION ? IR_RESHAPE : IR_INJECT, type, value);
    }
    Constant *constant = constant_new(lowerer->arena, type);
    constant->member = from->kind == TYPE_UNION ? value.constant->member : value.constant;
    return ir_constant(constant);
}

IrOperand lower_conversion(Lowerer *lowerer, const Expr *expr) {
    IrBuilder *builder = lowerer->builder;
    Type *from = expr->operand->type;
    Type *to = expr->type;
    IrOperand value = lower_value(lowerer, expr->operand);
    if (from->kind == TYPE_VOID) {
        ir_unreachable(builder);
        return ir_local(ir_add_local(builder, to, NULL));
    }
    if (to->kind == TYPE_UNION) return into_union(lowerer, to, value);
    if (to->is_wrapper) {
        return emit_literal(lowerer, to, (IrOperandList){.items = &value, .count = 1});
    }
    if (type_is_number(to)) return ir_cast(builder, to, value);
    return ir_copy(builder, to, value);
}

// Reads a place that is known to hold one of the cases, as just those.
IrOperand load_cases(Lowerer *lowerer, IrPlace *place, Type *cases) {
    IrBuilder *builder = lowerer->builder;
    Type *whole = ir_place_type(builder->function, place);
    if (cases->kind == TYPE_UNIT || cases->kind == TYPE_VOID) return ir_unit(builder);
    if (cases->kind == TYPE_UNION) return into_union(lowerer, cases, ir_load(builder, place));
    return ir_load(builder, whole == cases ? place : ir_payload(builder, place, cases));
}

IrOperand emit_is(Lowerer *lowerer, IrPlace *place, Type *cases) {
    uint32_t count = type_case_count(cases);
    if (count > 0 && count < type_case_count(ir_place_type(lowerer->builder->function, place))) {
        return ir_is(lowerer->builder, place, cases);
    }
    return ir_integer(lowerer->builder, TYPE_U8, count > 0);
}

// An error with a `show_T` of its own does not print its type's name, so the name is put first.
static void describe_error(Lowerer *lowerer, IrPlace *message, IrOperand error) {
    Deriver *deriver = &lowerer->shared->deriver;
    Type *type = value_type(lowerer, error);
    const char *lead = "unhandled error: ";
    if (deriver->find_custom(deriver->data, DERIVE_SHOW, type)) {
        lead = arena_format(lowerer->arena,
                            "unhandled %s: ", type_spelling(lowerer->arena, type, SYNTAX_CURRENT));
    }
    ir_store(lowerer->builder, message, ir_string(lowerer->builder, lead));
    derive_show(deriver, lowerer->builder, message, error, FORMAT_PLAIN, true);
}

// The wording is a function of its own, so that each `!` costs only a call.
static IrFunction *describer_for(const Lowerer *outer, Type *failures) {
    IrFunction *function = map_get(&outer->shared->describers, failures);
    if (function) return function;
    Type *string = simple_type(outer, TYPE_STR);
    const char *spelling = type_spelling(outer->arena, failures, SYNTAX_CURRENT);
    function = ir_function_new(outer->arena, arena_format(outer->arena, "describe.%s", spelling),
                               (Span){0}, string);
    map_set(outer->arena, &outer->shared->describers, failures, function);

    IrBuilder builder = ir_builder(outer->builder->types, function);
    Lowerer lowerer = {.shared = outer->shared, .arena = outer->arena, .builder = &builder};
    IrPlace *error = ir_place(&builder, ir_local(ir_add_parameter(&builder, failures, NULL)));
    IrPlace *message = ir_place(&builder, ir_local(ir_add_local(&builder, string, NULL)));
    for (uint32_t i = 0; i < type_case_count(failures); i++) {
        IrBlock *other = ir_new_block(&builder, "other");
        continue_if(&lowerer, emit_is(&lowerer, error, type_case(failures, i)), other, "error");
        describe_error(&lowerer, message, load_cases(&lowerer, error, type_case(failures, i)));
        ir_return(&builder, ir_load(&builder, message));
        ir_enter(&builder, other);
    }
    ir_unreachable(&builder);
    ir_finish(builder.types->context, function);
    return function;
}

static void emit_failure(Lowerer *lowerer, IrPlace *place, const Expr *unwrap) {
    IrBuilder *builder = lowerer->builder;
    Type *failures = unwrap->unwrap.failures;
    IrOperand failure = load_cases(lowerer, place, failures);
    if (unwrap->unwrap.returns && !lowerer->function->is_test) {
        emit_return(lowerer, into_union(lowerer, builder->function->result, failure));
        return;
    }
    if (unwrap->unwrap.returns) {
        failure = stabilize(lowerer, failure);
        run_deferred(lowerer, NULL);
    }
    if (failures->kind == TYPE_UNIT) {
        const char *unit = type_spelling(lowerer->arena, failures, unwrap->span.source->syntax);
        ir_panic(
            builder,
            ir_string(builder, arena_format(lowerer->arena, "`%s` expected a value, but found %s",
                                            unwrap->unwrap.returns ? "?" : "!", unit)));
    } else {
        ir_panic(builder, ir_call(builder, describer_for(lowerer, failures), &failure, 1));
    }
}

IrOperand emit_unwrap(Lowerer *lowerer, IrPlace *place, const Expr *unwrap) {
    IrBuilder *builder = lowerer->builder;
    IrBlock *fine = ir_new_block(builder, "fine");
    continue_if(lowerer, emit_is(lowerer, place, unwrap->unwrap.failures), fine, "failed");
    emit_failure(lowerer, place, unwrap);
    ir_enter(builder, fine);
    return load_cases(lowerer, place, unwrap->type);
}
