// Turns the syntax of a type into a type. Inside brackets the parser cannot tell types from
// expressions, so some expression forms are read as types here.
#include "frontend/base/limits.h"
#include "sema/check/checker.h"

static Type *resolve_declared(Checker *checker, const Node *name, NodeList arguments, Span span) {
    Type *poison = simple(checker, TYPE_POISON);
    if (name->kind == NODE_NAME) offer_visible_names(checker, name->span);
    Declaration *declaration =
        name->kind == NODE_PATH ? find_in_module(checker, name) : declaration_named(checker, name);
    bool is_variable = name->kind == NODE_NAME && binding_find(checker, name->name);
    if (declaration && declaration->kind == DECLARATION_TYPE) {
        Type *type =
            declared_type(checker, declaration, resolve_type_arguments(checker, arguments), span);
        if (declaration->type_parameters.count == 0 && arguments.count == 0) {
            declaration->type = type;
        }
        index_declaration(checker, name, declaration);
        return type;
    }
    if (name->kind == NODE_PATH && !declaration) return poison;
    if (name->kind == NODE_NAME && !declaration && !is_variable) {
        report_unknown_name(checker, (Identifier){name->name, name->span}, "type");
        return poison;
    }
    check_error(checker, "not-a-type", name->span, "`%s` is a value, but a type is needed here",
                span_text(checker->arena, name->span));
    return poison;
}

static int64_t resolve_length(Checker *checker, const Node *node) {
    const Constant *length = compile_time_value(checker, node, NULL);
    if (!length) return UNSIZED;
    if (type_is_integer(length->type) && length->bits <= LIST_LENGTH_LIMIT) {
        return (int64_t)length->bits;
    }
    check_error(checker, "bad-length", node->span,
                "a list's length must be an integer that is not negative, and at most %d",
                LIST_LENGTH_LIMIT);
    return UNSIZED;
}

static Type *resolve_list(Checker *checker, const Node *length_node, const Node *item_node) {
    Type *item = resolve_value_type(checker, item_node);
    int64_t length = length_node ? resolve_length(checker, length_node) : UNSIZED;
    if (length_node && length == UNSIZED) return simple(checker, TYPE_POISON);
    return type_list(checker->types, item, length);
}

static TypeList resolve_each(Checker *checker, NodeList nodes,
                             Type *(*resolve)(Checker *, const Node *)) {
    TypeList types = {0};
    for (uint32_t i = 0; i < nodes.count; i++) {
        VECTOR_PUSH(checker->arena, &types, resolve(checker, nodes.items[i]));
    }
    return types;
}

static Type *resolve_either(Checker *checker, const Node *node) {
    Node *sides[] = {node->binary.left, node->binary.right};
    return union_of(checker,
                    resolve_each(checker, (NodeList){.items = sides, .count = 2}, resolve_type));
}

static bool is_sized_list_syntax(const Node *node) {
    if (node->kind != NODE_CAST) return false;
    const Node *brackets = node->typed.operand;
    return brackets->kind == NODE_LIST && brackets->items.count == 1;
}

static Type *report_not_a_type(Checker *checker, const Node *node) {
    const char *message = "a type is needed here";
    if (node->kind == NODE_REFERENCE) message = "only a parameter's type can start with `&`";
    if (node->kind == NODE_LIST_TYPE) {
        message = "`[*]` needs an initial value to take its length from";
    }
    Span span = node->span;
    bool is_inner =
        node->kind == NODE_LIST_TYPE && span.start > 0 && span.source->text[span.start - 1] == ']';
    if (is_inner) message = "only the outermost list can take its length from the initial value";
    Diagnostic *error = check_error(checker, "not-a-type", span, "%s", message);
    if (is_inner) {
        diagnostic_hint(
            error, "give the inner lists a length, as in `[*][2]i64`, or none, as in `[*][]i64`");
    }
    return simple(checker, TYPE_POISON);
}

// The classic syntax does not reserve `f32`, `f64`, `unit` and `void`, so a type may take the name.
static Type *primitive_named(Checker *checker, const Node *node) {
    if (node->kind != NODE_NAME) return NULL;
    Type *primitive = map_get(&checker->sema->primitive_types, node->name);
    if (!primitive || type_is_integer(primitive)) return primitive;
    const Declaration *declared = scope_find(checker->scope, node->name);
    return declared && declared->kind == DECLARATION_TYPE ? NULL : primitive;
}

