// The flags of the command line: their table, and what they ask for once they are read.
#ifndef MOSS_DRIVER_CLI_OPTIONS_H
#define MOSS_DRIVER_CLI_OPTIONS_H

#include "codegen/codegen.h"
#include "driver/cli/target.h"

typedef enum {
    EMIT_EXECUTABLE,
    EMIT_OBJECT,
    EMIT_ASSEMBLY,
    EMIT_LLVM_IR,
    EMIT_LLVM_BITCODE,
    EMIT_IR,
    EMIT_AST,
} Emit;

typedef enum { COLOR_AUTO, COLOR_ALWAYS, COLOR_NEVER } ColorChoice;

typedef enum { DOC_TEXT, DOC_MARKDOWN, DOC_HTML } DocForm;

typedef struct {
    StringList operands; // The words that are neither flags nor `link_files`.
    StringList include_folders;
    StringList link_files; // C sources, objects and libraries.
    StringList libraries;
    StringList library_folders;
    const char *output_path; // NULL for the default.
    const char *depfile_path;
    const char *target_name; // NULL for the host.
    const Target *target;    // Set for every verb that takes FLAGS_CODE.
    const char *cpu;
    const char *filter; // NULL for every test.
    Emit emit;
    OptimizeLevel optimize;
    ColorChoice color;
    DocForm doc_form;
    bool reports_json;
    bool overflow_panics;
    bool debug_heap;
    bool debug_info;
    bool is_static;
    bool is_library;
    bool times_passes;
    bool lists_changes;
    bool migrates;
    bool wants_help;
} Options;

// Each flag is in one group, and a verb takes a set of groups.
typedef enum {
    FLAGS_GENERAL = 1 << 0,
    FLAGS_CHECKING = 1 << 1,
    FLAGS_CODE = 1 << 2, // A verb that takes these flags takes files to link too.
    FLAGS_OUTPUT = 1 << 3,
    FLAGS_FORMAT = 1 << 4,
    FLAGS_TEST = 1 << 5,
    FLAGS_DOC = 1 << 6,
    FLAGS_SERVER = 1 << 7,
    FLAGS_STAGES = 1 << 8, // For the verbs that go through the pipeline's stages.
} FlagGroup;

typedef struct {
    Arena *arena;
    const char *text;
    uint32_t choice; // The index of `text` among the choices; true for a flag with no value.
} FlagValue;

typedef struct {
    const char *name;
    FlagGroup group;
    void (*apply)(Options *options, FlagValue value);
    const char *help;
    const char *value_name;     // Shells complete DIR, FILE, OUT and TARGET.
    const char *const *choices; // Ends in NULL.
    const char *short_name;
    bool joins_value; // The value may follow the name directly, as in `-O2`.
} Flag;

static inline bool flag_takes_value(const Flag *flag) {
    return flag->value_name || flag->choices;
}

// Ends in a flag with no name.
extern const Flag flag_table[];

// The command line that one verb accepts.
typedef struct {
    const char *verb;
    unsigned flag_groups;
    bool operand_ends_flags; // The words after the first operand belong to another program.
} FlagSet;

// Reads the words after the verb, which end in NULL. Returns false after reporting an error.
bool options_parse(Context *context, const FlagSet *flag_set, char **words, Options *options);

// The first file or library that the command line asks to link, or NULL.
const char *options_first_link_input(const Options *options);

// Whether diagnostics on standard error are to be coloured.
bool options_use_color(const Options *options);

#endif
