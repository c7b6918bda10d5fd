"""Compares the programs in test/bench/programs, each a folder with main.ms, main.c and main.rs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean
from typing import Optional

from bench.measure import Cost, measure, run
from bench.report import Table
from bench.tools import Tools
from runners.harness import Failure

FOLDER = Path(__file__).resolve().parent / "programs"

HEADINGS = ("program", "Moss s", "C s", "Moss/C", "Rust/C", "Moss MB", "C MB", "Moss/C", "Rust/C")
MEAN_LABEL = "geometric mean"


@dataclass
class Program:
    name: str
    tiny_size: int  # An argument with which it ends at once, and still runs all of its code.

    def source(self, suffix: str) -> Path:
        return FOLDER / self.name / f"main.{suffix}"


PROGRAMS = (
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


@dataclass
class Result:
    moss: Cost
    c: Cost
    rust: Optional[Cost] = None


def build(program: Program, tools: Tools, folder: Path) -> list[Path]:
    """Gives the executables in the order of a `Result`. Rust's library has no ratios."""
    moss, c, rust = (folder / f"{program.name}-{side}" for side in ("moss", "c", "rust"))
    run(tools.moss_command(program.source("ms"), moss))
    run(tools.c_command(program.source("c"), c))
    if not tools.rustc or not program.source("rs").exists():
        return [moss, c]
    run(tools.rust_command(program.source("rs"), rust))
    return [moss, c, rust]


def compare(program: Program, tools: Tools, folder: Path, runs: int) -> Result:
    executables = build(program, tools, folder)
    costs = measure([[executable] for executable in executables], runs)
    result = Result(*costs)
    for executable, cost in zip(executables, costs):
        if cost.output_digest != result.c.output_digest:
            raise Failure(f"{executable.name} does not print what {program.name}-c does")
    return result


def ratio_cells(results: Sequence[Result], figure: Callable[[Cost], float]) -> list[str]:
    """Moss against C, and Rust against C, each as a mean over the results."""
    moss = geometric_mean(figure(each.moss) / figure(each.c) for each in results)
    rust = [figure(each.rust) / figure(each.c) for each in results if each.rust]
    return [f"{moss:.2f}", f"{geometric_mean(rust):.2f}" if rust else "-"]


def seconds(cost: Cost) -> float:
    return cost.seconds


def megabytes(cost: Cost) -> float:
    return cost.megabytes


def print_run_times(programs: Sequence[Program], tools: Tools, folder: Path, runs: int,
                    is_markdown: bool) -> None:
    table = Table(HEADINGS, [MEAN_LABEL, *(program.name for program in programs)], is_markdown)
    results = []
    for program in programs:
        result = compare(program, tools, folder, runs)
        results.append(result)
        table.row(program.name, f"{result.moss.seconds:.3f}", f"{result.c.seconds:.3f}",
                  *ratio_cells([result], seconds),
                  f"{result.moss.megabytes:.1f}", f"{result.c.megabytes:.1f}",
                  *ratio_cells([result], megabytes))
    table.row(MEAN_LABEL, "", "", *ratio_cells(results, seconds),
              "", "", *ratio_cells(results, megabytes))