static Type *resolve_any(Checker *checker, const Node *node) {
    Type *primitive = primitive_named(checker, node);
    if (primitive) return primitive;
    switch (node->kind) {
    case NODE_ERROR: return simple(checker, TYPE_POISON);
    case NODE_UNIT: return simple(checker, TYPE_UNIT);
    case NODE_NAME:
    case NODE_PATH: return resolve_declared(checker, node, (NodeList){0}, node->span);
    case NODE_INDEX:
        return resolve_declared(checker, node->apply.base, node->apply.arguments, node->span);
    case NODE_GROUP: return resolve_type(checker, node->operand);
    case NODE_TUPLE:
        return type_tuple(checker->types, resolve_each(checker, node->items, resolve_value_type));
    case NODE_UNION_TYPE:
        return union_of(checker, resolve_each(checker, node->items, resolve_type));
    case NODE_FUNCTION_TYPE: return resolve_signature(checker, node->function);
    case NODE_LIST_TYPE:
        if (node->list_type.infers_length) break;
        return resolve_list(checker, node->list_type.length, node->list_type.item);
    case NODE_CAST:
        if (!is_sized_list_syntax(node)) break;
        return resolve_list(checker, node->typed.operand->items.items[0], node->typed.type);
    case NODE_BINARY:
        if (node->binary.op != OPERATOR_BIT_OR) break;
        return resolve_either(checker, node);
    default: break;
    }
    return report_not_a_type(checker, node);
}

static Type *resolve_within_budget(Checker *checker, const Node *node) {
    Sema *sema = checker->sema;
    sema->depth++;
    Type *type = budget_allows(sema, node->span) ? resolve_any(checker, node) : NULL;
    sema->depth--;
    return budget_allows_type(sema, type, node->span) ? type : simple(checker, TYPE_POISON);
}

Type *resolve_type(Checker *checker, const Node *node) {
    Type *type = resolve_within_budget(checker, node);
    if (type->kind != TYPE_EFFECTS) return type;
    check_error(checker, "not-a-type", node->span,
                "`%s` stands for tags, but a type is needed here",
                span_text(checker->arena, node->span));
    return simple(checker, TYPE_POISON);
}

Type *resolve_value_type(Checker *checker, const Node *node) {
    Type *type = resolve_type(checker, node);
    if (type->kind != TYPE_VOID) return type;
    Diagnostic *error = check_error(checker, "void-value", node->span,
                                    "`void` has no values, so nothing can hold one");
    diagnostic_hint(error, "the type with one empty value is `%s`",
                    spell(checker, simple(checker, TYPE_UNIT)));
    return simple(checker, TYPE_POISON);
}

// Gathers the modules of `io & fs`, if that is what the node is.
static bool gather_tags(Checker *checker, const Node *node, IdentifierList *tags) {
    if (node->kind == NODE_BINARY && node->binary.op == OPERATOR_BIT_AND) {
        return gather_tags(checker, node->binary.left, tags) &&
               gather_tags(checker, node->binary.right, tags);
    }
    if (node->kind != NODE_NAME || node_names_type(checker, node)) return false;
    VECTOR_PUSH(checker->arena, tags, (Identifier){node->name, node->span});
    return module_find_import(checker->scope->module, node->name) != NULL;
}

static Type *resolve_type_argument(Checker *checker, const Node *node) {
    IdentifierList tags = {0};
    if (gather_tags(checker, node, &tags)) return resolve_effects(checker, tags);
    return resolve_within_budget(checker, node);
}

TypeList resolve_type_arguments(Checker *checker, NodeList nodes) {
    return resolve_each(checker, nodes, resolve_type_argument);
}

static Type *resolve_parameter(Checker *checker, const Slot *parameter) {
    const Node *node = parameter->type;
    if (!node) {
        check_error(checker, "missing-type", parameter->name.span, "this parameter needs a type");
        return simple(checker, TYPE_POISON);
    }
    if (node->kind != NODE_REFERENCE) return resolve_value_type(checker, node);
    return type_reference(checker->types, resolve_value_type(checker, node->operand));
}

static Type *resolve_result(Checker *checker, const FunctionSyntax *syntax) {
    if (syntax->result) return resolve_type(checker, syntax->result);
    TypeList results = {0};
    for (uint32_t i = 0; i < syntax->named_results.count; i++) {
        VECTOR_PUSH(checker->arena, &results,
                    resolve_value_type(checker, syntax->named_results.items[i].type));
    }
    if (results.count == 0) return simple(checker, TYPE_UNIT);
    return results.count == 1 ? results.items[0] : type_tuple(checker->types, results);
}

Type *resolve_signature(Checker *checker, const FunctionSyntax *syntax) {
    TypeList parameters = {0};
    for (uint32_t i = 0; i < syntax->parameters.count; i++) {
        VECTOR_PUSH(checker->arena, &parameters,
                    resolve_parameter(checker, &syntax->parameters.items[i]));
    }
    Type *result = resolve_result(checker, syntax);
    return type_function(checker->types, parameters, result,
                         resolve_effects(checker, syntax->tags));
}

// Decides, without reporting anything, whether something that could be either is a type.
bool node_names_type(Checker *checker, const Node *node) {
    switch (node->kind) {
    case NODE_LIST_TYPE:
    case NODE_FUNCTION_TYPE:
    case NODE_UNION_TYPE: return true;
    case NODE_GROUP: return node_names_type(checker, node->operand);
    case NODE_INDEX: return node_names_type(checker, node->apply.base);
    case NODE_CAST: return is_sized_list_syntax(node);
    default: break;
    }
    if (node->kind == NODE_NAME && map_get(&checker->sema->primitive_types, node->name)) {
        return true;
    }
    const Declaration *declaration = declaration_named(checker, node);
    return declaration && declaration->kind == DECLARATION_TYPE;
}
