// The trees that the current syntax gives.
#include "test/unit/syntax_support.h"

static const Frame VALUE = {"v = ", ";", "(define v ", ")"};
static const Frame BODY = {"f = fn() {\n", "\n};", "(define f (fn (block ", ")))"};

static void operators_follow_their_precedence(void **state) {
    (void)state;
    static const TreeCase CASES[] = {
        {"1 + 2 * 3 - 4", "(- (+ 1 (* 2 3)) 4)"},
        {"a | b ^ c & d << e + f", "(| a (^ b (& c (<< d (+ e f)))))"},
        {"not a == b and c or d", "(or (and (not (== a b)) c) d)"},
        {"a or b and not not c", "(or a (and b (not (not c))))"},
        {"-a.b! u8 * ~c?", "(* (cast (- (unwrap (field a b))) u8) (~ (propagate c)))"},
        {"a--b", "(- a (- b))"},
        {"c == 'a'..'z'", "(== c (..= 'a' 'z'))"},
        {"a + 1..<b | 2", "(..< (+ a 1) (| b 2))"},
        {"x is []u8 and y is (a | b)",
         "(and (is x (list-type u8)) (is y (group (union-type a b))))"},
        {"x? - 1:2", "(- (propagate x) 1:2)"},
    };
    EXPECT_TREES(VALUE, CASES);
}

static void casts_follow_an_operand(void **state) {
    (void)state;
    static const TreeCase CASES[] = {
        {"x u8 i64", "(cast (cast x u8) i64)"},
        {"1 / k rat", "(/ 1 (cast k rat))"},
        {"[1, 2] []u32", "(cast (list 1 2) (list-type u32))"},
        {"x m::opt[u8]", "(cast x (index (path m opt) u8))"},
        {"if c { a } else { b } u32", "(cast (if c (block a) (block b)) u32)"},
        {"[]", "(list)"},
        {"[][2](a, b)", "(list-type (list-type 2 (tuple a b)))"},
    };
    EXPECT_TREES(VALUE, CASES);
}

static void brackets_hold_indexes_slices_and_types(void **state) {
    (void)state;
    static const TreeCase CASES[] = {
        {"a[i..]", "(index a (..< :to-end i))"},
        {"a[..=j]", "(index a (..= :from-start j))"},
        {"a[[1, 2][i] u8]", "(index a (cast (index (list 1 2) i) u8))"},
        {"new[str, []i64]()", "(call (index new str (list-type i64)))"},
        {"new[fn(&a) b & io, [2][3]u8]", "(index new (fn-type (param (reference a)) :result b "
                                         "(tags io)) (list-type 2 (list-type 3 u8)))"},
        {"new[(a, [2]fn()) | b]", "(index new (| (tuple a (list-type 2 (fn-type))) b))"},
        {"pair[a, b] { x = 1, }", "(record (index pair a b) (field x = 1))"},
        {"f(&a.b[0], t.0.1)", "(call f (reference (index (field a b) 0)) (field (field t 0) 1))"},
        {"m::in.str", "(field (path m in) str)"},
    };
    EXPECT_TREES(VALUE, CASES);
}

static void declarations(void **state) {
    (void)state;
    static const TreeCase CASES[] = {
        {"use a::b; m = use c;", "(use b (path a b)) (use m (path c))"},
        {"pub p = !rec[T] { a T, b u8 = 1, c = \"\" };",
         "(rec :pub :error p (generic T) (field a T) (field b u8 = 1) (field c = \"\"))"},
        {"o = union[T] T | unit;", "(union o (generic T) (union-type T unit))"},
        {"o = union [N]u8 | str;", "(union o (union-type (list-type N u8) str))"},
        {"g = type [][]u8; e = !str;", "(alias g (list-type (list-type u8))) (alias :error e str)"},
        {"c = enum { red, green };", "(enum c (member red) (member green))"},
        {"a, _ = t; [b] = l; { c } = r;",
         "(define (tuple a _) t) (define (list b) l) (define (record c) r)"},
        {"p = extern \"printf\" fn(f str, ...) i32 & rt;",
         "(define p (fn :extern printf (param f str) :variadic :result i32 (tags rt)))"},
        {"f = fn[E](x u8 = 1) fn() a | b & E { x };",
         "(define f (fn (generic E) (param x u8 = 1) :result (fn-type :result (union-type a b) "
         "(tags E)) (block x)))"},
        {"test \"adds\" { f(); };", "(test \"adds\" (block (call f) ;))"},
    };
    EXPECT_TREES(WHOLE_FILE, CASES);
}

