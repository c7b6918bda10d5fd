"""The benchmark's programs, at tiny sizes: each prints in Moss what it prints in C."""

import io
from contextlib import redirect_stdout
from pathlib import Path

from bench.build_times import AXES
from bench.generate import hello_twins, large_twins
from bench.measure import Cost, seconds_of, with_huge_pages
from bench.run_times import FOLDER, PROGRAMS, Result, print_summary
from bench.tools import Tools
from cli.support import CommandTest
from runners.harness import MODES, MOSS, Outcome

TOOLS = Tools(str(MOSS), clang="cc")


class BenchTest(CommandTest):
    def assert_twins_agree(self, moss_source: Path, c_source: Path, *arguments: str) -> None:
        executable = self.folder / "twin"
        built = self.finish(self.start(*TOOLS.c_command(c_source, executable)))
        self.assertEqual(built.status, 0, built.stderr)
        expected = self.finish(self.start(executable, *arguments))
        self.assertEqual(expected, Outcome(0, expected.stdout, ""))
        self.assertNotEqual(expected.stdout, "")
        for mode in MODES:
            self.assertEqual(self.succeed("run", *mode, moss_source, *arguments), expected.stdout)

    def test_every_program_is_listed(self) -> None:
        self.assertEqual({source.parent.name for source in FOLDER.glob("*/main.*")},
                         {program.name for program in PROGRAMS})

    def test_programs_print_what_their_twins_do(self) -> None:
        for program in PROGRAMS:
            with self.subTest(program.name):
                self.assert_twins_agree(program.source("ms"), program.source("c"),
                                        str(program.tiny_size))

    def test_timed_runs_ask_for_huge_pages(self) -> None:
        seen = self.folder / "seen"
        seconds_of(["sh", "-c", 'echo "$GLIBC_TUNABLES" >"$0"', seen], with_huge_pages())
        self.assertIn("glibc.malloc.hugetlb=1", seen.read_text().strip().split(":"))

    def test_summary_covers_each_group_and_all(self) -> None:
        c = Cost(2, 10, b"")
        kernels = [Result(Cost(seconds, 10, b""), c) for seconds in (2, 4, 64)]
        everyday = [Result(Cost(8, 160, b""), c, rust=Cost(1, 30, b""))]
        with redirect_stdout(io.StringIO()) as printed:
            print_summary({"kernels": kernels, "everyday": everyday}, is_markdown=True)
        self.assertEqual(printed.getvalue().splitlines()[3:], [
            "| kernels: geometric mean | 4.00 | - | 1.00 | - |",
            "| kernels: median | 2.00 | - | 1.00 | - |",
            "| kernels: worst | 32.00 | - | 1.00 | - |",
            "| everyday: geometric mean | 4.00 | 0.50 | 16.00 | 3.00 |",
            "| everyday: median | 4.00 | 0.50 | 16.00 | 3.00 |",
            "| everyday: worst | 4.00 | 0.50 | 16.00 | 3.00 |",
            "| all: geometric mean | 4.00 | 0.50 | 2.00 | 3.00 |",
            "| all: median | 3.00 | 0.50 | 1.00 | 3.00 |",
            "| all: worst | 32.00 | 0.50 | 16.00 | 3.00 |",
        ])

    def test_generated_twins_agree(self) -> None:
        self.assert_twins_agree(*large_twins(self.folder / "large", 1500))
        self.assert_twins_agree(*hello_twins(self.folder / "hello"))

    def test_scaled_programs_run_and_have_their_size(self) -> None:
        lines = 2000
        for name, generate in AXES.items():
            with self.subTest(name):
                main = generate(self.folder / name, lines)
                written = sum(file.read_text().count("\n") for file in main.parent.iterdir())
                self.assertAlmostEqual(written, lines, delta=lines // 5)
                self.assertRegex(self.succeed("run", *MODES[0], main), r"\A\d{10,}\n\Z")
