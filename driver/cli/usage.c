// Words the errors for a wrong command line.
#include "driver/cli/usage.h"

bool usage_error(Context *context, const char *format, ...) {
    const char *message = NULL;
    FORMAT_ARGUMENTS(message, &context->arena, format);
    report_error(context, "usage", (Span){0}, "%s", message);
    return false;
}

bool usage_unknown(Context *context, const char *kind, const char *word, StringList known,
                   const char *advice) {
    return usage_offer(context, kind, word, name_nearest(word, known.items, known.count), advice);
}

bool usage_offer(Context *context, const char *kind, const char *word, const char *nearest,
                 const char *advice) {
    if (nearest) advice = arena_format(&context->arena, "did you mean `%s`?", nearest);
    return usage_error(context, "unknown %s `%s`; %s", kind, word, advice);
}
