// Samples that call the C library.
#include "test/unit/runtime/samples/sample.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/time.h>

static void take_turns(void) {
    for (int turn = 0; turn < 2; turn++) {
        show_text(TEXT("moss"));
        moss_rt_before_c();
        printf("c ");
    }
    moss_rt_panic(TEXT("stop"), SITE(0, 2, 3));
}

static void ignore(int number) {
    (void)number;
}

// A timer keeps cutting calls short, and the second half goes to a pipe that refuses to wait.
static void write_under_signals(void) {
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = ignore}, NULL);
    setitimer(ITIMER_REAL, &(struct itimerval){{0, 500}, {0, 500}}, NULL);
    for (int i = 1; i <= 400000; i++) {
        if (i == 200000) fcntl(STDOUT, F_SETFL, O_NONBLOCK);
        show_number(i);
    }
}

const Sample c_samples[] = {{"turns", take_turns}, {"signals", write_under_signals}, {0}};
