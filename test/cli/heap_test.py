"""What whole programs ask of the system's memory, and how optimised code reaches the heap."""

import re
import resource

from cli.support import CommandTest

MEASURES = """\
use fs;
use io;
use list;
use text;

field = fn(path str, at i64) i64 & fs { text::parse_i64(text::words(fs::read(path)!)[at])! };
pub page_faults = fn() i64 & fs { field("/proc/self/stat", 9) };
pub resident_pages = fn() i64 & fs { field("/proc/self/statm", 1) };
"""

ROUNDS = MEASURES + """\
squares = fn(count i64) []i64 {
    made = list::filled(0, 0 i64);
    while len(made) < count { &made += [len(made) * len(made)]; }
    made
};
pub main = fn() unit & io & fs {
    for _ .. 0..<12 { io::putfl("{} {}", len(squares(3_000_000)), page_faults()); }
};
"""

NOTES = MEASURES + """\
pub main = fn() unit & io & fs {
    notes = []str;
    for round .. 0..<30 {
        &notes += [text::format("{}", len(list::filled(12_000_000 + round, 1 u8)))];
        while len(notes[round]) < 300_000 { &notes[round] += "one more line\\n"; }
    }
    io::putfl("{} {}", resident_pages(), len(notes));
};
"""

TREES = """\
use os;
node = rec { left tree, right tree, path []i64 };
tree = union node | unit;
grow = fn(depth i64) tree {
    if depth == 0 { ret _; }
    node { left = grow(depth - 1), right = grow(depth - 1), path = [depth, -depth] }
};
size = fn(t tree) i64 { if t is node { size(t.left) + t.path[0] + size(t.right) } else { 0 } };
pub main = fn() i64 & os { size(grow(len(os::args()))) };
"""


class HeapTest(CommandTest):
    def numbers(self, source: str) -> list[int]:
        self.write("main.ms", source)
        return [int(word) for word in self.succeed("run", "main.ms").split()]

    def test_a_list_that_is_regrown_in_rounds_faults_in_once(self) -> None:
        """Ten rounds on new memory would take over a hundred faults, even with huge pages."""
        faults = self.numbers(ROUNDS)[1::2]
        self.assertLess(faults[-1] - faults[1], 20, faults)

    def test_small_lists_pin_no_large_mappings(self) -> None:
        pages, _ = self.numbers(NOTES)
        self.assertLess(pages * resource.getpagesize(), 60 << 20)

    def test_boxes_and_short_lists_are_made_in_line_when_optimised(self) -> None:
        self.write("trees.ms", TREES)
        for flags, is_in_line in ((["-O2"], True), (["-O2", "--debug-heap"], False)):
            ir = self.succeed("build", "--emit", "llvm-ir", "-o", "-", *flags, "trees.ms")
            grow = re.findall(r"^define [^\n]*@trees\.grow\(.*?^}", ir, re.M | re.S)[0]
            self.assertEqual("@moss_rt_heap" in grow, is_in_line)
            self.assertEqual("@moss_rt_list_new" not in grow, is_in_line)
            self.assertEqual("@moss_rt_page_advance" in ir, is_in_line)
