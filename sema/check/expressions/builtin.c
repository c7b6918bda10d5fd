// The functions that the compiler knows: the predeclared ones, and a few in the standard library.
#include "sema/check/checker.h"
#include "sema/tree/format_functions.h"

#include <string.h>

static Expr *check_len(Checker *checker, const Node *call) {
    Expr *operand = check_value(checker, call->apply.arguments.items[0]);
    if (!type_is_sequence(operand->type) && !is_poison(operand->type)) {
        check_error(checker, "type-mismatch", operand->span,
                    "`len` takes a list or a string, but this is `%s`",
                    spell(checker, operand->type));
    }
    return expr_wrap(checker, EXPR_LENGTH, simple(checker, TYPE_I64), operand);
}

static Expr *check_hash(Checker *checker, const Node *call) {
    Expr *operand = check_value(checker, call->apply.arguments.items[0]);
    require_comparable(checker, operand->type, "hashed", operand->span);
    return expr_wrap(checker, EXPR_HASH, simple(checker, TYPE_U64), operand);
}

static Expr *panic_with(Checker *checker, Expr *message, Span span) {
    Expr *panic = expr_wrap(checker, EXPR_PANIC, simple(checker, TYPE_VOID), message);
    panic->span = span;
    return panic;
}

static Expr *check_panic(Checker *checker, const Node *call) {
    Expr *message = check_as(checker, call->apply.arguments.items[0], simple(checker, TYPE_STR));
    return panic_with(checker, message, call->span);
}

static void add_side(Checker *checker, Expr *message, ExprList *statements, const char *lead,
                     Expr **side) {
    if ((*side)->kind != EXPR_CONSTANT) {
        *side = expr_variable(checker, hold_value(checker, statements, *side), (*side)->span);
    }
    FormatPiece piece = {.spec = FORMAT_PLAIN, .quotes_strings = true};
    text_append(checker->arena, &piece.text, lead);
    VECTOR_PUSH(checker->arena, &message->format.pieces, piece);
    VECTOR_PUSH(checker->arena, &message->format.arguments, *side);
}

// Quotes the condition, and shows both sides if it is a comparison.
static Expr *describe_assertion(Checker *checker, ExprList *statements, Expr *condition) {
    const char *lead = arena_format(checker->arena, "assertion failed: %s",
                                    span_text(checker->arena, condition->span));
    if (condition->kind != EXPR_COMPARE) return expr_string(checker, lead, condition->span);
    Expr *message = expr_new(checker, EXPR_FORMAT, simple(checker, TYPE_STR), condition->span);
    add_side(checker, message, statements, arena_format(checker->arena, "%s\n   left: ", lead),
             &condition->binary.left);
    add_side(checker, message, statements, "\n  right: ", &condition->binary.right);
    VECTOR_PUSH(checker->arena, &message->format.pieces, (FormatPiece){0});
    return message;
}

static Expr *check_assert(Checker *checker, const Node *call) {
    NodeList arguments = call->apply.arguments;
    Expr *condition = check_condition(checker, arguments.items[0]);
    Expr *message = NULL;
    ExprList statements = {0};
    if (arguments.count == 1) {
        message = describe_assertion(checker, &statements, condition);
    } else {
        // As in any call, both arguments are evaluated, in order.
        message = check_as(checker, arguments.items[1], simple(checker, TYPE_STR));
        condition = expr_variable(checker, hold_value(checker, &statements, condition), call->span);
        message = expr_variable(checker, hold_value(checker, &statements, message), call->span);
    }
    Expr *test = expr_if(checker, condition, expr_unit(checker, call->span),
                         panic_with(checker, message, call->span), call->span);
    return expr_block(checker, statements, discard(checker, test));
}

typedef struct {
    const char *name;
    uint32_t most_arguments; // Every built-in takes at least one.
    Expr *(*check)(Checker *checker, const Node *call);
} Builtin;

static const Builtin builtins[] = {
    {"len", 1, check_len},
    {"hash", 1, check_hash},
    {"panic", 1, check_panic},
    {"assert", 2, check_assert},
};

static const Builtin *find_builtin(Name name) {
    for (size_t i = 0; i < COUNT_OF(builtins); i++) {
        if (strcmp(builtins[i].name, name) == 0) return &builtins[i];
    }
    return NULL;
}

bool name_is_builtin(Name name) {
    return find_builtin(name) != NULL;
}

Expr *check_builtin_call(Checker *checker, const Node *node, Name name) {
    const Builtin *builtin = find_builtin(name);
    if (!check_argument_count(checker, node, 1, builtin->most_arguments)) {
        return expr_poison(checker, node->span);
    }
    Expr *result = builtin->check(checker, node);
    result->span = node->span;
    return result;
}

// Each function in this table is declared with a last `str` parameter, which receives the formatted
// text.
static const struct {
    const char *module;
    const char *name;
} formatters[] = {
    {"io", "putf"}, {"io", "putfl"}, {"io", "eputf"},    {"io", "eputfl"},
    {"fs", "putf"}, {"fs", "putfl"}, {"text", "format"},
};

bool library_function_formats(const char *module, const char *name) {
    for (size_t i = 0; i < COUNT_OF(formatters); i++) {
        if (strcmp(formatters[i].module, module) == 0 && strcmp(formatters[i].name, name) == 0) {
            return true;
        }
    }
    return false;
}

static bool is_library_function(const Declaration *declaration, const char *module,
                                const char *name) {
    return declaration->kind == DECLARATION_FUNCTION &&
           module_is_standard(declaration->scope->module, module) &&
           strcmp(declaration->name.name, name) == 0;
}

bool declaration_is_special(const Declaration *declaration) {
    const Module *module = declaration->scope->module;
    if (!module->is_standard || declaration->kind != DECLARATION_FUNCTION) return false;
    return library_function_formats(module->name, declaration->name.name) ||
           is_library_function(declaration, "io", "panic");
}

Expr *check_special_call(Checker *checker, const Node *node, Declaration *declaration) {
    if (is_library_function(declaration, "io", "panic")) {
        return check_builtin_call(checker, node, declaration->name.name);
    }
    Expr *callee = function_value(checker, declared_function(checker->sema, declaration),
                                  node->apply.base->span);
    if (is_poison(callee->type)) return callee;

    TypeList parameters = callee->type->members;
    ExprList arguments = {0};
    if (node->apply.arguments.count == 0 && is_library_function(declaration, "io", "putf")) {
        VECTOR_PUSH(checker->arena, &arguments, expr_string(checker, "fox!", node->span));
        return finish_call(checker, node, callee, arguments);
    }
    if (!check_argument_count(checker, node, parameters.count, UINT32_MAX)) {
        return expr_poison(checker, node->span);
    }
    for (uint32_t i = 0; i + 1 < parameters.count; i++) {
        VECTOR_PUSH(checker->arena, &arguments,
                    check_open(checker, node->apply.arguments.items[i], parameters.items[i]));
    }
    VECTOR_PUSH(checker->arena, &arguments, check_format(checker, node, parameters.count - 1));
    return finish_call(checker, node, callee, arguments);
}
