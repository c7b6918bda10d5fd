// The entry point of a hosted program. It stands alone so that a library does not bring it along.
#include "runtime/hosted/lending.h"
#include "runtime/program.h"

#include <stdlib.h>
#include <unistd.h>

static _Thread_local bool is_program_thread;
static pid_t program_process;

Stream *moss_program_input(void) {
    return is_program_thread ? moss_streams.by_descriptor[OS_STDIN] : NULL;
}

// C code may call `exit` itself. On another thread the streams are still in use, and in a forked
// child they are the parent's. The C library lets a handler call `exit` again to change the status,
// and still runs the remaining handlers.
static void shut_down_at_exit(int status, void *unused) {
    (void)unused;
    if (!is_program_thread || getpid() != program_process) return;
    int32_t final_status = moss_shut_down(status);
    if (final_status != status) exit(final_status);
}

int main(int count, char **arguments) {
    (void)count;
    is_program_thread = true;
    program_process = getpid();
    on_exit(shut_down_at_exit, NULL);
    moss_start(arguments, environ);
}
