"""The executables that come out, the linker, and how the compiler finds its library."""

import shutil
import signal
import time

from cli.support import HELLO, CommandTest, is_static, program
from runners.harness import EMULATORS, MOSS, ROOT, TIMEOUT_SECONDS

# Reading the input keeps the arithmetic for run time.
BIG_RATIO = program("x = (len(io::get(9)) + 10_000_000_000) rat; io::putfl(\"{}\", x * x / 3);")
CUBE_ROOT = "cbrt = extern fn(x f64) f64 & rt;\n" + program(
    'io::putfl("{:.1}", cbrt(len(io::get(9)) f64 + 8));', "rt", tags="io & rt")


class ExecutableTest(CommandTest):
    def test_hello_is_small_and_static(self) -> None:
        self.succeed("build", ROOT / "docs" / "examples" / "hello.ms")
        self.assertTrue(is_static(self.folder / "hello"))
        self.assertLessEqual(len(self.read("hello")), 16_000)
        self.assert_prints("hello", "hello, world!\n")

    def test_symbols_are_kept_for_profilers(self) -> None:
        for level in ("-O0", "-O2", "-Os"):
            self.succeed("build", level, "hello.ms")
            self.assertIn(b".symtab", self.read("hello"), level)

    def test_the_same_input_gives_the_same_bytes(self) -> None:
        for text in (HELLO, BIG_RATIO):
            self.write("a/same.ms", text)
            self.succeed("build", "a/same.ms", "-o", "first")
            self.succeed("build", self.write("b/c/same.ms", text), "-o", "second")
            self.assertEqual(self.read("first"), self.read("second"))

    def test_nothing_of_the_time_or_the_surroundings_gets_in(self) -> None:
        self.write("app.ms", CUBE_ROOT)
        self.write("kit.ms", "pub one = fn() i64 { 1 };\n")
        builds = [["-g", "--target", target, "hello.ms"] for target in EMULATORS]
        builds += [["-g", "app.ms"], ["--lib", "kit.ms"],
                   ["--target=x86_64-windows", "--emit=obj", "-g", "hello.ms"]]
        for number, words in enumerate(builds):
            self.succeed("build", "-O0", *words, "-o", f"first{number}")
        time.sleep(1)
        elsewhere = shutil.copytree(self.folder, self.top / "else where", copy_function=shutil.copy)
        for number, words in enumerate(builds):
            self.succeed("build", "-O0", *words, "-o", "../work/second", cwd=elsewhere, umask=0o077,
                         env={"PATH": self.environment["PATH"], "TZ": "UTC-9", "LANG": "C.UTF-8"})
            self.assertTrue(self.read(f"first{number}") == self.read("second"), words)

    def assert_hosted_unless_static(self, text: str, output: str) -> None:
        self.write("hosted.ms", text)
        for flags in ((), ("--static",)):
            self.succeed("build", *flags, "hosted.ms")
            self.assertEqual(is_static(self.folder / "hosted"), bool(flags))
            self.assert_prints("hosted", output)
        self.assertEqual(self.succeed("run", "hosted.ms"), output)

    def test_ratios(self) -> None:
        self.assert_hosted_unless_static(BIG_RATIO, f"{10 ** 20}/3\n")

    def test_c_functions(self) -> None:
        self.assert_hosted_unless_static(CUBE_ROOT, "2.0\n")


