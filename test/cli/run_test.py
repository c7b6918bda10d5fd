"""`moss run`."""

import resource
import signal

from cli.support import BROKEN, CommandTest, program
from runners.harness import Outcome

ECHO_ARGUMENTS = program("for word .. os::args() { io::putl(word); }", "os", tags="io & os")


class RunTest(CommandTest):
    def test_runs_and_leaves_nothing(self) -> None:
        self.assertEqual(self.succeed("run", "hello.ms"), "hello\n")
        self.assertEqual(self.files(), {"hello.ms"})

    def test_words_after_the_file_are_the_programs(self) -> None:
        self.write("echo.ms", ECHO_ARGUMENTS)
        words = ["-O9", "--help", "--", "two words", "", "$HOME"]
        self.assertEqual(self.succeed("run", "-O0", "echo.ms", *words).splitlines(), words)

    def test_file_with_a_leading_dash(self) -> None:
        self.write("-echo.ms", ECHO_ARGUMENTS)
        self.assertEqual(self.succeed("run", "--", "-echo.ms", "a"), "a\n")

    def test_input_and_status_are_the_programs(self) -> None:
        body = "io::put(io::read_all()!); os::exit(7);"
        self.write("cat.ms", program(body, "os", tags="io & os"))
        self.assertEqual(self.moss("run", "cat.ms", stdin=b"a\nb"), Outcome(7, "a\nb", ""))

    def test_a_signal_reaches_the_program(self) -> None:
        self.write("wait.ms", program('io::putl("ready"); io::put(io::get(9));'))
        with self.start(self.compiler, "run", "wait.ms") as process:
            assert process.stdout
            self.assertEqual(process.stdout.readline(), b"ready\n")
            self.assertEqual(list(self.temporary.iterdir()), [])
            process.terminate()
        self.assertEqual(process.returncode, -signal.SIGTERM)

    def test_a_bad_program_is_not_run(self) -> None:
        self.write("broken.ms", BROKEN)
        outcome = self.moss("run", "broken.ms")
        self.assertEqual((outcome.status, outcome.stdout), (1, ""))
        self.assertRegex(outcome.stderr, r"\Abroken\.ms:3:14: error: ")

    def test_warnings_come_once_before_the_program(self) -> None:
        self.write("warns.ms", program('io::eputfl("{}", 300 u8);'))
        outcome = self.moss("run", "warns.ms")
        self.assertEqual((outcome.status, outcome.stderr.count("warning: ")), (0, 1))
        self.assertTrue(outcome.stderr.endswith("\n44\n"), outcome.stderr)

    def test_a_temporary_folder_that_is_gone(self) -> None:
        self.environment["TMPDIR"] = str(self.top / "gone")
        self.assertEqual(self.succeed("run", "hello.ms"), "hello\n")

    def test_too_little_address_space_for_the_deep_stack(self) -> None:
        self.skip_if_sanitized()

        def limit() -> None:
            resource.setrlimit(resource.RLIMIT_AS, (900 << 20, 900 << 20))

        self.assertEqual(self.succeed("run", "hello.ms", preexec_fn=limit), "hello\n")
