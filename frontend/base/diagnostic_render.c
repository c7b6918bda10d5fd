// Prints diagnostics for people to read.
#include "frontend/base/context.h"
#include "frontend/base/snippet.h"

#include <string.h>

typedef enum { STYLE_ERROR, STYLE_WARNING, STYLE_NOTE, STYLE_FIX, STYLE_STRONG } Style;

static const char *const style_colors[] = {
    [STYLE_ERROR] = "\x1b[1;31m", [STYLE_WARNING] = "\x1b[1;33m", [STYLE_NOTE] = "\x1b[1;34m",
    [STYLE_FIX] = "\x1b[1;32m",   [STYLE_STRONG] = "\x1b[1m",
};

static const Style severity_styles[] = {
    [SEVERITY_ERROR] = STYLE_ERROR,
    [SEVERITY_WARNING] = STYLE_WARNING,
    [SEVERITY_NOTE] = STYLE_NOTE,
};

typedef struct {
    Arena arena;
    Text text; // Standard error is not buffered, so all is written at once.
    bool use_color;
    int gutter_width;
} Renderer;

static void put(Renderer *renderer, const char *text) {
    text_append(&renderer->arena, &renderer->text, text);
}

static void put_styled(Renderer *renderer, Style style, const char *text) {
    if (renderer->use_color) put(renderer, style_colors[style]);
    put(renderer, printable_text(&renderer->arena, text));
    if (renderer->use_color) put(renderer, "\x1b[0m");
}

static void put_gutter(Renderer *renderer, const char *number) {
    put_styled(renderer, STYLE_NOTE,
               arena_format(&renderer->arena, " %*s |", renderer->gutter_width, number));
}

static void put_source_line(Renderer *renderer, Span span, Snippet snippet) {
    put_gutter(renderer, arena_format(&renderer->arena, "%u", span_position(span).line));
    text_append_format(&renderer->arena, &renderer->text, "%s%s\n", *snippet.text ? " " : "",
                       snippet.text);
}

// Shows the span's line and underlines the span, leaving the last line open for a message.
static void put_underlined(Renderer *renderer, Span span, Style style, char mark) {
    Snippet snippet = snippet_of(&renderer->arena, span, NULL);
    put_source_line(renderer, span, snippet);
    put_gutter(renderer, "");
    text_append_format(&renderer->arena, &renderer->text, " %*s", (int)snippet.mark_start, "");
    char *underline = arena_allocate(&renderer->arena, snippet.mark_width + 1);
    put_styled(renderer, style, memset(underline, mark, snippet.mark_width));
}

static void put_remark(Renderer *renderer, Style style, const char *kind, const char *message) {
    put(renderer, "  ");
    put_styled(renderer, style, kind);
    text_append_format(
        &renderer->arena, &renderer->text, " %s\n",
        printable_text(&renderer->arena, shortened_message(&renderer->arena, message)));
}

static void put_label(Renderer *renderer, const Label *label, const Source *shown) {
    if (!label->span.source) {
        put_remark(renderer, STYLE_NOTE, "note:", label->message);
        return;
    }
    if (label->span.source != shown) {
        put_remark(renderer, STYLE_NOTE, "in", span_location(&renderer->arena, label->span));
    }
    put_underlined(renderer, label->span, STYLE_NOTE, '-');
    put(renderer, " ");
    put_styled(renderer, STYLE_NOTE, shortened_message(&renderer->arena, label->message));
    put(renderer, "\n");
}

static void put_fix(Renderer *renderer, const Fix *fix, const Source *shown) {
    put_remark(renderer, STYLE_FIX, "fix:", fix->message);
    if (!fix->span.source || !fix->replacement) return;
    bool removes_line = !*fix->replacement && fix->span.end > fix->span.start &&
                        fix->span.source->text[fix->span.end - 1] == '\n';
    if (removes_line) return;
    if (fix->span.source != shown) {
        put_remark(renderer, STYLE_NOTE, "in", span_location(&renderer->arena, fix->span));
    }
    put_source_line(renderer, fix->span, snippet_of(&renderer->arena, fix->span, fix->replacement));
}

static void widen_gutter(Renderer *renderer, Span span) {
    int width = snprintf(NULL, 0, "%u", span_position(span).line);
    if (width > renderer->gutter_width) renderer->gutter_width = width;
}

static void put_heading(Renderer *renderer, const Diagnostic *diagnostic, Style style) {
    Span span = diagnostic->span;
    put_styled(renderer, STYLE_STRONG,
               span.source ? span_location(&renderer->arena, span) : "moss");
    put(renderer, ": ");
    put_styled(renderer, style, severity_name(diagnostic->severity));
    put(renderer, ": ");
    put_styled(renderer, STYLE_STRONG, shortened_message(&renderer->arena, diagnostic->message));
    put(renderer, "\n");
}

static void put_diagnostic(Renderer *renderer, const Diagnostic *diagnostic) {
    renderer->gutter_width = 2;
    widen_gutter(renderer, diagnostic->span);
    widen_gutter(renderer, diagnostic->fix.span);
    for (uint32_t i = 0; i < diagnostic->labels.count; i++) {
        widen_gutter(renderer, diagnostic->labels.items[i].span);
    }

    Style style = severity_styles[diagnostic->severity];
    const Source *shown = diagnostic->span.source;
    put_heading(renderer, diagnostic, style);
    if (shown) {
        put_underlined(renderer, diagnostic->span, style, '^');
        put(renderer, "\n");
    }
    for (uint32_t i = 0; i < diagnostic->labels.count; i++) {
        const Label *label = &diagnostic->labels.items[i];
        put_label(renderer, label, shown);
        if (label->span.source) shown = label->span.source;
    }
    for (uint32_t i = 0; i < diagnostic->hints.count; i++) {
        put_remark(renderer, STYLE_NOTE, "hint:", diagnostic->hints.items[i]);
    }
    if (diagnostic->fix.message) put_fix(renderer, &diagnostic->fix, shown);
}

void diagnostics_render(const Diagnostics *diagnostics, FILE *out, bool use_color) {
    if (diagnostics->list.count == 0) return;
    Renderer renderer = {.use_color = use_color};
    Diagnostics shown = diagnostics_shown(&renderer.arena, diagnostics);
    for (uint32_t i = 0; i < shown.list.count; i++) {
        const Diagnostic *diagnostic = shown.list.items[i];
        if (i > 0 && (diagnostic->span.source || shown.list.items[i - 1]->span.source)) {
            put(&renderer, "\n");
        }
        put_diagnostic(&renderer, diagnostic);
    }
    fputs(text_string(&renderer.text), out);
    arena_free(&renderer.arena);
}
