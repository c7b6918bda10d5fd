// The trees that the classic syntax gives, and what it records in them.
#include "test/unit/syntax_support.h"

static const Frame VALUE = {"v := ", ";", "(define v ", ")"};
static const Frame BODY = {"f := fn() {\n", "\n};", "(define f (fn (block :eval-target ", ")))"};

static void operators_apply_left_to_right(void **state) {
    (void)state;
    static const TreeCase CASES[] = {
        {"1 + 2 * 3 | 4", "(| (* (+ 1 2) 3) 4)"},
        {"{ 42 + 3 } * (5)", "(* (group (+ 42 3)) (group 5))"},
        {"a + b: u32 * c", "(* (cast (+ a b) u32) c)"},
        {"{ x: u8 } + { y: u8 + 1 }", "(+ (group (cast x u8)) (group (+ (cast y u8) 1)))"},
        {"a or b and not c < d + 1", "(and (or a b) (not (< c (+ d 1))))"},
        {"{ nil: u }", "(group (cast _ u))"},
        {"r.in.0", "(field (field r in) 0)"},
        {"-1/12 + 1 / 3", "(/ (+ (- 1:12) 1) 3)"},
        {"x/2/3", "(/ (/ x 2) 3)"},
        {"x == 'a' .. 'z'", "(== x (..= 'a' 'z'))"},
        {"g(nil, &a) is nil", "(is (call g _ (reference a)) _)"},
    };
    EXPECT_TREES(VALUE, CASES);
}

static void declarations(void **state) {
    (void)state;
    static const TreeCase CASES[] = {
        {"mod m; io := use lime.io; m := use a.b;",
         "(use :standard io (path io)) (use m (path a b))"},
        {"pub d :: rec[T] { a, b: T, c := 1, e: u8 = 2 };",
         "(rec :pub d (generic T) (field a T) (field b T) (field c = 1) (field e u8 = 2))"},
        {"u :: u32 | nil; e :: !nil; n :: u32;",
         "(union u (union-type u32 _)) (alias :error e _) (alias n u32)"},
        {"c :: enum { a }; o :: union[T] T | nil;",
         "(enum c (member a)) (union o (generic T) (union-type T _))"},
        {"x: [8]i64; while := union;", "(define x :type (list-type 8 i64)) (define while union)"},
        {"c := extern fn(x: f64) rt => f64;",
         "(define c (fn :extern (param x f64) :result f64 (tags rt)))"},
        {"g: fn(u8, y: u8) io::cli => nil = h;",
         "(define g :type (fn-type (param u8) (param u8) :result _ (tags io)) h)"},
    };
    EXPECT_TREES(WHOLE_FILE, CASES);
}

static void signatures(void **state) {
    (void)state;
    static const TreeCase CASES[] = {
        {"fn(n, d: i64 = 1, 2, l: &[]u8) i64 {}",
         "(fn (param n i64 = 1) (param d i64 = 2) (param l (reference (list-type u8))) :result i64 "
         "(block :eval-target))"},
        {"fn() io::cli & fs => nil {}", "(fn :result _ (tags io fs) (block :eval-target))"},
        {"fn() p, q: i64, s: str {}",
         "(fn (result p i64) (result q i64) (result s str) (block :eval-target))"},
        {"fn[T]() log => p: T {}", "(fn (generic T) (result p T) (tags log) (block :eval-target))"},
        {"fn() m::t {}", "(fn :result (path m t) (block :eval-target))"},
    };
    EXPECT_TREES(VALUE, CASES);
}

