// Chooses the functions that a library offers to C, and names them and their parameters.
#include "sema/check/checker.h"
#include "sema/check/declarations/c_name.h"

static bool can_cross(const Type *type) {
    return type_is_machine_number(type) || type->kind == TYPE_STR ||
           (type->kind == TYPE_LIST && type_is_machine_number(type->item));
}

// Returns why C cannot call the function, or NULL if it can.
static const char *obstacle(Checker *checker, const Declaration *declaration) {
    if (declaration->type_parameters.count > 0) return "it is generic";
    if (declaration->node->function->is_extern) return "it is a C function already";
    Type *type = declaration->function->type;
    for (uint32_t i = 0; i < type->members.count; i++) {
        if (can_cross(type->members.items[i])) continue;
        return arena_format(checker->arena, "it takes `%s`",
                            spell(checker, type->members.items[i]));
    }
    if (can_cross(type->item) || type->item->kind == TYPE_UNIT) return NULL;
    return arena_format(checker->arena, "it returns `%s`", spell(checker, type->item));
}

static void add_parameter_name(Sema *sema, IrExport *export, Map *taken, const char *wanted) {
    Name name = context_name(sema->context, c_name_spell(sema->arena, wanted));
    while (map_get(taken, name)) {
        name = context_name(
            sema->context, arena_format(sema->arena, "%s_%u", name, export->parameter_names.count));
    }
    map_set(sema->arena, taken, name, export);
    VECTOR_PUSH(sema->arena, &export->parameter_names, name);
}

static void name_parameters(Sema *sema, IrExport *export, const Function *function) {
    Map taken = {0};
    for (uint32_t i = 0; i < function->type->members.count; i++) {
        Name name = function->syntax->parameters.items[i].name.name;
        if (!name) name = "unused";
        add_parameter_name(sema, export, &taken, name);
        if (!ir_export_passes_length(function->type->members.items[i])) continue;
        add_parameter_name(sema, export, &taken, arena_format(sema->arena, "%s_length", name));
    }
    if (function->type->item->kind == TYPE_LIST) {
        add_parameter_name(sema, export, &taken, "result_length");
    }
}

static Name claim_symbol(Sema *sema, Map *owners, Declaration *declaration) {
    const char *joined =
        arena_format(sema->arena, "%s_%s", sema->root->name, declaration->name.name);
    Name symbol = context_name(sema->context, c_name_spell_function(sema->arena, joined));
    const Declaration *owner = map_get(owners, symbol);
    if (owner) {
        Diagnostic *error = report_error(sema->context, "export-clash", declaration->name.span,
                                         "`%s` and `%s` would both be `%s` in C", owner->name.name,
                                         declaration->name.name, symbol);
        diagnostic_label(error, owner->name.span, "the other one is here");
        diagnostic_hint(error, "rename one of them");
    }
    map_set(sema->arena, owners, symbol, declaration);
    return symbol;
}

static bool is_exportable(Sema *sema, const Declaration *declaration) {
    if (declaration->kind != DECLARATION_FUNCTION || !declaration->is_public) return false;
    Checker checker = checker_new(sema, declaration->scope);
    const char *reason = obstacle(&checker, declaration);
    if (!reason) return true;
    Diagnostic *warning =
        report_warning(sema->context, "not-exported", declaration->name.span,
                       "`%s` is left out of the library: %s", declaration->name.name, reason);
    diagnostic_hint(warning, "C can call plain functions of integers, floats, `str` and lists of "
                             "integers or floats");
    return false;
}

static IrExportList choose_exports(Sema *sema) {
    IrExportList exports = {0};
    Map owners = {0};
    for (uint32_t i = 0; i < sema->root->declarations.count; i++) {
        Declaration *declaration = sema->root->declarations.items[i];
        if (!is_exportable(sema, declaration)) continue;
        IrExport export = {.function = declaration->function->ir,
                           .symbol = claim_symbol(sema, &owners, declaration),
                           .documentation = declaration->documentation};
        name_parameters(sema, &export, declaration->function);
        VECTOR_PUSH(sema->arena, &exports, export);
    }
    return exports;
}

IrProgram *sema_lower_library(Sema *sema) {
    IrExportList exports = choose_exports(sema);
    if (exports.count == 0) {
        Diagnostic *error =
            report_error(sema->context, "no-exports", (Span){0},
                         "`%s` has no `pub` function that C can call", sema->root->source->path);
        diagnostic_hint(error,
                        "mark one with `pub`, such as `pub twice = fn(n i64) i64 { 2 * n };`");
        return NULL;
    }
    IrProgram *program =
        ir_library_collect(&sema->types, sema->root->name, exports, sema_callbacks(sema));
    return sema->context->diagnostics.error_count > 0 ? NULL : program;
}
