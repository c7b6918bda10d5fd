// Puts a site's files in their folder, and never over a file that someone else wrote.
#include "driver/doc/render.h"

#include "driver/cli/installation.h"
#include "driver/doc/html.h"
#include "driver/system/file.h"
#include "frontend/base/map.h"
#include "frontend/base/path.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

enum { MARK_DISTANCE = 80 };

typedef struct {
    const char *path;
    const char *text;
} SiteFile;

typedef struct {
    Context *context;
    const char *folder;
    VECTOR(SiteFile) files;
    Map paths;
} Plan;

static bool may_replace(Arena *arena, const char *path) {
    struct stat status;
    Bytes old;
    if (lstat(path, &status) != 0) return true;
    if (!S_ISREG(status.st_mode) || file_read(arena, path, &old) != 0) return false;
    size_t size = old.size < MARK_DISTANCE ? old.size : MARK_DISTANCE;
    return memmem(old.start, size, SITE_MARK, strlen(SITE_MARK)) != NULL;
}

static bool plan_file(Plan *plan, const char *name, const char *text) {
    Context *context = plan->context;
    Arena *arena = &context->arena;
    Name path = context_name(context, arena_format(arena, "%s/%s", plan->folder, name));
    if (map_get(&plan->paths, path)) {
        report_error(context, "file", (Span){0},
                     "two modules would both be `%s`; name a folder that holds them both", path);
        return false;
    }
    if (!may_replace(arena, path)) {
        report_error(context, "file", (Span){0},
                     "the site would replace `%s`, which `moss doc` did not write; name another "
                     "folder with `-o`",
                     path);
        return false;
    }
    map_set(arena, &plan->paths, path, plan);
    VECTOR_PUSH(arena, &plan->files, (SiteFile){path, text});
    return true;
}

static bool plan_copy(Plan *plan, const char *name) {
    Arena *arena = &plan->context->arena;
    const char *library = installation_folder(plan->context);
    if (!library) return false;
    const char *path = arena_format(arena, "%s/site/%s", library, name);
    Bytes bytes;
    int error = file_read(arena, path, &bytes);
    if (error != 0) return path_report(plan->context, "read", path, error);
    return plan_file(plan, name, bytes.start);
}

static bool plan_site(Plan *plan, const Site *site) {
    for (uint32_t i = 0; i < site->modules.count; i++) {
        const DocModule *module = &site->modules.items[i];
        if (!plan_file(plan, html_file_name(site->arena, module), html_module_page(site, module))) {
            return false;
        }
    }
    return plan_copy(plan, "style.css") && plan_copy(plan, "search.js") &&
           plan_file(plan, "names.js", html_search_index(site)) &&
           plan_file(plan, "index.html", html_front_page(site));
}

static bool make_folders(Context *context, const char *folder) {
    size_t length = strlen(folder);
    for (size_t end = 1; end <= length; end++) {
        if (end < length && folder[end] != '/') continue;
        const char *path = arena_copy(&context->arena, folder, end);
        if (mkdir(path, 0777) != 0 && errno != EEXIST) {
            return path_report(context, "make the folder", path, errno);
        }
    }
    return true;
}

bool doc_write_site(Context *context, const char *folder, const char *title,
                    DocModuleList modules) {
    Plan plan = {.context = context, .folder = folder};
    Site site = {&context->arena, title, modules};
    if (!plan_site(&plan, &site) || !make_folders(context, folder)) return false;
    for (uint32_t i = 0; i < plan.files.count; i++) {
        SiteFile file = plan.files.items[i];
        int error =
            file_replace(site.arena, file.path, 0666, (Bytes){file.text, strlen(file.text)});
        if (error != 0) return path_report(context, "write", file.path, error);
    }
    printf("%s\n", VECTOR_LAST(&plan.files).path);
    return true;
}
