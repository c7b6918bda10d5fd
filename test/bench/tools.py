"""The compilers under comparison, how each is called, and what the machine is."""

import os
import platform
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from bench.measure import Command, run
from runners.harness import decode

# Moss never fuses float operations and has no `errno`, so C gets the same terms.
C_FLAGS = ("-O2", "-ffp-contract=off", "-fno-math-errno")


@dataclass
class Tools:
    moss: str
    clang: str
    gcc: str = "gcc"
    rustc: Optional[str] = None
    cpu: Optional[str] = None

    def cpu_flags(self, prefix: str) -> list[str]:
        return [prefix + self.cpu] if self.cpu else []

    def moss_command(self, source: Path, output: Path, *flags: str) -> Command:
        return [self.moss, "build", *flags, *self.cpu_flags("--cpu="), source, "-o", output]

    def c_command(self, source: Path, output: Path) -> Command:
        option = "-march=" if platform.machine() == "x86_64" else "-mcpu="
        return [self.clang, *C_FLAGS, *self.cpu_flags(option), source, "-o", output,
                "-Wl,--as-needed", "-lgmp", "-lm"]

    def rust_command(self, source: Path, output: Path) -> Command:
        return [str(self.rustc), "-O", "--edition=2021", *self.cpu_flags("-Ctarget-cpu="), source,
                "-o", output]


def version_of(tool: str) -> str:
    return decode(run([tool, "--version"])).partition("\n")[0]


def processor_name() -> str:
    for line in Path("/proc/cpuinfo").read_text().splitlines():
        key, _, value = line.partition(":")
        if key.strip() == "model name":
            return value.strip()
    return "an unnamed processor"


def huge_page_mode() -> str:
    """Linux lists its modes, with the one in force in brackets."""
    setting = Path("/sys/kernel/mm/transparent_hugepage/enabled")
    return setting.read_text().partition("[")[2].partition("]")[0] if setting.exists() else "never"


def describe_machine() -> str:
    gigabytes = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return (f"{processor_name()}, {os.cpu_count()} cores, {gigabytes:.0f} GB, "
            f"{platform.machine()} {platform.system()}, {' '.join(platform.libc_ver())}")
