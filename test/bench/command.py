"""Compares Moss with C and Rust, in time and in memory.

  ./dev bench                      run times: every program in test/bench/programs
  ./dev bench everyday             only this group: `kernels` or `everyday`
  ./dev bench sieve sorting        only these programs
  ./dev bench builds               build times: all of the parts below
  ./dev bench builds check hello   only these parts

The parts `check` and `unoptimised` compile a large generated program and its twin in C, and `hello`
the smallest. The parts `functions`, `modules`, `list-items` and `function-length` each build, at
-O0, a program that is large in that one way, and one of a tenth of its size.

A time is the best of several runs, in seconds of the processor (user and system), with the output
thrown away. Memory is the peak resident size, so for C and Rust it includes the pages of their
shared libraries. Each program takes its size as an argument, and runs here at its default.
C and Rust run with GLIBC_TUNABLES=glibc.malloc.hugetlb=1, which gives them huge pages as Moss has.
A summary's figures for Rust cover only the programs that have a twin in Rust.
"""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

from bench.build_times import AXES, PARTS, RIVALS, print_rivals, print_scaling
from bench.run_times import GROUPS, PROGRAMS, print_run_times
from bench.tools import C_FLAGS, Tools, describe_machine, huge_page_mode, version_of
from runners.harness import MOSS, Failure

# Below this, a tenth of a program is too few parts to be a tenth.
FEWEST_LINES = 10_000


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("names", nargs="*", metavar="NAME", help="what to measure (default: all)")
    parser.add_argument("--runs", type=int, default=5, help="how often to time each (default: 5)")
    parser.add_argument("--cpu", metavar="NAME",
                        help="build the programs of every language for this processor, or `native`")
    parser.add_argument("--lines", type=int, default=100_000,
                        help="the size of the large programs of `builds` (default: 100000)")
    parser.add_argument("--keep", type=Path, metavar="DIR",
                        help="leave the executables and the generated sources in this folder")
    parser.add_argument("--markdown", action="store_true", help="print tables for the manual")
    parser.add_argument("--no-rust", action="store_true", help="leave Rust out")
    parser.add_argument("--moss", default=str(MOSS), help="the compiler (default: build/moss)")
    parser.add_argument("--clang", default="clang", help="the clang of the compiler's own LLVM")
    options = parser.parse_intermixed_args()
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    if options.lines < FEWEST_LINES:
        parser.error(f"--lines must be at least {FEWEST_LINES}")
    options.is_builds = options.names[:1] == ["builds"]
    if options.is_builds:
        del options.names[0]
    known = PARTS if options.is_builds else [*GROUPS, *(each.name for each in PROGRAMS)]
    for name in options.names:
        if name not in known:
            parser.error(f"there is no `{name}`; choose from {', '.join(known)}")
    options.names = options.names or known
    return options


def print_facts(*facts: str) -> None:
    for fact in (describe_machine(), *facts):
        print(f"- {fact}")


def bench_programs(options: argparse.Namespace, folder: Path) -> None:
    rustc = None if options.no_rust else shutil.which("rustc")
    tools = Tools(options.moss, options.clang, rustc=rustc, cpu=options.cpu)
    print_facts(f"{version_of(tools.moss)}, -O2", f"{version_of(tools.clang)}, {' '.join(C_FLAGS)}",
                f"{version_of(rustc)}, -O" if rustc else "without Rust",
                f"transparent huge pages: {huge_page_mode()}; glibc's malloc asks for them",
                f"for the {tools.cpu or 'default'} processor; best of {options.runs} runs")
    print_run_times(options.names, tools, folder, options.runs, options.markdown)


def bench_builds(options: argparse.Namespace, folder: Path) -> None:
    tools = Tools(options.moss, options.clang)
    print_facts(*map(version_of, (tools.moss, tools.clang, tools.gcc)),
                f"large programs of {options.lines:,} lines; best of {options.runs} runs")
    for parts, print_table in ((list(RIVALS), print_rivals), (list(AXES), print_scaling)):
        if chosen := [name for name in parts if name in options.names]:
            print_table(chosen, tools, folder, options.lines, options.runs, options.markdown)


def main() -> None:
    options = parse_arguments()
    try:
        with tempfile.TemporaryDirectory(prefix="moss-bench-") as scratch:
            folder = (options.keep or Path(scratch)).resolve()
            folder.mkdir(parents=True, exist_ok=True)
            bench = bench_builds if options.is_builds else bench_programs
            bench(options, folder)
    except (Failure, OSError) as error:
        sys.exit(f"bench: {error}")
