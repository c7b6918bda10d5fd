// Gathers the diagnostics of all the open documents, file by file, and sends them.
#include "driver/lsp/problems.h"

#include "driver/lsp/position.h"
#include "driver/lsp/transport.h"
#include "driver/system/unicode.h"

#include <string.h>

enum { LEVEL_ERROR = 1, LEVEL_WARNING = 2, LEVEL_INFORMATION = 3, TAG_UNNECESSARY = 1 };

static int level_of(const Diagnostic *diagnostic) {
    if (diagnostic->severity == SEVERITY_ERROR) return LEVEL_ERROR;
    return strcmp(diagnostic->code, INDEX_NOT_EVALUATED) == 0 ? LEVEL_INFORMATION : LEVEL_WARNING;
}

static Span place_of(const Analysis *analysis, const Diagnostic *diagnostic) {
    return diagnostic->span.source ? diagnostic->span : (Span){.source = analysis->root};
}

// The labels go in the message for a client that has no other place for them.
static const char *full_message(Arena *arena, const Client *client, const Diagnostic *diagnostic) {
    Text text = {0};
    text_append(arena, &text, diagnostic->message);
    for (uint32_t i = 0; !client->takes_related_places && i < diagnostic->labels.count; i++) {
        Label label = diagnostic->labels.items[i];
        if (!label.span.source) continue;
        text_append_format(arena, &text, "\n%s: %s", span_location(arena, label.span),
                           label.message);
    }
    for (uint32_t i = 0; i < diagnostic->hints.count; i++) {
        text_append_format(arena, &text, "\nhint: %s", diagnostic->hints.items[i]);
    }
    if (diagnostic->fix.message) {
        text_append_format(arena, &text, "\nfix: %s", diagnostic->fix.message);
    }
    return text_string(&text);
}

static json_t *related_places(Arena *arena, const Analysis *analysis,
                              const Diagnostic *diagnostic) {
    if (!analysis->workspace->client.takes_related_places) return NULL;
    json_t *places = json_array();
    for (uint32_t i = 0; i < diagnostic->labels.count; i++) {
        Label label = diagnostic->labels.items[i];
        if (!label.span.source) continue;
        json_array_append_new(places, json_pack("{s:o, s:o}", "location",
                                                analysis_location(arena, analysis, label.span),
                                                "message", unicode_json(label.message)));
    }
    return places;
}

json_t *problem_json(Arena *arena, const Analysis *analysis, const Diagnostic *diagnostic) {
    bool is_unused = strcmp(diagnostic->code, "unused-name") == 0 ||
                     strcmp(diagnostic->code, "unused-import") == 0;
    const Client *client = &analysis->workspace->client;
    bool is_tagged = is_unused && kind_set_has(client->diagnostic_tags, TAG_UNNECESSARY);
    return json_pack("{s:o, s:i, s:s, s:s, s:o, s:o*, s:o*}", "range",
                     range_of_span(place_of(analysis, diagnostic)), "severity",
                     level_of(diagnostic), "code", diagnostic->code, "source", "moss", "message",
                     unicode_json(full_message(arena, client, diagnostic)), "relatedInformation",
                     related_places(arena, analysis, diagnostic), "tags",
                     is_tagged ? json_pack("[i]", TAG_UNNECESSARY) : NULL);
}

// Two roots may word one error differently, because a type's name has its module's in front.
static bool has_problem_like(const json_t *list, const json_t *problem) {
    for (size_t i = 0; i < json_array_size(list); i++) {
        const json_t *other = json_array_get(list, i);
        if (json_equal(json_object_get(other, "range"), json_object_get(problem, "range")) &&
            json_equal(json_object_get(other, "code"), json_object_get(problem, "code"))) {
            return true;
        }
    }
    return false;
}

static void add_problem(json_t *files, const Analysis *analysis, const Diagnostic *diagnostic) {
    Arena scratch = {0};
    const Source *source = place_of(analysis, diagnostic).source;
    const char *uri = analysis_uri(&scratch, analysis, source);
    if (!json_object_get(files, uri)) json_object_set_new(files, uri, json_array());
    json_t *list = json_object_get(files, uri);
    if (json_array_size(list) < PROBLEM_LIMIT) {
        json_t *problem = problem_json(&scratch, analysis, diagnostic);
        if (source == analysis->root || !has_problem_like(list, problem)) {
            json_array_append(list, problem);
        }
        json_decref(problem);
    }
    arena_free(&scratch);
}

static void add_problems(json_t *files, const Analysis *analysis, bool in_root, bool are_errors) {
    for (uint32_t i = 0; i < analysis->diagnostics.list.count; i++) {
        const Diagnostic *diagnostic = analysis->diagnostics.list.items[i];
        if ((place_of(analysis, diagnostic).source == analysis->root) == in_root &&
            (diagnostic->severity == SEVERITY_ERROR) == are_errors) {
            add_problem(files, analysis, diagnostic);
        }
    }
}

// An import's errors are shown even if it is not open, since they stop the program. Some, such as
// a cycle, are only found from the importer. Errors come first so that the limit spares them.
static json_t *gather(const Workspace *workspace) {
    json_t *files = json_object();
    for (const Document *document = workspace->documents; document; document = document->next) {
        json_object_set_new(files, document->uri, json_array());
        add_problems(files, document->analysis, true, true);
        add_problems(files, document->analysis, true, false);
    }
    for (const Document *document = workspace->documents; document; document = document->next) {
        add_problems(files, document->analysis, false, true);
    }
    return files;
}

// `document` is the one whose version to give, or NULL for none.
static void send_problems(const char *uri, json_t *list, const Document *document) {
    transport_notify("textDocument/publishDiagnostics",
                     json_pack("{s:s, s:o*, s:o}", "uri", uri, "version",
                               document ? json_integer(document->version) : NULL, "diagnostics",
                               list));
}

// Clearing comes first, because a file that is opened may get another spelling of its URI.
static void send_changes(json_t *before, json_t *now, const Workspace *workspace) {
    const char *uri = NULL;
    json_t *list = NULL;
    json_object_foreach(before, uri, list) {
        if (!json_object_get(now, uri)) send_problems(uri, json_array(), NULL);
    }
    json_object_foreach(now, uri, list) {
        Document *document = workspace_find_uri(workspace, uri);
        bool is_due = document && !document->is_published;
        if (is_due || !json_equal(list, json_object_get(before, uri))) {
            send_problems(uri, json_incref(list),
                          workspace->client.takes_diagnostic_versions ? document : NULL);
        }
        if (document) document->is_published = true;
    }
}

void problems_publish(Problems *problems, const Workspace *workspace) {
    for (Document *document = workspace->documents; document; document = document->next) {
        if (!analysis_refresh(workspace, document)) continue;
        document->is_published = false;
        problems->is_stale = true;
    }
    if (!problems->is_stale) return;
    json_t *now = gather(workspace);
    send_changes(problems->sent, now, workspace);
    json_decref(problems->sent);
    *problems = (Problems){.sent = now};
}
