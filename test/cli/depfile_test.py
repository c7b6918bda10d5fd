"""`--depfile`, as Make and Ninja read it."""

import os
import shutil
import unittest

from cli.support import CommandTest, program

MAKEFILE = """\
app: app.ms
\tmoss build -O0 -I "my lib" app.ms level.c -o app --depfile app.d
-include app.d
"""

NINJA_FILE = """\
rule moss
  command = moss build -O0 -I "my lib" $in level.c -o $out --depfile $out.d
  depfile = $out.d
  deps = gcc
build app: moss app.ms
"""


class RebuildTest(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        self.environment["PATH"] = f"{self.compiler.parent}{os.pathsep}{os.environ['PATH']}"
        self.write("app.ms", "level = extern fn() i32 & rt;\n" + program(
            'io::putfl("{} {}", outer::word, level());', "outer", "rt", tags="io & rt"))
        self.write("outer.ms", "use inner;\npub word = inner::word;\n")
        self.write("my lib/inner.ms", 'pub word = "old";\n')
        self.write("level.c", '#include "level.h"\nint level(void) { return LEVEL; }\n')
        self.write("level.h", "#define LEVEL 1\n")

    def assert_rebuilds_only_after_edits(self, tool: str) -> None:
        def builds() -> bool:
            return "moss build" in self.call(tool)

        self.assertEqual([builds(), builds()], [True, False])
        for name, text, output in (("my lib/inner.ms", 'pub word = "new";\n', "new 1\n"),
                                   ("level.h", "#define LEVEL 2\n", "new 2\n")):
            self.edit(name, text, after="app")
            self.assertEqual([builds(), builds()], [True, False])
            self.assert_prints("app", output)

        (self.folder / "my lib" / "inner.ms").unlink()
        self.edit("outer.ms", 'pub word = "alone";\n', after="app")
        self.assertTrue(builds())
        self.assert_prints("app", "alone 2\n")

    @unittest.skipUnless(shutil.which("make"), "needs make")
    def test_make(self) -> None:
        self.write("Makefile", MAKEFILE)
        self.assert_rebuilds_only_after_edits("make")

    @unittest.skipUnless(shutil.which("ninja"), "needs ninja")
    def test_ninja(self) -> None:
        self.write("build.ninja", NINJA_FILE)
        self.assert_rebuilds_only_after_edits("ninja")


class TextTest(CommandTest):
    def test_names_are_escaped_and_the_library_is_listed(self) -> None:
        self.write("a $b #c.ms", program(""))
        self.succeed("build", "--emit=ir", "a $b #c.ms", "--depfile=rules")
        rules = self.read("rules").decode()
        self.assertTrue(rules.startswith("a\\ $$b\\ \\#c.ir: \\\n  a\\ $$b\\ \\#c.ms \\\n"), rules)
        self.assertIn("/stdlib/io.ms:\n", rules)

    def test_a_depfile_that_would_do_harm_is_refused(self) -> None:
        self.write("a\nb.ms", program(""))
        for words, reason in ((["hello.ms", "--depfile=hello.ms"], "source file"),
                              (["hello.ms", "--depfile=hello.ir"], "two outputs"),
                              (["a\nb.ms", "--depfile=rules", "-o", "out"], "line break")):
            outcome = self.moss("build", "--emit=ir", *words)
            self.assertEqual(outcome.status, 1)
            self.assertIn(reason, outcome.stderr)
        self.assertEqual(self.files(), {"hello.ms", "a\nb.ms"})
