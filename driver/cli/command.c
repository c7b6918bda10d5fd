// Finds the verb that the command line names, and runs it.
#include "driver/cli/command.h"

#include "driver/cli/help.h"
#include "driver/cli/report.h"
#include "driver/cli/usage.h"
#include "frontend/base/path.h"

#include <errno.h>
#include <string.h>

enum {
    CHECK_FLAGS = FLAGS_GENERAL | FLAGS_CHECKING,
    RUN_FLAGS = CHECK_FLAGS | FLAGS_STAGES | FLAGS_CODE,
    BUILD_FLAGS = RUN_FLAGS | FLAGS_OUTPUT,
};

// clang-format off
const Verb verb_table[] = {
    {{"run", RUN_FLAGS, true}, verb_run, "FILE [ARG...]", 1, UINT32_MAX,
     "compile a program and run it; the words after FILE are the program's"},
    {{"build", BUILD_FLAGS, false}, verb_build, "FILE", 1, 1,
     "compile a program, to FILE's name without `.ms` in the current folder"},
    {{"check", CHECK_FLAGS | FLAGS_STAGES, false}, verb_check, "FILE...", 1, UINT32_MAX,
     "report errors and write nothing; a file needs no `main`"},
    {{"test", RUN_FLAGS | FLAGS_TEST, false}, verb_test, "PATH...", 1, UINT32_MAX,
     "run the `test` blocks of files and folders"},
    {{"fmt", CHECK_FLAGS | FLAGS_FORMAT, false}, verb_fmt, "PATH...", 1, UINT32_MAX,
     "format files and folders in place; `-` is standard input"},
    {{"lsp", CHECK_FLAGS | FLAGS_SERVER, false}, verb_lsp, "", 0, 0,
     "serve an editor as a language server, on standard input and output"},
    {{"doc", CHECK_FLAGS | FLAGS_DOC, false}, verb_doc, "[MODULE[::NAME]|PATH]...", 0, UINT32_MAX,
     "print signatures and their comments; alone, list the library's modules"},
    {{"targets", FLAGS_GENERAL, false}, verb_targets, "", 0, 0,
     "list the machines that programs can be built for"},
    {{"generate", FLAGS_GENERAL, false}, verb_generate, "man|bash|zsh|fish", 1, 1,
     "print the manual page, or the completion script for a shell"},
    {{"help", FLAGS_GENERAL, false}, verb_help, "[COMMAND]", 0, 1,
     "list the commands, or the flags of one"},
    {{"version", FLAGS_GENERAL, false}, verb_version, "", 0, 0,
     "print the compiler's version; so does `moss --version`"},
    {.run = NULL},
};
// clang-format on

static const struct {
    const char *alias;
    const char *verb;
} alias_table[] = {{"--help", "help"}, {"-h", "help"}, {"--version", "version"}};

static void report_unknown_verb(Context *context, const char *name) {
    Arena *arena = &context->arena;
    StringList known = {0};
    for (const Verb *verb = verb_table; verb->run; verb++) {
        VECTOR_PUSH(arena, &known, verb->flag_set.verb);
    }
    for (size_t i = 0; i < COUNT_OF(alias_table); i++) {
        if (alias_table[i].alias[1] == '-') VECTOR_PUSH(arena, &known, alias_table[i].alias);
    }

    if (path_is_source(name)) {
        usage_error(context, "unknown command `%s`; did you mean `moss run %s`?", name, name);
    } else if (name[0] == '-') {
        usage_unknown(context, "flag", name, known, "a command comes first, as in `moss build`");
    } else {
        usage_unknown(context, "command", name, known, "`moss help` lists them");
    }
}

const Verb *verb_find(Context *context, const char *name) {
    for (size_t i = 0; i < COUNT_OF(alias_table); i++) {
        if (strcmp(name, alias_table[i].alias) == 0) name = alias_table[i].verb;
    }
    for (const Verb *verb = verb_table; verb->run; verb++) {
        if (strcmp(name, verb->flag_set.verb) == 0) return verb;
    }
    report_unknown_verb(context, name);
    return NULL;
}

bool verb_takes_files(const Verb *verb) {
    return strstr(verb->operands, "FILE") || strstr(verb->operands, "PATH");
}

static bool verb_accepts_operands(Context *context, const Verb *verb, StringList operands) {
    if (operands.count < verb->least_operands) {
        return usage_error(context, "a %s is missing; the form is `%s`",
                           verb_takes_files(verb) ? "file" : "word",
                           help_form(&context->arena, verb));
    }
    if (operands.count > verb->most_operands) {
        return usage_error(context, "unexpected `%s`; the form is `%s`",
                           operands.items[verb->most_operands], help_form(&context->arena, verb));
    }
    return true;
}

// Only LLVM can judge a processor or an unusual triple, and that is late in a compilation.
static bool machine_was_refused(const Diagnostics *diagnostics) {
    for (uint32_t i = 0; i < diagnostics->list.count; i++) {
        const char *code = diagnostics->list.items[i]->code;
        if (strcmp(code, "unknown-cpu") == 0 || strcmp(code, "unknown-target") == 0) return true;
    }
    return false;
}

static Status command_dispatch(Context *context, char **words, Options *options) {
    const Verb *verb = verb_find(context, words[0]);
    if (!verb || !options_parse(context, &verb->flag_set, words + 1, options)) return STATUS_USAGE;
    if (options->wants_help) {
        help_print_verb(&context->arena, verb, stdout);
        return STATUS_SUCCESS;
    }
    if (!verb_accepts_operands(context, verb, options->operands)) return STATUS_USAGE;
    Status status = verb->run(context, options);
    return machine_was_refused(&context->diagnostics) ? STATUS_USAGE : status;
}

static bool flush_standard_output(Context *context) {
    if (fflush(stdout) == 0 && !ferror(stdout)) return true;
    path_report(context, "write to", "standard output", errno);
    return false;
}

int command_main(int argc, char **argv) {
    Context context = {0};
    Options options = {0};
    Status status = STATUS_USAGE;
    if (argc < 2) {
        help_print_overview(&context.arena, stderr);
    } else {
        status = command_dispatch(&context, argv + 1, &options);
    }
    if (!flush_standard_output(&context)) status = STATUS_ERROR;
    report_print(&context.diagnostics, &options);

    // The process is about to end, so only a leak checker would notice the memory.
#ifdef MOSS_SANITIZE
    context_free(&context);
#endif
    return (int)status;
}
