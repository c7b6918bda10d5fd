// Blocks, arms and the jumps out of them, with no `;` where the current style leaves it out.
#include "sema/migrate/migrator.h"

// Whether every way through the node ends in unit or a jump, so that no `;` after it can matter.
bool gives_nothing(const Migrator *migrator, const Node *node) {
    if (!node) return true;
    switch (node->kind) {
    case NODE_BLOCK:
        return !last_gives_value(node) ||
               gives_nothing(migrator, VECTOR_LAST(&node->block.statements));
    case NODE_IF:
        return gives_nothing(migrator, node->branch.body) &&
               gives_nothing(migrator, node->branch.otherwise);
    case NODE_MATCH:
        for (uint32_t i = 0; i < node->match.arms.count; i++) {
            if (!gives_nothing(migrator, node->match.arms.items[i].body)) return false;
        }
        return true;
    case NODE_FOR:
        return node->loop->accumulators.count == 0 && gives_nothing(migrator, node->loop->body);
    case NODE_WHILE: return true;
    default: {
        TypeKind kind = checked_type(migrator, node)->kind;
        return kind == TYPE_UNIT || kind == TYPE_VOID;
    }
    }
}

// Whether the checker took the last statement for the block's value, with or without a `;`.
bool ends_in_used_value(const Migrator *migrator, const Node *block) {
    const Expr *expr = checked(migrator, block);
    if (!expr || !last_gives_value(block)) return false;
    return expr->block.has_semicolon == block->block.ends_in_semicolon &&
           expr->block.may_be_statement == block->block.may_end_in_statement;
}

// Braces around the one expression of a body can stay, as a block.
static void rewrite_body(Migrator *migrator, const Node *node) {
    bool is_braced = first_token(migrator, node)->kind == TOKEN_LEFT_BRACE;
    rewrite(migrator, node->kind == NODE_GROUP && is_braced ? node->operand : node);
}

static bool needs_semicolon(const Migrator *migrator, const Node *block, const Node *statement) {
    const Plan *plan = map_get(&migrator->plans, statement);
    if (plan && plan->is_value) return false;
    if (!node_is_control(statement)) return true;
    if (plan && plan->after) return false;
    if (!last_token(migrator, statement)[2].starts_line) return true;
    return statement == VECTOR_LAST(&block->block.statements) &&
           !gives_nothing(migrator, statement) && !ends_in_used_value(migrator, block);
}

void rewrite_block(Migrator *migrator, const Node *node) {
    if (!checked(migrator, node)) {
        refuse(migrator, node->span, "this generic code has no types until it is used");
        return;
    }
    NodeList statements = node->block.statements;
    bool is_braced = first_token(migrator, node)->kind == TOKEN_LEFT_BRACE;
    for (uint32_t i = 0; i < statements.count; i++) {
        const Node *statement = statements.items[i];
        const Token *end = last_token(migrator, statement);
        if (is_braced && statements.count == 1 && statement->kind == NODE_UNIT) {
            edit_erase(migrator, end, last_token(migrator, node) - 1);
            return;
        }
        migrator->around.statement = statement;
        rewrite_body(migrator, statement);
        if (!is_braced || needs_semicolon(migrator, node, statement)) continue;
        while ((++end)->kind == TOKEN_SEMICOLON) edit_replace(migrator, end, "");
    }
}

// The current syntax takes a `{` straight after `match` to open the arms.
static void rewrite_subject(Migrator *migrator, const Node *subject) {
    rewrite(migrator, subject);
    if (*edit_text(migrator, first_token(migrator, subject)) == '{') edit_group(migrator, subject);
}

void rewrite_match(Migrator *migrator, const Node *node) {
    if (node->match.subject) rewrite_subject(migrator, node->match.subject);
    for (uint32_t i = 0; i < node->match.arms.count; i++) {
        const Arm *arm = &node->match.arms.items[i];
        rewrite(migrator, arm->pattern);
        if (arm->guard) rewrite(migrator, arm->guard);
        rewrite_body(migrator, arm->body);
        const Token *end = last_token(migrator, arm->body) + 1;
        if (end->kind != TOKEN_SEMICOLON && end->kind != TOKEN_COMMA) continue;
        bool is_needed = !end[1].starts_line && end[1].kind != TOKEN_RIGHT_BRACE;
        edit_replace(migrator, end, is_needed ? "," : "");
    }
}

static bool may_gain_unit(Type *subject) {
    for (uint32_t i = 0; i < type_case_count(subject); i++) {
        const Type *member = type_case(subject, i);
        if (member->kind == TYPE_ENUM && member->is_opaque) return true;
    }
    return is_poison(subject);
}

void rewrite_nil_pattern(Migrator *migrator, const Node *node) {
    Type *subject = map_get(&migrator->index->types, node);
    bool has_unit = subject && type_case_index(subject, simple(&migrator->checker, TYPE_UNIT)) >= 0;
    edit_replace(migrator, first_token(migrator, node), has_unit ? "unit" : "_");
    if (has_unit || (subject && !may_gain_unit(subject))) return;
    diagnostic_hint(refuse(migrator, node->span, "what `nil` matches depends on a type argument"),
                    "write `_` for any value");
}

// At the start of a statement, a line break after a `}` would end the expression.
static void strip_to_value(Migrator *migrator, const Node *node) {
    const Node *value = node->operand;
    const Token *keyword = first_token(migrator, node);
    edit_replace(migrator, keyword, "");
    TokenKind start = keyword[1].kind;
    bool starts_with_control = start == TOKEN_IF || start == TOKEN_MATCH || start == TOKEN_FOR;
    if (starts_with_control && !node_is_control(value)) edit_group(migrator, value);
}

// `ret` and `eval`.
void rewrite_exit(Migrator *migrator, const Node *node) {
    const Token *keyword = first_token(migrator, node);
    const Token *last = last_token(migrator, node);
    const char *results = migrator->around.named_results;
    const Plan *plan = plan_for(migrator, node);
    if (node->operand) rewrite(migrator, node->operand);
    if (!node->operand && results) edit_append(migrator, keyword, " %s", results);
    if (plan->is_value) {
        strip_to_value(migrator, node);
    } else if (node->kind == NODE_RETURN || plan->returns) {
        edit_replace(migrator, keyword, "ret");
    } else if (plan->store) {
        bool needs_block = plan->breaks && node != migrator->around.statement;
        edit_replace(
            migrator, keyword,
            arena_format(migrator->arena, "%s&%s = [", needs_block ? "{\n" : "", plan->store));
        edit_append(migrator, last, "]%s%s", plan->breaks ? ";\nbreak" : "",
                    needs_block ? ";\n}" : "");
    } else {
        diagnostic_hint(
            refuse(migrator, node->span, "this `eval` leaves from the middle of a value"),
            "make it a statement of its own first, or move the block into a function");
    }
}
