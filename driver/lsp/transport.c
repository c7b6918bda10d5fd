// Frames messages, and finds the next one after a broken one.
#include "driver/lsp/transport.h"

#include "driver/system/unicode.h"
#include "frontend/base/limits.h"

#include <ctype.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define LENGTH_HEADER "Content-Length:"

enum { MESSAGE_SIZE_LIMIT = SOURCE_SIZE_LIMIT, ESCAPE_SIZE = sizeof "\\u0000" - 1 };

// Input that waited in a buffer would be hidden from `poll`.
void transport_open(void) {
    setvbuf(stdin, NULL, _IONBF, 0);
}

bool transport_has_input(void) {
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    return poll(&input, 1, 0) > 0 && (input.revents & POLLIN);
}

// Whether the text starts with an escape such as `\uD83D`, whose second digit is one of these.
static bool is_surrogate(const char *text, const char *digits) {
    return text[0] == '\\' && text[1] == 'u' && tolower((unsigned char)text[2]) == 'd' &&
           strspn(text + 3, digits) > 0 && strspn(text + 4, "0123456789abcdefABCDEF") >= 2;
}

static void repair_surrogates(Text *text) {
    for (uint32_t at = 0; at < text->count; at++) {
        char *escape = text->items + at;
        if (*escape != '\\') continue;
        bool is_high = is_surrogate(escape, "89abAB");
        if (is_high && is_surrogate(escape + ESCAPE_SIZE, "cdefCDEF")) {
            at += ESCAPE_SIZE;
        } else if (is_high || is_surrogate(escape, "cdefCDEF")) {
            memcpy(escape + 2, (const char[]){'F', 'F', 'F', 'D'}, 4);
        }
        at++;
    }
}

// An editor's buffer may hold text that is not Unicode. To refuse the message that carries it would
// leave the two sides with different documents.
static json_t *parse_body(Arena *arena, const char *body, size_t size) {
    size_t flags = JSON_ALLOW_NUL | JSON_DECODE_ANY;
    json_error_t error;
    json_t *message = json_loadb(body, size, flags, &error);
    if (message) return message;
    Text repaired = unicode_repair(arena, body, size);
    repair_surrogates(&repaired);
    message = json_loadb(text_string(&repaired), repaired.count, flags, &error);
    if (!message) transport_refuse(NULL, RPC_PARSE_ERROR, error.text);
    return message;
}

// Returns the length of the body, or -1. After a wrong length, the next header starts mid-line.
static long read_headers(void) {
    long length = -1;
    char *line = NULL;
    size_t capacity = 0;
    bool has_header = false;
    while (getline(&line, &capacity, stdin) > 0) {
        bool is_blank = line[strspn(line, "\r\n")] == '\0';
        if (is_blank && has_header) break;
        has_header |= !is_blank;
        const char *header = strcasestr(line, LENGTH_HEADER);
        if (!header) continue;
        const char *digits = header + strlen(LENGTH_HEADER);
        char *end = NULL;
        length = strtol(digits, &end, 10);
        if (end == digits || length > MESSAGE_SIZE_LIMIT) length = -1;
    }
    free(line);
    return length;
}

json_t *transport_receive(void) {
    json_t *message = NULL;
    while (!message) {
        long length = read_headers();
        if (feof(stdin) || ferror(stdin)) return NULL;
        if (length < 0) {
            transport_refuse(NULL, RPC_PARSE_ERROR, "the message has no usable `Content-Length`");
            continue;
        }
        Arena scratch = {0};
        char *body = arena_allocate(&scratch, (size_t)length);
        bool is_whole = fread(body, 1, (size_t)length, stdin) == (size_t)length;
        if (is_whole) message = parse_body(&scratch, body, (size_t)length);
        arena_free(&scratch);
        if (!is_whole) return NULL;
    }
    return message;
}

static void send_message(json_t *message) {
    json_object_set_new(message, "jsonrpc", json_string("2.0"));
    char *body = json_dumps(message, JSON_COMPACT);
    if (body) printf(LENGTH_HEADER " %zu\r\n\r\n%s", strlen(body), body);
    fflush(stdout);
    free(body);
    json_decref(message);
}

void transport_respond(json_t *id, json_t *result) {
    send_message(json_pack("{s:O?, s:o?}", "id", id, "result", result));
}

void transport_refuse(json_t *id, RpcError code, const char *message) {
    send_message(json_pack("{s:O?, s:{s:i, s:o}}", "id", id, "error", "code", code, "message",
                           unicode_json(message)));
}

void transport_notify(const char *method, json_t *params) {
    send_message(json_pack("{s:s, s:o}", "method", method, "params", params));
}

void transport_request(json_int_t id, const char *method, json_t *params) {
    send_message(json_pack("{s:I, s:s, s:o}", "id", id, "method", method, "params", params));
}
