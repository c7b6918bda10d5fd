// The table of flags, which drives both the reading of the command line and the help.
#include "driver/cli/options.h"

static const char *const level_names[] = {
    [OPTIMIZE_0] = "0", [OPTIMIZE_1] = "1",    [OPTIMIZE_2] = "2",
    [OPTIMIZE_3] = "3", [OPTIMIZE_SIZE] = "s", NULL,
};

static const char *const emit_names[] = {
    [EMIT_EXECUTABLE] = "exe",
    [EMIT_OBJECT] = "obj",
    [EMIT_ASSEMBLY] = "asm",
    [EMIT_LLVM_IR] = "llvm-ir",
    [EMIT_LLVM_BITCODE] = "llvm-bc",
    [EMIT_IR] = "ir",
    [EMIT_AST] = "ast",
    NULL,
};

static const char *const color_names[] = {
    [COLOR_AUTO] = "auto",
    [COLOR_ALWAYS] = "always",
    [COLOR_NEVER] = "never",
    NULL,
};

static const char *const overflow_names[] = {[false] = "wrap", [true] = "panic", NULL};

static const char *const diagnostics_names[] = {[false] = "text", [true] = "json", NULL};

static void set_output(Options *options, FlagValue value) {
    options->output_path = value.text;
}

static void set_emit(Options *options, FlagValue value) {
    options->emit = (Emit)value.choice;
}

static void set_emit_llvm(Options *options, FlagValue value) {
    value.choice = EMIT_LLVM_IR;
    set_emit(options, value);
}

static void set_library(Options *options, FlagValue value) {
    options->is_library = value.choice;
}

static void set_depfile(Options *options, FlagValue value) {
    options->depfile_path = value.text;
}

static void set_level(Options *options, FlagValue value) {
    options->optimize = (OptimizeLevel)value.choice;
}

static void set_debug_info(Options *options, FlagValue value) {
    options->debug_info = value.choice;
}

static void set_target(Options *options, FlagValue value) {
    options->target_name = value.text;
}

static void set_cpu(Options *options, FlagValue value) {
    options->cpu = value.text;
}

static void set_static(Options *options, FlagValue value) {
    options->is_static = value.choice;
}

static void set_debug_heap(Options *options, FlagValue value) {
    options->debug_heap = value.choice;
}

static void add_library(Options *options, FlagValue value) {
    VECTOR_PUSH(value.arena, &options->libraries, value.text);
}

static void add_library_folder(Options *options, FlagValue value) {
    VECTOR_PUSH(value.arena, &options->library_folders, value.text);
}

static void add_include_folder(Options *options, FlagValue value) {
    VECTOR_PUSH(value.arena, &options->include_folders, value.text);
}

static void set_overflow(Options *options, FlagValue value) {
    options->overflow_panics = value.choice;
}

static void set_color(Options *options, FlagValue value) {
    options->color = (ColorChoice)value.choice;
}

static void set_diagnostics(Options *options, FlagValue value) {
    options->reports_json = value.choice;
}

static void set_time_passes(Options *options, FlagValue value) {
    options->times_passes = value.choice;
}

static void set_filter(Options *options, FlagValue value) {
    options->filter = value.text;
}

static void set_check(Options *options, FlagValue value) {
    options->lists_changes = value.choice;
}

static void set_migrate(Options *options, FlagValue value) {
    options->migrates = value.choice;
}

static void set_html(Options *options, FlagValue value) {
    (void)value;
    options->doc_form = DOC_HTML;
}

static void set_markdown(Options *options, FlagValue value) {
    (void)value;
    options->doc_form = DOC_MARKDOWN;
}

static void set_help(Options *options, FlagValue value) {
    options->wants_help = value.choice;
}

static void set_nothing(Options *options, FlagValue value) {
    (void)options, (void)value;
}

const Flag flag_table[] = {
    {"-o", FLAGS_OUTPUT, set_output, "write to OUT; `-o -` prints a text form",
     .value_name = "OUT"},
    {"--emit", FLAGS_OUTPUT, set_emit, "what to write (default exe)", .choices = emit_names},
    {"--emit-llvm", FLAGS_OUTPUT, set_emit_llvm, .help = "the same as `--emit llvm-ir`"},
    {"--lib", FLAGS_OUTPUT, set_library,
     .help = "write a static library and its header, for C to call"},
    {"--depfile", FLAGS_OUTPUT, set_depfile,
     "list the files that were read in FILE, for Make or Ninja", .value_name = "FILE"},
    {"--filter", FLAGS_TEST, set_filter, "run only the tests that have TEXT in their names",
     .value_name = "TEXT"},
    {"-O", FLAGS_CODE, set_level, "how hard to optimise (default -O2); -Os is for size",
     .choices = level_names, .joins_value = true},
    {"-g", FLAGS_CODE, set_debug_info, .help = "add information for a debugger"},
    {"--target", FLAGS_CODE, set_target, "make code for another machine; see `moss targets`",
     .value_name = "TARGET"},
    {"--cpu", FLAGS_CODE, set_cpu, "use all the instructions of this processor, or of `native`",
     .value_name = "NAME"},
    {"--static", FLAGS_CODE, set_static, .help = "never depend on a shared library"},
    {"--debug-heap", FLAGS_CODE, set_debug_heap,
     .help = "check every use of the heap; a leak exits with status 102"},
    {"-l", FLAGS_CODE, add_library,
     "link the C library NAME; `.c`, `.o` and `.a` files are linked too", .value_name = "NAME",
     .joins_value = true},
    {"-L", FLAGS_CODE, add_library_folder, "also look for C libraries in DIR", .value_name = "DIR",
     .joins_value = true},
    {"--check", FLAGS_FORMAT, set_check,
     .help = "write nothing; list the files that would change, and fail if there are any"},
    {"--migrate", FLAGS_FORMAT, set_migrate, .help = "rewrite classic files in the current syntax"},
    {"--html", FLAGS_DOC, set_html, .help = "write a site that can be searched, for a browser"},
    {"-o", FLAGS_DOC, set_output, "put the site in DIR (default moss-doc)", .value_name = "DIR"},
    {"--markdown", FLAGS_DOC, set_markdown, .help = "print one page of Markdown"},
    {"--stdio", FLAGS_SERVER, set_nothing, .help = "change nothing; many editors pass it"},

    {"-I", FLAGS_CHECKING, add_include_folder, "also look for modules in DIR", .value_name = "DIR",
     .joins_value = true},
    {"--overflow", FLAGS_CHECKING, set_overflow, "what integer overflow does (default wrap)",
     .choices = overflow_names},
    {"--color", FLAGS_CHECKING, set_color, "when to colour diagnostics (default auto)",
     .choices = color_names},
    {"--diagnostics", FLAGS_CHECKING, set_diagnostics,
     "the form of errors and warnings (default text)", .choices = diagnostics_names},
    {"--time-passes", FLAGS_STAGES, set_time_passes, .help = "print how long each stage takes"},
    {"--help", FLAGS_GENERAL, set_help, "print this help", .short_name = "-h"},
    {0},
};
