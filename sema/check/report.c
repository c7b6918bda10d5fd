// Reports the checker's errors and warnings, and spells things the way the reader's syntax does.
#include "sema/check/checker.h"

#include <string.h>

enum { SHOWN_USE_LIMIT = 4 };

Checker checker_new(Sema *sema, const Scope *scope) {
    return (Checker){.sema = sema, .arena = sema->arena, .types = &sema->types, .scope = scope};
}

bool is_trial(const Checker *checker) {
    return checker->scope->use && checker->scope->use->is_trial;
}

// Whether the code is checked only to learn about it, and will never run.
bool is_speculative(const Checker *checker) {
    return checker->is_probing || is_trial(checker);
}

// Whether the code will be checked again, and its mistakes reported then.
bool is_silent(const Checker *checker) {
    return checker->is_probing || checker->is_quiet;
}

static const Use *outermost_use(const Use *use) {
    while (use->outer) use = use->outer;
    return use;
}

// Whether errors with this code are in the generic's own text, whatever its type arguments are.
static bool is_independent_of_arguments(const char *code) {
    static const char *const codes[] = {"unknown-name", "unknown-module", "missing-tag",
                                        "redefinition", "private-name"};
    for (size_t i = 0; i < COUNT_OF(codes); i++) {
        if (strcmp(code, codes[i]) == 0) return true;
    }
    return false;
}

static void label_uses(Diagnostic *diagnostic, const Use *use) {
    if (!use->outer) return;
    label_uses(diagnostic, use->outer);
    if (use->depth <= SHOWN_USE_LIMIT) {
        diagnostic_label(diagnostic, use->span, "that uses `%s` here", use->name);
    }
}

// The call that the user wrote comes first, because that is usually what has to change.
static void blame_use(Diagnostic *diagnostic, const Use *use) {
    const Use *first = outermost_use(use);
    Span inner = diagnostic->span;
    diagnostic->span = first->span;
    diagnostic->takes_no_fix = true; // An edit for these types would break the generic for others.
    diagnostic->message =
        arena_format(diagnostic->arena, "in `%s`: %s", first->name, diagnostic->message);
    label_uses(diagnostic, use);
    diagnostic_label(diagnostic, inner, "the fault shows here, inside `%s`", use->name);
}

Diagnostic *check_error(Checker *checker, const char *code, Span span, const char *format, ...) {
    const char *message = NULL;
    FORMAT_ARGUMENTS(message, checker->arena, format);

    Diagnostic *diagnostic = diagnostic_new(checker->arena, SEVERITY_ERROR, code, span, message);
    checker->error_count++;
    const Use *use = is_independent_of_arguments(code) ? NULL : checker->scope->use;
    if (is_silent(checker) || (use && use->is_trial) || checker->sema->has_given_up) {
        return diagnostic;
    }
    // Where a function lacks its result type, the error is there, and not at each use of its
    // `unit`.
    if (strstr(message, spell(checker, simple(checker, TYPE_UNIT))) &&
        names_function_lacking_result(checker)) {
        return diagnostic;
    }
    if (use && !(use->is_declaration && !use->outer)) blame_use(diagnostic, use);
    checker->sema->is_broken = true;
    diagnostics_add(&checker->sema->context->diagnostics, diagnostic);
    return diagnostic;
}

Diagnostic *check_warning(Checker *checker, const char *code, Span span, const char *format, ...) {
    const char *message = NULL;
    FORMAT_ARGUMENTS(message, checker->arena, format);

    Diagnostic *diagnostic = diagnostic_new(checker->arena, SEVERITY_WARNING, code, span, message);
    const Module *module = checker->scope->module;
    bool is_sure = !is_silent(checker) && !(is_trial(checker) && checker->error_count > 0);
    if (is_sure && !checker->sema->has_given_up &&
        (!module->is_standard || module == checker->sema->root)) {
        diagnostics_add(&checker->sema->context->diagnostics, diagnostic);
    }
    return diagnostic;
}

bool is_classic(const Checker *checker) {
    const Scope *scope = checker->scope;
    const Source *source = scope->use ? outermost_use(scope->use)->span.source : NULL;
    return (source ? source : scope->module->source)->syntax == SYNTAX_CLASSIC;
}

const char *spell(const Checker *checker, const Type *type) {
    return type_spelling(checker->arena, type,
                         is_classic(checker) ? SYNTAX_CLASSIC : SYNTAX_CURRENT);
}

const char *plural(uint64_t count) {
    return count == 1 ? "" : "s";
}
