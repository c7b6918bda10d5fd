// Prints diagnostics as text, or as one JSON object a line. docs/diagnostics.md has the format.
#include "driver/cli/report.h"

#include "driver/system/unicode.h"

#include <jansson.h>
#include <stdlib.h>

static json_t *position_json(uint32_t number) {
    return number > 0 ? json_integer(number) : json_null();
}

// Adds the members that say where `span` is. They are null for a span with no source.
static json_t *with_location(json_t *object, Span span) {
    Position start = span_position(span);
    Position end = span_position(span_after(span));
    json_object_set_new(object, "path",
                        span.source ? unicode_json(span.source->path) : json_null());
    json_object_set_new(object, "line", position_json(start.line));
    json_object_set_new(object, "column", position_json(start.column));
    json_object_set_new(object, "end_line", position_json(end.line));
    json_object_set_new(object, "end_column", position_json(end.column));
    return object;
}

static json_t *labels_json(const Diagnostic *diagnostic) {
    json_t *labels = json_array();
    for (uint32_t i = 0; i < diagnostic->labels.count; i++) {
        const Label *label = &diagnostic->labels.items[i];
        json_t *object = json_pack("{so}", "message", unicode_json(label->message));
        json_array_append_new(labels, with_location(object, label->span));
    }
    return labels;
}

static json_t *notes_json(StringList hints) {
    json_t *notes = json_array();
    for (uint32_t i = 0; i < hints.count; i++) {
        json_array_append_new(notes, unicode_json(hints.items[i]));
    }
    return notes;
}

static json_t *fixes_json(const Fix *fix) {
    if (!fix->message) return json_array();
    json_t *edits = json_array();
    if (fix->span.source && fix->replacement) {
        json_t *edit = json_pack("{so}", "replacement", unicode_json(fix->replacement));
        json_array_append_new(edits, with_location(edit, fix->span));
    }
    return json_pack("[{soso}]", "message", unicode_json(fix->message), "edits", edits);
}

static json_t *diagnostic_json(const Diagnostic *diagnostic) {
    json_t *object = json_pack("{ssssso}", "severity", severity_name(diagnostic->severity), "code",
                               diagnostic->code, "message", unicode_json(diagnostic->message));
    with_location(object, diagnostic->span);
    json_object_set_new(object, "labels", labels_json(diagnostic));
    json_object_set_new(object, "notes", notes_json(diagnostic->hints));
    json_object_set_new(object, "fixes", fixes_json(&diagnostic->fix));
    return object;
}

static void print_json(const Diagnostics *diagnostics, FILE *out) {
    Arena arena = {0};
    Diagnostics shown = diagnostics_shown(&arena, diagnostics);
    for (uint32_t i = 0; i < shown.list.count; i++) {
        json_t *object = diagnostic_json(shown.list.items[i]);
        // In ASCII, no reader can take a character of the source for the end of the line.
        char *line = json_dumps(object, JSON_COMPACT | JSON_ENSURE_ASCII);
        if (line) fprintf(out, "%s\n", line);
        free(line);
        json_decref(object);
    }
    arena_free(&arena);
}

void report_print(const Diagnostics *diagnostics, const Options *options) {
    if (diagnostics->list.count == 0) return;
    if (options->reports_json) {
        print_json(diagnostics, stderr);
    } else {
        diagnostics_render(diagnostics, stderr, options_use_color(options));
    }
}
