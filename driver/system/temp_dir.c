// Makes and removes the temporary folder, and starts tools from argument vectors.
#include "driver/system/temp_dir.h"

#include "frontend/base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { OPEN_FOLDER_LIMIT = 16 };

// lld cannot write below a `%`, which it takes for a placeholder for a random character.
static const char *make_folder_in(Arena *arena, const char *parent) {
    parent = parent ? path_resolve(arena, parent) : NULL;
    if (!parent || strchr(parent, '%')) return NULL;
    return mkdtemp(arena_format(arena, "%s/moss-XXXXXX", parent));
}

bool temp_dir_open(Context *context, TempDir *temp_dir) {
    *temp_dir = (TempDir){.context = context, .interrupts = interrupts_hold()};
    temp_dir->folder = make_folder_in(&context->arena, getenv("TMPDIR"));
    if (!temp_dir->folder) temp_dir->folder = make_folder_in(&context->arena, P_tmpdir);
    if (temp_dir->folder) return true;

    path_report(context, "make a temporary folder in", P_tmpdir, errno);
    interrupts_release(&temp_dir->interrupts);
    return false;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    remove(path);
    return 0;
}

// A link is removed, and never followed.
void temp_dir_close(const TempDir *temp_dir) {
    nftw(temp_dir->folder, remove_entry, OPEN_FOLDER_LIMIT, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
    interrupts_release(&temp_dir->interrupts);
}

const char *temp_dir_path(const TempDir *temp_dir, const char *name) {
    return arena_format(&temp_dir->context->arena, "%s/%s", temp_dir->folder, name);
}

bool temp_dir_write(const TempDir *temp_dir, const char *name, Bytes bytes) {
    const char *path = temp_dir_path(temp_dir, name);
    int error = file_write(path, O_EXCL, 0600, bytes);
    return error == 0 || path_report(temp_dir->context, "write", path, error);
}

bool temp_dir_read(const TempDir *temp_dir, const char *name, Bytes *bytes) {
    const char *path = temp_dir_path(temp_dir, name);
    int error = file_read(&temp_dir->context->arena, path, bytes);
    return error == 0 || path_report(temp_dir->context, "read", path, error);
}

static bool is_setting_of(const char *setting, const char *name) {
    return strncmp(setting, name, strlen(name)) == 0 && setting[strlen(name)] == '=';
}

// We read what a linker prints, so it must not be translated. A tool's own temporary files go in
// our folder, where they are removed however it ends.
static char **tool_environment(const TempDir *temp_dir) {
    Arena *arena = &temp_dir->context->arena;
    StringList settings = {0};
    for (char **setting = environ; *setting; setting++) {
        if (!is_setting_of(*setting, "LC_ALL") && !is_setting_of(*setting, "TMPDIR")) {
            VECTOR_PUSH(arena, &settings, *setting);
        }
    }
    VECTOR_PUSH(arena, &settings, "LC_ALL=C");
    VECTOR_PUSH(arena, &settings, arena_format(arena, "TMPDIR=%s", temp_dir->folder));
    VECTOR_PUSH(arena, &settings, NULL);
    return (char **)settings.items;
}

// The tool leaves our input and output alone, since they are meant for the program being built.
static int spawn_logged(const TempDir *temp_dir, const char **vector, const char *log,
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
    posix_spawnattr_setsigmask(&attributes, &temp_dir->interrupts.old_mask);

    char **environment = tool_environment(temp_dir);
    int error = posix_spawn(child, vector[0], &actions, &attributes, (char **)vector, environment);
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

bool temp_dir_run(const TempDir *temp_dir, const Tool *tool, StringList arguments, ToolRun *run) {
    const char **vector = ARENA_ARRAY(&temp_dir->context->arena, const char *, arguments.count + 2);
    vector[0] = tool_require(temp_dir->context, tool);
    if (!vector[0]) return false;
    for (uint32_t i = 0; i < arguments.count; i++) vector[i + 1] = arguments.items[i];

    pid_t child = 0;
    int error = spawn_logged(temp_dir, vector, temp_dir_path(temp_dir, "log"), &child);
    if (error != 0) return path_report(temp_dir->context, "start", vector[0], error);
    int status = interrupts_wait_for(&temp_dir->interrupts, child);
    Bytes printed;
    if (!temp_dir_read(temp_dir, "log", &printed)) return false;
    *run = (ToolRun){path_last_part(vector[0]), status, printed.start};
    return true;
}

bool temp_dir_report(const TempDir *temp_dir, const ToolRun *run, const char *task) {
    Context *context = temp_dir->context;
    Span nowhere = {0};
    Diagnostic *diagnostic = NULL;
    if (WIFSIGNALED(run->status)) {
        diagnostic =
            report_error(context, "tool", nowhere, "cannot %s: `%s` was ended by signal %d", task,
                         run->name, WTERMSIG(run->status));
    } else if (run->status != 0) {
        diagnostic = report_error(context, "tool", nowhere, "cannot %s: `%s` failed with status %d",
                                  task, run->name, WEXITSTATUS(run->status));
    } else if (*run->printed) {
        diagnostic = report_warning(context, "tool", nowhere,
                                    "`%s` gave a warning when asked to %s", run->name, task);
    }
    if (diagnostic) hint_each_line(diagnostic, run->printed);
    return run->status == 0;
}
