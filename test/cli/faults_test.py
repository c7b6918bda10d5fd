"""Programs under faults: each ends with the right result or a clear panic, and loses no output."""

import fcntl
import os
import pty
import resource
import select
import shutil
import signal
import subprocess
import unittest
from collections.abc import Callable
from typing import Any

from runners.harness import TIMEOUT_SECONDS, Outcome

from cli.support import CommandTest, program

MEGABYTE = 1 << 20
PIPE_SIZE = 4096
MILLION = 1_000_000

COPY_LINES = "while true { match io::line() { l str => io::putl(l), unit => break }; };"
COPY_WHOLE = "io::put(io::read_all()!);"
LINES = "".join(f"line {number}\n" for number in range(50_000))

DOUBLING = 'io::putl("before"); s = "x"; while len(s) > 0 { &s += s; };'
CHAIN = """
link = rec { value i64, rest link | unit };
chain = fn(length i64) link | unit {
    head link | unit = _;
    for i .. 0..<length { &head = link { value = i, rest = head }; };
    head
};
"""
NESTS = """
box = rec { inner []box, mark u8 };
nest = fn(depth i64) box { for b = box {}; _ .. 0..<depth { box { inner = [b] } } };
pub wrapped = fn(depth i64) fn() i64 {
    f = fn() i64 { 0 };
    for _ .. 0..<depth { inner = f; &f = fn() i64 { inner() + 1 }; };
    f
};
"""
DIVE = """
dive = fn(n i64) i64 & io {
    if n < 0 { ret 0; };
    below = dive(n + 1);
    io::putfl("{}", below);
    below + 1
};
"""
PUTS = "puts = extern fn(text str) i32 & rt;\n"
USING_C = "getpid = extern fn() i32 & rt;\n"


def nested_tuples(depth: int) -> str:
    """Types t0 to tN, each a tuple of eight of the one before."""
    rows = [f"t{i + 1} = type ({', '.join([f't{i}'] * 8)});\n" for i in range(depth)]
    return "t0 = type i64;\n" + "".join(rows)


def limit(kind: int, size: int) -> Callable[[], None]:
    return lambda: resource.setrlimit(kind, (size, size))


def small_pipe() -> tuple[int, int]:
    reader, writer = os.pipe()
    fcntl.fcntl(writer, fcntl.F_SETPIPE_SZ, PIPE_SIZE)
    return reader, writer


class FaultTest(CommandTest):
    """Runs programs for the host, or for the target of a subclass."""

    target = ""

    def launch(self, source: str, *flags: str, **options: Any) -> "subprocess.Popen[bytes]":
        self.write("app.ms", source)
        if self.target:
            return self.start(self.compiler, "run", "--target", self.target, *flags, "app.ms",
                              **options)
        self.succeed("build", *flags, "app.ms")
        return self.start(self.folder / "app", **options)

    def outcome(self, source: str, *flags: str, **options: Any) -> Outcome:
        return self.finish(self.launch(source, *flags, **options))

    def assert_panics(self, outcome: Outcome, message: str, stdout: str) -> None:
        calls = r"(    (in|\.\.\.) .*\n)*" if self.target else ""  # `moss run` adds them.
        self.assertRegex(outcome.stderr, rf"\Aapp\.ms:\d+:\d+: panic: {message}\n{calls}\Z")
        self.assertEqual((outcome.status, outcome.stdout), (101, stdout))

    def receive(self, descriptor: int, size: int) -> bytes:
        self.assertTrue(select.select([descriptor], [], [], TIMEOUT_SECONDS)[0], "nothing came")
        return os.read(descriptor, size)

    def exchange(self, feed: int, drain: int, disturb: Callable[[], None]) -> str:
        """Sends LINES in pieces that end inside lines, and collects what comes back."""
        unsent, received = LINES.encode(), b""
        while True:
            readable, writable, _ = select.select([drain], [feed] if unsent else [], [],
                                                  TIMEOUT_SECONDS)
            self.assertTrue(readable or writable, "the program is stuck")
            disturb()
            if writable:
                unsent = unsent[os.write(feed, unsent[:1001]):]
                if not unsent:
                    os.close(feed)
            elif piece := os.read(drain, 777):
                received += piece
            else:
                os.close(drain)
                return received.decode()


