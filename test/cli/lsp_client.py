"""A test case with a scripted editor, which talks to `moss lsp`."""

import json
import threading
from typing import Any, Optional

from cli.support import CommandTest
from runners.harness import TIMEOUT_SECONDS

Json = Any

# Marks the cursor in a text.
CURSOR = "‸"

# What a recent editor states, as far as the server looks.
CAPABILITIES: Json = {
    "workspace": {"applyEdit": True, "workspaceFolders": True},
    "textDocument": {
        "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}},
                       "isPreferredSupport": True},
        "completion": {"completionItem": {"documentationFormat": ["markdown", "plaintext"]},
                       "completionItemKind": {"valueSet": list(range(1, 26))}},
        "documentSymbol": {"hierarchicalDocumentSymbolSupport": True,
                           "symbolKind": {"valueSet": list(range(1, 27))}},
        "hover": {"contentFormat": ["markdown", "plaintext"]},
        "publishDiagnostics": {"relatedInformation": True, "versionSupport": True,
                               "tagSupport": {"valueSet": [1, 2]}},
        "rename": {"prepareSupport": True},
    },
}


def frame(body: bytes) -> bytes:
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


def position_at(text: str, offset: int) -> Json:
    lines = text[:offset].split("\n")
    return {"line": len(lines) - 1, "character": len(lines[-1].encode("utf-16-le")) // 2}


def offset_of(text: str, position: Json) -> int:
    lines = text.split("\n")
    units = lines[position["line"]].encode("utf-16-le")[:2 * position["character"]]
    return sum(len(line) + 1 for line in lines[:position["line"]]) + len(units.decode("utf-16-le"))


def text_in(text: str, span: Json) -> str:
    return text[offset_of(text, span["start"]):offset_of(text, span["end"])]


def edited(text: str, edits: list[Json]) -> str:
    spans = [(offset_of(text, edit["range"]["start"]), offset_of(text, edit["range"]["end"]),
              edit["newText"]) for edit in edits]
    for start, end, replacement in sorted(spans, reverse=True):
        text = text[:start] + replacement + text[end:]
    return text


class ServerTest(CommandTest):
    """Starts a server on `folder`, and fails unless it ends well. Files go by their names there."""

    def setUp(self) -> None:
        super().setUp()
        self.launch()
        self.initialize()

    def tearDown(self) -> None:
        if self.server.returncode is None:
            self.stop()
        super().tearDown()

    def launch(self, *flags: str) -> None:
        self.server = self.start(self.compiler, "lsp", *flags)
        self.addCleanup(self.server.kill)
        watchdog = threading.Timer(TIMEOUT_SECONDS, self.server.kill)
        watchdog.start()
        self.addCleanup(watchdog.cancel)
        self.count = 0
        self.texts: dict[str, str] = {}
        self.published: dict[str, Json] = {}

    def initialize(self, capabilities: Json = CAPABILITIES) -> None:
        params = {"rootUri": self.folder.as_uri(), "capabilities": capabilities}
        self.offered = self.request("initialize", params)["capabilities"]
        self.notify("initialized", {})

    def stop(self) -> None:
        self.assertIsNone(self.request("shutdown", None))
        self.notify("exit", None)
        outcome = self.finish(self.server)
        self.assertEqual((outcome.status, outcome.stderr), (0, ""))

    def send_bytes(self, data: bytes) -> None:
        assert self.server.stdin
        self.server.stdin.write(data)
        self.server.stdin.flush()

    def notify(self, method: str, params: Json, **more: Json) -> None:
        message = {"jsonrpc": "2.0", "method": method, "params": params, **more}
        self.send_bytes(frame(json.dumps(message).encode()))

    def receive(self) -> Json:
        assert self.server.stdout
        header = self.server.stdout.readline() + self.server.stdout.readline()
        self.assertRegex(header, rb"\AContent-Length: \d+\r\n\r\n\Z")
        message = json.loads(self.server.stdout.read(int(header.split()[1])))
        if message.get("method") == "textDocument/publishDiagnostics":
            self.published[message["params"]["uri"]] = message["params"]["diagnostics"]
        return message

    def next_response(self) -> Json:
        while "method" in (message := self.receive()):
            pass
        return message

    def exchange(self, method: str, params: Json) -> Json:
        self.count += 1
        self.notify(method, params, id=self.count)
        response = self.next_response()
        self.assertEqual(response["id"], self.count)
        return response

    def request(self, method: str, params: Json) -> Json:
        response = self.exchange(method, params)
        self.assertNotIn("error", response)
        return response["result"]

    def uri(self, name: str) -> str:
        return (self.folder / name).as_uri()

    def text_of(self, name: str) -> str:
        return self.texts[name] if name in self.texts else self.read(name).decode()

    def open(self, name: str, text: Optional[str] = None) -> None:
        """Gives the document this text, or that of its file, whether or not it is open yet."""
        text = self.text_of(name) if text is None else text
        if name in self.texts:
            self.change(name, {"text": text})
        else:
            item = {"uri": self.uri(name), "languageId": "moss", "version": 0, "text": text}
            self.notify("textDocument/didOpen", {"textDocument": item})
        self.texts[name] = text

    def change(self, name: str, *changes: Json) -> None:
        self.count += 1
        document = {"uri": self.uri(name), "version": self.count}
        self.notify("textDocument/didChange", {"textDocument": document, "contentChanges": changes})

    def close(self, name: str) -> None:
        self.notify("textDocument/didClose", self.about(name))
        del self.texts[name]

    def about(self, name: str, **more: Json) -> Json:
        return {"textDocument": {"uri": self.uri(name)}, **more}

    def at(self, name: str, marked: str, **more: Json) -> Json:
        """The parameters for the first place in the document that reads as `marked` does."""
        text = self.text_of(name)
        offset = text.index(marked.replace(CURSOR, "")) + marked.index(CURSOR)
        return self.about(name, position=position_at(text, offset), **more)

    def ask(self, method: str, name: str, marked: str, **more: Json) -> Json:
        return self.request(f"textDocument/{method}", self.at(name, marked, **more))

    def diagnostics(self, name: str) -> Json:
        """Those of all earlier edits are sent before a request about a document is answered."""
        self.request("textDocument/documentSymbol", self.about(next(iter(self.texts))))
        return self.published[self.uri(name)]

    def faults(self, name: str) -> list[tuple[str, str]]:
        """The code of each diagnostic, and the text that it marks."""
        return [(item["code"], text_in(self.text_of(name), item["range"]))
                for item in self.diagnostics(name)]
