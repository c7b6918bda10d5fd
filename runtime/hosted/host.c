// The output and the exit of a program that is linked with the C library.
#include "runtime/program.h"

#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static bool is_failure_known;

// In a library, the stream's earlier failures are the business of the C program that owns it.
int32_t moss_host_output_error(void) {
    if (!ferror_unlocked(stdout) || is_failure_known || moss_program.main == NULL) return 0;
    is_failure_known = true;
    return errno != 0 ? -errno : -EIO;
}

int32_t moss_host_flush(void) {
    int32_t earlier = moss_host_output_error();
    if (fflush(stdout) == 0) return earlier;
    is_failure_known = true;
    return -errno;
}

void moss_host_exit(int32_t status) {
    exit(status);
}
