// Words each kind of failure. Every result is sent at once, so that it keeps its place among the
// diagnostics and outlives an interrupt.
#include "driver/verbs/test_report.h"

#include "frontend/base/snippet.h"

#include <string.h>
#include <sys/wait.h>

static const char indent[] = "    ";

static void print_verdict(const TestReport *report, bool has_passed) {
    if (report->use_color) fputs(has_passed ? "\x1b[1;32m" : "\x1b[1;31m", stdout);
    fputs(has_passed ? "ok  " : "FAIL", stdout);
    fputs(report->use_color ? "\x1b[0m " : " ", stdout);
}

// An error with no position of its own, such as a stack overflow, names the start of the file. The
// test's position says more.
static void print_output(Arena *arena, const TestCase *test, Bytes output) {
    const char *nowhere =
        arena_format(arena, "%s: ", span_location(arena, (Span){.source = test->span.source}));
    const char *end = output.start + output.size;
    for (const char *line = output.start; line < end;) {
        const char *newline = memchr(line, '\n', (size_t)(end - line));
        const char *line_end = newline ? newline : end;
        const char *place = memmem(line, (size_t)(line_end - line), nowhere, strlen(nowhere));
        fputs(indent, stdout);
        if (place) {
            fwrite(line, 1, (size_t)(place - line), stdout);
            printf("%s: ", span_location(arena, test->span));
            line = place + strlen(nowhere);
        }
        fwrite(line, 1, (size_t)(line_end - line), stdout);
        putchar('\n');
        line = line_end + 1;
    }
}

static bool symbol_refs(Bytes output, const char *text) {
    return memmem(output.start, output.size, text, strlen(text)) != NULL;
}

static void print_cause(const TestEnding *ending) {
    if (WIFSIGNALED(ending->status)) {
        int number = WTERMSIG(ending->status);
        printf("%sthe test was ended by signal %d (%s)\n", indent, number, strsignal(number));
    } else if (ending->status == 0) {
        printf("%sthe test halted before its end, in a `void` function or by `exit(0)`\n", indent);
    } else if (!symbol_refs(ending->output, ": panic: ") &&
               !symbol_refs(ending->output, ": heap error: ")) {
        printf("%sthe test exited with status %d\n", indent, WEXITSTATUS(ending->status));
    }
}

void test_report_ending(TestReport *report, const TestCase *test, const TestEnding *ending) {
    if (test_has_passed(ending)) {
        report->passed++;
        return;
    }
    report->failed++;
    Arena *arena = report->arena;
    print_verdict(report, false);
    printf("%s: test \"%s\"\n", printable_text(arena, span_location(arena, test->span)),
           printable_text(arena, test->title));
    print_output(arena, test, ending->output);
    print_cause(ending);
    fflush(stdout);
}

void test_report_broken_file(TestReport *report, const char *path) {
    report->failed++;
    print_verdict(report, false);
    printf("%s: its tests could not be run\n", printable_text(report->arena, path));
    fflush(stdout);
}

void test_report_sound_file(const TestReport *report, const char *path, uint32_t test_count) {
    print_verdict(report, true);
    printf("%s (%u test%s)\n", printable_text(report->arena, path), test_count,
           test_count == 1 ? "" : "s");
    fflush(stdout);
}

void test_report_totals(const TestReport *report) {
    printf("%u passed, %u failed\n", report->passed, report->failed);
}
