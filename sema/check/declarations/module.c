// Finds, parses and links up the modules that a program imports.
#include "frontend/base/path.h"
#include "sema/check/checker.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static Module *module_load(Sema *sema, Source *source, Name real_path, Module *importer);

// The path with links and dots resolved, which is a file's identity. NULL if there is no file.
static Name real_path_of(Sema *sema, const char *path) {
    const UnsavedFile *unsaved = editor_find_unsaved(sema, path);
    if (unsaved) return context_name(sema->context, unsaved->real_path);
    const char *resolved = path_resolve(sema->arena, path);
    return resolved ? context_name(sema->context, resolved) : NULL;
}

static const char *inside(Sema *sema, const char *folder, const char *relative) {
    return arena_format(sema->arena, "%s/%s", folder, relative);
}

static bool is_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
}

static Source *read_module(Sema *sema, Context *context, const char *path, const char **reason) {
    const UnsavedFile *unsaved = editor_find_unsaved(sema, path);
    if (unsaved) return source_from_bytes(context, path, unsaved->text, unsaved->size);
    return source_read(context, path, reason);
}

static bool is_in_library(Sema *sema, const char *real_path) {
    const char *folder = sema->real_library_folder;
    if (!folder || !real_path) return false;
    size_t length = strlen(folder);
    return strncmp(real_path, folder, length) == 0 && real_path[length] == '/';
}

typedef struct {
    const char *path;
    const char *short_path;
} Candidate;
typedef VECTOR(Candidate) CandidateList;

static Candidate library_candidate(Sema *sema, const char *relative) {
    return (Candidate){inside(sema, sema->options.library_folder, relative),
                       inside(sema, "stdlib", relative)};
}

static const char *relative_path_of(Sema *sema, const Node *use) {
    Text path = {0};
    for (uint32_t i = 0; i < use->use.path.count; i++) {
        if (i > 0) text_append(sema->arena, &path, "/");
        text_append(sema->arena, &path, use->use.path.items[i].name);
    }
    text_append(sema->arena, &path, SOURCE_EXTENSION);
    return text_string(&path);
}

static CandidateList candidates_for(Sema *sema, const Module *importer, const Node *use) {
    const char *relative = relative_path_of(sema, use);
    CandidateList candidates = {0};
    if (!importer->is_standard && !use->use.is_standard) {
        const Source *source = importer->source;
        VECTOR_PUSH(sema->arena, &candidates,
                    (Candidate){path_beside(sema->arena, source->path, relative),
                                path_beside(sema->arena, source->short_path, relative)});
        StringList folders = sema->options.include_folders;
        for (uint32_t i = 0; i < folders.count; i++) {
            VECTOR_PUSH(sema->arena, &candidates,
                        (Candidate){inside(sema, folders.items[i], relative), relative});
        }
    }
    VECTOR_PUSH(sema->arena, &candidates, library_candidate(sema, relative));
    return candidates;
}

