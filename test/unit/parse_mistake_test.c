// Each mistake gets one error that says what to write, and each fix mends it.
#include "test/unit/syntax_support.h"

static const Frame BODY = {"f = fn() {\n", "\n};", "(define f (fn (block ", ")))"};

static const Frame CLASSIC_FILE = {"mod m;\n", "", "", ""};
static const Frame CLASSIC_BODY = {"f := fn() {\n", "\n};", "", ""};

static void declarations_of_other_languages(void **state) {
    (void)state;
    static const ErrorCase CASES[] = {
        {"fn main() { g(); };", "fn main", "name first", "main = fn() { g(); };"},
        {"pub func main() { };", "func main", "`main = fn`", "pub main = fn() { };"},
        {"void main() { };", "void main", "name first", "main = fn() { };"},
        {"struct p { x u8 };", "struct p", "record", "p = rec { x u8 };"},
        {"type p struct { x u8 };", "type p", "record", "p = rec { x u8 };"},
        {"p = struct { x u8 };", "struct", "`rec`", "p = rec { x u8 };"},
        {"enum c { a };", "enum c", "name first", "c = enum { a };"},
        {"type n = u8;", "type n", "name first", "n = type u8;"},
        {"const N = 1;", "const", "no `const`", "N = 1;"},
        {"use io::*;", "::*", "io::name", "use io;"},
        {"use io as o;", "as o", "renamed", "o = use io;"},
        {"import io;", "import", "use io", "use io;"},
        {"import \"fmt\"", "import", "use io", NULL},
        {"from a import b", "from", "use a", NULL},
        {"package main", "package", "named by its file", NULL},
        {"#include <stdio.h>", "#include <stdio.h>", "use io", NULL},
        {"g = fn() -> u8 { 1 };", "->", "result", "g = fn() u8 { 1 };"},
        {"g = fn(u8 x) { };", "u8 x", "after the name", "g = fn(x u8) { };"},
        {"g = fn(x &mut u8) { };", "mut", "`&` alone", "g = fn(x &u8) { };"},
        {"g = fn(a, b u8) { };", "a", "needs a type", NULL},
        {"g = fn<T>() { };", "<", "square brackets", NULL},
        {"g = fn(l [u8]) { };", "[u8]", "[]u8", NULL},
        {"g(1);", "g", "in a function", NULL},
        {"x u8;", "x", "needs a value", NULL},
        {"pub use io;", "pub", "import", "use io;"},
    };
    EXPECT_ERRORS(WHOLE_FILE, CASES);
}

static void statements_of_other_languages(void **state) {
    (void)state;
    static const ErrorCase CASES[] = {
        {"let mut x = 1;", "let mut", "no `let mut`", "x = 1;"},
        {"let x: u8 = 1;", "let", "no `let`", "x u8 = 1;"},
        {"var x u8 = 1;", "var", "no `var`", "x u8 = 1;"},
        {"int x = 1;", "int x", "after the name", "x i64 = 1;"},
        {"a[0] = 1;", "a[0]", "&a[0] =", "&a[0] = 1;"},
        {"r.f = 1;", "r.f", "&r.f =", "&r.f = 1;"},
        {"x += 1;", "x", "&x +=", "&x += 1;"},
        {"x++;", "++", "no `++`", "&x += 1;"},
        {"&x--;", "--", "no `--`", "&x -= 1;"},
        {"++x;", "++", "no `++`", "&x += 1;"},
        {"(a, b) = t;", "(a, b)", "no parentheses", "a, b = t;"},
        {"a, b = 1, 2;", ",", "tuple", "a, b = (1, 2);"},
        {"ret 1, 2;", ",", "tuple", "ret (1, 2);"},
        {"for i = 0; i < n; i++ { g(); }", "for", "for i .. 0..<n", NULL},
        {"for (int i = 0; i < n; i++) { g(); }", "for", "for i .. 0..<n", NULL},
        {"for i := 0; i < n; i++ { g(); }", "for", "for i .. 0..<n", NULL},
        {"if a { } elif b { } else { }", "elif", "else if", "if a { } else if b { } else { }"},
        {"if a { }; else { }", "else", "follows no `if`", "if a { } else { }"},
        {"if x = 1 { g(); }", "=", "==", "if x == 1 { g(); }"},
        {"if x = y { g(); }", "=", "==", NULL},
        {"if x = 1 { g(); }", "=", "compare", "if x == 1 { g(); }"},
        {"while (a.b = 1) { }", "=", "==", "while (a.b == 1) { }"},
        {"if a:\n    g();", ":", "between `{` and `}`", NULL},
        {"for (a, b) .. l { }", "(a, b)", "a, b = item", NULL},
        {"for { a, b } .. l { }", "{ a, b }", "{ a, b } = item", NULL},
        {"for [a, b] .. l { }", "[a, b]", "[a, b] = item", NULL},
        {"loop { }", "loop", "while true", "while true { }"},
        {"switch x { }", "switch", "match", NULL},
        {"continue;", "continue", "next", "next;"},
        {"match x { 1, 2 => a }", ",", "joined with `|`", "match x { 1| 2 => a }"},
        {"match x { else => a }", "else", "`_`", "match x { _ => a }"},
        {"# note", "#", "comment", "// note"},
    };
    EXPECT_ERRORS(BODY, CASES);
}