class EveryTargetTest(FaultTest):
    def to_full_disk(self, source: str) -> Outcome:
        with open("/dev/full", "wb") as full:
            return self.outcome(source, stdout=full)

    def test_a_failed_last_write_is_reported(self) -> None:
        message = "error: cannot write to standard output: no space left on device\n"
        self.assertEqual(self.to_full_disk(program('io::putl("lost");')), Outcome(1, "", message))

    def test_a_full_disk_stops_an_endless_writer(self) -> None:
        outcome = self.to_full_disk(program('while true { io::putl("y"); };'))
        self.assert_panics(outcome, ".*standard output: no space left on device.*", "")

    def test_a_closed_pipe_is_a_quiet_end(self) -> None:
        reader, writer = os.pipe()
        process = self.launch(program('while true { io::putl("y"); };'), stdout=writer)
        os.close(writer)
        self.assertEqual(self.receive(reader, 2), b"y\n")
        os.close(reader)
        self.assertEqual(self.finish(process), Outcome(0, "", ""))

    def test_a_prompt_shows_before_the_read(self) -> None:
        process = self.launch(program('io::put("name? "); io::putl("hi, " + io::get(9));'))
        assert process.stdout
        self.assertEqual(self.receive(process.stdout.fileno(), 99), b"name? ")
        self.assertEqual(self.finish(process, b"Ada\n"), Outcome(0, "hi, Ada\n", ""))

    def test_pipes_that_are_small_and_refuse_to_wait(self) -> None:
        for body in (COPY_LINES, COPY_WHOLE):
            stdin, feed = small_pipe()
            drain, stdout = small_pipe()
            os.set_blocking(stdin, False)
            os.set_blocking(stdout, False)
            process = self.launch(program(body), stdin=stdin, stdout=stdout)
            os.close(stdin)
            os.close(stdout)
            self.assertEqual(self.exchange(feed, drain, lambda: None), LINES)
            self.assertEqual(self.finish(process), Outcome(0, "", ""))

    def test_stack_overflow_keeps_the_output(self) -> None:
        source = program('for _ .. 0..<3000 { io::put("."); }; _ = dive(0);') + DIVE
        for level in ("-O0", "-O2"):
            self.assert_panics(self.outcome(source, level), "stack overflow", "." * 3000)

    def test_stack_overflow_with_a_frame_wider_than_the_guard(self) -> None:
        source = program('io::putl("before"); _ = dive(0);') + nested_tuples(5) + """
            wide = rec { a t5, b t5, c t5 };
            dive = fn(n i64) i64 & io {
                if n < 0 { ret 0; };
                held = wide {};
                fill(&held, n);
                below = dive(n + 1);
                fill(&held, below);
                held.b.0.0.0.0.0
            };
            fill = fn(target &wide, n i64) { &target.b.0.0.0.0.0 = n; };
        """
        self.assert_panics(self.outcome(source, "-O0"), "stack overflow", "before\n")

    def test_a_size_that_no_memory_could_hold(self) -> None:
        source = program('io::putl("before"); io::putfl("{}", len(list::filled(1 << 61, 1)));',
                         "list")
        self.assert_panics(self.outcome(source), "out of memory", "before\n")

    def test_freeing_a_million_deep_value(self) -> None:
        body = f'io::putfl("{{}} {{}}", chain({MILLION}) is link, len(nest({MILLION}).inner));'
        body += f"_ = wrapped({MILLION});"
        self.assertEqual(self.outcome(program(body) + CHAIN + NESTS, "-O0"),
                         Outcome(0, "1 1\n", ""))

    def test_walking_a_million_deep_value_ends_well_or_panics(self) -> None:
        """The depth is in a list, and in a field that is not the last, so it takes stack."""
        body = f"""a = nest({MILLION}); io::putl("before"); match io::get(9) {{
            "compare" => io::putfl("{{}}", a == nest({MILLION})),
            "hash" => io::putfl("{{}}", hash(a) == hash(nest({MILLION}))),
            _ => io::putfl("{{}}", len(text::format("{{}}", a)) > {MILLION}),
        }};"""
        for walk in (b"compare", b"hash", b"print"):
            outcome = self.finish(self.launch(program(body, "text") + NESTS), walk)
            if outcome.status == 0:
                self.assertEqual(outcome, Outcome(0, "before\n1\n", ""))
            else:
                self.assert_panics(outcome, "stack overflow", "before\n")


