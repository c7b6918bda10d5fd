// The least program that prints, to measure what the runtime adds to it.
#include "test/unit/runtime/samples/sample.h"

static int32_t greet(void) {
    return moss_rt_write(STDOUT, TEXT("hello"), 1);
}

MossProgram moss_program = {.main = greet, .files = (const char *const[]){"hello.ms"}};
