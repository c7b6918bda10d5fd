// Names, literals and comments, and the errors for text that is no token.
#include "frontend/lex/lexer.h"
#include "test/unit/syntax_support.h"

static const Frame VALUE = {"v = ", ";", "(define v ", ")"};

static void literals(void **state) {
    (void)state;
    static const TreeCase CASES[] = {
        {"[1_000, 0x_77_F3, 0o17, 0b1_0, 355:113]", "(list 1000 0x77F3 0o17 0b10 355:113)"},
        {"123456789012345678901234567890", "123456789012345678901234567890"},
        {"\"\\t\\b\\a\\r\\n\\\\\\'\\\"\"", "\"\\x09\\x08\\x07\\x0d\\x0a\\\\'\\\"\""},
        {"\"a\\0\\xfF\\u{e9}é\"", "\"a\\x00\\xff\\xc3\\xa9\\xc3\\xa9\""},
        {"['\\'', '\\xff', '\"']", "(list '\\'' '\\xff' '\"')"},
        {"t.0.1", "(field (field t 0) 1)"},
        {"[1..<2]", "(list (..< 1 2))"},
    };
    EXPECT_TREES(VALUE, CASES);
}

static void names_primes_and_comments(void **state) {
    (void)state;
    static const TreeCase CASES[] = {
        {"g(a', b'','c')", "(call g a' b'' 'c')"},
        {"not'a'", "(not 'a')"},
        {"größe + 数 + _x1", "(+ (+ größe 数) _x1)"},
        {"cafe\u0301", "café"},
        {"1 /* a /* b */ c */ + #-- d #-- e --# --# 2 // f\n## g\n", "(+ 1 2)"},
    };
    EXPECT_TREES(VALUE, CASES);
}

static void bad_numbers(void **state) {
    (void)state;
    static const ErrorCase CASES[] = {
        {"1.5", "1.5", "decimal point", "3:2"},
        {"0.250", "0.250", "1:4", "1:4"},
        {".5", ".5", "1:2", "1:2"},
        {"2.0", "2.0", "`2 f64`", NULL},
        {"2.0 f64", "2.0", "`2`", "2 f64"},
        {"-0.0", "0.0", "copy_sign", NULL},
        {"1e9", "1e9", "1_000_000_000 f64", NULL},
        {"2.5e-3", "2.5e-3", "25:10000", "25:10000"},
        {"3e-20", "3e-20", "exact", "3:100_000_000_000_000_000_000"},
        {"1e99999999999999999999", "1e99999999999999999999", "ratio", NULL},
        {"5u8", "u8", "suffix", "5 u8"},
        {"0b12", "2", "not a binary digit", NULL},
        {"0x", "0x", "hexadecimal digit", NULL},
    };
    EXPECT_ERRORS(VALUE, CASES);
}

static void bad_quotes_and_characters(void **state) {
    (void)state;
    static const ErrorCase CASES[] = {
        {"'a \"b\"'", "'a \"b\"'", "double quotes", "\"a \\\"b\\\"\""},
        {"'é'", "'é'", "hold 2", NULL},
        {"g(\"open)", "\"open);", "never closed", NULL},
        {"\"one\ntwo\"", "\"one", "never closed", NULL},
        {"\"\\q\"", "\\q", "unknown", NULL},
        {"\"\\x4\"", "\\x4", "two hexadecimal digits", NULL},
        {"\"\\u{d800}\"", "\\u{d800}", "not a Unicode character", NULL},
        {"“it's”", "“it's”", "curly quotes", "\"it's\""},
        {"1\u00a0+ 2", "\u00a0", "no-break space", "1 + 2"},
        {"1 − 2", "−", "U+2212", "1 - 2"},
        {"g(a\\nb\")", "\\", "quote may be missing", NULL},
        {"1 --#", "--#", "no comment to close", NULL},
        {"a @@ b", "@@", "`@`", NULL},
        {"1 /* a /* b */", "/*", "never closed", NULL},
    };
    EXPECT_ERRORS(VALUE, CASES);
}

static void comments_are_kept_in_order(void **state) {
    (void)state;
    Context context = {0};
    const char *text = "#!/bin/moss\n/// a\nx /* b\n*/ = 1; ## c";
    Source *source = source_from_bytes(&context, "a.ms", text, strlen(text));
    Tokens tokens = lex_source(&context, &context.arena, source);
    static const char *const EXPECTED[] = {"#!/bin/moss", "/// a", "/* b\n*/", "## c"};
    assert_int_equal(tokens.comments.count, COUNT_OF(EXPECTED));
    for (size_t i = 0; i < COUNT_OF(EXPECTED); i++) {
        Comment comment = tokens.comments.items[i];
        assert_string_equal(span_text(&context.arena, (Span){source, comment.start, comment.end}),
                            EXPECTED[i]);
        assert_int_equal(comment.is_documentation, i == 1);
    }
    assert_int_equal(tokens.end - tokens.first, 4);
    assert_true(tokens.first[1].starts_line);
    context_free(&context);
}

static void the_first_declaration_picks_the_syntax(void **state) {
    (void)state;
    static const char *const CLASSIC[] = {"mod m;", "x := 1;", "// c\npub t :: u8;", "x: u8;"};
    static const char *const CURRENT[] = {"", "use io;", "mod = 1;", "mod t = 1;", "pub x = 1:2;"};
    Context context = {0};
    for (size_t i = 0; i < COUNT_OF(CLASSIC); i++) {
        assert_int_equal(parse_text(&context, CLASSIC[i])->source->syntax, SYNTAX_CLASSIC);
    }
    for (size_t i = 0; i < COUNT_OF(CURRENT); i++) {
        assert_int_equal(parse_text(&context, CURRENT[i])->source->syntax, SYNTAX_CURRENT);
    }
    context_free(&context);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(literals),
        cmocka_unit_test(names_primes_and_comments),
        cmocka_unit_test(bad_numbers),
        cmocka_unit_test(bad_quotes_and_characters),
        cmocka_unit_test(comments_are_kept_in_order),
        cmocka_unit_test(the_first_declaration_picks_the_syntax),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
