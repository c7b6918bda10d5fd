"""The standard library is documented and tested, name by name."""

import re
from pathlib import Path

from cli.support import CommandTest
from runners.harness import ROOT

LIBRARY = ROOT / "stdlib"
NOT_CODE = re.compile(r"""//.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\])'""")
CALL = re.compile(r"\b(\w+::\w+)(?:\[[^=;]*?\])?\(")


def calls_in(path: Path) -> set[str]:
    """A case that must not compile calls nothing."""
    text = path.read_text(encoding="utf-8")
    return set() if "// error:" in text else set(CALL.findall(NOT_CODE.sub("", text)))


class StandardLibraryTest(CommandTest):
    def test_the_reference_is_current(self) -> None:
        page = (ROOT / "docs" / "library-reference.md").read_text(encoding="utf-8")
        self.assertTrue(page == self.succeed("doc", "--markdown"),
                        "run: build/moss doc --markdown > docs/library-reference.md")

    def test_every_public_name_has_a_comment(self) -> None:
        bare = [f"{path.name}: {line}" for path in LIBRARY.rglob("*.ms")
                for lines in [path.read_text(encoding="utf-8").splitlines()]
                for before, line in zip(["", *lines], lines)
                if line.startswith("pub ") and not before.startswith("/// ")]
        self.assertEqual(bare, [])

    def test_every_public_function_is_called_by_a_test(self) -> None:
        functions = {f"{path.stem}::{name}" for path in LIBRARY.glob("*.ms") for name in
                     re.findall(r"(?m)^(\S+) = (?:extern )?fn\b", self.succeed("doc", path))}
        self.assertLessEqual({"list::map", "rt::exit"}, functions)
        tests = [*ROOT.glob("test/stdlib/*_test.ms"), *ROOT.glob("test/lang/library/**/*.ms")]
        self.assertEqual(functions.difference(*map(calls_in, tests)), set())
