"""Applies a TextMate grammar to text. It has the rules that Moss's uses, and no others."""

import json
import re
from pathlib import Path
from typing import Any

Rule = dict[str, Any]


class Grammar:
    def __init__(self, path: Path) -> None:
        self.top: Rule = json.loads(path.read_text(encoding="utf-8"))

    def rules_in(self, rule: Rule) -> list[Rule]:
        found = []
        for inner in rule.get("patterns", []):
            if "include" in inner:
                inner = self.top["repository"][inner["include"].removeprefix("#")]
            found += [inner] if "match" in inner or "begin" in inner else self.rules_in(inner)
        return found

    def scopes_of_line(self, line: str, stack: list[Rule]) -> list[str]:
        """Of the rules that match first, a region's end wins, and then the one listed first."""
        scopes: list[str] = []
        while True:
            region = stack[-1]
            choices = [(region["end"], None)] if "end" in region else list[Any]()
            choices += [(rule.get("match") or rule["begin"], rule)
                        for rule in self.rules_in(region)]
            matches = [(found, rule) for pattern, rule in choices
                       if (found := re.compile(pattern).search(line, len(scopes)))]
            around = region["name"] if "end" in region else ""
            if not matches:
                return scopes + [around] * (len(line) - len(scopes))
            found, rule = min(matches, key=lambda match: match[0].start())
            scopes += [around] * (found.start() - len(scopes))
            scopes += [rule.get("name", around) if rule else around] * len(found[0])
            for group, capture in (rule or {}).get("captures", {}).items():
                start, end = found.span(int(group))
                scopes[start:end] = [capture["name"]] * (end - start)
            if not rule:
                stack.pop()
            elif "begin" in rule:
                stack.append(rule)

    def scopes(self, text: str) -> list[list[str]]:
        """The innermost scope of each character, line by line."""
        stack = [self.top]
        return [self.scopes_of_line(line, stack) for line in text.splitlines()]
