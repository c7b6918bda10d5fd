// The table of targets.
#include "driver/target.h"

#include <string.h>

static const Target target_table[] = {
    {"x86_64-linux", "x86_64-unknown-linux-gnu"},
    {"aarch64-linux", "aarch64-unknown-linux-gnu"},
    {"riscv64-linux", "riscv64-unknown-linux-gnu"},
};

const Target *target_host(Context *context) {
    const char *name = MOSS_HOST_PROCESSOR "-linux";
    for (size_t i = 0; i < COUNT_OF(target_table); i++) {
        if (strcmp(target_table[i].name, name) == 0) return &target_table[i];
    }
    report_error(context, "target", (Span){0}, "programs cannot be built for `%s`", name);
    return NULL;
}
