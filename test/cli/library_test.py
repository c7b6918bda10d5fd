"""Libraries that C calls."""

import os
import re
import shutil
import unittest

from cli.support import CommandTest
from runners.harness import Outcome

KIT = """\
use io;
use os;
use text;
/// Doubles the list. Even */ and /* are safe here??/
pub twice = fn(xs []i32) []i32 { if xs { &xs[0] = 9; }; xs + xs };
pub same = fn(s str) str { s };
pub mix = fn(a i8, b u16, c f32, v [2]u8) i16 { a i16 - b i16 + c i16 + v[1] i16 };
pub flip = fn(v [9]i64) [9]i64 { first = v[0]; &v[0] = v[8]; &v[8] = first; v };
pub swap = fn(v [2]u8) [2]u8 { [v[1], v[0]] };
pub third = fn(n i64) str { text::format("{}", n rat * n * n / 3) };
pub say = fn(n i64) unit & io & os { io::putf("{}:{} ", n, len(os::args())); };
pub pick = fn(xs []f64, i i64) f64 { xs[i] };
"""

PRELUDE = "".join(f"#include <{name}.h>\n" for name in ("assert", "stdio", "stdlib", "string"))

VALUES = """
    const int32_t given[] = {1, 2};
    size_t count = 99;
    int32_t *list = kit_twice(given, 2, &count);
    assert(count == 4 && list[0] == 9 && list[3] == 2 && given[0] == 1);
    free(list);
    list = kit_twice(NULL, 0, &count);
    assert(list && count == 0);
    free(list);
    free(kit_twice(given, 1, NULL));
    const int64_t nine[9] = {1, [8] = 9};
    int64_t *flipped = kit_flip(nine, &count);
    assert(count == 9 && flipped[0] == 9 && flipped[8] == 1 && nine[0] == 1);
    free(flipped);
    uint8_t *swapped = kit_swap((uint8_t[]){3, 4}, &count);
    assert(count == 2 && swapped[0] == 4 && swapped[1] == 3);
    free(swapped);
    char *texts[] = {kit_same("moss"), kit_same(NULL), kit_third(10000000000)};
    printf("%s|%s|%s|%d\\n", texts[0], texts[1], texts[2], kit_mix(-3, 300, 2, (uint8_t[]){0, 1}));
    for (int i = 0; i < 3; i++) free(texts[i]);
"""
VALUES_OUTPUT = f"moss||{10 ** 30}/3|-300\n"

THREADS = """
#include <pthread.h>
static void *work(void *text) {
    for (int i = 0; i < 20000; i++) {
        char *copy = kit_same(text);
        assert(strcmp(copy, text) == 0);
        free(copy);
    }
    return NULL;
}
"""

# The thread runs until it is told to stop, and counts its calls.
BESIDE = """
#include "kit.h"
#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>
static pthread_t thread;
static atomic_int is_done, calls;
static void *work(void *text) {
    for (; !is_done; calls++) {
        char *copy = kit_same(text);
        assert(strcmp(copy, text) == 0);
        free(copy);
        if (calls == 1000) assert(write(9, "\\n", 1) == 1);
    }
    return NULL;
}
void start(void) {
    int ends[2];
    assert(pipe(ends) == 0 && dup2(ends[0], 0) == 0 && dup2(ends[1], 9) == 9);
    pthread_create(&thread, NULL, work, "moss");
}
void finish(void) { is_done = 1; pthread_join(thread, NULL); }
"""

CLOSE_PIPES = """
#include <signal.h>
#include <unistd.h>
static void close_pipes(void) {
    int ends[2];
    signal(SIGPIPE, SIG_IGN);
    assert(pipe(ends) == 0 && close(ends[0]) == 0 && dup2(ends[1], 1) + dup2(ends[1], 2) == 3);
}
"""

SPEAKER = """
#include <pthread.h>
#include <unistd.h>
static void *speak(void *unused) { kit_say(1); return unused; }
"""

FORKER = """
#include <pthread.h>
#include <sys/wait.h>
#include <unistd.h>
static void *await_input(void *unused) { in_wait(); return unused; }
static int call_in_child(void) {
    int status;
    if (fork() == 0) { alarm(20); in_idle(); _exit(0); }
    assert(wait(&status) > 0 && WIFEXITED(status));
    return WEXITSTATUS(status);
}
"""

WRITER = """\
use fs;
use io;
pub say = fn() u8 & io { io::putl("a") is io::error };
pub save = fn() unit & fs { fs::putl(fs::open("/dev/full", fs::APPEND)!, "a")!; };
"""

READER = 'use io;\npub echo = fn() unit & io { io::putl("library " + io::get(1 << 20)); };\n'


