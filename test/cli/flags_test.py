"""The flags that change what is compiled and what is written."""

import platform
import unittest

from cli.support import BROKEN, CommandTest, program

SQUARES = program('io::putfl("{}", for s = 0 i64; c .. io::get(9) { s + c i64 * c i64 });')


class EmitTest(CommandTest):
    def test_each_form_has_its_default_name(self) -> None:
        for form, name, pattern in (
            ("exe", "hello", rb"\A\x7fELF.{12}\x02\x00"),
            ("obj", "hello.o", rb"\A\x7fELF.{12}\x01\x00"),
            ("asm", "hello.s", rb"\.globl"),
            ("llvm-ir", "hello.ll", rb"target triple.*\ndefine "),
            ("llvm-bc", "hello.bc", rb"\ABC\xc0\xde"),
            ("ir", "hello.ir", rb"hello\.main"),
            ("ast", "hello.ast", rb"putl"),
        ):
            with self.subTest(form):
                before = self.files()
                self.assertEqual(self.succeed("build", "--emit", form, "hello.ms"), "")
                self.assertEqual(self.files() - before, {name})
                self.assertRegex(self.read(name), b"(?s)" + pattern)
                self.assertEqual(bool((self.folder / name).stat().st_mode & 0o100), form == "exe")

    def test_text_forms_can_be_printed(self) -> None:
        for form in ("asm", "llvm-ir", "ir", "ast"):
            with self.subTest(form):
                printed = self.succeed("build", f"--emit={form}", "hello.ms", "-o", "-")
                self.succeed("build", f"--emit={form}", "hello.ms", "-o", "text")
                self.assertEqual(printed, self.read("text").decode())
        self.assertEqual(self.files(), {"hello.ms", "text"})

    def test_emit_llvm(self) -> None:
        self.assertEqual(self.succeed("build", "--emit-llvm", "hello.ms", "-o", "-"),
                         self.succeed("build", "--emit", "llvm-ir", "hello.ms", "-o", "-"))

    def test_ast_only_parses(self) -> None:
        self.write("unchecked.ms", "use nowhere;\n" + BROKEN)
        self.assertIn("nowhere", self.succeed("build", "--emit=ast", "unchecked.ms", "-o", "-"))
        self.write("unparsed.ms", "main = fn( {\n")
        outcome = self.moss("build", "--emit=ast", "unparsed.ms", "-o", "-")
        self.assertEqual((outcome.status, outcome.stdout), (1, ""))


class CodeTest(CommandTest):
    def llvm_ir(self, *flags: str) -> str:
        self.write("squares.ms", SQUARES)
        return self.succeed("build", "--emit-llvm", *flags, "squares.ms", "-o", "-")

    def test_every_level_runs(self) -> None:
        self.write("squares.ms", SQUARES)
        for level in "0123s":
            self.assertEqual(self.succeed("run", f"-O{level}", "squares.ms", stdin=b"AB"), "8581\n")

    def test_the_default_level_is_2_and_the_last_flag_wins(self) -> None:
        self.assertEqual(self.llvm_ir(), self.llvm_ir("-O0", "-O2"))
        self.assertNotEqual(self.llvm_ir(), self.llvm_ir("-O0"))

    def test_debug_heap(self) -> None:
        self.assertNotEqual(self.llvm_ir(), self.llvm_ir("--debug-heap"))
        self.assertEqual(self.succeed("run", "--debug-heap", "hello.ms"), "hello\n")

    def test_overflow(self) -> None:
        self.write("add.ms", program('x = 255 u8; io::putfl("{}", x + 1);'))
        self.assertEqual(self.succeed("run", "add.ms"), "0\n")
        self.assertEqual(self.succeed("run", "--overflow=wrap", "add.ms"), "0\n")
        outcome = self.moss("run", "--overflow=panic", "add.ms")
        self.assertEqual(outcome.status, 101)
        self.assertRegex(outcome.stderr, r"\Aadd\.ms:3:\d+: panic: .*overflow")

    def test_native_cpu(self) -> None:
        self.assertEqual(self.succeed("run", "--cpu", "native", "hello.ms"), "hello\n")

    @unittest.skipUnless(platform.machine() == "x86_64", "names an x86-64 processor")
    def test_named_cpu(self) -> None:
        self.write("third.ms", program('io::putfl("{}", len(io::get(9)) f64 / 3);'))
        build = ("build", "--emit=asm", "third.ms", "-o", "-")
        self.assertNotIn("vdivsd", self.succeed(*build))
        self.assertIn("vdivsd", self.succeed(*build, "--cpu", "haswell"))

    def test_unknown_cpu(self) -> None:
        outcome = self.moss("build", "--cpu", "abacus", "hello.ms")
        self.assertEqual(outcome.status, 2)
        self.assertRegex(outcome.stderr, r"\Amoss: error: .*`abacus`")
        self.assertEqual(self.files(), {"hello.ms"})

    def test_include_folders_are_searched_in_order(self) -> None:
        self.write("uses.ms", program("io::putl(which::name);", "which"))
        for name in ("a", "b"):
            self.write(f"{name}/which.ms", f'pub name = "{name}";\n')
        self.assertEqual(self.moss("check", "uses.ms").status, 1)
        self.assertEqual(self.succeed("run", "-I", "a", "-Ib", "uses.ms"), "a\n")
        self.assertEqual(self.succeed("run", "-Ib", "-I", "a", "uses.ms"), "b\n")

    def test_time_passes_is_offered_only_where_it_prints(self) -> None:
        self.write("a_test.ms", 'test "a" {};')
        for verb, file in (("build", "hello.ms"), ("check", "hello.ms"), ("test", "a_test.ms")):
            self.assertRegex(self.moss(verb, "--time-passes", file).stderr, r"(?m)^check .* ms$")
        for verb in ("fmt", "doc", "lsp"):
            self.assertNotIn("--time-passes", self.succeed("help", verb))
        self.assertEqual(self.moss("fmt", "--time-passes", "hello.ms").status, 0)
        self.assertEqual(self.moss("doc", "--time-passes", "io").status, 0)

    def test_time_passes_names_the_stages(self) -> None:
        outcome = self.moss("run", "--time-passes", "hello.ms")
        self.assertEqual(outcome.stdout, "hello\n")
        self.assertRegex(outcome.stderr, r"\A(\w+ +\d+\.\d+ ms\n)+\Z")
        self.assertEqual(outcome.stderr.split()[::3], "read load check lower prepare translate "
                                                      "optimize emit link".split())
