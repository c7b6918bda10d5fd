#!/usr/bin/env python3
"""Runs the language tests.

A case is AREA/NAME.ms, or AREA/NAME/main.ms with its modules beside it. Directives in its `//` or
`##` comments say what must happen:

    out: TEXT       the next line of standard output; all of it is compared, bar the last newline
    stdin: TEXT     the next line of standard input
    args: WORDS     the program's arguments
    flags: WORDS    flags for the compiler; paths start from the case's folder
    exit: N         the exit status, which is otherwise 0
    stderr: TEXT    standard error contains TEXT
    error: TEXT     the build fails with errors on just the marked lines, and this one's says TEXT
    warning: TEXT   this line has a warning that says TEXT
    only: PLACE     the case needs the `host`, or `linux` on any processor

A case with no `error` is built and run twice: with `-O0 --debug-heap`, and with `-O2`. For another
`--target` it gets one of the two, and cases that have an `error` or an `extern` are left out.
There, most cases are built many to an executable, and each is still run by itself.
"""

import codecs
import re
import shlex
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

if not __package__:  # Started as a script, which sees only its own folder.
    sys.path[0] = str(Path(__file__).resolve().parents[1])

from runners.bundle import build_bundle, can_bundle, run_bundle
from runners.harness import (HOST, MODES, ROOT, Compiler, Failure, Inapplicable, Outcome, decode,
                             excerpt, expect_output, expect_status, run_suite)

RUN_KINDS = ("out", "stdin", "args", "exit", "stderr", "only")
KINDS = (*RUN_KINDS, "flags", "error", "warning")
DIRECTIVE = re.compile(rf"(?://|##) ({'|'.join(KINDS)}):(?: (.*))?$")
DIAGNOSTIC_HEAD = re.compile(r"(?:(\S.*?):(\d+):\d+: |moss: )?(error|warning): (.*)")
EXTERN = re.compile(r'= *extern +(fn\b|")')
QUOTED_SOURCE = re.compile(r"\s*\d+ \|")
BUNDLE_SIZE = 30

# A file and a line in it.
Place = tuple[Path, int]


@dataclass
class Directive:
    kind: str
    text: str
    place: Place


@dataclass
class Diagnostic:
    severity: str
    place: Optional[Place]
    words: str


def read_lines(path: Path) -> list[str]:
    """Splits a source as the compiler does, however it was saved."""
    data = path.read_bytes()
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return re.split(r"\r\n|\r|\n", data.decode("utf-16", "replace") if is_utf16 else decode(data))


def read_directives(path: Path) -> list[Directive]:
    matches = enumerate(map(DIRECTIVE.search, read_lines(path)), 1)
    return [Directive(match[1], match[2] or "", (path, line)) for line, match in matches if match]


class Case:
    def __init__(self, root: Path, has_modules: bool = True) -> None:
        self.root = root
        files = [root]
        if has_modules and root.name == "main.ms":
            files += sorted(p for p in root.parent.rglob("*.ms") if p != root and p.is_file())
        self.directives = [directive for path in files for directive in read_directives(path)]
        self.calls_c = any(EXTERN.search(line) for path in files for line in read_lines(path))

    def all(self, *kinds: str) -> list[Directive]:
        return [directive for directive in self.directives if directive.kind in kinds]

    def lines(self, kind: str) -> str:
        return "".join(directive.text + "\n" for directive in self.all(kind))

    def words(self, kind: str) -> list[str]:
        return shlex.split(self.lines(kind))

    def validate(self) -> None:
        """Refuses a case that asks for nothing, or for what would never be looked at."""
        if not self.directives:
            raise Failure("the case has no directive")
        if self.all("error") and self.all(*RUN_KINDS):
            raise Failure("a case with an `error` is never run, but this one describes a run")
        if not all(directive.text for directive in self.all("error", "warning", "stderr")):
            raise Failure("`error`, `warning` and `stderr` need a text to look for")
        if not re.fullmatch(r"(-?\d+\n)?", self.lines("exit")):
            raise Failure("`exit` takes one number")
        if self.lines("only") not in ("", "host\n", "linux\n"):
            raise Failure("`only` takes `host` or `linux`")

    def needs_host(self) -> bool:
        return bool(self.all("error")) or self.calls_c or self.words("only") == ["host"]

    def applies_to(self, target: str) -> bool:
        if self.needs_host():
            return target == HOST
        return target.endswith("-linux") or not self.all("only")


