// `moss lsp`: reads an editor's messages one at a time, and hands each to what deals with it.
#include "driver/cli/command.h"

#include "driver/cli/installation.h"
#include "driver/lsp/position.h"
#include "driver/lsp/problems.h"
#include "driver/lsp/request.h"
#include "driver/lsp/transport.h"
#include "driver/lsp/uri.h"

#include <string.h>

enum { SYNC_INCREMENTAL = 2 };

typedef enum { PHASE_STARTING, PHASE_SERVING, PHASE_SHUT_DOWN } Phase;

typedef struct {
    Workspace workspace;
    Problems problems;
    Phase phase;
    bool has_exited;
    json_int_t request_count; // Of those that the server has sent.
} Server;

typedef struct {
    const char *name;
    Answer *answer;
    const char *where; // The parameter that says where in the document; may be NULL.
    bool needs_analysis;
} Method;

static const Method methods[] = {
    {"textDocument/codeAction", answer_code_action, "range", true},
    {"textDocument/completion", answer_completion, "position", false},
    {"textDocument/definition", answer_definition, "position", true},
    {"textDocument/documentSymbol", answer_document_symbol, NULL, true},
    {"textDocument/formatting", answer_formatting, NULL, false},
    {"textDocument/hover", answer_hover, "position", true},
    {"textDocument/prepareRename", answer_prepare_rename, "position", true},
    {"textDocument/references", answer_references, "position", true},
    {"textDocument/rename", answer_rename, "position", true},
};

// A client that takes no literals gets each fix as a command, if it can apply the command's edit.
static json_t *code_action_options(const Client *client) {
    if (client->takes_action_literals) return json_pack("{s:[s]}", "codeActionKinds", "quickfix");
    return json_boolean(client->applies_edits);
}

static json_t *command_options(const Client *client) {
    if (client->takes_action_literals || !client->applies_edits) return NULL;
    return json_pack("{s:[s]}", "commands", FIX_COMMAND);
}

static json_t *rename_options(const Client *client) {
    return client->prepares_rename ? json_pack("{s:b}", "prepareProvider", true) : json_true();
}

static json_t *workspace_options(const Client *client) {
    if (!client->has_workspace_folders) return NULL;
    return json_pack("{s:{s:b, s:b}}", "workspaceFolders", "supported", true, "changeNotifications",
                     true);
}

// Every client must take UTF-16 positions, whichever encodings it lists.
// clang-format off
static json_t *capabilities(const Client *client) {
    return json_pack(
        "{s:s, s:{s:b, s:i, s:b}, s:o, s:o*, s:{s:[s, s]}, s:b, s:b, s:b, s:b, s:b, s:o, s:o*}",
        "positionEncoding", "utf-16",
        "textDocumentSync", "openClose", true, "change", SYNC_INCREMENTAL, "save", true,
        "codeActionProvider", code_action_options(client),
        "executeCommandProvider", command_options(client),
        "completionProvider", "triggerCharacters", ".", ":",
        "definitionProvider", true,
        "documentFormattingProvider", true,
        "documentSymbolProvider", true,
        "hoverProvider", true,
        "referencesProvider", true,
        "renameProvider", rename_options(client),
        "workspace", workspace_options(client));
}
// clang-format on

static void mark_folders(Server *server, const json_t *folders, bool are_open) {
    for (size_t i = 0; i < json_array_size(folders); i++) {
        const char *uri = json_string_value(json_object_get(json_array_get(folders, i), "uri"));
        if (uri && are_open) json_object_set_new(server->workspace.folders, uri, json_true());
        if (uri && !are_open) json_object_del(server->workspace.folders, uri);
    }
}

// The oldest clients give a path, and no URI.
static void mark_root(Server *server, const json_t *params) {
    Arena scratch = {0};
    const char *uri = json_string_value(json_object_get(params, "rootUri"));
    const char *path = json_string_value(json_object_get(params, "rootPath"));
    if (!uri && path) uri = uri_from_path(&scratch, path);
    if (uri) json_object_set_new(server->workspace.folders, uri, json_true());
    arena_free(&scratch);
}

static json_t *initialize(Server *server, const json_t *params) {
    Client *client = &server->workspace.client;
    *client = client_read(json_object_get(params, "capabilities"));
    mark_root(server, params);
    mark_folders(server, json_object_get(params, "workspaceFolders"), true);
    server->phase = PHASE_SERVING;
    return json_pack("{s:o, s:{s:s, s:s}}", "capabilities", capabilities(client), "serverInfo",
                     "name", "moss", "version", MOSS_VERSION);
}

static const char *document_uri(const json_t *params) {
    return json_string_value(json_object_get(json_object_get(params, "textDocument"), "uri"));
}

static bool has_position(const Method *method, const json_t *params) {
    if (!method->where) return true;
    const json_t *where = json_object_get(params, method->where);
    return strcmp(method->where, "range") == 0 ? range_is_valid(where) : position_is_valid(where);
}

static void answer(Server *server, const Method *method, json_t *id, const json_t *params) {
    const char *uri = document_uri(params);
    if (!uri || !has_position(method, params)) {
        transport_refuse(id, RPC_INVALID_PARAMS, "the document or the place in it is malformed");
        return;
    }
    const Document *document = workspace_find_uri(&server->workspace, uri);
    if (!document) {
        transport_respond(id, NULL);
        return;
    }
    Context context = {0};
    Request request = {&context, &context.arena, &server->workspace, params, document, NULL, NULL};
    if (method->needs_analysis) {
        problems_publish(&server->problems, &server->workspace);
        request.analysis = document->analysis;
    }
    json_t *result = method->answer(&request);
    if (request.refusal) {
        transport_refuse(id, RPC_REQUEST_FAILED, request.refusal);
    } else {
        transport_respond(id, result);
    }
    context_free(&context);
}

