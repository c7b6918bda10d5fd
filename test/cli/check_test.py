"""`moss check`, faults in the input, and how diagnostics are coloured."""

import contextlib
import os
import pty

from cli.support import BROKEN, CommandTest

ESCAPE = "\x1b["


class CheckTest(CommandTest):
    def test_sound_files_give_nothing(self) -> None:
        self.write("library.ms", "pub one = 1 i64;\n")
        self.assertEqual(self.succeed("check", "hello.ms", "library.ms"), "")
        self.assertEqual(self.files(), {"hello.ms", "library.ms"})

    def test_every_file_is_checked(self) -> None:
        self.write("a.ms", BROKEN)
        self.write("b.ms", BROKEN)
        outcome = self.moss("check", "a.ms", "gone.ms", "b.ms", "hello.ms")
        self.assertEqual(outcome.status, 1)
        self.assertRegex(outcome.stderr, r"(?s)\Aa\.ms:3:.*`gone\.ms`.*\nb\.ms:3:")

    def test_a_shared_fault_is_shown_once(self) -> None:
        self.write("shared.ms", "pub one = missing;\n")
        self.write("a.ms", "use shared;\n")
        outcome = self.moss("check", "a.ms", "shared.ms")
        self.assertEqual((outcome.status, outcome.stderr.count("error: ")), (1, 1))


class InputTest(CommandTest):
    def test_missing_file(self) -> None:
        for verb in ("run", "build", "check"):
            self.assert_one_line(self.moss(verb, "gone.ms"), 1, "`gone.ms`", "no such file")

    def test_folder(self) -> None:
        (self.folder / "folder.ms").mkdir()
        for verb in ("run", "build", "check"):
            outcome = self.moss(verb, "folder.ms")
            self.assert_one_line(outcome, 1, "`folder.ms`")
            self.assertRegex(outcome.stderr, "is a (folder|directory)")

    def test_missing_main(self) -> None:
        self.write("library.ms", "pub one = 1 i64;\n")
        for verb in ("run", "build"):
            self.assert_one_line(self.moss(verb, "library.ms"), 1, "library.ms", "`main`")
        self.assertEqual(self.files(), {"hello.ms", "library.ms"})


class ColorTest(CommandTest):
    def setUp(self) -> None:
        super().setUp()
        self.write("broken.ms", BROKEN)

    def on_terminal(self, *flags: str) -> str:
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        process = self.start(self.compiler, "check", *flags, "broken.ms", stderr=terminal)
        os.close(terminal)
        shown = b""
        # Reading a terminal that nobody holds is an error, not an end of file.
        with contextlib.suppress(OSError):
            while chunk := os.read(screen, 4096):
                shown += chunk
        self.assertEqual(self.finish(process).status, 1)
        self.assertIn(b"missing", shown)
        return shown.decode()

    def test_a_terminal_gets_colour(self) -> None:
        self.assertIn(ESCAPE, self.on_terminal())
        self.assertNotIn(ESCAPE, self.on_terminal("--color=never"))

    def test_a_pipe_gets_none(self) -> None:
        self.assertNotIn(ESCAPE, self.moss("check", "broken.ms").stderr)
        self.assertIn(ESCAPE, self.moss("check", "--color=always", "broken.ms").stderr)

    def test_no_color(self) -> None:
        self.environment["NO_COLOR"] = "1"
        self.assertNotIn(ESCAPE, self.on_terminal())
        self.assertIn(ESCAPE, self.on_terminal("--color", "always"))
        self.environment["NO_COLOR"] = ""
        self.assertIn(ESCAPE, self.on_terminal())

    def test_dumb_terminal(self) -> None:
        self.environment["TERM"] = "dumb"
        self.assertNotIn(ESCAPE, self.on_terminal())
