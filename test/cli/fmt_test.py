"""`moss fmt`: files, folders, standard input, `--check` and `--migrate`."""

import os
import re
import shutil
import stat
import unittest
from pathlib import Path

from cli.support import CommandTest
from runners.directives import Case, find_cases, read_lines
from runners.harness import ROOT, Outcome

UNTIDY = "x=1  u8 ;// one\n"
TIDY = "x = 1 u8; // one\n"

# Each NAME.ms here has a NAME.migrated.ms that holds what it must become.
MIGRATIONS = ROOT / "test" / "cli" / "migrate"
CLASSIC_DECLARATION = re.compile(r"(pub )?(mod \w+;|\w+ ?:)")


def is_classic(path: Path) -> bool:
    return any(CLASSIC_DECLARATION.match(line) for line in read_lines(path))


class FormatTest(CommandTest):
    def test_formats_a_file_in_place(self) -> None:
        self.write("a.ms", UNTIDY)
        self.assertEqual(self.succeed("fmt", "a.ms"), "")
        self.assertEqual(self.read("a.ms").decode(), TIDY)
        self.assertEqual(self.files(), {"a.ms", "hello.ms"})

    def test_keeps_a_field_of_a_number_apart(self) -> None:
        formatted = self.succeed("fmt", "-", stdin=b"x = 1  .  2; y = t . 0 . 1;")
        self.assertEqual(formatted, "x = 1 . 2;\ny = t.0.1;\n")

    def test_migration_keeps_its_assert_from_a_private_one(self) -> None:
        self.write("a.ms", "assert := fn(n: i64) i64 { ret n; };\n"
                           "pub f := fn(step: i64) []i64 { ret [0..<9; assert(step)]; };\n")
        self.succeed("fmt", "--migrate", "a.ms")
        migrated = self.read("a.ms").decode()
        self.assertIn("assert_ = fn", migrated)
        self.assertIn("= assert_(step);", migrated)
        self.assertRegex(migrated, r"assert\(step\w* > 0\)")

    def test_walks_folders_for_sources_only(self) -> None:
        names = ["src/a.ms", "src/deep/b.ms", "src/.hidden/c.ms", "src/notes.txt"]
        paths = [self.write(name, UNTIDY) for name in names]
        (self.folder / "src" / "loop").symlink_to(".")
        self.succeed("fmt", "src/")
        self.assertEqual([path.read_text() for path in paths], [TIDY, TIDY, UNTIDY, UNTIDY])

    def test_filters_standard_input(self) -> None:
        for text in (UNTIDY, TIDY):
            self.assertEqual(self.succeed("fmt", "-", stdin=text.encode()), TIDY)
        outcome = self.moss("fmt", "-", stdin=b"x = ;")
        self.assertEqual((outcome.status, outcome.stdout), (1, ""))
        self.assertIn("<stdin>:1:", outcome.stderr)

    def test_check_lists_files_and_writes_nothing(self) -> None:
        path = self.write("b.ms", UNTIDY)
        self.write("a.ms", UNTIDY)
        self.assertEqual(self.moss("fmt", "--check", "."), Outcome(1, "./a.ms\n./b.ms\n", ""))
        self.assertEqual(path.read_text(), UNTIDY)
        self.assertEqual(self.succeed("fmt", "--check", "hello.ms"), "")
        self.assertEqual(self.moss("fmt", "--check", "-", stdin=UNTIDY.encode()),
                         Outcome(1, "<stdin>\n", ""))

    def test_leaves_a_formatted_file_untouched(self) -> None:
        path = self.write("a.ms", TIDY)
        os.utime(path, (1, 1))
        self.succeed("fmt", "a.ms")
        self.assertEqual(path.stat().st_mtime, 1)

    def test_leaves_a_file_with_errors_and_carries_on(self) -> None:
        broken = self.write("a.ms", "x=1 u8;\ny=(2;\n")
        sound = self.write("b.ms", UNTIDY)
        outcome = self.moss("fmt", "a.ms", "missing.ms", "b.ms")
        self.assertEqual(outcome.status, 1)
        self.assertIn("a.ms:2:3: error: this `(` is never closed", outcome.stderr)
        self.assertIn("cannot read `missing.ms`", outcome.stderr)
        self.assertEqual((broken.read_text(), sound.read_text()), ("x=1 u8;\ny=(2;\n", TIDY))

    def test_replaces_the_file_whole_with_its_mode_and_links(self) -> None:
        path = self.write("real/a.ms", UNTIDY)
        path.chmod(0o764)
        link = self.folder / "link.ms"
        link.symlink_to("real/a.ms")
        with path.open() as reader:
            self.succeed("fmt", "link.ms", umask=0o077)
            self.assertEqual(reader.read(), UNTIDY)
        self.assertTrue(link.is_symlink())
        self.assertEqual((path.read_text(), stat.S_IMODE(path.stat().st_mode)), (TIDY, 0o764))

    @unittest.skipIf(os.geteuid() == 0, "root may write to any file")
    def test_refuses_a_read_only_file(self) -> None:
        self.write("a.ms", UNTIDY).chmod(0o444)
        self.assert_one_line(self.moss("fmt", "a.ms"), 1, "cannot write `a.ms`")

    def test_refuses_a_pipe(self) -> None:
        os.mkfifo(self.folder / "pipe.ms")
        self.assert_one_line(self.moss("fmt", "pipe.ms"), 1, "not a regular file")

    def test_writes_plain_utf8_with_line_feeds(self) -> None:
        for encoding in ("utf-8-sig", "utf-16"):
            (self.folder / "a.ms").write_bytes(TIDY.replace("\n", "\r\n").encode(encoding))
            self.succeed("fmt", "a.ms")
            self.assertEqual(self.read("a.ms"), TIDY.encode())

    def test_takes_long_and_deep_input(self) -> None:
        long = "f = fn() {\n" + "    g(1); // c\n" * 100_000 + "};\n"
        self.assertEqual(self.succeed("fmt", "-", stdin=long.replace("    ", "").encode()), long)
        deep = "x = " + "[\n" * 1500 + "1" + "\n]" * 1500 + ";\n"
        self.assertLess(len(self.succeed("fmt", "-", stdin=deep.encode())), 300 * 3001)


