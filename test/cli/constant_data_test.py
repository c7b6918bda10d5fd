"""How much room the values of globals take in an executable."""

from cli.support import CommandTest, program

# Enough that storing each of so many slices whole would pass the limit on constant data.
COUNT = 30_000
MAKERS = {
    "string": f'text::join(for n .. 0..<{COUNT} {{ text::format("{{}}", n % 7) }}, "")',
    "numbers": f"for n .. 0..<{COUNT} {{ n * n }}",
    "strings": f'for n .. 0..<{COUNT} {{ text::format("{{}}", n % 7) }}',
}
BYTES_FOR_EACH = 200  # A slice, an item, and their relocations if there are any.


class ConstantDataTest(CommandTest):
    def build(self, globals_: str, shown: str, expected: str) -> int:
        """Returns the executable's size. `zero` is a number that the compiler cannot know."""
        body = f'zero = len(io::get(1)); io::putfl("{{}}", ({shown}, text::trim("")).0);'
        self.write("data.ms", program(body, "text") + globals_)
        self.succeed("build", "-O1", "data.ms")
        self.assert_prints("data", expected + "\n")
        return len(self.read("data"))

    def test_the_slices_of_a_global_share_it(self) -> None:
        for kind, maker in MAKERS.items():
            with self.subTest(kind):
                size = self.build(
                    f"whole = {maker};\ntails = for at .. 0..<len(whole) {{ whole[at..] }};",
                    "tails[zero + 9] == whole[9..]", "1")
                self.assertLess(size, COUNT * BYTES_FOR_EACH)

    def test_slices_share_a_value_that_no_global_holds(self) -> None:
        for kind, maker in MAKERS.items():
            with self.subTest(kind):
                size = self.build(
                    f"heads = {{ whole = {maker}; for at .. 0..<len(whole) {{ whole[..=at] }} }};",
                    "heads[zero + 9] == heads[999][..<10]", "1")
                self.assertLess(size, COUNT * BYTES_FOR_EACH)

    def test_slices_in_separate_globals_share(self) -> None:
        tails = [f"tail{at}" for at in range(50)]
        size = self.build(
            'whole = text::repeat("0123456789", 100_000);\n'
            + "".join(f"{name} = whole[{at}..];\n" for at, name in enumerate(tails)),
            f"[{', '.join(tails)}][zero + 13][..<3]", "345")
        self.assertLess(size, 1_200_000)

    def test_short_slices_leave_the_rest_out(self) -> None:
        cuts = "[whole[..<100], whole[50..<150], whole[len(whole) - 100..]]"
        for maker in ('text::repeat("0123456789", 100_000)', "[0..<200_000] i64"):
            for globals_, shown in (
                    (f"whole = {maker};\ncuts = {cuts};", "len(cuts[zero])"),
                    (f"whole = {maker};\ncuts = {cuts};", "len(cuts[zero]) + len(whole) % 10"),
                    (f"cuts = {{ whole = {maker}; {cuts} }};", "len(cuts[zero])")):
                with self.subTest(globals_, shown=shown):
                    self.assertLess(self.build(globals_, shown, "100"), 100_000)

    def test_too_much_text_is_an_error_where_it_is_used(self) -> None:
        self.write("data.ms", program("io::put(pages[len(io::get(1))]);", "text")
                   + 'page = text::repeat("x", 1 << 20);\n'
                   + 'pages = for n .. 0..<257 { text::format("{}", n) + page };\n')
        outcome = self.moss("build", "data.ms")
        self.assertEqual(outcome.status, 1)
        self.assertIn("data.ms:4:13: error: this program's constant strings and lists are too",
                      outcome.stderr)
