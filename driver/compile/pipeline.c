// The stages of a compilation, and their order.
#include "driver/compile/pipeline.h"

#include "codegen/passes/passes.h"
#include "driver/cli/installation.h"
#include "driver/compile/link.h"
#include "frontend/ast/ast.h"
#include "frontend/base/path.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

// Each stage fills in what the next ones need.
typedef struct {
    Context *context;
    const Options *options;
    const char *path;
    bool builds_tests;
    bool runs_at_once;
    Source *root;
    FileSyntax *syntax;
    Sema *sema;
    IrProgram *program;
    CodegenOptions codegen_options;
    Codegen *codegen;
    Product product;
} Compilation;

static bool read_root(Compilation *compilation) {
    compilation->root = source_require(compilation->context, compilation->path);
    return compilation->root != NULL;
}

static bool parse_root(Compilation *compilation) {
    compilation->syntax = parse_file(compilation->context, compilation->root);
    return compilation->context->diagnostics.error_count == 0;
}

static bool is_switched_on(const char *variable) {
    const char *setting = getenv(variable);
    return setting && strcmp(setting, "1") == 0;
}

static bool is_verifying(void) {
#ifndef MOSS_ALWAYS_VERIFY
    return is_switched_on("MOSS_VERIFY");
#else
    return true;
#endif
}

static bool load_modules(Compilation *compilation) {
    Context *context = compilation->context;
    SemaOptions options;
    if (!installation_sema_options(context, compilation->options, &options)) return false;
    options.fuses_loops = compilation->options->optimize != OPTIMIZE_0;
    options.verifies = is_verifying();
    options.step_log = is_switched_on("MOSS_COUNT_STEPS") ? stderr : NULL;
    compilation->sema = sema_new(context, options);
    return sema_load(compilation->sema, compilation->root);
}

static void pick_tests(Compilation *compilation) {
    const char *filter = compilation->options->filter;
    TestCaseList all = sema_declare_tests(compilation->sema);
    for (uint32_t i = 0; i < all.count; i++) {
        if (!filter || strstr(all.items[i].title, filter)) {
            VECTOR_PUSH(&compilation->context->arena, &compilation->product.tests, all.items[i]);
        }
    }
}

static bool check_modules(Compilation *compilation) {
    if (compilation->builds_tests) pick_tests(compilation);
    return sema_check(compilation->sema);
}

static bool lower_tests(Compilation *compilation) {
    compilation->program = sema_lower_tests(compilation->sema, compilation->product.tests);
    return compilation->program != NULL;
}

static bool lower_program(Compilation *compilation) {
    bool is_library = compilation->options->is_library;
    compilation->program = (is_library ? sema_lower_library : sema_lower)(compilation->sema);
    if (!compilation->program) return false;
    if (is_library) compilation->product.c_header = codegen_c_header(compilation->program);
    return true;
}

static bool wants_backtraces(const Compilation *compilation) {
    const Options *options = compilation->options;
    if (!target_has_runtime(options->target) || options->target->is_wasm) return false;
    if (options->emit != EMIT_EXECUTABLE && options->emit != EMIT_OBJECT) return false;
    return options->debug_info || compilation->runs_at_once;
}

static bool prepare_program(Compilation *compilation) {
    const Options *options = compilation->options;
    compilation->codegen_options = (CodegenOptions){
        .triple = options->target->triple,
        .cpu = options->cpu,
        .optimize = options->optimize,
        .debug_heap = options->debug_heap,
        .debug_info = options->debug_info,
        .backtraces = wants_backtraces(compilation),
        .discards_names = options->emit == EMIT_EXECUTABLE || options->emit == EMIT_OBJECT,
        .verifies = is_verifying(),
    };
    passes_run(compilation->program, &compilation->codegen_options);
    return compilation->context->diagnostics.error_count == 0;
}

static bool translate_program(Compilation *compilation) {
    compilation->codegen = codegen_translate(compilation->program, &compilation->codegen_options);
    return compilation->codegen != NULL;
}

static bool optimize_module(Compilation *compilation) {
    return codegen_optimize(compilation->codegen);
}

