// Reads the few marks that comments share with Markdown.
#include "driver/doc/prose.h"

#include <string.h>

static const char fence[] = "```";
static const char example_indent[] = "    ";
static const char bullet[] = "- ";

typedef struct {
    Arena *arena;
    ProseBlockList blocks;
    bool is_fenced;
    bool follows_gap;
} Reader;

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static void begin_block(Reader *reader, ProseKind kind, const char *line) {
    VECTOR_PUSH(reader->arena, &reader->blocks, (ProseBlock){.kind = kind});
    text_append(reader->arena, &VECTOR_LAST(&reader->blocks).text, line);
}

static void continue_block(Reader *reader, const char *line) {
    Text *text = &VECTOR_LAST(&reader->blocks).text;
    if (text->count > 0) text_append(reader->arena, text, reader->follows_gap ? "\n\n" : "\n");
    text_append(reader->arena, text, line);
}

// An indented line in the middle of a paragraph or an item only carries it on.
static void read_unfenced(Reader *reader, const char *line) {
    bool is_first = reader->blocks.count == 0;
    bool follows_example = !is_first && VECTOR_LAST(&reader->blocks).kind == PROSE_EXAMPLE;
    bool starts_afresh = is_first || follows_example || reader->follows_gap;
    const char *words = line + strspn(line, " \t");
    if (starts_with(line, example_indent) && follows_example) {
        continue_block(reader, line + strlen(example_indent));
    } else if (starts_with(line, example_indent) && starts_afresh) {
        begin_block(reader, PROSE_EXAMPLE, line + strlen(example_indent));
    } else if (starts_with(words, bullet)) {
        begin_block(reader, PROSE_ITEM, words + strlen(bullet));
    } else if (starts_afresh) {
        begin_block(reader, PROSE_PARAGRAPH, words);
    } else {
        continue_block(reader, words);
    }
}

ProseBlockList prose_blocks(Arena *arena, const char *comment) {
    Reader reader = {.arena = arena};
    for (char *rest = arena_format(arena, "%s", comment); rest;) {
        const char *line = strsep(&rest, "\n");
        bool is_blank = line[strspn(line, " \t")] == '\0';
        if (starts_with(line, fence)) {
            reader.is_fenced = !reader.is_fenced;
            if (reader.is_fenced) begin_block(&reader, PROSE_EXAMPLE, "");
        } else if (!is_blank) {
            (reader.is_fenced ? continue_block : read_unfenced)(&reader, line);
        }
        reader.follows_gap = is_blank;
    }
    return reader.blocks;
}

StringList prose_pieces(Arena *arena, const char *text) {
    StringList pieces = {0};
    for (const char *opener = strchr(text, '`'); opener; opener = strchr(text, '`')) {
        const char *closer = strchr(opener + 1, '`');
        if (!closer) break;
        VECTOR_PUSH(arena, &pieces, arena_copy(arena, text, (size_t)(opener - text)));
        VECTOR_PUSH(arena, &pieces, arena_copy(arena, opener + 1, (size_t)(closer - opener - 1)));
        text = closer + 1;
    }
    VECTOR_PUSH(arena, &pieces, text);
    return pieces;
}

const char *prose_summary(Arena *arena, const char *comment) {
    ProseBlockList blocks = prose_blocks(arena, comment);
    if (blocks.count == 0 || blocks.items[0].kind != PROSE_PARAGRAPH) return "";
    const char *line = prose_replace(arena, text_string(&blocks.items[0].text), "\n", " ");
    bool is_code = false;
    for (const char *at = line; *at; at++) {
        if (*at == '`') is_code = !is_code;
        if (!is_code && starts_with(at, ". ")) {
            return arena_copy(arena, line, (size_t)(at - line) + 1);
        }
    }
    return line;
}

const char *prose_replace(Arena *arena, const char *text, const char *old,
                          const char *replacement) {
    Text result = {0};
    for (const char *found = strstr(text, old); found; found = strstr(text, old)) {
        text_append_bytes(arena, &result, text, (size_t)(found - text));
        text_append(arena, &result, replacement);
        text = found + strlen(old);
    }
    text_append(arena, &result, text);
    return text_string(&result);
}
