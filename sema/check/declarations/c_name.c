// Spells a name with C's letters, and keeps it clear of C's and C++'s own words.
#include "sema/check/declarations/c_name.h"

#include "sema/check/declarations/c_reserved.h"

#include <ctype.h>
#include <utf8proc.h>

// Returns how many bytes the character took. A file's name need not be valid UTF-8.
static size_t append_character(Arena *arena, Text *text, const char *at) {
    utf8proc_int32_t code = 0;
    utf8proc_ssize_t size = utf8proc_iterate((const utf8proc_uint8_t *)at, -1, &code);
    if (size > 1) {
        text_append_format(arena, text, "_u%04x", (unsigned)code);
        return (size_t)size;
    }
    if (*at == '\'') {
        text_append(arena, text, "_prime");
    } else {
        text_append_bytes(arena, text, isalnum((unsigned char)*at) ? at : "_", 1);
    }
    return 1;
}

const char *c_name_spell(Arena *arena, const char *name) {
    Text text = {0};
    if (isdigit((unsigned char)*name)) text_append(arena, &text, "_");
    while (*name) name += append_character(arena, &text, name);
    const char *spelled = text_string(&text);
    if (c_reserved_by_standard(spelled)) return arena_format(arena, "%s_", spelled);
    // One more `_` might make another of these, as `__linux__` is.
    return c_reserved_by_implementation(spelled) ? arena_format(arena, "moss%s", spelled) : spelled;
}

const char *c_name_spell_function(Arena *arena, const char *name) {
    const char *spelled = c_name_spell(arena, name);
    return c_reserved_for_calls(spelled) ? arena_format(arena, "%s_", spelled) : spelled;
}
