"""Compares Moss with C and Rust, and marks which of the project's targets are met.

  ./dev bench                      run times: every program in test/bench/programs
  ./dev bench sieve sorting        only these programs

A time is the best of several runs, in seconds of the processor (user and system), with the output
thrown away. Memory is the peak resident size, so for C and Rust it includes the pages of their
shared libraries. Each program takes its size as an argument, and runs here at its default.
"""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

from bench.run_times import PROGRAMS, print_run_times
from bench.tools import C_FLAGS, Tools, describe_machine, version_of
from harness import MOSS, Failure


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("names", nargs="*", metavar="NAME", help="what to measure (default: all)")
    parser.add_argument("--runs", type=int, default=5, help="how often to time each (default: 5)")
    parser.add_argument("--cpu", metavar="NAME",
                        help="build the programs of every language for this processor, or `native`")
    parser.add_argument("--keep", type=Path, metavar="DIR",
                        help="leave the executables and the generated sources in this folder")
    parser.add_argument("--markdown", action="store_true", help="print tables for the manual")
    parser.add_argument("--no-rust", action="store_true", help="leave Rust out")
    parser.add_argument("--moss", default=str(MOSS), help="the compiler (default: build/moss)")
    parser.add_argument("--clang", default="clang", help="the clang of the compiler's own LLVM")
    options = parser.parse_intermixed_args()
    if options.runs < 1:
        parser.error("--runs must be at least 1")
    known = [program.name for program in PROGRAMS]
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
                f"for the {tools.cpu or 'default'} processor; best of {options.runs} runs")
    chosen = [program for program in PROGRAMS if program.name in options.names]
    print_run_times(chosen, tools, folder, options.runs, options.markdown)


def main() -> None:
    options = parse_arguments()
    try:
        with tempfile.TemporaryDirectory(prefix="moss-bench-") as scratch:
            folder = (options.keep or Path(scratch)).resolve()
            folder.mkdir(parents=True, exist_ok=True)
            bench_programs(options, folder)
    except (Failure, OSError) as error:
        sys.exit(f"bench: {error}")
