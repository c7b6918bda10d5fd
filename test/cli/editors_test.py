"""The files under driver/editors, in Vim and Neovim, and against real programs."""

import itertools
import json
import os
import re
from pathlib import Path

from cli.support import BROKEN, HELLO, CommandTest, Word
from cli.textmate import Grammar
from runners.harness import ROOT

EDITORS = ROOT / "driver" / "editors"
SCRIPTS = Path(__file__).parent / "editors"
EXAMPLES = ROOT / "docs" / "examples"
VIM = ("vim", "-es", "-N", "--cmd", "set encoding=utf-8")
NEOVIM = ("nvim", "--headless")

# Each kind of text, with the start of its TextMate scopes and its groups in Vim.
KINDS = {
    "doc": ("comment.line.documentation", "DocComment"),
    "comment": ("comment", "Comment SlashComment HashComment Todo"),
    "escape": ("constant.character", "Escape"),
    "string": ("string", "String Character"),
    "number": ("constant.numeric", "Number"),
    "constant": ("constant.language", "Constant"),
    "keyword": ("keyword", "Keyword"),
    "type": ("support.type", "Type"),
    "module": ("entity.name.namespace", "Module"),
    "function": ("entity.name.function", "Function"),
}

# What is coloured is written «kind:text».
SAMPLE = r"""«comment:#!/usr/bin/env moss»
«doc:/// Documents.»
«comment://// Does not.»
«keyword:pub» «function:größe'» = «keyword:fn»(a' «type:u8», b' «type:str») «type:unit» & io {
    «comment:/* "a /* nested */»
«comment:    comment */» «module:io»::«function:put»(«string:"// »«escape:\"\u{e9}»«string:"»);
    «function:f»(a', b', «string:'"'», «string:'»«escape:\'»«string:'», «number:0xF_F», x1);
    next = node.next; type = «constant:true»; «function:eval»(next);
    «keyword:if» a' { «keyword:next»; } «keyword:else» { «keyword:return» «number:1»:«number:3»; }
};
grid = «keyword:type» []«type:u8»; «comment:#-- a #-- b --# c --#» «string:"open»
«keyword:test» «string:"a"» { «keyword:for» n «keyword:in» l { «keyword:eval» «constant:nil»; } };
«keyword:mod» demo; «comment:## classic»
color :: «keyword:enum» { red };
"""


def marked(text: str, kinds: list[list[str]]) -> str:
    lines = []
    for line, row in zip(text.splitlines(), kinds):
        runs = [(kind, "".join(character for character, _ in run))
                for kind, run in itertools.groupby(zip(line, row), lambda pair: pair[1])]
        lines.append("".join(f"«{kind}:{run}»" if kind else run for kind, run in runs) + "\n")
    return "".join(lines)


def marked_by_textmate(text: str) -> str:
    def kind_of(scope: str) -> str:
        return next((kind for kind, (start, _) in KINDS.items() if scope.startswith(start)), scope)

    scopes = Grammar(EDITORS / "vscode" / "moss.tmLanguage.json").scopes(text)
    return marked(text, [[kind_of(scope) for scope in row] for row in scopes])


