// Plans how a block does without `eval`. An `eval` at the block's end becomes its value, and what
// follows an `if` that leaves the block becomes its `else`. Any other stores the value in a list,
// which is empty until then, and the code after it runs only while that is so.
#include "sema/migrate/migrator.h"

// Whether the node holds an `eval` that leaves it.
static bool has_eval(const Node *node, void *data) {
    if (node->kind == NODE_BLOCK && node->block.is_eval_target) return false;
    return node->kind == NODE_EVAL || node_any_child(node, has_eval, data);
}

static bool plan_return(const Node *node, void *migrator) {
    if (node->kind == NODE_BLOCK && node->block.is_eval_target) return false;
    if (node->kind == NODE_EVAL) plan_for(migrator, node)->returns = true;
    return node_any_child(node, plan_return, migrator);
}

void plan_evals_as_returns(Migrator *migrator, const Node *body) {
    node_any_child(body, plan_return, migrator);
}

static void plan_before(Migrator *migrator, const Node *node, const char *text) {
    Plan *plan = plan_for(migrator, node);
    plan->before = arena_format(migrator->arena, "%s%s", plan->before ? plan->before : "", text);
}

// What follows an `eval` in its block never runs, and would now hide the value.
static void refuse_dead_code(Migrator *migrator, NodeList statements, uint32_t position) {
    if (position + 1 == statements.count) return;
    diagnostic_hint(refuse(migrator, statements.items[position + 1]->span,
                           "it comes after an `eval`, so it never runs"),
                    "delete it first");
}

// The parts of a statement that run last, or over and over: its blocks and the bodies of its arms.
static NodeList branches_of(Migrator *migrator, const Node *node) {
    NodeList branches = {0};
    if (node->kind == NODE_FOR) VECTOR_PUSH(migrator->arena, &branches, node->loop->body);
    if (node->kind == NODE_IF || node->kind == NODE_WHILE) {
        VECTOR_PUSH(migrator->arena, &branches, node->branch.body);
        if (node->branch.otherwise) VECTOR_PUSH(migrator->arena, &branches, node->branch.otherwise);
    }
    for (uint32_t i = 0; node->kind == NODE_MATCH && i < node->match.arms.count; i++) {
        VECTOR_PUSH(migrator->arena, &branches, node->match.arms.items[i].body);
    }
    return branches;
}

static bool is_loop(const Node *node) {
    return node->kind == NODE_FOR || node->kind == NODE_WHILE;
}

static void plan_stores(Migrator *migrator, const Node *node, const char *store, bool is_in_loop);

static void plan_stores_in_block(Migrator *migrator, const Node *block, const char *store,
                                 bool is_in_loop) {
    NodeList statements = block->block.statements;
    for (uint32_t i = 0; i < statements.count; i++) {
        const Node *statement = statements.items[i];
        if (!has_eval(statement, NULL)) continue;
        plan_stores(migrator, statement, store, is_in_loop);
        if (is_in_loop || i + 1 == statements.count) continue;
        plan_before(migrator, statements.items[i + 1],
                    arena_format(migrator->arena, "if not %s {\n", store));
        edit_add_last_line(migrator, block, "}");
    }
}

// A loop inside a loop passes the `break` on, so it has to be a statement of a block.
static void plan_stores(Migrator *migrator, const Node *node, const char *store, bool is_in_loop) {
    if (!has_eval(node, NULL)) return;
    if (node->kind == NODE_BLOCK) plan_stores_in_block(migrator, node, store, is_in_loop);
    NodeList branches = branches_of(migrator, node);
    for (uint32_t i = 0; i < branches.count; i++) {
        const Node *branch = branches.items[i];
        if (is_in_loop && is_loop(branch)) plan_before(migrator, branch, "{\n");
        plan_stores(migrator, branch, store, is_in_loop || is_loop(node));
        Plan *plan = plan_for(migrator, branch);
        if (is_in_loop && is_loop(branch)) {
            plan->after = arena_format(migrator->arena, "%s\n}", plan->after ? plan->after : "");
        }
    }
    Plan *plan = plan_for(migrator, node);
    if (node->kind == NODE_EVAL) {
        plan->store = store;
        plan->breaks = is_in_loop;
    } else if (is_loop(node) && is_in_loop) {
        plan->after = arena_format(migrator->arena, "\nif %s { break; }", store);
    }
}

