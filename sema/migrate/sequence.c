// Fills, steps and rules, which become loops or, where they are short and constant, their values.
#include "sema/migrate/migrator.h"

#include <inttypes.h>

// A list that is being rewritten, and the statements that have to come before it.
typedef struct {
    Migrator *migrator;
    Arena *arena;
    const Node *node;
    Type *type;
    Text setup;
} Sequence;

static bool is_constant(const Migrator *migrator, const Node *node) {
    return checked(migrator, node)->kind == EXPR_UNTYPED;
}

// Whether the node gives the same value, and as cheaply, each time that it is evaluated.
static bool is_repeatable(const Migrator *migrator, const Node *node) {
    return is_constant(migrator, node) || node->kind == NODE_NAME || node->kind == NODE_STRING ||
           node->kind == NODE_CHARACTER || node->kind == NODE_UNIT;
}

static const char *type_text(const Sequence *sequence, const Type *type) {
    return spell_type(sequence->migrator, type, sequence->node->span);
}

static const char *take_at(Sequence *sequence, const Node *node, Level level) {
    rewrite_typed(sequence->migrator, node);
    group_below(sequence->migrator, node, level);
    return edit_take(sequence->migrator, node);
}

// Returns a new variable that has the value.
static const char *hold(Sequence *sequence, const char *wish, const Type *type, const char *value) {
    const char *name = name_for_loop(sequence->migrator, sequence->node, wish);
    text_append_format(sequence->arena, &sequence->setup, "%s %s = %s;\n", name,
                       type_text(sequence, type), value);
    return name;
}

static const char *take_once(Sequence *sequence, const Node *node, const char *wish, Level level) {
    if (is_repeatable(sequence->migrator, node)) return take_at(sequence, node, level);
    return hold(sequence, wish, sequence->type->item, take_at(sequence, node, LEVEL_NONE));
}

static const char *cast_text(const Sequence *sequence, const char *value, const Type *from,
                             const Type *to) {
    return from == to ? value
                      : arena_format(sequence->arena, "%s %s", value, type_text(sequence, to));
}

// A `for` makes only lists of no fixed length, so the others start at zero and are changed.
static const char *list_by_position(Sequence *sequence, const char *index, int64_t count,
                                    const char *item) {
    Migrator *migrator = sequence->migrator;
    const char *loop = arena_format(sequence->arena, "for %s .. 0..<%" PRId64, index, count);
    if (sequence->type->length == UNSIZED) {
        return arena_format(sequence->arena, "%s { %s }", loop, item);
    }
    const char *items = hold(sequence, "items", sequence->type,
                             spell_zero(migrator, sequence->type, sequence->node->span));
    return arena_format(sequence->arena, "%s { &%s[%s] = %s; }\n%s", loop, items, index, item,
                        items);
}

static const char *index_name(const Sequence *sequence) {
    return name_for_loop(sequence->migrator, sequence->node, "i");
}

static const char *fill(Sequence *sequence) {
    const char *item = take_once(sequence, sequence->node->sequence.start, "item", LEVEL_NONE);
    int64_t count = sequence->type->length;
    if (count <= WRITTEN_ITEM_LIMIT) return spell_repeated(sequence->arena, item, count);
    return list_by_position(sequence, index_name(sequence), count, item);
}

static const char *progression(Sequence *sequence, const Node *first, int64_t count) {
    const char *start = take_once(sequence, first, "start", LEVEL_SUM);
    const char *step = take_once(sequence, sequence->node->sequence.step, "step", LEVEL_CAST);
    const char *index = index_name(sequence);
    const char *factor = cast_text(sequence, index, simple(&sequence->migrator->checker, TYPE_I64),
                                   sequence->type->item);
    return list_by_position(sequence, index, count,
                            arena_format(sequence->arena, "%s + %s * %s", start, factor, step));
}

// Returns the condition that picks an iteration by its index. A constant step is known to be
// positive.
static const char *step_condition(Sequence *sequence, const char *index) {
    Migrator *migrator = sequence->migrator;
    const Node *step = sequence->node->sequence.step;
    const char *text = take_at(sequence, step, LEVEL_CAST);
    if (!is_constant(migrator, step)) {
        Type *whole = simple(&migrator->checker, TYPE_I64);
        text = hold(sequence, "step", whole,
                    cast_text(sequence, text, checked_type(migrator, step), whole));
        text_append_format(sequence->arena, &sequence->setup, "assert(%s > 0);\n", text);
    }
    return arena_format(sequence->arena, "%s %% %s == 0", index, text);
}

