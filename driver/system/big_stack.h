// Gives the compiler the deep stack that its recursion over trees needs.
#ifndef MOSS_DRIVER_SYSTEM_BIG_STACK_H
#define MOSS_DRIVER_SYSTEM_BIG_STACK_H

typedef int MainFunction(int argc, char **argv);

// Calls `function` on a thread of its own, which also receives all of the process's signals.
int call_on_big_stack(MainFunction *function, int argc, char **argv);

#endif
