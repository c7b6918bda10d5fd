"""What every installed tree must do, however it was made."""

import os
import shutil
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from cli.support import CommandTest, program
from runners.harness import EMULATORS, HOST, MOSS, Outcome

BUILD = MOSS.parent
NOBODY = 65534

FILES = ("share/man/man1/moss.1", "share/bash-completion/completions/moss",
         "share/zsh/site-functions/_moss", "share/fish/vendor_completions.d/moss.fish",
         "share/vim/vimfiles/syntax/moss.vim", "share/nvim/site/ftplugin/moss.lua",
         "share/doc/moss/install.md", "lib/cmake/moss/moss-config.cmake")

THIRDS = program('io::putfl("{}", (len(io::get(9)) + 1) rat / 3);')


class InstalledTest(CommandTest):
    def seal(self, prefix: Path) -> dict[str, Any]:
        """Makes the tree read-only. Returns how to start a process that has to respect that."""
        self.call("chmod", "-R", "a-w", prefix)
        self.addCleanup(self.call, "chmod", "-R", "u+w", prefix)
        if os.getuid() != 0:
            return {}
        self.call("chmod", "a+rwx", self.top, self.folder, self.temporary)
        self.call("chmod", "-R", "a+rX", self.folder)
        return {"user": NOBODY, "group": NOBODY, "extra_groups": []}

    def assert_works(self, prefix: Path, targets: Iterable[str] = EMULATORS) -> None:
        for name in FILES:
            self.assertGreater((prefix / name).stat().st_size, 0, name)
        self.compiler = prefix / "bin" / "moss"
        self.write("thirds.ms", THIRDS)
        as_user = self.seal(prefix)
        self.succeed("build", "hello.ms", "--depfile=rules", **as_user)
        self.assert_prints("hello")
        files_read = self.read("rules").decode().replace("\\", "")
        self.assertIn(f"{prefix}/lib/moss/stdlib/io.ms", files_read)
        for target in targets:
            words = ("-O0", "--target", target, "thirds.ms")
            if target == HOST or shutil.which(EMULATORS[target][0], path=os.defpath):
                self.assertEqual(self.moss("run", *words, **as_user), Outcome(0, "1/3\n", ""))
            else:
                self.succeed("build", *words, **as_user)
