// Percent-encodes paths, and decodes them.
#include "driver/lsp/uri.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char *encoded_path_of(const char *uri) {
    static const char *const prefixes[] = {"file://localhost", "file://", "file:"};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++) {
        size_t length = strlen(prefixes[i]);
        if (strncasecmp(uri, prefixes[i], length) != 0) continue;
        return uri[length] == '/' ? uri + length : NULL;
    }
    return NULL;
}

const char *uri_to_path(Arena *arena, const char *uri) {
    const char *at = encoded_path_of(uri);
    if (!at) return NULL;
    Text path = {0};
    for (; *at; at++) {
        char byte = *at;
        if (byte == '%' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2])) {
            byte = (char)strtol((char[]){at[1], at[2], '\0'}, NULL, 16);
            at += 2;
        }
        if (byte == '\0') return NULL;
        text_append_bytes(arena, &path, &byte, 1);
    }
    return text_string(&path);
}

const char *uri_from_path(Arena *arena, const char *path) {
    Text uri = {0};
    text_append(arena, &uri, "file://");
    for (const char *at = path; *at; at++) {
        if (isalnum((unsigned char)*at) || strchr("/-._~", *at)) {
            text_append_bytes(arena, &uri, at, 1);
        } else {
            text_append_format(arena, &uri, "%%%02X", (unsigned char)*at);
        }
    }
    return text_string(&uri);
}
