"""`moss lsp`: the protocol, the documents and their diagnostics."""

import json
import random
from pathlib import Path

from cli.lsp_client import Json, ServerTest, edited, frame, position_at, text_in
from cli.support import BROKEN, HELLO, program
from runners.harness import ROOT

SHAPES = "pub area = fn(side i64) i64 { side * side };\n"
USES_SHAPES = "use shapes;\npub big = fn() i64 { shapes::area(9) };\n"
POSITION_METHODS = ("hover", "definition", "references", "prepareRename", "rename", "completion")


def span(line: int, start: int, end_line: int, end: int) -> Json:
    return {"start": {"line": line, "character": start},
            "end": {"line": end_line, "character": end}}


class ProtocolTest(ServerTest):
    def error_of(self, method: str, params: Json = None) -> int:
        return int(self.exchange(method, params)["error"]["code"])

    def assert_serves(self) -> None:
        self.open("a.ms", BROKEN)
        self.assertEqual(self.faults("a.ms"), [("unknown-name", "missing")])

    def test_the_stdio_flag_of_many_editors_is_accepted(self) -> None:
        self.stop()
        self.launch("--stdio")
        self.initialize()
        self.assert_serves()

    def test_requests_out_of_order_are_refused(self) -> None:
        self.assertEqual(self.error_of("initialize", {}), -32600)
        self.stop()
        self.launch()
        self.assertEqual(self.error_of("textDocument/hover", {}), -32002)
        self.initialize()
        self.request("shutdown", None)
        self.assertEqual(self.error_of("textDocument/hover", {}), -32600)
        self.assertEqual(self.finish(self.server).status, 0)

    def test_an_end_without_shutdown_is_a_failure(self) -> None:
        for last in (frame(b'{"method": "exit"}'), b"", b"Content-Length: 50\r\n\r\n{"):
            with self.subTest(last):
                self.assertEqual(self.finish(self.server, last).status, 1)
                self.launch()
                self.initialize()

    def test_unknown_methods_and_responses(self) -> None:
        self.notify("$/cancelRequest", {"id": 1})
        self.send_bytes(frame(b'{"id": 7, "result": null}'))
        self.assertEqual(self.error_of("moss/unheard"), -32601)
        self.notify("moss/unheard", {}, id="text")
        self.assertEqual(self.next_response()["id"], "text")

    def test_broken_messages_are_answered_and_passed(self) -> None:
        for data, code in (
            (frame(b"{not json"), -32700), (frame(b""), -32700), (frame(b"[" * 100_000), -32700),
            (b"Content-Length: -4\r\n\r\n", -32700), (b"Content-Length: x\r\n\r\n", -32700),
            (b"Content-Length: 99999999999999999999\r\n\r\n", -32700), (b"Other: 1\n\n", -32700),
            (b'Content-Length: 3\r\n\r\n{"method": "too long"}', -32700),
            (frame(b"[]"), -32600), (frame(b"7"), -32600), (frame(b'{"id": 1}'), -32600),
            (frame(b'{"id": [], "method": "shutdown"}'), -32600),
        ):
            with self.subTest(data[:40]):
                self.send_bytes(data)
                self.assertEqual(self.next_response()["error"]["code"], code)
                self.assert_serves()

    def test_headers_in_any_case_and_order(self) -> None:
        body = b'{"id": 0, "method": "none"}'
        self.send_bytes(b"content-length:%d\r\nContent-Type: a/b\r\n\r\n%s" % (len(body), body))
        self.assertEqual(self.next_response()["id"], 0)

    def test_parameters_of_the_wrong_shape(self) -> None:
        self.open("a.ms", HELLO)
        odd_values: list[Json] = [None, 3, "text", [], {}, {"line": -1, "character": 0}]
        for odd in odd_values:
            for method in (*POSITION_METHODS, "codeAction"):
                for params in (odd, self.about("a.ms", position=odd, range=odd)):
                    self.assertEqual(self.error_of(f"textDocument/{method}", params), -32602)
            for method in ("didOpen", "didChange", "didClose"):
                self.notify(f"textDocument/{method}", {"textDocument": odd})
            self.change("a.ms", odd, {"range": {"start": odd}, "text": "@"})
        self.assertEqual(self.faults("a.ms"), [])

    def test_a_document_that_is_not_open_has_no_answers(self) -> None:
        self.change("hello.ms", {"text": "@"})
        self.assertIsNone(self.ask("hover", "hello.ms", "ma‸in"))

    def test_text_that_is_not_unicode_keeps_its_columns(self) -> None:
        text = 'pub s = "ODD" + missing;'
        item = {"uri": self.uri("a.ms"), "text": text}
        message = json.dumps({"method": "textDocument/didOpen", "params": {"textDocument": item}})
        for odd in (b"\xe9", b"\\ud83d", b"\\udE00"):
            self.send_bytes(frame(message.encode().replace(b"ODD", odd)))
            self.texts["a.ms"] = text.replace("ODD", "?")
            self.assertEqual(self.faults("a.ms"), [("unknown-name", "missing")])
        self.open("a.ms", "pub s = \0;")
        self.assertEqual(self.faults("a.ms"), [("encoding", "\0")])


