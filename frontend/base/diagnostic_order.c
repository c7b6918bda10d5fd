// Chooses the diagnostics to show, and their order.
#include "frontend/base/context.h"
#include "frontend/base/map.h"

#include <stdlib.h>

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

// Errors that one edit mends count as one, as with a missing `use` at each use of the module.
static bool is_repeat(Arena *arena, NameTable *seen, const Diagnostic *diagnostic) {
    Text key = {0};
    const Fix *fix = &diagnostic->fix;
    bool has_edit = fix->span.source && fix->replacement;
    text_append_bytes(arena, &key, has_edit ? &fix->span : &diagnostic->span, sizeof(Span));
    text_append(arena, &key, diagnostic->code);
    text_append(arena, &key, has_edit ? fix->replacement : diagnostic->message);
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

static void add_count_of_rest(Arena *arena, Diagnostics *shown, Severity severity, uint32_t count) {
    if (count <= DIAGNOSTIC_LIMIT) return;
    uint32_t rest = count - DIAGNOSTIC_LIMIT;
    const char *message = arena_format(arena, "%u more %s%s not shown", rest,
                                       severity_name(severity), rest == 1 ? " is" : "s are");
    diagnostics_add(shown, diagnostic_new(arena, SEVERITY_NOTE, "too-many", (Span){0}, message));
}

Diagnostics diagnostics_shown(Arena *arena, const Diagnostics *diagnostics) {
    Diagnostics sorted = diagnostics_sorted(arena, diagnostics);
    Diagnostics shown = {0};
    uint32_t counts[SEVERITY_NOTE + 1] = {0};
    for (uint32_t i = 0; i < sorted.list.count; i++) {
        Diagnostic *diagnostic = sorted.list.items[i];
        if (++counts[diagnostic->severity] > DIAGNOSTIC_LIMIT) continue;
        VECTOR_PUSH(arena, &shown.list, diagnostic);
        shown.error_count += diagnostic->severity == SEVERITY_ERROR;
    }
    add_count_of_rest(arena, &shown, SEVERITY_WARNING, counts[SEVERITY_WARNING]);
    add_count_of_rest(arena, &shown, SEVERITY_ERROR, counts[SEVERITY_ERROR]);
    return shown;
}
