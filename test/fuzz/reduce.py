"""Shrinks a program that shows a fault, by leaving out statements while it fails the same way."""

import re
from dataclasses import replace
from typing import Optional

from fuzz.judge import Fault, Judge
from runners.harness import Failure


def symptom(failure: Optional[Failure]) -> str:
    """What failed, and for a build also the error, without what a smaller program would change."""
    lines = str(failure).split("\n")
    shown = lines[:2] if lines[0].startswith("building") else lines[:1]
    return re.sub(r"\d+", "", "".join(shown))


def end_of_statement(lines: list[str], start: int) -> int:
    depth = 0
    for end, line in enumerate(lines[start:], start + 1):
        depth += line.count("{") - line.count("}")
        if depth <= 0:
            return end if depth == 0 else start
    return start


def reduce(judge: Judge, fault: Fault) -> Fault:
    """Goes from the last line to the first, so that uses go before their definitions."""
    case = fault.batch.cases[0]
    lines = case.source.splitlines(keepends=True)
    for start in reversed(range(len(lines))):
        end = end_of_statement(lines, start)
        if end == start:
            continue
        shorter = lines[:start] + lines[end:]
        batch = fault.batch.only([replace(case, source="".join(shorter))])
        failure = judge.failure_of(batch)
        if failure and symptom(failure) == symptom(fault.failure):
            lines, fault = shorter, Fault(batch, failure)
    return fault
