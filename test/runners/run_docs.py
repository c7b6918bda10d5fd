#!/usr/bin/env python3
"""Compiles and runs the code blocks of README.md and docs, and compares the output shown.

The blocks of a page are taken in order, in one folder. docs/contributing.md has the conventions.
"""

import re
import shlex
import shutil
import sys
from pathlib import Path
from typing import Optional

if not __package__:  # Started as a script, which sees only its own folder.
    sys.path[0] = str(Path(__file__).resolve().parents[1])

from runners.code_blocks import Block, read_blocks
from runners.diagnostics import AS_JSON, listing, parse_diagnostics, unclaimed
from runners.directives import RUN_KINDS, Case
from runners.harness import (MODES, ROOT, Compiler, Failure, Outcome, excerpt, execute,
                             expect_output, expect_status, run_suite)
from runners.run_lang import build_case, judge_run

UNNAMED = "example.ms"
MAIN = re.compile(r"^(pub )?main :?= fn", re.MULTILINE)
TEST = re.compile(r'^test "', re.MULTILINE)
STEP = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


def as_program(statements: str) -> str:
    """Wraps statements in a `main` that may use the library modules that they name."""
    named = {"io", *re.findall(r"(\w+)::", statements)}
    modules = sorted(name for name in named if (ROOT / "stdlib" / f"{name}.ms").exists())
    uses = "".join(f"use {name};\n" for name in modules)
    return f"{uses}pub main = fn() unit & {' & '.join(modules)} {{\n{statements}}};\n"


def is_left_unused(message: str, source: Path) -> bool:
    """A fragment need not use what it defines, but only a use checks a generic body."""
    unused = re.fullmatch(r"`(.*)` is never used", message)
    text = source.read_text(encoding="utf-8")
    if not unused or MAIN.search(text):
        return False
    return not re.search(rf"(?m)^{re.escape(unused[1])} :?= fn\[", text)


def expect_shown(subject: str, shown: str, actual: str) -> None:
    """A line of `...` stands for any number of lines."""
    parts = re.split(r"(?m)^ *\.\.\.\n", shown)
    ended = actual + "\n" * (actual != "" and not actual.endswith("\n"))
    if not re.fullmatch(r"(?:.*\n)*?".join(map(re.escape, parts)), ended):
        expect_output(subject, shown, ended)


