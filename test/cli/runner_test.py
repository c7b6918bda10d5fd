"""The test runners must fail when a program does not do what its case says."""

import shlex
import shutil
import sys
import unittest

from cli.support import CommandTest, Word, program
from runners.harness import MOSS, ROOT, Outcome

UNKNOWN = "// error: unknown-name: unknown name"
UNREAD = "// warning: unused-name: is never read"
TOO_LARGE = "// warning: constant-range: does not fit"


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
        self.write("area/split/part.ms", f"pub x = missing; {UNKNOWN}\n")
        self.write("area/two.ms", program(f"_ = (300 u8, missing); {UNKNOWN} {TOO_LARGE}"))
        self.assertEqual(self.run_suite("run_lang.py", "area"),
                         Outcome(0, "4 passed, 0 failed\n", ""))

    def test_false_runs_fail(self) -> None:
        self.assert_fails("", "no directive")
        self.assert_fails('io::putl("a"); // out: b', "printed something else")
        self.assert_fails('io::putl("a\\n"); // out: a', "printed something else")
        self.assert_fails("// exit: 3", "status 0, not 3")
        self.assert_fails("// stderr: boom", "did not write 'boom'")

    def test_false_errors_fail(self) -> None:
        self.assert_fails(UNKNOWN, "status 0, not 1")
        self.assert_fails(f"io::putl(missing);\n{UNKNOWN}", "no `unknown-name` error at case.ms:4")
        self.assert_fails(f"io::putl(missing); {UNKNOWN}\nio::putl(absent);", "error is not marked")
        self.assert_fails(f"io::putl(missing); io::putl(1 u8); {UNKNOWN}", "error is not marked")

    def test_an_error_must_have_the_code_and_the_text(self) -> None:
        for directive, reason in (("syntax: unknown name", "no `syntax` error at case.ms:3"),
                                  ("unknown-name: zebra", "says 'zebra'"),
                                  ("unknown name", "must read `error: CODE: TEXT`"),
                                  ("unknown-name: ", "must read `error: CODE: TEXT`"),
                                  ("unknown-name: `missing`", "only repeats the source")):
            self.assert_fails(f"io::putl(missing); // error: {directive}", reason)

    def test_warnings_are_just_those_marked(self) -> None:
        self.assert_fails(UNREAD, "no `unused-name` warning at case.ms:3")
        self.assert_fails('x = "a"; // exit: 0', "warning is not marked")
        self.assert_fails(f"_ = (300 u8, missing); {UNKNOWN}", "warning is not marked")

    def test_a_warning_is_seen_in_a_bundle(self) -> None:
        self.write("area/marked.ms", program(f'x = "a"; {UNREAD}'))
        self.write("area/unmarked.ms", program('x = "a"; // exit: 0'))
        outcome = self.run_suite("run_lang.py", "area", "--once")
        self.assertIn("unmarked.ms: this warning is not marked", outcome.stdout)
        self.assertTrue(outcome.stdout.endswith("1 passed, 1 failed\n"), outcome)

    def spoil_bundles(self, command: str) -> None:
        """Stands in a compiler that is right about lone programs, and runs `command` first for a
        bundle."""
        script = (f'#!/bin/sh\ncase "$*" in *bundle.ms) {command} ;; esac\n'
                  f'exec {shlex.quote(str(MOSS))} "$@"\n')
        self.compiler = self.write("spoilt-moss", script)
        self.compiler.chmod(0o755)

    def test_a_case_that_fails_only_in_a_bundle_fails(self) -> None:
        self.write("area/case.ms", program('io::putl("right"); // out: right'))
        for command, reason in (("sed -i s/right/wrong/ case0/case.ms", "printed something else"),
                                ("exit 70", "status 70, not 0")):
            with self.subTest(command):
                self.spoil_bundles(command)
                outcome = self.run_suite("run_lang.py", "area", "--once")
                self.assertEqual(outcome.status, 1)
                self.assertIn("passes alone, but not in a bundle", outcome.stdout)
                self.assertIn(reason, outcome.stdout)

    def test_a_case_that_must_be_the_root_is_not_bundled(self) -> None:
        self.write("area/case.ms", program("// only: root"))
        self.spoil_bundles("exit 70")
        self.assertEqual(self.run_suite("run_lang.py", "area", "--once").status, 0)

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


class SanitizerReportTest(CommandTest):
    def test_a_report_fails_a_test_that_ignores_the_outcome(self) -> None:
        faults = {"AddressSanitizer": "char *p = malloc(1); free(p); return p[0];",
                  "runtime error": "return n + 2147483647;"}
        for report, body in faults.items():
            with self.subTest(report):
                self.write("bad.c", f"#include <stdlib.h>\nint main(int n, char **v) {{ {body} }}")
                self.call("cc", "-fsanitize=address,undefined", "bad.c", "-o", "bad")
                self.compiler = self.folder / "bad"
                with self.assertRaisesRegex(AssertionError, f"(?s)a sanitizer stopped.*{report}"):
                    self.moss()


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
            fenced("moss", f"x = missing; {UNKNOWN}"),
            fenced("text list.txt", "a\nb\nc"),
            fenced("console", "$ cat list.txt; exit 3\n...\nc\n$ echo $?\n3"))
        self.assertEqual(outcome, Outcome(0, "1 passed, 0 failed\n", ""))

    def test_each_false_block_is_reported(self) -> None:
        faults = [
            (fenced("moss", "x = missing;"), "says what the page does not"),
            (fenced("moss", "f = fn[T](x T) T { x.missing };"), "says what the page does not"),
            (fenced("moss", f"x = 1 u8; {UNKNOWN}"), "status 0, not 1"),
            (fenced("moss", "x = missing; // error: syntax: unknown name"), "no `syntax` error"),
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
