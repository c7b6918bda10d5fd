// Chooses the linker and its arguments. A program is freestanding unless it needs C: then it is
// hosted, and the system's C compiler links it, since only that knows where the C library is.
#include "driver/link.h"

#include "driver/path.h"
#include "driver/scratch.h"

#include <fcntl.h>

// GNU ld comes first because it starts several times faster than lld.
static const char *const linkers[] = {"ld.bfd", MOSS_LLD, "ld.lld", NULL};
static const char *const c_compilers[] = {"cc", MOSS_CLANG, "clang", NULL};

// A segment of its own for code or relocations would pad a small program to several pages.
static const char *const freestanding_flags[] = {
    "-static",
    "--gc-sections",
    "--build-id=none",
    "--undefined=_start",
    "-z",
    "noseparate-code",
    "-z",
    "norelro",
    "-z",
    "noexecstack",
    NULL,
};

static const char *const hosted_flags[] = {"-no-pie",
                                           "-Wl,--gc-sections,--build-id=none,--as-needed", NULL};

typedef struct {
    const Link *link;
    Arena *arena;
    StringList list;
} Arguments;

static void add(Arguments *arguments, const char *argument) {
    VECTOR_PUSH(arguments->arena, &arguments->list, argument);
}

static void add_all(Arguments *arguments, const char *const *list) {
    for (; *list; list++) add(arguments, *list);
}

static void add_runtime(Arguments *arguments, const char *archive) {
    const char *folder = arguments->link->runtime_folder;
    add(arguments, arena_format(arguments->arena, "%s/%s", folder, archive));
}

static void add_freestanding(Arguments *arguments) {
    add_all(arguments, freestanding_flags);
    add_runtime(arguments, "libmoss.a");
}

static void add_hosted(Arguments *arguments) {
    add_all(arguments, hosted_flags);
    if (arguments->link->is_static) {
        add(arguments, "-static");
        add(arguments, "-Wl,--start-group");
        add_runtime(arguments, "libmoss-hosted.a");
        add_runtime(arguments, "libmoss-limbs.a");
        add(arguments, "-Wl,--end-group");
    } else {
        add_runtime(arguments, "libmoss-hosted.a");
        add(arguments, "-lgmp");
    }
    add(arguments, "-lm");
}

// Ratios use the host's GMP, unless the program is to be static.
static bool link_is_hosted(const Link *link) {
    return link->program->c_externals.count > 0 || (link->program->uses_rat && !link->is_static);
}

static bool link_run(const Link *link, const Scratch *scratch, const char *object_path,
                     const char *executable_path) {
    Arguments arguments = {.link = link, .arena = &scratch->context->arena};
    add_all(&arguments, (const char *[]){"-o", executable_path, object_path, NULL});
    if (!link->keeps_symbols) add(&arguments, "-s");
    if (link_is_hosted(link)) {
        add_hosted(&arguments);
        return scratch_run(scratch, c_compilers, arguments.list);
    }
    add_freestanding(&arguments);
    return scratch_run(scratch, linkers, arguments.list);
}

static bool link_in(const Link *link, const Scratch *scratch, Bytes *executable) {
    Context *context = scratch->context;
    const char *object_path = scratch_path(scratch, "program.o");
    const char *executable_path = scratch_path(scratch, "program");

    int error = file_write(object_path, O_EXCL, 0600, link->object);
    if (error != 0) return path_report(context, "write", object_path, error);
    if (!link_run(link, scratch, object_path, executable_path)) return false;
    error = file_read(&context->arena, executable_path, executable);
    return error == 0 || path_report(context, "read", executable_path, error);
}

bool link_executable(const Link *link, Bytes *executable) {
    Scratch scratch;
    if (!scratch_open(link->program->context, &scratch)) return false;
    bool has_linked = link_in(link, &scratch, executable);
    scratch_close(&scratch);
    return has_linked;
}
