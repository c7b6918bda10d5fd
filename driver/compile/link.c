// Chooses the linker and its arguments. A program is freestanding unless it needs C on the host:
// then it is hosted, and the system's C compiler links it, since only that knows where the C
// library is.
#include "driver/compile/link.h"

#include "driver/compile/depfile.h"
#include "driver/compile/link_errors.h"
#include "driver/system/temp_dir.h"
#include "frontend/base/path.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

typedef const char *const Words[];

// A segment of its own for code or relocations would pad a small program to several pages.
static Words elf_flags = {
    "-static",          "--gc-sections",
    "--build-id=none",  "--undefined=_start",
    "--discard-locals", "-z",
    "noseparate-code",  "-z",
    "norelro",          "-z",
    "noexecstack",      NULL,
};

// With the stack first, an overflow runs off the start of memory and traps.
static Words wasm_flags = {"--gc-sections", "--stack-first", "-z", "stack-size=8388608", NULL};

static Words hosted_flags = {"-Wl,--gc-sections,--build-id=none,--as-needed", NULL};

// Without `-z text`, GNU ld would accept code that is not position-independent, and make it
// writable.
static Words pie_flags = {"-pie", "-Wl,-z,text", NULL};

static const char *const c_levels[] = {
    [OPTIMIZE_0] = "-O0", [OPTIMIZE_1] = "-O1",    [OPTIMIZE_2] = "-O2",
    [OPTIMIZE_3] = "-O3", [OPTIMIZE_SIZE] = "-Os",
};

static const char object_name[] = "program.o";
static const char output_name[] = "program";
static const char rule_name[] = "rule";

typedef struct {
    const Link *link;
    const Options *options;
    const TempDir *temp_dir;
    Arena *arena;
    Product *product;
} Job;

static void add(const Job *job, StringList *arguments, const char *argument) {
    VECTOR_PUSH(job->arena, arguments, argument);
}

static void add_all(const Job *job, StringList *arguments, Words words) {
    for (; *words; words++) add(job, arguments, *words);
}

static void add_each(const Job *job, StringList *arguments, const char *flag, StringList values) {
    for (uint32_t i = 0; i < values.count; i++) {
        add_all(job, arguments, (Words){flag, values.items[i], NULL});
    }
}

static const char *runtime_path(const Job *job, const char *archive) {
    return arena_format(job->arena, "%s/%s", job->link->runtime_folder, archive);
}

static bool list_c_inputs(const Job *job) {
    Bytes rule;
    if (!temp_dir_read(job->temp_dir, rule_name, &rule)) return false;
    depfile_read_inputs(job->arena, rule.start, &job->product->c_inputs);
    return true;
}

// The C compiler would record the current folder, so that a build elsewhere gave other bytes.
static void add_c_debug_flags(const Job *job, StringList *arguments) {
    add(job, arguments, "-g");
    char *folder = get_current_dir_name();
    if (folder && !strchr(folder, '=')) {
        add(job, arguments, arena_format(job->arena, "-fdebug-prefix-map=%s=.", folder));
    }
    free(folder);
}

static bool compile_c(const Job *job, const char *source, const char *object) {
    const Options *options = job->options;
    const char *rule = temp_dir_path(job->temp_dir, rule_name);
    bool is_kept = !job->link->runs_at_once;
    StringList arguments = {0};
    add_all(job, &arguments,
            (Words){"-c", source, "-o", object, c_levels[options->optimize], NULL});
    if (options->debug_info) add_c_debug_flags(job, &arguments);
    if (is_kept) add_all(job, &arguments, (Words){"-MMD", "-MT", "c", "-MF", rule, NULL});

    const Tool *compiler = &tool_host_c_compiler;
    if (!target_is_host(options->target)) {
        compiler = &tool_cross_c_compiler;
        add_all(job, &arguments,
                (Words){"-target", options->target->triple, "-ffreestanding", "-nostdlibinc",
                        "-fno-stack-protector", NULL});
    } else {
        add(job, &arguments, "-fPIE");
    }
    const char *task = arena_format(job->arena, "compile `%s`", source);
    ToolRun run;
    return temp_dir_run(job->temp_dir, compiler, arguments, &run) &&
           temp_dir_report(job->temp_dir, &run, task) && (!is_kept || list_c_inputs(job));
}

