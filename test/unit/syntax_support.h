// Helpers for the tests that parse a piece of text and look at the tree or the errors.
#ifndef MOSS_TEST_UNIT_SYNTAX_SUPPORT_H
#define MOSS_TEST_UNIT_SYNTAX_SUPPORT_H

#include "frontend/ast/ast.h"

#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

typedef struct {
    const char *source;
    const char *tree;
} TreeCase;

// The one error must mention `says`, and `at` is the text that it underlines. `mended` is the
// source after the fix, which must parse; it is NULL where no fix is offered.
typedef struct {
    const char *source;
    const char *at;
    const char *says;
    const char *mended;
} ErrorCase;

// The text around a case: the rest of a file, and of the tree that the file gives.
typedef struct {
    const char *before;
    const char *after;
    const char *tree_before;
    const char *tree_after;
} Frame;

static const Frame WHOLE_FILE = {"", "", "", ""};

static inline const FileSyntax *parse_text(Context *context, const char *text) {
    return parse_file(context, source_from_bytes(context, "a.ms", text, strlen(text)));
}

static inline const char *framed(Context *context, const Frame *frame, const char *text) {
    return arena_format(&context->arena, "%s%s%s", frame->before, text, frame->after);
}

// The printed tree on one line.
static inline const char *tree_text(Context *context, const FileSyntax *file) {
    char *printed = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&printed, &size);
    ast_print(file, stream);
    fclose(stream);
    Text text = {0};
    for (const char *at = printed; *at; at++) {
        bool is_break = *at == '\n';
        if (is_break) at += strspn(at + 1, " ");
        if (!is_break || at[1]) text_append_bytes(&context->arena, &text, is_break ? " " : at, 1);
    }
    free(printed);
    return text_string(&text);
}

static inline void expect_error_count(Context *context, const char *source, uint32_t count) {
    if (context->diagnostics.error_count == count) return;
    diagnostics_render(&context->diagnostics, stderr, false);
    fail_msg("expected %u errors in: %.200s", count, source);
}

static inline void expect_trees(const Frame *frame, const TreeCase *cases, size_t count) {
    for (size_t i = 0; i < count; i++) {
        Context context = {0};
        const FileSyntax *file = parse_text(&context, framed(&context, frame, cases[i].source));
        expect_error_count(&context, cases[i].source, 0);
        assert_string_equal(tree_text(&context, file),
                            arena_format(&context.arena, "%s%s%s", frame->tree_before,
                                         cases[i].tree, frame->tree_after));
        context_free(&context);
    }
}

static inline const char *all_words(const Diagnostic *error) {
    return arena_format(error->arena, "%s\n%s\n%s", error->message,
                        error->hints.count > 0 ? error->hints.items[0] : "",
                        error->fix.message ? error->fix.message : "");
}

static inline const char *mended_text(const Diagnostic *error) {
    Span span = error->fix.span;
    if (!error->fix.message) return "no fix";
    return arena_format(error->arena, "%.*s%s%s", (int)span.start, span.source->text,
                        error->fix.replacement, span.source->text + span.end);
}

static inline void expect_error(const Frame *frame, const ErrorCase *expected) {
    Context context = {0};
    bool has_errors = parse_text(&context, framed(&context, frame, expected->source))->has_errors;
    expect_error_count(&context, expected->source, 1);
    assert_true(has_errors);
    const Diagnostic *error = context.diagnostics.list.items[0];
    if (!strstr(all_words(error), expected->says)) {
        fail_msg("no `%s` for `%s` in: %s", expected->says, expected->source, all_words(error));
    }
    assert_string_equal(span_text(&context.arena, error->span), expected->at);
    assert_string_equal(mended_text(error),
                        expected->mended ? framed(&context, frame, expected->mended) : "no fix");
    if (expected->mended) parse_text(&context, mended_text(error));
    expect_error_count(&context, mended_text(error), 1);
    context_free(&context);
}

#define EXPECT_TREES(frame, cases) expect_trees(&(frame), cases, COUNT_OF(cases))
#define EXPECT_ERRORS(frame, cases)                                                                \
    for (size_t index = 0; index < COUNT_OF(cases); index++) expect_error(&(frame), &(cases)[index])

#endif