class LinkerTest(CommandTest):
    def replace_linker(self, script: str) -> None:
        linker = self.write("../bin/ld.bfd", f"#!/bin/sh\n{script}\n")
        linker.chmod(0o755)
        self.environment["PATH"] = f"{linker.parent}:{self.environment['PATH']}"
        self.write("hello", "old")

    def assert_untouched(self) -> None:
        self.assertEqual((self.files(), self.read("hello")), ({"hello.ms", "hello"}, b"old"))

    def test_lld_stands_in_for_gnu_ld(self) -> None:
        self.environment["PATH"] = str(self.folder)
        self.succeed("build", "hello.ms")
        self.assertIn(b"LLD", self.read("hello"))
        self.assert_prints("hello")

    def test_a_failing_linker_is_quoted(self) -> None:
        self.replace_linker('echo half > "$2"; echo "out of luck" >&2; exit 3')
        outcome = self.moss("build", "hello.ms")
        self.assertEqual(outcome.status, 1)
        self.assertRegex(outcome.stderr, r"(?s)`ld\.bfd` failed with status 3.*out of luck")
        self.assert_untouched()

    def test_an_interrupt_leaves_nothing(self) -> None:
        self.replace_linker('echo half > "$2"; exec sleep 600')
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            with self.subTest(number.name):
                build = self.start(self.compiler, "build", "hello.ms",
                                   preexec_fn=lambda: signal.signal(number, signal.SIG_DFL))
                deadline = time.monotonic() + TIMEOUT_SECONDS
                while not any(self.temporary.glob("*/program")) and build.poll() is None:
                    self.assertLess(time.monotonic(), deadline)
                    time.sleep(0.01)
                build.send_signal(number)
                self.assertEqual(self.finish(build).status, -number)
                self.assertEqual(list(self.temporary.iterdir()), [])
                self.assert_untouched()

    def test_a_tool_that_is_killed_leaves_none_of_its_own_files(self) -> None:
        self.replace_linker('echo half > "$TMPDIR/own"; kill -9 $$')
        self.assert_one_line(self.moss("build", "hello.ms"), 1, "ended by signal 9")
        self.assert_untouched()

    def test_a_parent_that_ignores_its_children(self) -> None:
        self.succeed("build", "hello.ms",
                     preexec_fn=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN))
        self.assert_prints("hello")


class LibraryTest(CommandTest):
    def test_through_a_link_to_the_compiler(self) -> None:
        self.compiler = self.top / "moss"
        self.compiler.symlink_to(MOSS)
        self.assertEqual(self.succeed("run", "hello.ms"), "hello\n")

    def test_one_folder_up(self) -> None:
        prefix = self.top / "a prefix"
        self.compiler = prefix / "bin" / "moss"
        self.compiler.parent.mkdir(parents=True)
        shutil.copy(MOSS, self.compiler)
        self.assert_one_line(self.moss("run", "hello.ms"), 1, "`lib/moss`")
        shutil.copytree(MOSS.parent / "lib", prefix / "lib")
        self.assertEqual(self.succeed("run", "hello.ms"), "hello\n")


class CInputTest(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("part.h", "#define PART 7\n")
        self.write("part.c", '#include "part.h"\nint part(void) { return PART; }\n')
        self.write("app.ms", "use rt;\npart = extern fn() i32 & rt;\n"
                             "pub main = fn() i32 & rt { part() };\n"
                             'test "part" { assert(part() == 7); };\n')
        (self.folder / "a,b").mkdir()
        self.call("sh", "-ec", "cc -c -fpic part.c; ar rc libfixed.a part.o;"
                               "cc -shared part.o -o libpart.so; cp libpart.so a,b/libfar.so")

    def test_no_output_replaces_a_header_or_a_library(self) -> None:
        for name, *words in (("part.h", "part.c"), ("libfixed.a", "-L.", "-lfixed"),
                             ("libfixed.a", "-L.", "-l:libfixed.a"),
                             ("a,b/libfar.so", "-L.", "-La,b", "-lfar")):
            before = self.read(name)
            self.assert_one_line(self.moss("build", "-O0", "app.ms", *words, "-o", name), 1,
                                 "would replace")
            self.assertEqual(self.read(name), before)

    def test_run_and_test_find_the_shared_libraries_that_they_linked(self) -> None:
        for words in (["libpart.so"], ["a,b/libfar.so"], ["-L.", "-lpart"], ["-La,b", "-lfar"]):
            outcome = self.moss("run", "-O0", *words, "app.ms")
            self.assertEqual((outcome.status, outcome.stderr), (7, ""))
        self.succeed("test", "-O0", "libpart.so", "app.ms")
