#!/usr/bin/env python3
"""Compares Moss with C on the programs in test/bench/programs.

Each folder there holds one algorithm as main.ms and as main.c. Both are built at -O2 and run in
turn; they must print the same. The table shows the best time and the peak memory of each.
"""

import argparse
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
PROGRAMS = HERE / "programs"
ROW = "{:<16}{:>9}{:>9}{:>7}{:>11}{:>10}{:>7}"


@dataclass
class Measure:
    seconds: float
    kilobytes: int
    output: bytes


def measure(program: Path) -> Measure:
    # GNU time starts the program, because a child of Python would inherit Python's peak memory.
    report = program.with_suffix(".peak")
    start = time.perf_counter()
    done = subprocess.run(["time", "--format=%M", f"--output={report}", str(program)],
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, check=True)
    return Measure(time.perf_counter() - start, int(report.read_text()), done.stdout)


def best_of(runs: list[Measure]) -> Measure:
    return min(runs, key=lambda run: run.seconds)


def compare(name: str, options: argparse.Namespace, scratch: Path) -> tuple[Measure, Measure]:
    folder = PROGRAMS / name
    in_moss, in_c = scratch / f"{name}-moss", scratch / f"{name}-c"
    subprocess.run([options.moss, "build", "-O2", folder / "main.ms", "-o", in_moss], check=True)
    subprocess.run([options.clang, "-O2", folder / "main.c", "-o", in_c, "-lm"], check=True)

    moss_runs, c_runs = [], []
    for _ in range(options.runs):
        moss_runs.append(measure(in_moss))
        c_runs.append(measure(in_c))
    if len({run.output for run in moss_runs + c_runs}) != 1:
        sys.exit(f"{name}: the Moss and C programs print different things")
    return best_of(moss_runs), best_of(c_runs)


def print_table(options: argparse.Namespace, scratch: Path) -> None:
    print(ROW.format("program", "Moss s", "C s", "ratio", "Moss MB", "C MB", "ratio"))
    time_ratios, memory_ratios = [], []
    for name in options.names:
        moss, c = compare(name, options, scratch)
        time_ratios.append(moss.seconds / c.seconds)
        memory_ratios.append(moss.kilobytes / c.kilobytes)
        print(ROW.format(name, f"{moss.seconds:.3f}", f"{c.seconds:.3f}", f"{time_ratios[-1]:.2f}",
                         f"{moss.kilobytes / 1024:.1f}", f"{c.kilobytes / 1024:.1f}",
                         f"{memory_ratios[-1]:.2f}"), flush=True)
    print(ROW.format("geometric mean", "", "", f"{statistics.geometric_mean(time_ratios):.2f}",
                     "", "", f"{statistics.geometric_mean(memory_ratios):.2f}"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="the programs to run (default: all)",
                        default=sorted(folder.name for folder in PROGRAMS.iterdir()))
    parser.add_argument("--moss", default=HERE.parent.parent / "build" / "moss")
    parser.add_argument("--clang", default="clang", help="the clang of the compiler's own LLVM")
    parser.add_argument("--runs", type=int, default=3, help="how often to run each program")
    options = parser.parse_args()
    try:
        with tempfile.TemporaryDirectory(prefix="moss-bench-") as scratch:
            print_table(options, Path(scratch))
    except (subprocess.CalledProcessError, OSError) as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
