"""`moss lsp`: answers that suit the editor's capabilities, and its document's line ends."""

import re

from cli.lsp_client import CAPABILITIES, Json, ServerTest, edited, position_at

TYPES = """\
/// A *small* animal.
pub pet = rec { name str };
pub shade = enum { deep };
pub limit = 3 i64;
pub f = fn(p pet) i64 { limit };
"""
SLIP = "pub f = fn(count u8) u8 { cuont };"


class CapabilityTest(ServerTest):
    def restart(self, capabilities: Json, text: str = TYPES) -> None:
        self.stop()
        self.launch()
        self.initialize(capabilities)
        self.open("a.ms", text)

    def actions(self) -> Json:
        start = position_at("", 0)
        params = self.about("a.ms", range={"start": start, "end": start}, context={})
        return self.request("textDocument/codeAction", params)

    def test_options_are_offered_only_to_a_client_that_knows_them(self) -> None:
        self.assertEqual(self.offered["renameProvider"], {"prepareProvider": True})
        self.assertEqual(self.offered["codeActionProvider"], {"codeActionKinds": ["quickfix"]})
        self.assertIn("workspace", self.offered)
        bare: list[Json] = [{}, None, 3, {"textDocument": {"rename": [], "codeAction": "yes"}}]
        for capabilities in bare:
            self.restart(capabilities)
            self.assertIs(self.offered["renameProvider"], True)
            self.assertIs(self.offered["codeActionProvider"], False)
            self.assertFalse({"workspace", "executeCommandProvider"} & set(self.offered))

    def test_markup_is_the_first_that_the_client_lists(self) -> None:
        for formats, kind in ((None, "plaintext"), (["plaintext", "markdown"], "plaintext"),
                              (["html", "markdown"], "markdown")):
            self.restart({"textDocument": {
                "hover": {"contentFormat": formats},
                "completion": {"completionItem": {"documentationFormat": formats}}}})
            contents = self.ask("hover", "a.ms", "p ‸pet")["contents"]
            self.assertEqual((contents["kind"], "```" in contents["value"]),
                             (kind, kind == "markdown"))
            (item,) = (item for item in self.ask("completion", "a.ms", "{ ‸limit")
                       if item["label"] == "pet")
            text = "A *small* animal."
            self.assertEqual(item["documentation"],
                             {"kind": kind, "value": text} if kind == "markdown" else text)

    def test_completions_have_only_kinds_that_the_client_knows(self) -> None:
        for known, expected in ((None, [7, 12, 3]), ([3, 22, 99, -1], [22, None, 3])):
            self.restart({"textDocument": {"completion": {"completionItemKind":
                                                          {"valueSet": known}}}})
            kinds = {item["label"]: item.get("kind")
                     for item in self.ask("completion", "a.ms", "{ ‸limit")}
            self.assertEqual([kinds["pet"], kinds["limit"], kinds["f"]], expected)

    def test_symbols_are_flat_and_of_the_first_kinds(self) -> None:
        self.restart({})
        symbols = self.request("textDocument/documentSymbol", self.about("a.ms"))
        self.assertEqual([(each["name"], each["kind"], each.get("containerName"),
                           each["location"]["range"]["start"]["line"]) for each in symbols],
                         [("pet", 5, None, 1), ("name", 8, "pet", 1), ("shade", 10, None, 2),
                          ("deep", 14, "shade", 2), ("limit", 14, None, 3), ("f", 12, None, 4)])
        self.assertEqual({each["location"]["uri"] for each in symbols}, {self.uri("a.ms")})

    def test_a_plain_diagnostic_has_its_labels_in_its_message(self) -> None:
        self.restart({}, "pub f = fn() {};\npub f = fn() {};\n")
        params = self.receive()["params"]
        self.assertNotIn("version", params)
        self.assertRegex(params["diagnostics"][0]["message"], r"\n.*a\.ms:1:5: \w")
        self.open("a.ms", "idle = fn() {};\n")
        for diagnostic in params["diagnostics"] + self.diagnostics("a.ms"):
            self.assertEqual(set(diagnostic), {"range", "severity", "code", "source", "message"})

    def test_a_fix_is_preferred_only_if_the_client_knows_of_that(self) -> None:
        literals = {**CAPABILITIES["textDocument"]["codeAction"]}
        for is_known in (True, False):
            literals["isPreferredSupport"] = is_known
            self.restart({"textDocument": {"codeAction": literals}}, SLIP)
            self.assertEqual("isPreferred" in self.actions()[0], is_known)

    def test_without_literals_a_fix_is_a_command(self) -> None:
        self.restart({}, SLIP)
        self.assertEqual(self.actions(), [])
        self.restart({"workspace": {"applyEdit": True}}, SLIP)
        (command,) = self.actions()
        self.assertEqual(self.offered["executeCommandProvider"], {"commands": [command["command"]]})
        self.notify("workspace/executeCommand", command, id="fix")
        asked = self.receive()
        self.assertEqual(asked["method"], "workspace/applyEdit")
        edits = asked["params"]["edit"]["changes"][self.uri("a.ms")]
        self.assertIn("{ count }", edited(SLIP, edits))
        self.assertEqual(self.next_response()["id"], "fix")
        for params in (None, {"command": "other"}, {"command": command["command"]}):
            self.assertIn("error", self.exchange("workspace/executeCommand", params))

    def test_the_workspace_may_be_given_as_a_path(self) -> None:
        self.write("a.ms", TYPES)
        self.write("deep/b.ms", "use a;\npub g = a::limit;\n")
        self.stop()
        self.launch("-I", ".")
        self.request("initialize", {"rootPath": str(self.folder), "capabilities": {}})
        self.open("a.ms", TYPES)
        self.assertIn(self.uri("deep/b.ms"),
                      [place["uri"] for place in self.ask("references", "a.ms", "‸limit")])


class LineEndTest(ServerTest):
    def apply(self, text: str, edits: Json) -> str:
        starts = [0, *(match.end() for match in re.finditer(r"\r\n?|\n", text))]
        for edit in reversed(edits):
            start, end = (starts[edit["range"][side]["line"]] + edit["range"][side]["character"]
                          for side in ("start", "end"))
            text = text[:start] + edit["newText"] + text[end:]
        return text

    def formatted(self, text: str) -> str:
        self.open("a.ms", text)
        return self.apply(text, self.request("textDocument/formatting", self.about("a.ms")))

    def test_formatting_keeps_to_the_document_s(self) -> None:
        tidy = "pub a = 1 u8;\npub b = 2 u8;\npub c = 3 u8;\n"
        for end in ("\r\n", "\r"):
            for text in (tidy, tidy.replace("b =", "b  ="), tidy.strip(), tidy + "\n\n"):
                self.assertEqual(self.formatted(text.replace("\n", end)), tidy.replace("\n", end))
        self.assertEqual(self.formatted(tidy.replace("\n", "\r\n", 2)), tidy.replace("\n", "\r\n"))

    def test_so_does_a_fix(self) -> None:
        text = 'pub f = fn() str { text::trim(" ") };\r\n'
        self.open("a.ms", text)
        params = self.about("a.ms", range=self.diagnostics("a.ms")[0]["range"], context={})
        (action,) = self.request("textDocument/codeAction", params)
        mended = self.apply(text, action["edit"]["changes"][self.uri("a.ms")])
        self.assertRegex(mended, r"\Ause text;(\r\n)+pub[^\n]*\r\n\Z")
