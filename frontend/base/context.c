// The state that one compilation shares.
#include "frontend/base/context.h"

#include <string.h>

Name context_name(Context *context, const char *string) {
    return name_intern(&context->arena, &context->names, string, strlen(string));
}

void context_free(Context *context) {
    arena_free(&context->arena);
    *context = (Context){0};
}
