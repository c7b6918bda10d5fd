"""Building for other machines, and running what comes out."""

import re
import shutil
import struct
import unittest

from cli.support import CommandTest, is_static, program
from runners.harness import EMULATORS, HOST, Outcome

FOREIGN = [target for target in EMULATORS if target != HOST]
ELF_MACHINES = {"x86_64-linux": 62, "aarch64-linux": 183, "riscv64-linux": 243}

# How an object file starts: its format, its word size where the format has one, and its machine.
ELF_32 = rb"\x7fELF\x01\x01.{12}"
OTHER_TRIPLES = {
    "x86_64-pc-windows-msvc": rb"\x64\x86",
    "x86_64-w64-mingw32": rb"\x64\x86",
    "i686-pc-windows-msvc": rb"\x4c\x01",
    "aarch64-pc-windows-msvc": rb"\x64\xaa",
    "x86_64-apple-darwin": rb"\xcf\xfa\xed\xfe\x07\x00\x00\x01",
    "arm64-apple-macos14": rb"\xcf\xfa\xed\xfe\x0c\x00\x00\x01",
    "x86_64-unknown-freebsd": rb"\x7fELF\x02\x01.{12}\x3e\x00",
    "i686-linux-gnu": ELF_32 + rb"\x03\x00",
    "armv7-linux-gnueabihf": ELF_32 + rb"\x28\x00",
    "thumbv7em-none-eabi": ELF_32 + rb"\x28\x00",
    "riscv32-unknown-elf": ELF_32 + rb"\xf3\x00",
    "wasm64-unknown-unknown": rb"\x00asm",
}

# `make` is called at compile time and at run time. Its fields are ordered so that their offsets
# depend on the size of a pointer.
LAYOUTS = """\
use io;
use os;
tree = union node | unit;
node = rec { left tree, mark u8, right tree };
mixed = rec { a u8, name str, b u16, wide i64, c u8, rows [][]i16, d f32, small rat, huge rat,
              either u8 | str | f64, oak tree, pair (u8, str, f64) };
make = fn(n u8) mixed {
    mixed { a = n, name = "moss", b = 2, wide = -1 << 40, c = 3, rows = [[1, -2], [] i16], d = 1:2,
            small = -5000000000:3, huge = n rat * 100000000000000000000000 / 7, either = "text",
            oak = node { mark = 4, right = node { mark = n } }, pair = (5, "six", 7) }
};
labeller = fn(n u8, word str) fn(i64) (u8, str, i64) { fn(k i64) (u8, str, i64) { (n, word, k) } };
baked = [make(1), make(2)];
label = labeller(8, "nine");
pub main = fn() void & io & os {
    n = len(os::args()) u8;
    fresh = [make(n + 1), make(n + 2)];
    io::putfl("{} {} {}", baked == fresh, hash(baked) == hash(fresh), label(n i64));
    io::putfl("{} {}", hash(baked), baked[n + 1]);
};
"""

# Frames this wide use up the stack in linear memory long before node's own.
WIDE_FRAMES = """\
use io;
row = type (i64, i64, i64, i64, i64, i64, i64, i64);
block = rec { a (row, row, row, row, row, row, row, row) };
dive = fn(held block, n i64) i64 & io {
    if n < 0 { io::putl("never"); ret 0; };
    &held.a.7.7 += n;
    dive(held, n + 1) + held.a.7.7
};
pub main = fn() i64 & io { dive(block {}, 0) };
"""

# A host that knows nothing of Moss. It compares the memory above the stack before and after.
PLAIN_HOST = """\
const wasi = new (require('node:wasi').WASI)({ version: 'preview1' });
const compiled = new WebAssembly.Module(require('node:fs').readFileSync('wide.wasm'));
const program = new WebAssembly.Instance(compiled, { wasi_snapshot_preview1: wasi.wasiImport });
const memory = () => Buffer.from(program.exports.memory.buffer);
const stackSize = 8 << 20, constant = memory().indexOf('never');
const constants = () => memory().toString('hex', stackSize, constant + 5);
const before = constants();
try { wasi.start(program); } catch (error) { console.log(error.message); }
console.log('data above the stack:', constant >= stackSize, 'whole:', constants() === before);
console.log('stack used up:', memory().subarray(0, 1 << 16).some(byte => byte !== 0));
"""

needs_emulators = unittest.skipUnless(
    all(shutil.which(EMULATORS[target][0]) for target in FOREIGN), "needs qemu-user and node")


class NameTest(CommandTest):
    def test_the_list(self) -> None:
        lines = self.succeed("targets").splitlines()
        self.assertEqual([line.split()[0] for line in lines], list(EMULATORS))
        self.assertEqual([line.split()[0] for line in lines if "(this machine)" in line], [HOST])

    def test_a_slip_gets_the_nearest_name(self) -> None:
        for slip, name in (("aarch46-linux", "aarch64-linux"), ("riscv64-linx", "riscv64-linux"),
                           ("wasm", "wasm32-wasi"), ("x86-64-linux", "x86_64-linux"),
                           ("arm64", "aarch64-linux"), ("riscv-linux", "riscv64-linux"),
                           ("aarch64-unknown-linxu-gnu", "aarch64-linux"),
                           ("abacus", "moss targets")):
            with self.subTest(slip):
                outcome = self.moss("build", "--target", slip, "hello.ms")
                self.assert_one_line(outcome, 2, f"`{slip}`", f"`{name}`")

    def test_longer_triples_mean_the_same(self) -> None:
        for name, triple in (("x86_64-linux", "x86_64-pc-linux-gnu"),
                             ("aarch64-linux", "arm64-linux-musl"),
                             ("riscv64-linux", "riscv64gc-unknown-linux-gnu"),
                             ("wasm32-wasi", "wasm32-wasip1")):
            self.succeed("build", "-O0", "--target", name, "hello.ms", "-o", "short")
            self.succeed("build", "-O0", f"--target={triple}", "hello.ms", "-o", "long")
            self.assertEqual(self.read("short"), self.read("long"), triple)


