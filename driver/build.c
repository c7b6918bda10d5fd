// `moss build`: names the output, makes sure that it is not a source, and writes it.
#include "driver/command.h"

#include "driver/path.h"
#include "driver/pipeline.h"
#include "driver/usage.h"

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    const char *extension;
    bool is_text;
    mode_t mode;
} OutputForm;

static const OutputForm form_table[] = {
    [EMIT_EXECUTABLE] = {"", false, 0777},      [EMIT_OBJECT] = {".o", false, 0666},
    [EMIT_ASSEMBLY] = {".s", true, 0666},       [EMIT_LLVM_IR] = {".ll", true, 0666},
    [EMIT_LLVM_BITCODE] = {".bc", false, 0666}, [EMIT_IR] = {".ir", true, 0666},
    [EMIT_AST] = {".ast", true, 0666},
};

static bool is_same_file(const char *path, const struct stat *other) {
    struct stat status;
    return stat(path, &status) == 0 && status.st_dev == other->st_dev &&
           status.st_ino == other->st_ino;
}

// Returns the source file that writing to `path` would destroy, or NULL. A `.ms` file counts even
// if this program does not use it.
static const char *source_at(const Context *context, const char *path) {
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) return NULL;
    for (uint32_t i = 0; i < context->sources.count; i++) {
        const char *source = context->sources.items[i]->path;
        if (is_same_file(source, &status)) return source;
    }
    return path_is_source(path) ? path : NULL;
}

// A link is followed, and what is not a regular file, such as a pipe, is written to as it is.
static int write_file(Arena *arena, const char *path, mode_t mode, Bytes bytes) {
    struct stat status;
    if (lstat(path, &status) != 0) return file_replace(arena, path, mode, bytes);
    const char *resolved = path_resolve(arena, path);
    if (resolved && stat(resolved, &status) == 0 && S_ISREG(status.st_mode))
        return file_replace(arena, resolved, mode, bytes);
    return file_write(path, O_TRUNC, mode, bytes);
}

static bool write_output(Context *context, const char *path, mode_t mode, Bytes bytes) {
    const char *source = source_at(context, path);
    if (source) {
        report_error(context, "file", (Span){0},
                     "the output `%s` would replace the source file `%s`; name another with `-o`",
                     path, source);
        return false;
    }
    int error = write_file(&context->arena, path, mode, bytes);
    return error == 0 || path_report(context, "write", path, error);
}

static bool print_output(Context *context, Bytes bytes) {
    int error = file_write_all(STDOUT_FILENO, bytes);
    return error == 0 || path_report(context, "write to", "standard output", error);
}

Status verb_build(Context *context, const Options *options) {
    const OutputForm *form = &form_table[options->emit];
    const char *root = options->operands.items[0];
    const char *output = options->output_path;
    bool prints = output && strcmp(output, "-") == 0;
    if (prints && !form->is_text) {
        usage_error(context, "`-o -` prints only text; add `--emit` with `asm`, `llvm-ir`, `ir` "
                             "or `ast`, or name a file");
        return STATUS_USAGE;
    }
    if (!output) {
        const char *stem = path_stem(&context->arena, root);
        output = arena_format(&context->arena, "%s%s", stem, form->extension);
    }

    Bytes product;
    if (!pipeline_compile(context, options, root, &product)) return STATUS_FAULT;
    bool is_written = prints ? print_output(context, product)
                             : write_output(context, output, form->mode, product);
    return is_written ? STATUS_SUCCESS : STATUS_FAULT;
}
