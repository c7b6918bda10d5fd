"""Runs generated programs, and fails unless each does the same however it is built.

    cd test && python3 -m fuzz.differential --count 2000 --targets installed

Each program is built with `-O0 --debug-heap`, with `-O2` and for the other targets, and is computed
as a global. A quarter of them may panic, and must then agree on the message, its position and all
that came before. One that fails is saved in a folder of its own: `moss run main.ms SEED` runs it
there, and `moss run evaluated/main.ms SEED` evaluates it.
"""

import argparse
import os
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

from fuzz.builds import Build, new_parser
from fuzz.judge import HOST_FLAGS, Fault, Judge, batch_of, batched
from fuzz.reduce import reduce


def parse_arguments() -> argparse.Namespace:
    parser = new_parser(__doc__)
    parser.add_argument("--seed", type=int, default=0, help="the first program (default: 0)")
    parser.add_argument("--count", type=int, default=200, help="how many (default: 200)")
    parser.add_argument("--also", action="append", default=[], metavar="FLAGS",
                        help="one more build on this machine, as in --also='-O2 --debug-heap'")
    parser.add_argument("--target-flags", default="-O0", metavar="FLAGS",
                        help="how to build for the other targets (default: %(default)s)")
    parser.add_argument("--jobs", type=int, default=len(os.sched_getaffinity(0)),
                        help="batches at a time (default: one for each core)")
    parser.add_argument("--stop-after", type=int, default=10, metavar="FAULTS",
                        help="give up after so many (default: 10)")
    parser.add_argument("--reduce", action="store_true", help="shrink each program that fails")
    parser.add_argument("--save", type=Path, default=Path(tempfile.gettempdir()) / "moss-faults",
                        help="the folder for those that fail (default: %(default)s)")
    return parser.parse_args()


@dataclass
class Campaign:
    arguments: argparse.Namespace
    builds: list[Build]
    faults: list[Fault] = field(default_factory=list)

    def is_over(self) -> bool:
        return bool(len(self.faults) >= self.arguments.stop_after)

    def report(self, fault: Fault) -> None:
        self.faults.append(fault)
        if self.arguments.reduce and len(fault.batch.cases) == 1:
            fault = reduce(Judge(self.builds), fault)
        folder = self.arguments.save / str(fault.batch.cases[0].seed)
        fault.batch.write(folder)
        print(f"FAIL {folder}: {fault.failure}\n", end="", flush=True)

    def try_seeds(self, seeds: list[int]) -> tuple[int, int]:
        """Returns how many programs agreed, and how many of those panicked."""
        if self.is_over():
            return 0, 0
        judge = Judge(self.builds)
        agreed = len(seeds)
        for fault in judge.faults(batch_of(seeds)):
            self.report(fault)
            agreed -= len(fault.batch.cases)
            if self.is_over():
                return 0, 0
        return agreed, judge.panic_count


def main() -> int:
    arguments = parse_arguments()
    builds = [Build(arguments.moss, flags) for flags in HOST_FLAGS + arguments.also]
    builds += [Build(arguments.moss, arguments.target_flags, target)
               for target in arguments.targets]
    campaign = Campaign(arguments, builds)
    seeds = range(arguments.seed, arguments.seed + arguments.count)
    with ThreadPoolExecutor(arguments.jobs) as pool:
        counts = list(pool.map(campaign.try_seeds, batched(seeds)))
    agreed, panicked = (sum(count[i] for count in counts) for i in (0, 1))
    print(f"{agreed} agreed ({panicked} of them on a panic), {len(campaign.faults)} failed")
    return 0 if 0 < agreed == len(seeds) else 1


if __name__ == "__main__":
    sys.exit(main())
