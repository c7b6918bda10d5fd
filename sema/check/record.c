// Records: their fields and defaults, their literals, and the zero value of any type.
#include "sema/check/checker.h"

bool type_add_field_name(Checker *checker, Type *type, const Slot *slot) {
    Identifier name = slot->name;
    Map *fields = &type->origin->fields_by_name;
    if (map_get(fields, name.name)) {
        check_error(checker, "redefinition", name.span, "`%s` already has a `%s`", type->name,
                    name.name);
        return false;
    }
    FieldEntry *entry = ARENA_NEW(checker->arena, FieldEntry);
    *entry = (FieldEntry){slot, type->field_names.count};
    map_set(checker->arena, fields, name.name, entry);
    if (type->kind == TYPE_ENUM) mention_field(checker, name.span, type, entry);
    VECTOR_PUSH(checker->arena, &type->field_names, name.name);
    return true;
}

static Type *resolve_field(Checker *checker, Type *record, const TypeSyntax *syntax,
                           const Slot *field) {
    Type *type = field->type ? resolve_value_type(checker, field->type) : NULL;
    Global *initial = NULL;
    // The instance that is made for inference has no real types to check a default against.
    if (field->value && !(type && record->has_parameter)) {
        const char *name = arena_format(checker->arena, "%s.%s", record->name, field->name.name);
        initial = global_new(checker, name, field->value->span, field->value, type);
        initial->defaults_constants = syntax->defaults_constants;
    }
    VECTOR_PUSH(checker->arena, &record->origin->defaults, initial);
    if (type) return type;
    return initial ? global_value(checker, initial, field->name.span)->type
                   : simple(checker, TYPE_POISON);
}

static TypeList resolve_fields(Checker *checker, Type *record) {
    const TypeSyntax *syntax = record->origin->declaration->node->declared_type;
    TypeList members = {0};
    if (record->is_wrapper) {
        VECTOR_PUSH(checker->arena, &record->field_names,
                    context_name(checker->sema->context, "payload"));
        VECTOR_PUSH(checker->arena, &members, resolve_value_type(checker, syntax->type));
    }
    for (uint32_t i = 0; i < syntax->fields.count; i++) {
        const Slot *field = &syntax->fields.items[i];
        if (!type_add_field_name(checker, record, field)) continue;
        VECTOR_PUSH(checker->arena, &members, resolve_field(checker, record, syntax, field));
    }
    return members;
}

// Resolves the fields if that has not been done. Returns false if they are needed to do it.
bool record_complete(Sema *sema, Type *record) {
    TypeOrigin *origin = record->origin;
    if (origin->fields == PROGRESS_DONE) return true;
    Checker checker = checker_new(sema, origin->scope);
    if (origin->fields == PROGRESS_STARTED) {
        check_error(&checker, "endless-type", origin->declaration->name.span,
                    "the types of the fields of `%s` depend on `%s` itself", record->name,
                    record->name);
        return false;
    }
    origin->fields = PROGRESS_STARTED;
    sema->open_record_count++;
    record->members = resolve_fields(&checker, record);
    sema->open_record_count--;
    origin->fields = PROGRESS_DONE;
    for (uint32_t i = 0; sema->index && !record->is_wrapper && i < record->field_names.count; i++) {
        const FieldEntry *field = map_get(&origin->fields_by_name, record->field_names.items[i]);
        mention_field(&checker, field->slot->name.span, record, field);
    }
    return true;
}

// Whether a value of the type always holds a record whose size is being checked.
static bool holds_open_record(Sema *sema, Type *type) {
    if (type->kind == TYPE_LIST) return type->length > 0 && holds_open_record(sema, type->item);
    if (type->kind == TYPE_RECORD) {
        if (type->origin->size == PROGRESS_STARTED) return true;
        record_check_size(sema, type);
    }
    for (uint32_t i = 0; type->kind == TYPE_TUPLE && i < type->members.count; i++) {
        if (holds_open_record(sema, type->members.items[i])) return true;
    }
    return false;
}

void record_check_size(Sema *sema, Type *record) {
    TypeOrigin *origin = record->origin;
    if (origin->size != PROGRESS_NOT_STARTED || origin->fields == PROGRESS_STARTED) return;
    record_complete(sema, record);
    origin->size = PROGRESS_STARTED;
    for (uint32_t i = 0; i < record->members.count; i++) {
        if (!holds_open_record(sema, record->members.items[i])) continue;
        Checker checker = checker_new(sema, origin->scope);
        Diagnostic *error =
            check_error(&checker, "endless-type", origin->declaration->name.span,
                        "`%s` holds itself, so no value of it could ever end", record->name);
        Type *optional =
            type_union_of_two(&sema->types, record->members.items[i], simple(&checker, TYPE_UNIT));
        diagnostic_hint(error, "a type can be recursive through a list or a union, such as `%s`",
                        spell(&checker, optional));
        record->members.items[i] = simple(&checker, TYPE_POISON);
    }
    origin->size = PROGRESS_DONE;
}

// Finds a record's field or an enum's member. Returns -1 after reporting.
int32_t record_find_field(Checker *checker, Type *record, Identifier name) {
    bool is_enum = record->kind == TYPE_ENUM;
    if (!is_enum && !record_complete(checker->sema, record)) return -1;
    offer_fields(checker, name.span, record);
    const FieldEntry *field = map_get(&record->origin->fields_by_name, name.name);
    if (!field) {
        Diagnostic *error =
            check_error(checker, "unknown-field", name.span, "`%s` has no %s `%s`",
                        spell(checker, record), is_enum ? "member" : "field", name.name);
        if (record->is_wrapper) {
            diagnostic_hint(error, "cast the error to `%s` to open it",
                            spell(checker, record->members.items[0]));
        } else {
            suggest_nearest(error, name, record->field_names.items, record->field_names.count);
        }
        return -1;
    }
    const Module *owner = record->origin->scope->module;
    if (!is_enum && name.name[0] == '_' && owner != checker->scope->module) {
        check_error(checker, "private-field", name.span,
                    "the field `%s` is private to `%s`, because its name starts with `_`",
                    name.name, owner->name);
        return -1;
    }
    mention_field(checker, name.span, record, field);
    return (int32_t)field->position;
}

// Unit, an empty record or a `!unit`: knowing the type is knowing the value.
bool type_is_valueless(Checker *checker, Type *type) {
    if (type->kind != TYPE_RECORD) return type->kind == TYPE_UNIT;
    if (!type->is_wrapper) return type->origin->declaration->node->declared_type->fields.count == 0;
    return record_complete(checker->sema, type) && type->members.items[0]->kind == TYPE_UNIT;
}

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
        return expr_poison(checker, span); // It holds itself, which is reported elsewhere.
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

// `values` holds those that inference has already checked.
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
    mention_declaration(checker, node->record.type, generic);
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
