"""`moss lsp`: what it knows about names, from hover to rename and completion."""

from pathlib import Path
from urllib.parse import unquote, urlparse

from cli.lsp_client import CURSOR, Json, ServerTest, edited, position_at, text_in

PETS = """\
use io;

/// A pet.
pub dog = rec {
    /// What it answers to.
    name str,
    age u8 = 1,
    _secret u8,
};
pub color = enum { red, green };
pub limit = 20 u8;

/// Says hello.
pub greet = fn(pet dog, times i64 = 1) unit & io {
    for _ .. 0..<times { io::putl(shout(pet.name)); }
};
shout = fn(words str) str { words + "!" };
pub first = fn[T](items []T) T { items[0] };
"""

MAIN = """\
use pets;

pub main = fn() void & pets {
    rex = pets::dog { name = "😀", age = pets::limit };
    pets::greet(rex);
    { name } = pets::first([rex]);
    _ = (name, pets::color::red);
};

test "greets" { pets::greet(pets::dog { name = "a" }); };
"""

CLASSIC = """\
animals := use pets;
pair :: rec { left, right: u8 };
pub walk := fn(pet: animals::dog, both: pair) animals => u8 {
    animals::greet(pet);
    ret both.left + pet.age;
};
"""


class PetsTest(ServerTest):
    """main.ms is open. pets.ms and classic.ms are only on the disk."""

    def setUp(self) -> None:
        super().setUp()
        self.write("pets.ms", PETS)
        self.write("classic.ms", CLASSIC)
        self.open("main.ms", MAIN)

    def name_of(self, uri: str) -> str:
        return str(Path(unquote(urlparse(uri).path)).relative_to(self.folder))

    def place(self, location: Json) -> str:
        name = self.name_of(location["uri"])
        line = location["range"]["start"]["line"] + 1
        return f"{name}:{line} {text_in(self.text_of(name), location['range'])}"


class HoverTest(PetsTest):
    def hover(self, name: str, marked: str) -> str:
        self.open(name)
        return str(self.ask("hover", name, marked)["contents"]["value"])

    def test_a_function_has_its_type_effects_and_comment(self) -> None:
        self.assertEqual(self.hover("main.ms", "gr‸eet(rex"),
                         "```moss\ngreet = fn(pet pets::dog, times i64 = 1) unit & pets\n```"
                         "\n\nEffects: `pets`\n\nSays hello.")
        self.assertIn("unit & io\n```\n\nEffects: `io`", self.hover("pets.ms", "‸greet"))
        self.assertIn("Effects: none", self.hover("pets.ms", "shout‸("))
        self.assertIn("Writes `text` and a newline", self.hover("pets.ms", "‸putl"))

    def test_every_kind_of_name(self) -> None:
        for name, marked, shown in (
            ("main.ms", "(‸rex)", "\nrex pets::dog\n"),
            ("main.ms", "‸name = \"😀", "\nname str\n```\n\nWhat it answers to."),
            ("main.ms", "‸limit", "\nlimit u8 = 20 u8\n"),
            ("main.ms", "‸dog", "    _secret u8,\n}\n```\n\nA pet."),
            ("main.ms", "‸red", "\npets::color::red\n"),
            ("main.ms", "‸first", "\nfirst = fn[T](items []T) T\n"),
            ("main.ms", "‸pets::greet", "`pets.ms`"),
            ("main.ms", "‸greet(pets", "Says hello."),
            ("pets.ms", "‸items[0]", "\nitems []T\n"),
            ("classic.ms", "‸walk", "\nwalk := fn(pet: pets::dog, both: pair) pets => u8\n"),
            ("classic.ms", "both.‸left", "\nleft: u8\n"),
        ):
            with self.subTest(marked):
                self.assertIn(shown, self.hover(name, marked))

    def test_a_narrowed_variable_beside_a_syntax_error(self) -> None:
        self.open("a.ms", "f = fn(x u8 | str) {\n    y = ;\n    if x is str { _ = x; }\n};")
        self.assertIn("\nx str\n", self.hover("a.ms", "_ = ‸x"))

    def test_a_parameter_of_an_extern(self) -> None:
        self.open("a.ms", "use rt;\npub cbrt = extern fn(x f64) f64 & rt;\n")
        self.assertIn("\nx f64\n", self.hover("a.ms", "(‸x"))

    def test_the_range_and_the_gaps(self) -> None:
        self.assertEqual(text_in(MAIN, self.ask("hover", "main.ms", "a‸ge")["range"]), "age")
        self.assertIsNone(self.ask("hover", "main.ms", "‸😀"))


