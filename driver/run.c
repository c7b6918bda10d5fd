// `moss run`: compiles a program and becomes it. The executable is only ever in memory by then, so
// there is nothing to remove afterwards.
#include "driver/command.h"

#include "driver/path.h"
#include "driver/pipeline.h"

#include <errno.h>
#include <sys/mman.h>
#include <unistd.h>

// Returns an errno value, and only if it fails.
static int become(Bytes executable, const char **arguments) {
    int descriptor = memfd_create("moss-program", MFD_CLOEXEC);
    if (descriptor < 0) return errno;
    int error = file_write_all(descriptor, executable);
    if (error == 0) {
        fexecve(descriptor, (char **)arguments, environ);
        error = errno;
    }
    close(descriptor);
    return error;
}

Status verb_run(Context *context, const Options *options) {
    StringList arguments = options->operands;
    const char *root = arguments.items[0];
    Bytes executable;
    if (!pipeline_compile(context, options, root, &executable)) return STATUS_FAULT;

    // This is the last chance to show the warnings.
    diagnostics_render(&context->diagnostics, stderr, options_use_color(options));
    context->diagnostics = (Diagnostics){0};

    VECTOR_PUSH(&context->arena, &arguments, NULL);
    path_report(context, "run", root, become(executable, arguments.items));
    return STATUS_FAULT;
}