// Nothing here depends on whether the edit was applied, so the response is not awaited.
static void execute_command(Server *server, json_t *id, const json_t *params) {
    const char *command = json_string_value(json_object_get(params, "command"));
    json_t *edit = json_array_get(json_object_get(params, "arguments"), 0);
    if (!server->workspace.client.applies_edits || !command || strcmp(command, FIX_COMMAND) != 0 ||
        !json_is_object(edit)) {
        transport_refuse(id, RPC_INVALID_PARAMS, "the server offered no such command");
        return;
    }
    transport_request(++server->request_count, "workspace/applyEdit",
                      json_pack("{s:O}", "edit", edit));
    transport_respond(id, NULL);
}

static const Method *find_method(const char *name) {
    for (size_t i = 0; i < COUNT_OF(methods); i++) {
        if (strcmp(name, methods[i].name) == 0) return &methods[i];
    }
    return NULL;
}

static void handle_request(Server *server, const char *name, json_t *id, const json_t *params) {
    bool is_initialize = strcmp(name, "initialize") == 0;
    const Method *method = find_method(name);
    if (server->phase == PHASE_STARTING && is_initialize) {
        transport_respond(id, initialize(server, params));
    } else if (server->phase == PHASE_STARTING) {
        transport_refuse(id, RPC_NOT_INITIALIZED, "`initialize` comes first");
    } else if (server->phase == PHASE_SHUT_DOWN) {
        transport_refuse(id, RPC_INVALID_REQUEST, "only `exit` may follow `shutdown`");
    } else if (is_initialize) {
        transport_refuse(id, RPC_INVALID_REQUEST, "the server is already initialized");
    } else if (strcmp(name, "shutdown") == 0) {
        problems_publish(&server->problems, &server->workspace);
        server->phase = PHASE_SHUT_DOWN;
        transport_respond(id, NULL);
    } else if (strcmp(name, "workspace/executeCommand") == 0) {
        execute_command(server, id, params);
    } else if (method) {
        answer(server, method, id, params);
    } else {
        transport_refuse(id, RPC_METHOD_NOT_FOUND, "the server has no such method");
    }
}

static void change_document(Server *server, Document *document, const json_t *params) {
    const json_t *changes = json_object_get(params, "contentChanges");
    for (size_t i = 0; i < json_array_size(changes); i++) {
        workspace_edit(&server->workspace, document, json_array_get(changes, i));
    }
    const json_t *version = json_object_get(json_object_get(params, "textDocument"), "version");
    document->version = json_integer_value(version);
}

// News of a save or of a change on the disk needs no work here: any message leads to a fresh look.
static void handle_notification(Server *server, const char *name, const json_t *params) {
    server->has_exited = strcmp(name, "exit") == 0;
    if (server->phase != PHASE_SERVING) return;
    Workspace *workspace = &server->workspace;
    const char *uri = document_uri(params);
    Document *document = uri ? workspace_find_uri(workspace, uri) : NULL;
    if (strcmp(name, "textDocument/didOpen") == 0) {
        workspace_open(workspace, json_object_get(params, "textDocument"));
    } else if (document && strcmp(name, "textDocument/didChange") == 0) {
        change_document(server, document, params);
    } else if (document && strcmp(name, "textDocument/didClose") == 0) {
        workspace_close(workspace, document);
        server->problems.is_stale = true;
    } else if (strcmp(name, "workspace/didChangeWorkspaceFolders") == 0) {
        const json_t *event = json_object_get(params, "event");
        mark_folders(server, json_object_get(event, "removed"), false);
        mark_folders(server, json_object_get(event, "added"), true);
    }
}

static void handle_message(Server *server, const json_t *message) {
    const char *name = json_string_value(json_object_get(message, "method"));
    const json_t *params = json_object_get(message, "params");
    json_t *id = json_object_get(message, "id");
    bool has_id = json_is_number(id) || json_is_string(id);
    if (name && has_id) {
        handle_request(server, name, id, params);
    } else if (name && !id) {
        handle_notification(server, name, params);
    } else if (!json_object_get(message, "result") && !json_object_get(message, "error")) {
        transport_refuse(has_id ? id : NULL, RPC_INVALID_REQUEST, "this is not a request");
    }
}

// Edits that are already waiting are all applied before any is checked.
static void serve(Server *server) {
    transport_open();
    while (!server->has_exited) {
        if (server->phase == PHASE_SERVING && !transport_has_input()) {
            problems_publish(&server->problems, &server->workspace);
        }
        json_t *message = transport_receive();
        if (!message) return;
        handle_message(server, message);
        json_decref(message);
    }
}

Status verb_lsp(Context *context, const Options *options) {
    Server server = {0};
    if (!installation_sema_options(context, options, &server.workspace.options)) {
        return STATUS_ERROR;
    }
    server.workspace.folders = json_object();
    serve(&server);

    Workspace *workspace = &server.workspace;
    while (workspace->documents) workspace_close(workspace, workspace->documents);
    json_decref(workspace->folders);
    json_decref(server.problems.sent);
    return server.phase == PHASE_SHUT_DOWN ? STATUS_SUCCESS : STATUS_ERROR;
}
