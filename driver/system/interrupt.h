// Puts off the signals that end the compiler, for as long as it has temporary files to remove.
#ifndef MOSS_DRIVER_SYSTEM_INTERRUPT_H
#define MOSS_DRIVER_SYSTEM_INTERRUPT_H

#include <signal.h>
#include <sys/types.h>

typedef struct {
    sigset_t held;
    sigset_t old_mask;
    struct sigaction old_child_action;
} Interrupts;

Interrupts interrupts_hold(void);

// A signal that came in the meantime takes effect now.
void interrupts_release(const Interrupts *interrupts);

// Waits for a child to end and returns its wait status. A held signal ends the child at once.
int interrupts_wait_for(const Interrupts *interrupts, pid_t child);

#endif