class DocumentTest(ServerTest):
    def test_diagnostics_come_unasked_with_their_version(self) -> None:
        self.open("a.ms", HELLO)
        self.assertEqual(self.receive()["params"],
                         {"uri": self.uri("a.ms"), "version": 0, "diagnostics": []})
        self.open("a.ms", BROKEN)
        params = self.receive()["params"]
        self.assertEqual((params["version"], len(params["diagnostics"])), (self.count, 1))

    def test_a_diagnostic_has_its_level_hints_and_labels(self) -> None:
        self.open("a.ms", "pub f = fn() {};\npub f = fn() {};\n")
        (error,) = self.diagnostics("a.ms")
        self.assertEqual((error["severity"], error["range"]), (1, span(1, 4, 1, 5)))
        self.assertEqual(error["relatedInformation"][0]["location"],
                         {"uri": self.uri("a.ms"), "range": span(0, 4, 0, 5)})
        self.open("a.ms", "idle = fn() {};\n")
        (warning,) = self.diagnostics("a.ms")
        self.assertEqual((warning["severity"], warning["tags"]), (2, [1]))
        self.assertIn("make it `pub`", warning["message"])

    def test_columns_are_utf16_with_any_line_ends(self) -> None:
        for end in ("\n", "\r\n", "\r"):
            self.open("a.ms", f'// é{end}pub s = "😀é" + "a";{end}')
            self.change("a.ms", {"range": span(1, 16, 1, 19), "text": "lost"})
            self.assertEqual(self.diagnostics("a.ms")[0]["range"], span(1, 16, 1, 20))
        self.open("a.ms", "\ufeffpub s = lost;")
        self.assertEqual(self.faults("a.ms"), [("unknown-name", "lost")])

    def test_edits_apply_in_order_and_stop_at_the_ends(self) -> None:
        self.open("a.ms", "pub a = 1 u8;\npub b = 2 u8;")
        self.change("a.ms", {"range": span(0, 8, 1, 8), "text": "x +\n"},
                    {"range": span(0, 99, 0, 99), "text": " y +"},
                    {"range": span(9, 0, 9, 0), "text": "\npub c = z;"})
        self.texts["a.ms"] = "pub a = x + y +\n2 u8;\npub c = z;"
        self.assertEqual([text for _, text in self.faults("a.ms")], ["x", "y", "z"])

    def test_a_syntax_error_has_no_echoes(self) -> None:
        self.open("a.ms", "f = fn( {};\npub g = fn() { f(); };\n")
        self.assertEqual(self.faults("a.ms"), [("unclosed-bracket", "(")])

    def test_tests_are_checked_in_both_syntaxes(self) -> None:
        for heading in ("", "mod a;\n"):
            self.open("a.ms", heading + 'test "sums" { assert(lost == 2); };\n')
            self.assertEqual(self.faults("a.ms"), [("unknown-name", "lost")])

    def test_an_endless_global_is_only_noted(self) -> None:
        self.open("a.ms", "spin = fn(n u64) u64 { spin(n + 1) };\npub x = spin(0);\n")
        self.assertEqual([item["severity"] for item in self.diagnostics("a.ms")], [3])

    def test_an_edit_in_an_import_reaches_its_importers(self) -> None:
        self.write("shapes.ms", SHAPES)
        self.open("a.ms", USES_SHAPES)
        self.assertEqual(self.faults("a.ms"), [])
        self.open("shapes.ms", SHAPES.replace("area", "size"))
        self.assertEqual(self.faults("a.ms"), [("unknown-name", "area")])
        self.close("shapes.ms")
        self.assertEqual(self.faults("a.ms"), [])

    def test_a_module_may_exist_only_in_the_editor(self) -> None:
        self.open("a.ms", USES_SHAPES)
        self.assertEqual(self.faults("a.ms"), [("unknown-module", "shapes")])
        self.open("shapes.ms", SHAPES)
        self.assertEqual(self.faults("a.ms"), [])

    def test_errors_in_a_closed_import_follow_the_disk(self) -> None:
        self.write("shapes.ms", SHAPES.replace("* side", "* lost"))
        self.open("a.ms", USES_SHAPES)
        self.open("b.ms", USES_SHAPES)
        self.assertEqual(self.faults("shapes.ms"), [("unknown-name", "lost")])
        self.write("shapes.ms", SHAPES + "\n")
        self.assertEqual(self.faults("shapes.ms"), [])

    def test_closing_clears_the_diagnostics(self) -> None:
        self.open("hello.ms")
        self.open("a.ms", BROKEN)
        self.assertEqual(len(self.diagnostics("a.ms")), 1)
        self.close("a.ms")
        self.assertEqual(self.diagnostics("a.ms"), [])

    def test_a_cycle_shows_in_both_files(self) -> None:
        self.open("a.ms", "use b;\n")
        self.open("b.ms", "use a;\n")
        self.assertEqual(self.faults("a.ms") + self.faults("b.ms"),
                         [("import-cycle", "use b"), ("import-cycle", "use a")])

    def test_uris_are_percent_encoded(self) -> None:
        self.write("50% #é/shapes.ms", SHAPES)
        self.open("50% #é/a.ms", USES_SHAPES)
        params = self.at("50% #é/a.ms", "‸area")
        params["textDocument"]["uri"] = self.uri("50% #é/a.ms").replace("%C3%A9", "%c3%a9")
        self.assertEqual(self.request("textDocument/definition", params)["uri"],
                         self.uri("50% #é/shapes.ms"))

    def test_an_open_file_is_known_through_a_link(self) -> None:
        self.write("real/shapes.ms", "")
        (self.folder / "link").symlink_to("real")
        self.open("link/shapes.ms", SHAPES)
        self.open("real/a.ms", USES_SHAPES)
        self.assertEqual(self.ask("definition", "real/a.ms", "‸area")["uri"],
                         self.uri("link/shapes.ms"))

    def test_a_document_with_no_file(self) -> None:
        item = {"uri": "untitled:1", "version": 1, "text": BROKEN}
        self.notify("textDocument/didOpen", {"textDocument": item})
        params = self.receive()["params"]
        self.assertEqual((params["uri"], len(params["diagnostics"])), ("untitled:1", 1))

    def test_include_folders(self) -> None:
        self.stop()
        self.write("lib/shapes.ms", SHAPES)
        self.launch("-I", "lib")
        self.initialize()
        self.open("a.ms", USES_SHAPES)
        self.assertEqual(self.ask("definition", "a.ms", "‸area")["uri"], self.uri("lib/shapes.ms"))


