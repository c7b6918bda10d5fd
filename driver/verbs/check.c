// `moss check`: checks each file as a root of its own.
#include "driver/cli/command.h"

#include "driver/compile/pipeline.h"
#include "driver/verbs/report_once.h"

static bool check_file(ReportedErrors *shown, const Options *options, const char *path) {
    Context context = {0};
    bool is_sound = pipeline_check(&context, options, path);
    report_once(shown, &context.diagnostics, options);
    context_free(&context);
    return is_sound;
}

Status verb_check(Context *context, const Options *options) {
    ReportedErrors shown = {.context = context};
    Status status = STATUS_SUCCESS;
    for (uint32_t i = 0; i < options->operands.count; i++) {
        if (!check_file(&shown, options, options->operands.items[i])) status = STATUS_ERROR;
    }
    return status;
}
