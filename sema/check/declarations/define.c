// Definitions, and taking a value apart into several names.
#include "sema/check/checker.h"

static bool gives_named_results(const Expr *value) {
    if (value->kind == EXPR_GLOBAL && value->global->initializer->body) {
        value = value->global->initializer->body;
    }
    if (value->kind != EXPR_CALL) return false;
    const Function *function = known_function(value->call.callee);
    return function && function->syntax->named_results.count > 1;
}

// The part of a call's results that a single name receives. `type` is that name's, or NULL.
Expr *drop_extra_results(Checker *checker, Expr *value, Type *type) {
    bool takes_first =
        gives_named_results(value) && !(type && type_converts(checker, value->type, type));
    return takes_first ? expr_field(checker, value, 0, value->span) : value;
}

static Expr *check_zero(Checker *checker, Type *type, Span span) {
    Expr *zero = zero_value(checker, type, span);
    if (zero) return zero;
    check_error(checker, "no-zero", span, "`%s` has no zero, so this needs an initial value",
                spell(checker, type));
    return expr_new(checker, EXPR_POISON, type, span);
}

static Expr *check_initial_value(Checker *checker, const DefineSyntax *define, Type *type) {
    Identifier name = define->names.items[0];
    if (define->shape == DEFINE_ONE && define->value->kind == NODE_FUNCTION) {
        return check_function_literal(checker, define->value, name);
    }
    warn_of_file_mode(checker, define->value);
    Expr *value = check_open(checker, define->value, type);
    bool may_drop = define->shape == DEFINE_ONE && define->may_drop_results;
    return may_drop ? drop_extra_results(checker, value, type) : value;
}

// Checks the whole value of a definition. The result has the written type, if there is one, even
// after an error.
Expr *check_defined_value(Checker *checker, const DefineSyntax *define, Span span) {
    const Node *written = define->type;
    if (define->value && written && written->kind == NODE_LIST_TYPE &&
        written->list_type.infers_length) {
        return check_counted_list(checker, define->value,
                                  resolve_value_type(checker, written->list_type.item));
    }
    Type *type = written ? resolve_value_type(checker, written) : NULL;
    if (!define->value) return check_zero(checker, type, span);

    Expr *value = check_initial_value(checker, define, type);
    if (!type) {
        Identifier name = define->shape == DEFINE_ONE ? define->names.items[0] : (Identifier){0};
        bool is_nameless = define->shape == DEFINE_ONE && !name.name;
        return define->defaults_constants || is_nameless ? settle(checker, value)
                                                         : settle_defined(checker, value, name);
    }
    value = coerce(checker, value, type);
    return is_poison(value->type) ? expr_new(checker, EXPR_POISON, type, span) : value;
}

static bool check_tuple_shape(Checker *checker, const DefineSyntax *define, const Expr *whole) {
    uint32_t wanted = define->names.count;
    uint32_t count = whole->type->kind == TYPE_TUPLE ? whole->type->members.count : 1;
    bool may_drop = define->may_drop_results && gives_named_results(whole);
    if (count == wanted || (wanted < count && may_drop)) return true;
    Diagnostic *error = check_error(checker, "value-count", whole->span,
                                    "there are %u names, but this `%s` gives %u value%s", wanted,
                                    spell(checker, whole->type), count, plural(count));
    if (whole->type->kind == TYPE_UNION) {
        diagnostic_hint(error,
                        "it holds one of these at a time: give it one name, and take it apart "
                        "with `match`, `!` or `?`");
    }
    return false;
}

bool check_shape(Checker *checker, const DefineSyntax *define, const Expr *whole) {
    Type *type = whole->type;
    if (is_poison(type)) return false;
    if (define->shape == DEFINE_TUPLE) return check_tuple_shape(checker, define, whole);
    bool is_list = define->shape == DEFINE_LIST;
    if (is_list ? type_is_sequence(type) : type->kind == TYPE_RECORD) return true;
    check_error(checker, "type-mismatch", whole->span, "`%s` takes apart a %s, but this is `%s`",
                is_list ? "[ ]" : "{ }", is_list ? "list" : "record", spell(checker, type));
    return false;
}

Expr *take_part(Checker *checker, const DefineSyntax *define, Expr *whole, uint32_t position) {
    Identifier name = define->names.items[position];
    if (define->shape == DEFINE_TUPLE) return expr_field(checker, whole, position, name.span);
    if (define->shape == DEFINE_LIST) {
        Expr *item =
            expr_part(checker, EXPR_ITEM, type_item(checker->types, whole->type), whole, name.span);
        item->part.index = expr_integer(checker, simple(checker, TYPE_I64), position, name.span);
        return item;
    }
    if (!name.name) return expr_unit(checker, name.span);
    int32_t field = record_find_field(checker, whole->type, name);
    return field < 0 ? expr_poison(checker, name.span)
                     : expr_field(checker, whole, (uint32_t)field, name.span);
}

static Expr *define_parts(Checker *checker, const Node *node, Expr *whole) {
    const DefineSyntax *define = node->define;
    bool fits = check_shape(checker, define, whole);
    ExprList statements = {0};
    Variable *held = hold_value(checker, &statements, whole);
    for (uint32_t i = 0; i < define->names.count; i++) {
        Expr *part = fits ? take_part(checker, define, expr_variable(checker, held, whole->span), i)
                          : expr_poison(checker, whole->span);
        Variable *variable = variable_define(checker, define->names.items[i], part->type);
        VECTOR_PUSH(checker->arena, &statements, expr_define(checker, variable, part));
    }
    return expr_block(checker, statements, expr_unit(checker, node->span));
}

// `x = 6;` where `x` exists is an attempt to change `x`, and gets that error and no other.
static bool redefines(Checker *checker, const DefineSyntax *define) {
    Name name = define->names.items[0].name;
    const Binding *earlier = name ? binding_find(checker, name) : NULL;
    return define->shape == DEFINE_ONE && define->value && !define->type && earlier &&
           earlier->depth == checker->bindings->depth && !earlier->narrowed;
}

Expr *check_definition(Checker *checker, const Node *node) {
    const DefineSyntax *define = node->define;
    Expr *value = redefines(checker, define)
                      ? check_as(checker, define->value, simple(checker, TYPE_POISON))
                      : check_defined_value(checker, define, node->span);
    if (define->shape != DEFINE_ONE) return define_parts(checker, node, value);

    Variable *variable = variable_define(checker, define->names.items[0], value->type);
    if (value->kind == EXPR_FUNCTION && define->value->kind == NODE_FUNCTION) {
        variable->function = value->function;
        if (variable->name) index_variable(checker, variable->span, variable, value->type);
    }
    Expr *definition = expr_define(checker, variable, value);
    definition->span = node->span;
    return definition;
}
