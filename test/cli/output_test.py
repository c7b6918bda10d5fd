"""Where `moss build` writes, and what it never writes over."""

import os
import resource
import signal
import stat

from cli.support import BROKEN, HELLO, CommandTest, program


class OutputTest(CommandTest):
    def test_the_default_is_in_the_current_folder(self) -> None:
        self.write("deep/er/a.b.ms", HELLO)
        self.assertEqual(self.succeed("build", "deep/er/a.b.ms"), "")
        self.assertEqual(self.files(), {"hello.ms", "deep", "a.b"})
        self.assert_prints("a.b")

    def test_awkward_names(self) -> None:
        for name in ("two words", "it's \"q\"", "-dash", "-", "@file", "$(x);*", "苔", "a\nb"):
            with self.subTest(name):
                self.write(f"{name}.ms", HELLO)
                self.succeed("build", "--", f"{name}.ms")
                self.assert_prints(name)
                self.succeed("build", "hello.ms", "-o", f"{name} 2")
                self.assert_prints(f"{name} 2")

    def test_the_mode_follows_the_umask(self) -> None:
        self.succeed("build", "hello.ms", umask=0o027)
        self.assertEqual(stat.S_IMODE((self.folder / "hello").stat().st_mode), 0o750)

    def test_an_old_output_is_replaced_whole(self) -> None:
        with self.write("hello", "old").open() as old:
            self.succeed("build", "hello.ms")
            self.assertEqual(old.read(), "old")
        self.assert_prints("hello")

    def test_a_link_is_followed(self) -> None:
        self.write("real", "old")
        (self.folder / "link").symlink_to("real")
        self.succeed("build", "hello.ms", "-o", "link")
        self.assertTrue((self.folder / "link").is_symlink())
        self.assert_prints("real")

    def test_a_pipe_is_written_to(self) -> None:
        pipe = self.folder / "pipe"
        os.mkfifo(pipe)
        with open(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
            self.succeed("build", "--emit=ast", "hello.ms", "-o", "pipe")
            self.assertIn(b"putl", reader.read())
        self.assertTrue(pipe.is_fifo())

    def test_builds_side_by_side(self) -> None:
        builds = [self.start(self.compiler, "build", "hello.ms") for _ in range(6)]
        self.assertEqual([self.finish(build).status for build in builds], [0] * 6)
        self.assertEqual(self.files(), {"hello.ms", "hello"})
        self.assert_prints("hello")


class FailureTest(CommandTest):
    def test_a_bad_program_writes_nothing(self) -> None:
        self.write("broken.ms", BROKEN)
        self.write("kept", "old")
        self.assertEqual(self.moss("build", "broken.ms").status, 1)
        self.assertEqual(self.moss("build", "broken.ms", "-o", "kept").status, 1)
        self.assertEqual(self.files(), {"hello.ms", "broken.ms", "kept"})
        self.assertEqual(self.read("kept"), b"old")

    def test_places_that_cannot_be_written(self) -> None:
        (self.folder / "hello").mkdir()
        self.assert_one_line(self.moss("build", "hello.ms"), 1, "`hello`", "is a directory")
        self.assert_one_line(self.moss("build", "hello.ms", "-o", "no/x"), 1, "`no/x`", "no such")

    def test_standard_output_is_full(self) -> None:
        with open("/dev/full", "wb") as full:
            outcome = self.moss("build", "--emit=ast", "hello.ms", "-o", "-", stdout=full)
        self.assert_one_line(outcome, 1, "no space left")

    def test_a_write_that_stops_half_way(self) -> None:
        def limit() -> None:
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (64, 64))

        self.write("hello.o", "old")
        outcome = self.moss("build", "--emit=obj", "hello.ms", preexec_fn=limit)
        self.assert_one_line(outcome, 1, "`hello.o`", "too large")
        self.assertEqual(self.files(), {"hello.ms", "hello.o"})
        self.assertEqual(self.read("hello.o"), b"old")


class SourceTest(CommandTest):
    def refuse(self, root: str, output: str, source: str) -> None:
        with self.subTest(output):
            before = self.read(source)
            self.assert_one_line(self.moss("build", root, "-o", output), 1, "source file", source)
            self.assertEqual(self.read(source), before)

    def test_the_root_by_any_spelling(self) -> None:
        (self.folder / "soft").symlink_to("hello.ms")
        os.link(self.folder / "hello.ms", self.folder / "hard")
        for output in ("hello.ms", "../work/./hello.ms", f"{self.folder}/hello.ms", "soft", "hard"):
            self.refuse("hello.ms", output, "hello.ms")

    def test_an_import(self) -> None:
        self.write("uses.ms", program("io::putl(part::name);", "part"))
        (self.folder / "link").symlink_to(self.write("part.ms", 'pub name = "part";\n'))
        self.refuse("uses.ms", "link", "part.ms")

    def test_a_source_of_another_program(self) -> None:
        self.write("other.ms", HELLO)
        self.refuse("hello.ms", "other.ms", "other.ms")

    def test_a_root_with_no_extension(self) -> None:
        self.write("script", HELLO)
        self.assert_one_line(self.moss("build", "script"), 1, "source file", "`-o`")
        self.assertEqual(self.succeed("run", "script"), "hello\n")
