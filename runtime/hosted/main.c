// The entry point of a hosted program. It stands alone so that a library does not bring it along.
#include "runtime/hosted/lending.h"
#include "runtime/program.h"

#include <unistd.h>

static _Thread_local bool is_program_thread;

Stream *moss_program_input(void) {
    return is_program_thread ? moss_streams.by_descriptor[OS_STDIN] : NULL;
}

int main(int count, char **arguments) {
    (void)count;
    is_program_thread = true;
    moss_start(arguments, environ);
}
