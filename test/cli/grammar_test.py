"""The grammar in the manual takes the programs that the parsers take, and refuses the others."""

import json
import re
import sys
from pathlib import Path

from cli.ebnf import Grammar
from cli.support import CommandTest
from runners.code_blocks import read_blocks
from runners.directives import read_lines
from runners.harness import ROOT

# The page gives these in words, after its rules.
BEYOND_THE_RULES = re.compile("denominator of a ratio|has no value|does not end its line|`nil` bel")


def read_grammars() -> list[Grammar]:
    blocks = read_blocks((ROOT / "docs" / "grammar.md").read_text(encoding="utf-8"))
    return [Grammar("".join(block.text for block in blocks if block.marks in ([], [syntax])))
            for syntax in ("current", "classic")]


class GrammarTest(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        self.addCleanup(sys.setrecursionlimit, sys.getrecursionlimit())
        sys.setrecursionlimit(10_000)
        self.grammars = read_grammars()
        self.programs = [path for folder in ("test/lang", "test/messages", "docs/examples")
                         for path in sorted((ROOT / folder).rglob("*.ms")) if path.is_file()]

    def errors_of(self, paths: list[Path]) -> dict[Path, dict[str, str]]:
        """An error of each file that has one. The formatter only parses."""
        outcome = self.moss("fmt", "--check", "--diagnostics=json", *paths)
        return {Path(each["path"]): each for each in map(json.loads, outcome.stderr.splitlines())}

    def follows_the_rules(self, path: Path) -> bool:
        text = "\n".join(read_lines(path)).lstrip("\ufeff")
        return any(grammar.accepts(text) for grammar in self.grammars)

    def test_what_parses_follows_the_rules(self) -> None:
        parsed = sorted(set(self.programs) - set(self.errors_of(self.programs)))
        self.assertGreater(len(parsed), 500)
        self.assertEqual([path for path in parsed if not self.follows_the_rules(path)], [])

    def test_a_syntax_error_breaks_the_rules(self) -> None:
        refused = [path for path, error in self.errors_of(self.programs).items()
                   if error["code"] in ("syntax", "other-syntax")
                   and not BEYOND_THE_RULES.search(error["message"])]
        self.assertGreater(len(refused), 30)
        self.assertEqual([path for path in refused if self.follows_the_rules(path)], [])

    def test_the_reserved_words_are_those_of_the_lexer(self) -> None:
        words = {symbol.strip('"') for grammar in self.grammars for body in grammar.bodies.values()
                 for symbol in body if re.fullmatch(r'"[a-z]\w*"', symbol)}
        for grammar, form in zip(self.grammars, ("r = rec {{ {} u8 }};", "r :: rec {{ {}: u8 }};")):
            paths = [self.write(f"{word}.ms", form.format(word)) for word in words]
            self.assertEqual({path.stem for path in self.errors_of(paths)}, grammar.keywords)
