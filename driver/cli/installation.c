// Finds the installed files from the compiler's own path, so that the tree can be moved.
#include "driver/cli/installation.h"

#include "frontend/base/path.h"

// A build folder has the library beside the compiler, and an installed tree has it one folder up.
const char *installation_folder(Context *context) {
    static const char *const places[] = {"lib/moss", "../lib/moss"};
    Arena *arena = &context->arena;
    const char *compiler = path_resolve(arena, "/proc/self/exe");
    for (size_t i = 0; compiler && i < COUNT_OF(places); i++) {
        const char *folder = path_resolve(arena, path_beside(arena, compiler, places[i]));
        if (folder) return folder;
    }
    report_error(context, "installation", (Span){0},
                 "the compiler's library `lib/moss` is neither beside `%s` nor one folder up",
                 compiler ? compiler : "moss");
    return NULL;
}

bool installation_sema_options(Context *context, const Options *options, SemaOptions *result) {
    const char *folder = installation_folder(context);
    if (!folder) return false;
    *result = (SemaOptions){.include_folders = options->include_folders,
                            .library_folder = arena_format(&context->arena, "%s/stdlib", folder),
                            .overflow_panics = options->overflow_panics};
    return true;
}
