// The entry point of the `moss` command.
#include "driver/command.h"
#include "driver/heap.h"
#include "driver/stack.h"

int main(int argc, char **argv) {
    heap_tune();
    return stack_call_deep(command_main, argc, argv);
}
