// Lends the runtime to one library call at a time. Nothing on Moss's heap outlives a call, so the
// libraries of one process can share it, each with its own description.
#include "runtime/io/stream.h"
#include "runtime/program.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// A Moss program that calls a library has its own.
__attribute__((weak)) MossProgram moss_program;

static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;

// Moss may call C that calls a library again.
static _Thread_local uint32_t depth;

static bool is_called_from_moss(const MossProgram *outer) {
    return outer->files != NULL;
}

void moss_rt_library_enter(const MossProgram *library, MossProgram *outer) {
    static char *arguments[] = {"", NULL};
    if (depth++ == 0) pthread_mutex_lock(&turn);
    *outer = moss_program;
    moss_program = *library;
    if (moss_streams.capacity == 0) {
        moss_invocation.arguments = arguments;
        moss_streams_start();
    }
    moss_invocation.environment = environ;
    moss_rt_before_c();
}

void moss_rt_library_leave(const MossProgram *outer) {
    if (moss_program.debug_heap && !is_called_from_moss(outer)) {
        moss_program.debug_heap->check_leaks();
    }
    moss_rt_before_c();
    moss_program = *outer;
    if (--depth == 0) pthread_mutex_unlock(&turn);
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
