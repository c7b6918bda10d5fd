"""`moss doc`."""

import json
import re
from html.parser import HTMLParser
from pathlib import Path
from typing import Optional
from urllib.parse import unquote

from cli.support import CommandTest
from runners.harness import ROOT

SHAPES = """\
#!/usr/bin/env moss
// Flat shapes. And more.
//
// - one
//   and on

// A note for those who change it.
use io;
use os;

/// A square.
pub square = rec[T] { side T, unit_name = "m", _area T };
pub bad = !rec {};
pub turn = enum {
    /// To port.
    left,
    right
};
pub size = union i64 // small
    | rat;
hidden = 3 i64;
/// Both sides.
pub wide, tall = (hidden, 2 u8);
pub most = 0xff u8;
pub twice = hidden * 2;
/// Draws.
///
///     draw(1);
pub draw = fn[E](
    count i64 = 1, // How many.
    after fn() unit & E,
) unit & io & E & os { missing(); };
test "left out" { };
"""

SHAPES_TEXT = """\
module shapes

Flat shapes. And more.

- one
  and on

square = rec[T] { side T, unit_name = "m", /* private fields */ }
    A square.

bad = !rec {}

turn = enum {
    /// To port.
    left,
    right,
}

size = union i64 | rat

wide i64
    Both sides.

tall u8
    Both sides.

most u8 = 0xff

twice i64

draw = fn[E](count i64 = 1, after fn() unit & E) unit & shapes & E
    Draws.

        draw(1);
"""

OLD = """\
#-- The old
    way. --#
mod old;
io := use lime.io;
/// A dog.
pub dog :: rec { age, legs: u8, name := "bob" };
pub third := 1/3;
pub bark := fn(n, d: i64 = 1, 1) io::cli => nil { io::putl("woof"); };
"""

OLD_TEXT = """\
module old

The old
way.

dog :: rec { age: u8, legs: u8, name := "bob" }
    A dog.

third: rat = 1/3

bark := fn(n, d: i64 = 1, 1) old => nil
"""

MARKUP = '</pre><script>alert("&amp;")</script>'
ODD = f"// {MARKUP}\n\n/// {MARKUP} `{MARKUP}`\n///\n///     {MARKUP}\npub né' = \"<img src=x>\";\n"


class Page(HTMLParser):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.tags: list[tuple[str, dict[str, Optional[str]]]] = []
        self.text = ""
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, Optional[str]]]) -> None:
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data: str) -> None:
        self.text += data

    def values(self, *names: str) -> list[str]:
        return [value for _, given in self.tags for name in names if (value := given.get(name))]


