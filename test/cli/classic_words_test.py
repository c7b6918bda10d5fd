"""Every word that the classic syntax does not reserve is a name there, in every role."""

import re

from cli.support import CommandTest
from runners.harness import ROOT

RESERVED = set("""mod use pub fn rec test u8 u16 u32 u64 i8 i16 i32 i64 rat str nil
                  if else for in match defer eval ret and or is""".split())
# Beside the lexer's words: those that are predeclared, and those that error messages look for.
OTHER_WORDS = """true false len hash panic assert lime cli case goto range impl static typedef new
                 try raise with lambda del yield map sizeof""".split()

# In each module, `@` is the word and `run` gives 7.
ROLES = {
    "variable": "pub run := fn() i64 { @ := 2; @ += 1; @ = @ + 4; ret @; };",
    "typed": "pub run := fn() i64 { @: i64; @ = 8; if @ > 1 { @ -= 1; }; ret { @ }; };",
    "list": "pub run := fn() i64 { @ := [1, 2]; @[0] = 5; ret @[0] + @[1]; };",
    "operand": "@ := [3];\npub run := fn() i64 { n := 4 | @[0]; @ := [[1]]; ret n | @[0][0]; };",
    "part": "pub run := fn() i64 { @, b := (3, 4); b, @ = (@, b); ret @ + b; };",
    "parameter": "f := fn(@, b: i64) i64 { ret @ - b; };\npub run := fn() i64 { ret f(9, 2); };",
    "result": "f := fn() @: i64 { @ = 7; ret; };\npub run := fn() i64 { ret f(); };",
    "loop": "pub run := fn() i64 { n := 1; for @ := 1..=3 { n += @; }; ret n; };",
    "item": "pub run := fn() i64 { n := 0; for @ in [3, 4] { n += @; }; ret n; };",
    "condition": "pub run := fn() i64 { @ := 0; for @ < 7 { @ += 1; }; if @ { ret @; }; ret 0; };",
    "subject": "pub run := fn() i64 { @ := 2; ret match @ { 2 => @ + 5; nil => @; }; };",
    "arm": "pub run := fn() i64 { @ := 2; ret match { @ > 5 => 0; @ => 7; nil => 1; }; };",
    "binding": "pub run := fn() i64 { u: i64 | str = 7; ret match u { @: i64 => @; str => 0; }; };",
    "global": "@ := 7;\npub run := fn() i64 { ret @; };",
    "function": "pub run := fn() i64 { @(1); ret @(6); };\n@ := fn(n: i64) i64 { ret n + 1; };",
    "field": "r :: rec { @: i64 };\npub run := fn() i64 { v := r { @ = 6 }; v.@ += 1; ret v.@; };",
    "member": "e :: enum { a, @ };\npub run := fn() i64 { ret e::@: i64 + 6; };",
    "module": "@ := use seven;\npub run := fn() i64 { ret @::value; };",
    "beside_alias": "pub run := fn() i64 { @ := 7; n :: i64; v: n = @; ret v; };",
    "beside_eval": "pub run := fn() i64 { @ := 6; v := { for i := 1..<9 { if i > @ { eval i; }; }; "
                   "eval 0; }; ret v; };",
    "record": "@ :: rec { n: i64 };\npub run := fn() i64 { v: @ = @ { n = 7 }; ret v.n; };",
    "alias": "@ :: i64;\nu :: @ | str;\npub run := fn() @ { v: u = 7: @; ret match v { @ => v; "
             "str => 0; }; };",
}


def free_words() -> list[str]:
    known = re.findall(r'\{"([a-z]\w*)", TOKEN_', (ROOT / "frontend/lex/word.c").read_text())
    return sorted({*known, *OTHER_WORDS} - RESERVED)


class ClassicWordsTest(CommandTest):
    def test_each_is_a_name_before_and_after_formatting_and_migrating(self) -> None:
        words = free_words()
        self.assertLessEqual({"not", "while", "next", "f32"}, set(words))
        self.write("seven.ms", "pub value = 7 i64;\n")
        names = []
        for word in words:
            for role, text in ROLES.items():
                names.append(f"{word}_as_{role}")
                self.write(f"{names[-1]}.ms", text.replace("@", word) + "\n")
        self.write("main.ms", "use io;\n" + "".join(f"use {name};\n" for name in names)
                   + "all = [" + ", ".join(f"{name}::run()" for name in names) + "];\n"
                   + 'pub main = fn() unit & io { io::putf("{}", all); };\n')
        files = [f"{name}.ms" for name in names]
        for rewrite in ("", "fmt", "fmt --migrate"):
            if rewrite:
                self.assert_no_error(*rewrite.split(), *files)
            self.assertEqual(self.assert_no_error("run", "-O0", "main.ms"), str([7] * len(names)))

    def assert_no_error(self, *words: str) -> str:
        outcome = self.moss(*words)
        self.assertEqual(outcome.status, 0, re.findall(r".*: error: .*", outcome.stderr))
        return outcome.stdout
