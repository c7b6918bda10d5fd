// Ending this process, and starting others, on Linux.
#include "runtime/os/linux/linux.h"

enum { SIGNAL_CHILD_ENDED = 17, FATAL_SIGNAL_MASK = 0x7f, SIGNAL_STATUS_BASE = 128 };
enum { BLOCK_SIGNALS = 0, SET_BLOCKED_SIGNALS = 2, LEAVES_NO_ZOMBIES = 2 };
enum { ANY_CHILD = -1, WITHOUT_WAITING = 1 };

// How the process took SIGCHLD before the child that is now running.
static struct {
    MachineSignalAction action;
    uint64_t blocked;
} outside;

typedef struct {
    int32_t reader;
    int32_t writer;
} Pipe;

void moss_os_exit(int32_t status) {
    for (;;) LINUX_CALL(EXIT_GROUP, status);
}

static bool children_vanish_outside(void) {
    return outside.action.handler == LINUX_SIGNAL_IGNORED ||
           (outside.action.flags & LEAVES_NO_ZOMBIES) != 0;
}

// The kernel discards a child's status if SIGCHLD is ignored, and a C handler might collect it
// before we do. So from the start of a child to its end, the signal is blocked and not ignored.
static void hold_child_signal(void) {
    uint64_t signals = (uint64_t)1 << (SIGNAL_CHILD_ENDED - 1);
    LINUX_CALL(RT_SIGPROCMASK, BLOCK_SIGNALS, (long)&signals, (long)&outside.blocked,
               sizeof signals);
    linux_swap_signal_action(SIGNAL_CHILD_ENDED, NULL, &outside.action);
    if (!children_vanish_outside()) return;
    MachineSignalAction keeping = outside.action;
    keeping.flags &= ~(unsigned long)LEAVES_NO_ZOMBIES;
    if (keeping.handler == LINUX_SIGNAL_IGNORED) keeping.handler = LINUX_SIGNAL_DEFAULT;
    linux_swap_signal_action(SIGNAL_CHILD_ENDED, &keeping, NULL);
}

static void release_child_signal(void) {
    if (children_vanish_outside()) {
        linux_swap_signal_action(SIGNAL_CHILD_ENDED, &outside.action, NULL);
        // Nobody will wait for C's children that ended meanwhile.
        while (LINUX_CALL(WAIT4, ANY_CHILD, 0, WITHOUT_WAITING) > 0) continue;
    }
    LINUX_CALL(RT_SIGPROCMASK, SET_BLOCKED_SIGNALS, (long)&outside.blocked, 0,
               sizeof outside.blocked);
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

// The three functions that execute return only on failure.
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

// Whether the error says that a folder has no such program for us. Any other error comes from the
// program that the search was for, and a later one of its name must not run in its place.
static bool lets_search_go_on(int32_t error) {
    switch (error) {
    case OS_NO_ENTRY:
    case OS_NOT_A_FOLDER:
    case OS_PERMISSION_DENIED:
    case OS_NAME_TOO_LONG:
    case OS_TOO_MANY_LINKS:
    case OS_NO_DEVICE:
    case OS_TIMED_OUT:
    case OS_STALE_HANDLE: return true;
    default: return false;
    }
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
        if (!lets_search_go_on(error)) return error;
        bool is_absent = error == OS_NO_ENTRY || error == OS_NOT_A_FOLDER;
        if (!is_absent && failure != OS_PERMISSION_DENIED) failure = error;
        if (folder[length] == '\0') return failure;
        folder += length + 1;
    }
}

static _Noreturn void become(const OsCommand *command, int32_t output, int32_t report) {
    release_child_signal();
    moss_linux_restore_ignored_signals();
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
    hold_child_signal();
    int32_t process = (int32_t)LINUX_CALL(CLONE, SIGNAL_CHILD_ENDED);
    if (process == 0) become(command, output, report.writer);
    if (process < 0) release_child_signal();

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
    release_child_signal();
    if (result < 0) return (int32_t)result;
    int32_t signal = status & FATAL_SIGNAL_MASK;
    return signal != 0 ? SIGNAL_STATUS_BASE + signal : (status >> 8) & 0xff;
}