class NavigationTest(PetsTest):
    def references(self, name: str, marked: str, with_definition: bool = True) -> list[str]:
        found = self.ask("references", name, marked,
                         context={"includeDeclaration": with_definition})
        return [self.place(location) for location in found]

    def test_definitions(self) -> None:
        self.open("classic.ms")
        for name, marked, place in (
            ("main.ms", "(‸rex)", "main.ms:4 rex"), ("main.ms", "‸greet", "pets.ms:14 greet"),
            ("main.ms", "‸age", "pets.ms:7 age"), ("main.ms", "‸red", "pets.ms:10 red"),
            ("main.ms", "{ ‸name }", "pets.ms:6 name"), ("main.ms", "(‸name", "main.ms:6 name"),
            ("main.ms", "& ‸pets", "pets.ms:1 "), ("classic.ms", "use ‸pets", "pets.ms:1 "),
            ("classic.ms", ": ‸pair", "classic.ms:2 pair"),
        ):
            with self.subTest(marked):
                self.assertEqual(self.place(self.ask("definition", name, marked)), place)

    def test_a_definition_in_the_library(self) -> None:
        self.open("pets.ms")
        location = self.ask("definition", "pets.ms", "‸putl")
        source = Path(unquote(urlparse(location["uri"]).path)).read_text(encoding="utf-8")
        self.assertEqual(text_in(source, location["range"]), "putl")

    def test_references_reach_closed_files_and_tests(self) -> None:
        self.write("other.ms", "pub greet = fn() {};\n")
        uses = ["classic.ms:4 greet", "main.ms:5 greet", "main.ms:10 greet"]
        self.assertEqual(self.references("main.ms", "‸greet"), [*uses, "pets.ms:14 greet"])
        self.assertEqual(self.references("main.ms", "‸greet", with_definition=False), uses)

    def test_references_to_the_library(self) -> None:
        self.open("pets.ms")
        self.assertEqual(self.references("pets.ms", "‸putl"),
                         ["hello.ms:3 putl", "pets.ms:15 putl"])

    def test_references_mind_scopes(self) -> None:
        self.open("a.ms", "pub f = fn(x u8) u8 {\n g = fn() u8 { x };\n { x = g(); x }\n};")
        self.assertEqual(self.references("a.ms", "‸x u8"), ["a.ms:1 x", "a.ms:2 x"])

    def test_folders_come_and_go(self) -> None:
        self.write("../far/user.ms", "use pets;\npub n = pets::limit;\n")
        (self.top / "far" / "pets.ms").symlink_to(self.folder / "pets.ms")
        for change, count in (("added", 3), ("removed", 2)):
            event = {change: [{"uri": (self.top / "far").as_uri()}]}
            self.notify("workspace/didChangeWorkspaceFolders", {"event": event})
            self.assertEqual(len(self.ask("references", "main.ms", "‸limit")), count)

    def test_the_outline(self) -> None:
        def outline(entries: Json) -> Json:
            return [(entry["name"], entry["kind"], *outline(entry.get("children", [])))
                    for entry in entries]

        self.open("pets.ms", PETS + 'test "barks" {};\nhalf = (')
        entries = self.request("textDocument/documentSymbol", self.about("pets.ms"))
        self.assertEqual(outline(entries), [
            ("dog", 23, ("name", 8), ("age", 8), ("_secret", 8)),
            ("color", 10, ("red", 22), ("green", 22)), ("limit", 14), ("greet", 12), ("shout", 12),
            ("first", 12), ('test "barks"', 12)])
        self.assertEqual(text_in(PETS, entries[2]["range"]), "limit = 20 u8")
        self.assertEqual(text_in(PETS, entries[2]["selectionRange"]), "limit")


