// Errors and warnings as data. Nothing is printed until a renderer is asked to.
#ifndef MOSS_FRONTEND_BASE_DIAGNOSTIC_H
#define MOSS_FRONTEND_BASE_DIAGNOSTIC_H

#include "frontend/base/source.h"

#include <stdio.h>

typedef enum { SEVERITY_ERROR, SEVERITY_WARNING, SEVERITY_NOTE } Severity;

const char *severity_name(Severity severity);

typedef struct {
    Span span;
    const char *message;
} Label;

// Replacing `span` with `replacement` mends the error. There is none if `message` is NULL.
//
// Editors apply a fix unread, so one is offered only where it is surely what was meant. A guess
// could compile into a bug, and is given as a hint.
typedef struct {
    Span span;
    const char *replacement;
    const char *message;
} Fix;

typedef struct {
    Severity severity;
    const char *code; // The kind of error, such as "unknown-name".
    const char *message;
    Span span;
    VECTOR(Label) labels; // Other spans that explain the error.
    StringList hints;
    Fix fix;
    bool takes_no_fix; // A fix that is offered becomes a hint.
    Arena *arena;
} Diagnostic;

typedef struct {
    VECTOR(Diagnostic *) list;
    uint32_t error_count;
} Diagnostics;

// Makes a diagnostic that belongs to no list yet.
Diagnostic *diagnostic_new(Arena *arena, Severity severity, const char *code, Span span,
                           const char *message);
void diagnostics_add(Diagnostics *diagnostics, Diagnostic *diagnostic);

Diagnostic *report_error(Context *context, const char *code, Span span, const char *format, ...)
    PRINTF_LIKE(4);
Diagnostic *report_warning(Context *context, const char *code, Span span, const char *format, ...)
    PRINTF_LIKE(4);

// For a bug in the compiler itself, which a check has found once `stage` was done.
void report_internal_error(Context *context, const char *stage, const char *problem);

void diagnostic_label(Diagnostic *diagnostic, Span span, const char *format, ...) PRINTF_LIKE(3);
void diagnostic_hint(Diagnostic *diagnostic, const char *format, ...) PRINTF_LIKE(2);
void diagnostic_fix(Diagnostic *diagnostic, Span span, const char *replacement, const char *format,
                    ...) PRINTF_LIKE(4);

// Says how the coming fix could differ from what was meant, and makes that fix a hint. Does nothing
// if `difference` is NULL.
void diagnostic_withhold_fix(Diagnostic *diagnostic, const char *difference);

// For a cast from another language, where a negative number would wrap around.
#define HINT_UNSIGNED_CAST                                                                         \
    "a cast to an unsigned type takes the absolute value; to wrap a negative number, mask it "     \
    "first, as in `n & 0xff`"

// Asks "did you mean" of the candidate nearest to the name `written` at `span`, if any is near, and
// returns whether one is. The answer is a fix if `written` can only be a slip of the fingers for
// it.
bool suggest_nearest(Diagnostic *diagnostic, const char *written, Span span,
                     const char *const *candidates, size_t count);

// Returns the diagnostics in source order, file by file, with each repeated one only once.
Diagnostics diagnostics_sorted(Arena *arena, const Diagnostics *diagnostics);

enum { DIAGNOSTIC_LIMIT = 50 }; // Of errors, and of warnings.

// Returns the diagnostics sorted, with those past the limit replaced by a note that counts them.
Diagnostics diagnostics_shown(Arena *arena, const Diagnostics *diagnostics);

void diagnostics_render(const Diagnostics *diagnostics, FILE *out, bool use_color);

#endif
