// JSON-RPC messages on standard input and output, each after a `Content-Length` header.
#ifndef MOSS_DRIVER_LSP_TRANSPORT_H
#define MOSS_DRIVER_LSP_TRANSPORT_H

#include <jansson.h>
#include <stdbool.h>

typedef enum {
    RPC_PARSE_ERROR = -32700,
    RPC_INVALID_REQUEST = -32600,
    RPC_METHOD_NOT_FOUND = -32601,
    RPC_INVALID_PARAMS = -32602,
    RPC_NOT_INITIALIZED = -32002,
    RPC_REQUEST_FAILED = -32803,
} RpcError;

void transport_open(void);

// Waits for a message, and answers unreadable ones itself. Returns NULL at the end of the input.
json_t *transport_receive(void);

// Whether the client has sent more than has been received.
bool transport_has_input(void);

// The senders take ownership of `result` and `params`. A NULL `result` or `id` is sent as null.
void transport_respond(json_t *id, json_t *result);
void transport_refuse(json_t *id, RpcError code, const char *message);
void transport_notify(const char *method, json_t *params);
void transport_request(json_int_t id, const char *method, json_t *params);

#endif
