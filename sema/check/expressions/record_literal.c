// Builds records from their literals. A field that is left out gets its default, or its zero.
#include "sema/check/checker.h"

static Expr *record_new(Checker *checker, Type *record, Span span) {
    Expr *expr = expr_new(checker, EXPR_RECORD, record, span);
    expr->literal.positions = ARENA_ARRAY(checker->arena, uint32_t, record->members.count);
    return expr;
}

static void record_give(Checker *checker, Expr *record, uint32_t position, Expr *value) {
    record->literal.positions[record->literal.items.count] = position;
    VECTOR_PUSH(checker->arena, &record->literal.items, value);
}

static Expr *zero_part(Checker *checker, Type *type, Span span);

static Expr *omitted_field(Checker *checker, Type *record, uint32_t position, Span span) {
    Global *initial = record->is_wrapper ? NULL : record->origin->defaults.items[position];
    if (initial) return global_value(checker, initial, span);
    return zero_part(checker, record->members.items[position], span);
}

static Expr *zero_record(Checker *checker, Type *record, Span span) {
    if (record->is_wrapper) return NULL;
    if (record->origin->is_making_zero || !record_complete(checker->sema, record)) {
        // The record contains itself, which is reported elsewhere.
        return expr_poison(checker, span);
    }
    record->origin->is_making_zero = true;
    Expr *expr = record_new(checker, record, span);
    for (uint32_t i = 0; expr && i < record->members.count; i++) {
        Expr *value = omitted_field(checker, record, i, span);
        if (value) record_give(checker, expr, i, value);
        if (!value) expr = NULL;
    }
    record->origin->is_making_zero = false;
    return expr;
}

static Expr *zero_tuple(Checker *checker, Type *tuple, Span span) {
    Expr *expr = expr_new(checker, EXPR_TUPLE, tuple, span);
    for (uint32_t i = 0; i < tuple->members.count; i++) {
        Expr *item = zero_part(checker, tuple->members.items[i], span);
        if (!item) return NULL;
        VECTOR_PUSH(checker->arena, &expr->literal.items, item);
    }
    return expr;
}

static Expr *zero_ratio(Checker *checker, Span span) {
    Expr *zero = expr_integer(checker, simple(checker, TYPE_I64), 0, span);
    return convert(checker, zero, simple(checker, TYPE_RAT));
}

static Expr *zero_part(Checker *checker, Type *type, Span span) {
    if (!budget_allows_zero(checker->sema, span)) return NULL;
    switch (type->kind) {
    case TYPE_POISON: return expr_poison(checker, span);
    case TYPE_RAT: return zero_ratio(checker, span);
    case TYPE_TUPLE: return zero_tuple(checker, type, span);
    case TYPE_RECORD: return zero_record(checker, type, span);
    case TYPE_ENUM:
    case TYPE_FUNCTION: return NULL;
    case TYPE_UNION:
        if (type_case_index(type, simple(checker, TYPE_UNIT)) < 0) return NULL;
        return convert(checker, expr_unit(checker, span), type);
    default: break;
    }
    if (type->length <= 0) return expr_constant(checker, constant_new(checker->arena, type), span);
    Expr *item = zero_part(checker, type->item, span);
    return item ? repeated_list(checker, type, item) : NULL;
}

Expr *zero_value(Checker *checker, Type *type, Span span) {
    checker->sema->zero_part_count = 0;
    Expr *zero = zero_part(checker, type, span);
    return checker->sema->has_given_up ? expr_poison(checker, span) : zero;
}

static void fill_omitted_fields(Checker *checker, Expr *expr, const bool *is_given) {
    checker->sema->zero_part_count = 0;
    Type *record = expr->type;
    for (uint32_t i = 0; i < record->members.count; i++) {
        if (is_given[i]) continue;
        Expr *value = omitted_field(checker, record, i, expr->span);
        if (value) {
            record_give(checker, expr, i, value);
            continue;
        }
        check_error(checker, "missing-field", expr->span,
                    "the field `%s` must be given: it has no default, and `%s` has no zero",
                    record->field_names.items[i], spell(checker, record->members.items[i]));
    }
}

