"""What is inlined: a table's hit path, but not its slow path, nor a call tree without bound."""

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

    def test_a_call_tree_that_doubles_is_not_inlined_whole(self) -> None:
        depth = 24
        header = "fn(x i64, seed i64) i64 & io"
        lines = ["use io;", f"level0 = {header} {{ x + seed + len(io::get(x)) }};"]
        lines += [f"level{n + 1} = {header} {{ level{n}(x, seed) + level{n}(x + {n + 1}, seed) }};"
                  for n in range(depth)]
        lines += [f"pub main = fn() u8 & io {{ level{depth}(1, len(io::get(9))) u8 }};"]
        self.write("tree.ms", "\n".join(lines))
        module = self.succeed("build", "--emit", "llvm-ir", "tree.ms", "-o", "-")
        self.assertLess(module.count(" call "), 10_000)
