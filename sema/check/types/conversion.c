// Implicit conversions between types, which never lose a value, and what to say when there is none.
#include "sema/check/checker.h"

static bool integer_widens(const Type *from, const Type *to) {
    return type_bits(from) < type_bits(to) && (type_is_signed(to) || !type_is_signed(from));
}

static bool converts_directly(Checker *checker, Type *from, Type *to) {
    if (type_is_integer(from)) {
        return to->kind == TYPE_RAT || (type_is_integer(to) && integer_widens(from, to));
    }
    if (from->kind == TYPE_F32) return to->kind == TYPE_F64;
    if (from->kind != to->kind || !type_same_representation(from, to)) return false;
    if (from->kind == TYPE_LIST) return to->length == UNSIZED;
    return effects_without(checker, from->effects, to->effects)->members.count == 0;
}

static TypeList members_accepting(Checker *checker, Type *from, const Type *target) {
    TypeList members = {0};
    for (uint32_t i = 0; i < target->members.count; i++) {
        Type *member = target->members.items[i];
        if (converts_directly(checker, from, member)) VECTOR_PUSH(checker->arena, &members, member);
    }
    return members;
}

Type *member_for_type(Checker *checker, Type *from, Type *target) {
    if (type_case_index(target, from) >= 0) return from;
    TypeList members = members_accepting(checker, from, target);
    return members.count == 1 ? members.items[0] : NULL;
}

bool type_converts(Checker *checker, Type *from, Type *to) {
    if (from == to || from->kind == TYPE_VOID || is_poison(from) || is_poison(to)) return true;
    if (to->kind != TYPE_UNION) return converts_directly(checker, from, to);
    if (from->kind != TYPE_UNION) return member_for_type(checker, from, to) != NULL;
    return cases_without(checker, from, to)->kind == TYPE_VOID;
}

static Expr *inject(Checker *checker, Expr *member, Type *target) {
    if (member->kind != EXPR_CONSTANT) return expr_wrap(checker, EXPR_CONVERT, target, member);
    Constant *constant = constant_new(checker->arena, target);
    constant->member = member->constant;
    return expr_constant(checker, constant, member->span);
}

static void advise_on_union(Checker *checker, Diagnostic *error, Expr *expr, Type *target) {
    if (explain_lost_narrowing(checker, error, expr->type)) return;
    Type *extra = cases_without(checker, expr->type, target);
    if (error_cases(checker, extra) == extra) {
        diagnostic_hint(
            error, "it may be a `%s`: handle that with `match` or `?`, or panic on it with `!`",
            spell(checker, extra));
    } else {
        diagnostic_hint(error, "it may be a `%s`; use `match` to take the union apart",
                        spell(checker, extra));
        if (extra->kind == TYPE_UNIT && error_cases(checker, expr->type)->kind == TYPE_VOID) {
            diagnostic_hint(error, "if it never is, `!` after it says so, and panics otherwise");
        }
        if (expr->kind == EXPR_VARIABLE) {
            diagnostic_hint(error, "`is` narrows a variable only inside the body of its `if`");
        }
    }
}

static void advise(Checker *checker, Diagnostic *error, Expr *expr, Type *target) {
    if (target->kind != TYPE_UNIT && advise_on_logic(error, expr)) return;
    Type *found = expr->type;
    bool are_bytes = found->kind != target->kind && type_same_representation(found, target);
    if (found->kind == TYPE_UNION) {
        advise_on_union(checker, error, expr, target);
    } else if (are_bytes) {
        diagnostic_fix(error, expr->span, spell_cast(checker, expr->span, expr->span, target),
                       "cast it");
    } else if (type_is_number(found) && type_is_number(target)) {
        advise_on_number_cast(checker, error, expr, target);
    } else if (found->kind == TYPE_FUNCTION && type_same_representation(found, target)) {
        diagnostic_hint(error, "this function has effects that the type does not allow: `%s%s`",
                        is_classic(checker) ? "" : "& ",
                        spell(checker, effects_without(checker, found->effects, target->effects)));
    } else if (found->kind == TYPE_FUNCTION && target->kind == TYPE_FUNCTION) {
        diagnostic_hint(error, "a function's parameters and result never convert; "
                               "write a function of this type that calls it");
    } else if (target->kind == TYPE_UNION && members_accepting(checker, found, target).count > 1) {
        diagnostic_hint(error, "it converts to more than one member; cast it to the one you mean");
    } else if (target->kind == TYPE_UNIT) {
        diagnostic_hint(error,
                        "end it with `;` to drop the value, or state the type it should have");
    } else if (target->kind == TYPE_STR && found->kind == TYPE_U8) {
        diagnostic_hint(error, "`text::from_byte(x)` makes a string of a character, and "
                               "`text::format(\"{}\", x)` spells a number");
    } else if (found->kind == TYPE_STR && type_is_number(target)) {
        diagnostic_hint(error, HINT_PARSE_NUMBER);
    } else if (target->kind == TYPE_STR && type_is_number(found)) {
        diagnostic_hint(error, "`text::format(\"{}\", x)` makes a string of any value, and "
                               "`io::putfl(\"{}\", x)` prints one");
    }
}

Expr *report_mismatch(Checker *checker, Expr *expr, Type *target) {
    Type *found = natural_type(checker, expr);
    if (is_poison(found)) return expr_poison(checker, expr->span);
    const char *description = type_is_untyped_number(found)
                                  ? "a number"
                                  : arena_format(checker->arena, "`%s`", spell(checker, found));
    Diagnostic *error =
        check_error(checker, "type-mismatch", expr->span, "expected `%s`, but found %s",
                    spell(checker, target), description);
    const Function *function = checker->function;
    if (target->kind == TYPE_UNIT && function && function_states_no_result(function)) {
        diagnostic_hint(error,
                        "`%s` states no result type: write `%s` after its parameters, or make this "
                        "a statement, with `;`",
                        function->name, spell(checker, default_type(checker, found)));
        checker->names_lacking_function |=
            !checker->is_probing; // Its other branches need no error.
    } else if (expr->type) {
        advise(checker, error, expr, target);
    }
    return expr_poison(checker, expr->span);
}

// Converts an expression that already has a type.
Expr *convert(Checker *checker, Expr *expr, Type *target) {
    Type *from = expr->type;
    if (from == target || is_poison(from)) return expr;
    if (is_poison(target)) return expr_poison(checker, expr->span);
    if (target->kind == TYPE_UNIT && type_is_unit_or_errors(checker, from)) {
        return unwrap_errors(checker, expr);
    }
    if (!type_converts(checker, from, target)) return report_mismatch(checker, expr, target);
    if (target->kind != TYPE_UNION || from->kind == TYPE_UNION || from->kind == TYPE_VOID) {
        return expr_wrap(checker, EXPR_CONVERT, target, expr);
    }
    return inject(checker, convert(checker, expr, member_for_type(checker, from, target)), target);
}
