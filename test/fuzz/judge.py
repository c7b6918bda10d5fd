"""Builds a batch of generated programs in every way, and compares what they do."""

import re
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import Optional

from fuzz.builds import Build, Executable, first_error
from fuzz.generate import Case, generate
from fuzz.world import World
from runners.harness import Failure, Outcome, excerpt, execute, expect_output, expect_status

HOST_FLAGS = ["-O0 --debug-heap", "-O2"]
# Seeds with the same quotient share their types, and are built into one executable.
BATCH_SIZE = 50

PANIC_STATUS = 101
PANIC = re.compile(r"\S+: panic: (.*)")
GLOBAL_PANIC = re.compile(r"error: `result_(\d+)` panics at compile time: (.*?)"
                          r"(?: \(in the call at .*\))?$", re.MULTILINE)
CUT_SHORT = "..."


class Mismatch(Failure):
    """A failure that is known to come from one program."""

    def __init__(self, case: Case, failure: object) -> None:
        super().__init__(str(failure))
        self.case = case


def imports(cases: list[Case]) -> str:
    return "use io;\nuse os;\n" + "".join(f"use p{case.seed};\n" for case in cases)


def run_time_main(cases: list[Case]) -> str:
    """Runs the programs that its arguments name, with a zero that the compiler cannot know."""
    tags = "".join(f" & p{case.seed}" for case in cases if case.may_panic)
    arms = "".join(f'"{case.seed}" => io::put(p{case.seed}::run(len(seed) / 99))\n'
                   for case in cases)
    return (f"{imports(cases)}pub main = fn() unit & io & os{tags} {{\nfor seed .. os::args() {{\n"
            f'io::putl("program " + seed);\nmatch seed {{\n{arms}_ => panic(seed)\n}}\n}}\n}};\n')


def compile_time_main(cases: list[Case]) -> str:
    """The same, but with every result in a global."""
    results = "".join(f"result_{case.seed} = p{case.seed}::run(0);\n" for case in cases)
    main = re.sub(r"p(\d+)::run\(len\(seed\) / 99\)", r"result_\1", run_time_main(cases))
    return re.sub(r" & p\d+", "", main) + results


def same_outcome(subject: str, expected: Outcome, actual: Outcome) -> None:
    expect_status(subject, actual, expected.status)
    expect_output(subject, expected.stdout + expected.stderr, actual.stdout + actual.stderr)


@dataclass
class Batch:
    world: str
    cases: list[Case]

    def only(self, cases: list[Case]) -> "Batch":
        return Batch(self.world, cases)

    def write(self, folder: Path) -> None:
        """The evaluator has a folder of its own, since a program that prints is not pure."""
        for place, is_pure in ((folder, False), (folder / "evaluated", True)):
            place.mkdir(parents=True, exist_ok=True)
            (place / "world.ms").write_text(self.world)
            main = compile_time_main if is_pure else run_time_main
            (place / "main.ms").write_text(main(self.cases))
            for case in self.cases:
                (place / f"p{case.seed}.ms").write_text(
                    case.source if is_pure else case.printing_source())


def batched(seeds: range) -> list[list[int]]:
    return [list(group) for _, group in groupby(seeds, lambda seed: seed // BATCH_SIZE)]


def batch_of(seeds: list[int]) -> Batch:
    world = World(seeds[0] // BATCH_SIZE)
    return Batch(world.source(), [generate(seed, world) for seed in seeds])


class Trial:
    """Holds each build, and the evaluator, to what the first build did."""

    def __init__(self, batch: Batch, folder: Path, reference: Build) -> None:
        batch.write(folder)
        self.folder = folder
        self.reference = reference
        executable = reference.make(folder / "main.ms")
        self.outcomes = {case: self.first_run(case, executable) for case in batch.cases}
        self.finishing = [case for case in batch.cases if self.outcomes[case].status == 0]
        self.panicking = [case for case in batch.cases if self.outcomes[case].status != 0]

    def first_run(self, case: Case, executable: Executable) -> Outcome:
        try:
            outcome = executable.run([case.seed])
            if not (case.may_panic and outcome.status == PANIC_STATUS):
                expect_status(str(self.reference), outcome, 0)
        except Failure as failure:
            raise Mismatch(case, failure) from None
        return outcome

    def run_alone(self, subject: str, executable: Executable, cases: list[Case]) -> None:
        for case in cases:
            try:
                same_outcome(subject, self.outcomes[case], executable.run([case.seed]))
            except Failure as failure:
                raise Mismatch(case, failure) from None

    def run_together(self, subject: str, executable: Executable) -> None:
        """One process does for all that finish, unless something is wrong."""
        expected = Outcome(0, "".join(self.outcomes[case].stdout for case in self.finishing), "")
        try:
            same_outcome(subject, expected, executable.run([case.seed for case in self.finishing]))
        except Failure:
            self.run_alone(subject, executable, self.finishing)
            raise

    def try_build(self, build: Build) -> None:
        executable = build.make(self.folder / "main.ms")
        self.run_together(str(build), executable)
        self.run_alone(str(build), executable, self.panicking)

    def evaluated(self, cases: list[Case]) -> Path:
        source = self.folder / "evaluated" / "main.ms"
        source.write_text(compile_time_main(cases))
        return source

    def try_evaluator(self) -> None:
        self.run_together("the evaluator", self.reference.make(self.evaluated(self.finishing)))
        source = self.evaluated(self.panicking)
        outcome = execute([str(self.reference.moss), "check", source.name], source.parent)
        messages = dict(GLOBAL_PANIC.findall(outcome.stderr))
        for case in self.panicking:
            expected = PANIC.findall(self.outcomes[case].stderr)[0]
            message = messages.get(str(case.seed))
            if message is None or not expected.startswith(message.removesuffix(CUT_SHORT)):
                raise Mismatch(case, "the evaluator did not panic in the same way"
                               + excerpt(f"{expected}\n{message or first_error(outcome)}"))


@dataclass
class Fault:
    batch: Batch
    failure: Failure


@dataclass
class Judge:
    builds: list[Build]
    panic_count: int = 0

    def failure_of(self, batch: Batch) -> Optional[Failure]:
        with tempfile.TemporaryDirectory(prefix="moss-fuzz-") as scratch:
            try:
                trial = Trial(batch, Path(scratch), self.builds[0])
                trial.try_evaluator()
                for build in self.builds[1:]:
                    trial.try_build(build)
            except Failure as failure:
                return failure
        self.panic_count += len(trial.panicking)
        return None

    def faults(self, batch: Batch) -> Iterator[Fault]:
        """Narrows each failure to one program, or to as few as still show it."""
        failure = self.failure_of(batch)
        if not failure:
            return
        is_narrowed = False
        if len(batch.cases) > 1:
            half = batch.cases[:len(batch.cases) // 2]
            suspects = [failure.case] if isinstance(failure, Mismatch) else half
            for cases in (suspects, [case for case in batch.cases if case not in suspects]):
                for fault in self.faults(batch.only(cases)):
                    is_narrowed = True
                    yield fault
        if not is_narrowed:
            yield Fault(batch, failure)
