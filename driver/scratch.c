// Makes and removes the temporary folder, and starts tools from argument vectors.
#include "driver/scratch.h"

#include "driver/file.h"
#include "driver/path.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *make_folder_in(Arena *arena, const char *parent) {
    parent = parent ? path_resolve(arena, parent) : NULL;
    return parent ? mkdtemp(arena_format(arena, "%s/moss-XXXXXX", parent)) : NULL;
}

bool scratch_open(Context *context, Scratch *scratch) {
    *scratch = (Scratch){.context = context, .interrupts = interrupts_hold()};
    scratch->folder = make_folder_in(&context->arena, getenv("TMPDIR"));
    if (!scratch->folder) scratch->folder = make_folder_in(&context->arena, P_tmpdir);
    if (scratch->folder) return true;

    path_report(context, "make a temporary folder in", P_tmpdir, errno);
    interrupts_release(&scratch->interrupts);
    return false;
}

void scratch_close(const Scratch *scratch) {
    DIR *folder = opendir(scratch->folder);
    if (folder) {
        // `.` and `..` are folders, so they cannot be unlinked.
        for (struct dirent *entry = readdir(folder); entry; entry = readdir(folder))
            unlink(scratch_path(scratch, entry->d_name));
        closedir(folder);
    }
    rmdir(scratch->folder);
    interrupts_release(&scratch->interrupts);
}

const char *scratch_path(const Scratch *scratch, const char *name) {
    return arena_format(&scratch->context->arena, "%s/%s", scratch->folder, name);
}

// The tool leaves our input and output alone, since they are meant for the program being built.
static int spawn_logged(const Scratch *scratch, const char **vector, const char *log,
                        pid_t *child) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, log, O_WRONLY | O_CREAT | O_TRUNC,
                                     0600);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);

    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
    posix_spawnattr_setsigmask(&attributes, &scratch->interrupts.old_mask);

    int error = posix_spawnp(child, vector[0], &actions, &attributes, (char **)vector, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

static void hint_each_line(Diagnostic *diagnostic, const char *text) {
    while (*text) {
        int length = (int)strcspn(text, "\n");
        if (length > 0) diagnostic_hint(diagnostic, "%.*s", length, text);
        text += length + (text[length] == '\n');
    }
}

static bool report_outcome(Context *context, const char *program, int status, const char *log) {
    Bytes printed;
    if (file_read(&context->arena, log, &printed) != 0) printed = (Bytes){"", 0};

    Span nowhere = {0};
    Diagnostic *diagnostic = NULL;
    if (WIFSIGNALED(status)) {
        diagnostic = report_error(context, "tool", nowhere, "`%s` was ended by signal %d", program,
                                  WTERMSIG(status));
    } else if (status != 0) {
        diagnostic = report_error(context, "tool", nowhere, "`%s` failed with status %d", program,
                                  WEXITSTATUS(status));
    } else if (printed.size > 0) {
        diagnostic = report_warning(context, "tool", nowhere, "`%s` gave a warning", program);
    }
    if (diagnostic) hint_each_line(diagnostic, printed.start);
    return status == 0;
}

bool scratch_run(const Scratch *scratch, const char *const *programs, StringList arguments) {
    const char **vector = ARENA_ARRAY(&scratch->context->arena, const char *, arguments.count + 2);
    for (uint32_t i = 0; i < arguments.count; i++) vector[i + 1] = arguments.items[i];

    const char *log = scratch_path(scratch, "log");
    pid_t child = 0;
    int error = ENOENT;
    for (; *programs && error == ENOENT; programs++) {
        vector[0] = *programs;
        error = spawn_logged(scratch, vector, log, &child);
    }
    if (error != 0) return path_report(scratch->context, "start", vector[0], error);
    int status = interrupts_wait_for(&scratch->interrupts, child);
    return report_outcome(scratch->context, vector[0], status, log);
}
