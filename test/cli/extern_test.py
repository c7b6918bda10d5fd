"""Linking C into a program, and calling it on each target."""

import shutil

from cli.support import CommandTest, is_static, program
from runners.harness import EMULATORS, HOST


def calling(declarations: str, body: str) -> str:
    return declarations + program(body, "rt", tags="io & rt")


TWICE = calling("twice = extern fn(n i32) i32 & rt;\n", 'io::putfl("{}", twice(21));')

# Enough arguments that some go on the stack on every target.
CONVENTIONS = calling("""\
narrow = extern fn(a i8, b u8, c i16, d u16, e i32, f u32, g i8, h u8, i i8, j u16) i64 & rt;
low_signed = extern fn(n i32) i8 & rt;
low_unsigned = extern fn(n i32) u16 & rt;
is_high = extern fn(n u32) u8 & rt;
total = extern fn(kinds str, ...) f64 & rt;
""", """io::putfl("{}", narrow(-1, 255, -300, 65000, -5, 4000000000, -7, 200, -9, 60000));
    io::putfl("{} {} {}", low_signed(511) i64, low_unsigned(-1) i64, is_high(0xffffffff));
    io::putfl("{}", total("iidlds", -1 i8, 65000 u16, 1:2 f32, (1 << 40) i64, 1:4 f64, "A"));""")

CONVENTIONS_IN_C = """\
#include <stdarg.h>
#include <stdint.h>
int64_t narrow(int8_t a, uint8_t b, int16_t c, uint16_t d, int32_t e, uint32_t f, int8_t g,
               uint8_t h, int8_t i, uint16_t j) {
    return (int64_t)a + b + c + d + e + f + g + h + i + j;
}
int8_t low_signed(int32_t n) { return (int8_t)n; }
uint16_t low_unsigned(int32_t n) { return (uint16_t)n; }
uint8_t is_high(uint32_t n) { return n == UINT32_MAX; }
double total(const char *kinds, ...) {
    va_list rest;
    va_start(rest, kinds);
    double sum = 0;
    for (; *kinds; kinds++) {
        if (*kinds == 'i') sum += va_arg(rest, int);
        if (*kinds == 'l') sum += va_arg(rest, int64_t);
        if (*kinds == 'd') sum += va_arg(rest, double);
        if (*kinds == 's') sum += *va_arg(rest, const char *);
    }
    va_end(rest);
    return sum;
}
"""


