"""Holds integer arithmetic and the casts between numbers to Python's exact integers and fractions.

    cd test && python3 -m fuzz.arithmetic --targets installed

Every pair of types is tried on every pair of their edge values, at compile time and at run time.
"""

import math
import operator
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import product, zip_longest
from pathlib import Path
from typing import Union

from fuzz.builds import Build, new_parser
from fuzz.model import F32, F64, INTEGERS, RAT, Type, commas, edge_values, widens_to
from runners.harness import MODES, Failure, expect_status

Exact = Union[int, Fraction]
Operation = Callable[[int, int], int]

SIGNIFICANT_BITS = {F32: 24, F64: 53}


def wrapped(value: int, type_: Type) -> int:
    return (value - type_.low) % (1 << type_.size) + type_.low


def quotient(left: int, right: int) -> int:
    return math.trunc(Fraction(left, right))


def nearest_float(value: Exact, type_: Type) -> Fraction:
    """For a value well inside the type's range. Python's `round` takes a tie to the even side."""
    size = abs(Fraction(value))
    top = size.numerator.bit_length() - size.denominator.bit_length()
    step = Fraction(2) ** (top + (size >= Fraction(2) ** top) - SIGNIFICANT_BITS[type_])
    return round(value / step) * step


def cast(value: Exact, source: Type, target: Type) -> Exact:
    if target not in INTEGERS:
        return value if target == RAT else nearest_float(value, target)
    whole = math.trunc(value)
    if source in SIGNIFICANT_BITS:
        return max(target.low, min(whole, target.high))
    return wrapped(abs(whole) if target.low == 0 else whole, target)


COMPARISONS: dict[str, Operation] = {"==": operator.eq, "!=": operator.ne, "<": operator.lt,
                                     "<=": operator.le, ">": operator.gt, ">=": operator.ge}
ARITHMETIC: dict[str, Operation] = {"+": operator.add, "-": operator.sub, "*": operator.mul,
                                    "&": operator.and_, "|": operator.or_, "^": operator.xor}
DIVISIONS: dict[str, Operation] = {"/": quotient, "%": lambda a, b: a - quotient(a, b) * b}
SHIFTS: dict[str, Operation] = {"<<": lambda a, b: a << min(b, 64),
                                ">>": lambda a, b: a >> min(b, 64)}


@dataclass
class Table:
    """A Moss expression for a list of rows, and each row's operands with what it must print."""
    rows: str
    expected: list[tuple[str, str]]


def spelled(values: list[Exact], type_: Type) -> str:
    """Slicing from `z`, which is zero, hides the values from the optimiser."""
    return f"([{commas(str(value).replace('/', ':') for value in values)}] {type_})[z..]"


def binary(operations: dict[str, Operation], left: Type, right: Type, result: Type,
           rights: list[int]) -> Table:
    lefts = edge_values(left)
    row = commas(f"a {symbol} b" for symbol in operations)
    expected = [(f"a = {a} {left}, b = {b} {right}: {row}",
                 f"[{commas(wrapped(apply(a, b), result) for apply in operations.values())}]")
                for a, b in product(lefts, rights)]
    return Table(f"for all = [][]{result}; a .. {spelled([*lefts], left)} {{ "
                 f"all + for b .. {spelled([*rights], right)} {{ [{row}] }} }}", expected)


def pair_tables(left: Type, right: Type) -> Iterator[Table]:
    rights = edge_values(right)
    yield binary(COMPARISONS, left, right, INTEGERS[0], rights)
    counts = {left.size - 1, left.size, left.size + 1, *(count for count in rights if count >= 0)}
    yield binary(SHIFTS, left, right, left, sorted(counts))
    if widens_to(left, right) or widens_to(right, left):
        common = right if widens_to(left, right) else left
        yield binary(ARITHMETIC, left, right, common, rights)
        yield binary(DIVISIONS, left, right, common, [value for value in rights if value != 0])


def unary_table(type_: Type) -> Table:
    values = edge_values(type_)
    return Table(f"for a .. {spelled([*values], type_)} {{ [-a, ~a] }}",
                 [(f"a = {a} {type_}: -a, ~a", f"[{wrapped(-a, type_)}, {wrapped(~a, type_)}]")
                  for a in values])


