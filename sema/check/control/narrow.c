// Narrowing, or flow typing: in code that a type test guards, a variable of a union type has only
// the members that passed the test.
//
//     if x is i64 { x + 1 }      x is `i64 | str` outside the braces, and `i64` inside
//
// There is no dataflow analysis. The name is bound again, to the same variable with a narrower
// type, until the guarded block ends. To keep that sound, a variable is not narrowed at all in code
// that may give it a whole new value, which node_replaces finds from the syntax.
#include "sema/check/checker.h"

static Type *filter_cases(Checker *checker, Type *type, Type *other, bool keeps_shared) {
    if (is_poison(type) || is_poison(other)) return simple(checker, TYPE_POISON);
    TypeList kept = {0};
    for (uint32_t i = 0; i < type_case_count(type); i++) {
        Type *member = type_case(type, i);
        bool is_shared = type_case_index(other, member) >= 0;
        if (is_shared == keeps_shared) VECTOR_PUSH(checker->arena, &kept, member);
    }
    return kept.count == type_case_count(type) ? type : type_union(checker->types, kept);
}

Type *common_cases(Checker *checker, Type *first, Type *second) {
    bool first_is_smaller = type_case_count(first) <= type_case_count(second);
    return first_is_smaller ? filter_cases(checker, first, second, true)
                            : filter_cases(checker, second, first, true);
}

Type *cases_without(Checker *checker, Type *type, Type *removed) {
    return filter_cases(checker, type, removed, false);
}

static bool is_just(const Node *node, Name name) {
    node = node_ungrouped(node);
    if (node->kind != NODE_TUPLE) return node->kind == NODE_NAME && node->name == name;
    for (uint32_t i = 0; i < node->items.count; i++) {
        if (is_just(node->items.items[i], name)) return true;
    }
    return false;
}

static bool defines(const Node *node, Name name) {
    if (!node || node->kind != NODE_DEFINE) return false;
    for (uint32_t i = 0; i < node->define->names.count; i++) {
        if (node->define->names.items[i].name == name) return true;
    }
    return false;
}

static bool block_replaces(const Node *block, Name name) {
    for (uint32_t i = 0; i < block->block.statements.count; i++) {
        const Node *statement = block->block.statements.items[i];
        if (node_replaces(statement, name)) return true;
        if (defines(statement, name)) return false;
    }
    return false;
}

static bool child_replaces(const Node *child, void *name) {
    return node_replaces(child, name);
}

// Whether the code gives the variable a whole new value, which may be another member.
bool node_replaces(const Node *node, Name name) {
    if (!node || node->kind == NODE_FUNCTION) return false;
    if (node->kind == NODE_BLOCK) return block_replaces(node, name);
    if (node->kind == NODE_REFERENCE && is_just(node->operand, name)) return true;
    if (node->kind == NODE_ASSIGN && node->binary.op == OPERATOR_NONE &&
        is_just(node->binary.left, name)) {
        return true;
    }
    return node_any_child(node, child_replaces, (void *)name);
}

Name plain_variable_name(const Checker *checker, const Node *node) {
    node = node_ungrouped(node);
    return node->kind == NODE_NAME && binding_find(checker, node->name) ? node->name : NULL;
}

// The narrowing lasts until the current block is closed.
static void narrow_variable(Checker *checker, Name name, Type *cases, Span span) {
    if (cases->kind == TYPE_VOID) return;
    Binding *binding = binding_find(checker, name);
    if (binding->narrowed == cases && binding->owner == checker) return;
    Variable *variable = binding_variable(checker, binding, span);
    if (!variable->type->is_untyped) variable_bind(checker, variable, cases);
}

// Narrows the variable for the code `guarded`, unless that replaces it.
void narrow_for(Checker *checker, const Node *guarded, Name name, Type *cases, Span span) {
    if (node_replaces(guarded, name)) {
        binding_find(checker, name)->variable->unnarrowed = guarded->span;
    } else {
        narrow_variable(checker, name, cases, span);
    }
}

// For an error about the union `type`, in code where the user expects one member of it.
bool explain_lost_narrowing(Checker *checker, Diagnostic *error, const Type *type) {
    for (uint32_t i = 0; checker->bindings && i < checker->bindings->stack.count; i++) {
        const Variable *variable = checker->bindings->stack.items[i]->variable;
        Span code = variable->unnarrowed;
        if (variable->type != type || code.source != error->span.source ||
            error->span.start < code.start || error->span.end > code.end) {
            continue;
        }
        diagnostic_hint(error,
                        "`%s` is not narrowed here, because this code replaces it or passes it "
                        "with `&`; name the member in a `match` arm, and use that name",
                        variable->name);
        return true;
    }
    return false;
}

// Narrows what `condition` proves, for the code `guarded`. Returns false if it can never hold.
bool narrow_by_condition(Checker *checker, const Expr *condition, const Node *syntax,
                         const Node *guarded) {
    if (condition->kind == EXPR_LOGIC && condition->binary.op == OPERATOR_AND) {
        return narrow_by_condition(checker, condition->binary.left, syntax, guarded) &&
               narrow_by_condition(checker, condition->binary.right, syntax, guarded);
    }
    if (condition->kind != EXPR_IS) return true;
    Name name = condition->test.subject;
    if (name && !node_replaces(syntax, name)) {
        narrow_for(checker, guarded, name, condition->test.cases, condition->span);
    }
    return condition->test.cases->kind != TYPE_VOID;
}

// Code that an instance of a generic cannot reach may be wrong for its types, so it goes unchecked.
Expr *skip_unreachable(Checker *checker, Span span) {
    checker->has_skipped_code = true;
    return expr_new(checker, EXPR_UNREACHABLE, simple(checker, TYPE_VOID), span);
}

Expr *check_is(Checker *checker, const Node *node) {
    Expr *operand = check_value(checker, node->typed.operand);
    Type *tested = resolve_type(checker, node->typed.type);
    Type *cases = common_cases(checker, operand->type, tested);
    if (cases->kind == TYPE_VOID && is_trial(checker)) cases = tested;
    if (cases->kind == TYPE_VOID && !checker->scope->use) {
        check_error(checker, "impossible-type", node->span, "a value of type `%s` is never a `%s`",
                    spell(checker, operand->type), spell(checker, tested));
        cases = simple(checker, TYPE_POISON);
    }
    Expr *expr = expr_is(checker, operand, cases);
    expr->span = node->span;
    expr->test.subject = plain_variable_name(checker, node->typed.operand);
    return expr;
}