static void lists(void **state) {
    (void)state;
    static const TreeCase CASES[] = {
        {"a: [4]u8 = [1...];", "(define a :type (list-type 4 u8) (fill 1)) ;"},
        {"a := [10..; 5];", "(define a (steps 10 5)) ;"},
        {"a := [9..=0; -2];", "(define a (stepped-range (..= 9 0) (- 2))) ;"},
        {"a: [*]u64[0..=9; %2 == 0];", "(define a :type (list-type :inferred u64) (ruled-range "
                                       "(..= 0 9) (== (% (item) 2) 0))) ;"},
        {"a: [2]n[1, 2];", "(define a :type (list-type 2 n) (list 1 2)) ;"},
        {"a: [*]n[x, y];", "(define a :type (list-type :inferred n) (list x y)) ;"},
        {"a: []pair[x, y];", "(define a :type (list-type (index pair x y))) ;"},
    };
    EXPECT_TREES(BODY, CASES);
}

static void statements(void **state) {
    (void)state;
    static const TreeCase CASES[] = {
        {"x = 1; a[i].f += 2; nil;", "(assign = x 1) (assign += (field (index a i) f) 2) _ ;"},
        {"a, b := g(); _, b = g();",
         "(define (tuple a b) (call g)) (assign = (tuple _ b) (call g)) ;"},
        {"if x: u32 = 5; x { return x; };",
         "(if :init (define x :type u32 5) x (block (ret x) ;)) ;"},
        {"if x: u8 > 1 { }", "(if (> (cast x u8) 1) (block))"},
        {"for i := 2..=4 { }; for i, n in l { }", "(for i (..= 2 4) (block)) (for i n l (block))"},
        {"for c = 0..<8; r = 0..<8 { next; }",
         "(for c (..< 0 8) (block (for :nest r (..< 0 8) (block (next) ;))))"},
        {"for a = 0; n in l { a + n }", "(for (accumulator a = 0) n l (block (+ a n)))"},
        {"for r < 9 { }; for { break; };", "(while (< r 9) (block)) (while (block (break) ;)) ;"},
        {"for { a + 1 } < 9 { }", "(while (< (group (+ a 1)) 9) (block))"},
        {"match { a + 1 } { 1 | 2..3 => x = 1; n: u8 => n; nil => nil; }",
         "(match (group (+ a 1)) (arm (either 1 (..= 2 3)) (assign = x 1)) (arm (bind n u8) n) "
         "(arm (nil) _))"},
        {"match { a => b; nil => c; }", "(match (arm a b) (arm (any) c))"},
    };
    EXPECT_TREES(BODY, CASES);
}

static void eval_leaves_blocks_that_are_values(void **state) {
    (void)state;
    static const TreeCase CASES[] = {
        {"{ eval 1; };", "(block (eval 1) ;) ;"},
        {"{ eval 1; } * 2;", "(* (block :eval-target (eval 1) ;) 2) ;"},
        {"x := { if c { eval 1; } };",
         "(define x (block :eval-target (if c (block (eval 1) ;)))) ;"},
        {"x := if c { } else if d { } else { };", "(define x (if c (block :eval-target) (if d "
                                                  "(block :eval-target) (block :eval-target)))) ;"},
        {"match y { 1 => { } }; x := match y { 1 => { } };",
         "(match y (arm 1 (block))) (define x (match y (arm 1 (block :eval-target)))) ;"},
    };
    EXPECT_TREES(BODY, CASES);
}

static void constants_default_only_in_classic(void **state) {
    (void)state;
    Context context = {0};
    const DefineSyntax *classic =
        parse_text(&context, "x := 1 / 3;")->declarations.items[0]->define;
    const DefineSyntax *current = parse_text(&context, "x = 1 / 3;")->declarations.items[0]->define;
    assert_true(classic->defaults_constants && classic->may_drop_results);
    assert_true(classic->value->binary.prefers_exact);
    assert_false(current->defaults_constants || current->may_drop_results);
    assert_false(current->value->binary.prefers_exact);
    context_free(&context);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operators_apply_left_to_right),
        cmocka_unit_test(declarations),
        cmocka_unit_test(signatures),
        cmocka_unit_test(lists),
        cmocka_unit_test(statements),
        cmocka_unit_test(eval_leaves_blocks_that_are_values),
        cmocka_unit_test(constants_default_only_in_classic),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
