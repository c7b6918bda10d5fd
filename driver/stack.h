// Gives the compiler the deep stack that its recursion over trees needs.
#ifndef MOSS_DRIVER_STACK_H
#define MOSS_DRIVER_STACK_H

typedef int MainFunction(int argc, char **argv);

// Calls `function` on a thread of its own, which also receives all of the process's signals.
int stack_call_deep(MainFunction *function, int argc, char **argv);

#endif
