#!/usr/bin/env python3
"""Runs the programs in docs/examples.

NAME.ms is run once for each test/examples/NAME.out and NAME.CASE.out, and must print just that and
exit with status 0. The `.args` and `.in` files of the same name, if any, hold its arguments and its
standard input. It runs in a folder that holds a copy of those files, so an argument can name one.

A case that should fail also has an `.err` file: all of its standard error, then a line `exit: N`.
"""

import shlex
import shutil
import sys
from pathlib import Path

if not __package__:  # Started as a script, which sees only its own folder.
    sys.path[0] = str(Path(__file__).resolve().parents[1])

from runners.harness import ROOT, Compiler, Failure, decode, expect_output, expect_status, run_suite

EXPECTATIONS = ROOT / "test" / "examples"


def read_optional(path: Path) -> str:
    return decode(path.read_bytes()) if path.exists() else ""


def judge_run(compiler: Compiler, program: Path, expectation: Path, subject: str) -> None:
    arguments = shlex.split(read_optional(expectation.with_suffix(".args")))
    stdin = read_optional(expectation.with_suffix(".in"))
    run = compiler.run(program, arguments, stdin)
    complaint = read_optional(expectation.with_suffix(".err")) or "exit: 0"
    stderr, _, status = complaint.rpartition("exit: ")
    expect_status(subject, run, int(status))
    expect_output(f"{subject}, on standard error,", stderr, run.stderr)
    expect_output(subject, decode(expectation.read_bytes()), run.stdout)


def judge(compiler: Compiler, example: Path, scratch: Path) -> None:
    files = sorted(EXPECTATIONS.glob(f"{example.stem}.*"))
    expectations = [path for path in files if path.suffix == ".out"]
    if not expectations:
        raise Failure(f"there is no test/examples/{example.stem}.out to compare it with")
    for path in files:
        if path.suffix in (".args", ".err") and path.with_suffix(".out") not in expectations:
            raise Failure(f"{path.name} has no `.out` file")
        shutil.copy(path, scratch)

    program = scratch / "program"
    for mode in compiler.modes(example):
        expect_status(f"the build at {mode[0]}", compiler.build(example, program, mode), 0)
        for expectation in expectations:
            judge_run(compiler, program, expectation, f"{expectation.stem} at {mode[0]}")


def find_examples(path: Path) -> list[Path]:
    return sorted(path.glob("*.ms")) if path.is_dir() else [path]


if __name__ == "__main__":
    sys.exit(run_suite(__doc__, ROOT / "docs" / "examples", find_examples, judge))
