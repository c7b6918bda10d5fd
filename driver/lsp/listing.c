// Lists the workspace's sources, and the modules that a file could import.
#include "driver/lsp/listing.h"

#include "driver/lsp/uri.h"
#include "driver/system/source_list.h"
#include "frontend/base/path.h"

#include <dirent.h>
#include <string.h>

// The names of a folder's sources and folders. `folder` ends in `/`.
static StringList entries_of(Arena *arena, const char *folder) {
    StringList names = {0};
    DIR *listing = opendir(folder);
    if (!listing) return names;
    for (const struct dirent *entry = readdir(listing); entry; entry = readdir(listing)) {
        const char *name = entry->d_name;
        if (name[0] == '.' || (entry->d_type != DT_DIR && !path_is_source(name))) continue;
        VECTOR_PUSH(arena, &names, arena_copy(arena, name, strlen(name)));
    }
    closedir(listing);
    return names;
}

// Returns whether the document is in one of the folders.
static bool add_folders(const Request *request, StringList *paths) {
    bool holds_document = false;
    const char *uri = NULL;
    json_t *unused = NULL;
    json_object_foreach(request->workspace->folders, uri, unused) {
        const char *folder = uri_to_path(request->arena, uri);
        if (folder) folder = path_resolve(request->arena, folder);
        if (!folder) continue;
        source_list_add(request->context, paths, folder);
        const char *prefix = arena_format(request->arena, "%s/", folder);
        holds_document |= strncmp(request->document->file.real_path, prefix, strlen(prefix)) == 0;
    }
    return holds_document;
}

static void add_neighbours(Arena *arena, const char *path, StringList *paths) {
    StringList names = entries_of(arena, path_beside(arena, path, ""));
    for (uint32_t i = 0; i < names.count; i++) {
        if (path_is_source(names.items[i])) {
            VECTOR_PUSH(arena, paths, path_beside(arena, path, names.items[i]));
        }
    }
}

StringList listing_other_sources(const Request *request) {
    Arena *arena = request->arena;
    StringList paths = {0};
    for (const Document *open = request->workspace->documents; open; open = open->next) {
        VECTOR_PUSH(arena, &paths, open->path);
    }
    const SemaIndex *index = &request->analysis->index;
    for (uint32_t i = 0; i < index->files.count; i++) {
        const IndexedFile *file = &index->files.items[i];
        if (!file->is_standard) VECTOR_PUSH(arena, &paths, file->syntax->source->path);
    }
    if (!add_folders(request, &paths)) add_neighbours(arena, request->document->path, &paths);

    StringList others = {0};
    Map seen = {0};
    map_set(arena, &seen, context_name(request->context, request->document->file.real_path), arena);
    for (uint32_t i = 0; i < paths.count; i++) {
        Name real_path = context_name(request->context, workspace_real_path(arena, paths.items[i]));
        if (!map_get(&seen, real_path)) VECTOR_PUSH(arena, &others, paths.items[i]);
        map_set(arena, &seen, real_path, arena);
    }
    return others;
}

static void add_modules(const Request *request, const char *folder, const char *subfolder,
                        StringList *modules) {
    Arena *arena = request->arena;
    const char *place = arena_format(arena, "%s/%s", folder, subfolder);
    StringList names = entries_of(arena, place);
    for (uint32_t i = 0; i < names.count; i++) {
        const char *path = workspace_real_path(arena, path_beside(arena, place, names.items[i]));
        if (strcmp(path, request->document->file.real_path) != 0) {
            VECTOR_PUSH(arena, modules, path_stem(arena, names.items[i]));
        }
    }
}

StringList listing_modules(const Request *request, const char *subfolder, bool only_standard) {
    const SemaOptions *options = &request->workspace->options;
    StringList modules = {0};
    if (!only_standard) {
        add_modules(request, path_beside(request->arena, request->document->path, "."), subfolder,
                    &modules);
        for (uint32_t i = 0; i < options->include_folders.count; i++) {
            add_modules(request, options->include_folders.items[i], subfolder, &modules);
        }
    }
    add_modules(request, options->library_folder, subfolder, &modules);
    return modules;
}
