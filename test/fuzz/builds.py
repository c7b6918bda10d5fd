"""The ways to build a program, and how to start what each one makes."""

import argparse
import shlex
import shutil
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from runners.harness import (EMULATORS, HOST, MOSS, Compiler, Failure, Outcome, excerpt, execute,
                             launcher)


@dataclass(frozen=True)
class Executable:
    command: list[str]
    folder: Path

    def run(self, arguments: Sequence[object] = ()) -> Outcome:
        return execute([*self.command, *map(str, arguments)], self.folder)


def first_error(outcome: Outcome) -> str:
    """Passes over the warnings, which generated code is full of."""
    start = outcome.stderr.rfind("\n", 0, max(outcome.stderr.find(": error: "), 0)) + 1
    return outcome.stderr[start:] if ": error: " in outcome.stderr else outcome.stderr[-500:]


@dataclass(frozen=True)
class Build:
    moss: Path
    flags: str
    target: str = HOST

    def __str__(self) -> str:
        return self.flags if self.target == HOST else f"{self.flags} --target {self.target}"

    def make(self, source: Path) -> Executable:
        output = source.with_suffix(".exe")
        outcome = Compiler(self.moss, []).build(source, output, shlex.split(str(self)))
        if outcome.status != 0:
            raise Failure(f"building with {self} ended with status {outcome.status}"
                          + excerpt(first_error(outcome).split("\n\n")[0]))
        return Executable([*launcher(self.moss, self.target), str(output)], source.parent)


def target_list(text: str) -> list[str]:
    if text == "installed":
        return [name for name, command in EMULATORS.items()
                if name != HOST and shutil.which(command[0])]
    targets = list(filter(None, text.split(",")))
    for target in targets:
        if target not in EMULATORS:
            raise argparse.ArgumentTypeError(f"{target} is not one of {', '.join(EMULATORS)}")
    return targets


def new_parser(description: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--moss", type=lambda text: Path(text).resolve(), default=MOSS,
                        help="the compiler (default: $MOSS, else build/moss)")
    parser.add_argument("--targets", type=target_list, default=[],
                        help="other targets to run on, joined by commas, or `installed` for all "
                        "that have an emulator here")
    return parser
