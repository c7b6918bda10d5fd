// Seeks each module as `use` would from a file in the current folder.
#include "driver/doc/lookup.h"

#include "driver/doc/prose.h"
#include "driver/system/source_list.h"
#include "frontend/base/path.h"

#include <string.h>
#include <sys/stat.h>

static const char separator[] = "::";

static bool has_kind(const char *path, mode_t kind) {
    struct stat status;
    return stat(path, &status) == 0 && (status.st_mode & S_IFMT) == kind;
}

static bool add_file(const DocReader *reader, const char *path, const char *name,
                     DocModuleList *modules) {
    DocModule module;
    if (!doc_module_read(reader, path, name, &module)) return false;
    VECTOR_PUSH(&reader->context->arena, modules, module);
    return true;
}

// Programs and files of tests have nothing to import, so they are left out.
static bool add_folder(const DocReader *reader, const char *folder, bool goes_deep,
                       DocModuleList *modules) {
    Arena *arena = &reader->context->arena;
    StringList paths = {0};
    bool is_sound = source_list_add(reader->context, &paths, folder);
    for (uint32_t i = 0; i < paths.count; i++) {
        const char *relative = paths.items[i] + strlen(folder);
        if (*relative == '/') relative++;
        if (!goes_deep && strchr(relative, '/')) continue;
        const char *bare = path_beside(arena, relative, path_stem(arena, relative));
        DocModule module;
        if (!doc_module_read(reader, paths.items[i], prose_replace(arena, bare, "/", separator),
                             &module)) {
            is_sound = false;
        } else if (module.entries.count > 0 && !module.is_program) {
            VECTOR_PUSH(arena, modules, module);
        }
    }
    return is_sound;
}

bool doc_lookup_library(const DocReader *reader, DocModuleList *modules) {
    return add_folder(reader, reader->checking.library_folder, false, modules);
}

static bool is_path(const char *operand) {
    return path_is_source(operand) || strchr(operand, '/');
}

// The files that might be the module, best first.
static StringList files_for(const DocReader *reader, const char *name) {
    Arena *arena = &reader->context->arena;
    const char *relative = arena_format(arena, "%s.ms", prose_replace(arena, name, separator, "/"));
    StringList includes = reader->checking.include_folders;
    StringList files = {0};
    if (has_kind(relative, S_IFREG)) VECTOR_PUSH(arena, &files, relative);
    for (uint32_t i = 0; i <= includes.count; i++) {
        const char *folder =
            i < includes.count ? includes.items[i] : reader->checking.library_folder;
        const char *path = arena_format(arena, "%s/%s", folder, relative);
        if (has_kind(path, S_IFREG)) VECTOR_PUSH(arena, &files, path);
    }
    return files;
}

static bool is_module(const DocReader *reader, const char *name) {
    return path_is_source(name) || (!is_path(name) && files_for(reader, name).count > 0);
}

// A program cannot be imported, so it hides no module.
static bool add_module(const DocReader *reader, const char *name, DocModuleList *modules) {
    if (is_path(name)) {
        return add_file(reader, name, path_stem(&reader->context->arena, name), modules);
    }
    StringList files = files_for(reader, name);
    for (uint32_t i = 0; i < files.count; i++) {
        if (!add_file(reader, files.items[i], name, modules)) return false;
        if (!VECTOR_LAST(modules).is_program || i + 1 == files.count) break;
        modules->count--;
    }
    return true;
}

static bool report_unknown_name(Context *context, const DocModule *module, const char *name) {
    Diagnostic *error = report_error(context, "unknown-name", (Span){0},
                                     "`%s` has no public name `%s`", module->name, name);
    for (uint32_t i = 0; i < module->private_names.count; i++) {
        if (strcmp(module->private_names.items[i], name) != 0) continue;
        diagnostic_hint(error, "it is defined, but without `pub`");
        return false;
    }
    StringList known = {0};
    for (uint32_t i = 0; i < module->entries.count; i++) {
        VECTOR_PUSH(&context->arena, &known, module->entries.items[i].name);
    }
    const char *nearest = name_nearest(name, known.items, known.count);
    if (nearest) diagnostic_hint(error, "did you mean `%s::%s`?", module->name, nearest);
    return false;
}

static bool keep_only(Context *context, DocModule *module, const char *name) {
    const DocEntry *entry = doc_module_find(module, name);
    if (!entry) return report_unknown_name(context, module, name);
    module->entries.items[0] = *entry;
    module->entries.count = 1;
    module->comment = "";
    return true;
}

// Offers each of the library's names that is the word without its module, else the nearest.
static void hint_at_library(const DocReader *reader, Diagnostic *error, const char *word) {
    Arena *arena = &reader->context->arena;
    DocModuleList library = {0};
    doc_lookup_library(reader, &library);
    StringList known = {0};
    Text owners = {0};
    for (uint32_t m = 0; m < library.count; m++) {
        const DocModule *module = &library.items[m];
        VECTOR_PUSH(arena, &known, module->name);
        for (uint32_t i = 0; i < module->entries.count; i++) {
            Name name = module->entries.items[i].name;
            VECTOR_PUSH(arena, &known, arena_format(arena, "%s::%s", module->name, name));
            if (strcmp(name, word) != 0) continue;
            text_append_format(arena, &owners, owners.count ? " or `%s`" : "`%s`",
                               VECTOR_LAST(&known));
        }
    }
    const char *nearest = name_nearest(word, known.items, known.count);
    if (owners.count == 0 && nearest) text_append_format(arena, &owners, "`%s`", nearest);
    if (owners.count > 0) diagnostic_hint(error, "did you mean %s?", text_string(&owners));
    diagnostic_hint(error, "`moss doc` lists the standard library's modules");
}

static const char *last_separator(const char *operand) {
    const char *last = NULL;
    for (const char *at = strstr(operand, separator); at; at = strstr(at + 1, separator)) last = at;
    return last;
}

bool doc_lookup(const DocReader *reader, const char *operand, DocModuleList *modules) {
    Context *context = reader->context;
    if (is_module(reader, operand)) return add_module(reader, operand, modules);
    if (has_kind(operand, S_IFDIR)) return add_folder(reader, operand, true, modules);

    const char *last = last_separator(operand);
    const char *module = last ? arena_copy(&context->arena, operand, (size_t)(last - operand)) : "";
    if (last && is_module(reader, module)) {
        return add_module(reader, module, modules) &&
               keep_only(context, &VECTOR_LAST(modules), last + strlen(separator));
    }
    if (is_path(operand)) return add_module(reader, operand, modules);
    Diagnostic *error = report_error(context, "unknown-module", (Span){0},
                                     "cannot find the module `%s`", last ? module : operand);
    hint_at_library(reader, error, operand);
    return false;
}
