"""Where `moss build` writes, and what it never writes over."""

import os
import resource
import signal
import stat

from cli.support import BROKEN, HELLO, CommandTest, program
from runners.harness import HOST


class OutputTest(CommandTest):
    def test_the_default_is_in_the_current_folder(self) -> None:
        self.write("deep/er/a.b.ms", HELLO)
        self.assertEqual(self.succeed("build", "deep/er/a.b.ms"), "")
        self.assertEqual(self.files(), {"hello.ms", "deep", "a.b"})
        self.assert_prints("a.b")

    def test_awkward_names(self) -> None:
        for name in ("two words", "it's \"q\"", "-dash", "-", "@file", "$(x);*", "苔", "a\nb",
                     "latin-\udce9", "n" * 250):
            with self.subTest(name):
                self.write(f"{name}.ms", HELLO)
                self.succeed("build", "--", f"{name}.ms")
                self.assert_prints(name)
                self.succeed("build", "hello.ms", "-o", f"{name} 2")
                self.assert_prints(f"{name} 2")

    def test_awkward_folders_for_every_linker(self) -> None:
        self.write("-c 'file'.c", "int seven(void) { return 7; }\n")
        source = "seven = extern fn() i32 & rt;\n" + program(
            'io::putfl("{} {}", part::name, seven());', "part", "rt", tags="io & rt")
        for folder in ("-dash, \"é\" 'q'", "@苔 $x=", "100%"):
            self.write(f"{folder}/app.ms", source)
            self.write(f"{folder}/part.ms", 'pub name = "part";\n')
            self.environment["TMPDIR"] = folder
            for target in ("wasm32-wasi", "riscv64-linux", HOST):
                self.succeed("build", "-O0", "-g", "--target", target, "-o", f"{folder}/out", "--",
                             f"{folder}/app.ms", "-c 'file'.c")
            self.assert_prints(f"{folder}/out", "part 7\n")
            self.assertCountEqual(os.listdir(self.folder / folder), ["app.ms", "part.ms", "out"])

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

    def test_programs_of_one_name_side_by_side(self) -> None:
        for number in range(6):
            self.write(f"{number}/app.ms", program(f'io::put("{number}");'))
        runs = [self.start(self.compiler, "run", "-O0", f"{number}/app.ms") for number in range(6)]
        self.assertEqual("".join(self.finish(run).stdout for run in runs), "012345")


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

    def test_a_signal_in_the_middle_of_the_write(self) -> None:
        def limit() -> None:
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_FSIZE, (64, 64))

        self.write("hello.o", "old")
        outcome = self.moss("build", "--emit=obj", "hello.ms", preexec_fn=limit)
        self.assertEqual(outcome.status, -signal.SIGXFSZ)
        self.assertEqual((self.files(), self.read("hello.o")), ({"hello.ms", "hello.o"}, b"old"))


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

    def test_an_import_through_a_linked_folder_or_a_hard_link(self) -> None:
        self.write("uses.ms", program("io::putl(part::name);", "deep::part"))
        os.link(self.write("deep/part.ms", 'pub name = "part";\n'), self.folder / "hard")
        (self.folder / "door").symlink_to("deep")
        for output in ("door/part.ms", "door/../hard"):
            self.refuse("uses.ms", output, "deep/part.ms")

    def test_a_file_to_link(self) -> None:
        self.write("extra.c", "int extra;\n")
        self.assert_one_line(self.moss("build", "hello.ms", "extra.c", "-o", "./extra.c"), 1,
                             "source file `extra.c`")
        self.assertEqual(self.read("extra.c"), b"int extra;\n")

    def test_a_source_of_another_program(self) -> None:
        self.write("other.ms", HELLO)
        self.refuse("hello.ms", "other.ms", "other.ms")

    def test_a_root_with_no_extension(self) -> None:
        self.write("script", HELLO)
        self.assert_one_line(self.moss("build", "script"), 1, "source file", "`-o`")
        self.assertEqual(self.succeed("run", "script"), "hello\n")
