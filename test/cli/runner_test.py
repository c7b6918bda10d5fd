"""The test runners must fail when a program does not do what its case says."""

import sys

from cli.support import CommandTest, program
from harness import ROOT, Outcome


class RunnerTest(CommandTest):
    def run_suite(self, runner: str, path: str) -> Outcome:
        script = ROOT / "test" / runner
        return self.finish(self.start(sys.executable, "-B", script, "--moss", self.compiler, path))

    def assert_fails(self, body: str, reason: str) -> None:
        with self.subTest(body):
            self.write("case.ms", program(body))
            outcome = self.run_suite("run_lang.py", "case.ms")
            self.assertEqual(outcome.status, 1)
            self.assertIn(reason, outcome.stdout)
            self.assertTrue(outcome.stdout.endswith("0 passed, 1 failed\n"), outcome.stdout)

    def test_true_cases_pass(self) -> None:
        self.write("area/echo.ms", program("io::put(io::get(9)); ## stdin: a\n// out: a"))
        self.write("area/panic.ms", program('panic("boom"); // exit: 101\n// stderr: boom'))
        self.write("area/split/main.ms", program("", "part"))
        self.write("area/split/part.ms", "pub x = missing; // error: `missing`\n")
        self.assertEqual(self.run_suite("run_lang.py", "area"),
                         Outcome(0, "3 passed, 0 failed\n", ""))

    def test_false_runs_fail(self) -> None:
        self.assert_fails("", "no directive")
        self.assert_fails('io::putl("a"); // out: b', "printed something else")
        self.assert_fails('io::putl("a\\n"); // out: a', "printed something else")
        self.assert_fails("// exit: 3", "status 0, not 3")
        self.assert_fails("// stderr: boom", "did not write 'boom'")
        self.assert_fails("// warning: unused", "no warning at case.ms:3")

    def test_false_errors_fail(self) -> None:
        self.assert_fails("// error: missing", "status 0, not 1")
        self.assert_fails("io::putl(missing); // error: zebra", "no error at case.ms:3")
        self.assert_fails("io::putl(missing);\n// error: missing", "no error at case.ms:4")
        self.assert_fails("io::putl(missing); // error: missing\nio::putl(absent);", "not marked")

    def test_an_example_needs_an_expectation(self) -> None:
        self.write("unheard-of.ms", program(""))
        outcome = self.run_suite("run_examples.py", "unheard-of.ms")
        self.assertEqual(outcome.status, 1)
        self.assertIn("no test/examples/unheard-of.out", outcome.stdout)

    def test_an_example_is_compared(self) -> None:
        self.write("hello.ms", program('io::putl("goodbye");'))
        outcome = self.run_suite("run_examples.py", "hello.ms")
        self.assertEqual(outcome.status, 1)
        self.assertIn("printed something else", outcome.stdout)