class RenameTest(PetsTest):
    def renamed(self, name: str, marked: str, new_name: str) -> dict[str, str]:
        changes = self.ask("rename", name, marked, newName=new_name)["changes"]
        return {self.name_of(uri): edited(self.text_of(self.name_of(uri)), edits)
                for uri, edits in changes.items()}

    def refusal(self, name: str, marked: str, new_name: str) -> str:
        self.open(name)
        response = self.exchange("textDocument/rename", self.at(name, marked, newName=new_name))
        return str(response["error"]["message"])

    def test_across_modules_and_syntaxes(self) -> None:
        self.assertEqual(self.renamed("main.ms", "‸greet(", "grüße'"), {
            name: self.text_of(name).replace("greet(", "grüße'(").replace("greet =", "grüße' =")
            for name in ("main.ms", "pets.ms", "classic.ms")})

    def test_a_field_takes_along_the_variables_that_it_names(self) -> None:
        expected = {"main.ms": MAIN.replace("name", "tag"), "pets.ms": PETS.replace("name", "tag")}
        self.assertEqual(self.renamed("main.ms", "‸name =", "tag"), expected)
        self.assertEqual(self.renamed("main.ms", "(‸name", "tag"), expected)

    def test_a_field_that_a_generic_reads(self) -> None:
        texts = {"cats.ms": "pub cat = rec { legs u8 };\n",
                 "birds.ms": "pub bird = rec { legs u8 };\n",
                 "count.ms": "pub of = fn[T](x T) u8 { x.legs };\n"}
        for name, text in texts.items():
            self.write(name, text)
        for kind in ("cat", "bird"):
            self.write(f"a_{kind}.ms",
                       f"use {kind}s;\nuse count;\npub n = count::of({kind}s::{kind} {{}});\n")
        self.open("cats.ms")
        self.assertEqual(self.renamed("cats.ms", "‸legs", "feet"),
                         {name: text.replace("legs", "feet") for name, text in texts.items()})

    def test_a_type_parameter_and_a_module_with_its_own_name(self) -> None:
        self.open("pets.ms")
        self.open("classic.ms")
        self.assertEqual(self.renamed("pets.ms", "[‸T]", "Item"),
                         {"pets.ms": PETS.replace("T", "Item")})
        self.assertEqual(self.renamed("classic.ms", "‸animals", "zoo"),
                         {"classic.ms": CLASSIC.replace("animals", "zoo")})

    def test_bad_names(self) -> None:
        for bad in ("", "2x", "a b", "a-b", "a;", " a", "a//"):
            self.assertIn("is not a name", self.refusal("main.ms", "‸rex", bad))
        for reserved in ("match", "u8", "_"):
            self.assertIn("reserved", self.refusal("main.ms", "‸rex", reserved))
        self.assertIn("classic.ms:3", self.refusal("classic.ms", "‸both", "nil"))

    def test_names_that_clash(self) -> None:
        self.assertIn("already defined", self.refusal("main.ms", "‸rex", "name"))
        self.assertIn("already defined", self.refusal("main.ms", "‸greet", "shout"))
        self.assertIn("already has", self.refusal("main.ms", "‸age", "name"))
        self.assertIn("private", self.refusal("main.ms", "‸age", "_age"))

    def test_a_name_that_would_quietly_capture_another(self) -> None:
        self.open("a.ms", "base = 1 i64; pub f = fn(n i64) i64 { n + base };\n"
                          "size = fn(_s str) i64 { 0 }; pub g = size(\"\") + len(\"a\");\n")
        self.assertIn("a.ms:1", self.refusal("a.ms", "‸n i64", "base"))
        self.assertIn("a.ms:1", self.refusal("a.ms", "‸base", "n"))
        self.assertIn("a.ms:2", self.refusal("a.ms", "‸size", "len"))

    def test_what_cannot_be_renamed(self) -> None:
        self.open("a.ms", "use rt;\npub cbrt = extern fn(x f64) f64 & rt;\n")
        for name, marked, reason in (
            ("pets.ms", "‸putl", "standard library"), ("main.ms", "‸pets", "named by its file"),
            ("main.ms", "‸main", "starts there"), ("a.ms", "‸cbrt", "C function"),
        ):
            self.assertIn(reason, self.refusal(name, marked, "other"))
            response = self.exchange("textDocument/prepareRename", self.at(name, marked))
            self.assertIn(reason, response["error"]["message"])
        self.assertIn("nothing to rename", self.refusal("main.ms", "‸pub", "other"))
        self.assertEqual(text_in(MAIN, self.ask("prepareRename", "main.ms", "r‸ex")), "rex")

    def test_only_syntax_errors_that_could_hide_a_use_are_in_the_way(self) -> None:
        self.write("classic.ms", CLASSIC.replace("(pet)", "(pet"))
        self.write("apart.ms", "greet = (")
        self.assertIn("`classic.ms` has syntax errors", self.refusal("main.ms", "‸greet", "hail"))
        self.open("main.ms", MAIN + "pub wrong = lost;\n")
        self.assertEqual(set(self.renamed("main.ms", "‸limit", "most")), {"main.ms", "pets.ms"})


