// The limits that hold for a program as a whole. Once one is passed, checking winds down: all that
// is still asked for is poison, and what is wrong with that goes unreported.
#include "frontend/base/limits.h"
#include "sema/check/checker.h"

// Reports straight to the context: a Checker hides the errors of a trial, but a limit stops trials
// too.
static Diagnostic *give_up(Sema *sema, Span span, const char *excess, int limit, const char *unit) {
    sema->has_given_up = sema->is_broken = true;
    return report_error(sema->context, "limit", span, "%s: the limit is %d %s", excess, limit,
                        unit);
}

bool budget_allows(Sema *sema, Span span) {
    if (sema->has_given_up) return false;
    if (sema->depth > DEPENDENCY_DEPTH_LIMIT) {
        give_up(sema, span, "too long a chain of declarations, each needing the next, leads here",
                DEPENDENCY_DEPTH_LIMIT, "levels");
    } else if (sema->instance_count > INSTANCE_COUNT_LIMIT) {
        diagnostic_hint(give_up(sema, span, "generics are used with too many different types",
                                INSTANCE_COUNT_LIMIT, "instances"),
                        "look for generics that each use the next with several larger types");
    } else if (sema->arena->size > PROGRAM_MEMORY_LIMIT) {
        give_up(sema, span, "by this point the program takes too much memory to compile",
                PROGRAM_MEMORY_LIMIT >> 20, "MiB");
    }
    return !sema->has_given_up;
}

bool budget_allows_type(Sema *sema, const Type *type, Span span) {
    if (!sema->has_given_up && type && type->weight > TYPE_WEIGHT_LIMIT) {
        diagnostic_hint(give_up(sema, span, "this type is too large", TYPE_WEIGHT_LIMIT, "parts"),
                        "keep that much data in a list");
    }
    return budget_allows(sema, span);
}

bool budget_allows_zero(Sema *sema, Span span) {
    if (!sema->has_given_up && ++sema->zero_part_count > ZERO_PART_LIMIT) {
        diagnostic_hint(give_up(sema, span, "the zero value that is needed here is too large",
                                ZERO_PART_LIMIT, "parts"),
                        "keep that much data in a list");
    }
    return budget_allows(sema, span);
}
