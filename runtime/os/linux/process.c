// Ending this process, and starting others, on Linux.
#include "runtime/os/linux/linux.h"

enum { SIGNAL_CHILD_ENDED = 17, FATAL_SIGNAL_MASK = 0x7f, SIGNAL_STATUS_BASE = 128 };

typedef struct {
    int32_t reader;
    int32_t writer;
} Pipe;

void moss_os_exit(int32_t status) {
    for (;;) LINUX_CALL(EXIT_GROUP, status);
}

static int32_t pipe_open(Pipe *pipe) {
    long result = LINUX_CALL(PIPE2, (long)pipe, LINUX_CLOSE_ON_EXEC);
    if (result < 0) return (int32_t)result;
    pipe->reader = moss_linux_avoid_standard_streams(pipe->reader);
    pipe->writer = moss_linux_avoid_standard_streams(pipe->writer);
    if (pipe->reader >= 0 && pipe->writer >= 0) return 0;
    moss_os_close(pipe->reader);
    moss_os_close(pipe->writer);
    return pipe->reader < 0 ? pipe->reader : pipe->writer;
}

// This and the next two return only on failure.
static int32_t execute(const OsCommand *command, const char *path) {
    return (int32_t)LINUX_CALL(EXECVE, (long)path, (long)command->arguments,
                               (long)command->environment);
}

// An empty folder name stands for the current folder.
static int32_t execute_in(const OsCommand *command, const char *folder, size_t length) {
    char path[OS_PATH_SIZE];
    size_t name_size = __builtin_strlen(command->arguments[0]) + 1;
    if (length + 1 + name_size > sizeof path) return OS_NAME_TOO_LONG;
    __builtin_memcpy(path, folder, length);
    if (length > 0) path[length++] = '/';
    __builtin_memcpy(path + length, command->arguments[0], name_size);
    return execute(command, path);
}

static int32_t find_and_execute(const OsCommand *command) {
    const char *name = command->arguments[0];
    if (name[0] == '\0' || __builtin_memchr(name, '/', __builtin_strlen(name)) != NULL) {
        return execute(command, name);
    }
    int32_t failure = OS_NO_ENTRY;
    for (const char *folder = command->search_path;;) {
        size_t length = 0;
        while (folder[length] != ':' && folder[length] != '\0') length++;
        int32_t error = execute_in(command, folder, length);
        if (error != OS_NO_ENTRY && error != OS_NOT_A_FOLDER) failure = error;
        if (folder[length] == '\0') return failure;
        folder += length + 1;
    }
}

static _Noreturn void become(const OsCommand *command, int32_t output, int32_t report) {
    int32_t error = output == OS_STDOUT ? 0 : (int32_t)LINUX_CALL(DUP3, output, OS_STDOUT);
    if (error >= 0) error = find_and_execute(command);
    moss_os_write(report, (const char *)&error, sizeof error);
    moss_os_exit(1);
}

// The child tells why it could not start through a pipe, which starting closes.
static int32_t spawn_writing_to(const OsCommand *command, int32_t output) {
    Pipe report = {0};
    int32_t error = pipe_open(&report);
    if (error < 0) return error;
    int32_t process = (int32_t)LINUX_CALL(CLONE, SIGNAL_CHILD_ENDED);
    if (process == 0) become(command, output, report.writer);

    moss_os_close(report.writer);
    moss_os_read(report.reader, (char *)&error, sizeof error);
    moss_os_close(report.reader);
    if (error == 0) return process;
    moss_os_wait(process);
    return error;
}

int32_t moss_os_spawn(const OsCommand *command, int32_t *output) {
    if (output == NULL) return spawn_writing_to(command, OS_STDOUT);
    Pipe pipe = {0};
    int32_t error = pipe_open(&pipe);
    if (error < 0) return error;
    int32_t process = spawn_writing_to(command, pipe.writer);
    moss_os_close(pipe.writer);
    if (process < 0) moss_os_close(pipe.reader);
    *output = pipe.reader;
    return process;
}

int32_t moss_os_wait(int32_t process) {
    int32_t status = 0;
    long result = LINUX_CALL_PATIENTLY(WAIT4, process, (long)&status);
    if (result < 0) return (int32_t)result;
    int32_t signal = status & FATAL_SIGNAL_MASK;
    return signal != 0 ? SIGNAL_STATUS_BASE + signal : (status >> 8) & 0xff;
}
