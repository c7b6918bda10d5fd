"""Joins many small programs into one, since starting the compiler and lld is most of a build.

Each becomes a module whose `main` has another name. The path that the bundle is started by says
which of them it runs.
"""

import json
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from runners.diagnostics import AS_JSON, Diagnostic, parse_diagnostics
from runners.directives import Case
from runners.harness import EMULATORS, Compiler, Outcome, decode, encode, execute, expect_status

# A `main` of either syntax that gives no status. Its new name is as long, so no column moves.
MAIN = re.compile(rb"^(pub )?main(?= :?= fn\(\)(?: (?:void|unit|nil))?"
                  rb"(?:(?: & \w+)*| [\w: &]+ => (?:void|nil)) \{)", re.MULTILINE)
ENTRY = b"pub work"


def can_bundle(case: Case) -> bool:
    if case.needs_host() or case.root.name == "main.ms" or "root" in case.words("only"):
        return False
    text = case.root.read_bytes()
    return bool(MAIN.search(text)) and not re.search(rb"\bwork\b", text)


class Bundle:
    def __init__(self, compiler: Compiler, cases: Sequence[Case], folder: Path) -> None:
        self.compiler = compiler
        self.cases = cases
        self.folder = folder
        self.copies = [folder / f"case{i}" / case.root.name for i, case in enumerate(cases)]
        self.programs = [folder / f"run{i}" / "program" for i in range(len(cases))]

    def write(self) -> Path:
        """Gives each case a module, and a folder to run in. Returns the root module."""
        uses, tags, arms = "", "", ""
        for case, copy, program in zip(self.cases, self.copies, self.programs):
            name = copy.parent.name
            copy.parent.mkdir()
            copy.write_bytes(MAIN.sub(ENTRY, case.root.read_bytes()))
            program.parent.mkdir()
            program.symlink_to(self.folder / "bundle")
            uses += f"{name} = use {name}::{copy.stem};\n"
            tags += f" & {name}"
            arms += f"    {json.dumps(str(program), ensure_ascii=False)} => {name}::work(),\n"

        root = self.folder / "bundle.ms"
        root.write_text(f"use os;\n{uses}pub main = fn() unit & os{tags} {{\n"
                        f"match os::program_name() {{\n{arms}"
                        '    _ => panic("no such case"),\n} };\n', encoding="utf-8")
        return root

    def build(self, flags: list[str]) -> list[list[Diagnostic]]:
        """Returns the warnings of each case, placed in its own file and not in the copy."""
        build = self.compiler.build(self.write(), self.folder / "bundle", flags, [AS_JSON])
        names = " ".join(case.root.name for case in self.cases)
        expect_status(f"the build at {flags[0]} of {names}", build, 0)
        found = parse_diagnostics(build.stderr, self.folder)
        return [[replace(each, place=(case.root, each.place[1]))
                 for each in found if each.place and each.place[0] == copy]
                for case, copy in zip(self.cases, self.copies)]

    def run(self) -> list[Outcome]:
        if "wasm" in self.compiler.target:
            return self.run_in_one_node()
        return [self.compiler.run(program, case.words("args"), case.lines("stdin"))
                for case, program in zip(self.cases, self.programs)]

    def run_in_one_node(self) -> list[Outcome]:
        commands = []
        for case, program in zip(self.cases, self.programs):
            program.parent.with_suffix(".stdin").write_bytes(encode(case.lines("stdin")))
            commands.append([str(program), *case.words("args")])
        node = execute([*EMULATORS[self.compiler.target], "bundle.cjs"], Path(__file__).parent,
                       json.dumps(commands))
        expect_status("node", node, 0)

        def written(program: Path, suffix: str) -> str:
            return decode(program.parent.with_suffix(suffix).read_bytes())

        return [Outcome(status, written(program, ".stdout"), written(program, ".stderr"))
                for program, status in zip(self.programs, json.loads(node.stdout))]
