// `moss check`: checks each file as a root of its own.
#include "driver/command.h"

#include "driver/pipeline.h"
#include "frontend/map.h"

// What has been printed so far. A module that several roots import has its faults shown once.
typedef struct {
    Context *context;
    Map keys;
} Shown;

static bool shown_add(Shown *shown, const Diagnostic *diagnostic) {
    Arena *arena = &shown->context->arena;
    Span span = diagnostic->span;
    const char *path = span.source ? span.source->path : "";
    const char *text = arena_format(arena, "%s:%u:%s", path, span.start, diagnostic->message);
    Name key = context_name(shown->context, text);
    if (map_get(&shown->keys, key)) return false;
    map_set(arena, &shown->keys, key, shown);
    return true;
}

static bool check_file(Shown *shown, const Options *options, const char *path) {
    Context context = {0};
    bool is_sound = pipeline_check(&context, options, path);

    Diagnostics fresh = {0};
    for (uint32_t i = 0; i < context.diagnostics.list.count; i++) {
        Diagnostic *diagnostic = context.diagnostics.list.items[i];
        if (shown_add(shown, diagnostic)) diagnostics_add(&fresh, diagnostic);
    }
    diagnostics_render(&fresh, stderr, options_use_color(options));
    context_free(&context);
    return is_sound;
}

Status verb_check(Context *context, const Options *options) {
    Shown shown = {.context = context};
    Status status = STATUS_SUCCESS;
    for (uint32_t i = 0; i < options->operands.count; i++) {
        if (!check_file(&shown, options, options->operands.items[i])) status = STATUS_FAULT;
    }
    return status;
}
