#!/usr/bin/env python3
"""Holds the compiler's messages to their snapshots, and its list of codes to the messages.

A case in test/messages/SUBJECT must get exactly one diagnostic, and NAME.txt is all that is printed
for it, with its code. A case is one of:

    NAME.ms   a program with one mistake, for `moss check`. If the diagnostic has a fix, its edits
              are made as a tool would, from the JSON form. That must make it go away, and the
              snapshot says what is then left.
    NAME.sh   commands that run `moss` in an empty folder, for what one small file cannot show.

When all the cases are run, each code in the compiler's source must have a snapshot, and
docs/diagnostic-codes.md must list them.

With `--update`, the snapshots and that page are written instead. Read the changes. The compiler is
$MOSS, else build/moss.
"""

import argparse
import json
import os
import re
import shlex
import shutil
import sys
import tempfile
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

if not __package__:  # Started as a script, which sees only its own folder.
    sys.path[0] = str(Path(__file__).resolve().parents[1])

from runners.code_list import EXEMPT, find_gaps, footer, read_examples, write_page
from runners.codes import Code, find_codes
from runners.harness import MOSS, ROOT, Failure, decode, encode, excerpt, execute, expect_output

CASES = ROOT / "test" / "messages"
CODE_PAGE = ROOT / "docs" / "diagnostic-codes.md"

Diagnostic = dict[str, Any]

# Gives the text that a file must hold, or raises Failure.
Describer = Callable[[], str]


def check(folder: Path, flag: str) -> str:
    """Checks all the files at once, since starting the compiler is most of the cost."""
    names = sorted(path.name for path in folder.glob("*.ms"))
    outcome = execute([str(MOSS), "check", flag, *names], folder)
    if outcome.status not in (0, 1):
        sys.exit(f"`moss check` ended with status {outcome.status}:\n{outcome.stderr[-1000:]}")
    return outcome.stderr


def diagnostics_by_file(folder: Path) -> dict[str, list[Diagnostic]]:
    found = defaultdict(list)
    for line in check(folder, "--diagnostics=json").splitlines():
        diagnostic = json.loads(line)
        found[diagnostic["path"]].append(diagnostic)
    return found


def text_by_file(folder: Path) -> dict[str, str]:
    parts = re.split(r"^(?=\w+\.ms:)", check(folder, "--color=never"), flags=re.MULTILINE)
    return {part.partition(":")[0]: part for part in parts}


def edits_of(diagnostics: list[Diagnostic]) -> list[dict[str, Any]]:
    return [edit for each in diagnostics for fix in each["fixes"] for edit in fix["edits"]]


def apply_edits(text: str, edits: list[dict[str, Any]]) -> str:
    def offset(line: int, column: int) -> int:
        return sum(len(earlier) + 1 for earlier in lines[:line - 1]) + column - 1

    lines = text.split("\n")
    for edit in sorted(edits, key=lambda each: (each["line"], each["column"]), reverse=True):
        start = offset(edit["line"], edit["column"])
        end = offset(edit["end_line"], edit["end_column"])
        text = text[:start] + edit["replacement"] + text[end:]
    return text


def describe(text: str, found: list[Diagnostic], left: list[Diagnostic]) -> str:
    """The snapshot of a case that gets `found`, and `left` once it is fixed."""
    if len(found) != 1:
        raise Failure(f"one mistake got {[each['message'] for each in found]}")
    text += "\n" + footer(Code(found[0]["severity"], found[0]["code"]))
    if not edits_of(found):
        return text
    for each in left:
        if all(each[key] == found[0][key] for key in ("message", "line", "column")):
            raise Failure("the fix does not mend it")
    return f"{text}After the fix: {left[0]['message'] if left else 'nothing to report'}\n"


def check_programs(cases: list[Path]) -> dict[Path, Describer]:
    """The cases are of one folder, so their names differ."""
    with tempfile.TemporaryDirectory(prefix="moss-test-") as name:
        scratch = Path(name)
        for case in cases:
            shutil.copy(case, scratch)
        texts = text_by_file(scratch)
        found = diagnostics_by_file(scratch)
        for case in cases:
            fixed = apply_edits(decode(case.read_bytes()), edits_of(found[case.name][:1]))
            (scratch / case.name).write_bytes(encode(fixed))
        left = diagnostics_by_file(scratch)
    return {case: partial(describe, texts.get(case.name, ""), found[case.name], left[case.name])
            for case in cases}


def run_script(case: Path, form: str) -> str:
    """Both streams of a script whose `moss` reports in this form. It may set MOSS to another."""
    prelude = (f"exec 2>&1; MOSS={shlex.quote(str(MOSS))}\n"
               f'moss() {{ verb=$1; shift; "$MOSS" "$verb" --diagnostics={form} "$@"; }}\n')
    with tempfile.TemporaryDirectory(prefix="moss-test-") as name:
        folder = Path(name).resolve()
        outcome = execute(["sh", "-c", prelude + decode(case.read_bytes())], folder)
    if outcome.status not in (0, 1, 2):
        raise Failure(f"it ended with status {outcome.status}" + excerpt(outcome.stdout))
    return outcome.stdout.replace(str(folder), "/home/me")


def describe_script(case: Path) -> str:
    lines = run_script(case, "json").splitlines()
    found: list[Diagnostic] = [{**json.loads(line), "fixes": []}
                               for line in lines if line.startswith("{")]
    return describe(run_script(case, "text"), found, [])


def describe_codes() -> str:
    examples = read_examples(find_cases(CASES))
    if gaps := find_gaps(find_codes(ROOT), examples, EXEMPT):
        raise Failure("the codes and the snapshots differ" + excerpt("\n".join(gaps)))
    return write_page(examples, EXEMPT, ROOT)


def passes(path: Path, describer: Describer, updates: bool) -> bool:
    try:
        text = describer()
        if updates:
            path.write_bytes(encode(text))
        if not path.exists():
            raise Failure("there is no such file; `--update` writes it")
        expect_output("the compiler", decode(path.read_bytes()), text)
    except Failure as failure:
        print(f"FAIL {os.path.relpath(path)}: {failure}")
        return False
    return True


def find_cases(path: Path) -> list[Path]:
    return sorted([*path.rglob("*.ms"), *path.rglob("*.sh")]) if path.is_dir() else [path]


def describers_of(cases: list[Path]) -> dict[Path, Describer]:
    """What each snapshot must hold, by its path."""
    describers: dict[Path, Describer] = {}
    for folder in sorted({case.parent for case in cases if case.suffix == ".ms"}):
        programs = [case for case in cases if case.parent == folder and case.suffix == ".ms"]
        describers.update(check_programs(programs))
    for case in cases:
        if case.suffix == ".sh":
            describers[case] = partial(describe_script, case)
    return {case.with_suffix(".txt"): describer for case, describer in describers.items()}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("paths", nargs="*", type=Path,
                        help="cases, or folders of them (default: all, and the list of codes)")
    parser.add_argument("--update", action="store_true",
                        help="write the snapshots and the list of codes")
    arguments = parser.parse_args()
    describers = describers_of([case for path in arguments.paths or [CASES]
                                for case in find_cases(path)])
    if not arguments.paths:
        describers[CODE_PAGE] = describe_codes  # Last, since it reads the snapshots.
    verdicts = [passes(path, each, arguments.update) for path, each in describers.items()]
    if not all(verdicts) and not arguments.update:
        print("If the change is meant, run test/runners/run_messages.py --update")
    print(f"{verdicts.count(True)} passed, {verdicts.count(False)} failed")
    return 0 if verdicts and all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
