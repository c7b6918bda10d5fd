"""The LLVM IR that people read, and how it calls C on each target."""

import re

from cli.support import CommandTest
from runners.harness import ROOT, Outcome

SHOP = """\
item = rec { name str, price i64 };
pub unused = fn() i64 { 1 };
total_of = fn(items []item) i64 {
    total = 0 i64;
    for entry .. items {
        if entry.price > 0 { &total += entry.price; }
    }
    total
};
pub main = fn() i64 { total_of([item { name = "green tea", price = 4 }]) };
"""

CALLS = """\
use rt;
fixed = extern fn(a i8, b u8, c i16, d u16, e i32, f u32, g i64, h f32) unit & rt;
loose = extern fn(a u16, ...) unit & rt;
pub main = fn() unit & rt {
    fixed(-1, 200, -3, 60000, -5, 4000000000, -7, 8);
    loose(1, -1 i8, 200 u8, -3 i16, 60000 u16, 4000000000 u32, -7 i64, 8 f32);
};
"""

CALLS_IN_C = """\
void fixed(signed char, unsigned char, short, unsigned short, int, unsigned, long long, float);
void loose(unsigned short, ...);
void run(void) {
    fixed(-1, 200, -3, 60000, -5, 4000000000, -7, 8);
    loose(1, (signed char)-1, (unsigned char)200, (short)-3, (unsigned short)60000, 4000000000U,
          -7LL, 8.0F);
}
"""

GRID = """\
use os;
add_rows = fn(grid &[][]f64, to i64, row []f64, n i64) unit {
    for j .. 0..<n { &grid[to][j] += 3 * row[j]; }
};
pub main = fn() i64 & os {
    n = len(os::args());
    grid = for i .. 0..<n { for _ .. 0..<n { i f64 } };
    row = for _ .. 0..<n { n f64 };
    for i .. 0..<n { add_rows(&grid, i, row, n); }
    grid[0][0] i64
};
"""

ARRAYS = """\
use os;
board = rec { cells [64]u32, turn i64 };
weights [32]u32 = [0..<32];
play = fn(b board, at i64) board {
    if at < 0 { ret b; }
    &b.cells[at] += weights[at];
    &b = play(b, at - 1);
    &b.turn += 1;
    b
};
corners = fn(boards []board, at i64) u32 { b = boards[at]; ends(b.cells) };
ends = fn(cells [64]u32) u32 { cells[0] + cells[63] };
add = fn(to &[64]u32, from [64]u32) unit { for i .. 0..<64 { &to[i] += from[i]; } };
pub main = fn() u32 & os {
    n = len(os::args());
    boards = for i .. 0..<n { play(board {}, i) };
    add(&boards[0].cells, boards[n - 1].cells);
    corners(boards, n / 2)
};
"""


def body_of(name: str, ir: str) -> str:
    start = re.search(rf"^define .*@{re.escape(name)}\(", ir, re.MULTILINE)
    assert start, f"no function {name}"
    return ir[start.start():ir.index("\n}", start.start())]


def calls_in(ir: str) -> list[str]:
    calls = re.findall(r"call (void .*@(?:fixed|loose)\(.*\))", ir)
    return [call.replace("noundef ", "") for call in calls]


class IrTest(CommandTest):
    def ir(self, *words: str) -> str:
        return self.succeed("build", "--emit", "llvm-ir", "-o", "-", *words)

    def test_arrays_are_neither_copied_nor_checked_without_need(self) -> None:
        self.write("arrays.ms", ARRAYS)
        plain = self.ir("-O0", "arrays.ms")
        self.assertNotIn("memcpy", body_of("arrays.corners", plain))
        self.assertNotIn("call ", body_of("arrays.ends", plain))
        optimized = self.ir("arrays.ms")
        self.assertNotRegex(body_of("arrays.play", optimized), "memcpy|alloca")
        self.assertRegex(optimized, r"add <\d+ x i32>")
        ours = self.succeed("build", "--emit", "ir", "-o", "-", "arrays.ms")
        self.assertNotIn("loop.guard", ours.split("fn arrays.add(")[1].split("\n}")[0])

    def test_names_come_from_the_source(self) -> None:
        self.write("shop.ms", SHOP)
        ir = self.ir("-O0", "shop.ms")
        for part in ('source_filename = "shop.ms"', "@shop.total_of(ptr %items.items, ",
                     "%total.slot = alloca i64", "%entry.price = load i64", "\nfor.body:",
                     "\nif.then:", "@moss.string.green_tea = "):
            self.assertIn(part, ir)
        self.assertNotIn("unused", ir)

    def test_it_follows_the_level(self) -> None:
        self.write("shop.ms", SHOP)
        self.assertIn("call i64 @shop.total_of", self.ir("-O0", "shop.ms"))
        self.assertNotIn("@shop.total_of", self.ir("-O2", "shop.ms"))

    def test_a_checked_loop_is_vectorised_for_the_processor(self) -> None:
        self.write("grid.ms", GRID)
        for cpu, vector in (("x86-64", "<2 x double>"), ("haswell", "<4 x double>")):
            ir = self.ir("--target", "x86_64-linux", "--cpu", cpu, "grid.ms")
            self.assertIn(f"fadd {vector}", ir)

    def test_opt_verifies_it(self) -> None:
        opt = self.llvm_tool("opt")
        for flags in (["-O0"], ["-O2"], ["-O0", "-g"], ["-O2", "-g"]):
            ir = self.ir(*flags, str(ROOT / "docs" / "examples" / "lisp.ms"))
            outcome = self.finish(self.start(opt, "-passes=verify", "-disable-output"), ir.encode())
            self.assertEqual(outcome, Outcome(0, "", ""), flags)

    def test_c_is_called_as_clang_calls_it(self) -> None:
        clang = self.llvm_tool("clang")
        self.write("calls.ms", CALLS)
        self.write("calls.c", CALLS_IN_C)
        for target in ("x86_64-linux", "aarch64-linux", "riscv64-linux", "wasm32-wasi"):
            with self.subTest(target):
                theirs = calls_in(self.finish(self.start(
                    clang, f"--target={target}", "-S", "-emit-llvm", "-o", "-", "calls.c")).stdout)
                ours = calls_in(self.ir("-O0", "--target", target, "calls.ms"))
                if target == "aarch64-linux":
                    # There the callee widens, so it does no harm that the caller has as well.
                    ours = [re.sub("signext |zeroext ", "", call) for call in ours]
                self.assertEqual(len(theirs), 2)
                self.assertEqual(ours, theirs)

    def test_an_extern_may_have_the_name_of_a_moss_function(self) -> None:
        self.write("same.ms", 'use rt;\nother = extern "same.main" fn(n f64) i32 & rt;\n'
                              "pub main = fn() i32 & rt { other(1) };\n")
        self.assertIn("declare i32 @same.main(double)", self.ir("-O0", "same.ms"))


