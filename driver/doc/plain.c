// Documentation as plain text, for a terminal.
#include "driver/doc/render.h"

#include "driver/doc/prose.h"
#include "frontend/base/snippet.h"

#include <string.h>

enum { NAME_WIDTH = 8 };

static void print_lines(Arena *arena, const char *indent, const char *text) {
    for (char *rest = *text ? arena_format(arena, "%s", text) : NULL; rest;) {
        const char *line = strsep(&rest, "\n");
        printf("%s%s\n", *line ? indent : "", printable_text(arena, line));
    }
}

void doc_print_list(Arena *arena, DocModuleList modules) {
    for (uint32_t i = 0; i < modules.count; i++) {
        const DocModule *module = &modules.items[i];
        printf("%-*s%s\n", NAME_WIDTH, module->name, prose_summary(arena, module->comment));
    }
    puts("\n`moss doc MODULE` shows one of these, and `moss doc MODULE::name` one of its names.");
}

static void print_module(Arena *arena, const DocModule *module) {
    printf("module %s\n", module->name);
    if (*module->comment) putchar('\n');
    print_lines(arena, "", module->comment);
    for (uint32_t i = 0; i < module->entries.count; i++) {
        putchar('\n');
        print_lines(arena, "", module->entries.items[i].signature);
        print_lines(arena, "    ", module->entries.items[i].comment);
    }
}

void doc_print_text(Arena *arena, DocModuleList modules) {
    for (uint32_t i = 0; i < modules.count; i++) {
        if (i > 0) putchar('\n');
        print_module(arena, &modules.items[i]);
    }
}
