"""A program among other processes: its signals, its children, and the streams that it shares."""

import os
import re
import resource
import shutil
import signal
import subprocess
import unittest
from typing import Any

from cli.support import CommandTest, program
from runners.harness import Outcome

RUN_ARGUMENTS = program('io::putfl("{}", os::run(os::args()));', "os", tags="io & os")
SHOW_SIGNALS = ("grep", "-E", "^Sig(Ign|Blk)", "/proc/self/status")
LINES = "".join(f"line {number}\n" for number in range(20_000))

# The handler collects every child, as a server's might.
REAPER = """\
#include <signal.h>
#include <sys/wait.h>
static void reap(int number) { while (waitpid(-1, 0, WNOHANG) > 0) continue; }
void set_up(int flags) {
    sigaction(SIGCHLD, &(struct sigaction){.sa_handler = reap, .sa_flags = flags}, 0);
}
int is_as_set_up(int flags) {
    struct sigaction action;
    sigset_t blocked;
    sigaction(SIGCHLD, 0, &action);
    sigprocmask(SIG_BLOCK, 0, &blocked);
    return action.sa_handler == reap && (action.sa_flags & SA_NOCLDWAIT) == flags &&
           !sigismember(&blocked, SIGCHLD);
}
"""


def inheriting(ignored: tuple[int, ...] = (), blocked: tuple[int, ...] = ()) -> dict[str, Any]:
    """The options that start a program with these settings, and with no core file."""
    def prepare() -> None:
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        for number in ignored:
            signal.signal(number, signal.SIG_IGN)
        signal.pthread_sigmask(signal.SIG_BLOCK, blocked)
    return {"preexec_fn": prepare}


class ProcessTest(CommandTest):
    def build(self, source: str, *flags: str) -> None:
        self.write("app.ms", source)
        self.succeed("build", "-O0", "app.ms", *flags)

    def run_app(self, *words: str, **options: Any) -> Outcome:
        return self.finish(self.start("./app", *words, **options))


class SignalTest(ProcessTest):
    def test_children_get_the_settings_that_we_got(self) -> None:
        self.build(RUN_ARGUMENTS)
        ours = (signal.SIGPIPE, signal.SIGXFSZ, signal.SIGSEGV, signal.SIGCHLD, signal.SIGINT)
        for options in (inheriting(), inheriting(ignored=ours), inheriting(blocked=ours)):
            expected = self.call(*SHOW_SIGNALS, **options) + "0\n"
            self.assertEqual(self.call("./app", *SHOW_SIGNALS, **options), expected)
            self.assertEqual(self.succeed("run", "-O0", "app.ms", *SHOW_SIGNALS, **options),
                             expected)

    def test_a_status_is_kept_though_children_are_ignored(self) -> None:
        self.build(RUN_ARGUMENTS)
        options = inheriting(ignored=(signal.SIGCHLD,))
        self.assertEqual(self.call("./app", "sh", "-c", "exit 3", **options), "3\n")
        self.assertEqual(self.call("./app", "./gone", **options),
                         "./gone: no such file or directory\n")

    def test_the_compiler_tries_a_processor_though_children_are_ignored(self) -> None:
        words = ("build", "--emit=obj", "--target=x86_64-linux", "hello.ms", "--cpu")
        options = inheriting(ignored=(signal.SIGCHLD,))
        self.succeed(*words, "haswell", **options)
        self.assertEqual(self.moss(*words, "abacus", **options).status, 2)

    def test_a_handler_of_c_neither_takes_a_status_nor_is_lost(self) -> None:
        self.write("reaper.c", REAPER)
        self.build("set_up = extern fn(flags i32) unit & rt;\n"
                   "is_as_set_up = extern fn(flags i32) i32 & rt;\n" + program(
                       """for flags .. [0, 2] i32 {
                           set_up(flags);
                           ending = os::capture(["sh", "-c", "sleep 0.05 & exit 3"])!;
                           io::putfl("{} {}", ending.status, is_as_set_up(flags));
                       };""", "os", "rt", tags="io & os & rt"), "reaper.c")
        self.assert_prints("app", "3 1\n3 1\n")

    def test_a_sent_sigsegv_does_what_it_would_to_any_program(self) -> None:
        self.build(program('os::run(["sh", "-c", "kill -SEGV $PPID"])!; io::putl("alive");'
                           "_ = dive(0);", "os", tags="io & os") +
                   "dive = fn(n i64) i64 { if n < 0 { 0 } else { n - dive(n + 1) } };")
        self.assertEqual(self.run_app(**inheriting()), Outcome(-signal.SIGSEGV, "", ""))
        outcome = self.run_app(**inheriting(ignored=(signal.SIGSEGV,)))
        self.assertEqual((outcome.status, outcome.stdout), (101, "alive\n"))
        self.assertIn("panic: stack overflow", outcome.stderr)


