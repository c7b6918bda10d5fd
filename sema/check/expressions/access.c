// Reaching into a value: fields, items and slices.
#include "sema/check/checker.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static Expr *check_tuple_field(Checker *checker, const Node *node, Expr *base) {
    Identifier name = node->member.name;
    uint32_t count = base->type->members.count;
    unsigned long position =
        isdigit((unsigned char)name.name[0]) ? strtoul(name.name, NULL, 10) : count;
    offer_tuple_fields(checker, name.span, base->type);
    if (position < count) return expr_field(checker, base, (uint32_t)position, node->span);
    check_error(checker, "unknown-field", name.span,
                "`%s` has no field `%s`: its fields are `0` to `%u`", spell(checker, base->type),
                name.name, count - 1);
    return expr_poison(checker, node->span);
}

static bool is_method_call(Checker *checker, const Node *node, Type *record) {
    return span_next_byte(node->span) == '(' && record_complete(checker->sema, record) &&
           !map_get(&record->origin->fields_by_name, node->member.name.name);
}

Expr *check_field(Checker *checker, const Node *node, Expr *base) {
    Type *type = base->type;
    if (type->kind == TYPE_TUPLE) return check_tuple_field(checker, node, base);
    if (type->kind == TYPE_RECORD && !is_method_call(checker, node, type)) {
        int32_t position = record_find_field(checker, type, node->member.name);
        if (position >= 0) return expr_field(checker, base, (uint32_t)position, node->span);
    } else if (!is_poison(type)) {
        report_no_field(checker, node, type);
    }
    return expr_poison(checker, node->span);
}

static void warn_of_negative_index(Checker *checker, const Node *node, const Node *index,
                                   const Type *list) {
    if (!index || index->kind != NODE_UNARY || index->unary.op != OPERATOR_NEGATE) return;
    const Node *number = index->unary.operand;
    if (number->kind != NODE_NUMBER || number->number.numerator.digits[0] == '0') return;
    const char *from_end = arena_format(checker->arena, "len(%s) - %s",
                                        span_text(checker->arena, node->apply.base->span),
                                        span_text(checker->arena, number->span));
    Diagnostic *warning = check_warning(checker, "negative-index", index->span,
                                        "a negative index is out of bounds, so this panics");
    // The edit would make a second call of any function in the list's expression.
    warning->takes_no_fix = strchr(span_text(checker->arena, node->apply.base->span), '(') != NULL;
    if (list->kind == TYPE_STR) diagnostic_withhold_fix(warning, "a string's index counts bytes");
    diagnostic_fix(warning, index->span, from_end, "to count from the end, write `%s`", from_end);
}

static Expr *check_slice(Checker *checker, const Node *node, Expr *base, const Node *bounds) {
    Range *range = ARENA_NEW(checker->arena, Range);
    if (bounds->range.low) range->low = check_integer(checker, bounds->range.low, "an index");
    if (bounds->range.high) range->high = check_integer(checker, bounds->range.high, "an index");
    range->is_inclusive = bounds->range.high && bounds->range.is_inclusive;
    warn_of_negative_index(checker, node, bounds->range.low, base->type);
    if (!range->is_inclusive) warn_of_negative_index(checker, node, bounds->range.high, base->type);
    Type *type = base->type;
    if (type->kind == TYPE_LIST) type = type_list(checker->types, type->item, UNSIZED);
    Expr *slice = expr_new(checker, EXPR_SLICE, type, node->span);
    slice->slice.base = base;
    slice->slice.range = range;
    return slice;
}

static Expr *report_not_indexable(Checker *checker, const Expr *base) {
    Diagnostic *error = check_error(checker, "not-indexable", base->span,
                                    "only a list or a string can be indexed, but this is `%s`",
                                    spell(checker, base->type));
    if (base->type->kind == TYPE_TUPLE) {
        diagnostic_hint(error, "a tuple's fields are `.0` and so on");
    }
    if (base->type->kind == TYPE_UNION && !explain_lost_narrowing(checker, error, base->type)) {
        diagnostic_hint(error, "take the union apart with `match`");
    }
    if (base->type->origin && module_is_standard(base->type->origin->scope->module, "dict")) {
        diagnostic_hint(error, "write `dict::get(d, key)`, or `dict::set(&d, key, value)`");
    }
    return expr_poison(checker, base->span);
}

