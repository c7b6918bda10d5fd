// Offers the fixes of the diagnostics on the chosen lines.
#include "driver/lsp/position.h"
#include "driver/lsp/problems.h"
#include "driver/lsp/request.h"
#include "driver/system/unicode.h"

#include <string.h>

static bool wants_fixes(const json_t *params) {
    const json_t *kinds = json_object_get(json_object_get(params, "context"), "only");
    for (size_t i = 0; i < json_array_size(kinds); i++) {
        const char *kind = json_string_value(json_array_get(kinds, i));
        if (kind && (kind[0] == '\0' || strcmp(kind, "quickfix") == 0)) return true;
    }
    return json_array_size(kinds) == 0;
}

static Span line_at(const Source *source, const json_t *position) {
    uint32_t offset = position_offset(source->text, source->length, position);
    return source_line(source, source_line_index(source, offset));
}

static json_t *fix_edit(const Request *request, Fix fix) {
    const char *uri = analysis_uri(request->arena, request->analysis, fix.span.source);
    const Document *document = workspace_find_uri(request->workspace, uri);
    if (document && document_has_mark(document) && fix.span.start == 0) {
        fix.span.start = 1;
        if (fix.span.end == 0) fix.span.end = 1;
    }
    return json_pack("{s:{s:[o]}}", "changes", uri, edit_of_span(fix.span, fix.replacement));
}

// Several calls may lack the same tag, and then one action mends them all.
static void add_action(const Request *request, json_t *actions, const Diagnostic *diagnostic) {
    json_t *edit = fix_edit(request, diagnostic->fix);
    json_t *action = NULL;
    for (size_t i = 0; i < json_array_size(actions); i++) {
        json_t *earlier = json_array_get(actions, i);
        if (json_equal(json_object_get(earlier, "edit"), edit)) action = earlier;
    }
    if (!action) {
        json_t *is_preferred =
            request->workspace->client.takes_preferred_actions ? json_true() : NULL;
        action =
            json_pack("{s:o, s:s, s:o*, s:[], s:O}", "title", unicode_json(diagnostic->fix.message),
                      "kind", "quickfix", "isPreferred", is_preferred, "diagnostics", "edit", edit);
        json_array_append_new(actions, action);
    }
    json_array_append_new(json_object_get(action, "diagnostics"),
                          problem_json(request->arena, request->analysis, diagnostic));
    json_decref(edit);
}

static json_t *list_actions(const Request *request) {
    const Analysis *analysis = request->analysis;
    const json_t *range = json_object_get(request->params, "range");
    Span lines = span_join(line_at(analysis->root, json_object_get(range, "start")),
                           line_at(analysis->root, json_object_get(range, "end")));
    json_t *actions = json_array();
    if (!wants_fixes(request->params)) return actions;
    for (uint32_t i = 0; i < analysis->diagnostics.list.count; i++) {
        const Diagnostic *diagnostic = analysis->diagnostics.list.items[i];
        Span span = diagnostic->span;
        if (span.source != lines.source || span.start > lines.end || span.end < lines.start) {
            continue;
        }
        const Source *mended = diagnostic->fix.span.source;
        if (!mended || json_array_size(actions) >= PROBLEM_LIMIT) continue;
        if (mended == analysis->root || !analysis_file(analysis, mended)->is_standard) {
            add_action(request, actions, diagnostic);
        }
    }
    return actions;
}

json_t *answer_code_action(Request *request) {
    const Client *client = &request->workspace->client;
    json_t *actions = list_actions(request);
    if (client->takes_action_literals) return actions;
    json_t *commands = json_array();
    for (size_t i = 0; client->applies_edits && i < json_array_size(actions); i++) {
        const json_t *action = json_array_get(actions, i);
        json_array_append_new(commands,
                              json_pack("{s:O, s:s, s:[O]}", "title",
                                        json_object_get(action, "title"), "command", FIX_COMMAND,
                                        "arguments", json_object_get(action, "edit")));
    }
    json_decref(actions);
    return commands;
}
