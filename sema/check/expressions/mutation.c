// Changing variables: places, assignments and `&` arguments.
#include "sema/check/checker.h"

static Expr *report_unchangeable(Checker *checker, const Node *node, const char *reason,
                                 const char *advice) {
    Diagnostic *error =
        check_error(checker, "not-changeable", node->span, "`%s` cannot be changed: %s",
                    span_text(checker->arena, node->span), reason);
    diagnostic_hint(error, "%s", advice);
    return expr_poison(checker, node->span);
}

static Expr *check_variable_place(Checker *checker, const Node *node, bool is_read) {
    Binding *binding = node->kind == NODE_NAME ? binding_find(checker, node->name) : NULL;
    if (!binding) {
        if (!declaration_named(checker, node) && is_poison(check_value(checker, node)->type)) {
            return expr_poison(checker, node->span);
        }
        return report_unchangeable(
            checker, node, "globals are immutable",
            "keep it in a local variable, and pass that with `&` to what changes it");
    }
    Variable *variable = binding->variable;
    if (binding->owner != checker || variable->original != variable || variable->is_self) {
        variable->is_read = true;
        return report_unchangeable(
            checker, node, "a local function captures only the values of the variables outside it",
            "pass it as a `&` argument, or return the new value");
    }
    is_read |= variable->is_read;
    Expr *place = binding_read(checker, binding, node->span);
    variable->is_read = is_read;
    variable->is_changed = true;
    return place;
}

static Expr *check_place(Checker *checker, const Node *node, bool is_read);

static Expr *check_item_place(Checker *checker, const Node *node, bool is_read) {
    Expr *base = settle(checker, check_place(checker, node->apply.base, is_read));
    Expr *item = check_subscript(checker, node, base);
    if (is_poison(item->type)) return item;
    if (base->type->kind == TYPE_STR) {
        return report_unchangeable(checker, node, "a `str` is immutable",
                                   "cast it to `[]u8` to change its bytes");
    }
    if (item->kind != EXPR_SLICE) return item;
    return report_unchangeable(checker, node, "a slice is a new value, not a place",
                               "change its items one by one, or join slices with `+`");
}

static Expr *check_place(Checker *checker, const Node *node, bool is_read) {
    node = node_ungrouped(node);
    if (node->kind == NODE_NAME || node->kind == NODE_PATH) {
        return check_variable_place(checker, node, is_read);
    }
    if (node->kind == NODE_INDEX) return check_item_place(checker, node, is_read);
    if (node->kind == NODE_FIELD) {
        return check_field(checker, node,
                           settle(checker, check_place(checker, node->member.base, is_read)));
    }
    return report_unchangeable(checker, node, "it is not a variable, or a field or item of one",
                               "put the value in a variable, and change that");
}

// The result is open only if the place is an accumulator that is being probed.
Expr *check_reference(Checker *checker, const Node *node) {
    uint32_t changes_before = checker->change_count;
    Expr *place = check_place(checker, node->operand, true);
    // Evaluating `&x` mutates nothing itself: the change comes with the call.
    bool mutates_nothing = checker->change_count++ == changes_before;
    if (!place->type) return place;
    Expr *reference =
        expr_new(checker, EXPR_REFERENCE, type_reference(checker->types, place->type), node->span);
    reference->operand = place;
    reference->mutates_nothing = mutates_nothing;
    return reference;
}

// Splits a place into its variable, followed by each step from there.
static ExprList place_path(Checker *checker, Expr *place) {
    ExprList path = expr_is_part(place) ? place_path(checker, place->part.base) : (ExprList){0};
    VECTOR_PUSH(checker->arena, &path, place);
    return path;
}

static bool may_overlap(ExprList first, ExprList second) {
    if (first.items[0]->kind != EXPR_VARIABLE || second.items[0]->kind != EXPR_VARIABLE) {
        return false;
    }
    if (first.items[0]->variable != second.items[0]->variable) return false;
    for (uint32_t i = 1; i < first.count && i < second.count; i++) {
        const Expr *one = first.items[i];
        const Expr *other = second.items[i];
        if (one->kind == EXPR_FIELD && one->part.field != other->part.field) return false;
    }
    return true;
}

