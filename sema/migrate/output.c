// Puts the new text together from the edited tokens, and the space and comments between them.
#include "sema/migrate/migrator.h"

#include <string.h>

typedef struct {
    Arena *arena;
    const char *source;
    Text text;
    uint32_t offset;  // In the source, of what comes next.
    bool is_blank;    // The current line has nothing on it so far,
    bool has_erasure; // but it once had.
} Output;

static void put(Output *output, const char *text) {
    text_append(output->arena, &output->text, text);
    output->is_blank &= *text == '\0';
    output->has_erasure |= *text == '\0';
}

// A line that the edits have emptied is dropped.
static void put_space(Output *output, uint32_t end) {
    for (; output->offset < end; output->offset++) {
        const char *space = &output->source[output->offset];
        if (*space != '\n' || !output->is_blank || !output->has_erasure) {
            text_append_bytes(output->arena, &output->text, space, 1);
        }
        if (*space != '\n') continue;
        output->is_blank = true;
        output->has_erasure = false;
    }
}

// Three slashes would make a comment document the next declaration.
static const char *line_comment(Arena *arena, char *text) {
    size_t count = strspn(text, "#");
    memset(text, '/', count);
    if (strspn(text, "/") != strlen("///")) return text;
    return count > 2 ? text + 1 : arena_format(arena, "// %s", text + 2);
}

// A comment that holds the other kind's marks stays as it is, which the current syntax allows.
static const char *block_comment(Arena *arena, const char *text) {
    size_t mark = strlen("#--");
    const char *changed =
        arena_format(arena, "/*%.*s*/", (int)(strlen(text) - 2 * mark), text + mark);
    const char *inside = changed + strlen("/*");
    bool is_safe = !strstr(inside, "/*") && strlen(strstr(inside, "*/")) == strlen("*/");
    return is_safe ? changed : text;
}

static void put_comment(Output *output, Comment comment) {
    put_space(output, comment.start);
    char *text =
        arena_copy(output->arena, output->source + comment.start, comment.end - comment.start);
    if (text[0] == '#' && text[1] != '!') {
        if (comment.start > 0 && output->source[comment.start - 1] == '/') put(output, " ");
        put(output, text[1] == '#' ? line_comment(output->arena, text)
                                   : block_comment(output->arena, text));
    } else {
        put(output, text);
    }
    output->offset = comment.end;
}

const char *output_text(Migrator *migrator) {
    const Tokens *tokens = &migrator->tokens;
    Output output = {.arena = migrator->arena, .source = tokens->source->text, .is_blank = true};
    uint32_t next = 0;
    for (const Token *token = tokens->first; token <= tokens->end; token++) {
        while (next < tokens->comments.count && tokens->comments.items[next].start < token->start) {
            put_comment(&output, tokens->comments.items[next++]);
        }
        put_space(&output, token->start);
        edit_of(migrator, token)->new_start = output.text.count;
        put(&output, edit_text(migrator, token));
        output.offset = token->end;
    }
    return text_string(&output.text);
}

// The token of the classic source that gave rise to an offset in the new text.
Span output_origin(const Migrator *migrator, uint32_t new_offset) {
    const Token *token = migrator->tokens.first;
    while (token + 1 < migrator->tokens.end &&
           edit_of(migrator, token + 1)->new_start <= new_offset) {
        token++;
    }
    return (Span){migrator->tokens.source, token->start, token->end};
}
