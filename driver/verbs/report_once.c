// Remembers each diagnostic by its position and its message.
#include "driver/verbs/report_once.h"

#include "driver/cli/report.h"

static bool shown_add(ReportedErrors *shown, const Diagnostic *diagnostic) {
    Arena *arena = &shown->context->arena;
    Span span = diagnostic->span;
    const char *path = span.source ? span.source->path : "";
    const char *text = arena_format(arena, "%s:%u:%s", path, span.start, diagnostic->message);
    Name key = context_name(shown->context, text);
    if (map_get(&shown->keys, key)) return false;
    map_set(arena, &shown->keys, key, shown);
    return true;
}

void report_once(ReportedErrors *shown, const Diagnostics *diagnostics, const Options *options) {
    Diagnostics fresh = {0};
    for (uint32_t i = 0; i < diagnostics->list.count; i++) {
        Diagnostic *diagnostic = diagnostics->list.items[i];
        if (shown_add(shown, diagnostic)) diagnostics_add(&fresh, diagnostic);
    }
    report_print(&fresh, options);
}