class MigrateTest(CommandTest):
    def run_program(self, path: Path, *arguments: str, stdin: str = "") -> tuple[int, str]:
        outcome = self.moss("run", "-O0", path, *arguments, stdin=stdin.encode())
        self.assertNotRegex(outcome.stderr, r"(?m)^\S+: error: ")
        return outcome.status, outcome.stdout

    def assert_runs_alike(self, root: Path, *arguments: str, stdin: str = "") -> None:
        """Migrates a copy of the program, with its modules if it has a folder of its own."""
        folder = self.folder / "copy"
        shutil.rmtree(folder, ignore_errors=True)
        if root.name == "main.ms":
            shutil.copytree(root.parent, folder)
        else:
            folder.mkdir()
            shutil.copy(root, folder)
        before = self.run_program(folder / root.name, *arguments, stdin=stdin)
        outcome = self.moss("fmt", "--migrate", folder)
        self.assertEqual(outcome.status, 0, outcome.stderr)
        self.assertFalse([path for path in folder.rglob("*.ms") if is_classic(path)])
        self.assertEqual(self.run_program(folder / root.name, *arguments, stdin=stdin), before)

    def assert_refused(self, text: str, place: str, reason: str) -> None:
        path = self.write("a.ms", text)
        outcome = self.moss("fmt", "--migrate", "a.ms")
        self.assertEqual((outcome.status, path.read_text()), (1, text))
        self.assertIn(f"a.ms:{place}: error: ", outcome.stderr)
        self.assertIn(reason, outcome.stderr)

    def migrations(self) -> list[Path]:
        paths = [path for path in sorted(MIGRATIONS.glob("*.ms")) if "." not in path.stem]
        self.assertTrue(paths)
        return paths

    def test_writes_the_expected_text(self) -> None:
        for path in self.migrations():
            with self.subTest(path.name):
                self.assertEqual(self.succeed("fmt", "--migrate", "-", stdin=path.read_bytes()),
                                 path.with_suffix(".migrated.ms").read_text())
                self.assert_runs_alike(path)

    def test_keeps_a_comment_in_every_gap(self) -> None:
        for path in self.migrations():
            with self.subTest(path.name):
                text = re.sub(r'"[^"]*"|#.*|( )', lambda gap: " #--gap--# " if gap[1] else gap[0],
                              path.read_text()).replace("\n", " ##end\n")
                self.assert_runs_alike(self.write(path.name, text))
                migrated = self.read(f"copy/{path.name}").decode()
                self.assertEqual(migrated.count("/*gap*/"), text.count("#--gap--#"))
                self.assertEqual(migrated.count("end\n"), text.count("end\n"))

    def test_every_classic_language_test_runs_as_before(self) -> None:
        count = 0
        for root in find_cases(ROOT / "test" / "lang"):
            files = root.parent.rglob("*.ms") if root.name == "main.ms" else [root]
            case = Case(root)
            hides_library = root.parent.name == "lime_is_the_standard_library"
            if any(map(is_classic, files)) and not case.all("error") and not hides_library:
                count += 1
                with self.subTest(root.relative_to(ROOT)):
                    self.assert_runs_alike(root, *case.words("args"), stdin=case.lines("stdin"))
        self.assertGreater(count, 30)

    def test_every_classic_example_runs_as_before(self) -> None:
        examples = filter(is_classic, (ROOT / "docs" / "examples").glob("*.ms"))
        runs = [(example, stdin) for example in examples
                for stdin in (ROOT / "test" / "examples").glob(f"{example.stem}*.in")]
        self.assertTrue(runs)
        for example, stdin in runs:
            self.assert_runs_alike(example, stdin=stdin.read_text())

    def test_only_formats_a_current_file(self) -> None:
        self.assertEqual(self.succeed("fmt", "--migrate", "-", stdin=UNTIDY.encode()), TIDY)

    def test_check_lists_classic_files(self) -> None:
        self.write("a.ms", "x := 1;\n")
        self.assertEqual(self.moss("fmt", "--migrate", "--check", "."), Outcome(1, "./a.ms\n", ""))

    def test_makes_no_documentation_or_broken_comments(self) -> None:
        text = "#!/bin/moss\n### a\n##/ b\n#####\n#-- c */ --#\nx := 1;\n"
        self.assertEqual(self.succeed("fmt", "--migrate", "-", stdin=text.encode()),
                         "#!/bin/moss\n// a\n// / b\n/////\n#-- c */ --#\nx = 1 i64;\n")

    def test_importers_see_a_module_as_it_was(self) -> None:
        self.write("lib/a.ms", "pub two := fn() p, q: i64 { p = 1; };\n")
        main = self.write("b.ms", "a := use a;\nfirst := a::two();\n")
        outcome = self.moss("fmt", "--migrate", "-I", "lib", "lib", "b.ms")
        self.assertEqual((outcome.status, main.read_text()), (0, "use a;\nfirst, _ = a::two();\n"))
        self.assertIn("lib/a.ms:1:5: warning: `two` now returns a plain tuple", outcome.stderr)

    def test_warns_when_a_printed_name_changes(self) -> None:
        text = "size :: rec { unit: str };\nx := size { unit = \"m\" }.unit;\n"
        outcome = self.moss("fmt", "--migrate", "-", stdin=text.encode())
        self.assertEqual(outcome.stdout,
                         "size = rec { unit_ str };\nx = size { unit_ = \"m\" }.unit_;\n")
        self.assertIn("<stdin>:1:15: warning: `unit` is a reserved word", outcome.stderr)

    def test_refuses_what_it_cannot_keep(self) -> None:
        self.assert_refused("x := missing;\n", "1:6", "missing")
        self.assert_refused("pub while := 1;\n", "1:5", "reserved word")
        self.assert_refused("x := { y := 1 + (eval 2); y };\n", "1:18", "the middle of a value")
        self.assert_refused("x := { eval 1; eval 2; };\n", "1:16", "never runs")
        self.assert_refused("f := fn[T](x: T) u8 { match x { nil => 1 } };\n", "1:33",
                            "depends on a type argument")

    def test_refuses_a_result_that_does_not_compile(self) -> None:
        text = "n := fn() i64 { ret 2; };\nx: [*]i64 = [0..<n()];\n"
        self.assert_refused(text, "2:13", "would not compile")

    def test_a_typed_receiver_keeps_all_the_results(self) -> None:
        text = b"f := fn() p, q: i64 {};\nboth: (i64, i64) = f();\n"
        self.assertIn("both (i64, i64) = f();", self.succeed("fmt", "--migrate", "-", stdin=text))

    def test_refuses_to_import_a_file_in_place_of_the_library(self) -> None:
        self.write("io.ms", "")
        self.assert_refused("io := use lime.io;\n", "1:1", "`use` would find `io.ms`")
