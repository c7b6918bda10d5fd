"""`--depfile`, as Make and Ninja read it."""

import os
import shutil
import string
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


@unittest.skipUnless(shutil.which("make") and shutil.which("ninja"), "needs make and ninja")
class SpellingTest(CommandTest):
    """Each path is refused, or else both tools see when that file has changed, and only then."""

    def is_stale(self, tool: str) -> bool:
        command = ["make", "-n", "-r", "out"] if tool == "make" else ["ninja", "-n", "-v"]
        return "REBUILD" in self.call(*command)

    def is_accepted(self, path: str) -> bool:
        source = self.write(path, "pub main = fn() void { };")
        outcome = self.moss("build", "--emit=ast", "-o", "out", "--depfile=out.d", f"./{path}")
        if outcome.status != 0:
            self.assertIn("a depfile cannot name", outcome.stderr)
            return False
        made = (self.folder / "out").stat().st_mtime
        for age, is_stale in ((-9, False), (9, True)):
            os.utime(source, (made + age, made + age))
            self.assertEqual((self.is_stale("make"), self.is_stale("ninja")), (is_stale,) * 2, path)
        return True

    def setUp(self) -> None:
        super().setUp()
        self.write("Makefile", "out:\n\tREBUILD\n-include out.d\n")
        self.write("build.ninja", "rule r\n  command = REBUILD\n  depfile = out.d\n"
                                  "  generator = 1\nbuild out: r\n")

    def test_every_mark(self) -> None:
        marks = string.punctuation + " \t\r\x01\x7fé"
        accepted = "".join(mark for mark in marks if self.is_accepted(f"a{mark}b/c.ms"))
        self.assertEqual(accepted, "!#$%()+,-./:@[\\]_{}~ é")

    def test_marks_together_and_at_the_start(self) -> None:
        paths = [f"a{first}{second}b.ms" for first in "\\$" for second in "\\ #:$("]
        paths += [f"{mark}/c.ms" for mark in " #$%(-:@[\\~"]
        self.assertEqual([path for path in paths if not self.is_accepted(path)],
                         ["a\\#b.ms", "a\\:b.ms", "a\\$b.ms", "~/c.ms"])

    def test_brackets_are_refused_only_where_make_would_find_another_file(self) -> None:
        self.assertTrue(self.is_accepted("v[12].ms"))
        self.write("v1.ms", "")
        self.assertFalse(self.is_accepted("v[12].ms"))

    def test_a_deleted_input_with_a_percent_sign_does_not_stop_make(self) -> None:
        for path in ("a%b/c.ms", "%.ms", "a%b%c.ms"):
            self.assertTrue(self.is_accepted(path))
            (self.folder / path).unlink()
            self.assertTrue(self.is_stale("make") and self.is_stale("ninja"), path)
        self.assertFalse(self.is_accepted("a\\%b.ms"))

    def test_outputs(self) -> None:
        for name in ("a%b", "a(b)", "a\\", "a:", "a ", "a&"):
            outcome = self.moss("build", "--emit=ast", "hello.ms", "--depfile=out.d", "-o", name)
            self.assertIn("a depfile cannot name", outcome.stderr)

    def test_the_headers_of_c_are_held_to_the_same_rules(self) -> None:
        for header, spelling in (("a b#$c:d.h", "  a\\ b\\#$$c\\:d.h\n"), ("k=v.h", None)):
            self.write(header, "")
            self.write("part.c", f'#include "{header}"\n')
            outcome = self.moss("build", "-O0", "hello.ms", "part.c", "--depfile=out.d")
            if spelling:
                self.assertIn(spelling, self.read("out.d").decode())
            else:
                self.assertIn(f"a depfile cannot name `{header}`", outcome.stderr)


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
