"""Each limit of docs/limits.md gives a located error, and large programs inside them are built."""

import re
import resource
from collections.abc import Callable

from cli.support import CommandTest, program
from runners.harness import ROOT, Outcome

MEBIBYTE = 1 << 20
PAGE = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8")
LIMITS = {name: int(value.replace(",", ""))
          for name, value in re.findall(r"^\| ([\w -]+) \| ([\d,]+)(?: MiB)? \|", PAGE, re.M)}


def series(template: str, count: int, separator: str = "\n") -> str:
    """Repeats the template with `@` counting from 0, and `$` one ahead of it."""
    return separator.join(template.replace("@", str(i)).replace("$", str(i + 1))
                          for i in range(count))


def printing(value: str, statements: str = "", declarations: str = "") -> str:
    """A program in which `n` is the number of its arguments, which no optimiser can know."""
    body = f'n = len(os::args());\n{statements}\nio::putfl("{{}}", {value});'
    return program(body, "os", tags="io & os") + declarations


def nested(opener: str, inside: str, closer: str, depth: int) -> str:
    return opener * depth + inside + closer * depth


def doubling_records(depth: int) -> str:
    return "r0 = rec { a i64 };\n" + series("r$ = rec { a r@, b r@ };", depth)


def doubling_values(depth: int) -> str:
    return doubling_records(depth) + "g0 = r0 {};\n" + series("g$ = r$ { a = g@, b = g@ };", depth)


def intricate_match(width: int) -> str:
    """Only the last column settles it, and each column before that doubles the search."""
    rows = [["_"] * i + [value] + ["_"] * (width - 1 - i) + [last]
            for i in range(width) for value in ("0", "1..255") for last in ("0", "1..255")]
    arms = "".join(f"({', '.join(row)}) => 1,\n" for row in rows)
    return printing(f"match ({series('n u8', width + 1, ', ')}) {{ {arms} }}")


# For each limit, a program that passes it, given its value.
EXCESSES: dict[str, Callable[[int], str]] = {
    "file size": lambda limit: " " * (limit * MEBIBYTE + 1),
    "tokens": lambda limit: ";" * (limit + 1),
    "nesting": lambda limit: f"x = {nested('(', '1 u8', ')', limit + 1)};",
    "chain length": lambda limit: printing("n" + " + n" * limit),
    "loop nesting": lambda limit: printing(nested("for _ .. 0..<n { ", "n", " }", limit + 1)),
    "place length": lambda limit: printing("r {}" + ".a[n]" * (limit // 2) + ".a", "",
                                           "r = rec { a []r };"),
    "dependency depth": lambda limit: series("t@ = type t$;", limit + 1),
    "constant size": lambda limit: printing("1 << 1000000000000"),
    "list length": lambda limit: f"t = type [{limit + 1}]u8;",
    "format width": lambda limit: program(f'io::putf("{{:>{limit + 1}}}", 1);'),
    "format precision": lambda limit: program(f'io::putf("{{:.{limit + 1}}}", 1:3);'),
    "type size": lambda limit: printing("a60", "a0 = n;" + series("a$ = (a@, a@);", 60)),
    "zero size": lambda limit: printing("r60 {}", "", doubling_records(60)),
    "value size": lambda limit: printing("g60", "", doubling_values(60)),
    "instantiation depth": lambda limit: printing("f(n)", "", "f = fn[T](x T) i64 { f([x]) };"),
    "type arguments": lambda limit: printing("f(n)", "", "f = fn[T](x T) i64 { f((x, x)) };"),
    "instances": lambda limit: series("r@ = rec[T] { a []r$[(T, u8)], b []r$[(T, i8)] };", 40)
    + "r40 = rec[T] { a T }; t = type r0[u8];",
    "exhaustiveness": lambda limit: intricate_match(40),
    "compile-time steps": lambda limit: series("g@ = for a = 3 rat; i .. 0..<99 { a * a };", 50),
    "compile-time calls": lambda limit: "f = fn(n i64) i64 { f(n) + 1 }; g = f(1);",
    "compile-time memory": lambda limit: "g = [0..<1000000000000] i64;",
    "constant data": lambda limit: printing(
        "all[n]", "", doubling_values(16) + "all = for _ .. 0..<10000 { g16 };"),
    "deferred code": lambda limit: printing("n", nested(
        "for _ .. 0..<n { defer {", "_ = n;", "}; if n > 1 { break; }; };", 30)),
    "live values": lambda limit: printing("n", series(
        "s@ = os::args(); if n == @ { ret; };", 2100) + series("_ = s@[n];", 2100)),
    "compiler memory": lambda limit: 'big = for s = "x"; _ .. 0..<20 { s + s };'
    + series('g@ = big + "@";', limit + 9),
}


def cap_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (4_000_000_000, 4_000_000_000))