// An `if` with no last `else` that never carries on once a branch is taken.
static bool is_guard(const Migrator *migrator, const Node *node) {
    for (; node; node = node->branch.otherwise) {
        if (node->kind != NODE_IF || node->branch.init) return false;
        NodeList statements = node->branch.body->block.statements;
        if (statements.count == 0) return false;
        NodeKind last = VECTOR_LAST(&statements)->kind;
        if (last == NODE_IF ||
            checked_type(migrator, VECTOR_LAST(&statements))->kind != TYPE_VOID) {
            return false;
        }
    }
    return true;
}

typedef struct {
    Migrator *migrator;
    const Type *type; // Of the block that the `eval`s leave.
} Target;

static void plan_ending(const Target *target, const Node *block);

// Plans a node whose value is that of the target.
static void plan_value(const Target *target, const Node *node) {
    if (!has_eval(node, NULL)) return;
    if (node->kind == NODE_EVAL) plan_for(target->migrator, node)->is_value = true;
    if (node->kind == NODE_BLOCK) plan_ending(target, node);
    NodeList branches = is_loop(node) ? (NodeList){0} : branches_of(target->migrator, node);
    for (uint32_t i = 0; i < branches.count; i++) plan_value(target, branches.items[i]);
}

static bool can_be_value(const Migrator *migrator, const Node *block, const Node *statement) {
    if (statement != VECTOR_LAST(&block->block.statements)) return false;
    bool branches = statement->kind == NODE_IF || statement->kind == NODE_MATCH ||
                    statement->kind == NODE_BLOCK;
    return branches && (gives_nothing(migrator, statement) || ends_in_used_value(migrator, block));
}

static void plan_else(const Target *target, const Node *block, uint32_t position) {
    Migrator *migrator = target->migrator;
    const Node *guard = block->block.statements.items[position];
    const Node *next = block->block.statements.items[position + 1];
    bool is_chained = next->kind == NODE_IF && has_eval(next, NULL) &&
                      (is_guard(migrator, next) || can_be_value(migrator, block, next));
    plan_value(target, guard);
    plan_for(migrator, guard)->after = is_chained ? "" : " else {";
    if (is_chained) plan_before(migrator, next, "else ");
    if (!is_chained) edit_add_last_line(migrator, block, "}");

    // The branches look alike if the first is on lines of its own too.
    const Token *brace = first_token(migrator, guard->branch.body);
    if (!brace[1].starts_line && (!is_chained || first_token(migrator, next)->starts_line)) {
        edit_append(migrator, brace, "\n");
    }
}

static void plan_store(const Target *target, const Node *block, const Node *statement) {
    Migrator *migrator = target->migrator;
    Arena *arena = migrator->arena;
    bool is_last = statement == VECTOR_LAST(&block->block.statements);
    if (is_last && !gives_nothing(migrator, statement) && ends_in_used_value(migrator, block)) {
        return;
    }
    const char *store = name_fresh(migrator, "found");
    const Type *list = type_list(migrator->checker.types, (Type *)target->type, UNSIZED);
    plan_before(
        migrator, statement,
        arena_format(arena, "%s = %s;\n", store, spell_type(migrator, list, statement->span)));
    plan_stores(migrator, statement, store, false);
    bool always_leaves = is_last && checked_type(migrator, statement)->kind == TYPE_VOID;
    plan_for(migrator, statement)->after =
        always_leaves
            ? arena_format(arena, "\n%s[0]", store)
            : arena_format(arena, "\nif %s {\n%s[0]\n}%s", store, store, is_last ? "" : " else {");
    if (!is_last) edit_add_last_line(migrator, block, "}");
}

static void plan_ending(const Target *target, const Node *block) {
    Migrator *migrator = target->migrator;
    NodeList statements = block->block.statements;
    for (uint32_t i = 0; i < statements.count; i++) {
        const Node *statement = statements.items[i];
        if (!has_eval(statement, NULL)) continue;
        if (statement->kind == NODE_EVAL || can_be_value(migrator, block, statement)) {
            plan_value(target, statement);
            plan_for(migrator, statement)->is_value = true;
            refuse_dead_code(migrator, statements, i);
        } else if (i + 1 < statements.count && is_guard(migrator, statement)) {
            plan_else(target, block, i);
        } else {
            plan_store(target, block, statement);
        }
    }
}

// An `eval` that is left with no plan is refused when the walk comes to it.
void plan_evals(Migrator *migrator, const Node *block) {
    plan_ending(&(Target){migrator, checked_type(migrator, block)}, block);
}
