// Without a C library there is nobody else to flush or to tell of the exit.
#include "runtime/os/os.h"
#include "runtime/program.h"

int32_t moss_host_output_error(void) {
    return 0;
}

int32_t moss_host_flush(void) {
    return 0;
}

char **moss_host_environment(void) {
    return moss_invocation.environment;
}

void moss_host_exit(int32_t status) {
    moss_os_exit(status);
}
