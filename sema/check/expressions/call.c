// Calls: arguments against parameters, defaults, and type arguments by inference.
#include "sema/check/checker.h"

#include <string.h>

// Reports a wrong number of arguments. Returns NULL if the number is right.
static Diagnostic *report_count(Checker *checker, const Node *call, uint32_t least, uint32_t most) {
    uint32_t count = call->apply.arguments.count;
    if (count >= least && count <= most) return NULL;
    uint32_t wanted = count < least ? least : most;
    const char *bound = count < least ? "at least " : "at most ";
    return check_error(checker, "argument-count", call->span,
                       "`%s` takes %s%u argument%s, but got %u",
                       span_text(checker->arena, call->apply.base->span),
                       least == most ? "" : bound, wanted, plural(wanted), count);
}

bool check_argument_count(Checker *checker, const Node *call, uint32_t least, uint32_t most) {
    return !report_count(checker, call, least, most);
}

static void advise_on_count(Checker *checker, Diagnostic *error, const Node *call,
                            SlotList parameters) {
    uint32_t count = call->apply.arguments.count;
    const char *callee = span_text(checker->arena, call->apply.base->span);
    if (count < parameters.count && parameters.items[count].name.name) {
        diagnostic_hint(error, "add a value for `%s`", parameters.items[count].name.name);
    } else if (words_include("io::put io::putl io::eput io::eputl", callee)) {
        diagnostic_hint(error, "`io::putfl(\"{} {}\", a, b)` prints several values");
    }
}

static bool check_count_for(Checker *checker, const Node *call, const Type *type,
                            const FunctionSyntax *syntax) {
    uint32_t least = type->members.count;
    while (syntax && least > 0 && syntax->parameters.items[least - 1].value) least--;
    uint32_t most = syntax && syntax->is_variadic ? UINT32_MAX : type->members.count;
    Diagnostic *error = report_count(checker, call, least, most);
    if (error && syntax) advise_on_count(checker, error, call, syntax->parameters);
    return !error;
}

static Expr *check_argument(Checker *checker, const Node *node, Type *hint) {
    if (node->kind == NODE_REFERENCE) return check_reference(checker, node);
    warn_of_file_mode(checker, node);
    return check_open(checker, node, hint && hint->kind == TYPE_REFERENCE ? hint->item : hint);
}

// Finds the errors in the arguments of a call that has gone wrong, and marks their variables read.
static Expr *abandon_call(Checker *checker, const Node *call) {
    bool may_take_types = name_is_unknown(checker, call->apply.base); // As `sizeof` does.
    for (uint32_t i = 0; i < call->apply.arguments.count; i++) {
        const Node *argument = call->apply.arguments.items[i];
        bool is_foreign_type =
            name_is_unknown(checker, argument) && advice_type_spelling(argument->name);
        if (may_take_types && (is_foreign_type || node_names_type(checker, argument))) continue;
        check_argument(checker, argument, simple(checker, TYPE_POISON));
    }
    return expr_poison(checker, call->span);
}

static Expr *report_missing_reference(Checker *checker, Expr *argument, Type *parameter) {
    // A probed accumulator learns its type from the parameter.
    if (!argument->type) coerce(checker, argument, parameter->item);
    Diagnostic *error =
        check_error(checker, "missing-reference", argument->span,
                    "the function changes this argument, so it must be passed with `&`");
    if (argument->kind == EXPR_VARIABLE || expr_is_part(argument)) {
        diagnostic_fix(error, span_before(argument->span), "&", "add `&`");
    } else {
        diagnostic_hint(error, "put this value in a variable, and pass `&` and its name");
        diagnostic_hint(error, "a parameter that is only read needs no `&`: passing never copies");
    }
    return expr_poison(checker, argument->span);
}

static Expr *pass_reference(Checker *checker, Expr *argument, Type *parameter) {
    if (argument->kind != EXPR_REFERENCE) {
        return report_missing_reference(checker, argument, parameter);
    }
    Type *actual = argument->operand->type;
    Type *wanted = parameter->item;
    bool drops_length = wanted->kind == TYPE_LIST && wanted->length == UNSIZED &&
                        actual->kind == TYPE_LIST && actual->item == wanted->item;
    if (actual != wanted && !drops_length) {
        Diagnostic *error =
            check_error(checker, "type-mismatch", argument->span, "expected `%s`, but found `%s`",
                        spell(checker, parameter), spell(checker, argument->type));
        diagnostic_hint(error, "a `&` argument never converts");
    }
    argument->type = parameter;
    return argument;
}