class LibraryCase(CommandTest):
    def build(self, name: str, text: str, *flags: str) -> None:
        self.write(f"{name}.ms", text)
        self.succeed("build", "--lib", *flags, f"{name}.ms")

    def link(self, body: str, *names: str, before: str = "") -> None:
        headers = "".join(f'#include "{name}.h"\n' for name in names)
        self.write("main.c", f"{headers}{PRELUDE}{before}int main(void) {{ {body} }}\n")
        archives = (f"lib{name}.a" for name in names)
        command = ("cc", "-Wall", "-Werror", "main.c", *archives, "-lm", "-pthread", "-o", "main")
        self.assertEqual(self.finish(self.start(*command)), Outcome(0, "", ""))


class LibraryTest(LibraryCase):
    def test_values_cross_both_ways(self) -> None:
        for flags in (["-O0", "--debug-heap"], ["-O2"], ["-g"]):
            self.build("kit", KIT, *flags)
            self.link(VALUES, "kit")
            self.assert_prints("main", VALUES_OUTPUT)

    @unittest.skipUnless(shutil.which("valgrind"), "needs valgrind")
    def test_free_releases_all_of_a_result(self) -> None:
        self.build("kit", KIT)
        self.link(VALUES, "kit")
        outcome = self.finish(self.start("valgrind", "-q", "--leak-check=full", "./main"))
        self.assertEqual(outcome, Outcome(0, VALUES_OUTPUT, ""))

    def test_output_keeps_its_order_up_to_a_panic(self) -> None:
        self.build("kit", KIT)
        self.link('printf("a "); kit_say(1); printf("b "); kit_say(2); printf("c");'
                  "kit_pick(NULL, 0, 3);", "kit")
        outcome = self.finish(self.start("./main"))
        self.assertEqual((outcome.status, outcome.stdout), (101, "a 1:0 b 2:0 c"))
        self.assertRegex(outcome.stderr, r"\Akit\.ms:12:\d+: panic: index 3 is out of bounds")

    def test_two_libraries_share_a_program(self) -> None:
        self.build("kit", KIT)
        self.build("other", 'pub share = fn(s str, n i64) i64 { len(s + s) / n };', "--debug-heap")
        self.link('kit_say(other_share("abc", 2)); free(kit_same("x")); other_share("", 0);',
                  "kit", "other")
        outcome = self.finish(self.start("./main"))
        self.assertEqual((outcome.status, outcome.stdout), (101, "3:0 "))
        self.assertRegex(outcome.stderr, r"\Aother\.ms:1:\d+: panic: division by zero")

    def test_a_moss_program_can_link_one(self) -> None:
        self.build("kit", KIT)
        self.write("user.ms", "use io; use rt;\nkit_say = extern fn(n i64) unit & rt;\n"
                   'pub main = fn() void & io & rt { io::put("a "); kit_say(1); panic("b"); };\n')
        self.succeed("build", "user.ms", "libkit.a")
        outcome = self.finish(self.start("./user"))
        self.assertEqual((outcome.status, outcome.stdout), (101, "a 1:0 "))
        self.assertRegex(outcome.stderr, r"\Auser\.ms:3:\d+: panic: b")

    def test_threads_take_turns(self) -> None:
        self.build("kit", KIT, "--debug-heap")
        self.link('pthread_t other; pthread_create(&other, NULL, work, "one"); work("two");'
                  'pthread_join(other, NULL); puts("hello");', "kit", before=THREADS)
        self.assert_prints("main")

    def test_awkward_names_are_respelled(self) -> None:
        self.build("2-d", "pub né' = fn(class []u8, class_ i8, errno u8, size_t []u8) unit { };\n")
        self.build("static", "pub assert = fn(a []u8, a_length i8) []u8 { a };\n")
        self.link("_2_d_n_u00e9_prime(NULL, 0, 1, 2, NULL, 0);"
                  'free(static_assert_(NULL, 0, 0, NULL)); puts("hello");', "2-d", "static")
        self.assert_prints("main")

    @unittest.skipUnless(shutil.which("c++"), "needs a C++ compiler")
    def test_the_header_suits_c_plus_plus(self) -> None:
        self.build("kit", KIT + "pub id = fn(new i32, this i32) i32 { new - this };\n")
        self.assertIn(b"/** Doubles the list.", self.read("kit.h"))
        self.write("main.cc", '#include "kit.h"\n' * 2 + "int main() { return kit_id(4, 4); }\n")
        command = ("c++", "-Wall", "-pedantic", "-Werror", "main.cc", "libkit.a", "-o", "main")
        self.assertEqual(self.finish(self.start(*command)), Outcome(0, "", ""))
        self.assert_prints("main", "")

    def test_other_functions_are_left_out_with_a_reason(self) -> None:
        self.write("some.ms", "pub kept = fn() i64 { hidden() };\nhidden = fn() i64 { 1 };\n"
                   "pub any = fn[T](x T) T { x };\npub bump = fn(n &i64) unit { &n += 1; };\n"
                   "pub exact = fn() rat { 1 };\n")
        outcome = self.moss("build", "--lib", "some.ms")
        self.assertEqual(outcome.status, 0)
        self.assertEqual(re.findall(r"some\.ms:(\d):5: warning: .*: (.*)", outcome.stderr),
                         [("3", "it is generic"), ("4", "it takes `&i64`"),
                          ("5", "it returns `rat`")])
        self.assertEqual(re.findall(rb"some_(\w+)\(", self.read("some.h")), [b"kept"])

    def test_faulty_libraries_are_refused(self) -> None:
        for text, message in (
            ("hidden = fn() i64 { 1 };", "has no `pub` function that C can call"),
            ("pub f' = fn() unit { };\npub f_prime = fn() unit { };", "both be `bad_f_prime` in C"),
        ):
            self.write("bad.ms", text)
            outcome = self.moss("build", "--lib", "bad.ms")
            self.assertEqual(outcome.status, 1)
            self.assertIn(message, outcome.stderr)
            self.assertEqual(self.files(), {"hello.ms", "bad.ms"})


