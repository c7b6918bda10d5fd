// Runs the front half of the compiler on any bytes, and aborts where it breaks one of its own
// rules.
#ifndef MOSS_TEST_FUZZ_TARGETS_EXERCISE_H
#define MOSS_TEST_FUZZ_TARGETS_EXERCISE_H

#include "frontend/base/context.h"

// What libFuzzer calls with each input.
// NOLINTNEXTLINE(readability-identifier-naming)
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

// The text of a program's first file. Its imports are sought beside `path`.
typedef struct {
    const char *path;
    const void *bytes;
    size_t size;
} Input;

// An input that has only the standard library to import.
Input input_alone(const void *bytes, size_t size);
Source *input_source(Context *context, Input input);

_Noreturn void report_broken(const char *rule);

static inline void require(bool is_kept, const char *rule) {
    if (!is_kept) report_broken(rule);
}

// Looks over the diagnostics, renders them and frees the context.
void exercise_finish(Context *context);

typedef enum { VERDICT_ACCEPTED, VERDICT_REJECTED, VERDICT_SLOW_TO_EVALUATE } Verdict;

// As the language server does: past syntax errors, with an index, and with a cursor at an offset.
Verdict exercise_editor(Input input, uint32_t cursor);

// As `moss build` does, as far as verified IR.
Verdict exercise_compiler(Input input);

#endif