static int compare_strings(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

static void add_modules_in(Sema *sema, const char *folder, StringList *names) {
    DIR *listing = opendir(folder);
    if (!listing) return;
    for (const struct dirent *entry = readdir(listing); entry; entry = readdir(listing)) {
        if (!path_is_source(entry->d_name)) continue;
        VECTOR_PUSH(sema->arena, names, path_stem(sema->arena, entry->d_name));
    }
    closedir(listing);
}

// `use std::io;` and `use io::putl;` each have a module of the library in their path.
static bool advise_on_path(Sema *sema, Diagnostic *error, IdentifierList path) {
    if (path.count != 2) return false;
    Name outer = path.items[0].name;
    Name inner = path.items[1].name;
    if (words_include("std lime core", outer) && module_exists_in_library(sema, inner)) {
        diagnostic_fix(error, error->span, inner, "the library's modules need no `%s`", outer);
    } else if (module_exists_in_library(sema, outer)) {
        diagnostic_fix(error, error->span, outer,
                       "`use` imports a whole module; write `%s::%s` where you need it", outer,
                       inner);
    }
    return error->fix.message != NULL;
}

static void report_not_found(Checker *checker, const Node *use, CandidateList candidates) {
    Sema *sema = checker->sema;
    Identifier last = VECTOR_LAST(&use->use.path);
    Span span = span_join(use->use.path.items[0].span, last.span);
    Diagnostic *error = check_error(checker, "unknown-module", span, "cannot find the module `%s`",
                                    span_text(sema->arena, span));
    if (!is_classic(checker) && advise_on_path(sema, error, use->use.path)) return;
    diagnostic_hint(error, "there is no `%s` %sin the standard library",
                    relative_path_of(sema, use),
                    candidates.count > 1 ? "beside this file, in a `-I` folder or " : "");
    StringList names = {0};
    for (uint32_t i = 0; i < candidates.count; i++) {
        add_modules_in(sema, path_beside(sema->arena, candidates.items[i].path, "."), &names);
    }
    if (names.count == 0) return;
    qsort((void *)names.items, names.count, sizeof *names.items, compare_strings);
    suggest_nearest(error, last.name, last.span, names.items, names.count);
}

static const char *cycle_through(Sema *sema, const Module *first, const Module *last) {
    if (last == first) return first->name;
    return arena_format(sema->arena, "%s -> %s", cycle_through(sema, first, last->importer),
                        last->name);
}

static Module *load_candidate(Sema *sema, Candidate found, Module *importer, const char **reason) {
    Name real_path = real_path_of(sema, found.path);
    Module *module = real_path ? map_get(&sema->modules_by_path, real_path) : NULL;
    if (module) return module;
    Source *source = read_module(sema, sema->context, found.path, reason);
    if (!source) return NULL;
    source->short_path = found.short_path;
    return module_load(sema, source, real_path, importer);
}

static void check_importable(Checker *checker, const Node *use, Module *module) {
    Sema *sema = checker->sema;
    if (module->loading != PROGRESS_DONE) {
        Diagnostic *error =
            check_error(checker, "import-cycle", use->span, "these imports form a cycle: %s -> %s",
                        cycle_through(sema, module, checker->scope->module), module->name);
        diagnostic_hint(error, "move what they share into a module of its own");
        return;
    }
    Declaration *main = map_get(&module->declarations_by_name, context_name(sema->context, "main"));
    if (!main) return;
    Diagnostic *error = check_error(checker, "imported-main", use->span,
                                    "`%s` has a `main`, so it cannot be imported", module->name);
    diagnostic_label(error, main->name.span, "only the program's first file may define this");
}

static bool defines_main(const Node *node) {
    if (node->kind != NODE_DEFINE) return false;
    Name name = node->define->names.items[0].name;
    return name && strcmp(name, "main") == 0;
}

// Looks in a context of its own, since the file may turn out to be no part of this program.
static bool is_a_program(Sema *sema, const char *path) {
    Context trial = {0};
    const char *reason = NULL;
    Source *source = read_module(sema, &trial, path, &reason);
    NodeList nodes = source ? parse_file(&trial, source)->declarations : (NodeList){0};
    bool has_main = false;
    for (uint32_t i = 0; i < nodes.count; i++) has_main |= defines_main(nodes.items[i]);
    context_free(&trial);
    return has_main;
}

// A program cannot be imported, so a program called `text.ms` does not hide the library's `text`.
static bool is_passed_over(Sema *sema, CandidateList candidates, uint32_t position) {
    const char *path = candidates.items[position].path;
    if (!is_file(path) && !editor_find_unsaved(sema, path)) return true;
    return position + 1 < candidates.count && is_file(VECTOR_LAST(&candidates).path) &&
           is_a_program(sema, path);
}

static Module *find_module(Checker *checker, const Node *use) {
    Sema *sema = checker->sema;
    Module *importer = checker->scope->module;
    CandidateList candidates = candidates_for(sema, importer, use);
    for (uint32_t i = 0; i < candidates.count; i++) {
        Candidate candidate = candidates.items[i];
        if (is_passed_over(sema, candidates, i)) continue;
        const char *reason = NULL;
        Module *module = load_candidate(sema, candidate, importer, &reason);
        if (module == importer) continue;
        if (module) {
            check_importable(checker, use, module);
        } else {
            check_error(checker, "unreadable-module", use->span, "cannot read `%s`: %s",
                        candidate.path, reason);
        }
        return module;
    }
    report_not_found(checker, use, candidates);
    return NULL;
}

static void add_import(Checker *checker, const Node *use) {
    Module *importer = checker->scope->module;
    const Import *earlier = module_find_import(importer, use->use.name.name);
    if (earlier) {
        Diagnostic *error = check_error(checker, "redefinition", use->span,
                                        "a module is already imported as `%s`", earlier->name.name);
        diagnostic_label(error, earlier->name.span, "it is imported here");
        return;
    }
    VECTOR_PUSH(checker->arena, &importer->imports,
                (Import){use->use.name, find_module(checker, use)});
    index_import(checker, use->use.name.span, &VECTOR_LAST(&importer->imports));
}

static Module *module_load(Sema *sema, Source *source, Name real_path, Module *importer) {
    Module *module = ARENA_NEW(sema->arena, Module);
    module->name = context_name(sema->context, path_stem(sema->arena, source->path));
    module->source = source;
    module->is_standard = is_in_library(sema, real_path);
    source->is_library = module->is_standard;
    module->importer = importer;
    module->loading = PROGRESS_STARTED;
    module->tag = type_new_nominal(&sema->types, TYPE_TAG, module->name);
    module->scope.module = module;
    if (real_path) map_set(sema->arena, &sema->modules_by_path, real_path, module);

    module->file = parse_file(sema->context, source);
    index_module(sema, module, real_path);
    Checker checker = checker_new(sema, &module->scope);
    NodeList declarations = module->file->declarations;
    for (uint32_t i = 0; i < declarations.count; i++) {
        if (declarations.items[i]->kind == NODE_USE) add_import(&checker, declarations.items[i]);
    }
    sema->is_broken |= module->file->has_errors;
    if (!module->file->has_errors || sema->index) module_declare_all(sema, module);
    module->loading = PROGRESS_DONE;
    VECTOR_PUSH(sema->arena, &sema->modules, module);
    return module;
}

// A file in a copy of the standard library, such as the compiler's own sources, imports from that
// copy.
static void adopt_library_around(Sema *sema, const char *path) {
    static const char *const folders[] = {".", ".."};
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        const char *folder = path_beside(sema->arena, path, folders[i]);
        if (is_file(inside(sema, folder, ".moss-library"))) sema->options.library_folder = folder;
    }
}

Module *module_load_root(Sema *sema, Source *source) {
    adopt_library_around(sema, source->path);
    sema->real_library_folder = real_path_of(sema, sema->options.library_folder);
    source->short_path = path_last_part(source->path);
    Module *root = module_load(sema, source, real_path_of(sema, source->path), NULL);
    source->is_library = false;
    return root;
}

static Candidate standard_candidate(Sema *sema, const char *name) {
    return library_candidate(sema, arena_format(sema->arena, "%s" SOURCE_EXTENSION, name));
}

Module *module_load_standard(Sema *sema, const char *name) {
    const char *reason = NULL;
    return load_candidate(sema, standard_candidate(sema, name), NULL, &reason);
}

bool module_exists_in_library(Sema *sema, const char *name) {
    return is_file(standard_candidate(sema, name).path);
}

const Import *module_find_import(const Module *module, Name name) {
    for (uint32_t i = 0; i < module->imports.count; i++) {
        if (module->imports.items[i].name.name == name) return &module->imports.items[i];
    }
    return NULL;
}

bool module_is_standard(const Module *module, const char *name) {
    return module->is_standard && strcmp(module->name, name) == 0;
}
