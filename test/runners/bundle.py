"""Joins many small programs into one, since starting the compiler and lld is most of a build.

Each becomes a module whose `main` has another name. The path that the bundle is started by says
which of them it runs.
"""

import json
import re
from collections.abc import Sequence
from pathlib import Path

from runners.harness import EMULATORS, Compiler, Outcome, decode, encode, execute, expect_status

# A `main` of either syntax that gives no status. Its new name is as long, so no column moves.
MAIN = re.compile(rb"^(pub )?main(?= :?= fn\(\)(?: (?:void|unit|nil))?"
                  rb"(?:(?: & \w+)*| [\w: &]+ => (?:void|nil)) \{)", re.MULTILINE)
ENTRY = b"pub work"

# A program, its arguments and its standard input.
Run = tuple[Path, list[str], str]


def can_bundle(source: Path) -> bool:
    text = source.read_bytes()
    stands_alone = source.name != "main.ms"
    return stands_alone and bool(MAIN.search(text)) and not re.search(rb"\bwork\b", text)


def build_bundle(compiler: Compiler, sources: Sequence[Path], flags: list[str],
                 folder: Path) -> list[Path]:
    """Returns a program for each source, in a folder of its own, or none if the build fails."""
    programs = [folder / f"run{number}" / "program" for number in range(len(sources))]
    uses, tags, arms = "", "", ""
    for number, (source, program) in enumerate(zip(sources, programs)):
        name = f"case{number}"
        (folder / name).mkdir()
        (folder / name / source.name).write_bytes(MAIN.sub(ENTRY, source.read_bytes()))
        program.parent.mkdir()
        program.symlink_to(folder / "bundle")
        uses += f"{name} = use {name}::{source.stem};\n"
        tags += f" & {name}"
        arms += f"    {json.dumps(str(program), ensure_ascii=False)} => {name}::work(),\n"

    root = folder / "bundle.ms"
    root.write_text(f"use os;\n{uses}pub main = fn() unit & os{tags} {{\n"
                    f"match os::program_name() {{\n{arms}"
                    '    _ => panic("no such case"),\n} };\n', encoding="utf-8")
    build = compiler.build(root, folder / "bundle", flags)
    return programs if build.status == 0 else []


def run_bundle(compiler: Compiler, runs: Sequence[Run]) -> list[Outcome]:
    if "wasm" not in compiler.target or not runs:
        return [compiler.run(*run) for run in runs]
    for program, _, stdin in runs:
        program.parent.with_suffix(".stdin").write_bytes(encode(stdin))
    commands = json.dumps([[str(program), *arguments] for program, arguments, _ in runs])
    node = execute([*EMULATORS[compiler.target], "bundle.cjs"], Path(__file__).parent, commands)
    expect_status("node", node, 0)

    def written(program: Path, suffix: str) -> str:
        return decode(program.parent.with_suffix(suffix).read_bytes())

    return [Outcome(status, written(program, ".stdout"), written(program, ".stderr"))
            for (program, _, _), status in zip(runs, json.loads(node.stdout))]
