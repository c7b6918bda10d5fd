// How a program starts and stops, and what it needs from the C library if it has one.
#ifndef MOSS_RUNTIME_PROGRAM_H
#define MOSS_RUNTIME_PROGRAM_H

#include "runtime/abi.h"
#include "runtime/io/stream.h"

#include <stdbool.h>

enum {
    MOSS_STATUS_LOST_OUTPUT = 1,
    MOSS_STATUS_PANIC = 101,
    MOSS_STATUS_HEAP_ERROR = 102,
    MOSS_STATUS_BROKEN_PIPE = 141, // What a shell shows for SIGPIPE.
};

// Both lists end with NULL, and the arguments start with the program's name.
typedef struct {
    char **arguments;
    char **environment; // As it was at the start. `moss_host_environment` follows C's changes.
    bool is_guest; // A library is running for C code, whose process a closed pipe must not end.
} Invocation;

extern Invocation moss_invocation;

// The value of an environment variable, or NULL.
const char *moss_find_variable(const char *name, size_t length);

_Noreturn void moss_start(char **arguments, char **environment);
_Noreturn void moss_panic(const char *message, MossSite site);
_Noreturn void moss_out_of_memory(void);

// Whether the stream has a failed write that the program was never told of. If so, standard error
// gets a message, unless it has had that one already.
bool moss_report_lost_output(Stream *stream);

// Sends all output and gives back unused input. Returns the status to exit with, which is not zero
// if output was lost. A second call does no harm.
int32_t moss_shut_down(int32_t status);

// Defined in hosted/ and in freestanding/. `flush` empties C's buffer for standard output, and
// gives zero or an error.
int32_t moss_host_flush(void);
int32_t moss_host_output_error(void); // Why C's own write has just failed, or zero.
char **moss_host_environment(void);   // NULL once C has cleared it.
_Noreturn void moss_host_exit(int32_t status);

#endif
