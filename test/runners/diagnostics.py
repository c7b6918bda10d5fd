"""Holds what the compiler reports against the `error` and `warning` directives of a case."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from runners.directives import DIAGNOSTIC_KINDS, Case, Directive, Place
from runners.harness import Failure, excerpt

# Only this form has the code, and it never quotes the source line, which holds the directive.
AS_JSON = "--diagnostics=json"
CODE_AND_TEXT = re.compile(r"([a-z0-9]+(?:-[a-z0-9]+)*): (\S.*)")


@dataclass
class Diagnostic:
    severity: str
    code: str
    place: Optional[Place]
    message: str
    advice: list[str]  # Its labels, hints and fixes.

    def __str__(self) -> str:
        """Past the place, this can be pasted into a case as a directive."""
        where = f"{self.place[0].name}:{self.place[1]}: " if self.place else ""
        return "\n  ".join([f"{where}{self.severity}: {self.code}: {self.message}", *self.advice])


def parse_diagnostics(stderr: str, folder: Path) -> list[Diagnostic]:
    diagnostics = []
    for line in stderr.splitlines():
        try:
            each = json.loads(line)
        except ValueError:
            raise Failure("the compiler printed more than diagnostics" + excerpt(stderr)) from None
        place = ((folder / each["path"]).resolve(), each["line"]) if each["path"] else None
        advice = [part["message"] for part in each["labels"] + each["fixes"]] + each["notes"]
        diagnostics.append(
            Diagnostic(each["severity"], each["code"], place, each["message"], advice))
    return diagnostics


def listing(diagnostics: list[Diagnostic]) -> str:
    return excerpt("\n".join(map(str, diagnostics)))


def claimed_by(directive: Directive, found: list[Diagnostic]) -> list[Diagnostic]:
    """The diagnostics that a directive describes. Fails if there is none."""
    where = f"{directive.place[0].name}:{directive.place[1]}"
    parts = CODE_AND_TEXT.fullmatch(directive.text)
    if not parts:
        raise Failure(f"the directive at {where} must read `{directive.kind}: CODE: TEXT`"
                      + listing(found))
    code, text = parts.groups()
    # Most messages name something from their line, so such a text would fit nearly any of them.
    if text.replace("`", "") in directive.source:
        raise Failure(f"{text!r} only repeats the source at {where}; take more of the message"
                      + listing(found))
    claimed = [each for each in found
               if (each.severity, each.code, each.place) == (directive.kind, code, directive.place)
               and any(text in words for words in (each.message, *each.advice))]
    if not claimed:
        raise Failure(f"no `{code}` {directive.kind} at {where} says {text!r}" + listing(found))
    return claimed


def unclaimed(case: Case, found: list[Diagnostic]) -> list[Diagnostic]:
    """What no directive describes. Fails if a directive describes nothing."""
    claimed = [each for directive in case.all(*DIAGNOSTIC_KINDS)
               for each in claimed_by(directive, found)]
    return [each for each in found if each not in claimed]


def judge_diagnostics(case: Case, found: list[Diagnostic]) -> None:
    if unexpected := unclaimed(case, found):
        raise Failure(f"this {unexpected[0].severity} is not marked" + listing(unexpected))