static OutputKind output_kind_for(Emit emit) {
    switch (emit) {
    case EMIT_ASSEMBLY: return OUTPUT_ASSEMBLY;
    case EMIT_LLVM_IR: return OUTPUT_LLVM_IR;
    case EMIT_LLVM_BITCODE: return OUTPUT_LLVM_BITCODE;
    default: return OUTPUT_OBJECT;
    }
}

static bool emit_module(Compilation *compilation) {
    size_t size = 0;
    OutputKind kind = output_kind_for(compilation->options->emit);
    const char *start = codegen_output(compilation->codegen, kind, &size);
    compilation->product.bytes = (Bytes){start, size};
    return start != NULL;
}

static bool link_program(Compilation *compilation) {
    const Options *options = compilation->options;
    const char *installed = installation_folder(compilation->context);
    if (!installed) return false;
    const char *runtime_folder =
        arena_format(&compilation->context->arena, "%s/%s", installed, options->target->name);
    Link link = {compilation->program, options, runtime_folder, compilation->runs_at_once};
    return link_product(&link, &compilation->product);
}

// Prints the IR if the stages have come that far, else the syntax tree.
static bool print_text(Compilation *compilation) {
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    if (!out) return path_report(compilation->context, "print", compilation->path, errno);
    if (compilation->program) {
        ir_print(compilation->program, out);
    } else {
        ast_print(compilation->syntax, out);
    }
    bool is_whole = !ferror(out);
    is_whole = fclose(out) == 0 && is_whole;
    if (is_whole) {
        compilation->product.bytes =
            (Bytes){arena_copy(&compilation->context->arena, text, size), size};
    }
    free(text);
    return is_whole || path_report(compilation->context, "print", compilation->path, ENOMEM);
}

static double clock_milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static bool stage(Compilation *compilation, const char *name, bool (*work)(Compilation *)) {
    double start = clock_milliseconds();
    bool has_succeeded = work(compilation);
    if (compilation->options->times_passes) {
        fprintf(stderr, "%-10s %9.2f ms\n", name, clock_milliseconds() - start);
    }
    return has_succeeded;
}

static bool run_stages(Compilation *c, bool only_checks) {
    Emit emit = c->options->emit;

    if (!stage(c, "read", read_root)) return false;
    if (emit == EMIT_AST) return stage(c, "parse", parse_root) && stage(c, "print", print_text);

    if (!stage(c, "load", load_modules)) return false;
    if (!stage(c, "check", check_modules)) return false;
    if (only_checks || (c->builds_tests && c->product.tests.count == 0)) return true;

    if (!stage(c, "lower", c->builds_tests ? lower_tests : lower_program)) return false;
    if (!stage(c, "prepare", prepare_program)) return false;
    if (emit == EMIT_IR) return stage(c, "print", print_text);

    if (!stage(c, "translate", translate_program)) return false;
    if (!stage(c, "optimize", optimize_module)) return false;
    if (!stage(c, "emit", emit_module)) return false;
    if (emit != EMIT_EXECUTABLE) return true;

    return stage(c, "link", link_program);
}

bool pipeline_check(Context *context, const Options *options, const char *path) {
    Compilation compilation = {.context = context, .options = options, .path = path};
    return run_stages(&compilation, true);
}

bool pipeline_compile(Context *context, const Options *options, const char *path, Purpose purpose,
                      Product *product) {
    Compilation compilation = {.context = context,
                               .options = options,
                               .path = path,
                               .runs_at_once = purpose == PURPOSE_RUN};
    bool has_succeeded = run_stages(&compilation, false);
    *product = compilation.product;

#ifdef MOSS_SANITIZE
    // Taking LLVM's module apart is slow, and only a leak checker would notice.
    if (compilation.codegen) codegen_free(compilation.codegen);
#endif
    return has_succeeded;
}

bool pipeline_compile_tests(Context *context, const Options *options, const char *path,
                            Product *product) {
    Compilation compilation = {.context = context,
                               .options = options,
                               .path = path,
                               .builds_tests = true,
                               .runs_at_once = true};
    bool has_succeeded = run_stages(&compilation, false);
    *product = compilation.product;
    if (compilation.codegen) codegen_free(compilation.codegen);
    return has_succeeded;
}
