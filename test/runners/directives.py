"""Reads a case: a program whose comments say what must happen. run_lang.py lists the forms."""

import codecs
import re
import shlex
from dataclasses import dataclass
from pathlib import Path

from runners.harness import HOST, Failure, decode

RUN_KINDS = ("out", "stdin", "args", "exit", "stderr", "only")
DIAGNOSTIC_KINDS = ("error", "warning")
KINDS = (*RUN_KINDS, *DIAGNOSTIC_KINDS, "flags")
DIRECTIVE = re.compile(rf"(?://|##) ({'|'.join(KINDS)}):(?: (.*))?$")
NEXT_DIAGNOSTIC = re.compile(r" (?=(?://|##) (?:error|warning): )")
EXTERN = re.compile(r'= *extern +(fn\b|")')

# A file and a line in it.
Place = tuple[Path, int]


@dataclass
class Directive:
    kind: str
    text: str
    place: Place
    source: str  # What its line holds before the first directive.


def read_lines(path: Path) -> list[str]:
    """Splits a source as the compiler does, however it was saved."""
    data = path.read_bytes()
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return re.split(r"\r\n|\r|\n", data.decode("utf-16", "replace") if is_utf16 else decode(data))


def directives_of_line(line: str, place: Place) -> list[Directive]:
    """A line may have several diagnostics. Any other directive takes the rest of its line."""
    first = DIRECTIVE.search(line)
    if not first:
        return []
    parts = NEXT_DIAGNOSTIC.split(first[0]) if first[1] in DIAGNOSTIC_KINDS else [first[0]]
    return [Directive(match[1], match[2] or "", place, line[:first.start()])
            for match in map(DIRECTIVE.match, parts) if match]


def read_directives(path: Path) -> list[Directive]:
    return [directive for number, line in enumerate(read_lines(path), 1)
            for directive in directives_of_line(line, (path, number))]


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
        if not all(directive.text for directive in self.all("stderr")):
            raise Failure("`stderr` needs a text to look for")
        if not re.fullmatch(r"(-?\d+\n)?", self.lines("exit")):
            raise Failure("`exit` takes one number")
        if not set(self.words("only")) <= {"host", "linux", "root"}:
            raise Failure("`only` takes `host`, `linux` or `root`")

    def needs_host(self) -> bool:
        return bool(self.all("error")) or self.calls_c or "host" in self.words("only")

    def applies_to(self, target: str) -> bool:
        if self.needs_host():
            return target == HOST
        return target.endswith("-linux") or "linux" not in self.words("only")


def find_cases(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path] if path.suffix == ".ms" else []
    if (path / "main.ms").is_file():
        return [path / "main.ms"]
    return [case for child in sorted(path.iterdir()) for case in find_cases(child)]