static void statements(void **state) {
    (void)state;
    static const TreeCase CASES[] = {
        {"x u8;", "(cast x u8) ;"},
        {"p (i64, str) = t; a [4]u8 = l;",
         "(define p :type (tuple i64 str) t) (define a :type (list-type 4 u8) l) ;"},
        {"g fn(i64) i64 & io = h; u a | b = 1;",
         "(define g :type (fn-type (param i64) :result i64 (tags io)) h) (define u :type "
         "(union-type a b) 1) ;"},
        {"_ = g(); &a[0].b <<= 1;", "(define _ (call g)) (assign <<= (field (index a 0) b) 1) ;"},
        {"defer &x = 1; defer _ = g();",
         "(defer (assign = x 1)) (defer (block (define _ (call g)) ;)) ;"},
        {"if a { b }\n-1", "(if a (block b)) (- 1)"},
        {"if a { b }\nelse { c } - 1", "(- (if a (block b) (block c)) 1)"},
        {"if p = r { x = 1 }; p.x { ret }",
         "(if :init (define p (record r (field x = 1))) (field p x) (block (ret)))"},
        {"while i = n; i { break }\n&i = 0;",
         "(while :init (define i n) i (block (break))) (assign = i 0) ;"},
        {"for i, x .. 0..<n { next; }", "(for i x (..< 0 n) (block (next) ;))"},
        {"for a u8, b = 0, r {}; _ .. l { a }",
         "(for (accumulator a u8 = 0) (accumulator b = (record r)) _ l (block a))"},
        {"e = !str; x = 1;", "(alias :error e str) (define x 1) ;"},
    };
    EXPECT_TREES(BODY, CASES);
}

static void arms_and_patterns(void **state) {
    (void)state;
    static const TreeCase CASES[] = {
        {"match x { 0 => a\n-1 => b\n(1, _) => c\n[]u8 => d\n'a' => e }",
         "(match x (arm 0 a) (arm (- 1) b) (arm (tuple 1 (any)) c) (arm (list-type u8) d) (arm 'a' "
         "e))"},
        {"match x { _ => a\n+ g(b\n- c)\nand d }",
         "(match x (arm (any) (and (+ a (call g (- b c))) d)))"},
        {"match x { n u8 if n => &y = n; _ str => ret\np (a, b) => next, }",
         "(match x (arm (bind n u8) :if n (assign = y n)) (arm str (ret)) (arm (bind p (tuple a "
         "b)) (next)))"},
        {"match x { 1..5 | (2 + 1) * 2 | m::k | g(1) => a }",
         "(match x (arm (either (..= 1 5) (* (group (+ 2 1)) 2) (path m k) (call g 1)) a))"},
        {"match x { l [4]u8 => a, pair[a, b] => b }",
         "(match x (arm (bind l (list-type 4 u8)) a) (arm (index pair a b) b))"},
        {"match { a | b => c, _ => d }", "(match (arm (| a b) c) (arm (any) d))"},
    };
    EXPECT_TREES(VALUE, CASES);
}

static void contextual_keywords_yield_to_names(void **state) {
    (void)state;
    static const TreeCase CASES[] = {
        {"f = fn(next u8) { next }; g = fn() { next };",
         "(define f (fn (param next u8) (block next))) (define g (fn (block (next))))"},
        {"f = fn() { { break = 1; break }; break };",
         "(define f (fn (block (block (define break 1) break) (break))))"},
        {"f = fn() { return(1) }; return = g;",
         "(define f (fn (block (call return 1)))) (define return g)"},
        {"f = fn() { return (1) };", "(define f (fn (block (ret (group 1)))))"},
        {"f = for next .. l { next };", "(define f (for next l (block next)))"},
        {"f = match x { next u8 => next, _ => next };",
         "(define f (match x (arm (bind next u8) next) (arm (any) (next))))"},
        {"f = fn() { next = fn() { next() }; };",
         "(define f (fn (block (define next (fn (block (call next)))) ;)))"},
        {"x = type; type = 1; test = 2;", "(define x type) (define type 1) (define test 2)"},
        {"nil = rec {}; x = nil; mod = eval(in);",
         "(rec nil) (define x nil) (define mod (call eval in))"},
        {"d = rec {}; var d = x; int u8 = 1;",
         "(rec d) (define var :type d x) (define int :type u8 1)"},
    };
    EXPECT_TREES(WHOLE_FILE, CASES);
}

static void documentation_and_tag_position_are_kept(void **state) {
    (void)state;
    Context context = {0};
    const FileSyntax *file = parse_text(&context, "/// One.\n///\n///  Two.\n// Not this.\n"
                                                  "pub r = rec {\n/// Field.\na u8, b u8 };\n"
                                                  "//// Nor this.\nf = fn() unit & io { };");
    const TypeSyntax *record = file->declarations.items[0]->declared_type;
    assert_string_equal(record->documentation, "One.\n\n Two.");
    assert_string_equal(record->fields.items[0].documentation, "Field.");
    assert_null(record->fields.items[1].documentation);
    const DefineSyntax *define = file->declarations.items[1]->define;
    assert_null(define->documentation);
    assert_string_equal(file->source->text + define->value->function->tag_position.start, " { };");
    context_free(&context);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operators_follow_their_precedence),
        cmocka_unit_test(casts_follow_an_operand),
        cmocka_unit_test(brackets_hold_indexes_slices_and_types),
        cmocka_unit_test(declarations),
        cmocka_unit_test(statements),
        cmocka_unit_test(arms_and_patterns),
        cmocka_unit_test(contextual_keywords_yield_to_names),
        cmocka_unit_test(documentation_and_tag_position_are_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
