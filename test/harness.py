"""What the runners of the language tests and of the examples share."""

import argparse
import difflib
import os
import shlex
import subprocess
import tempfile
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MOSS = Path(os.environ.get("MOSS", ROOT / "build" / "moss")).resolve()

# Every program must behave the same in each of these builds.
MODES = (["-O0", "--debug-heap"], ["-O2"])

# Long enough that only a hang reaches it, even on a loaded machine.
TIMEOUT_SECONDS = 120
EXCERPT_LINES = 30
EXCERPT_COLUMNS = 200


class Failure(Exception):
    """Says why a case fails."""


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


def execute(command: Sequence[str], folder: Path, stdin: str = "") -> Outcome:
    try:
        done = subprocess.run(command, cwd=folder, input=encode(stdin), capture_output=True,
                              env={**os.environ, "MOSS_VERIFY": "1"}, timeout=TIMEOUT_SECONDS)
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

    def build(self, source: Path, output: Path, mode: list[str],
              flags: Sequence[str] = ()) -> Outcome:
        """Paths in `flags` and in the diagnostics start from the source's folder."""
        command = [str(self.moss), "build", *mode, *self.flags, *flags, "-o", str(output)]
        return execute([*command, "--", source.name], source.parent)


# Judges one case, given an empty folder to work in. Raises Failure.
Judge = Callable[[Compiler, Path, Path], None]


def parse_arguments(description: str, default_path: Path) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=description,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("paths", nargs="*", type=Path, default=[default_path],
                        help="cases, or folders of them (default: all)")
    parser.add_argument("--moss", type=Path, default=MOSS,
                        help="the compiler (default: $MOSS, else build/moss)")
    parser.add_argument("--flags", type=shlex.split, default=[],
                        help="more flags for every build, as in --flags=--static")
    arguments = parser.parse_args()
    for path in arguments.paths:
        if not path.exists():
            parser.error(f"{path} does not exist")
    return arguments


def run_suite(description: str, default_path: Path, find_cases: Callable[[Path], list[Path]],
              judge: Judge) -> int:
    """Judges the cases that the command line names, and returns the exit status."""
    arguments = parse_arguments(description, default_path)
    compiler = Compiler(arguments.moss.resolve(), arguments.flags)
    cases = [case for path in arguments.paths for case in find_cases(path.resolve())]

    def passes(case: Path) -> bool:
        with tempfile.TemporaryDirectory(prefix="moss-test-") as scratch:
            try:
                judge(compiler, case, Path(scratch))
            except Failure as failure:
                print(f"FAIL {os.path.relpath(case)}: {failure}\n", end="", flush=True)
                return False
        return True

    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        passed = sum(pool.map(passes, cases))
    print(f"{passed} passed, {len(cases) - passed} failed")
    return 0 if cases and passed == len(cases) else 1
