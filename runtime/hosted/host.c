// The output and the exit of a program that is linked with the C library.
#include "runtime/program.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

int32_t moss_host_flush(void) {
    return fflush(stdout) == 0 ? 0 : -errno;
}

void moss_host_exit(int32_t status) {
    exit(status);
}
