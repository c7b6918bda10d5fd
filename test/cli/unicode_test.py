"""Holds the library's Unicode tables to Python's."""

import unicodedata
import unittest
from collections.abc import Callable

from cli.support import CommandTest, program


def assigned() -> list[str]:
    letters = map(chr, range(0x110000))
    return [letter for letter in letters
            if unicodedata.category(letter) not in ("Cn", "Co", "Cs") and letter not in "\r\n"]


@unittest.skipIf(unicodedata.unidata_version != "14.0.0", "needs a Python with Unicode 14")
class UnicodeTest(CommandTest):
    def convert(self, function: str, lines: list[str]) -> list[str]:
        body = f'for line .. text::split(io::read_all()!, "\\n") {{ io::putl({function}); }}'
        self.write("convert.ms", program(body, "text"))
        results = self.succeed("run", "convert.ms", stdin="\n".join(lines).encode()).split("\n")
        self.assertEqual(len(results), len(lines) + 1)
        return results

    def compare(self, function: str, lines: list[str], model: Callable[[str], str]) -> None:
        pairs = zip(lines, self.convert(function, lines))
        self.assertEqual([(line, got) for line, got in pairs if got != model(line)][:9], [])

    def test_upper_case(self) -> None:
        self.compare("text::to_upper(line)", assigned(),
                     lambda letter: letter.upper() if len(letter.upper()) == 1 else letter)

    def test_lower_case_alone_and_on_each_side_of_a_sigma(self) -> None:
        lines = [f"{c} {c}Σ a{c}Σ aΣ{c} aΣ{c}a" for c in assigned()]
        # Python gives two code points for `İ`, where Unicode's simple mapping gives one.
        self.compare("text::to_lower(line)", lines, lambda line: line.replace("İ", "i").lower())

    def test_an_error_shows_no_character_that_cannot_be_seen(self) -> None:
        hidden = [letter for letter in assigned() if not (letter.isascii() or letter.isprintable())]
        self.compare('text::format("{}", text::parse_i64(line))', hidden,
                     lambda letter: f'"\\u{{{ord(letter):x}}}" is not an integer')
