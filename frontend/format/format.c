// The formatter. It chooses only the white space between tokens, in two passes: mark.c reads the
// syntax tree to learn what each token is for, and print.c writes the tokens and comments with the
// spaces, line breaks and indentation that the marks ask for.
//
// Invariant: the result parses to the same tree as the source. A line break can end a statement, so
// that is not a given: each changed text is parsed again, and refused if the trees differ.
#include "frontend/format/format.h"

#include "frontend/format/state.h"
#include "frontend/lex/lexer.h"

#include <stdlib.h>
#include <string.h>

// The printed tree leaves out whether a block's last `;` was optional, which a line break decides.
static bool print_block_endings(const Node *node, void *out) {
    if (node->kind == NODE_BLOCK) fputc(node->block.may_end_in_statement ? ';' : '.', out);
    return node_any_child(node, print_block_endings, out);
}

// Returns the tree as text, which the caller frees, or NULL if memory runs out.
static char *describe_tree(const FileSyntax *file) {
    char *text = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&text, &size);
    if (!out) return NULL;
    ast_print(file, out);
    for (uint32_t i = 0; i < file->declarations.count; i++) {
        print_block_endings(file->declarations.items[i], out);
    }
    bool is_whole = !ferror(out);
    if (fclose(out) == 0 && is_whole) return text;
    free(text);
    return NULL;
}

static bool parses_as(const char *text, const FileSyntax *file) {
    Context trial = {0};
    const FileSyntax *result =
        parse_file(&trial, source_from_bytes(&trial, "", text, strlen(text)));
    char *before = describe_tree(file);
    char *after = result->has_errors ? NULL : describe_tree(result);
    bool is_same = before && after && strcmp(before, after) == 0;
    free(before);
    free(after);
    context_free(&trial);
    return is_same;
}

const char *format_source(Context *context, Source *source) {
    const FileSyntax *file = parse_file(context, source);
    if (file->has_errors) return NULL;
    Arena scratch = {0};
    Tokens tokens = lex_source(context, &scratch, source);
    FormatState state = format_state_new(&scratch, &tokens, file);
    const char *text = format_print(&state, &context->arena);
    arena_free(&scratch);
    if (strcmp(text, source->text) == 0 || parses_as(text, file)) return text;

    Diagnostic *error = report_error(context, "format", (Span){source, 0, 0},
                                     "formatting would change how this file is read");
    diagnostic_hint(error, "this is a fault in the formatter; please report it");
    return NULL;
}
