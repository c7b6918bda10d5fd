"""The library's hints keep a table's hit path in its caller, and the slow path apart."""

import re

from cli.support import CommandTest

COUNTER = """use dict;

pub main = fn() u8 {
    counts = dict::new[i64, i64]();
    for n .. 0..<1000 { dict::add(&counts, n % 97, 1); }
    for n .. 0..<1000 { dict::add(&counts, n % 89, dict::get_or(counts, n, 0)); }
    dict::get_or(counts, 5, 0) u8
};
"""


class InlineHintTest(CommandTest):
    def test_only_the_slow_paths_of_a_table_are_calls(self) -> None:
        self.write("counter.ms", COUNTER)
        module = self.succeed("build", "--emit", "llvm-ir", "counter.ms", "-o", "-")
        self.assertEqual(set(re.findall(r'(?m)^define .*@"dict\.(\w+)', module)),
                         {"append", "rebuild", "scan"})