class FixTest(ServerTest):
    def actions(self, line: int, **context: Json) -> Json:
        params = self.about("a.ms", range=span(line, 0, line, 0), context=context)
        return self.request("textDocument/codeAction", params)

    def test_each_fix_mends_its_fault(self) -> None:
        for broken, line, mended in (
            ('use io;\npub f = fn() unit {\n io::put("a"); io::put("b");\n};', 2, "unit & io {"),
            ('io := use lime.io;\npub f := fn() => nil { io::put("😀"); };', 1, "io::cli => nil"),
            ('pub f = fn() str { text::trim(" ") };', 0, "use text;\n"),
            ("pub f = fn(count u8) u8 { cuont };", 0, "{ count }"),
            ("pub a = 1 u8\npub b = 2 u8;", 0, "1 u8;"),
        ):
            with self.subTest(broken):
                self.open("a.ms", broken)
                (action,) = self.actions(line)
                self.assertEqual(action["diagnostics"], self.diagnostics("a.ms"))
                self.open("a.ms", edited(broken, action["edit"]["changes"][self.uri("a.ms")]))
                self.assertIn(mended, self.texts["a.ms"])
                self.assertEqual(self.faults("a.ms"), [])

    def test_a_byte_order_mark_stays_first(self) -> None:
        text = '\ufeffpub  f = fn() str { text::trim(" ") };\n'
        self.open("a.ms", text)
        self.change("a.ms", {"range": span(1, 0, 1, 0), "text": ""})
        (action,) = self.actions(0)
        self.assertEqual(edited(text, action["edit"]["changes"][self.uri("a.ms")]),
                         f"\ufeffuse text;\n{text[1:]}")
        tidy = "\ufeffpub a = 1 u8;\r\npub b = 2 u8;\r\n"
        for text in (tidy, tidy.replace("pub", " pub"), tidy.replace("\r", "", 1)):
            self.open("a.ms", text)
            edits = self.request("textDocument/formatting", self.about("a.ms"))
            self.assertEqual((edited(text, edits), bool(edits)), (tidy, text != tidy))

    def test_only_the_chosen_lines_and_kinds(self) -> None:
        self.open("a.ms", "\npub f = fn(count u8) u8 { cuont };")
        self.assertEqual(len(self.actions(1, only=["quickfix"])), 1)
        self.assertEqual(self.actions(1, only=["refactor"]), [])
        self.assertEqual(self.actions(0), [])

    def test_formatting_gives_what_fmt_does(self) -> None:
        for text in (HELLO + "pub   x=1  u8 ;\n" + "pub y = 2 u8;\n", 'mod a;\npub s:="😀";', "\n\n",
                     HELLO + "\n\n\n", program("x = 1 u8;\n\n\n\n    _ = x;")):
            self.open("a.ms", text)
            edits = self.request("textDocument/formatting", self.about("a.ms"))
            self.assertEqual(edited(text, edits), self.succeed("fmt", "-", stdin=text.encode()))
            self.assertNotIn("main", text_in(text, edits[0]["range"]))

    def test_formatting_leaves_tidy_and_broken_files(self) -> None:
        for text, edits in ((HELLO, list[Json]()), ("x = (;", None)):
            self.open("a.ms", text)
            self.assertEqual(self.request("textDocument/formatting", self.about("a.ms")), edits)


