// The table of targets, and the many ways to spell one.
#include "driver/cli/target.h"

#include "driver/cli/usage.h"

#include <string.h>

#define QEMU(processor)                                                                            \
    &(const Tool){{"qemu-" processor, "qemu-" processor "-static"},                                \
                  "qemu-user",                                                                     \
                  "runs programs for " processor "-linux"}

static const Tool node = {{"node", "nodejs"}, "nodejs", "runs programs for wasm32-wasi"};

const Target target_table[] = {
    {"x86_64-linux", "x86_64-unknown-linux-gnu", "Linux on x86-64", QEMU("x86_64"), false},
    {"aarch64-linux", "aarch64-unknown-linux-gnu", "Linux on 64-bit ARM", QEMU("aarch64"), false},
    {"riscv64-linux", "riscv64-unknown-linux-gnu", "Linux on RV64GC", QEMU("riscv64"), false},
    {"wasm32-wasi", "wasm32-unknown-wasip1", "WebAssembly with WASI preview 1", &node, true},
    {0},
};

static const char host_name[] = MOSS_HOST_PROCESSOR "-linux";

static const struct {
    const char *alias;
    const char *word;
} alias_table[] = {
    {"amd64", "x86_64"},      {"arm64", "aarch64"}, {"x86", "i686"},
    {"riscv64gc", "riscv64"}, {"wasip1", "wasi"},   {"mingw32", "windows-gnu"},
};

// LLVM takes any word that it does not know for a nameless system, so a typo would pass unnoticed.
// These lists say what a triple may hold. A `*` stands for any ending, such as a version.
static const char *const architectures[] = {
    "x86_64", "i386",    "i686",    "aarch64", "arm",    "armv*",
    "thumb*", "riscv32", "riscv64", "wasm32",  "wasm64", NULL,
};

static const char *const systems[] = {
    "linux", "wasi",     "wasip2",   "windows", "win32",    "msvc",      "darwin*",    "macos*",
    "ios*",  "android*", "freebsd*", "netbsd*", "openbsd*", "fuchsia",   "emscripten", "uefi",
    "none",  "elf",      "eabi",     "eabihf",  "gnueabi*", "musleabi*", "apple",      NULL,
};

// Words that make no difference to a program that has no C library.
static const char *const fillers[] = {"unknown", "pc", "w64", "gnu", "musl", NULL};

// A triple with its aliases replaced, and the same without its fillers.
typedef struct {
    Text triple;
    Text name;
} Spelling;

static bool word_is_among(const char *word, const char *const *patterns) {
    for (; *patterns; patterns++) {
        size_t length = strcspn(*patterns, "*");
        bool may_go_on = (*patterns)[length] == '*';
        if (strncmp(word, *patterns, length) == 0 && (may_go_on || !word[length])) return true;
    }
    return false;
}

static const char *word_without_alias(const char *word) {
    for (size_t i = 0; i < COUNT_OF(alias_table); i++) {
        if (strcmp(word, alias_table[i].alias) == 0) return alias_table[i].word;
    }
    return word;
}

static void append_word(Arena *arena, Text *text, const char *word) {
    text_append_format(arena, text, "%s%s", text->count > 0 ? "-" : "", word);
}

// Returns whether the text is an architecture and then one or more other known words.
static bool spelling_read(Arena *arena, const char *text, Spelling *spelling) {
    char *rest = arena_copy(arena, text, strlen(text));
    const char *architecture = word_without_alias(strsep(&rest, "-"));
    bool is_known = rest && word_is_among(architecture, architectures);
    append_word(arena, &spelling->triple, architecture);
    append_word(arena, &spelling->name, architecture);
    while (rest) {
        const char *written = strsep(&rest, "-");
        const char *word = word_without_alias(written);
        append_word(arena, &spelling->triple, word);
        if (word_is_among(word, fillers)) continue;
        append_word(arena, &spelling->name, word);
        is_known &= word != written || word_is_among(word, systems);
    }
    return is_known;
}

static const Target *target_named(const char *name) {
    for (const Target *target = target_table; target->name; target++) {
        if (strcmp(target->name, name) == 0) return target;
    }
    return NULL;
}

// The target that `name` is a typo for, or a prefix of, as `wasm` is.
static const char *target_nearest(Arena *arena, const char *name) {
    StringList known = {0};
    for (const Target *target = target_table; target->name; target++) {
        if (*name && strncmp(target->name, name, strlen(name)) == 0) return target->name;
        VECTOR_PUSH(arena, &known, target->name);
    }
    return name_nearest(name, known.items, known.count);
}

const Target *target_find(Context *context, const char *text) {
    Arena *arena = &context->arena;
    Spelling spelling = {0};
    bool is_known = spelling_read(arena, text, &spelling);
    const char *name = text_string(&spelling.name);
    if (!is_known) {
        usage_offer(context, "target", text, target_nearest(arena, name),
                    "`moss targets` lists them");
        return NULL;
    }
    const Target *listed = target_named(name);
    if (listed) return listed;
    Target *other = ARENA_NEW(arena, Target);
    *other = (Target){.name = text, .triple = text_string(&spelling.triple)};
    return other;
}

const Target *target_host(Context *context) {
    const Target *host = target_named(host_name);
    if (!host) usage_error(context, "programs cannot be built for `%s`", host_name);
    return host;
}

bool target_is_host(const Target *target) {
    return strcmp(target->name, host_name) == 0;
}
