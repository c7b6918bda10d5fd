"""The manual page under groff, and the completions in their shells."""

import re
import shutil
import unittest

from cli.support import CommandTest
from runners.harness import ROOT

# What is typed before the tab key, a word that must be offered, and one that must not.
COMPLETIONS = (
    ("moss bu", "build", "run"),
    ("moss build --dep", "--depfile", "--target"),
    ("moss run --de", "--debug-heap", "--depfile"),
    ("moss build --target r", "riscv64-linux", "readme.txt"),
    ("moss build --emit ob", "obj", "asm"),
    ("moss build he", "hello.ms", "help"),
)

BASH = """\
source ./moss.bash
read -ra COMP_WORDS <<<"$1"
COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
_moss moss "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[COMP_CWORD-1]}"
echo "${COMPREPLY[@]}"
"""

# Zsh completes only on a terminal. There the line is typed, completed, and then echoed.
ZSH = r"""
zmodload zsh/zpty
zpty shell zsh -f -i
zpty -w shell 'fpath=($PWD $fpath); autoload compinit; compinit -u -D; unsetopt auto_list'
zpty -w shell 'moss() { print -r -- "<""<$*>>" }'
zpty -w shell "$1"$'\t'
zpty -r shell line '*<<*>>*'
zpty -d shell
print -r -- ${${line##*<<}%%>>*}
"""


class ManualTest(CommandTest):
    @unittest.skipUnless(shutil.which("groff"), "needs groff")
    def test_it_renders_cleanly_and_like_the_reference_has_every_flag(self) -> None:
        self.write("moss.1", self.succeed("generate", "man"))
        page = self.finish(self.start("groff", "-man", "-ww", "-Tascii", "-P-cbou", "moss.1"))
        self.assertEqual((page.status, page.stderr), (0, ""))
        reference = (ROOT / "docs" / "command-line.md").read_text(encoding="utf-8")
        verbs = re.findall(r"^  ([a-z]+)", self.succeed("help"), re.MULTILINE)
        self.assertIn("build", verbs)
        for verb in verbs:
            self.assertIn(f"moss {verb}", page.stdout)
            self.assertIn(f"`moss {verb}", reference)
            for flag in re.findall(r"^  (-[\w-]+)", self.succeed("help", verb), re.MULTILINE):
                self.assertIn(f"| `{flag}", reference)
                self.assertRegex(page.stdout, rf"\n +{flag}\b")


class CompletionTest(CommandTest):
    def assert_completes(self, shell: str, file: str, script: str, *name: str) -> None:
        if not shutil.which(shell):
            self.skipTest(f"needs {shell}")
        self.write("readme.txt", "")
        self.write(file, self.succeed("generate", shell))
        self.environment = {"PATH": self.environment["PATH"], "HOME": str(self.top), "TERM": "dumb"}
        for typed, wanted, unwanted in COMPLETIONS:
            with self.subTest(typed):
                offered = re.split(r"[\s=]", self.call(shell, "-c", script, *name, typed))
                self.assertIn(wanted, offered)
                self.assertNotIn(unwanted, offered)

    def test_bash(self) -> None:
        self.assert_completes("bash", "moss.bash", BASH, "bash")

    def test_zsh(self) -> None:
        self.assert_completes("zsh", "_moss", ZSH, "zsh")

    def test_fish(self) -> None:
        script = "source moss.fish; complete -C $argv[1]"
        self.assert_completes("fish", "moss.fish", script)