static void expressions_of_other_languages(void **state) {
    (void)state;
    static const ErrorCase CASES[] = {
        {"a&&b", "&&", "`and`", NULL},
        {"if (a && b) { }", "&&", "`and`", "if (a and b) { }"},
        {"if a || b { }", "||", "`or`", "if a or b { }"},
        {"if !a { }", "!", "`not`", "if not a { }"},
        {"x = !a;", "!", "`~x`", NULL},
        {"x as i8", "as", "cast", "x i8"},
        {"x as u8", "as", "absolute value", NULL},
        {"c ? a : b", "?", "if c { a } else { b }", NULL},
        {"g(c ? 1:2)", "?", "if c { a } else { b }", NULL},
        {"p { x: 1 }", ":", "with `=`", "p { x = 1 }"},
        {"p { x }", "x", "name and a value", "p { x = x }"},
        {"p->x", "->", "`.`", "p.x"},
        {"a[i:j]", ":", "slice", NULL},
        {"a ** 2", "**", "math::pow", NULL},
        {"a === b", "===", "too many", NULL},
        {"g(n = 1)", "n =", "in order", NULL},
        {"x is not u8", "is not", "not x is T", NULL},
        {"()", "()", "empty tuple", "_"},
    };
    EXPECT_ERRORS(BODY, CASES);
}

static void rules_of_the_grammar(void **state) {
    (void)state;
    static const ErrorCase CASES[] = {
        {"x = 1\ny = 2;", "", "expected `;`", "x = 1;\ny = 2;"},
        {"x = a\n&y = 2;", "", "expected `;`", "x = a;\n&y = 2;"},
        {"if a { } g();", "", "expected `;`", "if a { }; g();"},
        {"[1 2]", "", "`,` or `]`", "[1, 2]"},
        {"[0..5]", "..", "`..=`", NULL},
        {"[0..]", "..", "only a slice", NULL},
        {"a < b < c", "<", "do not chain", NULL},
        {"a == not b", "not", "parentheses", NULL},
        {"x is a | b", "a | b", "parentheses", "x is (a | b)"},
        {"x dog.name", ".", "cast", "(x dog).name"},
        {"if a == p { x = 1 } { }", "p { x = 1 }", "record", "if a == (p { x = 1 }) { }"},
        {"1:0", "1:0", "zero", NULL},
        {"str = 1;", "str", "reserved", NULL},
        {"for if .. l { }", "if", "reserved", NULL},
        {"for a, b = 0; x .. l { }", "b", "accumulator", NULL},
        {"use io;", "use", "top level", NULL},
        {"pub x = 1;", "pub", "top level", NULL},
        {"g = fn(...) { };", "...", "extern", NULL},
        {"g(a, b;", "(", "never closed", NULL},
        {"g(a));", ")", "nothing to close", NULL},
    };
    EXPECT_ERRORS(BODY, CASES);
}

