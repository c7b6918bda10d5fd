// The limits that keep the compiler's stack, memory and time in bounds on any input. Passing one is
// a located error. docs/limits.md gives them to users, and test/cli/limits_test.py holds it to
// that.
#ifndef MOSS_FRONTEND_BASE_LIMITS_H
#define MOSS_FRONTEND_BASE_LIMITS_H

// One file. Every stage recurses over the tree, and some work grows with the square of the nesting.
enum {
    SOURCE_SIZE_LIMIT = 64 << 20,
    TOKEN_COUNT_LIMIT = 5000000,
    BRACKET_DEPTH_LIMIT = 2000,
    AST_DEPTH_LIMIT = 10000,
};

// Checking.
enum {
    DEPENDENCY_DEPTH_LIMIT = 100000, // Levels of code that wait for another declaration.
    PLACE_DEPTH_LIMIT = 256,         // The steps of `a.b[i].c`.
    LOOP_DEPTH_LIMIT = 64,           // In one function. Optimising a nest takes cubic time.
    CONSTANT_BIT_LIMIT = 1 << 20,
    LIST_LENGTH_LIMIT = 0x7FFFFFFF,
    FORMAT_WIDTH_LIMIT = 1000000,
    TYPE_WEIGHT_LIMIT = 1000000, // A tuple of two of the last tuple doubles with each line.
    ZERO_PART_LIMIT = 1000000,   // A record of two of the last record doubles likewise.
    INSTANCE_DEPTH_LIMIT = 128,
    INSTANCE_WEIGHT_LIMIT = 10000,
    INSTANCE_COUNT_LIMIT = 100000,
    EXHAUSTIVE_STEP_LIMIT = 200000000,
    EXHAUSTIVE_ROW_LIMIT = 20000000,
    PROGRAM_MEMORY_LIMIT = 1 << 30, // The last resort, for all that no other limit foresees.
};

// Evaluating one global.
enum {
    EVAL_STEP_LIMIT = 200000000,
    EVAL_CALL_DEPTH_LIMIT = 1000000,
    EVAL_MEMORY_LIMIT = 1 << 30,
};

// Making code. Each way out of a block repeats what it has deferred, and frees what is live.
enum {
    DEFERRED_CODE_LIMIT = 200000, // In expressions, for one function.
    LIVE_RANGE_LIMIT = 4000000,   // The refcounted values that are live at each block, summed.
    VALUE_SIZE_LIMIT = 16 << 20,
    CONSTANT_DATA_LIMIT = 256 << 20,
    OPTIMIZED_SIZE_LIMIT = 12000, // In IR instructions. A larger function is no error, only slower.
};

#endif