class SearchTest(ProcessTest):
    def setUp(self) -> None:
        super().setUp()
        self.build(RUN_ARGUMENTS)
        self.write("last/tool", "#!/bin/sh\necho last\n").chmod(0o755)

    def search(self, *folders: str) -> str:
        return self.call("./app", "tool", env={"PATH": ":".join(folders)})

    def test_the_first_program_ends_the_search_even_if_it_cannot_start(self) -> None:
        tool = self.write("first/tool", "echo first\n")
        tool.chmod(0o755)
        self.assertEqual(self.search("first", "last"),
                         "tool: not a program that this system can run\n")

    def test_what_is_no_program_is_passed_over(self) -> None:
        self.write("plain/tool", "")
        (self.folder / "nested" / "tool").mkdir(parents=True)
        (self.folder / "loop").symlink_to("loop")
        folders = ("plain", "nested", "gone", "hello.ms", "loop", "x" * 300, "x" * 5000)
        self.assertEqual(self.search(*folders, "last"), "last\n0\n")
        self.assertEqual(self.search(*folders), "tool: permission denied\n")
        for pair in (("plain", "gone"), ("gone", "plain")):
            self.assertEqual(self.search(*pair), "tool: permission denied\n")


class ExitFromCTest(ProcessTest):
    def build_ending(self, c_body: str) -> None:
        self.write("end.c", "#include <stdlib.h>\n#include <sys/wait.h>\n#include <unistd.h>\n"
                            f"void end(void) {{ {c_body} }}\n")
        self.build("end = extern fn() unit & rt;\n" + program(
            "io::putl(io::get(9)); end(); for _ .. 0..<3 { io::put(io::get(9)); };", "rt",
            tags="io & rt"), "end.c")

    def test_lost_output_is_reported(self) -> None:
        message = "error: cannot write to standard output: no space left on device\n"
        for given, status in ((0, 1), (7, 7)):
            self.build_ending(f"exit({given});")
            with open("/dev/full", "wb") as full:
                self.assertEqual(self.run_app(stdout=full), Outcome(status, "", message))

    def test_input_is_given_back_but_not_by_a_forked_child(self) -> None:
        for c_body, printed in (("exit(0);", "a\nb\n"), ("if (!fork()) exit(0); wait(0);", "a\nb")):
            self.build_ending(c_body)
            with open(self.write("input", "a\nb\n"), "rb") as source:
                self.assertEqual(self.call("sh", "-c", "./app; cat", stdin=source), printed)


class UnreadTest(ProcessTest):
    def unread(self, body: str, *streams: str) -> Outcome:
        self.build(program(body, "os", tags="io & os"))
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        return self.run_app(**dict.fromkeys(streams, writer))

    def test_a_program_keeps_its_status_though_its_messages_are_lost(self) -> None:
        for status in (0, 3):
            body = f'io::eputl("oh"); io::putl("done"); os::exit({status});'
            self.assertEqual(self.unread(body, "stderr"), Outcome(status, "done\n", ""))
        self.assertEqual(self.unread('io::eputl("oh"); panic("no");', "stderr").status, 101)

    def test_a_message_does_not_end_a_program_whose_output_is_lost(self) -> None:
        body = 'io::putl("half"); io::eputl("fatal"); os::exit(3);'
        self.assertEqual(self.unread(body, "stdout"), Outcome(3, "", "fatal\n"))
        self.assertEqual(self.unread(body, "stdout", "stderr").status, 3)

    def test_endless_messages_end(self) -> None:
        self.assertEqual(self.unread('while true { io::eputl("y"); };', "stderr").status, 141)
        body = 'while true { io::putl("y"); io::eputl("y"); };'
        self.assertEqual(self.unread(body, "stdout", "stderr").status, 0)