// `values` holds the fields' values that inference has already checked.
static Expr *build_record(Checker *checker, const Node *node, Type *record, Expr **values) {
    Expr *expr = record_new(checker, record, node->span);
    bool *is_given = ARENA_ARRAY(checker->arena, bool, record->members.count);
    bool has_unknown_field = false;
    for (uint32_t i = 0; i < node->record.fields.count; i++) {
        const Slot *field = &node->record.fields.items[i];
        int32_t position = record_find_field(checker, record, field->name);
        // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): a field that is found has a member.
        Type *type = position < 0 ? simple(checker, TYPE_POISON) : record->members.items[position];
        Expr *value =
            coerce(checker, values ? values[i] : check_open(checker, field->value, type), type);
        if (position < 0) {
            has_unknown_field = true;
        } else if (is_given[position]) {
            check_error(checker, "repeated-field", field->name.span,
                        "the field `%s` is given twice", field->name.name);
        } else {
            is_given[position] = true;
            record_give(checker, expr, (uint32_t)position, value);
        }
    }
    if (!has_unknown_field) fill_omitted_fields(checker, expr, is_given);
    return expr;
}

static Expr *infer_record(Checker *checker, const Node *node, Declaration *generic, Type *hint) {
    index_declaration(checker, node->record.type, generic);
    Inference inference = inference_new(checker, generic, (TypeList){0});
    Type *shape = declared_type(checker, generic, generic_placeholders(checker->sema, generic),
                                node->record.type->span);
    if (is_poison(shape) || !record_complete(checker->sema, shape)) {
        return expr_poison(checker, node->span);
    }
    // Records never convert, so the instance that is expected is the only one that will do.
    if (hint) infer_from(&inference, shape, hint, EVIDENCE_EXACT);

    SlotList declared = generic->node->declared_type->fields;
    Expr **values = ARENA_ARRAY(checker->arena, Expr *, node->record.fields.count);
    for (uint32_t i = 0; i < node->record.fields.count; i++) {
        const Slot *field = &node->record.fields.items[i];
        int32_t position = record_find_field(checker, shape, field->name);
        if (position < 0) return expr_poison(checker, node->span);
        Type *pattern = shape->members.items[position];
        Type *expected = inference_hint(&inference, pattern, declared.items[position].type);
        values[i] = check_open(checker, field->value, expected);
        infer_from(&inference, pattern, natural_type(checker, values[i]), EVIDENCE_CONVERTIBLE);
    }
    if (!inference_finish(&inference, node->record.type->span)) {
        return expr_poison(checker, node->span);
    }
    Type *record = declared_type(checker, generic, inference.arguments, node->record.type->span);
    if (is_poison(record) || !record_complete(checker->sema, record)) {
        return expr_poison(checker, node->span);
    }
    return build_record(checker, node, record, values);
}

static bool is_generic_record(const Declaration *declaration) {
    return declaration && declaration->kind == DECLARATION_TYPE &&
           declaration->type_parameters.count > 0 &&
           declaration->node->declared_type->kind == DECLARE_RECORD;
}

Expr *check_record_literal(Checker *checker, const Node *node, Type *hint) {
    Declaration *declaration = declaration_named(checker, node->record.type);
    if (is_generic_record(declaration)) return infer_record(checker, node, declaration, hint);

    Type *type = resolve_type(checker, node->record.type);
    bool is_record = type->kind == TYPE_RECORD && !type->is_wrapper;
    if (is_record && record_complete(checker->sema, type)) {
        return build_record(checker, node, type, NULL);
    }
    if (!is_record && !is_poison(type)) {
        check_error(checker, "not-a-record", node->record.type->span,
                    "`%s` is not a record, so it cannot be built with `{ }`", spell(checker, type));
    }
    for (uint32_t i = 0; i < node->record.fields.count; i++) {
        check_as(checker, node->record.fields.items[i].value, simple(checker, TYPE_POISON));
    }
    return expr_poison(checker, node->span);
}
