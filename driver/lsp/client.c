// Picks out the capabilities that our answers depend on.
#include "driver/lsp/client.h"

#include <limits.h>
#include <stdio.h>
#include <string.h>

// A client that lists no kinds of symbol or completion knows those of the first protocol, 1 to 18.
enum { FIRST_KINDS = (1 << 19) - 2 };
enum { KEY_SIZE = 64 };

// Follows a path of keys with dots between them. Returns NULL if it leads nowhere.
static const json_t *find(const json_t *object, const char *path) {
    for (;;) {
        size_t length = strcspn(path, ".");
        char key[KEY_SIZE];
        (void)snprintf(key, sizeof key, "%.*s", (int)length, path);
        object = json_object_get(object, key);
        if (!path[length]) return object;
        path += length + 1;
    }
}

static bool is_set(const json_t *object, const char *path) {
    return json_is_true(find(object, path));
}

// The formats are listed with the preferred one first.
static bool prefers_markdown(const json_t *formats) {
    for (size_t i = 0; i < json_array_size(formats); i++) {
        const char *format = json_string_value(json_array_get(formats, i));
        if (format && strcmp(format, "plaintext") == 0) return false;
        if (format && strcmp(format, "markdown") == 0) return true;
    }
    return false;
}

static KindSet read_kinds(const json_t *list, KindSet assumed) {
    KindSet kinds = json_is_array(list) ? 0 : assumed;
    for (size_t i = 0; i < json_array_size(list); i++) {
        json_int_t kind = json_integer_value(json_array_get(list, i));
        if (kind > 0 && kind < (json_int_t)sizeof kinds * CHAR_BIT) kinds |= (KindSet)1 << kind;
    }
    return kinds;
}

Client client_read(const json_t *capabilities) {
    const json_t *document = find(capabilities, "textDocument");
    return (Client){
        .has_workspace_folders = is_set(capabilities, "workspace.workspaceFolders"),
        .applies_edits = is_set(capabilities, "workspace.applyEdit"),
        .prepares_rename = is_set(document, "rename.prepareSupport"),
        .takes_action_literals =
            json_is_object(find(document, "codeAction.codeActionLiteralSupport")),
        .takes_preferred_actions = is_set(document, "codeAction.isPreferredSupport"),
        .takes_markdown_hover = prefers_markdown(find(document, "hover.contentFormat")),
        .takes_markdown_completion =
            prefers_markdown(find(document, "completion.completionItem.documentationFormat")),
        .takes_nested_symbols =
            is_set(document, "documentSymbol.hierarchicalDocumentSymbolSupport"),
        .takes_related_places = is_set(document, "publishDiagnostics.relatedInformation"),
        .takes_diagnostic_versions = is_set(document, "publishDiagnostics.versionSupport"),
        .diagnostic_tags = read_kinds(find(document, "publishDiagnostics.tagSupport.valueSet"), 0),
        .symbol_kinds =
            read_kinds(find(document, "documentSymbol.symbolKind.valueSet"), FIRST_KINDS),
        .completion_kinds =
            read_kinds(find(document, "completion.completionItemKind.valueSet"), FIRST_KINDS),
    };
}
