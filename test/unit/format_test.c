// The formatter: its style case by case, and what it must keep in every program of the repository.
#include "test/unit/syntax_support.h"

#include "driver/system/source_list.h"
#include "frontend/format/format.h"
#include "frontend/lex/lexer.h"

typedef struct {
    const char *before;
    const char *after; // NULL if it is to stay as it is.
} Case;

static Source *source_of(Context *context, const char *path, const char *text) {
    return source_from_bytes(context, path, text, strlen(text));
}

static const char *formatted(Context *context, const char *path, const char *text) {
    const char *result = format_source(context, source_of(context, path, text));
    expect_error_count(context, text, 0);
    return result;
}

static void expect_cases(const Case *cases, size_t count) {
    for (size_t i = 0; i < count; i++) {
        Context context = {0};
        const char *after = cases[i].after ? cases[i].after : cases[i].before;
        assert_string_equal(formatted(&context, "a.ms", cases[i].before), after);
        assert_string_equal(formatted(&context, "a.ms", after), after);
        context_free(&context);
    }
}

static void spaces_the_current_syntax(void **state) {
    (void)state;
    static const Case cases[] = {
        {"use a :: b ;pub x=-1+~2*( 3:4 )f64;", "use a::b;\npub x = -1 + ~2 * (3:4) f64;\n"},
        {"f=fn [T,E] (l & [ ] T,g fn (T)unit&E)[4] u8&E{g (l [0 ..< 1] . 0 ,& l) ! ;};",
         "f = fn[T, E](l &[]T, g fn(T) unit & E) [4]u8 & E { g(l[0..<1].0, &l)!; };\n"},
        {"e= ! rec{a i64=1};u=union[T]T|unit;v=union [n]u8|e;",
         "e = !rec { a i64 = 1 };\nu = union[T] T | unit;\nv = union [n]u8 | e;\n"},
        {"f=fn(){for a=0;i,x..l[1 ..]{& a+=x ?-- 1;}};",
         "f = fn() { for a = 0; i, x .. l[1..] { &a += x? - -1; } };\n"},
        {"x=[1,2][]u8;y=r{ };z=- - 1;", "x = [1, 2] []u8;\ny = r {};\nz = - -1;\n"},
        {"x=match y{p (a,b)=>1,f(1)|2 .. 3=>2};",
         "x = match y { p (a, b) => 1, f(1) | 2..3 => 2 };\n"},
        {"c=extern\"c\"fn (s str,...)i32&rt;", "c = extern \"c\" fn(s str, ...) i32 & rt;\n"},
    };
    expect_cases(cases, COUNT_OF(cases));
}

static void spaces_the_classic_syntax(void **state) {
    (void)state;
    static const Case cases[] = {
        {"mod  m;io:=use lime . io;e ::! nil;", "mod m;\nio := use lime.io;\ne :: !nil;\n"},
        {"a:=1/3;b:=1 /3;c:=x/2/3;d:={a+1}*2 :u8;",
         "a := 1/3;\nb := 1 / 3;\nc := x / 2 / 3;\nd := { a + 1 } * 2: u8;\n"},
        {"a:[ * ]u8 [0..=9;% 2==0];b:[2]u8=[1 ...];c:[2]u8=[1 .. ;2];",
         "a: [*]u8[0..=9; %2 == 0];\nb: [2]u8 = [1...];\nc: [2]u8 = [1..; 2];\n"},
        {"f:=fn(a,b:i64=1,2)io::cli=>p,q:i64{for x=0..<2;y in l{p=-x;};};",
         "f := fn(a, b: i64 = 1, 2) io::cli => p, q: i64 { for x = 0..<2; y in l { p = -x; }; "
         "};\n"},
    };
    expect_cases(cases, COUNT_OF(cases));
}

