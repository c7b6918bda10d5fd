// Gathers a module's documentation from its syntax tree.
#include "driver/doc/module.h"

#include "driver/doc/prose.h"
#include "driver/doc/signature.h"
#include "frontend/base/path.h"
#include "frontend/base/snippet.h"
#include "frontend/lex/lexer.h"
#include "sema/check/index/index.h"
#include "sema/tree/format_functions.h"

#include <string.h>

static const char *skip_marks(const char *text, const char *marks) {
    text += strspn(text, marks);
    return *text == ' ' ? text + 1 : text;
}

static void append_comment(Arena *arena, Text *text, const char *comment) {
    size_t length = strlen(comment);
    size_t closer = 0;
    if (strncmp(comment, "/*", strlen("/*")) == 0) closer = strlen("*/");
    if (strncmp(comment, "#--", strlen("#--")) == 0) closer = strlen("--#");
    char *rest = arena_copy(arena, comment + closer, length - 2 * closer);
    while (rest) {
        const char *line = strsep(&rest, "\n");
        line = closer ? skip_marks(line, " \t*") : skip_marks(line, *line == '#' ? "#" : "/");
        if (text->count > 0) text_append(arena, text, "\n");
        text_append(arena, text, line);
    }
}

static bool has_blank_line(const Source *source, uint32_t start, uint32_t end) {
    return source_line_index(source, end) > source_line_index(source, start) + 1;
}

// The comments that open the file, as far as a blank line. A `///` among them belongs to the first
// declaration, if that is one which can have it.
static const char *opening_comment(Arena *arena, const Tokens *tokens, const FileSyntax *file) {
    const Source *source = tokens->source;
    const Node *first = file->declarations.count > 0 ? file->declarations.items[0] : NULL;
    bool is_claimed = first && (first->kind == NODE_DEFINE || first->kind == NODE_DECLARE_TYPE) &&
                      first->span.start <= tokens->first[1].start;
    Text text = {0};
    for (uint32_t i = 0; i < tokens->comments.count; i++) {
        const Comment *comment = &tokens->comments.items[i];
        if (comment->start > tokens->first->start) break;
        if (comment->is_documentation && is_claimed) break;
        if (text.count > 0 && has_blank_line(source, comment[-1].end, comment->start)) break;
        const char *written = span_text(arena, (Span){source, comment->start, comment->end});
        if (strncmp(written, "#!", strlen("#!")) != 0) append_comment(arena, &text, written);
    }
    while (text.count > 0 && strchr(" \n", VECTOR_LAST(&text))) text.items[--text.count] = '\0';
    return text_string(&text);
}

// Asks the checker for the types of the globals. The checker works in a context of its own, since
// an error that it finds is no reason to withhold the documentation.
static void infer_types(const DocReader *reader, Signer *signer) {
    Context trial = {0};
    const Source *original = signer->tokens.source;
    Source *source = source_from_bytes(&trial, original->path, original->text, original->length);
    SemaIndex index = {.limits_evaluation = true};
    Sema *sema = sema_new(&trial, reader->checking);
    sema_attach_index(sema, &index);
    sema_load(sema, source);
    sema_check(sema);
    for (uint32_t i = 0; i < index.symbol_refs.count; i++) {
        const Symbol *symbol = &index.symbol_refs.items[i].symbol;
        if (symbol->kind != SYMBOL_GLOBAL || symbol->definition.source != source) continue;
        if (!symbol->type || symbol->type->kind == TYPE_POISON) continue;
        const char *type = type_spelling(&trial.arena, symbol->type, source->syntax);
        map_set(signer->arena, &signer->global_types, context_name(reader->context, symbol->name),
                arena_copy(signer->arena, type, strlen(type)));
    }
    context_free(&trial);
}