static Expr *pass(Checker *checker, Expr *argument, Type *parameter) {
    if (argument->type && is_poison(argument->type)) return argument;
    if (parameter->kind == TYPE_REFERENCE) return pass_reference(checker, argument, parameter);
    if (argument->kind != EXPR_REFERENCE) return coerce(checker, argument, parameter);
    Diagnostic *error =
        check_error(checker, "needless-reference", argument->span,
                    "the function does not change this argument, so it takes no `&`");
    diagnostic_hint(error, "to pass the value, remove the `&`; that never copies its items");
    diagnostic_hint(error, "to change the variable, the parameter's type needs a `&` too");
    return expr_poison(checker, argument->span);
}

// The function whose defaults apply, if the callee is known to be one.
const Function *known_function(const Expr *callee) {
    if (callee->kind == EXPR_FUNCTION) return callee->function;
    return callee->kind == EXPR_VARIABLE ? callee->variable->original->function : NULL;
}

// The arguments are still open, and there is an acceptable number of them.
Expr *finish_call(Checker *checker, const Node *node, Expr *callee, ExprList arguments) {
    TypeList parameters = callee->type->members;
    for (uint32_t i = 0; i < arguments.count; i++) {
        arguments.items[i] = i < parameters.count
                                 ? pass(checker, arguments.items[i], parameters.items[i])
                                 : check_variadic_argument(checker, arguments.items[i]);
    }
    for (uint32_t i = arguments.count; i < parameters.count; i++) {
        Global *initial = known_function(callee)->defaults.items[i];
        VECTOR_PUSH(checker->arena, &arguments,
                    initial ? global_value(checker, initial, node->span)
                            : expr_poison(checker, node->span));
    }
    check_references_apart(checker, arguments);
    require_effects(checker, callee->type->effects, node->apply.base->span);
    const Function *known = known_function(callee);
    if (known && known->lacks_result) return expr_poison(checker, node->span);
    Expr *call = expr_new(checker, EXPR_CALL, callee->type->item, node->span);
    call->call.callee = callee;
    call->call.arguments = arguments;
    return call;
}

static Expr *check_plain_call(Checker *checker, const Node *node) {
    Expr *callee = check_value(checker, node->apply.base);
    Type *type = callee->type;
    if (type->kind != TYPE_FUNCTION && !is_poison(type)) {
        check_error(checker, "not-callable", callee->span,
                    "only a function can be called, but this is `%s`", spell(checker, type));
    }
    if (type->kind != TYPE_FUNCTION) return abandon_call(checker, node);
    const Function *known = known_function(callee);
    if (!check_count_for(checker, node, type, known ? known->syntax : NULL)) {
        return abandon_call(checker, node);
    }
    ExprList arguments = {0};
    for (uint32_t i = 0; i < node->apply.arguments.count; i++) {
        Type *hint = i < type->members.count ? type->members.items[i] : NULL;
        VECTOR_PUSH(checker->arena, &arguments,
                    check_argument(checker, node->apply.arguments.items[i], hint));
    }
    return finish_call(checker, node, callee, arguments);
}

static bool is_generic_function(const Declaration *declaration) {
    return declaration && declaration->kind == DECLARATION_FUNCTION &&
           declaration->type_parameters.count > 0;
}

static Expr *infer_from_argument(Inference *inference, const Node *node, uint32_t position) {
    Checker *checker = inference->checker;
    Type *pattern = inference->generic->signature->members.items[position];
    const Node *written = inference->generic->node->function->parameters.items[position].type;
    Expr *argument = check_argument(checker, node, inference_hint(inference, pattern, written));
    Type *actual = natural_type(checker, argument);
    if (pattern->kind == TYPE_REFERENCE) pattern = pattern->item;
    bool is_reference = actual->kind == TYPE_REFERENCE;
    if (infer_from(inference, pattern, is_reference ? actual->item : actual,
                   is_reference ? EVIDENCE_EXACT : EVIDENCE_CONVERTIBLE)) {
        return argument;
    }
    infer_from(inference, pattern, simple(checker, TYPE_POISON), EVIDENCE_EXACT);
    return report_mismatch(checker, is_reference ? argument->operand : argument, pattern);
}

// A generic function that is passed along needs the types that the other arguments give.
static ExprList infer_from_arguments(Inference *inference, NodeList nodes) {
    Checker *checker = inference->checker;
    ExprList arguments = {0};
    for (uint32_t i = 0; i < nodes.count; i++) {
        bool must_wait = is_generic_function(declaration_unless_hidden(checker, nodes.items[i]));
        VECTOR_PUSH(checker->arena, &arguments,
                    must_wait ? NULL : infer_from_argument(inference, nodes.items[i], i));
    }
    for (uint32_t i = 0; i < nodes.count; i++) {
        if (!arguments.items[i]) {
            arguments.items[i] = infer_from_argument(inference, nodes.items[i], i);
        }
    }
    return arguments;
}

