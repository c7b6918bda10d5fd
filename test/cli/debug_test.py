"""What `-g` gives a real debugger and a real profiler."""

import re
import shutil
import unittest

from cli.support import CommandTest

PETS = """\
use io;
color = enum { red, green };
dog = rec { name str, age u8, coat color, toys []str };
node = rec { left tree, value i64, right tree };
tree = union node | unit;

grow = fn(l &[]i64, pet dog, by i64) i64 {
    &l += [by]; // grow
    total = len(l) + len(pet.toys);
    ret total;
};

even = fn(n i64) u8 { if n == 0 { 1 } else { odd(n - 1) } };
odd = fn(n i64) u8 { if n == 0 { 0 } else { even(n - 1) } };

pub main = fn() void & io {
    name = io::get(9) + "rex";
    numbers = [1, 2] []i64;
    pet = dog { name = name, age = 3, coat = color::green, toys = ["ball", "rope"] };
    oak tree = node { left = node { value = 1 }, value = 2 };
    either i64 | str = "text";
    third = 1:3 rat;
    huge = third * 100000000000000000000;
    a, b = (1 i64, "two");
    pair = (a, b);
    adders = [fn(k i64) i64 { k + a }];
    spent = name + "!";
    count = grow(&numbers, pet, len(spent) + 3); // call
    for i .. 0..<2 { // loop
        count = i * 10 + 1; // shadow
        &a += adders[0](count); // inner
    }
    io::putfl("{} {} {} {} {} {}", name, numbers, pet, oak, count, len(adders)); // after
    io::putfl("{} {} {} {} {} {}", either, third, huge, pair, a, even(3));
    sized(9);
};

sized = fn(last i64) unit & io {
    grid [2][2]u8 = [[1, 2], [3, 4]];
    names [2]str = ["a", "b"];
    wide [9]i64 = [0..<9];
    &wide[8] = last;
    same = wide;
    io::putfl("{} {} {}", grid, names, same); // sized
};
"""


def line_of(mark: str) -> int:
    return PETS[:PETS.index(f"// {mark}\n")].count("\n") + 1


def stop_at(mark: str) -> str:
    return f"break pets.ms:{line_of(mark)}"


@unittest.skipUnless(shutil.which("gdb"), "needs gdb")
class GdbTest(CommandTest):
    def gdb(self, *commands: str, level: str = "-O0", trusts: bool = True) -> str:
        self.write("pets.ms", PETS)
        self.succeed("build", "-g", level, "pets.ms")
        script = self.write("commands.gdb", "\n".join(commands) + "\n")
        trust = ("-iex", "add-auto-load-safe-path .") if trusts else ()
        outcome = self.finish(self.start("gdb", "-nx", "-batch", *trust, "-x", script, "./pets"))
        self.assertEqual(outcome.status, 0, outcome.stdout + outcome.stderr)
        self.assertNotIn("Python Exception", outcome.stdout + outcome.stderr)
        return outcome.stdout

    def assert_values(self, mark: str, expected: dict[str, str], trusts: bool = True) -> None:
        prints = (f"print {expression}" for expression in expected)
        output = self.gdb(stop_at(mark), "run", *prints, trusts=trusts)
        shown = re.findall(r"^\$\d+ = (.*)", output, re.MULTILINE)
        self.assertEqual(dict(zip(expected, shown)), expected)

    def test_each_kind_of_value(self) -> None:
        leaf = "node = {left = _, value = 1, right = _}"
        self.assert_values("after", {
            "name": '"rex"',
            "numbers": "{1, 2, 7}",
            "numbers.items[2]": "7",
            "pet": '{name = "rex", age = 3, coat = green, toys = {"ball", "rope"}}',
            "oak": f"node = {{left = {leaf}, value = 2, right = _}}",
            "oak.node.left": leaf,
            "either": '"text"',
            "third": "1/3",
            "huge": "100000000000000000000/3",
            "pair": '{1, "two"}',
        })

    def test_lists_of_a_known_length(self) -> None:
        self.assert_values("sized", {"grid": "{{1, 2}, {3, 4}}", "grid.items[1].items[0]": "3",
                                     "names": '{"a", "b"}', "same": "{0, 1, 2, 3, 4, 5, 6, 7, 9}"})

    def test_values_without_the_script(self) -> None:
        self.assert_values("after", {"*numbers.items@numbers.length": "{1, 2, 7}",
                                     "*name.items@name.length": '"rex"',
                                     "pet.coat": "green", "either.tag": "is_str"}, trusts=False)

    def test_parameters(self) -> None:
        self.assert_values("grow", {"l": "{1, 2}", "pet.name": '"rex"', "by": "7"})

    def test_a_name_means_the_variable_in_scope(self) -> None:
        self.assert_values("shadow", {"count": "5", "i": "0"})
        self.assert_values("inner", {"count": "1"})
        self.assert_values("after", {"count": "5"})

    def test_only_variables_in_scope_are_listed(self) -> None:
        output = self.gdb(stop_at("call"), "run", "info locals")
        defined = "name numbers pet oak either third huge a b pair adders spent".split()
        self.assertCountEqual(re.findall(r"^(\w+) = ", output, re.MULTILINE), defined)
        self.assertRegex(output, r"adders = \{fn pets\.main\.")

    def test_a_released_value_says_so(self) -> None:
        self.assert_values("loop", {"spent": "<released>"})

    def test_stepping_follows_the_source(self) -> None:
        output = self.gdb(stop_at("call"), "run", "step", "step", "step", *["next"] * 8)
        lines = [int(line) for line in re.findall(r"^(\d+)\t", output, re.MULTILINE)]
        grow = line_of("grow")
        round_ = [line_of("loop"), line_of("shadow"), line_of("inner")]
        self.assertEqual(lines, [line_of("call"), grow, grow + 1, grow + 2,
                                 *round_, *round_, line_of("loop"), line_of("after")])

    def test_breakpoints_and_backtraces_at_every_level(self) -> None:
        for level in ("-O0", "-O1", "-O2", "-O3", "-Os"):
            with self.subTest(level):
                output = self.gdb("break grow", stop_at("after"), "run", "backtrace", "info args",
                                  "delete 1", "continue", "info locals", level=level)
                self.assertRegex(output, r"#0 .*pets::grow \(.*\) at pets\.ms:\d+\n"
                                 rf"#1 .*pets::main \(\) at pets\.ms:{line_of('call')}\n")
                self.assertIn("// after", output)

    def test_functions_that_tail_call_each_other_keep_their_names(self) -> None:
        output = self.gdb("break pets::odd", "run", "continue")
        self.assertEqual(re.findall(r"pets::odd \(n=(\d)\)", output), ["2", "0"])


