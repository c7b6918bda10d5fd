"""Compares the programs in test/bench/programs, each a folder with main.ms and its twins."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean, median
from typing import Optional

from bench.measure import Cost, measure, run, with_huge_pages
from bench.report import Table
from bench.tools import Tools
from runners.harness import Failure

FOLDER = Path(__file__).resolve().parent / "programs"

HEADINGS = ("Moss s", "C s", "Moss/C", "Rust/C", "Moss MB", "C MB", "Moss/C", "Rust/C")
SUMMARY_HEADINGS = ("summary", "time Moss/C", "time Rust/C", "memory Moss/C", "memory Rust/C")

Statistic = Callable[[Sequence[float]], float]
STATISTICS: dict[str, Statistic] = {
    "geometric mean": geometric_mean,
    "median": median,
    "worst": max,
}


@dataclass
class Program:
    name: str
    tiny_size: int  # An argument with which it ends at once, and still runs all of its code.

    def source(self, suffix: str) -> Path:
        return FOLDER / self.name / f"main.{suffix}"


# Each stresses one thing, as the usual benchmarks of languages do.
KERNELS = (
    Program("n-body", 1000),
    Program("spectral-norm", 30),
    Program("mandelbrot", 40),
    Program("fannkuch", 5040),
    Program("sieve", 100),
    Program("matrix-product", 13),
    Program("binary-trees", 8),
    Program("red-black-tree", 300),
    Program("interpreter", 100),
    Program("pipeline", 100),
    Program("sorting", 500),
    Program("word-frequencies", 2000),
    Program("string-building", 50),
    Program("formatted-output", 200),
    Program("small-ratios", 1000),
    Program("huge-ratios", 300),
)

# Most of these allocate. The Moss is written the obvious way and is not to be tuned. The C has
# the arenas, flat tables and reused buffers that a C programmer would give it.
EVERYDAY = (
    Program("persistent-tree", 1),
    Program("derivatives", 20),
    Program("lexer", 20),
    Program("json", 10),
    Program("csv-totals", 1),
    Program("html-report", 5),
    Program("string-sorting", 200),
    Program("integer-counts", 1000),
    Program("knapsack", 1),
    Program("shortest-paths", 1),
    Program("job-shop", 1000),
    Program("stack-machine", 10),
    Program("skeleton", 3),
    Program("lzw", 1),
    Program("byte-codec", 20),
    Program("sha-1", 2),
    Program("big-integers", 200),
)

GROUPS = {"kernels": KERNELS, "everyday": EVERYDAY}
PROGRAMS = (*KERNELS, *EVERYDAY)


@dataclass
class Result:
    moss: Cost
    c: Cost
    rust: Optional[Cost] = None


def build(program: Program, tools: Tools, folder: Path) -> list[Path]:
    """Gives the executables in the order of a `Result`. Not every program has a twin in Rust."""
    moss, c, rust = (folder / f"{program.name}-{side}" for side in ("moss", "c", "rust"))
    run(tools.moss_command(program.source("ms"), moss))
    run(tools.c_command(program.source("c"), c))
    if not tools.rustc or not program.source("rs").exists():
        return [moss, c]
    run(tools.rust_command(program.source("rs"), rust))
    return [moss, c, rust]


def compare(program: Program, tools: Tools, folder: Path, runs: int) -> Result:
    executables = build(program, tools, folder)
    costs = measure([[executable] for executable in executables], runs, with_huge_pages())
    result = Result(*costs)
    for executable, cost in zip(executables, costs):
        if cost.output_digest != result.c.output_digest:
            raise Failure(f"{executable.name} does not print what {program.name}-c does")
    return result


def ratio_cells(results: Sequence[Result], figure: Callable[[Cost], float],
                statistic: Statistic = geometric_mean) -> list[str]:
    """Moss against C, and Rust against C. Rust's figure covers the programs that have Rust."""
    moss = [figure(each.moss) / figure(each.c) for each in results]
    rust = [figure(each.rust) / figure(each.c) for each in results if each.rust]
    return [f"{statistic(moss):.2f}", f"{statistic(rust):.2f}" if rust else "-"]


def seconds(cost: Cost) -> float:
    return cost.seconds


def megabytes(cost: Cost) -> float:
    return cost.megabytes


def print_group(name: str, programs: Sequence[Program], tools: Tools, folder: Path, runs: int,
                is_markdown: bool) -> list[Result]:
    table = Table((name, *HEADINGS), [program.name for program in programs], is_markdown)
    results = []
    for program in programs:
        result = compare(program, tools, folder, runs)
        results.append(result)
        table.row(program.name, f"{result.moss.seconds:.3f}", f"{result.c.seconds:.3f}",
                  *ratio_cells([result], seconds),
                  f"{result.moss.megabytes:.1f}", f"{result.c.megabytes:.1f}",
                  *ratio_cells([result], megabytes))
    return results


def print_summary(groups: dict[str, list[Result]], is_markdown: bool) -> None:
    if len(groups) > 1:
        groups = {**groups, "all": [result for results in groups.values() for result in results]}
    rows = {f"{name}: {label}": [*ratio_cells(results, seconds, statistic),
                                 *ratio_cells(results, megabytes, statistic)]
            for name, results in groups.items() for label, statistic in STATISTICS.items()}
    table = Table(SUMMARY_HEADINGS, list(rows), is_markdown)
    for label, cells in rows.items():
        table.row(label, *cells)


def print_run_times(names: Sequence[str], tools: Tools, folder: Path, runs: int,
                    is_markdown: bool) -> None:
    """Each of `names` is that of a program or of a group."""
    results = {}
    for group, programs in GROUPS.items():
        if chosen := [each for each in programs if group in names or each.name in names]:
            results[group] = print_group(group, chosen, tools, folder, runs, is_markdown)
    print_summary(results, is_markdown)
