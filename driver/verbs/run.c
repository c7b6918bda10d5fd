// `moss run`: compiles a program and becomes it.
#include "driver/cli/command.h"

#include "driver/cli/report.h"
#include "driver/compile/pipeline.h"
#include "driver/compile/runner.h"
#include "frontend/base/path.h"

Status verb_run(Context *context, const Options *options) {
    const char *root = options->operands.items[0];
    Runner runner;
    Product product;
    if (!runner_open(context, options->target, &runner)) return STATUS_ERROR;
    if (!pipeline_compile(context, options, root, PURPOSE_RUN, &product)) return STATUS_ERROR;

    // Print the warnings now: the program is about to replace this process.
    report_print(&context->diagnostics, options);
    context->diagnostics = (Diagnostics){0};

    path_report(context, "run", root, runner_become(&runner, product.bytes, options->operands));
    return STATUS_ERROR;
}
