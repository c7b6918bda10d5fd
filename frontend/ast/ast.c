// Walks the children of a node of any kind.
#include "frontend/ast/ast.h"

typedef struct {
    bool (*visit)(const Node *child, void *data);
    void *data;
} Visitor;

static bool any_of(const Visitor *visitor, const Node *node) {
    return node && visitor->visit(node, visitor->data);
}

static bool any_of_two(const Visitor *visitor, const Node *first, const Node *second) {
    return any_of(visitor, first) || any_of(visitor, second);
}

static bool any_in_list(const Visitor *visitor, const NodeList *list) {
    for (uint32_t i = 0; i < list->count; i++) {
        if (any_of(visitor, list->items[i])) return true;
    }
    return false;
}

static bool any_in_slots(const Visitor *visitor, const SlotList *slots) {
    for (uint32_t i = 0; i < slots->count; i++) {
        if (any_of_two(visitor, slots->items[i].type, slots->items[i].value)) return true;
    }
    return false;
}

static bool any_in_function(const Visitor *visitor, const FunctionSyntax *function) {
    return any_in_slots(visitor, &function->parameters) ||
           any_in_slots(visitor, &function->named_results) ||
           any_of_two(visitor, function->result, function->body);
}

static bool any_in_match(const Visitor *visitor, const Node *node) {
    if (any_of(visitor, node->match.subject)) return true;
    for (uint32_t i = 0; i < node->match.arms.count; i++) {
        const Arm *arm = &node->match.arms.items[i];
        if (any_of(visitor, arm->pattern) || any_of_two(visitor, arm->guard, arm->body)) {
            return true;
        }
    }
    return false;
}

bool node_any_child(const Node *node, bool (*visit)(const Node *child, void *data), void *data) {
    const Visitor *visitor = &(Visitor){visit, data};
    switch (node->kind) {
    case NODE_ERROR:
    case NODE_NUMBER:
    case NODE_CHARACTER:
    case NODE_STRING:
    case NODE_UNIT:
    case NODE_NAME:
    case NODE_BREAK:
    case NODE_NEXT:
    case NODE_USE:
    case NODE_ANY_PATTERN:
    case NODE_NIL_PATTERN: return false;
    case NODE_GROUP:
    case NODE_REFERENCE:
    case NODE_UNWRAP:
    case NODE_PROPAGATE:
    case NODE_RETURN:
    case NODE_EVAL:
    case NODE_DEFER: return any_of(visitor, node->operand);
    case NODE_TUPLE:
    case NODE_LIST:
    case NODE_UNION_TYPE:
    case NODE_EITHER_PATTERN: return any_in_list(visitor, &node->items);
    case NODE_PATH:
    case NODE_FIELD: return any_of(visitor, node->member.base);
    case NODE_INDEX:
    case NODE_CALL:
        return any_of(visitor, node->apply.base) || any_in_list(visitor, &node->apply.arguments);
    case NODE_SEQUENCE: return any_of_two(visitor, node->sequence.start, node->sequence.step);
    case NODE_RECORD:
        return any_of(visitor, node->record.type) || any_in_slots(visitor, &node->record.fields);
    case NODE_FUNCTION:
    case NODE_FUNCTION_TYPE: return any_in_function(visitor, node->function);
    case NODE_UNARY: return any_of(visitor, node->unary.operand);
    case NODE_BINARY:
    case NODE_ASSIGN: return any_of_two(visitor, node->binary.left, node->binary.right);
    case NODE_RANGE: return any_of_two(visitor, node->range.low, node->range.high);
    case NODE_CAST:
    case NODE_IS: return any_of_two(visitor, node->typed.operand, node->typed.type);
    case NODE_BLOCK: return any_in_list(visitor, &node->block.statements);
    case NODE_IF:
    case NODE_WHILE:
        return any_of_two(visitor, node->branch.init, node->branch.condition) ||
               any_of_two(visitor, node->branch.body, node->branch.otherwise);
    case NODE_MATCH: return any_in_match(visitor, node);
    case NODE_FOR:
        return any_in_slots(visitor, &node->loop->accumulators) ||
               any_of_two(visitor, node->loop->source, node->loop->body);
    case NODE_DEFINE: return any_of_two(visitor, node->define->type, node->define->value);
    case NODE_DECLARE_TYPE:
        return any_in_slots(visitor, &node->declared_type->fields) ||
               any_of(visitor, node->declared_type->type);
    case NODE_TEST: return any_of(visitor, node->test.body);
    case NODE_LIST_TYPE: return any_of_two(visitor, node->list_type.length, node->list_type.item);
    case NODE_BINDING_PATTERN: return any_of(visitor, node->binding.type);
    }
    return false;
}

const Node *node_ungrouped(const Node *node) {
    while (node->kind == NODE_GROUP) node = node->operand;
    return node;
}

bool node_is_control(const Node *node) {
    return node->kind == NODE_BLOCK || node->kind == NODE_IF || node->kind == NODE_MATCH ||
           node->kind == NODE_FOR || node->kind == NODE_WHILE;
}
