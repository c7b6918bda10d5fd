"""The message runner must fail on a stale snapshot, on a code with none, and on a stale list."""

import shutil
import sys

from cli.support import CommandTest
from runners.code_list import EXEMPT
from runners.codes import Code, find_codes
from runners.harness import MOSS, ROOT, Failure, Outcome

# As much of a compiler as has codes: one passed through a helper, and the exempt ones.
REPORTERS = """
Diagnostic *complain(Context *context, const char *code, Span span) {
    return diagnostic_new(context->arena, SEVERITY_ERROR, code, span, NULL);
}

void check(Context *context) {
    complain(find(context, "a,)"), "unknown-name", (Span){0, 1}); // complain(c, "comment", s);
}
"""


def reporting(*codes: Code) -> str:
    calls = "".join(f'    diagnostic_new(arena, SEVERITY_{severity.upper()}, "{name}", span, "");\n'
                    for severity, name in codes)
    return f"void report(void) {{\n{calls}}}\n"


class MessageRunnerTest(CommandTest):
    """Runs a copy of the runner in a small repository of its own."""

    def setUp(self) -> None:
        super().setUp()
        shutil.copytree(ROOT / "test" / "runners", self.folder / "test" / "runners")
        self.environment["MOSS"] = str(MOSS)
        self.write("sema/check.c", REPORTERS)
        self.write("sema/exempt.c", reporting(*EXEMPT))
        self.write("test/messages/names/case.ms", "pub x = missing;\n")
        self.write("docs/diagnostic-codes.md", "")
        self.assertEqual(self.run_messages("--update"), Outcome(0, "2 passed, 0 failed\n", ""))

    def run_messages(self, *words: str) -> Outcome:
        return self.finish(self.start(sys.executable, "-B", "test/runners/run_messages.py", *words))

    def assert_fails(self, reason: str, *words: str) -> None:
        outcome = self.run_messages(*words)
        self.assertEqual(outcome.status, 1, outcome)
        self.assertIn(reason, outcome.stdout)

    def test_the_list_has_each_code_with_its_message(self) -> None:
        self.assertEqual(self.run_messages().status, 0)
        self.assertIn(b"| [`unknown-name`](../test/messages/names/case.ms) "
                      b"| unknown name `missing` |\n", self.read("docs/diagnostic-codes.md"))

    def test_a_stale_snapshot_fails(self) -> None:
        self.write("test/messages/names/case.ms", "pub x = absent;\n")
        self.assert_fails("FAIL test/messages/names/case.txt")

    def test_a_stale_list_fails(self) -> None:
        self.write("docs/diagnostic-codes.md", "# Diagnostic codes\n")
        self.assert_fails("FAIL docs/diagnostic-codes.md")

    def test_a_new_code_fails_until_it_has_a_case(self) -> None:
        self.write("driver/new.c", reporting(Code("error", "file")))
        self.assert_fails("the error `file` of driver/new.c has no snapshot", "--update")
        self.write("test/messages/commands/file.sh", "moss check absent.ms\n")
        self.assertEqual(self.run_messages("--update").status, 0)
        self.assertIn(b"cannot read `absent.ms`", self.read("docs/diagnostic-codes.md"))

    def test_a_warning_needs_a_case_apart_from_the_error_of_its_name(self) -> None:
        self.write("driver/new.c", reporting(Code("warning", "unknown-name")))
        self.assert_fails("the warning `unknown-name` of driver/new.c has no snapshot")

    def test_a_case_needs_one_diagnostic(self) -> None:
        self.write("test/messages/commands/quiet.sh", "moss version\n")
        self.assert_fails("one mistake got []", "--update")

    def test_a_code_that_the_search_misses_fails(self) -> None:
        self.write("sema/check.c", "")
        self.assert_fails("`unknown-name` is not found in the compiler's source")

    def test_an_exemption_must_be_needed(self) -> None:
        self.write("sema/exempt.c", "")
        self.assert_fails("`internal` is not found in the compiler's source")
        self.write("test/messages/names/case.txt", "Code: internal (error)\n")
        self.assert_fails("`internal` has a snapshot, so it needs no exemption")

    def test_a_computed_code_is_refused(self) -> None:
        self.write("sema/new.c", "void f(int i) {\n    complain(context, codes[i], span);\n}\n")
        with self.assertRaisesRegex(Failure, "`f` must give `complain` a literal code"):
            find_codes(self.folder)
