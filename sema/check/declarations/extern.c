// Functions that are not written in Moss: the runtime's, which `rt` declares, and C's.
#include "sema/check/checker.h"

static bool is_c_value(const Type *type) {
    return type_is_machine_number(type) || type->kind == TYPE_POINTER || type->kind == TYPE_STR;
}

static bool is_c_argument(const Type *type) {
    if (type->kind == TYPE_REFERENCE) {
        return type->item->kind != TYPE_STR && is_c_argument(type->item);
    }
    return is_c_value(type) || (type->kind == TYPE_LIST && type_is_machine_number(type->item));
}

static void report_foreign_type(Checker *checker, const Type *type, Span span) {
    Diagnostic *error =
        check_error(checker, "foreign-type", span, "C has nothing like `%s`", spell(checker, type));
    diagnostic_hint(error, "an `extern` takes and returns numbers, `rt::ptr` and `str`, and "
                           "takes lists of numbers");
}

static void check_c_signature(Checker *checker, const Function *function) {
    const Type *type = function->type;
    for (uint32_t i = 0; i < type->members.count; i++) {
        if (is_c_argument(type->members.items[i])) continue;
        report_foreign_type(checker, type->members.items[i],
                            function->syntax->parameters.items[i].type->span);
    }
    const Type *result = type->item;
    if (!is_c_value(result) && result->kind != TYPE_UNIT && result->kind != TYPE_VOID) {
        const Node *written = function->syntax->result;
        report_foreign_type(checker, result, written ? written->span : function->span);
    }
}

static void add_runtime_tag(Checker *checker, Function *function) {
    const Module *runtime = module_load_standard(checker->sema, "rt");
    if (!runtime) {
        check_error(checker, "unknown-module", function->span, "cannot find the module `rt`");
        return;
    }
    Type *type = function->type;
    Type *both[] = {type->effects, runtime->tag};
    Type *effects = type_effects(checker->types, (TypeList){.items = both, .count = 2});
    function->type = type_function(checker->types, type->members, type->item, effects);
}

static void declare_primitive(Checker *checker, Function *function, const char *symbol) {
    function->primitive = primitive_from_symbol(symbol);
    if (function->syntax->type_parameters.count > 0) {
        function->type_argument = checker->scope->declaration->type;
    }
    if (function->primitive != PRIMITIVE_NONE) return;
    check_error(checker, "unknown-primitive", function->span,
                "`%s` has no tag, but it is not one of the pure primitives", function->name);
}

void extern_declare(Checker *checker, Function *function) {
    const FunctionSyntax *syntax = function->syntax;
    bool is_c = !module_is_standard(checker->scope->module, "rt");
    const char *symbol = syntax->symbol ? syntax->symbol : function->name;
    if (is_c && syntax->type_parameters.count > 0) {
        check_error(checker, "foreign-type", function->span, "an `extern` cannot be generic");
    }
    index_parameters(checker, function);
    if (is_c) {
        check_c_signature(checker, function);
        add_runtime_tag(checker, function);
    } else {
        symbol = arena_format(checker->arena, "moss_rt_%s", symbol);
    }
    if (function->type->effects->members.count == 0 && !is_c) {
        declare_primitive(checker, function, symbol);
        return;
    }
    IrExternal *external = ARENA_NEW(checker->arena, IrExternal);
    *external = (IrExternal){symbol, function->span, function->type, is_c, syntax->is_variadic};
    function->external = external;
}

Expr *check_variadic_argument(Checker *checker, Expr *argument) {
    argument = settle(checker, argument);
    if (!is_poison(argument->type) && !is_c_argument(argument->type)) {
        report_foreign_type(checker, argument->type, argument->span);
    }
    return argument;
}