class LimitsTest(CommandTest):
    def capped(self, *words: str) -> Outcome:
        return self.moss(*words, preexec_fn=cap_memory)

    def assert_runs(self, source: str, output: str, argument_count: int = 0) -> None:
        self.write("large.ms", source)
        outcome = self.capped("run", "large.ms", *["x"] * argument_count)
        self.assertEqual((outcome.status, outcome.stdout), (0, output + "\n"), outcome.stderr[:999])

    def test_each_limit_is_documented(self) -> None:
        self.assertEqual(set(LIMITS), set(EXCESSES))

    def test_passing_a_limit_is_a_located_error(self) -> None:
        for name, limit in LIMITS.items():
            with self.subTest(name):
                self.write("large.ms", EXCESSES[name](limit))
                outcome = self.capped("build", "large.ms")
                errors = re.findall(r"^\S+ error: .*", outcome.stderr, re.M)
                self.assertEqual((outcome.status, len(errors)), (1, 1), outcome.stderr[:999])
                self.assertRegex(errors[0], rf"^large\.ms:\d+:\d+: .*\b{limit}\b")

    def test_a_long_chain_of_typed_globals(self) -> None:
        count = LIMITS["dependency depth"] + 1
        self.write("large.ms", series("g@ u8 = g$;", count) + f"g{count} u8 = ~g0;")
        outcome = self.capped("check", "large.ms")
        self.assertEqual(outcome.status, 1)
        self.assertRegex(outcome.stderr, r"\Alarge\.ms:\d+:1: error: .* globals that each need")

    def test_a_file_of_bad_tokens_is_given_up(self) -> None:
        self.write("large.ms", "$ " * LIMITS["tokens"])
        outcome = self.capped("check", "large.ms")
        self.assertEqual(outcome.status, 1)
        self.assertRegex(outcome.stderr, r"\Alarge\.ms:1:1: error: ")

    def test_the_deepest_code_goes_through_every_stage(self) -> None:
        depth, length = LIMITS["nesting"] - 2, LIMITS["chain length"] - 10
        self.assert_runs(printing("a + b + c", f"""
            a = {nested('(', 'n', ')', depth)};
            b = {nested('{', 'n', '}', depth)};
            c = n{' + n' * length};"""), str(length + 3), 1)
        self.assertEqual(self.capped("build", "--emit", "ast", "large.ms").status, 0)
        self.assertEqual(self.capped("fmt", "large.ms").status, 0)

    def test_a_list_of_100_000_items(self) -> None:
        items = series("@", 50_000, ", ")
        self.assert_runs(printing("(len(l), l[49999], l[50000], l[50002], l[100000])",
                                  f"l = [{items}, n, {items}];"), "(100001, 49999, 2, 1, 49999)", 2)

    def test_a_list_of_computed_items(self) -> None:
        items = series("n + @", 15_000, ", ")
        self.assert_runs(printing("(len(l), l[14999])", f"l = [{items}];"), "(15000, 15001)", 2)

    def test_a_match_of_5_000_arms(self) -> None:
        arms = series("@ => $ * 3,", 5000)
        self.assert_runs(printing("(f(n), f(n + 4999), f(n + 5000))", "",
                                  f"f = fn(n i64) i64 {{ match n {{ {arms} _ => -1 }} }};"),
                         "(3, 15000, -1)")

    def test_a_chain_of_1_000_else_ifs(self) -> None:
        chain = series('if n == @ { "is @" }', 1000, " else ")
        self.assert_runs(printing("x", f'x = {chain} else {{ "" }};'), "is 999", 999)

    def test_1_000_modules(self) -> None:
        for i in range(1000):
            self.write(f"m{i}.ms", f"use m{i + 1}; pub f = fn(n i64) i64 {{ m{i + 1}::f(n) + 1 }};")
        self.write("m1000.ms", "pub f = fn(n i64) i64 { n };")
        self.assert_runs(printing("m0::f(n)", "", "use m0;"), "1003", 3)
