// Starts an executable from a file with no name, so there is nothing to remove afterwards.
#include "driver/compile/runner.h"

#include "driver/cli/installation.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

enum { NODE_STACK_WANTED = 32 << 20 };

bool runner_open(Context *context, const Target *target, Runner *runner) {
    *runner = (Runner){.arena = &context->arena};
    if (target_is_host(target)) return true;
    runner->emulator = tool_require(context, target->emulator);
    if (!runner->emulator || !target->is_wasm) return runner->emulator != NULL;

    const char *library = installation_folder(context);
    if (library) runner->launcher = arena_format(runner->arena, "%s/wasi.cjs", library);
    return library != NULL;
}

// Calls in WebAssembly use node's own stack, of which it allows itself only a megabyte. Returns how
// many kilobytes it can safely be given.
static unsigned node_make_stack_room(void) {
    struct rlimit limit = {0};
    getrlimit(RLIMIT_STACK, &limit);
    limit.rlim_cur = limit.rlim_max < NODE_STACK_WANTED ? limit.rlim_max : NODE_STACK_WANTED;
    setrlimit(RLIMIT_STACK, &limit);
    return (unsigned)(limit.rlim_cur / 1024 / 4 * 3);
}

// Node forgets which signals were ignored or blocked, so the launcher is told their numbers.
static const char *list_unheeded_signals(Arena *arena) {
    sigset_t blocked;
    pthread_sigmask(SIG_BLOCK, NULL, &blocked);
    Text numbers = {0};
    for (int number = 1; number < NSIG; number++) {
        struct sigaction action;
        bool is_ignored = sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN;
        if (is_ignored || sigismember(&blocked, number) == 1) {
            text_append_format(arena, &numbers, "%s%d", numbers.count > 0 ? "," : "", number);
        }
    }
    return text_string(&numbers);
}

// Node opens /dev/null in place of a closed standard stream, and output would vanish there. Opened
// for the other direction, it fails as a closed descriptor does.
static void node_plug_closed_streams(void) {
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
        int flags = fcntl(stream, F_GETFD);
        if (flags >= 0 && !(flags & FD_CLOEXEC)) continue;
        int plug = open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
        if (plug < 0 || plug == stream) continue;
        dup2(plug, stream);
        close(plug);
    }
}

static StringList emulator_command(const Runner *runner, const char *program_name) {
    Arena *arena = runner->arena;
    StringList command = {0};
    VECTOR_PUSH(arena, &command, runner->emulator);
    if (!runner->launcher) {
        VECTOR_PUSH(arena, &command, "-0");
        VECTOR_PUSH(arena, &command, program_name);
        return command;
    }
    VECTOR_PUSH(arena, &command, "--no-warnings");
    // With fast calls, node crashes if it collects garbage inside a WASI function.
    VECTOR_PUSH(arena, &command, "--no-turbo-fast-api-calls");
    VECTOR_PUSH(arena, &command, arena_format(arena, "--stack-size=%u", node_make_stack_room()));
    VECTOR_PUSH(arena, &command, runner->launcher);
    VECTOR_PUSH(arena, &command, arena_format(arena, "--name=%s", program_name));
    VECTOR_PUSH(arena, &command, arena_format(arena, "--ignore=%s", list_unheeded_signals(arena)));
    return command;
}

static int become_emulator(const Runner *runner, int descriptor, StringList arguments) {
    Arena *arena = runner->arena;
    int inherited = fcntl(descriptor, F_DUPFD, STDERR_FILENO + 1);
    if (inherited < 0) return errno;
    StringList command = emulator_command(runner, arguments.items[0]);
    VECTOR_PUSH(arena, &command, arena_format(arena, "/proc/self/fd/%d", inherited));
    for (uint32_t i = 1; i < arguments.count; i++) VECTOR_PUSH(arena, &command, arguments.items[i]);
    VECTOR_PUSH(arena, &command, NULL);
    if (runner->launcher) node_plug_closed_streams();
    execv(runner->emulator, (char **)command.items);
    int error = errno;
    close(inherited);
    return error;
}

static int become_program(const Runner *runner, int descriptor, StringList arguments) {
    VECTOR_PUSH(runner->arena, &arguments, NULL);
    fexecve(descriptor, (char **)arguments.items, environ);
    return errno;
}

int runner_become(const Runner *runner, Bytes executable, StringList arguments) {
    int descriptor = memfd_create("moss-program", MFD_CLOEXEC);
    if (descriptor < 0) return errno;
    int error = file_write_all(descriptor, executable);
    if (error == 0) {
        error = runner->emulator ? become_emulator(runner, descriptor, arguments)
                                 : become_program(runner, descriptor, arguments);
    }
    close(descriptor);
    return error;
}
