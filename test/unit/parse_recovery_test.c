// The parser goes on after an error, bounds the depth of its trees, and survives any input.
#include "frontend/base/limits.h"
#include "test/unit/syntax_support.h"

#include <pthread.h>

enum { STACK_SIZE = 256 * 1024 * 1024, LONG = 100000 };

// The compiler runs on a large stack, which deep trees need.
typedef struct {
    Context context;
    const char *text;
    const FileSyntax *file;
} Job;

static void *job_run(void *data) {
    Job *job = data;
    job->file = parse_text(&job->context, job->text);
    return NULL;
}

// Parses `v = `, `count` openers, a block, and as many closers.
static void parse_repeated(Job *job, const char *opener, const char *closer, int count) {
    Text text = {0};
    Arena *arena = &job->context.arena;
    text_append(arena, &text, "v = ");
    for (int i = 0; i < count; i++) text_append(arena, &text, opener);
    text_append(arena, &text, "{ 1 }");
    for (int i = 0; i < count; i++) text_append(arena, &text, closer);
    text_append(arena, &text, ";");
    job->text = text_string(&text);

    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    assert_int_equal(pthread_create(&thread, &attributes, job_run, job), 0);
    pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);
}

static void expect_error_lines(const char *source, const char *expected) {
    Context context = {0};
    parse_text(&context, source);
    Diagnostics sorted = diagnostics_sorted(&context.arena, &context.diagnostics);
    Text lines = {0};
    for (uint32_t i = 0; i < sorted.list.count; i++) {
        text_append_format(&context.arena, &lines, "%s%u", i > 0 ? " " : "",
                           span_position(sorted.list.items[i]->span).line);
    }
    assert_string_equal(text_string(&lines), expected);
    context_free(&context);
}

static bool is_ill_formed(const Node *node, void *data) {
    const Node *parent = data;
    return node->kind == NODE_ERROR || node->depth >= parent->depth ||
           node->span.start < parent->span.start || node->span.end > parent->span.end ||
           node_any_child(node, is_ill_formed, (void *)node);
}

// Either there is an error, or the tree is whole.
static void expect_sound(const char *text, size_t cut_start, size_t cut_end) {
    Context context = {0};
    const char *cut = arena_format(&context.arena, "%.*s%s", (int)cut_start, text, text + cut_end);
    const FileSyntax *file = parse_text(&context, cut);
    assert_int_equal(file->has_errors, context.diagnostics.error_count > 0);
    for (uint32_t i = 0; i < file->declarations.count && !file->has_errors; i++) {
        Node *node = file->declarations.items[i];
        assert_false(node->kind == NODE_ERROR || node_any_child(node, is_ill_formed, node));
    }
    context_free(&context);
}

static void each_broken_statement_gets_one_error(void **state) {
    (void)state;
    expect_error_lines("f = fn() {\n  x = ;\n  y = 1\n  if y { z++; }\n  w = 1.5;\n};\ng = +;\n",
                       "2 3 4 5 7");
    expect_error_lines("f = fn() {\n  if x = ; y {\n    g();\n  }\n  else { }\n  h(;);\n};", "2 6");
    expect_error_lines("def f(x):\n    y = x;\n    return y;\nz = ;", "1 4");
    expect_error_lines("f = fn() {\n  x = a &&\n    b;\n  y = 1;\n};", "2");
}

static void a_lost_brace_is_found_by_indentation(void **state) {
    (void)state;
    expect_error_lines("f = fn() {\n  if a {\n    g();\n  h();\n};\nx = ;", "2 6");
    expect_error_lines("f = fn() {\n  if a\n    g();\n  };\n  h();\n};\nx = 1;", "4");
    expect_error_lines("f = fn() {\n  g();\n\nh = fn() {\n  g();\n};", "1");
}

static void deep_trees_get_one_error(void **state) {
    (void)state;
    static const char *const SHAPES[][2] = {
        {"(", ")"},
        {"{", "}"},
        {"[", "]"},
        {"- ", ""},
        {"not ", ""},
        {"", " + 1"},
        {"", ".f"},
        {"f(", ")"},
        {"if a { } else ", ""},
        {"fn() { ret ", " }"},
        {"match a { _ => ", " }"},
    };
    for (size_t i = 0; i < COUNT_OF(SHAPES); i++) {
        Job job = {0};
        parse_repeated(&job, SHAPES[i][0], SHAPES[i][1], 3 * AST_DEPTH_LIMIT);
        expect_error_count(&job.context, job.text, 1);
        assert_string_equal(job.context.diagnostics.list.items[0]->code, "too-deep");
        context_free(&job.context);
    }
}

static void the_depth_limit_is_exact(void **state) {
    (void)state;
    // The definition, the innermost block and its number are three more levels.
    for (int excess = 0; excess <= 1; excess++) {
        Job job = {0};
        parse_repeated(&job, "", " + 1", AST_DEPTH_LIMIT - 3 + excess);
        assert_int_equal(job.file->has_errors, excess);
        if (!excess) assert_int_equal(job.file->declarations.items[0]->depth, AST_DEPTH_LIMIT);
        context_free(&job.context);
    }
}

static void a_long_file_is_not_deep(void **state) {
    (void)state;
    Job job = {0};
    parse_repeated(&job, "", "; w = [1, 2]", LONG);
    assert_false(job.file->has_errors);
    assert_int_equal(job.file->declarations.count, LONG + 1);
    context_free(&job.context);
}

static void damaged_programs_give_an_error_or_a_whole_tree(void **state) {
    (void)state;
    static const char *const PROGRAMS[] = {
        "use a::b; p = !rec[T] { x [2]T, y = 'c' }; c = enum { r };\n"
        "pub f = fn(l &[]u8, g fn(u8) u8 & b) (u8, str) & b {\n"
        "  [h, _] = l; defer &l[0] += 1:2 u8;\n"
        "  for s = 0; i, x .. l[1..] { if n = g(x)?; n is u8 { s } else { next } }\n"
        "  match h { 1..5 | 7 => ret (p[u8] { y = -h }, \"é\\n\")\n n u8 if not n => f(&l)! }\n};",
        "mod m; io := use lime.io; u :: u8 | nil; r :: rec { a, b: u8 = 1, 2 };\n"
        "f := fn(n, d: u8) io::cli => p, q: u8 {\n"
        "  l: [*]u8[0..=9; %2 == 0]; k := [1..; 2]; p, q = { eval 1/3; } * n: u8;\n"
        "  for c = 0..<8; e in l { match { c == 1..2 => break; nil => nil; }; };\n};",
    };
    for (size_t i = 0; i < COUNT_OF(PROGRAMS); i++) {
        expect_error_lines(PROGRAMS[i], "");
        size_t length = strlen(PROGRAMS[i]);
        for (size_t at = 0; at < length; at++) {
            expect_sound(PROGRAMS[i], at, length);
            expect_sound(PROGRAMS[i], at, at + 1);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_broken_statement_gets_one_error),
        cmocka_unit_test(a_lost_brace_is_found_by_indentation),
        cmocka_unit_test(deep_trees_get_one_error),
        cmocka_unit_test(the_depth_limit_is_exact),
        cmocka_unit_test(a_long_file_is_not_deep),
        cmocka_unit_test(damaged_programs_give_an_error_or_a_whole_tree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
