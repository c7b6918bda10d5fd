"""Reads the rules of docs/grammar.md, and says whether a program follows them.

Every reading of the text is tried, so nothing here depends on how the compiler's parsers choose.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Optional

# Gives the positions at which a part of a rule can end, from those at which it can start.
Part = Callable[["Reading", set[int]], set[int]]

TOKEN = re.compile(r"""
    (?P<space> \s+ | \A\#!.* | //.* | \#\#.* )
  | (?P<comment> /\* | \#-- )
  | (?P<STRING> "(?:\\.|[^"\\\n])*" )
  | (?P<CHARACTER> '(?:\\x..|\\u\{\w+\}|\\.|[^'\\\n])' )
  | (?P<INTEGER> 0x[0-9a-fA-F_]+ | 0o[0-7_]+ | 0b[01_]+ | [0-9][0-9_]* )
  | (?P<WORD> (?!_\b) [^\W\d] [\w\u0300-\u036f]* '* )
  | (?P<sign> \.\.[<=.]? | :[:=]? | => | (?:<<|>>|[-+*/%&|^<>=!])=? | . )
""", re.VERBOSE)
COMMENT_MARKS = {"/*": re.compile(r"(/\*)|\*/"), "#--": re.compile(r"(#--)|--#")}
CLOSERS = {"(": ")", "[": "]", "{": "}"}


@dataclass
class Token:
    kind: str
    text: str
    gap: str  # The spaces and comments before it.


LAYOUTS: dict[str, Callable[[Token], bool]] = {
    "NEW_LINE": lambda token: "\n" in token.gap,
    "SAME_LINE": lambda token: "\n" not in token.gap,
    "SPACED": lambda token: token.gap != "",
    "TOUCHING": lambda token: token.gap == "",
}


def end_of_comment(text: str, start: int, opener: str) -> int:
    depth = 0
    for mark in COMMENT_MARKS[opener].finditer(text, start):
        depth += 1 if mark[1] else -1
        if depth == 0:
            return mark.end()
    return len(text)


def tokens_of(text: str) -> Iterator[Token]:
    gap_start = at = 0
    while match := TOKEN.match(text, at):
        kind = str(match.lastgroup)
        at = end_of_comment(text, at, match[0]) if kind == "comment" else match.end()
        if kind not in ("space", "comment"):
            yield Token(kind, match[0], text[gap_start:match.start()])
            gap_start = at
    yield Token("end", "", "\n")


def terminal(fits: Callable[[Token], bool], length: int = 1) -> Part:
    return lambda reading, starts: {at + length for at in starts if fits(reading.tokens[at])}


def sequence(parts: list[Part]) -> Part:
    def read(reading: "Reading", starts: set[int]) -> set[int]:
        for part in parts:
            starts = starts and part(reading, starts)
        return starts
    return read


def choice(parts: list[Part]) -> Part:
    return lambda reading, starts: {end for part in parts for end in part(reading, starts)}


def repetition(part: Part) -> Part:
    def read(reading: "Reading", starts: set[int]) -> set[int]:
        ends = set(starts)
        while starts := part(reading, starts) - ends:
            ends |= starts
        return ends
    return read


class Grammar:
    def __init__(self, text: str) -> None:
        self.bodies: dict[str, list[str]] = {}
        for name, adds, body in re.findall(r"(?ms)^(\w+) +(\|?)= (.*?) \.$", text):
            symbols = re.findall(r'"[^"]+"|\w+|\S', body)
            self.bodies[name] = [*self.bodies[name], "|", *symbols] if adds else symbols
        self.keywords = {symbol.strip('"') for name in ("reserved", "primitive")
                         for symbol in self.bodies[name] if symbol != "|"}
        self.rules = {name: self.alternatives(iter(symbols), None)
                      for name, symbols in self.bodies.items()}

    def alternatives(self, symbols: Iterator[str], closer: Optional[str]) -> Part:
        sequences: list[list[Part]] = [[]]
        while (symbol := next(symbols, None)) != closer:
            if symbol == "|":
                sequences.append([])
            else:
                sequences[-1].append(self.part(str(symbol), symbols))
        return choice([sequence(parts) for parts in sequences])

    def part(self, symbol: str, rest: Iterator[str]) -> Part:
        if symbol in CLOSERS:
            inner = self.alternatives(rest, CLOSERS[symbol])
            return {"(": inner, "[": choice([inner, sequence([])]), "{": repetition(inner)}[symbol]
        if symbol.startswith('"'):
            spelling = symbol[1:-1]
            return terminal(lambda token: token.text == spelling)
        if symbol in LAYOUTS:
            return terminal(LAYOUTS[symbol], length=0)
        if symbol == "NAME":
            return terminal(lambda token: token.kind == "WORD" and token.text not in self.keywords)
        if symbol in TOKEN.groupindex and symbol.isupper():
            return terminal(lambda token: token.kind == symbol)
        if symbol not in self.bodies:
            raise ValueError(f"the grammar has no rule `{symbol}`")
        return lambda reading, starts: {end for at in starts for end in reading.ends(symbol, at)}

    def accepts(self, text: str) -> bool:
        reading = Reading(self, list(tokens_of(text)))
        return len(reading.tokens) - 1 in reading.ends("file", 0)


class Reading:
    """Remembers where each rule ends from each position, which keeps the search polynomial."""

    def __init__(self, grammar: Grammar, tokens: list[Token]) -> None:
        self.rules = grammar.rules
        self.tokens = tokens
        self.known: dict[tuple[str, int], set[int]] = {}

    def ends(self, rule: str, start: int) -> set[int]:
        if (rule, start) not in self.known:
            self.known[rule, start] = self.rules[rule](self, {start})
        return self.known[rule, start]
