// The start and the end of a WASI command, which cannot run other programs.
#include "runtime/os/wasi/wasi.h"
#include "runtime/program.h"

enum { HIGHEST_STATUS = 125 };

typedef struct {
    size_t count;
    size_t text_size;
} ListSize;

static void (*report_fault)(bool is_stack_overflow);
static uint8_t exit_status;

// The list and its NULL come first, and then the text.
static size_t list_bytes(ListSize size) {
    return ((size.count + 1) * sizeof(char *)) + size.text_size;
}

static char **fetch_list(int32_t (*fetch)(char **, char *), ListSize size, char **list) {
    if (size.count > 0 && fetch(list, (char *)(list + size.count + 1)) != 0) size.count = 0;
    list[size.count] = NULL;
    return list;
}

// As on Linux, the arguments and the environment stay at the top of the stack.
void moss_wasi_start(void) {
    ListSize arguments = {0};
    ListSize environment = {0};
    wasi_args_sizes_get(&arguments.count, &arguments.text_size);
    wasi_environ_sizes_get(&environment.count, &environment.text_size);
    moss_start(
        fetch_list(wasi_args_get, arguments, __builtin_alloca(list_bytes(arguments))),
        fetch_list(wasi_environ_get, environment, __builtin_alloca(list_bytes(environment))));
}

// No module can catch its own trap, but its host can, and may then call this to make a panic of it.
// The stack pointer is still where it overflowed.
void moss_wasi_trapped(void) {
    __asm__ volatile(".globaltype __stack_pointer, i32\n"
                     "i32.const __stack_high\n"
                     "global.set __stack_pointer");
    report_fault(true);
}

void moss_os_run(void (*body)(void), void (*on_fault)(bool is_stack_overflow)) {
    report_fault = on_fault;
    body();
}

// Wasmtime makes a trap of a higher status. A host that wants the true one can ask for it.
void moss_os_exit(int32_t status) {
    exit_status = (uint8_t)status;
    wasi_proc_exit(exit_status < HIGHEST_STATUS ? exit_status : HIGHEST_STATUS);
}

int32_t moss_wasi_exit_status(void) {
    return exit_status;
}

// NOLINTNEXTLINE(readability-non-const-parameter): other platforms write to it.
int32_t moss_os_spawn(const OsCommand *command, int32_t *output) {
    (void)command;
    (void)output;
    return OS_NOT_SUPPORTED;
}

int32_t moss_os_wait(int32_t process) {
    (void)process;
    return OS_NOT_SUPPORTED;
}
