// Writes Make's rules, with the escapes that GCC uses.
#include "driver/compile/depfile.h"

#include <string.h>

// A backslash is plain, except in a run that leads up to an escaped character.
static bool needs_backslash(const char *at) {
    at += strspn(at, "\\");
    return *at && strchr(" \t#:", *at);
}

static const char *escape(Context *context, const char *path) {
    if (strchr(path, '\n')) {
        report_error(context, "file", (Span){0},
                     "a depfile cannot name `%.*s…`, which has a line break in it",
                     (int)strcspn(path, "\n"), path);
    }
    Text text = {0};
    for (const char *at = path; *at; at++) {
        if (*at == '$') text_append(&context->arena, &text, "$");
        if (needs_backslash(at)) text_append(&context->arena, &text, "\\");
        text_append_bytes(&context->arena, &text, at, 1);
    }
    return text_string(&text);
}

const char *depfile_text(Context *context, const char *output, StringList inputs,
                         StringList c_rules) {
    Arena *arena = &context->arena;
    const char *goal = escape(context, output);
    Text text = {0};
    // With an empty rule for each input, Make carries on when one has been deleted.
    Text empty_rules = {0};
    text_append_format(arena, &text, "%s:", goal);
    for (uint32_t i = 0; i < inputs.count; i++) {
        const char *input = escape(context, inputs.items[i]);
        text_append_format(arena, &text, " \\\n  %s", input);
        text_append_format(arena, &empty_rules, "%s:\n", input);
    }
    text_append(arena, &text, "\n");
    for (uint32_t i = 0; i < c_rules.count; i++) {
        text_append_format(arena, &text, "%s%s", goal, c_rules.items[i]);
    }
    text_append(arena, &text, text_string(&empty_rules));
    return context->diagnostics.error_count == 0 ? text_string(&text) : NULL;
}
