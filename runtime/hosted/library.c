// Lends the runtime to one library call at a time, and is that runtime's host. Nothing on Moss's
// heap outlives a call, so the libraries of one process can share it, each with its own
// description. A Moss program never takes the lock, so the libraries' copy of the runtime has other
// symbols than the program's, and with them another heap (see rename_symbols.cmake).
#include "runtime/hosted/lending.h"
#include "runtime/program.h"

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

MossProgram moss_program;

static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
static uint32_t unfinished_calls;
static Stream *own_input;

// Moss may call C that calls a library again.
static _Thread_local uint32_t depth;

// After a fork, the thread that had the turn is gone, and may have left the heap half changed.
// Taking the turn before the fork would avoid that, but a call can wait for input for ever.
static bool is_turn_lost;

static void check_turn_in_child(void) {
    if (depth > 0) return;
    is_turn_lost = pthread_mutex_trylock(&turn) != 0;
    if (!is_turn_lost) pthread_mutex_unlock(&turn);
}

__attribute__((constructor)) static void watch_forks(void) {
    pthread_atfork(NULL, NULL, check_turn_in_child);
}

static _Noreturn void refuse_call(void) {
    static const char message[] = "panic: a Moss library was called in a process that was forked "
                                  "during another thread's call\n";
    moss_os_write(OS_STDERR, message, sizeof message - 1);
    moss_os_exit(MOSS_STATUS_PANIC);
}

static void take_turn(void) {
    static char *arguments[] = {"", NULL};
    if (is_turn_lost) refuse_call();
    pthread_mutex_lock(&turn);
    if (own_input == NULL) {
        moss_invocation.arguments = arguments;
        moss_streams_start();
        own_input = moss_streams.by_descriptor[OS_STDIN];
    }
    Stream *lent = moss_program_input != NULL ? moss_program_input() : NULL;
    moss_streams.by_descriptor[OS_STDIN] = lent != NULL ? lent : own_input;
    moss_invocation.is_guest = lent == NULL;
}

void moss_rt_library_enter(const MossProgram *library, MossProgram *outer) {
    if (depth++ == 0) take_turn();
    unfinished_calls++;
    *outer = moss_program;
    moss_program = *library;
    moss_rt_before_c();
}

// The failure stays for the stream's next write to return, but there may never be one.
static void report_failed_writes(void) {
    for (size_t i = 0; i < moss_streams.capacity; i++) {
        Stream *stream = moss_streams.by_descriptor[i];
        if (stream == NULL || stream->error == 0) continue;
        if (moss_report_lost_output(stream)) moss_rt_before_c();
    }
}

void moss_rt_library_leave(const MossProgram *outer) {
    if (--unfinished_calls == 0 && moss_program.debug_heap) moss_program.debug_heap->check_leaks();
    moss_rt_before_c();
    if (depth == 1) report_failed_writes();
    if (moss_invocation.is_guest) moss_streams_hand_on();
    moss_program = *outer;
    if (--depth == 0) pthread_mutex_unlock(&turn);
}

// The thread that has locked the stream may be waiting for a turn, so we wait without ours.
static void lock_stdout(void) {
    if (ftrylockfile(stdout) == 0) return;
    MossProgram running = moss_program;
    pthread_mutex_unlock(&turn);
    flockfile(stdout);
    take_turn();
    moss_program = running;
}

// The failures of C's own output are the business of the program that owns it.
int32_t moss_host_output_error(void) {
    return 0;
}

int32_t moss_host_flush(void) {
    lock_stdout();
    (void)fflush(stdout);
    funlockfile(stdout);
    return 0;
}

char **moss_host_environment(void) {
    return environ;
}

// C's exit handlers may wait for a thread, or for a stream, that is waiting for a turn.
void moss_host_exit(int32_t status) {
    depth = 0;
    pthread_mutex_unlock(&turn);
    exit(status);
}

void *moss_rt_library_copy(const MossList *list, size_t item_size, size_t *length) {
    size_t size = (size_t)list->length * item_size;
    char *copy = malloc(size + 1);
    if (copy == NULL) moss_out_of_memory();
    if (size > 0) memcpy(copy, list->items, size);
    copy[size] = '\0';
    if (length != NULL) *length = (size_t)list->length;
    return copy;
}
