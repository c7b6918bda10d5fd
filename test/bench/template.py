"""Fills in the pieces of source in test/bench/templates, so that no two uses are alike.

In a template, `@` stands for the number of the use, `$number` and `$word` for some small number and
some word, and `$(a, b)` for some formula of two `u64` operands. The choices follow from the number
of the use, so a Moss template and its C twin agree as long as their holes are in the same order.
"""

import random
import re
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).resolve().parent / "templates"
HOLE = re.compile(r"\$(?:number|word|\((.*?), (.*?)\))")
WORDS = ("alder", "birch", "cedar", "elm", "fern", "hazel", "ivy", "larch", "oak", "rowan", "yew")

# Each means the same in both languages.
FORMULAS = (
    "({a} + {b} * {n})",
    "({a} * {n} - {b})",
    "(({a} ^ {b}) + {n})",
    "(({a} >> {n}) + {b})",
    "({a} / {n} + {b} * {b})",
    "(({a} | {n}) * ({b} + 1))",
    "({a} % {n} + ({b} << 3) + {a})",
)


@cache
def load(name: str) -> str:
    return (FOLDER / f"{name}.in").read_text()


def fill(template: str, use: int) -> str:
    choices = random.Random(use)

    def filling(hole: "re.Match[str]") -> str:
        number = choices.randint(2, 24)
        if hole[0] == "$number":
            return str(number)
        if hole[0] == "$word":
            return choices.choice(WORDS)
        return choices.choice(FORMULAS).format(a=hole[1], b=hole[2], n=number)

    return HOLE.sub(filling, template.replace("@", str(use)))
