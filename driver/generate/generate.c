// `moss generate`, which the build runs to make the files that are installed.
#include "driver/generate/generate.h"

#include "driver/cli/usage.h"

#include <string.h>

static const struct {
    const char *name;
    Generator *print;
} generator_table[] = {
    {"man", generate_manual},
    {"bash", generate_bash},
    {"zsh", generate_zsh},
    {"fish", generate_fish},
};

Status verb_generate(Context *context, const Options *options) {
    const char *name = options->operands.items[0];
    StringList known = {0};
    for (size_t i = 0; i < COUNT_OF(generator_table); i++) {
        if (strcmp(name, generator_table[i].name) == 0) {
            generator_table[i].print(&context->arena, stdout);
            return STATUS_SUCCESS;
        }
        VECTOR_PUSH(&context->arena, &known, generator_table[i].name);
    }
    usage_unknown(context, "form", name, known, "`moss help generate` lists them");
    return STATUS_USAGE;
}
