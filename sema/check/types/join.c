// Finds the type of an open expression when nothing asks it for one: the synthesis half of
// bidirectional typing. (coerce.c is the other half, and says what "open" means.)
//
// The *natural* type is the join, or least upper bound, of the types of the branches or items.
// Constants stay untyped in it, so that a typed neighbour can decide for them. `settle` gives those
// that remain their default types, and coerces the expression to the result:
//
//     expression            natural type           settles as
//     [1, byte]             []u8                   []u8
//     [1, 2]                [] of whole constants  []i64
//     [[], []]              [][] of undecided      an error
//
// Invariant: finding a natural type reports nothing and closes nothing, so it is safe to ask before
// the wanted type is known. The answer is cached in the node's `natural`.
#include "sema/check/checker.h"

#include <assert.h>
#include <string.h>

bool type_is_untyped_number(const Type *type) {
    return type->kind >= TYPE_WHOLE_CONSTANT && type->kind <= TYPE_RATIO_CONSTANT;
}

bool expr_is_branching(const Expr *expr) {
    return !expr->type &&
           (expr->kind == EXPR_BLOCK || expr->kind == EXPR_IF || expr->kind == EXPR_MATCH);
}

// The slots in a block, `if` or `match` that its value can come from.
ExprSlots branch_slots(Checker *checker, Expr *expr) {
    ExprSlots slots = {0};
    if (expr->kind == EXPR_IF) {
        VECTOR_PUSH(checker->arena, &slots, &expr->branch.body);
        VECTOR_PUSH(checker->arena, &slots, &expr->branch.otherwise);
    } else if (expr->kind == EXPR_MATCH) {
        for (uint32_t i = 0; i < expr->match->arms.count; i++) {
            VECTOR_PUSH(checker->arena, &slots, &expr->match->arms.items[i].body);
        }
    } else {
        for (uint32_t i = 0; i < expr->block.exits.count; i++) {
            VECTOR_PUSH(checker->arena, &slots, &expr->block.exits.items[i]->jump.value);
        }
        VECTOR_PUSH(checker->arena, &slots, &expr->block.value);
    }
    return slots;
}

static Type *join_with_constant(Checker *checker, Type *constant, Type *other) {
    if (type_is_untyped_number(other)) return constant->kind > other->kind ? constant : other;
    if (constant->kind == TYPE_RATIO_CONSTANT && type_is_integer(other)) {
        return simple(checker, TYPE_RAT);
    }
    return type_is_number(other) ? other : NULL;
}

static Type *join_tuples(Checker *checker, Type *first, Type *second) {
    if (first->members.count != second->members.count) return NULL;
    TypeList members = {0};
    for (uint32_t i = 0; i < first->members.count; i++) {
        Type *member = join_types(checker, first->members.items[i], second->members.items[i]);
        if (!member) return NULL;
        VECTOR_PUSH(checker->arena, &members, member);
    }
    return type_tuple(checker->types, members);
}

// Lists and tuples join part by part, because their literals convert that way. If a value turns out
// not to be a literal, closing it reports the mismatch.
static Type *join_parts(Checker *checker, Type *first, Type *second) {
    if (first->kind == TYPE_TUPLE) return join_tuples(checker, first, second);
    if (first->kind == TYPE_UNION && first->is_untyped != second->is_untyped) {
        return first->is_untyped ? second : first;
    }
    if (first->kind != TYPE_LIST) return NULL;
    Type *item = join_types(checker, first->item, second->item);
    return item ? type_list(checker->types, item, UNSIZED) : NULL;
}

Type *join_types(Checker *checker, Type *first, Type *second) {
    if (first == second || is_poison(first) || second->kind == TYPE_UNDECIDED) return first;
    if (is_poison(second) || first->kind == TYPE_UNDECIDED) return second;
    if (type_converts(checker, second, first)) return first;
    if (type_converts(checker, first, second)) return second;
    if (first->kind == second->kind) return join_parts(checker, first, second);
    if (first->kind == TYPE_UNION || second->kind == TYPE_UNION) {
        return first->kind == TYPE_UNION ? first : second;
    }
    if (type_is_untyped_number(first)) return join_with_constant(checker, first, second);
    if (type_is_untyped_number(second)) return join_with_constant(checker, second, first);
    return NULL;
}

// Sets `*misfit` to a part that does not go with the others, if there is one.
static Type *join_all(Checker *checker, ExprList parts, Expr **misfit) {
    Type *joined = simple(checker, TYPE_VOID);
    bool has_skipped = false;
    for (uint32_t i = 0; i < parts.count; i++) {
        Type *wider = join_types(checker, joined, natural_type(checker, parts.items[i]));
        has_skipped |= !wider; // A later part may yet be a type that both convert to.
        if (wider) joined = wider;
    }
    for (uint32_t i = 0; has_skipped && !*misfit && i < parts.count; i++) {
        if (!join_types(checker, joined, natural_type(checker, parts.items[i]))) {
            *misfit = parts.items[i];
        }
    }
    return joined;
}