// Adds the files of the command line, with an object in place of each C file.
static bool add_files(const Job *job, StringList *arguments) {
    StringList files = job->options->link_files;
    for (uint32_t i = 0; i < files.count; i++) {
        if (access(files.items[i], R_OK) != 0) {
            return path_report(job->temp_dir->context, "read", files.items[i], errno);
        }
        const char *path = path_as_operand(job->arena, files.items[i]);
        if (path_has_extension(path, ".c")) {
            const char *object = temp_dir_path(job->temp_dir, arena_format(job->arena, "c%u.o", i));
            if (!compile_c(job, path, object)) return false;
            path = object;
        }
        add(job, arguments, path);
    }
    return true;
}

// Ratios use the host's GMP, unless the program is to be static.
static bool is_hosted(const Job *job) {
    const IrProgram *program = job->link->program;
    if (!target_is_host(job->options->target)) return false;
    return program->c_externals.count > 0 || options_first_link_input(job->options) ||
           (program->uses_rat && !job->options->is_static);
}

// The file that the linker takes for `-l name` from a folder of `-L`, or NULL.
static const char *find_library(const Job *job, const char *name) {
    StringList folders = job->options->library_folders;
    bool is_dynamic = is_hosted(job) && !job->options->is_static;
    for (uint32_t i = 0; i < folders.count; i++) {
        const char *folder = folders.items[i];
        const char *shared = arena_format(job->arena, "%s/lib%s.so", folder, name);
        if (is_dynamic && access(shared, F_OK) == 0) return shared;
        const char *path = name[0] == ':' ? arena_format(job->arena, "%s/%s", folder, name + 1)
                                          : arena_format(job->arena, "%s/lib%s.a", folder, name);
        if (access(path, F_OK) == 0) return path;
    }
    return NULL;
}

static void list_libraries(const Job *job) {
    StringList names = job->options->libraries;
    for (uint32_t i = 0; i < names.count; i++) {
        const char *path = find_library(job, names.items[i]);
        if (path) add(job, &job->product->c_inputs, path);
    }
}

static void add_run_path(const Job *job, StringList *arguments, const char *folder) {
    add_all(job, arguments, (Words){"-Xlinker", "-rpath", "-Xlinker", folder, NULL});
}

// Has the loader look for shared libraries where the linker did. A program that is kept gets no
// such paths, since it may run anywhere.
static void add_run_paths(const Job *job, StringList *arguments) {
    StringList files = job->options->link_files;
    StringList folders = job->options->library_folders;
    for (uint32_t i = 0; i < files.count; i++) {
        if (!path_has_extension(files.items[i], ".so")) continue;
        add_run_path(job, arguments, path_beside(job->arena, files.items[i], "."));
    }
    for (uint32_t i = 0; i < folders.count; i++) add_run_path(job, arguments, folders.items[i]);
}

// In a group, the order of the archives does not matter. An object from `--lib --emit obj` needs
// the libraries' runtime, which has other symbols than the program's.
static bool add_hosted(const Job *job, StringList *arguments) {
    bool is_static = job->options->is_static;
    add_all(job, arguments, hosted_flags);
    if (job->link->runs_at_once && !is_static) add_run_paths(job, arguments);
    add(job, arguments, "-Wl,--start-group");
    if (is_static) {
        add_all(job, arguments, (Words){"-static", runtime_path(job, "libmoss-limbs.a"), NULL});
    }
    add(job, arguments, runtime_path(job, "libmoss-hosted.a"));
    if (!add_files(job, arguments)) return false;
    add_each(job, arguments, "-l", job->options->libraries);
    if (options_first_link_input(job->options)) {
        add(job, arguments, runtime_path(job, "libmoss-library.a"));
    }
    if (!is_static && job->link->program->uses_rat) add(job, arguments, "-lgmp");
    add_all(job, arguments, (Words){"-lm", "-Wl,--end-group", NULL});
    return true;
}