void check_references_apart(Checker *checker, ExprList arguments) {
    for (uint32_t i = 1; i < arguments.count; i++) {
        const Expr *later = arguments.items[i];
        for (uint32_t j = 0; later->kind == EXPR_REFERENCE && j < i; j++) {
            const Expr *earlier = arguments.items[j];
            if (earlier->kind != EXPR_REFERENCE) continue;
            ExprList path = place_path(checker, later->operand);
            if (!may_overlap(place_path(checker, earlier->operand), path)) continue;
            Diagnostic *error = check_error(checker, "overlapping-references", later->span,
                                            "two `&` arguments may change the same part of `%s`",
                                            path.items[0]->variable->name);
            diagnostic_label(error, earlier->span, "this is the other one");
            diagnostic_hint(error, "they may start at one variable only through different fields");
            break;
        }
    }
}

static Expr *check_update(Checker *checker, const Node *node, Expr *place) {
    Operator op = node->binary.op;
    Type *type = place->type;
    Expr *value = check_open(checker, node->binary.right, type->kind == TYPE_LIST ? type : NULL);
    if (!operator_accepts(checker, op, type, node->span)) return expr_poison(checker, node->span);
    if (type->length != UNSIZED && type->kind == TYPE_LIST) {
        check_error(checker, "type-mismatch", node->span,
                    "a `%s` has its length in its type, so it cannot grow", spell(checker, type));
        return expr_poison(checker, node->span);
    }
    if (operator_is_shift(op)) return close_integer(checker, value, "a shift's count");
    if (is_poison(operand_type(checker, operator_spelling(op), place, value))) {
        return expr_poison(checker, node->span);
    }
    return coerce(checker, value, type);
}

static Expr *assign(Checker *checker, const Node *node, Expr *place, Expr *value) {
    Expr *assignment = expr_binary(checker, EXPR_ASSIGN, node->binary.op, place, value);
    assignment->span = node->span;
    checker->change_count++;
    return assignment;
}

// The classic `a, b = f();`.
static Expr *check_assignments(Checker *checker, const Node *node) {
    NodeList targets = node->binary.left->items;
    DefineSyntax shape = {.shape = DEFINE_TUPLE, .may_drop_results = true};
    shape.names.count = targets.count;
    Expr *whole = check_value(checker, node->binary.right);
    if (!check_shape(checker, &shape, whole)) return expr_poison(checker, node->span);

    ExprList statements = {0};
    Variable *held = hold_value(checker, &statements, whole);
    for (uint32_t i = 0; i < targets.count; i++) {
        Expr *place = settle(checker, check_place(checker, targets.items[i], false));
        Expr *part = expr_field(checker, expr_variable(checker, held, whole->span), i, whole->span);
        VECTOR_PUSH(checker->arena, &statements,
                    assign(checker, node, place, convert(checker, part, place->type)));
    }
    return expr_block(checker, statements, expr_unit(checker, node->span));
}

static Expr *check_replacement(Checker *checker, const Node *node, Type *type) {
    Expr *value = check_open(checker, node->binary.right, type);
    if (node->binary.may_drop_results) value = drop_extra_results(checker, value, type);
    return coerce(checker, value, type);
}

Expr *check_assignment(Checker *checker, const Node *node) {
    if (node->binary.left->kind == NODE_TUPLE) return check_assignments(checker, node);
    Expr *place = check_place(checker, node->binary.left, false);
    if (!place->type) {
        coerce(checker, place,
               natural_type(checker, check_open(checker, node->binary.right, NULL)));
        return expr_unit(checker, node->span);
    }
    Expr *value = node->binary.op == OPERATOR_NONE ? check_replacement(checker, node, place->type)
                                                   : check_update(checker, node, place);
    return assign(checker, node, place, value);
}