static IdentifierList names_of(Node *node) {
    if (node->kind == NODE_DEFINE) return node->define->names;
    if (node->kind != NODE_DECLARE_TYPE) return (IdentifierList){0};
    return (IdentifierList){.items = &node->declared_type->name, .count = 1};
}

static bool is_public(const Node *node) {
    if (node->kind == NODE_DEFINE) return node->define->is_public;
    return node->kind == NODE_DECLARE_TYPE && node->declared_type->is_public;
}

static void note_private_names(Arena *arena, DocModule *module, Node *node) {
    IdentifierList names = names_of(node);
    for (uint32_t i = 0; i < names.count; i++) {
        Name name = names.items[i].name;
        if (name && strcmp(name, "main") == 0) module->is_program = true;
        if (name && !is_public(node)) VECTOR_PUSH(arena, &module->private_names, name);
    }
}

static void add_entries(const Signer *signer, DocModule *module, Node *node) {
    bool is_type = node->kind == NODE_DECLARE_TYPE;
    const char *comment =
        is_type ? node->declared_type->documentation : node->define->documentation;
    IdentifierList names = names_of(node);
    for (uint32_t i = 0; i < names.count; i++) {
        Name name = names.items[i].name;
        if (!name) continue;
        const char *signature = signature_of(signer, node, names.items[i]);
        VECTOR_PUSH(signer->arena, &module->entries,
                    (DocEntry){name, signature, comment ? comment : "", is_type});
    }
}

// The checker declares `rt::ptr`, and lets a few functions take formats, since no Moss could.
static void add_built_ins(Arena *arena, DocModule *module, const char *name) {
    for (uint32_t i = 0; i < module->entries.count; i++) {
        DocEntry *entry = &module->entries.items[i];
        if (library_function_formats(name, entry->name)) {
            entry->signature =
                prose_replace(arena, entry->signature, "text str", "format str, ...");
        }
    }
    if (strcmp(name, "rt") != 0) return;
    const char *comment = "A pointer from C. A cast to `u64` gives its address, 0 for NULL.";
    VECTOR_PUSH(arena, &module->entries, (DocEntry){"ptr", "ptr", comment, true});
}

static FileSyntax *parse_path(Context *context, const char *path, Source **source) {
    uint32_t earlier_errors = context->diagnostics.error_count;
    *source = source_require(context, path);
    FileSyntax *file = *source ? parse_file(context, *source) : NULL;
    return context->diagnostics.error_count == earlier_errors ? file : NULL;
}

bool doc_module_read(const DocReader *reader, const char *path, const char *name,
                     DocModule *module) {
    Arena *arena = &reader->context->arena;
    Source *source = NULL;
    const FileSyntax *file = parse_path(reader->context, path, &source);
    if (!file) return false;

    Tokens tokens = lex_source(reader->context, arena, source);
    *module = (DocModule){.name = printable_text(arena, name),
                          .comment = opening_comment(arena, &tokens, file)};
    NodeList nodes = file->declarations;
    bool needs_types = false;
    for (uint32_t i = 0; i < nodes.count; i++) {
        note_private_names(arena, module, nodes.items[i]);
        needs_types |= is_public(nodes.items[i]) && signature_needs_type(nodes.items[i]);
    }
    Signer signer = {arena, tokens, path_stem(arena, path), module->private_names, {0}};
    if (needs_types) infer_types(reader, &signer);
    for (uint32_t i = 0; i < nodes.count; i++) {
        if (is_public(nodes.items[i])) add_entries(&signer, module, nodes.items[i]);
    }
    if (strcmp(path,
               arena_format(arena, "%s/%s.ms", reader->checking.library_folder, signer.tag)) == 0) {
        add_built_ins(arena, module, signer.tag);
    }
    return true;
}

const DocEntry *doc_module_find(const DocModule *module, const char *name) {
    for (uint32_t i = 0; i < module->entries.count; i++) {
        if (strcmp(module->entries.items[i].name, name) == 0) return &module->entries.items[i];
    }
    return NULL;
}
