// `moss check`: checks each file as a root of its own.
#include "driver/command.h"

#include "driver/pipeline.h"
#include "driver/shown.h"

static bool check_file(Shown *shown, const Options *options, const char *path) {
    Context context = {0};
    bool is_sound = pipeline_check(&context, options, path);
    shown_render(shown, &context.diagnostics, options);
    context_free(&context);
    return is_sound;
}

Status verb_check(Context *context, const Options *options) {
    Shown shown = {.context = context};
    Status status = STATUS_SUCCESS;
    for (uint32_t i = 0; i < options->operands.count; i++) {
        if (!check_file(&shown, options, options->operands.items[i])) status = STATUS_FAULT;
    }
    return status;
}
