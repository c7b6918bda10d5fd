"""`moss test`."""

import re
import signal
import time

from cli.support import CommandTest
from runners.harness import TIMEOUT_SECONDS, Outcome

SUMS = """\
use io;
test "small sums" { io::putl("hidden"); assert(1 + 1 == 2); };
test "large sums" {
    io::putl("adding");
    io::eputl("carefully");
    assert([20 + 20] i64 == [41]);
};
test "empty" { assert(io::line() is unit); };
"""

SUMS_FAILURE = """\
FAIL src/sums.ms:3:1: test "large sums"
    adding
    carefully
    src/sums.ms:6:5: panic: assertion failed: [20 + 20] i64 == [41]
       left: [40]
      right: [41]
"""

ENDINGS = """\
use io;
use os;
oops = !str;
late = fn() i64 | oops { "late" oops };
halt = fn() void { };
deep = fn(n i64) i64 { if n < 0 { 0 } else { deep(n + 1) ^ deep(n + 2) } };
test "panics" { panic("no"); };
test "halts" { halt(); };
test "exits well" { io::put("unended"); os::exit(0); };
test "exits" { os::exit(101); };
test "propagates" { defer io::putl("deferred"); _ = late()?; };
test "overflows" { io::putfl("{}", deep(0)); };
test "passes" { };
"""

HALTED = "    the test halted before its end, in a `void` function or by `exit(0)`\n"

ENDINGS_REPORT = f"""\
FAIL a.ms:7:1: test "panics"
    a.ms:7:17: panic: no
FAIL a.ms:8:1: test "halts"
{HALTED}FAIL a.ms:9:1: test "exits well"
    unended
{HALTED}FAIL a.ms:10:1: test "exits"
    the test exited with status 101
FAIL a.ms:11:1: test "propagates"
    deferred
    a.ms:11:53: panic: unhandled error: oops("late")
FAIL a.ms:12:1: test "overflows"
    a.ms:12:1: panic: stack overflow
1 passed, 6 failed
"""

RECURSION = r" +in a::deep at a.ms:6\n +... \d+ more calls of a::deep\n +in a::test at a.ms:12\n"

PASSING = 'test "passes" { assert(len("a") == 1); };\n'