class HostTest(FaultTest):
    def test_a_line_shows_at_once_on_a_terminal(self) -> None:
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        process = self.launch(program('io::putl("busy"); while true {};'), stdout=terminal)
        self.addCleanup(self.finish, process)
        self.addCleanup(process.kill)
        os.close(terminal)
        self.assertEqual(self.receive(screen, 4), b"busy")

    def test_standard_streams_that_are_closed_or_full(self) -> None:
        source = program('io::putl("out"); panic("stop");')
        with open("/dev/full", "wb") as full:
            self.assertEqual(self.outcome(source, stderr=full), Outcome(101, "out\n", ""))
        outcome = self.outcome(program('io::putl("out");'), preexec_fn=lambda: os.close(1))
        message = "error: cannot write to standard output: bad file descriptor\n"
        self.assertEqual(outcome, Outcome(1, "", message))

    def test_what_c_printed_is_not_lost_in_silence(self) -> None:
        source = program('puts("lost");', "rt", tags="rt").replace("use io;\n", PUTS)
        with open("/dev/full", "wb") as full:
            outcome = self.outcome(source, stdout=full)
        self.assert_one_line(outcome, 1, "standard output: no space left")

    def test_a_closed_pipe_ends_a_program_that_prints_through_c(self) -> None:
        reader, writer = os.pipe()
        source = program('while true { puts("y"); };', "rt", tags="rt").replace("use io;\n", PUTS)
        process = self.launch(source, stdout=writer)
        os.close(writer)
        self.assertEqual(self.receive(reader, 2), b"y\n")
        os.close(reader)
        self.assertEqual(self.finish(process), Outcome(0, "", ""))

    def test_a_full_disk_under_a_file(self) -> None:
        source = program('io::putfl("{}", fs::write("/dev/full", "a")); '
                         'fs::put(fs::open("/dev/full", fs::W_ONLY)!, "never closed");',
                         "fs", tags="io & fs")
        reason = "/dev/full: no space left on device\n"
        self.assertEqual(self.outcome(source),
                         Outcome(1, reason, f"error: cannot write to {reason}"))

    def test_a_file_size_limit_is_an_error_and_no_signal(self) -> None:
        with open(self.folder / "log", "wb") as log:
            outcome = self.outcome(program('while true { io::putl("y"); };'), stdout=log,
                                   preexec_fn=limit(resource.RLIMIT_FSIZE, 1000))
        self.assert_panics(outcome, ".*standard output: file too large.*", "")
        self.assertEqual(self.read("log"), b"y\n" * 500)

    def test_reads_and_writes_that_signals_cut_short(self) -> None:
        """The runtime has a handler for SIGPIPE, which `siginterrupt` stops restarting calls."""
        source = program(f'_ = siginterrupt({signal.SIGPIPE:d}, 1); io::put("?"); {COPY_LINES}',
                         "rt", tags="io & rt")
        source += "siginterrupt = extern fn(number i32, flag i32) i32 & rt;\n"
        stdin, feed = small_pipe()
        drain, stdout = small_pipe()
        process = self.launch(source, stdin=stdin, stdout=stdout)
        os.close(stdin)
        os.close(stdout)
        self.assertEqual(self.receive(drain, 1), b"?")
        copy = self.exchange(feed, drain, lambda: process.send_signal(signal.SIGPIPE))
        self.assertEqual(copy, LINES)
        self.assertEqual(self.finish(process), Outcome(0, "", ""))

    def within(self, megabytes: int, source: str, *flags: str) -> Outcome:
        return self.outcome(source, *flags,
                            preexec_fn=limit(resource.RLIMIT_AS, megabytes * MEGABYTE))

    def test_memory_runs_out(self) -> None:
        small_cells = 'io::putl("before"); io::putfl("{}", chain(1 << 40) is link);'
        for source in (program(DOUBLING), program(small_cells) + CHAIN):
            for flag in ("-O2", "--debug-heap"):
                self.assert_panics(self.within(50, source, flag), "out of memory", "before\n")

    def test_memory_runs_out_in_ratios(self) -> None:
        """Squaring needs more working memory inside GMP than its result does."""
        source = program('io::putl("before"); r = 3 rat; while r > 0 { &r *= r; };')
        self.assert_panics(self.within(16, source), "out of memory", "before\n")
        self.assert_panics(self.within(3, source, "--static"), "out of memory", "before\n")

    def test_memory_freed_in_one_size_serves_another(self) -> None:
        body = """for size .. [1, 5, 9, 13, 17, 90] i64 {
            rows = for _ .. 0..<(4_000_000 / (size + 6)) { list::filled(size, size) };
            io::putf("{} ", rows[7][0]);
        };"""
        self.assertEqual(self.within(100, program(body, "list")), Outcome(0, "1 5 9 13 17 90 ", ""))

    def test_stack_overflow_beside_c_and_inside_gmp(self) -> None:
        with_c = program('io::putl("before"); _ = getpid(); _ = dive(0);', "rt", tags="io & rt")
        in_gmp = program('io::putl("before"); io::putfl("{}", dive(ratio::pow(3, 3000)));', "ratio")
        in_gmp += "dive = fn(r rat) rat { if r * r == 0 { 0 } else { r - dive(r) } };"
        for source in (with_c + USING_C + DIVE, in_gmp):
            self.assert_panics(self.within(100, source), "stack overflow", "before\n")

    def test_comparing_hashing_and_printing_a_million_deep_value(self) -> None:
        body = f"""a = chain({MILLION}); b = chain({MILLION}); c = chain({MILLION} - 1);
            io::putfl("{{}} {{}}", a == b, a == c);
            io::putfl("{{}} {{}}", hash(a) == hash(b), hash(a) == hash(c));
            io::putfl("{{}}", a);"""
        links = "".join(f"link {{ value = {i}, rest = " for i in reversed(range(MILLION)))
        expected = f"1 0\n1 0\n{links}_{' }' * MILLION}\n"
        for flags in (["-O0", "--debug-heap"], ["-O2"]):
            outcome = self.outcome(program(body) + CHAIN, *flags)
            self.assertEqual((outcome.status, outcome.stderr), (0, ""))
            self.assertTrue(outcome.stdout == expected, outcome.stdout[:200])

    def test_a_deep_value_on_a_small_stack(self) -> None:
        body = f'a = chain({MILLION}); io::putl("before"); io::putfl("{{}}", a);'
        self.assert_panics(self.within(60, program(body) + CHAIN, "-O0"),
                           "(stack overflow|out of memory)", "before\n")