class LinkingTest(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("app.ms", TWICE)
        self.write("twice.c", "int twice(int n) { return 2 * n; }\n")

    def test_each_kind_of_file_in_any_order(self) -> None:
        (self.folder / "libs").mkdir()
        self.call("cc", "-c", "twice.c")
        self.call("ar", "rcs", "libs/libtwice.a", "twice.o")
        for words in (["twice.c"], ["twice.o"], ["libs/libtwice.a"], ["-ltwice", "-L", "libs"]):
            with self.subTest(words):
                self.assertEqual(self.succeed("run", "-O0", *words, "app.ms"), "42\n")
        self.succeed("build", "app.ms", "--static", "twice.c")
        self.assertTrue(is_static(self.folder / "app"))
        self.assert_prints("app", "42\n")

    def test_an_unknown_symbol_is_reported_at_its_declaration(self) -> None:
        self.write("part.ms", 'use rt;\n\npub half = extern "halve" fn(n i32) i32 & rt;\n'
                              "pub never_called = extern fn() unit & rt;\n")
        self.write("app.ms", "twice = extern fn(n i32) i32 & rt;\n" + program(
            'io::putfl("{}", part::half(twice(1)));', "part", "rt", tags="io & part & rt"))
        for flags in (["--static"], *(["--target", target] for target in EMULATORS)):
            with self.subTest(flags):
                outcome = self.moss("build", "-O0", *flags, "app.ms")
                errors = [line for line in outcome.stderr.splitlines() if ": error: " in line]
                self.assertEqual((outcome.status, len(errors)), (1, 2), outcome.stderr)
                self.assertRegex(outcome.stderr, r"(?m)^app\.ms:1:\d+: error: .*`twice`")
                self.assertRegex(outcome.stderr, r"(?m)^part\.ms:3:\d+: error: .*`halve`")

    def test_what_is_missing_or_wrong_is_named(self) -> None:
        self.write("wrong.c", "int twice(int n) { return m; }\n")
        self.write("needy.c", "int absent(void);\nint twice(int n) { return absent() + n; }\n")
        self.write("junk.o", "not an object\n")
        for word, pattern in (("-lnowhere", "cannot find the library `nowhere`"),
                              ("gone.c", "cannot read `gone.c`"),
                              ("wrong.c", "cannot compile `wrong.c`.*wrong.c:1:"),
                              ("needy.c", "cannot link.*absent"),
                              ("junk.o", "cannot link.*junk.o")):
            with self.subTest(word):
                outcome = self.moss("build", "-O0", "app.ms", word)
                self.assertRegex(outcome.stderr, rf"(?s)\Amoss: error: {pattern}")
                self.assertEqual(outcome.status, 1)
                self.assertNotIn("app", self.files())

    def test_a_program_is_position_independent_unless_an_object_is_not(self) -> None:
        self.write("twice.c", "int table[] = {0, 42};\n"
                              "int twice(int n) { return table[n / 21]; }\n")
        self.call("cc", "-c", "-fno-pic", "twice.c")
        self.assertEqual(self.succeed("run", "twice.o", "app.ms"), "42\n")
        self.succeed("build", "twice.c", "app.ms")
        shared_object = 3
        self.assertEqual(self.read("app")[16], shared_object)
        self.assert_prints("app", "42\n")

    def test_the_bytes_do_not_depend_on_the_folder(self) -> None:
        elsewhere = shutil.copytree(self.folder, self.top / "deeper" / "down")
        for target in EMULATORS:
            for folder in (self.folder, elsewhere):
                self.succeed("build", "-g", "--target", target, "app.ms", "twice.c", "-o", "app",
                             cwd=folder)
            self.assertTrue(self.read("app") == (elsewhere / "app").read_bytes(), target)


class CallingTest(CommandTest):
    def test_narrow_and_variadic_arguments_on_every_target(self) -> None:
        self.write("app.ms", CONVENTIONS)
        self.write("callee.c", CONVENTIONS_IN_C)
        narrow = sum((-1, 255, -300, 65000, -5, 4000000000, -7, 200, -9, 60000))
        total = -1 + 65000 + 0.5 + (1 << 40) + 0.25 + ord("A")
        for target, (emulator, *_) in EMULATORS.items():
            with self.subTest(target):
                if target != HOST and not shutil.which(emulator):
                    self.skipTest(f"needs {emulator}")
                self.assertEqual(self.succeed("run", "--target", target, "callee.c", "app.ms"),
                                 f"{narrow}\n-1 65535 1\n{total}\n")

    def test_a_function_with_a_name_from_the_c_library_is_called_as_any_other(self) -> None:
        self.write("app.ms", calling("""log = extern fn(x f64) f64 & rt;
            abs = extern fn(n i32) i32 & rt;
            isdigit = extern fn(n i32) i32 & rt;
            """, '_ = log(2); io::putfl("{} {} {}", log(1), abs(-5), isdigit(48));'))
        self.write("own.c", "static int calls;\ndouble log(double x) { return ++calls; }\n"
                            "int abs(int n) { return ++calls; }\n"
                            "int isdigit(int n) { return ++calls; }\n")
        for target, (emulator, *_) in EMULATORS.items():
            if target == HOST or shutil.which(emulator):
                self.assertEqual(self.succeed("run", "-O2", "--target", target, "own.c", "app.ms"),
                                 "2.0 3 4\n", target)

    def test_a_program_with_no_c_library_may_bring_its_own_byte_functions(self) -> None:
        self.write("app.ms", TWICE)
        self.write("own.c", "typedef __SIZE_TYPE__ size_t;\n"
                            "size_t strlen(const char *s) { return *s ? 1 + strlen(s + 1) : 0; }\n"
                            'int twice(int n) { return n * strlen("ab"); }\n')
        for target, (emulator, *_) in EMULATORS.items():
            if target != HOST and shutil.which(emulator):
                self.assertEqual(self.succeed("run", "--target", target, "own.c", "app.ms"), "42\n")

    def test_output_keeps_its_order_past_both_buffers(self) -> None:
        body = """for i .. 0..<30_000 {
            if i % 9_000 < 4_000 { printf("%ld\\n", i); } else { io::putfl("{}", i); };
        };
        printf("c ");
        io::eput("error ");
        printf("end");"""
        self.write("app.ms", calling("printf = extern fn(format str, ...) i32 & rt;\n", body))
        self.succeed("build", "app.ms")
        self.call("sh", "-c", "./app >log 2>&1")
        numbers = "".join(f"{number}\n" for number in range(30_000))
        self.assertTrue(self.read("log").decode() == numbers + "c error end")
