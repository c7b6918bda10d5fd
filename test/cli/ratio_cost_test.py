"""What the compiler leaves of the cost of `rat`: its divisions, and its calls into the runtime."""

import re

from cli.support import CommandTest

# Each expression, and how its division of `a` by `b` must be rounded.
QUOTIENTS = {
    "(a / b) i64": ".truncate",
    "(a / b) u8": ".truncate",
    "ratio::whole(a / b)": ".truncate",
    "ratio::quotient(a, b)": ".truncate",
    "math::trunc(a / b)": ".truncate",
    "{ q = a / b; if a > 0 { q i64 } else { ratio::whole(q) i64 } }": ".truncate",
    "math::floor(a / b)": ".floor",
    "math::floor_divide(a, b)": ".floor",
    "ratio::floor_divide(a, b)": ".floor",
    "rounded(a / b)": ".floor",
    "math::ceil(a / b)": ".ceil",
    "math::round(a / b)": ".round",
    "(a / b) f64": "",
    "{ q = a / b; math::floor(q) + q }": "",
}

WORD_SIZED = """\
use io;
pub main = fn() i64 & io {
    n = len(io::get(9)) u8 rat;
    m = -(n * n + 3 * n - 7) % 5;
    if m < n and m != 2 { ((m + 1) * 4 / 2) i64 } else { 0 }
};
"""


def source_for(expression: str) -> str:
    return f"""\
use io; use math; use ratio;
rounded = fn(x rat) rat {{ ratio::floor(x) }};
show = fn(a rat, b rat) unit & io {{ io::putfl("{{}}", {expression}); }};
pub main = fn() unit & io {{ show(math::abs(7 rat), rounded(2)); }};
"""


class RatioCostTest(CommandTest):
    def emit(self, source: str, *flags: str) -> str:
        self.write("main.ms", source)
        outcome = self.moss("build", "main.ms", "-o", "-", *flags)
        self.assertEqual(outcome.status, 0, outcome.stderr)
        return outcome.stdout

    def roundings(self, expression: str, *flags: str) -> list[str]:
        code = self.emit(source_for(expression), "--emit", "ir", *flags)
        return re.findall(r"rat = binary(\S*) / ", code)

    def test_a_quotient_that_is_only_rounded_is_not_reduced(self) -> None:
        for expression, rounding in QUOTIENTS.items():
            with self.subTest(expression):
                self.assertEqual(self.roundings(expression, "-O0"), [rounding])

    def test_a_debugger_sees_the_exact_quotient(self) -> None:
        self.assertEqual(self.roundings("{ q = a / b; q i64 }", "-O0", "-g"), [""])
        self.assertEqual(self.roundings("math::floor_divide(a, b)", "-O0", "-g"), [".floor"])

    def test_small_whole_numbers_need_no_call(self) -> None:
        """The optimiser can see that these all fit a word, so only the fast paths are left."""
        calls = re.compile(r"call .*@moss_rt_rat_(add|subtract|multiply|remainder|compare)")
        self.assertRegex(self.emit(WORD_SIZED, "--emit", "llvm-ir", "-O0"), calls)
        self.assertNotRegex(self.emit(WORD_SIZED, "--emit", "llvm-ir"), calls)
