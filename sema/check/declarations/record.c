// Record types: their fields and defaults, and the check that their values can end.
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
    if (type->kind == TYPE_ENUM) index_field(checker, name.span, type, entry);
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

// Resolves the fields if that has not been done. Returns false if resolving them needs the record's
// own fields.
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
        index_field(&checker, field->slot->name.span, record, field);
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
    const Module *owner = record->origin->scope->module;
    // Which private fields the library has changes between releases, and must not change the error.
    bool may_exist = field || owner->is_standard;
    if (!is_enum && may_exist && name.name[0] == '_' && owner != checker->scope->module) {
        check_error(checker, "private-field", name.span,
                    "the field `%s` is private to `%s`, because its name starts with `_`",
                    name.name, owner->name);
        return -1;
    }
    if (!field) {
        Diagnostic *error =
            check_error(checker, "unknown-field", name.span, "`%s` has no %s `%s`",
                        spell(checker, record), is_enum ? "member" : "field", name.name);
        if (record->is_wrapper) {
            diagnostic_hint(error, "cast the error to `%s` to open it",
                            spell(checker, record->members.items[0]));
        } else {
            suggest_nearest(error, name.name, name.span, record->field_names.items,
                            record->field_names.count);
        }
        return -1;
    }
    index_field(checker, name.span, record, field);
    return (int32_t)field->position;
}

// Unit, an empty record or a `!unit`: knowing the type is knowing the value.
bool type_is_valueless(Checker *checker, Type *type) {
    if (type->kind != TYPE_RECORD) return type->kind == TYPE_UNIT;
    if (!type->is_wrapper) return type->origin->declaration->node->declared_type->fields.count == 0;
    return record_complete(checker->sema, type) && type->members.items[0]->kind == TYPE_UNIT;
}
