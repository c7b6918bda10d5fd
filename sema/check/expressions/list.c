// List literals. Literals that describe their items rather than list them become loops.
#include "sema/check/checker.h"

#include <inttypes.h>

// Computes the list now, to learn its length.
static Expr *counted_constant(Checker *checker, const Node *node, Type *item) {
    const Constant *list =
        compile_time_value(checker, node, type_list(checker->types, item, UNSIZED));
    if (!list) return expr_poison(checker, node->span);
    return expr_wrap(checker, EXPR_CONVERT, type_list(checker->types, item, (int64_t)list->count),
                     expr_constant(checker, list, node->span));
}

static bool is_made_of_globals(const Expr *expr) {
    switch (expr->kind) {
    case EXPR_UNTYPED:
    case EXPR_CONSTANT:
    case EXPR_GLOBAL: return true;
    case EXPR_LENGTH:
    case EXPR_CONVERT: return is_made_of_globals(expr->operand);
    case EXPR_FIELD: return is_made_of_globals(expr->part.base);
    case EXPR_UNARY: return is_made_of_globals(expr->binary.left);
    case EXPR_BINARY:
        return is_made_of_globals(expr->binary.left) && is_made_of_globals(expr->binary.right);
    default: return false;
    }
}

static Expr *check_range_list(Checker *checker, const Node *node, const Type *shape) {
    Range range = check_open_range(checker, node->items.items[0]);
    if (shape && shape->length != UNSIZED && (range.low->type || range.high->type) &&
        is_made_of_globals(range.low) && is_made_of_globals(range.high)) {
        return counted_constant(checker, node, shape->item);
    }
    Expr *expr = expr_new(checker, EXPR_RANGE_LIST, NULL, node->span);
    expr->range = range;
    return expr;
}

Expr *check_list(Checker *checker, const Node *node, Type *hint) {
    Type *shape = hinted_case(hint, TYPE_LIST);
    if (node->items.count == 1 && node->items.items[0]->kind == NODE_RANGE) {
        return check_range_list(checker, node, shape);
    }
    Expr *expr = expr_new(checker, EXPR_LIST, NULL, node->span);
    for (uint32_t i = 0; i < node->items.count; i++) {
        VECTOR_PUSH(checker->arena, &expr->literal.items,
                    check_open(checker, node->items.items[i], shape ? shape->item : NULL));
    }
    return expr;
}

static bool check_length(Checker *checker, const Type *type, uint64_t count, Span span) {
    if (type->length == UNSIZED || (uint64_t)type->length == count) return true;
    check_error(checker, "type-mismatch", span,
                "expected `%s`, but this list has %" PRIu64 " item%s", spell(checker, type), count,
                plural(count));
    return false;
}

Expr *close_list(Checker *checker, Expr *expr, Type *type) {
    if (type->kind != TYPE_LIST) return report_mismatch(checker, expr, type);
    ExprList items = expr->literal.items;
    if (!check_length(checker, type, items.count, expr->span)) {
        return expr_poison(checker, expr->span);
    }
    for (uint32_t i = 0; i < items.count; i++) {
        items.items[i] = coerce(checker, items.items[i], type->item);
    }
    expr->type = type;
    return expr;
}

// A map over the range. The caller gives it a body.
static Expr *map_range(Checker *checker, Type *type, Range range, Span span) {
    Expr *map = loop_new(checker, EXPR_FOR, span);
    map->type = type;
    map->loop->use = LOOP_MAP;
    map->loop->range = range;
    map->loop->item = variable_new(checker, (Identifier){.span = span}, range.low->type);
    return map;
}

static Expr *map_positions(Checker *checker, Type *sized, Span span) {
    Type *index = simple(checker, TYPE_I64);
    Range range = {.low = expr_integer(checker, index, 0, span),
                   .high = expr_integer(checker, index, (uint64_t)sized->length, span)};
    return map_range(checker, sized, range, span);
}