def cast_sources(type_: Type) -> list[Exact]:
    # Those that lie at, and just past, the middle between two floats.
    ties = [sign * ((1 << top) + (odd << top - bits) + past) for sign in (1, -1) for odd in (1, 3)
            for top, bits in ((24, 24), (30, 24), (62, 24), (63, 24), (53, 53), (63, 53))
            for past in (0, 1)]
    if type_ in INTEGERS:
        return [*edge_values(type_), *(tie for tie in ties if type_.low <= tie <= type_.high)]
    wholes = {value for integer in INTEGERS for value in edge_values(integer)}
    wholes |= {*ties, 1 << 64, -(1 << 64) - 3, 10**30 + 7}
    values = {whole + Fraction(part, 3) for whole in wholes for part in (-2, 0, 2)}
    return [*sorted({cast(value, RAT, type_) for value in values})]


def cast_table(source: Type) -> Table:
    """A float is shown as the ratio that it equals."""
    targets = [*INTEGERS, F32, F64, RAT]
    row = commas(f"a {target}" + " rat" * (target in SIGNIFICANT_BITS) for target in targets)
    values = cast_sources(source)
    return Table(f"for a .. {spelled(values, source)} {{ ({row}) }}",
                 [(f"a = {a} {source}: {row}", f"({commas(cast(a, source, t) for t in targets)})")
                  for a in values])


def constant_table(target: Type) -> Table:
    """The checker casts a bare constant by itself."""
    values = sorted({value for integer in INTEGERS for value in edge_values(integer)})
    return Table(f"[{commas(f'{value} {target}' for value in values)}]",
                 [(f"{value} {target}", str(cast(value, RAT, target))) for value in values])


def all_tables() -> list[Table]:
    tables = [table for pair in product(INTEGERS, INTEGERS) for table in pair_tables(*pair)]
    tables += [make(type_) for make in (unary_table, constant_table) for type_ in INTEGERS]
    return tables + [cast_table(source) for source in (*INTEGERS, F32, F64, RAT)]


def program(tables: list[Table], is_evaluated: bool) -> str:
    lines = ["use io;", "use os;", "show = fn[T](rows []T) unit & io {",
             'for row .. rows { io::putfl("{}", row); } };']
    for number, table in enumerate(tables):
        lines.append(f"table_{number} = {{ z = 0 i64; {table.rows} }};" if is_evaluated else
                     f"table_{number} = fn(z i64) unit & io {{ show({table.rows}); }};")
    use = "show(table_{});" if is_evaluated else "table_{}(z);"
    lines += ["pub main = fn() unit & io & os {", "z = len(os::args());",
              *map(use.format, range(len(tables))), "};"]
    return "\n".join(lines)


def check(tables: list[Table], build: Build, is_evaluated: bool) -> None:
    subject = "the evaluator" if is_evaluated else str(build)
    with tempfile.TemporaryDirectory(prefix="moss-arithmetic-") as scratch:
        source = Path(scratch) / "main.ms"
        source.write_text(program(tables, is_evaluated))
        outcome = build.make(source).run()
    expect_status(subject, outcome, 0)
    expected = [row for table in tables for row in table.expected]
    for row, line in zip_longest(expected, outcome.stdout.splitlines()):
        operands, answer = row or ("the end", None)
        if line != answer:
            raise Failure(f"{subject}: {operands}\n    expected {answer}\n    actual   {line}")
    print(f"{subject}: {len(expected)} rows agree")


def main() -> int:
    arguments = new_parser(__doc__).parse_args()
    builds = [Build(arguments.moss, " ".join(mode)) for mode in MODES]
    builds += [Build(arguments.moss, "-O1", target) for target in arguments.targets]
    tables = all_tables()
    try:
        check(tables, builds[0], is_evaluated=True)
        for build in builds:
            check(tables, build, is_evaluated=False)
    except Failure as failure:
        print(f"FAIL {failure}")
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
