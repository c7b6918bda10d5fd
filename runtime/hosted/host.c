// The output, the environment and the exit of a program that is linked with the C library.
#include "runtime/program.h"

#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static bool is_failure_known;

int32_t moss_host_output_error(void) {
    if (!ferror_unlocked(stdout) || is_failure_known) return 0;
    is_failure_known = true;
    return errno != 0 ? -errno : -EIO;
}

int32_t moss_host_flush(void) {
    int32_t earlier = moss_host_output_error();
    if (fflush(stdout) == 0) return earlier;
    is_failure_known = true;
    return -errno;
}

char **moss_host_environment(void) {
    return environ;
}

void moss_host_exit(int32_t status) {
    exit(status);
}
