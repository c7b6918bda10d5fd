// How diagnostics are ordered and shown.
#include "frontend/base/context.h"
#include "frontend/base/snippet.h"

#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

// Makes a source, and returns the first place in it that reads `part`.
static Span span_in(Context *context, const char *path, const char *text, const char *part) {
    const Source *source = source_from_bytes(context, path, text, strlen(text));
    uint32_t start = (uint32_t)(strstr(text, part) - text);
    return (Span){source, start, start + (uint32_t)strlen(part)};
}

static const char *rendered(Context *context, bool use_color) {
    char *printed = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&printed, &size);
    diagnostics_render(&context->diagnostics, stream, use_color);
    fclose(stream);
    const char *copy = arena_copy(&context->arena, printed, size);
    free(printed);
    return copy;
}

static void a_diagnostic_shows_labels_hints_and_its_fix(void **state) {
    (void)state;
    Context context = {0};
    Span span = span_in(&context, "a.ms", "one\nx = bad + 1;\n", "bad");
    Diagnostic *error = report_error(&context, "test", span, "no `%s`", "bad");
    diagnostic_label(error, span_in(&context, "b.ms", "good = 1;", "good"), "defined here");
    diagnostic_hint(error, "look again");
    diagnostic_fix(error, span, "good", "write `good`");
    assert_string_equal(rendered(&context, false), "a.ms:2:5: error: no `bad`\n"
                                                   "  2 | x = bad + 1;\n"
                                                   "    |     ^^^\n"
                                                   "  in b.ms:1:1\n"
                                                   "  1 | good = 1;\n"
                                                   "    | ---- defined here\n"
                                                   "  hint: look again\n"
                                                   "  fix: write `good`\n"
                                                   "  in a.ms:2:5\n"
                                                   "  2 | x = good + 1;\n");
    assert_non_null(strstr(rendered(&context, true), "\x1b[1;31merror\x1b[0m"));
    context_free(&context);
}

static void one_with_no_source_is_one_line(void **state) {
    (void)state;
    Context context = {0};
    report_error(&context, "test", (Span){0}, "cannot read `a\x1b\xff`");
    assert_string_equal(rendered(&context, false), "moss: error: cannot read `a\\x1b\\xff`\n");
    context_free(&context);
}

static void the_mark_lies_under_its_span(void **state) {
    (void)state;
    static const struct {
        const char *line;
        uint32_t column;
    } CASES[] = {
        {"a\tX", 4},        {"e\u0301X", 1}, {"数字X", 4}, {"😀X", 2},     {"👍🏽X", 2},
        {"👩\u200d💻X", 2}, {"❤\ufe0fX", 2}, {"\x1bX", 4}, {"\u200bX", 8},
    };
    Context context = {0};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Span span = span_in(&context, "a.ms", CASES[i].line, "X");
        assert_int_equal(snippet_of(&context.arena, span, NULL).mark_start, CASES[i].column);
    }
    Span two_lines = span_in(&context, "a.ms", "a 数\nb", "数\nb");
    assert_int_equal(snippet_of(&context.arena, two_lines, NULL).mark_width, 2);
    context_free(&context);
}

static void a_huge_line_is_an_excerpt(void **state) {
    (void)state;
    Context context = {0};
    const char *line = arena_format(&context.arena, "%09999dX%09999d", 0, 0);
    Snippet snippet = snippet_of(&context.arena, span_in(&context, "a.ms", line, "X"), NULL);
    assert_string_equal(snippet.text, arena_format(&context.arena, "...%060dX%060d...", 0, 0));
    assert_int_equal(snippet.text[snippet.mark_start], 'X');
    context_free(&context);
}

static void they_come_in_source_order_without_repeats(void **state) {
    (void)state;
    Context context = {0};
    Span late = span_in(&context, "a.ms", "one two", "two");
    Span early = {late.source, 0, 3};
    report_error(&context, "test", late, "b");
    report_error(&context, "test", span_in(&context, "b.ms", "x", "x"), "d");
    report_warning(&context, "test", late, "c");
    report_error(&context, "test", early, "a");
    report_error(&context, "test", late, "b");
    Diagnostics sorted = diagnostics_sorted(&context.arena, &context.diagnostics);
    assert_int_equal(sorted.list.count, 4);
    assert_int_equal(sorted.error_count, 3);
    for (uint32_t i = 0; i < 4; i++) assert_int_equal(sorted.list.items[i]->message[0], 'a' + i);
    context_free(&context);
}

static void errors_past_the_limit_are_counted(void **state) {
    (void)state;
    Context context = {0};
    for (int i = 1; i <= DIAGNOSTIC_LIMIT + 3; i++) {
        report_error(&context, "test", (Span){0}, "number %d", i);
    }
    assert_string_equal(strstr(rendered(&context, false), "number 50"),
                        "number 50\nmoss: note: 3 more errors are not shown\n");
    context_free(&context);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_diagnostic_shows_labels_hints_and_its_fix),
        cmocka_unit_test(one_with_no_source_is_one_line),
        cmocka_unit_test(the_mark_lies_under_its_span),
        cmocka_unit_test(a_huge_line_is_an_excerpt),
        cmocka_unit_test(they_come_in_source_order_without_repeats),
        cmocka_unit_test(errors_past_the_limit_are_counted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