// Loops over the whole range, and keeps some of it. Constant ends take the type of the items.
static const char *selection(Sequence *sequence) {
    Migrator *migrator = sequence->migrator;
    const Node *range = sequence->node->sequence.start;
    Type *item = sequence->type->item;
    Type *whole = simple(&migrator->checker, TYPE_I64);
    bool has_constant_ends =
        is_constant(migrator, range->range.low) && is_constant(migrator, range->range.high);
    Type *own = join_types(&migrator->checker,
                           natural_type(&migrator->checker, checked(migrator, range->range.low)),
                           natural_type(&migrator->checker, checked(migrator, range->range.high)));
    rewrite(migrator, range);
    if (own->is_untyped) own = type_is_integer(item) ? item : whole;
    if (has_constant_ends && own != whole) {
        group_below(migrator, range->range.low, LEVEL_CAST);
        edit_append(migrator, last_token(migrator, range->range.low), " %s",
                    type_text(sequence, own));
    }
    const char *source = edit_take(migrator, range);
    const char *name = migrator->around.item = name_for_loop(migrator, sequence->node, "n");
    const char *counter =
        sequence->node->sequence.kind == SEQUENCE_RANGE ? index_name(sequence) : NULL;
    const char *condition = counter ? step_condition(sequence, counter)
                                    : take_at(sequence, sequence->node->sequence.step, LEVEL_NONE);
    return arena_format(sequence->arena, "for %s%s%s .. %s { if %s { %s } }",
                        counter ? counter : "", counter ? ", " : "", name, source, condition,
                        cast_text(sequence, name, own, item));
}

// The number of items of a stepped range of constants, or UNSIZED for any other selection.
static int64_t constant_count(const Sequence *sequence) {
    const Migrator *migrator = sequence->migrator;
    const Node *node = sequence->node;
    const Node *ends = node->sequence.start;
    if (node->sequence.kind == SEQUENCE_RULE || !is_constant(migrator, node->sequence.step) ||
        !is_constant(migrator, ends->range.low) || !is_constant(migrator, ends->range.high)) {
        return UNSIZED;
    }
    if (sequence->type->length != UNSIZED) return sequence->type->length;
    Range range = checked(migrator, node)->loop->range;
    uint64_t count = 0;
    count_range(range, &count);
    return count == 0 ? 0 : (int64_t)((count - 1) / range.step->constant->bits + 1);
}

static const char *selected_list(Sequence *sequence) {
    int64_t count = constant_count(sequence);
    if (count != UNSIZED) {
        return progression(sequence, sequence->node->sequence.start->range.low, count);
    }
    const char *loop = selection(sequence);
    if (sequence->type->length == UNSIZED) return loop;
    Type *list = type_list(sequence->migrator->checker.types, sequence->type->item, UNSIZED);
    const char *kept = hold(sequence, "kept", list, loop);
    const char *index = index_name(sequence);
    return list_by_position(sequence, index, sequence->type->length,
                            arena_format(sequence->arena, "%s[%s]", kept, index));
}

static bool names_anything(const Node *node, void *data) {
    bool is_written_name = node->kind == NODE_NAME && node->span.start != node->span.end;
    return is_written_name || node_any_child(node, names_anything, data);
}

// Returns NULL unless it is a short, fixed list of integers that only literals decide.
static const char *written_values(const Sequence *sequence) {
    Type *type = sequence->type;
    if (type->length == UNSIZED || type->length > WRITTEN_ITEM_LIMIT ||
        !type_is_integer(type->item) || sequence->node->sequence.kind == SEQUENCE_FILL ||
        names_anything(sequence->node, NULL)) {
        return NULL;
    }
    const Constant *list = compile_time_value(&sequence->migrator->checker, sequence->node, type);
    StringList values = {0};
    for (size_t i = 0; list && i < list->count; i++) {
        uint64_t bits = list->items[i]->bits;
        VECTOR_PUSH(sequence->arena, &values,
                    type_is_signed(type->item)
                        ? arena_format(sequence->arena, "%" PRId64, (int64_t)bits)
                        : arena_format(sequence->arena, "%" PRIu64, bits));
    }
    return spell_list(sequence->arena, values);
}

static const char *new_list(Sequence *sequence) {
    const char *values = written_values(sequence);
    if (values) return values;
    switch (sequence->node->sequence.kind) {
    case SEQUENCE_FILL: return fill(sequence);
    case SEQUENCE_STEPS:
        return progression(sequence, sequence->node->sequence.start, sequence->type->length);
    default: return selected_list(sequence);
    }
}

void rewrite_sequence(Migrator *migrator, const Node *node) {
    Type *type = plan_for(migrator, node)->list_type;
    Sequence sequence = {
        migrator, migrator->arena, node, type ? type : checked_type(migrator, node), {0}};
    if (is_poison(sequence.type)) {
        refuse(migrator, node->span, "the type of this list depends on a type argument");
        return;
    }
    const char *list = new_list(&sequence);
    if (sequence.setup.count > 0) {
        list = arena_format(migrator->arena, "{\n%s%s\n}", text_string(&sequence.setup), list);
    }
    edit_erase(migrator, first_token(migrator, node), last_token(migrator, node));
    edit_replace(migrator, first_token(migrator, node), list);
}
