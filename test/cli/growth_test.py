"""Each library function's cost grows as its comment says, from one size to ten times that.

A cost is the number of steps that the evaluator takes, which covers copying and allocation too.
The cases are in test/growth, a file to a module, and every public function of that module needs
one, unless it has effects, which the evaluator cannot run.

A line of such a file is a comment, a Moss declaration after `top`, statements after `given` that
prepare the cases below it, or a case: its growth, and statements. `n` is the size.
"""

import re
from dataclasses import dataclass
from pathlib import Path

from cli.support import CommandTest
from runners.harness import ROOT, environment

SIZE = 300

# The most that a cost may be multiplied by. A case whose growth starts with `each-` is run for each
# `i` below `n`, and is held to its average, as an amortised cost must be.
LIMITS = {"constant": 1.0, "log": 1.7, "linear": 13.0, "n-log-n": 17.0,
          "each-constant": 13.0, "each-log": 17.0}


@dataclass(frozen=True)
class Case:
    growth: str
    given: str
    work: str

    def source(self, name: str) -> str:
        work = f"for i .. 0..<n {{ {self.work} }};" if "each-" in self.growth else self.work
        return (f"{name} = fn(n i64, works u8) u8 {{ {self.given}\n"
                f"if works {{ {work} }}\nworks }};\n" + "".join(
                    f"pub {name}_{size}_{works} = {name}({size}, {works});\n"
                    for size in (SIZE, 10 * SIZE) for works in (0, 1)))


def read_cases(text: str) -> tuple[str, list[Case]]:
    top, given, cases = "", "", []
    for line in text.splitlines():
        word, _, rest = line.partition(" ")
        if word == "top":
            top += rest + "\n"
        elif word == "given":
            given = rest.strip()
        elif word not in ("", "#"):
            cases.append(Case(word, given, rest.strip()))
    return top, cases


class GrowthTest(CommandTest):
    def overgrown(self, text: str) -> list[str]:
        """Describes the cases that pass their limits."""
        top, cases = read_cases(text)
        self.write("costs.ms", top + "".join(case.source(f"case{number}")
                                             for number, case in enumerate(cases)))
        outcome = self.moss("check", "costs.ms", env={**environment(), "MOSS_COUNT_STEPS": "1"})
        self.assertEqual(outcome.status, 0, outcome.stderr)
        steps = {name: int(count)
                 for name, count in re.findall(r"(?m)(case\w+) (\d+)$", outcome.stderr)}
        found = []
        for number, case in enumerate(cases):
            small, large = (steps[f"case{number}_{size}_1"] - steps[f"case{number}_{size}_0"]
                            for size in (SIZE, 10 * SIZE))
            if not 0 < large <= LIMITS[case.growth] * small:
                found.append(f"{case.work} is not {case.growth}: {small} steps, then {large}")
        return found

    def uncalled(self, path: Path) -> set[str]:
        documented = self.succeed("doc", path.stem)
        work = " ".join(case.work for case in read_cases(path.read_text(encoding="utf-8"))[1])
        return (set(re.findall(rf"(?m)^(\S+) = fn\b(?!.* & {path.stem}$)", documented))
                - set(re.findall(path.stem + r"::(\w+)", work)))

    def test_costs_grow_as_promised(self) -> None:
        paths = sorted((ROOT / "test" / "growth").glob("*.txt"))
        self.assertTrue(paths)
        for path in paths:
            with self.subTest(path.stem):
                self.assertEqual(self.uncalled(path), set())
                self.assertEqual(self.overgrown(path.read_text(encoding="utf-8")), [])

    def test_a_hidden_copy_is_caught(self) -> None:
        self.assertEqual(len(self.overgrown("given l = [0..<n] i64;\n"
                                            "each-constant &l[i] = 0;\n"
                                            "each-constant old = l; &l[i] = 0; _ = old[0];\n")), 1)
