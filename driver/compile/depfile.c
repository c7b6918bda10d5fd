// Writes a rule that Make and Ninja both read as it was meant, and reads the C compiler's. The two
// tools share few escapes, and a path that one of them would misread is refused: the tool itself
// would say nothing, and keep a stale build or rebuild for ever.
#include "driver/compile/depfile.h"

#include <glob.h>
#include <string.h>

// A backslash before one of these makes it plain to both tools.
static const char escapable[] = " #:";

// Make takes the first three for syntax. Ninja ends a path at all but `=`.
static const char unspellable[] = "=;|*?\"'`&<>^";

static const char *objection_to_character(Arena *arena, const char *at) {
    if (*at == '\n' || *at == '\r') return "has a line break in it";
    if ((unsigned char)*at < ' ' || *at == '\x7f') return "has a control character in it";
    if (*at == '`') return "has a backtick in it";
    if (strchr(unspellable, *at)) return arena_format(arena, "has `%c` in it", *at);
    if (!at[1] && strchr("\\: ", *at)) return arena_format(arena, "ends with `%c`", *at);
    if (*at == '\\' && strchr("#:$%", at[1])) return arena_format(arena, "has `%.2s` in it", at);
    return NULL;
}

// Make keeps a pattern such as `[old].ms` as it is, unless some file matches it.
static bool matches_another_file(const char *path) {
    glob_t found;
    if (!strchr(path, '[') || glob(path, GLOB_NOSORT, NULL, &found) != 0) return false;
    bool is_another = found.gl_pathc > 1 || strcmp(found.gl_pathv[0], path) != 0;
    globfree(&found);
    return is_another;
}

// Make drops each leading `./` before it looks for a `~`.
static bool starts_with_tilde(const char *path) {
    while (strncmp(path, "./", 2) == 0) path += 1 + strspn(path + 1, "/");
    return *path == '~';
}

// Why a rule cannot name the path, or NULL if it can.
static const char *objection_to(Arena *arena, const char *path, bool is_goal) {
    for (const char *at = path; *at; at++) {
        const char *objection = objection_to_character(arena, at);
        if (objection) return objection;
    }
    if (is_goal && strchr(path, '%')) return "has `%` in it";
    if (starts_with_tilde(path)) return "starts with `~`";
    if (strchr(path, '(') && path[strlen(path) - 1] == ')') {
        return "has the form of a member of an archive";
    }
    return matches_another_file(path) ? "is a pattern that matches another file" : NULL;
}

// Backslashes are plain, except in a run that leads up to an escaped character.
static bool needs_backslash(const char *at) {
    at += strspn(at, "\\");
    return *at && strchr(escapable, *at);
}

// Returns NULL after an error.
static const char *escape(Context *context, const char *path, bool is_goal) {
    const char *objection = objection_to(&context->arena, path, is_goal);
    if (objection) {
        int shown = (int)strcspn(path, "\r\n");
        Diagnostic *error =
            report_error(context, "file", (Span){0}, "a depfile cannot name `%.*s%s`, which %s",
                         shown, path, path[shown] ? "…" : "", objection);
        diagnostic_hint(error, "Make or Ninja would misread that; rename it, or reach it by "
                               "another path, such as a relative one or a symbolic link");
        return NULL;
    }
    Text text = {0};
    for (const char *at = path; *at; at++) {
        if (*at == '$') text_append(&context->arena, &text, "$");
        if (needs_backslash(at)) text_append(&context->arena, &text, "\\");
        text_append_bytes(&context->arena, &text, at, 1);
    }
    return text_string(&text);
}

const char *depfile_text(Context *context, const char *output, StringList inputs) {
    Arena *arena = &context->arena;
    const char *goal = escape(context, output, true);
    if (!goal) return NULL;
    Text text = {0};
    // With an empty rule for each input, Make carries on when one has been deleted.
    Text empty_rules = {0};
    text_append_format(arena, &text, "%s:", goal);
    for (uint32_t i = 0; i < inputs.count; i++) {
        const char *input = escape(context, inputs.items[i], false);
        if (!input) return NULL;
        text_append_format(arena, &text, " \\\n  %s", input);
        // Ninja has no escape for `%`, so Make gets a pattern rule, which counts only if it has a
        // recipe. Ninja skips the `;` that gives it an empty one.
        text_append_format(arena, &empty_rules, "%s:%s\n", input, strchr(input, '%') ? " ;" : "");
    }
    text_append_format(arena, &text, "\n%s", text_string(&empty_rules));
    return text_string(&text);
}

// Moves one character, or one escape, from a C compiler's rule to `path`. Returns what follows.
static const char *read_character(Arena *arena, const char *at, Text *path) {
    size_t backslashes = strspn(at, "\\");
    if (backslashes % 2 == 1 && at[backslashes] && strchr(" \t", at[backslashes])) {
        text_append_bytes(arena, path, at, backslashes / 2);
        at += backslashes;
    } else if (strncmp(at, "\\#", 2) == 0 || strncmp(at, "\\:", 2) == 0 ||
               strncmp(at, "$$", 2) == 0) {
        at++;
    }
    text_append_bytes(arena, path, at, 1);
    return at + 1;
}

void depfile_read_inputs(Arena *arena, const char *rule, StringList *inputs) {
    const char *at = rule + strcspn(rule, " \n");
    for (bool is_source = true;; is_source = false) {
        while (*at == ' ' || *at == '\n' || strncmp(at, "\\\n", 2) == 0) at++;
        if (!*at) return;
        Text path = {0};
        while (*at && *at != ' ' && *at != '\n') at = read_character(arena, at, &path);
        if (!is_source) VECTOR_PUSH(arena, inputs, text_string(&path));
    }
}
