// Writes pages. Whatever comes from a source reaches a page only through `put_escaped` or
// `address_of`.
#include "driver/doc/html.h"

#include "driver/doc/prose.h"

#include <ctype.h>
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const Site *site;
    Arena *arena;
    const DocModule *module; // The module whose text is being written, if any.
    Text text;
} Page;

static void put(Page *page, const char *markup) {
    text_append(page->arena, &page->text, markup);
}

static void put_escaped(Page *page, const char *text) {
    for (; *text; text++) {
        switch (*text) {
        case '&': put(page, "&amp;"); break;
        case '<': put(page, "&lt;"); break;
        case '>': put(page, "&gt;"); break;
        case '"': put(page, "&quot;"); break;
        default: text_append_bytes(page->arena, &page->text, text, 1);
        }
    }
}

static void put_between(Page *page, const char *before, const char *text, const char *after) {
    put(page, before);
    put_escaped(page, text);
    put(page, after);
}

const char *html_file_name(Arena *arena, const DocModule *module) {
    if (strcmp(module->name, "index") == 0) return "index-module.html";
    return arena_format(arena, "%s.html", prose_replace(arena, module->name, "::", "."));
}

static const char *percent_encode(Arena *arena, const char *text) {
    Text encoded = {0};
    for (; *text; text++) {
        int byte = (unsigned char)*text;
        text_append_format(arena, &encoded, isalnum(byte) || strchr("-._", byte) ? "%c" : "%%%02X",
                           byte);
    }
    return text_string(&encoded);
}

// The address of the entry, or with no entry, of the module's page.
static const char *address_of(Arena *arena, const DocModule *module, const DocEntry *entry) {
    const char *file = percent_encode(arena, html_file_name(arena, module));
    return entry ? arena_format(arena, "%s#%s", file, percent_encode(arena, entry->name)) : file;
}

static void put_link(Page *page, const DocModule *module, const DocEntry *entry, const char *text) {
    text_append_format(page->arena, &page->text, "<a href=\"%s\"",
                       address_of(page->arena, module, entry));
    put_between(page, ">", text, "</a>");
}

static size_t name_length(const char *text) {
    size_t length = 0;
    for (int byte = (unsigned char)*text; isalnum(byte) || byte == '_' || !isascii(byte);) {
        byte = (unsigned char)text[++length];
    }
    return length > 0 ? length + strspn(text + length, "'") : 0;
}

// A module is known by the last part of its name.
static const DocModule *module_known_as(const Page *page, const char *name) {
    for (uint32_t i = 0; i < page->site->modules.count; i++) {
        const DocModule *module = &page->site->modules.items[i];
        const char *colon = strrchr(module->name, ':');
        if (strcmp(colon ? colon + 1 : module->name, name) == 0) return module;
    }
    return NULL;
}

// Writes the name or the `module::name` that `code` starts with, and returns its length. A bare
// name is linked only if it is a type's, since parameters often share the names of functions.
static size_t put_name(Page *page, const char *code) {
    size_t length = name_length(code);
    const char *name = arena_copy(page->arena, code, length);
    const DocModule *module = page->module;
    bool is_path = strncmp(code + length, "::", strlen("::")) == 0 && module_known_as(page, name);
    if (is_path) {
        module = module_known_as(page, name);
        const char *rest = code + length + strlen("::");
        name = arena_copy(page->arena, rest, name_length(rest));
        length += strlen("::") + strlen(name);
    }
    const char *written = arena_copy(page->arena, code, length);
    const DocEntry *entry = module ? doc_module_find(module, name) : NULL;
    if (entry && (is_path || entry->is_type)) {
        put_link(page, module, entry, written);
    } else {
        put_escaped(page, written);
    }
    return length;
}

static void put_code(Page *page, const char *code) {
    while (*code) {
        if (name_length(code) > 0) {
            code += put_name(page, code);
        } else {
            put_escaped(page, (char[]){*code++, '\0'});
        }
    }
}

static void put_prose(Page *page, const char *text) {
    StringList pieces = prose_pieces(page->arena, text);
    for (uint32_t i = 0; i < pieces.count; i++) {
        if (i > 0) put(page, i % 2 == 1 ? "<code>" : "</code>");
        (i % 2 == 1 ? put_code : put_escaped)(page, pieces.items[i]);
    }
}

static bool is_item(ProseBlockList blocks, uint32_t index) {
    return index < blocks.count && blocks.items[index].kind == PROSE_ITEM;
}

