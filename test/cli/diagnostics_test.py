"""The forms of diagnostics, and source files as other systems save them."""

import codecs
import json
import os
from typing import Any

from cli.support import BROKEN, CommandTest, program
from runners.harness import ROOT

CURRENT = 'use io;\n\npub main = fn() void & io {\n    é = "漢";\n    io::putl(é); // x\n};\n'
CLASSIC = ('io := use lime.io;\n\npub main := fn() io::cli => nil {\n    é := "漢";\n'
           '    io::putl(é); ## x\n};\n')

# Each import and private name is used just once, in a place that is easy to overlook.
USED_ONCE = """use fs;
use os;
use text;
length = 3 i64;
row = type [length]u8;
holder = rec { cause text::parse_error };
fallback = 4 i64;
first = fn[T](x T, _n i64 = fallback) T { x };
pattern = 2 i64;
tested = fn() u8 { 1 };
test "a" { assert(tested()); };
pub all = fn(f fn() unit & os, _h holder, _r row) i64 | fs::error & os {
    deferred = f;
    defer deferred();
    captured = 1 i64;
    read = fn() i64 { captured };
    match read() { pattern => 1, _ => first(2 i64) }
};
"""


def saved_forms(text: str) -> dict[str, bytes]:
    crlf = text.replace("\n", "\r\n")
    return {
        "a byte-order mark": codecs.BOM_UTF8 + text.encode(),
        "CRLF": crlf.encode(),
        "CR": text.replace("\n", "\r").encode(),
        "no last newline": text.rstrip().encode(),
        "UTF-16 LE": codecs.BOM_UTF16_LE + crlf.encode("utf-16-le"),
        "UTF-16 BE": codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    }


class JsonTest(CommandTest):
    def diagnose(self, status: int, verb: str, *words: str) -> list[Any]:
        outcome = self.moss(verb, "--diagnostics=json", *words)
        self.assertEqual(outcome.status, status, outcome.stderr)
        self.assertTrue(outcome.stderr.isascii())
        return [json.loads(line) for line in outcome.stderr.splitlines()]

    def test_an_error_has_its_place_labels_and_fix(self) -> None:
        self.write("a.ms", program('/*😀*/x = "a";\n    x = "b"; io::putl(x);'))

        def place(line: int, column: int, width: int) -> dict[str, Any]:
            return {"path": "a.ms", "line": line, "column": column,
                    "end_line": line, "end_column": column + width}

        self.assertEqual(self.diagnose(1, "check", "a.ms"), [{
            "severity": "error", "code": "redefinition", **place(4, 5, 1),
            "message": "`x` is already defined in this scope", "notes": [],
            "labels": [{"message": "it is first defined here", **place(3, 10, 1)}],
            "fixes": [{"message": "to change it, write `&x = …`",
                       "edits": [{"replacement": "&", **place(4, 5, 0)}]}]}])

    def test_every_verb_that_checks_has_it(self) -> None:
        self.write("a.ms", program("let x = 1;"))
        for verb in ("check", "build", "run", "fmt", "test"):
            with self.subTest(verb):
                codes = [each["code"] for each in self.diagnose(1, verb, "a.ms")]
                self.assertEqual(codes, ["other-language"])

    def test_a_warning_leaves_the_status_alone(self) -> None:
        self.write("a.ms", program('x = "a";'))
        (warning,) = self.diagnose(0, "run", "a.ms")
        self.assertEqual((warning["severity"], len(warning["notes"])), ("warning", 1))

    def test_a_fault_with_no_place_has_nulls(self) -> None:
        (error,) = self.diagnose(1, "check", "absent.ms")
        self.assertEqual((error["path"], error["line"], error["fixes"]), (None, None, []))

    def test_any_bytes_in_a_path_or_a_source_give_valid_json(self) -> None:
        name = os.fsdecode(b'a\xff"\n\x1b.ms')
        (self.folder / name).write_bytes(b"x = \x01;")
        (error,) = self.diagnose(1, "check", name)
        self.assertEqual(error["path"], 'a\ufffd"\n\x1b.ms')
        self.assertIn("`\x01`", error["message"])

    def test_errors_and_warnings_are_each_capped(self) -> None:
        self.write("a.ms", "".join(f"pub a{i} u8 = 300;\npub b{i} = 300 u8;\n" for i in range(60)))
        found = self.diagnose(1, "check", "a.ms")
        self.assertEqual([each["message"] for each in found[100:]],
                         ["10 more warnings are not shown", "10 more errors are not shown"])


