"""Holds the compiler's codes against the message snapshots, and lists them for the manual."""

import re
from collections.abc import Mapping
from pathlib import Path

from runners.codes import Code
from runners.harness import decode

# Why no command can show these. An entry is refused once its code is gone or has a snapshot.
EXEMPT = {
    Code("error", "internal"): "a bug in the compiler, caught by one of its verifiers",
    Code("error", "format"): "a bug in the formatter, caught by parsing its result again",
    Code("error", "global-impure"): "an effect at compile time that `impure-global` let through",
    Code("error", "missing-type"): "a parameter with no type that the parser let through",
    Code("error", "open-range"): "a range with one end that the parser let through",
    Code("warning", "not-evaluated"): "in an editor, a global too slow to compute while you type",
}

INTRODUCTION = """\
# Diagnostic codes

Every code that the compiler can give, with one of its messages. A code links to a program or
command that gets that message; the few that none can show are described in italics.
[Errors and warnings](diagnostics.md) says how to read them.

<!-- Written by `test/runners/run_messages.py --update`. -->
"""
HEADINGS = {"error": "Errors", "warning": "Warnings", "note": "Notes"}
FOOTER = re.compile(r"^Code: (\S+) \((\w+)\)$", re.MULTILINE)

# The case that shows each code, and its message.
Examples = dict[Code, tuple[Path, str]]


def footer(code: Code) -> str:
    """Ends a snapshot, since the text form of a diagnostic has no code."""
    return f"Code: {code.name} ({code.severity})\n"


def read_examples(cases: list[Path]) -> Examples:
    """Prefers a case that is named for its code, then one that is not about another language."""
    ranked = []
    for case in cases:
        snapshot = case.with_suffix(".txt")
        text = decode(snapshot.read_bytes()) if snapshot.exists() else ""
        for name, severity in FOOTER.findall(text):
            message = text.partition(f"{severity}: ")[2].partition("\n")[0]
            rank = (case.stem != name.replace("-", "_"), case.parent.name.startswith("from_"))
            ranked.append((rank, case, Code(severity, name), message))
    return {code: (case, message) for _, case, code, message in sorted(ranked, reverse=True)}


def find_gaps(codes: Mapping[Code, Path], examples: Examples,
              exempt: Mapping[Code, str]) -> list[str]:
    def each(faulty: set[Code], fault: str) -> list[str]:
        return [f"the {code.severity} `{code.name}` {fault.format(codes.get(code))}"
                for code in sorted(faulty)]

    return [*each({*codes} - {*examples, *exempt}, "of {} has no snapshot; add a case"),
            *each({*examples, *exempt} - {*codes}, "is not found in the compiler's source"),
            *each({*examples} & {*exempt}, "has a snapshot, so it needs no exemption")]


def write_page(examples: Examples, exempt: Mapping[Code, str], root: Path) -> str:
    rows = {code: f"| `{code.name}` | *{reason}* |\n" for code, reason in exempt.items()}
    for code, (case, message) in examples.items():
        cell = message.replace("|", "\\|")
        rows[code] = f"| [`{code.name}`](../{case.relative_to(root)}) | {cell} |\n"
    return INTRODUCTION + "".join(
        f"\n## {heading}\n\n| code | for example |\n|---|---|\n"
        + "".join(rows[code] for code in sorted(rows) if code.severity == severity)
        for severity, heading in HEADINGS.items())