static Expr *item_as(Checker *checker, const Expr *map, Type *type) {
    Expr *item = expr_variable(checker, map->loop->item, map->span);
    return item->type == type ? item : expr_wrap(checker, EXPR_CONVERT, type, item);
}

Expr *repeated_list(Checker *checker, Type *type, Expr *item) {
    ExprList statements = {0};
    Variable *held = hold_value(checker, &statements, item);
    Expr *map = map_positions(checker, type, item->span);
    map->loop->body = expr_variable(checker, held, item->span);
    return expr_block(checker, statements, map);
}

// Returns false unless both ends are constants.
bool count_range(Range range, uint64_t *count) {
    if (range.low->kind != EXPR_CONSTANT || range.high->kind != EXPR_CONSTANT) return false;
    uint64_t low = range.low->constant->bits;
    uint64_t high = range.high->constant->bits;
    bool is_reversed = type_is_signed(range.low->type) ? (int64_t)high < (int64_t)low : high < low;
    *count = is_reversed ? 0 : high - low + (range.is_inclusive ? 1 : 0);
    return true;
}

// Constant ends take the item type if it is an integer; otherwise each value is converted to it.
static Expr *map_range_to(Checker *checker, Range range, Type *list, Span span) {
    Type *natural = range_natural_type(checker, range);
    bool is_untyped = type_is_untyped_number(natural);
    Type *own = close_range(checker, &range,
                            is_untyped && type_is_integer(list->item) ? list->item : natural);
    if (is_poison(own)) return expr_poison(checker, span);
    Expr *map = map_range(checker, list, range, span);
    map->loop->body = is_untyped && type_is_number(list->item)
                          ? item_as(checker, map, list->item)
                          : convert(checker, item_as(checker, map, own), list->item);
    return map;
}

Expr *close_range_list(Checker *checker, Expr *expr, Type *type) {
    if (type->kind != TYPE_LIST) return report_mismatch(checker, expr, type);
    if (type->is_untyped) return expr_poison(checker, expr->span); // Only a probe does this.
    Expr *map = map_range_to(checker, expr->range, type, expr->span);
    if (map->kind != EXPR_FOR || type->length == UNSIZED) return map;
    uint64_t count = 0;
    if (!count_range(map->loop->range, &count)) {
        check_error(checker, "type-mismatch", expr->span,
                    "expected `%s`, but the length of this range is not known at compile time",
                    spell(checker, type));
    } else if (check_length(checker, type, count, expr->span)) {
        return map;
    }
    return expr_poison(checker, expr->span);
}

// A cast that names only a literal's item type leaves it free to have the length that is expected.
Expr *close_list_of(Checker *checker, Expr *literal, Type *item, Type *hint) {
    Expr *list = coerce(checker, literal, type_list(checker->types, item, UNSIZED));
    Type *shape = hinted_case(hint, TYPE_LIST);
    if (!shape || shape->length == UNSIZED || shape->item != item) return list;
    uint64_t count = list->kind == EXPR_LIST ? list->literal.items.count : 0;
    bool is_counted = list->kind == EXPR_LIST || (list->kind == EXPR_FOR && !list->loop->may_skip &&
                                                  count_range(list->loop->range, &count));
    if (is_counted && count == (uint64_t)shape->length) list->type = shape;
    return list;
}

static Expr *check_steps(Checker *checker, const Node *node, Type *type) {
    if (!operator_accepts(checker, OPERATOR_MULTIPLY, type->item, node->span)) {
        return expr_poison(checker, node->span);
    }
    ExprList statements = {0};
    Variable *start =
        hold_value(checker, &statements, check_as(checker, node->sequence.start, type->item));
    Variable *step =
        hold_value(checker, &statements, check_as(checker, node->sequence.step, type->item));
    Expr *map = map_positions(checker, type, node->span);
    Expr *offset =
        expr_binary(checker, EXPR_BINARY, OPERATOR_MULTIPLY, item_as(checker, map, type->item),
                    expr_variable(checker, step, node->span));
    map->loop->body = expr_binary(checker, EXPR_BINARY, OPERATOR_ADD,
                                  expr_variable(checker, start, node->span), offset);
    return expr_block(checker, statements, map);
}

