// Makes the types that declarations stand for.
//
// A union is a structural set, yet it may name itself inside a list, tuple or function. So a
// declared union starts out *pending*, an empty shell that others can point at. A union that has a
// pending member cannot be flattened yet, and waits until the outermost one has been resolved.
#include "sema/check/checker.h"

typedef struct {
    Declaration *declaration;
    TypeList arguments;
    Type *key; // The arguments as a tuple.
    const Scope *scope;
} Instance;

static void remember(Sema *sema, const Instance *instance, Type *type) {
    map_set(sema->arena, &instance->declaration->instances, instance->key, type);
}

static Type *new_nominal(Sema *sema, const Instance *instance, TypeKind kind) {
    const Module *module = instance->scope->module;
    Type *type = type_new_nominal(&sema->types, kind, instance->declaration->name.name);
    if (module != sema->root) type->module_name = module->name;
    type_set_arguments(type, instance->arguments);
    type->origin = ARENA_NEW(sema->arena, TypeOrigin);
    type->origin->declaration = instance->declaration;
    type->origin->scope = instance->scope;
    remember(sema, instance, type);
    return type;
}

// The record's fields are resolved later, so that records can name each other freely.
static Type *make_record(Sema *sema, const Instance *instance, const TypeSyntax *syntax) {
    Type *record = new_nominal(sema, instance, TYPE_RECORD);
    record->is_error = syntax->is_error;
    record->is_wrapper = syntax->kind != DECLARE_RECORD;
    if (!record->has_parameter) VECTOR_PUSH(sema->arena, &sema->unchecked_records, record);
    return record;
}

static Type *make_enum(Checker *checker, const Instance *instance, const TypeSyntax *syntax) {
    Type *type = new_nominal(checker->sema, instance, TYPE_ENUM);
    for (uint32_t i = 0; i < syntax->fields.count; i++) {
        type_add_field_name(checker, type, &syntax->fields.items[i]);
    }
    if (syntax->fields.count == 0) {
        check_error(checker, "empty-enum", syntax->name.span, "an enum needs at least one member");
    }
    return type;
}

static bool has_pending_member(TypeList members) {
    for (uint32_t i = 0; i < members.count; i++) {
        if (members.items[i]->is_pending) return true;
    }
    return false;
}

static Type *wait_for_members(Sema *sema, Type *pending, TypeList members) {
    pending->members = members;
    pending->is_pending = true;
    pending->is_recursive = true;
    VECTOR_PUSH(sema->arena, &sema->waiting_unions, pending);
    return pending;
}

Type *union_of(Checker *checker, TypeList members) {
    if (!has_pending_member(members)) return type_union(checker->types, members);
    return wait_for_members(checker->sema, type_new_nominal(checker->types, TYPE_UNION, NULL),
                            members);
}

static bool is_own_member(Arena *arena, Map *seen, const Type *type, const Type *wanted) {
    for (uint32_t i = 0; i < type->members.count; i++) {
        Type *member = type->members.items[i];
        if (member == wanted) return true;
        if (!member->is_pending || map_get(seen, member)) continue;
        map_set(arena, seen, member, member);
        if (is_own_member(arena, seen, member, wanted)) return true;
    }
    return false;
}

static void report_endless_union(Sema *sema, Type *type) {
    if (type->origin) {
        Checker checker = checker_new(sema, type->origin->scope);
        Diagnostic *error =
            check_error(&checker, "endless-type", type->origin->declaration->name.span,
                        "the union `%s` is made of nothing but itself", type->name);
        diagnostic_hint(error, "a union needs another member, and can hold itself only inside a "
                               "record, tuple, list or function");
    }
    type->members = (TypeList){0};
    VECTOR_PUSH(sema->arena, &type->members, sema->types.simple[TYPE_POISON]);
}

