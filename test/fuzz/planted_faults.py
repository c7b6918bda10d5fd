"""Shows that generated programs catch wrong code, by planting faults in a copy of the compiler.

    cd test && python3 -m fuzz.planted_faults

Each fault is planted alone. The copy's verifiers are switched off, so that a fault has to show in
what a program does.
"""

import argparse
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from fuzz.builds import Build
from fuzz.judge import HOST_FLAGS, Fault, Judge, batch_of, batched
from runners.harness import ROOT


@dataclass(frozen=True)
class Edit:
    path: str
    old: str
    new: str


FAULTS = {
    # A value is moved into a call that also borrows it.
    "ownership": Edit(
        "codegen/passes/ownership/ownership.c",
        " && rewriter->readers[use.local] != instruction;", ";"),
    # A list is borrowed from a place that is changed while the borrower lives.
    "lenders": Edit(
        "codegen/passes/ownership/borrow_locals.c",
        "return use_disturbs_place(instruction, use) &&",
        "return instruction->opcode != IR_STORE && "
        "use_disturbs_place(instruction, use) &&"),
    # A view of an array is read after the array has changed.
    "views": Edit(
        "codegen/passes/arrays/originals.c",
        "places_may_overlap(use.place, place);", "false;"),
    # A shift by exactly the width leaves the number as it was.
    "integers": Edit(
        "codegen/llvm/instructions/arithmetic.c",
        "LLVMIntULE, distance, emit_like(distance, top)",
        "LLVMIntULE, distance, emit_like(distance, top + 1)"),
    # A parameter that is passed in another's position is taken to stay where it is.
    "tail-calls": Edit(
        "codegen/passes/optimize/eliminate_tail_calls.c",
        "return argument.reference->root == parameter &&",
        "return argument.reference->root >= parameter &&"),
    # A loop that runs one past the end of its list loses its check.
    "loop-bounds": Edit(
        "codegen/passes/optimize/loop_versioning.c",
        "OPERATOR_LESS, highest, ir_length",
        "OPERATOR_LESS_EQUAL, highest, ir_length"),
    # A list is taken to stay unshared, though the loop gives it another holder.
    "loop-sharing": Edit(
        "codegen/passes/optimize/loop_versioning.c",
        "is_changed &= !loop_may_share(&guards->facts, way);", ""),
}
NO_VERIFIERS = Edit(
    "codegen/passes/passes.c",
    "if (options->verifies && !ir_is_sound",
    "if (!options && !ir_is_sound")


def apply(edit: Edit, tree: Path) -> str:
    """Returns the file as it was."""
    text = (tree / edit.path).read_text()
    if text.count(edit.old) != 1:
        sys.exit(f"{edit.path} does not have exactly one `{edit.old}`; bring the table up to date")
    (tree / edit.path).write_text(text.replace(edit.old, edit.new))
    return text


def run_quietly(*command: object) -> None:
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(done.stdout + done.stderr)


def rebuilt(tree: Path, edit: Edit) -> Judge:
    """Optimising takes ten times as long, so it is left out unless the faulty pass needs it."""
    run_quietly("cmake", "--build", tree / "build", "--target", "moss")
    levels = HOST_FLAGS if "loop" in edit.path else HOST_FLAGS[:1]
    return Judge([Build(tree / "build" / "moss", flags) for flags in levels])


def first_fault(judge: Judge, count: int) -> Optional[Fault]:
    faults = (fault for seeds in batched(range(count)) for fault in judge.faults(batch_of(seeds)))
    return next(faults, None)


def is_caught(name: str, tree: Path, count: int) -> bool:
    """The program that shows the fault must also pass once the fault is gone."""
    edit = FAULTS[name]
    original = apply(edit, tree)
    fault = first_fault(rebuilt(tree, edit), count)
    (tree / edit.path).write_text(original)
    if not fault:
        print(f"{name}: MISSED by {count} programs", flush=True)
        return False
    seed = fault.batch.cases[0].seed
    if rebuilt(tree, edit).failure_of(fault.batch):
        print(f"{name}: UNPROVED, since program {seed} fails without it too", flush=True)
        return False
    print(f"{name}: caught by program {seed}: {str(fault.failure).splitlines()[0]}", flush=True)
    return True


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--only", action="append", choices=FAULTS, help="plant just this fault")
    parser.add_argument("--count", type=int, default=2000,
                        help="the most programs to try on each (default: 2000)")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="moss-planted-") as scratch:
        tree = Path(scratch) / "moss"
        shutil.copytree(ROOT, tree, ignore=lambda folder, names: [
            name for name in names if Path(folder) == ROOT and name.startswith(("build", ".git"))])
        apply(NO_VERIFIERS, tree)
        run_quietly("cmake", "-S", tree, "-B", tree / "build", "-G", "Ninja", "-DMOSS_TESTS=OFF",
                    "-DMOSS_CROSS_RUNTIMES=OFF", "-DCMAKE_C_FLAGS_RELWITHDEBINFO=-DNDEBUG")
        caught = [is_caught(name, tree, arguments.count) for name in arguments.only or FAULTS]
    return 0 if all(caught) else 1


if __name__ == "__main__":
    sys.exit(main())