static void indents_and_tidies_lines(void **state) {
    (void)state;
    static const Case cases[] = {
        {"", NULL},
        {"\n\nf = fn()\n{\n\n\ta(); b();\n\n\n\tif c\n{\nd();\n\n}\nelse\n{ e(); }\n}\n;\n\n",
         "f = fn() {\n    a();\n    b();\n\n    if c {\n        d();\n    } else { e(); }\n};\n"},
        {"f = fn() { a();\nb() };", "f = fn() {\n    a();\n    b()\n};\n"},
        {"x = g(\n1\n, [\n2]);\ny = [\n];",
         "x = g(\n    1,\n    [\n        2\n    ]\n);\ny = [];\n"},
        {"f = fn() {\nif a\nand b {\nc\n+ d\n}\n};",
         "f = fn() {\n    if a\n        and b {\n        c\n            + d\n    }\n};\n"},
        {"f = fn() {\n    if a\n        and b\n    {\n        c\n    }\n};\n", NULL},
        {"f = fn(\na u8\n) u8\n{ a };", "f = fn(\n    a u8\n) u8 { a };\n"},
        {"r = rec { a u8,\nb u8 };\nx = r { a = 1\n};",
         "r = rec {\n    a u8,\n    b u8\n};\nx = r {\n    a = 1\n};\n"},
        {"f = fn() { a(); if b { c();\n}; };",
         "f = fn() {\n    a();\n    if b {\n        c();\n    };\n};\n"},
        {"x = if a { 1 }\nelse if b { 2 }\nelse { 3 };",
         "x = if a { 1 }\n    else if b { 2 }\n    else { 3 };\n"},
        {"x = match a { 1 => b, _ T => _\n_ => c };",
         "x = match a {\n    1 => b,\n    _ T => _\n    _ => c\n};\n"},
        {"x = map(l, fn(a i64) i64 {\na\n});", "x = map(l, fn(a i64) i64 {\n    a\n});\n"},
    };
    expect_cases(cases, COUNT_OF(cases));
}

static void keeps_line_breaks_that_have_meaning(void **state) {
    (void)state;
    static const Case cases[] = {
        {"x = match a {\n    1 => b\n    -1 => c\n    (d) => e\n    u8 => f\n};\n", NULL},
        {"f = fn() {\n    if a { b(); }\n    (c, d)\n};\n", NULL},
        {"f = fn() {\n    while a {}\n    { b(); }\n};\n", NULL},
        {"f := fn() p: i64 {\n    p = 1;\n    if a { 2 } else { 3 } };\n", NULL},
    };
    expect_cases(cases, COUNT_OF(cases));
}

static void keeps_comments_in_place(void **state) {
    (void)state;
    static const Case cases[] = {
        {"#!/bin/moss\n\n\n  // a  \nx = 1;    ## b\n/* c */ y = 2; // d",
         "#!/bin/moss\n\n// a\nx = 1; ## b\n/* c */ y = 2; // d\n"},
        {"f = fn() { // a\n// b\nc(/* d */1/* e */);\n\n// f\n\n};",
         "f = fn() { // a\n    // b\n    c( /* d */ 1 /* e */);\n\n    // f\n};\n"},
        {"f = fn() {\n/* a\n  b\n\n */\nc();\n  /* d\ne */\n};",
         "f = fn() {\n    /* a\n      b\n\n     */\n    c();\n    /* d\ne */\n};\n"},
        {"f = fn() // a\n{\n    if b {\n    }\n    // c\n    else {}\n};\n",
         "f = fn() // a\n{\n    if b {}\n    // c\n    else {}\n};\n"},
    };
    expect_cases(cases, COUNT_OF(cases));
}

static void refuses_a_file_with_errors(void **state) {
    (void)state;
    Context context = {0};
    assert_null(format_source(&context, source_of(&context, "a.ms", "x = (1;")));
    assert_int_equal(context.diagnostics.error_count, 1);
    context_free(&context);
}

// Closed up, `1 . 0` would be a decimal fraction.
static void keeps_a_number_apart_from_a_dot(void **state) {
    (void)state;
    static const Case cases[] = {{"x = 1 . 0;\n", NULL}};
    expect_cases(cases, COUNT_OF(cases));
}

static const char *without_space(Context *context, const char *text) {
    Text kept = {0};
    for (; *text; text++) {
        if (!strchr(" \t\f\n", *text)) text_append_bytes(&context->arena, &kept, text, 1);
    }
    return text_string(&kept);
}