class EnduranceTest(ServerTest):
    def resident_kilobytes(self) -> int:
        status = Path(f"/proc/{self.server.pid}/status").read_text()
        return int(status.split("VmRSS:")[1].split()[0])

    def type_and_ask(self, rounds: range) -> None:
        for number in rounds:
            name = f"value_{number}_{'x' * 4000}"
            self.open("shapes.ms", f"{SHAPES}pub {name} = {number}{'0' * 40}:7 * 3;\n"
                      + ("", "pub f = fn() { lost; };", "g = (")[number % 3])
            method = POSITION_METHODS[number % len(POSITION_METHODS)]
            self.diagnostics("shapes.ms")
            self.exchange(f"textDocument/{method}", self.at("shapes.ms", "‸area", newName=name[1:]))

    def test_memory_stays_flat_over_a_thousand_edits(self) -> None:
        """To keep just one copy of each text would take 4 MB. The heap may grow by 2 MB at once."""
        self.stop()
        self.environment["ASAN_OPTIONS"] = "quarantine_size_mb=0"
        self.launch()
        self.initialize()
        self.open("a.ms", USES_SHAPES)
        self.type_and_ask(range(100))
        before = self.resident_kilobytes()
        self.type_and_ask(range(100, 1100))
        self.assertLess(self.resident_kilobytes() - before, 3000)

    def test_any_request_anywhere_in_damaged_programs(self) -> None:
        chance = random.Random(1)
        for path in sorted((ROOT / "docs" / "examples").glob("*.ms")):
            whole = path.read_text(encoding="utf-8")
            for _ in range(4):
                cut = chance.randrange(len(whole))
                text = whole[:cut] + whole[cut + chance.choice((0, 1, 9, len(whole))):]
                self.open("a.ms", text)
                for place in (position_at(text, cut), {"line": 2 ** 40, "character": 2 ** 40}):
                    params = self.about("a.ms", position=place, newName="other",
                                        range={"start": place, "end": position_at(text, 0)})
                    for method in (*POSITION_METHODS, "codeAction", "formatting"):
                        response = self.exchange(f"textDocument/{method}", params)
                        self.assertTrue("result" in response or "ename" in method, response)