def parse_diagnostics(stderr: str, folder: Path) -> list[Diagnostic]:
    """Keeps only the compiler's own words, since a quoted line holds its directive too."""
    diagnostics: list[Diagnostic] = []
    for line in stderr.split("\n"):
        if head := DIAGNOSTIC_HEAD.fullmatch(line):
            place = ((folder / head[1]).resolve(), int(head[2])) if head[1] else None
            diagnostics.append(Diagnostic(head[3], place, head[4]))
        elif diagnostics and not QUOTED_SOURCE.match(line):
            diagnostics[-1].words += "\n" + DIRECTIVE.sub("", line)
    return diagnostics


def judge_diagnostics(case: Case, build: Outcome) -> None:
    diagnostics = parse_diagnostics(build.stderr, case.root.parent)
    for directive in case.all("error", "warning"):
        if not any(found.severity == directive.kind and found.place == directive.place
                   and directive.text in found.words for found in diagnostics):
            path, line = directive.place
            raise Failure(f"no {directive.kind} at {path.name}:{line} says {directive.text!r}"
                          + excerpt(build.stderr))

    marked = {directive.place for directive in case.all("error")}
    if any(found.severity == "error" and found.place not in marked for found in diagnostics):
        raise Failure("there is an error on a line that is not marked" + excerpt(build.stderr))


def judge_rejection(compiler: Compiler, case: Case, scratch: Path) -> None:
    build = compiler.build(case.root, scratch / "program", MODES[0], case.words("flags"))
    expect_status("the build", build, 1)
    if any(scratch.iterdir()):
        raise Failure("the failed build left a file")
    judge_diagnostics(case, build)


def judge_run(compiler: Compiler, case: Case, mode: list[str], folder: Path) -> None:
    program = folder / "program"
    build = compiler.build(case.root, program, mode, case.words("flags"))
    expect_status(f"the build at {mode[0]}", build, 0)
    judge_diagnostics(case, build)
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
        judge_run(compiler, case, mode, folder)


def judge_bundle(compiler: Compiler, cases: list[Case], flags: list[str]) -> set[Path]:
    passed = set()
    with tempfile.TemporaryDirectory(prefix="moss-test-") as scratch, suppress(Failure):
        programs = build_bundle(compiler, [case.root for case in cases], flags, Path(scratch))
        runs = [(program, case.words("args"), case.lines("stdin"))
                for case, program in zip(cases, programs)]
        for case, outcome in zip(cases, run_bundle(compiler, runs)):
            with suppress(Failure):
                case.validate()
                judge_outcome(case, outcome, "the bundle")
                passed.add(case.root)
    return passed


def pass_in_bundles(compiler: Compiler, roots: list[Path], pool: ThreadPoolExecutor) -> set[Path]:
    """A case may notice that it is no longer the root, so one that fails here is judged alone."""
    groups: dict[tuple[str, ...], list[Case]] = {}
    for case in (Case(root) for root in roots if len(compiler.modes(root)) == 1):
        if case.applies_to(compiler.target) and not case.needs_host() and can_bundle(case.root):
            flags = (*compiler.modes(case.root)[0], *case.words("flags"))
            groups.setdefault(flags, []).append(case)
    jobs = [pool.submit(judge_bundle, compiler, cases[start:start + BUNDLE_SIZE], list(flags))
            for flags, cases in groups.items() for start in range(0, len(cases), BUNDLE_SIZE)]
    return {root for job in jobs for root in job.result()}


def find_cases(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path] if path.suffix == ".ms" else []
    if (path / "main.ms").is_file():
        return [path / "main.ms"]
    return [case for child in sorted(path.iterdir()) for case in find_cases(child)]


if __name__ == "__main__":
    sys.exit(run_suite(__doc__, ROOT / "test" / "lang", find_cases, judge, pass_in_bundles))