class NothingInstalledTest(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        self.environment["PATH"] = str(self.folder)

    def test_executables_are_static_and_for_their_machine(self) -> None:
        self.write("app.ms", program('io::putfl("{}", len(io::get(9)) rat / 3);'))
        for target, machine in ELF_MACHINES.items():
            self.succeed("build", "--static", "--target", target, "app.ms")
            self.assertTrue(is_static(self.folder / "app"), target)
            self.assertEqual(struct.unpack_from("<H", self.read("app"), 18), (machine,))
        self.succeed("build", "--target", "wasm32-wasi", "app.ms")
        self.assertEqual(self.read("app.wasm")[:4], b"\0asm")

    def test_running_says_what_to_install(self) -> None:
        listed = self.succeed("targets")
        self.write("a_test.ms", 'test "sum" { assert(1 + 1 == 2); };\n')
        for target in FOREIGN:
            package = "nodejs" if "wasm" in target else "qemu-user"
            self.assertRegex(listed, f"{target} .*install {package}")
            for verb, file in (("run", "hello.ms"), ("test", "a_test.ms")):
                self.assert_one_line(self.moss(verb, "--target", target, file), 1,
                                     f"`{EMULATORS[target][0]}`", f"install `{package}`")


@needs_emulators
class RunningTest(CommandTest):
    def test_arguments_environment_input_and_status_pass_through(self) -> None:
        body = 'io::putf("{} {} {}", os::args(), os::env("SHADE"), io::read_all()); os::exit(7);'
        self.write("echo.ms", program(body, "os", tags="io & os"))
        self.environment["SHADE"] = "deep"
        for target in FOREIGN:
            outcome = self.moss("run", "-O0", "--target", target, "echo.ms", "--help", "a b", "",
                                stdin=b"text")
            self.assertEqual(outcome, Outcome(7, '["--help", "a b", ""] deep text', ""), target)
        self.assertEqual(self.files(), {"hello.ms", "echo.ms"})

    def test_compile_time_values_are_laid_out_for_the_target(self) -> None:
        self.write("layouts.ms", LAYOUTS)
        expected = self.succeed("run", "-O0", "layouts.ms")
        self.assertRegex(expected, r'\A1 1 \(8, "nine", 0\)\n.*huge = 200000000000000000000000/7,')
        for target in FOREIGN:
            self.assertEqual(self.succeed("run", "-O0", "--target", target, "layouts.ms"), expected)

    def test_on_wasm_an_overflow_traps_and_spares_the_data(self) -> None:
        self.write("wide.ms", WIDE_FRAMES)
        self.succeed("build", "-O0", "--target", "wasm32-wasi", "wide.ms")
        self.write("host.cjs", PLAIN_HOST)
        self.assertEqual(self.call("node", "--no-warnings", "--stack-size=6000", "host.cjs"),
                         "memory access out of bounds\n"
                         "data above the stack: true whole: true\nstack used up: true\n")


class OtherTripleTest(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("layouts.ms", LAYOUTS)
        self.environment["MOSS_VERIFY"] = "1"

    def test_objects_have_the_format_and_machine_of_the_triple(self) -> None:
        for triple, start in OTHER_TRIPLES.items():
            with self.subTest(triple):
                self.succeed("build", "-O0", "-g", "--target", triple, "--emit=obj", "layouts.ms")
                self.assertTrue(re.match(start, self.read("layouts.o"), re.DOTALL))

    def test_llvm_reads_the_text_forms_back(self) -> None:
        opt, assembler = self.llvm_tool("opt"), self.llvm_tool("llvm-mc")
        for triple in ("x86_64-pc-windows-msvc", "arm64-apple-macos14", "i686-linux-gnu"):
            with self.subTest(triple):
                self.succeed("build", "-O0", "--target", triple, "--emit=llvm-ir", "layouts.ms")
                self.assertRegex(self.read("layouts.ll").decode(),
                                 f'target triple = ".*{triple.split("-", 1)[1]}')
                self.call(opt, "-passes=verify", "-disable-output", "layouts.ll")
                self.succeed("build", "--target", triple, "--emit=asm", "hello.ms")
                self.call(assembler, f"-triple={triple}", "-filetype=obj", "hello.s", "-o", "out")

    def test_an_executable_is_refused_with_the_reason(self) -> None:
        for verb, triple in (("build", "x86_64-windows"), ("run", "aarch64-macos"),
                             ("build", "i686-linux")):
            self.assert_one_line(self.moss(verb, "--target", triple, "hello.ms"), 2,
                                 f"no runtime for `{triple}`", "`--emit`")

    def test_what_llvm_cannot_make_is_an_error_and_no_crash(self) -> None:
        for triple in ("armv7eb-linux", "armvx-linux", "powerpc64-linux"):
            with self.subTest(triple):
                outcome = self.moss("build", "--target", triple, "--emit=obj", "hello.ms")
                self.assertRegex(outcome.stderr, r"\Amoss: error: ")
                self.assertEqual(outcome.status, 2)
