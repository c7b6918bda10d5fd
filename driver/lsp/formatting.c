// Formats a document as `moss fmt` would, but for its line ends and its byte order mark, which are
// the editor's to choose.
#include "driver/lsp/position.h"
#include "driver/lsp/request.h"
#include "frontend/format/format.h"

#include <string.h>

// One edit that leaves out the lines at either end that stay the same, so the editor keeps its
// marks. The edit starts at `first` or later.
static json_t *edit_between(Arena *arena, const Source *source, const char *text, uint32_t first) {
    const char *old = source->text;
    uint32_t start = 0;
    while (old[start] == text[start]) start++;
    start = source_line(source, source_line_index(source, start)).start;
    if (start < first) start = first;

    uint32_t old_end = source->length;
    size_t new_end = strlen(text);
    while (old_end > start && new_end > start && old[old_end - 1] == text[new_end - 1]) {
        old_end--;
        new_end--;
    }
    while (old_end < source->length && old_end > start && old[old_end - 1] != '\n') {
        old_end++;
        new_end++;
    }
    return edit_of_span((Span){source, start, old_end},
                        arena_copy(arena, text + start, new_end - start));
}

static bool has_mixed_line_ends(const Request *request, const Source *source) {
    if (source->line_end == LINE_END_LF) return false;
    const char *uniform = position_spell_line_ends(request->arena, source, source->text);
    return strcmp(uniform, request->document->file.text) != 0;
}

// A file with syntax errors is left alone. The request still succeeds, or each save would show an
// error message.
json_t *answer_formatting(Request *request) {
    Source *source = request_source(request);
    const char *text = format_source(request->context, source);
    if (!text) return NULL;
    uint32_t first = document_has_mark(request->document) ? 1 : 0;
    if (first > 0) text = arena_format(request->arena, " %s", text);
    if (has_mixed_line_ends(request, source)) {
        return json_pack("[o]", edit_of_span((Span){source, first, source->length}, text + first));
    }
    if (strcmp(text, source->text) == 0) return json_array();
    return json_pack("[o]", edit_between(request->arena, source, text, first));
}
