"""The last commit must hold all that it takes to build and install the compiler."""

import re
import shutil
import subprocess
import unittest

from cli.installed import BUILD, InstalledTest
from runners.harness import HOST, ROOT


@unittest.skipUnless(shutil.which("git"), "needs git")
@unittest.skipUnless((ROOT / ".git").exists(), "these sources are not in a repository")
class CloneTest(InstalledTest):
    def test_the_installed_tree_outlives_its_checkout(self) -> None:
        checkout = self.top / "a checkout"
        build = checkout / "build"
        self.call("git", "clone", "--quiet", "--depth=1", ROOT.as_uri(), checkout)
        llvm = re.findall(r"^MOSS_LLVM_CONFIG:.*", (BUILD / "CMakeCache.txt").read_text(), re.M)

        # The quickest build: no optimisation, no debug information, and one runtime.
        self.call("cmake", "-S", checkout, "-B", build, "-G", "Ninja", f"-D{llvm[0]}",
                  "-DCMAKE_BUILD_TYPE=None", "-DMOSS_CROSS_RUNTIMES=OFF", "-DMOSS_TESTS=OFF",
                  "-DMOSS_WERROR=ON")
        subprocess.run(["cmake", "--build", build, "--parallel", "2", "--target", "moss"],
                       env=self.environment, check=True)
        self.call("cmake", "--install", build, "--prefix", self.top / "first", umask=0o022)
        shutil.rmtree(checkout)
        self.assert_works((self.top / "first").rename(self.top / "second place"), [HOST])
        self.assert_one_line(self.moss("build", "--target=wasm32-wasi", "hello.ms"), 1,
                             "the runtime for `wasm32-wasi` is not installed")
