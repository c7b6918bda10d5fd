// The compiler's side of the agreement that stdlib/internal/test_runner.ms describes.
#include "driver/verbs/test_process.h"

#include "frontend/base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { STATUS_NOT_STARTED = 127 };

static const char token_name[] = "unfinished";
static const char output_name[] = "output";

static bool redirect(int descriptor, const char *path, int flags) {
    int opened = open(path, flags);
    if (opened < 0 || opened == descriptor) return opened >= 0;
    return dup2(opened, descriptor) >= 0 && close(opened) == 0;
}

// Returns an errno value, and only if it fails.
static int become_test(const TempDir *temp_dir, const TestProgram *program, uint32_t index) {
    Arena *arena = &temp_dir->context->arena;
    const char *output = temp_dir_path(temp_dir, output_name);
    const char *temporary = temp_dir_path(temp_dir, "tmp");
    bool is_ready = redirect(STDIN_FILENO, "/dev/null", O_RDONLY) &&
                    redirect(STDOUT_FILENO, output, O_WRONLY | O_APPEND) &&
                    redirect(STDERR_FILENO, output, O_WRONLY | O_APPEND) &&
                    mkdir(temporary, 0700) == 0 && setenv("TMPDIR", temporary, true) == 0 &&
                    setenv("MOSS_TEST_INDEX", arena_format(arena, "%u", index), true) == 0 &&
                    setenv("MOSS_TEST_TOKEN", temp_dir_path(temp_dir, token_name), true) == 0;
    if (!is_ready) return errno;
    interrupts_release(&temp_dir->interrupts);

    StringList arguments = {0};
    VECTOR_PUSH(arena, &arguments, program->name);
    return runner_become(&program->runner, program->executable, arguments);
}

bool test_process_run(const TempDir *temp_dir, const TestProgram *program, uint32_t index,
                      TestEnding *ending) {
    if (!temp_dir_write(temp_dir, token_name, (Bytes){0})) return false;
    if (!temp_dir_write(temp_dir, output_name, (Bytes){0})) return false;
    pid_t child = fork();
    if (child < 0) return path_report(temp_dir->context, "run", program->name, errno);
    if (child == 0) {
        int error = become_test(temp_dir, program, index);
        dprintf(STDERR_FILENO, "cannot start the test: %s\n", strerror(error));
        _exit(STATUS_NOT_STARTED);
    }
    *ending = (TestEnding){.status = interrupts_wait_for(&temp_dir->interrupts, child)};
    ending->has_returned = access(temp_dir_path(temp_dir, token_name), F_OK) != 0;
    return test_has_passed(ending) || temp_dir_read(temp_dir, output_name, &ending->output);
}