static void gather_leaves(Checker *checker, Expr *expr, ExprList *leaves, bool *lacks_else) {
    if (expr->kind == EXPR_NO_ELSE) {
        *lacks_else = true;
    } else if (expr_is_branching(expr)) {
        ExprSlots slots = branch_slots(checker, expr);
        for (uint32_t i = 0; i < slots.count; i++) {
            gather_leaves(checker, *slots.items[i], leaves, lacks_else);
        }
    } else {
        VECTOR_PUSH(checker->arena, leaves, expr);
    }
}

static Type *natural_branch_type(Checker *checker, Expr *expr) {
    ExprList leaves = {0};
    bool lacks_else = false;
    Expr *misfit = NULL;
    gather_leaves(checker, expr, &leaves, &lacks_else);
    Type *joined = join_all(checker, leaves, &misfit);
    if (misfit) return simple(checker, TYPE_UNDECIDED);
    if (!lacks_else) return joined;
    return type_union_of_two(checker->types, joined, simple(checker, TYPE_UNIT));
}

static Type *natural_list_type(Checker *checker, Expr *expr) {
    Expr *misfit = NULL;
    Type *item = join_all(checker, expr->literal.items, &misfit);
    if (misfit || item->kind == TYPE_VOID) item = simple(checker, TYPE_UNDECIDED);
    return type_list(checker->types, item, UNSIZED);
}

static Type *natural_tuple_type(Checker *checker, Expr *expr) {
    TypeList members = {0};
    for (uint32_t i = 0; i < expr->literal.items.count; i++) {
        Type *member = natural_type(checker, expr->literal.items.items[i]);
        VECTOR_PUSH(checker->arena, &members,
                    member->kind == TYPE_VOID ? simple(checker, TYPE_UNIT) : member);
    }
    return type_tuple(checker->types, members);
}

static Type *find_natural_type(Checker *checker, Expr *expr) {
    if (expr_is_branching(expr)) return natural_branch_type(checker, expr);
    if (expr->kind == EXPR_LIST) return natural_list_type(checker, expr);
    if (expr->kind == EXPR_TUPLE) return natural_tuple_type(checker, expr);
    if (expr->kind == EXPR_RANGE_LIST) {
        return type_list(checker->types, range_natural_type(checker, expr->range), UNSIZED);
    }
    Type *item = expr->kind == EXPR_FOR ? natural_type(checker, expr->loop->body) : NULL;
    if (!item || item->kind == TYPE_UNIT || item->kind == TYPE_VOID) {
        return simple(checker, TYPE_UNIT);
    }
    return type_list(checker->types, item, UNSIZED);
}

Type *natural_type(Checker *checker, Expr *expr) {
    if (expr->type) return expr->type;
    if (!expr->natural) expr->natural = find_natural_type(checker, expr);
    assert(!expr->type);
    return expr->natural;
}

// Gives constants their default types. The result is still untyped if something is undecided.
Type *default_type(Checker *checker, Type *type) {
    if (!type->is_untyped || type->kind == TYPE_UNDECIDED) return type;
    if (type_is_untyped_number(type)) {
        return simple(checker, type->kind == TYPE_WHOLE_CONSTANT ? TYPE_I64 : TYPE_RAT);
    }
    if (type->kind == TYPE_LIST) {
        return type_list(checker->types, default_type(checker, type->item), type->length);
    }
    TypeList members = {0};
    for (uint32_t i = 0; i < type->members.count; i++) {
        VECTOR_PUSH(checker->arena, &members, default_type(checker, type->members.items[i]));
    }
    return type->kind == TYPE_TUPLE ? type_tuple(checker->types, members)
                                    : type_union(checker->types, members);
}

static ExprList parts_of(Checker *checker, Expr *expr) {
    ExprList parts = {0};
    bool lacks_else = false;
    if (expr->kind == EXPR_LIST || expr->kind == EXPR_TUPLE) return expr->literal.items;
    if (expr_is_branching(expr)) gather_leaves(checker, expr, &parts, &lacks_else);
    if (expr->kind == EXPR_FOR) VECTOR_PUSH(checker->arena, &parts, expr->loop->body);
    if (expr->kind == EXPR_BINARY) VECTOR_PUSH(checker->arena, &parts, expr->binary.left);
    return parts;
}

