// Spells a name with C's letters, and keeps it clear of C's and C++'s own words.
#include "sema/check/declarations/c_name.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>
#include <utf8proc.h>

// The keywords of both languages, and the lower-case macros of their usual headers.
static const char reserved_words[] =
    " alignas alignof and and_eq asm auto bitand bitor bool break case catch char class co_await"
    " co_return co_yield compl complex concept const const_cast consteval constexpr constinit"
    " continue decltype default delete do double dynamic_cast else enum errno explicit export"
    " extern false float for friend goto i386 if imaginary inline int linux long mutable namespace"
    " new noexcept noreturn not not_eq nullptr operator or or_eq private protected public register"
    " reinterpret_cast requires restrict return short signed sizeof static static_assert"
    " static_cast stderr stdin stdout struct switch template this thread_local throw true try"
    " typedef typeid typename typeof typeof_unqual union unix unsigned using virtual void volatile"
    " while xor xor_eq EOF I NULL ";

// Names that end in `_t` are left to the types of the standard headers.
static bool is_reserved(Arena *arena, const char *name) {
    size_t length = strlen(name);
    if (length > 2 && strcmp(name + length - 2, "_t") == 0) return true;
    return strstr(reserved_words, arena_format(arena, " %s ", name)) != NULL;
}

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
    if (is_reserved(arena, text_string(&text))) text_append(arena, &text, "_");
    return text_string(&text);
}
