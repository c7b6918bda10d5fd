"""The calls that follow a panic under `moss run`, `moss test` and `-g`."""

import re
import resource
import shutil

from cli.support import CommandTest
from runners.harness import Outcome

# Every call but the recursive one is a tail call, and -O2 inlines, fuses or jumps to each.
NESTED = """\
use list;
use os;
take = fn(items []i64, at i64) i64 { list::remove(&items, at) };
both = fn(at i64) []i64 {
    list::map([0, at], fn(n i64) i64 { take([1, 2, 3], n) })
};
down = fn(n i64) i64 {
    if n == 0 { both(7)[1] } else { 100 / down(n - 1) }
};
pub main = fn() i64 & os { down(9 + len(os::args())) };
"""

NESTED_REPORT = """\
app.ms:3:38: panic: `list::remove`: index 7 is out of bounds for length 3
    in list::remove at stdlib/list.ms
    in app::take at app.ms:3
    in app::fn at app.ms:5
    in list::map at stdlib/list.ms
    in app::both at app.ms:5
    in app::down at app.ms:8
    ... 9 more calls of app::down
    in app::main at app.ms:10
"""

# Which of its two lines `walk` calls from has no period.
ENDLESS = """\
use os;
walk = fn(n u64, name str) u64 {
    if n == 0 { ret 0; };
    if hash(n) % 3 == 0 { ret 7 / walk(n + 1, name + "x"[0..<0]); };
    9 / visit(n + 1, name)
};
visit = fn(n u64, name str) u64 { 5 / walk(n, name) };
pub main = fn() u64 & os { walk(1 + len(os::args()) u64, "a") };
"""

# `wreck` fills the frames of the outer calls with a pattern, or with their own addresses.
WRECKED = """\
use os;
use rt;
wreck = extern fn(pattern i64) i64 & rt;
down = fn(n i64, pattern i64) i64 & rt {
    if n == 0 { ret 1 / wreck(pattern); };
    100 / down(n - 1, pattern)
};
pub main = fn() i64 & os & rt { down(2000, [0, -8, 4096, 1, 2][len(os::args())]) };
"""

WRECK = """\
long wreck(long pattern) {
    volatile long *words = (long *)__builtin_frame_address(0) + 128;
    for (int i = 0; i < 512; i++) {
        long own_address = (long)&words[i];
        words[i] = pattern == 1 ? own_address : pattern == 2 ? own_address - 64 : pattern;
    }
    return 0;
}
"""


def without_library_details(report: str) -> str:
    """Leaves out the library's line numbers and its private function, which may change."""
    report = re.sub(r"    in list::out_of_bounds .*\n", "", report)
    return re.sub(r"(stdlib/\w+\.ms):\d+", r"\1", report)


def small_stack() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (64 << 20, 64 << 20))