static void report_misfit(Checker *checker, const Expr *whole, Expr *misfit, Type *others) {
    const char *part = whole->kind == EXPR_LIST ? "item" : "branch";
    Type *own = default_type(checker, natural_type(checker, misfit));
    others = default_type(checker, others);
    Diagnostic *error =
        check_error(checker, "type-mismatch", misfit->span, "this %s is `%s`, but another is `%s`",
                    part, spell(checker, own), spell(checker, others));
    diagnostic_hint(error, "to allow both, state a type that holds them, such as `%s`",
                    spell(checker, type_union_of_two(checker->types, others, own)));
}

static void report_undecided(Checker *checker, Expr *expr) {
    ExprList parts = parts_of(checker, expr);
    Expr *misfit = NULL;
    Type *others = expr->kind == EXPR_TUPLE ? NULL : join_all(checker, parts, &misfit);
    if (misfit) {
        report_misfit(checker, expr, misfit, others);
        return;
    }
    for (uint32_t i = 0; i < parts.count; i++) {
        if (!default_type(checker, natural_type(checker, parts.items[i]))->is_untyped) continue;
        report_undecided(checker, parts.items[i]);
        return;
    }
    Diagnostic *error = check_error(checker, "untyped-list", expr->span,
                                    "nothing here says what type this list's items have");
    diagnostic_hint(error, "write the type after the brackets, as in `[]i64`");
}

// Closes an expression where any type will do.
Expr *settle(Checker *checker, Expr *expr) {
    Type *natural = natural_type(checker, expr);
    Type *type =
        natural->kind == TYPE_VOID ? simple(checker, TYPE_UNIT) : default_type(checker, natural);
    if (checker->is_probing && natural->is_untyped) {
        // A default is not a type that the code asks for, so an accumulator must not learn it.
        coerce(checker, expr, natural);
        return expr_new(checker, EXPR_POISON,
                        type->is_untyped ? simple(checker, TYPE_POISON) : type, expr->span);
    }
    if (!type->is_untyped) return coerce(checker, expr, type);
    report_undecided(checker, expr);
    return expr_poison(checker, expr->span);
}

// Whether `type` holds the constant, or each constant in the list.
static bool holds_constants(Checker *checker, const Expr *expr, Type *type) {
    if (expr->kind == EXPR_UNTYPED) return untyped_fits(checker, expr, type);
    for (uint32_t i = 0; expr->kind == EXPR_LIST && i < expr->literal.items.count; i++) {
        if (!holds_constants(checker, expr->literal.items.items[i], type)) return false;
    }
    return true;
}

static void report_untyped(Checker *checker, Expr *expr, Type *suggested, Identifier name) {
    Diagnostic *error = check_error(
        checker, "untyped-constant", expr->span,
        expr->kind == EXPR_UNTYPED
            ? "this constant needs a type: there is no default number type"
            : "the constants in this value need a type: there is no default number type");
    Binding *earlier = name.name ? binding_find(checker, name.name) : NULL;
    if (earlier && earlier->owner == checker &&
        can_coerce(checker, expr, earlier->variable->type)) {
        advise_on_untyped_shadow(checker, error, earlier, name);
        return;
    }
    bool is_list = expr->kind == EXPR_LIST || expr->kind == EXPR_RANGE_LIST;
    if (is_list && type_is_number(suggested->item)) suggested = suggested->item;
    const char *type = spell(checker, suggested);
    if (expr->kind == EXPR_UNTYPED && strchr(span_text(checker->arena, expr->span), '/') &&
        suggested->kind != TYPE_RAT) {
        diagnostic_hint(
            error, "cast it: as an `i64` it drops the remainder, which a `rat` or an `f64` keeps");
    } else if (suggested->kind == TYPE_I64 && !holds_constants(checker, expr, suggested)) {
        diagnostic_hint(error, holds_constants(checker, expr, simple(checker, TYPE_U64))
                                   ? "an `i64` is too small: cast it to `u64`, or to `rat`"
                                   : "an `i64` is too small: cast it to `rat`, or to `f64`");
    } else if (expr->kind == EXPR_UNTYPED || is_list) {
        diagnostic_fix(error, expr->span, spell_cast(checker, expr->span, expr->span, suggested),
                       "give it one, such as `%s`", type);
    } else {
        diagnostic_hint(error, strchr(type, '(')
                                   ? "cast each constant that has no type, as in `(0 i64, 0 i64)`"
                                   : "cast one of them, as in `0 i64`");
        if (name.name) diagnostic_hint(error, "or write a type such as `%s` after the name", type);
    }
}

// Closes the value of a definition that states no type.
Expr *settle_defined(Checker *checker, Expr *expr, Identifier name) {
    Type *natural = natural_type(checker, expr);
    Type *type = default_type(checker, natural);
    if (checker->is_probing || type == natural || type->is_untyped) {
        return settle(checker, expr);
    }
    report_untyped(checker, expr, type, name);
    return expr_poison(checker, expr->span);
}
