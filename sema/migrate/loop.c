// Loops. A `for` with several ranges becomes several loops, which a flag lets `break` leave.
#include "sema/migrate/migrator.h"

// A classic file may have a `true` or a `false` of its own.
static const char *spell_truth(const Migrator *migrator, bool value) {
    if (migrator->hides_truth) return value ? "1" : "0 u8";
    return value ? "true" : "false";
}

static const Node *inner_loop(const Node *node) {
    NodeList statements = node->loop->body->block.statements;
    const Node *only = statements.count == 1 ? statements.items[0] : NULL;
    return only && only->kind == NODE_FOR && only->loop->is_nest ? only : NULL;
}

static void rewrite_header(Migrator *migrator, const LoopSyntax *loop) {
    for (uint32_t i = 0; i < loop->accumulators.count; i++) {
        const Slot *slot = &loop->accumulators.items[i];
        if (slot->type) rewrite(migrator, slot->type);
        rewrite(migrator, slot->value);
    }
    rewrite(migrator, loop->source);
    edit_replace(migrator, first_token(migrator, loop->source) - 1, " .. ");
}

// An iteration that is cut short gives no value, so the inner loop's list waits in a variable.
static void pass_break_on(Migrator *migrator, const Node *inner, const char *flag) {
    const Type *type = checked_type(migrator, inner);
    const Token *last = last_token(migrator, inner);
    if (type->kind != TYPE_LIST) {
        edit_append(migrator, last, "\nif %s { break; }", flag);
        return;
    }
    const char *row = name_fresh(migrator, "row");
    edit_prepend(migrator, first_token(migrator, inner), "%s %s = ", row,
                 spell_type(migrator, type, inner->span));
    edit_append(migrator, last, ";\nif %s { break; }\n%s", flag, row);
}

void rewrite_for(Migrator *migrator, const Node *node) {
    const Node *inner = inner_loop(node);
    const char *flag = NULL;
    rewrite_header(migrator, node->loop);
    if (node->loop->is_nest) {
        edit_prepend(migrator, first_token(migrator, node), "for ");
    } else {
        migrator->around.nest_flag = inner ? &flag : NULL;
    }
    rewrite(migrator, node->loop->body);
    if (inner) {
        const char *nest_flag = *migrator->around.nest_flag;
        if (nest_flag) pass_break_on(migrator, inner, nest_flag);
        const Token *sign = first_token(migrator, inner) - 1;
        edit_replace(migrator, sign, sign[1].starts_line ? " {" : " {\n");
        edit_append(migrator, last_token(migrator, node), "\n}");
    }
    migrator->around.nest_flag = NULL;
    if (!flag) return;
    edit_put_statements_before(
        migrator, node,
        arena_format(migrator->arena, "%s = %s;", flag, spell_truth(migrator, false)));
}

void rewrite_while(Migrator *migrator, const Node *node) {
    const Token *keyword = first_token(migrator, node);
    edit_replace(migrator, keyword, "while ");
    if (node->branch.condition) {
        rewrite(migrator, node->branch.condition);
    } else {
        edit_append(migrator, keyword, "%s ", spell_truth(migrator, true));
    }
    migrator->around.nest_flag = NULL;
    rewrite(migrator, node->branch.body);
}

void rewrite_break(Migrator *migrator, const Node *node) {
    const char **flag = migrator->around.nest_flag;
    if (!flag) return;
    if (!*flag) *flag = name_fresh(migrator, "done");
    edit_put_statements_before(
        migrator, node,
        arena_format(migrator->arena, "&%s = %s;", *flag, spell_truth(migrator, true)));
}
