"""Finds every code that the compiler can give a diagnostic, by reading its C.

A *reporter* is `diagnostic_new`, or any function that hands its parameter `code` to a reporter, so
a new helper needs no mention here. The codes are the strings that the other calls pass.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, Optional

from runners.harness import Failure

FOLDERS = ("frontend", "sema", "codegen", "driver")
LITERAL = r'''"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*\''''
LITERAL_OR_COMMENT = re.compile(rf"({LITERAL})|//[^\n]*|/\*.*?\*/", re.DOTALL)
PUNCTUATION = re.compile(rf"{LITERAL}|[(){{}},]")
STRING_MACRO = re.compile(r'^#define (\w+) (".*")$', re.MULTILINE)

# clang-format starts a definition in the first column, and ends it there.
FUNCTION = re.compile(r"^(static )?\w[\w *\n]*?(\w+)\(([^;{]*)\) \{\n(.*?)^\}",
                      re.MULTILINE | re.DOTALL)


class Code(NamedTuple):
    severity: str
    name: str


@dataclass
class Function:
    path: Path
    is_static: bool
    name: str
    parameters: list[str]
    body: str


@dataclass(frozen=True)
class Reporter:
    name: str
    position: int  # Of the code, among its arguments.
    severity: Optional[str]  # None if it is an argument too.
    only_in: Optional[Path]


def split_arguments(text: str, start: int) -> list[str]:
    """Splits the list that starts just after a `(`."""
    arguments, depth = [], 0
    for mark in PUNCTUATION.finditer(text, start):
        if depth == 0 and mark[0] in (",", ")"):
            arguments.append(text[start:mark.start()].strip())
            start = mark.end()
        depth += (mark[0] in ("(", "{")) - (mark[0] in (")", "}"))
        if depth < 0:
            break
    return arguments


def read_sources(root: Path) -> dict[Path, str]:
    paths = sorted(path for folder in FOLDERS for path in (root / folder).rglob("*.[ch]"))
    return {path.relative_to(root): LITERAL_OR_COMMENT.sub(r"\1", path.read_text(encoding="utf-8"))
            for path in paths}


def functions_of(path: Path, text: str) -> list[Function]:
    return [Function(path, bool(static) and path.suffix == ".c", name,
                     re.findall(r"(\w+)\s*(?:,|$)", parameters), body)
            for static, name, parameters, body in FUNCTION.findall(text)]


def calls(reporter: Reporter, functions: list[Function]) -> Iterator[tuple[Function, list[str]]]:
    for caller in functions:
        if reporter.only_in in (None, caller.path) and reporter.name in caller.body:
            for call in re.finditer(rf"\b{reporter.name}\(", caller.body):
                yield caller, split_arguments(caller.body, call.end())


def severity_among(arguments: list[str]) -> Optional[str]:
    named = (re.fullmatch(r"SEVERITY_(\w+)", argument) for argument in arguments)
    return next((match[1].lower() for match in named if match), None)


def find_codes(root: Path) -> dict[Code, Path]:
    """Gives a file that reports each code."""
    sources = read_sources(root)
    macros = dict(macro for text in sources.values() for macro in STRING_MACRO.findall(text))
    functions = [each for path, text in sources.items() for each in functions_of(path, text)]
    reporters = [Reporter("diagnostic_new", 2, None, None)]
    codes: dict[Code, Path] = {}
    for reporter in reporters:  # The list grows as it is read.
        for caller, arguments in calls(reporter, functions):
            severity = reporter.severity or severity_among(arguments)
            code = macros.get(arguments[reporter.position], arguments[reporter.position])
            if code == "code" and code in caller.parameters:
                forwarder = Reporter(caller.name, caller.parameters.index(code), severity,
                                     caller.path if caller.is_static else None)
                reporters += [forwarder] * (forwarder not in reporters)
            elif severity and re.fullmatch(r'"[a-z0-9-]+"', code):
                codes.setdefault(Code(severity, code.strip('"')), caller.path)
            else:
                raise Failure(f"{caller.path}: `{caller.name}` must give `{reporter.name}` a "
                              "literal code and a fixed severity, so that they can be listed")
    return codes