class TestingTest(CommandTest):
    def test_a_failure_shows_its_place_its_sides_and_its_output(self) -> None:
        self.write("src/sums.ms", SUMS)
        self.assertEqual(self.moss("test", "src/sums.ms", stdin=b"not for the tests\n"),
                         Outcome(1, SUMS_FAILURE + "2 passed, 1 failed\n", ""))

    def test_each_way_of_ending_fails_one_test_on_every_target(self) -> None:
        self.write("a.ms", ENDINGS)
        for flags in ("-O0 --debug-heap", "-O2", "--target aarch64-linux", "--target wasm32-wasi"):
            with self.subTest(flags):
                outcome = self.moss("test", "a.ms", *flags.split())
                report, count = re.subn(RECURSION, "", outcome.stdout)
                self.assertEqual((outcome.status, report, outcome.stderr), (1, ENDINGS_REPORT, ""))
                self.assertEqual(count, 0 if "wasm" in flags else 1)

    def test_the_filter_picks_by_part_of_a_name(self) -> None:
        self.write("src/sums.ms", SUMS)
        self.assertEqual(self.succeed("test", "src", "--filter", "ll s"),
                         "ok   src/sums.ms (1 test)\n1 passed, 0 failed\n")
        self.assertEqual(self.moss("test", "--filter=sums", "src").stdout,
                         SUMS_FAILURE + "1 passed, 1 failed\n")

    def test_finding_nothing_is_a_warning(self) -> None:
        for flag, warning in (("-O0", "found no `test` blocks"), ("--filter=x", "no test has `x`")):
            outcome = self.moss("test", "hello.ms", flag)
            self.assertEqual((outcome.status, outcome.stdout), (0, "0 passed, 0 failed\n"))
            self.assertIn(f"warning: {warning}", outcome.stderr)

    def test_folders_hold_both_syntaxes_and_each_file_runs_once(self) -> None:
        self.write("src/shared.ms", "pub two = 2 i64;\n" + PASSING)
        self.write("src/deep/old.ms", "mod old;\nshared := use shared;\n"
                   'test "old" { assert(1 + shared::two * 3 == 9); };\n')
        self.write("src/app.ms", 'pub main = fn() void { panic("not run"); };\n' + PASSING * 2)
        self.assertEqual(self.succeed("test", "-I", "src", "src", "./src/app.ms").splitlines(),
                         ["ok   src/app.ms (2 tests)", "ok   src/deep/old.ms (1 test)",
                          "ok   src/shared.ms (1 test)", "4 passed, 0 failed"])

    def test_a_broken_file_fails_the_run_and_the_rest_go_on(self) -> None:
        self.write("src/a.ms", "pub x = missing;\n")
        self.write("src/b.ms", 'use a;\ntest "b" { assert(a::x); };\n')
        self.write("src/c.ms", PASSING)
        outcome = self.moss("test", "src", "absent.ms")
        self.assertEqual((outcome.status, outcome.stdout.splitlines()), (1, [
            "FAIL src/a.ms: its tests could not be run",
            "FAIL src/b.ms: its tests could not be run",
            "ok   src/c.ms (1 test)", "FAIL absent.ms: its tests could not be run",
            "1 passed, 3 failed"]))
        self.assertEqual(outcome.stderr.count("src/a.ms:1:9: error"), 1)
        self.assertIn("cannot read `absent.ms`", outcome.stderr)

    def test_each_test_has_an_empty_temporary_folder(self) -> None:
        self.write("kept/file", "")
        self.write("a.ms", "use fs;\nuse os;\n" + 2 * """test "litters" {
            folder = os::env("TMPDIR")!;
            assert(len(fs::list(folder)?) == 0);
            fs::make_folders(folder + "/a/b");
            assert(os::run(["ln", "-s", fs::current_folder()? + "/kept", folder + "/a/link"]) == 0);
        };\n""")
        self.assertIn("2 passed", self.succeed("test", "a.ms"))
        self.assertEqual(self.read("kept/file"), b"")

    def test_other_commands_leave_tests_out(self) -> None:
        self.write("a.ms", 'pub main = fn() unit { };\ntest "t" { panic("ran"); };\n')
        self.assertEqual(self.succeed("run", "a.ms"), "")

    def test_code_flags_apply_and_a_signal_fails_one_test(self) -> None:
        self.write("half.c", "double half(double x) { return x / 2; }\n")
        self.write("a.ms", "use rt;\nhalf = extern fn(x f64) f64 & rt;\n"
                   "cbrt = extern fn(x f64) f64 & rt;\nraise = extern fn(signal i32) i32 & rt;\n"
                   'test "killed" { raise(9); };\ntest "wraps" { x = 255 u8; _ = x + 1; };\n'
                   'test "calls C" { assert(cbrt(half(16)) == 2); };\n')
        outcome = self.moss("test", "a.ms", "half.c", "-lm", "--overflow=panic", "--color=always")
        self.assertIn("the test was ended by signal 9", outcome.stdout)
        self.assertIn("panic: integer overflow", outcome.stdout)
        self.assertRegex(outcome.stdout, r"(?s)\A\x1b\[1;31mFAIL.*\n1 passed, 2 failed\n\Z")

    def test_an_interrupt_names_the_test_that_hangs(self) -> None:
        self.write("a.ms", 'use fs;\nuse time;\ntest "hangs" { fs::write("started", ""); '
                   "time::sleep(time::hour); };\n" + PASSING)
        process = self.start(self.compiler, "test", "a.ms")
        deadline = time.monotonic() + TIMEOUT_SECONDS
        while "started" not in self.files() and time.monotonic() < deadline:
            time.sleep(0.01)
        process.terminate()
        outcome = self.finish(process)
        self.assertEqual(outcome.status, -signal.SIGTERM)
        self.assertRegex(outcome.stdout, r'\AFAIL a.ms:3:1: test "hangs"\n.*signal 15.*\n\Z')