static void finish_waiting_unions(Sema *sema) {
    TypeList waiting = sema->waiting_unions;
    sema->waiting_unions = (TypeList){0};
    for (uint32_t i = 0; i < waiting.count; i++) {
        Type *type = waiting.items[i];
        bool is_alone = type->members.count == 1 && !type->members.items[0]->is_pending &&
                        type->members.items[0]->kind != TYPE_UNION &&
                        !is_poison(type->members.items[0]);
        Map seen = {0};
        if (type->origin && (is_alone || is_own_member(sema->arena, &seen, type, type))) {
            report_endless_union(sema, type);
        }
    }
    for (uint32_t i = 0; i < waiting.count; i++) {
        type_finish_union(&sema->types, waiting.items[i], waiting.items[i]->members);
    }
}

static TypeList resolve_members(Checker *checker, const Node *node) {
    node = node_ungrouped(node);
    bool is_set = node->kind == NODE_UNION_TYPE;
    TypeList members = {0};
    for (uint32_t i = 0; i < (is_set ? node->items.count : 1); i++) {
        VECTOR_PUSH(checker->arena, &members,
                    resolve_type(checker, is_set ? node->items.items[i] : node));
    }
    return members;
}

static Type *make_union(Checker *checker, const Instance *instance, const TypeSyntax *syntax) {
    Sema *sema = checker->sema;
    Type *shell = new_nominal(sema, instance, TYPE_UNION);
    shell->is_pending = true;
    sema->open_union_count++;
    TypeList members = resolve_members(checker, syntax->type);
    sema->open_union_count--;

    Type *type = shell;
    if (shell->is_recursive || has_pending_member(members)) {
        wait_for_members(sema, shell, members);
    } else {
        type = type_union(checker->types, members);
        remember(sema, instance, type);
    }
    if (type->kind == TYPE_UNION && !type->name && instance->arguments.count == 0) {
        type->name = shell->name;
        type->module_name = shell->module_name;
    }
    if (sema->open_union_count == 0) finish_waiting_unions(sema);
    return type;
}

// An alias may lead back to itself if a union was opened on the way: the pending union ends the
// cycle.
static Type *make_alias(Checker *checker, const Instance *instance, const TypeSyntax *syntax) {
    Declaration *declaration = instance->declaration;
    uint32_t outer_entry = declaration->entered_depth;
    uint32_t entry = checker->sema->open_union_count + 1;
    Type *type = simple(checker, TYPE_POISON);
    if (outer_entry == entry) {
        Diagnostic *error = check_error(checker, "endless-type", declaration->name.span,
                                        "the alias `%s` stands for itself", declaration->name.name);
        diagnostic_hint(error, "a type can hold itself only through a record or a union");
    } else {
        declaration->entered_depth = entry;
        type = resolve_type(checker, syntax->type);
        declaration->entered_depth = outer_entry;
    }
    remember(checker->sema, instance, type);
    return type;
}

static Type *make_instance(Sema *sema, const Instance *instance) {
    Checker checker = checker_new(sema, instance->scope);
    const TypeSyntax *syntax = instance->declaration->node->declared_type;
    if (syntax->kind == DECLARE_RECORD || syntax->is_error) {
        return make_record(sema, instance, syntax);
    }
    if (syntax->kind == DECLARE_ENUM) return make_enum(&checker, instance, syntax);
    if (syntax->kind == DECLARE_UNION || node_ungrouped(syntax->type)->kind == NODE_UNION_TYPE) {
        return make_union(&checker, instance, syntax);
    }
    return make_alias(&checker, instance, syntax);
}

Type *declared_type(Checker *checker, Declaration *declaration, TypeList arguments, Span span) {
    Type *poison = simple(checker, TYPE_POISON);
    if (!generic_accepts(checker, declaration, arguments.count, span)) return poison;
    if (!declaration->node) return declaration->type;

    Instance instance = {declaration, arguments, type_tuple(checker->types, arguments), NULL};
    if (is_poison(instance.key)) return poison;
    Type *known = map_get(&declaration->instances, instance.key);
    if (known) {
        if (known->is_pending) known->is_recursive = true;
        return known;
    }
    instance.scope = generic_scope(checker, declaration, arguments, span);
    return instance.scope ? make_instance(checker->sema, &instance) : poison;
}