class BacktraceTest(CommandTest):
    def report(self, source: str, *flags: str) -> str:
        self.write("app.ms", source)
        outcome = self.moss("run", *flags, "app.ms")
        self.assertEqual(outcome.status, 101, outcome.stderr)
        return outcome.stderr

    def need(self, emulator: str) -> None:
        if not shutil.which(emulator):
            self.skipTest(f"needs {emulator}")

    def assert_names_the_recursion(self, report: str) -> None:
        first, *rest, last = report.splitlines()
        self.assertEqual((first, last), ("app.ms:8:5: panic: stack overflow",
                                         "    in app::main at app.ms:8"))
        self.assertLess(len(rest), 16)
        self.assertEqual({line for line in rest if line.startswith("    in")},
                         {"    in app::walk at app.ms:4", "    in app::walk at app.ms:5",
                          "    in app::visit at app.ms:7"})
        self.assertRegex(rest[-1], r"\d{5} more calls of app::(walk|visit) and app::(walk|visit)$")

    def check_target(self, *flags: str) -> None:
        for level in ("-O0", "-O2"):
            self.assertEqual(without_library_details(self.report(NESTED, level, *flags)),
                             NESTED_REPORT)
        self.assert_names_the_recursion(self.report(ENDLESS, *flags))

    def test_the_host(self) -> None:
        self.check_target()

    def test_aarch64(self) -> None:
        self.need("qemu-aarch64")
        self.check_target("--target", "aarch64-linux")

    def test_riscv64(self) -> None:
        self.need("qemu-riscv64")
        self.check_target("--target", "riscv64-linux")

    def test_the_report_is_the_same_however_it_is_built(self) -> None:
        for flags in ("-O1", "-O3 --cpu native", "-Os", "-g", "-l m", "-l m --static"):
            with self.subTest(flags):
                report = self.report(NESTED, *flags.split())
                self.assertEqual(without_library_details(report), NESTED_REPORT)

    def test_a_build_has_the_first_line_and_needs_g_for_the_rest(self) -> None:
        self.write("app.ms", NESTED)
        first_line = NESTED_REPORT.splitlines(keepends=True)[0]
        for flag, expected in (("-O2", first_line), ("-g", NESTED_REPORT)):
            self.succeed("build", flag, "app.ms")
            self.assertEqual(b"more calls of" in self.read("app"), flag == "-g")
            self.call(self.llvm_tool("llvm-strip"), "app")
            outcome = self.finish(self.start(self.folder / "app"))
            self.assertEqual(without_library_details(outcome.stderr), expected)

    def test_webassembly_has_the_first_line(self) -> None:
        self.need("node")
        self.assertEqual(self.report(NESTED, "--target", "wasm32-wasi").splitlines(),
                         NESTED_REPORT.splitlines()[:1])

    def test_a_test_shows_its_own_calls_and_not_the_runners(self) -> None:
        self.write("a.ms", 'half = fn(n i64) i64 { 1 / n };\ntest "t" {\n_ = half(0);\n};\n')
        self.assertEqual(self.moss("test", "a.ms").stdout.splitlines()[1:-1],
                         ["    a.ms:1:24: panic: division by zero",
                          "        in a::half at a.ms:1", "        in a::test at a.ms:3"])

    def test_calls_that_look_alike_keep_their_own_lines(self) -> None:
        source = """use os;
            pick = fn(n i64) i64 { if n > 9 { 9 / pick(n - 9) } else { [1, 2][n] } };
            pub main = fn() i64 & os { if len(os::args()) == 1 {
                pick(15) + 1
            } else {
                pick(16) + 1
            } };"""
        self.assertTrue(self.report(source).endswith("in app::main at app.ms:6\n"))

    def test_functions_that_tail_call_each_other_show_the_one_that_runs(self) -> None:
        source = """use os;
            even = fn(n i64) i64 { if n == 0 { 1 } else { odd(n - 1) } };
            odd = fn(n i64) i64 { if n == 0 { 1 / n } else { even(n - 1) } };
            pub main = fn() i64 & os { 1 + even(7 + len(os::args())) };"""
        for level in ("-O0", "-O2"):
            self.assertEqual(self.report(source, level).splitlines()[1:],
                             ["    in app::odd at app.ms:3", "    in app::main at app.ms:4"])

    def test_a_long_chain_of_functions_keeps_both_ends(self) -> None:
        links = "".join(f"g{i} = fn(n i64) i64 {{ 1 + g{i + 1}(n) }};\n" for i in range(300))
        source = links + "g300 = fn(n i64) i64 { 1 / n };\npub main = fn() i64 { g0(0) };\n"
        lines = self.report(source, "-O0").splitlines()
        self.assertEqual((len(lines), lines[1], lines[-1]),
                         (105, "    in app::g300 at app.ms:301", "    in app::main at app.ms:302"))
        self.assertRegex(lines[-4], r"\.\.\. 199 more calls of app::g200, .* and others$")

    def test_an_overflow_in_c_or_in_a_derived_function(self) -> None:
        in_gmp = """use ratio;
            dive = fn(r rat) rat { if r * r == 0 { 0 } else { r - dive(r) } };
            pub main = fn() unit { _ = dive(ratio::pow(3, 3000)); };"""
        derived = """nest = rec { inner []nest, depth i64 };
            pub main = fn() u64 {
                hash(for n = nest { inner = [], depth = 0 }; i .. 0..<300000 {
                    nest { inner = [n], depth = i } }) };"""
        for source, name in ((in_gmp, "app::dive"), (derived, "hash.")):
            self.write("app.ms", source)
            self.succeed("build", "-g", "-O0", "app.ms")
            outcome = self.finish(self.start(self.folder / "app", preexec_fn=small_stack))
            self.assertRegex(outcome.stderr, rf"(?s)stack overflow\n.* more calls of {name}"
                                             r".*in app::main at app\.ms:3\n\Z")

    def test_running_out_of_memory_shows_where(self) -> None:
        source = "use list;\npub main = fn() i64 {\nlen(list::filled(1 << 61, 1))\n};\n"
        self.assertRegex(self.report(source), r"(?s)\Aapp.ms:2:5: panic: out of memory\n"
                                              r".*in list::filled .*in app::main at app.ms:3\n\Z")

    def test_a_damaged_stack_ends_the_report(self) -> None:
        self.write("app.ms", WRECKED)
        self.write("wreck.c", WRECK)
        for level in ("-O0", "-O2"):
            for count in range(5):
                with self.subTest(level=level, pattern=count):
                    outcome = self.moss("run", level, "wreck.c", "app.ms", *["x"] * count)
                    self.assertEqual(outcome.status, 101)
                    self.assertRegex(outcome.stderr,
                                     r"(?s)\Aapp.ms:5:21: panic: division by zero\n"
                                     r"    in app::down at app.ms:5\n.* is damaged\n\Z")

    def test_a_library_shows_its_calls_up_to_c(self) -> None:
        self.write("kit.ms", "use math;\npub wrap = fn(n i64) i64 { math::mod(7, n) };\n")
        self.write("host.c", '#include "kit.h"\nint main(void) { return (int)kit_wrap(0); }\n')
        first_line = "kit.ms:2:28: panic: division by zero\n"
        calls = "    in math::mod at stdlib/math.ms\n    in kit::wrap at kit.ms:2\n"
        for flag, expected in (("-O2", first_line), ("-g", first_line + calls)):
            self.succeed("build", "--lib", flag, "kit.ms")
            self.call("cc", "-O2", "host.c", "libkit.a", "-o", "host")
            outcome = self.finish(self.start(self.folder / "host"))
            self.assertEqual((outcome.status, without_library_details(outcome.stderr)),
                             (101, expected))

    def test_calls_through_values_still_take_no_stack_when_optimised(self) -> None:
        self.write("app.ms", """use os;
            again = rec { step fn(again, i64) i64 };
            tick = fn(next' again, n i64) i64 { if n == 0 { 0 } else { next'.step(next', n - 1) } };
            pub main = fn() i64 & os { tick(again { step = tick }, 40_000_000 + len(os::args())) };
        """)
        self.succeed("build", "app.ms")
        built = self.finish(self.start(self.folder / "app"))
        self.assertEqual((built, self.moss("run", "app.ms")), (Outcome(0, "", ""),) * 2)
