// Building diagnostics and collecting them.
#include "frontend/base/context.h"

#include <string.h>

const char *severity_name(Severity severity) {
    static const char *const names[] = {
        [SEVERITY_ERROR] = "error", [SEVERITY_WARNING] = "warning", [SEVERITY_NOTE] = "note"};
    return names[severity];
}

Diagnostic *diagnostic_new(Arena *arena, Severity severity, const char *code, Span span,
                           const char *message) {
    Diagnostic *diagnostic = ARENA_NEW(arena, Diagnostic);
    *diagnostic = (Diagnostic){
        .severity = severity, .code = code, .message = message, .span = span, .arena = arena};
    return diagnostic;
}

void diagnostics_add(Diagnostics *diagnostics, Diagnostic *diagnostic) {
    VECTOR_PUSH(diagnostic->arena, &diagnostics->list, diagnostic);
    if (diagnostic->severity == SEVERITY_ERROR) diagnostics->error_count++;
}

static Diagnostic *report(Context *context, Severity severity, const char *code, Span span) {
    Diagnostic *diagnostic = diagnostic_new(&context->arena, severity, code, span, NULL);
    diagnostics_add(&context->diagnostics, diagnostic);
    return diagnostic;
}

Diagnostic *report_error(Context *context, const char *code, Span span, const char *format, ...) {
    Diagnostic *error = report(context, SEVERITY_ERROR, code, span);
    FORMAT_ARGUMENTS(error->message, &context->arena, format);
    return error;
}

Diagnostic *report_warning(Context *context, const char *code, Span span, const char *format, ...) {
    Diagnostic *warning = report(context, SEVERITY_WARNING, code, span);
    FORMAT_ARGUMENTS(warning->message, &context->arena, format);
    return warning;
}

void report_internal_error(Context *context, const char *stage, const char *problem) {
    Diagnostic *error =
        report_error(context, "internal", (Span){0}, "internal error after %s: %s", stage, problem);
    diagnostic_hint(error, "this is a fault in the compiler, not in your program");
}

void diagnostic_label(Diagnostic *diagnostic, Span span, const char *format, ...) {
    Label label = {.span = span};
    FORMAT_ARGUMENTS(label.message, diagnostic->arena, format);
    VECTOR_PUSH(diagnostic->arena, &diagnostic->labels, label);
}

void diagnostic_hint(Diagnostic *diagnostic, const char *format, ...) {
    const char *hint = NULL;
    FORMAT_ARGUMENTS(hint, diagnostic->arena, format);
    VECTOR_PUSH(diagnostic->arena, &diagnostic->hints, hint);
}

void diagnostic_fix(Diagnostic *diagnostic, Span span, const char *replacement, const char *format,
                    ...) {
    const char *message = NULL;
    FORMAT_ARGUMENTS(message, diagnostic->arena, format);
    if (diagnostic->takes_no_fix) {
        VECTOR_PUSH(diagnostic->arena, &diagnostic->hints, message);
    } else {
        diagnostic->fix = (Fix){span, replacement, message};
    }
}

void diagnostic_withhold_fix(Diagnostic *diagnostic, const char *difference) {
    if (!difference) return;
    diagnostic->takes_no_fix = true;
    diagnostic_hint(diagnostic, "%s", difference);
}

bool suggest_nearest(Diagnostic *diagnostic, const char *written, Span span,
                     const char *const *candidates, size_t count) {
    const char *nearest = name_nearest(written, candidates, count);
    if (!nearest) return false;
    bool is_sure = name_is_slip_for(written, nearest);
    for (size_t i = 0; is_sure && i < count; i++) {
        is_sure = strcmp(candidates[i], nearest) == 0 || !name_is_slip_for(written, candidates[i]);
    }
    if (is_sure) {
        diagnostic_fix(diagnostic, span, nearest, "did you mean `%s`?", nearest);
    } else {
        diagnostic_hint(diagnostic, "did you mean `%s`?", nearest);
    }
    return true;
}
