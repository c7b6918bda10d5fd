"""Measures the processor time and the peak memory of commands."""

import hashlib
import math
import os
import resource
import shlex
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Optional, Union

from runners.harness import Failure, decode, excerpt

Command = Sequence[Union[str, Path]]
Environment = Optional[Mapping[str, str]]  # None stands for that of this process.


@dataclass
class Cost:
    seconds: float
    megabytes: float
    output_digest: bytes


def with_huge_pages() -> Environment:
    """Moss's heap asks Linux for huge pages. This has glibc's malloc ask too, for C and Rust."""
    tunables = filter(None, [os.environ.get("GLIBC_TUNABLES"), "glibc.malloc.hugetlb=1"])
    return {**os.environ, "GLIBC_TUNABLES": ":".join(tunables)}


def run(command: Command, output: int = subprocess.PIPE, environment: Environment = None) -> bytes:
    """Gives what a command prints, unless `output` sends that elsewhere. It must succeed."""
    words = [str(word) for word in command]
    try:
        done = subprocess.run(words, stdin=subprocess.DEVNULL, stdout=output,
                              stderr=subprocess.PIPE, env=environment)
    except OSError as error:
        raise Failure(f"cannot run `{words[0]}`: {error.strerror}") from None
    if done.returncode != 0:
        raise Failure(f"`{shlex.join(words)}` ended with status {done.returncode}"
                      + excerpt(decode(done.stderr)))
    return done.stdout or b""


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def seconds_of(command: Command, environment: Environment) -> float:
    """User and system time, with that of the processes it starts. Its output is thrown away."""
    before = children_seconds()
    run(command, subprocess.DEVNULL, environment)
    return children_seconds() - before


def untimed_cost(command: Command, environment: Environment) -> Cost:
    # GNU time starts the command, because a child of Python would inherit Python's peak memory.
    with tempfile.NamedTemporaryFile(prefix="moss-bench-") as report:
        output = run(["time", "--format=%M", f"--output={report.name}", *command],
                     environment=environment)
        return Cost(math.inf, int(report.read()) / 1024, hashlib.sha256(output).digest())


def measure(commands: Sequence[Command], runs: int, environment: Environment = None) -> list[Cost]:
    """Runs each command once for its memory and output, which also warms the caches. Then they take
    turns, so that a busy spell falls on all of them, and each keeps its best time."""
    costs = [untimed_cost(command, environment) for command in commands]
    for _ in range(runs):
        for command, cost in zip(commands, costs):
            cost.seconds = min(cost.seconds, seconds_of(command, environment))
    return costs