class ReadAheadTest(ProcessTest):
    def left_after(self, *command: str) -> str:
        with open(self.write("input", LINES), "rb", buffering=0) as source:
            self.finish(self.start(*command, stdin=source))
            return source.read().decode()

    def test_every_ending_leaves_the_rest_of_a_file(self) -> None:
        self.build(program("""_ = io::line(); match os::args()[0] {
            "exit" => os::exit(1),
            "panic" => panic("stop"),
            "close" => fs::close(fs::stdin)!,
            _ => _,
        };""", "fs", "os", tags="io & fs & os"))
        for ending in ("return", "exit", "panic", "close"):
            self.assertTrue(self.left_after("./app", ending) == LINES[len("line 0\n"):], ending)

    @unittest.skipUnless(shutil.which("node"), "needs node")
    def test_so_does_webassembly(self) -> None:
        self.write("app.ms", program("_ = io::get(3);"))
        left = self.left_after(str(self.compiler), "run", "--target=wasm32-wasi", "app.ms")
        self.assertTrue(left == LINES[3:])

    def test_a_child_takes_its_turn_at_any_inherited_file(self) -> None:
        self.build(program("""for stream .. [0, 3] i64 { for _ .. 0..<2 {
            io::putl(rt::gets(stream, 99));
            os::run(["sh", "-c", text::format("read l <&{}; echo child $l", stream)])!;
        }; };""", "os", "rt", "text", tags="io & os & rt"))
        self.write("input", LINES)
        self.assertEqual(self.call("sh", "-c", "./app <input 3<input"),
                         "line 0\nchild line 1\nline 2\nchild line 3\n" * 2)

    def test_what_was_read_from_a_pipe_is_kept(self) -> None:
        self.build(program('_ = io::line(); os::run(["true"])!; io::put(io::read_all()!);',
                           "os", tags="io & os"))
        self.assertEqual(self.finish(self.start("./app"), b"a\nb\n"), Outcome(0, "b\n", ""))


class ResourceTest(ProcessTest):
    def test_the_stack_takes_nothing_of_the_limit_on_data(self) -> None:
        self.build(program("""bytes = list::filled(30_000_000 + len(os::args()), 1 u8);
            io::putfl("{} {}", len(bytes), depth(2_000_000));""", "list", "os", tags="io & os") +
                   "depth = fn(n i64) i64 { if n == 0 { 0 } else { 1 + depth(n - 1) } };")
        for megabytes in (50, 70, 140, 270):
            size = megabytes << 20
            self.assertEqual(self.run_app(
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (size, size))),
                Outcome(0, "30000000 2000000\n", ""))

    def test_files_that_are_never_closed_get_advice(self) -> None:
        self.build(program('for _ .. 0..<99 { _ = fs::open("app.ms", fs::R_ONLY)!; };',
                           "fs", tags="fs").replace("use io;\n", ""))
        outcome = self.run_app(
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE, (20, 20)))
        self.assertIn("app.ms: too many open files; each one stays open until `fs::close`",
                      outcome.stderr)

    @unittest.skipUnless(shutil.which("strace"), "needs strace")
    def test_the_clock_takes_no_more_system_calls_than_in_c(self) -> None:
        """Whether the vDSO can do without the kernel depends on the machine."""
        def calls() -> int:
            trace = subprocess.run(["strace", "-e", "trace=clock_gettime", "./app"], text=True,
                                   cwd=self.folder, capture_output=True, check=False)
            if trace.returncode != 0 and "ptrace" in trace.stderr.lower():
                self.skipTest("may not trace")
            self.assertEqual(trace.returncode, 0, trace.stderr)
            return len(re.findall("clock_gettime", trace.stderr))

        self.write("app.c", "#include <time.h>\nint main(void) { struct timespec t;\n"
                            "for (int i = 0; i < 100; i++) clock_gettime(i % 2, &t); }\n")
        self.call("cc", "app.c", "-o", "app")
        in_c = calls()
        body = "for _ .. 0..<50 { assert(rt::wall_clock() > rt::monotonic_clock()); };"
        for flags in ((), ("-lm",), ("-lm", "--static")):
            self.build(program(body, "rt", tags="rt").replace("use io;\n", ""), *flags)
            self.assertEqual(calls(), in_c, flags)
