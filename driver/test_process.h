// Runs one test of a program in a process of its own, and tells how it ended.
#ifndef MOSS_DRIVER_TEST_PROCESS_H
#define MOSS_DRIVER_TEST_PROCESS_H

#include "driver/runner.h"
#include "driver/scratch.h"

typedef struct {
    Runner runner;
    const char *name;
    Bytes executable;
} TestProgram;

typedef struct {
    bool has_returned; // The test reached its end, though a leak may have been found after that.
    int status;        // As `wait` gives it.
    Bytes output;      // Of both streams. It is read only if the test has failed.
} TestEnding;

static inline bool test_has_passed(const TestEnding *ending) {
    return ending->has_returned && ending->status == 0;
}

// `scratch` must be empty. Returns false after reporting that the test could not be started.
bool test_process_run(const Scratch *scratch, const TestProgram *program, uint32_t index,
                      TestEnding *ending);

#endif
