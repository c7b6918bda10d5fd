// Documentation as one page of Markdown, with a list item for each name.
#include "driver/doc/render.h"

#include "driver/doc/prose.h"

#include <ctype.h>
#include <string.h>

static void print_escaped(const char *text, const char *special) {
    for (; *text; text++) {
        if (strchr(special, *text)) putchar('\\');
        putchar(*text);
    }
}

// A paragraph takes one line, so that nothing in it can start another kind of block.
static void print_prose(Arena *arena, const char *text, bool is_in_table) {
    StringList pieces = prose_pieces(arena, prose_replace(arena, text, "\n", " "));
    for (uint32_t i = 0; i < pieces.count; i++) {
        if (i > 0) putchar('`');
        const char *in_code = is_in_table ? "|" : "";
        print_escaped(pieces.items[i], i % 2 == 1 ? in_code : "\\`*[<>#|&~");
    }
}

// Code that is indented needs no escapes.
static void print_code(Arena *arena, const char *indent, const char *code) {
    putchar('\n');
    for (char *rest = arena_format(arena, "%s", code); rest;) {
        const char *line = strsep(&rest, "\n");
        if (*line) printf("%s    %s", indent, line);
        putchar('\n');
    }
}

static void print_comment(Arena *arena, const char *indent, const char *comment) {
    ProseBlockList blocks = prose_blocks(arena, comment);
    for (uint32_t i = 0; i < blocks.count; i++) {
        const ProseBlock *block = &blocks.items[i];
        if (block->kind == PROSE_EXAMPLE) {
            print_code(arena, indent, text_string(&block->text));
            continue;
        }
        printf("\n%s%s", indent, block->kind == PROSE_ITEM ? "- " : "");
        print_prose(arena, text_string(&block->text), false);
        putchar('\n');
    }
}

static void print_entry(Arena *arena, const DocEntry *entry) {
    bool fits_a_span = !strpbrk(entry->signature, "`\n");
    printf("\n- `%s`\n", fits_a_span ? entry->signature : entry->name);
    if (!fits_a_span) print_code(arena, "  ", entry->signature);
    print_comment(arena, "  ", entry->comment);
}

// A heading's anchor is its letters and digits, in lower case.
static void print_anchor(const char *heading) {
    for (; *heading; heading++) {
        int byte = (unsigned char)*heading;
        if (isalnum(byte) || !isascii(byte) || strchr("_-", byte)) putchar(tolower(byte));
    }
}

static void print_contents(Arena *arena, DocModuleList modules) {
    puts("\n| module | summary |\n|---|---|");
    for (uint32_t i = 0; i < modules.count; i++) {
        fputs("| [", stdout);
        print_prose(arena, modules.items[i].name, true);
        fputs("](#", stdout);
        print_anchor(modules.items[i].name);
        fputs(") | ", stdout);
        print_prose(arena, prose_summary(arena, modules.items[i].comment), true);
        puts(" |");
    }
}

void doc_print_markdown(Arena *arena, const char *title, DocModuleList modules) {
    printf("# %s\n\n`moss doc --markdown` writes this page from the comments in the source.\n",
           title);
    if (modules.count > 1) print_contents(arena, modules);
    for (uint32_t m = 0; m < modules.count; m++) {
        const DocModule *module = &modules.items[m];
        fputs("\n## ", stdout);
        print_prose(arena, module->name, false);
        putchar('\n');
        print_comment(arena, "", module->comment);
        if (*module->comment && module->entries.count > 0) puts("\n### Names");
        for (uint32_t i = 0; i < module->entries.count; i++) {
            print_entry(arena, &module->entries.items[i]);
        }
    }
}
