"""What ./dev installs, with stand-ins for the package tools and CMake."""

import shutil

from cli.support import CommandTest
from runners.harness import ROOT, Outcome

REAL_TOOLS = ("cat", "dirname", "env", "grep", "nproc", "readlink", "realpath", "rm", "sed")
LOGGER = 'echo "${0##*/} $*" | sed "s/ -qq//" >> "$LOG"; echo chatter'


class DevTest(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        self.tools = self.top / "bin"
        for name in ("apt-get", "cmake", "sudo"):
            self.stand_in(name, LOGGER)
        self.stand_in("id", "echo 0")
        self.stand_in("apt-cache", '[ "$2" = llvm-19-dev ] && echo "Package: $2"')
        for name in REAL_TOOLS:
            (self.tools / name).symlink_to(str(shutil.which(name)))
        self.log = self.write("log", "")
        self.environment.update(PATH=str(self.tools), LOG=str(self.log), MOSS_BUILD_DIR="build")

    def stand_in(self, name: str, script: str) -> None:
        self.write(f"../bin/{name}", f"#!/bin/sh\n{script}\n").chmod(0o755)

    def dev_build(self, missing: str) -> Outcome:
        """`missing` is a shell pattern for the packages that are not installed."""
        self.stand_in("dpkg-query", f"case $4 in {missing}) exit 1;; esac; echo installed")
        outcome = self.finish(self.start(ROOT / "dev", "build"))
        self.assertEqual(outcome.stdout, "")
        return outcome

    def calls(self, tool: str) -> list[str]:
        return [line for line in self.log.read_text().splitlines() if line.startswith(tool)]

    def test_nothing_missing(self) -> None:
        self.assertEqual(self.dev_build("nothing").status, 0)
        self.assertEqual(self.calls("apt-get"), [])
        self.assertIn("llvm-config-22", self.calls("cmake")[0])

    def test_an_installed_llvm_is_completed(self) -> None:
        self.assertIn("installing lld-20\n", self.dev_build("llvm-2[12]-dev|lld-*").stderr)
        self.assertEqual(self.calls("apt-get"),
                         ["apt-get update", "apt-get install -y --no-install-recommends lld-20"])

    def test_a_bare_machine_gets_only_what_the_build_needs(self) -> None:
        self.assertEqual(self.dev_build("*").status, 0)
        _, install = self.calls("apt-get")
        self.assertLess({"gcc", "cmake", "llvm-19-dev", "libzstd-dev"}, set(install.split()))
        self.assertNotRegex(install, "cmocka|python|tidy")

    def test_sudo_unless_root(self) -> None:
        self.stand_in("id", "echo 1000")
        self.dev_build("libgmp-dev")
        self.assertRegex(self.calls("sudo")[-1], "apt-get install .* libgmp-dev$")

    def test_other_systems_are_told_what_to_install(self) -> None:
        (self.tools / "apt-get").unlink()
        (self.tools / "cmake").unlink()
        outcome = self.dev_build("*")
        self.assertEqual(outcome.status, 1)
        self.assertIn("please install LLVM 19 to 22", outcome.stderr)
