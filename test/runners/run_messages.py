#!/usr/bin/env python3
"""Holds the compiler's messages for a newcomer's mistakes.

Each SUBJECT/NAME.ms has one mistake, and must get exactly one error or warning. NAME.txt is all
that `moss check` prints for it. If the diagnostic has a fix, its edits are made as a tool would,
from the JSON form. That must make it go away, and the snapshot ends with what is then left.

With `--update`, the snapshots are written instead. Read the changes. The compiler is $MOSS, else
build/moss.
"""

import argparse
import json
import re
import shutil
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from typing import Any

if not __package__:  # Started as a script, which sees only its own folder.
    sys.path[0] = str(Path(__file__).resolve().parents[1])

from runners.harness import MOSS, ROOT, Failure, decode, encode, execute, expect_output

CASES = ROOT / "test" / "messages"

Diagnostic = dict[str, Any]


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
    if not edits_of(found):
        return text
    for each in left:
        if all(each[key] == found[0][key] for key in ("message", "line", "column")):
            raise Failure("the fix does not mend it")
    return f"{text}\nAfter the fix: {left[0]['message'] if left else 'nothing to report'}\n"


def compare(snapshot: Path, text: str, updates: bool) -> None:
    if updates:
        snapshot.write_bytes(encode(text))
    if not snapshot.exists():
        raise Failure(f"there is no {snapshot.name}; `--update` writes it")
    expect_output("the check", decode(snapshot.read_bytes()), text)


def count_failures(cases: list[Path], scratch: Path, updates: bool) -> int:
    for case in cases:
        shutil.copy(case, scratch)
    texts = text_by_file(scratch)
    found = diagnostics_by_file(scratch)
    for case in cases:
        fixed = apply_edits(decode(case.read_bytes()), edits_of(found[case.name][:1]))
        (scratch / case.name).write_bytes(encode(fixed))
    left = diagnostics_by_file(scratch)

    failures = 0
    for case in cases:
        try:
            text = describe(texts.get(case.name, ""), found[case.name], left[case.name])
            compare(case.with_suffix(".txt"), text, updates)
        except Failure as failure:
            print(f"FAIL {case.name}: {failure}")
            failures += 1
    return failures


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("cases", nargs="*", type=Path, default=sorted(CASES.rglob("*.ms")),
                        help="the `.ms` files to check (default: all)")
    parser.add_argument("--update", action="store_true", help="write the snapshots")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="moss-test-") as scratch:
        failures = count_failures(arguments.cases, Path(scratch), arguments.update)
    print(f"{len(arguments.cases) - failures} passed, {failures} failed")
    return 0 if arguments.cases and failures == 0 else 1


if __name__ == "__main__":
    sys.exit(main())
