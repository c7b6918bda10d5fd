// What the editor says that it can take. The protocol lets a server assume nothing else.
#ifndef MOSS_DRIVER_LSP_CLIENT_H
#define MOSS_DRIVER_LSP_CLIENT_H

#include <jansson.h>
#include <stdbool.h>
#include <stdint.h>

// A set of the protocol's kinds or tags, with one bit for each number.
typedef uint32_t KindSet;

typedef struct {
    bool has_workspace_folders;
    bool applies_edits; // The server may ask it to, which is how a command takes effect.
    bool prepares_rename;
    bool takes_action_literals; // If not, a code action can only be a command.
    bool takes_preferred_actions;
    bool takes_markdown_hover;
    bool takes_markdown_completion;
    bool takes_nested_symbols;
    bool takes_related_places;
    bool takes_diagnostic_versions;
    KindSet diagnostic_tags;
    KindSet symbol_kinds;
    KindSet completion_kinds;
} Client;

// Reads a `ClientCapabilities`. Whatever is missing or malformed counts as not supported.
Client client_read(const json_t *capabilities);

static inline bool kind_set_has(KindSet kinds, unsigned kind) {
    return (kinds >> kind) & 1;
}

#endif
