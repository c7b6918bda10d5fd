// `moss build`: names the outputs, makes sure that none is a source, and writes them.
#include "driver/cli/command.h"

#include "driver/cli/usage.h"
#include "driver/compile/depfile.h"
#include "driver/compile/pipeline.h"
#include "frontend/base/path.h"

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    const char *extension;
    bool is_text;
} OutputForm;

static const OutputForm form_table[] = {
    [EMIT_EXECUTABLE] = {"", false},      [EMIT_OBJECT] = {".o", false},
    [EMIT_ASSEMBLY] = {".s", true},       [EMIT_LLVM_IR] = {".ll", true},
    [EMIT_LLVM_BITCODE] = {".bc", false}, [EMIT_IR] = {".ir", true},
    [EMIT_AST] = {".ast", true},
};

typedef struct {
    const char *path;
    mode_t mode;
    Bytes bytes;
} Output;

typedef struct {
    Context *context;
    const Options *options;
    const char *stem;
    StringList inputs;
    VECTOR(Output) outputs;
} Build;

static bool is_same_file(const char *path, const struct stat *other) {
    struct stat status;
    return stat(path, &status) == 0 && status.st_dev == other->st_dev &&
           status.st_ino == other->st_ino;
}

// Returns the source file that writing to `path` would destroy, or NULL. A `.ms` file counts even
// if this program does not use it.
static const char *source_at(const Build *build, const char *path) {
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) return NULL;
    for (uint32_t i = 0; i < build->inputs.count; i++) {
        const char *source = build->inputs.items[i];
        if (is_same_file(source, &status)) return source;
    }
    return path_is_source(path) ? path : NULL;
}

// A link is followed, and what is not a regular file, such as a pipe, is written to as it is.
static int write_file(Arena *arena, const char *path, mode_t mode, Bytes bytes) {
    struct stat status;
    if (lstat(path, &status) != 0) return file_replace(arena, path, mode, bytes);
    const char *resolved = path_resolve(arena, path);
    if (resolved && stat(resolved, &status) == 0 && S_ISREG(status.st_mode)) {
        return file_replace(arena, resolved, mode, bytes);
    }
    return file_write(path, O_TRUNC, mode, bytes);
}

static bool plan_output(Build *build, Output output) {
    const char *source = source_at(build, output.path);
    if (source) {
        bool is_depfile = output.path == build->options->depfile_path;
        report_error(build->context, "file", (Span){0},
                     "the output `%s` would replace the source file `%s`; name another with `%s`",
                     output.path, source, is_depfile ? "--depfile" : "-o");
        return false;
    }
    for (uint32_t i = 0; i < build->outputs.count; i++) {
        if (strcmp(build->outputs.items[i].path, output.path) != 0) continue;
        report_error(build->context, "file", (Span){0}, "two outputs would both be `%s`",
                     output.path);
        return false;
    }
    VECTOR_PUSH(&build->context->arena, &build->outputs, output);
    return true;
}

static bool plan_text(Build *build, const char *path, const char *text) {
    return plan_output(build, (Output){path, 0666, {text, strlen(text)}});
}

// Nobody chose the header's name, so a file that is there already may be someone's own work. A
// header of ours starts with the same line as the new one.
static bool plan_header(Build *build, const char *library, const char *header) {
    Arena *arena = &build->context->arena;
    struct stat status;
    if (stat(library, &status) == 0 && !S_ISREG(status.st_mode)) return true;

    const char *path = path_beside(arena, library, arena_format(arena, "%s.h", build->stem));
    Bytes old;
    if (file_read(arena, path, &old) == 0 && old.size > 0 &&
        strncmp(old.start, header, strcspn(header, "\n")) != 0) {
        report_error(build->context, "file", (Span){0},
                     "the header would replace `%s`, which the compiler did not write; move that, "
                     "or put the library in another folder with `-o`",
                     path);
        return false;
    }
    return plan_text(build, path, header);
}

static bool plan_depfile(Build *build, const char *path) {
    const char *text = depfile_text(build->context, path, build->inputs);
    return text && plan_text(build, build->options->depfile_path, text);
}

static bool is_linked_executable(const Options *options) {
    return options->emit == EMIT_EXECUTABLE && !options->is_library;
}

static void list_inputs(Build *build, const Product *product) {
    Context *context = build->context;
    StringList files = build->options->link_files;
    for (uint32_t i = 0; i < context->sources.count; i++) {
        VECTOR_PUSH(&context->arena, &build->inputs, context->sources.items[i]->path);
    }
    for (uint32_t i = 0; i < files.count; i++) {
        VECTOR_PUSH(&context->arena, &build->inputs, files.items[i]);
    }
    for (uint32_t i = 0; i < product->c_inputs.count; i++) {
        VECTOR_PUSH(&context->arena, &build->inputs, product->c_inputs.items[i]);
    }
}

// The main output comes last, so that a build tool never takes a half-written set for a whole one.
static bool write_outputs(Build *build, const char *path, const Product *product) {
    const Options *options = build->options;
    bool has_header = options->is_library && !form_table[options->emit].is_text;
    list_inputs(build, product);
    if (options->depfile_path && !plan_depfile(build, path)) return false;
    if (has_header && !plan_header(build, path, product->c_header)) return false;
    mode_t mode = is_linked_executable(options) ? 0777 : 0666;
    if (!plan_output(build, (Output){path, mode, product->bytes})) return false;

    for (uint32_t i = 0; i < build->outputs.count; i++) {
        Output output = build->outputs.items[i];
        int error = write_file(&build->context->arena, output.path, output.mode, output.bytes);
        if (error != 0) return path_report(build->context, "write", output.path, error);
    }
    return true;
}

static bool print_output(Context *context, Bytes bytes) {
    int error = file_write_all(STDOUT_FILENO, bytes);
    return error == 0 || path_report(context, "write to", "standard output", error);
}

static const char *output_path(const Build *build) {
    const Options *options = build->options;
    Arena *arena = &build->context->arena;
    if (options->output_path) return options->output_path;
    if (options->emit == EMIT_EXECUTABLE) {
        if (options->is_library) return arena_format(arena, "lib%s.a", build->stem);
        if (options->target->is_wasm) return arena_format(arena, "%s.wasm", build->stem);
    }
    return arena_format(arena, "%s%s", build->stem, form_table[options->emit].extension);
}

static bool can_print(Context *context, const Options *options) {
    if (options->depfile_path) {
        return usage_error(context, "`--depfile` needs an output file to name, not `-o -`");
    }
    return form_table[options->emit].is_text ||
           usage_error(context, "`-o -` prints only text; add `--emit` with `asm`, `llvm-ir`, `ir` "
                                "or `ast`, or name a file");
}

Status verb_build(Context *context, const Options *options) {
    bool prints = options->output_path && strcmp(options->output_path, "-") == 0;
    if (prints && !can_print(context, options)) return STATUS_USAGE;
    const char *link_input = options_first_link_input(options);
    if (link_input && !is_linked_executable(options)) {
        report_warning(context, "usage", (Span){0},
                       "`%s` is not used, since no executable is being linked", link_input);
    }

    const char *root = options->operands.items[0];
    Product product;
    if (!pipeline_compile(context, options, root, PURPOSE_KEEP, &product)) return STATUS_ERROR;
    Build build = {
        .context = context, .options = options, .stem = path_stem(&context->arena, root)};
    bool is_written = prints ? print_output(context, product.bytes)
                             : write_outputs(&build, output_path(&build), &product);
    return is_written ? STATUS_SUCCESS : STATUS_ERROR;
}