class Page:
    def __init__(self, compiler: Compiler, path: Path, scratch: Path) -> None:
        self.compiler = compiler
        self.blocks = read_blocks(path.read_text(encoding="utf-8"))
        self.folder = scratch / "page"
        self.tools = scratch / "bin"
        self.latest: Optional[Path] = None  # The file of the last Moss block.
        shutil.copytree(ROOT / "docs" / "examples", self.folder / "docs" / "examples")
        self.tools.mkdir()
        (self.tools / "moss").symlink_to(compiler.moss)

    def shell(self, command: str, last_status: int = 0) -> Outcome:
        """Both streams go to one place, as on a terminal."""
        setup = f'PATH={shlex.quote(str(self.tools))}:"$PATH"; exec 2>&1; (exit {last_status})'
        return execute(["sh", "-c", f"{setup}; {command}"], self.folder)

    def moss(self, *words: str) -> Outcome:
        return execute([str(self.compiler.moss), *words], self.folder)

    def save(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path.resolve()

    def save_moss(self, block: Block) -> Path:
        name = block.file_name()
        marks = [mark for mark in block.marks if mark != name]
        if marks == ["continued"] and self.latest:
            return self.save(str(self.latest), self.latest.read_text("utf-8") + "\n" + block.text)
        if marks not in ([], ["statements"]):
            raise Failure(f"`{' '.join(marks)}` means nothing here")
        return self.save(name or UNNAMED, as_program(block.text) if marks else block.text)

    def after(self, block: Block) -> list[Block]:
        return [later for later in self.blocks if later.line > block.line]

    def output_of(self, block: Block) -> Optional[str]:
        for later in self.after(block)[:1]:
            if later.language == "text" and later.section == block.section and not later.marks:
                return later.text
        return None

    def session_runs(self, block: Block, verbs: str, source: Path) -> bool:
        """Whether a command further down gives the file to one of these verbs."""
        command = re.compile(rf"^\$ .*moss ({verbs}) .*\b{re.escape(source.name)}", re.MULTILINE)
        return any(later.language == "console" and command.search(later.text)
                   for later in self.after(block))

    def check(self, block: Block, case: Case) -> bool:
        """Every error and warning must be marked, or shown next. Returns whether it compiles."""
        command = [str(self.compiler.moss), "check", AS_JSON, *case.words("flags"), case.root.name]
        outcome = execute(command, case.root.parent)
        found = parse_diagnostics(outcome.stderr, case.root.parent)
        is_rejected = case.all("error") or any(each.severity == "error" for each in found)
        expect_status("the check", outcome, 1 if is_rejected else 0)
        shown = "".join(later.text for later in self.after(block)[:1])
        untold = [each for each in unclaimed(case, found)
                  if each.message not in shown and not is_left_unused(each.message, case.root)]
        if untold:
            raise Failure("the compiler says what the page does not" + listing(untold))
        return outcome.status == 0

    def judge_moss(self, block: Block) -> None:
        source = self.latest = self.save_moss(block)
        name = str(source.relative_to(self.folder.resolve()))
        text = source.read_text(encoding="utf-8")
        case = Case(source, has_modules=False)
        if case.directives:
            case.validate()
        compiles = self.check(block, case)
        output = self.output_of(block)
        if output is not None:
            verb = "run -O0" if MAIN.search(text) else "test" if TEST.search(text) else "check"
            expect_shown(f"`moss {verb}`", output, self.shell(f"moss {verb} {name}").stdout)
        if case.all(*RUN_KINDS):
            build_case(self.compiler, case, self.folder / "program", MODES[0])
            judge_run(self.compiler, case, self.folder / "program", MODES[0])
        elif compiles and output is None and not self.session_runs(block, "run|build|test", source):
            if MAIN.search(text):
                expect_status("the program", self.moss("run", *MODES[0], name), 0)
            if TEST.search(text):
                expect_status("`moss test`", self.moss("test", name), 0)

    def judge_session(self, block: Block) -> None:
        if not block.text.startswith("$ "):
            raise Failure("a `console` block starts with `$ `")
        status = 0
        for command, shown in STEP.findall(block.text):
            outcome = self.shell(command, status)
            status = outcome.status
            expect_shown(f"`{command}`", shown, outcome.stdout)
            if status != 0 and not shown.strip(".\n "):
                raise Failure(f"`{command}` ended with status {status}" + excerpt(outcome.stdout))

    def judge(self, block: Block) -> None:
        if block.language == "moss":
            self.judge_moss(block)
        elif block.language == "console":
            self.judge_session(block)
        elif block.language.lower() in ("", "ms", "moss"):
            raise Failure("name the block's language: `moss`, `console`, `text`, `sh` or another")
        elif name := block.file_name():
            self.save(name, block.text)
        elif MAIN.search(block.text):
            raise Failure("a Moss program belongs in a `moss` block")


def judge(compiler: Compiler, path: Path, scratch: Path) -> None:
    page = Page(compiler, path, scratch)
    failures = []
    for block in page.blocks:
        try:
            page.judge(block)
        except Failure as failure:
            failures.append(f"\n  {path.name}:{block.line}: {failure}")
    if failures:
        raise Failure("".join(failures))


def find_pages(path: Path) -> list[Path]:
    if path == ROOT:
        return [*ROOT.glob("README.md"), *find_pages(ROOT / "docs")]
    return sorted(path.rglob("*.md")) if path.is_dir() else [path]


if __name__ == "__main__":
    sys.exit(run_suite(__doc__, ROOT, find_pages, judge))
