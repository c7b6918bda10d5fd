// The `moss` command: its verbs and its exit statuses.
#ifndef MOSS_DRIVER_CLI_COMMAND_H
#define MOSS_DRIVER_CLI_COMMAND_H

#include "driver/cli/options.h"

typedef enum {
    STATUS_SUCCESS = 0,
    STATUS_ERROR = 1, // An error in the program or its files.
    STATUS_USAGE = 2,
} Status;

// What a verb leaves in the context's diagnostics is printed once it returns.
typedef Status VerbFunction(Context *context, const Options *options);

typedef struct {
    FlagSet flag_set;
    VerbFunction *run;
    const char *operands; // As the help shows them.
    uint32_t least_operands;
    uint32_t most_operands;
    const char *summary;
} Verb;

// Ends in a verb with no function.
extern const Verb verb_table[];

bool verb_takes_files(const Verb *verb);

// Returns NULL after reporting that there is none.
const Verb *verb_find(Context *context, const char *name);

VerbFunction verb_run;
VerbFunction verb_build;
VerbFunction verb_check;
VerbFunction verb_test;
VerbFunction verb_fmt;
VerbFunction verb_lsp;
VerbFunction verb_doc;
VerbFunction verb_targets;
VerbFunction verb_generate;
VerbFunction verb_help;
VerbFunction verb_version;

int command_main(int argc, char **argv);

#endif
