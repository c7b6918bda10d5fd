"""What a WebAssembly program sees under node, held to what the same program sees on Linux."""

import os
import shutil
import signal
import unittest

from cli.support import CommandTest, program
from runners.harness import Outcome, launcher

WASI = "wasm32-wasi"

# Does each action to each path, and then undoes it as far as it can.
PROBE = program("""for path .. os::args() {
        io::putfl("{} reads {}; is {}", path, fs::read(path), fs::kind_of(path));
        io::putfl("  lists {}", fs::list(path));
        for flags .. [0o400000, 0o200000, 0o301, 0o101] i64 {
            opened = rt::open(path, flags, 0o666);
            io::putfl("  opens {}", if opened < 0 { opened } else { rt::close(opened) });
        };
        io::putfl("  moves {} {}", fs::rename(path, "away"), fs::rename("away", path));
        io::putfl("  goes {} {}", fs::remove_folder(path), fs::rm(path));
        io::putfl("  comes {}", fs::make_folder(path));
    };""", "fs", "os", "rt", tags="io & fs & os & rt")

PATHS = ("link/../here", "link/..", "gone/../here", "here/../here", "here/", "here/.", "d/sub/.",
         "d/near", "d/near/", "d/far", "link/", "dangling", "loop", "new/", "gone/new", "d//./new",
         "../tree/here", "odd\udcff", "x" * 300, ".")

# Shows the status that any host is given, and the true one.
PLAIN_HOST = """\
const wasi = new (require('node:wasi').WASI)({ version: 'preview1', returnOnExit: true });
const compiled = new WebAssembly.Module(require('node:fs').readFileSync('app.wasm'));
const program = new WebAssembly.Instance(compiled, { wasi_snapshot_preview1: wasi.wasiImport });
console.log(wasi.start(program), program.exports.moss_exit_status());
"""


@unittest.skipUnless(shutil.which("node"), "needs node")
class WasiTest(CommandTest):
    def build(self, source: str) -> tuple[list[str], list[str]]:
        """Returns the command for Linux, and that for node."""
        self.write("app.ms", source)
        self.succeed("build", "-O0", "app.ms")
        self.succeed("build", "-O0", "--target", WASI, "app.ms")
        return [f"{self.folder}/app"], [*launcher(self.compiler, WASI), f"{self.folder}/app.wasm"]

    def plant_tree(self) -> None:
        tree = self.folder / "tree"
        shutil.rmtree(tree, ignore_errors=True)
        self.write("tree/here", "outer")
        self.write("tree/d/here", "inner")
        (tree / "d" / "sub").mkdir()
        for name, target in (("link", "d/sub"), ("d/near", "here"), ("d/far", f"{tree}/here"),
                             ("dangling", "d/unborn"), ("loop", "loop")):
            (tree / name).symlink_to(target)

    def test_paths_lead_where_they_do_on_linux(self) -> None:
        commands = self.build(PROBE)
        for path in PATHS:
            results = []
            for command in commands:
                self.plant_tree()
                printed = self.call(*command, path, cwd=self.folder / "tree")
                results.append((printed, sorted(self.folder.glob("tree/**/*"))))
            with self.subTest(path):
                self.assertEqual(results[1], results[0])

    def test_streams_open_by_their_names(self) -> None:
        body = 'fs::write("/dev/stdout", fs::read(os::args()[0])!)!;'
        _, command = self.build(program(body, "fs", "os", tags="fs & os").replace("use io;\n", ""))
        for name in ("/dev/stdin", "/dev/fd/0", "/proc/self/fd/0"):
            self.assertEqual(self.finish(self.start(*command, name), b"piped"),
                             Outcome(0, "piped", ""))

    def test_arguments_and_settings_keep_their_bytes(self) -> None:
        _, command = self.build(program(
            'io::putf("{} {}", os::args()[0] []u8, os::env("ODD") == os::args()[0]);',
            "os", tags="io & os"))
        odd = os.fsdecode(b"\xff\xc3\xa9")
        self.assertEqual(self.call(*command, odd, "", env={**self.environment, "ODD": odd}),
                         "[255, 195, 169] 1")

    def test_a_high_status_is_whole_here_and_no_trap_elsewhere(self) -> None:
        self.write("host.cjs", PLAIN_HOST)
        for status, portable in ((124, 124), (126, 125), (-1, 125), (256, 0)):
            _, command = self.build(program(f'io::put(""); os::exit({status});', "os",
                                            tags="io & os"))
            self.assertEqual(self.finish(self.start(*command)).status, status % 256)
            self.assertEqual(self.call("node", "--no-warnings", "host.cjs"),
                             f"{portable} {status % 256}\n")

    def test_run_passes_on_what_node_would_forget(self) -> None:
        self.write("app.ms", program('io::putl(os::program_name()); _ = io::line();', "os",
                                     tags="io & os"))
        run = ("run", "-O0", "--target", WASI, "app.ms")
        for number, status in ((signal.SIGHUP, 0), (signal.SIGUSR1, -signal.SIGUSR1)):
            process = self.start(self.compiler, *run,
                                 preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN))
            assert process.stdout
            self.assertEqual(process.stdout.readline(), b"app.ms\n")
            process.send_signal(number)
            self.assertEqual(self.finish(process), Outcome(status, "", ""))
        for closed in ("<&-", ">&-", "<&- >&- 2>&-"):
            native, wasi = (
                self.finish(self.start("sh", "-c", f'"$@" {closed}', "sh", self.compiler, *words))
                for words in (("run", "-O0", "app.ms"), run))
            self.assertNotEqual(native.status, 0)
            self.assertEqual((wasi.status, wasi.stderr.splitlines()[:1]),
                             (native.status, native.stderr.splitlines()[:1]))

    def test_paths_that_have_no_absolute_form(self) -> None:
        commands = self.build(program(
            'for path .. os::args() { io::putfl("{} {}", fs::read(path), fs::list(path)); };',
            "fs", "os", tags="io & fs & os"))
        deep = "/".join(["d" * 254] * 16)
        for script in (f'mkdir -p {deep}; echo deep > {deep}/f; "$@" {deep}/f {deep} {deep}/..',
                       'mkdir gone; cd gone; rmdir ../gone; "$@" x ../hello.ms'):
            native, wasi = (self.call("sh", "-ec", script, "sh", *words) for words in commands)
            self.assertEqual(wasi, native)
