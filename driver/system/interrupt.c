// Holds signals by blocking them. With no handler, the clean-up is ordinary code and needs no
// global list of files.
#include "driver/system/interrupt.h"

#include "frontend/base/arena.h"

#include <stdbool.h>
#include <sys/wait.h>

static const int ending_signals[] = {SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM, SIGXFSZ};

static bool signal_is_ignored(int number) {
    struct sigaction action;
    return sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN;
}

Interrupts interrupts_hold(void) {
    Interrupts interrupts;
    sigemptyset(&interrupts.held);
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++) {
        if (!signal_is_ignored(ending_signals[i])) sigaddset(&interrupts.held, ending_signals[i]);
    }
    sigaddset(&interrupts.held, SIGCHLD);
    pthread_sigmask(SIG_BLOCK, &interrupts.held, &interrupts.old_mask);

    // If our parent left this signal ignored, a child would vanish without a status.
    struct sigaction child_action = {.sa_handler = SIG_DFL};
    sigaction(SIGCHLD, &child_action, &interrupts.old_child_action);
    return interrupts;
}

void interrupts_release(const Interrupts *interrupts) {
    sigaction(SIGCHLD, &interrupts->old_child_action, NULL);
    pthread_sigmask(SIG_SETMASK, &interrupts->old_mask, NULL);
}

int interrupts_wait_for(const Interrupts *interrupts, pid_t child) {
    int status = 0;
    int taken_signal = 0;
    while (waitpid(child, &status, WNOHANG) == 0) {
        int number = sigwaitinfo(&interrupts->held, NULL);
        if (number < 0 || number == SIGCHLD) continue;
        taken_signal = number;
        kill(child, number);
    }
    // Waiting for the signal consumed it, so it is made pending again.
    if (taken_signal != 0) raise(taken_signal);
    return status;
}