static void put_comment(Page *page, const char *comment) {
    ProseBlockList blocks = prose_blocks(page->arena, comment);
    for (uint32_t i = 0; i < blocks.count; i++) {
        const char *text = text_string(&blocks.items[i].text);
        if (blocks.items[i].kind == PROSE_EXAMPLE) {
            put_between(page, "<pre class=\"example\">", text, "</pre>\n");
        } else if (is_item(blocks, i)) {
            put(page, i > 0 && is_item(blocks, i - 1) ? "<li>" : "<ul>\n<li>");
            put_prose(page, text);
            put(page, is_item(blocks, i + 1) ? "</li>\n" : "</li>\n</ul>\n");
        } else {
            put(page, "<p>");
            put_prose(page, text);
            put(page, "</p>\n");
        }
    }
}

static void put_top(Page *page, const char *heading) {
    put(page, "<!DOCTYPE html>\n<!-- " SITE_MARK ". -->\n<html lang=\"en\">\n<head>\n"
              "<meta charset=\"utf-8\">\n"
              "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
              "<link rel=\"stylesheet\" href=\"style.css\">\n"
              "<script defer src=\"names.js\"></script>\n"
              "<script defer src=\"search.js\"></script>\n");
    put_between(page, "<title>", heading, "</title>\n</head>\n<body>\n");
    put_between(page, "<header>\n<a href=\"index.html\">", page->site->title, "</a>\n");
    put(page, "<input id=\"search-box\" type=\"search\" placeholder=\"Search\" "
              "aria-label=\"Search\" autocomplete=\"off\" autocapitalize=\"off\" hidden>\n"
              "</header>\n<section id=\"search-results\" aria-live=\"polite\" hidden></section>\n");
    put_between(page, "<main>\n<h1>", heading, "</h1>\n");
}

static const char *finish(Page *page) {
    put(page, "</main>\n</body>\n</html>\n");
    return text_string(&page->text);
}

const char *html_front_page(const Site *site) {
    Page page = {.site = site, .arena = site->arena};
    put_top(&page, site->title);
    put(&page, "<dl>\n");
    for (uint32_t i = 0; i < site->modules.count; i++) {
        page.module = &site->modules.items[i];
        put(&page, "<dt>");
        put_link(&page, page.module, NULL, page.module->name);
        put(&page, "</dt>\n<dd>");
        put_prose(&page, prose_summary(page.arena, page.module->comment));
        put(&page, "</dd>\n");
    }
    put(&page, "</dl>\n");
    return finish(&page);
}

static void put_entry(Page *page, const DocEntry *entry) {
    size_t name_size = name_length(entry->signature);
    put_between(page, "<article id=\"", entry->name, "\">\n<pre><strong>");
    put_link(page, page->module, entry, entry->name);
    put(page, "</strong>");
    put_code(page, entry->signature + name_size);
    put(page, "</pre>\n");
    put_comment(page, entry->comment);
    put(page, "</article>\n");
}

const char *html_module_page(const Site *site, const DocModule *module) {
    Page page = {.site = site, .arena = site->arena, .module = module};
    put_top(&page, module->name);
    put_comment(&page, module->comment);
    put(&page, "<nav aria-label=\"Names\">\n");
    for (uint32_t i = 0; i < module->entries.count; i++) {
        put_link(&page, module, &module->entries.items[i], module->entries.items[i].name);
        put(&page, "\n");
    }
    put(&page, "</nav>\n");
    for (uint32_t i = 0; i < module->entries.count; i++) {
        put_entry(&page, &module->entries.items[i]);
    }
    return finish(&page);
}

static void put_record(Page *page, const DocEntry *entry) {
    const DocModule *module = page->module;
    const char *comment = entry ? entry->comment : module->comment;
    json_t *record = json_pack("{ssssssssss}", "module", module->name, "name",
                               entry ? entry->name : module->name, "address",
                               address_of(page->arena, module, entry), "signature",
                               entry ? entry->signature : "", "comment", comment);
    char *line = json_dumps(record, JSON_COMPACT | JSON_ENSURE_ASCII);
    if (line) text_append_format(page->arena, &page->text, "%s,\n", line);
    free(line);
    json_decref(record);
}

const char *html_search_index(const Site *site) {
    Page page = {.site = site, .arena = site->arena};
    put(&page, "// " SITE_MARK ".\nconst mossNames = [\n");
    for (uint32_t m = 0; m < site->modules.count; m++) {
        page.module = &site->modules.items[m];
        put_record(&page, NULL);
        for (uint32_t i = 0; i < page.module->entries.count; i++) {
            put_record(&page, &page.module->entries.items[i]);
        }
    }
    put(&page, "];\n");
    return text_string(&page.text);
}