@unittest.skipUnless(shutil.which("qemu-aarch64"), "needs qemu-user")
class Aarch64Test(EveryTargetTest):
    target = "aarch64-linux"


@unittest.skipUnless(shutil.which("qemu-riscv64"), "needs qemu-user")
class Riscv64Test(EveryTargetTest):
    target = "riscv64-linux"


@unittest.skipUnless(shutil.which("node"), "needs node")
class WasiTest(EveryTargetTest):
    target = "wasm32-wasi"

    def test_a_size_that_does_not_fit_32_bits(self) -> None:
        for count in ("(1 << 32) + 1", "(1 << 29) + 1"):
            body = f'io::putl("before"); io::putfl("{{}}", len(list::filled({count}, 1)));'
            self.assert_panics(self.outcome(program(body, "list")), "out of memory", "before\n")

    def test_large_blocks_are_used_again(self) -> None:
        """The rounds together read more than wasm can address."""
        body = 'for _ .. 0..<50 { io::putf("{} ", len(fs::read("sparse")!)); };'
        with open(self.folder / "sparse", "wb") as sparse:
            sparse.truncate(100 * MEGABYTE)
        source = program(body, "fs", tags="io & fs")
        self.assertEqual(self.outcome(source), Outcome(0, f"{100 * MEGABYTE} " * 50, ""))

    def test_running_a_program_is_an_error_value(self) -> None:
        source = program('io::putfl("{}", os::run(["true"]));', "os", tags="io & os")
        self.assertEqual(self.outcome(source),
                         Outcome(0, "true: not supported on this system\n", ""))

    def test_paths_lead_where_they_do_on_the_host(self) -> None:
        (self.top / "above").write_text("up")
        body = f"""io::putfl("{{}} {{}}", fs::read("../above"), fs::read("{self.top}/above"));
            io::putfl("{{}} {{}}", fs::current_folder(), fs::read("."));"""
        self.assertEqual(self.outcome(program(body, "fs", tags="io & fs")),
                         Outcome(0, f"up up\n{self.folder} .: is a directory\n", ""))

    def test_a_folder_that_takes_several_reads_to_list(self) -> None:
        names = [f"{number:04}" + "x" * (number % 200) for number in range(1000)]
        for name in names:
            self.write(f"many/{name}", "")
        body = 'for name .. fs::list("many")! { io::putl(name); };'
        outcome = self.outcome(program(body, "fs", tags="io & fs"))
        self.assertEqual(outcome.stdout.splitlines(), names)