// `l[4:2]` is a slice in Go and Python. Here it would quietly be the index 4/2.
static bool is_colon_slice(Checker *checker, const Node *index) {
    if (index->kind != NODE_NUMBER || !index->number.denominator.digits) return false;
    const char *text = span_text(checker->arena, index->span);
    const char *colon = strchr(text, ':');
    if (!colon) return false;
    Diagnostic *error = check_error(checker, "type-mismatch", index->span,
                                    "an index must be an integer, but `%s` is a ratio", text);
    const char *range =
        arena_format(checker->arena, "%.*s..<%s", (int)(colon - text), text, colon + 1);
    diagnostic_hint(error, "a slice is written `[%s]`; an end that is out of bounds panics", range);
    return true;
}

static void warn_of_index_past_end(Checker *checker, const Type *list, const Expr *index) {
    if (list->length == UNSIZED || index->kind != EXPR_CONSTANT || !type_is_integer(index->type)) {
        return;
    }
    uint64_t position = index->constant->bits;
    bool is_negative = type_is_signed(index->type) && (int64_t)position < 0;
    // Another instance of a generic may have a longer list, and this one never get here.
    if (is_negative || position < (uint64_t)list->length || checker->scope->use) return;
    Diagnostic *warning =
        check_warning(checker, "index-past-end", index->span,
                      "index %" PRIu64 " is out of bounds for `%s`, so this panics", position,
                      spell(checker, list));
    if (list->length > 0) {
        diagnostic_hint(warning, "indexes count from 0, so the last is %" PRId64, list->length - 1);
    }
}

Expr *check_subscript(Checker *checker, const Node *node, Expr *base) {
    if (!type_is_sequence(base->type) && !is_poison(base->type)) {
        return report_not_indexable(checker, base);
    }
    if (node->apply.arguments.count != 1) {
        if (is_poison(base->type)) return base;
        Diagnostic *error =
            check_error(checker, "not-indexable", node->span, "a list takes one index at a time");
        diagnostic_hint(error, "a list of lists is indexed as `grid[i][j]`");
        return expr_poison(checker, node->span);
    }
    const Node *argument = node->apply.arguments.items[0];
    if (is_poison(base->type) && node_names_type(checker, argument)) return base;
    if (argument->kind == NODE_RANGE) return check_slice(checker, node, base, argument);

    if (is_colon_slice(checker, argument)) return expr_poison(checker, node->span);
    warn_of_negative_index(checker, node, argument, base->type);
    Expr *index = check_integer(checker, argument, "an index");
    if (is_poison(base->type)) return base;
    warn_of_index_past_end(checker, base->type, index);
    Expr *item =
        expr_part(checker, EXPR_ITEM, type_item(checker->types, base->type), base, node->span);
    item->part.index = index;
    item->mutates_nothing &= index->mutates_nothing;
    return item;
}

// What comes before the brackets decides whether they hold types.
Expr *check_index(Checker *checker, const Node *node, Type *hint) {
    const Node *base = node->apply.base;
    Declaration *declaration = declaration_unless_hidden(checker, base);
    if (!declaration || declaration->kind == DECLARATION_GLOBAL) {
        return check_subscript(checker, node, check_value(checker, base));
    }
    if (declaration->kind == DECLARATION_TYPE) {
        return type_as_value(checker, resolve_type(checker, node), node->span);
    }
    if (declaration->type_parameters.count == 0) {
        generic_accepts(checker, declaration, node->apply.arguments.count, node->span);
        return expr_poison(checker, node->span);
    }
    TypeList given = resolve_type_arguments(checker, node->apply.arguments);
    index_declaration(checker, base, declaration);
    return check_generic_value(checker, declaration, given, hint, base->span);
}