// Returns false if the text does not parse.
static bool expect_same_program(const char *path, const char *text) {
    Context context = {0};
    const FileSyntax *before = parse_text(&context, text);
    bool parses = !before->has_errors;
    if (parses) {
        const char *after = formatted(&context, path, text);
        assert_string_equal(tree_text(&context, parse_text(&context, after)),
                            tree_text(&context, before));
        assert_string_equal(without_space(&context, after), without_space(&context, text));
        assert_string_equal(formatted(&context, path, after), after);
    }
    context_free(&context);
    return parses;
}

static bool is_in_ratio(const Token *token) {
    const Token *sign = token->kind == TOKEN_NUMBER ? token - 1 : token;
    return (sign->kind == TOKEN_COLON || sign->kind == TOKEN_SLASH) &&
           sign[-1].kind == TOKEN_NUMBER && sign[1].kind == TOKEN_NUMBER;
}

// A comment counts as a space, so it cannot go where the lack of one has meaning.
static bool takes_comment(const Token *token) {
    return token->follows_space || (!is_in_ratio(token) && token->kind != TOKEN_COLON_COLON &&
                                    token[-1].word != TOKEN_UNION && token[-1].word != TOKEN_TYPE);
}

typedef struct {
    const char *in_line;
    const char *at_line_start;
} Filler;

static const char *with_filler(Context *context, const Tokens *tokens, Filler filler) {
    const char *source = tokens->source->text;
    Text text = {0};
    uint32_t offset = 0;
    for (const Token *token = tokens->first; token <= tokens->end; token++) {
        text_append_bytes(&context->arena, &text, source + offset, token->start - offset);
        offset = token->start;
        if (!takes_comment(token)) continue;
        text_append(&context->arena, &text,
                    token->starts_line ? filler.at_line_start : filler.in_line);
    }
    return text_string(&text);
}

// A line break may make a program wrong, but where it does not, the program must survive.
static const Filler FILLERS[] = {
    {" /* a */", " // b\n"},
    {" #-- a --# ", "/* b\n  c */"},
    {" // a\n", "\n\n/// b\n"},
    {"\n", "\n"},
};

static void keeps_every_program_in_the_repository(void **state) {
    (void)state;
    static const char *const folders[] = {"stdlib", "docs", "test"};
    Context context = {0};
    StringList paths = {0};
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        assert_true(
            source_list_add(&context, &paths,
                            arena_format(&context.arena, "%s/%s", MOSS_SOURCE_FOLDER, folders[i])));
    }
    uint32_t program_count = 0;
    uint32_t filled_counts[COUNT_OF(FILLERS)] = {0};
    for (uint32_t i = 0; i < paths.count; i++) {
        const char *reason = NULL;
        Context own = {0};
        Source *source = source_read(&own, paths.items[i], &reason);
        assert_non_null(source);
        if (!source->has_encoding_error && expect_same_program(source->path, source->text)) {
            program_count++;
            Tokens tokens = lex_source(&own, &own.arena, source);
            for (size_t f = 0; f < COUNT_OF(FILLERS); f++) {
                filled_counts[f] +=
                    expect_same_program(source->path, with_filler(&own, &tokens, FILLERS[f]));
            }
        }
        context_free(&own);
    }
    assert_in_range(program_count, 500, paths.count);
    assert_in_range(filled_counts[0], program_count - program_count / 50, program_count);
    for (size_t f = 1; f < COUNT_OF(FILLERS); f++) {
        assert_in_range(filled_counts[f], 50, program_count);
    }
    context_free(&context);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(spaces_the_current_syntax),
        cmocka_unit_test(spaces_the_classic_syntax),
        cmocka_unit_test(indents_and_tidies_lines),
        cmocka_unit_test(keeps_line_breaks_that_have_meaning),
        cmocka_unit_test(keeps_comments_in_place),
        cmocka_unit_test(refuses_a_file_with_errors),
        cmocka_unit_test(keeps_a_number_apart_from_a_dot),
        cmocka_unit_test(keeps_every_program_in_the_repository),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
