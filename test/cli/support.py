"""A test case that runs the compiler in a folder of its own."""

import os
import re
import shutil
import struct
import subprocess
import tempfile
import time
import unittest
from pathlib import Path
from typing import Any, Union

from runners.harness import MOSS, TIMEOUT_SECONDS, Outcome, decode, environment

Word = Union[str, Path]

SANITIZER_SETTINGS = {name: value for name, value in os.environ.items()
                      if name in ("ASAN_OPTIONS", "UBSAN_OPTIONS")}
SANITIZER_REPORT = re.compile(rb"ERROR: AddressSanitizer|:\d+:\d+: runtime error: ")


def program(body: str, *modules: str, tags: str = "io") -> str:
    uses = "".join(f"use {module};\n" for module in ("io", *modules))
    return f"{uses}pub main = fn() void & {tags} {{\n    {body}\n}};\n"


HELLO = program('io::putl("hello");')
BROKEN = program("io::putl(missing);")


def is_static(executable: Path) -> bool:
    """Whether a 64-bit ELF file has neither a dynamic section nor an interpreter."""
    data = executable.read_bytes()
    (table,) = struct.unpack_from("<Q", data, 32)
    entry_size, count = struct.unpack_from("<HH", data, 54)
    kinds = {struct.unpack_from("<I", data, table + i * entry_size)[0] for i in range(count)}
    load, dynamic, interpreter = 1, 2, 3
    return load in kinds and not kinds & {dynamic, interpreter}


class CommandTest(unittest.TestCase):
    """Starts with hello.ms in `folder`, and fails if anything is left in $TMPDIR."""

    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory(prefix="moss-test-")
        self.addCleanup(scratch.cleanup)
        self.top = Path(scratch.name).resolve()
        self.folder = self.top / "work"
        self.temporary = self.top / "tmp 'dir'"
        self.temporary.mkdir()
        self.compiler = MOSS
        self.environment = {**environment(), "TMPDIR": str(self.temporary), "TERM": "xterm"}
        self.environment.pop("NO_COLOR", None)
        self.write("hello.ms", HELLO)

    def tearDown(self) -> None:
        self.assertEqual(list(self.temporary.iterdir()), [])

    def write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def edit(self, name: str, text: str, after: str) -> None:
        """Leaves the file newer than `after`, however coarse the file system's clock is."""
        while self.write(name, text).stat().st_mtime <= (self.folder / after).stat().st_mtime:
            time.sleep(0.01)

    def read(self, name: str) -> bytes:
        return (self.folder / name).read_bytes()

    def files(self) -> set[str]:
        return {path.name for path in self.folder.iterdir()}

    def start(self, *command: Word, **options: Any) -> "subprocess.Popen[bytes]":
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        settings: dict[str, Any] = {"cwd": self.folder, "env": self.environment, **pipes, **options}
        settings["env"] = {**SANITIZER_SETTINGS, **settings["env"]}
        return subprocess.Popen(command, **settings)

    def finish(self, process: "subprocess.Popen[bytes]", stdin: bytes = b"") -> Outcome:
        with process:
            try:
                stdout, stderr = process.communicate(stdin, TIMEOUT_SECONDS)
            finally:
                process.kill()
        # Many tests look at only a part of an outcome, and a report must not pass with them.
        for printed in (stdout, stderr):
            if SANITIZER_REPORT.search(printed or b""):
                self.fail(f"a sanitizer stopped {process.args!r}:\n{decode(printed)}")
        return Outcome(process.returncode, decode(stdout or b""), decode(stderr or b""))

    def moss(self, *words: Word, stdin: bytes = b"", **options: Any) -> Outcome:
        return self.finish(self.start(self.compiler, *words, **options), stdin)

    def succeed(self, *words: Word, **options: Any) -> str:
        """Expects status 0 and silence on standard error; returns standard output."""
        outcome = self.moss(*words, **options)
        self.assertEqual((outcome.status, outcome.stderr), (0, ""))
        return outcome.stdout

    def call(self, *command: Word, **options: Any) -> str:
        """Expects status 0 from another program; returns standard output."""
        outcome = self.finish(self.start(*command, **options))
        self.assertEqual(outcome.status, 0, outcome.stdout + outcome.stderr)
        return outcome.stdout

    def skip_if_sanitized(self) -> None:
        if "AddressSanitizer" in self.moss("--version", env={"ASAN_OPTIONS": "help=1"}).stderr:
            self.skipTest("AddressSanitizer needs terabytes of address space")

    def llvm_tool(self, name: str) -> str:
        """The one from the LLVM that the compiler was built with."""
        major = re.findall(r"LLVM (\d+)", self.succeed("--version"))[0]
        beside = f"/usr/lib/llvm-{major}/bin/{name}"
        tool = shutil.which(f"{name}-{major}") or shutil.which(beside)
        if not tool:
            self.skipTest(f"needs {name} {major}")
        return str(tool)

    def assert_one_line(self, outcome: Outcome, status: int, *parts: str) -> None:
        self.assertEqual((outcome.status, outcome.stdout), (status, ""), outcome.stderr)
        self.assertRegex(outcome.stderr, r"\A[^\n]*error: [^\n]+\n\Z")
        for part in parts:
            self.assertIn(part, outcome.stderr)

    def assert_prints(self, executable: str, text: str = "hello\n") -> None:
        self.assertEqual(self.finish(self.start(self.folder / executable)), Outcome(0, text, ""))
