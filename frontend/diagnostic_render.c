// Puts diagnostics in order and prints them for people to read.
#include "frontend/context.h"
#include "frontend/map.h"
#include "frontend/snippet.h"

#include <stdlib.h>
#include <string.h>

typedef enum { STYLE_ERROR, STYLE_WARNING, STYLE_NOTE, STYLE_FIX, STYLE_STRONG } Style;

static const char *const COLORS[] = {
    [STYLE_ERROR] = "\x1b[1;31m", [STYLE_WARNING] = "\x1b[1;33m", [STYLE_NOTE] = "\x1b[1;34m",
    [STYLE_FIX] = "\x1b[1;32m",   [STYLE_STRONG] = "\x1b[1m",
};

typedef struct {
    Arena arena;
    Text text; // Standard error is not buffered, so all is written at once.
    bool use_color;
    int gutter_width;
} Renderer;

typedef struct {
    Diagnostic *diagnostic;
    uint32_t file_rank; // The position of the first diagnostic in the same file.
    uint32_t position;
} Ranked;

static int compare_numbers(uint32_t a, uint32_t b) {
    return (a > b) - (a < b);
}

static int compare_ranked(const void *first, const void *second) {
    const Ranked *a = first;
    const Ranked *b = second;
    int order = compare_numbers(a->file_rank, b->file_rank);
    if (order == 0) order = compare_numbers(a->diagnostic->span.start, b->diagnostic->span.start);
    return order != 0 ? order : compare_numbers(a->position, b->position);
}

static bool is_repeat(Arena *arena, NameTable *seen, const Diagnostic *diagnostic) {
    Text key = {0};
    text_append_bytes(arena, &key, &diagnostic->span, sizeof diagnostic->span);
    text_append(arena, &key, diagnostic->message);
    uint32_t count_before = seen->count;
    name_intern(arena, seen, key.items, key.count);
    return seen->count == count_before;
}

Diagnostics diagnostics_sorted(Arena *arena, const Diagnostics *diagnostics) {
    Ranked *ranked = ARENA_ARRAY(arena, Ranked, diagnostics->list.count);
    Map first_in_file = {0};
    NameTable seen = {0};
    uint32_t count = 0;
    for (uint32_t i = 0; i < diagnostics->list.count; i++) {
        Diagnostic *diagnostic = diagnostics->list.items[i];
        if (is_repeat(arena, &seen, diagnostic)) continue;
        const Source *source = diagnostic->span.source;
        const Ranked *first = source ? map_get(&first_in_file, source) : NULL;
        if (source && !first) map_set(arena, &first_in_file, source, &ranked[count]);
        ranked[count++] = (Ranked){diagnostic, first ? first->file_rank : i, i};
    }
    qsort(ranked, count, sizeof *ranked, compare_ranked);

    Diagnostics sorted = {0};
    for (uint32_t i = 0; i < count; i++) {
        VECTOR_PUSH(arena, &sorted.list, ranked[i].diagnostic);
        sorted.error_count += ranked[i].diagnostic->severity == SEVERITY_ERROR;
    }
    return sorted;
}

static void put(Renderer *renderer, const char *text) {
    text_append(&renderer->arena, &renderer->text, text);
}

static void put_styled(Renderer *renderer, Style style, const char *text) {
    if (renderer->use_color) put(renderer, COLORS[style]);
    put(renderer, printable_text(&renderer->arena, text));
    if (renderer->use_color) put(renderer, "\x1b[0m");
}

static const char *place_of(Renderer *renderer, Span span) {
    Position position = span_position(span);
    return arena_format(&renderer->arena, "%s:%u:%u", span.source->path, position.line,
                        position.column);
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
    text_append_format(&renderer->arena, &renderer->text, " %s\n",
                       printable_text(&renderer->arena, message));
}

static void put_label(Renderer *renderer, const Label *label, const Source *shown) {
    if (!label->span.source) {
        put_remark(renderer, STYLE_NOTE, "note:", label->message);
        return;
    }
    if (label->span.source != shown) {
        put_remark(renderer, STYLE_NOTE, "in", place_of(renderer, label->span));
    }
    put_underlined(renderer, label->span, STYLE_NOTE, '-');
    put(renderer, " ");
    put_styled(renderer, STYLE_NOTE, label->message);
    put(renderer, "\n");
}

static void put_fix(Renderer *renderer, const Fix *fix, const Source *shown) {
    put_remark(renderer, STYLE_FIX, "fix:", fix->message);
    if (!fix->span.source || !fix->replacement) return;
    if (fix->span.source != shown) {
        put_remark(renderer, STYLE_NOTE, "in", place_of(renderer, fix->span));
    }
    put_source_line(renderer, fix->span, snippet_of(&renderer->arena, fix->span, fix->replacement));
}

static void widen_gutter(Renderer *renderer, Span span) {
    int width = snprintf(NULL, 0, "%u", span_position(span).line);
    if (width > renderer->gutter_width) renderer->gutter_width = width;
}

static void put_heading(Renderer *renderer, const Diagnostic *diagnostic, Style style) {
    Span span = diagnostic->span;
    put_styled(renderer, STYLE_STRONG, span.source ? place_of(renderer, span) : "moss");
    put(renderer, ": ");
    put_styled(renderer, style, style == STYLE_ERROR ? "error" : "warning");
    put(renderer, ": ");
    put_styled(renderer, STYLE_STRONG, diagnostic->message);
    put(renderer, "\n");
}

static void put_diagnostic(Renderer *renderer, const Diagnostic *diagnostic) {
    renderer->gutter_width = 2;
    widen_gutter(renderer, diagnostic->span);
    widen_gutter(renderer, diagnostic->fix.span);
    for (uint32_t i = 0; i < diagnostic->labels.count; i++) {
        widen_gutter(renderer, diagnostic->labels.items[i].span);
    }

    Style style = diagnostic->severity == SEVERITY_ERROR ? STYLE_ERROR : STYLE_WARNING;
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
    Diagnostics sorted = diagnostics_sorted(&renderer.arena, diagnostics);
    uint32_t errors_shown = 0;
    for (uint32_t i = 0; i < sorted.list.count; i++) {
        const Diagnostic *diagnostic = sorted.list.items[i];
        if (diagnostic->severity == SEVERITY_ERROR && errors_shown++ == DIAGNOSTIC_ERROR_LIMIT) {
            uint32_t rest = sorted.error_count - DIAGNOSTIC_ERROR_LIMIT;
            text_append_format(&renderer.arena, &renderer.text, "\nmoss: %u more %s not shown\n",
                               rest, rest == 1 ? "error is" : "errors are");
            break;
        }
        if (i > 0 && diagnostic->span.source) put(&renderer, "\n");
        put_diagnostic(&renderer, diagnostic);
    }
    fputs(text_string(&renderer.text), out);
    arena_free(&renderer.arena);
}