static Expr *check_generic_call(Checker *checker, const Node *node, Declaration *generic,
                                Type *hint) {
    const Node *callee = node_ungrouped(node->apply.base);
    TypeList given = {0};
    if (callee->kind == NODE_INDEX) {
        given = resolve_type_arguments(checker, callee->apply.arguments);
        callee = callee->apply.base;
    }
    Type *signature = generic_signature(checker->sema, generic);
    index_declaration(checker, callee, generic);
    bool has_too_many = given.count > generic->type_parameters.count &&
                        !generic_accepts(checker, generic, given.count, node->apply.base->span);
    if (has_too_many || is_poison(signature) ||
        !check_count_for(checker, node, signature, generic->node->function)) {
        return abandon_call(checker, node);
    }
    Inference inference = inference_new(checker, generic, given);
    Type *result = signature->item;
    bool converts_later =
        result->kind == TYPE_PARAMETER || result->kind == TYPE_UNION || result->kind == TYPE_TUPLE;
    if (hint && !converts_later) infer_from(&inference, result, hint, EVIDENCE_NEEDED);
    ExprList arguments = infer_from_arguments(&inference, node->apply.arguments);
    if (hint) infer_from_expected(&inference, result, hint);
    Function *function = inference_finish(&inference, callee->span)
                             ? function_instance(checker, generic, inference.arguments, node->span)
                             : NULL;
    Expr *value = function_value(checker, function, callee->span);
    return is_poison(value->type) ? value : finish_call(checker, node, value, arguments);
}

static void advise_on_conversion(Checker *checker, Diagnostic *error, const Node *call,
                                 Type *type) {
    const Node *operand = call->apply.arguments.items[0];
    const Type *from = natural_type(checker, check_argument(checker, operand, NULL));
    if (type->kind == TYPE_STR && !type_is_sequence(from) && !from->is_wrapper) {
        diagnostic_withhold_fix(error, format_pitfall(from));
        diagnostic_fix(error, (Span){call->span.source, call->span.start, operand->span.start},
                       "text::format(\"{}\", ", "`text::format` makes a string of any value");
    } else if (from->kind == TYPE_STR && type_is_number(type)) {
        diagnostic_hint(error, HINT_PARSE_NUMBER);
    } else {
        withhold_unsigned_cast(error, operand, from, type);
        if (type->kind == TYPE_STR && from->kind == TYPE_LIST) {
            diagnostic_withhold_fix(error, "a cast keeps the bytes; `text::format` shows a list");
        } else if (type_is_float(type) && !type_is_float(from) &&
                   strchr(span_text(checker->arena, operand->span), '/')) {
            diagnostic_withhold_fix(error, "to keep the remainder of `/`, cast each side of it");
        }
        diagnostic_fix(error, call->span, spell_cast(checker, call->span, operand->span, type),
                       "a cast is written after the value");
    }
}

static Expr *report_called_type(Checker *checker, const Node *node) {
    const Node *callee = node->apply.base;
    Type *type = resolve_type(checker, callee);
    if (is_poison(type)) return abandon_call(checker, node);
    const char *name = span_text(checker->arena, callee->span);
    Diagnostic *error = check_error(checker, "not-callable", callee->span,
                                    "`%s` is a type, so it cannot be called", name);
    if (type->kind == TYPE_RECORD && !type->is_wrapper) {
        diagnostic_hint(error, "build a record with `%s { field = value }`", name);
    } else if (node->apply.arguments.count == 1) {
        advise_on_conversion(checker, error, node, type);
        return expr_poison(checker, node->span);
    }
    return abandon_call(checker, node);
}

Expr *check_call(Checker *checker, const Node *node, Type *hint) {
    const Node *callee = node_ungrouped(node->apply.base);
    if (plain_variable_name(checker, callee)) return check_plain_call(checker, node);
    Declaration *declaration = declaration_unless_hidden(
        checker, callee->kind == NODE_INDEX ? callee->apply.base : callee);
    if (is_generic_function(declaration)) {
        return check_generic_call(checker, node, declaration, hint);
    }
    if (callee->kind == NODE_INDEX) return check_plain_call(checker, node);
    if (declaration && declaration_is_special(declaration)) {
        Expr *call = check_special_call(checker, node, declaration);
        index_declaration(checker, callee, declaration);
        return call;
    }
    if (!declaration && callee->kind == NODE_NAME && name_is_builtin(callee->name)) {
        return check_builtin_call(checker, node, callee->name);
    }
    bool is_value = declaration && declaration->kind != DECLARATION_TYPE;
    if (!is_value && node_names_type(checker, callee)) return report_called_type(checker, node);
    return check_plain_call(checker, node);
}
