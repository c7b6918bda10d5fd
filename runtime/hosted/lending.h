// All that a Moss program shares with the Moss libraries in its process. They have a runtime of
// their own, but two buffers for standard input would each take lines that are the other's.
#ifndef MOSS_RUNTIME_HOSTED_LENDING_H
#define MOSS_RUNTIME_HOSTED_LENDING_H

#include "runtime/io/stream.h"

// The program's standard input, or NULL on any thread but the program's. Where `main` is C's, the
// function's own address is NULL.
__attribute__((weak)) Stream *moss_program_input(void);

#endif
