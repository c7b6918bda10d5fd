// Runs a function on a thread with as deep a stack as the system will give.
#include "driver/system/big_stack.h"

#include <pthread.h>
#include <signal.h>
#include <stdbool.h>
#include <sys/resource.h>

enum { STACK_SIZE_WANTED = 1 << 30, STACK_SIZE_LEAST = 1 << 23 };

typedef struct {
    MainFunction *function;
    int argc;
    char **argv;
    sigset_t signal_mask;
    int status;
} Call;

static void *call_run(void *data) {
    Call *call = data;
    pthread_sigmask(SIG_SETMASK, &call->signal_mask, NULL);
    call->status = call->function(call->argc, call->argv);
    return NULL;
}

static bool call_run_on_thread(Call *call, size_t stack_size) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, stack_size);
    pthread_t thread;
    bool has_started = pthread_create(&thread, &attributes, call_run, call) == 0;
    pthread_attr_destroy(&attributes);
    if (has_started) pthread_join(thread, NULL);
    return has_started;
}

// Under a limit on address space, most of the space is left for the heap.
static size_t stack_size_affordable(void) {
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur / 4 >= STACK_SIZE_WANTED) {
        return STACK_SIZE_WANTED;
    }
    return limit.rlim_cur / 4;
}

int call_on_big_stack(MainFunction *function, int argc, char **argv) {

    Call call = {.function = function, .argc = argc, .argv = argv};
    sigset_t all_signals;
    sigfillset(&all_signals);
    pthread_sigmask(SIG_SETMASK, &all_signals, &call.signal_mask);

    for (size_t size = stack_size_affordable(); size >= STACK_SIZE_LEAST; size /= 2) {
        if (call_run_on_thread(&call, size)) return call.status;
    }
    call_run(&call);
    return call.status;
}
