// Runs one test of a program in a process of its own, and tells how it ended.
#ifndef MOSS_DRIVER_VERBS_TEST_PROCESS_H
#define MOSS_DRIVER_VERBS_TEST_PROCESS_H

#include "driver/compile/runner.h"
#include "driver/system/temp_dir.h"

typedef struct {
    Runner runner;
    const char *name;
    Bytes executable;
} TestProgram;

typedef struct {
    bool has_returned; // The test reached its end, though a leak may have been found after that.
    int status;        // As `wait` gives it.
    Bytes output;      // Both streams, read only if the test has failed.
} TestEnding;

static inline bool test_has_passed(const TestEnding *ending) {
    return ending->has_returned && ending->status == 0;
}

// `temp_dir` must be empty. Returns false after reporting that the test could not be started.
bool test_process_run(const TempDir *temp_dir, const TestProgram *program, uint32_t index,
                      TestEnding *ending);

#endif
