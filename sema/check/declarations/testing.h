// `test` blocks, which only `moss test` and editors look at.
#ifndef MOSS_SEMA_CHECK_DECLARATIONS_TESTING_H
#define MOSS_SEMA_CHECK_DECLARATIONS_TESTING_H

#include "sema/sema.h"

typedef struct {
    const char *title;
    Span span;
    IrFunction *function;
} TestCase;
typedef VECTOR(TestCase) TestCaseList;

// Lists the root's tests. Call it between sema_load and sema_check, which then checks them too.
TestCaseList sema_declare_tests(Sema *sema);

// Returns a program that hands the tests to `run` in the library's `internal/test_runner.ms`.
IrProgram *sema_lower_tests(Sema *sema, TestCaseList tests);

#endif
