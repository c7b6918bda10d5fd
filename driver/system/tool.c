// The table of tools, and the search for one.
#include "driver/system/tool.h"

#include "frontend/base/path.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

// The tool of the LLVM that we were built with, else any recent one. A name with no version comes
// last, since it is often too old.
#define LLVM_NAMES(name)                                                                           \
    MOSS_LLVM_TOOLS "/" name, name "-22", name "-21", name "-20", name "-19", name

#define LLVM_PACKAGE(name) name "-" MOSS_LLVM_MAJOR

// GNU ld comes first because it starts several times faster than lld.
const Tool tool_host_linker = {{"ld.bfd", LLVM_NAMES("ld.lld")}, "binutils", "links programs"};
const Tool tool_cross_linker = {
    {LLVM_NAMES("ld.lld")}, LLVM_PACKAGE("lld"), "links programs for other processors"};
const Tool tool_wasm_linker = {{LLVM_NAMES("wasm-ld")}, LLVM_PACKAGE("lld"), "links WebAssembly"};
const Tool tool_host_c_compiler = {
    {"cc", LLVM_NAMES("clang")}, "gcc", "links programs that use C or GMP"};
const Tool tool_cross_c_compiler = {
    {LLVM_NAMES("clang")}, LLVM_PACKAGE("clang"), "compiles C for other targets"};
const Tool tool_archiver = {{"ar", LLVM_NAMES("llvm-ar")}, "binutils", "packs libraries"};

static bool is_program(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && access(path, X_OK) == 0;
}

static const char *program_find(Arena *arena, const char *name) {
    if (strchr(name, '/')) return is_program(name) ? name : NULL;
    const char *folders = getenv("PATH");
    char *rest = arena_format(arena, "%s", folders ? folders : "/usr/local/bin:/usr/bin:/bin");
    while (rest) {
        const char *folder = strsep(&rest, ":");
        const char *path = arena_format(arena, "%s/%s", *folder ? folder : ".", name);
        if (is_program(path)) return path;
    }
    return NULL;
}

const char *tool_find(Arena *arena, const Tool *tool) {
    const char *path = NULL;
    for (size_t i = 0; !path && i < TOOL_NAME_LIMIT && tool->names[i]; i++) {
        path = program_find(arena, tool->names[i]);
    }
    return path;
}

const char *tool_require(Context *context, const Tool *tool) {
    const char *path = tool_find(&context->arena, tool);
    if (path) return path;
    report_error(context, "tool", (Span){0}, "cannot find `%s`, which %s; on Debian, install `%s`",
                 path_last_part(tool->names[0]), tool->job, tool->package);
    return NULL;
}