static void classic_in_a_current_file(void **state) {
    (void)state;
    static const ErrorCase CASES[] = {
        {"x := 1;", ":=", "classic", "x = 1;"},
        {"x: u8 = 1;", ":", "classic", "x u8 = 1;"},
        {"g(x: u8)", ":", "classic", "g(x u8)"},
        {"d :: rec { };", "::", "classic", "d = rec { };"},
        {"u :: a | b;", "::", "classic", "u = union a | b;"},
        {"ret nil;", "nil", "classic", "ret _;"},
        {"eval 1;", "eval", "classic", NULL},
        {"for x in l { }", "in", "classic", "for x .. l { }"},
        {"for i := 0..<9 { };", ":=", "classic", "for i .. 0..<9 { };"},
        {"for a < b { };", "for", "classic", "while a < b { };"},
        {"for { }", "for", "classic", "while true { }"},
        {"g = fn() io::cli => nil { };", "io::cli =>", "classic", NULL},
        {"g = fn() p, q: u8 { };", "p, q:", "classic", NULL},
        {"a [*]u8 = l;", "[*]", "classic", "a []u8 = l;"},
        {"[1...]", "...", "classic", NULL},
    };
    EXPECT_ERRORS(BODY, CASES);
}

static void current_in_a_classic_file(void **state) {
    (void)state;
    static const ErrorCase CASES[] = {
        {"use io;", "use", "current", "io := use lime.io;"},
        {"m := use a::b;", "::", "current", "m := use a.b;"},
        {"x = 1;", "=", "current", "x := 1;"},
        {"x u8 = 1;", "u8", "current", "x: u8 = 1;"},
        {"d = rec { };", "=", "current", "d :: rec { };"},
        {"d := rec { };", "rec", "type", "d :: rec { };"},
        {"d:: rec { };", "::", "space", "d :: rec { };"},
        {"d::rec { };", "::", "space", "d :: rec { };"},
        {"u :: union a | b;", "union", "current", "u :: a | b;"},
        {"g := fn(x u8) { };", "u8", "current", "g := fn(x: u8) { };"},
        {"g := fn() unit { };", "unit", "current", "g := fn() nil { };"},
        {"g := fn() u8 & io { };", "& io", "current", NULL},
        {"g := fn() io::cli { };", "io::cli", "`=>`", "g := fn() io::cli => nil { };"},
    };
    EXPECT_ERRORS(CLASSIC_FILE, CASES);
}

static void mistakes_in_a_classic_function(void **state) {
    (void)state;
    static const ErrorCase CASES[] = {
        {"&x = 1;", "&", "current", "x = 1;"},
        {"x := 1 u8;", "u8", "current", "x := 1: u8;"},
        {"x := 1:3;", ":", "current", "x := 1/3;"},
        {"x := 1.5;", "1.5", "3/2", "x := 3/2;"},
        {"ret _;", "_", "current", "ret nil;"},
        {"while a { };", "while", "current", "for a { };"},
        {"for x .. l { };", "..", "current", "for x in l { };"},
        {"for i := 0; i < n; i += 1 { };", "for", "for i := 0..<n", NULL},
        {"let x = 1;", "let", "no `let`", "x := 1;"},
        {"x++;", "++", "no `++`", "x += 1;"},
        {"if x = 1 { };", "=", "==", "if x == 1 { };"},
        {"x := \"\\x41\";", "\\x", "current", NULL},
        {"test := 1;", "test", "reserved", NULL},
    };
    EXPECT_ERRORS(CLASSIC_BODY, CASES);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(declarations_of_other_languages),
        cmocka_unit_test(statements_of_other_languages),
        cmocka_unit_test(expressions_of_other_languages),
        cmocka_unit_test(rules_of_the_grammar),
        cmocka_unit_test(classic_in_a_current_file),
        cmocka_unit_test(current_in_a_classic_file),
        cmocka_unit_test(mistakes_in_a_classic_function),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