class HostTest(LibraryCase):
    """A library leaves the process to its owner."""

    def test_a_closed_pipe_is_the_host_s_to_survive(self) -> None:
        self.build("out", 'use io;\n'
                   'pub say = fn() unit & io { io::eputl("b"); _ = io::putl("a"); };\n'
                   'pub hold = fn() unit & io { _ = io::putl("a"); };\n'
                   'pub fails = fn() u8 & io { _ = io::putl("a"); io::flush() is io::error };\n')
        self.link('close_pipes(); for (int i = 0; i < 200; i++) { puts("c"); out_hold();'
                  "out_say(); } return 41 + out_fails();", "out", before=CLOSE_PIPES)
        self.assertEqual(self.finish(self.start("./main")).status, 42)

    def test_a_loop_of_calls_learns_of_a_closed_pipe(self) -> None:
        self.build("out", WRITER)
        self.link("close_pipes(); int said = 0; while (said < 200 && !out_say()) said++;"
                  "return 40 + said;", "out", before=CLOSE_PIPES)
        self.assertEqual(self.finish(self.start("./main")).status, 41)

    def test_a_closed_pipe_that_nothing_handles_is_a_panic(self) -> None:
        self.build("kit", KIT)
        self.link("int messages = dup(2); close_pipes(); dup2(messages, 2);"
                  'kit_say(1); fputs("alive\\n", stderr); kit_say(2);', "kit", before=CLOSE_PIPES)
        outcome = self.finish(self.start("./main"))
        self.assertEqual(outcome.status, 101)
        self.assertRegex(outcome.stderr, r"\Aalive\n.*panic: .*broken pipe")

    def test_a_write_that_fails_as_the_call_returns_is_reported_once(self) -> None:
        self.build("out", WRITER)
        self.link("out_save(); int failures = 0; for (int i = 0; i < 6; i++) failures += out_say();"
                  "_Exit(failures);", "out")
        with open("/dev/full", "wb") as full:
            outcome = self.finish(self.start("./main", stdout=full))
        self.assertEqual(outcome, Outcome(3, "", "".join(
            f"error: cannot write to {name}: no space left on device\n"
            for name in ("/dev/full", "standard output"))))

    def test_a_child_forked_during_a_call_does_not_hang(self) -> None:
        self.build("in", 'use io;\npub idle = fn() unit { };\n'
                         'pub wait = fn() unit & io { io::put("!"); _ = io::line(); };\n')
        self.link("""int in[2], out[2]; char byte; pthread_t other;
            assert(pipe(in) + pipe(out) == 0 && dup2(in[0], 0) + dup2(out[1], 1) == 1);
            assert(call_in_child() == 0);
            pthread_create(&other, NULL, await_input, NULL);
            assert(read(out[0], &byte, 1) == 1);
            return call_in_child();""", "in", before=FORKER)
        outcome = self.finish(self.start("./main"))
        self.assertEqual(outcome.status, 101)
        self.assertIn("forked during another thread's call", outcome.stderr)

    def test_no_macro_or_keyword_spoils_the_header(self) -> None:
        self.write("all.c", "#include <stddef.h>\n#include <stdint.h>\n")
        compilers = (("cc", "-xc"), (self.llvm_tool("clang"), "-xc++"))
        names = {"_Bool", "_Complex", "_Float64", "__int128", "__LINE__", "__asm", "__linux_"}
        for compiler in compilers:
            macros = self.call(*compiler, "-dM", "-E", "all.c")
            names |= set(re.findall(r"#define (\w+) \S", macros))
        self.build("INT8", "pub MAX = fn() unit { };\npub C = fn() unit { };\n" + "".join(
            f"pub take{index} = fn({name} i64) i64 {{ {name} }};\n"
            for index, name in enumerate(sorted(names))), "-O0")
        for compiler in compilers:
            self.call(*compiler, "-fsyntax-only", "-Werror", "INT8.h")

    def test_names_that_only_look_reserved_are_kept(self) -> None:
        names = ("SIZE_MIN", "UINT8_MIN", "INT7_MAX", "INT8_C", "N_MAX", "_Foo", "__x", "__MINE__")
        self.build("kit", f"pub f = fn({', '.join(f'{name} i8' for name in names)}) i8 "
                          f"{{ {' + '.join(names)} }};\n", "-O0")
        self.assertIn(", ".join(f"int8_t {name}" for name in names), self.read("kit.h").decode())

    def test_a_thread_that_has_locked_stdout_may_call(self) -> None:
        self.build("kit", KIT, "--debug-heap")
        self.link('pthread_t other; flockfile(stdout); pthread_create(&other, NULL, speak, NULL);'
                  'usleep(100000); free(kit_same("x")); kit_say(2); printf("c ");'
                  "funlockfile(stdout); pthread_join(other, NULL);", "kit", before=SPEAKER)
        self.assert_prints("main", "2:0 c 1:0 ")

    def test_an_exit_handler_may_wait_for_a_call_after_a_panic(self) -> None:
        self.build("kit", KIT)
        self.link("atexit(last); kit_pick(NULL, 0, 3);", "kit", before=SPEAKER + """
            static void last(void) {
                pthread_t other;
                pthread_create(&other, NULL, speak, NULL);
                pthread_join(other, NULL);
            }""")
        outcome = self.finish(self.start("./main"))
        self.assertEqual((outcome.status, outcome.stdout), (101, "1:0 "))

    def test_c_reads_on_from_where_a_call_stopped(self) -> None:
        self.build("in", READER)
        self.link("in_echo(); in_echo(); putchar(getchar());", "in")
        with open(self.write("input", "a\nb\nc\n"), "rb") as source:
            self.assertEqual(self.call("./main", stdin=source), "library a\nlibrary b\nc")

    def test_names_that_the_runtime_uses_are_free(self) -> None:
        self.build("moss", "use io;\n" + "".join(
            f'pub {name} = fn() unit & io {{ io::put("{name} "); }};\n'
            for name in ("start", "streams", "os_write", "out_of_memory")))
        self.link("moss_start(); moss_streams(); moss_os_write(); moss_out_of_memory();", "moss")
        self.assert_prints("main", "start streams os_write out_of_memory ")
        self.write("user.ms", "use rt;\nmoss_start = extern fn() unit & rt;\n"
                              "pub main = fn() void & rt { moss_start(); };\n")
        self.assertEqual(self.succeed("run", "libmoss.a", "user.ms"), "start ")


