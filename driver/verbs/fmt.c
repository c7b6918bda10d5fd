// `moss fmt`: formats files in place, or standard input to standard output.
#include "driver/cli/command.h"
#include "driver/cli/installation.h"
#include "driver/cli/report.h"
#include "driver/system/file.h"
#include "driver/system/source_list.h"
#include "frontend/base/limits.h"
#include "frontend/base/path.h"
#include "frontend/format/format.h"
#include "sema/migrate/migrate.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { READ_SIZE = 4096, MODE_BITS = 07777 };

// The new text for a file, or for standard input.
typedef struct {
    const char *path;
    Bytes text;
    bool differs;
} Change;

static bool is_standard_input(const char *path) {
    return strcmp(path, "-") == 0;
}

static const char *shown_path(const char *path) {
    return is_standard_input(path) ? "<stdin>" : path;
}

// Stops reading once the input is larger than any source may be.
static int read_standard_input(Arena *arena, Bytes *bytes) {
    Text text = {0};
    char buffer[READ_SIZE];
    while (!feof(stdin) && !ferror(stdin) && text.count <= SOURCE_SIZE_LIMIT) {
        text_append_bytes(arena, &text, buffer, fread(buffer, 1, sizeof buffer, stdin));
    }
    *bytes = (Bytes){text_string(&text), text.count};
    return ferror(stdin) ? EIO : 0;
}

static bool read_input(Context *context, const char *path, Bytes *bytes) {
    struct stat status;
    int error = 0;
    if (is_standard_input(path)) {
        error = read_standard_input(&context->arena, bytes);
    } else if (stat(path, &status) != 0) {
        error = errno;
    } else if (S_ISREG(status.st_mode) && status.st_size > SOURCE_SIZE_LIMIT) {
        bytes->size = (size_t)SOURCE_SIZE_LIMIT + 1; // Decoding reports this, and reads no byte.
    } else if (S_ISREG(status.st_mode)) {
        error = file_read(&context->arena, path, bytes);
    } else {
        report_error(context, "file", (Span){0},
                     "`%s` is not a regular file; `moss fmt -` reads standard input", path);
        return false;
    }
    return error == 0 || path_report(context, "read", shown_path(path), error);
}

static const char *new_text(Context *context, const Options *options, Source *source) {
    if (!options->migrates) return format_source(context, source);
    SemaOptions checking;
    if (!installation_sema_options(context, options, &checking)) return NULL;
    return migrate_source(context, checking, source);
}

// Works in a context of its own, and keeps in `arena` only text that is still to be written.
static bool prepare_change(Arena *arena, const Options *options, Change *change) {
    Context context = {0};
    Bytes old = {"", 0};
    const char *text = NULL;
    if (read_input(&context, change->path, &old)) {
        const char *path = shown_path(change->path);
        text = new_text(&context, options, source_from_bytes(&context, path, old.start, old.size));
    }
    size_t size = text ? strlen(text) : 0;
    change->differs = text && (size != old.size || memcmp(text, old.start, size) != 0);
    if (change->differs || (text && is_standard_input(change->path))) {
        change->text = (Bytes){arena_copy(arena, text, size), size};
    }
    report_print(&context.diagnostics, options);
    context_free(&context);
    return text != NULL;
}

// Renaming would replace a link, or a file that is read-only, and the mask would change the mode.
static int replace_source(Arena *arena, const char *path, Bytes text) {
    const char *resolved = path_resolve(arena, path);
    struct stat status;
    if (!resolved || stat(resolved, &status) != 0 || access(resolved, W_OK) != 0) return errno;
    mode_t mask = umask(0);
    int error = file_replace(arena, resolved, status.st_mode & MODE_BITS, text);
    umask(mask);
    return error;
}

static bool apply_change(Context *context, const Options *options, const Change *change) {
    if (options->lists_changes) {
        if (change->differs) puts(shown_path(change->path));
        return !change->differs;
    }
    if (is_standard_input(change->path)) {
        if (change->text.start) fputs(change->text.start, stdout);
        return true;
    }
    int error = change->differs ? replace_source(&context->arena, change->path, change->text) : 0;
    return error == 0 || path_report(context, "write", change->path, error);
}

// Nothing is written until all is read, so that a migration sees the modules as they were.
Status verb_fmt(Context *context, const Options *options) {
    bool is_sound = true;
    StringList paths = {0};
    for (uint32_t i = 0; i < options->operands.count; i++) {
        is_sound &= source_list_add(context, &paths, options->operands.items[i]);
    }
    Change *changes = ARENA_ARRAY(&context->arena, Change, paths.count);
    for (uint32_t i = 0; i < paths.count; i++) {
        changes[i].path = paths.items[i];
        is_sound &= prepare_change(&context->arena, options, &changes[i]);
    }
    for (uint32_t i = 0; i < paths.count; i++) {
        is_sound &= apply_change(context, options, &changes[i]);
    }
    return is_sound ? STATUS_SUCCESS : STATUS_ERROR;
}
