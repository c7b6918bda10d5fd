// Prints the results of `moss test` on standard output, and counts them.
#ifndef MOSS_DRIVER_VERBS_TEST_REPORT_H
#define MOSS_DRIVER_VERBS_TEST_REPORT_H

#include "driver/verbs/test_process.h"
#include "sema/check/declarations/testing.h"

typedef struct {
    Arena *arena;
    bool use_color;
    uint32_t passed;
    uint32_t failed;
} TestReport;

void test_report_ending(TestReport *report, const TestCase *test, const TestEnding *ending);

// A file whose tests could not be run counts as one failure.
void test_report_broken_file(TestReport *report, const char *path);
void test_report_sound_file(const TestReport *report, const char *path, uint32_t test_count);
void test_report_totals(const TestReport *report);

#endif