static Expr *check_filled(Checker *checker, const Node *node, Type *type) {
    if (!type || type->length == UNSIZED) {
        Diagnostic *error = check_error(checker, "unknown-length", node->span,
                                        "this fills a list to its length, but none is declared");
        diagnostic_hint(error, "give the list a type with a length, such as `[8]i64`");
        return expr_poison(checker, node->span);
    }
    if (node->sequence.kind == SEQUENCE_STEPS) return check_steps(checker, node, type);
    return repeated_list(checker, type, check_as(checker, node->sequence.start, type->item));
}

static void add_rule(Checker *checker, Expr *map, const Node *rule) {
    Loop *loop = map->loop;
    BlockMark mark = block_open(checker);
    loop->item->name = context_name(checker->sema->context, SEQUENCE_ITEM);
    loop->item->is_read = true;
    variable_bind(checker, loop->item, NULL);
    Expr *condition = check_condition(checker, rule);
    block_close(checker, mark);
    Expr *skip = expr_jump(checker, EXPR_NEXT, map, NULL, rule->span);
    loop->body =
        coerce(checker, expr_if(checker, condition, loop->body, skip, rule->span), map->type->item);
    loop->may_skip = true;
}

static Expr *check_selection(Checker *checker, const Node *node, Type *item) {
    Range range = check_open_range(checker, node->sequence.start);
    if (!item) item = default_type(checker, range_natural_type(checker, range));
    Type *list = type_list(checker->types, item, UNSIZED);
    Expr *map = is_poison(list) ? expr_poison(checker, node->span)
                                : map_range_to(checker, range, list, node->span);
    if (map->kind != EXPR_FOR) return map;
    if (node->sequence.kind == SEQUENCE_RULE) {
        add_rule(checker, map, node->sequence.step);
        return map;
    }
    Expr *step = check_integer(checker, node->sequence.step, "a step");
    if (step->kind == EXPR_CONSTANT && type_is_signed(step->type) &&
        (int64_t)step->constant->bits <= 0) {
        check_error(checker, "bad-step", step->span, "a range's step must be positive");
    }
    map->loop->range.step = step;
    map->loop->may_skip = true;
    return map;
}

Expr *check_sequence(Checker *checker, const Node *node, Type *hint) {
    if (hint && is_poison(hint)) return expr_poison(checker, node->span);
    Type *type = hinted_case(hint, TYPE_LIST);
    if (node->sequence.kind == SEQUENCE_FILL || node->sequence.kind == SEQUENCE_STEPS) {
        return check_filled(checker, node, type);
    }
    if (type && type->length != UNSIZED) return counted_constant(checker, node, type->item);
    return check_selection(checker, node, type ? type->item : NULL);
}

// The value of a definition whose type is `[*]item`.
Expr *check_counted_list(Checker *checker, const Node *node, Type *item) {
    if (is_poison(item)) return expr_poison(checker, node->span);
    bool is_range = node->kind == NODE_LIST && node->items.count == 1 &&
                    node->items.items[0]->kind == NODE_RANGE;
    if (is_range || node->kind == NODE_SEQUENCE) return counted_constant(checker, node, item);

    Expr *value = check_open(checker, node, type_list(checker->types, item, UNSIZED));
    int64_t length = value->kind == EXPR_LIST ? value->literal.items.count
                                              : natural_type(checker, value)->length;
    if (natural_type(checker, value)->kind != TYPE_LIST) length = UNSIZED;
    return coerce(checker, value, type_list(checker->types, item, length));
}