class EditorTest(CommandTest):
    def run_editor(self, editor: tuple[str, ...], name: str, *commands: str) -> None:
        """Runs the editor with nothing of the user's, and with the compiler on the path."""
        home = self.top / "home"
        environment = {"HOME": str(home), "PATH": f"{self.compiler.parent}:{os.environ['PATH']}"}
        setup = self.write("setup.vim", f"let &runtimepath = '{EDITORS / 'vim'},' . &runtimepath\n"
                                        "filetype plugin indent on\nsyntax on\n")
        words: list[Word] = [*editor, "-u", setup, "-i", "NONE", "-n", name]
        for command in (*commands, "qall!"):
            words += ["-c", command]
        outcome = self.finish(self.start(*words, env=environment))
        self.assertEqual(outcome.status, 0, outcome.stderr)
        self.assertNotIn("Error", outcome.stderr)

    def evaluate(self, editor: tuple[str, ...], name: str, *commands: str) -> object:
        """The last command is an expression."""
        self.run_editor(editor, name, *commands[:-1],
                        f"call writefile([json_encode({commands[-1]})], 'value.json')")
        return json.loads(self.read("value.json"))

    def marked_by_vim(self, editor: tuple[str, ...], text: str) -> str:
        self.write("a.ms", text)
        self.run_editor(editor, "a.ms", f"source {SCRIPTS / 'colors.vim'}")
        kinds = {f"moss{group}": kind for kind, (_, groups) in KINDS.items()
                 for group in groups.split()}
        rows = json.loads(self.read("a.ms.json"))
        return marked(text, [[kinds.get(group, group) for group in row] for row in rows])

    def test_each_grammar_colours_the_sample(self) -> None:
        self.maxDiff = None
        text = re.sub("«[a-z]+:|»", "", SAMPLE)
        self.assertEqual(marked_by_textmate(text), SAMPLE)
        for editor in (VIM, NEOVIM):
            self.assertEqual(self.marked_by_vim(editor, text), SAMPLE)

    def test_the_two_grammars_agree_on_real_programs(self) -> None:
        for name in ("calculator.ms", "classic_bank.ms", "lisp.ms"):
            text = (EXAMPLES / name).read_text(encoding="utf-8")
            self.assertEqual(self.marked_by_vim(VIM, text), marked_by_textmate(text))

    def test_troff_is_not_taken_for_moss(self) -> None:
        self.write("paper.ms", ".TL\nA title\n")
        for editor in (VIM, NEOVIM):
            for name, filetype in (("hello.ms", "moss"), ("new.ms", "moss"), ("paper.ms", "nroff")):
                self.assertEqual(self.evaluate(editor, name, "&filetype"), filetype)

    def test_vim_indents_as_the_formatter_does(self) -> None:
        for name in ("calculator.ms", "maze.ms"):
            text = (EXAMPLES / name).read_text(encoding="utf-8")
            self.write(name, re.sub("(?m)^ +", "", text))
            self.run_editor(VIM, name, "silent normal gg=G", "write")
            self.assertEqual(self.read(name).decode(), text)

    def test_make_lists_the_errors(self) -> None:
        self.write("a b.ms", BROKEN)
        places = "map(getqflist(), {_, item -> [bufname(item.bufnr), item.lnum, item.col]})"
        self.assertEqual(self.evaluate(NEOVIM, "a b.ms", "silent make", places),
                         [["a b.ms", 3, 14]])

    def test_a_session_in_neovim(self) -> None:
        self.write("pets.ms", HELLO.replace("pub main = fn() void", "/// Says hello.\n"
                                            "pub greet = fn(_to str, _also str) unit"))
        self.write("main.ms", 'use pets;\npub main = fn() void {\n'
                              '_ = "😀";  pets::greet("a","b");\n};\n')
        self.run_editor(NEOVIM, "main.ms", f"luafile {SCRIPTS / 'session.lua'}")
        self.assertEqual(json.loads(self.read("seen.json")), {
            "marked": "pets::greet",
            "hover": "```moss\ngreet = fn(_to str, _also str) unit & pets\n```\n\n"
                     "Effects: `pets`\n\nSays hello.",
            "references": 2, "symbol": "main", "completion": "greet",
            "definition": ["pets.ms", "greet"], "servers": 1,
            "from_import": "`pets` has no `greet`\nfix: did you mean `Greet`?"})
        self.assertIn('\n    pets::welcome("a", "b");\n', self.read("main.ms").decode())
        self.assertEqual(self.succeed("fmt", "--check", "main.ms"), "")
        self.assertEqual(self.succeed("run", "main.ms"), "hello\n")

    def test_the_extension_has_what_its_manifest_names(self) -> None:
        folder = EDITORS / "vscode"
        manifest = json.loads((folder / "package.json").read_text())
        (language,) = manifest["contributes"]["languages"]
        (grammar,) = manifest["contributes"]["grammars"]
        self.assertIn("comments", json.loads((folder / language["configuration"]).read_text()))
        self.assertEqual(Grammar(folder / grammar["path"]).top["scopeName"], grammar["scopeName"])
        settings = re.findall(r'settings\.get\("(\w+)"\)', (folder / manifest["main"]).read_text())
        self.assertEqual({f"moss.{name}" for name in settings},
                         set(manifest["contributes"]["configuration"]["properties"]))