class FastPathTest(CommandTest):
    """Counts the instructions that show each fast path to be there."""

    def emitted(self, source: str, *flags: str) -> str:
        (self.folder / "fast.ms").write_text(source)
        return self.succeed("build", *flags, "fast.ms", "-o", "-")

    def test_a_match_on_strings_compares_at_most_two(self) -> None:
        arms = "".join(f'"{a}{b}" => {i}\n' for i, (a, b) in enumerate(zip("aaabbbcc", "xyzxyzxy")))
        ir = self.emitted(f'f = fn(s str) i64 {{ match s {{\n{arms}_ => 9 }} }};\n'
                          'pub main = fn() i64 { f("ax") };', "--emit=ir")
        groups = ir.split("match.group")[1:]
        self.assertEqual(ir.count("moss_rt_str_equal"), 8)
        self.assertEqual(max(group.count("moss_rt_str_equal") for group in groups), 2)

    def test_several_items_are_pushed_at_once(self) -> None:
        ir = self.emitted("pub main = fn() u8 { l = []u8; &l += [1, 2, 3]; l[0] };", "--emit=ir")
        self.assertEqual(ir.count("push "), 1)

    def test_an_index_with_a_stride_is_checked_ahead_of_the_loop(self) -> None:
        ir = self.emitted("f = fn(l []u8, n i64) u8 { for s = 0; i .. 0..<n { s + l[n * i + 1] } };"
                          "pub main = fn() u8 { f([1, 2], 1) };", "--emit=ir")
        self.assertEqual(ir.count("[proved "), 1)

    def test_strings_are_not_passed_to_the_runtime(self) -> None:
        ir = self.emitted('use io; pub main = fn() u8 & io { a = io::get(9); b = io::get(9); '
                          '(a == b) + (a < b) + hash(a) u8 };', "--emit=llvm-ir")
        self.assertNotRegex(ir, "moss_rt_str_(equal|compare|hash)")

    def test_unoptimised_code_inlines_numeric_helpers_alone(self) -> None:
        ir = self.emitted("use bits; use math; own = fn(x u32) u32 { x + 1 };"
                          "pub main = fn() u32 { math::max(bits::rotate_right(own(1), 3), 2) };",
                          "-O0", "--emit=llvm-ir")
        self.assertEqual(re.findall(r"call .*@((?:bits|math|fast)\.\w+)", ir),
                         ["fast.main", "fast.own"])

    def test_a_loop_that_always_pushes_reserves_once(self) -> None:
        fill = ("f = fn(n i64) []i64 { l = []i64; for i .. 0..<n { %s &l += [i, i]; }; l };"
                "pub main = fn() i64 { len(f(3)) };")
        self.assertEqual(self.emitted(fill % "", "--emit=ir").count("reserve "), 1)
        for varies in ("if i > 5 { break; };", "if i % 2 { next; };"):
            self.assertEqual(self.emitted(fill % varies, "--emit=ir").count("reserve "), 0)

    def test_a_match_on_a_pair_builds_no_tuple(self) -> None:
        ir = self.emitted('f = fn(a str, b str) u8 {'
                          '    match (a, b) { ("", _) | (_, "") => 0, _ => 1 } };'
                          'pub main = fn() u8 { f("a", "b") };', "--emit=ir")
        self.assertNotRegex(ir, "aggregate|retain")

    def test_a_row_that_is_sure_to_be_written_is_unshared_ahead_of_the_loop(self) -> None:
        fill = ("f = fn(t &[][]u8, n i64) unit { for i .. 0..<n { %s &t[1][i] = 1; } };"
                "pub main = fn() u8 { t [][]u8 = [[0], [0]]; f(&t, 1); t[0][0] };")
        self.assertNotIn("is_unshared", self.emitted(fill % "", "--emit=ir"))
        self.assertNotIn("reserve", self.emitted(fill % "if n > 9 { break; };", "--emit=ir"))