class CompletionTest(PetsTest):
    def items(self, marked: str, **more: Json) -> Json:
        self.open("a.ms", marked.replace(CURSOR, ""))
        position = position_at(marked, marked.index(CURSOR))
        return self.request("textDocument/completion",
                            self.about("a.ms", position=position, **more))

    def labels(self, marked: str, **more: Json) -> list[str]:
        return [item["label"] for item in self.items(marked, **more)]

    def in_body(self, code: str) -> list[str]:
        return self.labels(f"use pets;\nf = fn(rex pets::dog) {{\n    {code}\n    _ = rex;\n}};\n"
                           "later = fn() pets::dog { pets::dog {} };\n")

    def test_fields_in_half_typed_code(self) -> None:
        for code in ("rex.‸", "rex.n‸", "rex.‸name;", "x = rex.‸", "g(1, (rex.‸", "if rex.‸",
                     "while a; not [rex.‸", "&rex.‸", "for c .. rex.‸", "match rex.‸", "later().‸",
                     "match 1 { 1 => rex.‸", "if rex.age { g = fn() { rex.‸", "x = if rex.‸",
                     "pets::dog { ‸", "_ = pets::dog { age = 1, n‸ };", "y = ;\n    rex.‸",
                     '_ = "(😀" + rex.‸', "pets::first([rex]).‸", "defer rex.‸", "ret rex.‸",
                     "if n = rex.‸", "x = for n = rex.‸", "{ age, n‸ } = rex;"):
            with self.subTest(code):
                self.assertEqual(self.in_body(code), ["name", "age"])

    def test_the_public_names_of_a_module(self) -> None:
        for code in ("pets::‸", "pets::gr‸", "x pets::‸", "g(pets::‸)", "if rex is pets::‸"):
            with self.subTest(code):
                self.assertEqual(self.in_body(code), ["dog", "color", "limit", "greet", "first"])
        for text in ("use io;\nx = io::‸", "use io;\nf = fn(e io::‸", 'use io;\ntest "a" { io::‸',
                     "use io;\nr = rec { e io::‸", "use io;\nf = fn() {\nio::‸\n};"):
            with self.subTest(text):
                self.assertIn("putl", self.labels(text))

    def test_enum_members_and_the_fields_of_a_tuple(self) -> None:
        self.assertEqual(self.in_body("(rex, 1 u8).‸"), ["0", "1"])
        for code in ("pets::color::‸", "match pets::color::red { pets::color::‸"):
            self.assertEqual(self.in_body(code), ["red", "green"])

    def test_names_in_scope_come_nearest_first(self) -> None:
        labels = self.in_body("{ gone = 1 u8; }\n    near = 1 u8;\n    ‸\n    after = 2 u8;")
        self.assertEqual(labels[:5], ["near", "rex", "f", "later", "pets"])
        self.assertLessEqual({"len", "u8", "while"}, set(labels))
        self.assertFalse({"gone", "after", "eval"} & set(labels))

    def test_the_start_of_a_path(self) -> None:
        for code in ("p‸::greet(rex);", "x p‸::dog = rex;", "match 1 { p‸::limit => _ };"):
            self.assertIn("pets", self.in_body(code))

    def test_an_item_has_its_type_and_comment(self) -> None:
        greet = {item["label"]: item for item in self.items("use pets;\nx = pets::‸")}["greet"]
        self.assertEqual((greet["kind"], greet["detail"], greet["documentation"]["value"]),
                         (3, "greet = fn(pet pets::dog, times i64 = 1) unit & pets", "Says hello."))

    def test_the_classic_syntax(self) -> None:
        for code in ("both.‸", "x := { 1 + both.‸", "for i := 0..<both.‸", "if both.l‸"):
            self.assertEqual(self.labels(CLASSIC.replace("animals::greet(pet);", code)),
                             ["left", "right"])
        self.assertIn("greet", self.labels(CLASSIC.replace("greet(pet);", "‸")))
        self.assertIn("both", self.labels(CLASSIC.replace("animals::greet(pet)", "b‸ = 1")))
        self.assertIn("eval", self.labels(CLASSIC.replace("animals::greet(pet);", "‸")))

    def test_modules_after_use(self) -> None:
        self.write("deep/sea.ms", "")
        self.assertLessEqual({"pets", "deep", "io"}, set(self.labels("use ‸")))
        self.assertEqual(self.labels("use deep::‸"), ["sea"])
        self.assertEqual({"pets", "io"} & set(self.labels("m := use lime.‸")), {"io"})

    def test_nothing_where_no_name_can_go(self) -> None:
        for code in ('"rex.‸"', '"rex.‸', "// rex.‸", "/* ‸ */", "1‸", "lost.‸", "rex.age.‸"):
            with self.subTest(code):
                self.assertEqual(self.in_body(code), [])
        context = {"triggerKind": 2, "triggerCharacter": ":"}
        self.assertEqual(self.labels("use io;\nx = io:‸", context=context), [])
