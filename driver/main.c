// The entry point of the `moss` command.
#include "driver/cli/command.h"
#include "driver/system/big_stack.h"
#include "driver/system/malloc_tuning.h"

int main(int argc, char **argv) {
    malloc_tune();
    return call_on_big_stack(command_main, argc, argv);
}