class TextTest(CommandTest):
    def test_a_module_is_shown_as_its_users_see_it_despite_a_type_error(self) -> None:
        self.write("shapes.ms", SHAPES)
        self.assertEqual(self.succeed("doc", "shapes.ms"), SHAPES_TEXT)

    def test_a_classic_module_keeps_its_syntax(self) -> None:
        self.write("old.ms", OLD)
        self.assertEqual(self.succeed("doc", "old"), OLD_TEXT)

    def test_a_first_comment_may_belong_to_the_first_name(self) -> None:
        self.write("a.ms", "/// One\x1b[2J.\npub one i8 = 1;\n")
        self.assertRegex(self.succeed("doc", "a"), r"\Amodule a\n\none i8 = 1\n    One\\\S+\n\Z")

    def test_with_no_operand_it_lists_the_library(self) -> None:
        listed = re.findall(r"(?m)^(\w+) +\S.*\.$", self.succeed("doc"))
        self.assertEqual(listed, sorted(path.stem for path in (ROOT / "stdlib").glob("*.ms")))

    def test_one_name_is_found_by_module_or_by_file(self) -> None:
        self.write("src/flat/shapes.ms", SHAPES)
        for operand in ("flat::shapes::most", "src/flat/shapes.ms::most"):
            self.assertRegex(self.succeed("doc", "-I", "src", operand),
                             r"\Amodule (flat::)?shapes\n\nmost u8 = 0xff\n\Z")
        self.assertIn("putfl = fn(format str, ...) unit | error & io\n",
                      self.succeed("doc", "io::putfl"))

    def test_a_module_hides_the_library_but_a_program_does_not(self) -> None:
        self.write("list.ms", "pub own = 1 u8;\n")
        self.write("text.ms", "pub main = fn() unit { };\n")
        self.assertIn("split = fn(", self.succeed("doc", "list::own", "text::split"))

    def test_a_folder_gives_its_modules(self) -> None:
        self.write("src/flat/shapes.ms", SHAPES)
        self.write("src/old.ms", OLD)
        self.write("src/only_test.ms", 'test "t" { };\n')
        self.assertEqual(re.findall(r"(?m)^module (.*)", self.succeed("doc", ".")),
                         ["src::flat::shapes", "src::old"])

    def test_what_is_not_there_gets_advice(self) -> None:
        self.write("shapes.ms", SHAPES)
        self.write("broken.ms", "pub x = ;\n")
        (self.folder / "empty").mkdir()
        for operand, advice in (
            ("lsit", "did you mean `list`?"), ("txet::split", "did you mean `text::split`?"),
            ("shapes::sqare", "did you mean `shapes::square`?"),
            ("shapes::hidden", "without `pub`"),
            ("gcd", "did you mean `math::gcd` or `ratio::gcd`?"), ("", "`moss doc` lists"),
            ("no.ms", "cannot read `no.ms`"), ("broken", "broken.ms:1:9: error"),
            ("empty", "no module with a `pub` name"),
        ):
            outcome = self.moss("doc", operand)
            self.assertEqual((outcome.status, outcome.stdout), (1, ""))
            self.assertIn(advice, outcome.stderr)

    def test_only_a_site_has_a_folder(self) -> None:
        self.assert_one_line(self.moss("doc", "-o", "site"), 2, "`--html`")
        self.assert_one_line(self.moss("doc", "--html", "-o", "-"), 2, "must name a folder")

    def test_markdown_escapes_all_but_code(self) -> None:
        self.write("odd.ms", ODD)
        escaped = re.sub(r"[<>&]", r"\\\g<0>", MARKUP)
        self.assertIn(f"\n\n  {escaped} `{MARKUP}`\n\n      {MARKUP}\n",
                      self.succeed("doc", "--markdown", "odd"))


class SiteTest(CommandTest):
    def check_links(self, site: Path) -> dict[str, Page]:
        """Those of the search's results too."""
        pages = {path.name: Page(path) for path in site.glob("*.html")}
        ids = {name: page.values("id") for name, page in pages.items()}
        records = re.findall(r"(?m)^(\{.*\}),$", (site / "names.js").read_text(encoding="ascii"))
        searched = {json.loads(record)["address"] for record in records}
        linked = {address for page in pages.values() for address in page.values("href", "src")}
        self.assertEqual(linked - searched, {"index.html", "names.js", "search.js", "style.css"})
        for address in linked | searched:
            name, _, anchor = map(unquote, address.partition("#"))
            self.assertTrue((site / name).is_file(), address)
            self.assertTrue(not anchor or anchor in ids[name], address)
        return pages

    def test_every_link_in_the_library_leads_somewhere(self) -> None:
        self.assertEqual(self.succeed("doc", "--html"), "moss-doc/index.html\n")
        pages = self.check_links(self.folder / "moss-doc")
        self.assertIn("dict.html#table", pages["json.html"].values("href"))

    def test_text_and_names_are_escaped(self) -> None:
        self.write('src/<b> "#?.ms', ODD)
        self.write("src/index.ms", ODD)
        self.succeed("doc", "--html", "src", "-o", "out/site")
        pages = self.check_links(self.folder / "out" / "site")
        self.assertEqual(set(pages), {"index.html", "index-module.html", '<b> "#?.html'})
        for page in pages.values():
            tags = [tag for tag, _ in page.tags]
            self.assertEqual((tags.count("script"), {"img", "b"} & set(tags)), (2, set()))
        self.assertEqual(pages["index-module.html"].text.count(MARKUP), 4)

    def test_it_replaces_only_its_own_files(self) -> None:
        for _ in range(2):
            self.succeed("doc", "--html", "io", "-o", "site")
        self.write("site/style.css", "mine")
        self.assert_one_line(self.moss("doc", "--html", "os", "-o", "site"), 1, "site/style.css")
        self.assertEqual(self.read("site/style.css"), b"mine")
        self.assertFalse((self.folder / "site" / "os.html").exists())

    def test_two_modules_cannot_share_a_page(self) -> None:
        self.write("a/io.ms", "pub one = 1 u8;\n")
        self.assert_one_line(self.moss("doc", "--html", "io", "a/io.ms"), 1, "moss-doc/io.html")
