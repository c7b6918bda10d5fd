#!/usr/bin/env python3
"""Runs the language tests.

A case is AREA/NAME.ms, or AREA/NAME/main.ms with its modules beside it. Directives in its `//` or
`##` comments say what must happen:

    out: TEXT            the next line of standard output; all is compared, bar the last newline
    stdin: TEXT          the next line of standard input
    args: WORDS          the program's arguments
    flags: WORDS         flags for the compiler; paths start from the case's folder
    exit: N              the exit status, which is otherwise 0
    stderr: TEXT         standard error contains TEXT
    error: CODE: TEXT    the build fails, and this line has an error with that code that says TEXT
    warning: CODE: TEXT  this line has a warning with that code that says TEXT
    only: PLACE          the case needs the `host`, `linux` on any processor, or to be the `root`
                         module of its program

Every error and warning must be marked; a line with two has two directives. TEXT is sought in the
message and its labels, hints and fix, and must say more than the source line does.

A case with no `error` is built and run twice: with `-O0 --debug-heap`, and with `-O2`. For another
`--target` it gets one of the two, and cases that have an `error` or an `extern` are left out.
There, most cases are modules of one executable, a bundle, and must pass in it.
"""

import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from typing import Optional

if not __package__:  # Started as a script, which sees only its own folder.
    sys.path[0] = str(Path(__file__).resolve().parents[1])

from runners.bundle import Bundle, can_bundle
from runners.diagnostics import AS_JSON, Diagnostic, judge_diagnostics, parse_diagnostics
from runners.directives import Case, find_cases
from runners.harness import (MODES, ROOT, Compiler, Failure, Inapplicable, Outcome, Verdicts,
                             excerpt, expect_output, expect_status, run_suite)

BUNDLE_SIZE = 30


def build_case(compiler: Compiler, case: Case, program: Path, mode: list[str]) -> list[Diagnostic]:
    build = compiler.build(case.root, program, mode, [AS_JSON, *case.words("flags")])
    found = parse_diagnostics(build.stderr, case.root.parent)
    readable = replace(build, stderr="\n".join(map(str, found)))
    expect_status(f"the build at {mode[0]}", readable, 1 if case.all("error") else 0)
    return found


def judge_rejection(compiler: Compiler, case: Case, scratch: Path) -> None:
    judge_diagnostics(case, build_case(compiler, case, scratch / "program", MODES[0]))
    if any(scratch.iterdir()):
        raise Failure("the failed build left a file")


def judge_run(compiler: Compiler, case: Case, program: Path, mode: list[str]) -> None:
    run = compiler.run(program, case.words("args"), case.lines("stdin"))
    judge_outcome(case, run, f"the program at {mode[0]}")


def judge_outcome(case: Case, run: Outcome, subject: str) -> None:
    expect_status(subject, run, int(case.lines("exit") or 0))
    is_unended = run.stdout != "" and not run.stdout.endswith("\n")
    expect_output(subject, case.lines("out"), run.stdout + "\n" * is_unended)
    for directive in case.all("stderr"):
        if directive.text not in run.stderr:
            raise Failure(f"{subject} did not write {directive.text!r} to standard error"
                          + excerpt(run.stderr))


def judge(compiler: Compiler, root: Path, scratch: Path) -> None:
    case = Case(root)
    case.validate()
    if not case.applies_to(compiler.target):
        raise Inapplicable
    if case.all("error"):
        judge_rejection(compiler, case, scratch)
        return
    for number, mode in enumerate(compiler.modes(root)):
        folder = scratch / str(number)
        folder.mkdir()
        judge_diagnostics(case, build_case(compiler, case, folder / "program", mode))
        judge_run(compiler, case, folder / "program", mode)


def failure_alone(compiler: Compiler, case: Case) -> Optional[Failure]:
    with tempfile.TemporaryDirectory(prefix="moss-test-") as scratch:
        try:
            judge(compiler, case.root, Path(scratch))
        except Failure as failure:
            return failure
    return None


def blame_bundle(compiler: Compiler, cases: list[Case], failure: Failure) -> Verdicts:
    """Judges alone the cases that a failure may be due to. If none is at fault, the compiler is."""
    verdicts = {case.root: failure_alone(compiler, case) for case in cases}
    if not any(verdicts.values()):
        verdicts[cases[0].root] = Failure(f"passes alone, but not in a bundle: {failure}")
    return verdicts


def judge_bundle(compiler: Compiler, cases: list[Case], flags: list[str]) -> Verdicts:
    with tempfile.TemporaryDirectory(prefix="moss-test-") as scratch:
        try:
            bundle = Bundle(compiler, cases, Path(scratch).resolve())
            warnings = bundle.build(flags)
            outcomes = bundle.run()
        except Failure as failure:
            return blame_bundle(compiler, cases, failure)

    verdicts: Verdicts = {}
    for case, found, outcome in zip(cases, warnings, outcomes):
        try:
            case.validate()
            judge_diagnostics(case, found)
            judge_outcome(case, outcome, f"the program at {flags[0]}")
            verdicts[case.root] = None
        except Failure as failure:
            verdicts.update(blame_bundle(compiler, [case], failure))
    return verdicts


def judge_in_bundles(compiler: Compiler, roots: list[Path], pool: ThreadPoolExecutor) -> Verdicts:
    groups: dict[tuple[str, ...], list[Case]] = {}
    for case in (Case(root) for root in roots if len(compiler.modes(root)) == 1):
        if case.applies_to(compiler.target) and can_bundle(case):
            flags = (*compiler.modes(case.root)[0], *case.words("flags"))
            groups.setdefault(flags, []).append(case)
    jobs = [pool.submit(judge_bundle, compiler, cases[start:start + BUNDLE_SIZE], list(flags))
            for flags, cases in groups.items() for start in range(0, len(cases), BUNDLE_SIZE)]
    return {root: verdict for job in jobs for root, verdict in job.result().items()}


if __name__ == "__main__":
    sys.exit(run_suite(__doc__, ROOT / "test" / "lang", find_cases, judge, judge_in_bundles))