static bool add_freestanding(const Job *job, StringList *arguments) {
    const Target *target = job->options->target;
    add_all(job, arguments, target->is_wasm ? wasm_flags : elf_flags);
    if (!target_is_host(target)) add(job, arguments, "--error-limit=0");
    if (!add_files(job, arguments)) return false;
    add_each(job, arguments, "-l", job->options->libraries);
    add(job, arguments, runtime_path(job, "libmoss.a"));
    return true;
}

static const Tool *freestanding_linker(const Target *target) {
    if (target_is_host(target)) return &tool_host_linker;
    return target->is_wasm ? &tool_wasm_linker : &tool_cross_linker;
}

static bool run_c_linker(const Job *job, StringList arguments, Words flags, ToolRun *run) {
    add_all(job, &arguments, flags);
    return temp_dir_run(job->temp_dir, &tool_host_c_compiler, arguments, run);
}

// A dynamic program is position-independent, so that its addresses are random, unless somebody's
// object or archive was compiled for a fixed address.
static bool link_hosted(const Job *job, StringList arguments, ToolRun *run) {
    if (!add_hosted(job, &arguments)) return false;
    if (!job->options->is_static) {
        if (!run_c_linker(job, arguments, pie_flags, run)) return false;
        bool has_failed = WIFEXITED(run->status) && WEXITSTATUS(run->status) != 0;
        if (!has_failed || !options_first_link_input(job->options)) return true;
    }
    return run_c_linker(job, arguments, (Words){"-no-pie", NULL}, run);
}

static bool link_freestanding(const Job *job, StringList arguments, ToolRun *run) {
    return add_freestanding(job, &arguments) &&
           temp_dir_run(job->temp_dir, freestanding_linker(job->options->target), arguments, run);
}

static bool make_executable(const Job *job, const char *object, const char *output) {
    StringList arguments = {0};
    add_all(job, &arguments, (Words){"-o", output, object, NULL});
    add_each(job, &arguments, "-L", job->options->library_folders);
    list_libraries(job);
    ToolRun run;
    if (!(is_hosted(job) ? link_hosted : link_freestanding)(job, arguments, &run)) return false;
    if (run.status != 0 && link_errors_explain(job->link, run.printed)) return false;
    return temp_dir_report(job->temp_dir, &run, "link the program");
}

// A library is a copy of the runtime's archive, with the object as one more member.
static bool make_library(const Job *job, const char *object, const char *output) {
    const char *path = runtime_path(job, "libmoss-library.a");
    Bytes runtime;
    int error = file_read(job->arena, path, &runtime);
    if (error != 0) return path_report(job->temp_dir->context, "read", path, error);

    StringList arguments = {0};
    add_all(job, &arguments, (Words){"rsD", output, object, NULL});
    ToolRun run;
    return temp_dir_write(job->temp_dir, output_name, runtime) &&
           temp_dir_run(job->temp_dir, &tool_archiver, arguments, &run) &&
           temp_dir_report(job->temp_dir, &run, "pack the library");
}

static bool make_product(const Job *job) {
    const char *object = temp_dir_path(job->temp_dir, object_name);
    const char *output = temp_dir_path(job->temp_dir, output_name);
    return temp_dir_write(job->temp_dir, object_name, job->product->bytes) &&
           (job->options->is_library ? make_library : make_executable)(job, object, output) &&
           temp_dir_read(job->temp_dir, output_name, &job->product->bytes);
}

bool link_product(const Link *link, Product *product) {
    Context *context = link->program->context;
    if (access(link->runtime_folder, F_OK) != 0) {
        report_error(context, "installation", (Span){0},
                     "the runtime for `%s` is not installed; it belongs in `%s`",
                     link->options->target->name, link->runtime_folder);
        return false;
    }
    TempDir temp_dir;
    if (!temp_dir_open(context, &temp_dir)) return false;
    bool has_linked =
        make_product(&(Job){link, link->options, &temp_dir, &context->arena, product});
    temp_dir_close(&temp_dir);
    return has_linked;
}
