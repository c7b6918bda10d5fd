"""Times the compiler on generated programs: against C compilers, and against itself on a tenth."""

from collections.abc import Callable, Sequence
from pathlib import Path

from bench import generate
from bench.measure import Command, Cost, measure, run
from bench.report import Table
from bench.tools import Tools
from runners.harness import Failure

RIVAL_HEADINGS = ("build", "Moss s", "C s", "Moss/C", "Moss MB", "C MB")
SCALING_HEADINGS = ("ten times the", "small s", "large s", "growth",
                    "small MB", "large MB", "growth")

# Building hello is so short that the best of a few runs is mostly luck.
HELLO_RUNS_FACTOR = 10

RIVALS = {
    "check": "moss check / clang -fsyntax-only",
    "unoptimised": "moss build -O0 / clang -O0",
    "hello": "hello: moss build / gcc -O2",
}

AXES: dict[str, Callable[[Path, int], Path]] = {
    "functions": generate.many_functions,
    "modules": generate.many_modules,
    "list-items": generate.long_lists,
    "function-length": generate.long_function,
}

PARTS = (*RIVALS, *AXES)


def executable_of(source: Path) -> Path:
    return source.with_name(f"{source.stem}-{source.suffix[1:]}")


def compare_builds(twins: tuple[Path, Path], moss: Command, c: Command, runs: int) -> list[Cost]:
    commands = [[*command, source, "-o", executable_of(source)]
                for command, source in zip((moss, c), twins)]
    costs = measure(commands, runs)
    if len({run([executable_of(source)]) for source in twins}) != 1:
        raise Failure(f"{twins[0]} does not print what its twin in C does")
    return costs


def measure_rival(name: str, tools: Tools, folder: Path, lines: int, runs: int) -> list[Cost]:
    if name == "hello":
        return compare_builds(generate.hello_twins(folder / "hello"), [tools.moss, "build"],
                              [tools.gcc, "-O2"], runs * HELLO_RUNS_FACTOR)
    moss, c = generate.large_twins(folder / "large", lines)
    if name == "check":
        return measure([[tools.moss, "check", moss], [tools.clang, "-fsyntax-only", c]], runs)
    return compare_builds((moss, c), [tools.moss, "build", "-O0"], [tools.clang, "-O0"], runs)


def print_rivals(names: Sequence[str], tools: Tools, folder: Path, lines: int, runs: int,
                 is_markdown: bool) -> None:
    table = Table(RIVAL_HEADINGS, [RIVALS[name] for name in names], is_markdown)
    for name in names:
        moss, c = measure_rival(name, tools, folder, lines, runs)
        ratio = moss.seconds / c.seconds
        table.row(RIVALS[name], f"{moss.seconds:.3f}", f"{c.seconds:.3f}", f"{ratio:.2f}",
                  f"{moss.megabytes:.0f}", f"{c.megabytes:.0f}")


def growth_cells(small: float, large: float, places: int) -> list[str]:
    return [f"{small:.{places}f}", f"{large:.{places}f}", f"{large / small:.2f}"]


def print_scaling(names: Sequence[str], tools: Tools, folder: Path, lines: int, runs: int,
                  is_markdown: bool) -> None:
    table = Table(SCALING_HEADINGS, names, is_markdown)
    for name in names:
        sources = [AXES[name](folder / f"{name}-{size}", size) for size in (lines // 10, lines)]
        small, large = measure([tools.moss_command(source, executable_of(source), "-O0")
                                for source in sources], runs)
        table.row(name, *growth_cells(small.seconds, large.seconds, 3),
                  *growth_cells(small.megabytes, large.megabytes, 0))
