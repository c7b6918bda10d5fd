"""What the test runners share: building and running programs, and judging a suite of cases."""

import argparse
import difflib
import os
import platform
import shlex
import subprocess
import tempfile
import zlib
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

ROOT = Path(__file__).resolve().parents[2]
MOSS = Path(os.environ.get("MOSS", ROOT / "build" / "moss")).resolve()

# Every program must behave the same in each of these builds.
MODES = (["-O0", "--debug-heap"], ["-O2"])

HOST = f"{platform.machine()}-linux"
EMULATORS = {
    "x86_64-linux": ["qemu-x86_64"],
    "aarch64-linux": ["qemu-aarch64"],
    "riscv64-linux": ["qemu-riscv64"],
    "wasm32-wasi": ["node", "--no-warnings", "--no-turbo-fast-api-calls", "--stack-size=6000"],
}

# Node takes a third longer to start if it is given certificates to load, and here it needs none.
UNUSED_VARIABLES = ("NODE_EXTRA_CA_CERTS",)

# Long enough that only a hang reaches it, even on a loaded machine.
TIMEOUT_SECONDS = 120
EXCERPT_LINES = 30
EXCERPT_COLUMNS = 200


class Failure(Exception):
    """Says why a case fails."""


class Inapplicable(Exception):
    """The case has nothing to say about the target."""


@dataclass
class Outcome:
    status: int
    stdout: str
    stderr: str


def decode(data: bytes) -> str:
    """Keeps every byte and every line end, so that comparisons are exact."""
    return data.decode("utf-8", "surrogateescape")


def encode(text: str) -> bytes:
    return text.encode("utf-8", "surrogateescape")


def excerpt(text: str) -> str:
    """The start of a text, indented to stand under a message."""
    lines = encode(text).decode("utf-8", "backslashreplace").splitlines()[:EXCERPT_LINES]
    return "".join(f"\n    {line[:EXCERPT_COLUMNS]}" for line in lines)


def environment() -> dict[str, str]:
    return {name: value for name, value in os.environ.items() if name not in UNUSED_VARIABLES}


def launcher(moss: Path, target: str) -> list[str]:
    """The words that go before the path of a program, to run it."""
    if target == HOST:
        return []
    script = [str(moss.parent / "lib" / "moss" / "wasi.cjs")] * ("wasm" in target)
    return EMULATORS[target] + script


def execute(command: Sequence[str], folder: Path, stdin: str = "") -> Outcome:
    try:
        done = subprocess.run(command, cwd=folder, input=encode(stdin), capture_output=True,
                              env={**environment(), "MOSS_VERIFY": "1"}, timeout=TIMEOUT_SECONDS)
    except subprocess.TimeoutExpired:
        raise Failure(f"`{shlex.join(command)}` did not end in {TIMEOUT_SECONDS} s") from None
    except OSError as error:
        raise Failure(str(error)) from None
    return Outcome(done.returncode, decode(done.stdout), decode(done.stderr))


def expect_status(subject: str, outcome: Outcome, status: int) -> None:
    if outcome.status != status:
        raise Failure(f"{subject} ended with status {outcome.status}, not {status}"
                      + excerpt(outcome.stderr))


def expect_output(subject: str, expected: str, actual: str) -> None:
    if expected != actual:
        difference = difflib.unified_diff(expected.split("\n"), actual.split("\n"),
                                          "expected", "actual", lineterm="", n=1)
        raise Failure(f"{subject} printed something else" + excerpt("\n".join(difference)))


@dataclass
class Compiler:
    moss: Path
    flags: list[str]
    target: str = HOST
    builds_once: bool = False

    def modes(self, source: Path) -> Sequence[list[str]]:
        """Other targets are slower to test, so they take turns at the modes, by the case's name."""
        if self.target == HOST and not self.builds_once:
            return MODES
        turn = zlib.crc32(encode(source.parent.name + source.name))
        return [MODES[(turn + list(EMULATORS).index(self.target)) % len(MODES)]]

    def build(self, source: Path, output: Path, mode: list[str],
              flags: Sequence[str] = ()) -> Outcome:
        """Paths in `flags` and in the diagnostics start from the source's folder."""
        command = [str(self.moss), "build", "--target", self.target, *mode, *self.flags, *flags]
        return execute([*command, "-o", str(output), "--", source.name], source.parent)

    def run(self, program: Path, arguments: Sequence[str], stdin: str) -> Outcome:
        command = [*launcher(self.moss, self.target), str(program), *arguments]
        return execute(command, program.parent, stdin)


# Judges one case, given an empty folder to work in. Raises Failure or Inapplicable.
Judge = Callable[[Compiler, Path, Path], None]

# Why each of some cases fails, or None if it passes.
Verdicts = dict[Path, Optional[Failure]]

# Judges what cases it can in some quicker way. The judge gets the rest.
Shortcut = Callable[[Compiler, list[Path], ThreadPoolExecutor], Verdicts]


def parse_arguments(description: str, default_path: Path) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("paths", nargs="*", type=Path, default=[default_path],
                        help="cases, or folders of them (default: all)")
    parser.add_argument("--moss", type=Path, default=MOSS,
                        help="the compiler (default: $MOSS, else build/moss)")
    parser.add_argument("--flags", type=shlex.split, default=[],
                        help="more flags for every build, as in --flags=--static")
    parser.add_argument("--target", choices=EMULATORS, default=HOST,
                        help="the machine to build for and run on (default: this one)")
    parser.add_argument("--once", action="store_true",
                        help="build each case in one mode only, as for other targets")
    arguments = parser.parse_args()
    for path in arguments.paths:
        if not path.exists():
            parser.error(f"{path} does not exist")
    return arguments


def run_suite(description: str, default_path: Path, find_cases: Callable[[Path], list[Path]],
              judge: Judge, shortcut: Optional[Shortcut] = None) -> int:
    """Judges the cases that the command line names, and returns the exit status."""
    arguments = parse_arguments(description, default_path)
    compiler = Compiler(arguments.moss.resolve(), arguments.flags, arguments.target, arguments.once)
    cases = [case for path in arguments.paths for case in find_cases(path.resolve())]

    def report(case: Path, failure: Optional[Failure]) -> str:
        if failure:
            print(f"FAIL {os.path.relpath(case)}: {failure}\n", end="", flush=True)
        return "failed" if failure else "passed"

    def verdict(case: Path) -> str:
        with tempfile.TemporaryDirectory(prefix="moss-test-") as scratch:
            try:
                judge(compiler, case, Path(scratch))
            except Failure as failure:
                return report(case, failure)
            except Inapplicable:
                return "left out"
        return "passed"

    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        judged = shortcut(compiler, cases, pool) if shortcut else {}
        counts = Counter(report(case, failure) for case, failure in judged.items())
        counts.update(pool.map(verdict, [case for case in cases if case not in judged]))
    left_out = f", {counts['left out']} left out" if counts["left out"] else ""
    print(f"{counts['passed']} passed, {counts['failed']} failed{left_out}")
    return 0 if counts["passed"] and not counts["failed"] else 1
