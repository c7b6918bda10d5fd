"""The test runners must fail when a program does not do what its case says."""

import shutil
import sys
import unittest

from cli.support import CommandTest, Word, program
from runners.harness import ROOT, Outcome


class RunnerTest(CommandTest):
    def run_suite(self, runner: str, *words: str) -> Outcome:
        script = ROOT / "test" / "runners" / runner
        command: tuple[Word, ...] = (sys.executable, "-B", script, "--moss", self.compiler, *words)
        return self.finish(self.start(*command))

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

    @unittest.skipUnless(shutil.which("node"), "needs node")
    def test_a_false_case_fails_among_bundled_ones(self) -> None:
        self.write("area/true.ms", program('io::putl("a"); // out: a'))
        self.write("area/false.ms", program('io::putl("a"); // out: b'))
        self.write("area/status.ms", program('io::putl("a"); // out: a\n// exit: 3'))
        self.write("area/here.ms", program('// only: host\n// out: b'))
        outcome = self.run_suite("run_lang.py", "area", "--target=wasm32-wasi")
        self.assertEqual(outcome.status, 1)
        self.assertTrue(outcome.stdout.endswith("1 passed, 2 failed, 1 left out\n"), outcome)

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


def fenced(label: str, text: str) -> str:
    return f"```{label}\n{text.rstrip()}\n```\n\n"


class PageRunnerTest(CommandTest):
    def run_page(self, *blocks: str) -> Outcome:
        self.write("page.md", "".join(blocks))
        script = ROOT / "test" / "runners" / "run_docs.py"
        command: tuple[Word, ...] = (sys.executable, "-B", script, "--moss", self.compiler,
                                     "page.md")
        return self.finish(self.start(*command))

    def test_a_true_page_passes(self) -> None:
        outcome = self.run_page(
            fenced("moss", "// part.ms\npub one = 1 u8;"),
            fenced("moss continued", "pub two = one + 1;"),
            fenced("moss", program('io::putfl("{}", part::two);', "part")), fenced("text", "2"),
            fenced("moss statements", 'io::putl(text::trim(" a")); // out: a'),
            fenced("moss", "x = missing; // error: missing"),
            fenced("text list.txt", "a\nb\nc"),
            fenced("console", "$ cat list.txt; exit 3\n...\nc\n$ echo $?\n3"))
        self.assertEqual(outcome, Outcome(0, "1 passed, 0 failed\n", ""))

    def test_each_false_block_is_reported(self) -> None:
        faults = [
            (fenced("moss", "x = missing;"), "says what the page does not"),
            (fenced("moss", "f = fn[T](x T) T { x.missing };"), "says what the page does not"),
            (fenced("moss", "x = 1 u8; // error: zebra"), "status 0, not 1"),
            (fenced("moss statements", 'panic("boom");'), "status 101, not 0"),
            (fenced("moss statements", 'io::putl("a"); // out: b'), "printed something else"),
            (fenced("moss", program('io::putl("a");')) + fenced("text", "b"), "something else"),
            (fenced("moss skip", "x = missing;"), "`skip` means nothing"),
            (fenced("console", "$ echo a\n...\nb"), "printed something else"),
            (fenced("console", "$ false"), "ended with status 1"),
            (fenced("console", "moss help"), "starts with `$ `"),
            (fenced("", "x = 1;"), "name the block's language"),
            (fenced("rust", program("")), "belongs in a `moss` block"),
        ]
        outcome = self.run_page(*(blocks for blocks, _ in faults))
        reports = outcome.stdout.split("\n  page.md:")[1:]
        self.assertEqual((outcome.status, len(reports)), (1, len(faults)), outcome.stdout)
        for report, (_, reason) in zip(reports, faults):
            self.assertIn(reason, report)
