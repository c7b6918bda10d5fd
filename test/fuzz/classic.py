"""Runs generated programs in the classic syntax, and fails unless each gives what its model does.

    cd test && python3 -m fuzz.classic --count 500

Each program is run and evaluated as it was written, and again after `moss fmt` and after
`moss fmt --migrate`. A batch that fails is saved in a folder of its own.
"""

import shutil
import sys
import tempfile
from pathlib import Path

from fuzz.builds import Build, first_error, new_parser
from fuzz.classic_program import generate
from fuzz.judge import HOST_FLAGS, batched
from runners.harness import Failure, excerpt, execute, expect_output, expect_status

REWRITES = [["fmt"], ["fmt", "--migrate"]]


def main_source(seeds: list[int]) -> str:
    """Prints each result twice: from a zero that the compiler cannot know, and from a global."""
    return ("use io;\n" + "".join(f"use c{seed};\nresult_{seed} = c{seed}::run(0);\n"
                                  for seed in seeds)
            + "pub main = fn() unit & io {\nzero = len(io::get(1));\n"
            + "".join(f'io::putfl("{seed} {{}} {{}}", c{seed}::run(zero), result_{seed});\n'
                      for seed in seeds) + "};\n")


def try_build(build: Build, folder: Path, subject: str, expected: str) -> None:
    outcome = build.make(folder / "main.ms").run()
    expect_status(f"{subject}, {build}", outcome, 0)
    expect_output(f"{subject}, {build}", expected, outcome.stdout)


def try_seeds(seeds: list[int], builds: list[Build], folder: Path) -> None:
    expected = ""
    for seed in seeds:
        source, result = generate(seed)
        (folder / f"c{seed}.ms").write_text(source)
        expected += f"{seed} {result} {result}\n"
    (folder / "main.ms").write_text(main_source(seeds))
    for build in builds:
        try_build(build, folder, "as written", expected)
    for words in REWRITES:
        subject = "moss " + " ".join(words)
        outcome = execute([str(builds[0].moss), *words, *(f"c{seed}.ms" for seed in seeds)], folder)
        if outcome.status != 0:
            raise Failure(f"{subject} failed" + excerpt(first_error(outcome)))
        try_build(builds[0], folder, f"after {subject}", expected)


def main() -> int:
    parser = new_parser(__doc__)
    parser.add_argument("--seed", type=int, default=0, help="the first program (default: 0)")
    parser.add_argument("--count", type=int, default=100, help="how many (default: 100)")
    parser.add_argument("--save", type=Path, default=Path(tempfile.gettempdir()) / "moss-faults",
                        help="the folder for those that fail (default: %(default)s)")
    arguments = parser.parse_args()
    builds = [Build(arguments.moss, flags) for flags in HOST_FLAGS]
    builds += [Build(arguments.moss, "-O0", target) for target in arguments.targets]
    agreed = 0
    for seeds in batched(range(arguments.seed, arguments.seed + arguments.count)):
        with tempfile.TemporaryDirectory(prefix="moss-fuzz-") as scratch:
            try:
                try_seeds(seeds, builds, Path(scratch))
                agreed += len(seeds)
            except Failure as failure:
                saved = arguments.save / f"classic-{seeds[0]}"
                shutil.copytree(scratch, saved, dirs_exist_ok=True)
                print(f"FAIL {saved}: {failure}")
    print(f"{agreed} of {arguments.count} agreed")
    return 0 if 0 < agreed == arguments.count else 1


if __name__ == "__main__":
    sys.exit(main())
