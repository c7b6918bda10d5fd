"""Help, the version, and wrong command lines."""

import re

from cli.support import CommandTest
from runners.harness import ROOT


class HelpTest(CommandTest):
    def test_version(self) -> None:
        self.assertRegex(self.succeed("--version"), r"\Amoss \d+\.\d+\.\d+ .*LLVM \d+.*\n\Z")

    def test_help_lists_the_commands(self) -> None:
        text = self.succeed("help")
        for verb in ("run", "build", "check", "help"):
            self.assertIn(f"\n  {verb} ", text)
        self.assertEqual(self.succeed("--help"), text)
        self.assertEqual(self.succeed("-h"), text)

    def test_help_of_a_command_lists_only_its_flags(self) -> None:
        self.assertIn("--emit exe|obj|asm|llvm-ir|llvm-bc|ir|ast", self.succeed("help", "build"))
        self.assertIn("-O0 -O1 -O2 -O3 -Os", self.succeed("help", "run"))
        self.assertNotIn("--emit", self.succeed("help", "run"))
        self.assertEqual(self.succeed("check", "--help"), self.succeed("help", "check"))

    def test_the_manual_has_every_flag(self) -> None:
        manual = (ROOT / "docs" / "command-line.md").read_text(encoding="utf-8")
        flags = re.findall(r"^  (-[-\w]+)", self.succeed("help", "build"), re.MULTILINE)
        self.assertIn("--static", flags)
        for flag in flags:
            self.assertIn(f"`{flag}", manual)

    def test_no_command_prints_the_help_as_a_fault(self) -> None:
        outcome = self.moss()
        self.assertEqual((outcome.status, outcome.stdout), (2, ""))
        self.assertEqual(outcome.stderr, self.succeed("help"))

    def test_help_that_cannot_be_written_fails(self) -> None:
        with open("/dev/full", "wb") as full:
            self.assert_one_line(self.moss("help", stdout=full), 1, "no space left")


class WrongCommandLineTest(CommandTest):
    def refuse(self, line: str, *parts: str) -> None:
        with self.subTest(line):
            self.assert_one_line(self.moss(*line.split()), 2, *parts)
            self.assertEqual(self.files(), {"hello.ms"})

    def test_unknown_command(self) -> None:
        self.refuse("biuld hello.ms", "`biuld`", "did you mean `build`?")
        self.refuse("frobnicate", "`frobnicate`", "`moss help`")
        self.refuse("help chek", "did you mean `check`?")
        self.refuse("--verison", "did you mean `--version`?")
        self.refuse("hello.ms", "did you mean `moss run hello.ms`?")
        self.refuse("-O2 build hello.ms", "a command comes first")

    def test_unknown_flag(self) -> None:
        self.refuse("build hello.ms --debug-haep", "`--debug-haep`", "did you mean `--debug-heap`?")
        self.refuse("run --overflw=panic hello.ms", "did you mean `--overflow`?")
        self.refuse("build -static hello.ms", "did you mean `--static`?")
        self.refuse("build -x hello.ms", "`-x`", "`moss help build`")

    def test_flag_of_another_command(self) -> None:
        self.refuse("run -o out hello.ms", "`moss run` does not take `-o`")
        self.refuse("check --emit ir hello.ms", "`moss check` does not take `--emit`")

    def test_wrong_value(self) -> None:
        self.refuse("build --emit=llvm-it hello.ms", "did you mean `llvm-ir`?")
        self.refuse("build --overflow saturate hello.ms", "`wrap` or `panic`")
        self.refuse("build -O7 hello.ms", "`0`, `1`, `2`, `3` or `s`")
        self.refuse("build --static=yes hello.ms", "takes no value")

    def test_missing_value(self) -> None:
        self.refuse("build hello.ms -o", "`-o` needs a value")
        self.refuse("build --cpu= hello.ms", "`--cpu` needs a value")

    def test_wrong_number_of_files(self) -> None:
        for verb in ("run", "build", "check"):
            self.refuse(verb, "a file is missing")
        self.refuse("build hello.ms other.ms", "unexpected `other.ms`")

    def test_binary_forms_are_not_printed(self) -> None:
        for form in ("exe", "obj", "llvm-bc"):
            self.refuse(f"build hello.ms --emit {form} -o -", "only text")
