// Fuzzes the checker, and behind it lowering, compile-time evaluation and the IR verifier.
#include "test/fuzz/targets/exercise.h"

// The editor's pass gives up early on an endless global, on which the compiler would spend seconds.
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Input input = input_alone(bytes, size);
    if (exercise_editor(input, (uint32_t)size / 2) == VERDICT_ACCEPTED) exercise_compiler(input);
    return 0;
}