class InsideMossTest(LibraryCase):
    """A library in a process whose `main` is Moss's."""

    def build_user(self, externs: tuple[str, ...], body: str, *files: str) -> None:
        declarations = "".join(f"{name} = extern fn() unit & rt;\n" for name in externs)
        self.write("user.ms", f"use io;\nuse rt;\n{declarations}"
                              f"pub main = fn() void & io & rt {{ {body} }};\n")
        self.succeed("build", "user.ms", *files)

    def test_a_thread_calls_while_the_program_waits_and_while_it_works(self) -> None:
        self.build("kit", KIT)
        self.write("beside.c", PRELUDE + BESIDE)
        self.build_user(("start", "finish"), """start(); word = io::get(9) + "ab";
            for i .. 0..<200_000 {
                words = for _ .. 0..<(i % 20) { word + "cd" };
                for each .. words { assert(each == "abcd"); };
            };
            finish(); io::putl("hello");""", "beside.c", "libkit.a")
        self.assert_prints("user")

    def test_they_take_turns_at_one_pipe(self) -> None:
        self.build("in", READER, "--emit=obj")
        self.build_user(("in_echo",), "for _ .. 0..<2 { in_echo(); io::putl(io::get(1 << 20)); };",
                        "in.o")
        long = "x" * 200_000
        outcome = self.finish(self.start("./user"), f"a\n{long}\n{long * 2}\nd\n".encode())
        self.assertTrue(outcome == Outcome(0, f"library a\n{long}\nlibrary {long * 2}\nd\n", ""))

    def test_a_closed_pipe_is_still_a_quiet_end(self) -> None:
        self.build("in", READER)
        self.build_user(("in_echo",), 'io::put(""); while true { in_echo(); };', "libin.a")
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        self.assertEqual(self.finish(self.start("./user", stdout=writer)), Outcome(0, "", ""))