class TextTest(CommandTest):
    def errors_of(self, source: bytes, name: str = "a.ms") -> str:
        (self.folder / name).write_bytes(source)
        outcome = self.moss("check", name)
        self.assertEqual(outcome.status, 1, outcome.stderr)
        return outcome.stderr

    def test_control_characters_never_reach_the_terminal(self) -> None:
        text = self.errors_of("x = \x1b[2J; // \u202e\x07".encode(), "\x1b[1m\n.ms")
        self.assertTrue(text.startswith("\\x1b[1m\\x0a.ms:1:5: error: the character `\\x1b`"), text)
        self.assertTrue(text.replace("\n", "").isprintable(), text)

    def test_huge_text_is_cut_short(self) -> None:
        padding = " " * 100_000
        for body in (f"{padding}missing;{padding}_;", f"{'n' * 100_000};"):
            text = self.errors_of(program(body).encode())
            self.assertIn("unknown name", text)
            self.assertLess(len(text), 1500)

    def test_the_underline_follows_wide_and_joined_characters(self) -> None:
        widths = {"\t": 2, "é": 1, "e\u0301": 1, "漢字": 4, "😀": 2, "👩\u200d💻": 2, "🇳🇿": 2}
        for text, width in widths.items():
            with self.subTest(text):
                underline = self.errors_of(f"/*{text}*/x = missing;".encode()).splitlines()[2]
                self.assertEqual(underline, "    | " + " " * (width + 8) + "^^^^^^^")

    def test_saved_forms_give_the_same_errors(self) -> None:
        expected = self.errors_of(BROKEN.encode())
        for form, source in saved_forms(BROKEN).items():
            with self.subTest(form):
                self.assertEqual(self.errors_of(source), expected)

    def test_saved_forms_run_alike(self) -> None:
        for text in (CURRENT, CLASSIC):
            script = "#!/usr/bin/env -S moss run\n" + text.replace("    ", "\t")
            for form, source in saved_forms(script).items():
                with self.subTest(form, text=text):
                    (self.folder / "a.ms").write_bytes(source)
                    self.assertEqual(self.succeed("run", "-O0", "a.ms"), "漢\n")

    def test_a_wrong_encoding_or_character_is_named(self) -> None:
        sources = {
            "Latin-1": 'pub x = "café au lait";'.encode("latin-1"),
            "UTF-16 without a byte-order mark": CURRENT.encode("utf-16-le"),
            "UTF-32": CURRENT.encode("utf-32"),
            "curly quotes": "pub x = “a”;".encode(),
            "no-break space": 'pub x =\u00a0"a";'.encode(),
        }
        for cause, source in sources.items():
            with self.subTest(cause):
                text = self.errors_of(source)
                self.assertEqual(text.count("error: "), 1, text)
                self.assertIn(cause, text)


class UnusedTest(CommandTest):
    def test_sound_code_gets_no_warning(self) -> None:
        examples = sorted((ROOT / "docs" / "examples").glob("*.ms"))
        self.succeed("check", self.write("a.ms", USED_ONCE), *examples)

    def test_a_name_whose_one_use_is_gone_gets_one(self) -> None:
        changes = (("text::parse_error", "str", "text"), ("[length]", "[]", "length"),
                   ("= fallback", "= 4", "fallback"), ("tested()", "1", "tested"),
                   ("{ captured }", "{ 1 }", "captured"))
        for use, instead, name in changes:
            with self.subTest(name):
                outcome = self.moss("check", self.write("a.ms", USED_ONCE.replace(use, instead)))
                self.assertEqual((outcome.status, outcome.stderr.count("warning: ")), (0, 1))
                self.assertIn(f"warning: `{name}` is ", outcome.stderr)
