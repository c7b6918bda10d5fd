// `moss test`: builds a program from each file's `test` blocks, and runs them one by one.
#include "driver/cli/command.h"

#include "driver/compile/pipeline.h"
#include "driver/system/source_list.h"
#include "driver/verbs/report_once.h"
#include "driver/verbs/test_report.h"
#include "frontend/base/path.h"

#include <unistd.h>

typedef struct {
    const Options *options;
    Runner runner;
    ReportedErrors shown;
    TestReport report;
} TestRun;

// The open TempDir holds back an interrupt until the report is out, so a test that hangs gets
// named.
static bool run_test(TestRun *run, Context *context, const TestProgram *program,
                     const TestCaseList *tests, uint32_t index) {
    TempDir temp_dir;
    if (!temp_dir_open(context, &temp_dir)) return false;
    TestEnding ending;
    bool has_run = test_process_run(&temp_dir, program, index, &ending);
    if (has_run) test_report_ending(&run->report, &tests->items[index], &ending);
    temp_dir_close(&temp_dir);
    return has_run;
}

static void run_file(TestRun *run, const char *path) {
    Context context = {0};
    Product product;
    bool is_sound = pipeline_compile_tests(&context, run->options, path, &product);
    report_once(&run->shown, &context.diagnostics, run->options);

    TestProgram program = {run->runner, path, product.bytes};
    uint32_t earlier_failures = run->report.failed;
    for (uint32_t i = 0; is_sound && i < product.tests.count; i++) {
        is_sound = run_test(run, &context, &program, &product.tests, i);
    }
    report_once(&run->shown, &context.diagnostics, run->options);
    if (!is_sound) {
        test_report_broken_file(&run->report, path);
    } else if (product.tests.count > 0 && run->report.failed == earlier_failures) {
        test_report_sound_file(&run->report, path, product.tests.count);
    }
    context_free(&context);
}

// A file that several paths lead to is run once.
static void run_files(TestRun *run, Context *context, StringList paths) {
    Map seen = {0};
    for (uint32_t i = 0; i < paths.count; i++) {
        const char *resolved = path_resolve(&context->arena, paths.items[i]);
        Name key = context_name(context, resolved ? resolved : paths.items[i]);
        if (map_get(&seen, key)) continue;
        map_set(&context->arena, &seen, key, run);
        run_file(run, paths.items[i]);
    }
}

static void warn_of_no_tests(Context *context, const char *filter) {
    if (filter) {
        report_warning(context, "no-tests", (Span){0}, "no test has `%s` in its name", filter);
    } else {
        report_warning(context, "no-tests", (Span){0}, "found no `test` blocks");
    }
}

Status verb_test(Context *context, const Options *options) {
    bool may_color = options->color == COLOR_ALWAYS || isatty(STDOUT_FILENO);
    TestRun run = {
        .options = options,
        .shown = {.context = context},
        .report = {.arena = &context->arena, .use_color = may_color && options_use_color(options)},
    };
    if (!runner_open(context, options->target, &run.runner)) return STATUS_ERROR;

    StringList paths = {0};
    for (uint32_t i = 0; i < options->operands.count; i++) {
        if (source_list_add(context, &paths, options->operands.items[i])) continue;
        report_once(&run.shown, &context->diagnostics, options);
        test_report_broken_file(&run.report, options->operands.items[i]);
    }
    run_files(&run, context, paths);
    if (run.report.passed + run.report.failed == 0) warn_of_no_tests(context, options->filter);

    // The totals are the last line, wherever the two streams go.
    report_once(&run.shown, &context->diagnostics, options);
    context->diagnostics = (Diagnostics){0};
    test_report_totals(&run.report);
    return run.report.failed == 0 ? STATUS_SUCCESS : STATUS_ERROR;
}