class ToolTest(CommandTest):
    @unittest.skipUnless(shutil.which("valgrind"), "needs valgrind")
    def test_valgrind_shows_the_moss_calls_behind_a_fault(self) -> None:
        self.write("twice.ms", """\
use rt;
strdup = extern fn(text str) rt::ptr & rt;
puts = extern fn(text rt::ptr) i32 & rt;
free = extern fn(memory rt::ptr) unit & rt;
show = fn(text rt::ptr) unit & rt { puts(text); };
pub main = fn() void & rt { text = strdup("gone"); free(text); show(text); };
""")
        self.succeed("build", "-g", "-O0", "twice.ms")
        report = self.finish(self.start("valgrind", "./twice")).stderr
        self.assertRegex(report, r"twice\.show \(twice\.ms:5\)\n.*twice\.main \(twice\.ms:6\)")

    def build_busy_program(self, rounds: int) -> None:
        """With no `-g`, the tools have only the symbol table to go by."""
        self.write("busy.ms", f"""\
use io;
spin = fn(n i64) i64 {{ if n < 2 {{ n }} else {{ spin(n - 1) ^ spin(n - 2) + n }} }};
pub main = fn() void & io {{ io::putfl("{{}}", spin(len(io::get(9)) + {rounds})); }};
""")
        self.succeed("build", "busy.ms")

    @unittest.skipUnless(shutil.which("valgrind"), "needs valgrind")
    def test_callgrind_names_moss_functions(self) -> None:
        self.build_busy_program(10)
        self.call("valgrind", "--tool=callgrind", "--callgrind-out-file=calls", "./busy")
        self.assertRegex(self.read("calls"), rb"fn=\(\d+\) busy\.spin\b")

    @unittest.skipUnless(shutil.which("perf"), "needs perf")
    def test_perf_names_moss_functions(self) -> None:
        record = "perf record --no-buildid --no-bpf-event -e cpu-clock:u -o data".split()
        if self.finish(self.start(*record, "true")).status != 0:
            self.skipTest("this kernel does not let perf take samples")
        self.build_busy_program(36)
        self.call(*record, "./busy")
        self.assertIn(" busy.spin", self.call("perf", "report", "--stdio", "-i", "data"))

    def test_the_bytes_do_not_depend_on_the_folder(self) -> None:
        self.write("a/pets.ms", PETS)
        elsewhere = self.write("b/deeper/pets.ms", PETS)
        for level in ("-O0", "-O2"):
            self.succeed("build", "-g", level, "pets.ms", cwd=self.folder / "a")
            self.succeed("build", "-g", level, elsewhere)
            self.assertIn(b".debug_info", self.read("pets"))
            self.assertEqual(self.read("pets"), self.read("a/pets"), level)
