// The entry point of the `moss` command.
#include "driver/command.h"
#include "driver/stack.h"

int main(int argc, char **argv) {
    return stack_call_deep(command_main, argc, argv);
}
